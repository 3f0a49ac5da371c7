"""Numbers as decimals, in LaTeX."""

from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from sympy import Expr

from tutor.exact.numeric import mp, number

_LONGEST_WHOLE_NUMBER = 6
_LONGEST_UNGROUPED = 4


def terminating(value: Expr, digits: int) -> str | None:
    """All the digits of a number that ends within `digits` significant figures, or of an everyday whole number."""
    if not value.is_Rational:
        return None
    if value.q == 1 and abs(value.p) < 10**_LONGEST_WHOLE_NUMBER:
        return _grouped(str(value.p))
    short = Context(prec=digits).divide(Decimal(value.p), Decimal(value.q))
    return _written(short.normalize()) if short.as_integer_ratio() == (value.p, value.q) else None


@lru_cache(maxsize=1024)  # a page asks about each value several times
def _in_full(value: Expr) -> Decimal:
    return Decimal(mp.nstr(number(value), 40))


def to_figures(value: Expr, digits: int) -> tuple[Decimal, bool]:
    """The number to `digits` significant figures, halves away from zero, and whether that is all of it."""
    whole = _in_full(value)
    short = Context(prec=digits, rounding=ROUND_HALF_UP).create_decimal(whole)
    return short, short == whole


def rounded(value: Expr, digits: int) -> str:
    """To `digits` significant figures; a number that ends sooner is left as it is."""
    short, is_exact = to_figures(value, digits)
    if not short:
        return "0"
    return _written(short.normalize() if is_exact else short)


def misleads(value: Expr, shown: int, final: int) -> bool:
    """Whether `shown` figures of it round to other `final` figures than it does: 189.47 is 189.5, but not 190."""
    rounded_again = Context(prec=final, rounding=ROUND_HALF_UP).create_decimal(to_figures(value, shown)[0])
    return rounded_again != to_figures(value, final)[0]


def plainly_rounded(value: Expr, digits: int) -> str:
    """As `rounded`, but no zero stands for a digit that was rounded away: 1273 or 12.7 × 10³, not 1270 or 12 700."""
    short, is_exact = to_figures(value, digits)
    whole_digits = short.adjusted() + 1
    if whole_digits <= digits or is_exact:
        return rounded(value, digits)
    if whole_digits <= _LONGEST_UNGROUPED:
        return rounded(value, whole_digits)
    return _with_power_of_ten(short)


def _written(value: Decimal) -> str:
    if -4 <= value.adjusted() < _LONGEST_WHOLE_NUMBER:
        return _grouped(f"{value:f}")
    return _with_power_of_ten(value)


def _with_power_of_ten(value: Decimal) -> str:
    power = value.adjusted() // 3 * 3  # engineers' powers of ten
    return rf"{value.scaleb(-power):f} \times 10^{{{power}}}"


def _grouped(text: str) -> str:
    whole, point, decimals = text.partition(".")
    if len(whole.lstrip("-")) > _LONGEST_UNGROUPED:
        whole = f"{int(whole):,}".replace(",", r"\,")
    return whole + point + decimals
