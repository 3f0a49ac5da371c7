"""A model on a sketch, seen from one viewpoint and at one scale."""

from collections.abc import Iterable
from itertools import pairwise

from tutor.exact.vectors import Vec
from tutor.figures.pictorial.model import Model
from tutor.figures.toolkit.geometry import View, cross, mean, unit
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.space import Projection, in_floats, normalised, upright_axis
from tutor.notation.writer import Notation


class Stage:
    """Exact vectors go in by `at` and `heading`. Directions that come out are unit vectors of floats."""

    def __init__(
        self, model: Model, notation: Notation, projection: Projection, held: Iterable[Vec], room: complex
    ) -> None:
        """The places `held` fit the `room`, which is a width and a height as one number."""
        self.model, self.notation, self.projection = model, notation, projection
        self.sketch = Sketch()
        self.up = upright_axis(notation.problem.up)
        self.plates: list[tuple[complex, ...]] = []  # the convex faces drawn so far
        self._floats: dict[Vec, Vec] = {}
        flat = [projection(self.floats(place)) for place in held] or [0j]
        self.scale = View.fitting(flat, room.real, room.imag).scale
        self.centre = mean(flat) * self.scale

    def floats(self, vector: Vec) -> Vec:
        if vector not in self._floats:
            self._floats[vector] = in_floats(vector, self.notation.numerics)
        return self._floats[vector]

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
        for face in self.plates:
            sides = [cross(unit(end - start), spot - start) for start, end in pairwise((*face, face[0]))]
            if min(sides) > 1 or max(sides) < -1:
                return True
        return False

    def leaving(self, place: Vec) -> list[Vec]:
        """The directions in which members and ties leave a place."""
        here, found = self.floats(place), []
        for start, end in self.model.stretches:
            for near, far in ((start, end), (end, start)):
                if self.floats(near) == here != self.floats(far):
                    found.append(normalised(self.floats(far) - here))
        return found
