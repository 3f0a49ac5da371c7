"""The facts for the sentences of templates/requirements.j2."""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr, Symbol

from tutor.exact.units import Dimension
from tutor.problem.base import Bound
from tutor.working.steps import Reason


@dataclass(frozen=True)
class RequirementPlan(Reason):
    sought: tuple[Bound, ...]  # the quantities that are first found in terms of the open unknowns
    goes_on: bool  # more steps follow once those have values


@dataclass(frozen=True)
class MeetRequirements(Reason):
    by_components: tuple[Bound, ...]  # the components that stand for a required size and direction


@dataclass(frozen=True)
class StatedForces(Reason):
    """The required forces are put in from the start."""

    forces: tuple[tuple[Symbol, Expr], ...]


@dataclass(frozen=True)
class SharedLoad(Reason):
    """The step on the whole in which a sum of forces gives two reactions, and a sum of moments the unknown."""


@dataclass(frozen=True)
class InRatio(Reason):
    """The condition, as it is put into that sum of forces."""

    multiple: Symbol
    form: Expr


@dataclass(frozen=True)
class LargerReversed(Reason):
    """At an end of the range, the quantity to be made greatest is larger still, with the other sign."""

    variable: Symbol
    end: Expr
    value: Expr


@dataclass(frozen=True)
class AtRightAngles(Reason):
    """A least force is square to the line from the moment point."""

    force: Symbol
    about: str
    point: str


@dataclass(frozen=True)
class OtherForces(Reason):
    """A step that goes on with an earlier diagram, once the unknowns have values."""


@dataclass(frozen=True)
class BackToWhole(Reason):
    """The next sums are on the free body of the whole, drawn some steps before."""


@dataclass(frozen=True)
class PutBackValues(Reason):
    """The quantities that were carried now get their values."""


@dataclass(frozen=True)
class LimitReached(Reason):
    """The step that finds one end of the safe range."""

    end: Symbol  # P_max or P_min
    side: int  # +1 for the upper end
    several: bool
    again: bool


@dataclass(frozen=True)
class LimitRow(Reason):
    symbols: tuple[Symbol, ...]
    sense: Literal["T", "C", "slack", ""]


@dataclass(frozen=True)
class LimitRoot(Reason):
    unknown: Symbol
    value: Expr
    runs_on: bool = False  # it ends the line before it


@dataclass(frozen=True)
class OtherPeaks(Reason):
    """The other forms among which a greatest value is chosen, each with its value at the end of the range."""

    peaks: tuple[tuple[Expr, Expr], ...]
    dimension: Dimension


@dataclass(frozen=True)
class NeverReached(Reason):
    symbols: tuple[Symbol, ...]
    side: int


@dataclass(frozen=True)
class Governs(Reason):
    bounds: tuple[Bound, ...]
    side: int
    slack: bool
    conditions: tuple[Expr, ...]  # these must be positive for it to govern, where that depends on the symbols
    alone: bool = False  # no other quantity reaches a limit on this side


@dataclass(frozen=True)
class HoldsWhile(Reason):
    """A note on an answer."""

    conditions: tuple[Expr, ...]


@dataclass(frozen=True)
class EndOfMember(Reason):
    """The step for an end of the safe range at which a moving point reaches the end of its member."""

    side: int
    point: str
    end: str


@dataclass(frozen=True)
class SafeValues(Reason):
    """The safe range as one inequality."""

    unknown: Symbol
    low: Expr
    high: Expr


@dataclass(frozen=True)
class LongestArm(Reason):
    """A least force is at right angles to the line from the moment point, whose sides give its angle."""

    force: Symbol
    about: str
    point: str
    angle: Symbol
    over: Expr  # the sides whose ratio is the angle's tangent
    under: Expr
    length: Expr
