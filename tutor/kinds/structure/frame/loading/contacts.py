"""The key `contacts`: the points at which two members only touch."""

import cmath
from collections.abc import Container
from dataclasses import replace

from sympy import Expr, cos, pi

from tutor.exact import trig
from tutor.exact.directions import Direction, direction_of
from tutor.exact.numerics import Numerics, TypedAngle
from tutor.exact.vectors import Vec
from tutor.kinds.structure.frame.problem import Frame
from tutor.loading.context import Context
from tutor.loading.fields import entries, fault, fields
from tutor.loading.materials import coefficient_or_zero
from tutor.loading.structure.layout import Layout
from tutor.problem.parts import Contact
from tutor.problem.structure import Structure
from tutor.reading.nodes import Node


def read_contacts(layout: Layout, taken: Container[str]) -> dict[str, Contact]:
    """`taken` are the points that have a support or a slot."""
    contacts = {}
    for key, node in entries(layout.context.document.get("contacts"), "{C: {on: OC, direction: up}}").items():
        point, found = layout.point(key), fields(node, ("on", "direction", "mu_s", "materials"), "contact")
        members, on = layout.at[point], layout.member(found["on"]).name
        if len(members) != 2 or on not in members:
            fix = f"List {point} in {on} and in the one member that touches it. For the ground, use 'supports'."
            raise fault(key, f"The contact at {point} must lie between {on} and one other member.", fix)
        if point in taken:
            fix = "Give the other thing a point of its own."
            raise fault(key, f"{point} is a contact, so it can have no support or slot.", fix)
        (by,) = (name for name in members if name != on)
        direction = layout.direction(found["direction"], layout.points[point])
        contacts[point] = Contact(point, on, by, direction, coefficient_or_zero(layout.context, found))
    return contacts


def refuse_slanted_on_discs(frame: Structure, numerics: Numerics, node: Node) -> None:
    """A contact on a disc's rim pushes it toward its centre. Typed in rounded numbers, it may be a little off."""
    for contact in frame.contacts.values():
        for name, sense in ((contact.on, 1), (contact.by, -1)):
            centre, rim = (frame.points[point] for point in frame.member[name].points[:2])
            inward = numerics.place(centre - frame.points[contact.point])
            is_on_rim = frame.shapes.get(name) == "disc" and abs(inward) > 0.95 * abs(numerics.place(rim - centre))
            if is_on_rim and abs(cmath.phase(sense * numerics.place(contact.direction) / inward)) > 0.1:
                cause = f"The contact at {contact.point} does not push the disc {name} toward its centre."
                raise fault(node, cause, f"'direction' is the way that {contact.by} pushes on {contact.on}.")


def with_slopes_as_posed(frame: Frame, context: Context) -> Frame:
    """With the normal of each gentle slope under a disc told from the vertical: a 20° slope has no 70° in it."""
    swaps: dict[Expr, Expr] = {}
    for support in frame.supports:
        if support.direction and frame.is_under_a_disc(support) and not frame.is_step(support):
            swaps |= _from_the_vertical(direction_of(support.direction, context.numerics()), context)
    if not swaps:
        return frame

    def swapped(vector: Vec) -> Vec:
        return Vec(vector.x.xreplace(swaps), vector.y.xreplace(swaps))

    supports = []
    for support in frame.supports:
        if support.direction and frame.is_under_a_disc(support):
            support = replace(support, direction=swapped(support.direction))
        supports.append(support)
    points = {name: swapped(place) if frame.disc_at(name) else place for name, place in frame.points.items()}
    return replace(frame, points=points, supports=tuple(supports))


def _from_the_vertical(normal: Direction, context: Context) -> dict[Expr, Expr]:
    """Note a steep normal's angle as if it was typed from the vertical. Returns its sine and cosine in that angle."""
    steep = normal.angle
    if steep is None or not steep.is_number or normal.from_vertical or steep <= pi / 4:
        return {}
    slope, rises = pi / 2 - steep, normal.arrow.real * normal.arrow.imag > 0
    context.typed_angles.update(TypedAngle(slope, True, with_a_length, rises) for with_a_length in (False, True))
    context.typed_angles.discard(TypedAngle(steep, False, True, rises))
    if not trig.cos(steep).has(cos):  # 60° is written in roots, which have no angle in them
        return {}
    return {trig.cos(steep): trig.sin(slope), trig.sin(steep): trig.cos(slope)}
