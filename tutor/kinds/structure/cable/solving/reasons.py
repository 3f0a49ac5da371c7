"""The facts for the sentences in templates/cable.j2."""

from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.problem.base import Asked
from tutor.problem.posing import Weight
from tutor.working.steps import Reason


@dataclass(frozen=True)
class CablePlan(Reason):
    pull: Symbol
    vertex_first: bool = False  # the lowest point is placed before the pull is found
    is_given: bool = False


@dataclass(frozen=True)
class WholeCable(Reason):
    about: str
    gives: Symbol
    pull: Symbol
    needs_pull: bool  # it is found only in terms of the pull


@dataclass(frozen=True)
class CablePart(Reason):
    """The part between a support and a point whose height is known."""

    point: str
    is_first: bool
    support: str


@dataclass(frozen=True)
class CableKnot(Reason):
    point: str
    pull: Symbol
    sides: Mapping[str, tuple[Expr, Expr]]  # the run and the rise of each stretch that meets there
    is_first: bool


@dataclass(frozen=True)
class WeightPerLength(Reason):
    weight: Weight


@dataclass(frozen=True)
class LowestLoadPoint(Reason):
    point: str
    before: Expr | None  # on a level cable, the net upward force to the left of the point
    after: Expr | None
    depth: Expr  # below the left support


@dataclass(frozen=True)
class GivenPull(Reason):
    pull: Symbol
    value: Expr


@dataclass(frozen=True)
class PullFromFact(Reason):
    """An equation in which the pull, or the catenary's parameter, is the one unknown."""

    asked: Asked
    where: Asked  # the tension that is greatest, where `asked` is that
    unknown: Symbol
    is_numerical: bool


@dataclass(frozen=True)
class VerticalForces(Reason):
    forces: Mapping[str, Expr]  # by stretch


@dataclass(frozen=True)
class FactAsEquation(Reason):
    expr: Expr
    value: Expr
    in_letters: Expr | None = None  # the same left side, before its numbers are put in


@dataclass(frozen=True)
class EquationForPull(Reason):
    """A tension, a reaction, the length or the lowest place, set equal to its value."""

    quantity: str
    forces: tuple[Expr, ...]  # the vertical ones that it is made of, in terms of the pull
    pull: Symbol
    value: Expr


@dataclass(frozen=True)
class OtherShape(Reason):
    unknown: Symbol
    value: Expr


@dataclass(frozen=True)
class VertexFound(Reason):
    """Where a parabola's lowest point is, from its depths below the two supports."""

    depths: tuple[Expr, Expr]
    run: Symbol


@dataclass(frozen=True)
class DepthsInProportion(VertexFound):
    """The equation that places it."""


@dataclass(frozen=True)
class HalfParabola(Reason):
    support: str
    found_run: Symbol | None  # where a step has located the lowest point
    run: Expr


@dataclass(frozen=True)
class CatenaryEquations(Reason):
    parameter: Symbol
    run: Symbol
    pull: Symbol


@dataclass(frozen=True)
class VertexOfCatenary(Reason):
    run: Symbol
    expr: Expr


@dataclass(frozen=True)
class ParameterFromDepths(Reason):
    """Of a catenary whose vertex is at known depths below supports of unequal height."""

    parameter: Symbol
    depths: tuple[Expr, Expr]


@dataclass(frozen=True)
class SpanOfCatenary(Reason):
    sorts: tuple[str, ...]


@dataclass(frozen=True)
class CableResults(Reason):
    """A step of formulas: `topic` is parameter, reactions, stretches, shape, tensions or length."""

    topic: str
    by_slopes: bool = False  # the whole shape was given


@dataclass(frozen=True)
class CableNote(Reason):
    """One sentence before a formula; `topic` says which."""

    topic: str
    where: str = ""


@dataclass(frozen=True)
class CableCheck(Reason):
    point: str
    support: str  # of the part that is checked


@dataclass(frozen=True)
class DepthBelow(Reason):
    depth: Expr  # below the first support


@dataclass(frozen=True)
class FromLowestPoint(Reason):
    """The height of a parabola or its tension, at a horizontal distance from its lowest point."""

    point: str
    run: Expr
    topic: str


@dataclass(frozen=True)
class LeastTension(Reason):
    pass


@dataclass(frozen=True)
class InStretch(Reason):
    stretch: str
