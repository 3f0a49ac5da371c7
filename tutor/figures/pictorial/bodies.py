"""The model of a free body in space, with the lines that its equations take moments about."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from sympy import Rational

from tutor.exact.aims import Between, aim_of, aimed
from tutor.exact.directions import Direction
from tutor.exact.numerics import Numerics
from tutor.exact.units import MOMENT
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.pictorial.model import Model, Piece, Push, Ray, plain
from tutor.figures.pictorial.structures import landmarks_of
from tutor.figures.structure.actions import WorkSoFar, force_tag, size_label
from tutor.figures.toolkit.space import in_floats, length_of
from tutor.notation.writer import Notation
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.steps import Equation

_HAIR = Rational(1, 10**6)  # enough of a line to give its direction
_MOST_SHRINKING = 1.1


def body_model(posed: Model, body: FreeBody, notation: Notation, so_far: WorkSoFar) -> Model:
    """`posed` is the model of the whole problem."""
    pieces = _pieces_of(body, posed)
    points = _points_of(body, posed, pieces)
    pushes = [_force(force, posed, notation, so_far) for force in body.forces]
    pushes += [_couple(couple, notation, so_far) for couple in body.couples]
    model = Model(points, pieces, pushes=tuple(pushes), joints=posed.joints if len(pieces) != 1 else ())
    if body.is_particle:
        return model
    model = _with_moment_axes(model, posed, so_far.equations, notation.numerics)
    model = _with_near_landmarks(model, notation.numerics)
    numerics = notation.numerics
    is_by_origin = _breadth([*model.places, ORIGIN], numerics) <= 1.3 * _breadth(model.places, numerics)
    unmeasured = _not_needed(model, so_far.equations)
    return replace(
        model, unmeasured=unmeasured, is_a_free_body=True, keeps_origin=is_by_origin and body.kind == "whole"
    )


def _not_needed(model: Model, equations: Iterable[Equation]) -> tuple[Vec, ...]:
    """The places at which nothing acts and no moments are taken, and which are on no bar."""
    needed = [push.at for push in model.pushes] + [equation.about for equation in equations if equation.about]
    needed += [place for piece in model.pieces if piece.form in ("bar", "spoke") for place in piece.places]
    kept = set(map(plain, needed))
    places = [*model.places, ORIGIN] if any(piece.form == "plate" for piece in model.pieces) else model.places
    return tuple(place for place in dict.fromkeys(places) if place not in kept)


def _pieces_of(body: FreeBody, posed: Model) -> tuple[Piece, ...]:
    if body.is_particle:
        return ()
    if body.kind == "whole" and not body.members:
        return posed.pieces
    pieces = tuple(piece for piece in posed.pieces if piece.name in body.members)
    walk = tuple(posed.points[name] for name in body.points if name in posed.points)
    return (*pieces, Piece(body.name, walk)) if body.kind == "part" and len(walk) > 1 else pieces


def _points_of(body: FreeBody, posed: Model, pieces: Sequence[Piece]) -> dict[str, Vec]:
    if body.is_particle:
        return {name: place for name, place in posed.points.items() if name in (body.name, *body.points)}
    held = {place for piece in pieces for place in piece.places} | {action.at for action in body.actions}
    return {name: place for name, place in posed.points.items() if name in body.points or place in held}


def _force(force: Force, posed: Model, notation: Notation, so_far: WorkSoFar) -> Push:
    ink, direction = so_far.ink(force.size, notation), force.direction
    way = aimed(direction.unit, direction.aim) if direction.slanted and direction.aim else direction.unit
    push = Push(force.at, way, size_label(force.size, notation), ink, tag=force_tag(force, notation))
    cables = [notation.direction(tie.direction) for tie in posed.ties if tie.form == "cable" and tie.at == force.at]
    if force.role in ("axial", "rope") or (force.role == "reaction" and direction in cables):
        return replace(push, form="pull")
    return push


def _couple(couple: Couple, notation: Notation, so_far: WorkSoFar) -> Push:
    latex, ink = size_label(couple.size, notation, MOMENT), so_far.ink(couple.size, notation)
    tag = f"force:{couple.size}" if couple.size in notation.unknowns else ""
    return Push(couple.at, couple.axis.unit * couple.sense, latex, ink, "couple", tag)


def _with_near_landmarks(model: Model, numerics: Numerics) -> Model:
    """With the points that its forces are aimed at, unless the body would have to shrink much to show them."""
    landmarks = landmarks_of(push.direction for push in model.pushes if not _names_its_ends(push))
    own, whole = _breadth(model.places, numerics), _breadth([*model.places, *landmarks.values()], numerics)
    return replace(model, points={**model.points, **landmarks}) if whole <= _MOST_SHRINKING * own else model


def _names_its_ends(push: Push) -> bool:
    """As T_BD does, which then needs no line to D."""
    aim = aim_of(push.direction)
    return isinstance(aim, Between) and f"{{{aim.start}{aim.end}}}" in push.latex


def _breadth(places: Sequence[Vec], numerics: Numerics) -> float:
    columns = zip(*(in_floats(place, numerics) for place in places), strict=True)
    return math.hypot(*(max(column) - min(column) for column in columns))


def _with_moment_axes(model: Model, posed: Model, equations: Iterable[Equation], numerics: Numerics) -> Model:
    """A line for each axis of moments. Where a point has several, a dot does for those along the axes."""
    through: dict[Vec, list[Direction]] = {}
    for equation in equations:
        if equation.about is not None and equation.axis is not None:
            through.setdefault(equation.about, []).append(equation.axis)
    rays, dots = [], []
    for about, axes in through.items():
        drawn = [axis for axis in axes if axis.slanted]
        if len(axes) > max(1, len(drawn)):
            dots.append(about)
        else:
            drawn = axes
        for axis in drawn:
            own, any_named = (_along(about, axis, each.points, numerics) for each in (model, posed))
            rays.append(own or any_named or Ray(about, about + axis.unit * _HAIR))
    points = {**model.points, **_named_on(rays, dots, posed)}
    return replace(model, points=points, rays=tuple(dict.fromkeys(rays)), moment_points=tuple(dots))


def _named_on(rays: Sequence[Ray], dots: Sequence[Vec], posed: Model) -> dict[str, Vec]:
    places = {*dots, *(end for ray in rays for end in (ray.start, ray.end))}
    return {name: place for name, place in posed.points.items() if place in places}


def _along(about: Vec, axis: Direction, points: Mapping[str, Vec], numerics: Numerics) -> Ray | None:
    """From the first to the last of the points on a line; None if it has only one."""
    heading, on_it = Vec(*axis.cosines), {0.0: about}
    for place in points.values():
        offset = in_floats(place - about, numerics)
        if length_of(offset.vector_product(heading)) < 1e-9 * length_of(offset):
            on_it[offset.dot(heading)] = place
    return Ray(on_it[min(on_it)], on_it[max(on_it)]) if len(on_it) > 1 else None
