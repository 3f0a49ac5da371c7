"""Supports and ties in space. The ground is a small pad, square to an axis, wherever something is fixed to it."""

import math
from collections.abc import Sequence

from tutor.exact.vectors import Vec
from tutor.figures.pictorial.aims import Aimed, in_words, length_for
from tutor.figures.pictorial.model import Tie
from tutor.figures.pictorial.stage import Stage
from tutor.figures.toolkit.geometry import arc_points, convex_hull
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Bar, Circle, Line, Polygon
from tutor.figures.toolkit.space import UNIT_VECTORS, square_to
from tutor.figures.toolkit.spots import around, beside
from tutor.figures.toolkit.springs import COIL_WIDTH, coiled
from tutor.figures.toolkit.supports import pin
from tutor.problem.parts import Support

_PAD, _WALL = 8.5, 15.0  # half the side of the ground under a support, and of that round a fixed end
_SHORT_TIE, _HALF_ROD = 52.0, 26.0


def draw_supports(stage: Stage) -> None:
    for collar in stage.model.short_rods:
        assert collar.axis is not None
        at, along = stage.at(stage.model.points[collar.point]), stage.way(stage.heading(collar.axis))
        stage.sketch.add(Polygon(_drum(at, along, _HALF_ROD, 1.6), Ink.SUPPORT, f"rod:{collar.point}"))
    for collar in stage.model.collars:
        assert collar.axis is not None
        sleeve = _drum(stage.at(stage.model.points[collar.point]), stage.way(stage.heading(collar.axis)), 6.5, 4.6)
        stage.sketch.add(Polygon(sleeve, Ink.SLEEVE, f"support:{collar.point}"))
    for support in stage.model.supports:
        place = stage.model.points[support.point]
        at, tag = stage.at(place), f"support:{support.point}"
        if support.axis is not None:
            _draw_bearing(stage, support, tag)
        elif support.type == "fixed":
            leaving = stage.leaving(place)
            _draw_pad(stage, at, leaving[0] if len(leaving) == 1 else _to_ground(stage, place), _WALL, tag)
        elif support.direction is not None:
            _draw_roller(stage, place, -stage.heading(support.direction), tag)
        else:
            _draw_socket(stage, at, _to_ground(stage, place), tag)


def _draw_roller(stage: Stage, place: Vec, behind: Vec, tag: str) -> None:
    """A ball on a pad. Under a plate it is a dashed outline, or it would seem to lie on top."""
    at, way = stage.at(place), stage.way(behind)
    if stage.hides(stage.floats(place) + behind * (8 / stage.scale)):
        stage.sketch.add(Line(arc_points(at + way * 6.5, 4.2, 0, math.tau), Ink.GUIDE, tag))
        return
    _draw_pad(stage, at + way * 9.5, behind, _PAD)
    stage.sketch.add(Circle(at + way * 6, 3.6, Ink.SUPPORT, tag))


def draw_ties(stage: Stage) -> list[Aimed]:
    """Returns those whose directions are still to be marked."""
    unmarked = []
    anchors = {stage.model.points[support.point] for support in stage.model.supports}
    for tie in stage.model.ties:
        start, heading = stage.at(tie.at), stage.heading(tie.direction)
        if tie.end is None:
            length = length_for(stage, tie.direction) or stage.reach * _SHORT_TIE * (1.8 if tie.form == "spring" else 1)
            end = start + stage.projection(heading) * length
            unmarked.append(Aimed(start, tie.direction, length))
            if angles := in_words(stage, tie.direction):
                stage.keyed.append(rf"{stage.notation.point(tie.tag.partition(':')[2])}:\ \ {angles}")
        else:
            end = stage.at(tie.end)
        _draw_tie(stage, tie, start, end)
        if tie.anchored and tie.end not in anchors:
            _draw_pad(stage, end, _to_ground(stage, tie.end) if tie.end else heading, _PAD * 0.8)
            if tie.end not in stage.model.points.values():
                stage.sketch.add(pin(end))
        if tie.end is not None:
            anchors.add(tie.end)
        elif tie.end_name:
            stage.sketch.name(stage.notation.point(tie.end_name), end, end - start)
    return unmarked


def _draw_tie(stage: Stage, tie: Tie, start: complex, end: complex) -> None:
    gap = 3.0
    if tie.form == "link":
        stage.sketch.add(Bar((start, end), Ink.SECOND_BODY, tie.tag, 3.4))
    elif tie.form == "spring":
        stage.sketch.add(Line(coiled(start, end), Ink.EDGE, tie.tag))
        gap += COIL_WIDTH
    elif tie.end is not None:
        stage.draw_line(stage.floats(tie.at), stage.floats(tie.end), Ink.ROPE, tie.tag)
    else:
        stage.sketch.add(Line((start, end), Ink.ROPE, tie.tag))
    past_its_end = around(end, end - start, (12, 20, 28))
    stage.sketch.label(tie.latex, [*beside(start, end, gap=gap, aligned=True), *past_its_end], size=MEDIUM)


def _to_ground(stage: Stage, place: Vec, choices: Sequence[Vec] = ()) -> Vec:
    """The direction of a floor, wall or ceiling: clear of what is attached, with the rest of the model before it."""
    ways = choices or [axis * sense for axis in UNIT_VECTORS for sense in (-1, 1)]
    return min(ways, key=lambda way: round(_in_the_way(stage, place, way) - _likelihood(stage, place, way), 6))


def _in_the_way(stage: Stage, place: Vec, way: Vec) -> float:
    """What counts against ground on this side of a place."""
    here = stage.floats(place)
    leanings = [way.dot(spoke) for spoke in stage.leaving(place)]
    cost = sum(3 * max(0.0, leaning) for leaning in leanings)
    if any(way.dot(stage.floats(other) - here) > 1e-9 for other in stage.model.places):
        cost += 1.5
    if place in (tie.end for tie in stage.model.ties) and max(map(abs, leanings), default=1) < 1e-9:
        cost += 1.5  # the cable would lie on the ground
    if stage.hides(here + way * (9 / stage.scale)):
        cost += 1.5
    return float(cost)


def _likelihood(stage: Stage, place: Vec, way: Vec) -> float:
    """What speaks for it: other things fixed to the same wall, a plane of the axes, the floor, the end of a bar."""
    model, here = stage.model, stage.floats(place)
    fixed = [model.points[support.point] for support in model.supports]
    fixed += [tie.end for tie in model.ties if tie.anchored and tie.end is not None]
    merit = 0.5 * min(3, [abs(way.dot(stage.floats(other) - here)) < 1e-9 for other in fixed].count(True))
    if abs(way.dot(here)) < 1e-9:
        merit += 0.3
    if way[stage.up] < -0.9:
        merit += 0.7
    if not any(place in piece.places for piece in model.pieces if piece.form == "plate"):
        merit -= min((way.dot(spoke) for spoke in stage.leaving(place)), default=0.0)
    return merit


def _draw_pad(stage: Stage, centre: complex, normal: Vec, half: float, tag: str = "") -> None:
    first, second = (stage.projection(side) * half for side in square_to(normal))
    corners = (centre + first + second, centre - first + second, centre - first - second, centre + first - second)
    stage.sketch.add(Polygon(corners, Ink.PAD, tag))


def _draw_socket(stage: Stage, at: complex, behind: Vec, tag: str) -> None:
    """A cone from the ground up to the ball, which is the joint's to draw."""
    way = stage.way(behind)
    foot = at + way * 9
    _draw_pad(stage, foot, behind, _PAD)
    cone = (at + way * 2.8j, at - way * 2.8j, foot - way * 5j, foot + way * 1.6, foot + way * 5j)
    stage.sketch.add(Polygon(cone, Ink.SUPPORT, tag))


def _draw_bearing(stage: Stage, support: Support, tag: str) -> None:
    """A sleeve along the axis, on a foot. A hinge is slimmer and has knuckles; one that takes thrust has collars."""
    assert support.axis is not None
    place, axis = stage.model.points[support.point], stage.heading(support.axis)
    at, along = stage.at(place), stage.way(axis)
    behind = _to_ground(stage, place, [side * sense for side in square_to(axis) for sense in (-1, 1)])
    is_hinge = support.type == "hinge"
    half, radius = (8.0, 3.2) if is_hinge else (8.5 if support.moments else 5.5, 5.2)
    foot = at + stage.way(behind) * (radius + (0.5 if is_hinge else 5))
    _draw_pad(stage, foot, behind, _PAD + 1)
    stand = convex_hull([end + along * half * sense for end in (at, foot) for sense in (-0.8, 0.8)])
    sleeve = _drum(at, along, half, radius)
    stage.sketch.add(Polygon(stand, Ink.SUPPORT), Polygon(sleeve, Ink.SLEEVE, tag))
    if is_hinge:
        for share in (-0.4, 0.4):
            knuckle = at + along * half * share
            stage.sketch.add(Line((knuckle + along * 1j * radius, knuckle - along * 1j * radius), Ink.SLEEVE))
    elif support.thrust:
        for sense in (-1, 1):
            stage.sketch.add(Polygon(_drum(at + along * sense * (half + 2), along, 0.6, radius + 1), Ink.SLEEVE))


def _drum(centre: complex, along: complex, half: float, radius: float) -> tuple[complex, ...]:
    """The outline of a short cylinder, whose round ends are seen at a slant."""
    cap = [complex(half + 0.25 * radius * (1 - share**2), radius * share) for share in (-1, -0.7, 0, 0.7, 1)]
    return tuple(centre + along * point * sense for sense in (1, -1) for point in cap)
