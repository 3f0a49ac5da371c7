"""A direction in space, marked as it was posed: by its angles, or by the sides of its box."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise, permutations

from tutor.exact.aims import AxisAngles, Azimuth, Between, Sides, aim_of
from tutor.exact.units import ANGLE
from tutor.exact.vectors import Vec
from tutor.figures.pictorial.angles import mark_level_turn, mark_turn
from tutor.figures.pictorial.stage import Stage
from tutor.figures.toolkit.geometry import Patch, cross, dot
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, SMALL, Circle, Line, Polygon
from tutor.figures.toolkit.space import UNIT_VECTORS, normalised
from tutor.figures.toolkit.spots import beside

_WITH_ANGLES, _WITH_SIDES = 84.0, 70.0  # the length on the page of a line that has room for its marks
_LETTERS = (r"\alpha", r"\beta", r"\gamma")
_MOST_IN_THE_WAY = 3
_MOST_FORESHORTENED = 0.6


@dataclass(frozen=True)
class Aimed:
    """A line that is drawn from a point of the page, and is `length` long before it is foreshortened."""

    start: complex
    direction: Vec  # exact
    length: float


def in_words(stage: Stage, direction: Vec) -> str:
    """The direction angles that were posed, where the stage writes them out instead of marking them; else empty."""
    aim = aim_of(direction)
    is_among_others = len(stage.model.places) == 1 and len(stage.model.pushes) + len(stage.model.ties) > 1
    if not (stage.in_words and is_among_others and isinstance(aim, AxisAngles)):
        return ""
    parts = []
    for axis, (letter, angle) in enumerate(zip(_LETTERS, aim.angles, strict=True)):
        if axis == aim.derived:
            parts.append(rf"{letter} {'<' if stage.heading(direction)[axis] > 0 else '>'} 90^\circ")
        else:
            parts.append(f"{letter} = {stage.notation.quantity(angle, ANGLE)}")
    return r",\ ".join(parts)


def length_for(stage: Stage, direction: Vec) -> float:
    """How long a line must be to carry the marks of its direction, before it is foreshortened; 0 if it needs none."""
    aim = aim_of(direction)
    if (
        aim is None
        or isinstance(aim, Between)
        or in_words(stage, direction)
        or max(map(abs, stage.heading(direction))) > 1 - 1e-9
    ):
        return 0.0
    on_page = stage.reach * (_WITH_SIDES if isinstance(aim, Sides) else _WITH_ANGLES)
    return on_page / max(_MOST_FORESHORTENED, abs(stage.projection(stage.heading(direction))))


def mark_aims(stage: Stage, lines: Sequence[Aimed]) -> None:
    """First the triangles, which cannot move; then the angles; then the sides, which have most choice."""
    marked = [line for line in lines if length_for(stage, line.direction)]
    for line in marked:
        if isinstance(aim_of(line.direction), Azimuth):
            draw_shadow(stage, line.start, stage.heading(line.direction) * line.length)
    for line in sorted(marked, key=lambda line: isinstance(aim_of(line.direction), Sides)):
        _mark_aim(stage, line)


def _mark_aim(stage: Stage, line: Aimed) -> None:
    aim, heading = aim_of(line.direction), stage.heading(line.direction)
    if isinstance(aim, AxisAngles):
        for axis, angle in enumerate(aim.angles):
            if axis != aim.derived:
                mark_turn(
                    stage, line.start, UNIT_VECTORS[axis], heading, angle, abs(stage.projection(heading)) * line.length
                )
    elif isinstance(aim, Azimuth):
        _mark_azimuth(stage, line, aim)
    elif isinstance(aim, Sides):
        _mark_sides(stage, line, aim.vector)


def _mark_azimuth(stage: Stage, line: Aimed, aim: Azimuth) -> None:
    heading, first, second = stage.heading(line.direction), stage.floats(aim.first), stage.floats(aim.second)
    level = normalised(heading - UNIT_VECTORS[stage.up] * heading[stage.up])
    longest = abs(stage.projection(level)) * level.dot(heading) * line.length
    turn, rise = map(stage.notation.numerics.number, (aim.azimuth, aim.elevation))
    if max(map(abs, level)) < 1 - 1e-9:  # along an axis, it needs no angle
        mark_level_turn(stage, line.start, first, second, turn, aim.azimuth if turn > 0 else -aim.azimuth, longest + 9)
    if abs(rise) > 1e-9:
        mark_turn(stage, line.start, level, heading, aim.elevation if rise > 0 else -aim.elevation, longest + 9)


def is_in_its_triangle(stage: Stage, line: Aimed, way: complex) -> bool:
    """Whether a way from the start of a line runs into the tinted triangle under it, and bears no angle."""
    aim = aim_of(line.direction)
    if not (isinstance(aim, Azimuth) and length_for(stage, line.direction)):
        return False
    if abs(way - stage.way(stage.floats(aim.first))) < 1e-9:  # the azimuth is marked from it
        return False
    heading = stage.heading(line.direction)
    arm, base = stage.way(heading), stage.way(heading - UNIT_VECTORS[stage.up] * heading[stage.up])
    return dot(way, arm + base) > 0 and cross(base, way) * cross(way, arm) > 1e-6


def draw_shadow(stage: Stage, start: complex, run: Vec) -> None:
    """The upright triangle under a line, tinted."""
    flat = run - UNIT_VECTORS[stage.up] * run[stage.up]
    foot, tip = start + stage.projection(flat), start + stage.projection(run)
    if abs(tip - foot) > 1:
        stage.sketch.add(Polygon((start, foot, tip), Ink.SPREAD_WASH), Line((start, foot, tip), Ink.THIN))


def _mark_sides(stage: Stage, line: Aimed, sides: Vec) -> None:
    """A way from the line's start to its end along the axes, with the number of each side; or else just the numbers."""
    run = stage.heading(line.direction) * line.length
    axes = sorted((axis for axis in range(3) if abs(run[axis]) > 1e-6), key=lambda axis: axis == stage.up)
    routes = []
    for order in permutations(axes):
        steps = [stage.projection(UNIT_VECTORS[axis]) * run[axis] for axis in order]
        legs = list(pairwise(accumulate(steps, initial=line.start)))
        routes.append((sum(_in_the_way(stage, *leg) for leg in legs), order, legs))
    cost, order, legs = min(routes, key=lambda route: route[0])
    end = legs[-1][1]
    if cost > _MOST_IN_THE_WAY:
        numbers = r",\ ".join(map(stage.notation.length, sides))
        stage.sketch.label(rf"\parallel ({numbers})", beside(line.start, end, aligned=True, gap=4), size=SMALL)
        return
    for axis, (first, last) in zip(order, legs, strict=True):
        stage.sketch.add(Line((first, last), Ink.THIN))
        if last != end:
            stage.sketch.add(Circle(last, 0.8, Ink.DOT))
        size = sides[axis] if run[axis] > 0 else -sides[axis]
        outward = (first + last) - (line.start + end)
        stage.sketch.label(stage.notation.length(size), beside(first, last, outward, 2), size=MEDIUM)


def _in_the_way(stage: Stage, start: complex, end: complex) -> float:
    """How many shapes lie on the middle stretch of a line. An axis counts for half."""
    inner = Patch.between(start + (end - start) * 0.25, start + (end - start) * 0.75, 9)
    met = {id(shape): 0.5 if shape.ink is Ink.AXIS else 1.0 for _, shape in stage.sketch.taken.meeting(inner)}
    return sum(met.values())
