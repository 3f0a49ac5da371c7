"""A cut through a beam or a frame's member: the internal forces on its face, and the sum that gives each."""

from collections.abc import Sequence

from sympy import Expr, S, Symbol

from tutor.exact.directions import ALONG_X, ALONG_Y, Direction
from tutor.exact.numerics import Numerics
from tutor.exact.units import FORCE, MOMENT
from tutor.exact.vectors import Vec
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.equations import ACROSS, ALONG, sum_forces, sum_moments, turned_axes
from tutor.working.steps import Equation

INTERNAL = ("N", "V", "M")
DIMENSIONS = {"N": FORCE, "V": FORCE, "M": MOMENT}


def cut_face(
    symbols: Sequence[Symbol], at: Vec, point: str, sense: int, along: Direction = ALONG_X
) -> tuple[Force, Force, Couple]:
    """N, V and M in their positive senses. `sense` is +1 on the part before the cut, as one walks `along`."""
    axial, shear, moment = symbols
    outward = along if sense > 0 else -along
    return (
        Force(axial, outward, at, "internal", point),
        Force(shear, -outward.turned(), at, "internal", point),
        Couple(moment, sense, at, "internal", point),
    )


def rise_past(action: Force | Couple, at: Vec, quantity: str, along: Direction = ALONG_X) -> Expr:
    """How much N, V or M rises, per unit of its size, on passing something that acts on the member at a place."""
    if isinstance(action, Couple):
        return -action.sense * S.One if quantity == "M" else S.Zero
    unit = action.direction.unit
    if quantity == "M":
        return unit.cross(action.at - at)
    return -unit.dot(along.unit) if quantity == "N" else along.unit.cross(unit)


def sum_at_cut(
    quantity: str, body: FreeBody, at: Vec, point: str, numerics: Numerics, along: Direction = ALONG_X
) -> Equation:
    """The sum that holds this internal force and neither of the other two."""
    if quantity == "M":
        return sum_moments(body, at, point, numerics)
    if along.slanted:
        lengthwise, crosswise = turned_axes(along)
        if quantity == "N":
            return sum_forces(body, lengthwise, numerics, ALONG)
        return sum_forces(body, crosswise, numerics, ACROSS)
    is_level = not along.arrow.imag
    return sum_forces(body, ALONG_X if is_level == (quantity == "N") else ALONG_Y, numerics)
