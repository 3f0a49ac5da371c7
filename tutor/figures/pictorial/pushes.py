"""Forces, couples, hanging weights and distributed loads in space."""

import math

from tutor.exact.aims import Between, aim_of
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.pictorial.aims import Aimed, in_words, length_for
from tutor.figures.pictorial.model import Push
from tutor.figures.pictorial.stage import Stage
from tutor.figures.structure.applied import intensity_labels, intensity_profile
from tutor.figures.toolkit.arrows import meets_a_force
from tutor.figures.toolkit.geometry import DOWN, RIGHT, UP, Patch, cross, dot, heading, unit
from tutor.figures.toolkit.palette import Ink, Layer
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Bar, Line, Polygon, Shape
from tutor.figures.toolkit.space import UNIT_VECTORS
from tutor.figures.toolkit.spots import Spot, around, beside, beyond
from tutor.figures.toolkit.spreads import HEIGHT, draw_spread

_LENGTH, _SHORT, _FROM_A_PARTICLE = 40.0, 28.0, 66.0
_GAP, _BESIDE = 3.8, 7.0
_HIDING_A_BAR = 10
_CORDS, _CRATE = (
    (24.0, 36.0, 50.0, 66.0, 84.0, 104.0),
    9.5,
)  # the lengths that a crate's cord may have, and half of its side


def draw_pushes(stage: Stage) -> list[Aimed]:
    """Returns the slanted ones whose directions are still to be marked."""
    unmarked = []
    drawn = []
    places = {*stage.model.points.values(), *(push.at for push in stage.model.pushes)}
    is_a_particle = len(stage.model.places) == 1
    # Those that can stand only on one side of their point come first, and couples last.
    for push in sorted(stage.model.pushes, key=lambda push: (push.form == "couple", not _leaves(stage, push))):
        length = _FROM_A_PARTICLE * max(1.0, stage.reach / 1.25) if is_a_particle else _LENGTH
        aim = aim_of(push.direction)
        if push.form == "crate" and _draw_crate(stage, push):
            continue
        if marked := length_for(stage, push.direction):
            length = marked * abs(stage.projection(stage.heading(push.direction)))
            unmarked.append(Aimed(stage.at(push.at), push.direction, marked))
        elif isinstance(aim, Between) and {aim.start_at, aim.end_at} <= places:
            length = min(1.8 * length, max(24.0, 0.42 * _draw_line_of(stage, aim)))
        drawn.append((push, *_draw_arrow(stage, push, length, leaves=_leaves(stage, push))))
    for push, arrow, near, far in drawn:
        stage.sketch.label(push.latex, _spots_for_size(stage, near, far), push.ink, tag=push.tag, owner=arrow)
        if angles := in_words(stage, push.direction):
            stage.keyed.append(rf"{push.latex.partition(' = ')[0]}:\ \ {angles}")
    return unmarked


def _spots_for_size(stage: Stage, near: complex, far: complex) -> list[Spot]:
    """Past the free end of an arrow, or alongside it and well clear of its head."""
    along = unit(far - near)
    sides = sorted((along * 1j, along * -1j), key=lambda side: -round(dot(side, UP + 0.1), 6))
    alongside = [Spot(near + (far - near) * share, side, 5.5, by_line=True) for share in (0.8, 0.6) for side in sides]
    if meets_a_force(stage.sketch, Patch(far + along * 12, 0.5, 0.5)):  # another is in line behind it
        return [*alongside, *beside(near, far, gap=3.5), *beyond(near, far)]
    past = [Spot(far, along, 3), *(Spot(far, along * heading(turn), 5) for turn in (40, -40))]
    return [*past, *alongside, *beyond(near, far)]


def _leaves(stage: Stage, push: Push) -> bool:
    """Whether it must be drawn leaving its point."""
    aim = aim_of(push.direction)
    is_aimed_from_here = isinstance(aim, Between) and aim.start_at == push.at
    if any(piece.form == "spoke" and push.at == piece.places[1] for piece in stage.model.pieces):
        return True  # as a cord leaves its wheel
    return push.form == "pull" or is_aimed_from_here or bool(length_for(stage, push.direction))


def _draw_line_of(stage: Stage, aim: Between) -> float:
    """Dash in the line that a direction is given by, unless something runs there already. Returns its length."""
    start, end = stage.at(aim.start_at), stage.at(aim.end_at)
    if not any({*stretch} == {aim.start_at, aim.end_at} for stretch in stage.model.stretches):
        stage.sketch.add(Line((start, end), Ink.GUIDE))
    return abs(end - start)


def _draw_arrow(stage: Stage, push: Push, length: float, *, leaves: bool) -> tuple[Arrow, complex, complex]:
    """On the clearer side of its point; further out along its line, or a little beside it, if both are taken.

    Returns it with its ends, the one at its point first.
    """
    at, way = stage.at(push.at), stage.way(stage.heading(push.direction))
    options = []
    for away in (way,) if leaves else (way, -way):
        bias = _bias(stage, push, way, away)
        steps = [(0.0, 0j), (1.0, away * 4), (1.5, away * 8), (3.5, away * 14)]
        if meets_a_force(stage.sketch, Patch(at + away * length / 2, 0.5, 0.5)):  # it may stand in line behind that
            steps.append((2.5, away * (length + 2)))
        steps += [(4.5, away * 1j * _BESIDE), (4.5, away * -1j * _BESIDE)]
        if leaves and push.form != "couple":  # it stands off its point only to clear another force
            steps = [(0.0, 0j), (8.0, away * 4), (9.0, away * 8)]
        for penalty, step in steps:
            near, far = at + step + away * _GAP, at + step + away * length
            options.append((bias + penalty, near, far, away))
        if not leaves and length == _LENGTH:  # it carries no marks, and so may stop short of what is in its way
            near, far = at + away * _GAP, at + away * _SHORT
            options.append((bias + 0.9, near, far, away))
    best, least = options[0], math.inf
    for option in options:
        cost, near, far, away = option
        if cost < least and (cost := round(cost + _in_the_way(stage, near, far, away == way), 6)) < least:
            best, least = option, cost
    _, near, far, away = best
    arrow = Arrow((near, far) if away == way else (far, near), push.ink, push.tag, two_heads=push.form == "couple")
    stage.sketch.add(arrow)
    return arrow, near, far


def _bias(stage: Stage, push: Push, way: complex, away: complex) -> float:
    """What speaks against drawing an arrow that points along `way` on the side `away` of its point."""
    if len(stage.model.places) == 1:  # forces are drawn leaving a particle
        bias = 0.0 if away == way else 2.0
    else:
        bias = (0 if away == way else 0.25) - 0.5 * dot(away, unit(stage.at(push.at) - stage.centre))
    if stage.loads_push and away == way:
        bias += 1.5
    outward = stage.heading(push.direction) * (1 if away == way else -1)
    bias += _against_a_plate(stage, push, outward, away)
    if push.at == ORIGIN and len(stage.model.places) > 1 and max(outward) > 0.999:  # it would lie on an axis
        bias += 0.9
    if push.form == "couple" and not push.tag and away != way:  # its vector is drawn from the point
        bias += 1.5
    return bias


def _against_a_plate(stage: Stage, push: Push, outward: Vec, away: complex) -> float:
    """Of an arrow under a plate, or hanging from its edge. It runs `outward`, or on the page `away`."""
    if stage.hides(stage.floats(push.at) + outward * (6 / stage.scale)):
        return 6.0
    is_hanging_load = not push.tag and away.imag < -0.99
    return 1.3 if stage.plates and is_hanging_load and not stage.is_on_a_plate(stage.at(push.at) + away * 6) else 0.0


def _in_the_way(stage: Stage, near: complex, far: complex, has_tail_near: bool) -> float:
    """The cost of all that an arrow here would run into. Tails may meet at their point, as heads may not."""
    away = unit(far - near)
    costs: dict[int, float] = {}
    shaft = Patch.between(near + away * (5 if has_tail_near else 0), far, 2 if has_tail_near else 5)
    for probe, weight in ((shaft, 1.0), (Patch.between(near + away * 12, far + away * 14, 9), 0.3)):
        for patch, shape in stage.sketch.taken.meeting(probe):
            is_in_line = abs(cross(patch.axis, away)) < 0.3
            cost = weight * _cost_of_meeting(shape, is_in_line)
            costs[id(shape)] = max(cost, costs.get(id(shape), 0))
    for _, shape in stage.sketch.taken.meeting(Patch.between(far - away * 12, far, 26)):
        if shape.ink.pen.layer == Layer.FORCES:  # their labels would have to share a place
            costs[id(shape)] = max(2.2, costs.get(id(shape), 0))
    on_a_plate = 1.2 if stage.is_on_a_plate((near + far) / 2) else 0
    return sum(costs.values()) + on_a_plate + (3 if _seems_to_act_at(stage, far) else 0)


def _seems_to_act_at(stage: Stage, end: complex) -> bool:
    """Whether the free end of an arrow falls on a named point or on a bar."""
    if any(abs(spot - end) < 10 for spot in stage.spots.values()):
        return True
    return any(isinstance(shape, Bar) for _, shape in stage.sketch.taken.meeting(Patch(end, 3, 3)))


def _cost_of_meeting(shape: Shape, is_in_line: bool) -> float:
    if shape.ink.pen.layer == Layer.FORCES:
        return 14
    if shape.ink in (Ink.SUPPORT, Ink.PAD, Ink.SLEEVE, Ink.SPREAD, Ink.DENSE):
        return 3
    if isinstance(shape, Bar) or shape.ink in (Ink.ROPE, Ink.PLATE):
        return (2.5 if shape.ink is Ink.PLATE else 7) if is_in_line else 0.6
    return 0.1


def _draw_crate(stage: Stage, push: Push) -> bool:
    """False, with nothing drawn, if it would hide a bar or a cable at any height."""
    at = stage.at(push.at)
    top = min((at + DOWN * cord for cord in _CORDS), key=lambda top: _behind_a_crate(stage, top) + abs(top - at) / 100)
    if _behind_a_crate(stage, top) >= _HIDING_A_BAR:
        return False
    first, second = (stage.projection(UNIT_VECTORS[axis]) * _CRATE for axis in range(3) if axis != stage.up)
    lid = [top + first + second, top - first + second, top - first - second, top + first - second]
    drop = DOWN * 1.7 * _CRATE
    front = min(range(4), key=lambda corner: lid[corner].imag)
    for step, ink in ((-1, Ink.DENSE), (1, Ink.SECOND_BODY)):
        near, far = lid[front], lid[(front + step) % 4]
        stage.sketch.add(Polygon((near, far, far + drop, near + drop), ink))
    cover = Polygon(tuple(lid), Ink.BODY)
    stage.sketch.add(cover, Line((at, top), Ink.ROPE))
    stage.sketch.taken.add(Patch(top + drop / 2, _CRATE, _CRATE), cover)  # no label may stand on it
    stage.sketch.label(push.latex, around(top + drop / 2, RIGHT, (18, 22, 28)), push.ink, MEDIUM)
    return True


def _behind_a_crate(stage: Stage, top: complex) -> float:
    """The cost of what a crate that hangs here would hide."""
    met = stage.sketch.taken.meeting(Patch(top + DOWN * 0.85 * _CRATE, 1.5 * _CRATE, 1.5 * _CRATE))
    shapes = {id(shape): shape for _, shape in met}.values()
    cost = sum(_HIDING_A_BAR if isinstance(shape, Bar) or shape.ink is Ink.ROPE else 0.3 for shape in shapes)
    return cost + (3 if abs(top + DOWN * _CRATE) < 2.5 * _CRATE else 0)  # it would seem to stand on the origin


def draw_spreads(stage: Stage) -> None:
    points, notation = stage.model.points, stage.notation
    profiles = [intensity_profile(load, points, notation.numerics) for load in stage.model.spreads]
    greatest = max((abs(value) for profile in profiles for value in profile), default=0) or 1
    for load, profile in zip(stage.model.spreads, profiles, strict=True):
        draw_spread(
            stage.sketch,
            stage.at(points[load.start]),
            stage.at(points[load.end]),
            stage.way(stage.heading(load.direction)),
            [1.2 * HEIGHT * value / greatest for value in profile],
            list(intensity_labels(load, profile, 0.3, notation, notation.problem)),
            may_hang=False,
        )
