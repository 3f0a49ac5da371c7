"""The names of `find` for an area."""

import re

from tutor.errors import InputError
from tutor.kinds.composite.area.problem import (
    ALL_QUANTITIES,
    OF_PRESSURE,
    SWEPT,
    TURNED,
    Area,
    OffsetLine,
    Tabulated,
    line_of,
)
from tutor.kinds.composite.loading import asked_among
from tutor.loading.fields import quoted
from tutor.loading.lengths import typed_length
from tutor.problem.base import Asked

_ABOUT_A_LINE = re.compile(r"I\s*_?[({]\s*([xy])\s*=\s*(.+?)\s*[)}]")
# What can still be found when a tabulated shape lacks a second moment.
_FROM_NEITHER = ("A", "x_bar", "y_bar", "I_xy", "I_xyc", "F_p", "x_p", *SWEPT)
_FROM_X_ALONE = (*_FROM_NEITHER, "I_x", "I_xc", "r_x", "r_xc", "y_p")
_FROM_Y_ALONE = (*_FROM_NEITHER, "I_y", "I_yc", "r_y", "r_yc")


def asked(area: Area, name: str) -> Asked:
    about_a_line = _ABOUT_A_LINE.fullmatch(name)
    found = _about(area, name, *about_a_line.groups()) if about_a_line else asked_among(ALL_QUANTITIES, name)
    if found.quantity in TURNED and area.turn is None:
        raise InputError(f"{name} needs the angle from the x axis to the u axis.", "Add it, as in 'turn: 30'.")
    if found.quantity in OF_PRESSURE and area.water is None:
        raise InputError(f"{name} needs a fluid.", "Add one, as in 'fluid: {weight: water, surface: 3}'.")
    if missing := _missing(area, found.quantity if found.position is None else f"I_{line_of(found).moment}"):
        raise InputError(f"{name} needs the {missing} of each given shape.", f"Add '{missing}' to the part without it.")
    return found


def _about(area: Area, name: str, axis: str, typed: str) -> Asked:
    place = typed_length(area, typed)
    if place is None:
        raise InputError(f"{quoted(typed)} is not a coordinate.", "Name the line as in I(y=3).")
    line = OffsetLine(axis, place)
    return Asked(name, f"I_{line.moment}") if place == 0 else Asked(name, line.quantity, position=place)


def usual(area: Area) -> list[str]:
    names = ["A", "x_bar", "y_bar", "I_xc", "I_yc"]
    if area.water:
        names = list(OF_PRESSURE)
    elif area.turn is not None:
        names = list(TURNED)
    return [name for name in names if not _missing(area, name)]


def _missing(area: Area, quantity: str) -> str:
    for part in area.parts:
        if isinstance(part, Tabulated) and part.about_x is None and quantity not in _FROM_Y_ALONE:
            return "I_x"
        if isinstance(part, Tabulated) and part.about_y is None and quantity not in _FROM_X_ALONE:
            return "I_y"
    return ""
