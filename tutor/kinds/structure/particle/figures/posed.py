"""The figure of a problem of particles in the plane."""

import cmath
import math
from dataclasses import replace
from itertools import pairwise

from tutor.exact.units import FORCE
from tutor.figures.structure.aimed import mark_as_aimed
from tutor.figures.structure.applied import Slant
from tutor.figures.structure.curves import measures_with_curves
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.measuring import Measures
from tutor.figures.structure.posed import draw_setting
from tutor.figures.toolkit.arrows import GAP, Shaft, draw_force
from tutor.figures.toolkit.footprints import reach_of
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Patch, View, arc_points, cross, dot, mean, unit
from tutor.figures.toolkit.marks import mark_direction, marking_order
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Bar, Circle, Line, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.spots import around, beside
from tutor.figures.toolkit.springs import COIL_WIDTH, coiled
from tutor.figures.toolkit.supports import draw_support
from tutor.kinds.structure.particle.figures.ground import draw_anchors, draw_rod, draw_surfaces
from tutor.kinds.structure.particle.figures.labels import ink_of, load_label, spring_labels
from tutor.kinds.structure.particle.figures.layout import laid_out, radii
from tutor.kinds.structure.particle.figures.shapes import BLOCK, COLLAR, box, draw_crate
from tutor.kinds.structure.particle.problem import Link, Particles
from tutor.kinds.structure.particle.solving.bodies import from_vertical
from tutor.notation.writer import Notation
from tutor.problem.ropes import Rope
from tutor.problem.structure import Member, PointLoad

_UNIT = 72.0  # a usual cable, where the file has no points
_ROOM, _MOST_ROOM = 165 + 110j, 300 + 220j
_SHORTEST, _SHORTEST_SPRING, _USUAL_DISC = 45.0, 75.0, 26.0
_PULLEY, _CORD, _FREE_END = 5.5, 22.0, 24.0
_STRAIGHT, _SLANTED = 34.0, 54.0  # the lengths of arrows


def posed_figure(problem: Particles, notation: Notation) -> Scene:
    numerics = notation.numerics
    lines = _as_structure(problem, notation)
    if problem.is_placed:
        sizes = {point: numerics.number(radius) for point, radius in problem.discs.items()}
        measures, scale = _measures(lines, notation), _scale(lines, sizes, notation)
    else:
        sizes, measures, scale = radii(problem, numerics), Measures((), ()), _UNIT

    def draw(zoom: float) -> Sketch:
        view = View(scale * zoom)
        centre = view(mean(map(numerics.place, lines.points.values())))
        drawing = Drawing(lines, notation, view, centre)
        _Picture(problem, drawing, {point: radius * view.scale for point, radius in sizes.items()}).draw()
        draw_setting(drawing, measures)
        return drawing.sketch

    return fitted(draw)


def _as_structure(problem: Particles, notation: Notation) -> Particles:
    """What the marks of any structure need: its points in their places, its straight lines, and its other ties."""
    spans = [span for rope in problem.ropes for span in rope.spans if span.start and span.end]
    members = (*problem.members, *(Member(f"{span.start}-{span.end}", (span.start, span.end)) for span in spans))
    points = problem.points if problem.is_placed else laid_out(problem, notation.numerics)
    ties = tuple(support for support in problem.supports if support.type in ("cable", "link"))
    return replace(problem, points=points, members=members, supports=ties, loads=())


def _measures(lines: Particles, notation: Notation) -> Measures:
    """How far a weight hangs below its pulley does not matter, and so is not given."""
    idle = [point for point in lines.points if point not in lines.pulleys and _ends_a_plumb_line(lines, point)]
    points = {point: at for point, at in lines.points.items() if point not in idle}
    members = tuple(member for member in lines.members if set(member.points).isdisjoint(idle))
    placements = {point: placed for point, placed in lines.placements.items() if point not in idle}
    return measures_with_curves(
        replace(lines, points=points, members=members, placements=placements), notation.numerics
    )


def _ends_a_plumb_line(lines: Particles, point: str) -> bool:
    members = lines.members_at[point]
    if len(members) != 1 or point not in lines.particles or members[0].name in lines.link:
        return False
    first, second = (lines.points[end] for end in members[0].ends)
    return bool(first.x == second.x)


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


class _Picture:
    """All of a figure but its rings, names and dimensions. `sizes` has the radius of each disc on the page."""

    def __init__(self, problem: Particles, drawing: Drawing, sizes: dict[str, float]) -> None:
        self._problem, self._drawing = problem, drawing
        self._sketch, self._notation = drawing.sketch, drawing.notation
        self._outlines = {point: shape for point in problem.particles if (shape := self._outline(point, sizes))}
        self._leaving: dict[str, list[complex]] = {point: [] for point in problem.points}  # the lines at each point
        self._rope_ends: dict[str, complex] = {}
        self._slants: list[Slant] = []
        self._from_points: list[Shaft] = []  # arrows whose angles are marked at the point that they leave

    def draw(self) -> None:
        problem, at = self._problem, self._drawing.at
        self._draw_bodies()
        for link in problem.links:
            if link.type != "contact":
                self._draw_link(link)
        for rope in problem.ropes:
            self._draw_rope(rope)
        fixed = {
            point: unit(sum(ways)) for point, ways in self._leaving.items() if ways and point not in problem.particles
        }
        for point in problem.pulleys:
            self._sketch.add(Circle(at(point), _PULLEY, Ink.PULLEY))
            if point in fixed:
                side = min((UP, LEFT, RIGHT, DOWN), key=lambda side: round(dot(side, fixed[point] - 0.3j), 3))
                draw_support(self._sketch, "pin", at(point), side)
        draw_anchors(self._sketch, {at(point): pull for point, pull in fixed.items() if point not in problem.pulleys})
        for load in sorted(problem.loads, key=lambda load: not problem.is_weight(load)):
            self._draw_load(load)
        self._sketch.settle()
        for shaft, direction in sorted(self._slants, key=marking_order):
            is_a_pull = shaft in self._from_points
            mark_direction(self._sketch, shaft, direction, self._notation, either_end=not is_a_pull)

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

    def _draw_bodies(self) -> None:
        contacts = []
        for point, vector in self._problem.normals:
            at, normal = self._drawing.at(point), from_vertical(self._notation.direction(vector))
            if self._problem.form_of(point) == "collar":
                self._slants.append(draw_rod(self._drawing, at, normal))
            else:
                depth = _PULLEY if point in self._problem.pulleys else self._edge(point, -normal.arrow)
                contacts.append((at - normal.arrow * depth, normal))
        self._slants += draw_surfaces(self._sketch, contacts)
        self._sketch.add(*self._outlines.values())
        for link in self._problem.links:
            if link.type == "contact" and not self._problem.is_placed:
                self._sketch.add(Line(tuple(map(self._drawing.at, link.ends)), Ink.HIDDEN))
                self._slants.append((Shaft(*map(self._drawing.at, link.ends)), self._notation.direction(link.along)))

    def _draw_link(self, link: Link) -> None:
        first, second = sorted(link.ends, key=lambda end: end not in self._problem.particles)
        way = unit(self._drawing.at(second) - self._drawing.at(first))
        start = self._drawing.at(first) + way * self._edge(first, way)
        end = self._drawing.at(second) - way * self._edge(second, -way)
        self._leaving[first].append(way)
        self._leaving[second].append(-way)
        tag = f"member:{link.name}"
        if link.type == "bar":
            self._sketch.add(Bar((start, end), Ink.BODY, tag, 4.4))
        elif link.type == "cable":
            self._sketch.add(Line((start, end), Ink.ROPE, tag))
        else:
            self._sketch.add(Line(coiled(start, end), Ink.EDGE, tag))
            for latex, side in zip(spring_labels(link, self._notation), (UP + 0.1, DOWN - 0.1), strict=False):
                is_upright = abs(way.real) < 0.3
                self._sketch.label(latex, beside(start, end, side, COIL_WIDTH + 3, not is_upright), size=MEDIUM)
        if not self._problem.is_placed:
            self._slants.append((Shaft(start, end), self._notation.direction(link.leaving(first))))

    def _draw_rope(self, rope: Rope) -> None:
        """Its straight parts stand off the centres of its pulleys, on the outside of each turn."""
        at, problem = self._drawing.at, self._problem
        ways = [unit(self._notation.numerics.place(span.along)) for span in rope.spans]
        turns = [math.copysign(_PULLEY, cross(*pair)) for pair in pairwise(ways)]
        path: list[complex] = []
        for span, (arriving, leaving), turn in zip(rope.spans[1:], pairwise(ways), turns, strict=True):
            sweep = math.copysign(abs(cmath.phase(leaving / arriving)), turn)
            path += arc_points(at(span.start), _PULLEY, cmath.phase(-1j * arriving * turn), sweep)
        first, last = rope.spans[0], rope.spans[-1]
        start = self._rope_end(first.start, path[0] if path else None, -ways[0])
        end = self._rope_end(last.end, path[-1] if path else start, ways[-1])
        self._sketch.add(Line((start, *path, end), Ink.ROPE))
        for span, way in zip(rope.spans, ways, strict=True):
            self._leaving.get(span.start, []).append(way)
            self._leaving.get(span.end, []).append(-way)
        latex, ink = self._notation.quantity(rope.tension, FORCE), ink_of(rope.tension, problem)
        if not first.start:
            self._slants.append((Shaft(path[0], start), -self._notation.direction(first.along)))
        if not rope.is_tied:
            shaft = draw_force(self._sketch, end, ways[-1], latex, ink, side=ways[-1], length=24, gap=0)
            self._slants.append((Shaft(end - ways[-1] * _FREE_END, shaft.far), self._notation.direction(last.along)))
        elif rope.tension not in problem.unknowns:
            self._sketch.label(latex, beside(start, (*path, end)[0]), ink, MEDIUM)

    def _rope_end(self, point: str, beside_it: complex | None, outward: complex) -> complex:
        """Where a rope stops. A weight that hangs from a pulley is moved to under its rim."""
        if not point:
            assert beside_it is not None
            return beside_it + outward * _FREE_END
        at = self._drawing.at(point)
        if point in self._problem.hanging and beside_it is not None and outward.imag < -0.999:
            self._rope_ends[point] = complex(beside_it.real, at.imag)
        return self._rope_ends.get(point, at - outward * self._edge(point, -outward))

    def _draw_load(self, load: PointLoad) -> None:
        problem, sketch = self._problem, self._sketch
        at = self._rope_ends.get(load.at, self._drawing.at(load.at))
        latex, ink = load_label(load, problem, self._notation), ink_of(load.size, problem)
        if load is problem.own_weight_of(load.at) and problem.form_of(load.at) != "collar":
            edge = self._edge(load.at, UP)
            sketch.label(
                latex,
                around(at, DOWN if problem.form_of(load.at) == "disc" else UP, (4, 7, edge + 4, edge + 10)),
                ink,
                MEDIUM,
            )
            return
        below = Patch(at + DOWN * (_CORD + 12), 16, 12)
        if problem.is_weight(load) and load.at not in self._outlines and sketch.taken.is_free(below):
            draw_crate(sketch, at, 0 if load.at in problem.hanging else _CORD, latex, ink)
            return
        direction = self._notation.direction(load.direction)
        gap = max(GAP, self._edge(load.at, direction.arrow) + 1)
        length = _SLANTED if direction.slanted else _STRAIGHT
        shaft = draw_force(sketch, at, direction.arrow, latex, ink, outward=direction.arrow, length=length, gap=gap)
        if not (problem.is_placed and mark_as_aimed(self._drawing, at, shaft.far - shaft.near, load.heading)):
            if abs(shaft.near - at) < 5 and not self._leaving[load.at]:
                self._from_points.append(Shaft(at, shaft.far))
            self._slants.append((Shaft(at, shaft.far) if abs(shaft.near - at) < 5 else shaft, direction))
