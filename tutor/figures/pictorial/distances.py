"""Dimension lines in space: each on its guide line, or moved along another axis to where it is clear."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from tutor.exact.units import LENGTH
from tutor.figures.pictorial.guides import Distance
from tutor.figures.pictorial.stage import Stage
from tutor.figures.toolkit.geometry import RIGHT, Patch, cross, dot, unit
from tutor.figures.toolkit.palette import Ink, Layer
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Bar, Circle, Label, Line, Polygon, Shape
from tutor.figures.toolkit.space import UNIT_VECTORS, square_to
from tutor.figures.toolkit.spots import Spot, reading_direction
from tutor.figures.toolkit.typesetting import typeset

_OFFSETS = (15.0, 22.0, 30.0, 39.0, 49.0, 60.0, 73.0, 88.0, 105.0)
_OVERSHOOT = 3.0
_WELL_PLACED, _BROKEN_ROW = 1.5, 16.0  # the costs under which no other line is tried, and a row stays together
_ACROSS_A_PLATE = 0.9  # the cost of an extension line there
_ROOM_FOR_HEADS = _ONE_LETTER = 12.0
_ROOM_FOR_LABEL = 24.0
_MARKS = (Ink.SUPPORT, Ink.PAD, Ink.SLEEVE, Ink.ANGLE, Ink.SPREAD, Ink.DENSE, Ink.EDGE)
_OF_A_CRATE = (Ink.BODY, Ink.SECOND_BODY, Ink.DENSE)
FORBIDDEN = 20.0  # the cost of a place where a dimension would touch another mark, or have no room for its label


@dataclass(frozen=True)
class _Span:
    start: complex
    end: complex
    latex: str


@dataclass(frozen=True)
class _Placing:
    cost: float
    step: complex  # from the places measured to the dimension line
    rooms: tuple[Patch | None, ...]  # of the labels


def draw_distances(
    stage: Stage, distances: Sequence[Distance], *, optional: bool = False, most: float = math.inf
) -> None:
    """One that is not fit to print costs the stage FORBIDDEN or more, and is left out if they are `optional`.

    None is drawn after one that costs `most`.
    """
    stage.sketch.settle()
    for row in _rows(distances):
        if max(stage.costs) >= most:
            return
        spans, placing = _best_of_twins(stage, row)
        if placing.cost < _BROKEN_ROW or len(row) == 1:
            _draw(stage, spans, placing, optional=optional)
            continue
        stage.costs.append(_BROKEN_ROW / 2)
        for distance in row:
            _draw(stage, *_best_of_twins(stage, [distance]), optional=optional)


def _best_of_twins(stage: Stage, row: Sequence[Distance]) -> tuple[list[_Span], _Placing]:
    """A row where it was measured, or on whichever other line shows the same distances more clearly."""
    ways = [[(distance.start, distance.end) for distance in row]]
    for twin in row[0].twins:
        way = [twin]
        for distance in row[1:]:
            way += [other for other in distance.twins if other[0] == way[-1][1]][:1]
        if len(way) == len(row):
            ways.append(way)
    labels = [stage.notation.quantity(distance.length, LENGTH) for distance in row]
    steps, options = list(_steps(stage, row[0])), []
    for way in ways:
        spans = [_Span(stage.at(start), stage.at(end), label) for (start, end), label in zip(way, labels, strict=True)]
        options.append((spans, _best(stage, spans, steps)))
        if options[-1][1].cost < _WELL_PLACED:
            break
    return min(options, key=lambda option: round(option[1].cost, 6))


def _rows(distances: Sequence[Distance]) -> list[list[Distance]]:
    """Distances that follow each other along one line stand in one row. The rows with most in them choose first."""
    rows: list[list[Distance]] = []
    for distance in distances:
        row = [distance]
        for other in [other for other in rows if other[0].axis == distance.axis is not None]:
            if other[-1].end == row[0].start:
                row = other + row
                rows.remove(other)
            elif other[0].start == row[-1].end:
                row = row + other
                rows.remove(other)
        rows.append(row)
    return sorted(rows, key=lambda row: -len(row))


def _steps(stage: Stage, distance: Distance) -> Iterator[complex]:
    """Where a dimension line may stand, from what it measures: the nearest first."""
    if distance.axis is None:
        sides = list(square_to(stage.heading(distance.end - distance.start)))
    else:
        sides = [UNIT_VECTORS[axis] for axis in range(3) if axis != distance.axis]
    along = unit(stage.at(distance.end) - stage.at(distance.start))
    yield 0j
    for offset in _OFFSETS:
        for side in sides:
            way = stage.way(side)
            if offset * abs(cross(along, way)) > 12:
                yield from (way * offset, -way * offset)


def _best(stage: Stage, spans: Sequence[_Span], steps: Sequence[complex]) -> _Placing:
    best = _Placing(float("inf"), 0j, ())
    for step in steps:
        cost = abs(step) / 22 + (abs(step) / 60) ** 2
        if cost >= best.cost:
            break
        middle = (spans[0].start + spans[-1].end) / 2
        if dot(step, middle - stage.centre) < 0:
            cost += 0.7
        if step and any(stage.is_on_a_plate(at + step) for at in (spans[0].start, middle, spans[-1].end)):
            cost += 2.6
        cost += _ACROSS_A_PLATE * sum(1 for line in _extensions(spans, step) if stage.is_on_a_plate(sum(line) / 2))
        cost += _cost_of_lines(stage, spans, step, min(best.cost - cost, FORBIDDEN))
        rooms: list[Patch | None] = []
        for span in spans:
            if cost < best.cost:
                penalty, room = _room_for_label(stage, span, step, spans, rooms)
                cost += penalty
                rooms.append(room)
        if cost < best.cost - 1e-6:
            best = _Placing(cost, step, tuple(rooms))
    return best


def _cost_of_lines(stage: Stage, spans: Sequence[_Span], step: complex, most: float) -> float:
    """Of what the dimension line and its extension lines run into or come near. It may stop counting at `most`."""
    costs: dict[int, float] = {}  # the worst for each shape
    line = _met_by_line(stage, spans[0].start + step, spans[-1].end + step, is_on_it=not step)
    for shape, cost in chain(line, _met_by_extensions(stage, _extensions(spans, step))):
        costs[id(shape)] = max(cost, costs.get(id(shape), 0))
        if sum(costs.values()) >= most:
            return most
    return sum(costs.values())


def _met_by_line(stage: Stage, start: complex, end: complex, *, is_on_it: bool) -> Iterator[tuple[Shape, float]]:
    """A dimension line that `is_on_it` lies on the very line that it measures, and so ends at its points."""
    along, taken = unit(end - start), stage.sketch.taken
    inset = along * (min(4.2, abs(end - start) / 3) if is_on_it else -2.5)
    for patch, shape in taken.meeting(Patch.between(start + inset, end - inset, 4)):
        is_parallel = abs(cross(patch.axis, along)) < 0.2
        yield shape, (_cost_on_its_line if is_on_it else _cost_of_meeting)(shape, is_parallel)
    for patch, shape in taken.meeting(Patch.between(start, end, 16)):
        is_tip_of_an_axis = shape.ink is Ink.AXIS and patch.across > shape.ink.pen.width
        if (shape.ink is Ink.SUPPORT or is_tip_of_an_axis) and patch.meets(Patch.between(start, end, 4)):
            yield shape, FORBIDDEN
        is_alongside = abs(cross(patch.axis, along)) < 0.15 and abs(cross(along, patch.centre - start)) > 1
        if is_alongside and patch.meets(Patch.between(start + along * 4, end - along * 4, 16)):
            yield shape, 0.3 if patch.along < 10 else 3.0  # the label could be either line's


def _met_by_extensions(stage: Stage, lines: Sequence[tuple[complex, complex]]) -> Iterator[tuple[Shape, float]]:
    for start, end in lines:
        way = unit(end - start)
        for patch, shape in stage.sketch.taken.meeting(Patch.between(start + way * 3, end - way * _OVERSHOOT, 2)):
            if isinstance(shape, Label):
                yield shape, 3.5
            elif shape.ink in _OF_A_CRATE and isinstance(shape, Polygon):
                yield shape, 2.0
            elif abs(cross(patch.axis, way)) > 0.1:
                yield shape, 0.15 if shape.ink in (Ink.PAD, Ink.SUPPORT, Ink.EXTENSION) else 0.5
            elif isinstance(shape, Bar):  # the dimension would seem to end on the bar, at no point of it
                yield shape, 4.5
            elif shape.ink.pen.layer == Layer.FORCES:
                yield shape, 1.8


def _cost_on_its_line(shape: Shape, is_parallel: bool) -> float:
    """A dimension may stand on its own guide line, and run up to a point or an anchor."""
    if shape.ink in (Ink.LEAD, Ink.GUIDE) and (is_parallel or isinstance(shape, Circle)):
        return 0.0
    if shape.ink is Ink.PAD or shape.ink.pen.layer == Layer.PINS:
        return 0.4
    if shape.ink is Ink.AXIS and is_parallel:
        return 3.0
    return _cost_of_meeting(shape, is_parallel)


def _cost_of_meeting(shape: Shape, is_parallel: bool) -> float:
    """Of a dimension line that runs into a shape."""
    is_a_mark = shape.ink in _MARKS or shape.ink.pen.layer in (Layer.FORCES, Layer.PINS)
    if is_parallel or is_a_mark or isinstance(shape, Label):
        return FORBIDDEN
    if isinstance(shape, Bar) or shape.ink is Ink.DIMENSION:
        return 4.0
    return 0.5 if shape.ink in (Ink.LEAD, Ink.EXTENSION, Ink.AXIS) else 1.3


def _room_for_label(
    stage: Stage, span: _Span, step: complex, row: Sequence[_Span], others: Sequence[Patch | None]
) -> tuple[float, Patch | None]:
    """The best clear place for a label, after its cost. `others` are those of the labels before it in its row."""
    own = [Patch.between(row[0].start + step, row[-1].end + step, 1), *(room.grown(1) for room in others if room)]
    own += [Patch.between(*line, 0.4) for line in _extensions(row, step)]
    for penalty, spot in sorted(_spots_for_label(stage, span, step, row), key=lambda option: option[0]):
        room = stage.sketch.room(span.latex, spot, MEDIUM)
        if room and not any(room.meets(patch) for patch in own):
            return penalty, room
    return FORBIDDEN, None


def _spots_for_label(stage: Stage, span: _Span, step: complex, row: Sequence[_Span]) -> Iterator[tuple[float, Spot]]:
    """By the middle of its line; or if that is short, outside it or past an end of the row. Each has its cost."""
    start, end = span.start + step, span.end + step
    along, length, middle = unit(end - start), abs(end - start), (start + end) / 2
    side = along * 1j if dot(along * 1j, step or middle - stage.centre) >= 0 else along * -1j
    extent, axis = typeset(span.latex, MEDIUM).width, reading_direction(along)
    if abs(along.real) < 0.2:  # beside an upright line the label stays level
        extent, axis = MEDIUM, RIGHT
    elif extent < _ONE_LETTER:
        axis = RIGHT
    for share in (0.5, 0.38, 0.62, 0.26, 0.74) if length > 2 * extent else (0.5,):
        at = start + (end - start) * share
        yield 4 * abs(share - 0.5), Spot(at, side, 2.4, axis, by_line=True)
        yield 4 * abs(share - 0.5) + (1.4 if abs(step) else 0.2), Spot(at, -side, 2.4, axis, by_line=True)
    if length < extent + 8:
        outward = unit(step or side)
        yield from ((0.8, Spot(middle + outward * gap, outward, 2)) for gap in (4, 8))
        if span is row[-1]:
            yield 1.0, Spot(end, along, 3)
        if span is row[0]:
            yield 1.0, Spot(start, -along, 3)


def _extensions(spans: Sequence[_Span], step: complex) -> list[tuple[complex, complex]]:
    """The thin lines from what is measured to its dimension line; none where that stands on it."""
    if not step:
        return []
    places = [spans[0].start, *(span.end for span in spans)]
    return [(place + unit(step) * 3, place + step + unit(step) * _OVERSHOOT) for place in places]


def _draw(stage: Stage, spans: Sequence[_Span], placing: _Placing, *, optional: bool) -> None:
    sketch, step = stage.sketch, placing.step
    is_cramped = any(abs(span.end - span.start) < _ROOM_FOR_LABEL for span in spans)
    stage.costs.append(placing.cost + (2.5 if is_cramped and placing.cost < FORBIDDEN / 2 else 0))
    if optional and placing.cost >= FORBIDDEN:
        return
    for line in _extensions(spans, step):
        sketch.add_broken(*line, Ink.EXTENSION, insists=True)
    for span, room in zip(spans, placing.rooms, strict=True):
        ends = span.start + step, span.end + step
        has_heads = abs(span.end - span.start) >= _ROOM_FOR_HEADS
        sketch.add(Arrow(ends, Ink.DIMENSION, both_ends=True) if has_heads else Line(ends, Ink.DIMENSION))
        if room:
            sketch.add(Label(span.latex, room.centre, Ink.DIMENSION, size=MEDIUM, axis=room.axis))
        else:
            sketch.label(span.latex, [Spot(sum(ends) / 2, unit(step))], Ink.DIMENSION, MEDIUM)
    sketch.settle()
