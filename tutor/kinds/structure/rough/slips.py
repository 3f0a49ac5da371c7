"""A frame's impending motion as the page tells it: what each support does, and which way a disc turns."""

from collections.abc import Sequence

from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.rough import reasons
from tutor.kinds.structure.rough.contacts import RoughBodies


def motions(bodies: RoughBodies) -> tuple[reasons.SupportGives, ...]:
    """What happens at each support that gives."""
    found = []
    for point, giving in bodies.giving.items():
        way = giving.sense * bodies.contacts[point].tangent.arrow if giving.sense else 0j
        found.append(reasons.SupportGives(point, giving.action, way))
    return tuple(found)


def turning_of(frame: Frame, gives: Sequence[reasons.SupportGives]) -> int:
    """The sense, 1 for counter-clockwise, in which the one disc is about to turn about its centre; or else 0."""
    slip_at_rim = all(each.action == "slip" and frame.disc_at(each.point) for each in gives)
    if not (slip_at_rim and _keeps_its_centre(frame)):
        return 0
    (disc,), senses = frame.disc_members, set()
    for each in gives:
        radius = frame.numerics().place(frame.points[each.point] - frame.points[disc.points[0]])
        is_of_other = each.point in frame.contacts and frame.contacts[each.point].on != disc.name
        way = -each.way if is_of_other else each.way
        senses.add(1 if (way / radius).imag > 0 else -1)
    return senses.pop() if len(senses) == 1 else 0


def _keeps_its_centre(frame: Frame) -> bool:
    """Whether its one disc is a brake's drum, lies in a corner, or hangs against a surface from a link."""
    if len(frame.disc_members) != 1:
        return False
    surfaces = list(filter(frame.is_under_a_disc, frame.supports))
    if frame.is_one_body:
        return len(surfaces) > 1
    is_on_a_link = len(frame.members) == 2 and frame.hinges == frame.disc_members[0].points[:1]
    return frame.is_brake or (is_on_a_link and bool(surfaces))
