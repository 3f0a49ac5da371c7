"""`kind: frame`."""

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from tutor.errors import InputError
from tutor.kinds.structure.frame.loading.contacts import read_contacts, refuse_slanted_on_discs, with_slopes_as_posed
from tutor.kinds.structure.frame.loading.fittings import read_slots
from tutor.kinds.structure.frame.loading.inside import inside_asked, place_points_asked_about, place_waterlines
from tutor.kinds.structure.frame.loading.members import branched_member, branched_name, read_shapes
from tutor.kinds.structure.frame.loading.rough import rough_asked, rough_usual
from tutor.kinds.structure.frame.problem import Frame, Slot
from tutor.loading.context import Context
from tutor.loading.fields import fault, meaning
from tutor.loading.materials import static_coefficient
from tutor.loading.structure.layout import Layout, joined, read_layout
from tutor.loading.structure.loads import read_loads
from tutor.loading.structure.names import not_findable, reaction_names, refuse_taken_names, structure_asked
from tutor.loading.structure.placing import gaps, keep_order, place_posed_points
from tutor.loading.structure.ropes import HANGING_KEYS, ROPE_KEYS, read_pulleys, read_ropes
from tutor.loading.structure.supports import read_supports, with_rollers_as_asked
from tutor.problem.base import Asked
from tutor.problem.loads import CoupleLoad, FluidLoad, Load, PointLoad, SpreadLoad
from tutor.problem.parts import Member, Support
from tutor.problem.structure import MemberShape
from tutor.reading.nodes import Node

KEYS = (
    "points",
    "members",
    "supports",
    "loads",
    "slots",
    "contacts",
    "pulleys",
    "ropes",
    "effort",
    "shapes",
    "specific_weight",
    "curves",
    "g",
    "up",
    "view",
)

_MOST_MEMBERS = 200


def read(context: Context) -> Frame:
    if context.in_space:
        context.document.refuse("slots", "effort", "curves", "contacts", "specific_weight", reason="a frame in space")
    layout = read_layout(context, branched_member)
    if len(layout.members) > _MOST_MEMBERS:
        cause = f"A frame may have up to {_MOST_MEMBERS} members."
        raise fault(context.document["members"], cause, "Use fewer or, if it is a truss, change 'kind' to truss.")
    _keep_straight_parts_in_order(layout)
    place_posed_points(layout)
    slots = read_slots(layout)
    supports = read_supports(layout, static_coefficient)
    shapes = read_shapes(layout)
    loads = tuple(_on_frame(layout, load, node, shapes) for load, node in read_loads(layout, takes_fluids=True))
    if "specific_weight" in context.document:
        from tutor.kinds.structure.frame.loading.own_weight import read_own_weights

        loads += tuple(read_own_weights(layout, shapes, loads))
    pulleys = read_pulleys(layout)
    ropes = read_ropes(layout, pulleys, (*ROPE_KEYS, *HANGING_KEYS))
    effort = context.document.get("effort")
    place_points_asked_about(layout)
    place_waterlines(layout, loads)
    frame = Frame(
        kind="frame",
        points=layout.on_structure(),
        members=tuple(layout.members.values()),
        supports=with_rollers_as_asked(context, supports),
        loads=loads,
        shapes=shapes,
        arcs=tuple(layout.arcs),
        slots=tuple(slots),
        contacts=read_contacts(layout, [*(each.point for each in supports), *(each.point for each in slots)]),
        pulleys=pulleys,
        ropes=ropes,
        effort=layout.point(effort) if effort else "",
        ordered=tuple(layout.ordered),
        symbols=context.values.symbols,  # the checks below ask which members are straight
        unknowns=context.values.unknowns,
    )
    _refuse_loose_slots(frame, slots)
    _refuse_two_surfaces(frame, supports)
    if frame.contacts:
        refuse_slanted_on_discs(frame, context.numerics(), context.document["contacts"])
    if effort:
        _check_effort(frame, effort)
    refuse_taken_names(context, frame, (point for point in frame.points if frame.is_plain_hinge(point)))
    return frame if context.in_space else with_slopes_as_posed(frame, context)


def asked(frame: Frame, name: str) -> Asked:
    if at_rough_support := rough_asked(frame, name):
        return at_rough_support
    if meaning(name, ("MA", "advantage", "mechanical advantage")) and not _is_structural(frame, name):
        if frame.effort_and_load is None:
            cause = "A mechanical advantage needs loads of just two sizes: one known force, and one in 'unknowns'."
            raise InputError(cause, "Ask for the forces instead.")
        return Asked(name, "advantage")
    spelt = re.sub(r"[\w-]+(\s*\+\s*[\w-]+)+", lambda match: branched_name(match[0], frame.points), name)
    if inside := inside_asked(frame, name, spelt):
        return inside
    found = structure_asked(frame, spelt)
    if found is None:
        raise _not_findable(frame, name)
    if found.quantity in ("least", "greatest") and not frame.has_friction:
        cause = f"'{name}' asks for the end of a range, and only friction gives a range."
        raise InputError(cause, f"Ask for {found.symbol}, or make a support rough.")
    member = frame.member.get(found.member)
    if member and found.quantity == "axial" and not _has_one_axial_force(frame, member):
        point = (frame.held_points(member) or member.points)[0]
        cause = f"{member.name} is not a two-force member, so no one axial force runs through it."
        raise InputError(cause, f"Ask for the force of a pin on it, as in '{point}_x on {member.name}'.")
    return replace(found, name=name)


def usual(frame: Frame) -> list[str]:
    if names := rough_usual(frame):
        return names
    if frame.own_weights and frame.base_of_dam and frame.unknowns:  # it is about to tip
        return list(map(str, frame.unknowns))
    pins = []
    for point in frame.points:
        members = frame.pinned_at(point)
        if len(members) > 1:
            shown = members[:1] if frame.is_plain_hinge(point) else members
            pins += [f"{point}_{axis} on {member}" for member in shown for axis in "xy"]
    slots = (f"{slot.point} on {slot.member}" for slot in frame.slots)
    pins += (f"N_{point}" for point in frame.contacts)
    return [*map(str, frame.unknowns), *reaction_names(frame.supports), *frame.two_force, *pins, *slots]


def _is_structural(frame: Frame, name: str) -> bool:
    """Whether `MA` is a member, or the moment at a fixed end A."""
    return len(name) < 4 and ("A" in frame.built_in or {"M", "A"} <= frame.points.keys() or "_" in name)


def _not_findable(frame: Frame, name: str) -> InputError:
    if name in frame.points:
        example = f"{name} on {frame.members_at[name][0].name}"
        return InputError(f"'{name}' is a point.", f"For the force of its pin, name the member too: '{example}'.")
    return not_findable(frame, name, [*usual(frame), "classification"])


def _has_one_axial_force(frame: Frame, member: Member) -> bool:
    """A two-force member, or a straight one held at its ends alone, with no load along it between them."""
    if frame.is_loaded_only_at_two_pins(member.name):
        return True
    numerics, (first, last) = frame.numerics(), member.ends
    if not set(frame.held_points(member)) <= {first, last} or not frame.is_straight(member):
        return False
    span = frame.points[last] - frame.points[first]
    return all(
        isinstance(load, CoupleLoad)
        or (isinstance(load, PointLoad) and load.at in member.ends)
        or numerics.is_zero(load.direction.dot(span))
        for load in frame.loads
        if load.member == member.name
    )


def _keep_straight_parts_in_order(layout: Layout) -> None:
    """Points listed along a straight stretch lie in that order, which settles the signs of symbolic arms."""
    for member in layout.members.values():
        for start, point, end in zip(member.points, member.points[1:], member.points[2:], strict=False):
            if start != end and (found := gaps(layout, start, point, end, listed=True)):
                keep_order(layout, found)


def _on_frame(layout: Layout, load: Load, node: Node, shapes: Mapping[str, MemberShape]) -> Load:
    if shapes.get(load.member) == "plate":  # any two of its points may be the ends of an edge
        if isinstance(load, FluidLoad) and not layout.numerics.is_zero(load.direction.x * load.direction.y):
            return replace(load, is_on_a_dam=True)
        return load
    if isinstance(load, SpreadLoad) and not load.arc and not _runs_straight(layout, load):
        cause = f"Member {load.member} is not straight between {load.start} and {load.end}."
        example = joined(layout.members[load.member].points[:2])
        raise fault(node, cause, f"Give each straight part a load of its own, as in 'on: {example}'.")
    return load


def _runs_straight(layout: Layout, load: SpreadLoad) -> bool:
    """Whether stretches of the member that lie on the line between the load's ends join the one to the other."""
    start, end = layout.points[load.start], layout.points[load.end]
    parts = [
        {a, b}
        for a, b in pairwise(layout.members[load.member].points)
        if all(layout.are_parallel(layout.points[point] - start, end - start) for point in (a, b))
    ]
    reached = {load.start}
    for _ in parts:
        reached = reached.union(*(part for part in parts if part & reached))
    return load.end in reached


def _check_effort(frame: Frame, node: Node) -> None:
    driven = [load.at for load in frame.loads if isinstance(load, PointLoad)]
    driven += [rope.points[-1] for rope in frame.ropes if not rope.is_tied]
    if frame.effort not in driven:
        raise fault(node, f"No force acts at {frame.effort}.", "Name the point at which the machine is driven.")


def _refuse_two_surfaces(frame: Frame, supports: Mapping[Support, Node]) -> None:
    for support, node in supports.items():
        surfaces = [each for each in frame.supports_at[support.point] if each.type not in ("cable", "link")]
        if frame.has_friction and len(surfaces) > 1:
            cause = f"Where there is friction, {support.point} can rest on only one surface."
            raise fault(node, cause, "Keep one, with any cables or links.")


def _refuse_loose_slots(frame: Frame, slots: Mapping[Slot, Node]) -> None:
    for slot, node in slots.items():
        if len(frame.members_at[slot.point]) == 1 and slot.point not in frame.supports_at:
            cause = f"Nothing holds the pin that slides at {slot.point}."
            raise fault(node, cause, f"List {slot.point} in another member too, or give it a support.")
