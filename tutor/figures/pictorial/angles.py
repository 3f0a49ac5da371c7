"""The arc of an angle in space, at the radius where it crosses least and its value has room."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

from sympy import Expr

from tutor.exact.units import ANGLE
from tutor.exact.vectors import Vec
from tutor.figures.pictorial.stage import Stage
from tutor.figures.toolkit.geometry import Patch, turn_between, unit
from tutor.figures.toolkit.palette import Ink, Layer
from tutor.figures.toolkit.scene import MEDIUM, SMALL, Arrow, Label, Line
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.space import UNIT_VECTORS
from tutor.figures.toolkit.spots import Spot

WORST_MARK = 19.0  # the most that a crowded angle counts against a figure
_RADII = (19.0, 26.0, 33.0, 41.0, 49.0, 58.0, 67.0)
_POINTS, _STRIDE = 42, 6  # of an arc; and how many are passed at once in looking for what it crosses


def mark_turn(stage: Stage, vertex: complex, base: Vec, arm: Vec, angle: Expr, longest: float) -> None:
    """The angle between two unit vectors, as a round arc: in its true plane it might be seen edge-on.

    The arm is `longest` on the page.
    """
    start = stage.way(base)
    sweep = turn_between(start, stage.way(arm))
    rays = [start * cmath.rect(1, sweep * step / _POINTS) for step in range(_POINTS + 1)]
    _mark(stage, vertex, base, rays, angle, longest)


def mark_level_turn(
    stage: Stage, vertex: complex, base: Vec, across: Vec, sweep: float, angle: Expr, longest: float
) -> None:
    """A turn of any size from `base` toward `across`, as it lies in their plane."""
    turns = [sweep * step / _POINTS for step in range(_POINTS + 1)]
    rays = [stage.projection(base * math.cos(turn) + across * math.sin(turn)) * 1.25 for turn in turns]
    _mark(stage, vertex, base, rays, angle, longest)


def _mark(stage: Stage, vertex: complex, base: Vec, rays: Sequence[complex], angle: Expr, longest: float) -> None:
    sketch, latex = stage.sketch, stage.notation.quantity(angle, ANGLE)
    options: list[tuple[float, tuple[complex, ...], Patch | None]] = []
    usual = min(49.0, max(33.0, 0.55 * longest / stage.reach))
    for radius in _RADII:
        path = tuple(vertex + ray * radius * stage.reach for ray in rays)
        if options and abs(path[-1] - vertex) > longest - 9:
            break
        penalty, room = _room_for_value(sketch, latex, vertex, path)
        if abs(path[-1] - path[0]) < 14:
            penalty += 3
        options.append((_crossed(sketch, path) + penalty + abs(radius - usual) / 25, path, room))
    cost, path, room = min(options, key=lambda option: round(option[0], 6))
    stage.costs.append(min(1.5 * cost, WORST_MARK))
    _draw_base(sketch, vertex, path[0], base)
    _draw_arc(sketch, path, room)
    if room:
        sketch.add(Label(latex, room.centre, size=MEDIUM))
    else:
        middle = path[_POINTS // 2]
        sketch.label(latex, [Spot(middle, unit(middle - vertex))], size=MEDIUM)


def _draw_base(sketch: Sketch, vertex: complex, reached: complex, base: Vec) -> None:
    """A thin line, unless something runs there already. One that is parallel to an axis is named after it."""
    along = unit(reached - vertex)
    if any(abs((patch.axis / along).imag) < 0.02 for patch, _ in sketch.taken.meeting(Patch(reached, 0.5, 0.5))):
        return
    end = reached + along * 9
    sketch.add(Line((vertex, end), Ink.THIN))
    if base in UNIT_VECTORS and vertex:
        sketch.label("xyz"[UNIT_VECTORS.index(base)] + "'", [Spot(end, along, 2)], size=SMALL, optional=True)


def _draw_arc(sketch: Sketch, path: tuple[complex, ...], room: Patch | None) -> None:
    """With a head at each end, and a gap where its value stands on it."""
    under = [at for at, point in enumerate(path) if room and _holds(room.grown(0.8), point)]
    if under:
        sketch.add(Arrow(path[: under[0]][::-1], Ink.ANGLE), Arrow(path[under[-1] + 1 :], Ink.ANGLE))
    elif abs(path[-1] - path[0]) > 13:
        sketch.add(Arrow(path, Ink.ANGLE, both_ends=True))
    else:
        sketch.add(Line(path, Ink.ANGLE))


def _holds(room: Patch, point: complex) -> bool:
    return abs((point - room.centre).real) < room.along and abs((point - room.centre).imag) < room.across


def _room_for_value(sketch: Sketch, latex: str, vertex: complex, path: Sequence[complex]) -> tuple[float, Patch | None]:
    """The best clear place for an angle's value, after its cost: on its arc, or else just outside."""
    best = _middle_of_last_gap(sketch, path)
    for share in sorted((0.5, 0.4, 0.6, 0.3, 0.7, 0.8), key=lambda share: round(abs(share - best), 6)):
        room = sketch.room(latex, Spot(path[round(share * _POINTS)]), MEDIUM)
        if room and not any(_holds(room.grown(6), end) for end in (*path[:2], *path[-2:])):
            return 2 * abs(share - best), room
    for share in (0.5, 0.35, 0.65, 0.2, 0.8):
        middle = path[round(share * _POINTS)]
        for gap in (2.5, 5.5, 10):
            room = sketch.room(latex, Spot(middle, unit(middle - vertex), gap), MEDIUM)
            if room and not any(_holds(room.grown(1), point) for point in path):
                return 0.2 + gap / 7 + 3 * abs(share - 0.5), room
    return 8.0, None


def _middle_of_last_gap(sketch: Sketch, path: Sequence[complex]) -> float:
    """How far along an arc its value is best put: between its own line and the last force that it crosses."""
    for at in range(_POINTS - _STRIDE, _STRIDE, -2):
        met = sketch.taken.meeting(Patch.between(path[at], path[at - 2], 1))
        if any(shape.ink.pen.layer == Layer.FORCES for _, shape in met):
            return (at / _POINTS + 1) / 2
    return 0.5


def _crossed(sketch: Sketch, path: Sequence[complex]) -> float:
    """The cost of all that an arc runs into. Another arc counts even when it only comes close."""
    met = {}
    for start, end in pairwise(path[::_STRIDE]):
        for _, shape in sketch.taken.meeting(Patch.between(start, end, 4).grown(1)):
            if isinstance(shape, Label) or shape.ink in (Ink.PAD, Ink.SUPPORT, Ink.DENSE):
                met[id(shape)] = 10.0
            elif shape.ink is Ink.ANGLE:
                met[id(shape)] = 4.0
            elif shape.ink is Ink.AXIS and start != path[0]:
                met[id(shape)] = 1.6
            elif start != path[0] and end != path[-1]:
                met[id(shape)] = 2.5 if shape.ink.pen.layer == Layer.FORCES or shape.ink is Ink.ROPE else 0.5
    return sum(met.values())
