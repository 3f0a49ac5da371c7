"""`kind: truss`."""

from dataclasses import replace
from typing import Literal

from sympy import Expr

from tutor.errors import InputError
from tutor.exact.units import INTENSITY
from tutor.exact.vectors import ORIGIN
from tutor.kinds.structure.truss.loading.route import read_route
from tutor.kinds.structure.truss.problem import Truss
from tutor.loading.context import Context
from tutor.loading.fields import fault, keyword
from tutor.loading.structure.layout import Layout, read_layout
from tutor.loading.structure.loads import read_loads
from tutor.loading.structure.names import not_findable, reaction_names, refuse_taken_names, structure_asked
from tutor.loading.structure.placing import gaps, keep_order
from tutor.loading.structure.supports import read_supports, with_rollers_as_asked
from tutor.problem.base import Asked
from tutor.problem.loads import Load, PointLoad
from tutor.problem.parts import Support
from tutor.reading.nodes import Node

KEYS = ("points", "members", "supports", "loads", "member_weight", "method", "route", "g", "up", "view")

_METHODS: tuple[Literal["joints", "sections", "auto"], ...] = ("joints", "sections", "auto")
_AS_A_FRAME = "change 'kind' to frame"


def read(context: Context) -> Truss:
    layout = read_layout(context)
    _check_straight(layout)
    supports = read_supports(layout)
    loads = tuple(_on_truss(layout, load) for load, _ in read_loads(layout))
    _check_joints(layout)
    for support, node in supports.items():
        _check_support(layout, support, node)
    method = context.document.get("method")
    truss = Truss(
        kind="truss",
        route=read_route(layout),
        points=layout.on_structure(),
        members=tuple(layout.members.values()),
        supports=with_rollers_as_asked(context, supports),
        loads=loads,
        member_weight=_member_weight(context),
        method=keyword(method, _METHODS, "a method for trusses") if method else "auto",
        ordered=tuple(layout.ordered),
    )
    refuse_taken_names(context, truss)
    if context.in_space:
        _check_in_space(context, truss)
    if context.values.unknowns and (truss.route or truss.member_weight or any(load.member for load in loads)):
        cause = "A truss with 'unknowns' takes loads at its joints alone, and no route."
        raise fault(context.document["unknowns"], cause, f"Put the loads on the joints, or {_AS_A_FRAME}.")
    return truss


def asked(truss: Truss, name: str) -> Asked:
    found = structure_asked(truss, name)
    if found is None:
        raise not_findable(truss, name, [*usual(truss), "classification", "zero-force"])
    if found.quantity.startswith("pin"):
        raise InputError(f"'{name}' asks for a pin's force on a member.", f"Ask for {found.member}, or {_AS_A_FRAME}.")
    if found.quantity == "zero-force" and truss.unknowns:
        raise InputError("Zero-force members are not picked out while a load is unknown.", "Ask for 'members'.")
    if found.quantity in ("least", "greatest"):
        cause = f"'{name}' asks for the end of a range, and only friction gives a range."
        raise InputError(cause, f"Ask for {found.symbol}, or {_AS_A_FRAME}.")
    return found


def usual(truss: Truss) -> list[str]:
    return [*map(str, truss.unknowns), *reaction_names(truss.supports), *truss.member]


def _check_in_space(context: Context, truss: Truss) -> None:
    context.document.refuse("route", reason="a truss in space, which is solved by joints")
    if truss.method == "sections":
        raise fault(context.document["method"], "A truss in space is solved by joints.", "Leave the method out.")
    if any(load.member for load in truss.loads):
        cause = "A truss in space takes forces at its joints alone."
        raise fault(context.document["loads"], cause, f"Put the loads on the joints, or {_AS_A_FRAME}.")


def _member_weight(context: Context) -> Expr | None:
    node = context.document.get("member_weight")
    if node is None:
        return None
    weight = context.quantity(node, INTENSITY)
    if weight.is_negative:
        raise fault(node, "A weight cannot be negative.", "Give its size; it acts downward.")
    return weight if weight != 0 else None


def _check_straight(layout: Layout) -> None:
    """Refuse a bent member, and two members between the same joints."""
    by_ends: dict[frozenset[str], str] = {}
    for name, member in layout.members.items():
        node, points = layout.member_nodes[name], member.points
        for start, point, end in zip(points, points[1:], points[2:], strict=False):
            if (found := gaps(layout, start, point, end, listed=True)) is None:
                cause = f"Member {name} is bent at {point}, or its points are out of order; a truss member is straight."
                raise fault(node, cause, f"List its straight parts as members of their own, or {_AS_A_FRAME}.")
            keep_order(layout, found)
        if (earlier := by_ends.setdefault(frozenset(member.ends), name)) != name:
            raise fault(node, f"Members {earlier} and {name} join the same two joints.", "Keep one.")


def _check_joints(layout: Layout) -> None:
    """Refuse a joint between a member's ends, and two points in one place."""
    for name, member in layout.members.items():
        for point in member.points[1:-1]:
            if len(layout.at[point]) > 1:
                cause = f"Member {name} runs through the joint {point}; truss members are joined at their ends alone."
                raise fault(
                    layout.member_nodes[name], cause, f"Split it at {point} into two members, or {_AS_A_FRAME}."
                )
    by_spot: dict[complex, str] = {}
    for point, spot in layout.spots.items():
        if layout.at[point] and (other := by_spot.setdefault(spot, point)) != point:
            cause = f"Points {other} and {point} are in the same place."
            raise fault(layout.point_nodes[point], cause, "Move one, or use one name for both.")


def _check_support(layout: Layout, support: Support, node: Node) -> None:
    if support.holds_turning or support.type == "rough":
        cause = f"A truss cannot have the {support.type} support at {support.point}: its supports are pins, rollers, "
        raise fault(node, cause + "links and cables.", f"Use one of those, or {_AS_A_FRAME}.")
    member = layout.members[layout.at[support.point][0]]
    if support.point not in member.ends:
        cause = f"The support at {support.point} is between the ends of member {member.name}."
        raise fault(node, cause, f"Split the member there, or {_AS_A_FRAME}.")


def _on_truss(layout: Layout, load: Load) -> Load:
    """The load as a truss takes it: a force at a member's end acts on the joint."""
    if not isinstance(load, PointLoad) or not load.member or load.offset != ORIGIN:
        return load
    if load.at in layout.members[load.member].ends:
        return replace(load, member="")
    return load
