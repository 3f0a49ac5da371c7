"""Free bodies, and the forces and couples on them."""

from dataclasses import dataclass, field
from typing import Literal

from sympy import Expr

from tutor.exact.directions import ALONG_Z, Direction
from tutor.exact.vectors import Vec
from tutor.problem.loads import SpreadLoad
from tutor.problem.unknowns import Role

# A way in which a body could move: along an axis, or round one. Each gives one equation of equilibrium.
Freedom = Literal["x", "y", "z", "Mx", "My", "Mz"]
Freedoms = tuple[Freedom, ...]
PLANE_PARTICLE: Freedoms = ("x", "y")
PLANE_BODY: Freedoms = ("x", "y", "Mz")
SPACE_PARTICLE: Freedoms = ("x", "y", "z")
SPACE_BODY: Freedoms = ("x", "y", "z", "Mx", "My", "Mz")


def freedoms_of(*, is_particle: bool, in_space: bool) -> Freedoms:
    if in_space:
        return SPACE_PARTICLE if is_particle else SPACE_BODY
    return PLANE_PARTICLE if is_particle else PLANE_BODY


# What a free body is of. `whole` and `part` suit any kind of problem, one from outside this package too.
BodyKind = Literal["whole", "part", "joint", "pin", "member", "assembly", "section", "block", "surface"]


@dataclass(frozen=True)
class Force:
    size: Expr  # the symbol of an Unknown, or a value
    direction: Direction  # the arrow, for a positive size
    at: Vec
    role: Role
    point: str = ""  # the named point that it acts at, or whose bracket it acts on
    member: str = ""  # the member whose force it is, or on which it acts
    also_at: tuple[tuple[str, Vec], ...] = ()  # other named points on its line, to which it may slide
    spread: SpreadLoad | None = None  # the distributed load that it stands for, in whole or part
    over: tuple[Vec, Vec] | None = None  # the ends of the line that its load is spread on, if not those of `spread`
    opening: Expr | None = field(default=None, compare=False)  # the angle to a line by which it was posed
    is_turned: bool = False  # a student has drawn it against the usual sense


@dataclass(frozen=True)
class Couple:
    size: Expr
    sense: int  # +1 counter-clockwise, seen from the tip of `axis`
    at: Vec
    role: Role
    point: str = ""
    member: str = ""
    axis: Direction = ALONG_Z
    is_turned: bool = False


@dataclass(frozen=True)
class FreeBody:
    kind: BodyKind
    name: str
    forces: tuple[Force, ...]
    couples: tuple[Couple, ...] = ()
    points: tuple[str, ...] = ()  # the named points that it holds
    members: tuple[str, ...] = ()  # the members that it holds whole
    cut: tuple[str, ...] = ()  # the members cut to free it
    freedoms: Freedoms = PLANE_BODY

    @property
    def is_particle(self) -> bool:
        """Whether all its forces meet, so that no moments are taken."""
        return self.freedoms in (PLANE_PARTICLE, SPACE_PARTICLE)

    @property
    def outline(self) -> tuple[object, ...]:
        """What tells it from another body, wherever its structure stands."""
        return self.kind, self.members, self.points, [(force.role, force.point) for force in self.forces]

    @property
    def actions(self) -> tuple[Force | Couple, ...]:
        return (*self.forces, *self.couples)
