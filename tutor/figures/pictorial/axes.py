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
_FOR_A_DIMENSION = 14.0  # more, so that one may end on the axis short of its tip
_SHORTEST_LINE, _FOR_AN_ANGLE = 90.0, 50.0


def draw_axes(
    stage: Stage, origin: Vec, places: Sequence[Vec], aimed: Sequence[Aimed] = (), turns: Sequence[Turn] = ()
) -> None:
    """Each runs on past what lies along it, to where its letter stands clear; backward, as far as any place on it.

    It leaves room for the `turns` that are marked from it, and for the angles of the lines `aimed`.
    """
    start, in_floats = stage.at(origin), stage.floats(origin)
    for axis, letter in enumerate(AXES):
        way = stage.way(UNIT_VECTORS[axis])
        on_it = [place for place in places if all(place[axis - back] == origin[axis - back] for back in (1, 2))]
        steps = [0.0, *(dot(stage.at(place) - start, way) for place in on_it)]
        per_point = UNIT_VECTORS[axis] * (1 / stage.scale / (abs(stage.projection(UNIT_VECTORS[axis])) or 1))
        if min(steps) < -1:
            stage.draw_line(in_floats, in_floats + per_point * min(steps), Ink.LEAD)
        if any(line.start == start and is_in_its_triangle(stage, line, way) for line in aimed):
            least = _SHORTEST  # so that the angle there is marked beyond it
        else:
            vertices = _vertices_on(stage, axis, on_it, aimed, turns)
            least = _usual_length(stage, [dot(vertex - start, way) for vertex in vertices])
        length = _clear_length(stage, start, way, max(least, max(steps) + _PAST + _FOR_A_DIMENSION))
        shaft = length - 10 if stage.plates else 0.0  # as far as a plate may hide it
        if shaft:
            stage.draw_line(in_floats, in_floats + per_point * shaft, Ink.AXIS)
        _draw_axis(stage, start + way * shaft, start + way * length, letter)


def _vertices_on(
    stage: Stage, axis: int, on_it: Sequence[Vec], aimed: Sequence[Aimed], turns: Sequence[Turn]
) -> list[complex]:
    """Where on the page angles may be marked from an axis, which has the places `on_it`."""
    marked = [line.start for line in aimed if length_for(stage, line.direction)]
    marked += [stage.at(turn.vertex) for turn in turns if turn.base[axis] > 0.999]
    return [spot for spot in map(stage.at, on_it) if spot in marked]


def _usual_length(stage: Stage, vertices: Sequence[float]) -> float:
    """Of an axis with angles at these distances along it."""
    least = _AT_A_PARTICLE * stage.reach if len(stage.model.places) == 1 else _SHORTEST
    return max([least, *(vertex + _FOR_AN_ANGLE + _PAST for vertex in vertices)])


def _clear_length(stage: Stage, start: complex, way: complex, length: float) -> float:
    """This length or more, so that its tip has room for a letter."""
    for _ in range(40):
        round_the_tip = Patch.between(start + way * (length - 12), start + way * (length + 12), 13)
        if stage.sketch.taken.is_free(round_the_tip) and not stage.is_on_a_plate(start + way * length):
            break
        length += 6
    return length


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
