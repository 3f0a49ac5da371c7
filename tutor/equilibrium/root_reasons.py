"""How a root was reached. The words are in templates/friction_range.j2."""

from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.exact.roots.angles import TrigFunction
from tutor.working.steps import Reason


@dataclass(frozen=True)
class CollectedPowers(Reason):
    unknown: Symbol
    powers: tuple[Expr, ...]  # the coefficients, from the constant upward
    roots: tuple[Expr, ...]
    squared: bool
    cleared: Expr | None = None  # the denominator that it was multiplied by


@dataclass(frozen=True)
class PlainPower(Reason):
    unknown: Symbol
    degree: int
    value: Expr  # of that power


@dataclass(frozen=True)
class CollectedAngle(Reason):
    unknown: Symbol
    function: TrigFunction
    powers: tuple[Expr, ...]
    value: Expr
    half: Expr | None  # the tangent of half the angle, where that is simpler


@dataclass(frozen=True)
class OneCosine(Reason):
    """cos θ + b sin θ = c."""

    unknown: Symbol
    b: Expr
    c: Expr
    size: Expr
    phase: Expr
    spread: Expr
    sign: int


@dataclass(frozen=True)
class NoClosedForm(Reason):
    unknown: Symbol
    symbols: tuple[Symbol, ...]
