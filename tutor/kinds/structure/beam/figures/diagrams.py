"""The load, axial force, shear force and bending moment diagrams of a beam, stacked in line."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from sympy import Expr

from tutor.exact.numeric import Point, Undefined
from tutor.exact.units import LENGTH, Dimension
from tutor.figures.structure.drawing import Drawing
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, View, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, NORMAL, SMALL, Circle, Line, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.spots import Spot, around
from tutor.kinds.structure.beam.figures.drawing import BeamDrawing
from tutor.kinds.structure.beam.problem import Beam
from tutor.kinds.structure.beam.solving.bodies import DIMENSIONS
from tutor.kinds.structure.beam.solving.reasons import MOST_LABELLED, Diagram, Place
from tutor.notation.writer import Notation
from tutor.problem.structure import X

_WIDTH = 300.0
_HEIGHTS = {"N": 36.0, "V": 66.0, "M": 72.0}
_GAP = 22.0  # above a panel, for its labels
_FOOT = 5.0  # from the lowest diagram to the values of x
_STEPS = 96  # along the whole beam, where the graph is curved

# The sides of its place that a label tries, in order.
_CENTRED = (0j, RIGHT, LEFT)
_CENTRED_OR_BEFORE = (0j, LEFT, RIGHT)
_AFTER_JUMP = (RIGHT, 0j, LEFT)
_BEFORE_JUMP = (LEFT, 0j, RIGHT)

Graph = list[tuple[float, float]]  # positions and values


def diagrams_figure(beam: Beam, diagrams: Sequence[Diagram], notation: Notation) -> Scene:
    start, end = (notation.numerics.number(beam.positions[i]) for i in (0, -1))
    shown = [diagram for diagram in diagrams if len(diagrams) == 1 or not _is_idle_axial(diagram)]
    graphs = [list(_graph(diagram, notation, end - start)) for diagram in shown]

    def draw(zoom: float) -> Sketch:
        view = View(_WIDTH * max(zoom, 0.8) / (end - start), complex(start))
        drawing = BeamDrawing.along(beam, notation, view)
        drawing.setting()
        sketch = drawing.sketch
        for diagram, graph in zip(shown, graphs, strict=True):
            sketch.settle()
            _draw_panel(drawing, diagram, graph, _HEIGHTS[diagram.quantity] * min(zoom, 1))
        sketch.settle()
        bottom = sketch.box.bottom - _FOOT
        for point in _guided_points(beam):
            at = drawing.at(point)
            sketch.add_broken(at + DOWN * 6, complex(at.real, bottom), Ink.EXTENSION)
        _write_positions(drawing, bottom)
        return sketch

    return fitted(draw)


def _write_positions(drawing: BeamDrawing, bottom: float) -> None:
    """The value of x at the foot of each guide line that has room for it."""
    beam, notation, sketch = drawing.structure, drawing.notation, drawing.sketch
    for point in _guided_points(beam):
        foot = complex(drawing.at(point).real, bottom)
        sketch.label(notation.value(beam.points[point].x), [Spot(foot, DOWN, 2)], Ink.TEXT, MEDIUM, optional=True)
    first = complex(drawing.at(beam.names[0]).real, bottom)
    sketch.label(with_unit("x", LENGTH, notation), [Spot(first + DOWN * 6 - gap, LEFT) for gap in (10, 25, 40)])


def _is_idle_axial(diagram: Diagram) -> bool:
    return diagram.quantity == "N" and all(segment.value == 0 for segment in diagram.segments)


def _guided_points(beam: Beam) -> Sequence[str]:
    """The points from which a guide line runs down through the diagrams: on a crowded beam, just the supports."""
    if len(beam.names) <= MOST_LABELLED + 1:
        return beam.names
    return [support.point for support in beam.supports]


def _graph(diagram: Diagram, notation: Notation, length: float) -> Iterator[tuple[float, float]]:
    """Positions and values along the graph, from zero to zero, with both sides of each jump."""
    numerics = notation.numerics
    yield numerics.number(diagram.segments[0].start), 0
    for segment, (first, last) in zip(diagram.segments, diagram.ends, strict=True):
        start, end = numerics.number(segment.start), numerics.number(segment.end)
        yield start, numerics.number(first)
        steps = max(round(_STEPS * (end - start) / length), 2) if segment.value.diff(X).has(X) else 1
        for x in (start + (end - start) * n / steps for n in range(1, steps)):
            try:
                yield x, float(Point({**numerics.values, X: x})(segment.value))
            except Undefined:
                continue
        yield end, numerics.number(last)
    yield numerics.number(diagram.segments[-1].end), 0


@dataclass(frozen=True)
class _Panel:
    drawing: Drawing
    axis: float  # its height on the page
    scale: float  # negative where positive values hang below the axis

    def at(self, x: float, value: float) -> complex:
        return complex(self.drawing.view(x).real, self.axis + value * self.scale)

    def place(self, x: Expr, value: Expr | None = None) -> complex:
        number = self.drawing.notation.numerics.number
        return self.at(number(x), 0 if value is None else number(value))

    def write(self, value: Expr, at: complex, leans: Sequence[complex]) -> None:
        """A value on the far side of the graph from the axis."""
        away = UP if at.imag >= self.axis else DOWN
        spots = [Spot(at + lean * 1.5, unit(away + lean), 2.2) for lean in leans] + [*around(at, away, (4, 9))]
        ink = Ink.POSITIVE if (at.imag - self.axis) * self.scale > 0 else Ink.NEGATIVE
        latex = self.drawing.notation.value(value)
        self.drawing.sketch.label(latex, spots, ink, NORMAL if "frac" in latex else MEDIUM)


@dataclass(frozen=True, eq=False)
class _Mark:
    """A value to write beside the graph."""

    value: Expr
    at: complex
    leans: Sequence[complex]


def _draw_panel(drawing: Drawing, diagram: Diagram, graph: Graph, height: float) -> None:
    """One diagram, below all that has been drawn so far."""
    sketch = drawing.sketch
    panel = _panel_for(drawing, diagram, graph, height)
    _shade(panel, graph)
    points = [panel.at(x, value) for x, value in graph]
    sketch.add(Line((points[0] - 8, points[-1] + 8), Ink.THIN))
    without_repeats = tuple(point for point, _ in groupby(points))
    sketch.add(Line(without_repeats, Ink.CURVE, f"diagram:{diagram.quantity}"))
    title = with_unit(diagram.quantity, DIMENSIONS[diagram.quantity], drawing.notation)
    sketch.label(title, [Spot(points[0] - gap, LEFT) for gap in (10, 25, 40)])

    marks = _marks(panel, diagram)
    is_crowded = len(diagram.segments) > MOST_LABELLED
    for mark in _highest_and_lowest(marks) if is_crowded else marks:
        panel.write(mark.value, mark.at, mark.leans)
    if is_crowded:
        return
    for place, value in diagram.turns:
        peak = panel.place(place.x, value)
        sketch.add(Line((panel.place(place.x), peak), Ink.GUIDE), Circle(peak, 1.1, Ink.DOT))
    for zero in diagram.zeros:
        _mark_zero(panel, zero)


def _panel_for(drawing: Drawing, diagram: Diagram, graph: Graph, height: float) -> _Panel:
    """The axis and the scale that fit a graph into this height."""
    flip = -1 if diagram.quantity == "M" and drawing.notation.style.moment_side == "tension" else 1
    heights = [flip * value for _, value in graph]
    top, bottom = max(heights), min(heights)
    scale = height / (top - bottom) if top > bottom else 1
    return _Panel(drawing, drawing.sketch.box.bottom - _GAP - top * scale, flip * scale)


def _shade(panel: _Panel, graph: Graph) -> None:
    """Fill between the graph and the axis: one polygon for each stretch of one sign."""
    for sign, run in groupby(pairwise(_with_crossings(graph)), key=_side_of_axis):
        if sign:
            chords = list(run)
            corners = [chords[0][0], *(end for _, end in chords)]
            outline = [(corners[0][0], 0.0), *corners, (corners[-1][0], 0.0)]
            ink = Ink.POSITIVE if sign > 0 else Ink.NEGATIVE
            panel.drawing.sketch.add(Polygon(tuple(panel.at(x, value) for x, value in outline), ink))


def with_unit(letter: str, dimension: Dimension, notation: Notation) -> str:
    """The title of an axis: its letter, and its unit where the problem is in numbers."""
    in_numbers = len(notation.problem.symbols) == len(notation.problem.unknowns)
    units = notation.unit(dimension)
    return rf"{letter}\ ({units})" if in_numbers and units else letter


def _side_of_axis(chord: tuple[tuple[float, float], tuple[float, float]]) -> int:
    """1 or −1 for a chord of positive or of negative values; 0 for one that lies along the axis."""
    (_, first), (_, last) = chord
    if first + last == 0:
        return 0
    return 1 if first + last > 0 else -1


def _with_crossings(graph: Graph) -> Iterator[tuple[float, float]]:
    """The graph, with a point added wherever it crosses the axis."""
    yield graph[0]
    for (x0, v0), (x1, v1) in pairwise(graph):
        if v0 * v1 < 0:
            yield x0 + (x1 - x0) * v0 / (v0 - v1), 0
        yield x1, v1


def _marks(panel: _Panel, diagram: Diagram) -> list[_Mark]:
    """The values to write, but for zeros: each turning point, each level stretch, and each other end of a segment."""
    marks = [_Mark(value, panel.place(place.x, value), _CENTRED) for place, value in diagram.turns]
    marks += _level_marks(panel, diagram)
    for index, segment in enumerate(diagram.segments):
        if segment.value.has(X):
            marks += _end_marks(panel, diagram, index)
    return [mark for mark in marks if mark.value != 0]


def _level_marks(panel: _Panel, diagram: Diagram) -> Iterator[_Mark]:
    """One mark at the middle of each run of level segments with the same value."""

    def level(index: int) -> Expr | None:
        return None if diagram.segments[index].value.has(X) else diagram.ends[index][0]

    for value, run in groupby(range(len(diagram.segments)), key=level):
        if value is not None:
            segments = [diagram.segments[index] for index in run]
            middle = (segments[0].start + segments[-1].end) / 2
            yield _Mark(value, panel.place(middle, value), _CENTRED)


def _end_marks(panel: _Panel, diagram: Diagram, index: int) -> Iterator[_Mark]:
    """The marks at the ends of a segment that is not level, unless a neighbour already gives that value."""
    segment = diagram.segments[index]
    first, last = diagram.ends[index]
    start, end = panel.place(segment.start, first), panel.place(segment.end, last)
    if index == 0:
        yield _Mark(first, start, _CENTRED)
    elif diagram.ends[index - 1][1] != first:
        yield _Mark(first, start, _AFTER_JUMP)

    if index == len(diagram.segments) - 1:
        yield _Mark(last, end, _CENTRED_OR_BEFORE)
    elif diagram.ends[index + 1][0] != last:
        yield _Mark(last, end, _BEFORE_JUMP)
    elif diagram.segments[index + 1].value.has(X):
        yield _Mark(last, end, _CENTRED_OR_BEFORE)


def _highest_and_lowest(marks: list[_Mark]) -> list[_Mark]:
    highest = max(marks, key=lambda mark: mark.at.imag, default=None)
    lowest = min(marks, key=lambda mark: mark.at.imag, default=None)
    return [mark for mark in marks if mark in (highest, lowest)]


def _mark_zero(panel: _Panel, zero: Place) -> None:
    sketch, notation, at = panel.drawing.sketch, panel.drawing.notation, panel.place(zero.x)
    sign = r"\approx" if zero.approximate else "="
    sketch.add(Circle(at, 1.3, Ink.DOT))
    spots = [
        Spot(at + across * slide, unit(way + across), 2)
        for slide in (1, 6, 12, 20)
        for way in (UP, DOWN)
        for across in (RIGHT, LEFT)
    ]
    spots += [Spot(at, way, gap) for gap in (5, 9, 14) for way in (DOWN, UP)]
    sketch.label(f"x {sign} {notation.value(zero.x)}", spots, Ink.TEXT, SMALL, optional=True)
