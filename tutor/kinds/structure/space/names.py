"""What `find` may name on a frame or a truss in space.

Beside those of any structure, `Asked` can name F_x…, M_x…, N, V, T and M at a cut, with its point, member and side.
"""

import re
from dataclasses import replace

from tutor.errors import InputError
from tutor.kinds.structure.frame.loading.members import branched_name
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.space.cuts import AT_A_CUT, checked_side
from tutor.kinds.structure.truss import loading as truss_loading
from tutor.kinds.structure.truss.problem import Truss
from tutor.loading.fields import quoted
from tutor.loading.structure.in_space import names_by_ends
from tutor.loading.structure.layout import no_such_point
from tutor.loading.structure.names import named_member, not_findable, reaction_names, structure_asked
from tutor.problem.base import Asked
from tutor.problem.parts import Support
from tutor.problem.structure import Structure
from tutor.reading.normalise import DASHES

_AT_A_CUT = re.compile(rf"([FMNVT])_?([xyz])?\s*\(\s*(\w+)\s*([+{DASHES}-]?)\s*\)(?:\s+on\s+(.+))?")


def asked(structure: Structure, name: str) -> Asked:
    for support in structure.supports:
        own_name = support.name or f"R_{support.point}"
        if name != own_name and name in names_by_ends(support) and _is_free(name, support, structure):
            return replace(asked(structure, own_name), name=name)
    if isinstance(structure, Truss):
        return truss_loading.asked(structure, name)
    assert isinstance(structure, Frame)
    spelt = re.sub(r"\w[\w-]*(\s*\+\s*\w[\w-]*)+", lambda match: branched_name(match[0], structure.points), name)
    found = _at_a_cut(structure, spelt) or structure_asked(structure, spelt)
    if found is None or found.quantity in ("least", "greatest"):
        raise not_findable(structure, name, [*usual(structure), "classification"])
    if found.quantity == "axial" and found.member not in structure.two_force:
        point = structure.member[found.member].points[0]
        cause = f"{found.member} is not a two-force member, so no one axial force runs through it."
        raise InputError(cause, f"Ask for its axial force at a point, as in 'N({point}) on {found.member}'.")
    return replace(found, name=name)


def _is_free(name: str, support: Support, structure: Structure) -> bool:
    """Whether a tie's name by its ends can mean no member, symbol or other support."""
    taken = {*structure.symbols, *(other.name for other in structure.supports)}
    return support.anchor not in structure.points and name not in taken


def usual(structure: Structure) -> list[str]:
    names = [*map(str, structure.unknowns), *reaction_names(structure.supports, in_space=True)]
    if not isinstance(structure, Frame):
        return [*names, *structure.member]
    names += structure.two_force
    for point in structure.points:
        members = structure.pinned_at(point)
        if len(members) > 1:
            shown = members[:1] if structure.is_plain_hinge(point) else members
            names += [f"{point}_{axis} on {member}" for member in shown for axis in "xyz"]
    return names


def _at_a_cut(frame: Frame, name: str) -> Asked | None:
    match = _AT_A_CUT.fullmatch(re.sub(r"[{}$\\]", "", name).strip())
    if not match:
        return None
    letter, axis, point, side, on = match.groups()
    quantity = f"{letter}_{axis}" if axis else letter
    if quantity not in AT_A_CUT:
        fix = f"Ask for F_x({point}), M_z({point}) and so on, or for N({point}), V({point}), T({point}) or M({point})."
        raise InputError(f"{quoted(name)} is not an internal force in space.", fix)
    if point not in frame.points:
        raise no_such_point(point, frame.points)
    here = frame.members_at[point]
    member = named_member(frame, on) if on else here[0]
    if member not in here or (not on and len(here) > 1):
        cause = f"{quoted(on)} is not a member at {point}." if on else f"More than one member meets at {point}."
        raise InputError(cause, f"Say which, as in '{quantity}({point}) on {here[0].name}'.")
    assert member is not None
    if member.name in frame.shapes:
        cause = f"{member.name} is a {frame.shapes[member.name]}, and internal forces are found only in a bar."
        raise InputError(cause, "Ask for its reactions instead.")
    side = "-" if side and side != "+" else side
    return Asked(name, quantity, point, member.name, side=checked_side(frame, member, point, side, quantity))
