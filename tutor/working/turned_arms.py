"""Moments whose arms are measured along a slanted line, where the data give the distances so."""

from collections.abc import Iterator

from sympy import Expr, Function, pi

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
    return Term(force, numerics.likely_sign(turning), ratio, numerics.norm(reach), arm_along=reach)


def tilt_of(body: FreeBody, about: Vec, numerics: Numerics) -> Direction | None:
    """The slope that a body stands on, if its forces are placed by distances along and across that; else None.

    Such axes are not worth it for forces along one line, or for one slanted force and one place off the axes.
    """
    slanted = [force.direction for force in body.forces if force.direction.slanted]
    if not numerics.has_posed_points or not slanted or slanted[0].angle is None or slanted[0].slope:
        return None
    tilt = slanted[0].turned() if slanted[0].from_vertical else slanted[0]
    if not all(numerics.is_zero(each.unit.dot(tilt.unit) * each.unit.cross(tilt.unit)) for each in slanted):
        return None
    reaches = [force.at - about for force in body.forces]
    distances = [(numerics.exact(tilt.unit.dot(reach)), numerics.exact(tilt.unit.cross(reach))) for reach in reaches]
    are_plain = all(_is_plain(distance) for pair in distances for distance in pair)
    off_the_axes = {pair for pair in distances if 0 not in pair}
    return tilt if are_plain and off_the_axes and len(off_the_axes) + len(slanted) > 2 else None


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
    """A slanted force lies along one of the axes. For any other, the share is the slope's sine or its cosine."""
    if force.direction.slanted:
        return None
    assert tilt.angle is not None
    is_cosine = numerics.is_zero(share**2 - tilt.unit.x**2)
    return angle_ratio("cos" if is_cosine else "sin", tilt.angle)
