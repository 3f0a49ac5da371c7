"""A triangle of forces, with its angles. It is to scale unless it is very thin."""

import cmath
import math
from collections.abc import Sequence

from sympy import Expr, S

from tutor.exact.units import ANGLE, FORCE
from tutor.figures.toolkit.geometry import DOWN, Patch, View, cross, dot, mean, turn_between, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, SMALL, Arc, Arrow, Line, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.spots import Spot, around, beside
from tutor.figures.toolkit.typesetting import typeset
from tutor.notation.writer import Notation
from tutor.working.triangles import ForceTriangle

_WIDTH, _HEIGHT = 120.0, 85.0
_SHORTEST, _MOST_GROWTH = 46.0, 1.5  # a side should have room for its angles, within reason
_DEEP, _MOST_SIZE = 50.0, 1.55  # over its longest side, a triangle of this height holds three values
_FLAT = 30.0  # the height of a triangle that is too flat to hold the value of its blunt angle
_ROOMY, _STRETCHES = math.radians(25), tuple(1.15**power for power in range(1, 36))
_PLAINLY_WIDER = 2.0  # times its true size, from which the smallest angle is said not to be to scale
_TALLEST = 190.0  # it stands beside a few lines of working
_FARTHEST = 0.56  # of the shorter of its two sides: how far from its corner a value may stand
_MARGIN, _LEAST_ARC = 3.0, 11.0
_HEAD_AT, _HEAD, _SQUARE = 0.6, 9.0, 6.0


def triangle_figure(triangle: ForceTriangle, notation: Notation, size: float = 1) -> Scene:
    """A `size` above 1 makes room for the values of all three angles."""
    true_sides = [notation.numerics.place(side.force) for side in triangle]
    first, second, third = _widened(true_sides)
    is_distorted = min(_angles((first, second, third))) > _PLAINLY_WIDER * min(_angles(true_sides))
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
        if is_distorted:
            sketch.settle()
            below = Spot(complex(sketch.box.centre.real, sketch.box.bottom), DOWN, 4)
            sketch.label(notation.phrase("figure.not_to_scale"), [below], Ink.DIMENSION, SMALL)
        return sketch

    return fitted(draw, tallest=_TALLEST)


def _widened(sides: Sequence[complex]) -> list[complex]:
    """A sliver is stretched along x or y to hold its angles, as far as each stays acute, right or obtuse."""

    def sorts(angles: Sequence[float]) -> list[int]:
        return [0 if math.isclose(angle, math.pi / 2) else 1 if angle > math.pi / 2 else -1 for angle in angles]

    best, true_sorts = list(sides), sorts(_angles(sides))
    for factor in _STRETCHES:
        if min(_angles(best)) >= _ROOMY:
            break
        for across, upward in ((factor, 1.0), (1.0, factor)):
            stretched = [complex(side.real * across, side.imag * upward) for side in sides]
            if sorts(_angles(stretched)) == true_sorts and min(_angles(stretched)) > min(_angles(best)):
                best = stretched
    return best


def _angles(sides: Sequence[complex]) -> list[float]:
    first, second, third = map(abs, sides)
    triples = ((first, second, third), (second, third, first), (third, first, second))
    return [math.acos(max(-1, min(1, (b * b + c * c - a * a) / (2 * b * c)))) for a, b, c in triples]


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
    middle, text = unit(unit(one) + unit(other)), typeset(latex, MEDIUM)
    far = _distance_to_fit(text.width, text.height, one, other)
    is_flat = dot(one, other) < 0 and abs(cross(one, other)) / abs(other - one) < _FLAT
    if is_flat or far > _FARTHEST * min(abs(one), abs(other)):
        # The value would not fit within the triangle, so it stands outside its corner.
        sketch.strays += 0 if is_flat else 1  # a larger figure may have room
        sketch.add(Arc(vertex, _LEAST_ARC if is_flat else 1.6 * _LEAST_ARC, cmath.phase(one), turn_between(one, other)))
        sketch.label(latex, around(vertex, -middle, (3, 6)), size=MEDIUM)
        return
    depth = (text.width * abs(middle.real) + text.height * abs(middle.imag)) / 2 + _MARGIN
    radius = max(far - depth, _LEAST_ARC)
    sketch.add(Arc(vertex, radius, cmath.phase(one), turn_between(one, other)))
    spots = [Spot(vertex + middle * (radius + depth + step)) for step in (0, 2, 4, 7, 10)]
    spots += around(vertex, -middle, (3, 6))  # or just outside its corner
    sketch.label_first(latex, spots, Patch(spots[0].anchor, 1, 1), MEDIUM)


def _distance_to_fit(width: float, height: float, one: complex, other: complex) -> float:
    """How far from a corner, along its bisector, the middle of a label must be for it to clear both sides."""
    opening = math.sin(abs(turn_between(one, other)) / 2)
    widths = [width * abs(side.imag) + height * abs(side.real) for side in (unit(one), unit(other))]
    return (max(widths) / 2 + _MARGIN) / opening
