"""The bare outline of any free body of a structure."""

from tutor.exact.vectors import ORIGIN
from tutor.figures.outline import Outline, Place
from tutor.figures.structure.drawing import WIDTH, Drawing
from tutor.figures.toolkit.geometry import View, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Bar, Circle, Line, Shape
from tutor.figures.toolkit.supports import pin
from tutor.notation.writer import Notation
from tutor.problem.loads import PointLoad
from tutor.problem.parts import Member
from tutor.problem.structure import Structure
from tutor.working.bodies import Couple, Force, FreeBody

_WIDTH, _HEIGHT = 185.0, 140.0  # with its arrows it then fits a phone at full size
_WIDTH_TO_A_POINT = 20.0
_STUB = 24.0  # of a member that has been cut
_RING = 3.0
_APART = 2.0  # a force nearer than this to its point is drawn at it


def outline(structure: Structure, body: FreeBody, notation: Notation) -> Outline:
    if body.is_particle:
        place = Place("point", (body.name,))
        shapes = (*_stubs(body, dict.fromkeys(body.points, 0j)), pin(0j, "", _RING))
        return Outline(shapes, (place,), dict.fromkeys(body.actions, (place,)))

    named = _named_places(structure, body, notation)
    members = [structure.member[name] for name in body.members]
    paths = [structure.traced(member.points, notation.numerics) for member in members]
    if body.kind == "part":
        paths = _paths_of_part(structure, body, named, notation)
    width = min(max(_WIDTH, _WIDTH_TO_A_POINT * len(named)), WIDTH)
    view = View.fitting([*named.values(), *(at for path in paths for at in path)], width, width * _HEIGHT / _WIDTH)

    drawing = Drawing(structure, notation, view)
    if body.kind == "part":
        drawing.sketch.add(*(Bar(tuple(map(view, path)), rounded=False) for path in paths))
    else:
        drawing.members(body.members)
        drawing.pins(point for point in named if point in structure.points)
    on_page = {name: view(at) for name, at in named.items()}
    places = [Place("point", (name,), at) for name, at in on_page.items()]
    places_of: dict[Force | Couple, tuple[Place, ...]] = {}
    for action in body.actions:
        place = _place_of(action, places, drawing)
        places_of[action] = (place,)
        if place not in places:
            places.append(place)
    shapes = (*_stubs(body, on_page), *_fittings(places, on_page), *drawing.sketch.shapes)
    return Outline(shapes, tuple(places), places_of, _straight_members(members, on_page))


def _named_places(structure: Structure, body: FreeBody, notation: Notation) -> dict[str, complex]:
    """Its points, and any cut between points, in the problem's coordinates."""
    held = [*body.points, *(point for name in body.members for point in structure.member[name].points)]
    places = {point: structure.points[point] for point in held if point in structure.points}
    for action in body.actions:
        if action.point and not (isinstance(action, Force) and action.spread):
            places.setdefault(action.point, structure.points.get(action.point, action.at))
    return {name: notation.numerics.place(at) for name, at in places.items()}


def _paths_of_part(
    structure: Structure, body: FreeBody, named: dict[str, complex], notation: Notation
) -> list[list[complex]]:
    """The stretches of members that lie between its points, and on from the nearest of those to a cut."""
    points = [name for name in named if name in structure.points]
    holding_all = [member for member in structure.members if set(points) <= set(member.points)]
    paths = []
    for member in holding_all[:1] or structure.members:
        paths += [structure.traced(piece, notation.numerics) for piece in member.pieces if set(piece) <= set(points)]
    for cut in named.keys() - set(points):
        others = [at for name, at in named.items() if name != cut]
        distances = [abs(at - named[cut]) for at in others]
        paths.append([others[distances.index(min(distances))], named[cut]])
    return paths


def _place_of(action: Force | Couple, places: list[Place], drawing: Drawing) -> Place:
    """One of the `places` so far, or a new one.

    All the resultants of one distributed load share a place, so a student need not split it as the record does.
    """
    at = drawing.place(action.at)
    if isinstance(action, Force) and action.spread:
        return Place("spread", (action.spread.start, action.spread.end), at)
    own = next((place for place in places if place.names == (action.point,)), None)
    if own is None:
        return min(places, key=lambda place: abs(place.at - at))
    if isinstance(action, Couple) or abs(at - own.at) < _APART or not _may_stand_off(action, drawing.structure):
        return own
    beside = [place for place in places if place.sort in ("rim", "bracket") and place.names[0] == action.point]
    new = Place("rim" if action.role == "rope" else "bracket", (action.point, str(len(beside) + 1)), at)
    return next((place for place in beside if place.at == at), new)


def _may_stand_off(force: Force, structure: Structure) -> bool:
    """Whether it acts on the rim of a pulley, or on a bracket, and not at its point itself."""
    if force.role != "load":
        return force.role == "rope"
    loads = [load for load in structure.loads if isinstance(load, PointLoad) and load.at == force.point]
    return any(load.offset != ORIGIN for load in loads)


def _fittings(places: list[Place], points: dict[str, complex]) -> list[Shape]:
    """The pulleys and the brackets that these places are on."""
    shapes: list[Shape] = []
    for place in places:
        if place.sort == "rim":
            centre = points[place.names[0]]
            shapes.append(Circle(centre, abs(place.at - centre), Ink.PULLEY))
        elif place.sort == "bracket":
            shapes.append(Line((points[place.names[0]], place.at), Ink.EDGE))
    return shapes


def _stubs(body: FreeBody, places: dict[str, complex]) -> list[Shape]:
    """A short dashed line where each cut member was."""
    stubs: list[Shape] = []
    for force in body.forces:
        if force.role == "axial" and force.member in body.cut and force.point in places:
            start = places[force.point]
            stubs.append(Line((start, start + _STUB * force.direction.arrow), Ink.GUIDE))
    return stubs


def _straight_members(members: list[Member], places: dict[str, complex]) -> dict[str, complex]:
    lines = {}
    for member in members:
        first, last = member.ends
        if first in places and last in places and places[first] != places[last]:
            lines[member.name] = unit(places[last] - places[first])
    return lines
