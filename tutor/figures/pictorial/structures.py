"""The model of a structure in space, as it is posed."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations

from tutor.exact.aims import Between, Sides, aim_of, aimed, between
from tutor.exact.numerics import Numerics
from tutor.exact.units import FORCE, MASS
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.pictorial.model import Model, Piece, Push, Tie
from tutor.figures.pictorial.wheels import bracket_for, each_wheel_once
from tutor.figures.toolkit.geometry import convex_hull
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.space import in_floats, length_of, normalised, square_to
from tutor.notation.writer import Notation
from tutor.problem.loads import CoupleLoad, PointLoad, SpreadLoad
from tutor.problem.parts import Member, Support
from tutor.problem.structure import Structure

_FLAT_THINGS = ("plate", "door", "hatch", "lid", "trapdoor", "slab", "platform", "panel", "shelf", "table", "cover")
_SLENDER_THINGS = ("bar", "rod", "pipe", "boom", "shaft", "frame", "post", "pole", "mast", "arm", "bracket", "truss")
_PROPS = ("prop", "props", "leg", "legs", "strut", "struts")
_TONES = (Ink.BODY, Ink.SECOND_BODY, Ink.THIRD_BODY)


def model_of(structure: Structure, notation: Notation) -> Model:
    """Its members, supports and loads. A kind adds what else it has with `dataclasses.replace`."""
    points = {**structure.points, **landmarks_of(structure.vectors())}
    pieces = []
    for index, member in enumerate(structure.members):
        ink = Ink.BODY if structure.is_pin_jointed else _TONES[index % len(_TONES)]
        pieces.append(replace(_piece(member, structure, notation.numerics), ink=ink))
    ties, supports = [], []
    for support in structure.supports:
        if support.direction is not None and support.type in ("cable", "link"):
            at = points[support.point]
            direction = _from(at, support.direction, support.type)
            if support.type == "link" and _belongs_behind(support, structure, notation.numerics):
                direction = -direction
            ties.append(Tie(at, direction, support.type, tag=f"support:{support.point}"))
        else:
            supports.append(support)
    pushes = []
    for load in structure.loads:
        if isinstance(load, PointLoad) and load.offset != ORIGIN:
            pieces += bracket_for(load, structure, notation.numerics)
        if not isinstance(load, SpreadLoad):
            pushes.append(_push(load, structure, notation))
    spreads = tuple(load for load in structure.loads if isinstance(load, SpreadLoad))
    return Model(
        points, each_wheel_once(pieces), tuple(ties), tuple(supports), tuple(pushes), spreads, joints=_balls(structure)
    )


def _balls(structure: Structure) -> tuple[str, ...]:
    """The points at which members are joined to each other, or to a socket."""
    fewest = 1 if structure.is_pin_jointed else 2
    shared = [point for point, members in structure.members_at.items() if len(members) >= fewest]
    return (*shared, *(support.point for support in structure.supports if support.type == "pin"))


def landmarks_of(directions: Iterable[Vec]) -> dict[str, Vec]:
    """The points that directions are given by, which may be no part of the structure."""
    found: dict[str, Vec] = {}
    for aim in map(aim_of, directions):
        if isinstance(aim, Between):
            found |= {name: at for name, at in ((aim.start, aim.start_at), (aim.end, aim.end_at)) if name}
    return found


def _from(at: Vec, direction: Vec, form: str) -> Vec:
    """A tie ends at a named point only if it was posed from its own; or, for a prop, from that point to its own."""
    aim = aim_of(direction)
    if isinstance(aim, Between) and aim.end_at == at and form == "link":
        return between(aim.end, at, aim.start, aim.start_at)
    return aimed(direction, Sides(direction)) if isinstance(aim, Between) and aim.start_at != at else direction


def _belongs_behind(link: Support, structure: Structure, numerics: Numerics) -> bool:
    """Whether a link along an axis belongs on the other side of its point: it has more room there, or is a prop."""
    assert link.direction is not None
    way = normalised(in_floats(link.direction, numerics))
    if isinstance(aim_of(link.direction), Between) or max(map(abs, way)) < 1 - 1e-9:
        return False
    if structure.first_named(_PROPS) and abs(way.dot(in_floats(structure.up, numerics))) > 0.5:
        return bool(way.dot(in_floats(structure.up, numerics)) > 0)  # a prop stands underneath
    here = structure.points[link.point]
    reaches = [in_floats(place - here, numerics).dot(way) for place in structure.points.values()]
    return bool(max(reaches) > -min(reaches) + 1e-9)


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
    corners = _corners(places, numerics) if len(places) > 2 else ()
    if corners and (shape == "plate" or is_called_flat or _is_a_panel(places, corners, numerics)):
        return Piece(member.name, corners, "plate")
    return Piece(member.name, places)


def _is_a_panel(places: Sequence[Vec], corners: Sequence[Vec], numerics: Numerics) -> bool:
    """Whether it is four corners with a point at their centre, and no branch: a sign or a gate, whatever its name."""
    if len(corners) != 4 or len(set(places)) < len(places):
        return False
    first, second, third, fourth = (in_floats(corner, numerics) for corner in corners)
    near = 1e-9 * length_of(third - first)
    has_centre = any(length_of(in_floats(place, numerics) * 2 - first - third) < near for place in places)
    return has_centre and length_of(first + third - second - fourth) < near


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
