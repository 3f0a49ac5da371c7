"""A triangle of forces, to scale, with its angles."""

import cmath

from sympy import Expr, S

from tutor.exact.units import ANGLE, FORCE
from tutor.figures.toolkit.geometry import View, cross, dot, mean, turn_between, unit
from tutor.figures.toolkit.marks import mark_angle
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arc, Arrow, Line, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.spots import around, beside
from tutor.notation.writer import Notation
from tutor.working.triangles import ForceTriangle

_WIDTH, _HEIGHT = 120.0, 85.0
_SHORTEST, _MOST_GROWTH = 46.0, 1.5  # a side should have room for its angles, within reason
_DEEP, _MOST_SIZE = 50.0, 1.55  # over its longest side, a triangle of this height holds three values
_ROOM_FOR_A_VALUE = 11.0  # between the sides of a narrow angle
_FLAT = 30.0  # the height of a triangle that is too flat to hold the value of its blunt angle
_HEAD_AT, _HEAD, _SQUARE = 0.6, 9.0, 6.0


def triangle_figure(triangle: ForceTriangle, notation: Notation, size: float = 1) -> Scene:
    """A `size` above 1 makes room for the values of all three angles."""
    first, second, third = (notation.numerics.place(side.force) for side in triangle)
    corners = (0j, first, first + second)
    closes = abs(third + corners[2]) < abs(third - corners[2])
    ends = ((0, 1), (1, 2), (2, 0) if closes else (0, 2))
    scale = View.fitting(corners, size * _WIDTH, size * _HEIGHT).scale
    shortest = scale * min(map(abs, (first, second, third)))
    growth = _SHORTEST / max(shortest, 1)
    if size > 1:
        depth = scale * abs(cross(first, second)) / max(map(abs, (first, second, third)))
        growth = max(growth, min(_DEEP / max(depth, 1), _MOST_SIZE / size))
    scale *= min(max(growth, 1), _MOST_GROWTH)

    def draw(zoom: float) -> Sketch:
        sketch = Sketch()
        places = [corner * scale * zoom for corner in corners]
        for side, (tail, tip) in zip(triangle, ends, strict=True):
            start, end = places[tail], places[tip]
            ink = Ink.UNKNOWN if side.is_sought else Ink.KNOWN
            # The head stands part of the way along, since at a corner it would hide the angle and meet another.
            head = start + (end - start) * (_HEAD_AT if size == 1 else 0.5) + unit(end - start) * 3
            sketch.add(Line((start, end), ink), Arrow((head - unit(end - start) * _HEAD, head), ink))
            outward = (start + end) / 2 - mean(places)
            latex = notation.symbol(side.size) if side.size.is_Symbol else notation.quantity(side.size, FORCE)
            sketch.label(latex, beside(start, end, _normal(end - start, outward), 5.5), ink)
        for side, (tail, tip) in zip(triangle, ends, strict=True):
            vertex = places[3 - tail - tip]
            if side.opposite is not None:
                _mark_corner(sketch, vertex, places[tail] - vertex, places[tip] - vertex, side.opposite, notation)
        return sketch

    return fitted(draw)


def _normal(along: complex, outward: complex) -> complex:
    """The normal to a side that points out of the triangle."""
    normal = unit(along) * 1j
    return normal if (normal * outward.conjugate()).real >= 0 else -normal


def _mark_corner(
    sketch: Sketch, vertex: complex, one: complex, other: complex, angle: Expr, notation: Notation
) -> None:
    if angle == S.Pi / 2:
        along, across = unit(one) * _SQUARE, unit(other) * _SQUARE
        sketch.add(Line((vertex + along, vertex + along + across, vertex + across), Ink.THIN))
        return
    latex = notation.symbol(angle) if angle.is_Symbol else notation.quantity(angle, ANGLE)
    if dot(one, other) < 0 and abs(cross(one, other)) / abs(other - one) < _FLAT:
        # The value would not fit between a blunt corner and the side across from it, so it stands outside.
        sketch.add(Arc(vertex, _SQUARE + 1, cmath.phase(one), turn_between(one, other)))
        sketch.label(latex, around(vertex, -(unit(one) + unit(other)), (3, 6)), size=MEDIUM)
        return
    wide_enough = max(16.0, _ROOM_FOR_A_VALUE / abs(turn_between(one, other)))
    radius = min(wide_enough, 0.45 * abs(one), 0.45 * abs(other))
    mark_angle(sketch, vertex, one, other, latex, max(radius, 10))
