"""The fixed surfaces that blocks touch: a floor is a floor, and meets its wall in a corner."""

from collections.abc import Iterable
from dataclasses import dataclass

from tutor.figures.toolkit.geometry import cross, dot, unit
from tutor.kinds.blocks.stacks.figures.arrangement import Solids
from tutor.kinds.blocks.stacks.problem import BlockContact, Stack

_OVERHANG, _FOOT_OF_A_SLOPE, _TO_A_CORNER, _STEP = 20.0, 62.0, 90.0, 2.0


@dataclass(frozen=True)
class Surface:
    contacts: tuple[BlockContact, ...]
    start: complex
    end: complex
    behind: complex


def surfaces_of(stack: Stack, solids: Solids, rope_ends: Iterable[complex]) -> list[Surface]:
    """Each runs on past its blocks: to a corner, toward a pulley, or a little way; but never into another block."""
    groups: dict[tuple[str, complex], list[BlockContact]] = {}
    for contact in filter(stack.is_fixed, stack.contacts):
        groups.setdefault((contact.first, solids[contact.second].faces[contact.key]), []).append(contact)
    bare = []
    for (_, behind), contacts in groups.items():
        ends = [end for contact in contacts for end in solids[contact.second].face(contact.key)]
        along = unit(ends[1] - ends[0])
        ends.sort(key=lambda end: dot(end, along))
        bare.append(Surface(tuple(contacts), ends[0], ends[-1], behind))
    targets = list(rope_ends)
    surfaces = []
    for each in bare:
        along = unit(each.end - each.start)
        start, end = (
            _run_on(each, at, way, bare, solids, targets) for at, way in ((each.start, -along), (each.end, along))
        )
        surfaces.append(Surface(each.contacts, start, end, each.behind))
    return surfaces


def _run_on(
    surface: Surface, end: complex, way: complex, others: list[Surface], solids: Solids, rope_ends: list[complex]
) -> complex:
    is_foot = way.imag < -1e-6 and abs(way.real) > 1e-6
    reach = _FOOT_OF_A_SLOPE if is_foot else _OVERHANG
    for point in rope_ends:
        if abs(cross(way, point - end)) < 45:
            reach = max(reach, min(dot(point - end, way), _TO_A_CORNER))
    for other in others:
        if abs(facing := dot(way, other.behind)) > 0.1:
            distance = dot(other.start - end, other.behind) / facing
            corner = end + way * distance
            if -1 < distance < _TO_A_CORNER and min(abs(corner - other.start), abs(corner - other.end)) < _TO_A_CORNER:
                reach = distance if facing > 0 else min(reach, distance)
    own = {contact.second for contact in surface.contacts}
    covered = 0.0
    while covered < reach:
        ahead = end + way * (covered + 4 * _STEP) + surface.behind * _STEP
        if any(solid.depth(ahead) > 0 for name, solid in solids.items() if name not in own):
            break
        covered = min(covered + _STEP, reach)
    return end + way * covered
