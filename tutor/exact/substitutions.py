"""Integrals of the roots that arcs of parabolas, circles and ellipses bring, which sympy finds slowly or not at all."""

from math import lcm

from sympy import Add, Dummy, Expr, Mul, Poly, Pow, S, Symbol, asin, expand, log, sqrt

from tutor.exact.forms import put

_NEW, _ROOT = Dummy("s"), Dummy("t", positive=True)


def by_substitution(term: Expr, x: Symbol) -> Expr | None:
    """An antiderivative of a polynomial times one root of a linear or quadratic expression, in x or in a root of x."""
    found = _of_one_root(term, x)
    order = lcm(*(power.exp.q for power in term.atoms(Pow) if power.base == x and power.exp.is_Rational))
    if found is not None or order == 1:
        return found
    found = _of_one_root(order * _ROOT ** (order - 1) * put(term, {x: _ROOT**order}), _ROOT)
    return None if found is None else put(found, {_ROOT: x ** (S.One / order)})


def _of_one_root(term: Expr, x: Symbol) -> Expr | None:
    """An antiderivative of a polynomial times one root, in x itself; None for any other term."""
    roots = [factor for factor in Mul.make_args(term) if _is_root_in(factor, x)]
    rest = term / Mul(*roots)
    if len(roots) == 2 and all((root.exp - S.Half).is_Integer for root in roots):  # √x √(2 − x) is one arc
        rest *= Mul(*(root.base ** (root.exp - S.Half) for root in roots))
        roots = [sqrt(expand(roots[0].base * roots[1].base))]
    if len(roots) != 1 or not _is_integrable_root(roots[0], x) or not rest.is_polynomial(x):
        return None
    (root,) = roots
    if Poly(root.base, x).degree() == 1:
        return _under_parabola(rest, root, x)
    return _under_arc(rest, root, x) or _under_hyperbola(rest, root, x)


def _is_root_in(factor: Expr, x: Symbol) -> bool:
    return bool(factor.is_Pow and factor.base.has(x) and not factor.exp.is_Integer)


def _is_integrable_root(root: Expr, x: Symbol) -> bool:
    """Whether it is a polynomial to a fixed power above −1, so that its integral is finite where it is zero."""
    if not root.is_Pow or root.exp.has(x):
        return False
    return bool(root.base.is_polynomial(x) and (root.exp + 1).is_positive)


def _under_parabola(polynomial: Expr, root: Expr, x: Symbol) -> Expr:
    """The antiderivative for a root of a linear expression, by taking that expression as the variable."""
    slope, constant = Poly(root.base, x).all_coeffs()
    powers = [(c, n + root.exp + 1) for (n,), c in Poly(put(polynomial, {x: (_NEW - constant) / slope}), _NEW).terms()]
    return Add(*(c * root.base**n / (n * slope) for c, n in powers))


def _under_arc(polynomial: Expr, root: Expr, x: Symbol) -> Expr | None:
    """The antiderivative for an odd power of √(a + bx − cx²), by putting x = middle + reach × sine."""
    quadratic = Poly(root.base, x)
    if quadratic.degree() != 2 or not quadratic.LC().is_negative or not (2 * root.exp).is_Integer:
        return None
    second, first, constant = quadratic.all_coeffs()
    middle = -first / (2 * second)
    reach = sqrt(expand(middle**2 - constant / second))
    peak = -second * reach**2
    top = Poly(put(polynomial, {x: middle + reach * _NEW}) * (1 - _NEW**2) ** (root.exp + S.Half), _NEW)
    sine, scale = (x - middle) / reach, peak**root.exp * reach
    parts = [(scale * c, *_power_over_cosine(n, sine)) for (n,), c in top.terms()]
    of_angle, of_root = Add(*(c * a for c, a, _ in parts)), Add(*(c * b / sqrt(peak) for c, _, b in parts))
    return of_angle * asin(sine) + expand(of_root).factor() * sqrt(root.base)


def _power_over_cosine(n: int, sine: Expr) -> tuple[Expr, Expr]:
    """∫ sⁿ/√(1 − s²) ds by its reduction formula: the factors of arcsin s and of √(1 − s²)."""
    if n == 0:
        return S.One, S.Zero
    of_angle, of_root = _power_over_cosine(n - 2, sine) if n > 1 else (S.Zero, S.Zero)
    return (n - 1) * of_angle / n, ((n - 1) * of_root - sine ** (n - 1)) / n


def _under_hyperbola(polynomial: Expr, root: Expr, x: Symbol) -> Expr | None:
    """The antiderivative for an odd power of √(a + cs²), where s is x less a constant: a parabola's length has one."""
    quadratic = Poly(root.base, x)
    if quadratic.degree() != 2 or not quadratic.LC().is_positive or not (2 * root.exp).is_Integer:
        return None
    c, first, constant = quadratic.all_coeffs()
    middle = -first / (2 * c)
    a, s = expand(constant - c * middle**2), x - middle
    if not a.is_positive:
        return None
    if not (polynomial / s).has(x):  # the root's own derivative stands before it
        return polynomial / s * root.base ** (root.exp + 1) / (2 * c * (root.exp + 1))
    top = Poly(put(polynomial, {x: middle + _NEW}) * (a + c * _NEW**2) ** (root.exp + S.Half), _NEW)
    parts = [(factor, *_power_over_root(n, s, a, c)) for (n,), factor in top.terms()]
    of_log, of_root = Add(*(f * each for f, each, _ in parts)), Add(*(f * each for f, _, each in parts))
    logarithm = log(sqrt(c / a) * s + sqrt(expand(root.base / a)))
    return expand(of_log) * logarithm + expand(of_root).factor() * sqrt(root.base)


def _power_over_root(n: int, s: Expr, a: Expr, c: Expr) -> tuple[Expr, Expr]:
    """∫ sⁿ/√(a + cs²) ds by its reduction formula: the factors of arsinh(s√(c/a)) and of √(a + cs²)."""
    if n == 0:
        return 1 / sqrt(c), S.Zero
    of_log, of_root = _power_over_root(n - 2, s, a, c) if n > 1 else (S.Zero, S.Zero)
    return -(n - 1) * a * of_log / (n * c), (s ** (n - 1) - (n - 1) * a * of_root) / (n * c)
