"""A motion of several blocks as the page tells it: which move, and which way."""

from collections.abc import Sequence

from tutor.equilibrium.limits.admissible import HoldForces, Motion
from tutor.equilibrium.limits.motions import Motions
from tutor.exact.numeric import Point
from tutor.figures.toolkit.geometry import dot, unit
from tutor.kinds.blocks.stacks.problem import Stack
from tutor.kinds.blocks.stacks.reasons import BlocksMove, Moving

_MOST_RIVALS = 3
_DIGITS = 7


def described(stack: Stack, motion: Motion, motions: Motions, point: Point, tied: Sequence[Motion] = ()) -> BlocksMove:
    """With those that are `tied` with it. The block that the unknown acts on comes first."""
    velocities = _velocities(stack, motion, motions, point)
    for other in tied:
        for name, velocity in _velocities(stack, other, motions, point).items():
            velocities[name] += velocity
    groups: dict[complex, list[str]] = {}
    for name, velocity in velocities.items():
        groups.setdefault(velocity, []).append(name)
    staying = tuple(groups.pop(0j, ()))
    moving = [Moving(tuple(names), way / abs(way), _slope(stack, names, way, point)) for way, names in groups.items()]
    driven = {load.on for load in stack.loads if load.size.has(*stack.unknowns)}
    moving.sort(key=lambda group: driven.isdisjoint(group.blocks))
    loose = tuple((giving.point, giving.action) for giving in motion if giving.action != "slip")
    return BlocksMove(tuple(moving), staying, loose)


def rivals_of(stack: Stack, motion: Motion, motions: Motions, point: Point, limit: float, side: int) -> list[Motion]:
    """The other motions that a student might well suppose at this end: those that go much the same way."""
    own = _velocities(stack, motion, motions, point)
    rivals, seen = [], [own]
    for other in motions.neared(point, limit, side):
        velocities = _velocities(stack, other, motions, point)
        agreement = sum(dot(own[name], velocity) for name, velocity in velocities.items())
        is_plausible = all(_may_come_loose(stack, giving.point) for giving in other if giving.action != "slip")
        if velocities not in seen and agreement > 0 and is_plausible:
            rivals.append(other)
            seen.append(velocities)
    return rivals[:_MOST_RIVALS]


def tied_with(stack: Stack, motion: Motion, rivals: Sequence[Motion], motions: Motions, at: HoldForces) -> list[Motion]:
    """The rival that starts at the very same value, as on the other side of a symmetrical wedge; if there is one."""
    if set(stack.symbols.values()) - set(stack.unknowns):
        return []  # the tie may be only that of the sample values
    for rival in rivals:
        both = {*motion, *rival}
        only_slips = all(giving.action == "slip" for giving in both)
        if only_slips and len({giving.point for giving in both}) == len(both) and motions.impends(rival, at):
            return [rival]
    return []


def _may_come_loose(stack: Stack, point: str) -> bool:
    """A block may leave a wall, and a rope that nothing hangs from may go slack."""
    if contact := stack.contact(point):
        return bool(contact.direction.y == 0)
    return all(stack.contacts_of(block) for block in stack.rope(point).blocks)


def _velocities(stack: Stack, motion: Motion, motions: Motions, point: Point) -> dict[str, complex]:
    """Of each block, as a share of the greatest."""
    speeds = motions.velocities(motion, point)
    velocities = {name: complex(x, y) for name, x, y in zip(stack.blocks, speeds[::2], speeds[1::2], strict=True)}
    for name in (name for name in stack.blocks if not stack.contacts_of(name)):
        pulls = [way for rope in stack.ropes for block, way in rope.ends if block == name]
        if len(pulls) == 1:  # it is taken to follow its rope, and not to swing
            along = unit(complex(point(pulls[0].x), point(pulls[0].y)))
            velocities[name] = along * dot(along, velocities[name])
    greatest = max(map(abs, velocities.values())) or 1
    shares = {name: velocity / greatest for name, velocity in velocities.items()}
    return {name: complex(round(each.real, _DIGITS), round(each.imag, _DIGITS)) for name, each in shares.items()}


def _slope(stack: Stack, names: list[str], way: complex, point: Point) -> str:
    """A slanted fixed surface that these blocks move along, their own if there is one; or else empty."""
    fixed = sorted(filter(stack.is_fixed, stack.contacts), key=lambda contact: contact.second not in names)
    for contact in fixed if way.real and way.imag else ():
        normal = complex(point(contact.direction.x), point(contact.direction.y))
        if abs(dot(normal, way)) < 1e-5 * abs(normal):
            return contact.first
    return ""
