"""From space to a flat scene: a parallel projection, and lines of which only some stretches are drawn.

Points in space are vectors of floats.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.figures.toolkit.palette import Ink

Path = tuple[Vec, ...]

ORIGIN = Vec(0.0, 0.0, 0.0)
UNIT_VECTORS = (Vec(1.0, 0.0, 0.0), Vec(0.0, 1.0, 0.0), Vec(0.0, 0.0, 1.0))
_HALVINGS = 5  # of a step, to find where a line passes out of sight


@dataclass(frozen=True)
class Projection:
    """A view from far away. `right` and `up` are the unit vectors in space that run that way on the page."""

    right: Vec
    up: Vec

    @staticmethod
    def seen_from(azimuth: float, elevation: float, upright: int = 2) -> "Projection":
        """The viewer stands `azimuth` degrees round from x towards y, and `elevation` degrees above them.

        That is with z `upright`. With axis 1 upright, the turn is from z towards x.
        """
        turn, tilt = math.radians(azimuth), math.radians(elevation)
        first, second, third = (UNIT_VECTORS[upright - back] for back in (2, 1, 0))
        right = second * math.cos(turn) - first * math.sin(turn)
        up = third * math.cos(tilt) - (first * math.cos(turn) + second * math.sin(turn)) * math.sin(tilt)
        return Projection(right, up)

    @property
    def toward_viewer(self) -> Vec:
        return self.right.vector_product(self.up)

    def __call__(self, point: Vec) -> complex:
        return complex(point.dot(self.right), point.dot(self.up))


# As textbooks draw it: x to the lower left, y to the right. In a true isometric view a cube's corners would coincide.
USUAL_VIEW = (38, 24)
PICTORIAL = Projection.seen_from(*USUAL_VIEW)


def upright_axis(up: Vec) -> int:
    """The number of the axis that is vertical."""
    return 1 if up.y else 2


def in_floats(vector: Vec, numerics: Numerics) -> Vec:
    return Vec(*(float(part) if part.is_Rational else numerics.number(part) for part in vector))


def length_of(vector: Vec) -> float:
    return math.hypot(*vector)


def normalised(vector: Vec) -> Vec:
    return vector * (1 / (length_of(vector) or 1.0))


def square_to(heading: Vec) -> tuple[Vec, Vec]:
    """Two unit vectors at right angles to a third and to each other; along the axes, where that can be."""
    axis = min(UNIT_VECTORS, key=lambda axis: round(abs(axis.dot(heading)), 9))
    first = normalised(axis - heading * axis.dot(heading))
    return first, heading.vector_product(first)


def inked_stretches(
    path: Sequence[Vec], ink_at: Callable[[Vec, Vec], Ink | None], step: float
) -> list[tuple[Path, Ink]]:
    """The path in stretches of one ink. `ink_at(point, heading)` is asked about once a `step`; None leaves a gap."""
    stretches: list[tuple[list[Vec], Ink | None]] = []
    for start, end in pairwise(path):
        for first, last, ink in _of_segment(start, end, ink_at, step):
            if stretches and stretches[-1][1] is ink:
                stretches[-1][0].append(last)
            else:
                stretches.append(([first, last], ink))
    return [(tuple(points), ink) for points, ink in stretches if ink]


def _of_segment(
    start: Vec, end: Vec, ink_at: Callable[[Vec, Vec], Ink | None], step: float
) -> list[tuple[Vec, Vec, Ink | None]]:
    run = end - start
    count = math.ceil(math.hypot(*run) / step)
    if not count:
        return []
    shares = [(index + 0.5) / count for index in range(count)]
    inks = [ink_at(start + run * share, run) for share in shares]
    pieces = []
    reached = start
    for (low, before), (high, after) in pairwise(zip(shares, inks, strict=True)):
        if before is after:
            continue
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            if ink_at(start + run * middle, run) is before:
                low = middle
            else:
                high = middle
        change = start + run * high
        pieces.append((reached, change, before))
        reached = change
    return [*pieces, (reached, end, inks[-1])]
