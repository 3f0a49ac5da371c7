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


@dataclass(frozen=True)
class Plane:
    """A view: the axes that run to the right and upward in it, numbered from 0."""

    right: int
    up: int

    @property
    def depth(self) -> int:
        return 3 - self.right - self.up

    @property
    def toward_viewer(self) -> Vec:
        return UNIT_VECTORS[self.right].vector_product(UNIT_VECTORS[self.up])

    @property
    def nearness(self) -> int:
        """+1 if the third axis points at the viewer."""
        return 1 if (self.up - self.right) % 3 == 1 else -1

    def __call__(self, point: Vec) -> complex:
        return complex(point[self.right], point[self.up])


FRONT, PLAN, SIDE = Plane(0, 2), Plane(0, 1), Plane(1, 2)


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


def planes(parts: Sequence[Shape], at: Point) -> list[Plane]:
    """One view of parts that share an axis, or are round and lie in one plane; else two."""
    used = _axes_used(parts, at)
    if used == {2}:
        return [FRONT]
    if face := _face_of_a_disc(parts, used, at):
        return [face, FRONT if face is PLAN else PLAN]
    for plane in (PLAN, FRONT, SIDE):
        if used <= {plane.right, plane.up}:
            return [plane]
    if any(isinstance(part, Prism) and _faces_along_x(part, at) for part in parts):
        return [SIDE, PLAN]
    return [FRONT, PLAN]


def _face_of_a_disc(parts: Sequence[Shape], used: set[int], at: Point) -> Plane | None:
    """The view along a disc's axis, where something lies off that axis and an edge-on view would hide its place."""
    for part in parts:
        if (
            isinstance(part, Round)
            and part.form == "cylinder"
            and not part.hole
            and not is_thin(part)
            and len(used) > 1
        ):
            axis = in_numbers(part.axis, at)
            for plane in (PLAN, FRONT, SIDE):
                if axis[plane.right] == axis[plane.up] == 0 and abs(axis[plane.depth]) < at(part.radius):
                    return plane
    return None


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


def _faces_along_x(prism: Prism, at: Point) -> bool:
    """Whether its face is best seen from the side."""
    normal = in_numbers(prism.normal, at)
    return bool(abs(normal.x) >= max(abs(normal.y), abs(normal.z)))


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
