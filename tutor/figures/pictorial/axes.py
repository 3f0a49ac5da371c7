"""The axes of coordinates, and the lines that moments are taken about."""

from collections.abc import Sequence

from tutor.exact.directions import AXES
from tutor.exact.vectors import Vec
from tutor.figures.pictorial.aims import Aimed, is_in_its_triangle, length_for
from tutor.figures.pictorial.model import Ray
from tutor.figures.pictorial.slants import Turn
from tutor.figures.pictorial.stage import Stage
from tutor.figures.toolkit.geometry import Patch, dot, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Line
from tutor.figures.toolkit.space import UNIT_VECTORS
from tutor.figures.toolkit.spots import beyond

_SHORTEST, _AT_A_PARTICLE, _ASIDE = 44.0, 70.0, 20.0
_PAST = 22.0  # the last thing on it
_SHORTEST_LINE, _FOR_AN_ANGLE = 90.0, 50.0


def draw_axes(
    stage: Stage, origin: Vec, places: Sequence[Vec], aimed: Sequence[Aimed] = (), turns: Sequence[Turn] = ()
) -> None:
    """Each runs on past what lies along it, to where its letter stands clear; backward, as far as any place on it.

    It leaves room for the `turns` that are marked from it, and for the angles of the lines `aimed`.
    """
    sketch, start = stage.sketch, stage.at(origin)
    for axis, letter in enumerate(AXES):
        way = stage.way(UNIT_VECTORS[axis])
        on_it = [place for place in places if all(place[axis - back] == origin[axis - back] for back in (1, 2))]
        steps = [0.0, *(dot(stage.at(place) - start, way) for place in on_it)]
        marked = [line.start for line in aimed if length_for(stage, line.direction)]
        starts = [stage.at(place) for place in on_it if stage.at(place) in marked]
        starts += [stage.at(turn.vertex) for turn in turns if turn.vertex in on_it and turn.base[axis] > 0.999]
        steps += [dot(at - start, way) + _FOR_AN_ANGLE for at in starts]
        per_point = UNIT_VECTORS[axis] * (1 / stage.scale / (abs(stage.projection(UNIT_VECTORS[axis])) or 1))
        if min(steps) < -1:
            stage.draw_line(stage.floats(origin), stage.floats(origin) + per_point * min(steps), Ink.LEAD)
        length = max(_AT_A_PARTICLE * stage.reach if len(stage.model.places) == 1 else _SHORTEST, max(steps) + _PAST)
        if any(line.start == start and is_in_its_triangle(stage, line, way) for line in aimed):
            length = max(_SHORTEST, max(steps) - _FOR_AN_ANGLE + _PAST)  # so that the angle there is marked beyond it
        for _ in range(40):
            round_the_tip = Patch.between(start + way * (length - 12), start + way * (length + 12), 13)
            if sketch.taken.is_free(round_the_tip) and not stage.is_on_a_plate(start + way * length):
                break
            length += 6
        shaft = length - 10 if stage.plates else 0.0  # as far as a plate may hide it
        if shaft:
            stage.draw_line(stage.floats(origin), stage.floats(origin) + per_point * shaft, Ink.AXIS)
        _draw_axis(stage, start + way * shaft, start + way * length, letter)


def draw_axes_aside(stage: Stage) -> None:
    """Small ones, in a clear corner or else to the left."""
    stage.sketch.settle()
    box, half = stage.sketch.box, _ASIDE + 11
    corners = [corner + complex(half, half) * 1j**turn for turn, corner in enumerate(box.corners)]
    clear = [at for at in corners if stage.sketch.taken.is_free(Patch(at, half, half)) and not stage.is_on_a_plate(at)]
    start = (clear[0] if clear else corners[0] - 2 * half) - 6j
    for axis, letter in enumerate(AXES):
        _draw_axis(stage, start, start + stage.way(UNIT_VECTORS[axis]) * _ASIDE, letter)


def _draw_axis(stage: Stage, start: complex, tip: complex, letter: str) -> None:
    stage.sketch.add(Arrow((start, tip), Ink.AXIS))
    stage.sketch.label_first(letter, beyond(tip - unit(tip - start) * 14, tip), Patch(tip, 1, 1), MEDIUM)


def draw_axis_of_moments(stage: Stage, ray: Ray) -> None:
    start, end = stage.at(ray.start), stage.at(ray.end)
    overrun = unit(end - start) * max(_PAST, (_SHORTEST_LINE - abs(end - start)) / 2)
    stage.sketch.add(Line((start - overrun, end + overrun), Ink.MOMENT_AXIS))
    stage.sketch.label(ray.latex, beyond(start, end + overrun), Ink.MOMENT_AXIS, MEDIUM)
