"""What the working of an area says. A moment is named by its axes: x, y or xy."""

from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.exact.vectors import Vec
from tutor.kinds.composite.area.problem import Curve, OffsetLine, Polygon, Shape
from tutor.kinds.composite.table import PartName
from tutor.working.steps import Reason


@dataclass(frozen=True)
class AreaPlan(Reason):
    forms: tuple[str, ...]
    holes: bool
    centroid: bool
    moments: bool
    central: bool
    principal: bool
    turned: bool = False
    swept: bool = False
    one_axis: bool = False  # just one second moment is wanted


@dataclass(frozen=True)
class AreaSymmetry(Reason):
    pass


@dataclass(frozen=True)
class MirrorLine(Reason):
    axis: str
    place: Expr
    tabulated: bool  # the outline of a part is not known, so only the layout can be called symmetric
    gives_centroid: bool = True
    crosses: bool = False  # another mirror line has just been named


@dataclass(frozen=True)
class HalfTurn(Reason):
    centre: Vec


@dataclass(frozen=True)
class ProductCancels(Reason):
    pass


@dataclass(frozen=True)
class AxisIsMirror(Reason):
    axis: str  # the coordinate that is zero on it
    is_said: bool  # the symmetry has just been named


@dataclass(frozen=True)
class DiagonalMirror(Reason):
    pass


@dataclass(frozen=True)
class AreaParts(Reason):
    parts: tuple[Shape, ...]
    cut: bool
    holes: bool


@dataclass(frozen=True)
class StandardArea(Reason):
    name: PartName
    alone: bool
    part: Shape
    letters: Mapping[str, tuple[Symbol, Expr]]
    anchor: Vec | None
    centroid: Mapping[str, Expr]  # the coordinates that are needed, and need no working
    located: bool  # formulas for its centroid follow
    alike: tuple[int, ...] = ()  # the numbers of later parts that the same sentence describes


@dataclass(frozen=True)
class ByStrips(Reason):
    name: PartName
    alone: bool
    part: Curve
    height: Expr
    middle: Expr


@dataclass(frozen=True)
class StripMoment(Reason):
    moment: str  # with x and y exchanged, if the strip is horizontal
    on_axis: bool
    horizontal: bool = False


@dataclass(frozen=True)
class StripFromLine(Reason):
    line: OffsetLine
    arm: Expr  # from the line to the strip


@dataclass(frozen=True)
class ByEdges(Reason):
    name: PartName
    alone: bool
    part: Polygon


@dataclass(frozen=True)
class EdgeTerms(Reason):
    moments: tuple[str, ...]


@dataclass(frozen=True)
class AreaCentroid(Reason):
    axes: tuple[str, ...]
    is_located: bool = True  # False where only the first moments are needed


@dataclass(frozen=True)
class MomentByParts(Reason):
    moment: str
    central: bool
    holes: bool
    again: bool = False  # an earlier step has done the same about another axis
    forms: tuple[str, ...] = ()  # of the parts whose own moments are worked in the table, or are zero by symmetry
    transferred: bool = True  # some part is carried to the axis, so there is a table
    in_line: bool = False  # every part has its centroid on the axis
    only: tuple[int, ...] = ()  # the numbers of the parts in the table, where others are taken as they stand


@dataclass(frozen=True)
class PartMoment(Reason):
    name: PartName
    alone: bool
    moment: str
    # Where its formula holds: centroid or pole; or on the axis asked for, as target, `its side` or `its centroid`.
    about: str
    plain: Expr | None = None  # its own moment, where that needs no formula
    on_axis: bool = False
    by_vertices: bool = False
    again: bool = False  # the part before it stands in the same way


@dataclass(frozen=True)
class AxisShift(Reason):
    moments: tuple[str, ...]


@dataclass(frozen=True)
class BackToCentroid(Reason):
    moment: str


@dataclass(frozen=True)
class MomentOfShape(Reason):
    moment: str
    central: bool
    how: PartMoment


@dataclass(frozen=True)
class MomentBySymmetry(Reason):
    central: bool


@dataclass(frozen=True)
class TrapezoidCheck(Reason):
    terms: tuple[Expr, ...]
    result: Expr


@dataclass(frozen=True)
class PolarAndGyration(Reason):
    polar: bool
    radii: int


@dataclass(frozen=True)
class PrincipalAxes(Reason):
    already: bool  # the product is zero
    equal: bool


@dataclass(frozen=True)
class PrincipalAngle(Reason):
    case: str  # any, x, y, diagonal, near or far: where the axis of I_max lies
    product_sign: int


@dataclass(frozen=True)
class AngleMeaning(Reason):
    any_axis: bool


@dataclass(frozen=True)
class Derivations(Reason):
    form: str
    as_check: bool = False


@dataclass(frozen=True)
class DerivedFormula(Reason):
    """One result for a standard shape: each stage equals the one before."""

    label: str
    meaning: str
    stages: tuple[Expr, ...]


@dataclass(frozen=True)
class OtherAxisCheck(Reason):
    moment: str
    central: bool  # the result being checked is about the centroid
    symbol: Symbol
    expr: Expr
    values: Mapping[Symbol, Expr]
    result: Expr


@dataclass(frozen=True)
class InvariantCheck(Reason):
    sides: tuple[Expr, Expr]
    values: Mapping[Symbol, Expr]
    result: Expr


@dataclass(frozen=True)
class EdgeName(Reason):
    start: int
    end: int


@dataclass(frozen=True)
class MomentsOfShape(Reason):
    name: PartName


@dataclass(frozen=True)
class MomentAboutOffsetLine(Reason):
    line: OffsetLine
    letter: str  # for a distance from it
    table: MomentByParts | None  # None where the whole area is carried there from its centroid


@dataclass(frozen=True)
class TurnedAxes(Reason):
    angle: Symbol


@dataclass(frozen=True)
class SumCheck(Reason):
    sides: tuple[Expr, Expr]
    values: Mapping[Symbol, Expr]
    result: Expr


@dataclass(frozen=True)
class SweptVolume(Reason):
    axes: tuple[str, ...]
    by_parts: bool


@dataclass(frozen=True)
class PressurePlan(Reason):
    force: bool
    centre: bool
    may_emerge: bool  # for some values of the symbols


@dataclass(frozen=True)
class BelowTheSurface(Reason):
    distance: Expr  # of the centre of pressure, along the plate


@dataclass(frozen=True)
class PressureForce(Reason):
    pass


@dataclass(frozen=True)
class PressureCentre(Reason):
    axes: tuple[str, ...]  # those that a formula gives
    distance: Symbol | None  # from the surface to the centroid, along the plate


@dataclass(frozen=True)
class PressureMirror(Reason):
    pass
