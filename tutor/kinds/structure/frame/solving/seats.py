"""Which member keeps each pin when a frame is taken apart. That member is the pin's *seat*."""

from collections.abc import Container

from tutor.kinds.structure.frame.problem import Frame
from tutor.problem.loads import PointLoad


def has_pin(frame: Frame, point: str) -> bool:
    """Whether anything can act at the point. Nothing does at a mere bend in a two-force member."""
    for member in frame.members_at[point]:
        if member.name not in frame.two_force or point in frame.two_force[member.name]:
            return True
    return False


def seat_of(frame: Frame, point: str, supported: Container[str]) -> str | None:
    """The member that keeps the pin; None where the pin is a body of its own.

    If possible, a member whose pin force is asked for does not keep the pin, so that this force is on its diagram.
    """
    members = frame.pinned_at(point)
    asked_on = []
    for asked in frame.find:
        if asked.quantity.startswith("pin") and asked.point == point and asked.member in members:
            asked_on.append(asked.member)
    if len(members) == 1:
        (member,) = members
        return None if asked_on and _others_on_pin(frame, point, supported) > 1 else member
    if len(members) == 2:
        first, second = members
        one_can_keep_it = point not in supported and set(asked_on) != {first, second}
        if one_can_keep_it or frame.is_plain_hinge(point):
            return first if asked_on and asked_on[0] == second else second
    return None


def acts_on_pin(frame: Frame, load: PointLoad) -> bool:
    """Whether a load is taken by the pin at its point, and not by one member."""
    if load.member:
        return False
    return len(frame.members_at[load.at]) > 1 or not frame.pinned_at(load.at)


def _others_on_pin(frame: Frame, point: str, supported: Container[str]) -> int:
    """How many things act on a pin, besides one member. All its loads count as one, as do all its ropes."""
    count = len(frame.members_at[point]) - 1
    if point in supported:
        count += 1
    if any(isinstance(load, PointLoad) and load.at == point and acts_on_pin(frame, load) for load in frame.loads):
        count += 1
    if any(point in rope.points for rope in frame.ropes):
        count += 1
    return count
