"""The facts for the sentences of templates/particle.j2."""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr, Symbol

from tutor.exact.vectors import Vec
from tutor.working.reasons import CablePushes
from tutor.working.steps import Reason
from tutor.working.triangles import ForceTriangle


@dataclass(frozen=True)
class ParticlePlan(Reason):
    order: tuple[str, ...]  # the particles that get a step of their own


@dataclass(frozen=True)
class ParticleSigns(Reason):
    """The way that each sort of force is drawn."""


@dataclass(frozen=True)
class AtParticle(Reason):
    point: str
    unknowns: tuple[Symbol, ...]
    handed_on: tuple[Symbol, ...] = ()  # found at another particle
    waiting: tuple[str, ...] = ()  # where it is the first: the particles that have too many unknowns to start at
    roped: tuple[Symbol, ...] = ()  # the tensions of ropes that were found at another particle


@dataclass(frozen=True)
class HangsAlone(Reason):
    """One load on the end of one line."""

    point: str
    link: str  # empty for a rope


@dataclass(frozen=True)
class AsSteep(Reason):
    name: str
    like: str  # an earlier line with the same run and rise


@dataclass(frozen=True)
class ParticleVectors(Reason):
    by_lines: bool  # some are along a line whose vector is given


@dataclass(frozen=True)
class SumsTogether(Reason):
    """The first of a set of equations, none of which holds one unknown alone."""

    unknowns: tuple[Symbol, ...]
    gives: Symbol


@dataclass(frozen=True)
class NextSum(Reason):
    """A later equation of such a set."""

    carried: tuple[Symbol, ...]  # those of its unknowns that earlier sums gave in terms of the rest
    axis: str


@dataclass(frozen=True)
class AlongSmoothSurface(Reason):
    normal: Symbol
    gives: Symbol
    is_rod: bool


@dataclass(frozen=True)
class AcrossSmoothSurface(Reason):
    gives: Symbol


@dataclass(frozen=True)
class RodDirection(Reason):
    """The unit vector along the rod comes next."""


@dataclass(frozen=True)
class AlongRod(Reason):
    """In space, the one way in which a collar is free."""

    gives: Symbol
    rod: Vec  # its unit vector
    slanted: tuple[tuple[Expr, Vec], ...]  # the size and the unit vector of each other slanted force


@dataclass(frozen=True)
class SpringForce(Reason):
    """A spring whose stretch is known from the start."""

    name: str
    force: Symbol
    length: Expr  # or its stretch, where the file gives that
    like: str  # an earlier spring that is just the same
    is_open: bool  # its length holds an unknown


@dataclass(frozen=True)
class SpringFromForce(Reason):
    """What follows of a spring once its force is found."""

    names: tuple[str, ...]


@dataclass(frozen=True)
class SpringLaw(Reason):
    name: str
    finds: Literal["length", "stretch", "k", "free_length", "stretched"]
    is_compressed: bool = False
    length: Expr | None = None  # where it is plain, and has no line of its own


@dataclass(frozen=True)
class RodPushes(Reason):
    """Beside an answer: the way that a rod's force acts, since it could be either."""

    way: Vec


@dataclass(frozen=True)
class RopeLength(Reason):
    unknowns: tuple[Symbol, ...]
    length: Expr


@dataclass(frozen=True)
class EqualSlopes(Reason):
    """A loaded pulley that is free to run along a rope."""

    pulley: str
    ends: tuple[str, str]
    angle: Symbol
    length: Expr
    span: Expr


@dataclass(frozen=True)
class PulleyPlace(Reason):
    pulley: str
    ends: tuple[str, str]
    step: Expr  # how much higher the second end is than the first
    drop: Symbol
    run: Symbol
    length: Expr
    angle: Symbol


@dataclass(frozen=True)
class FixesPosition(Reason):
    """The first of the equations that are left for the unknown lengths and angles."""

    unknowns: tuple[Symbol, ...]
    axes: tuple[str, ...]  # of such equations on this particle


@dataclass(frozen=True)
class Collected(Reason):
    """The algebra on those equations begins."""


@dataclass(frozen=True)
class SquareAndAdd(Reason):
    removed: Symbol
    parts: tuple[Expr, Expr]  # what the force times its cosine and its sine come to
    size: Expr


@dataclass(frozen=True)
class SecondAngle(Reason):
    angle: Symbol
    along: Expr
    across: Expr


@dataclass(frozen=True)
class SolvedInNumbers(Reason):
    unknowns: tuple[Symbol, ...]
    symbols: tuple[Symbol, ...]  # taken at their given or sample values


@dataclass(frozen=True)
class AlsoBalances(Reason):
    unknown: Symbol
    values: tuple[Expr, ...]


@dataclass(frozen=True)
class AtKnownPosition(Reason):
    """A sum that is written once the unknown lengths and angles have these `values`."""

    values: tuple[tuple[Symbol, Expr], ...]
    axis: str
    gives: tuple[Symbol, ...]


@dataclass(frozen=True)
class WithPositionKnown(Reason):
    """The forces that were carried now get their values."""


@dataclass(frozen=True)
class ForceInSpace(Reason):
    """In space, the step that gives a force's size or its angles from its components."""

    names: tuple[str, ...]  # in LaTeX


@dataclass(frozen=True)
class ClosedTriangles(Reason):
    points: tuple[str, ...]
    triangles: tuple[ForceTriangle, ...]
    ratios: tuple[Expr, ...]  # of each side to the sine of the angle across from it
    values: tuple[tuple[Expr, ...], ...]  # of the sides of each
    reversed_forces: tuple[Expr, ...]  # those that came out negative
    unshown: tuple[tuple[Expr, Expr], ...]  # the sides whose values the page has not yet given, with those values
    slopes: tuple[tuple[Expr, Expr, Expr], ...] = ()  # the rise, run and angle of each slope that a sine rule rests on
    sought: tuple[Symbol, int] | None = None  # of a lone right triangle: an angle that was found, and the side it faces


@dataclass(frozen=True)
class AllTogether(Reason):
    """A check on the particles as one body."""

    points: tuple[str, ...]


@dataclass(frozen=True)
class ValuesPutBack(Reason):
    """A check that puts the results of equations solved together back into one of them."""

    axis: str


@dataclass(frozen=True)
class TooManyForces(Reason):
    point: str
    unknowns: tuple[Symbol, ...]
    equations: int  # how many independent ones it gives


@dataclass(frozen=True)
class CannotBalance(Reason):
    point: str  # empty where no one particle is at fault
    unknowns: tuple[Symbol, ...]


@dataclass(frozen=True)
class NotSettled(Reason):
    """Why some of what is asked has no answer."""

    verdict: str
    has_others: bool


@dataclass(frozen=True)
class WrongWay(CablePushes):
    """A cable or a rope that would have to push, or a contact or a surface that would have to pull."""

    what: str  # cable, rope, contact or surface
    symbol: Symbol
