"""What can be seen of a solid from one direction, once its holes are cut out of it."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise

from tutor.exact.numeric import Point
from tutor.exact.vectors import Vec
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.space import ORIGIN, Path, inked_stretches
from tutor.kinds.composite.solid.figures.wires import wires
from tutor.kinds.composite.solid.problem import Round, Shape
from tutor.kinds.composite.solid.volumes import Extruded, Turned, Volume, frame_of, length, volume

_STEPS = 30  # across the solid, at each of which a line is tested
_HAIR = 2e-4  # of the solid's size: material thinner than this along a line of sight is only grazed
_ROUND_AN_EDGE = [cmath.rect(1, 0.1 + math.tau * turn / 16) for turn in range(16)]
_MOST_FRUSTA = 12


@dataclass(frozen=True)
class _Lump:
    """A part that has volume, with a ball round it by which most points and lines are seen to miss it."""

    index: int
    part: Shape
    body: Volume
    centre: Vec
    reach: float


def _lump(index: int, part: Shape, body: Volume) -> _Lump:
    if isinstance(body, Extruded):
        corners = [*body.vertices, *(vertex + body.extrude for vertex in body.vertices)]
        centre = sum(corners, ORIGIN) * (1 / len(corners))
        return _Lump(index, part, body, centre, max(length(corner - centre) for corner in corners))
    middle = (body.section[0].real + body.section[-1].real) / 2
    return _Lump(index, part, body, body.point(middle, 0j), max(abs(station - middle) for station in body.section))


class Sight:
    def __init__(self, parts: Sequence[Shape], at: Point, toward_viewer: Vec) -> None:
        self.toward_viewer = toward_viewer
        self._lumps = [_lump(index, part, body) for index, part in enumerate(parts) if (body := volume(part, at))]
        self._holes = [lump for lump in self._lumps if lump.part.hole]

    @cached_property
    def size(self) -> float:
        """Roughly the distance across the solid."""
        spans = (length(a.centre - b.centre) + a.reach + b.reach for a in self._lumps for b in self._lumps)
        return max(spans, default=1.0)

    def lines(self, hidden: Ink, of_flat_holes: bool) -> list[tuple[Path, Ink]]:
        """The edges and outlines in sight; and in the `hidden` ink, those of holes that lie behind material."""
        lines = []
        for lump in self._lumps:
            shows_hidden = lump.part.hole and (of_flat_holes or isinstance(lump.body, Turned))
            ink_at = partial(self._ink, hidden if shows_hidden else None)
            is_ball = isinstance(lump.part, Round) and "sphere" in lump.part.form
            for wire in wires(lump.body, self.toward_viewer, is_ball, lump.part.hole):
                lines += inked_stretches(wire, ink_at, self.size / _STEPS)
        return lines

    def _ink(self, hidden: Ink | None, point: Vec, heading: Vec) -> Ink | None:
        ink = hidden if self.hides(point) else Ink.EDGE
        return None if ink is None or self._is_cut_away(point, heading) else ink

    def hides(self, point: Vec) -> bool:
        """Whether material lies between the point and the viewer."""
        return any(_is_material(holding) for holding in self._passed(point))

    def _is_cut_away(self, point: Vec, heading: Vec) -> bool:
        """Whether a point of a line has holes beside it, and no material."""
        holes = [hole for hole in self._holes if length(point - hole.centre) < 1.01 * hole.reach]
        if not holes:
            return False
        first, second, _ = frame_of(heading)
        gap = 0.006 * max(hole.reach for hole in holes)
        in_a_hole = False
        for way in _ROUND_AN_EDGE:
            beside = point + first * (gap * way.real) + second * (gap * way.imag)
            holding = [lump for lump in self._lumps if lump.body.holds(beside)]
            if _is_material(holding):
                return False
            in_a_hole = in_a_hole or bool(holding)
        return in_a_hole

    def part_in_front(self, point: Vec) -> int | None:
        """The index of the part that the viewer sees at this point of the page; an opening counts as its hole's."""
        passed = [holding for holding in self._passed(self._behind(point)) if holding]
        if not passed:
            return None
        return max(passed[-1], key=lambda lump: lump.part.hole != _is_material(passed[-1])).index

    def surface_in_front(self, point: Vec) -> Vec | None:
        """The normal of the face seen at this point of the page: zero if it is curved, and None if there is none."""
        start, way = self._behind(point), self.toward_viewer
        crossings = [crossing for lump in self._lumps for crossing in _crossings(lump.body, start, way)]
        crossings.sort(key=lambda crossing: -crossing[0])
        for (near, normal), (far, _) in pairwise(crossings):
            middle = start + way * ((near + far) / 2)
            is_a_stretch = near - far > _HAIR * self.size
            if is_a_stretch and _is_material([lump for lump in self._lumps if lump.body.holds(middle)]):
                return normal if normal.dot(way) > 0 else -normal
        return None

    def meets_a_hole(self, point: Vec) -> bool:
        """Whether the line of sight through a point passes through a hole, in front of it or behind it."""
        return any(lump.part.hole for holding in self._passed(self._behind(point)) for lump in holding)

    def sees_through(self, point: Vec) -> set[int] | None:
        """The parts that holes pierce from side to side along this line of sight; None if a hole there is blind."""
        passed = list(self._passed(self._behind(point)))
        cut = {lump.index for holding in passed if not _is_material(holding) for lump in holding if not lump.part.hole}
        for holding in filter(_is_material, passed):
            if any(lump.index in cut for lump in holding):
                return None
        return cut

    def _behind(self, point: Vec) -> Vec:
        return point - self.toward_viewer * (2 * self.size)

    def _passed(self, point: Vec) -> Iterator[list[_Lump]]:
        """For each stretch of the line from a point to the viewer, the parts that hold it."""
        way = self.toward_viewer
        near = [lump for lump in self._lumps if length((lump.centre - point).vector_product(way)) < lump.reach]
        distances = [distance for lump in near for distance, _ in _crossings(lump.body, point, way) if distance > 0]
        for start, end in pairwise([0.0, *sorted(distances)]):
            if end - start > _HAIR * self.size:
                middle = point + way * ((start + end) / 2)
                yield [lump for lump in near if lump.body.holds(middle)]


def _is_material(holding: Sequence[_Lump]) -> bool:
    return sum(lump.part.sign for lump in holding) > 0


def _crossings(body: Volume, point: Vec, way: Vec) -> Iterator[tuple[float, Vec]]:
    """Distances along a line, among them all where it enters or leaves the body; each with a flat face's normal."""
    if isinstance(body, Turned):
        yield from _through_turned(body, point, way)
        return
    first = body.vertices[0]
    faces = [(first, body.normal), (first + body.extrude, body.normal)]
    for start, end in pairwise((*body.vertices, first)):
        faces.append((start, (end - start).vector_product(body.extrude)))
    for corner, normal in faces:
        approach = way.dot(normal)
        if abs(approach) > 1e-9 * length(normal):
            yield (corner - point).dot(normal) / approach, normal


def _through_turned(body: Turned, point: Vec, way: Vec) -> Iterator[tuple[float, Vec]]:
    """Where the line meets its two ends, and each of a few frusta that stand for its curved surface."""
    x, y, height = map((point - body.start).dot, body.frame)
    dx, dy, climb = map(way.dot, body.frame)
    if abs(climb) > 1e-9:
        yield from (((end.real - height) / climb, body.frame[2]) for end in (body.section[0], body.section[-1]))
    stride = max(1, len(body.section) // _MOST_FRUSTA)
    for low, high in pairwise((*body.section[:-1:stride], body.section[-1])):
        slope = (high - low).imag / (high - low).real
        radius, growth = low.imag + slope * (height - low.real), slope * climb
        squares = dx**2 + dy**2 - growth**2, 2 * (x * dx + y * dy - radius * growth), x**2 + y**2 - radius**2
        for distance in _roots(*squares):
            if low.real <= height + distance * climb <= high.real:
                yield distance, ORIGIN


def _roots(a: float, b: float, c: float) -> list[float]:
    """The real roots of at² + bt + c."""
    if abs(a) < 1e-12:
        return [-c / b] if b else []
    discriminant = b**2 - 4 * a * c
    if discriminant < 0:
        return []
    return [(-b + sign * math.sqrt(discriminant)) / (2 * a) for sign in (1, -1)]
