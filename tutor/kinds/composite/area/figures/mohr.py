"""Mohr's circle for second moments of area."""

import cmath
from collections.abc import Sequence

from sympy import Symbol

from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, unit
from tutor.figures.toolkit.marks import mark_angle
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arc, Arrow, Circle, Line, Scene
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import around, beyond
from tutor.kinds.composite.area.problem import Area
from tutor.kinds.composite.table import by_name
from tutor.notation.writer import Notation
from tutor.working.solution import Solution

_RADIUS = 52.0
_FURTHEST = 50.0  # from the origin to the circle; beyond this the axis is broken


def mohr_figure(solution: Solution, notation: Notation) -> Scene | None:
    """At the centroid, with the principal values. None where the circle is a point."""
    sketch = Sketch()
    tip = _circle(sketch, solution, notation, ("I_xc", "I_yc", "I_xyc"))
    if tip is None:
        return None
    for side, name in ((RIGHT, "max"), (LEFT, "min")):
        sketch.add(Circle(side * _RADIUS, 1.6, Ink.PIN))
        below = DOWN if (tip * side).imag * tip.real >= 0 else UP
        sketch.label(rf"I_{{\mathrm{{{name}}}}}", around(side * _RADIUS, side + below), size=MEDIUM)
    if tip.imag:
        mark_angle(sketch, 0j, RIGHT, tip, r"2\theta_p")
    return sketch.scene()


def turned_mohr_figure(solution: Solution, angle: Symbol, notation: Notation) -> Scene | None:
    """At the origin, with the diameter of the turned axes. None where that shows nothing."""
    assert isinstance(solution.problem, Area) and solution.problem.turn is not None
    sketch, turn = Sketch(), solution.problem.turn
    double = cmath.rect(1, 2 * notation.numerics.number(turn))
    tip = _circle(sketch, solution, notation, ("I_x", "I_y", "I_xy"))
    if tip is None or abs(double.imag) < 0.1:
        return None
    _diameter(sketch, tip * double, "UV", Ink.CUT)
    mark_angle(sketch, 0j, tip, tip * double, f"2{notation.symbol(angle)}", 16)
    return sketch.scene()


def _circle(sketch: Sketch, solution: Solution, notation: Notation, names: Sequence[str]) -> complex | None:
    """Draw the circle for these two moments and their product, and give its point X."""
    found = by_name(solution.values)
    about_x, about_y, product = (notation.numerics.number(found[name]) for name in names)
    spoke = complex((about_x - about_y) / 2, product)
    if abs(spoke) < 1e-9 * about_x:
        return None
    gap = ((about_x + about_y) / 2 / abs(spoke) - 1) * _RADIUS
    origin, tip = -_RADIUS - min(gap, _FURTHEST), unit(spoke) * _RADIUS
    _axes(sketch, origin, gap > _FURTHEST)
    sketch.add(Arc(0j, _RADIUS, 0, cmath.tau, Ink.CURVE), Circle(0j, 1.2, Ink.DOT))
    _diameter(sketch, tip, "XY", Ink.EDGE)
    return tip


def _diameter(sketch: Sketch, tip: complex, names: str, ink: Ink) -> None:
    sketch.add(Line((tip, -tip), ink))
    for point, name in zip((tip, -tip), names, strict=True):
        sketch.add(Circle(point, 2, Ink.DOT, f"mohr:{name}"))
        sketch.label(name, around(point, point if tip.imag else point + UP * _RADIUS), size=MEDIUM)


def _axes(sketch: Sketch, origin: float, broken: bool) -> None:
    start = complex(origin)
    if broken:
        kink = (start, start + 6, start + 8 + 3j, start + 11 - 3j, start + 13)
        sketch.add(Line(kink, Ink.THIN))
        start = kink[-1]
    for tail, head, name in (
        (start, _RADIUS + 34, "I"),
        (origin - _RADIUS * UP, origin + (_RADIUS + 8) * UP, "I_{xy}"),
    ):
        sketch.add(Arrow((tail, head), Ink.THIN))
        sketch.label(name, beyond(tail, head), size=MEDIUM)
