"""The values that the unknown of a frame on rough supports can take at all."""

from collections.abc import Sequence

import sympy
from sympy import Expr, S, Symbol

from tutor.equilibrium.limits.rest_range import ACUTE, BEARINGS, FORCES, Domain
from tutor.equilibrium.roots import nearest_root
from tutor.exact.units import ANGLE, LENGTH
from tutor.kinds.structure.frame.problem import Frame
from tutor.problem.parts import Contact, Support


def domain_of(frame: Frame) -> Domain:
    """By where the unknown stands: in an angle, a coefficient, the place of a point or the size of a load."""
    unknown = frame.unknowns[0]
    moving = points_moved_by(frame, unknown)
    surfaces: list[Support | Contact] = [*frame.supports, *frame.contacts.values()]
    tilting = any(s.direction is not None and s.direction.x.has(unknown) for s in surfaces)
    if frame.dimensions.get(unknown) == ANGLE:
        return ACUTE if moving or tilting else BEARINGS
    if is_in_friction(frame, unknown):
        return Domain("coefficient", S.Zero)
    if not moving:
        return Domain("length", S.Zero) if frame.dimensions.get(unknown) == LENGTH else FORCES
    return _along_member(frame, moving) or Domain("length", S.Zero, _longest(frame, moving))


def points_moved_by(frame: Frame, unknown: Symbol) -> list[str]:
    return [point for point, place in frame.points.items() if place.x.has(unknown) or place.y.has(unknown)]


def is_in_friction(frame: Frame, unknown: Symbol) -> bool:
    """Whether the unknown stands in a coefficient of friction."""
    return any(mu.has(unknown) for mu in frame.friction_coefficients)


def _along_member(frame: Frame, moving: Sequence[str]) -> Domain | None:
    """The stretch between its member's ends, for one point that moves along a straight member; otherwise None."""
    unknown, numerics, point = frame.unknowns[0], frame.numerics(), moving[0]
    member = frame.members_at[point][0]
    if len(moving) > 1 or point in member.ends:
        return None
    place, (first, last) = frame.points[point], (frame.points[end] for end in member.ends)
    if not numerics.is_zero((place - first).cross(last - first)):
        return None
    roots = [nearest_root((place - end).dot(last - first), unknown, 0, numerics) for end in (first, last)]
    ends = sorted((root.value for root in roots if root), key=numerics.number)
    return Domain("position", *ends) if len(ends) == 2 else None


def _longest(frame: Frame, moving: Sequence[str]) -> Expr:
    """The greatest value of the unknown at which the moving points still exist.

    The foot of a ladder can be no further out than the ladder is long: a square root in a coordinate shows that.
    """
    unknown, numerics = frame.unknowns[0], frame.numerics()
    parts = (part for point in moving for part in (frame.points[point].x, frame.points[point].y))
    radicands = {p.base for part in parts for p in part.atoms(sympy.Pow) if not p.exp.is_Integer and p.has(unknown)}
    roots = (nearest_root(radicand, unknown, 1e6, numerics) for radicand in radicands)
    return min(
        (root.value for root in roots if root and numerics.number(root.value) > 0),
        key=numerics.number,
        default=S.Infinity,
    )
