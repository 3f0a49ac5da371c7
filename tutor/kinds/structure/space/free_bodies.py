"""The free bodies of a frame or a truss in space, for the solver, the checker and the coach."""

from collections.abc import Collection, Iterable, Sequence
from functools import cached_property

from sympy import Symbol

from tutor.kinds.bodies import Bodies, Offer, RefusedError
from tutor.kinds.structure.frame.free_bodies import BodiesOfFrame
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.bodies import FrameBodies
from tutor.kinds.structure.frame.solving.reasons import RopePushes
from tutor.kinds.structure.space.cuts import cuts_of
from tutor.kinds.structure.space.inspection import inspect_joint, rule_for
from tutor.kinds.structure.space.model import Model
from tutor.kinds.structure.truss.free_bodies import BodiesOfTruss
from tutor.kinds.structure.truss.problem import Truss
from tutor.kinds.structure.truss.solving.bodies import TrussBodies
from tutor.notation.writer import Notation
from tutor.problem.structure import Structure
from tutor.working.bodies import FreeBody
from tutor.working.steps import Reason
from tutor.working.worksheet import Worksheet


class BodiesInSpace(Bodies):
    """The bodies that the same structure has in the plane, and the parts that cuts set free."""

    def __init__(self, structure: Structure, sheet: Worksheet) -> None:
        self._structure, self._sheet = structure, sheet
        self._plain: BodiesOfFrame | BodiesOfTruss
        if isinstance(structure, Frame):
            self._plain = BodiesOfFrame(structure, sheet)
        else:
            assert isinstance(structure, Truss)
            self._plain = BodiesOfTruss(structure, sheet)
        self.exact: FrameBodies | TrussBodies = self._plain.exact
        self.opening = self._plain.opening
        self.cuts = cuts_of(self.exact) if isinstance(self.exact, FrameBodies) else {}

    @cached_property
    def model(self) -> Model:
        whole = self._plain.named("whole", "")
        assert whole is not None
        return Model(self._structure, self._sheet, whole, self._plain.parts())

    def slack_ropes(self) -> Iterable[RopePushes]:
        for rope in getattr(self._structure, "ropes", ()):
            tension = self._sheet.with_values(rope.tension)
            if not self._sheet.open_symbols(tension):
                sign, condition = self._sheet.sign_of(tension)
                if sign == -1:
                    yield RopePushes(rope.tension, condition, True)

    def parts(self) -> list[FreeBody]:
        return [*self._plain.parts(), *(cut.body for cut in self.cuts.values())]

    def named(self, word: str, subject: str) -> FreeBody | None:
        for (point, _, side), cut in self.cuts.items():
            if word == "section" and subject in (point + side, f"at {point}{side}"):
                return cut.body
        return self._plain.named(word, subject)

    def offers(self, notation: Notation) -> Sequence[Offer]:
        offers = list(self._plain.offers(notation))
        if len(self._structure.members) == 1:
            offers = offers[:1]  # its one member is the whole
        for cut in self.cuts.values():
            offers.append(Offer(f"part {cut.suffix}", self.title(cut.body, notation), "part"))
        return offers

    def offered(self, key: str) -> FreeBody:
        word, _, name = key.partition(" ")
        for cut in self.cuts.values():
            if (word, name) == ("part", cut.suffix):
                return cut.body
        if not self._structure.is_pin_jointed:
            return self._plain.offered(key)
        if key == "whole" or (word == "joint" and name in self._structure.points):
            return self._plain.named(word, name) or self.model.whole.free
        raise RefusedError("no_such_choice")

    def every_body(self) -> Iterable[FreeBody]:
        return dict.fromkeys([self.model.whole.free, *self.parts()])

    def title(self, body: FreeBody, notation: Notation) -> str:
        for cut in self.cuts.values():
            if cut.body == body:
                return notation.phrase("cut_in_space.heading", **vars(cut.why))
        return super().title(body, notation)

    def inspect(self, member: str, zero: Collection[Symbol]) -> tuple[Symbol, Reason]:
        if member not in self.exact.axial:
            raise RefusedError("no_such_choice")
        symbol, ends = self.exact.axial[member], self._structure.member[member].ends
        others = {each.name for each in zero} - {symbol.name}
        for joint in self.model.parts:
            if joint.free.name in ends:
                for move in inspect_joint(self.model, joint, others):
                    if move.gives == symbol.name:
                        return symbol, rule_for(self.model, move)
        raise RefusedError("no_rule", member=member, ends=ends)
