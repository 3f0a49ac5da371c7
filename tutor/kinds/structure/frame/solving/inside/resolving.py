"""A slanted load on a part with a slanted cut, where the angle between the two would have to be worked out."""

from dataclasses import replace

from tutor.exact.directions import ALONG_X, ALONG_Y, Direction
from tutor.exact.numerics import Numerics
from tutor.kinds.structure.frame.solving.inside.reasons import LoadResolved
from tutor.working.bodies import Couple, Force


def is_awkward(action: Force | Couple, along: Direction) -> bool:
    """Whether it is a load that lies neither along the cut nor across it, and one of the two is given by a slope."""
    if not (isinstance(action, Force) and action.role == "load" and action.direction.slanted and along.slanted):
        return False
    turn = action.direction.arrow / along.arrow
    return min(abs(turn.real), abs(turn.imag)) > 1e-9 and None in (action.direction.angle, along.angle)


def in_components(load: Force, numerics: Numerics) -> tuple[list[Force], LoadResolved]:
    """Its horizontal and vertical components, and their working."""
    forces = []
    for (sign, ratio), way in ((load.direction.component("x"), ALONG_X), (load.direction.component("y"), ALONG_Y)):
        assert ratio is not None
        forces.append(replace(load, size=numerics.exact(load.size * ratio.value), direction=way if sign > 0 else -way))
    return forces, LoadResolved(load, (forces[0].size, forces[1].size))
