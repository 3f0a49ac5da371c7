"""What holds particles from outside: walls and ceilings, smooth surfaces, and rods."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.exact.directions import Direction
from tutor.figures.structure.applied import Slant
from tutor.figures.structure.drawing import Drawing
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Patch, cross, dot, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Bar, Line, Polygon
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.supports import ground

_HALF_ANCHOR = 14.0
_SHALLOW, _STEEP = 0.39, 0.55  # sines: a line flatter than the one ends at a wall, and steeper than the other overhead
_PAST_CONTACT, _FARTHEST_CORNER = 64.0, 200.0
_HIGHEST_STOP, _SHORT_OF_A_PULLEY = 45.0, 11.0
_BARE, _LONGER = 38.0, 20.0  # the foot of a slope has no hatching, since its angle is marked there
_HALF_ROD, _LEAST_PAST_CONTACT = 70.0, 5.0
_MARGIN = 6.2
_OVERHANG, _LOAD_DEPTH = 6.0, 26.0


@dataclass(frozen=True)
class Face:
    """A straight stretch of ground, from `low` to `high` along it as measured from `at`."""

    at: complex
    normal: complex  # out of the ground
    low: float
    high: float

    @property
    def along(self) -> complex:
        return self.normal * 1j

    @property
    def ends(self) -> tuple[complex, complex]:
        return self.at + self.along * self.low, self.at + self.along * self.high


def draw_ground(
    sketch: Sketch,
    contacts: Sequence[tuple[complex, Direction]],
    pulls: Mapping[complex, complex],
    pulleys: Sequence[complex],
    obstacles: Sequence[Patch],
    *,
    on_walls: bool,
) -> list[Slant]:
    """Each smooth surface, from its point of contact and its normal; and a wall or a ceiling at each fixed point.

    `pulls` has the way that the lines leave each fixed point, and the surfaces stop short of the `obstacles`.
    Returns the slopes that are still to be marked.
    """
    surfaces = [_short_of(obstacles, _surface(at, normal.arrow, pulleys)) for at, normal in contacts]
    stops, anchors = [], []
    for at, pull in pulls.items():
        heights = {face.normal: dot(at - face.at, face.normal) for face in surfaces}
        under_it = [normal for normal, height in heights.items() if abs(height) < 1]
        if any(abs(dot(pull, normal)) < 1e-3 and 1 <= height < _HIGHEST_STOP for normal, height in heights.items()):
            stops.append(Face(at, pull, -_HALF_ANCHOR, _HALF_ANCHOR))  # it stands on the surface that its line follows
        else:
            normal = under_it[0] if under_it else _facing(at, pull, list(pulls), on_walls)
            anchors.append(Face(at, normal, -_HALF_ANCHOR, _HALF_ANCHOR))
    cornered = [_to_corners(face, [*surfaces, *stops]) for face in (*surfaces, *stops)]
    _draw_faces(sketch, [*cornered, *anchors])
    for face in (*stops, *anchors):
        _keep_clear(sketch, face)
    return _slopes(cornered[: len(contacts)], [normal for _, normal in contacts])


def draw_slung_load(sketch: Sketch, pulls: Mapping[complex, complex]) -> dict[complex, complex]:
    """A box under the feet of a sling, if they are level. Returns the fixed points that are left."""
    feet = sorted((at for at, pull in pulls.items() if pull.imag > 0), key=lambda at: at.real)
    if len(feet) < 2 or any(abs(at.imag - feet[0].imag) > 0.5 for at in feet):
        return dict(pulls)
    left, right = feet[0] - _OVERHANG, feet[-1] + _OVERHANG
    sketch.add(Polygon((left, right, right + DOWN * _LOAD_DEPTH, left + DOWN * _LOAD_DEPTH), Ink.THIRD_BODY))
    return {at: pull for at, pull in pulls.items() if at not in feet}


def _surface(at: complex, normal: complex, pulleys: Sequence[complex]) -> Face:
    """It runs on nearly to a fixed pulley that stands just over its line."""
    face = Face(at, normal, -_PAST_CONTACT, _PAST_CONTACT)
    if _is_slight(normal):
        face = replace(face, high=face.high + _LONGER) if face.along.imag < 0 else replace(face, low=face.low - _LONGER)
    for pulley in pulleys:
        reach = dot(pulley - at, face.along)
        if 1 <= dot(pulley - at, normal) < _HIGHEST_STOP:
            end = reach - math.copysign(_SHORT_OF_A_PULLEY, reach)
            face = replace(face, high=end) if reach > 0 else replace(face, low=end)
    return face


def _is_slight(normal: complex) -> bool:
    """Whether a slope needs a longer foot, for its angle to hold its value."""
    return 1e-6 < abs(normal.real) < _SHALLOW


def _bare_length(face: Face) -> float:
    return _BARE + _LONGER if _is_slight(face.normal) else _BARE


def _short_of(obstacles: Sequence[Patch], face: Face) -> Face:
    """A surface ends before it would run into a hanging weight, an arrow or a line."""
    for obstacle in obstacles:
        low, high = face.ends
        if (met := obstacle.crossing(face.at, high)) and met[0] * face.high > _LEAST_PAST_CONTACT:
            face = replace(face, high=met[0] * face.high)
        if (met := obstacle.crossing(face.at, low)) and met[0] * face.low < -_LEAST_PAST_CONTACT:
            face = replace(face, low=met[0] * face.low)
    return face


def _keep_clear(sketch: Sketch, face: Face) -> None:
    """Claim a margin behind the hatching at a fixed point, so that the point's name does not stand on it."""
    start, end = (face.at + face.along * reach - face.normal * _MARGIN / 2 for reach in (-_MARGIN, _MARGIN))
    sketch.taken.add(Patch.between(start, end, _MARGIN), Line((start, end), Ink.GROUND))


def _slopes(faces: Sequence[Face], normals: Sequence[Direction]) -> list[Slant]:
    """Each different slope once, at its lowest foot."""
    slants: dict[Direction, Slant] = {}
    for face, normal in zip(faces, normals, strict=True):
        low, high = sorted(face.ends, key=lambda end: end.imag)
        if normal.slanted and (normal not in slants or low.imag < slants[normal][0].near.imag):
            slants[normal] = (
                Shaft(low, high if normal.slope else low + unit(high - low) * (_bare_length(face) + 6)),
                normal.turned(),
            )
    return list(slants.values())


def _facing(at: complex, pull: complex, anchors: Sequence[complex], on_walls: bool) -> complex:
    """Fixed points in one line share a wall or a ceiling, if their cables allow that."""
    others = [other - at for other in anchors if other != at]
    is_level = any(abs(other.imag) < 0.5 for other in others)
    is_plumb = on_walls or any(abs(other.real) < 0.5 for other in others)
    if is_level and pull.imag > 1e-6 and not is_plumb:  # such as the top of what a sling lifts
        return UP
    if abs(pull.imag) > (_SHALLOW if is_level else _STEEP) and not (is_plumb and abs(pull.real) > _SHALLOW):
        return UP if pull.imag > 0 else DOWN
    return RIGHT if pull.real > 0 else LEFT


def _draw_faces(sketch: Sketch, faces: Sequence[Face]) -> None:
    """Those in one line become one, unless something is drawn between them."""
    merged: list[Face] = []
    for face in sorted(faces, key=lambda face: dot(face.ends[0], face.along)):
        earlier = next((each for each in reversed(merged) if _continues(sketch, each, face)), None)
        if earlier is None:
            merged.append(face)
        else:
            merged[merged.index(earlier)] = replace(
                earlier, high=max(earlier.high, dot(face.ends[1] - earlier.at, face.along))
            )
    for face in merged:
        low, high = sorted(face.ends, key=lambda end: end.imag)
        if min(abs(face.normal.real), abs(face.normal.imag)) > 1e-6 and abs(high - low) > _BARE + 2 * _HALF_ANCHOR:
            foot, low = low, low + unit(high - low) * _bare_length(face)
            sketch.add(Line((foot, low), Ink.BODY))
        sketch.add(*ground(low, high, -face.normal))


def _continues(sketch: Sketch, first: Face, second: Face) -> bool:
    if dot(first.normal, second.normal) < 0.9999 or abs(dot(second.at - first.at, first.normal)) > 1:
        return False
    behind = -2 * first.normal
    overlap = dot(second.ends[0] - first.ends[1], first.along) <= 0
    return overlap or sketch.taken.is_free(Patch.between(first.ends[1] + behind, second.ends[0] + behind, 2))


def _to_corners(face: Face, faces: Sequence[Face]) -> Face:
    corners = []
    for other in faces:
        if abs(slant := cross(face.along, other.along)) > 1e-6:
            own = cross(other.at - face.at, other.along) / slant
            if max(abs(own), abs(face.at + face.along * own - other.at)) < _FARTHEST_CORNER:
                corners.append(own)
    low = max((corner for corner in corners if corner < 0), default=face.low)
    return replace(face, low=low, high=min((corner for corner in corners if corner > 0), default=face.high))


def draw_rod(drawing: Drawing, at: complex, normal: Direction, tied_to: Sequence[complex]) -> Slant:
    """The fixed rod on which a collar slides. It runs to the fixed points on its line that the collar is `tied_to`."""
    along = unit(normal.turned().arrow)
    ends = []
    for way in (-along, along):
        ends.append(next((point for point in tied_to if dot(point - at, way) > 0), at + way * _HALF_ROD))
    low, high = sorted(ends, key=lambda end: end.imag)
    drawing.sketch.add(Bar((low, high), Ink.SUPPORT, width=3.6, rounded=False))
    for end in (high,) if normal.slanted else (low, high):  # a slanted rod has its angle at its foot
        drawing.sketch.add(*ground(end - 8j * along, end + 8j * along, end - at))
    if normal.slanted:
        drawing.sketch.add(*ground(low - 9, low + 9, DOWN))
    return Shaft(low, at - unit(at - low) * 12), normal.turned()
