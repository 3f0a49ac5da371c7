"""A solid as the problem poses it: a sketch, dimensioned views and a key."""

import math
from collections.abc import Sequence

from tutor.exact.vectors import OUT, Vec
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Box, unit
from tutor.figures.toolkit.scene import MEDIUM, SMALL, Scene
from tutor.figures.toolkit.sketch import WIDEST, Sketch, fitted
from tutor.figures.toolkit.spots import Spot, around, beside
from tutor.kinds.composite.figures import write_key
from tutor.kinds.composite.solid.figures.drawing import SolidView, in_a_column, in_a_row, side_by_side, views_of
from tutor.kinds.composite.solid.figures.key import key_lines
from tutor.kinds.composite.solid.figures.pictorial import Pictorial
from tutor.kinds.composite.solid.figures.views import is_plain_in_one_view
from tutor.kinds.composite.solid.problem import Particle, Round, Shape, Solid, first_alike, is_rod
from tutor.kinds.composite.wire.figures import wire_in_space
from tutor.kinds.composite.wire.problem import Straight, Wire
from tutor.notation.mathtex import escape_text
from tutor.notation.writer import Notation


def problem_figure(problem: Solid, notation: Notation) -> Scene:
    posed = _Posed(problem, notation)
    if len(posed.views) > 1 and all(map(is_rod, problem.parts)):
        return fitted(posed.as_a_wire)
    return fitted(posed.with_one_view if len(posed.views) == 1 else posed.with_two_views)


class _Posed:
    def __init__(self, solid: Solid, notation: Notation) -> None:
        self._solid, self._notation = solid, notation
        self.views = views_of(solid.parts, notation)
        self._is_flat = len(self.views) == 1 and all(map(is_plain_in_one_view, solid.parts))
        self._pictorial = Pictorial(solid.parts, notation.numerics.at_sample, solid.view)

    def with_one_view(self, zoom: float) -> Sketch:
        """The sketch beside the view. Particles, rods, plates and balls that lie in one plane need no sketch."""
        height = 150 if (self._is_flat and not self._solid.is_all_particles) or self.views[0].is_wheel else 115
        sketch = side_by_side(self.views, 150 * zoom, height * zoom, self._mark)
        if not self._is_flat:
            sketch = in_a_row([self._picture(100 * zoom, 105 * zoom), sketch])
        key = list(key_lines(self._solid, self._notation, with_places=False))
        if self.views[0].is_section and not self._is_flat:
            key.append([rf"\text{{{escape_text(self._notation.phrase('figure.section_view'))}}}"])
        write_key(sketch, key)
        return sketch

    def with_two_views(self, zoom: float) -> Sketch:
        """The sketch and the key, above the views. For particles, coordinates in the key serve better than views."""
        key, are_particles = Sketch(), self._solid.is_all_particles
        write_key(key, key_lines(self._solid, self._notation, with_places=are_particles), widest=0.5 * WIDEST)
        top = in_a_row([self._picture(150 * zoom, 115 * zoom), key], centred=True)
        if are_particles:
            return top
        return in_a_column([top, side_by_side(self.views, 290 * zoom, 125 * zoom, self._mark)])

    def as_a_wire(self, zoom: float) -> Sketch:
        """Rods in space, in one sketch that has the dimensions too."""
        solid = self._solid
        lines = tuple(Straight(part.start, part.start + part.axis) for part in solid.parts if isinstance(part, Round))
        wire = Wire(kind="wire", parts=lines, in_space=True, up=OUT, view=solid.view)
        sketch = wire_in_space(wire, self._notation, zoom)
        write_key(sketch, key_lines(solid, self._notation, with_places=False))
        return sketch

    def _picture(self, width: float, height: float) -> Sketch:
        sketch = self._pictorial.sketch(width, height)
        sketch.settle()
        sketch.strays = 0  # a leader line suits a small part, and is no reason to draw everything larger
        return sketch

    def _mark(self, view: SolidView) -> None:
        first, parts = self.views[0], self._solid.parts
        if view is first:
            view.name_curves()
        if self._solid.is_all_particles and len(parts) > 1:
            for number, part in enumerate(parts, 1):
                assert isinstance(part, Particle)
                view.sketch.label(f"({number})", around(view.at(part.at), UP + RIGHT, (5, 8)), size=SMALL)
        elif self._is_flat and len(parts) > 1:
            _number_parts(view)
        radii = [part for part in _with_own_radius(parts) if self._shows_radius(part) is view]
        view.dimension(radii, given=() if view is first else (first.plane.right, first.plane.up))
        is_spoken_of = bool(self._solid.first_named(("o",)))
        if view is first and (self._is_flat or is_spoken_of):
            view.sketch.label("O", around(view.view(0), UP + LEFT, (4, 7)), size=MEDIUM, optional=not is_spoken_of)

    def _shows_radius(self, part: Round) -> SolidView:
        """The view along its axis, or else the first."""
        for view in self.views:
            if part.axis[view.plane.right] == part.axis[view.plane.up] == 0:
                return view
        return self.views[0]


def _number_parts(view: SolidView) -> None:
    """Beside a rod or a particle; for a wider part, just outside its edge."""
    for number, (part, rings) in enumerate(zip(view.parts, view.rings, strict=True), 1):
        if isinstance(part, Particle):
            spots = list(around(view.at(part.at), UP + RIGHT, (5, 8)))
        elif isinstance(part, Round) and part.is_rod:
            spots = list(beside(view.at(part.start), view.at(part.start + part.axis), UP + RIGHT, 4))
        else:
            box = Box.around(view.view(point) for ring in rings for point in ring)
            ways = (RIGHT + DOWN, LEFT + DOWN, LEFT + UP, RIGHT + UP)
            reach = complex(box.width, box.height) / 2 * (math.sqrt(0.5) if isinstance(part, Round) else 1)
            spots = [
                Spot(box.centre + complex(way.real * reach.real, way.imag * reach.imag), unit(way), 4) for way in ways
            ]
            if part.hole:
                spots.insert(0, Spot(box.centre))
        view.sketch.label(f"({number})", spots, size=SMALL)


def _with_own_radius(parts: Sequence[Shape]) -> list[Round]:
    """The round parts, but for those that the key calls equal to an earlier one, or that plainly carry on from it."""
    firsts = [part for index, part in enumerate(parts) if first_alike(parts, index) == index]
    rounds = [part for part in firsts if isinstance(part, Round) and not part.is_rod]
    kept = []
    for index, part in enumerate(rounds):
        if not any(part.radius == earlier.radius and _rims(part) & _rims(earlier) for earlier in rounds[:index]):
            kept.append(part)
    return kept


def _rims(part: Round) -> set[Vec]:
    """The centres of its flat faces."""
    if part.form == "sphere":
        return set()
    return {part.start, part.start + part.axis} if part.form == "cylinder" else {part.start}
