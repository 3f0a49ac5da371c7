"""The horizontal and vertical distances of a structure on its drawing."""

from collections.abc import Iterable, Sequence
from itertools import pairwise, zip_longest
from typing import NamedTuple

from sympy import S

from tutor.exact.directions import projected_length
from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.measuring import Axis, coordinate, level_of
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Patch, dot
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Bar
from tutor.figures.toolkit.sketch import Sketch
from tutor.notation.decimals import terminating

Rows = list[list[Chain]]  # on one side of a figure, from the inside out

_MOST_ROWS = 3  # of distances from a datum, on each side of it
# Costs, as lengths of extension line.
_THROUGH_MEMBER, _PAST_MARK, _SECOND_SIDE, _ABOVE = 150.0, 25.0, 110.0, 220.0


def draw_distances(
    drawing: Drawing,
    across: Sequence[Vec],
    upward: Sequence[Vec],
    side: complex | None = None,
    datum: Vec | None = None,
    *,
    as_arms: bool = False,
) -> None:
    """Dimension the points `across` below or above the figure, and those `upward` on the `side` given or a clear one.

    `as_arms`: a distance from the `datum` is written as the equation of moments about it has it.
    """
    drawing.sketch.settle()
    ruler = _Ruler(drawing, datum, as_arms)
    levels = ruler.measure(across, [DOWN] if drawing.structure.is_one_line else [DOWN, UP])
    heights = ruler.measure(upward, [side] if side else [RIGHT, LEFT])
    for rows in zip_longest(*levels, *heights, fillvalue=()):
        draw_chains(drawing.sketch, *(chain for row in rows for chain in row))


class _Ruler(NamedTuple):
    drawing: Drawing
    datum: Vec | None
    as_arms: bool

    def measure(self, points: Sequence[Vec], sides: Sequence[complex]) -> list[Rows]:
        """The rows for the points; from the origin, where a distance that is sought starts there and no point does."""
        origin = self._unmarked_origin(points, _axis(sides[0]))
        return self.clearest(points if origin is None else [*points, origin], sides)

    def _unmarked_origin(self, points: Sequence[Vec], axis: Axis) -> Vec | None:
        """Where an unknown coordinate is measured from, in line with its point; None if a point marks that level."""
        notation = self.drawing.notation
        if self.as_arms or self.datum != ORIGIN:
            return None
        marked = [*points, *self.drawing.structure.points.values()]
        if any(notation.numerics.is_zero(coordinate(point, axis)) for point in marked):
            return None
        for point in points:
            if coordinate(point, axis) in notation.problem.unknowns:
                return Vec(S.Zero, point.y) if axis == "x" else Vec(point.x, S.Zero)
        return None

    def clearest(self, points: Sequence[Vec], sides: Sequence[complex]) -> list[Rows]:
        """The rows on one of the `sides`; or on both, where that keeps extension lines out of the structure."""
        options = []
        for side in sides:
            stations = self._stations(points, side)
            cost = self._clutter(stations, side) + (_ABOVE if side == UP else 0)
            options.append((cost, [(stations, side)]))
            if len(sides) > 1 and (parted := self._parted(points, side)):
                cost = _SECOND_SIDE + sum(self._clutter(*part) for part in parted)
                options.append((cost + (_ABOVE if side == UP else 0), parted))
        _, best = min(options, key=lambda option: round(option[0], 3))
        return [self._rows(stations, side) for stations, side in best]

    def _stations(self, points: Iterable[Vec], side: complex) -> list[Vec]:
        """At each level in turn, the point nearest to `side`."""
        numerics = self.drawing.notation.numerics
        nearest = {}
        for point in sorted(points, key=lambda point: dot(numerics.place(point), side)):
            nearest[level_of(point, _axis(side), numerics)] = point
        return [nearest[level] for level in sorted(nearest)]

    def _parted(self, points: Sequence[Vec], side: complex) -> list[tuple[list[Vec], complex]]:
        """The levels that are clear toward `side`; and on the other side the rest, with one of those to start from."""
        sketch, place = self.drawing.sketch, self.drawing.place
        near, far = self._stations(points, side), self._stations(points, -side)
        blocked = [i for i, point in enumerate(near) if _members_crossed(sketch, place(point), side)]
        clear = [i for i in range(len(near)) if i not in blocked]
        if not blocked or len(clear) < 2:
            return []

        def awkwardness(index: int) -> tuple[int, int]:
            return _members_crossed(sketch, place(far[index]), -side), min(abs(index - i) for i in blocked)

        datum = self._index_of_datum(near, side)
        shared = datum if self.as_arms and datum in clear else min(clear, key=awkwardness)
        return [([near[i] for i in clear], side), ([far[i] for i in sorted([shared, *blocked])], -side)]

    def _clutter(self, stations: Sequence[Vec], side: complex) -> float:
        """The length of the extension lines, and more for each thing that they cross."""
        sketch, cost = self.drawing.sketch, 0.0
        for point in map(self.drawing.place, stations):
            line = _extension(sketch, point, side)
            marks = {shape.ink for _, shape in sketch.taken.meeting(line) if not isinstance(shape, Bar)}
            cost += line.along + _PAST_MARK * len(marks) + _THROUGH_MEMBER * _members_crossed(sketch, point, side)
        return cost

    def _index_of_datum(self, stations: Sequence[Vec], side: complex) -> int | None:
        if self.datum is None:
            return None
        numerics, axis = self.drawing.notation.numerics, _axis(side)
        levels = [level_of(point, axis, numerics) for point in stations]
        level = level_of(self.datum, axis, numerics)
        return levels.index(level) if level in levels else None

    def _rows(self, stations: Sequence[Vec], side: complex) -> Rows:
        """A chain from point to point, then rows that give from the datum those points that it would put clumsily."""
        places = [self.drawing.place(point) for point in stations]
        gaps = [self._gap(start, end, side) for start, end in pairwise(stations)]
        labels = [gap.latex for gap in gaps]
        if self.datum is None:
            return [[Chain(places, labels, side)]]
        datum = self._index_of_datum(stations, side) or 0
        before: list[Chain] = []
        after: list[Chain] = []
        for index in sorted(range(len(gaps)), key=lambda index: abs(index + 0.5 - datum)):
            first, last = min(index, datum), max(index + 1, datum)
            direct = self._gap(stations[first], stations[last], side)
            outer = before if index < datum else after
            is_better = self._hide_an_arm(gaps[first:last]) or _reads_better(direct, gaps[index], gaps)
            if is_better and len(outer) < _MOST_ROWS:
                outer.append(Chain([places[first], places[last]], [direct.latex], side))
                labels[index] = ""
        rows = [[Chain(places, labels, side)]]
        for pair in zip_longest(after, before):  # one on each side of the datum share a row
            rows.append([each for each in pair if each is not None])
        return rows

    def _hide_an_arm(self, gaps: Sequence["_Gap"]) -> bool:
        """Whether these gaps make up an arm, and are rounded, so that they need not add up to it as written."""
        return self.as_arms and len(gaps) > 1 and any(gap.is_rounded for gap in gaps)

    def _reach(self, start: Vec, end: Vec, axis: Axis) -> Vec:
        """From one point to the other, with the datum itself in place of a point that is level with it."""
        numerics = self.drawing.notation.numerics
        if self.datum is not None:
            for near, far in ((start, end), (end, start)):
                if level_of(near, axis, numerics) == level_of(self.datum, axis, numerics):
                    return far - self.datum
        return end - start

    def _gap(self, start: Vec, end: Vec, side: complex) -> "_Gap":
        notation, axis = self.drawing.notation, _axis(side)
        if self.as_arms and (projected := projected_length(self._reach(start, end, axis), axis, notation.numerics)):
            latex, unit_name = notation.projection(*projected), notation.unit(LENGTH)
            return _Gap(rf"{latex}\ {unit_name}" if unit_name and projected[0].is_number else latex, True)
        size = notation.numerics.exact(coordinate(end - start, axis))
        return _Gap(notation.quantity(size, LENGTH), bool(size.is_number and terminating(size, 5) is None))


class _Gap(NamedTuple):
    latex: str
    is_rounded: bool

    @property
    def clumsiness(self) -> tuple[int, int]:
        """How hard it is to read: its signs, and then its fractions if it has signs."""
        signs = self.latex.count("+") + self.latex.count("-") - self.latex.count("^{-")
        return signs, self.latex.count("frac") if signs else 0


def _reads_better(direct: _Gap, gap: _Gap, chain: Sequence[_Gap]) -> bool:
    """Whether a point's `direct` distance from the datum is plainer than its `gap` in the chain."""
    if direct.clumsiness < gap.clumsiness:
        return True
    # A rounded gap is no datum of the problem, unless it is one of several equal panels.
    return gap.is_rounded and not direct.is_rounded and chain.count(gap) == 1


def _axis(side: complex) -> Axis:
    """The axis along which the dimension lines on this side run."""
    return "x" if side.imag else "y"


def _extension(sketch: Sketch, point: complex, side: complex) -> Patch:
    """The line from just off a point to just outside the figure."""
    edge = max(dot(corner, side) for corner in sketch.box.corners)
    return Patch.between(point + side * 8, point + side * (edge - dot(point, side) + 9), 1)


def _members_crossed(sketch: Sketch, point: complex, side: complex) -> int:
    """By the extension line from a point. A member that runs its way carries it as far as that goes."""
    bars = []
    for patch, shape in sketch.taken.meeting(_extension(sketch, point, side)):
        if isinstance(shape, Bar) and shape.ink is not Ink.FAINT:
            bars.append(patch)
    carried = [dot(patch.centre - point, side) + patch.along for patch in bars if abs(dot(patch.axis, side)) > 0.999]
    start = point + side * max(carried, default=0)
    line = _extension(sketch, start, side)
    # A member that ends at the point is left, not crossed.
    return sum(1 for patch in bars if patch.meets(line) and not patch.meets(Patch(start, 1, 1)))
