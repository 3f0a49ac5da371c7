"""The names of `find`, for particles."""

import re
from dataclasses import replace

from tutor.errors import InputError
from tutor.kinds.structure.particle.problem import Link, Particles
from tutor.loading.fields import meaning, quoted
from tutor.loading.structure.names import axis_angle, named_member, not_findable, structure_asked, unknown_asked
from tutor.problem.base import Asked

_NOT_OF_PARTICLES = ("zero-force", "pin", "pin_x", "pin_y", "pin_z")
_CALL = re.compile(r"([\w ]+?)\s*\((.+)\)")
_NORMAL = re.compile(r"\bN(_\w+)?(?=\)?$)")  # alone, or in the brackets of angle(N_A)
_OF_A_SPRING = ("stretch", "free_length", "length")


def usual(problem: Particles) -> list[str]:
    names = [symbol.name for symbol in problem.unknowns]
    for link in problem.links:
        names.append(f"N_{link.name}" if link.type == "contact" else link.name)
        if link.type == "spring" and link.stretch is None:
            names.append(f"stretch({link.name})")
    for support in problem.supports:
        is_plain_normal = support.type == "roller" and support.name == f"R_{support.point}"
        names.append(f"N_{support.point}" if is_plain_normal else support.name)
    return names or ["classification"]


def asked(problem: Particles, name: str) -> Asked:
    plain = re.sub(r"[{}$\\]", "", name).strip()
    if (call := _CALL.fullmatch(plain)) and (word := meaning(call[1], _OF_A_SPRING)):
        return _of_spring(problem, name, word, call[2].strip())
    if call and call[1] == "angle" and (direction := _direction_of_link(problem, name, call[2].strip())):
        return direction
    if angle := axis_angle(problem, plain):
        return _angle_in_space(problem, name, *angle)
    spelt = plain
    if plain not in problem.symbols:
        spelt = _NORMAL.sub(lambda match: _as_named(problem, match[0]), plain)
    found = _of_link(problem, plain) or structure_asked(problem, spelt)
    if found is None or found.quantity in _NOT_OF_PARTICLES:
        raise not_findable(problem, name, usual(problem))
    if found.quantity in ("least", "greatest"):
        cause = f"'{name}' asks for the end of a range, and only 'limits' give one here."
        raise InputError(cause, f"Ask for {found.symbol}, or add 'limits'.")
    if problem.in_space and found.quantity == "load":  # its size is worked here, with its angles
        return replace(found, name=name, quantity="size")
    return replace(found, name=name)


def _as_named(problem: Particles, name: str) -> str:
    """R_A for N_A, or for N where A has the only support, unless the file has given that name to something."""
    if problem.loads_named(name) or any(support.name == name for support in problem.supports):
        return name
    if name == "N" and len(problem.supports) == 1:
        return problem.supports[0].name
    return "R" + name[1:] if name[2:] in problem.supports_at else name


def _link_called(problem: Particles, name: str) -> Link | None:
    member = named_member(problem, name) or named_member(problem, re.sub(r"^[TN]_", "", name))
    return problem.link[member.name] if member else None


def _of_link(problem: Particles, name: str) -> Asked | None:
    link = _link_called(problem, name)
    if link is None or unknown_asked(problem, name):
        return None
    return Asked(name, "contact" if link.type == "contact" else "axial", member=link.name)


def _direction_of_link(problem: Particles, name: str, spelt: str) -> Asked | None:
    """`angle(AB)` in the plane: the way that a cable, a bar or a spring acts on the point that is named first."""
    link = _link_called(problem, spelt)
    if link is None or link.type == "contact" or problem.in_space:
        return None
    point = link.ends[0] if spelt.endswith(link.name) else link.ends[1]
    return Asked(name, "angle", of=Asked("", "axial", member=link.name, point=point))


def _of_spring(problem: Particles, name: str, quantity: str, spelt: str) -> Asked:
    link = _link_called(problem, spelt)
    if link is None or link.type != "spring":
        springs = ", ".join(each.name for each in problem.links if each.type == "spring")
        raise InputError(f"{quoted(spelt)} is not a spring.", f"The springs are {springs}." if springs else "")
    if quantity == "free_length" and link.free_length is not None:
        raise InputError(f"The free length of {link.name} is given.", "To find it, leave 'free_length' out.")
    if quantity != "stretch" and link.free_length is None and not problem.is_placed:
        cause = f"Nothing says how long the spring {link.name} is."
        raise InputError(cause, f"Add 'points' or its 'free_length', or ask for 'stretch({link.name})'.")
    return Asked(name, quantity, member=link.name)


def _angle_in_space(problem: Particles, name: str, quantity: str, spelt: str) -> Asked:
    force = replace(asked(problem, spelt), name="")
    is_one_load = force.quantity == "unknown" and len(problem.loads_of_size(force.symbol)) == 1
    if force.quantity not in ("reaction", "size") and not is_one_load:
        fix = f"Name a support's force or a load, as in '{quantity}(R_A)' or '{quantity}(F)'."
        raise InputError(f"{quoted(spelt)} is not a force whose direction can be asked.", fix)
    return Asked(name, quantity, of=force)
