"""The outline of each block, from the directions of its faces. No size is given, so each gets one that draws well."""

import cmath
import math
from dataclasses import dataclass
from itertools import pairwise

from tutor.exact.numerics import Numerics
from tutor.figures.toolkit.geometry import RIGHT, UP, cross, dot, mean, unit
from tutor.kinds.blocks.stacks.fitting import push_on, tapering
from tutor.kinds.blocks.stacks.problem import Stack

_SLIGHT = 1e-6
_NARROW = math.radians(15)  # a smaller angle is drawn wider than it is, as a book draws it
_FAR = 500.0


def seen(arrow: complex) -> complex:
    """A direction as it is drawn: one that is nearly level or upright leans at least 10°."""
    axis = 1j ** round(cmath.phase(arrow) / (math.pi / 2))
    lean = cmath.phase(arrow / axis)
    if not _SLIGHT < abs(lean) < _NARROW:
        return unit(arrow)
    return axis * cmath.rect(1, math.copysign((2 * _NARROW + abs(lean)) / 3, lean))


@dataclass
class Solid:
    """A convex outline: for the outward normal of each side, how far that side is from the centre."""

    sides: dict[complex, float]
    faces: dict[str, complex]  # the side that each contact is on
    tip: complex = 0j  # the way that a wedge points
    centre: complex = 0j

    @property
    def corners(self) -> list[complex]:
        ring = [complex(_FAR, _FAR) * 1j**quarter for quarter in range(4)]
        for normal, reach in self.sides.items():
            ring = _cut(ring, normal, reach)
        return [self.centre + corner for corner in ring]

    def face(self, key: str) -> tuple[complex, complex]:
        """The two ends of the side that a contact is on."""
        normal = self.faces[key]
        on_it = sorted(self.corners, key=lambda corner: -round(dot(corner, normal), 6))[:2]
        first, last = sorted(on_it, key=lambda corner: (round(corner.real, 6), corner.imag))
        return first, last

    def depth(self, point: complex) -> float:
        """How far inside it a point is; negative outside."""
        return min(reach - dot(point - self.centre, normal) for normal, reach in self.sides.items())

    def exit(self, way: complex, start: complex | None = None) -> complex:
        """Where a line from a point inside it, or else from its centre, leaves it."""
        start = self.centre if start is None else start
        ahead = [normal for normal in self.sides if dot(normal, way) > _SLIGHT]
        return start + way * min((self.sides[n] - dot(start - self.centre, n)) / dot(n, way) for n in ahead)

    def breadth(self, way: complex) -> float:
        """How far it reaches from its centre, that way."""
        return max(dot(corner - self.centre, way) for corner in self.corners)

    @property
    def middle(self) -> complex:
        """Where there is most room for its name."""
        return self.centre - self.tip * 0.55 * self.breadth(-self.tip) if self.tip else mean(self.corners)


def _cut(ring: list[complex], normal: complex, reach: float) -> list[complex]:
    """The part of a polygon that is on the inner side of a line."""
    kept = []
    for start, end in pairwise([*ring, *ring[:1]]):
        before, after = reach - dot(start, normal), reach - dot(end, normal)
        if before >= 0:
            kept.append(start)
        if before * after < 0:
            kept.append(start + (end - start) * before / (before - after))
    return kept


def solid_of(stack: Stack, name: str, numerics: Numerics, least: complex = 0j) -> Solid:
    """A block about the origin. `least` is the half width and half height that it must reach, unless it is a wedge."""
    faces = {contact.key: _rounded(seen(-push_on(name, contact, numerics))) for contact in stack.contacts_of(name)}
    normals = list(dict.fromkeys(faces.values()))
    pair = tapering(normals) if stack.blocks[name].is_wedge else None
    if pair is None:
        half = _half_size(stack, name, numerics)
        half = complex(max(half.real, least.real), max(half.imag, least.imag))
        return Solid(_sides(normals, _base(normals), half), faces)
    square = [normal for normal in pair if _is_square(normal, UP)]
    tip = unit(sum(pair))
    if square:
        tip = square[0] * 1j * math.copysign(1, cross(square[0], tip))
    spread = abs(math.tan(cmath.phase(-pair[0] / pair[1])))
    length = min(62.0 if abs(tip.real) > abs(tip.imag) else 48.0, 12 / spread + 28)
    thin_end = max(8.0 if stack.blocks[name].weight == 0 else 14.0, 4 + 17 * spread)
    half = complex(length, max(length * spread + thin_end, 15) / 2)
    return Solid(_sides(normals, tip, half, tapers=True), faces, tip)


def _rounded(arrow: complex) -> complex:
    return complex(round(arrow.real, 12), round(arrow.imag, 12))


def _is_square(first: complex, second: complex) -> bool:
    """Whether they are parallel, or at right angles."""
    return abs(dot(first, second) * cross(first, second)) < _SLIGHT


def _base(normals: list[complex]) -> complex:
    """The way that a block's base runs: along its slope, if all its faces agree with that."""
    if normals and all(_is_square(normal, normals[0]) for normal in normals):
        lowest = min(normals, key=lambda normal: normal.imag)
        return RIGHT if _is_square(lowest, UP) else lowest * 1j
    return RIGHT


def _half_size(stack: Stack, name: str, numerics: Numerics, below: frozenset[str] = frozenset()) -> complex:
    """Half the width and half the height. A block is wider than all that it carries, and tall beside a wall."""
    contacts = stack.contacts_of(name)
    if not contacts:
        return 21 + 17j
    width, height = 0.0, 19.0
    for contact in contacts:
        push, other = push_on(name, contact, numerics), contact.other(name)
        is_wedge = other in stack.wedges
        if abs(push.imag) < 0.45:
            height = max(height, 32 if is_wedge else 24)
        elif is_wedge:
            width += 36 if push.imag > 0 else 52
        elif push.imag < 0 and other in stack.blocks and other not in below:
            width += _half_size(stack, other, numerics, below | {name}).real + 14
    return complex(max(width, 30), height)


def _sides(normals: list[complex], along: complex, half: complex, *, tapers: bool = False) -> dict[complex, float]:
    """A rectangle, in which each face takes the place of the side that is most nearly parallel to it."""
    ways = [along * 1j, along * -1j, along, -along]
    sides = {}
    for way in ways:
        reach, span = (half.imag, half.real) if way in ways[:2] else (half.real, half.imag)
        own = [normal for normal in normals if max(ways, key=lambda each: round(dot(each, normal), 6)) == way]
        for normal in own or [way]:
            lean = cross(way, normal) / dot(way, normal)
            through = way * (reach if tapers else reach + span * abs(lean) / 2)
            if own[1:] and abs(lean) > _SLIGHT:  # two faces share the side, and meet in a ridge
                through += way * 1j * math.copysign(span / 2, lean)
            sides[normal] = dot(through, normal)
    return sides
