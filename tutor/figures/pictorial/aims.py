"""A direction in space, marked as it was posed: by its angles, or by the sides of its box."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from sympy import Expr

from tutor.exact.aims import AxisAngles, Azimuth, Between, Sides, aim_of
from tutor.exact.units import ANGLE
from tutor.exact.vectors import Vec
from tutor.figures.pictorial.stage import Stage
from tutor.figures.toolkit.geometry import Patch, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, SMALL, Arrow, Bar, Label, Line, Polygon
from tutor.figures.toolkit.space import UNIT_VECTORS, length_of, normalised
from tutor.figures.toolkit.spots import Spot, beside

_WITH_ANGLES, _WITH_SIDES = 92.0, 78.0  # the length of a line that has room for its marks
_RADII = (22.0, 30.0, 38.0, 46.0, 55.0, 64.0, 73.0)
_STEP = 0.14  # radians, along an arc


@dataclass(frozen=True)
class Aimed:
    """A line that is drawn from a point of the page, and is `length` long before it is foreshortened."""

    start: complex
    direction: Vec  # exact
    length: float


def length_for(stage: Stage, direction: Vec) -> float:
    """How long a line must be to carry the marks of its direction; 0 if it needs none."""
    aim = aim_of(direction)
    if isinstance(aim, Between) or max(map(abs, stage.heading(direction))) > 1 - 1e-9:
        return 0.0
    return _WITH_ANGLES if isinstance(aim, AxisAngles | Azimuth) else _WITH_SIDES


def mark_aim(stage: Stage, line: Aimed) -> None:
    if not length_for(stage, line.direction):
        return
    aim, heading = aim_of(line.direction), stage.heading(line.direction)
    if isinstance(aim, AxisAngles):
        for axis, angle in enumerate(aim.angles):
            if axis != aim.derived:
                mark_turn(stage, line.start, UNIT_VECTORS[axis], heading, angle)
    elif isinstance(aim, Azimuth):
        _mark_azimuth(stage, line, aim)
    else:
        _mark_sides(stage, line, aim.vector if isinstance(aim, Sides) else line.direction)


def _mark_azimuth(stage: Stage, line: Aimed, aim: Azimuth) -> None:
    heading, first, second = stage.heading(line.direction), stage.floats(aim.first), stage.floats(aim.second)
    level = draw_shadow(stage, line.start, heading * line.length)
    turn = stage.notation.numerics.number(aim.azimuth)
    if abs(turn) > 1e-9:
        _mark_arc(stage, line.start, first, second, turn, aim.azimuth if turn > 0 else -aim.azimuth)
    rise = stage.notation.numerics.number(aim.elevation)
    if abs(rise) > 1e-9:
        mark_turn(stage, line.start, level, heading, aim.elevation if rise > 0 else -aim.elevation)


def draw_shadow(stage: Stage, start: complex, run: Vec) -> Vec:
    """The upright triangle under a line, tinted. Returns the direction of its level side."""
    flat = run - UNIT_VECTORS[stage.up] * run[stage.up]
    foot, tip = start + stage.projection(flat), start + stage.projection(run)
    if abs(tip - foot) > 1:
        stage.sketch.add(Polygon((start, foot, tip), Ink.SPREAD_WASH), Line((start, foot, tip), Ink.THIN))
    return normalised(flat)


def mark_turn(stage: Stage, vertex: complex, base: Vec, arm: Vec, angle: Expr) -> None:
    """The angle between two unit vectors, as an arc in their plane."""
    across = arm - base * base.dot(arm)
    if length_of(across) > 1e-6:
        _mark_arc(stage, vertex, base, normalised(across), math.atan2(length_of(across), base.dot(arm)), angle)


def _mark_arc(stage: Stage, vertex: complex, base: Vec, across: Vec, sweep: float, angle: Expr) -> None:
    """At the radius where the arc crosses least and its value has room. The base gets a line if it has none."""
    sketch, latex = stage.sketch, stage.notation.quantity(angle, ANGLE)
    count = max(4, math.ceil(abs(sweep) / _STEP))
    turns = [sweep * step / count for step in range(count + 1)]
    rays = [stage.projection(base * math.cos(turn) + across * math.sin(turn)) for turn in turns]
    options = []
    for radius in _RADII:
        path = tuple(vertex + ray * radius for ray in rays)
        spots = list(_spots_on(vertex, path))
        rank = next((at for at, spot in enumerate(spots) if sketch.room(latex, spot, MEDIUM)), len(spots) + 20)
        is_cramped = abs(path[-1] - path[0]) < 12
        options.append(
            (_crossed(stage, path) + 0.35 * rank + abs(radius - 34) / 25 + (3 if is_cramped else 0), path, spots)
        )
    _, path, spots = min(options, key=lambda option: round(option[0], 6))
    along = unit(rays[0])
    met = sketch.taken.meeting(Patch(path[0], 0.5, 0.5))
    if not any(abs((patch.axis / along).imag) < 0.02 for patch, _ in met):
        end = path[0] + along * 9
        sketch.add(Line((vertex, end), Ink.THIN))
        if base in UNIT_VECTORS:  # it is parallel to an axis
            sketch.label("xyz"[UNIT_VECTORS.index(base)] + "'", [Spot(end, along, 2)], size=SMALL, optional=True)
    sketch.add(Arrow(path, Ink.ANGLE, both_ends=True) if abs(path[-1] - path[0]) > 13 else Line(path, Ink.ANGLE))
    room = next(filter(None, (sketch.room(latex, spot, MEDIUM) for spot in spots)), None)
    if room:
        sketch.add(Label(latex, room.centre, size=MEDIUM))
    else:
        sketch.label(latex, spots, size=MEDIUM)


def _spots_on(vertex: complex, path: tuple[complex, ...]) -> Iterator[Spot]:
    """Just outside an arc, from its middle outward."""
    for share in (0.5, 0.35, 0.65, 0.2, 0.8):
        at = round(share * (len(path) - 1))
        outward = unit(path[at] - vertex)
        yield from (Spot(path[at], outward, gap) for gap in (2.5, 5.5))


def _crossed(stage: Stage, path: tuple[complex, ...]) -> float:
    """The cost of all that an arc runs into. Another arc counts even when it only comes close."""
    met = {}
    for start, end in pairwise(path[1:-1]):
        for _, shape in stage.sketch.taken.meeting(Patch.between(start, end, 2)):
            met[id(shape)] = 10.0 if isinstance(shape, Label) else 0.6 if isinstance(shape, Arrow | Bar) else 0.3
    for start, end in pairwise(path):
        for _, shape in stage.sketch.taken.meeting(Patch.between(start, end, 4).grown(2)):
            if shape.ink in (Ink.ANGLE, Ink.PAD, Ink.SUPPORT):
                met[id(shape)] = 5.0
    return sum(met.values())


def _mark_sides(stage: Stage, line: Aimed, sides: Vec) -> None:
    """A way from the line's start to its end along the three axes, with the number of each side."""
    run = stage.heading(line.direction) * line.length
    level = [axis for axis in range(3) if axis != stage.up]
    routes = []
    for order in ([*level, stage.up], [*level[::-1], stage.up], [stage.up, *level], [stage.up, *level[::-1]]):
        corner, legs = line.start, []
        for axis in order:
            if abs(run[axis]) > 1e-6:
                legs.append((corner, corner + stage.projection(UNIT_VECTORS[axis]) * run[axis], axis))
                corner = legs[-1][1]
        routes.append(legs)
    legs = min(routes, key=lambda legs: sum(_in_the_way(stage, start, end) for start, end, _ in legs))
    middle = line.start + stage.projection(run) / 2
    for start, end, axis in legs:
        stage.sketch.add(Line((start, end), Ink.THIN))
        size = sides[axis] if run[axis] > 0 else -sides[axis]
        stage.sketch.label(stage.notation.length(size), beside(start, end, (start + end) / 2 - middle, 2), size=SMALL)


def _in_the_way(stage: Stage, start: complex, end: complex) -> int:
    """How many shapes lie on the middle stretch of a line."""
    inner = Patch.between(start + (end - start) * 0.25, start + (end - start) * 0.75, 9)
    return len({id(shape) for _, shape in stage.sketch.taken.meeting(inner)})
