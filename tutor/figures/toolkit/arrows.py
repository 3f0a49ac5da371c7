"""Forces as arrows, each on whichever side of its point is clear."""

import math
from dataclasses import dataclass

from tutor.figures.toolkit.couples import couple_radius
from tutor.figures.toolkit.footprints import footprint
from tutor.figures.toolkit.geometry import Patch, cross, dot, unit
from tutor.figures.toolkit.palette import Ink, Layer
from tutor.figures.toolkit.scene import Arrow, Bar, Label, Shape
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import beyond

LENGTH = 30.0
GAP = 3.8
_DRAWN_BACK = (0, 3, 6, 9)
_SIDESTEP = 8.0
_PAST_SUPPORT, _PAST_COUPLE = 20.0, 4.0
_BLOCKED = 3  # the cost of what is in an arrow's way, from which it is worth moving the arrow


@dataclass(frozen=True)
class Shaft:
    """Where an arrow was drawn: its end by the body, and its free end."""

    near: complex
    far: complex


def draw_force(
    sketch: Sketch,
    point: complex,
    direction: complex,
    latex: str,
    ink: Ink = Ink.KNOWN,
    *,
    outward: complex = 0j,
    side: complex | None = None,
    length: float = LENGTH,
    gap: float = GAP,
    tag: str = "",
    optional: bool = False,
) -> Shaft:
    """An arrow that pushes on the point or pulls from it: on the `side` given, or else on the clearer side."""
    direction = unit(direction)
    if side is None:
        shaft = _clearest(sketch, point, direction, outward, length, gap)
    else:
        away = direction if dot(direction, side) > 0 else -direction
        shaft = _through_spread(sketch, _shaft_from(sketch, point, away, length, gap))
    shaft = _clear_of_heads(sketch, shaft, direction)
    arrow = Arrow(_tail_and_tip(shaft, direction), ink, tag)
    sketch.add(arrow)
    sketch.label(latex, beyond(shaft.near, shaft.far), ink, tag=tag, optional=optional, owner=arrow)
    return shaft


def _tail_and_tip(shaft: Shaft, direction: complex) -> tuple[complex, complex]:
    pulls = dot(shaft.far - shaft.near, direction) > 0
    return (shaft.near, shaft.far) if pulls else (shaft.far, shaft.near)


def meets_a_force(sketch: Sketch, patch: Patch) -> bool:
    met = sketch.taken.meeting(patch)
    return any(isinstance(shape, Arrow) and shape.ink.pen.layer == Layer.FORCES for _, shape in met)


def _clear_of_heads(sketch: Sketch, shaft: Shaft, direction: complex) -> Shaft:
    """Drawn back a little along its line, if it would touch another force at the same point."""
    away = unit(shaft.far - shaft.near)
    for step in _DRAWN_BACK:
        moved = Shaft(shaft.near + away * step, shaft.far + away * step)
        tail, tip = _tail_and_tip(moved, direction)
        # Tails may meet at their point, as heads may not.
        patches = footprint(Arrow((tail + direction * 3, tip), Ink.KNOWN))
        if not any(meets_a_force(sketch, patch) for patch in patches):
            return moved
    return shaft


def _shaft_from(sketch: Sketch, point: complex, away: complex, length: float, gap: float) -> Shaft:
    """An arrow's place on one side of its point, outside the arc of any couple there."""
    if radius := couple_radius(sketch, point, away):
        gap = max(gap, radius + _PAST_COUPLE)
    return Shaft(point + away * gap, point + away * (gap + length))


def _clearest(sketch: Sketch, point: complex, direction: complex, outward: complex, length: float, gap: float) -> Shaft:
    """The place for an arrow that costs least: on either side of the point, and moved a little if it must be."""
    options: list[tuple[float, Shaft]] = []
    for away in (-direction, direction):
        facing = dot(away, unit(outward)) if outward else 0
        bias = 0 if abs(facing) < 0.02 else -math.copysign(0.6, facing)  # in favour of the outward side
        straight = _through_spread(sketch, _shaft_from(sketch, point, away, length, gap))
        met = _in_the_way(sketch, straight)
        options.append((bias + _total(met), straight))
        if _total(met) < _BLOCKED:
            continue
        for penalty, step in _steps_aside(away, length, met):
            moved = Shaft(straight.near + step, straight.far + step)
            lean = -0.1 * dot(unit(step), unit(outward))
            options.append((bias + penalty + lean + _total(_in_the_way(sketch, moved)), moved))
    _, best = min(options, key=lambda option: round(option[0], 6))
    return best


def _steps_aside(away: complex, length: float, met: list[tuple[float, Shape]]) -> list[tuple[float, complex]]:
    """The moves that may clear a blocked arrow, each with its cost: sideways, or further out along its line."""
    steps = [(3.5, away * 1j * _SIDESTEP), (3.5, away * -1j * _SIDESTEP)]
    lies_along_a_member = any(isinstance(shape, Bar) and cost > _BLOCKED for cost, shape in met)
    if not lies_along_a_member:
        steps += [(2.5, away * _PAST_SUPPORT), (3.0, away * (length + 3))]
    return steps


def _total(met: list[tuple[float, Shape]]) -> float:
    return sum(cost for cost, _ in met)


def _through_spread(sketch: Sketch, shaft: Shaft) -> Shaft:
    """Lengthened to stand out of any distributed load that it lies in."""
    away = unit(shaft.far - shaft.near)
    met = sketch.taken.meeting(Patch.between(shaft.near, shaft.far + away * 12, 3))
    depths = [dot(patch.centre - shaft.near, away) for patch, shape in met if shape.ink is Ink.SPREAD]
    if not depths:
        return shaft
    return Shaft(shaft.near, shaft.near + away * max(abs(shaft.far - shaft.near), min(max(depths), 40) + 20))


def _in_the_way(sketch: Sketch, shaft: Shaft) -> list[tuple[float, Shape]]:
    """Each shape that an arrow here would run into, after the cost of that."""
    away = unit(shaft.far - shaft.near)
    probe = Patch.between(shaft.near + away * 5, shaft.far + away * 8, 5)
    met = {id(shape): (_cost(patch, shape, away), shape) for patch, shape in sketch.taken.meeting(probe)}
    return list(met.values())


def _cost(patch: Patch, shape: Shape, away: complex) -> float:
    """How bad it is for an arrow in the direction `away` to run into this shape."""
    in_line = abs(cross(patch.axis, away)) < 0.3
    if isinstance(shape, Label):
        return 10
    if shape.ink in (Ink.FAINT, Ink.SPREAD, Ink.GUIDE, Ink.CUT) or shape.ink.pen.layer == Layer.WASH:
        return 0.05
    if isinstance(shape, Arrow):
        return 12 if in_line else 2
    if isinstance(shape, Bar):
        return 7 if in_line else 1
    return 2
