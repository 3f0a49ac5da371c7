"""The bodies, lines, ground and loads in the figure of a problem of particles in the plane."""

import math
from collections.abc import Iterator, Sequence

from tutor.exact.directions import Direction
from tutor.exact.units import ANGLE
from tutor.figures.structure.aimed import mark_as_aimed
from tutor.figures.structure.applied import Slant, ink_of
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.measuring import Slanted
from tutor.figures.toolkit.arrows import GAP, Shaft, draw_force
from tutor.figures.toolkit.crates import hang_crate
from tutor.figures.toolkit.footprints import reach_of
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Patch, dot, turn_between, unit
from tutor.figures.toolkit.marks import base_of, mark_angle, mark_direction, mark_from_line, marking_order
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Bar, Circle, Line, Polygon
from tutor.figures.toolkit.spots import Spot, around, beside
from tutor.figures.toolkit.springs import COIL_WIDTH, coiled
from tutor.figures.toolkit.supports import draw_support
from tutor.kinds.structure.particle.figures.discs import draw_radii, name_contacts
from tutor.kinds.structure.particle.figures.ground import draw_ground, draw_rod, draw_slung_load
from tutor.kinds.structure.particle.figures.labels import load_label, spring_labels
from tutor.kinds.structure.particle.figures.measuring import (
    angle_to_surface,
    ends_from_a_body,
    follows_a_surface,
    radii_to_give,
)
from tutor.kinds.structure.particle.figures.ropes import PULLEY, RopeDrawer
from tutor.kinds.structure.particle.figures.shapes import BLOCK, COLLAR, box
from tutor.kinds.structure.particle.figures.sides import pushing_loads
from tutor.kinds.structure.particle.problem import Link, Particles
from tutor.kinds.structure.particle.solving.bodies import from_vertical
from tutor.problem.loads import PointLoad

USUAL_DISC = 26.0
_NARROW, _WIDE_ARC, _ROOM_IN_AN_ANGLE = math.radians(24), 38.0, 13.0
_ALONE, _CRATE = 68.0, 23.0
_LIFTING = ("sling", "slings", "lifted", "hoisted")
_STRAIGHT, _SLANTED = 34.0, 54.0  # the lengths of arrows


def _is_a_push_on_a_collar(load: PointLoad, problem: Particles) -> bool:
    """Whether it was posed as a force with a direction, and so needs its arrow."""
    return problem.form_of(load.at) == "collar" and load.heading is not None and not load.weight


class Picture:
    """All of a figure but its rings, names and dimensions. `sizes` has the radius of each disc on the page."""

    def __init__(self, problem: Particles, drawing: Drawing, sizes: dict[str, float]) -> None:
        self._problem, self._drawing = problem, drawing
        self._sketch, self._notation = drawing.sketch, drawing.notation
        self._outlines = {point: shape for point in problem.particles if (shape := self._outline(point, sizes))}
        self._leaving: dict[str, list[complex]] = {point: [] for point in problem.points}  # the lines at each point
        self.ropes = RopeDrawer(problem, drawing, self._edge)
        self._slants: list[Slant] = []

    def draw(self, angles_at_bodies: Sequence[Slanted]) -> None:
        problem = self._problem
        contacts = self._draw_bodies()
        for link in problem.links:
            self._draw_link(link)
        for rope in problem.ropes:
            self._slants += self.ropes.draw(rope)
        for point, ways in self._leaving.items():
            ways += [unit(self._notation.numerics.place(pull.along)) for pull in problem.pulls_at(point)]
        self._draw_fixed_things(contacts)
        for load in sorted(problem.loads, key=problem.is_weight):  # a crate hangs clear of the arrows
            self._draw_load(load)
        self._draw_angles_at_bodies(angles_at_bodies)
        draw_radii(self._drawing, radii_to_give(problem, self._notation), self._outlines)
        self._sketch.settle()
        for slant in sorted(self._slants, key=marking_order):
            self._mark(*slant)

    def _mark(self, shaft: Shaft, direction: Direction) -> None:
        """A narrow angle on a long line is marked far enough out for its value to stand inside it."""
        line, is_crowded = shaft.far - shaft.near, self._is_crowded(shaft)
        base = base_of(shaft.far - shaft.near, direction)
        sweep = abs(turn_between(base, line))
        if direction.angle is None or is_crowded or sweep > _NARROW or abs(line) < _WIDE_ARC + 18:
            mark_direction(self._sketch, shaft, direction, self._notation, either_end=is_crowded)
        else:
            radius = min(max(_WIDE_ARC, _ROOM_IN_AN_ANGLE / sweep), abs(line) - 12)
            mark_angle(self._sketch, shaft.near, base, line, self._notation.quantity(direction.angle, ANGLE), radius)

    def _draw_fixed_things(self, contacts: Sequence[tuple[complex, Direction]]) -> None:
        """The pulleys, the surfaces, and the walls and ceilings that lines are tied to."""
        problem, at = self._problem, self._drawing.at
        anchors, pulleys = {}, []
        on_rods = [end for point in problem.particles for end in self._ends_of_rod(point)]
        for point, ways in self._leaving.items():
            is_fixed = bool(ways) and point not in problem.particles
            if point in problem.pulleys:
                self._draw_pulley(point, unit(sum(ways)) if is_fixed else None)
                pulleys += [at(point)] if is_fixed else []
            elif is_fixed and point not in on_rods:
                anchors[at(point)] = unit(sum(ways))
        if problem.first_named(_LIFTING):
            anchors = draw_slung_load(self._sketch, anchors)
        obstacles = self._room_for_loads() + self._lines_through(contacts)
        on_walls = bool(problem.first_named(("wall", "walls"))) and not problem.first_named(("ceiling",))
        self._slants += draw_ground(self._sketch, contacts, anchors, pulleys, obstacles, on_walls=on_walls)
        name_contacts(self._drawing, problem, contacts)

    def _room_for_loads(self) -> list[Patch]:
        """Where the weights on the ends of ropes will hang, and the arrows of the other loads will stand."""
        rooms = []
        for load in self._problem.loads:
            at = self.ropes.moved_ends.get(load.at, self._drawing.at(load.at))
            if load.at in self._problem.hanging:
                rooms.append(Patch(at + DOWN * _CRATE / 2, _CRATE, _CRATE))
            elif not self._problem.is_weight(load):
                rooms.append(Patch.between(at, at + self._side_of(load) * 2 * _SLANTED, 10))
        return rooms

    def _lines_through(self, contacts: Sequence[tuple[complex, Direction]]) -> list[Patch]:
        """The links that pass from one side to the other of the line of a surface."""
        lines = []
        for link in self._problem.links:
            start, end = map(self._drawing.at, link.ends)
            for at, normal in contacts:
                low, high = sorted(dot(point - at, normal.arrow) for point in (start, end))
                if low < -2 < 2 < high:
                    lines.append(Patch.between(start, end, 8))
        return lines

    def _side_of(self, load: PointLoad) -> complex:
        way = self._notation.direction(load.direction).arrow
        return -way if load in pushing_loads(self._problem, load.at, self._notation) else way

    def _ends_of_rod(self, collar: str) -> list[str]:
        """The fixed points to which a spring or a cable runs from a collar along its rod."""
        problem, ends = self._problem, []
        for link in problem.links_at(collar) if problem.form_of(collar) == "collar" else ():
            way = unit(self._notation.numerics.place(link.along))
            if link.other_end(collar) not in problem.particles and follows_a_surface(
                problem, [collar], way, self._notation
            ):
                ends.append(link.other_end(collar))
        return ends

    def _draw_pulley(self, point: str, pull: complex | None) -> None:
        """A fixed one has its bracket on the side away from the `pull` of its rope."""
        at = self._drawing.at(point)
        if pull is not None:
            side = min((UP, LEFT, RIGHT, DOWN), key=lambda side: round(dot(side, pull - 0.3j), 3))
            draw_support(self._sketch, "pin", at, side)
        self._sketch.add(Circle(self.ropes.wheels.get(point, at), PULLEY, Ink.PULLEY))

    def _is_crowded(self, shaft: Shaft) -> bool:
        """Whether a line shares its quadrant with another, so that its angle may fit better at its far end."""
        way = unit(shaft.far - shaft.near)
        others = [spoke for spoke in self._sketch.spokes(shaft.near) if dot(spoke, way) < 0.995]
        return any(spoke.real * way.real > 0.02 and spoke.imag * way.imag > 0.02 for spoke in others)

    def _outline(self, point: str, sizes: dict[str, float]) -> Circle | Polygon | None:
        problem, at, form = self._problem, self._drawing.at(point), self._problem.form_of(point)
        if form == "disc":
            touching = [link.other_end(point) for link in problem.links_at(point) if link.type == "contact"]
            if point in sizes or not touching:
                return Circle(at, sizes.get(point, USUAL_DISC))
            apart = abs(self._drawing.at(touching[0]) - at)
            return Circle(at, apart - sizes.get(touching[0], apart / 2))
        if form not in ("block", "collar"):
            return None
        normal = self._notation.direction(next(vector for at, vector in problem.normals if at == point)).arrow
        return box(at, normal, BLOCK) if form == "block" else box(at, normal, COLLAR, Ink.SECOND_BODY)

    def _edge(self, point: str, toward: complex, aside: complex = 0j) -> float:
        """How far a body reaches from its point, or from a place a little `aside` of that."""
        if point not in self._outlines:
            return 0.0
        return reach_of(self._outlines[point], self._drawing.at(point) + aside, toward)

    def _draw_bodies(self) -> list[tuple[complex, Direction]]:
        """Draw them with their rods. Returns where each touches a surface, with that surface's normal."""
        contacts = []
        for point, vector in self._problem.normals:
            at, normal = self._drawing.at(point), from_vertical(self._notation.direction(vector))
            if self._problem.form_of(point) == "collar":
                tied_to = [self._drawing.at(end) for end in self._ends_of_rod(point)]
                self._slants.append(draw_rod(self._drawing, at, normal, tied_to))
            else:
                depth = PULLEY if point in self._problem.pulleys else self._edge(point, -normal.arrow)
                contacts.append((at - normal.arrow * depth, normal))
        self._sketch.add(*self._outlines.values())
        return contacts

    def _draw_link(self, link: Link) -> None:
        first, second = sorted(link.ends, key=lambda end: end not in self._problem.particles)
        way = unit(self._drawing.at(second) - self._drawing.at(first))
        start = self._drawing.at(first) + way * self._edge(first, way)
        end = self._drawing.at(second) - way * self._edge(second, -way)
        is_marked = not self._problem.is_placed and not follows_a_surface(self._problem, link.ends, way, self._notation)
        if link.type == "contact" or all(self._problem.form_of(point) == "disc" for point in link.ends):
            start, end = self._drawing.at(first), self._drawing.at(second)
        if link.type == "bar":  # it is pinned at the middle of a block or a collar
            start, end = self._drawing.at(first), self._drawing.at(second)
        self._leaving[first].append(way)
        self._leaving[second].append(-way)
        tag = f"member:{link.name}"
        if link.type == "bar":
            self._sketch.add(Bar((start, end), Ink.BODY, tag, 4.4))
        elif link.type == "cable":
            self._sketch.add(Line((start, end), Ink.ROPE, tag))
        elif link.type == "contact" and (is_marked or (self._problem.is_placed and way.real and way.imag)):
            self._sketch.add(Line((start, end), Ink.HIDDEN, tag))
        elif link.type == "spring":
            self._draw_spring(link, start, end)
        if is_marked:
            self._give_slant(first, Shaft(start, end), self._notation.direction(link.leaving(first)))

    def _draw_spring(self, link: Link, start: complex, end: complex) -> None:
        self._sketch.add(Line(coiled(start, end), Ink.EDGE, f"member:{link.name}"))
        is_upright = abs(unit(end - start).real) < 0.3
        for latex, side in zip(spring_labels(link, self._notation), (UP + 0.1, DOWN - 0.1), strict=False):
            self._sketch.label(latex, beside(start, end, side, COIL_WIDTH + 7, not is_upright), size=MEDIUM)

    def _draw_angles_at_bodies(self, lines: Sequence[Slanted]) -> None:
        """The angle of a line that is tied to a block or a disc is marked outside it, where the line leaves it."""
        for line in lines:
            point, other = ends_from_a_body(self._problem, line)
            way = unit(self._drawing.at(other) - self._drawing.at(point))
            start = self._drawing.at(point) + way * self._edge(point, way)
            start = self.ropes.ties.get((point, other), start)
            self._give_slant(point, Shaft(start, start + way * _SLANTED), line.direction)

    def _give_slant(self, point: str, shaft: Shaft, direction: Direction) -> None:
        """An angle to the slope under a body is marked at once. Any other waits until all is drawn."""
        if to_surface := angle_to_surface(self._problem, point, direction, self._notation):
            mark_from_line(self._sketch, shaft, to_surface[0], self._notation.quantity(to_surface[1], ANGLE))
        elif not follows_a_surface(self._problem, [point], direction.arrow, self._notation):
            self._slants.append((shaft, direction))

    def _spots_for_weight(self, point: str) -> Iterator[Spot]:
        """On its body if there is room, and otherwise just off it, away from what it rests on."""
        at, form = self._drawing.at(point), self._problem.form_of(point)
        if form != "collar":
            yield from (Spot(at, DOWN, gap) for gap in (4.5, 7))
        normals = [self._notation.direction(way).arrow for each, way in self._problem.normals if each == point]
        if form == "block":
            yield Spot(at + normals[0] * BLOCK.imag, normals[0], 2.5, by_line=True)
        elif form == "collar":
            for side in sorted((normals[0], -normals[0]), key=lambda side: dot(side, sum(self._leaving[point]))):
                yield Spot(at + side * COLLAR.imag, side, 3, by_line=True)
        edge = self._edge(point, UP)
        yield from around(at, UP, (edge + 3, edge + 9))

    def _draw_load(self, load: PointLoad) -> None:
        problem, sketch = self._problem, self._sketch
        at = self.ropes.moved_ends.get(load.at, self._drawing.at(load.at))
        latex, ink = load_label(load, problem, self._notation), ink_of(load.size, problem)
        if load is problem.own_weight_of(load.at) and not _is_a_push_on_a_collar(load, problem):
            sketch.label(latex, self._spots_for_weight(load.at), ink, MEDIUM)
            return
        may_hang = problem.is_weight(load) and load.at not in self._outlines
        if may_hang and hang_crate(sketch, at, latex, ink, on_a_cord=load.at not in problem.hanging):
            return
        direction = self._notation.direction(load.direction)
        way = direction.arrow
        side = self._side_of(load)
        gap = max(GAP, self._edge(load.at, side) + 1)
        length = _SLANTED if direction.slanted else _STRAIGHT
        if problem.has_only_loads:  # they are the whole figure
            length = _ALONE
        is_on_a_rod = problem.form_of(load.at) == "collar" and follows_a_surface(
            problem, [load.at], way, self._notation
        )
        may_step_aside = is_on_a_rod or problem.is_weight(load)
        shaft = draw_force(
            sketch, at, way, latex, ink, outward=side, side=None if may_step_aside else side, length=length, gap=gap
        )
        if not (problem.is_placed and mark_as_aimed(self._drawing, at, shaft.far - shaft.near, load.heading)):
            self._give_slant(load.at, Shaft(at, shaft.far) if abs(shaft.near - at) < 5 else shaft, direction)
