"""The parts of members that a student may take as free bodies: those on each side of a cut that is asked about."""

from tutor.kinds.structure.frame.solving.bodies import FrameBodies
from tutor.kinds.structure.frame.solving.inside.cuts import MemberCuts
from tutor.kinds.structure.frame.solving.inside.parts import Part
from tutor.working.cuts import INTERNAL


def parts_on_offer(bodies: FrameBodies) -> dict[str, Part]:
    """By their keys."""
    cuts = MemberCuts(bodies)
    parts: dict[str, Part] = {}
    for asked in bodies.frame.find:
        if asked.quantity not in INTERNAL:
            continue
        for cut in cuts.asked(asked):
            for sense, word in ((1, "before"), (-1, "after")):
                side = cut.side if any(cuts.jumps(quantity, cut) for quantity in INTERNAL) else ""
                part = cuts.part(cut, sense)
                if len(part.walk) > 1:
                    parts.setdefault(f"part {cut.member} {word} {cut.name}{side}", part)
    return parts


def part_beside(bodies: FrameBodies, point: str, word: str) -> Part | None:
    """The part that lies `left of` or `right of` a point of one member, without what acts at the point."""
    members, cuts = bodies.frame.members_at[point], MemberCuts(bodies)
    for cut in cuts.beside(members[0].name, point) if len(members) == 1 else ():
        if word.startswith(cut.way):
            return cuts.part(cut, 1 if cut.side == "-" else -1)
    return None
