"""The sums that a person might write on a body. Each planner ranks them in its own way."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from itertools import combinations

from tutor.equilibrium.bodies import Body
from tutor.equilibrium.lines import (
    X_AXIS,
    Y_AXIS,
    Z_AXIS,
    Line,
    Place,
    between,
    coincide,
    crossing,
    place_of,
    unit,
    vector_product,
)
from tutor.equilibrium.rows import ZERO
from tutor.equilibrium.sums import SUM_X, SUM_Y, SUM_Z, Sum, across
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec

_MOST_CROSSED = 8
_MOST_JOINED = 12
_AXES = (X_AXIS, Y_AXIS, Z_AXIS)
_COLUMNS = 99991
_OFF_GRID = Decimal("0.371")  # so that no point of a regular layout lies on the edge of a column


class Points:
    """A problem's named points, as moment points."""

    def __init__(self, points: Mapping[str, Vec], numerics: Numerics) -> None:
        self.places = {name: place_of(at, numerics) for name, at in points.items()}

    def about(self, name: str) -> Sum:
        return Sum("moments", self.places[name], name)

    def name_at(self, place: Place) -> str:
        """The first point at this place; empty if there is none."""
        for name in self._by_column.get(self._column(place), ()):
            if coincide(self.places[name], place):
                return name
        return ""

    @cached_property
    def _by_column(self) -> dict[int, list[str]]:
        """The points sorted into narrow columns, so that a look-up in a long truss tries only a few."""
        columns: dict[int, list[str]] = {}
        for name, place in self.places.items():
            columns.setdefault(self._column(place), []).append(name)
        return columns

    def _column(self, place: Place) -> int:
        return int(place.x / self._column_width + _OFF_GRID)

    @cached_property
    def _column_width(self) -> Decimal:
        reach = max((abs(place.x) + abs(place.y) for place in self.places.values()), default=0)
        return Decimal(reach or 1) / _COLUMNS


def leaving_out(a: Line, b: Line, points: Points) -> Sum:
    """In the plane, the sum that holds neither force: moments where they meet, or across them if they are parallel."""
    place = crossing(a, b)
    if place is None:
        return across(a)
    if name := points.name_at(place):
        return points.about(name)
    return Sum("moments", place, lines=(a.key, b.key))


def leaving_out_pairs(lines: Iterable[Line], points: Points) -> Iterator[Sum]:
    for a, b in combinations(lines, 2):
        yield leaving_out(a, b, points)


def about_crossings(lines: Iterable[Line], points: Points) -> Iterator[Sum]:
    """Moments about each place where two of the lines meet."""
    return (chosen for chosen in leaving_out_pairs(lines, points) if chosen.kind == "moments")


def across_slanted(lines: Iterable[Line]) -> Iterator[Sum]:
    """The sums on turned axes that leave out one of the lines."""
    return (across(line) for line in lines if line.slanted)


def about_axes(pivots: Sequence[Sum]) -> Iterator[Sum]:
    """In space, moments about the lines through these points, each line once: along the axes, then through two."""
    for index, pivot in enumerate(pivots):
        for axis in _AXES:
            others = [other for other in pivots if _lies_along(pivot, other, axis)]
            if not any(other in pivots[:index] for other in others):
                yield replace(pivot, axis=axis, toward=others[0].point if others else "")
    for pivot, other in combinations(pivots[:_MOST_JOINED], 2):
        run = between(pivot.vector, other.vector)
        if run.count(ZERO) < 2:
            yield replace(pivot, axis=unit(run), toward=other.point)


def _lies_along(pivot: Sum, other: Sum, axis: Place) -> bool:
    run = between(pivot.vector, other.vector)
    return any(run) and not any(vector_product(run, axis))


def usual_sums(body: Body, unknown: Sequence[Line], pivots: Iterable[str], points: Points) -> Iterator[Sum]:
    """The plainest first: along the axes, about the `pivots`, then those made to leave out `unknown` forces."""
    in_space = "z" in body.freedoms
    moments = [] if body.is_particle else [points.about(name) for name in pivots]
    if in_space:
        yield from (SUM_X, SUM_Y, SUM_Z, *about_axes(moments))
        return
    yield from (SUM_Y, SUM_X, *moments)
    if not body.is_particle:
        yield from about_crossings(unknown[:_MOST_CROSSED], points)
    yield from across_slanted(unknown)
