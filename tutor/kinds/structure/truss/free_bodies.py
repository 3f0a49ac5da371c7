"""A truss's free bodies: any joint, either side of any cut, and the whole."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import chain

from sympy import Symbol

from tutor.errors import InputError
from tutor.kinds.bodies import Bodies, NextSum, Offer, RefusedError, whole_offer
from tutor.kinds.structure.naming import member_called, points_in
from tutor.kinds.structure.truss.other_routes import by_cuts, by_joints
from tutor.kinds.structure.truss.problem import Truss
from tutor.kinds.structure.truss.solving.bodies import TrussBodies
from tutor.kinds.structure.truss.solving.cuts import reach
from tutor.kinds.structure.truss.solving.explain import in_order_of_the_cut, where_it_lies
from tutor.kinds.structure.truss.solving.inspection import inspect_joint
from tutor.kinds.structure.truss.solving.model import Model, Side
from tutor.kinds.structure.truss.solving.planner import Planner
from tutor.kinds.structure.truss.solving.reasons import ZeroForce
from tutor.notation.names import name_of
from tutor.notation.writer import Notation
from tutor.working.bodies import FreeBody
from tutor.working.solution import Solution
from tutor.working.stages import Stage
from tutor.working.steps import Reason
from tutor.working.worksheet import Worksheet


class BodiesOfTruss(Bodies):
    pieces_are_cut = True

    def __init__(self, truss: Truss, sheet: Worksheet) -> None:
        self.exact = TrussBodies(truss, sheet)
        self._free_body = lru_cache(512)(self.exact.free_body)
        self._textbook_route = lru_cache(1)(lambda wanted: self._planner.route(wanted))
        self._onward = lru_cache(256)(
            lambda wanted, known: self._planner.onward(wanted, known, self._textbook_route(wanted))
        )
        weights = [self.exact.weights] if self.exact.weights else []
        self.opening = (*weights, *(member.step for member in self.exact.loaded.values()))

    @cached_property
    def _model(self) -> Model:
        return Model(self.exact)

    @cached_property
    def _planner(self) -> Planner:
        return Planner(self._model)

    @cached_property
    def _keys(self) -> dict[Symbol, str]:
        """What the planner calls each unknown."""
        return {symbol: key for key, symbol in self._model.symbols.items()}

    def parts(self) -> list[FreeBody]:
        return [self.exact.free_body([joint]) for joint in self.exact.joints]

    def named(self, word: str, subject: str) -> FreeBody | None:
        bodies = self.exact
        if word == "whole":
            return bodies.free_body(bodies.joints)
        if word == "member":
            member = member_called(subject, bodies.truss)
            if member not in bodies.loaded:
                raise InputError(f"{member} is a two-force member, with no equation to write.", "Take a joint.")
            return bodies.loaded[member].step.body
        joints = [point for point in points_in(subject, bodies.truss) if point in bodies.order]
        if (word == "section" and joints) or (word == "joint" and len(joints) == 1):
            return bodies.free_body(joints)
        return None

    def offers(self, notation: Notation) -> Sequence[Offer]:
        offers = [whole_offer(notation)]
        for joint in self.exact.joints:
            offers.append(Offer(f"joint {joint}", name_of(joint), "joint", (f"joint:{joint}",)))
        return offers

    def offered(self, key: str) -> FreeBody:
        word, _, names = key.partition(" ")
        every_joint = self._model.whole.joints
        joints = every_joint if key == "whole" else frozenset(names.split(","))
        if word not in ("whole", "joint", "section") or not joints <= every_joint:
            raise RefusedError("no_such_choice")
        return self._free_body(joints)

    def title(self, body: FreeBody, notation: Notation) -> str:
        if body.kind == "section":
            side = self._model.side(body.name.split(","))
            body = replace(body, cut=in_order_of_the_cut(self._model, side))
        return super().title(body, notation)

    def pieces(self, notation: Notation) -> Sequence[Offer]:
        spellings = self.exact.truss.spellings
        return [
            Offer(name, name_of(spellings.get(name, name)), "member", (f"member:{name}",)) for name in self.exact.axial
        ]

    def pick(self, keys: Sequence[str], notation: Notation) -> Sequence[Offer]:
        """The two sides of a cut."""
        model = self._model
        if not set(keys) <= model.ends.keys():
            raise RefusedError("no_such_choice")
        # A cut across a tower leaves feet that only the ground joins.
        for grounded in ((), model.bodies.supports.forces):
            near, far = (model.side(reach(model, end, keys, grounded=grounded)) for end in model.ends[keys[0]])
            if near.joints != far.joints and set(near.cut) == set(far.cut) == set(keys):
                in_order = sorted((near, far), key=lambda side: min(model.order[joint] for joint in side.joints))
                return [self._offer_of(side, notation) for side in in_order]
        raise self._not_a_cut(keys)

    def _not_a_cut(self, members: Sequence[str]) -> RefusedError:
        on_one_side = []
        for member in members:
            start, end = self._model.ends[member]
            if end in reach(self._model, start, members):
                on_one_side.append(member)
        if len(on_one_side) == len(members):
            return RefusedError("cut_does_not_part", cut=members)
        if on_one_side:
            return RefusedError("cut_has_extra", extra=on_one_side)
        return RefusedError("cut_in_pieces")

    def _offer_of(self, side: Side, notation: Notation) -> Offer:
        joints = sorted(side.joints, key=lambda joint: self._model.order[joint])
        label = notation.phrase("practice.side", where=where_it_lies(self._model, side), joints=joints)
        return Offer("section " + ",".join(joints), label, "part", tuple(f"joint:{joint}" for joint in joints))

    def inspect(self, member: str, zero: Collection[Symbol]) -> tuple[Symbol, Reason]:
        model = self._model
        if member not in model.ends:
            raise RefusedError("no_such_choice")
        symbol = model.symbols[member]
        others = {self._keys.get(each, "") for each in zero} - {member}
        for joint in model.ends[member]:
            finding = inspect_joint(model, joint, others)
            if finding and any(move.gives == member for move in finding.moves):
                present = tuple(key for key in model.at[joint].cut if key not in others)
                gone = tuple(key for key in model.at[joint].cut if key in others)
                return symbol, ZeroForce(finding.rule, joint, (member,), (symbol,), finding.in_line, present, gone)
        raise RefusedError("no_rule", member=member, ends=model.ends[member])

    def plan(self, wanted: Sequence[Symbol], known: Collection[Symbol]) -> Iterator[NextSum]:
        symbols = self._model.symbols
        wanted_keys = tuple(self._keys[symbol] for symbol in wanted)
        known_keys = frozenset(self._keys[symbol] for symbol in known if symbol in self._keys)
        for move in self._onward(wanted_keys, known_keys):
            chosen = replace(move.sum, lines=tuple(symbols[key].name for key in move.sum.lines))
            zero_member = move.gives if move.purpose == "inspect" else ""
            yield NextSum(self._free_body(move.body.joints), chosen, symbols[move.gives], zero_member)

    def last_stages(self, symbol: Symbol, solution: Solution) -> Iterable[Stage] | None:
        unknown = solution.unknowns[symbol]
        if unknown.role != "axial":
            return None
        return chain(by_cuts(self._model, unknown.owner, solution), by_joints(self._model, unknown.owner, solution))
