"""Arithmetic on typed values that refuses what is not real, not finite or too large. `tree` is for the message."""

import sympy
from sympy import Add, Expr, Rational, S

from tutor.errors import InputError
from tutor.reading import limits
from tutor.reading.faults import ExpressionError
from tutor.reading.tree import Call, Tree, written


def power(base: Expr, exponent: Expr, tree: Tree) -> Expr:
    """The real value of base^exponent. The exponent is tested first, since a vast power would never be finished."""
    if _is_tower(exponent) or not _is_modest_exponent(base, exponent):
        raise _too_large()
    if exponent.is_negative:
        not_zero(base, tree)
    if not exponent.is_Integer and _is_negative(base):
        is_odd_root = exponent.is_Rational and exponent.q % 2 == 1
        if not is_odd_root:
            raise not_real(tree)
        return (-1) ** exponent.p * power(-base, exponent, tree)
    value = modest(base**exponent)
    if _degree(value) > limits.POWER:
        raise _too_large()
    if exponent.is_number and base.has(Add) and abs(exponent.evalf()) > limits.POWER_OF_A_SUM:
        raise _too_large()
    return real(value, tree)


def _is_negative(value: Expr) -> bool:
    if value.is_number:
        return bool(value.evalf() < -1e-100)
    return bool(value.is_negative)


def _is_modest_exponent(base: Expr, exponent: Expr) -> bool:
    """Whether the numbers in the exponent are within the limits.

    A power of e is allowed more: it is never multiplied out, and the 200 of `exp(-x/200)` is a length, not a root.
    """
    if exponent.is_number and abs(exponent.evalf()) > limits.POWER:
        return False
    if base == sympy.E and (exponent.is_Rational or not exponent.is_number) and not exponent.has(sympy.log):
        return all(max(abs(number.p), number.q) <= limits.IN_EXPONENT for number in exponent.atoms(Rational))
    if exponent.is_number:
        return not exponent.is_Rational or exponent.q <= limits.ROOT
    return all(abs(number) <= limits.POWER and number.q <= limits.IN_EXPONENT for number in exponent.atoms(Rational))


def _is_tower(exponent: Expr) -> bool:
    """Whether the exponent holds a high power itself, or a power with a symbol in its own exponent."""
    if _degree(exponent) > limits.POWER_OF_A_SUM:
        return True
    return any(not inner.exp.is_number for inner in exponent.atoms(sympy.Pow, sympy.exp))


def _degree(value: Expr) -> float:
    """The largest power to which anything in `value` is raised, counting powers of powers."""
    if value.is_Pow or isinstance(value, sympy.exp):
        return _degree(value.base) * (abs(float(value.exp)) if value.exp.is_number else 1)
    return max((_degree(part) for part in value.args), default=1)


def modest(value: Expr) -> Expr:
    """The value, unless its coefficient has too many digits."""
    coefficient = value.as_coeff_Mul()[0]
    if coefficient.is_Rational and max(abs(coefficient.p), coefficient.q).bit_length() > limits.RESULT_BITS:
        raise _too_large()
    return value


def not_zero(value: Expr, tree: Tree) -> Expr:
    # A sum such as sin²20° + cos²20° − 1 is zero without showing it.
    """The value, unless it is zero."""
    if value == 0 or (value.is_number and value.has(Add) and abs(value.evalf(20)) < 1e-100):
        raise ExpressionError.saying("expression.no_value", text=written(tree), is_function=isinstance(tree, Call))
    return value


def real(value: Expr, tree: Tree) -> Expr:
    """The value, unless it is infinite or imaginary."""
    if value.has(S.ComplexInfinity, S.NaN, S.Infinity, S.NegativeInfinity):
        raise ExpressionError.saying("expression.infinite", text=written(tree))
    if value.has(S.ImaginaryUnit):
        raise not_real(tree)
    return value


def not_real(tree: Tree) -> InputError:
    return ExpressionError.saying("expression.not_real", text=written(tree))


def _too_large() -> InputError:
    return ExpressionError.saying("expression.too_large")
