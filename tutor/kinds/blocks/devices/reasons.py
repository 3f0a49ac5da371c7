"""The facts for the sentences in templates/friction_devices.j2."""

from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.working.steps import Reason


@dataclass(frozen=True)
class BeltPlan(Reason):
    both_ways: bool


@dataclass(frozen=True)
class WrapInRadians(Reason):
    wrap: Symbol
    value: Expr


@dataclass(frozen=True)
class HangingWeights(Reason):
    """The tension under each hanging mass."""


@dataclass(frozen=True)
class RadiansToTurns(Reason):
    pass


@dataclass(frozen=True)
class WholeTurns(Reason):
    """The answer is a number of turns."""

    whole: int | None  # the next whole number, where it is in numbers


@dataclass(frozen=True)
class GrooveGrips(Reason):
    """The groove makes the coefficient of friction seem greater."""


@dataclass(frozen=True)
class BeltSlips(Reason):
    tight: int  # which of the two tensions
    unknown: Symbol
    side: int  # -1 at the least value of the unknown, 1 at the greatest
    sought: str  # tension, coefficient or wrap


@dataclass(frozen=True)
class BeltTried(Reason):
    tight: int


@dataclass(frozen=True)
class BeltVerdict(Reason):
    state: str
    tight: Expr
    most: Symbol


@dataclass(frozen=True)
class BeltHolds(Reason):
    unknown: Symbol
    least: Expr
    greatest: Expr


@dataclass(frozen=True)
class OtherEnd(Reason):
    """The end of the range at which nothing slips."""

    unknown: Symbol
    limit: Symbol
    sought: str


@dataclass(frozen=True)
class InTurns(Reason):
    turns: Expr


@dataclass(frozen=True)
class DrumMoment(Reason):
    at: Symbol | None  # the limit at which it is taken, where there are two


@dataclass(frozen=True)
class ScrewPlan(Reason):
    pass


@dataclass(frozen=True)
class ThreadAngles(Reason):
    with_friction: bool


@dataclass(frozen=True)
class ThreadMoves(Reason):
    sense: int  # 1 to raise the load, -1 to lower it
    lead: Symbol
    friction: Symbol


@dataclass(frozen=True)
class MomentGiven(Reason):
    """The moment is known, and the angle of friction follows from it."""

    moment: Symbol
    value: Expr


@dataclass(frozen=True)
class CoefficientPlan(Reason):
    pass


@dataclass(frozen=True)
class OnTheHandle(Reason):
    arm: Expr  # as the formula has it


@dataclass(frozen=True)
class CollarAdds(Reason):
    pass


@dataclass(frozen=True)
class ScrewLocks(Reason):
    lead: Symbol
    friction: Symbol
    thread: int  # the sign of the friction angle less the lead angle
    holds: bool
    lowering: Symbol | None  # the whole moment to lower the load, where a collar adds to it


@dataclass(frozen=True)
class HeldBack(Reason):
    pass


@dataclass(frozen=True)
class HoldsTheLoad(Reason):
    """The answer for lowering is negative: it is what keeps the load from running down."""

    on_handle: bool


@dataclass(frozen=True)
class RingFriction(Reason):
    is_pivot: bool
    coefficient: Expr  # as the formula has it, and likewise the rest
    thrust: Expr
    radii: tuple[Expr, ...]  # the inner one first


@dataclass(frozen=True)
class CollarPlan(Reason):
    pass


@dataclass(frozen=True)
class JournalPlan(Reason):
    pass


@dataclass(frozen=True)
class JournalSlips(Reason):
    angle: Symbol


@dataclass(frozen=True)
class JournalMoment(Reason):
    load: Expr  # as the formula has it


@dataclass(frozen=True)
class SizesFound(Reason):
    """The radii from diameters, the lead from a pitch, and the load from a mass."""
