"""What a solution says of the inside of a frame's members. The words are in templates/inside.j2."""

from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.exact.vectors import Vec
from tutor.kinds.structure.beam.solving.reasons import BeamExtreme, ExtremeNote, Place, Reading
from tutor.kinds.structure.frame.solving.inside.parts import Cut, Part
from tutor.problem.arcs import Arc
from tutor.working.bodies import Force
from tutor.working.steps import Equation, Reason


@dataclass(frozen=True)
class MemberCut(Reason):
    part: Part
    way: str  # where the cut lies from its point; empty if nothing acts there
    because: str
    is_first: bool
    notes: tuple[Reason, ...]


@dataclass(frozen=True)
class CurveEquation(Reason):
    """A parabola as y = slope·x + factor·x², with x and y measured from `origin`; or the centre of a circle."""

    arc: Arc
    origin: str
    axes: tuple[int, int]  # +1 where x runs to the right, and where y runs upward
    height: Expr | None  # in X, for a parabola
    span_and_rise: tuple[Expr, Expr] | None = None  # where the curve comes back to the level of `origin`
    is_as_before: bool = False  # the page has given this equation, from the other end


@dataclass(frozen=True)
class TangentAtCut(Reason):
    """How high a point of a curve is, and how steep the curve is there."""

    curve: CurveEquation
    cut: Cut
    place: Vec  # in the curve's own x and y
    gradient: Expr | None
    with_slope: bool


@dataclass(frozen=True)
class MemberSense(Reason):
    quantity: str
    symbol: Symbol
    sign: int | None
    condition: Expr | None
    face: str  # for M, the side in tension
    again: bool


@dataclass(frozen=True)
class TensionFace(Reason):
    face: str


@dataclass(frozen=True)
class BothSides(Reason):
    """The two values at a jump or a corner."""

    quantity: str
    sides: tuple[tuple[str, Expr], ...]


@dataclass(frozen=True)
class MemberSegment(Reason):
    part: Part
    start: str  # the end of the segment that is nearer to `origin`
    end: str
    origin: str
    low: Expr  # of x
    high: Expr
    is_curved: bool
    has_bare_arms: bool  # on a slope, some arm is a multiple of x that does not show its sine or cosine
    is_first: bool = False
    notes: tuple[Reason, ...] = ()


@dataclass(frozen=True)
class MirroredSegments(Reason):
    pairs: tuple[tuple[str, str], ...]  # a segment that is not worked, and the one that it mirrors
    quantities: tuple[str, ...]


@dataclass(frozen=True)
class AlongCurve(Reason):
    """N, V and M at a general point of a curve, in its x and y and its slope."""

    moments: Equation | None
    y: Symbol
    is_first: bool
    in_x: Expr  # M = in_x + by_y·y
    by_y: Expr
    whole: Expr | None  # M in x alone, on a parabola
    sums: tuple[Expr, Expr]  # of the forces on the part, along its x and its y
    resolved: tuple[tuple[str, Expr, Expr], ...]  # N or V, with its factors of the cosine and of the sine


@dataclass(frozen=True)
class MemberPlace(Place):
    """`side` is a word, as a cut's `way`. A place between points lies `x` from `origin`."""

    member: str = ""
    origin: str = ""
    is_horizontal: bool = False
    in_working: bool = False  # it has the working's figures, not an answer's


@dataclass(frozen=True)
class MomentOnCircle:
    """dM/dx = by_x + by_y·dy/dx, in the curve's own x and y."""

    centre: Vec
    radius: Expr
    by_x: Expr
    by_y: Expr


@dataclass(frozen=True)
class MemberTurn(Reason):
    """Where N, V or M has a turning point, and its value there."""

    quantity: str
    place: MemberPlace
    slope: Expr | None  # what vanishes there, where that is a polynomial in x
    y: Expr | None  # on a circle
    reading: Reading
    on_circle: MomentOnCircle | None


@dataclass(frozen=True)
class Plot:
    """One segment, along which X runs from `low` to `high`."""

    member: str
    position: Vec
    tangent: Vec  # the way of the walk
    low: Expr
    high: Expr
    functions: Mapping[str, Expr]
    ends: Mapping[str, tuple[Expr, Expr]]
    turns: Mapping[str, list[tuple[Expr, Expr]]]  # X, and the value there


@dataclass(frozen=True)
class FrameDiagrams(Reason):
    plots: tuple[Plot, ...]
    drawn: tuple[str, ...]
    idle: tuple[str, ...]  # those of N, V and M that are zero everywhere
    links: tuple[str, ...]  # the straight two-force members, which have had no step
    at_sample: bool


@dataclass(frozen=True)
class MemberExtremes(Reason):
    quantities: tuple[str, ...]
    count: int
    is_zero_at_ends: bool  # then the page has no table of the ends


@dataclass(frozen=True)
class MemberExtreme(Reason):
    extreme: BeamExtreme
    member: str  # empty for the whole frame
    symbol: Symbol
    value: Expr
    places: tuple[Place, ...]


@dataclass(frozen=True)
class MemberExtremeNote(ExtremeNote):
    places: tuple[Place, ...] = ()


@dataclass(frozen=True)
class CutRow(Reason):
    point: str
    way: str


@dataclass(frozen=True)
class CutCheck(Reason):
    cut: Cut
    point: str  # the moment point; empty for the sum of vertical forces


@dataclass(frozen=True)
class MomentsMeet(Reason):
    """M at a point, as the segments on its two sides give it from opposite ends; or at an end, where it is zero."""

    point: str
    readings: tuple[Reading, ...]


@dataclass(frozen=True)
class ValuesAtEnd(Reason):
    """Those of N, V and M that vary along a straight segment, at one of its ends."""

    point: str
    x: Expr
    values: Mapping[str, Expr]


@dataclass(frozen=True)
class CutInLink(Reason):
    point: str
    values: Mapping[str, tuple[Symbol, Expr]]  # by N, V or M


@dataclass(frozen=True)
class LoadResolved(Reason):
    load: Force
    sizes: tuple[Expr, Expr]  # of its horizontal and vertical components
