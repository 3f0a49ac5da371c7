"""A solid made of parts."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from sympy import Expr, S

from tutor.exact.units import AREA, FORCE, LENGTH, MASS, VOLUME, Dimension
from tutor.exact.vectors import Vec
from tutor.kinds.composite.problem import COORDINATES, Composite, Part
from tutor.problem.posing import Weight

MASS_MOMENT = MASS * LENGTH**2
QUANTITIES = {
    "V": VOLUME,
    "m": MASS,
    **dict.fromkeys(("x_bar", "y_bar", "z_bar"), LENGTH),
    "W": FORCE,
    **dict.fromkeys(("x_G", "y_G", "z_G"), LENGTH),
    **dict.fromkeys(("I_x", "I_y", "I_z", "I_xc", "I_yc", "I_zc"), MASS_MOMENT),
    **dict.fromkeys(("k_x", "k_y", "k_z"), LENGTH),
}


@dataclass(frozen=True, kw_only=True)
class Material(Part):
    density: Expr = S.One  # it may vary with x, y and z; of a thin part it is per length or per area
    inherits: bool = False  # a hole that took its density from the material round it
    given_mass: Expr | None = None  # where the file has that in place of its density
    by_weight: Weight | None = None  # where that mass, or else its density, was given by weight
    thin_along: int | None = None  # the axis across a thin disc or plate, whose thickness serves only to draw it

    @property
    def extent(self) -> Dimension:
        """What its density is a mass per."""
        return VOLUME if self.thin_along is None else AREA


@dataclass(frozen=True)
class Prism(Material):
    form = "prism"
    vertices: tuple[Vec, ...]
    extrude: Vec

    @property
    def normal(self) -> Vec:
        """Across the face, and twice as long as its area."""
        first, *others = self.vertices
        crosses = [(a - first).vector_product(b - first) for a, b in pairwise(others)]
        return sum(crosses[1:], crosses[0])


@dataclass(frozen=True)
class Box(Material):
    form = "box"
    corner: Vec
    size: Vec

    @property
    def middle(self) -> Vec:
        """Of a thin plate, in its true plane."""
        steps = [side if axis == self.thin_along else side / 2 for axis, side in enumerate(self.size)]
        return self.corner + Vec(*steps)

    def as_prism(self, along: int = 2) -> Prism:
        first, second, extrude = (Vec.along((along + i) % 3, self.size[(along + i) % 3]) for i in (1, 2, 0))
        return Prism((self.corner, self.corner + first, self.corner + first + second, self.corner + second), extrude)


@dataclass(frozen=True)
class Round(Material):
    """A cylinder, cone, hemisphere or sphere."""

    form: str
    start: Vec  # the middle of its base, or its centre
    axis: Vec  # from there to its top, apex or pole
    radius: Expr
    is_rod: bool = False  # a slender cylinder, whose radius serves only to draw it

    @property
    def extent(self) -> Dimension:
        return LENGTH if self.is_rod else super().extent

    @property
    def middle(self) -> Vec:
        """Of its axis; or of a thin disc, in its true plane."""
        return self.start + (self.axis.each(lambda step: step / 2) if self.thin_along is None else self.axis)


@dataclass(frozen=True)
class Revolution(Material):
    form = "solid of revolution"
    radius: Expr  # in x
    start: Expr
    end: Expr


@dataclass(frozen=True)
class Particle(Material):
    form = "particle"
    at: Vec
    mass: Expr


Shape = Box | Prism | Round | Revolution | Particle


def is_rod(part: Shape) -> bool:
    return isinstance(part, Round) and part.is_rod


def is_thin(part: Shape) -> bool:
    """Whether it is a rod, a disc or a plate, which has no volume."""
    return is_rod(part) or part.thin_along is not None


def first_alike(parts: Sequence[Shape], index: int) -> int:
    """The index of the first part that differs from this one only by its place."""

    def make(part: Shape) -> object:
        material = (part.form, part.hole, part.density, part.given_mass, part.thin_along)
        if part.density.has(*COORDINATES):
            return id(part)
        if isinstance(part, Round) and part.form in ("cylinder", "sphere"):
            return material, part.radius, {part.axis, -part.axis}, part.is_rod
        return (material, part.size) if isinstance(part, Box) else id(part)

    return [make(part) for part in parts].index(make(parts[index]))


def runs_along_an_axis(vector: Vec) -> bool:
    return len([component for component in vector if component != 0]) == 1


@dataclass(frozen=True, kw_only=True)
class Solid(Composite):
    parts: tuple[Shape, ...]
    gravity: Expr | None = None  # weight per unit mass, which may vary with x, y and z
    has_density: bool = False  # the file gives one, so masses are more than volumes

    @property
    def is_all_particles(self) -> bool:
        return all(isinstance(part, Particle) for part in self.parts)
