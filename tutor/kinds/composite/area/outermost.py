"""The top, the bottom and the sides of a section, from which a student may measure its centroid."""

from sympy import Expr, pi

from tutor.exact import trig
from tutor.exact.numeric import Point, Real, Undefined
from tutor.exact.vectors import Vec
from tutor.kinds.composite.area.problem import Area, Circle, Curve, Ellipse, Polygon, Rectangle, Sector, Shape
from tutor.problem.structure import X

_STRIPS = 64  # at whose sides a curve is looked at
_SAME = 1e-20


def edge(area: Area, axis: str, sense: int, at: Point) -> Expr | None:
    """The greatest coordinate of the section, or the least if `sense` is -1. None where that is not sure."""

    def reach(point: Vec) -> Real:
        return sense * at(getattr(point, axis))

    outlines = [(part, outermost(part, axis, sense, at)) for part in area.parts]
    if not all(points for _, points in outlines):
        return None
    furthest = max((point for part, points in outlines if not part.hole for point in points), key=reach)
    touching = []
    for part, points in outlines:
        on_edge = [point for point in points if reach(point) > reach(furthest) - _SAME]
        if on_edge:
            touching.append((part, on_edge))
    if _is_cut_away(touching, axis, at):
        return None
    return furthest.x if axis == "x" else furthest.y


def _is_cut_away(touching: list[tuple[Shape, list[Vec]]], axis: str, at: Point) -> bool:
    """Whether holes take all of an edge, as when a triangle's tip is cut off. Each part comes with its points on it."""
    if not any(part.hole for part, _ in touching):
        return False
    length_left = 0
    for part, points in touching:
        along = [at(point.y if axis == "x" else point.x) for point in points]
        length_left += part.sign * (max(along) - min(along))
    return bool(length_left < _SAME)


def outermost(part: Shape, axis: str, sense: int, at: Point) -> list[Vec]:
    """Points of a part, among which is the one that lies furthest that way. Empty if that is not known."""
    if isinstance(part, Rectangle | Polygon):
        return list(part.vertices)
    if isinstance(part, Circle):
        return [_on_arc(part, quarter * pi / 2) for quarter in range(4)]
    if isinstance(part, Sector | Ellipse):
        angles = [quarter * pi / 2 for quarter in range(-8, 9)]
        within = [angle for angle in angles if at(part.start) < at(angle) < at(part.end)]
        return [part.centre, *(_on_arc(part, angle) for angle in (part.start, *within, part.end))]
    if isinstance(part, Curve) and part.is_in_y:
        return [Vec(point.y, point.x) for point in outermost(part.in_x, "y" if axis == "x" else "x", sense, at)]
    if isinstance(part, Curve):
        try:
            return _on_curve(part, axis, sense, at)
        except Undefined:  # as x ln x is at 0
            return []
    return []


def _on_arc(part: Circle | Sector | Ellipse, angle: Expr) -> Vec:
    a, b = (part.semi_x, part.semi_y) if isinstance(part, Ellipse) else (part.radius, part.radius)
    return Vec(part.centre.x + a * trig.cos(angle), part.centre.y + b * trig.sin(angle))


def _on_curve(part: Curve, axis: str, sense: int, at: Point) -> list[Vec]:
    """A curve's height is known where it is greatest at an end or in the middle."""
    places = (part.start, (part.start + part.end) / 2, part.end)
    points = [Vec(x, curve.xreplace({X: x})) for x in places for curve in (part.lower, part.upper)]
    furthest = max(sense * at(point.y) for point in points)
    if axis == "x":
        return points
    start, end = at(part.start), at(part.end)
    for strip in range(1, _STRIPS):
        there = at.moved(X, start + (end - start) * strip / _STRIPS)
        if any(sense * there(curve) > furthest + _SAME for curve in (part.lower, part.upper)):
            return []
    return points
