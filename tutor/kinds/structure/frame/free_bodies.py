"""A frame's free bodies: the whole, a member, a pin that is a body of its own, or several of these together."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from tutor.equilibrium.usual_equations import plain_equations
from tutor.kinds.bodies import Bodies, Offer, RefusedError, whole_offer
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.bodies import FrameBodies, pin_of
from tutor.kinds.structure.naming import member_called, points_in
from tutor.notation.names import name_of
from tutor.notation.writer import Notation
from tutor.working.bodies import FreeBody
from tutor.working.solution import Answer, Solution
from tutor.working.stages import Route, stages_giving
from tutor.working.worksheet import Worksheet

if TYPE_CHECKING:
    from tutor.kinds.structure.frame.solving.inside.parts import Part


class BodiesOfFrame(Bodies):
    def __init__(self, frame: Frame, sheet: Worksheet) -> None:
        self._frame = frame
        self.exact = FrameBodies(frame, sheet)

    def parts(self) -> list[FreeBody]:
        return [self.exact.free_body([part]) for part in self.exact.parts]

    def named(self, word: str, subject: str) -> FreeBody | None:
        if word == "whole":
            return self.exact.whole()
        if word == "member":
            return self._members([member_called(name, self._frame) for name in re.split(r"[ ,;+]+", subject)])
        points = points_in(subject, self._frame)
        if word == "section":
            return self._section(points)
        if word == "joint" and len(points) == 1 and points[0] in self.exact.seat:
            return self.exact.joint(points[0])
        if word in ("left of", "right of") and len(points) == 1 and not self._frame.in_space:
            from tutor.kinds.structure.frame.solving.inside.offers import part_beside

            return part_beside(self.exact, points[0], word)
        return None

    @cached_property
    def _cut_parts(self) -> "Mapping[str, Part]":
        """The parts on each side of the cuts that are asked about, by their keys."""
        if not self._frame.inside_questions:
            return {}
        from tutor.kinds.structure.frame.solving.inside.offers import parts_on_offer

        return parts_on_offer(self.exact)

    def title(self, body: FreeBody, notation: Notation) -> str:
        for key, part in self._cut_parts.items():
            if (part.forces, part.couples) == (body.forces, body.couples):
                return notation.phrase(
                    "practice.part_of_member", part=part, way=part.face.way if key[-1] in "+-" else ""
                )
        return super().title(body, notation)

    def _members(self, members: list[str]) -> FreeBody | None:
        """Several are taken with the pins that join only them."""
        if len(members) == 1:
            return self.exact.member(members[0])
        parts = list(members)
        for point, seat in self.exact.seat.items():
            if all(member.name in members for member in self._frame.members_at[point]):
                parts.append(seat)
        return self.exact.free_body(parts)

    def _section(self, points: list[str]) -> FreeBody | None:
        """All that lies wholly within these points."""
        parts = [member.name for member in self._frame.members if set(member.points) <= set(points)]
        for point, seat in self.exact.seat.items():
            if point in points and seat not in self._frame.member:
                parts.append(seat)
        return self.exact.free_body(parts) if parts else None

    def other_routes(self, answer: Answer, solution: Solution, complete: Solution) -> Iterator[Route]:
        """The plain sums on each member and pin, whether or not the page draws it."""
        symbol = answer.symbol
        if symbol is None or symbol not in complete.values or self._frame.seeks_position or self._frame.has_friction:
            return
        for body in self.parts():
            sums = plain_equations(body, self.exact.sheet.numerics, with_moments=not body.is_particle)
            for stage in stages_giving(symbol, sums, body, complete):
                yield (stage,)

    def offers(self, notation: Notation) -> Sequence[Offer]:
        offers = [whole_offer(notation)]
        for member in self._frame.member:
            offers.append(Offer(f"member {member}", name_of(member), "member", (f"member:{member}",)))
        for part in self.exact.parts:
            if pin := pin_of(part):
                offers.append(Offer(f"joint {pin}", name_of(pin), "pin", (f"joint:{pin}",)))
        return offers + [Offer(key, self.title(part, notation), "part") for key, part in self._cut_parts.items()]

    def offered(self, key: str) -> FreeBody:
        word, _, name = key.partition(" ")
        if key == "whole":
            return self.exact.whole()
        if key in self._cut_parts:
            return self._cut_parts[key]
        if word == "member" and name in self._frame.two_force:
            raise RefusedError("two_force", member=name, force=self.exact.axial[name])
        parts = [self.exact.seat.get(name, "")] if word == "joint" else name.split(",")
        if word not in ("member", "joint", "parts") or not set(parts) <= set(self.exact.parts):
            raise RefusedError("no_such_choice")
        return self.exact.free_body(parts)

    def every_body(self) -> Iterable[FreeBody]:
        return [self.exact.whole(), *self.parts(), *self._cut_parts.values()]

    def pieces(self, notation: Notation) -> Sequence[Offer]:
        if len(self.exact.parts) <= 2:  # two together are the whole
            return ()
        offers = []
        for part in self.exact.parts:
            offers.append(Offer(part, notation.phrase("practice.piece", member=part, pin=pin_of(part)), "part"))
        return offers

    def pick(self, keys: Sequence[str], notation: Notation) -> Sequence[Offer]:
        return [Offer("parts " + ",".join(keys), "")]
