"""The resultant in the plane, drawn where the loads were."""

import cmath
import math
from collections.abc import Sequence

from sympy import Expr, S, atan, sqrt

from tutor.exact.angles import exact_angle
from tutor.exact.directions import Direction, plane_cosines
from tutor.exact.forms import put
from tutor.exact.units import ANGLE, LENGTH, MOMENT
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.structure.applied import draw_on
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.moments import within_reach
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.couples import draw_couple
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Patch, dot, turn_between, unit
from tutor.figures.toolkit.marks import mark_angle, mark_slant
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arc, Circle, Line, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.spots import Spot
from tutor.kinds.structure.forces.figures.body import (
    BESIDE,
    draw_axes,
    draw_body,
    scene_of,
    with_origin,
    without_anchors,
)
from tutor.kinds.structure.forces.figures.eye import (
    LONGEST,
    RING,
    Ray,
    draw_eye,
    draw_eye_axes,
    draw_ray,
    pulls_of,
)
from tutor.kinds.structure.forces.figures.outcome import Outcome, short_value
from tutor.kinds.structure.forces.problem import ForceSystem
from tutor.notation.names import symbol_tex
from tutor.notation.writer import Notation
from tutor.problem.structure import Structure

_MOST_SWEEP, _SLIGHT = math.radians(305), math.radians(15)
_HIDDEN = math.radians(6)  # a force so close to the resultant would lie under it
_WIDE, _FAR_ARC = 0.7, 44.0  # an angle under so many radians is marked this far out


def _is_slanted(total: complex) -> bool:
    return min(abs(total.real), abs(total.imag)) > 1e-9 * abs(total)


def _is_a_beam(structure: Structure) -> bool:
    return len({place.y for place in structure.points.values()}) == 1


def _direction(outcome: Outcome, notation: Notation) -> Direction:
    """For drawing alone: an arrow that is slanted is made longer, to carry its angle."""
    total = notation.numerics.place(outcome.force)
    return Direction(outcome.force, plane_cosines(unit(total)), S.Pi / 4 if _is_slanted(total) else None)


def _clear_of_axes(total: complex, pulls: Sequence[Ray]) -> complex:
    """A resultant that would lie on top of an axis is drawn turned further, though only halfway to a force."""
    axis = max((RIGHT, UP, LEFT, DOWN), key=lambda axis: dot(axis, total))
    turn = turn_between(axis, total)
    if not _is_slanted(total) or abs(turn) > _SLIGHT:
        return total
    gaps = [turn_between(axis, pull.direction.arrow) * math.copysign(1, turn) for pull in pulls]
    opening = min([_SLIGHT, *(gap / 2 for gap in gaps if gap > 1e-9)])
    return axis * cmath.rect(abs(total), math.copysign(max(opening, abs(turn)), turn))


def on_the_eye(outcome: Outcome, notation: Notation) -> Scene:
    """With its angle from +x; and among the forces that it replaces, unless it would hide one."""
    system = outcome.system
    pulls = pulls_of(system, notation)
    total = notation.numerics.place(outcome.force)
    if any(abs(turn_between(total, pull.direction.arrow)) < _HIDDEN for pull in pulls):
        pulls = []
    total = _clear_of_axes(total, pulls)
    rays = [
        Ray(_direction(outcome, notation).drawn_along(unit(total)), outcome.label(notation), Ink.UNKNOWN, abs(total))
    ]
    for load, pull in zip(system.applied, pulls, strict=False):
        rays.append(Ray(pull.direction, symbol_tex(load.name), Ink.SPREAD, pull.size))
    scale = LONGEST / max(ray.size for ray in rays)
    lengths = [max(abs(total) * scale, _FAR_ARC + 16), *(max(ray.size * scale, 6 * RING) for ray in rays[1:])]
    sweep = cmath.phase(total) % math.tau
    latex = rf"\theta_{{{symbol_tex(system.resultant_name)}}}"
    if (
        sweep > _MOST_SWEEP and put(outcome.values.get("angle", S.Zero), system.given).is_number
    ):  # its arc would be all but a circle, so the acute angle below +x is marked
        sweep -= math.tau
        latex = notation.final(2 * S.Pi - put(outcome.values.get("angle", S.Zero), system.given), ANGLE)
    swept = [way for way in (UP, LEFT, DOWN) if cmath.phase(way) % math.tau < sweep]

    def draw(zoom: float) -> Sketch:
        sketch, reaches = Sketch(), [length * zoom for length in lengths]
        for ray, reach in zip(rays, reaches, strict=True):
            draw_ray(sketch, ray, reach)
        draw_eye_axes(sketch, rays, reaches, {}, zoom)
        draw_eye(sketch, [*(ray.direction.arrow for ray in rays), *swept], system)
        if "angle" in outcome.values and _is_slanted(total):
            _mark_heading(sketch, sweep, latex)
        return sketch

    return fitted(draw)


def _mark_heading(sketch: Sketch, sweep: float, latex: str) -> None:
    """An angle from +x, which may be more than half a turn."""
    if abs(sweep) < _WIDE:
        mark_angle(sketch, 0j, RIGHT, cmath.rect(1, sweep), latex, _FAR_ARC)
        return
    radius = 18.0
    sketch.add(Arc(0j, radius, 0, sweep))
    sides = [cmath.rect(1, sweep * share) for share in (0.5, 0.3, 0.7, 0.15, 0.85, 0.4, 0.6)]
    sketch.label(latex, [Spot(side * radius, side, gap) for gap in (3, 7, 14, 24) for side in sides], size=MEDIUM)


def on_the_body(outcome: Outcome, notation: Notation) -> Scene | None:
    """Alone, with the couple or the distance that goes with it. None if it acts far from the body."""
    system = without_anchors(with_origin(outcome.system))
    if len(system.points) > 1 and not within_reach(system, notation, [outcome.at]):
        return None
    others = within_reach(system, notation, outcome.other_intercepts)
    direction = _direction(outcome, notation)
    if abs(direction.arrow.imag) < abs(direction.arrow.real):  # its angle is marked from the horizontal
        direction = direction.drawn_along(_clear_of_axes(direction.arrow, ()))

    def draw(drawing: Drawing) -> None:
        drawing = draw_body(drawing, system)
        drawing.pins(_points_to_name(outcome, system))
        at = drawing.place(outcome.at)
        outward = _side_for(outcome, direction)
        shaft, _ = draw_on(drawing, at, direction, outcome.label(notation), Ink.UNKNOWN, outward=outward)
        if outcome.has_couple:  # after the force, which must be seen to act at the point, and well clear of it
            away = unit(shaft.far - at)
            drawing.sketch.taken.add(
                Patch.between(at + away * 15, at + away * 32, 12), Line((at, shaft.far), Ink.UNKNOWN)
            )
            _draw_couple(drawing, at, outcome.values["moment"])
        if outcome.datum is not None:
            drawing.sketch.add(Circle(at, 1.3, Ink.DOT))
            drawing.sketch.add_broken(drawing.place(outcome.datum), at, Ink.GUIDE)
        for place in others:
            drawing.sketch.add(Circle(drawing.place(place), 1.3, Ink.DOT))
            drawing.sketch.add_broken(at, drawing.place(place), Ink.GUIDE)
        if direction.slanted and ("angle" in outcome.values or system.is_one_force):
            _mark_acute_angle(drawing, shaft, outcome.force)
        drawing.names(_points_to_name(outcome, system))
        if not system.members:
            draw_axes(drawing, system)
        if outcome.datum is not None:
            _mark_distance(drawing, outcome.datum, outcome.at, shaft)
        for place in others:
            _mark_distance(drawing, ORIGIN, place, shaft)

    return scene_of(system, notation, draw, BESIDE, [outcome.at, *others])


def _side_for(outcome: Outcome, direction: Direction) -> complex:
    """The resultant stands on a beam, and leaves the hub of a wheel or a point with no body. Otherwise 0: any side."""
    system = outcome.system
    if not system.members or ("disc" in system.shapes.values() and outcome.has_couple):
        return direction.arrow
    return UP if _is_a_beam(system) else 0j


def _points_to_name(outcome: Outcome, system: ForceSystem) -> list[str]:
    """With no body, the points at which the loads were would only be stray dots."""
    if system.members or system.noun in ("plate", "slab"):
        return list(system.points)
    asked = system.points_asked
    return [name for name, at in system.points.items() if name in asked or at in (outcome.at, outcome.datum, ORIGIN)]


def _draw_couple(drawing: Drawing, at: complex, moment: Expr) -> None:
    if sense := drawing.notation.numerics.likely_sign(moment):
        latex = short_value(sense * moment, MOMENT, drawing.notation) or "M"
        draw_couple(drawing.sketch, at, sense, latex, Ink.UNKNOWN, outward=at - drawing.centre + 1j)


def _mark_acute_angle(drawing: Drawing, shaft: Shaft, force: Vec) -> None:
    """The angle of the resultant to the horizontal, where that is a number."""
    gradient = put(force.y / force.x, drawing.notation.problem.given)
    if gradient.is_number:
        acute = exact_angle(atan, gradient * drawing.notation.numerics.likely_sign(gradient), drawing.notation.numerics)
        corners = [(shaft.near, shaft.far)]
        if not _is_a_beam(drawing.structure):  # a beam is itself the horizontal
            corners.append((shaft.far, shaft.near))
        mark_slant(drawing.sketch, corners, drawing.notation.final(acute, ANGLE))


def _mark_distance(drawing: Drawing, datum: Vec, at: Vec, arrow: Shaft) -> None:
    start, end, reach = drawing.place(datum), drawing.place(at), at - datum
    if abs(end - start) < 1:
        return
    if reach.x != 0 and reach.y != 0:
        size = sqrt(reach.dot(reach))
    else:
        size = (reach.x + reach.y) * drawing.notation.numerics.likely_sign(reach.x + reach.y)
    side = unit(end - start) * 1j
    is_a_post = reach.x == 0 and not drawing.structure.shapes  # its distance stands across from the arrow
    if dot(side, arrow.near - arrow.far if is_a_post else DOWN + LEFT * 0.5) < 0:
        side = -side
    draw_chains(drawing.sketch, Chain([start, end], [short_value(size, LENGTH, drawing.notation) or "d"], side))
