"""How many significant figures a number gets, so that a reader can follow the rounding from line to line."""

from collections.abc import Iterable
from itertools import pairwise

from sympy import Expr

from tutor.exact import trig
from tutor.exact.forms import number_and_symbols
from tutor.exact.units import ANGLE, Dimension
from tutor.notation import decimals
from tutor.problem.base import Problem
from tutor.problem.structure import PointLoad, SpreadLoad, Structure

_MOST_FIGURES = 14


def figures_of(value: Expr, dimension: Dimension) -> Expr:
    """The number that is rounded when a value is written: an angle's degrees, or what stands before the symbols."""
    if dimension == ANGLE and value.is_number:
        return trig.degrees(value)
    return number_and_symbols(value)[0]


def size_of(number: Expr) -> str:
    """The same for every form of one number, whatever its sign."""
    return decimals.rounded(number, _MOST_FIGURES).removeprefix("-")


def _data_along(beam: Structure) -> list[Expr]:
    """The positions, the gaps between them, the sizes of the loads and the given values."""
    positions = [point.x for point in beam.points.values()]
    data = [*positions, *(end - start for start, end in pairwise(positions)), *beam.given.values()]
    for load in beam.loads:
        size = load.intensity if isinstance(load, SpreadLoad) else load.size
        data += size if isinstance(size, tuple) else [size]
        if isinstance(load, PointLoad):
            data += [load.offset.x, load.offset.y]
    return data


class SignificantFigures:
    def __init__(self, problem: Problem, digits: int, numeric: bool) -> None:
        """`digits` are those of an answer. A `numeric` problem is worked in decimals."""
        self._problem, self._digits, self._numeric = problem, digits, numeric
        self._answer_sizes: set[str] = set()  # see `expect_answer`
        self._reused_sizes: set[str] = set()  # see `expect_reuse`
        self._kept_whole: set[Expr] | None = None  # see `expect_values`

    def is_answer(self, number: Expr) -> bool:
        return size_of(number) in self._answer_sizes

    def expect_answer(self, value: Expr, dimension: Dimension) -> None:
        """Take note that the answers list this value."""
        size = figures_of(value, dimension)
        if size.is_finite:
            self._answer_sizes.add(size_of(size))

    def expect_reuse(self, value: Expr, dimension: Dimension) -> None:
        """Take note that a later line works with this value, and so shows the working's figures of it."""
        size = figures_of(value, dimension)
        if size.is_finite:
            self._reused_sizes.add(size_of(size))

    def is_boxed_short(self, number: Expr) -> bool:
        """Whether its box holds the answer's figures, since one more would seem to round the other way."""
        return decimals.misleads(number, self._digits + 1, self._digits) and size_of(number) not in self._reused_sizes

    def expect_values(self, values: Iterable[Expr]) -> None:
        """Once a force on a beam is rounded, only the data keep an extra figure: 14.06 − 6 is not 8.0625."""
        problem, most = self._problem, self._digits + 2
        if not (self._numeric and isinstance(problem, Structure) and problem.is_one_line):
            return
        rounded = [value for value in values if value.is_number and decimals.terminating(value, most) is None]
        if rounded:
            self._kept_whole = {abs(size) for size in _data_along(problem) if size.is_number}

    def decimal(self, number: Expr, digits: int) -> str:
        """Rounded to `digits`. A whole number, or an exact decimal in the working, may keep one figure more."""
        in_working = digits > self._digits
        is_whole = number.is_Integer and abs(number) < 10 ** (digits + 1)
        if self._problem.friction_coefficients and not is_whole and self.is_answer(number):
            return decimals.rounded(number, digits)  # a coefficient is too rough to give an answer such as 97.625 N
        may_be_longer = self._kept_whole is None or number.is_Integer or abs(number) in self._kept_whole
        exact = decimals.terminating(number, digits + 1) if (in_working and may_be_longer) or is_whole else None
        return exact or decimals.rounded(number, digits)
