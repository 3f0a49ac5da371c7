"""The bare outline of a block, for a student to draw on."""

from tutor.figures.outline import Outline, Place
from tutor.kinds.blocks.figures.block import BlockView
from tutor.kinds.blocks.problem import Block
from tutor.notation.writer import Notation
from tutor.working.bodies import Couple, Force, FreeBody

_ZOOM = 1.5
_APART = 6.0  # a load that acts nearer than this to the centre of gravity is drawn there


def outline(block: Block, body: FreeBody, notation: Notation) -> Outline | None:
    """None for the view onto the surface, which leaves the normal force out."""
    if body.kind == "surface":
        return None
    view = BlockView(block, notation, _ZOOM)
    view.outline()
    centre, base = Place("centre", at=view.page(view.gravity_centre)), Place("base")
    places = [centre, base]
    if block.width is None:  # with no size it is a particle, and a force may be drawn anywhere on it
        anywhere = {action: _nearest_first(action, centre, base) for action in body.actions}
        return Outline(view.sketch.shapes, tuple(places), anywhere, tilt=view.tilt)

    edges = {name: Place("point", (name,), view.page(side * view.half)) for name, side in (("A", -1), ("B", 1))}
    places += edges.values()
    places_of: dict[Force | Couple, tuple[Place, ...]] = {}
    for action in body.actions:
        at = view.page(1j * view.level(action.at.y))
        if action.role == "friction":  # the whole base is its line of action
            places_of[action] = (edges.get(action.point, base), base, *edges.values())
        elif action.role == "normal":
            places_of[action] = (edges.get(action.point, base),)
        elif action.role == "weight" or abs(at - centre.at) < _APART:
            places_of[action] = (centre,)
        else:
            place = next((each for each in places if each.at == at), Place("load", (str(len(places) - 3),), at))
            places_of[action] = (place,)
            if place not in places:
                places.append(place)
    return Outline(view.sketch.shapes, tuple(places), places_of, tilt=view.tilt)


def _nearest_first(action: Force | Couple, centre: Place, base: Place) -> tuple[Place, ...]:
    return (base, centre) if action.role in ("normal", "friction") else (centre, base)
