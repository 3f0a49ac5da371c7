"""What a beam's solution says. The words are in templates/beam.j2."""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr, Symbol

from tutor.exact.numerics import Numerics
from tutor.problem.base import Asked
from tutor.working.solution import Segment
from tutor.working.steps import Reason

# Why a cut keeps the side that it does: it needs no reaction, or it has fewer forces, or neither.
WhyThisSide = Literal["free", "fewer", "known", ""]
JumpCause = Literal["load", "reaction", "both", "couple", "bracket"]

MOST_LABELLED = 14  # segments of a diagram; with more, it gives only the extremes, and a table gives the rest


@dataclass(frozen=True)
class Proviso(Reason):
    """The values of the symbols for which something holds. It is false where it holds for all."""

    positive: tuple[Expr, ...] = ()
    sampled: frozenset[Symbol] = frozenset()  # it was found in numbers, so only for the sample's values of these

    def __bool__(self) -> bool:
        return bool(self.positive or self.sampled)

    def __add__(self, other: "Proviso") -> "Proviso":
        return Proviso(tuple(dict.fromkeys((*self.positive, *other.positive))), self.sampled | other.sampled)

    def unvalued(self, numerics: Numerics) -> tuple[Symbol, ...]:
        """The symbols whose values it rests on, though the file gives none."""
        return tuple(sorted(self.sampled - numerics.sampled, key=str))


ALWAYS = Proviso()


@dataclass(frozen=True)
class BeamCount(Reason):
    reactions: int
    unknowns: tuple[Symbol, ...]
    hinges: tuple[str, ...]
    verdict: str
    redundancy: int
    redundant: tuple[Symbol, ...]
    only_axial: bool  # the redundant reactions all act along the beam
    fault: str  # slides, folds, few, parallel or concurrent
    moving: tuple[str, ...]
    carries_loads: bool
    is_aside: bool = False  # it is free to slide, which has no bearing on these loads


@dataclass(frozen=True)
class BeamPlan(Reason):
    reactions: int
    unknowns: tuple[Symbol, ...]
    hinged: bool
    cuts: int
    segments: int
    carried: bool
    diagrams: bool
    by_areas: bool
    supports: tuple[str, ...]  # at which reactions are found


@dataclass(frozen=True)
class BeamConvention(Reason):
    internal: bool
    axial: bool
    origin: str | None  # the point at x = 0, if any; None where x is not used


@dataclass(frozen=True)
class Extent(Reason):
    shape: Literal["whole", "left", "right", "between", "pin"]
    start: str
    end: str


@dataclass(frozen=True)
class BeamPart(Reason):
    extent: Extent
    again: bool
    first: bool
    uses_hinge_forces: bool
    explained: bool  # an earlier step has said what a hinge passes on
    parts_before: int  # how many have been taken out of the beam
    idle: tuple[Symbol, ...]  # reactions along the beam that are zero, since no load acts that way
    for_check: bool = False  # never, but a course's template may ask


@dataclass(frozen=True)
class BeamBalance(Reason):
    """The equation that fixes an unknown length or angle."""

    extent: Extent
    position: Symbol
    point: str  # the moment point, if it is a sum of moments


@dataclass(frozen=True)
class BeamSumsTogether(Reason):
    symbols: tuple[Symbol, ...]
    index: int


@dataclass(frozen=True)
class BeamCut(Reason):
    name: str
    side: str
    position: Expr | None  # where it is not at a named point
    hinge: bool
    keeps_left: bool
    extent: Extent
    because: WhyThisSide
    first: bool
    axial: bool  # N is drawn


@dataclass(frozen=True)
class InternalSense(Reason):
    quantity: str
    symbol: Symbol
    sign: int | None
    condition: Expr | None


@dataclass(frozen=True)
class BendingSense(Reason):
    sign: int


@dataclass(frozen=True)
class HingeHasNoMoment(Reason):
    hinges: tuple[str, ...]


@dataclass(frozen=True)
class TwoValues(Reason):
    quantity: str
    left: Expr
    right: Expr


@dataclass(frozen=True)
class IntensityAtCut(Reason):
    """Of a load that rises from `low` to `high` over `span`, at `run` from its lower end."""

    name: str
    low: Expr
    high: Expr
    run: Expr
    span: Expr
    value: Expr


@dataclass(frozen=True)
class LoadUpToCut(Reason):
    shape: Literal["uniform", "triangle"]
    is_part: bool
    reversed: bool  # it acts against the load's direction
    height: Expr
    length: Expr
    size: Expr
    arm: Expr
    among_others: bool = False  # the part carries another distributed load too


@dataclass(frozen=True)
class BeamSegment(Reason):
    start: str
    end: str
    low: Expr
    high: Expr
    cut: str  # empty where it is carried on from the segment before
    keeps_left: bool
    first: bool
    only: bool
    axial: bool


@dataclass(frozen=True)
class SegmentEnd(Reason):
    point: str
    values: tuple[tuple[Symbol, Expr], ...]


@dataclass(frozen=True)
class BeamJump(Reason):
    quantity: str
    point: str
    rise: Expr
    sign: int | None
    cause: JumpCause


@dataclass(frozen=True)
class BeamKeyValues(Reason):
    carried: bool
    quantities: tuple[str, ...]


@dataclass(frozen=True)
class BeamAreas(Reason):
    start: str
    has_spread_load: bool
    has_couple: bool


@dataclass(frozen=True)
class BeamStretch(Reason):
    start: str
    end: str


@dataclass(frozen=True)
class BeamRow(Reason):
    point: str
    side: str


@dataclass(frozen=True)
class Place(Reason):
    """A point, one side of it, a position or a stretch."""

    x: Expr
    point: str = ""
    side: str = ""
    until: str = ""  # the point at which a stretch ends
    approximate: bool = False


@dataclass(frozen=True)
class BeamExtremes(Reason):
    quantity: str
    turns: bool  # it has a turning point between two points
    peaks: tuple[str, ...]  # the points at which V changes sign
    proviso: Proviso
    unvalued: tuple[Symbol, ...]  # symbols for want of whose values some turning points are not located


@dataclass(frozen=True)
class BeamZero(Reason):
    """A root of V, of the load's intensity (w) or of M."""

    of: str
    start: str
    end: str
    expr: Expr
    approximate: bool
    proviso: Proviso
    repeated: bool  # one more root of the same equation


@dataclass(frozen=True)
class ZeroLocated(Reason):
    """The equation of a root, and its solution."""

    zero: BeamZero
    symbol: Symbol
    x: Expr


@dataclass(frozen=True)
class ValueThere(Reason):
    quantity: str
    symbol: Symbol
    value: Expr
    reading: "Reading"


@dataclass(frozen=True)
class Contender:
    value: Expr
    symbol: Symbol
    places: tuple[Place, ...]
    turned: bool = False  # `value` is minus that of `symbol`
    condition: Proviso = ALWAYS  # under which it beats the other contenders


@dataclass(frozen=True)
class BeamExtreme(Reason):
    quantity: str
    which: str  # max, min or abs
    contenders: tuple[Contender, ...]  # more than one where the symbols decide; the first wins at the sample
    proviso: Proviso


@dataclass(frozen=True)
class ExtremeNote(Reason):
    extreme: BeamExtreme
    of_place: bool


@dataclass(frozen=True)
class MomentChangesSign(Reason):
    through_zero: tuple[str, ...]  # named points
    by_jump: tuple[str, ...]
    between: int
    proviso: Proviso


@dataclass(frozen=True)
class Diagram:
    quantity: str
    segments: tuple[Segment, ...]
    ends: tuple[tuple[Expr, Expr], ...]  # each segment's first and last value
    turns: tuple[tuple[Place, Expr], ...]
    zeros: tuple[Place, ...]
    proviso: Proviso  # for its shape


@dataclass(frozen=True)
class BeamDiagrams(Reason):
    """The step that draws the diagrams."""

    diagrams: tuple[Diagram, ...]
    at_sample: bool  # their shapes depend on the symbols
    by_areas: bool  # they plot a table, and not functions
    has_values: bool  # answers are read from them


@dataclass(frozen=True)
class PeakByArea(Reason):
    """A turning point of M under a uniform load, from the triangle of the shear force diagram that leads to it."""

    start: str
    end: str
    start_x: Expr
    shear: Expr  # at the start, as is `moment`
    moment: Expr
    load: Expr  # its size
    position: Symbol
    x: Expr
    symbol: Symbol
    value: Expr


@dataclass(frozen=True)
class BeamTurns(Reason):
    """The step that locates the turning points of V or M."""

    quantity: str


@dataclass(frozen=True)
class ExtremesFound(Reason):
    """The extremes that are asked for, as the diagrams show them."""

    found: tuple["Found", ...]


@dataclass(frozen=True)
class Found:
    extreme: BeamExtreme
    symbol: Symbol
    value: Expr
    asks_value: bool
    asks_place: bool
    is_alone: bool = False  # the quantity keeps one sign, so its opposite extreme is not given
    largest: Contender | None = None  # the most negative moment, where only M_max is asked of a beam that only hogs
    at_zero_shear: "Reading | None" = None  # M(x) worked out, where V passes through zero just at a segment's end


@dataclass(frozen=True)
class ExtremesLeftOut(Reason):
    quantity: str
    unvalued: tuple[Symbol, ...]


@dataclass(frozen=True)
class Reading:
    """A function's value at one place."""

    quantity: str
    x: Expr
    function: Expr
    value: Expr
    at_a_point: bool  # a named one, where the diagram gives the value
    is_worked: bool  # putting x in is worth writing out


@dataclass(frozen=True)
class ValuesReadOff(Reason):
    """The values at points that are asked for, from the functions."""

    readings: tuple[tuple[str, Reading], ...]  # each with its name, in LaTeX
    on_diagrams: bool


@dataclass(frozen=True)
class BeamCheck(Reason):
    # `spare`: a sum that the working did not use; `same_part`: such a sum on a part that a cut has freed
    kind: Literal["spare", "same_part", "other_side"]
    extent: Extent
    point: str = ""  # the moment point, if it is a sum of moments
    is_only_body: bool = False  # the working has drawn no other
    # Never set, but a course's template may ask.
    place: Place | None = None
    expected: Expr | None = None
    section: str = ""


@dataclass(frozen=True)
class FunctionsMeet(Reason):
    """A check of V(x) or M(x) at a point: what was worked from the left meets what was worked from the right."""

    quantity: str
    point: str
    left: Reading | None  # None beyond an end of the beam
    right: Reading | None
    rise: Expr  # the jump that the loads and reactions at the point make
    cause: JumpCause
    last_area: tuple[Expr, Expr] | None = None  # where M came from areas: its last value but one, and the change
    # At a fixed end with no other couple: the reaction moment, and the sign that turns it into M there.
    reaction_moment: tuple[Symbol, int] | None = None


@dataclass(frozen=True)
class BeamBeyondStatics(Reason):
    questions: tuple[Asked, ...]
    moves: bool
