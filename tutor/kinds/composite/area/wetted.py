"""The part of a plate that lies below the surface of its fluid."""

from dataclasses import replace
from itertools import pairwise

from sympy import Expr, Poly, S, pi, roots, sqrt

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.kinds.composite.area.loading.shapes import in_order
from tutor.kinds.composite.area.outlines import outline
from tutor.kinds.composite.area.problem import (
    OF_PRESSURE,
    Area,
    Circle,
    Curve,
    Ellipse,
    Polygon,
    Rectangle,
    Sector,
    Shape,
)
from tutor.kinds.composite.problem import X, Y
from tutor.kinds.composite.rings import size_of

_TOUCHING = 1e-9  # of a part's size


class _NoPlainCutError(Exception):
    """The wetted part is no shape that an area takes, or which shape it is depends on the symbols."""


def wetted(problem: Area) -> Area:
    """The plate cut off at the surface, where only the pressure is asked; else, or if that fails, the plate whole."""
    if problem.water is None or problem.requirements or not all(each.quantity in OF_PRESSURE for each in problem.find):
        return problem
    numerics = problem.numerics()
    try:
        cut = [_below(part, problem.water.surface, numerics) for part in problem.parts]
    except _NoPlainCutError:
        return problem
    parts = tuple(part for part in cut if part is not None)
    if parts == problem.parts or all(part.hole for part in parts):
        return problem
    return replace(problem, parts=parts, whole=problem.parts)


def _below(part: Shape, level: Expr, numerics: Numerics) -> Shape | None:
    ring = outline(part, numerics.at_sample)
    if not ring:
        return part
    heights = [(point.imag - numerics.number(level)) / size_of(ring) for point in ring]
    if max(heights) <= _TOUCHING:
        return part
    if min(heights) >= -_TOUCHING:
        return None
    match part:
        case Rectangle():
            _side(part.corner.y + part.height - level, numerics)
            return replace(part, height=level - part.corner.y)
        case Polygon():
            cut = Polygon(_cut_ring(part.vertices, level, numerics), name=part.name, hole=part.hole)
            return in_order(cut, numerics, numerics.at_sample)
        case Circle() | Sector() | Ellipse():
            return _cut_round(part, level, numerics)
        case Curve():
            return _cut_curve(part, level, numerics)
    raise _NoPlainCutError


def _side(height: Expr, numerics: Numerics) -> int:
    """The sign of a height above the surface, which must not depend on the symbols."""
    sign = numerics.settled_sign(numerics.exact(height))
    if sign is None:
        raise _NoPlainCutError
    return sign


def _cut_ring(vertices: tuple[Vec, ...], level: Expr, numerics: Numerics) -> tuple[Vec, ...]:
    kept = []
    for start, end in pairwise((*vertices, vertices[0])):
        first, second = (_side(vertex.y - level, numerics) for vertex in (start, end))
        if first <= 0:
            kept.append(start)
        if first * second < 0:
            run = (end.x - start.x) * (level - start.y) / (end.y - start.y)
            kept.append(Vec(numerics.exact(start.x + run), level))
    sides = [_side(vertex.y - level, numerics) > 0 for vertex in vertices]
    if sum(1 for before, after in pairwise((*sides, sides[0])) if before != after) > 2:
        raise _NoPlainCutError  # it leaves the fluid twice
    return tuple(kept)


def _cut_round(part: Circle | Sector | Ellipse, level: Expr, numerics: Numerics) -> Shape:
    """Of a whole circle or ellipse, or of its lower half."""
    centre, side = part.centre, _side(part.centre.y - level, numerics)
    start, end = (S.Zero, 2 * pi) if isinstance(part, Circle) else (part.start, part.end)
    is_lower_half = end - start == pi and (start / pi) % 2 == 1
    if end - start != 2 * pi and not is_lower_half:
        raise _NoPlainCutError
    if side == 0 and isinstance(part, Ellipse):
        return replace(part, start=pi, end=2 * pi)
    across, up = (part.semi_x, part.semi_y) if isinstance(part, Ellipse) else (part.radius, part.radius)
    if side == 0:
        return Sector(centre, across, pi, 2 * pi, name=part.name, hole=part.hole)
    half = across / up * sqrt(up**2 - (Y - centre.y) ** 2)
    return Curve(centre.x + half, centre.x - half, centre.y - up, level, Y, name=part.name, hole=part.hole)


def _cut_curve(part: Curve, level: Expr, numerics: Numerics) -> Curve:
    """Of a curve in y, or of a parabola under a level top."""
    if part.is_in_y:
        _side(part.end - level, numerics)
        return replace(part, end=level)
    if part.upper.has(X) or not part.lower.is_polynomial(X) or Poly(part.lower, X).degree() != 2:
        raise _NoPlainCutError
    _side(part.upper - level, numerics)
    if numerics.number(part.lower.diff(X, 2)) < 0:
        raise _NoPlainCutError
    left, right = sorted(map(numerics.exact, roots(part.lower - level, X, multiple=True)), key=numerics.number)
    start, end = max(left, part.start, key=numerics.number), min(right, part.end, key=numerics.number)
    return replace(part, upper=level, start=start, end=end)
