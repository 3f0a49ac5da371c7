"""The key `slots` of a frame."""

from itertools import pairwise

from tutor.exact.vectors import Vec
from tutor.kinds.structure.frame.problem import Slot
from tutor.loading.fields import entries, fault, fields
from tutor.loading.structure.layout import Layout
from tutor.loading.structure.placing import place
from tutor.problem.parts import Member
from tutor.reading.nodes import Entries, Node, Text


def read_slots(layout: Layout) -> dict[Slot, Node]:
    slots: dict[Slot, Node] = {}
    for key, node in entries(layout.context.document.get("slots"), "{C: AB}").items():
        point = layout.point(key)
        slot = fields(node if isinstance(node, Entries) else Entries({Text("in"): node}), ("in", "direction"), "slot")
        member = layout.member(slot["in"])
        if member.name not in layout.at[point]:
            member = place(layout, point, key, member)
        if "direction" in slot:
            along = layout.direction(slot["direction"], layout.points[point])
        else:
            along = _line_at(layout, member, point, key)
        slots[Slot(point, member.name, along)] = key
    return slots


def _line_at(layout: Layout, member: Member, point: str, node: Node) -> Vec:
    first, *others = (layout.points[b] - layout.points[a] for a, b in pairwise(member.points) if point in (a, b))
    if not all(layout.numerics.is_zero(first.cross(other)) for other in others):
        fix = f"Write it as {point}: {{in: {member.name}, direction: 30}}."
        raise fault(node, f"{member.name} bends at {point}, so the slot there needs a direction.", fix)
    return first
