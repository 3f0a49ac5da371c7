"""The forms of an exact value: `reduced` to compute with, `tidy` to show."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import combinations

import sympy
from sympy import QQ, Add, Expr, Mul, S, Symbol

from tutor.errors import InputError
from tutor.exact import trig
from tutor.exact.numeric import Point, Undefined, mp, number
from tutor.exact.polynomials import TooLong, factored
from tutor.exact.quotients import TRIG, Atoms

_LONGEST_TO_REDUCE = 20_000
_MOST_TERMS = 100  # each further root or odd angle may double them
_LONGEST = 200_000
TOO_LONG_TO_READ = 90


@lru_cache(maxsize=4096)
def length_of(expr: Expr) -> int:
    """How many numbers, symbols and operations it takes to write."""
    return 1 + sum(map(length_of, expr.args))


def _is_monomial(expr: Expr) -> bool:
    return all(
        factor.is_Atom or (factor.is_Pow and factor.base.is_Atom and factor.exp.is_Rational)
        for factor in Mul.make_args(expr)
    )


def number_and_symbols(product: Expr) -> tuple[Expr, Expr]:
    """The factors that are numbers, and the rest: 3√2 and qL. It is far quicker than sympy's `as_independent`."""
    factors = Mul.make_args(product)
    return Mul(*(f for f in factors if f.is_number)), Mul(*(f for f in factors if not f.is_number))


def reduced(expr: Expr) -> Expr:
    """One cancelled fraction. Call it on every value that the working keeps."""
    return expr if expr.is_Atom or _is_monomial(expr) else _shortest(expr)


@lru_cache(maxsize=4096)
def _shortest(expr: Expr) -> Expr:
    """Reduced, with sin θ as 2 sin(θ/2) cos(θ/2) where the half angle is there too and that cancels."""
    value = _reduced(expr, False)
    if value.is_number:
        return value
    doubled = {}
    for half in {call.args[0] for call in value.atoms(sympy.sin, sympy.cos)}:
        sine, cosine = Atoms.sine_and_cosine(half)
        for call, product in ((sympy.sin, 2 * sine * cosine), (sympy.cos, 2 * cosine**2 - 1)):
            whole = call(2 * half)
            if half.has(S.Half, -S.Half) and not half.is_number and value.has(whole):
                doubled[whole] = product
    return min(value, _reduced(value.xreplace(doubled), False), key=length_of) if doubled else value


@lru_cache(maxsize=4096)
def _reduced(expr: Expr, fully: bool) -> Expr:
    if expr.has(S.Infinity, S.NegativeInfinity):
        return expr
    if length_of(expr) > _LONGEST_TO_REDUCE or expr.has(sympy.Float):
        return _rounded_instead(expr)
    try:
        atoms = Atoms(expr)
        quotient = atoms.cancelled(atoms.quotient(expr))
    except TooLong:
        return _rounded_instead(expr)
    if not quotient.top:
        return S.Zero
    if len(quotient.top) > _MOST_TERMS and _holds_irrationals(atoms) and _is_short_sum(rounded := _with_decimals(expr)):
        return rounded
    coefficient, factors = factored(quotient.top, fully=fully)
    factors.subtract(quotient.bottom)
    return _product(QQ.to_sympy(coefficient), Mul(*(atoms.expression(f) ** n for f, n in factors.items())))


def _holds_irrationals(atoms: Atoms) -> bool:
    return any(atom.is_number for atom in atoms.atoms)


def _rounded_instead(expr: Expr) -> Expr:
    """Where the exact form would fill pages, its numbers are kept to 60 figures; its answers are marked approximate."""
    rounded = _with_decimals(expr)
    if _is_short_sum(rounded):
        return rounded
    if length_of(expr) > _LONGEST:
        raise InputError(
            "The exact values in this problem grow too long to write down.", "Use fewer symbols for its geometry."
        )
    return expr


def _is_short_sum(total: Expr) -> bool:
    return all(length_of(term) < 15 for term in Add.make_args(total))


@lru_cache(maxsize=4096)
def _with_decimals(expr: Expr) -> Expr:
    if expr.is_number:
        return sympy.Float(mp.nstr(value, mp.dps), mp.dps) if (value := number(expr)) else S.Zero
    if expr.is_Pow:
        return _with_decimals(expr.base) ** expr.exp
    if expr.is_Add or expr.is_Mul:
        whole = expr.func(*map(_with_decimals, expr.args))
        return sympy.expand_mul(whole, deep=False) if length_of(whole) < 300 else whole
    return expr


@lru_cache(maxsize=1024)
def in_decimals(expr: Expr, however_short: bool = False, roots_too: bool = False) -> Expr | None:
    """A value that is long only through its numbers, as a short sum with decimal coefficients: 1.366 P + 0.518 Q.

    With `however_short`, any value with a sine or the like of a number is taken; with `roots_too`, any with a root.
    """
    longest = 0 if however_short else TOO_LONG_TO_READ
    kinds = [sympy.Function, sympy.Pow] if roots_too or not however_short else [sympy.Function]
    if length_of(expr) < longest or not any(f.is_number for f in expr.atoms(*kinds)):
        return expr if expr.has(sympy.Float) and _is_short_sum(expr) else None
    rounded = _with_decimals(expr)
    return rounded if _is_short_sum(rounded) else None


def times(coefficient: Expr, size: Expr) -> Expr:
    """Their product. Most coefficients in a sum of forces are ±1, over which sympy is as slow as over any."""
    if coefficient is S.One:
        return size
    if coefficient is S.NegativeOne:
        return -size
    return coefficient * size


def _product(coefficient: Expr, rest: Expr) -> Expr:
    """coefficient × rest, without sympy's habit of multiplying a number into a bracket."""
    return Mul(coefficient, rest, evaluate=False) if rest.is_Add and coefficient != 1 else coefficient * rest


def tidy(expr: Expr) -> Expr:
    """Factored, with tangents and compound angles, as a person would write it."""
    return expr if expr.is_Atom or _is_monomial(expr) else _tidy(expr)


@lru_cache(maxsize=4096)
def _tidy(expr: Expr) -> Expr:
    product = _with_numbers_joined(_reduced(expr, True))
    if not product.has(*TRIG) or length_of(product) > 400:
        return product
    coefficient, rest = product.as_coeff_Mul()
    powers = (factor.as_base_exp() for factor in Mul.make_args(rest))
    joined = Mul(*(_compound_angles(base) ** power for base, power in powers))
    more, rest = _with_tangents(joined).as_coeff_Mul()
    return _product(coefficient * more, rest)


def _with_numbers_joined(product: Expr) -> Expr:
    """9π² − 64, not (3π − 8)(3π + 8)."""
    sums = [f for f in Mul.make_args(product) if f.is_Add and f.is_number and not f.has(sympy.Function)]
    if len(sums) < 2 or not all(each.has(S.Pi) for each in sums):
        return product
    coefficient, rest = Mul(*(f for f in product.args if f not in sums)).as_coeff_Mul()
    return _product(coefficient, rest * sympy.expand(Mul(*sums)))


def _compound_angles(total: Expr) -> Expr:
    """sin a cos b + cos a sin b as sin(a + b), and its three relatives."""
    if not total.is_Add:
        return total
    angles = sorted({f.args[0] for f in total.atoms(sympy.sin, sympy.cos)}, key=sympy.default_sort_key)
    for a, b in combinations(angles[:4], 2):
        (sin_a, cos_a), (sin_b, cos_b) = Atoms.sine_and_cosine(a), Atoms.sine_and_cosine(b)
        for first, second, function, sign in (
            (sin_a * cos_b, cos_a * sin_b, trig.sin, 1),
            (sin_a * cos_b, -cos_a * sin_b, trig.sin, -1),
            (cos_a * cos_b, -sin_a * sin_b, trig.cos, 1),
            (cos_a * cos_b, sin_a * sin_b, trig.cos, -1),
        ):
            for term in Add.make_args(total):
                multiple, terms = term / first, set(Add.make_args(total))
                if term in terms and multiple * second in terms and not multiple.has(sin_a, cos_a, sin_b, cos_b):
                    total = Add(*(terms - {term, multiple * second}), multiple * function(a + sign * b))
    return total


def _with_tangents(product: Expr) -> Expr:
    powers = dict(factor.as_base_exp() for factor in Mul.make_args(product))
    for sine in [base for base in powers if base.func is sympy.sin]:
        cosine = Atoms.sine_and_cosine(sine.args[0])[1]
        if powers.get(cosine) == -powers[sine]:
            product *= (trig.tan(sine.args[0]) * cosine / sine) ** powers[sine]
    return product


def put(expr: Expr, values: Mapping[Symbol, Expr]) -> Expr:
    """`expr` with values for symbols. Unlike `subs`, it keeps sin 15° as it is, and works out a formula."""
    if expr.is_Atom:
        return values.get(expr, expr)
    if expr.func in (sympy.sin, sympy.cos, sympy.tan):
        return getattr(trig, expr.func.__name__)(put(expr.args[0], values))
    if isinstance(expr, sympy.Integral):
        return expr.xreplace({s: values[s] for s in expr.free_symbols if s in values})
    return expr.func(*(put(part, values) for part in expr.args))


def is_defined(expr: Expr) -> bool:
    """Whether an expression with no symbol has a finite real value."""
    try:
        return bool(mp.isfinite(Point({})(expr)))
    except Undefined:
        return False
