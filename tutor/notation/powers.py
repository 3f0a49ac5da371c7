"""Volumes and moments of area, which tables and textbooks give in engineers' powers of ten: 37.44 × 10³ mm⁴."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from sympy import Expr

from tutor.exact.numeric import number
from tutor.exact.units import LENGTH, Dimension

_PLAIN_ORDERS = range(-2, 4)  # from 0.01 to 9999 a number needs no power
_MOST_LEADING_ZEROS = 2  # as in 0.01440 × 10⁶; a smaller value takes a power of its own
_MOST_PLAIN_ZEROS = 3  # as in 0.005326, among numbers that have no power


def takes_powers(value: Expr, dimension: Dimension) -> bool:
    """Whether it is a number that measures length cubed, or a higher power of length."""
    is_of_length = dimension.length >= 3 and dimension == LENGTH**dimension.length
    return is_of_length and bool(value.is_number and value.is_finite) and value != 0


def _order(value: Expr) -> int:
    """The power of ten of its first figure."""
    return Decimal(f"{float(number(value)):.4g}").adjusted()


def _power_for(order: int) -> int:
    return 0 if order in _PLAIN_ORDERS else order // 3 * 3


def power_of(value: Expr, beside: Iterable[Expr] = (), on_page: Iterable[Expr] = ()) -> int:
    """The power of ten in which to write a value: that of the largest `beside` it, so that a column can be added up.

    If that one comes near the power of the largest `on_page`, it takes that: 0.97 × 10⁶ where there is a 3.5 × 10⁶.
    It does not, if that would put more zeros in front of the smallest.
    """
    own = _order(value)
    orders = [own, *map(_order, beside)]
    shared = _power_for(max([*orders, *map(_order, on_page)]))
    if shared - min(orders) > 1:
        shared = _power_for(max(orders))
    most_zeros = _MOST_LEADING_ZEROS if shared else _MOST_PLAIN_ZEROS
    if shared - own <= most_zeros:
        return shared
    return power_of(value)


def is_better_lower(least: Expr, largest: Expr) -> bool:
    """Whether a table reads better in the power below its largest: 1080 and 75.40, not 1.08 and 0.07540."""
    power = _power_for(_order(largest))
    return power > 3 and _order(largest) == power and power - _order(least) > 1


def common_power(totals: Sequence[Expr], entries: Iterable[Expr] = ()) -> int:
    """The power of ten of the largest of all these, or 0 if one of the `totals` is too slight for it."""
    power = _power_for(max(map(_order, (*totals, *entries))))
    return power if power - min(map(_order, totals)) <= _MOST_LEADING_ZEROS else 0


def can_share(value: Expr, power: int) -> bool:
    """Whether it can still be read in a power that a whole page or column keeps to, as 0.00625 × 10⁶ can."""
    return -_MOST_PLAIN_ZEROS <= _order(value) - power < _PLAIN_ORDERS.stop
