"""The geometry of a slanted rope on a pulley that has a radius: its angle, and the place where it touches."""

import math

from sympy import Expr, Float, S

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.reasons import RopeLeaves, RopeTangent
from tutor.problem.ropes import Span
from tutor.working.bodies import Force


def tangent_of(force: Force, frame: Frame, numerics: Numerics) -> RopeTangent | None:
    """How the angle of a rope's pull is found; None unless a radius turns it off the line between its two points."""
    span = _span_of(force, frame, numerics)
    if span is None or not span.start or span.end_at is None or force.direction.angle is None:
        return None
    start, first_radius = _centre_and_radius(frame, span.start, span.start_at)
    end, last_radius = _centre_and_radius(frame, span.end, span.end_at)
    line, along = numerics.place(end - start), numerics.place(span.along)
    turn = abs(math.atan2((along / line).imag, (along / line).real))
    if turn < 1e-9:
        return None
    radii = sorted((radius for radius in (first_radius, last_radius) if radius != 0), reverse=True)
    first_side, last_side = numerics.place(span.start_at - start), numerics.place(span.end_at - end)
    return RopeTangent(
        start=span.start,
        end=span.end,
        run=abs(end.x - start.x),
        rise=abs(end.y - start.y),
        length=numerics.norm(end - start),
        line_angle=Float(math.atan2(abs(line.imag), abs(line.real))),
        radii=tuple(radii),
        crosses=(first_side * last_side.conjugate()).real < 0,
        turn=Float(turn),
        angle=force.direction.angle,
    )


def leaving_place(force: Force, frame: Frame, numerics: Numerics) -> RopeLeaves | None:
    """Where a slanted rope's pull acts; None unless that is on the rim of a pulley."""
    centre, radius = _centre_and_radius(frame, force.point, force.at)
    # The radius is at right angles to the rope, so the two ratios change places.
    (_, across), (_, upward) = force.direction.component("y"), force.direction.component("x")
    if radius == 0 or across is None or upward is None:
        return None
    offset = force.at - centre
    run, rise = (numerics.magnitude(numerics.exact(side)) for side in (offset.x, offset.y))
    way = numerics.place(offset)
    return RopeLeaves(force.point, radius, across, upward, run, rise, way.real > 0, way.imag > 0)


def _span_of(force: Force, frame: Frame, numerics: Numerics) -> Span | None:
    for rope in frame.ropes:
        for span in rope.spans:
            if force.point in (span.start, span.end) and numerics.is_zero(force.direction.unit.cross(span.along)):
                return span
    return None


def _centre_and_radius(frame: Frame, point: str, at: Vec) -> tuple[Vec, Expr]:
    """Of the pulley that a rope touches `at` this place. A knot has no radius."""
    pulley = frame.pulleys.get(point)
    if pulley is None or pulley.centre == at:
        return at, S.Zero
    return pulley.centre, pulley.radius
