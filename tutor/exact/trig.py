"""Sines and cosines that keep an angle such as 15° or 36° in sight, where sympy would write nested roots."""

from functools import lru_cache

import sympy
from sympy import Expr, Rational, pi

_WRITTEN_AS_ROOTS = (0, 30, 45, 60, 90)
_DEGREES_IN_A_RADIAN = 180 / pi


def radians(angle_in_degrees: Expr | int) -> Expr:
    return angle_in_degrees * pi / 180


def degrees(angle: Expr) -> Expr:
    return sympy.expand_mul(angle * 180 / pi)


def sin(angle: Expr) -> Expr:
    return _in_first_quadrant(sympy.sin, angle)


def cos(angle: Expr) -> Expr:
    return _in_first_quadrant(sympy.cos, angle)


def tan(angle: Expr) -> Expr:
    return _in_first_quadrant(sympy.tan, angle)


@lru_cache(maxsize=1024, typed=True)
def _in_first_quadrant(function: type[Expr], angle: Expr) -> Expr:
    turn = angle * _DEGREES_IN_A_RADIAN
    if not isinstance(turn, Rational):
        return _as_typed(function, angle)
    turn %= 360
    acute = min(turn % 180, 180 - turn % 180)
    if acute in _WRITTEN_AS_ROOTS:
        return function(angle)
    rising, rightward = turn < 180, not 90 < turn < 270
    positive = {sympy.sin: rising, sympy.cos: rightward, sympy.tan: rising == rightward}[function]
    value = function(radians(acute), evaluate=False)
    return value if positive else -value


def _as_typed(function: type[Expr], angle: Expr) -> Expr:
    """sin(θ − 30°), which sympy would turn into −cos(θ + 60°)."""
    fixed, varying = angle.as_independent(*angle.free_symbols, as_Add=True)
    quarters = 2 * fixed / pi
    is_small_shift = varying != 0 and quarters.is_Rational and 0 < abs(quarters) < 1
    return function(angle, evaluate=not is_small_shift)
