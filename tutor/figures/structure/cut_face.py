"""The internal forces on the face of a cut: V lies along the face, M curls round it, and N leaves it."""

import cmath
import math
from dataclasses import dataclass

from tutor.figures.structure.actions import WorkSoFar, force_tag, size_label
from tutor.figures.structure.drawing import Drawing
from tutor.figures.toolkit.arrows import Shaft, draw_force
from tutor.figures.toolkit.geometry import arc_points, dot, unit
from tutor.figures.toolkit.scene import Arrow
from tutor.figures.toolkit.spots import Spot, around
from tutor.working.bodies import Couple, Force

STUB = 16.0  # of member between a point and a cut just beyond it
_ARC = 22.0
_PAST_SHEAR = 11.0  # from a face with no moment to its axial force
_LEVEL_ARROW, _SLANTED_ARROW = 22.0, 50.0


@dataclass(frozen=True)
class Face:
    at: complex
    outward: complex
    sense: int  # of a positive M on it
    is_hinge: bool = False


def draw_internal(drawing: Drawing, action: Force | Couple, face: Face, so_far: WorkSoFar) -> Shaft | None:
    """Draw one of them. The axial force gives its shaft, on which a slant can be marked."""
    sketch, notation = drawing.sketch, drawing.notation
    latex, ink, tag = size_label(action.size, notation), so_far.ink(action.size, notation), f"force:{action.size}"
    at, outward = face.at, face.outward
    below = outward * -1j * face.sense  # the side away from the head of M
    if isinstance(action, Couple):
        sweep = action.sense * math.radians(110)
        arc = arc_points(at, _ARC, cmath.phase(outward) % math.tau - sweep / 2, sweep, 0.2)
        sketch.add(Arrow(arc, ink, tag))
        aside = outward * (1 + 1j * action.sense)
        spots = [Spot(arc[-1] + outward * 5, unit(aside), 2), *around(arc[-1], aside, (6, 12))]
        sketch.label(latex, spots, ink, tag=tag)
        return None
    way = action.direction.arrow
    if abs(dot(way, outward)) < 0.5:
        centre = at + outward * 6
        sketch.add(Arrow((centre - way * 15, centre + way * 15), ink, force_tag(action, notation)))
        foot = centre + below * 16
        spots = [Spot(foot + below * 3 + outward * 5, below), *around(foot, below + outward, (6, 12))]
        sketch.label(latex, spots, ink, tag=tag)
        return None
    gap = _PAST_SHEAR if face.is_hinge else _ARC + 4
    length = _SLANTED_ARROW if action.direction.slanted else _LEVEL_ARROW
    return draw_force(sketch, at, way, latex, ink, side=outward, gap=gap, length=length, tag=tag)
