"""A planned route, written out in exact steps."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from sympy import Symbol

from tutor.equilibrium.moves import given_by
from tutor.equilibrium.rank import System
from tutor.equilibrium.rows import CONSTANT
from tutor.equilibrium.writing import SumWriter
from tutor.kinds.structure.frame.solving import reasons
from tutor.kinds.structure.frame.solving.bodies import pin_of
from tutor.kinds.structure.frame.solving.describing import Describer
from tutor.kinds.structure.frame.solving.dismantling import taken_apart
from tutor.kinds.structure.frame.solving.model import Assembly, Model
from tutor.kinds.structure.frame.solving.options import FrameBlock, FrameOption
from tutor.kinds.structure.frame.solving.planner import Route, options_of
from tutor.working.bodies import BodyKind, FreeBody
from tutor.working.equations import ACROSS, ALONG
from tutor.working.reasons import ForcesAlong, MomentsAbout, SignOfResult
from tutor.working.steps import Equation, Item, Reason, Step, StepType

_STEP_TYPES: dict[BodyKind, StepType] = {
    "whole": "reactions",
    "joint": "joint",
}  # by the kind of free body; any other step is a "body"


@dataclass(frozen=True)
class _Turn:
    """One equation of a block, and the unknown that it is solved for."""

    block: FrameBlock
    option: FrameOption
    key: str

    @property
    def is_last(self) -> bool:
        return self.option is self.block.options[-1]


def _by_body(route: Route) -> list[list[_Turn]]:
    """The route's equations in order, in runs that stay on one body. Each run becomes a step."""
    turns = []
    for block in route:
        for option, key in zip(block.options, block.pivots(), strict=True):
            turns.append(_Turn(block, option, key))
    return [list(group) for _, group in groupby(turns, lambda turn: turn.option.body)]


class RouteWriter:
    def __init__(self, model: Model, wanted: Sequence[str]) -> None:
        self._model, self._bodies, self._sheet, self._wanted = model, model.bodies, model.bodies.sheet, wanted
        self._sums = SumWriter(self._sheet, model.frame.points, model.symbols)
        self._describer = Describer(self._bodies)

    def write(self, route: Route, for_check: FrameBlock | None = None) -> None:
        """Add the route's steps to the sheet. The last ends with the force that only the check needs, if any."""
        for turns in _by_body(route):
            self._step(turns, route)
        if for_check:
            last, (option,), (key,) = self._sheet.steps[-1], for_check.options, for_check.settles
            assert last.body is not None
            items = self._items(last.body, [_Turn(for_check, option, key)])
            why = reasons.NeededForCheck(self._model.symbols[key])
            self._sheet.steps[-1] = replace(last, items=(*last.items, why, *items))

    def write_check(self, option: FrameOption) -> None:
        free = self._bodies.free_body(option.body.parts)
        equation = self._sums.check(free, option.sum)
        sizes = dict.fromkeys(term.source.size for term in equation.terms)
        zeros = tuple(size for size in sizes if self._sheet.values.get(size) == 0)
        equation = replace(equation, terms=tuple(term for term in equation.terms if term.source.size not in zeros))
        notes = self._describer.notes(free, [equation])
        pins = self._pins(option.body)
        why = reasons.FrameCheck(free.kind, free.members, pins, equation.about_name, option.sum.kind, notes, zeros)
        self._sheet.steps.append(Step("check", free.name, why, (equation,), free))

    def closing_step(self, option: FrameOption, position: Symbol) -> Step:
        """An equation that is left over and fixes an unknown position; not yet solved."""
        if option.body is not self._model.whole:
            self._take_apart()
        free = self._bodies.free_body(option.body.parts)
        equation = self._sums.equation(free, option.sum, position)
        if equation.axis and equation.axis_name == ACROSS and equation.axis.arrow.real > abs(equation.axis.arrow.imag):
            equation = replace(equation, axis_name=ALONG)  # x′ runs up a slope
        why = equation.why
        assert isinstance(why, MomentsAbout | ForcesAlong)
        located = [why.located] if isinstance(why, MomentsAbout) and why.located else []
        notes = (*located, *self._describer.notes(free, [equation]))
        pins = self._pins(option.body)
        balance = reasons.Balance(
            free.kind, free.members, pins, position, equation.about_name, why.removed, notes, option.sum.kind
        )
        return Step("body", free.name, balance, (replace(equation, why=None),), free)

    def untold(self, notes: Iterable[Reason]) -> tuple[Reason, ...]:
        return self._describer.untold(notes)

    def _symbols(self, keys: Iterable[str]) -> tuple[Symbol, ...]:
        return tuple(self._model.symbols[key] for key in keys)

    def _pins(self, body: Assembly) -> tuple[str, ...]:
        return tuple(pin_of(part) for part in self._bodies.parts if part in body.parts and pin_of(part))

    def _step(self, turns: list[_Turn], route: Route) -> None:
        """Write these equations, which are all on one body."""
        body, whole = turns[0].option.body, self._model.whole
        blocks = [turn.block for turn in turns]
        if any(option.body is not whole for option in options_of(blocks)):
            self._take_apart()
        free = self._bodies.free_body(body.parts)
        unknowns, uses = self._unknown_and_used(body, blocks)
        found = given_by(blocks)
        gives = [key for key in body.keys if key in found]
        passes_over_whole = body is not whole and not any(step.equations for step in self._sheet.steps)
        items = self._items(free, turns)
        why = reasons.FrameBody(
            kind=free.kind,
            members=free.members,
            pins=self._pins(body),
            unknowns=unknowns,
            gives=self._symbols(gives),
            uses=uses,
            leads_to=self._symbols(self._leads_to(gives, route)),
            together=_together(turns),
            whole_fails=self._too_many_reactions() if passes_over_whole else 0,
            is_input=passes_over_whole and self._is_input(body),
            again=self._was_drawn(free),
            is_free_disc=body.is_particle and free.kind != "joint",
            notes=self._describer.notes(free, items),
        )
        self._sheet.steps.append(Step(_STEP_TYPES.get(free.kind, "body"), free.name, why, items, free))

    def _unknown_and_used(
        self, body: Assembly, blocks: Sequence[FrameBlock]
    ) -> tuple[tuple[Symbol, ...], tuple[Symbol, ...]]:
        """The forces on the body that are still unknown, and those found earlier that these blocks need."""
        unknown, used = [], []
        for key in body.keys:
            symbol = self._model.symbols[key]
            if symbol not in self._sheet.values:
                unknown.append(symbol)
            elif any(key in block.needs for block in blocks):
                used.append(symbol)
        return tuple(unknown), tuple(used)

    def _too_many_reactions(self) -> int:
        """The number of unknowns on the whole frame, if its three equations give none of them; otherwise 0."""
        whole = self._model.whole
        if len(whole.keys) <= 3 or System(whole.rows.values()).settles:
            return 0
        return len(whole.keys)

    def _is_input(self, body: Assembly) -> bool:
        """Whether the frame is a machine, with a load to be found, and a known load acts on this body."""
        return bool(self._model.frame.unknowns) and any(action.key == CONSTANT for action in body.actions)

    def _leads_to(self, gives: Sequence[str], route: Route) -> list[str]:
        """The wanted keys that rest on those that a step gives; none if it gives a wanted one itself."""
        if any(key in self._wanted for key in gives):
            return []
        reached = set(gives)
        for block in route:
            if block.needs & reached:
                reached.update(block.settles)
        return [key for key in self._wanted if key in reached]

    def _items(self, body: FreeBody, turns: Iterable[_Turn]) -> tuple[Item, ...]:
        """Each equation solved, followed by what the signs of its results mean."""
        items: list[Item] = []
        for turn in turns:
            symbol = self._model.symbols[turn.key]
            equation = self._sums.equation(body, turn.option.sum, symbol)
            assert isinstance(equation.why, MomentsAbout | ForcesAlong)
            why_shown = _is_a_choice(equation.why)
            if len(turn.block.options) > 1:
                equation = replace(equation, why=self._one_of_a_set(turn, equation.why))
            equation = replace(equation, why_shown=why_shown)
            equation = self._sheet.solve(equation, symbol)
            if turn.is_last and self._sheet.carried:  # redundant forces have cancelled, and stay unknown
                equation = replace(equation, solves={**equation.solves, **self._sheet.settle()}, carries={})
                self._sheet.carried.clear()
            items += [equation, *self._signs(equation, body, any(map(_tells_reversal, items)))]
        return tuple(items)

    def _one_of_a_set(self, turn: _Turn, why: MomentsAbout | ForcesAlong) -> reasons.SolvedTogether:
        holds = self._symbols(key for key in turn.option.body.keys if key in turn.option.keys - turn.block.needs)
        carried = tuple(symbol for symbol in holds if symbol in self._sheet.carried)
        if isinstance(why, MomentsAbout):
            return reasons.SolvedTogether(why.point, "", why.removed, holds, why.gives, carried, why.located, None)
        return reasons.SolvedTogether("", why.axis, why.removed, holds, why.gives, carried, None, why.line)

    def _was_drawn(self, body: FreeBody) -> bool:
        earlier = (step.body for step in self._sheet.steps if step.body)
        return any(other.outline == body.outline for other in earlier)

    def _take_apart(self) -> None:
        """Record that the frame is taken apart, unless that has been done."""
        if all(step.type != "exploded" for step in self._sheet.steps):
            self._sheet.steps.append(taken_apart(self._bodies))

    def _signs(self, equation: Equation, body: FreeBody, again: bool) -> Iterator[Reason]:
        """What the signs of the results mean. Several that are plainly negative share one sentence."""
        signs = list(self._sheet.signs(equation))
        negative = [sign for sign in signs if _tells_reversal(sign)]
        if len(negative) > 1:
            yield reasons.ReversedTogether(tuple(sign.symbol for sign in negative))
            signs = [sign for sign in signs if sign not in negative]
        for sign in signs:
            if sign.condition is not None or not sign.sign:
                yield sign
            elif sign.member in self._bodies.bent:
                yield reasons.BentLinkSense(**vars(sign), ends=self._model.frame.two_force[sign.member])
            elif sign.member:
                yield replace(sign, beside=True)
            elif self._sheet.unknowns[sign.symbol].role == "pin":
                names = body.members or body.points
                asked_on = self._asked_on_other(sign.symbol, body)
                yield reasons.PinForceReversed(sign.symbol, sign.reversed_way, body.kind, names, again, asked_on)
            else:
                yield replace(sign, again=again)

    def _asked_on_other(self, symbol: Symbol, body: FreeBody) -> str:
        """The member outside this body on which a pin force is asked for; empty if there is none."""
        for force in body.forces:
            if force.size == symbol and force.member not in body.members and self._bodies.is_asked(force):
                return force.member
        return ""


def _tells_reversal(item: Item) -> bool:
    """Whether it says that a force, other than that in a member, acts opposite to its arrow."""
    if isinstance(item, SignOfResult):
        return not item.member and item.condition is None
    return isinstance(item, reasons.PinForceReversed)


def _is_a_choice(why: MomentsAbout | ForcesAlong) -> bool:
    """Whether the sum was chosen to leave unknowns out. A plain sum along x or y speaks for itself."""
    if isinstance(why, MomentsAbout):
        return bool(why.removed or why.located)
    return why.line is not None and bool(why.removed or why.axis == "along")


def _together(turns: Sequence[_Turn]) -> reasons.Together:
    """The part that a step plays in a set of equations that are solved together; empty if it has none."""
    first, last = turns[0], turns[-1]
    began_earlier = first.option is not first.block.options[0]
    if not last.is_last:
        return "continues" if began_earlier and first.block is last.block else "opens"
    if began_earlier:
        return "closes"
    if any(len(turn.block.options) > 1 for turn in turns):
        return "holds"
    return ""
