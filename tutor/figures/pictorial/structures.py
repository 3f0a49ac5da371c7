"""The models of a structure in space: as it is posed, and of any free body of it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations

from sympy import Rational

from tutor.exact.aims import Between, Sides, aim_of, aimed
from tutor.exact.directions import Direction
from tutor.exact.numerics import Numerics
from tutor.exact.units import FORCE, MASS, MOMENT
from tutor.exact.vectors import Vec
from tutor.figures.pictorial.model import Model, Piece, Push, Ray, Tie
from tutor.figures.structure.actions import WorkSoFar, force_tag, size_label
from tutor.figures.toolkit.geometry import convex_hull
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.space import in_floats, length_of, normalised, square_to
from tutor.notation.writer import Notation
from tutor.problem.structure import CoupleLoad, Member, PointLoad, SpreadLoad, Structure
from tutor.working.bodies import Force, FreeBody
from tutor.working.steps import Equation

_FLAT_THINGS = ("plate", "door", "hatch", "lid", "trapdoor", "slab", "platform", "panel", "shelf", "table", "cover")
_SLENDER_THINGS = ("bar", "rod", "pipe", "boom", "shaft", "frame", "post", "pole", "mast", "arm", "bracket", "truss")
_HAIR = Rational(1, 10**6)  # enough of a line to give its direction
_MOST_SHRINKING = 1.55
_TONES = (Ink.BODY, Ink.SECOND_BODY, Ink.THIRD_BODY)


def model_of(structure: Structure, notation: Notation) -> Model:
    """Its members, supports and loads. A kind adds what else it has with `dataclasses.replace`."""
    points = {**structure.points, **_landmarks(structure.vectors())}
    pieces = []
    for index, member in enumerate(structure.members):
        ink = Ink.BODY if structure.is_pin_jointed else _TONES[index % len(_TONES)]
        pieces.append(replace(_piece(member, structure, notation.numerics), ink=ink))
    ties, supports = [], []
    for support in structure.supports:
        if support.direction is not None and support.type in ("cable", "link"):
            at = points[support.point]
            ties.append(Tie(at, _from(at, support.direction), support.type, tag=f"support:{support.point}"))
        else:
            supports.append(support)
    pushes = []
    for load in structure.loads:
        if isinstance(load, PointLoad) and load.offset != load.offset * 0:
            pieces.append(Piece(load.member, (points[load.at], points[load.at] + load.offset)))
        if not isinstance(load, SpreadLoad):
            pushes.append(_push(load, structure, notation))
    joints = [point for point, members in structure.members_at.items() if len(members) > 1]
    joints += [support.point for support in supports if support.type == "pin"]
    if structure.is_pin_jointed:
        joints = [point for point, members in structure.members_at.items() if members]
    spreads = tuple(load for load in structure.loads if isinstance(load, SpreadLoad))
    return Model(points, tuple(pieces), tuple(ties), tuple(supports), tuple(pushes), spreads, joints=tuple(joints))


def _landmarks(directions: Iterable[Vec]) -> dict[str, Vec]:
    """The points that directions are given by, which may be no part of the structure."""
    found: dict[str, Vec] = {}
    for aim in map(aim_of, directions):
        if isinstance(aim, Between):
            found |= {name: at for name, at in ((aim.start, aim.start_at), (aim.end, aim.end_at)) if name}
    return found


def _from(at: Vec, direction: Vec) -> Vec:
    """A tie ends at a named point only if it was posed from its own."""
    aim = aim_of(direction)
    return aimed(direction, Sides(direction)) if isinstance(aim, Between) and aim.start_at != at else direction


def _push(load: PointLoad | CoupleLoad, structure: Structure, notation: Notation) -> Push:
    ink = Ink.KNOWN if load.size.free_symbols.isdisjoint(structure.unknowns) else Ink.UNKNOWN
    at = structure.points[load.at]
    size = notation.couple(load.size) if isinstance(load, CoupleLoad) else notation.quantity(load.size, FORCE)
    latex = f"{notation.name(load.name)} = {size}" if structure.shows_name(load) else size
    if isinstance(load, CoupleLoad):
        return Push(at, load.axis if load.sense > 0 else -load.axis, latex, ink, "couple")
    if load.weight and not load.weight.is_in_letters:
        latex = notation.quantity(load.weight.mass, MASS)
    return Push(at + load.offset, load.direction, latex, ink)


def _piece(member: Member, structure: Structure, numerics: Numerics) -> Piece:
    """A plate where the file says so, or where its words call the structure one and this member is flat."""
    places = tuple(structure.points[point] for point in member.points)
    shape = structure.shapes.get(member.name)
    if shape == "disc":
        return Piece(member.name, places, "disc")
    is_called_flat = structure.first_named((*_FLAT_THINGS, *_SLENDER_THINGS)) in _FLAT_THINGS
    if (shape == "plate" or is_called_flat) and (corners := _corners(places, numerics)):
        return Piece(member.name, corners, "plate")
    return Piece(member.name, places)


def _corners(places: Sequence[Vec], numerics: Numerics) -> tuple[Vec, ...]:
    """The outermost places, in order round them; none unless all lie in one plane, and not in one line."""
    offsets = [in_floats(place - places[0], numerics) for place in places]
    size = max(map(length_of, offsets))
    normal = max((first.vector_product(second) for first, second in combinations(offsets, 2)), key=length_of)
    if length_of(normal) < 1e-9 * size**2 or any(abs(normalised(normal).dot(each)) > 1e-9 * size for each in offsets):
        return ()
    first, second = square_to(normalised(normal))
    flat = {complex(each.dot(first), each.dot(second)): place for each, place in zip(offsets, places, strict=True)}
    return tuple(flat[corner] for corner in convex_hull(flat))


def body_model(posed: Model, body: FreeBody, notation: Notation, so_far: WorkSoFar) -> Model:
    """A free body of the problem `posed`, with the lines that its equations take moments about."""
    pieces = [piece for piece in posed.pieces if piece.name in body.members]
    if body.kind == "whole" and not body.members:
        pieces = list(posed.pieces)
    held = {place for piece in pieces for place in piece.places} | {action.at for action in body.actions}
    points = {name: place for name, place in posed.points.items() if name in body.points or place in held}
    if body.is_particle:
        pieces, points = [], {name: place for name, place in points.items() if name in (body.name, *body.points)}
    elif body.kind == "part":
        pieces.append(Piece(body.name, tuple(posed.points[name] for name in body.points if name in posed.points)))
    cables = {(tie.at, notation.direction(tie.direction)) for tie in posed.ties if tie.form == "cable"}
    pushes = [_force(force, (force.at, force.direction) in cables, notation, so_far) for force in body.forces]
    for couple in body.couples:
        latex, ink = size_label(couple.size, notation, MOMENT), so_far.ink(couple.size, notation)
        tag = f"force:{couple.size}" if couple.size in notation.unknowns else ""
        pushes.append(Push(couple.at, couple.axis.unit * couple.sense, latex, ink, "couple", tag))
    spreads = dict.fromkeys(f.spread for f in body.forces if f.spread and {f.spread.start, f.spread.end} <= {*points})
    model = Model(points, tuple(piece for piece in pieces if len(piece.places) > 1), pushes=tuple(pushes))
    joints = tuple(name for name in points if name in posed.joints and (body.is_particle or len(pieces) > 1))
    model = replace(model, spreads=tuple(spreads), joints=joints)
    model = _with_moment_axes(model, posed, so_far.equations, notation.numerics)
    model = model if body.is_particle else _with_near_landmarks(model, notation.numerics)
    return replace(model, unmeasured=tuple(name for name in model.points if name not in points))


def _with_near_landmarks(model: Model, numerics: Numerics) -> Model:
    """With the points that its forces are aimed at, unless the body would have to shrink much to show them."""
    landmarks = _landmarks(push.direction for push in model.pushes)
    own, whole = (_breadth([*model.places, *more], numerics) for more in ((), landmarks.values()))
    return replace(model, points={**model.points, **landmarks}) if whole <= _MOST_SHRINKING * own else model


def _breadth(places: Sequence[Vec], numerics: Numerics) -> float:
    columns = zip(*(in_floats(place, numerics) for place in places), strict=True)
    return math.hypot(*(max(column) - min(column) for column in columns))


def _force(force: Force, at_a_cable: bool, notation: Notation, so_far: WorkSoFar) -> Push:
    ink = so_far.ink(force.size, notation)
    if force.role == "resultant" and force.spread and ink is Ink.KNOWN:
        ink = Ink.RESULTANT
    pulls = force.role in ("axial", "rope") or (force.role == "reaction" and at_a_cable)
    latex, tag = size_label(force.size, notation), force_tag(force, notation)
    direction = force.direction
    aim = direction.aim if direction.slanted else None
    return Push(
        force.at, aimed(direction.unit, aim) if aim else direction.unit, latex, ink, "pull" if pulls else "force", tag
    )


def _with_moment_axes(model: Model, posed: Model, equations: Iterable[Equation], numerics: Numerics) -> Model:
    """A line for each axis of moments. Where several are the directions of the axes at one point, a dot does."""
    through: dict[Vec, list[Direction]] = {}
    for equation in equations:
        if equation.about is not None and equation.axis is not None:
            through.setdefault(equation.about, []).append(equation.axis)
    rays, dots, points = [], [], dict(model.points)
    for about, axes in through.items():
        slanted = [axis for axis in axes if axis.slanted]
        if len(axes) - len(slanted) > 1:
            dots.append(about)
        points |= {name: place for name, place in posed.points.items() if place == about}
        for axis in slanted if about in dots else axes:
            ends = _ends_of_axis(about, axis, model.points.values(), numerics)
            if ends is None:
                ends = _ends_of_axis(about, axis, posed.points.values(), numerics)
                points |= {name: place for name, place in posed.points.items() if ends and place in ends}
            rays.append(Ray(*ends) if ends else Ray(about, about + axis.unit * _HAIR))
    return replace(model, points=points, rays=tuple(dict.fromkeys(rays)), moment_points=tuple(dots))


def _ends_of_axis(about: Vec, axis: Direction, places: Iterable[Vec], numerics: Numerics) -> tuple[Vec, Vec] | None:
    """The first and the last of the places on a line; None if it has only one."""
    heading, on_it = Vec(*axis.cosines), {0.0: about}
    for place in places:
        offset = in_floats(place - about, numerics)
        if length_of(offset.vector_product(heading)) < 1e-9 * length_of(offset):
            on_it[offset.dot(heading)] = place
    return (on_it[min(on_it)], on_it[max(on_it)]) if len(on_it) > 1 else None
