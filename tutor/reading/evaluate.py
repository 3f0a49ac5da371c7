"""A tree to its exact value, in the working units and with angles in radians."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from math import prod

import sympy
from sympy import Add, Expr, Mul, Rational, S

from tutor.exact import trig
from tutor.exact.units import FORCE, LENGTH, MASS, UNITS, Units
from tutor.reading.faults import ExpressionError
from tutor.reading.guarded import modest, not_real, not_zero, power, real
from tutor.reading.tree import (
    ANGLE_UNITS,
    EXTREMES,
    HYPERBOLIC,
    INVERSE,
    TRIGONOMETRIC,
    Call,
    Name,
    Negative,
    Number,
    Pi,
    Power,
    Product,
    Quotient,
    Sum,
    Tree,
    Unit,
    children,
    holds,
    names_in,
    written,
)
from tutor.reading.vocabulary import Vocabulary


@dataclass(frozen=True)
class Scope:
    """What each name stands for. Build one and keep it: it indexes the names once."""

    names: Mapping[str, Expr] = field(default_factory=dict)
    units: Units = field(default_factory=Units)  # where one is not declared, the unit typed counts as 1

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.names)


def evaluate(tree: Tree, scope: Scope) -> Expr:
    """The exact value. Raises InputError where that is not real and finite, or is too large to work with."""
    match tree:
        case Number(value):
            return Rational(value.numerator, value.denominator)
        case Name(name):
            return scope.names[name]
        case Unit():
            return Rational(*_size(tree, scope.units).as_integer_ratio())
        case Negative() | Product() | Quotient() if not holds(tree, Sum):
            coefficient, rest = _apart(tree, scope)
            return modest(Rational(coefficient.numerator, coefficient.denominator) * rest)
        case Negative(operand):
            return -evaluate(operand, scope)
        case Sum(terms):
            return Add(*(evaluate(term, scope) for term in terms))
        case Product(factors):
            return modest(Mul(*(evaluate(factor, scope) for factor in factors)))
        case Quotient(top, bottom):
            return modest(evaluate(top, scope) / not_zero(evaluate(bottom, scope), tree))
        case Power(base, exponent):
            return power(evaluate(base, scope), evaluate(exponent, scope), tree)
        case Call():
            return _call(tree, scope)
    return sympy.pi


def _apart(tree: Tree, scope: Scope) -> tuple[Fraction, Expr]:
    """The numbers of a product, and the rest. Answers differ mostly in the first, so sympy remembers the second."""
    match tree:
        case Number(value):
            return value, S.One
        case Negative(operand):
            coefficient, rest = _apart(operand, scope)
            return -coefficient, rest
        case Product(factors):
            coefficients, rests = zip(*(_apart(factor, scope) for factor in factors), strict=True)
            return prod(coefficients, start=Fraction(1)), Mul(*rests)
        case Quotient(top, bottom):
            above, rest_above = _apart(top, scope)
            below, rest_below = _apart(bottom, scope)
            divisor = not_zero(rest_below if below else S.Zero, tree)
            return above / below, rest_above / divisor
    return Fraction(1), evaluate(tree, scope)


def evaluate_angle(tree: Tree, scope: Scope) -> Expr:
    """An angle in radians. A plain number is in degrees, unless the angle holds pi; `180 atan(2)/pi` is in degrees."""
    if _shows(tree, Pi):
        value = evaluate(tree, scope)
        return trig.radians(value) if _divides_by_pi(tree) else value
    if _is_wave_in_degrees(tree, scope):
        return trig.radians(evaluate(tree, scope))
    return _from_degrees(tree, scope)


def _is_wave_in_degrees(tree: Tree, scope: Scope) -> bool:
    """Whether an angle in a running coordinate is in degrees, as in `sin(180 x/L)`, and not as in `sin(2x)`."""
    top = tree.top if isinstance(tree, Quotient) else tree
    factors = top.factors if isinstance(top, Product) else ()
    size = prod(factor.value for factor in factors if isinstance(factor, Number))
    if size < 10 or holds(tree, Call):
        return False
    if not any(_is_coordinate(scope.names[name]) for name in names_in(tree)):
        return False
    if size % 90:
        raise ExpressionError.saying("expression.degrees_or_radians", text=written(tree))
    return True


def _is_coordinate(value: Expr) -> bool:
    """Whether it is a running x, y or z. A declared symbol of that name is positive."""
    return bool(value.is_Symbol and value.name in ("x", "y", "z") and not value.is_positive)


def _divides_by_pi(tree: Tree) -> bool:
    if isinstance(tree, Quotient) and _shows(tree.bottom, Pi):
        return True
    return not isinstance(tree, Call) and any(map(_divides_by_pi, children(tree)))


def _from_degrees(tree: Tree, scope: Scope) -> Expr:
    """An angle in radians, where its plain numbers are degrees and its symbols are angles already."""
    if not _is_angle(tree):
        return trig.radians(evaluate(tree, scope))
    match tree:
        case Sum(terms):
            return Add(*(_from_degrees(term, scope) for term in terms))
        case Call(function, Sum(values)) if function in EXTREMES:
            return _extreme(function, [_from_degrees(value, scope) for value in values])
        case Negative(operand):
            return -_from_degrees(operand, scope)
        case Quotient(top, bottom) if not _is_angle(bottom):
            return _from_degrees(top, scope) / not_zero(evaluate(bottom, scope), tree)
        case Product(factors) if sum(map(_is_angle, factors)) == 1:
            return Mul(*(_from_degrees(part, scope) if _is_angle(part) else evaluate(part, scope) for part in factors))
    return evaluate(tree, scope)


def _is_angle(tree: Tree) -> bool:
    """Whether `tree`, standing where an angle belongs, is already in radians."""
    if isinstance(tree, Call) and tree.function in INVERSE | ANGLE_UNITS | TRIGONOMETRIC:
        return tree.function not in TRIGONOMETRIC
    if isinstance(tree, Quotient):
        return _is_angle(tree.top)  # 180/n is in degrees
    return isinstance(tree, Name) or any(map(_is_angle, children(tree)))


def _shows(tree: Tree, kind: type) -> bool:
    """Whether a node of this kind stands outside every function."""
    return isinstance(tree, kind) or (not isinstance(tree, Call) and any(_shows(part, kind) for part in children(tree)))


def _size(unit: Unit, units: Units) -> Fraction:
    """How many of the working units make this unit."""
    working = {LENGTH: units.length, FORCE: units.force, MASS: units.mass}
    size = Fraction(1)
    for name, exponent in unit.factors:
        dimension, typed = UNITS[name]
        size *= (typed / UNITS[working[dimension] or name][1]) ** exponent
    return size


_OF_AN_ANGLE: dict[str, Callable[[Expr], Expr]] = {"sin": trig.sin, "cos": trig.cos, "tan": trig.tan}
_OF_A_NUMBER: dict[str, Callable[[Expr], Expr]] = {
    "asin": sympy.asin,
    "acos": sympy.acos,
    "atan": sympy.atan,
    "acot": lambda ratio: sympy.atan(1 / ratio) if ratio != 0 else sympy.pi / 2,
    "ln": sympy.log,
    **{name: getattr(sympy, name) for name in HYPERBOLIC},
    "abs": sympy.Abs,
    "rad": lambda angle: angle,
}


def _extreme(function: str, values: list[Expr]) -> Expr:
    return (sympy.Max if function == "max" else sympy.Min)(*values, evaluate=False)


def _call(call: Call, scope: Scope) -> Expr:
    if call.function in EXTREMES:
        return _extreme(call.function, [evaluate(value, scope) for value in children(call.argument)])
    if call.function in TRIGONOMETRIC:
        return real(_trigonometric(call, evaluate_angle(call.argument, scope)), call)
    if call.function == "deg":
        if _shows(call.argument, Pi):  # a degree sign overrules the pi that would otherwise mean radians
            return trig.radians(evaluate(call.argument, scope))
        return _from_degrees(call.argument, scope)
    return _of_a_number(call, evaluate(call.argument, scope))


def _of_a_number(call: Call, argument: Expr) -> Expr:
    if call.function == "sqrt":
        return power(argument, Rational(1, 2), call)
    if call.function == "cbrt":
        return power(argument, Rational(1, 3), call)
    if call.function == "exp":
        return power(sympy.E, argument, call)
    if call.function in ("sinh", "cosh", "tanh"):
        power(sympy.E, argument, call)  # refuses an argument that is too large
    if call.function in ("asin", "acos") and argument.is_number and abs(argument.evalf(30)) > 1 + 1e-15:
        raise not_real(call)
    if call.function == "ln" and argument.is_number and not_zero(argument, call).evalf() < 0:
        raise not_real(call)
    return real(_OF_A_NUMBER[call.function](argument), call)


def _trigonometric(call: Call, angle: Expr) -> Expr:
    if call.function == "cot" and trig.cos(angle) == 0:
        return S.Zero
    if reciprocal := {"cot": "tan", "sec": "cos", "csc": "sin"}.get(call.function):
        return 1 / not_zero(_OF_AN_ANGLE[reciprocal](angle), call)
    return _OF_AN_ANGLE[call.function](angle)


def substituted(value: Expr, values: Mapping[Expr, Expr]) -> Expr:
    """`value` with `values` put in, under the same limits as typed text, and with angles kept in sight."""
    if not value.args or value.free_symbols.isdisjoint(values):
        return values.get(value, value)
    parts = [substituted(part, values) for part in value.args]
    shown = Name(str(value))
    if value.is_Pow or isinstance(value, sympy.exp):
        return power(parts[0] if value.is_Pow else sympy.E, parts[-1], shown)
    return real(modest(_OF_AN_ANGLE.get(type(value).__name__, value.func)(*parts)), shown)
