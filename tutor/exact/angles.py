"""Sizes and angles that follow from components, exact but cheap where they hold the likes of sin 70°."""

from collections.abc import Callable

import sympy
from sympy import Expr, S

from tutor.exact.directions import Direction, round_angle
from tutor.exact.forms import length_of, tidy
from tutor.exact.numerics import Numerics

_LONGEST_TO_EXPAND = 150


def is_only_for_decimals(value: Expr) -> bool:
    """Whether it is a number that no algebra would make readable, so that none is spent on it."""
    if not value.is_number:
        return False
    roots = {each for each in value.atoms(sympy.Pow) if not each.exp.is_Integer}
    return bool(value.has(sympy.Function, sympy.Float)) or len(roots) > 2 or any(not r.base.is_Rational for r in roots)


def settled(value: Expr, numerics: Numerics) -> Expr:
    """The value as the working keeps it: reduced, unless it will only ever be shown as a decimal."""
    if not is_only_for_decimals(value):
        return numerics.exact(value)
    return S.Zero if numerics.is_zero(value) else value


def sign_of(value: Expr, numerics: Numerics) -> int:
    """As `Numerics.sign`, without any algebra on a number."""
    return numerics.likely_sign(value) if value.is_number else numerics.sign(value)


def size_from_square(square: Expr, numerics: Numerics) -> Expr:
    """The root of a sum of squares, which is multiplied out only where that shortens it."""
    if numerics.is_zero(square):
        return S.Zero
    if is_only_for_decimals(square) or length_of(square) > _LONGEST_TO_EXPAND:
        return sympy.Pow(square, S.Half, evaluate=False)
    if square.is_number or length_of(tidy(square)) <= length_of(square):
        return numerics.root(square)
    return sympy.sqrt(sympy.factor_terms(square))


def exact_angle(inverse: Callable[..., Expr], ratio: Expr, numerics: Numerics) -> Expr:
    """The angle with this sine, cosine or tangent; `inverse` is asin, acos or atan. One in round degrees is seen."""
    ratio = settled(ratio, numerics)
    if not ratio.is_number:
        return _undone(inverse, tidy(ratio), numerics) or inverse(_without_minus(tidy(ratio)), evaluate=False)
    angle = inverse(ratio, evaluate=False)
    in_degrees = round_angle(numerics.generic(angle))
    return angle if in_degrees is None else in_degrees


def _undone(inverse: Callable[..., Expr], ratio: Expr, numerics: Numerics) -> Expr | None:
    """α for arctan(tan α), and 90° − α for arctan(1/tan α), where α is taken as acute; else None."""
    for tangent in (ratio, 1 / ratio):
        if inverse is sympy.atan and tangent.func is sympy.tan and 0 < numerics.number(2 * tangent.args[0] / S.Pi) < 1:
            angle = tangent.args[0]
            numerics.sign(sympy.cos(angle))
            return angle if tangent == ratio else S.Pi / 2 - angle
    return None


def _without_minus(product: Expr) -> Expr:
    """(2 − a)/b, not −(a − 2)/b."""
    total = next((factor for factor in product.args if factor.is_Add), None) if product.is_Mul else None
    if total is None or not product.as_coeff_Mul()[0].is_negative:
        return product
    return (-product / total) * -total


def heading_parts(direction: Direction) -> tuple[Expr, int]:
    """The angle from +x of the axis from which its acute angle is measured, and 1 or −1 as it turns from there."""
    arrow = direction.arrow
    if not direction.slanted:
        quarter = {1: 0, 1j: 1, -1: 2, -1j: 3}[arrow]
        return quarter * S.Pi / 2, 0
    turn = 1 if arrow.real * arrow.imag > 0 else -1
    if direction.from_vertical and direction.angle is not None:
        return (S.Pi / 2 if arrow.imag > 0 else 3 * S.Pi / 2), -turn
    if arrow.real < 0:
        return S.Pi, turn
    return (S.Zero if turn > 0 else 2 * S.Pi), turn


def heading_of(direction: Direction) -> Expr:
    """Its angle from +x. That of a slope is an arctangent."""
    start, turn = heading_parts(direction)
    if direction.angle is None and direction.slope:
        return start + turn * sympy.atan(direction.slope[1] / direction.slope[0])
    return start + turn * (direction.angle or S.Zero)


def acute_angle_between(one: Direction, other: Direction, numerics: Numerics) -> Expr | None:
    """Between two slanted lines, if each is given by an angle: β, for lines at α and at α + β."""
    if one.angle is None or other.angle is None:
        return None
    turn = heading_of(one) - heading_of(other)
    turn -= S.Pi * round(numerics.number(turn / S.Pi))
    return sympy.expand(turn * numerics.likely_sign(turn))
