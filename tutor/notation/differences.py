"""How the sums in a product are written: which way round, and with which terms joined."""

from collections.abc import Mapping

from sympy import Add, Expr, Function, Mul, S, Symbol, cos, pi, sin

from tutor.exact.forms import number_and_symbols
from tutor.exact.numeric import Undefined
from tutor.exact.numerics import Numerics
from tutor.exact.units import LENGTH, Dimension


def oriented(product: Expr, dimensions: Mapping[Symbol, Dimension], numerics: Numerics) -> Expr:
    """The product with each difference turned so that it reads L − a, not −(a − L)."""
    if shifted := _with_positive_sine(product, numerics):
        return shifted
    if not product.is_Mul or not any(factor.as_base_exp()[0].is_Add for factor in product.args):
        return product
    coefficient, factors = product.as_coeff_mul()
    turned: list[Expr] = []
    # A difference of lengths stays positive. Any other may take in a minus sign: (Q − P)L, not −(P − Q)L.
    takes_sign = None
    for factor in factors:
        base, power = factor.as_base_exp()
        if _is_difference(base) and power.is_Integer:
            if _is_negative(base, numerics):
                base = -base
                coefficient *= (-1) ** power
            if power == 1 and not _is_in_lengths(base, dimensions):
                takes_sign = len(turned)
        turned.append(base**power if base.is_Add else factor)
    if coefficient < 0 and takes_sign is not None:
        turned[takes_sign] = -turned[takes_sign]
        coefficient = -coefficient
    if coefficient != 1:
        turned.insert(0, coefficient)
    return Mul(*turned, evaluate=False)


def _with_positive_sine(product: Expr, numerics: Numerics) -> Expr | None:
    """sin(θ − 20°), where sympy has −sin(20° − θ) or −cos(θ + 70°). None for a product with no such factor."""
    for factor in Mul.make_args(product):
        call, power = factor.as_base_exp()
        if not isinstance(call, sin | cos) or abs(power) != 1 or len(call.free_symbols) != 1:
            continue
        (angle,) = call.free_symbols
        positive = -call.args[0] if isinstance(call, sin) else call.args[0] - pi / 2
        lag = angle - positive
        if lag.is_number and 0 < lag < pi / 2 and angle in numerics.values and numerics.number(call) < 0:
            return -product / factor * sin(positive, evaluate=False) ** power
    return None


def like_terms_joined(expr: Expr) -> Expr:
    """A sum, or the sums in a product, with each symbol once: (7 + √3)P − (9 − √3)M, not four terms."""
    if expr.is_Mul:
        factors = [like_terms_joined(factor) for factor in expr.args]
        return expr if tuple(factors) == expr.args else Mul(*factors, evaluate=False)
    if not expr.is_Add or expr.has(Function, S.Pi):
        return expr
    numbers: dict[Expr, Expr] = {}
    for term in expr.args:
        number, symbols = number_and_symbols(term)
        numbers[symbols] = numbers.get(symbols, S.Zero) + number
    if len(numbers) in (1, len(expr.args)) or S.One in numbers:
        return expr
    terms = []
    for symbols, number in numbers.items():
        terms.append(Mul(-1, symbols * -number) if number.is_negative else symbols * number)
    return Add(*terms)


def _is_difference(expr: Expr) -> bool:
    """Whether it is a sum with terms of both signs."""
    return bool(expr.is_Add) and len({term.as_coeff_Mul()[0].is_negative for term in expr.args}) == 2


def _is_in_lengths(expr: Expr, dimensions: Mapping[Symbol, Dimension]) -> bool:
    return all(dimensions.get(symbol) == LENGTH for symbol in expr.free_symbols)


def _is_negative(expr: Expr, numerics: Numerics) -> bool:
    try:
        return numerics.likely_sign(expr) < 0
    except Undefined:
        return False
