"""How far a solid reaches along an axis, for the mistake of measuring its centre from another face."""

from sympy import Expr

from tutor.exact.numerics import Numerics
from tutor.kinds.composite.solid.problem import Box, Particle, Prism, Revolution, Round, Solid


def extreme_places(solid: Solid, axis: int, numerics: Numerics) -> list[Expr]:
    """Coordinates among which are the solid's least and greatest; none where they are not plain to see."""
    places: list[Expr] = []
    for part in solid.parts:
        if part.hole:
            continue
        if isinstance(part, Particle):
            own = [part.at[axis]]
        elif isinstance(part, Round) and part.is_rod:
            own = [part.start[axis], part.start[axis] + part.axis[axis]]
        elif isinstance(part, Box | Round) and part.thin_along is not None:
            own = _of_thin(part, axis)
        elif isinstance(part, Box):
            own = [part.corner[axis], part.corner[axis] + part.size[axis]]
        elif isinstance(part, Prism):
            own = [vertex[axis] for vertex in part.vertices]
            own += [place + part.extrude[axis] for place in own]
        elif isinstance(part, Revolution):
            own = [part.start, part.end] if axis == 0 else []
        else:
            own = _of_round(part, axis, numerics)
        if not own:
            return []
        places += own
    return places


def _of_thin(part: Box | Round, axis: int) -> list[Expr]:
    middle, reach = part.middle[axis], part.size[axis] / 2 if isinstance(part, Box) else part.radius
    return [middle] if axis == part.thin_along else [middle - reach, middle + reach]


def _of_round(part: Round, axis: int, numerics: Numerics) -> list[Expr]:
    start, along = part.start[axis], part.axis[axis]
    if part.form == "sphere" or numerics.is_zero(along):
        return [start - part.radius, start + part.radius]
    if all(numerics.is_zero(part.axis[other]) for other in range(3) if other != axis):
        return [start, start + along]
    return []  # it is tilted
