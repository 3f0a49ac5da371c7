"""Diagrams of N, V and M as far as a student has built them, one above another. A frame's members are laid in line."""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.exact.numeric import Point, Undefined
from tutor.exact.numerics import Numerics
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Circle, Line, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, around
from tutor.notation.names import point_tex
from tutor.notation.writer import Notation
from tutor.problem.structure import X
from tutor.working.graphs import Graph, GraphPiece, Ordinate

_WIDTH, _NARROWEST, _BETWEEN_MEMBERS = 215.0, 26.0, 22.0
_REACH = 26.0  # of the greatest value from the axis, the same each way so that an empty diagram gives nothing away
_ROOM = _REACH + 17  # above and below an axis
_STEPS = 24


@dataclass(frozen=True)
class Built:
    """How much of a graph there is to draw."""

    graph: Graph
    pieces: int  # that are finished
    has_next_start: bool = False
    is_in_hand: bool = False  # its next piece is the one being worked
    hangs_down: bool = False  # positive values are drawn below the axis


def graphs_figure(built: Sequence[Built], notation: Notation) -> Scene:
    sketch = Sketch()
    pieces = built[0].graph.pieces
    spans = _spans(pieces, notation.numerics)
    for row, each in enumerate(built):
        _Panel(sketch, notation, each, -2 * _ROOM * row).draw(spans)
    bottom = _ROOM - 2 * _ROOM * len(built)
    names: dict[float, str] = {}
    for piece, (left, right) in zip(pieces, spans, strict=True):
        names |= {left: piece.start.point, right: piece.end.point}
    for x, name in names.items():
        sketch.add(Line((complex(x, _ROOM - 6), complex(x, bottom)), Ink.EXTENSION))
        sketch.label(point_tex(name), [Spot(complex(x, bottom), DOWN)])
    return sketch.scene()


def _spans(pieces: Sequence[GraphPiece], numerics: Numerics) -> list[tuple[float, float]]:
    """Where each piece starts and ends on the page."""
    lengths = [abs(numerics.number(piece.end.x - piece.start.x)) for piece in pieces]
    if any(piece.is_on_a_curve for piece in pieces):
        lengths = [1.0] * len(pieces)
    spans = []
    left = 0.0
    for number, (piece, length) in enumerate(zip(pieces, lengths, strict=True)):
        before = pieces[number - 1]
        if number and (before.member, before.end.point) != (piece.member, piece.start.point):
            left += _BETWEEN_MEMBERS
        right = left + max(_NARROWEST, _WIDTH * length / sum(lengths))
        spans.append((left, right))
        left = right
    return spans


def _heights(piece: GraphPiece, numerics: Numerics) -> list[float]:
    """Its values at even steps from its start to its end."""
    start, end = numerics.number(piece.start.x), numerics.number(piece.end.x)
    heights = [numerics.number(piece.start.value)]
    for step in range(1, _STEPS):
        try:
            heights.append(float(Point({**numerics.values, X: start + (end - start) * step / _STEPS})(piece.function)))
        except Undefined:
            heights.append(heights[-1])
    return [*heights, numerics.number(piece.end.value)]


class _Panel:
    """One graph, about an axis at the height `axis`."""

    def __init__(self, sketch: Sketch, notation: Notation, built: Built, axis: float) -> None:
        self._sketch, self._notation, self._built, self._axis = sketch, notation, built, axis
        self._heights = [_heights(piece, notation.numerics) for piece in built.graph.pieces]
        greatest = max(abs(height) for heights in self._heights for height in heights) or 1
        self._scale = (-_REACH if built.hangs_down else _REACH) / greatest

    def draw(self, spans: Sequence[tuple[float, float]]) -> None:
        built, sketch = self._built, self._sketch
        sketch.add(Line((self._at(-5, 0), self._at(spans[-1][1] + 5, 0)), Ink.THIN))
        sketch.label(built.graph.quantity, [Spot(self._at(-5, 0), LEFT, 4)])
        written = None  # the place and the value of the last label, which a piece that joins on need not repeat
        for number, (piece, (left, right)) in enumerate(zip(built.graph.pieces, spans, strict=True)):
            is_finished = number < built.pieces
            if (is_finished or built.has_next_start) and written != (left, piece.start.value):
                self._write(piece.start, left, RIGHT)
            if not is_finished:
                if built.is_in_hand:
                    self._highlight(left, right)
                return
            self._curve(self._heights[number], left, right)
            if piece.function.has(X):
                self._write(piece.end, right, LEFT)
            written = right, piece.end.value

    def _at(self, x: float, height: float) -> complex:
        return complex(x, self._axis + height * self._scale)

    def _highlight(self, left: float, right: float) -> None:
        """A bar under the piece in hand, clear of the axis so that it is not taken for a value."""
        low = self._axis - _ROOM + 1
        corners = (complex(left, low), complex(right, low), complex(right, low + 3), complex(left, low + 3))
        self._sketch.add(Polygon(corners, Ink.HIGHLIGHT))

    def _curve(self, heights: Sequence[float], left: float, right: float) -> None:
        points = [self._at(left + (right - left) * step / _STEPS, height) for step, height in enumerate(heights)]
        foot, other_foot = self._at(left, 0), self._at(right, 0)
        self._sketch.add(Polygon((foot, *points, other_foot), Ink.HALF_LIT), Line(tuple(points), Ink.CURVE))
        for start, end in ((foot, points[0]), (other_foot, points[-1])):
            self._sketch.add(Line((start, end), Ink.THIN))

    def _write(self, ordinate: Ordinate, x: float, inward: complex) -> None:
        at = self._at(x, self._notation.numerics.number(ordinate.value))
        self._sketch.add(Circle(at, 1.5, Ink.DOT))
        away = UP if at.imag >= self._axis else DOWN
        spots = [Spot(at, unit(away + inward)), Spot(at, away), *around(at, away, (4, 9))]
        self._sketch.label(self._notation.value(ordinate.value), spots, size=MEDIUM)
