"""The bare outline of one block of several, for a student to draw on."""

from tutor.figures.outline import Outline, Place
from tutor.figures.toolkit.scene import Polygon
from tutor.kinds.blocks.stacks.figures.posed import tone_of
from tutor.kinds.blocks.stacks.figures.solids import solid_of
from tutor.kinds.blocks.stacks.problem import Stack
from tutor.notation.writer import Notation
from tutor.working.bodies import FreeBody


def outline(stack: Stack, body: FreeBody, notation: Notation) -> Outline | None:
    """Each block is a particle, so it has one place. None for several blocks together."""
    if body.name not in stack.blocks:
        return None
    solid = solid_of(stack, body.name, notation.numerics)
    centre = Place("centre", at=solid.centre)
    shape = Polygon(tuple(solid.corners), tone_of(stack, body.name))
    return Outline((shape,), (centre,), dict.fromkeys(body.actions, (centre,)))
