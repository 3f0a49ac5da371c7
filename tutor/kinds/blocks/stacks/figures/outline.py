"""The bare outline of one block of several, for a student to draw on."""

from tutor.figures.outline import Outline, Place
from tutor.figures.toolkit.geometry import mean
from tutor.figures.toolkit.scene import Polygon
from tutor.kinds.blocks.stacks.figures.posed import tone_of
from tutor.kinds.blocks.stacks.figures.solids import solid_of
from tutor.kinds.blocks.stacks.problem import Stack
from tutor.notation.writer import Notation
from tutor.working.bodies import Couple, Force, FreeBody


def outline(stack: Stack, body: FreeBody, notation: Notation) -> Outline | None:
    """None for several blocks together. A block is a particle, so any force may be drawn at its centre."""
    if body.name not in stack.blocks:
        return None
    solid = solid_of(stack, body.name, notation.numerics)
    centre = Place("centre", at=solid.centre)
    shape = Polygon(tuple(solid.corners), tone_of(stack, body.name))
    faces = {}
    for contact, outward in solid.faces.items():
        faces[contact] = Place("face", (_side(outward), contact), mean(solid.face(contact)))
    places = (centre, *faces.values())
    places_of: dict[Force | Couple, tuple[Place, ...]] = {}
    for force in body.forces:
        places_of[force] = (faces[force.point], centre) if force.point in faces else places
    return Outline((shape,), places, places_of)


def _side(outward: complex) -> str:
    if abs(outward.real) > abs(outward.imag):
        return "right" if outward.real > 0 else "left"
    return "upper" if outward.imag > 0 else "lower"
