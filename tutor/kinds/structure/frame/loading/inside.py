"""The names of `find` for what happens inside a plane frame's members: N(D), V(B-) on ABC, M_max on ABC, diagrams."""

import re
from collections.abc import Iterable
from dataclasses import replace

from tutor.errors import InputError
from tutor.kinds.structure.frame.problem import Frame
from tutor.loading.fields import items, meaning, quoted, suggestion
from tutor.loading.structure.layout import Layout, no_such_point
from tutor.loading.structure.names import named_member
from tutor.loading.structure.placing import place
from tutor.problem.base import Asked
from tutor.problem.loads import FluidLoad, Load
from tutor.problem.parts import Member
from tutor.reading.nodes import Text
from tutor.reading.normalise import DASHES

MOST_PIECES = 40  # between neighbouring points, along which N, V and M are worked

_SIDE = f"\\^?([+⁺⁻{DASHES}-])?"
_CALLED = re.compile(f"([NVM])\\s*\\(\\s*([A-Za-z0-9]+)\\s*{_SIDE}\\s*\\)")
_SUBSCRIPTED = re.compile(f"([NVM])_([A-Za-z0-9]+){_SIDE}")
_EXTREME = re.compile(r"([NVM])[_ ]?(max|min|abs)")
_ON = re.compile(r"(.+?)(?:\s+(?:on|in)\s+(.+))?")


def place_points_asked_about(layout: Layout) -> None:
    """Put on its member each point that the file names only to ask for N, V or M there."""
    for node in items(layout.context.document.get("find")):
        match = _CALLED.match(node.text) if isinstance(node, Text) else None
        if match and layout.at.get(match[2]) == []:
            place(layout, match[2], node)


def place_waterlines(layout: Layout, loads: Iterable[Load]) -> None:
    """For diagrams and extremes, give a member a point where a fluid's surface meets it: its load starts there."""
    names = [node.text for node in items(layout.context.document.get("find")) if isinstance(node, Text)]
    if not any(_EXTREME.match(name) or name.lower().startswith("diagram") for name in names):
        return
    for load in loads:
        if isinstance(load, FluidLoad) and not load.arc:
            _place_waterline(layout, load)


def _place_waterline(layout: Layout, load: FluidLoad) -> None:
    start, end, member = layout.points[load.start], layout.points[load.end], layout.members[load.member]
    first, last = (layout.numerics.settled_sign(load.surface - at.y) or 0 for at in (start, end))
    free_names = [name for name in "WQRZ" if name not in layout.points]
    if first * last >= 0 or not free_names:
        return
    at = (start + (end - start) * ((load.surface - start.y) / (end.y - start.y))).each(layout.numerics.exact)
    if not any(layout.coincide(at, layout.points[point]) for point in member.points):
        node = layout.point_nodes[load.start]
        assert isinstance(node, Text)
        layout.add_point(replace(node, text=free_names[0]), at)
        place(layout, free_names[0], node, member)


def inside_asked(frame: Frame, name: str, spelt: str) -> Asked | None:
    """What `name` asks, if that is inside a member. `spelt` is the name with any branched member named plainly."""
    parts = _ON.fullmatch(re.sub(r"[{}$\\]", "", spelt).strip())
    if parts is None or frame.in_space:
        return None
    what, on = parts.groups()
    if meaning(what, ("diagrams",)):
        return _along(frame, name, "diagrams", on)
    if (extreme := _EXTREME.fullmatch(what)) and extreme[1] not in map(str, frame.unknowns):
        return _along(frame, name, f"{extreme[1]}_{extreme[2]}", on)
    if match := _CALLED.fullmatch(what) or _as_subscripted(frame, what):
        return _at_point(frame, name, match, on)
    return None


def _as_subscripted(frame: Frame, what: str) -> re.Match[str] | None:
    """The parts of a name such as M_D, where it cannot be a symbol or the force of a support or of another member."""
    match = _SUBSCRIPTED.fullmatch(what)
    if match is None or what in frame.symbols or match[2] not in frame.points:
        return None
    is_held = len(frame.members_at[match[2]]) > 1 or any(support.point == match[2] for support in frame.supports)
    return match if match[3] or not is_held else None


def _member(frame: Frame, on: str) -> Member:
    member = named_member(frame, on)
    if member is None:
        raise InputError(f"There is no member {quoted(on)}.", suggestion(on, frame.member, "members"))
    return member


def _require_cuttable(frame: Frame, member: Member, name: str) -> None:
    if frame.has_friction:
        cause = f"{quoted(name)} is not worked for a frame with friction."
        raise InputError(cause, "Find the forces at the rough contacts first, and give them as loads.")
    if member.name in frame.shapes:
        cause = f"{member.name} is a {frame.shapes[member.name]}, and N, V and M belong to a slender member."
        raise InputError(cause, "Take it out of 'shapes', or ask for other quantities.")
    if len(member.pieces) >= len(set(member.points)):
        cause = f"{member.name} is a closed ring, so statics cannot give the forces inside it."
        raise InputError(cause, "Open the ring, or part it into members with pins between them.")


def _along(frame: Frame, name: str, quantity: str, on: str | None) -> Asked:
    """An extreme or the diagrams, of one member or of all."""
    named = _member(frame, on).name if on else ""
    members = frame.members_along(named) or frame.members
    for member in members:
        _require_cuttable(frame, member, name)
    if sum(len(member.pieces) for member in members) > MOST_PIECES:
        cause = f"N, V and M are worked along at most {MOST_PIECES} stretches between neighbouring points."
        raise InputError(cause, "Ask for their values at some points instead, as in M(D).")
    return Asked(name, quantity, member=named)


def _at_point(frame: Frame, name: str, match: re.Match[str], on: str | None) -> Asked:
    quantity, point, sign = match.groups()
    if point not in frame.points:
        if point == "x":
            raise InputError(
                f"A frame has no one {quantity}(x).", "Ask for 'diagrams', which gives it along each part."
            )
        raise no_such_point(point, frame.points)
    here = frame.members_at[point]
    member = _member(frame, on) if on else here[0]
    if member not in here:
        listed = ", ".join(each.name for each in here)
        raise InputError(f"{member.name} is not a member at {point}.", f"The members there are {listed}.")
    if len(here) > 1 and not on:
        raise InputError(f"More than one member meets at {point}.", f"Say which, as in '{name} on {member.name}'.")
    _require_cuttable(frame, member, name)
    side = ""
    if sign is not None:
        side = "+" if sign in "+⁺" else "-"
    asked = Asked(name, quantity, point=point, member=member.name, side=side)
    _require_one_piece(asked, member)
    return asked


def _require_one_piece(asked: Asked, member: Member) -> None:
    """The side that is asked for must be on the member, and must not be a choice of branches."""
    name, quantity, point, side = asked.name, asked.quantity, asked.point, asked.side
    before, after = (sum(1 for piece in member.pieces if piece[end] == point) for end in (1, 0))
    if (side == "-" and not before) or (side == "+" and not after):
        cause = f"{quoted(name)} is off the member {member.name}, which ends at {point}."
        raise InputError(cause, f"Ask for {quantity}({point}), the value just inside the end.")
    if after > 1 and side != "-":
        cause = f"{member.name} branches at {point}, so {quoted(name)} could be in either branch."
        raise InputError(cause, "Ask for 'diagrams', or for the value at a point along the branch.")
