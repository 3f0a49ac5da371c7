"""Which lengths and angles the figure of a problem of particles gives."""

from collections.abc import Container
from dataclasses import replace

from sympy import Expr

from tutor.exact.angles import acute_angle_between
from tutor.exact.directions import Direction
from tutor.exact.units import ANGLE
from tutor.figures.structure.curves import measures_with_curves
from tutor.figures.structure.measuring import Measures, Slanted
from tutor.figures.toolkit.geometry import dot
from tutor.kinds.structure.particle.problem import Particles
from tutor.notation.writer import Notation
from tutor.problem.posing import Reach


def without_hanging_weights(lines: Particles) -> Particles:
    """How far a weight hangs below its pulley does not matter, and so it gets no dimension, and no ring."""
    idle = [point for point in lines.points if point not in lines.pulleys and _ends_a_plumb_line(lines, point)]
    points = {point: at for point, at in lines.points.items() if point not in idle}
    members = tuple(member for member in lines.members if set(member.points).isdisjoint(idle))
    placements = {point: placed for point, placed in lines.placements.items() if point not in idle}
    return replace(lines, points=points, members=members, placements=placements)


def measures_of_lines(lines: Particles, notation: Notation) -> Measures:
    """Where every line is posed by its own angle, no length matters, unless a spring's or a rope's does."""
    measures = measures_with_curves(lines, notation.numerics)
    has_length = any(link.type == "spring" for link in lines.links) or any(rope.length for rope in lines.ropes)
    has_length = has_length or any(lines.dimensions[symbol] != ANGLE for symbol in lines.positions)
    if not lines.placements:
        return _heights_from_the_knot(measures, lines)
    if has_length or lines.discs:
        return measures
    if not _are_all_by_angles(lines):
        return measures
    return replace(measures, along=(), across=(), upward=(), further=())


def _heights_from_the_knot(measures: Measures, lines: Particles) -> Measures:
    """Of one knot between two anchors at different heights, each height is given from the knot, and not in a chain."""
    if len(lines.points) != 3 or len(lines.particles) != 1 or len(measures.upward) != 3 or measures.further:
        return measures
    knot = lines.points[lines.particles[0]]
    first, second = (at for at in lines.points.values() if at != knot)
    on_two_sides, both_above_or_below = (
        (first.x - knot.x) * (second.x - knot.x),
        (first.y - knot.y) * (second.y - knot.y),
    )
    if first.y == second.y or not (on_two_sides.is_negative and both_above_or_below.is_positive):
        return measures
    return replace(measures, upward=(knot, first), further=(((), (knot, second)),))


def _are_all_by_angles(lines: Particles) -> bool:
    """Whether each line is level, upright, or posed by its own angle."""
    posed = set()
    for point, how in lines.placements.items():
        if isinstance(how, Reach) and not how.heading.line:
            posed.add(frozenset((point, how.start)))
    for member in lines.members:
        start, end = (lines.points[point] for point in member.ends)
        if frozenset(member.ends) not in posed and start.x != end.x and start.y != end.y:
            return False
    return True


def without_angles_of_surfaces(measures: Measures, problem: Particles, notation: Notation) -> Measures:
    """A line that follows a surface or a rod needs no angle of its own."""
    angles = []
    for line in measures.angles:
        ends = [point for point, at in problem.points.items() if at in (line.start, line.end)]
        if not follows_a_surface(problem, ends, line.direction.arrow, notation):
            angles.append(line)
    return replace(measures, angles=tuple(angles))


def follows_a_surface(problem: Particles, ends: Container[str], way: complex, notation: Notation) -> bool:
    """Whether a line runs along a surface or a rod that one of its ends is on."""
    normals = [notation.direction(vector).arrow for point, vector in problem.normals if point in ends]
    return any(abs(dot(normal, way)) < 1e-5 for normal in normals)


def _ends_a_plumb_line(lines: Particles, point: str) -> bool:
    members = lines.members_at[point]
    if len(members) != 1 or point not in lines.particles or members[0].name in lines.link:
        return False
    first, second = (lines.points[end] for end in members[0].ends)
    return bool(first.x == second.x)


def angle_to_surface(
    problem: Particles, point: str, line: Direction, notation: Notation
) -> tuple[complex, Expr] | None:
    """The way along the slope that a body is on, and a line's angle to that, if the problem speaks of that angle."""
    normals = [notation.direction(vector) for each, vector in problem.normals if each == point]
    if len(normals) != 1 or not normals[0].slanted or line.angle is None:
        return None
    slope = normals[0].turned()
    angle = acute_angle_between(line, slope, notation.numerics)
    if not angle:
        return None
    if angle.is_Symbol:
        return slope.arrow, angle
    return (slope.arrow, angle) if problem.states_angle(angle) and not problem.states_angle(line.angle) else None


def ends_from_a_body(problem: Particles, line: Slanted) -> tuple[str, ...]:
    """The block or disc at which the angle of a cable, a spring or a rope was posed, and the line's other end.

    Empty for any other line.
    """
    named = {at: point for point, at in problem.points.items()}
    ends = named.get(line.start, ""), named.get(line.end, "")
    if not (line.at_start and all(ends)) or problem.form_of(ends[0]) not in ("block", "disc"):
        return ()
    is_solid = any(link.type in ("bar", "contact") and ends[1] in link.ends for link in problem.links_at(ends[0]))
    return () if is_solid else ends


def parted_from_angles_at_bodies(measures: Measures, problem: Particles) -> tuple[Measures, list[Slanted]]:
    """The measures but for the angles that would be marked inside a block or a disc; and those angles."""
    at_bodies = [line for line in measures.angles if ends_from_a_body(problem, line)]
    return replace(measures, angles=tuple(line for line in measures.angles if line not in at_bodies)), at_bodies


def without_lines_of_centres(measures: Measures, problem: Particles) -> Measures:
    """The radii of two discs give the distance between their centres."""
    spans = [{problem.points[end] for end in link.ends} for link in problem.contacts_by_radii]
    along = [row for row in measures.along if not all({each.start, each.end} in spans for each in row)]
    return replace(measures, along=tuple(along))


def radii_to_give(problem: Particles, notation: Notation) -> dict[str, Expr]:
    """For each radius that fixes a line of centres, the highest disc that has it."""
    touching = [end for link in problem.contacts_by_radii for end in link.ends]
    touching.sort(key=lambda point: notation.numerics.number(problem.points[point].y))
    by_radius = {problem.discs[point]: point for point in touching}
    return {point: radius for radius, point in by_radius.items()}
