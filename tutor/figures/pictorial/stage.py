"""A model on a sketch, seen from one viewpoint and at one scale."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from tutor.exact.vectors import Vec
from tutor.figures.pictorial.model import Model
from tutor.figures.toolkit.geometry import Box, View, cross, mean, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Line
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.space import Path, Projection, in_floats, inked_stretches, normalised, upright_axis
from tutor.notation.writer import Notation

_MOST_FILLED = 0.6  # of the area of its room

# Where marks would be a tangle, direction angles are written out, and so are the coordinates of some points or of all.
InWords = Literal["", "some", "all"]


@dataclass(frozen=True)
class Face:
    """The side of a plate that is seen."""

    outline: tuple[complex, ...]  # convex, on the page
    corner: Vec  # in floats
    normal: Vec  # toward the viewer

    def holds(self, spot: complex) -> bool:
        edges = pairwise((*self.outline, self.outline[0]))
        sides = [cross(unit(end - start), spot - start) for start, end in edges]
        return min(sides) > 1 or max(sides) < -1


def _scale_to_fit(spots: Sequence[complex], room: complex) -> float:
    """Only a slender thing takes the whole width or height of the room, so that all figures are about as large."""
    scale, box = View.fitting(spots, room.real, room.imag).scale, Box.around(spots)
    filled = scale**2 * box.width * box.height / (room.real * room.imag)
    return scale * math.sqrt(_MOST_FILLED / filled) if filled > _MOST_FILLED else scale


class Stage:
    """Exact vectors go in by `at` and `heading`. Directions that come out are unit vectors of floats."""

    def __init__(
        self, model: Model, notation: Notation, projection: Projection, held: Iterable[Vec], room: complex
    ) -> None:
        """The places `held` fit the `room`, which is a width and a height as one number."""
        self.model, self.notation, self.projection = model, notation, projection
        self.sketch = Sketch()
        self.reach = 1.0  # by which the lines that carry angles are lengthened
        self.loads_push = False  # arrows end at their points where they can, and so leave the other side free
        self.in_words: InWords = ""
        self.keyed: list[str] = []  # the lines of a key, to stand under the figure
        self.to_read = 0.0  # the cost of guide lines to follow, and of data that are written where they could be marked
        self.costs = [0.0]  # how badly each dimension and angle is placed
        self.up = upright_axis(notation.problem.up)
        self.plates: list[Face] = []  # those drawn so far
        self._floats: dict[Vec, Vec] = {}
        flat = [projection(self.floats(place)) for place in held] or [0j]
        self.scale = _scale_to_fit(flat, room)
        self.centre = mean(flat) * self.scale
        self.spots = {name: self.at(place) for name, place in model.points.items()}  # on the page

    def floats(self, vector: Vec) -> Vec:
        if (found := self._floats.get(vector)) is None:
            found = self._floats[vector] = in_floats(vector, self.notation.numerics)
        return found

    def at(self, place: Vec) -> complex:
        """Where a place is on the page."""
        return self.projection(self.floats(place)) * self.scale

    def heading(self, direction: Vec) -> Vec:
        return normalised(self.floats(direction))

    def way(self, heading: Vec) -> complex:
        """The way that a direction in floats runs on the page."""
        return unit(self.projection(heading))

    def depth(self, places: Iterable[Vec]) -> float:
        """How near to the viewer the middle of these places is."""
        nearness = [self.floats(place).dot(self.projection.toward_viewer) for place in places]
        return round(float(sum(nearness) / len(nearness)), 9)

    def is_on_a_plate(self, spot: complex) -> bool:
        return any(face.holds(spot) for face in self.plates)

    def hides(self, point: Vec) -> bool:
        """Whether a plate is in front of a point, which is in floats."""
        spot = self.projection(point) * self.scale
        behind = [face for face in self.plates if (face.corner - point).dot(face.normal) * self.scale > 0.5]
        return any(face.holds(spot) for face in behind)

    def draw_line(self, start: Vec, end: Vec, ink: Ink, tag: str = "") -> None:
        """Between two points in floats; dashed where it passes behind a plate."""
        stretches: list[tuple[Path, Ink]] = self._inked(start, end, ink) if self.plates else [((start, end), ink)]
        for path, own in stretches:
            ends = tuple(self.projection(point) * self.scale for point in (path[0], path[-1]))
            self.sketch.add(Line(ends, own, tag))

    def _inked(self, start: Vec, end: Vec, ink: Ink) -> list[tuple[Path, Ink]]:
        return inked_stretches((start, end), lambda point, _: Ink.GUIDE if self.hides(point) else ink, 8 / self.scale)

    def leaving(self, place: Vec) -> list[Vec]:
        """The directions in which members and ties leave a place."""
        here, found = self.floats(place), []
        for start, end in self.model.stretches:
            for near, far in ((start, end), (end, start)):
                if self.floats(near) == here != self.floats(far):
                    found.append(normalised(self.floats(far) - here))
        return found
