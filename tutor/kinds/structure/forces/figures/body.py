"""Loads on a body in the plane, as they are posed; and the body itself, for every figure of it."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import pairwise

from tutor.exact.numerics import Numerics
from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.structure.applied import ink_of, load_label
from tutor.figures.structure.curves import measures_with_curves
from tutor.figures.structure.drawing import Drawing, framed, room_for
from tutor.figures.structure.measuring import Length, Measures
from tutor.figures.structure.posed import draw_setting
from tutor.figures.toolkit.arrows import draw_force
from tutor.figures.toolkit.crates import hang_crate
from tutor.figures.toolkit.geometry import RIGHT, UP, Patch, convex_hull, dot, unit
from tutor.figures.toolkit.marks import mark_axes_aside
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Bar, Line, Polygon, Scene
from tutor.figures.toolkit.sketch import WIDEST, Sketch
from tutor.figures.toolkit.spots import beside, beyond
from tutor.kinds.structure.forces.problem import ForceSystem
from tutor.notation.writer import Notation
from tutor.problem.loads import PointLoad
from tutor.problem.parts import Member
from tutor.problem.posing import HANGING_THINGS
from tutor.problem.structure import MemberShape

BESIDE = (170.0, 105.0)  # the most that a body takes in a figure that stands beside the working
_PULL = 38.0  # the length of an arrow along a line that is drawn
_LONG_ROPE = 150.0  # where forces meet, their arrows, slopes and labels all stand between the points
_BY_AN_AXIS, _PAST_THE_BODY = 12.0, 30.0  # an axis runs on so far past the points that lie by it


def scene_of(
    system: ForceSystem,
    notation: Notation,
    draw: Callable[[Drawing], None],
    room: tuple[float, float],
    also: Iterable[Vec] = (),
) -> Scene:
    """At a scale that suits all the points, whether or not members join them."""
    places = [*system.points.values(), *also]
    points = {f"{index}": place for index, place in enumerate(places)}
    if system.members:
        return framed(
            system, notation, draw, also=list(map(notation.numerics.place, places)), width=room[0], height=room[1]
        )
    outline = replace(system, points={**system.points, **points}, members=(Member("", tuple(points)),))

    def draw_system(drawing: Drawing) -> None:
        draw(replace(drawing, structure=system))

    if system.meeting_point:
        return framed(outline, notation, draw_system, usual=_LONG_ROPE, width=room[0], height=room[1])
    return framed(outline, notation, draw_system, width=room[0], height=room[1])


def _ring(system: ForceSystem) -> tuple[str, ...]:
    """The points round a body whose members close on themselves, the first again at the end; otherwise none."""
    left = [member.points for member in system.members]
    ring = left.pop(0) if left else ()
    while left:
        onward = next((points for points in left if ring[-1] in (points[0], points[-1])), None)
        if onward is None:
            return ()
        left.remove(onward)
        ring += (onward if onward[0] == ring[-1] else onward[::-1])[1:]
    return ring if ring[3:] and ring[0] == ring[-1] and not system.shapes else ()


def draw_body(drawing: Drawing, system: ForceSystem) -> Drawing:
    """One rigid piece: a plate if its members close, and otherwise bars. Returns the drawing to go on with."""
    if ring := _ring(system):
        drawing.sketch.add(Polygon(drawing.path(Member("", ring))[:-1], Ink.BODY))
        plates: dict[str, MemberShape] = dict.fromkeys(system.member, "plate")
        return replace(drawing, structure=replace(system, shapes=plates))
    if not system.members and system.noun in ("plate", "slab"):
        aimed_at = {end for heading in system.headings for end in heading.line or ()}
        loaded = {load.point for load in system.applied}
        corners = convex_hull(
            [drawing.at(point) for point in system.points if point in loaded or point not in aimed_at]
        )
        if corners[2:]:
            drawing.sketch.add(Polygon(corners, Ink.BODY))
    if tour := _tour(system):
        drawing.sketch.add(Bar(tuple(map(drawing.at, tour)), Ink.BODY, width=drawing.bar_width))
    else:
        drawing.members(system.member)
    return drawing


def _tour(system: ForceSystem) -> list[str]:
    """One path over several straight members that join, out and back along each branch, to give them one outline."""
    if len(system.members) < 2 or system.shapes or system.arcs:
        return []
    pieces = [set(pair) for member in system.members for pair in pairwise(member.points)]
    path = [system.members[0].points[0]]
    way_back = list(path)
    while pieces and way_back:
        onward = next((piece for piece in pieces if way_back[-1] in piece), None)
        if onward is None:
            way_back.pop()
        else:
            pieces.remove(onward)
            way_back += onward - {way_back[-1]}
        path += way_back[-1:]
    return [] if pieces else path


def _lines_to_show(system: ForceSystem, numerics: Numerics) -> list[tuple[str, str]]:
    """The lines that a force is aimed along or that the question names, where no member shows them."""
    lines = [heading.line for heading in system.headings if heading.line and all(heading.line)]
    lines += [line for one in system.questions for line in one.lines]
    if system.requirements and system.requirements.extreme and system.is_one_force:  # its longest arm
        bounds = (*system.requirements.required, system.requirements.extreme)
        pivots = {bound.asked.point for bound in bounds} & system.points.keys()
        lines += [(pivot, system.applied[0].point) for pivot in sorted(pivots) if pivot != system.applied[0].point]
    unique = {frozenset(line): line for line in lines}
    return [line for line in unique.values() if not _is_a_member(system, line, numerics)]


def _is_a_member(system: ForceSystem, line: tuple[str, str], numerics: Numerics) -> bool:
    """Whether a member runs straight from one of two points to the other."""
    start, end = map(system.place, line)
    for member in system.members:
        if set(line) in map(set, pairwise(member.points)):
            return True
        if set(line) <= set(member.points):
            first, last = sorted(map(member.points.index, line))
            offsets = [system.points[point] - start for point in member.points[first:last]]
            if all(numerics.is_zero(offset.cross(end - start)) for offset in offsets):
                return True
    return False


def with_origin(system: ForceSystem) -> ForceSystem:
    """The system with its origin among the points, if the question refers to it."""
    named = system.points_asked
    if system.origin in named or system.asks_for("intercept"):
        return replace(system, points={system.origin: ORIGIN, **system.points})
    return system


def without_anchors(system: ForceSystem) -> ForceSystem:
    """Without the points off the body that only give forces their directions, for a figure that has no such lines."""
    aimed_at = {end for heading in system.headings for end in heading.line or ()}
    in_use = {point for member in system.members for point in member.points}
    in_use |= {load.point for load in system.applied}
    in_use |= system.points_asked
    idle = aimed_at - in_use
    return replace(system, points={point: at for point, at in system.points.items() if point not in idle})


def _hanging_loads(system: ForceSystem) -> list[PointLoad]:
    """The weights at the ends of members, unless the statement has no word for a thing that hangs."""
    if system.statement and not system.first_named(HANGING_THINGS):
        return []
    ends = {end for member in system.members if not system.shapes and not _ring(system) for end in member.ends}
    hanging = []
    for load in system.applied:
        part = load.parts[0]
        # Only a `weight` or a `mass`, and the parts of a force that is given by its components, have no heading.
        is_weight = isinstance(part, PointLoad) and not load.parts[1:] and (part.weight or part.heading is None)
        if isinstance(part, PointLoad) and is_weight and part.direction == -system.up and part.at in ends:
            hanging.append(part)
    return hanging


def _is_along_a_loose_line(load: PointLoad, system: ForceSystem) -> bool:
    """Whether it acts along the line between its point and one off the body, as a rope's pull or a strut's push."""
    line = load.heading.line if load.heading and not load.heading.turn else None
    if line is None or load.at not in line or not set(line) <= system.points.keys():
        return False
    return not system.members_at[line[1] if line[0] == load.at else line[0]]


def _with_own_marks(drawing: Drawing, system: ForceSystem) -> Drawing:
    """Draw the crates, and the forces whose lines show their directions. Returns a drawing that has the other loads."""
    hanging, others = _hanging_loads(system), []
    for load in system.loads:
        if not isinstance(load, PointLoad) or load.offset != ORIGIN:
            others.append(load)
            continue
        at, latex = drawing.at(load.at), load_label(load, system, drawing.notation)
        ink = ink_of(load.size, system)
        if _is_along_a_loose_line(load, system):
            way = unit(drawing.notation.numerics.place(load.direction))
            draw_force(drawing.sketch, at, way, latex, ink, side=way, length=_PULL)
        elif not (load in hanging and hang_crate(drawing.sketch, at, latex, ink)):
            others.append(load)
    return replace(drawing, structure=replace(drawing.structure, loads=tuple(others)))


def draw_axes(drawing: Drawing, system: ForceSystem) -> None:
    """x and y from the origin, if that is among the points. Each runs on until its letter stands clear."""
    if system.origin not in system.points:
        return
    sketch, origin = drawing.sketch, drawing.place(ORIGIN)
    offsets = [drawing.at(point) - origin for point in system.points]
    for way, letter in _axes_needed(system):
        to_pass = [offset for offset in offsets if not system.members or abs(dot(offset, way * 1j)) < _BY_AN_AXIS]
        tip = origin + way * (max(dot(offset, way) for offset in to_pass) + _PAST_THE_BODY)
        while not _has_room(sketch, letter, origin, tip) and abs(tip - origin) < WIDEST:
            tip += way * 8
        sketch.add_broken(origin, tip, Ink.DIMENSION)
        sketch.add(Arrow((tip - way * 6, tip), Ink.DIMENSION))
        sketch.label(letter, beyond(origin, tip), size=MEDIUM)


def _axes_needed(system: ForceSystem) -> list[tuple[complex, str]]:
    """A beam along x needs no y axis, which would stand among its loads, unless a question speaks of one."""
    is_along_x = system.members and all(place.y == 0 for place in system.points.values())
    needs_y = not is_along_x or any(one.axis == "y" or one.quantity == "angle" for one in system.questions)
    return [(RIGHT, "x"), (UP, "y")] if needs_y else [(RIGHT, "x")]


def _has_room(sketch: Sketch, letter: str, origin: complex, tip: complex) -> bool:
    """Whether an axis may end here, with its head and its letter clear of all else."""
    head = Patch.between(tip - unit(tip - origin) * 10, tip, 8)
    return sketch.taken.is_free(head) and bool(sketch.room(letter, next(beyond(origin, tip)), MEDIUM))


def _without_radii(measures: Measures, system: ForceSystem) -> tuple[Measures, list[Length]]:
    """Takes out the slanted lengths from a disc's centre to its own points, which are written on their lines."""
    spokes = set()
    for member in system.members:
        if system.shapes.get(member.name) == "disc":
            centre, *others = (system.points[point] for point in member.points)
            spokes |= {(centre, other) for other in others}
    along = []
    radii: list[Length] = []
    for line in measures.along:
        if all((length.start, length.end) in spokes for length in line):
            radii += line
        else:
            along.append(line)
    guides = tuple(
        guide for guide in measures.guides if all((guide.start, guide.end) != (r.start, r.end) for r in radii)
    )
    return replace(measures, along=tuple(along), guides=guides), radii


def problem_figure(system: ForceSystem, notation: Notation) -> Scene:
    system = with_origin(system)
    measures, radii = _without_radii(measures_with_curves(system, notation.numerics), system)

    def draw(drawing: Drawing) -> None:
        drawing = draw_body(drawing, system)
        for start, end in _lines_to_show(system, notation.numerics):
            # A plate would cover a guide line.
            drawing.sketch.add(
                Line((drawing.at(start), drawing.at(end)), Ink.HIDDEN if drawing.structure.shapes else Ink.GUIDE)
            )
        for radius in radii:
            ends = drawing.place(radius.start), drawing.place(radius.end)
            drawing.sketch.add(Line(ends, Ink.HIDDEN))
            spots = beside(*ends, UP + 0.1, 5, aligned=True)
            drawing.sketch.label(notation.quantity(radius.size, LENGTH), spots, Ink.DIMENSION, MEDIUM)
        if not system.members:  # first, so that an angle at the origin is marked from them
            draw_axes(drawing, system)
        draw_setting(_with_own_marks(drawing, system), measures)
        if system.members and system.asks_for("intercept"):
            draw_axes(drawing, system)
        elif system.members and system.asks_for("vector", "component", "angle", "along", "across"):
            mark_axes_aside(drawing.sketch, [(RIGHT, "x"), (UP, "y")])

    return scene_of(system, notation, draw, room_for(len(system.points) + 1, posed=True), measures.places)
