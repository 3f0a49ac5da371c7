"""A solid in orthographic views, as a workshop drawing gives it."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from sympy import S

from tutor.exact.numeric import Point
from tutor.exact.vectors import Vec
from tutor.figures.toolkit.geometry import convex_hull
from tutor.figures.toolkit.space import UNIT_VECTORS
from tutor.kinds.composite.rings import Ring, area_of
from tutor.kinds.composite.solid.problem import (
    Box,
    Particle,
    Prism,
    Revolution,
    Round,
    Shape,
    is_thin,
    runs_along_an_axis,
)
from tutor.kinds.composite.solid.volumes import Extruded, Turned, in_numbers, volume

_AROUND = 48
_SHAFT = 4  # a round part that is so many radii long is better seen from the side


@dataclass(frozen=True)
class Plane:
    """A view: the axes that run across it and up it, numbered from 0. One with the sign −1 runs left or down."""

    right: int
    up: int
    right_sign: int = 1
    up_sign: int = 1

    @property
    def depth(self) -> int:
        return 3 - self.right - self.up

    @property
    def toward_viewer(self) -> Vec:
        return UNIT_VECTORS[self.depth] * self.nearness

    @property
    def nearness(self) -> int:
        """+1 if the third axis points at the viewer."""
        return (1 if (self.up - self.right) % 3 == 1 else -1) * self.right_sign * self.up_sign

    def __call__(self, point: Vec) -> complex:
        return complex(self.right_sign * point[self.right], self.up_sign * point[self.up])


FRONT, PLAN, SIDE = Plane(0, 2), Plane(0, 1), Plane(1, 2)
# With SIDE, the views from where the sketch is seen. Each elevation has a plan that runs the same way across.
_FROM_Y, _OVER_SIDE, _OVER_FROM_Y = Plane(0, 2, -1), Plane(1, 0, 1, -1), Plane(0, 1, -1, -1)


def landmarks(part: Shape) -> list[Vec]:
    """The points whose coordinates fix a part."""
    match part:
        case Box() if part.thin_along is not None:
            across = Vec.along(part.thin_along, part.size[part.thin_along])
            return landmarks(Box(part.corner + across, part.size - across))
        case Round() if part.thin_along is not None:
            return [part.middle]
        case Box():
            return landmarks(part.as_prism())
        case Prism():
            return [*part.vertices, *(vertex + part.extrude for vertex in part.vertices)]
        case Round():
            return [part.start] if _is_fixed_by_centre(part) else [part.start, part.start + part.axis]
        case Revolution():
            return [Vec.along(0, part.start), Vec.along(0, part.end)]
    return [part.at]


def _is_fixed_by_centre(part: Round) -> bool:
    return part.form == "sphere" or (part.form == "hemisphere" and runs_along_an_axis(part.axis))


def is_plain_in_one_view(part: Shape) -> bool:
    return isinstance(part, Particle) or is_thin(part) or (part.form == "sphere" and not part.hole)


def planes(parts: Sequence[Shape], at: Point) -> list[Plane]:
    """One view of parts that share an axis, or are round and lie in one plane; else two.

    Beside a sketch, each is seen from the sketch's side. A curve y = f(x) keeps its usual axes.
    """
    used = _axes_used(parts, at)
    has_curve = any(isinstance(part, Revolution) for part in parts)
    is_usual = has_curve or used <= {0} or all(map(is_plain_in_one_view, parts))
    if not _has_a_disc(parts, used, at):
        for plane in (PLAN, FRONT, SIDE) if is_usual else (SIDE, _OVER_SIDE, _FROM_Y):
            if used <= {plane.right, plane.up}:
                return [plane]
    if has_curve:
        return [FRONT, PLAN]
    ends = {_end_seen_along(part, at) for part in parts}
    if ends & {0, 1, 2} == {0, 1}:
        return [SIDE, _FROM_Y]
    points = [in_numbers(point, at) for part in parts for point in landmarks(part)]

    def merit(plane: Plane) -> tuple[bool, int, float]:
        """An elevation should show the shapes of the parts; then the most corners; then the greater length."""
        seen = set(map(plane, points))
        return plane.depth in ends, len(seen), max(abs(point.real) for point in seen)

    return [SIDE, _OVER_SIDE] if merit(SIDE) >= merit(_FROM_Y) else [_FROM_Y, _OVER_FROM_Y]


def _end_seen_along(part: Shape, at: Point) -> int | None:
    """The axis nearest to that along which a prism shows its face, a thin part its shape, or a round one its circle."""
    if part.thin_along is not None:
        return part.thin_along
    if isinstance(part, Prism):
        way = in_numbers(part.normal, at)
    elif isinstance(part, Round) and part.form != "sphere" and not part.is_rod:
        way = in_numbers(part.axis, at)
        if not part.hole and max(map(abs, way)) > _SHAFT * at(part.radius):
            return None
    else:
        return None
    return max(range(3), key=lambda axis: abs(way[axis]))


def _has_a_disc(parts: Sequence[Shape], used: set[int], at: Point) -> bool:
    """Whether something lies off the axis of a short cylinder, so that an edge-on view would hide its place."""
    for part in parts:
        if isinstance(part, Round) and part.form == "cylinder" and not part.hole and not is_thin(part):
            length = max(map(abs, in_numbers(part.axis, at)))
            if len(used) > 1 and runs_along_an_axis(part.axis) and length < at(part.radius):
                return True
    return False


def _axes_used(parts: Sequence[Shape], at: Point) -> set[int]:
    """The axes along which some part is placed away from the origin, or points."""
    vectors = []
    for part in parts:
        vectors += landmarks(part)
        if part.thin_along is not None:
            vectors += [Vec.along(axis, S.One) for axis in range(3) if axis != part.thin_along]
        elif isinstance(part, Round) and part.form != "sphere":
            vectors.append(part.axis)
    used = set()
    for vector in vectors:
        for axis, component in enumerate(in_numbers(vector, at)):
            if abs(component) > 1e-12:
                used.add(axis)
    return used


def silhouette(part: Shape, plane: Plane, at: Point) -> list[Ring]:
    """Outlines that together show a part, the farthest first."""
    body = volume(part, at)
    if isinstance(part, Particle) or body is None:
        return []
    if isinstance(body, Extruded):
        return list(_faces(body, plane))
    if isinstance(part, Revolution) and plane.right == 0:
        return [(*(point.conjugate() for point in body.section), *reversed(body.section))]
    return [convex_hull(map(plane, _surface(body)))]


def _faces(body: Extruded, plane: Plane) -> Iterator[Ring]:
    near, far = body.vertices, tuple(vertex + body.extrude for vertex in body.vertices)
    sides = [(a, b, b + body.extrude, a + body.extrude) for a, b in pairwise((*near, near[0]))]

    def nearness(face: Sequence[Vec]) -> float:
        return float(plane.nearness * sum(vertex[plane.depth] for vertex in face) / len(face))

    for face in sorted([near, far, *sides], key=nearness):
        ring = tuple(map(plane, face))
        if abs(area_of(ring)) > 1e-9 * abs(ring[0] - ring[2]) ** 2:
            yield ring


def _surface(body: Turned) -> Iterator[Vec]:
    for station in (*body.section[:-1:4], body.section[-1]):
        for turn in range(_AROUND):
            yield body.point(station.real, cmath.rect(station.imag, turn * math.tau / _AROUND))
