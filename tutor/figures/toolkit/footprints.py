"""The room that shapes take up, and an index to search it by place."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from tutor.figures.toolkit.geometry import Bounds, Box, Patch, arc_points, cross, unit
from tutor.figures.toolkit.scene import Arc, Arrow, Bar, Circle, Label, Line, Polygon, Shape
from tutor.figures.toolkit.strokes import HEAD_BREADTH
from tutor.figures.toolkit.typesetting import typeset

_CELL = 40.0
_SOLID_RADIUS = 7.0  # a larger circle has room for a label inside
_COARSE_ARC = 0.4


def label_patch(label: Label) -> Patch:
    text = typeset(label.latex, label.size)
    return Patch(label.centre, text.width / 2, text.height / 2, label.axis)


def footprint(shape: Shape) -> list[Patch]:
    """The patches that a shape takes up. A polygon takes its outline alone, so that a label may stand inside it."""
    pen = shape.ink.pen
    if pen.is_tint:
        return []
    match shape:
        case Label():
            return [label_patch(shape)]
        case Bar():
            return _path(shape.points, shape.width)
        case Line():
            return _path(shape.points, pen.width)
        case Polygon():
            return [patch for ring in (shape.points, *shape.holes) for patch in _path((*ring, ring[0]), pen.width)]
        case Circle() if shape.radius <= _SOLID_RADIUS:
            return [Patch(shape.centre, shape.radius, shape.radius)]
        case Circle():
            return _path(arc_points(shape.centre, shape.radius, 0, math.tau, 0.2), pen.width)
        case Arc():
            return _path(arc_points(shape.centre, shape.radius, shape.start, shape.sweep, _COARSE_ARC), pen.width)
        case Arrow():
            return _path(shape.points, pen.width) + _heads(shape)


def reach_of(outline: Circle | Polygon, centre: complex, toward: complex) -> float:
    """How far it is from the centre of a circle or a convex polygon to its edge, in some direction."""
    if isinstance(outline, Circle):
        return outline.radius
    reaches = []
    for start, end in pairwise((*outline.points, outline.points[0])):
        if slant := cross(unit(toward), end - start):
            reaches.append(cross(start - centre, end - start) / slant)
    return min(reach for reach in reaches if reach > 0)


def _heads(arrow: Arrow) -> list[Patch]:
    head = arrow.ink.pen.head
    length = 2 * head if arrow.two_heads else head
    ends = [(arrow.points[-2], arrow.points[-1])]
    if arrow.both_ends:
        ends.append((arrow.points[1], arrow.points[0]))
    return [Patch.between(tip - unit(tip - before) * length, tip, 2 * HEAD_BREADTH * head) for before, tip in ends]


def _path(points: Sequence[complex], width: float) -> list[Patch]:
    return [Patch.between(start, end, width) for start, end in pairwise(points)]


class Occupancy:
    """Patches filed by the squares of a grid, so that a search looks at its neighbours only."""

    def __init__(self) -> None:
        self._cells: defaultdict[tuple[int, int], list[tuple[Bounds, Patch, Shape]]] = defaultdict(list)
        self._bounds: Bounds | None = None  # round all that was ever added

    @property
    def box(self) -> Box:
        return Box(*(self._bounds or (0, 0, 0, 0)))

    def add(self, patch: Patch, shape: Shape) -> None:
        bounds = patch.bounds
        left, bottom, right, top = self._bounds or bounds
        self._bounds = min(left, bounds[0]), min(bottom, bounds[1]), max(right, bounds[2]), max(top, bounds[3])
        for cell in _cells(bounds):
            self._cells[cell].append((bounds, patch, shape))

    def remove(self, shape: Shape) -> None:
        for cell in (cell for patch in footprint(shape) for cell in _cells(patch.bounds)):
            self._cells[cell] = [entry for entry in self._cells[cell] if entry[2] is not shape]

    def is_free(self, patch: Patch) -> bool:
        return next(self._search(patch), None) is None

    def meeting(self, patch: Patch) -> list[tuple[Patch, Shape]]:
        """Each patch that overlaps this one, once, with the shape that it belongs to."""
        return list({id(found[0]): found for found in self._search(patch)}.values())

    def _search(self, patch: Patch) -> Iterator[tuple[Patch, Shape]]:
        left, bottom, right, top = bounds = patch.bounds
        for cell in _cells(bounds):
            for (x0, y0, x1, y1), other, shape in self._cells.get(cell, ()):
                if x0 < right and left < x1 and y0 < top and bottom < y1 and patch.meets(other):
                    yield other, shape


def _cells(bounds: Bounds) -> Iterator[tuple[int, int]]:
    left, bottom, right, top = bounds
    return product(
        range(int(left // _CELL), int(right // _CELL) + 1), range(int(bottom // _CELL), int(top // _CELL) + 1)
    )
