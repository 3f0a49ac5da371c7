"""Where each block stands, worked out from the contacts and the ropes."""

import math
from itertools import combinations

from tutor.exact.numerics import Numerics
from tutor.figures.toolkit.geometry import cross, dot, unit
from tutor.kinds.blocks.stacks.figures.solids import Solid, seen, solid_of
from tutor.kinds.blocks.stacks.fitting import arrow_of
from tutor.kinds.blocks.stacks.problem import BlockContact, BlockRope, Stack

Solids = dict[str, Solid]

PULLEY, DRUM = 13.0, 21.0  # radii
_TO_PULLEY, _BETWEEN, _PAST_THE_TIP = 50.0, 50.0, 16.0
_ROUNDS = 200
_LEAST_SHARED = 8.0  # of two faces that touch


def arranged(stack: Stack, numerics: Numerics) -> Solids | None:
    """Each block in its place. None where blocks of the usual sizes cannot make all the contacts."""
    solids = {name: solid_of(stack, name, numerics) for name in stack.blocks}
    placed: list[str] = []
    while len(placed) < len(solids):
        placed.append(_place_next(stack, solids, placed, numerics))
    for reshapes in (False, True):
        for _ in range(_ROUNDS):
            _close_gaps(stack, solids, reshapes=reshapes)
    return solids if _is_true(stack, solids) else None


def _place_next(stack: Stack, solids: Solids, placed: list[str], numerics: Numerics) -> str:
    """Set one more block against one that is placed, or else at the end of a rope, or else apart. Returns its name."""
    waiting = [name for name in solids if name not in placed]
    for name in waiting:
        for contact in stack.contacts_of(name):
            if (other := contact.other(name)) in placed:
                solids[name].centre += _meeting(solids, other, contact) - _meeting(solids, name, contact)
                return name
    for name in waiting:
        for rope in stack.ropes:
            if name in rope.blocks and set(rope.blocks) & set(placed):
                solids[name].centre = _at_end_of(rope, name, solids, numerics)
                return name
    name = waiting[0]
    if placed:
        solids[name].centre = max(corner.real for other in placed for corner in solids[other].corners) + 2 * _BETWEEN
    return name


def _meeting(solids: Solids, name: str, contact: BlockContact) -> complex:
    """The point of a block's face that meets the other's. The tip of a wedge stops just short of a corner."""
    solid, other = solids[name], solids[contact.other(name)]
    first, last = solid.face(contact.key)
    along = unit(last - first)
    sharing = [key for key, normal in solid.faces.items() if normal == solid.faces[contact.key]]
    share = (last - first) / len(sharing)
    start = first + share * sharing.index(contact.key)
    wedge = solids[contact.first] if abs(dot(solids[contact.first].tip, along)) > 0.5 else solids[contact.second]
    toward = dot(wedge.tip, along)
    if abs(toward) < 0.5:
        return start + share / 2
    end = start + share if toward > 0 else start
    if solid is wedge:
        return end
    # Two wedges that point opposite ways each leave a thick end free.
    inset = _PAST_THE_TIP * (2 if dot(solid.tip, other.tip) < 0 else 1)
    return end - along * math.copysign(inset, toward)


def pulls_of(rope: BlockRope, numerics: Numerics) -> dict[str, complex]:
    return {block: seen(arrow_of(way, numerics)) for block, way in rope.ends}


def _at_end_of(rope: BlockRope, name: str, solids: Solids, numerics: Numerics) -> complex:
    """The centre of the block at the far end of a rope: straight on, or past a pulley."""
    pulls = pulls_of(rope, numerics)
    back = pulls.pop(name)
    ((other, onward),) = pulls.items()
    start, reach = solids[other].exit(onward), abs(solids[name].exit(back) - solids[name].centre)
    if abs(onward + back) < 1e-6:
        return start + onward * (_BETWEEN + reach)
    radius, turn = DRUM if rope.drum else PULLEY, cross(onward, -back)
    if abs(turn) < 1e-6:  # the two lie side by side
        turn = -1 if onward.real + onward.imag > 0 else 1
        radius = (solids[other].breadth(onward * 1j * turn) + solids[name].breadth(onward * -1j * turn)) / 2 + 7
    inward = 1j * math.copysign(radius, turn)
    centre = start + onward * _TO_PULLEY + onward * inward
    return centre + back * inward - back * (_TO_PULLEY + reach)


def _close_gaps(stack: Stack, solids: Solids, *, reshapes: bool) -> None:
    """Bring faces that should lie in one line nearer to it: by moving their blocks, or else by moving the faces."""
    in_line = [((c.first, c.key), (c.second, c.key)) for c in stack.contacts if not stack.is_fixed(c)]
    for one, other in combinations(filter(stack.is_fixed, stack.contacts), 2):
        is_parallel = solids[one.second].faces[one.key] == solids[other.second].faces[other.key]
        if one.first == other.first and is_parallel:
            in_line.append(((one.second, one.key), (other.second, other.key)))
    for pair in in_line:
        faces = [(solids[name], solids[name].faces[key]) for name, key in pair]
        points = [solid.centre + normal * solid.sides[normal] for solid, normal in faces]
        for (solid, normal), point, target in zip(faces, points, reversed(points), strict=True):
            step = dot(target - point, normal) / 2
            if reshapes:
                solid.sides[normal] += step
            else:
                solid.centre += normal * step


def shared_stretch(solids: Solids, contact: BlockContact) -> tuple[complex, complex]:
    """The part of a contact's surface on which its bodies touch, from left to right."""
    faces = [solids[name].face(contact.key) for name in contact.bodies if name in solids]
    along = unit(faces[0][1] - faces[0][0])
    first = max((face[0] for face in faces), key=lambda point: dot(point, along))
    last = min((face[1] for face in faces), key=lambda point: dot(point, along))
    return first, last if dot(last - first, along) > 0 else first


def _is_true(stack: Stack, solids: Solids) -> bool:
    """Whether every contact is made, and no two blocks overlap."""
    if any(len(solid.corners) < 3 for solid in solids.values()):
        return False
    for contact in stack.contacts:
        first, last = shared_stretch(solids, contact)
        if abs(last - first) < _LEAST_SHARED:
            return False
    return all(_are_apart(one, other) or _are_apart(other, one) for one, other in combinations(solids.values(), 2))


def _are_apart(one: Solid, other: Solid) -> bool:
    """Whether all of the other lies outside some side of the one."""
    offsets = [corner - one.centre for corner in other.corners]
    return any(all(dot(offset, normal) > reach - 0.5 for offset in offsets) for normal, reach in one.sides.items())
