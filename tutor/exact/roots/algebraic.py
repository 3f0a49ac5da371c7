"""The roots of polynomials, in closed form. A list of `powers` holds the coefficients from the constant upward."""

from collections.abc import Iterator, Sequence

import sympy
from sympy import Add, Dummy, Expr, Mul, S, Symbol

from tutor.exact.effort import within
from tutor.exact.forms import length_of, put, reduced, tidy
from tutor.exact.numerics import Numerics

Terms = dict[tuple[int, ...], Expr]  # each coefficient, by the powers of the variables

_RADICAL = Dummy("r")
_LONGEST = 1500
_MOST_CALLS = 400_000


def factors_holding(expr: Expr, unknown: Symbol) -> Iterator[Expr]:
    """The factors of the numerator that hold the unknown. A tangent is zero where its sine is, and is given as that."""
    for factor in Mul.make_args(tidy(expr)):
        base, power = factor.as_base_exp()
        if base.has(unknown) and power.is_positive:
            yield sympy.sin(*base.args) if base.func is sympy.tan else base
        elif base.has(unknown) and base.func is sympy.tan:  # below the line, it puts its cosine above
            yield sympy.cos(*base.args)


def coefficients(expr: Expr, *variables: Symbol) -> Terms | None:
    """The terms of a polynomial in the variables; None if it is not one, or is too long to multiply out."""
    if len(variables) == 1 and (line := _as_line(expr, variables[0])):
        return line
    if length_of(expr) >= _LONGEST:
        return None
    # Sines and roots are hidden from sympy, which would take long over them and rewrite them.
    masks = {}
    for part in expr.atoms(sympy.Function, sympy.Pow):
        is_whole_power = part.is_Pow and part.exp.is_Integer
        if not part.has(*variables) and not is_whole_power:
            masks[part] = Dummy()
    polynomial = expr.xreplace(masks).as_poly(*variables)
    if polynomial is None:
        return None
    unmasked = {mask: part for part, mask in masks.items()}
    return {powers: put(value, unmasked) for powers, value in polynomial.terms()}


def _as_line(expr: Expr, variable: Symbol) -> Terms | None:
    """The terms of a + bx, as most equations are, read off without the cost of building a polynomial."""
    slopes, constants = [], []
    for term in Add.make_args(expr):
        if not term.has(variable):
            constants.append(term)
        elif variable in Mul.make_args(term) and not (term / variable).has(variable):
            slopes.append(term / variable)
        else:
            return None
    terms: Terms = {(1,): reduced(Add(*slopes)), (0,): reduced(Add(*constants))}
    return {power: value for power, value in terms.items() if value != 0}


def nonzero_terms(expr: Expr, variables: Sequence[Symbol], numerics: Numerics) -> Terms:
    """The terms of a polynomial, reduced, without those that come to zero. Empty if it is not a polynomial."""
    terms = coefficients(expr, *variables) or {}
    exact = {powers: numerics.exact(value) for powers, value in terms.items()}
    return {powers: value for powers, value in exact.items() if value != 0}


def powers_of(expr: Expr, unknown: Symbol, numerics: Numerics) -> list[Expr]:
    """The coefficients of a polynomial, from the constant upward. Empty if it is not a polynomial."""
    terms = nonzero_terms(expr, [unknown], numerics)
    degree = max((power for (power,) in terms), default=-1)
    return [terms.get((power,), S.Zero) for power in range(degree + 1)]


def shifted_power(powers: Sequence[Expr]) -> tuple[Expr, Expr] | None:
    """The a and the c for which a polynomial of degree 3 or more is a + b(x − c)ⁿ; None if there are none."""
    degree = len(powers) - 1
    if degree < 3:
        return None
    centre = reduced(-powers[-2] / (degree * powers[-1]))
    of_power = [powers[-1] * sympy.binomial(degree, k) * (-centre) ** (degree - k) for k in range(degree)]
    constant, *others = (reduced(own - other) for own, other in zip(powers[:-1], of_power, strict=True))
    return None if any(others) else (constant, centre)


def squared_out(expr: Expr, unknown: Symbol) -> Expr | None:
    """a² − b²r for a + b√r, where that is the one square root with the unknown under it. Squaring may add roots."""
    parts = parts_about_root(expr, unknown)
    if parts is None:
        return None
    rest, factor, under = parts
    return rest**2 - factor**2 * under


def parts_about_root(expr: Expr, unknown: Symbol) -> tuple[Expr, Expr, Expr] | None:
    """a, b and r of a + b√r, where that is the one square root with the unknown under it."""
    radicals = [power for power in expr.atoms(sympy.Pow) if power.exp == S.Half and power.has(unknown)]
    if len(radicals) != 1:
        return None
    terms = coefficients(expr.xreplace({radicals[0]: _RADICAL}), _RADICAL)
    if not terms:
        return None
    return terms.get((0,), S.Zero), terms.get((1,), S.Zero), radicals[0].base


def low_degree_roots(powers: Sequence[Expr], numerics: Numerics) -> list[Expr]:
    """The real roots of a line or a quadratic, not yet reduced; none for any other degree.

    A quadratic gives two, even if they are equal. The smaller is first where the square's coefficient is positive.
    """
    if len(powers) == 2:
        return [-powers[0] / powers[1]]
    if len(powers) != 3:
        return []
    c, b, a = powers
    discriminant = numerics.exact(b**2 - 4 * a * c)
    if numerics.number(discriminant) < 0:
        return []
    spread = numerics.root(discriminant) if discriminant != 0 else S.Zero
    return [(-b - spread) / (2 * a), (-b + spread) / (2 * a)]


def candidate_roots(powers: Sequence[Expr], numerics: Numerics) -> list[Expr]:
    """The real roots of a line or a quadratic, for a caller that picks one by its value: so nothing is assumed."""
    if len(powers) != 3:
        return low_degree_roots(powers, numerics)
    c, b, a = powers
    roots = low_degree_roots([c / a, numerics.exact(b / a), S.One], numerics.aside())
    return [root.replace(_is_root_of_product, lambda power: power.base.expand() ** power.exp) for root in roots]


def _is_root_of_product(expr: Expr) -> bool:
    return bool(expr.is_Pow and expr.base.is_Mul)


def candidates_by_factoring(polynomial: Expr, x: Symbol, numerics: Numerics) -> Iterator[Expr]:
    """Roots of those factors that are lines, quadratics, quadratics in x², or a + bxⁿ. Some may not be real."""
    factored = within(_MOST_CALLS, lambda: sympy.factor_list(sympy.numer(sympy.together(polynomial)), x))
    if factored is None:
        return
    for factor, _ in factored[1]:
        terms = {power: value for (power,), value in (coefficients(factor, x) or {}).items()}
        degree = max(terms, default=0)
        powers = [terms.get(power, S.Zero) for power in range(degree + 1)]
        if degree <= 2:
            yield from candidate_roots(powers, numerics)
        elif terms.keys() <= {0, 2, 4}:
            yield from map(sympy.sqrt, candidate_roots(powers[::2], numerics))
        elif terms.keys() == {0, degree}:
            yield sympy.root(-terms[0] / terms[degree], degree)


def candidates_by_search(expr: Expr, x: Symbol) -> list[Expr]:
    """What a short search by sympy offers as roots of an expression that is no polynomial. They are not checked."""
    try:
        return within(_MOST_CALLS, lambda: sympy.solve(expr, x, check=False, simplify=False)) or []
    except NotImplementedError:
        return []
