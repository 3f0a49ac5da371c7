"""The pulleys, ropes and slots of a frame on a drawing."""

import cmath
import math
from collections.abc import Container, Iterable
from itertools import pairwise

from tutor.exact.units import FORCE, MASS
from tutor.exact.vectors import Vec
from tutor.figures.structure.applied import Slant, draw_on
from tutor.figures.structure.drawing import Drawing
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.geometry import DOWN, UP, arc_points, cross, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import SMALL, Bar, Circle, Line
from tutor.figures.toolkit.spots import around, beside
from tutor.figures.toolkit.supports import draw_support, ground, pin
from tutor.kinds.structure.frame.problem import Frame
from tutor.notation.writer import Notation
from tutor.problem.ropes import Pulley, Rope, Span
from tutor.working.bodies import FreeBody

_SMALLEST_PULLEY = 5.0
_TAIL = 20.0  # of rope, before the force on its free end
_MARKED = 45.0  # of a stay, along which its angle is marked
_TO_ANCHOR = 70.0
_HALF_SLOT = 11.0


def rope_places(frame: Frame, notation: Notation) -> list[complex]:
    """What a figure must hold besides the members."""
    place, number = notation.numerics.place, notation.numerics.number
    rims = (place(p.centre) + number(p.radius) * side for p in frame.pulleys.values() for side in (1 + 1j, -1 - 1j))
    return [*rims, *map(place, off_frame(frame).values())]


def off_frame(frame: Frame) -> dict[str, Vec]:
    """The anchors and pulleys that are fixed to the ground."""
    found: dict[str, Vec] = {}
    for rope in frame.ropes:
        first, last = rope.spans[0], rope.spans[-1]
        found[first.start] = first.start_at
        if last.end_at:
            found[last.end] = last.end_at
    found |= {point: pulley.centre for point, pulley in frame.pulleys.items()}
    return {point: place for point, place in found.items() if point and point not in frame.points}


def is_posed_by_angle(frame: Frame, rope: Rope, notation: Notation) -> bool:
    """Whether it is a straight stay to the ground whose angle is round, and whose reach is not."""
    span, *others = rope.spans
    if others or span.end_at is None or (span.start in frame.points) == (span.end in frame.points):
        return False
    reach = span.end_at - span.start_at
    is_round = reach.x.is_Rational and reach.y.is_Rational
    return notation.direction(span.along).angle is not None and not is_round


def places_to_measure(frame: Frame, notation: Notation) -> list[Vec]:
    """The anchors and fixed pulleys that need dimensions. That of a stay posed by its angle needs none."""
    by_angle = {point for rope in frame.ropes if is_posed_by_angle(frame, rope, notation) for point in rope.points}
    return [place for point, place in off_frame(frame).items() if point not in by_angle]


def draw_fittings(
    drawing: Drawing, frame: Frame, members: Container[str], pulleys: Iterable[str], *, sized: bool = False
) -> None:
    """Those `pulleys`, and the slots of those `members`."""
    for pulley in (frame.pulleys[point] for point in pulleys):
        centre, radius = drawing.place(pulley.centre), _radius(drawing, pulley)
        drawing.sketch.add(Circle(centre, radius, Ink.PULLEY, f"pulley:{pulley.point}"))
        drawing.sketch.add(pin(centre))
        if sized and pulley.radius != 0:
            latex = drawing.notation.phrase("figure.pulley_radius", radius=pulley.radius)
            away = unit(centre - drawing.centre + 1j)
            drawing.sketch.label(latex, around(centre, away, (radius + 4, radius + 10, radius + 18)), size=SMALL)
    for slot in (slot for slot in frame.slots if slot.member in members):
        at, reach = drawing.at(slot.point), unit(drawing.notation.numerics.place(slot.along)) * _HALF_SLOT
        drawing.sketch.add(Bar((at - reach, at + reach), Ink.SLOT, f"slot:{slot.point}", drawing.bar_width + 2))


def draw_ropes(drawing: Drawing, frame: Frame) -> list[Slant]:
    """Each rope, the pull on its free end, and whatever fixes it to the ground."""
    slants = [slant for rope in frame.ropes for slant in _draw_rope(drawing, frame, rope)]
    for point, place in off_frame(frame).items():
        at = drawing.place(place)
        pull = unit(sum(drawing.sketch.spokes(at, 3)))
        if point in frame.pulleys:
            draw_support(drawing.sketch, "pin", at, UP if at.imag >= drawing.centre.imag else DOWN)
        else:
            drawing.sketch.add(*ground(at - 9j * pull, at + 9j * pull, -pull))
        drawing.sketch.name(drawing.notation.point(point), at, at - drawing.centre)
    return slants


def draw_inner_ropes(drawing: Drawing, frame: Frame, body: FreeBody, pulleys: Container[str]) -> None:
    """The spans that a free body holds uncut, and the turns round its pulleys."""
    cut = {force.at for force in body.forces if force.role == "rope"}
    held = {point for point in body.points if point in pulleys or point not in frame.pulleys}
    for rope in frame.ropes:
        for span in rope.spans:
            if span.end_at and {span.start, span.end} <= held and not {span.start_at, span.end_at} <= cut:
                drawing.sketch.add(Line((drawing.place(span.start_at), drawing.place(span.end_at)), Ink.ROPE))
        for arriving, leaving in pairwise(rope.spans):
            if leaving.start in pulleys and len(wrap := _wrap(drawing, frame, arriving, leaving)) > 1:
                drawing.sketch.add(Line(wrap, Ink.ROPE))


def _wrap(drawing: Drawing, frame: Frame, arriving: Span, leaving: Span) -> tuple[complex, ...]:
    """The path of a rope round the pulley between two spans."""
    assert arriving.end_at is not None
    centre = drawing.place(frame.pulleys[leaving.start].centre)
    on, off = drawing.place(arriving.end_at) - centre, drawing.place(leaving.start_at) - centre
    sense = math.copysign(1, cross(on, drawing.notation.numerics.place(arriving.along)))
    sweep = sense * (sense * (cmath.phase(off) - cmath.phase(on)) % math.tau)
    return arc_points(centre, abs(on), cmath.phase(on), sweep) if abs(on) > 1e-6 else (centre,)


def _radius(drawing: Drawing, pulley: Pulley) -> float:
    return max(_SMALLEST_PULLEY, drawing.notation.numerics.number(pulley.radius) * drawing.view.scale)


def _draw_rope(drawing: Drawing, frame: Frame, rope: Rope) -> list[Slant]:
    notation, path = drawing.notation, [drawing.place(rope.spans[0].start_at)]
    slants = [] if rope.spans[0].start else [_draw_anchor(drawing, rope.spans[0], path)]
    for arriving, leaving in pairwise(rope.spans):
        path += _wrap(drawing, frame, arriving, leaving)
    last, latex = rope.spans[-1], notation.quantity(rope.tension, FORCE)
    if rope.weight and not rope.weight.is_in_letters:
        latex = notation.quantity(rope.weight.mass, MASS)
    direction = notation.direction(last.along)
    ink = Ink.UNKNOWN if rope.tension.has(*frame.unknowns) else Ink.KNOWN
    if last.end_at is not None:
        path.append(drawing.place(last.end_at))
        drawing.sketch.add(Line(tuple(path), Ink.ROPE))
        drawing.sketch.label(latex, beside(path[-2], path[-1]), ink)
        return [_slant_at_frame(drawing, frame, rope.spans[0])] if is_posed_by_angle(frame, rope, notation) else slants
    start = path[-1]
    radius = abs(start - drawing.place(_centre(frame, last.start, last.start_at)))
    path.append(start + direction.arrow * (_TAIL + radius))
    drawing.sketch.add(Line(tuple(path), Ink.ROPE))
    shaft, _ = draw_on(drawing, path[-1] - 3 * direction.arrow, direction, latex, ink, side=direction.arrow)
    return [*slants, (Shaft(path[-1], shaft.far), direction)]


def _draw_anchor(drawing: Drawing, span: Span, path: list[complex]) -> Slant:
    """The ground from which a rope comes in some direction. The rope's `path` is made to start there."""
    direction = -drawing.notation.direction(span.along)
    anchor = path[0] + direction.arrow * _TO_ANCHOR
    drawing.sketch.add(*ground(anchor - 9j * direction.arrow, anchor + 9j * direction.arrow, direction.arrow))
    path.insert(0, anchor)
    return Shaft(anchor - direction.arrow * 8, path[1]), direction


def _slant_at_frame(drawing: Drawing, frame: Frame, span: Span) -> Slant:
    """The stretch of a stay next to the frame, where its angle is marked."""
    assert span.end_at is not None
    direction = drawing.notation.direction(span.along)
    if span.start in frame.points:
        near = drawing.place(span.start_at)
    else:
        near, direction = drawing.place(span.end_at), -direction
    return Shaft(near, near + direction.arrow * _MARKED), direction


def _centre(frame: Frame, point: str, otherwise: Vec) -> Vec:
    return frame.pulleys[point].centre if point in frame.pulleys else otherwise
