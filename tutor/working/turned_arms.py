"""Moments whose arms are measured along a slanted line, where the data give the distances so."""

from collections.abc import Iterator, Sequence

from sympy import Expr, Function, S, pi

from tutor.exact import trig
from tutor.exact.directions import Direction, Ratio, angle_ratio
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.working.bodies import Force, FreeBody
from tutor.working.steps import Term


def by_its_opening(force: Force, reach: Vec, numerics: Numerics) -> Term | None:
    """F sin γ times the distance, for a force that was posed at γ to the line from the moment point."""
    if force.opening is None or not 0 < numerics.number(force.opening / pi) < 1:
        return None
    ratio, turning = angle_ratio("sin", force.opening), reach.cross(force.direction.unit)
    if not numerics.is_zero(turning**2 - reach.dot(reach) * ratio.value**2):
        return None
    return Term(force, numerics.likely_sign(turning), ratio, numerics.norm(reach), arm_along=reach, is_by_opening=True)


def tilt_of(body: FreeBody, about: Vec, numerics: Numerics) -> Direction | None:
    """The slope that a body stands on, if its forces are placed by distances along and across that; else None.

    Such axes are not worth it for forces along one line, or for one slanted force and one place off the axes.
    """
    slanted = [force for force in body.forces if force.direction.slanted]
    tilt = _slope_under(slanted, numerics) if numerics.has_posed_points else None
    if tilt is None:
        return None
    reaches = [force.at - about for force in body.forces]
    distances = [(numerics.exact(tilt.unit.dot(reach)), numerics.exact(tilt.unit.cross(reach))) for reach in reaches]
    are_plain = all(_is_plain(distance) for pair in distances for distance in pair)
    off_the_axes = {pair for pair in distances if 0 not in pair}
    return tilt if are_plain and off_the_axes and len(off_the_axes) + len(slanted) > 2 else None


def _slope_under(slanted: Sequence[Force], numerics: Numerics) -> Direction | None:
    """The line that each of these forces lies along or across, or was posed at an angle to."""
    square = [force.direction for force in slanted if force.opening in (None, pi / 2)]
    if not square or square[0].angle is None or square[0].slope:
        return None
    tilt = square[0].turned() if square[0].from_vertical else square[0]
    for force in slanted:
        product = force.direction.unit.dot(tilt.unit) * force.direction.unit.cross(tilt.unit)
        opening = force.opening or S.Zero
        if not numerics.is_zero(product**2 - (trig.sin(opening) * trig.cos(opening)) ** 2):
            return None
    return tilt


def _is_plain(length: Expr) -> bool:
    return bool(length.is_Rational) if length.is_number else not length.has(Function)


def tilted_terms(force: Force, reach: Vec, tilt: Direction, numerics: Numerics) -> Iterator[Term]:
    """The moments of a force's components across and along the slope."""
    along, across = tilt.unit, tilt.unit.turned()
    for axis, line in ((across, along), (along, across)):
        share, lever = force.direction.unit.dot(axis), numerics.exact(reach.dot(line))
        if lever != 0 and not numerics.is_zero(share):
            sign = numerics.likely_sign(share * lever * line.cross(axis))
            ratio = _share_along(force, tilt, share, numerics)
            yield Term(force, sign, ratio, numerics.magnitude(lever), arm_along=line)


def _share_along(force: Force, tilt: Direction, share: Expr, numerics: Numerics) -> Ratio | None:
    """The sine or the cosine of the angle by which the force is off the slope's axes; None if it lies along one."""
    if numerics.is_zero(share**2 - 1):
        return None
    angle = force.opening if force.direction.slanted else tilt.angle
    assert angle is not None
    angle = min(angle, pi - angle, key=numerics.number)
    return angle_ratio("cos" if numerics.is_zero(share**2 - trig.cos(angle) ** 2) else "sin", angle)
