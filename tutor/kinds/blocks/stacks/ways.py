"""A motion of several blocks as the page tells it: which move, and which way."""

from tutor.equilibrium.limits.admissible import Motion
from tutor.equilibrium.limits.motions import Motions
from tutor.exact.numeric import Point
from tutor.kinds.blocks.stacks.problem import Stack
from tutor.kinds.blocks.stacks.reasons import BlocksMove, Moving

_MOST_RIVALS = 3
_DIGITS = 9


def described(stack: Stack, motion: Motion, motions: Motions, point: Point) -> BlocksMove:
    groups: dict[complex, list[str]] = {}
    for name, velocity in _velocities(stack, motion, motions, point).items():
        groups.setdefault(velocity, []).append(name)
    staying = tuple(groups.pop(0j, ()))
    moving = [Moving(tuple(names), way / abs(way), _slope(stack, names, motion, way)) for way, names in groups.items()]
    loose = tuple((giving.point, giving.action) for giving in motion if giving.action != "slip")
    return BlocksMove(tuple(moving), staying, loose)


def rivals_of(stack: Stack, motion: Motion, motions: Motions, point: Point, limit: float, side: int) -> list[Motion]:
    """The other motions that a student might well suppose at this end: those that go much the same way."""
    own = _velocities(stack, motion, motions, point)
    rivals = []
    for other in motions.neared(point, limit, side):
        velocities = _velocities(stack, other, motions, point)
        agreement = sum((own[name] * velocity.conjugate()).real for name, velocity in velocities.items())
        is_plausible = all(_may_come_loose(stack, giving.point) for giving in other if giving.action != "slip")
        if other != motion and agreement > 0 and is_plausible and not _opens_only(other, motion):
            rivals.append(other)
    return rivals[:_MOST_RIVALS]


def _may_come_loose(stack: Stack, point: str) -> bool:
    """A block may leave a wall, and a rope that nothing hangs from may go slack."""
    if contact := stack.contact(point):
        return bool(contact.direction.y == 0)
    return all(stack.contacts_of(block) for block in stack.rope(point).blocks)


def _opens_only(other: Motion, motion: Motion) -> bool:
    """Whether it is the same motion but for the side of a guide that is touched."""
    return {giving.point for giving in other} == {giving.point for giving in motion} and any(
        giving.action == "lift" for giving in motion
    )


def _velocities(stack: Stack, motion: Motion, motions: Motions, point: Point) -> dict[str, complex]:
    """Of each block, to scale."""
    speeds = [round(speed, _DIGITS) for speed in motions.velocities(motion, point)]
    return {name: complex(x, y) for name, x, y in zip(stack.blocks, speeds[::2], speeds[1::2], strict=True)}


def _slope(stack: Stack, names: list[str], motion: Motion, way: complex) -> str:
    """The fixed surface up or down which these blocks slide; empty if they move level or upright, or leave it."""
    lifted = {giving.point for giving in motion if giving.action == "lift"}
    fixed = [contact for contact in stack.contacts if stack.is_fixed(contact) and contact.key not in lifted]
    return next((contact.first for contact in fixed if contact.second in names and way.real and way.imag), "")
