"""How a root was reached. The words are in templates/friction_range.j2 and templates/requirements.j2."""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr, Symbol

from tutor.exact.roots.angles import TrigFunction
from tutor.working.steps import Reason

Rejection = Literal["another", "negative", "shape", "slack", "unmet"]


@dataclass(frozen=True)
class CollectedPowers(Reason):
    unknown: Symbol
    powers: tuple[Expr, ...]  # the coefficients, from the constant upward
    roots: tuple[Expr, ...]
    squared: bool
    cleared: Expr | None = None  # the denominator that it was multiplied by
    # What the line above shows: one fraction that is zero, one that is not, or a product that is zero.
    start: Literal["numerator", "fraction", "factors", ""] = ""
    sides: tuple[tuple[Expr, Expr], ...] = ()  # of the equation with its root on one side, and then of its square


@dataclass(frozen=True)
class RootRejected(Reason):
    values: tuple[tuple[Symbol, Expr], ...]
    why: Rejection
    symbol: Symbol | None = None  # the one that is negative


@dataclass(frozen=True)
class NotAsDrawn(Reason):
    """An angle that is drawn acute, and is not."""

    angle: Symbol
    is_negative: bool


@dataclass(frozen=True)
class PlainPower(Reason):
    unknown: Symbol
    degree: int
    value: Expr  # of that power
    base: Expr | None = None  # what is raised to it, if that is not the unknown alone


@dataclass(frozen=True)
class CollectedAngle(Reason):
    unknown: Symbol
    function: TrigFunction
    powers: tuple[Expr, ...]
    value: Expr
    half: Expr | None  # the tangent of half the angle, where that is simpler
    is_direct: bool = False  # the line above is in the tangent already
    squared: bool = False  # a root had to be cleared first


@dataclass(frozen=True)
class HalfAngle(Reason):
    """The sine, cosine or tangent of θ/2, or of 45° − θ/2."""

    unknown: Symbol
    half: Expr
    function: TrigFunction
    value: Expr
    is_doubled: bool  # the equation holds the whole angle too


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


@dataclass(frozen=True)
class Equated(Reason):
    """A displayed line: name = form = value."""

    names: tuple[Symbol, ...]
    form: Expr
    value: Expr
    slope: tuple[Symbol, Symbol, Expr] | None = None  # the form is the ratio of two components, at this angle
    is_squared: bool = False
    gives: tuple[Symbol, Expr] | None = None  # a root that ends the line, and is not the answer
    of: tuple[Expr, Symbol] | None = None  # where the value is a multiple of another quantity: the factor, and that


@dataclass(frozen=True)
class Eliminated(Reason):
    symbol: Symbol
    form: Expr
    goes_on: bool  # it is put into another equation


@dataclass(frozen=True)
class PutInNext(Reason):
    symbol: Symbol


@dataclass(frozen=True)
class SizeAndAngle(Reason):
    """Two equations that give P cos θ and P sin θ."""

    size: Symbol
    angle: Expr
    along: Expr
    across: Expr


@dataclass(frozen=True)
class Stationary(Reason):
    name: Symbol
    form: Expr
    variable: Symbol
    is_least: bool
    slope: Expr  # the factor of the derivative that is zero there
    squared: bool
    peak: Expr | None  # the one sine or cosine in the form, where that is at its greatest
    restated: bool  # the form is not the last result on the page
    by_denominator: bool = False  # nothing else in the form varies, and `slope` is its derivative


@dataclass(frozen=True)
class OwnPeaks(Reason):
    """The greatest of several forms is sought, and all but one of them peak lower."""

    variable: Symbol
    lower: tuple[tuple[Expr, Expr], ...]  # where each of those peaks, and its value there


@dataclass(frozen=True)
class Balanced(Reason):
    """The greater of two values is least where they are equal."""

    name: Symbol
    variable: Symbol
    falling: Expr
    rising: Expr


@dataclass(frozen=True)
class ByLogarithms(Reason):
    power: Expr  # of e
    value: Expr


@dataclass(frozen=True)
class CubicInNumbers(Reason):
    unknown: Symbol
    polynomial: Expr
