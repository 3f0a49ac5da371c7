"""The names of `find`, and the names that the working gives the forces on several blocks."""

import re

from tutor.errors import InputError
from tutor.kinds.blocks.stacks.problem import BlockContact, Stack
from tutor.loading.fields import meaning
from tutor.loading.structure.names import not_findable, unknown_asked
from tutor.notation.names import point_tex
from tutor.problem.base import Asked
from tutor.reading.normalise import DASHES, name_key

_AT_CONTACT = re.compile(rf"([NF])\s*\(([^(),{DASHES}-]+)[,{DASHES}-]([^()]+)\)")
_LONGEST_SUBSCRIPT = 7
_QUANTITIES = {"N": "normal", "F": "friction"}


def asked(stack: Stack, name: str) -> Asked:
    if meaning(name, ["state"]):
        if (unknown := stack.unknown) is not None:
            fix = f"Ask for {unknown}_min or {unknown}_max, or take {unknown} out of 'unknowns' and give it a value."
            raise InputError(f"The state of the blocks depends on {unknown}, which is unknown.", fix)
        return Asked(name, "state")
    found = _tension_asked(stack, name) or unknown_asked(stack, name) or _contact_asked(stack, name)
    if found is None or found.symbol not in (None, stack.unknown):
        raise not_findable(stack, name, dict.fromkeys([*usual(stack), *_forces(stack)]))
    return found


def usual(stack: Stack) -> list[str]:
    unknown = stack.unknown
    if unknown is None:
        return ["state"] if stack.friction_coefficients else _forces(stack)
    if not stack.friction_coefficients:
        return [unknown.name]
    if any(mu.has(unknown) for mu in stack.friction_coefficients):
        return [f"{unknown}_min"]
    return [f"{unknown}_min", f"{unknown}_max"]


def _forces(stack: Stack) -> list[str]:
    names = []
    for contact in stack.contacts:
        names += [f"{letter}({contact.key})" for letter in ("N" if contact.mu_s == 0 else "NF")]
    for rope in stack.ropes:
        names += [f"{rope.name} on {block}" for block in rope.blocks] if rope.drum else [rope.name]
    return names


def _tension_asked(stack: Stack, name: str) -> Asked | None:
    for rope in stack.ropes:
        for block in rope.blocks:
            if name_key(name) in (name_key(f"{rope.name} on {block}"), name_key(f"{rope.name}_{block}")):
                return Asked(name, "tension", rope.name, block)
        if name_key(name) == name_key(rope.name):
            if rope.drum:
                fix = "Ask for " + " or ".join(f"'{rope.name} on {block}'" for block in rope.blocks) + "."
                raise InputError(f"The tension {rope.name} differs from one side of the drum to the other.", fix)
            return Asked(name, "tension", rope.name, rope.blocks[0])
    return None


def _contact_asked(stack: Stack, name: str) -> Asked | None:
    """`N(A-B)`, either way round; or the name that the working has for it, such as `N_AB`."""
    match = _AT_CONTACT.fullmatch(name)
    pair = {side.replace("_", " ").strip() for side in match.groups()[1:]} if match else set()
    for contact in stack.contacts:
        for letter, quantity in _QUANTITIES.items():
            is_as_worked = name_key(name) == name_key(letter + subscript_of(stack, contact)[0])
            if is_as_worked or (name.startswith(letter) and pair == set(contact.bodies)):
                return Asked(name, quantity, contact.key)
    return None


def subscript_of(stack: Stack, contact: BlockContact) -> tuple[str, str]:
    """What tells a contact's forces from the others, as a name and as LaTeX: AB, floor, or lw for the left wall."""
    names = _telling_names(stack, contact)
    if len(names) == 1 and len(names[0]) <= _LONGEST_SUBSCRIPT:
        return plain_name(names[0]), name_tex(stack, names[0])
    short = {each: [_initials(stack, name) for name in _telling_names(stack, each)] for each in stack.contacts}
    if list(map("".join, short.values())).count("".join(short[contact])) == 1:
        return "".join(short[contact]), "".join(map(point_tex, short[contact]))
    return "_".join(map(plain_name, names)), ",".join(name_tex(stack, name) for name in names)


def _telling_names(stack: Stack, contact: BlockContact) -> list[str]:
    """Its two bodies in the file's order; or just one, where that is enough to know it by."""
    if not stack.is_fixed(contact):
        return [name for name in stack.blocks if name in contact.bodies]
    if stack.is_word(contact.first) and len(stack.contacts_of(contact.first)) == 1:
        return [contact.first]
    if stack.is_word(contact.first) and len(list(filter(stack.is_fixed, stack.contacts_of(contact.second)))) == 1:
        return [contact.second]
    return list(contact.bodies)


def _initials(stack: Stack, name: str) -> str:
    return "".join(word[0] for word in name.split()) if stack.is_word(name) or " " in name else name


def plain_name(name: str) -> str:
    """As part of a symbol's name."""
    return name.replace(" ", "_")


def name_tex(stack: Stack, name: str) -> str:
    return rf"\text{{{name}}}" if stack.is_word(name) or " " in name else point_tex(name)
