"""What the directions of the contacts show: which blocks are wedges, and whether they can be put together at all."""

from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import combinations

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.kinds.blocks.stacks.problem import BlockContact, Stack
from tutor.loading.fields import fault
from tutor.reading.nodes import Node

Face = tuple[str, bool]  # a body, and whether it is its top

_SLIGHT = 1e-6
_BLUNTEST = 0.7  # the cosine of a wedge's angle, a little over 45°
_DIRECTION = "The first of 'between' pushes the second along 'direction', so a floor pushes up."


def arrow_of(vector: Vec, numerics: Numerics) -> complex:
    place = numerics.place(vector)
    return place / abs(place)


def push_on(name: str, contact: BlockContact, numerics: Numerics) -> complex:
    """The way that a contact pushes on one of its two bodies."""
    return arrow_of(contact.direction, numerics) * (1 if name == contact.second else -1)


def tapering(normals: Iterable[complex]) -> tuple[complex, complex] | None:
    """Of the normals of a block's faces, two that make it a wedge."""
    for first, second in combinations(normals, 2):
        if _BLUNTEST < -(first / second).real < 1 - _SLIGHT:
            return first, second
    return None


def is_tapered(name: str, contacts: Iterable[BlockContact], numerics: Numerics) -> bool:
    return tapering(push_on(name, contact, numerics) for contact in contacts if name in contact.bodies) is not None


def guides_of(stack: Stack, numerics: Numerics) -> list[tuple[str, str]]:
    """The pairs of fixed surfaces that face each other across one block."""
    guides = []
    for one, other in combinations(filter(stack.is_fixed, stack.contacts), 2):
        across = arrow_of(one.direction, numerics) + arrow_of(other.direction, numerics)
        if one.second == other.second and abs(across) < _SLIGHT:
            guides.append((one.key, other.key))
    return guides


def refuse_misfits(
    stack: Stack, contacts: Mapping[BlockContact, Node], blocks: Mapping[str, Node], numerics: Numerics
) -> None:
    """Refuse contacts that cannot all be made, and a block that nothing holds. Each comes with its line of the file."""
    for earlier, later in combinations(contacts, 2):
        if set(earlier.bodies) == set(later.bodies):
            fix = "Keep one. Give each fixed surface a name of its own, such as left_wall and right_wall."
            raise fault(contacts[later], f"{later.first} and {later.second} have two contacts.", fix)
    for contact, node in contacts.items():
        if ring := _ring_of_levels(stack, arrow_of(contact.direction, numerics), numerics):
            cause = f"These contacts cannot be arranged: {ring} would have to lie on both sides of one surface."
            raise fault(node, cause, f"{_DIRECTION} A fixed surface at another level needs another name.")
    for name, node in blocks.items():
        if not _is_held(stack, name, numerics):
            fix = f"Give it a contact or a rope that can carry it. {_DIRECTION}"
            raise fault(node, f"Nothing holds the block {name}.", fix)


def _levels(stack: Stack, up: complex, numerics: Numerics) -> dict[Face, Face]:
    """For the top and the base of each body, along `up`: one face that stands for all those level with it."""
    level = {(name, top): (name, top) for contact in stack.contacts for name in contact.bodies for top in (False, True)}
    for contact in stack.contacts:
        turn = arrow_of(contact.direction, numerics) / up
        if abs(turn.imag) < _SLIGHT:
            lower, upper = contact.bodies if turn.real > 0 else reversed(contact.bodies)
            kept, merged = level[lower, True], level[upper, False]
            level = {face: kept if its == merged else its for face, its in level.items()}
    return level


def _ring_of_levels(stack: Stack, up: complex, numerics: Numerics) -> str:
    """A block whose top could not be above its base, along `up`; empty if there is none."""
    level = _levels(stack, up, numerics)
    order: TopologicalSorter[Face] = TopologicalSorter()
    touching = [name for name in stack.blocks if (name, True) in level]
    for name in touching:
        order.add(level[name, True], level[name, False])
    try:
        order.prepare()
    except CycleError as error:
        ring = error.args[1]
        return next(name for name in touching if level[name, True] in ring and level[name, False] in ring)
    return ""


def _is_held(stack: Stack, name: str, numerics: Numerics) -> bool:
    """Whether something touches it and, if it has weight, could push or pull it upward."""
    ways = [arrow_of(way, numerics) for rope in stack.ropes for block, way in rope.ends if block == name]
    for contact in stack.contacts_of(name):
        push, mu = push_on(name, contact, numerics), numerics.number(contact.mu_s)
        ways += [push * complex(1, mu), push * complex(1, -mu)]
    if not ways:
        return False
    ways += [arrow_of(load.direction, numerics) for load in stack.loads if load.on == name]
    return stack.blocks[name].weight == 0 or any(way.imag > _SLIGHT for way in ways)
