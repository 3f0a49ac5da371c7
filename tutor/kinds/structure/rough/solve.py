"""Ladders and other frames on rough supports."""

from collections import Counter
from dataclasses import replace

from sympy import Symbol

from tutor.equilibrium.limits.rest_range import SIDES
from tutor.errors import InputError
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.rough import rest_range, state
from tutor.kinds.structure.rough.contacts import AdmissibleFrame, CaseSheet, RoughBodies
from tutor.kinds.structure.rough.domain import is_in_friction, points_moved_by
from tutor.working.solution import Solution
from tutor.working.worksheet import Worksheet

_MOST_ROUGH, _MOST_MEMBERS = 4, 12


def solve(frame: Frame) -> Solution:
    """Whether the frame holds; or, if it has an unknown, the range of that in which it does."""
    count = Counter(support.type for support in frame.supports)
    smooth = len([contact for contact in frame.contacts.values() if contact.mu_s == 0])
    rough = count["rough"] + count["cable"] + len(frame.contacts) - smooth
    if max(rough, count["roller"] + smooth) > _MOST_ROUGH or len(frame.members) > _MOST_MEMBERS:
        most = f"{_MOST_MEMBERS} members, {_MOST_ROUGH} rough contacts and cables, and {_MOST_ROUGH} smooth ones"
        raise InputError(f"Friction is worked for up to {most}.", "Use fewer.", frame.file)
    if not frame.unknowns:
        return state.solve(frame)
    frame = _with_range_first(frame)
    sheet, unknown = Worksheet(frame), frame.unknowns[0]
    admissible = AdmissibleFrame(RoughBodies(CaseSheet(sheet, unknown)))
    if unknown not in admissible.symbols:
        cause = f"Whether anything slips does not depend on {unknown}."
        raise InputError(cause, "Use it in a load, a point or 'mu_s'.", frame.file)
    if not admissible.equilibrium(sheet.numerics.generic).consistent:
        return state.solve(frame)  # equilibrium alone settles the unknown, if anything does
    if any(asked.quantity == "state" for asked in frame.find):
        fix = f"Ask for {unknown}_min or {unknown}_max, or take {unknown} out of 'unknowns' and give it a value."
        raise InputError(f"The state depends on {unknown}, which is unknown.", fix, frame.file)
    return rest_range.solve(frame, admissible)


def _with_range_first(frame: Frame) -> Frame:
    """The frame with the unknown that has a range listed first. Any other must be a load, which equilibrium gives."""
    first = _unknown_with_range(frame)
    others = tuple(unknown for unknown in frame.unknowns if unknown != first)
    for other in others:
        if points_moved_by(frame, other) or is_in_friction(frame, other):
            cause = f"Beside the range of {first}, only the size of a load can be unknown, and {other} is not one."
            raise InputError(cause, f"Take {other} out of 'unknowns'.", frame.file)
    return replace(frame, unknowns=(first, *others))


def _unknown_with_range(frame: Frame) -> Symbol:
    """The one whose limits are asked for; else one in a coefficient of friction; else the first."""
    ranged = list(dict.fromkeys(asked.symbol for asked in frame.find if asked.quantity in SIDES))
    if len(ranged) > 1:
        cause = "Friction gives the range of one unknown at a time."
        raise InputError(cause, f"Ask for the limits of {ranged[0]} alone.", frame.file)
    if ranged:
        return ranged[0]
    for unknown in frame.unknowns:
        if is_in_friction(frame, unknown):
            return unknown
    return frame.unknowns[0]
