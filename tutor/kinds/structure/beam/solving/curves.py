"""Functions of x along a beam, kept as a coefficient for each shape (1, x, x², cos(πx/L)) so that adding is quick."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import sympy
from sympy import Add, Dummy, Expr, S

from tutor.exact.effort import within
from tutor.exact.forms import put
from tutor.exact.integrals import primitive, quadrature
from tutor.exact.numeric import Undefined
from tutor.exact.numerics import Numerics
from tutor.problem.loads import SpreadLoad
from tutor.problem.structure import X
from tutor.working.loads import not_integrable, untangled
from tutor.working.worksheet import Worksheet

_MOST_CALLS = 4_000_000


@dataclass(frozen=True)
class Curve:
    terms: Mapping[Expr, Expr] = field(default_factory=dict)

    @staticmethod
    def of(expr: Expr) -> "Curve":
        terms: dict[Expr, Expr] = {}
        if any(map(_is_bracket_power, expr.atoms(sympy.Pow))):
            expr = sympy.powsimp(expr)
        whole = {each: Dummy() for each in expr.atoms(sympy.Pow) if _is_bracket_power(each)}
        for term in Add.make_args(sympy.expand(expr.xreplace(whole)).xreplace({v: k for k, v in whole.items()})):
            coefficient, shape = term.as_independent(X, as_Add=False)
            shape = sympy.powsimp(shape) if shape.is_Mul else shape
            terms[shape if term else S.One] = terms.get(shape, S.Zero) + coefficient
        return Curve(terms)

    @staticmethod
    def line(at: Expr, value: Expr, slope: Expr = S.Zero) -> "Curve":
        return Curve({S.One: value - slope * at, X: slope})

    @staticmethod
    def sum(curves: Iterable["Curve"], numerics: Numerics) -> "Curve":
        parts: dict[Expr, list[Expr]] = {}
        for curve in curves:
            for shape, coefficient in curve.terms.items():
                parts.setdefault(shape, []).append(coefficient)
        return Curve({shape: total for shape, each in parts.items() if (total := numerics.exact(Add(*each))) != 0})

    def __mul__(self, factor: Expr | int) -> "Curve":
        return Curve({shape: coefficient * factor for shape, coefficient in self.terms.items()})

    @property
    def expr(self) -> Expr:
        return Add(*(coefficient * shape for shape, coefficient in self.terms.items()))

    @property
    def degree(self) -> int | None:
        """None unless it is a polynomial."""
        highest = 0
        for shape in self.terms.keys() - {S.One}:
            base, power = shape.as_base_exp()
            if base != X or not shape.is_polynomial(X):
                return None
            highest = max(highest, int(power))
        return highest

    def at(self, x: Expr, numerics: Numerics) -> Expr:
        value = untangled(Add(*(factor * put(shape, {X: x}) for shape, factor in self.terms.items())))
        # Only when taken apart do ln 2L − ln L and Lⁿ⁺¹/Lⁿ come to anything simple.
        tangled = any(shape.is_Pow and not shape.exp.is_number for shape in self.terms)
        return numerics.exact(value.expand().expand() if tangled or value.has(sympy.log) else value)

    def slope(self, numerics: Numerics) -> "Curve":
        if self.degree is None:
            return Curve.sum((Curve.of(shape.diff(X)) * factor for shape, factor in self.terms.items()), numerics)
        powers = ((shape.as_base_exp()[1], factor) for shape, factor in self.terms.items() if shape != 1)
        return Curve({X ** (n - 1): n * factor for n, factor in powers})


def _is_bracket_power(power: Expr) -> bool:
    """Such as (x − a)ⁿ⁺¹, whose sign would be lost in multiplying out, or a power of √(x − a), which would not read."""
    return bool(power.base.is_Add and power.base.has(X) and not power.exp.is_Integer)


def load_curves(load: SpreadLoad, start: Expr, end: Expr, forward: bool, sheet: Worksheet) -> tuple[Curve, Curve]:
    """The load's intensity integrated once and twice from its left end. `start` is where it starts as written."""
    numerics = sheet.numerics
    span = end - start if forward else start - end
    if isinstance(load.intensity, tuple):
        first, last = load.intensity  # a linear load is always held from left to right
        return _linear_load_curves(first, numerics.exact((last - first) / span), start, numerics)
    s = Dummy(positive=True)  # the distance from where the load starts as written
    force = _integral_to(put(load.intensity, {X: s}), s, span, numerics)
    moment = None if force is None else _integral_to(force, s, span, numerics)
    if force is None or moment is None:
        raise not_integrable(load, "gives no shear force and bending moment in closed form", sheet)
    force, moment = untangled(force), untangled(moment)
    if not forward:
        total = untangled(put(force, {s: span}))
        force, moment = total - force, total * (span - s) - untangled(put(moment, {s: span})) + moment
    once, twice = (Curve.of(put(each, {s: X - start if forward else start - X})) for each in (force, moment))
    return once, twice


def _linear_load_curves(first: Expr, gradient: Expr, start: Expr, numerics: Numerics) -> tuple[Curve, Curve]:
    """The intensity first + gradient × (x − start), integrated once and twice."""
    run = X - start
    half_square = Curve.of(run**2 / 2)
    once, twice = [Curve.of(run) * first], [half_square * first]
    if gradient != 0:
        once.append(half_square * gradient)
        twice.append(Curve.of(run**3 / 6) * gradient)
    return Curve.sum(once, numerics), Curve.sum(twice, numerics)


def _integral_to(integrand: Expr, s: Dummy, span: Expr, numerics: Numerics) -> Expr | None:
    """The integral from 0 to s; unless it is of powers of s, checked by quadrature."""
    if (found := primitive(integrand, s)) is not None:
        return found
    t = Dummy(positive=True)
    try:
        found = within(_MOST_CALLS, lambda: sympy.integrate(sympy.expand(integrand.xreplace({s: t})), (t, 0, s)))
        if found is None or found.has(sympy.Integral, sympy.Piecewise, sympy.I):
            return None
        for reach in (span * sympy.Rational(3, 7), span * sympy.Rational(10, 11)):
            estimate = quadrature(integrand, s, S.Zero, reach, numerics)
            if abs(numerics.at_sample(put(found, {s: reach})) - estimate) > 1e-8 * abs(estimate) + 1e-18:
                return None
    except (Undefined, NotImplementedError, TypeError, ValueError):
        return None
    return found
