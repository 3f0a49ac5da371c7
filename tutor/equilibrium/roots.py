"""The closed form of a root that is already known in numbers, with the reason that tells how it is reached."""

from collections.abc import Sequence
from dataclasses import replace

import sympy
from sympy import Expr, Mul, Symbol

from tutor.equilibrium.angle_roots import angle_roots, angles_missed, by_half_angle
from tutor.equilibrium.root import FIGURES, Root, as_shown, is_real, solved_as_shown
from tutor.equilibrium.root_reasons import (
    ByLogarithms,
    CollectedAngle,
    CollectedPowers,
    CubicInNumbers,
    NoClosedForm,
    PlainPower,
)
from tutor.exact.forms import tidy
from tutor.exact.numerics import Numerics
from tutor.exact.roots.algebraic import factors_holding, parts_about_root, powers_of, shifted_power, squared_out
from tutor.exact.roots.angles import (
    cosine_and_sine_terms,
    in_one_function,
    turned_near,
)
from tutor.exact.roots.scan import value_at


def root_near(residual: Expr, unknown: Symbol, near: float, numerics: Numerics) -> Root:
    """The root of residual = 0 that has this value at the sample; that number itself if it has no closed form."""
    found = nearest_root(residual, unknown, near, numerics)
    if found and is_at(found, near, numerics):
        return with_collecting_shown(found, residual, unknown, numerics)
    factors = factors_holding(residual, unknown)
    factor = min(factors, key=lambda each: abs(value_at(each, unknown, near, numerics)), default=residual)
    left, here, right = (abs(value_at(factor, unknown, near * scale, numerics)) for scale in (0.999, 1, 1.001))
    if here > 1e-3 * min(left, right):
        raise ArithmeticError(f"{residual} = 0 does not hold at the limit {near}")
    symbols = tuple(sorted(factor.free_symbols - {unknown}, key=str))
    return Root(sympy.Float(near, 12), NoClosedForm(unknown, symbols), approximate=True)


def is_at(root: Root, near: float, numerics: Numerics) -> bool:
    """Whether the root has, at the sample, a value that was found in numbers."""
    return abs(numerics.number(root.value) - near) <= 1e-6 * abs(near) + 1e-9


def with_collecting_shown(root: Root, residual: Expr, unknown: Symbol, numerics: Numerics) -> Root:
    """The root, with a reason that shows fractions cleared and a quadratic collected. Factoring does both unseen."""
    if isinstance(root.how, CollectedAngle):
        return replace(root, how=_with_both_factors(root.how, residual, numerics))
    if root.how is not None and not isinstance(root.how, CollectedPowers):
        return root
    cleared = _denominator(residual, unknown, root, numerics)
    if root.how is not None:
        return replace(root, how=replace(root.how, cleared=cleared))
    factors = list(factors_holding(residual, unknown))
    powers = powers_of(Mul(*factors), unknown, numerics)
    degree = len(powers) - 1
    if not (degree == 2 or (degree == 1 and cleared)):
        return root
    values = []
    for factor in factors:
        values += [each.value for each in _algebraic(factor, unknown, numerics)]
    values.sort(key=numerics.number)
    how = CollectedPowers(unknown, as_shown(powers, numerics), tuple(values), squared=False, cleared=cleared)
    others = [value for value in values if value != root.value]
    return Root(root.value, how, others[0] if others else None)


def _with_both_factors(how: CollectedAngle, residual: Expr, numerics: Numerics) -> CollectedAngle:
    """With the whole quadratic in the tangent, where the root is that of one of its two factors."""
    factors = list(factors_holding(residual, how.unknown))
    if len(factors) != 2 or how.function != "tan":
        return how
    whole = in_one_function(cosine_and_sine_terms(Mul(*factors), how.unknown, numerics), numerics)
    if whole is None or whole[0] != "tan" or len(whole[1]) != 3 or whole[1][0] == 0:
        return how
    return replace(how, powers=as_shown(whole[1], numerics))


def _denominator(residual: Expr, unknown: Symbol, root: Root, numerics: Numerics) -> Expr | None:
    """The part of the denominator that holds the unknown, if any, with the sign that makes it positive at the root."""
    factors = Mul.make_args(tidy(residual))
    below = [factor for factor in factors if factor.has(unknown) and factor.as_base_exp()[1].is_negative]
    if not below:
        return None
    denominator = 1 / Mul(*below)
    is_negative = value_at(denominator, unknown, numerics.number(root.value), numerics) < 0
    return -denominator if is_negative else denominator


def nearest_root(residual: Expr, unknown: Symbol, near: float, numerics: Numerics) -> Root | None:
    """Of the roots in closed form, the one nearest to a number."""
    roots = real_roots(residual, unknown, near, numerics)
    return roots[0] if roots else None


def real_roots(residual: Expr, unknown: Symbol, near: float, numerics: Numerics) -> list[Root]:
    """The roots that have a closed form, the nearest to a number first. Angles are within half a turn of it."""
    found = by_half_angle(residual, unknown, numerics)
    for factor in () if found else factors_holding(residual, unknown):
        is_angle = any(call.has(unknown) for call in factor.atoms(sympy.sin, sympy.cos))
        found += angle_roots(factor, unknown, near, numerics) if is_angle else _algebraic(factor, unknown, numerics)
    found += _by_logarithms(residual, unknown, numerics)
    real = [root for root in found if is_real(root.value, numerics)]
    return sorted(real, key=lambda root: round(abs(numerics.number(root.value) - near), 9))


def roots_with_cubics(residual: Expr, unknown: Symbol, near: float, numerics: Numerics) -> list[Root]:
    """The roots in closed form, and any others that plain numbers give, the nearest to a number first.

    None at all if a factor in symbols has angles that cannot be written down: those left would be the trivial ones.
    """
    found = real_roots(residual, unknown, near, numerics)
    for factor in factors_holding(residual, unknown):
        missed = angles_missed(factor, unknown, found, numerics)
        if missed and factor.free_symbols != {unknown}:
            return []
        found += [
            Root(turned_near(each, near, numerics), NoClosedForm(unknown, ()), approximate=True) for each in missed
        ]
        if factor.free_symbols != {unknown} or not factor.is_polynomial(unknown):
            continue
        powers = powers_of(factor, unknown, numerics)
        if len(powers) in (4, 5) and any(powers[1:-1]):
            polynomial = sympy.Poly([power / powers[-1] for power in reversed(powers)], unknown)
            how = CubicInNumbers(unknown, polynomial.as_expr())
            values = polynomial.nroots(n=FIGURES, maxsteps=500)
            found += [Root(value, how, approximate=True) for value in values if value.is_real]
    return sorted(found, key=lambda root: round(abs(numerics.number(root.value) - near), 9))


def _by_logarithms(residual: Expr, unknown: Symbol, numerics: Numerics) -> list[Root]:
    """The root, where the unknown stands only in one power of e, and both that and the equation are linear."""
    powers = [power for power in residual.atoms(sympy.exp) if power.has(unknown)]
    if len(powers) != 1:
        return []
    (power,), stand_in = powers, sympy.Dummy()
    linear, exponent = residual.xreplace({power: stand_in}), power.args[0]
    if linear.has(unknown) or linear.diff(stand_in).has(stand_in) or exponent.diff(unknown).has(unknown):
        return []
    value = numerics.exact(-linear.subs(stand_in, 0) / linear.diff(stand_in))
    root = (sympy.log(value) - exponent.subs(unknown, 0)) / exponent.diff(unknown)
    return [Root(root, ByLogarithms(power, value))]


def _sides_of_squaring(factor: Expr, unknown: Symbol, numerics: Numerics) -> tuple[tuple[Expr, Expr], ...]:
    """a = b√r and its square, where they are in numbers and so short enough to print; otherwise nothing."""
    parts = parts_about_root(factor, unknown)
    if parts is None or factor.free_symbols != {unknown}:
        return ()
    rest, times, under = parts
    if rest == 0 or not times.is_Rational or not all(part.is_polynomial(unknown) for part in (rest, under)):
        return ()
    left, times = -numerics.likely_sign(times) * rest, abs(times)
    return (left, times * sympy.sqrt(under)), (sympy.expand(left**2), sympy.expand(times**2 * under))


def _algebraic(factor: Expr, unknown: Symbol, numerics: Numerics) -> list[Root]:
    """The roots of a factor that is a line or a quadratic, or becomes one when a square root is squared out."""
    squared = squared_out(factor, unknown)
    powers = powers_of(factor if squared is None else squared, unknown, numerics)
    if shifted := shifted_power(powers):
        return _of_plain_power(powers, shifted, unknown, numerics)
    values = solved_as_shown(powers, numerics)
    needs_no_words = len(powers) < 3 and squared is None
    if needs_no_words or not values:
        return [Root(value) for value in values]
    sides = _sides_of_squaring(factor, unknown, numerics)
    how = CollectedPowers(unknown, as_shown(powers, numerics), tuple(values), squared=squared is not None, sides=sides)
    roots = []
    for value, other in zip(values, reversed(values), strict=True):
        roots.append(Root(value, how, None if other == value else other))
    return roots


def _of_plain_power(
    powers: Sequence[Expr], shifted: tuple[Expr, Expr], unknown: Symbol, numerics: Numerics
) -> list[Root]:
    """The real roots of a + b(x − c)ⁿ, where `shifted` is a and c."""
    constant, centre = shifted
    degree, value = len(powers) - 1, tidy(numerics.exact(-constant / powers[-1]))
    sign = numerics.sign(value)
    size = sympy.root(sign * value, degree)
    is_turned = numerics.number(centre) > 0  # a thickness is taken from a size: (50 − t)⁴
    if is_turned:
        how = PlainPower(unknown, degree, (-1) ** degree * value, base=centre - unknown)
    else:
        how = PlainPower(unknown, degree, value, base=unknown - centre if centre != 0 else None)
    if degree % 2:
        return [Root(centre + sign * size, how)]
    high, low = centre + size, centre - size
    return [Root(high, how, low), Root(low, how, high)] if sign > 0 else []
