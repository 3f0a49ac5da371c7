"""How many significant figures a number gets, so that a reader can follow the rounding from line to line."""

import re
from decimal import Decimal

from sympy import Expr

from tutor.exact import trig
from tutor.exact.forms import number_and_symbols
from tutor.exact.units import ANGLE, Dimension
from tutor.notation import decimals
from tutor.problem.base import Problem

_MOST_FIGURES = 14


def figures_of(value: Expr, dimension: Dimension) -> Expr:
    """The number that is rounded when a value is written: an angle's degrees, or what stands before the symbols."""
    if dimension == ANGLE and value.is_number:
        return trig.degrees(value)
    return number_and_symbols(value)[0]


def size_of(number: Expr) -> str:
    """The same for every form of one number, whatever its sign."""
    return decimals.rounded(number, _MOST_FIGURES).removeprefix("-")


def _digits_of(number: Decimal) -> tuple[int, ...]:
    """The same for a number in any unit, and with any power of ten."""
    return number.normalize().as_tuple().digits


def _is_longer(number: Expr, digits: int) -> bool:
    """Whether an exact decimal has more figures than these. A whole number may have one more."""
    if number.is_Integer:
        return len(str(abs(number)).rstrip("0")) > digits + 1
    return not decimals.terminating(number, digits)


class SignificantFigures:
    def __init__(self, problem: Problem, digits: int) -> None:
        """`digits` are those of an answer."""
        self._problem, self._digits = problem, digits
        self._answer_sizes: set[str] = set()  # see `expect_answer`
        self._answer_digits: set[tuple[int, ...]] = set()  # the same, as the working rounds them
        self._reused_sizes: set[str] = set()  # see `expect_reuse`
        self._data: set[str] | None = None  # see `keep_only_data_whole`
        self._has_kept_whole = False  # an exact decimal has been written with one figure more than the working's
        self._rounded: dict[tuple[int, ...], Decimal] = {}  # each number that the working has rounded, by its digits
        self._lengthened: set[tuple[int, ...]] = set()  # see `lengthen`

    def is_answer(self, number: Expr) -> bool:
        return size_of(number) in self._answer_sizes

    def expect_answer(self, value: Expr, dimension: Dimension) -> None:
        """Take note that the answers list this value."""
        size = figures_of(value, dimension)
        if size.is_finite:
            self._answer_sizes.add(size_of(size))
            self._answer_digits.add(_digits_of(decimals.to_figures(size, self._digits + 1)[0]))

    def expect_reuse(self, value: Expr, dimension: Dimension) -> None:
        """Take note that a later line works with this value, and so shows the working's figures of it."""
        size = figures_of(value, dimension)
        if size.is_finite:
            self._reused_sizes.add(size_of(size))

    def with_one_more_figure(self, printed: Decimal) -> Decimal | None:
        """A number as `lengthen` would have it. None for an answer, and for what the working has not rounded."""
        fuller = self._rounded.get(_digits_of(printed))
        is_answer = _digits_of(printed) in self._answer_digits
        if fuller is None or is_answer or len(printed.as_tuple().digits) <= self._digits:
            return None
        return fuller.scaleb(round((printed / fuller).log10()))

    def lengthen(self, printed: Decimal) -> None:
        """From now on the number that was printed so has one more figure, wherever it is written."""
        self._lengthened.add(_digits_of(printed))
        self._rounded.pop(_digits_of(printed), None)

    def is_boxed_short(self, number: Expr) -> bool:
        """Whether its box holds the answer's figures, since one more would seem to round the other way."""
        return decimals.misleads(number, self._digits + 1, self._digits) and size_of(number) not in self._reused_sizes

    @property
    def has_mixed_figures(self) -> bool:
        """Whether an exact number such as 804.42 has been written whole, and another rounded to 241.3."""
        return self._has_kept_whole and bool(self._rounded)

    def keep_only_data_whole(self, data: str) -> None:
        """From now on an exact decimal is rounded like any other, unless it is among those in this text."""
        self._data, self._has_kept_whole = set(re.findall(r"\d+\.\d+|\d+(?:\\,\d{3})+", data)), False

    def decimal(self, number: Expr, digits: int) -> str:
        """Rounded to `digits`. A whole number, or an exact decimal in the working, may keep one figure more."""
        in_working = digits > self._digits
        is_whole = number.is_Integer and abs(number) < 10 ** (digits + 1)
        if self._problem.friction_coefficients and not is_whole and self.is_answer(number):
            if in_working and self.is_boxed_short(number):  # a verdict or a range repeats it, as its box has it
                digits = self._digits
            return self.rounded(number, digits)  # a coefficient is too rough to give an answer such as 97.625 N
        exact = decimals.terminating(number, digits + 1) if is_whole or in_working else None
        if exact and digits == self._digits + 1 and _is_longer(number, digits):
            if self._data is None:
                self._has_kept_whole = True
            elif exact.removeprefix("-") not in self._data:
                exact = None
        return exact or self.rounded(number, digits)

    def rounded(self, number: Expr, digits: int) -> str:
        """To `digits`, or to one more if it is a number of the working that has been lengthened."""
        short, is_exact = decimals.to_figures(number, digits)
        if digits == self._digits + 1 and not is_exact:
            if _digits_of(short) in self._lengthened:
                return decimals.rounded(number, digits + 1)
            self._rounded[_digits_of(short)] = abs(decimals.to_figures(number, digits + 1)[0])
        return decimals.rounded(number, digits)
