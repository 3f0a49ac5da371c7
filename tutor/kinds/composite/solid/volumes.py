"""The parts of a solid in numbers, to test how they fit and to draw them."""

import bisect
import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from tutor.exact.numeric import Point
from tutor.exact.vectors import Vec
from tutor.kinds.composite.problem import Misfit, misfit_at
from tutor.kinds.composite.profiles import profile, stations
from tutor.kinds.composite.rings import Edge, Ring, centroid_of, edges, extent, holds, size_of
from tutor.kinds.composite.solid.problem import Box, Particle, Prism, Revolution, Round, Shape, is_rod, is_thin

# Where a part is probed, as shares of its length: just inside each end, and at no round fraction between.
_SHARES = (0.002, 0.083, 0.219, 0.371, 0.523, 0.677, 0.811, 0.929, 0.998)
_RADII = (0.03, 0.47, 0.79, 0.995)
_UNIT_VECTORS = (Vec(1.0, 0.0, 0.0), Vec(0.0, 1.0, 0.0), Vec(0.0, 0.0, 1.0))


def length(vector: Vec) -> float:
    return math.hypot(*vector)


def frame_of(axis: Vec) -> tuple[Vec, Vec, Vec]:
    """Three unit vectors at right angles, the last along `axis`."""
    along = axis * (1 / length(axis))
    least = min(range(3), key=lambda i: abs(along[i]))
    across = along.vector_product(_UNIT_VECTORS[least])
    across *= 1 / length(across)
    return across, along.vector_product(across), along


@dataclass(frozen=True)
class Turned:
    """A body of revolution. Each point of `section` is a distance along the axis, and the radius there."""

    start: Vec
    axis: Vec
    section: tuple[complex, ...]

    @cached_property
    def frame(self) -> tuple[Vec, Vec, Vec]:
        return frame_of(self.axis)

    def point(self, distance: float, offset: complex) -> Vec:
        first, second, along = self.frame
        return self.start + along * distance + first * offset.real + second * offset.imag

    def radius(self, distance: float) -> float:
        index = bisect.bisect(self.section, distance, key=lambda point: point.real)
        if not 0 < index < len(self.section):
            return 0.0
        a, b = self.section[index - 1 : index + 1]
        return a.imag + (b.imag - a.imag) * (distance - a.real) / (b.real - a.real)

    @cached_property
    def corners(self) -> list[Vec]:
        """Of a box that holds it."""
        reach = max(point.imag for point in self.section)
        ends = self.section[0].real, self.section[-1].real
        return [self.point(end, reach * corner) for end in ends for corner in (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)]

    def holds(self, point: Vec) -> bool:
        x, y, distance = map((point - self.start).dot, self.frame)
        return math.hypot(x, y) < self.radius(distance)

    def probes(self) -> Iterator[Vec]:
        first, last = self.section[0].real, self.section[-1].real
        for share, reach, turn in product(_SHARES, _RADII, range(12)):
            distance = first + (last - first) * share
            if radius := self.radius(distance):
                yield self.point(distance, cmath.rect(radius * reach, 0.013 + turn * math.tau / 12))


@dataclass(frozen=True)
class Extruded:
    vertices: tuple[Vec, ...]
    extrude: Vec
    normal: Vec

    @cached_property
    def frame(self) -> tuple[Vec, Vec, Vec]:
        return frame_of(self.normal)

    def _flat(self, point: Vec) -> complex:
        return complex(*map((point - self.vertices[0]).dot, self.frame[:2]))

    @cached_property
    def face(self) -> Ring:
        return tuple(map(self._flat, self.vertices))

    @cached_property
    def _edges(self) -> list[Edge]:
        return edges(self.face)

    @cached_property
    def corners(self) -> list[Vec]:
        return [*self.vertices, *(vertex + self.extrude for vertex in self.vertices)]

    def holds(self, point: Vec) -> bool:
        share = (point - self.vertices[0]).dot(self.normal) / self.extrude.dot(self.normal)
        return 0 < share < 1 and holds(self._edges, self._flat(point - self.extrude * share))

    def probes(self) -> Iterator[Vec]:
        low, high = extent(self.face)
        grid = [low + complex((high - low).real * a, (high - low).imag * b) for a, b in product(_SHARES, repeat=2)]
        near = 0.002 * size_of(self.face)
        grid += [corner + cmath.rect(near, 0.3 + turn * math.tau / 8) for corner in self.face for turn in range(8)]
        for spot, share in product((spot for spot in grid if holds(self._edges, spot)), _SHARES[::2]):
            yield self.vertices[0] + self.frame[0] * spot.real + self.frame[1] * spot.imag + self.extrude * share


Volume = Turned | Extruded


def in_numbers(vector: Vec, at: Point) -> Vec:
    return vector.each(lambda value: float(at(value)))


def volume(part: Shape, at: Point) -> Volume | None:
    """None for a particle."""
    match part:
        case Box():
            return volume(part.as_prism(), at)
        case Prism():
            vertices = tuple(in_numbers(vertex, at) for vertex in part.vertices)
            return Extruded(vertices, in_numbers(part.extrude, at), in_numbers(part.normal, at))
        case Revolution():
            points = profile(part.radius, part.start, part.end, at)
            return Turned(Vec(0.0, 0.0, 0.0), Vec(1.0, 0.0, 0.0), tuple(complex(p.real, abs(p.imag)) for p in points))
        case Round():
            axis = in_numbers(part.axis, at)
            return Turned(in_numbers(part.start, at), axis, _section(part.form, float(at(part.radius)), length(axis)))
    return None


def _section(form: str, radius: float, height: float) -> tuple[complex, ...]:
    if form in ("cylinder", "cone"):
        return radius * 1j, complex(height, radius if form == "cylinder" else 0)
    places = stations(-radius, radius, 96)[48 if form == "hemisphere" else 0 :]
    return tuple(complex(place, math.sqrt(max(radius**2 - place**2, 0))) for place in places)


def middle(part: Shape, at: Point) -> Vec:
    """The centroid of its volume, near enough to draw."""
    body = volume(part, at)
    if isinstance(body, Extruded):
        spot = centroid_of(body.face)
        return body.vertices[0] + body.frame[0] * spot.real + body.frame[1] * spot.imag + body.extrude * 0.5
    if isinstance(body, Turned):
        first, last = body.section[0].real, body.section[-1].real
        places = (first + (last - first) * (i + 0.5) / 200 for i in range(200))
        discs = [(place, body.radius(place) ** 2) for place in places]
        return body.point(sum(place * size for place, size in discs) / sum(size for _, size in discs), 0j)
    assert isinstance(part, Particle)
    return in_numbers(part.at, at)


def _spans(body: Volume) -> list[tuple[float, float]]:
    """How far it reaches along each axis."""
    return [(min(along), max(along)) for along in zip(*body.corners, strict=True)]


def _may_meet(spans: list[tuple[float, float]], others: list[tuple[float, float]]) -> bool:
    return all(low <= far and near <= high for (low, high), (near, far) in zip(spans, others, strict=True))


def holders(parts: Sequence[Shape], at: Point) -> Iterator[tuple[int, frozenset[int]]]:
    """For points spread through each part: its number, and the numbers of all the parts that hold the point."""
    volumes = {number: body for number, part in enumerate(parts, 1) if not is_rod(part) and (body := volume(part, at))}
    if len(parts) == 1:
        return
    spans = {number: _spans(body) for number, body in volumes.items()}
    for number, own in volumes.items():
        part = parts[number - 1]
        if is_thin(part) and not part.hole:
            continue  # it has no volume, so it may meet or enter others
        others = {}
        for other, body in volumes.items():
            if parts[other - 1].thin_along == part.thin_along and _may_meet(spans[number], spans[other]):
                others[other] = body
        for holding in dict.fromkeys(_holding(point, number, others) for point in own.probes()):
            yield number, holding


def _holding(point: Vec, own: int, volumes: dict[int, Volume]) -> frozenset[int]:
    """The numbers of the volumes that hold a point of the `own` one."""
    return frozenset(number for number, body in volumes.items() if number == own or body.holds(point))


def misfits(parts: Sequence[Shape], at: Point) -> tuple[Misfit, ...]:
    found = (misfit_at({number: parts[number - 1] for number in numbers}) for _, numbers in holders(parts, at))
    return tuple(dict.fromkeys(filter(None, found)))
