"""The symbol of an unknown, in a course's conventions."""

from collections.abc import Callable

from tutor.notation.names import member_tex, point_tex, subscripted, symbol_tex
from tutor.notation.style import Style
from tutor.problem.unknowns import Unknown


def unknown_tex(name: str, unknown: Unknown | None, style: Style, spelt: Callable[[str], str]) -> str:
    """`spelt` gives a member's name as the question has it."""
    if unknown and unknown.label:
        return unknown.label
    if unknown and unknown.role == "axial":
        member = member_tex(spelt(unknown.owner))
        return member if style.members == "AB" else f"F_{{{member}}}"
    if unknown and unknown.role == "reaction":
        point, axis = point_tex(unknown.owner), name.partition(f"{unknown.owner}_")[2]
        if axis not in ("x", "y"):
            return subscripted(name[0], point)
        if style.reactions == "HV":
            return subscripted("H" if axis == "x" else "V", point)
        return subscripted(point, axis)
    return symbol_tex(name)
