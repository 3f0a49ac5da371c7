"""The loads on a structure, as its file gives them."""

from dataclasses import dataclass, field, replace
from typing import ClassVar

from sympy import Expr

from tutor.exact.units import Units
from tutor.exact.vectors import ORIGIN, OUT, Vec
from tutor.problem.arcs import Arc
from tutor.problem.fluids import Fluid
from tutor.problem.posing import Heading, Weight


@dataclass(frozen=True)
class PointLoad:
    """A force. One written as [3, -4] is held as its two components, each a load of its own."""

    at: str
    size: Expr  # never a negative number: the direction is turned instead
    direction: Vec  # of any length; (cos a, sin a) where an angle was given
    member: str = ""  # empty when it acts on the pin at `at`
    offset: Vec = ORIGIN
    name: str = ""  # where the file gives one; the components of one force share it
    weight: Weight | None = None  # where it was given by a mass
    is_component: bool = field(default=False, compare=False)  # of a force that was written as a vector
    heading: Heading | None = field(default=None, compare=False)  # how `direction` was posed
    typed_in: Units | None = field(default=None, compare=False)  # such as kN, where the working has N


@dataclass(frozen=True)
class CoupleLoad:
    at: str
    size: Expr
    sense: int  # +1 counter-clockwise, seen from the tip of `axis`
    member: str = ""
    axis: Vec = OUT  # of any length. A couple written as [10, 0, -4] is held as its components
    is_component: bool = field(default=False, compare=False)
    name: str = ""


@dataclass(frozen=True)
class SpreadLoad:
    """A distributed load between two points of one member (on a beam, any two points)."""

    start: str
    end: str
    intensity: tuple[Expr, Expr] | Expr  # at start and end (equal if uniform), or in X measured from `start`
    direction: Vec
    member: str = ""
    per_horizontal: bool = False
    line: int | None = field(default=None, compare=False)  # of the file, for a fault that only the working finds
    name: str = ""
    heading: Heading | None = field(default=None, compare=False)  # how `direction` was posed
    arc: Arc | None = None  # from `start` to `end`, on a curve; X is then horizontal


@dataclass(frozen=True, kw_only=True)
class FluidLoad(SpreadLoad):
    """A fluid's pressure. It acts only where its `intensity` is positive; `direction` is its push on the chord."""

    fluid: Fluid
    surface: Expr  # its y
    width: Expr
    has_width: bool  # the file gives one
    hand: int  # +1 with the fluid on the left of one who walks from `start` to `end`
    is_on_a_dam: bool = False  # on a sloping face of a plate

    has_own_sentence: ClassVar[bool] = True  # the question does not list it among the loads

    @property
    def in_components(self) -> bool:
        """Whether it is taken as a horizontal push and a weight of fluid, rather than at right angles to its face."""
        return self.arc is not None or self.is_on_a_dam

    @property
    def pool(self) -> tuple[Fluid, Expr, Expr]:
        """The same for the faces that one body of fluid wets."""
        return self.fluid, self.surface, self.width

    @property
    def stretch(self) -> str:
        """The name of the face: AB, but L0-U1."""
        return ("" if len(self.start) == len(self.end) == 1 else "-").join((self.start, self.end))


Load = PointLoad | CoupleLoad | SpreadLoad


def axis_of(load: PointLoad | CoupleLoad) -> Vec:
    return load.direction if isinstance(load, PointLoad) else load.axis * load.sense


def is_next_component(first: Load, second: Load) -> bool:
    if (
        isinstance(first, SpreadLoad)
        or isinstance(second, SpreadLoad)
        or not (first.is_component and second.is_component)
    ):
        return False
    alike = [(type(load), load.at, load.member, load.name, getattr(load, "offset", None)) for load in (first, second)]
    axes = [[bool(part) for part in axis_of(load)].index(True) for load in (first, second)]
    return alike[0] == alike[1] and axes[0] < axes[1]


def over_a_crown(first: Load, second: Load) -> SpreadLoad | None:
    """The one uniform load that these are the two halves of, on an arch."""
    if not (isinstance(first, SpreadLoad) and isinstance(second, SpreadLoad) and first.arc and second.arc):
        return None
    is_uniform = isinstance(first.intensity, tuple) and first.intensity[0] == first.intensity[1]
    if is_uniform and (first.end, first.intensity, first.direction) == (
        second.start,
        second.intensity,
        second.direction,
    ):
        return replace(first, end=second.end)
    return None
