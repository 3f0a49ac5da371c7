"""The facts for the sentences in templates/wire.j2."""

from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.kinds.composite.table import PartName
from tutor.kinds.composite.wire.problem import Shape
from tutor.working.steps import Reason


@dataclass(frozen=True)
class WirePlan(Reason):
    parts: int
    by_mass: bool


@dataclass(frozen=True)
class WireParts(Reason):
    alone: bool


@dataclass(frozen=True)
class WirePart(Reason):
    name: PartName
    alone: bool
    part: Shape
    length: Expr | None  # where it needs no working
    is_located: bool  # the formulas that follow place its centroid
    is_known_arc: bool  # a quarter or a half circle, square to the axes
    uses_centre: bool = False  # a formula starts from a coordinate of the arc's centre


@dataclass(frozen=True)
class AlongTheCurve(Reason):
    name: PartName
    alone: bool
    slope: Expr
    element: Expr
    variable: Symbol


@dataclass(frozen=True)
class WireCentre(Reason):
    by_mass: bool
    is_tabled: bool


@dataclass(frozen=True)
class WireTotals(Reason):
    quantities: tuple[str, ...]


@dataclass(frozen=True)
class WireMirror(Reason):
    axis: str
    place: Expr


@dataclass(frozen=True)
class SweptSurface(Reason):
    axes: tuple[str, ...]
