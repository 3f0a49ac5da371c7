"""The angles that solve an equation in sines and cosines, each with the way that it is reached."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import pairwise

import sympy
from sympy import Expr, S, Symbol

from tutor.equilibrium.root import FIGURES, Root, as_shown, is_real, solved_as_shown
from tutor.equilibrium.root_reasons import (
    CollectedAngle,
    HalfAngle,
    OneCosine,
)
from tutor.exact.forms import tidy
from tutor.exact.numeric import Real, Undefined, mp
from tutor.exact.numerics import Numerics
from tutor.exact.roots.algebraic import Terms, factors_holding, squared_out
from tutor.exact.roots.angles import (
    angles_with,
    arctan,
    cosine_and_sine_terms,
    half_tangent,
    in_one_function,
    turned_near,
)
from tutor.exact.roots.scan import bisected, sign_runs, value_at

_HALVINGS = 170


def angle_roots(factor: Expr, unknown: Symbol, near: float, numerics: Numerics) -> list[Root]:
    """The roots of a factor in sines and cosines: by one function of the angle if it can be, or else as one cosine."""
    if (squared := squared_out(factor, unknown)) is not None:
        return _angles_by_squaring(factor, squared, unknown, near, numerics)
    terms = cosine_and_sine_terms(factor, unknown, numerics)
    roots = _by_one_function(terms, unknown, numerics)
    if not roots and terms.keys() == {(0, 0), (1, 0), (0, 1)}:
        roots = _by_one_cosine(terms[1, 0], terms[0, 1], numerics.exact(-terms[0, 0]), unknown, numerics)
    real = [root for root in roots if is_real(root.value, numerics)]
    return [replace(root, value=turned_near(root.value, near, numerics)) for root in real]


def _angles_by_squaring(factor: Expr, squared: Expr, unknown: Symbol, near: float, numerics: Numerics) -> list[Root]:
    """The roots of a factor that holds the length of a cable, less any that squaring adds."""
    roots = []
    for root in angle_roots(squared, unknown, near, numerics):
        at = numerics.number(root.value)
        here, beside = (abs(value_at(factor, unknown, angle, numerics)) for angle in (at, at + 0.01))
        if here < 1e-6 * beside:
            how = replace(root.how, squared=True) if isinstance(root.how, CollectedAngle) else root.how
            roots.append(replace(root, how=how))
    return roots


def _by_one_function(terms: Terms, unknown: Symbol, numerics: Numerics) -> list[Root]:
    """The roots, where the equation can be written in the tangent alone, the sine alone or the cosine alone."""
    polynomial = in_one_function(terms, numerics)
    if polynomial is None:
        return []
    function, powers = polynomial
    roots = []
    for value in map(tidy, solved_as_shown(powers, numerics)):
        half = half_tangent(value, numerics) if function == "tan" else None
        how = CollectedAngle(unknown, function, as_shown(powers, numerics), value, half)
        roots += [Root(angle, how) for angle in angles_with(function, value, half)]
    return roots


def _by_one_cosine(a: Expr, b: Expr, c: Expr, unknown: Symbol, numerics: Numerics) -> list[Root]:
    """The roots of a cos θ + b sin θ = c, by writing it as R cos(θ − φ) = c."""
    b, c = numerics.exact(b / a), numerics.exact(c / a)
    size = numerics.root(1 + b**2)
    phase = arctan(tidy(b))
    spread = sympy.acos(tidy(c / size))
    return [Root(phase + sign * spread, OneCosine(unknown, b, c, size, phase, spread, sign)) for sign in (1, -1)]


def by_half_angle(residual: Expr, unknown: Symbol, numerics: Numerics) -> list[Root]:
    """The roots of an equation that holds θ/2 or 45° − θ/2, once it is written in that angle alone."""
    angles = {call.args[0] for call in residual.atoms(sympy.sin, sympy.cos, sympy.tan)}
    halves = [angle for angle in angles if abs(angle.diff(unknown)) == S.Half]
    if len(halves) != 1:
        return []
    (half,), letter = halves, sympy.Dummy("u", real=True)
    whole = (letter - half.subs(unknown, 0)) / half.diff(unknown)
    opened = sympy.expand_trig(residual.xreplace({half: letter}).subs(unknown, sympy.expand(whole)))
    roots = []
    for factor in factors_holding(opened, letter):
        for root in angle_roots(factor, letter, math.pi / 4, numerics):
            if isinstance(root.how, CollectedAngle) and abs(numerics.number(root.value)) <= math.pi / 2 + 1e-9:
                how = HalfAngle(unknown, half, root.how.function, root.how.value, len(angles) > 1)
                roots.append(Root(sympy.expand_mul(whole.xreplace({letter: root.value})), how))
    return roots


def angles_missed(factor: Expr, unknown: Symbol, found: Sequence[Root], numerics: Numerics) -> list[Expr]:
    """The angles, in numbers, at which a factor changes sign and no root has been found."""
    if not any(call.has(unknown) for call in factor.atoms(sympy.sin, sympy.cos)):
        return []
    if any(abs(value_at(factor, unknown, numerics.number(root.value), numerics)) < 1e-9 for root in found):
        return []

    def size(angle: Real) -> Real:
        return numerics.at_sample.moved(unknown, angle)(factor)

    angles = []
    with suppress(Undefined):
        for run, after in pairwise(sign_runs(size, -mp.pi, mp.pi)):
            # Very near the root the factor counts as zero, so take the middle of that stretch.
            low = bisected(partial(_has_sign, size, run.sign), run.last, after.first, _HALVINGS)
            high = bisected(partial(_has_sign, size, after.sign), after.first, low, _HALVINGS)
            angles.append(sympy.Float(mp.nstr((low + high) / 2, FIGURES), FIGURES))
    return angles


def _has_sign(function: Callable[[Real], Real], sign: int, at: Real) -> bool:
    return bool(function(at) * sign > 0)
