"""Ropes round small pulleys."""

import cmath
import math
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from tutor.exact.units import FORCE
from tutor.figures.structure.applied import Slant, ink_of
from tutor.figures.structure.drawing import Drawing
from tutor.figures.toolkit.arrows import Shaft, draw_force
from tutor.figures.toolkit.geometry import UP, arc_points, cross, dot, turn_between, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Circle, Line
from tutor.figures.toolkit.spots import beside
from tutor.figures.toolkit.supports import ground
from tutor.kinds.structure.particle.problem import Particles
from tutor.problem.ropes import Rope

PULLEY = 5.5  # the radius at which each is drawn
_TO_AN_ANCHOR, _FREE_END, _PULL = 80.0, 48.0, 24.0
_CLOSE, _OPENED, _PAST_A_WALL = math.radians(22), math.radians(27), 45.0
_HUB = 1.5
_WIDE = 0.2  # the cosine of the least angle of a rope on which its pulley rides
_CLEAR = 18.0  # of the pulley and its other forces, an angle is marked this far along


class RopeDrawer:
    """`edge` gives how far a particle's body reaches from its point, in some direction, from an offset."""

    def __init__(self, problem: Particles, drawing: Drawing, edge: Callable[[str, complex, complex], float]) -> None:
        self._problem, self._drawing, self._edge = problem, drawing, edge
        self.moved_ends: dict[str, complex] = {}  # a weight that hangs from a pulley is drawn under its rim
        self.ties: dict[tuple[str, str], complex] = {}  # where a rope leaves a point for the next
        self.wheels: dict[str, complex] = {}  # the centres of the pulleys that are drawn riding on their ropes

    def draw(self, rope: Rope) -> list[Slant]:
        """Returns its ends that are given by a direction, which is still to be marked."""
        sketch, notation = self._drawing.sketch, self._drawing.notation
        first, last = rope.spans[0], rope.spans[-1]
        ways = [unit(notation.numerics.place(span.along)) for span in rope.spans]
        if not first.start:
            ways[0] = -self._clear_of_cables(first.end, -ways[0])
        if not last.end and last.start in self._problem.pulleys:
            ways[-1] = self._clear_of_cables(last.start, ways[-1])
        path = self._round_pulleys(rope, ways)
        start = self._end(first.start, path[:1], -ways[0], self._to_anchor(first.end, -ways[0]))
        end = self._end(last.end, [start, *path][-1:], ways[-1], _FREE_END)
        path = [start, *path, end]
        self.ties |= {(first.start, first.end): start, (last.end, last.start): end}
        sketch.add(Line(tuple(path), Ink.ROPE))
        latex, ink = notation.quantity(rope.tension, FORCE), ink_of(rope.tension, self._problem)
        slants = []
        if not first.start and not self._cable_along(first.end, -ways[0]):
            sketch.add(*ground(start - 10j * ways[0], start + 10j * ways[0], -ways[0]))
            slants.append(
                (Shaft(path[1] - ways[0] * self._clear_of(first.end), start), -notation.direction(first.along))
            )
        if not rope.is_tied:
            draw_force(sketch, end, ways[-1], latex, ink, side=ways[-1], length=_PULL, gap=0)
            slants.append(
                (
                    Shaft(path[-2] + ways[-1] * self._clear_of(last.start), end + ways[-1] * _PULL),
                    notation.direction(last.along),
                )
            )
        elif rope.tension not in self._problem.unknowns:
            sketch.label(latex, beside(start, path[1]), ink, MEDIUM)
        return slants

    def move_rings_to_hubs(self) -> None:
        """Every point has had its ring drawn. That of a riding pulley belongs on its axle, with a strap to the rope."""
        sketch = self._drawing.sketch
        for point, hub in self.wheels.items():
            for shape in sketch.shapes:
                if isinstance(shape, Circle) and shape.tag == f"joint:{point}":
                    sketch.erase(shape)
                    sketch.add(Line((hub, shape.centre), Ink.ROPE), replace(shape, centre=hub, radius=_HUB))

    def _clear_of(self, pulley: str) -> float:
        """How far along the rope from a pulley its angle is marked."""
        return 0 if pulley in self.wheels else _CLEAR

    def _cables_beside(self, pulley: str, way: complex) -> list[complex]:
        """From a pulley to the far end of each of its cables that leaves it nearly this way."""
        at = self._drawing.at
        reaches = [at(link.other_end(pulley)) - at(pulley) for link in self._problem.links_at(pulley)]
        return [reach for reach in reaches if abs(turn_between(reach, way)) < _CLOSE]

    def _clear_of_cables(self, pulley: str, way: complex) -> complex:
        """An end that is given by its direction is drawn further from a cable beside it, within its own quadrant."""
        for reach in self._cables_beside(pulley, way):
            turn = turn_between(reach, way)
            opened = unit(reach) * cmath.rect(1, math.copysign(_OPENED, turn))
            if abs(turn) > 1e-4 and opened.real * way.real > 0.01 and opened.imag * way.imag > 0.01:
                return opened
        return way

    def _to_anchor(self, pulley: str, way: complex) -> float:
        """The length of such an end. It shares the wall of a cable along it, and runs past that of one beside it."""
        if twin := self._cable_along(pulley, way):
            return abs(twin) - PULLEY * min(abs(way.imag / way.real), 1) if way.real else abs(twin)
        return max([_TO_AN_ANCHOR, *(abs(reach) + _PAST_A_WALL for reach in self._cables_beside(pulley, way))])

    def _rides(self, pulley: str, back: complex, onward: complex) -> bool:
        """Whether a moving pulley is drawn in the wide angle of its rope, which then keeps to its true lines."""
        is_wide = -0.999 < dot(back, onward) < _WIDE
        has_twin = self._cable_along(pulley, back) or self._cable_along(pulley, onward)
        return pulley in self._problem.particles and is_wide and not has_twin

    def _cable_along(self, pulley: str, way: complex) -> complex | None:
        """From a pulley to the far end of a cable that leaves it just this way, if one does."""
        return next((reach for reach in self._cables_beside(pulley, way) if abs(turn_between(reach, way)) < 1e-4), None)

    def _round_pulleys(self, rope: Rope, ways: list[complex]) -> list[complex]:
        """Its path on the outside of each turn."""
        path: list[complex] = []
        for span, (arriving, leaving) in zip(rope.spans[1:], pairwise(ways), strict=True):
            if self._rides(span.start, -arriving, leaving):
                at, inward = self._drawing.at(span.start), unit(leaving - arriving)
                self.wheels[span.start] = at + inward * (PULLEY + 0.6) / abs(cross(inward, leaving))
                path.append(at)
                continue
            sense = math.copysign(1, cross(arriving, leaving))
            sweep = sense * abs(cmath.phase(leaving / arriving))
            path += arc_points(self._drawing.at(span.start), PULLEY, cmath.phase(-1j * arriving * sense), sweep)
        return path

    def _end(self, point: str, nearest: list[complex], outward: complex, length: float) -> complex:
        """Where it stops: at a point, or with none this `length` from the `nearest` place of its path."""
        if not point:
            return nearest[0] + outward * length
        at = self._drawing.at(point)
        if point in self._problem.hanging and nearest and outward.imag < -0.999:
            self.moved_ends[point] = moved = complex(nearest[0].real, at.imag)
            self._drawing.sketch.name(self._drawing.notation.point(point), moved, UP + moved - at)
            return moved
        if self._problem.form_of(point) == "block" and nearest:  # it stays parallel to its line, off the pulley's rim
            aside = outward * 1j * cross(outward, nearest[0] - at)
            return at + aside - outward * self._edge(point, -outward, aside)
        return at - outward * self._edge(point, -outward, 0j)
