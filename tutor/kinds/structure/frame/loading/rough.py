"""The names of `find` that a frame with contacts or rough supports has, besides those of any frame."""

import re

from tutor.errors import InputError
from tutor.loading.fields import meaning
from tutor.loading.structure.names import reaction_names
from tutor.problem.base import Asked
from tutor.problem.structure import Structure

_CONTACT_FORCE = re.compile(r"([NF])_\{?(\w+)\}?")


def rough_asked(frame: Structure, name: str) -> Asked | None:
    """`state`; the normal force `N_A` of a rough or a smooth surface; or the size of the friction `F_A`."""
    if frame.has_friction and meaning(name, ["state"]):
        return Asked(name, "state")
    force = _CONTACT_FORCE.fullmatch(name)
    if not force or _names_another_support(frame, name):
        return None
    if not _has_force(frame, force[1], force[2], is_symbol=name in frame.symbols):
        return None
    if name in frame.symbols:
        raise InputError(f"{name} is both a symbol and a force at the contact {force[2]}.", "Rename the symbol.")
    return Asked(name, "normal" if force[1] == "N" else "friction", point=force[2])


def _names_another_support(frame: Structure, name: str) -> bool:
    """Whether the file gives this name to a support that is not rough."""
    return any(name == support.name for support in frame.supports if support.type != "rough")


def _has_force(frame: Structure, letter: str, point: str, *, is_symbol: bool) -> bool:
    """Whether N or F acts at the point. At a smooth surface, a symbol of the problem keeps its name."""
    supports = frame.supports_at.get(point, ())
    if point in frame.contacts or any(support.type == "rough" for support in supports):
        return True
    return letter == "N" and not is_symbol and any(map(frame.is_smooth_surface, supports))


def rough_usual(frame: Structure) -> list[str]:
    """Empty where no support is rough."""
    coefficients = frame.friction_coefficients
    if not coefficients:
        return []
    for unknown in frame.unknowns:
        if any(mu.has(unknown) for mu in coefficients):
            return [f"{unknown}_min"]
    if frame.unknowns:
        return [f"{frame.unknowns[0]}_min", f"{frame.unknowns[0]}_max"]
    return ["state", *(reaction_names(frame.supports) if len(coefficients) == 1 else ())]
