"""The axial force, shear force and bending moment diagrams, each drawn on the line of the frame."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from sympy import Expr

from tutor.exact.numeric import Point, Undefined
from tutor.exact.units import LENGTH
from tutor.figures.structure.drawing import Drawing
from tutor.figures.toolkit.geometry import DOWN, Box, View, dot, mean, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, NORMAL, Arrow, Circle, Line, Polygon, Scene, Shape, shifted
from tutor.figures.toolkit.sketch import WIDEST, Sketch, fitted
from tutor.figures.toolkit.spots import Spot, around
from tutor.figures.toolkit.supports import pin
from tutor.kinds.structure.beam.figures.diagrams import with_unit
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.inside.reasons import FrameDiagrams, Plot
from tutor.notation.writer import Notation
from tutor.problem.parts import Member
from tutor.problem.structure import X
from tutor.working.cuts import DIMENSIONS
from tutor.working.steps import Reason

_WIDTH, _HEIGHT = 170.0, 135.0  # of the frame in one diagram
_NARROWEST = 110.0
_ARCH_WIDTH = 215.0  # its values crowd together under it
_ORDINATE = 27.0  # for the greatest value
_STAND_OFF = 8.0  # of the dimension of a peak
_STEPS = 24
_GAP = 14.0


@dataclass(frozen=True)
class _Ordinate:
    foot: complex
    normal: complex  # the way that a positive value is drawn
    value: float

    @property
    def tip(self) -> complex:
        return self.foot + self.normal * self.value


def diagrams_figure(frame: Frame, diagrams: Reason, notation: Notation) -> Scene | None:
    """Side by side, in as many rows as the page needs."""
    assert isinstance(diagrams, FrameDiagrams)
    rows: list[list[Scene]] = []
    for scene in _at_one_scale(frame, diagrams, notation):
        if rows and sum(each.width + _GAP for each in rows[-1]) + scene.width <= WIDEST:
            rows[-1].append(scene)
        else:
            rows.append([scene])
    shapes: list[Shape] = []
    corners, top = [], 0.0
    for row in rows:
        left, bottom = -sum(scene.width + _GAP for scene in row) / 2, top - max(scene.height for scene in row)
        for scene in row:
            step = complex(left - scene.box.left, bottom - scene.box.bottom)
            shapes += [shifted(shape, step) for shape in scene.shapes]
            corners += [corner + step for corner in scene.box.corners]
            left += scene.width + _GAP
        top = bottom - _GAP / 2
    return Scene(tuple(shapes), Box.around(corners)) if rows else None


def _at_one_scale(frame: Frame, diagrams: FrameDiagrams, notation: Notation) -> list[Scene]:
    """The diagrams, all made narrower if the first two of a frame would not stand side by side."""
    width = _ARCH_WIDTH if frame.is_arch else _WIDTH
    while True:
        scenes = [_diagram(frame, diagrams.plots, quantity, notation, width) for quantity in diagrams.drawn]
        excess = sum(scene.width for scene in scenes[:2]) + _GAP - WIDEST
        if excess <= 0 or frame.is_arch or width <= _NARROWEST:
            return scenes
        width = max(width - excess / 2 - 4, _NARROWEST)


def _diagram(frame: Frame, plots: Sequence[Plot], quantity: str, notation: Notation, width: float) -> Scene:
    members = [frame.member[name] for name in dict.fromkeys(plot.member for plot in plots)]
    places = [place for member in members for place in frame.traced(member.points, notation.numerics)]
    fitting = View.fitting(places, width, _HEIGHT)

    def draw(zoom: float) -> Sketch:
        view = View(fitting.scale * zoom, fitting.origin)
        drawing = Drawing(frame, notation, view, view(mean(places)))
        side = _positive_side(drawing, plots, quantity)
        graphs = [list(_graph(drawing, plot, quantity, side)) for plot in plots]
        scale = _ORDINATE / (max(abs(each.value) for graph in graphs for each in graph) or 1)
        sketch = drawing.sketch
        for graph in graphs:
            _draw_graph(sketch, [_Ordinate(each.foot, each.normal * scale, each.value) for each in graph], quantity)
        _draw_frame(drawing, members)
        _write_values(drawing, plots, quantity, side, scale)
        _name_points(drawing, members)
        foot = complex(view(Box.around(places).centre).real, sketch.box.bottom)
        sketch.label(with_unit(quantity, DIMENSIONS[quantity], notation), [Spot(foot, DOWN, 5)])
        return sketch

    return fitted(draw)


def _positive_side(drawing: Drawing, plots: Sequence[Plot], quantity: str) -> complex:
    """The turn from the way of the walk to a positive ordinate. N has no side of its own, so it keeps outside."""
    if quantity == "M" and drawing.notation.style.moment_side == "tension":
        return -1j
    if quantity == "N":
        ordinates = [each for plot in plots for each in _graph(drawing, plot, quantity, 1j)]
        outward = sum(dot(each.tip - each.foot, unit(each.foot - drawing.centre)) for each in ordinates)
        if outward < -0.3 * sum(abs(each.value) for each in ordinates):
            return -1j
    return 1j


def _draw_frame(drawing: Drawing, members: Sequence[Member]) -> None:
    """The line of each member, with a ring at each hinge."""
    for member in members:
        drawing.sketch.add(Line(drawing.path(member), Ink.BASELINE))
        hinges = [point for point in member.points if len(drawing.structure.members_at[point]) > 1]
        drawing.sketch.add(*(pin(drawing.at(point), radius=1.6) for point in hinges))


def _name_points(drawing: Drawing, members: Sequence[Member]) -> None:
    """Where the values have left room."""
    drawing.sketch.settle()
    for point in dict.fromkeys(point for member in members for point in member.points):
        at = drawing.at(point)
        spots = around(at, drawing.centre - at + DOWN, (3.5, 6))
        drawing.sketch.label(drawing.notation.point(point), spots, Ink.TEXT, MEDIUM, optional=True)
    drawing.sketch.settle()


def _ordinate(drawing: Drawing, plot: Plot, quantity: str, side: complex, x: float) -> _Ordinate:
    at = Point({**drawing.notation.numerics.values, X: x})
    place, tangent = (complex(float(at(each.x)), float(at(each.y))) for each in (plot.position, plot.tangent))
    return _Ordinate(drawing.view(place), unit(tangent) * side, float(at(plot.functions[quantity])))


def _graph(drawing: Drawing, plot: Plot, quantity: str, side: complex) -> Iterator[_Ordinate]:
    low, high = (drawing.notation.numerics.number(end) for end in (plot.low, plot.high))
    for step in range(_STEPS + 1):
        try:
            yield _ordinate(drawing, plot, quantity, side, low + (high - low) * step / _STEPS)
        except Undefined:
            continue


def _draw_graph(sketch: Sketch, graph: list[_Ordinate], quantity: str) -> None:
    """Its outline, with a fill for each stretch of one sign."""
    if all(abs(each.tip - each.foot) < 1e-6 for each in graph):
        return
    crossed = graph[:1]
    for before, after in pairwise(graph):
        if before.value * after.value < 0:
            share = before.value / (before.value - after.value)
            crossed.append(_Ordinate(before.foot + (after.foot - before.foot) * share, 0j, 0))
        crossed.append(after)
    for is_positive, run in groupby(pairwise(crossed), key=lambda pair: pair[0].value + pair[1].value > 0):
        pairs = list(run)
        stretch = [pairs[0][0], *(end for _, end in pairs)]
        outline = (*(each.tip for each in stretch), *(each.foot for each in reversed(stretch)))
        sketch.add(Polygon(outline, Ink.POSITIVE if is_positive else Ink.NEGATIVE))
    line = (graph[0].foot, *(each.tip for each in graph), graph[-1].foot)
    sketch.add(Line(tuple(place for place, _ in groupby(line)), Ink.PLOT, f"diagram:{quantity}"))


def _write_values(drawing: Drawing, plots: Sequence[Plot], quantity: str, side: complex, scale: float) -> None:
    """Each value but zero: at a turning point, at the middle of a level stretch, and at the ends of any other."""
    number = drawing.notation.numerics.number
    drawn: list[_Ordinate] = []  # the ends so far; a graph that carries on from one needs no value there

    def ordinate(plot: Plot, x: float) -> _Ordinate:
        found = _ordinate(drawing, plot, quantity, side, x)
        return _Ordinate(found.foot, found.normal * scale, found.value)

    for plot in sorted(plots, key=lambda plot: plot.functions[quantity].has(X)):
        low, high, values = number(plot.low), number(plot.high), plot.ends[quantity]
        ends = ordinate(plot, low), ordinate(plot, high)
        is_level = not plot.functions[quantity].has(X)
        is_new = [not _repeats(end, drawn, round_a_corner=quantity == "M" and not is_level) for end in ends]
        drawn += ends
        if is_level:
            if all(is_new):
                _write(drawing, values[0], ordinate(plot, (low + high) / 2))
            continue
        for x, value in plot.turns[quantity]:
            peak = ordinate(plot, number(x))
            drawing.sketch.add(Line((peak.foot, peak.tip), Ink.GUIDE), Circle(peak.tip, 1.1, Ink.DOT))
            _write(drawing, value, peak)
            if quantity == "M" and not plot.tangent.x.has(X) and not plot.tangent.y.has(X):
                _measure_peak(drawing, x, peak, ordinate(plot, 0).foot)
        for index, inside in enumerate((0.99 * low + 0.01 * high, 0.01 * low + 0.99 * high)):
            if is_new[index]:
                _write(drawing, values[index], ends[index], unit(ordinate(plot, inside).foot - ends[index].foot))


def _measure_peak(drawing: Drawing, x: Expr, peak: _Ordinate, origin: complex) -> None:
    """Its distance along a straight member from where x is zero, on the side that the diagram leaves clear."""
    away = unit(peak.foot - peak.tip)
    start, end = origin + away * _STAND_OFF, peak.foot + away * _STAND_OFF
    latex, middle = drawing.notation.quantity(x, LENGTH), (start + end) / 2
    spots = [Spot(middle + (end - start) * shift, away, 4.5) for shift in (0, 0.2, -0.2)]
    spots = [spot for spot in spots if drawing.sketch.room(latex, spot, MEDIUM)]
    if spots and abs(end - start) > 2 * _STAND_OFF:
        drawing.sketch.add(Line((peak.foot, end + away * 2), Ink.EXTENSION))
        drawing.sketch.add(Arrow((middle, start), Ink.DIMENSION), Arrow((middle, end), Ink.DIMENSION))
        drawing.sketch.label(latex, spots, Ink.DIMENSION, MEDIUM)


def _repeats(end: _Ordinate, others: Sequence[_Ordinate], *, round_a_corner: bool) -> bool:
    """Whether another graph has the same value at the same point: on the same line, or else round a corner too."""
    same = [other for other in others if abs(other.foot - end.foot) < 0.3 and math.isclose(other.value, end.value)]
    return any(round_a_corner or abs(other.tip - end.tip) < 0.3 for other in same)


def _write(drawing: Drawing, value: Expr, ordinate: _Ordinate, lean: complex = 0j) -> None:
    """Beyond the tip of its ordinate; failing that, slid along the graph the way `lean`."""
    if value == 0:
        return
    tip, away = ordinate.tip, unit(ordinate.tip - ordinate.foot)
    spots = [Spot(tip + lean * slide, away, gap) for gap in (2.2, 4) for slide in (0, 6, 12, 20, 28)]
    spots += [Spot(tip, -lean, 2.5)] if lean else []
    latex = drawing.notation.value(value)
    ink = Ink.POSITIVE if ordinate.value > 0 else Ink.NEGATIVE
    drawing.sketch.label(latex, [*spots, *around(tip, away, (4, 9))], ink, NORMAL if "frac" in latex else MEDIUM)
