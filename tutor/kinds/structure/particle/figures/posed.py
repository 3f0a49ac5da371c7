"""The figure of a problem of particles in the plane."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from tutor.exact.directions import Direction
from tutor.exact.units import ANGLE
from tutor.figures.structure.aimed import mark_as_aimed
from tutor.figures.structure.applied import Slant, ink_of
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.measuring import Measures
from tutor.figures.structure.posed import draw_setting
from tutor.figures.toolkit.arrows import GAP, Shaft, draw_force
from tutor.figures.toolkit.crates import hang_crate
from tutor.figures.toolkit.footprints import reach_of
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Box, View, dot, mean, turn_between, unit
from tutor.figures.toolkit.marks import base_of, mark_angle, mark_direction, mark_from_line, marking_order
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Bar, Circle, Line, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.spots import Spot, around, beside
from tutor.figures.toolkit.springs import COIL_WIDTH, coiled
from tutor.figures.toolkit.supports import draw_support, pin
from tutor.kinds.structure.particle.figures.ground import draw_ground, draw_rod, draw_slung_load
from tutor.kinds.structure.particle.figures.labels import load_label, spring_labels
from tutor.kinds.structure.particle.figures.layout import laid_out, radii
from tutor.kinds.structure.particle.figures.measuring import (
    angle_to_surface,
    follows_a_surface,
    measures_of_lines,
    without_angles_of_surfaces,
    without_hanging_weights,
)
from tutor.kinds.structure.particle.figures.ropes import PULLEY, RopeDrawer
from tutor.kinds.structure.particle.figures.shapes import BLOCK, COLLAR, box
from tutor.kinds.structure.particle.problem import Link, Particles
from tutor.kinds.structure.particle.solving.bodies import from_vertical
from tutor.notation.writer import Notation
from tutor.problem.structure import Member, PointLoad

_UNIT = 72.0  # a usual cable, where the file has no points
_UNIT_OF_A_PILE = 115.0  # at most: discs that touch hold their names, their weights and an angle
_ROOM, _MOST_ROOM = 165 + 110j, 300 + 220j
_SHORTEST, _SHORTEST_SPRING, _USUAL_DISC = 45.0, 95.0, 26.0
_NARROW, _WIDE_ARC = math.radians(24), 38.0
_LEAST_SAG = 0.16  # of the width
_SAME_WAY = math.cos(math.radians(14))
_BY_A_LINE = 0.7  # the cosine of the angle to a link within which a load pushes from the other side
_ALONE = 68.0
_LIFTING = ("sling", "slings", "lifted", "hoisted")
_STRAIGHT, _SLANTED = 34.0, 54.0  # the lengths of arrows


@dataclass(frozen=True)
class _StretchedView(View):
    stretch: float = 1.0  # of heights

    def __call__(self, point: complex) -> complex:
        return super().__call__(complex(point.real, point.imag * self.stretch))


def _stretch(lines: Particles, notation: Notation) -> float:
    """A slight sag is drawn deeper, to make room for its dimension."""
    box = Box.around(map(notation.numerics.place, lines.points.values()))
    if lines.ropes or not 0 < box.height < _LEAST_SAG * box.width:
        return 1.0
    return _LEAST_SAG * box.width / box.height


def posed_figure(problem: Particles, notation: Notation) -> Scene:
    numerics = notation.numerics
    lines = _as_structure(problem, notation)
    measured = without_hanging_weights(lines)
    if problem.is_placed:
        sizes = {point: numerics.number(radius) for point, radius in problem.discs.items()}
        measures = without_angles_of_surfaces(measures_of_lines(measured, notation), problem, notation)
        scale = _scale(lines, sizes, notation)
    else:
        sizes, measures, scale = radii(problem, numerics), Measures((), ()), _UNIT
        if sizes and any(link.type == "contact" for link in problem.links):
            scale = min(max(scale, _USUAL_DISC / min(sizes.values())), _UNIT_OF_A_PILE)

    stretch = _stretch(lines, notation) if problem.is_placed and not problem.supports and not sizes else 1.0

    def draw(zoom: float) -> Sketch:
        view = _StretchedView(scale * zoom, stretch=stretch)
        centre = view(mean(map(numerics.place, lines.points.values())))
        drawing = Drawing(lines, notation, view, centre)
        picture = _Picture(problem, drawing, {point: radius * view.scale for point, radius in sizes.items()})
        picture.draw()
        if problem.has_only_loads:
            (point,) = problem.particles
            drawing.sketch.add(pin(drawing.at(point), f"joint:{point}", 2.6))
            drawing.names([] if problem.is_nameless else [point])
        else:
            draw_setting(replace(drawing, structure=measured), measures)
        picture.ropes.move_rings_to_hubs()
        return drawing.sketch

    return fitted(draw)


def _as_structure(problem: Particles, notation: Notation) -> Particles:
    """What the marks of any structure need: its points in their places, its straight lines, and its other ties."""
    spans = [span for rope in problem.ropes for span in rope.spans if span.start and span.end]
    members = (*problem.members, *(Member(f"{span.start}-{span.end}", (span.start, span.end)) for span in spans))
    points = problem.points if problem.is_placed else laid_out(problem, notation.numerics)
    ties = tuple(support for support in problem.supports if support.type in ("cable", "link"))
    return replace(problem, points=points, members=members, supports=ties, loads=())


def _scale(lines: Particles, sizes: dict[str, float], notation: Notation) -> float:
    """One that fills the usual room, or more of the page where the shortest line needs that."""
    place = notation.numerics.place
    places = [place(at) for at in lines.places.values()]
    places += [
        place(lines.points[point]) + radius * side for point, radius in sizes.items() for side in (1 + 1j, -1 - 1j)
    ]
    scale = View.fitting(places, _ROOM.real, _ROOM.imag).scale
    if len(lines.points) == 1 and sizes:
        return _USUAL_DISC / max(sizes.values())
    for member in lines.members:
        is_spring = member.name in lines.link and lines.link[member.name].type == "spring"
        length = abs(place(lines.points[member.ends[0]] - lines.points[member.ends[1]]))
        scale = max(scale, (_SHORTEST_SPRING if is_spring else _SHORTEST) / (length or math.inf))
    scale = max([scale, *(_USUAL_DISC / radius for radius in sizes.values())])
    return min(scale, View.fitting(places, _MOST_ROOM.real, _MOST_ROOM.imag).scale)


def _is_a_push_on_a_collar(load: PointLoad, problem: Particles) -> bool:
    """Whether it was posed as a force with a direction, and so needs its arrow."""
    return problem.form_of(load.at) == "collar" and load.heading is not None and not load.weight


class _Picture:
    """All of a figure but its rings, names and dimensions. `sizes` has the radius of each disc on the page."""

    def __init__(self, problem: Particles, drawing: Drawing, sizes: dict[str, float]) -> None:
        self._problem, self._drawing = problem, drawing
        self._sketch, self._notation = drawing.sketch, drawing.notation
        self._outlines = {point: shape for point in problem.particles if (shape := self._outline(point, sizes))}
        self._leaving: dict[str, list[complex]] = {point: [] for point in problem.points}  # the lines at each point
        self.ropes = RopeDrawer(problem, drawing, self._edge)
        self._slants: list[Slant] = []

    def draw(self) -> None:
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
            mark_angle(self._sketch, shaft.near, base, line, self._notation.quantity(direction.angle, ANGLE), _WIDE_ARC)

    def _draw_fixed_things(self, contacts: Sequence[tuple[complex, Direction]]) -> None:
        """The pulleys, the surfaces, and the walls and ceilings that lines are tied to."""
        problem, at = self._problem, self._drawing.at
        anchors, pulleys = {}, []
        for point, ways in self._leaving.items():
            is_fixed = bool(ways) and point not in problem.particles
            if point in problem.pulleys:
                self._draw_pulley(point, unit(sum(ways)) if is_fixed else None)
                pulleys += [at(point)] if is_fixed else []
            elif is_fixed:
                anchors[at(point)] = unit(sum(ways))
        if problem.first_named(_LIFTING):
            anchors = draw_slung_load(self._sketch, anchors)
        on_walls = bool(problem.first_named(("wall", "walls"))) and not problem.first_named(("ceiling",))
        self._slants += draw_ground(self._sketch, contacts, anchors, pulleys, on_walls=on_walls)
        self._name_contacts(contacts)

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
                return Circle(at, sizes.get(point, _USUAL_DISC))
            apart = abs(self._drawing.at(touching[0]) - at)
            return Circle(at, apart - sizes.get(touching[0], apart / 2))
        if form not in ("block", "collar"):
            return None
        normal = self._notation.direction(next(vector for at, vector in problem.normals if at == point)).arrow
        return box(at, normal, BLOCK) if form == "block" else box(at, normal, COLLAR, Ink.SECOND_BODY)

    def _edge(self, point: str, toward: complex) -> float:
        """How far a body reaches from its point."""
        return reach_of(self._outlines[point], self._drawing.at(point), toward) if point in self._outlines else 0.0

    def _draw_bodies(self) -> list[tuple[complex, Direction]]:
        """Draw them with their rods. Returns where each touches a surface, with that surface's normal."""
        contacts = []
        for point, vector in self._problem.normals:
            at, normal = self._drawing.at(point), from_vertical(self._notation.direction(vector))
            if self._problem.form_of(point) == "collar":
                self._slants.append(draw_rod(self._drawing, at, normal))
            else:
                depth = PULLEY if point in self._problem.pulleys else self._edge(point, -normal.arrow)
                contacts.append((at - normal.arrow * depth, normal))
        self._sketch.add(*self._outlines.values())
        return contacts

    def _name_contacts(self, contacts: Sequence[tuple[complex, Direction]]) -> None:
        """Where the file names the forces of surfaces, each stands by its contact: N_1, or just B for N_B."""
        surfaces = [support for support in self._problem.supports if self._problem.only_pushes(support)]
        if len(surfaces) != len(contacts) or len(surfaces) < 2:
            return
        for support, (at, normal) in zip(surfaces, contacts, strict=True):
            letter = support.name.partition("_")[2]
            if letter != support.point:
                is_a_place = letter.isupper() and letter not in self._problem.points
                latex = self._notation.point(letter) if is_a_place else self._notation.name(support.name)
                self._sketch.add(Circle(at, 1.1, Ink.DOT))
                inside = [Spot(at, normal.arrow, 4)] if is_a_place else []
                self._sketch.label(latex, chain(inside, around(at, -normal.arrow, (8, 11, 15))))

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
        elif link.type == "contact" and is_marked:
            self._sketch.add(Line((start, end), Ink.HIDDEN, tag))
        elif link.type == "spring":
            self._sketch.add(Line(coiled(start, end), Ink.EDGE, tag))
            for latex, side in zip(spring_labels(link, self._notation), (UP + 0.1, DOWN - 0.1), strict=False):
                is_upright = abs(way.real) < 0.3
                self._sketch.label(latex, beside(start, end, side, COIL_WIDTH + 7, not is_upright), size=MEDIUM)
        if is_marked:
            self._give_slant(first, Shaft(start, end), self._notation.direction(link.leaving(first)))

    def _is_pull_on_a_ring(self, load: PointLoad) -> bool:
        """Whether only loads act, and no other of them points nearly this way."""
        if not self._problem.has_only_loads:
            return False
        ways = [self._notation.direction(each.direction).arrow for each in self._problem.loads]
        own = self._notation.direction(load.direction).arrow
        return len([way for way in ways if dot(way, own) > _SAME_WAY]) == 1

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
        if form == "block":
            normal = next(self._notation.direction(way).arrow for each, way in self._problem.normals if each == point)
            yield Spot(at + normal * BLOCK.imag, normal, 2.5, by_line=True)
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
        gap = max(GAP, self._edge(load.at, direction.arrow) + 1)
        length = _SLANTED if direction.slanted else _STRAIGHT
        if problem.has_only_loads:  # they are the whole figure
            length = _ALONE
        side = direction.arrow if self._is_pull_on_a_ring(load) else None
        way = direction.arrow
        is_by_a_line = load.at in self._outlines and any(dot(line, way) > _BY_A_LINE for line in self._leaving[load.at])
        shaft = draw_force(
            sketch, at, way, latex, ink, outward=-way if is_by_a_line else way, side=side, length=length, gap=gap
        )
        if not (problem.is_placed and mark_as_aimed(self._drawing, at, shaft.far - shaft.near, load.heading)):
            self._give_slant(load.at, Shaft(at, shaft.far) if abs(shaft.near - at) < 5 else shaft, direction)
