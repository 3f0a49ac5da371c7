"""The ends of a range, once worked: their names, the closing step and the answers."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import sympy
from sympy import Expr, Mul, Symbol

from tutor.equilibrium.limits import reasons as reasons
from tutor.equilibrium.limits.assumptions import for_a_real_root, is_readable, lead
from tutor.equilibrium.limits.cases import Case
from tutor.equilibrium.limits.rest_range import GREATEST, LEAST, SIDES, RestRange
from tutor.equilibrium.root import Root
from tutor.equilibrium.root_reasons import CollectedAngle, NoClosedForm
from tutor.exact.numeric import Undefined
from tutor.notation.names import subscripted, symbol_tex
from tutor.problem.base import Asked
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Formula, Item, Mistake, Reason, Step
from tutor.working.worksheet import Worksheet

_ENDINGS = {LEAST: "min", GREATEST: "max"}

Check = Callable[[], Step | None]  # written only when it is chosen, since it may find more forces


@dataclass(frozen=True)
class Worked:
    """One way of starting to move, and the value of the unknown at which it does."""

    case: Case
    root: Root
    motion: Reason  # completes "at which ..."
    mistakes: tuple[Mistake, ...] = ()
    check: Check | None = None


@dataclass
class Limits:
    """The working of a range, gathered as each end is settled."""

    sheet: Worksheet
    at_rest: RestRange[Any]
    governing: dict[int, Worked] = field(default_factory=dict)  # where it is known which case governs
    checks: list[Check] = field(default_factory=list)  # the one to prefer comes first
    _notes: dict[int, Reason] = field(default_factory=dict)
    in_words: dict[Reason, list[Expr]] = field(default_factory=dict)  # assumptions, and the inequalities they replace
    _approximate: set[int] = field(default_factory=set)
    _items: list[Item] = field(default_factory=list)
    _remarks: list[Reason] = field(default_factory=list)

    def symbol(self, side: int) -> Symbol:
        """P_min or P_max."""
        return self._named(_ENDINGS[side], self._label(rf"\mathrm{{{_ENDINGS[side]}}}"))

    def trial(self, side: int, number: int, alone: bool) -> Symbol:
        """The symbol for the unknown in one case. A case that is `alone` at its end is written as the limit itself."""
        label = self.sheet.unknowns[self.symbol(side)].label if alone else self._label(str(number))
        return self._named(f"case{number}", label)

    def _label(self, subscript: str) -> str:
        name = self.at_rest.unknown.name
        head, _, tail = name.partition("_")
        tex = self.sheet.unknowns[self.at_rest.unknown].label or symbol_tex(name)
        return f"{symbol_tex(head)}_{{{tail},{subscript}}}" if tail and "_" not in tail else subscripted(tex, subscript)

    def _named(self, ending: str, label: str) -> Symbol:
        unknown = self.at_rest.unknown
        return self.sheet.name(f"{unknown}_{ending}", "load", self.sheet.unknowns[unknown].dimension, label=label)

    def assume(self, positives: Iterable[Expr]) -> None:
        """State what the result takes for granted; or, if that is too long, the values that it was found at."""
        for positive in positives:
            if positive.is_number or positive.has(self.at_rest.unknown):
                continue
            try:
                condition = self.sheet.numerics.condition(positive)
            except Undefined:
                continue
            if is_readable(condition):
                self.sheet.numerics.sign(positive)  # asking for a sign records it as assumed
            else:
                self.found_at(condition.free_symbols)

    def found_at(self, symbols: Iterable[Symbol]) -> None:
        """Remark, once only, that the result was found at the sample values of these symbols."""
        values = self.sheet.numerics.values
        listed = tuple((s, sympy.Float(values[s], 12)) for s in sorted({*symbols} - {self.at_rest.unknown}, key=str))
        if listed and not any(isinstance(remark, reasons.FoundAtValues) for remark in self._remarks):
            self._remarks.append(reasons.FoundAtValues(listed))

    def settle(self, side: int, cases: Sequence[Worked]) -> None:
        """Take the limit from its cases, of which the first governs at the sample."""
        first, *others = cases
        how = first.root.how
        if isinstance(how, NoClosedForm) and not self.at_rest.trusted.issuperset(how.symbols):
            self._remarks.append(reasons.NeedsValues(self.symbol(side), how.symbols))
            return
        self.assume(for_a_real_root(first.root))
        within = self._keep_within_domain(side, first.root)
        if first.root.approximate:
            self._approximate.add(side)

        if others:
            comparison = self._compare(side, cases)
            decided, provided = comparison.decided, comparison.conditions
            together = comparison.rival if comparison.tied else None
        else:
            symbol = self.symbol(side)
            formula = self.sheet.formula(symbol, first.case.result, mistakes=first.mistakes, value=first.root.value)
            self._items.append(replace(formula, shown="no"))  # the case has printed it already
            decided, provided, together = True, (), None
        if decided:
            self.governing[side] = first
            if first.check:
                self.checks.insert(0, first.check)
            self._notes[side] = reasons.AtLimit(first.motion, provided, (*provided, *within), together)
        else:
            self._notes[side] = reasons.WhicheverFirst()

    def _compare(self, side: int, cases: Sequence[Worked]) -> reasons.WhichGoverns:
        """Write the limit as whichever case is reached first. Returns what is said of the choice."""
        first, *others = cases
        numerics = self.sheet.numerics
        leads = [lead(first.root.value, other.root.value, side, numerics) for other in others]
        conditions = tuple(each for each in leads if not each.is_number)
        decided = all(each.free_symbols <= self.at_rest.trusted for each in leads)
        tied = any(numerics.number(each) == 0 for each in leads)
        why = reasons.WhichGoverns(side, first.motion, others[0].motion, conditions, decided, tied)

        nearest = sympy.Min if side == GREATEST else sympy.Max
        mistakes = list(first.mistakes)
        if decided:
            value = first.root.value
            mistakes += [Mistake("wrong-mode", other.case.result) for other in others]
        else:
            value = nearest(*(worked.root.value for worked in cases), evaluate=False)
        expr = nearest(*(worked.case.result for worked in cases), evaluate=False)
        self._items.append(self.sheet.formula(self.symbol(side), expr, why=why, mistakes=mistakes, value=value))
        return why

    def _keep_within_domain(self, side: int, root: Root) -> list[Expr]:
        """What must be positive for the limit to be a value that the unknown can take. It is said in words."""
        domain, numerics = self.at_rest.domain, self.sheet.numerics
        gaps = [gap for gap in self._gaps_to_domain_ends(root) if not gap.is_number]
        for gap in gaps:
            self.assume(factor for factor in Mul.make_args(numerics.condition(gap)) if factor.is_Function)
        # Only the signs of sines and cosines may simplify the conditions: any other fact could be one of them.
        plain = numerics.aside()
        plain.assumed = {fact: None for fact in numerics.assumed if fact.is_Function}
        conditions = [condition for condition in map(plain.condition, gaps) if not condition.is_number]
        if conditions:
            self.in_words[reasons.WithinDomain(self.symbol(side), domain.meaning, domain.low, domain.high)] = conditions
        return conditions

    def _gaps_to_domain_ends(self, root: Root) -> list[Expr]:
        """Each is positive while the root is inside the domain. An acute angle's is the ratio that it comes from."""
        ratios = [root.how.value] if isinstance(root.how, CollectedAngle) else []
        if self.at_rest.domain.meaning == "angle":
            return ratios
        self.assume(ratios)
        gaps = []
        for side in (LEAST, GREATEST):
            bound = self.at_rest.bound(side)
            if not bound.is_infinite:
                gaps.append(self.sheet.numerics.exact(side * (bound - root.value)))
        return gaps

    def run_out(self, side: int) -> None:
        """The body is still at rest at the end of the unknown's domain."""
        bound = self.at_rest.bound(side)
        why = reasons.NoLimit(self.at_rest.unknown, side, self.at_rest.domain.meaning, bound, self.symbol(side))
        self.sheet.values[self.symbol(side)] = bound
        self._items.append(Formula(self.symbol(side), bound, bound, why=why, shown="no"))
        self._notes[side] = reasons.NoMotion(bool(bound.is_infinite))

    def conclude(self) -> None:
        """Write the step that states the range for rest; or remark that there is none."""
        at_rest, values = self.at_rest, self.sheet.values
        if not at_rest.pieces:
            self._remarks.append(reasons.NeverAtRest(at_rest.unknown, at_rest.domain.meaning))
            return
        least, greatest = values.get(self.symbol(LEAST)), values.get(self.symbol(GREATEST))
        has_limit = any(not isinstance(note, reasons.NoMotion) for note in self._notes.values())
        if has_limit and least is not None and greatest is not None:
            self._items.append(reasons.RestsBetween(at_rest.unknown, least, greatest))
        others = tuple((sympy.Float(low, 12), sympy.Float(high, 12)) for low, high in at_rest.pieces[1:])
        if others:
            self._items.append(reasons.MorePieces(at_rest.unknown, others))
        if at_rest.domain.meaning == "force" and least is not None and least.is_finite is not False:
            low, high = at_rest.pieces[0]
            condition = self.sheet.numerics.condition(-least)
            self._items.append(reasons.HoldsItself(at_rest.unknown, self.symbol(LEAST), low < 0 <= high, condition))
        self._put_given_in()
        if self._items:
            self.sheet.steps.append(self._range_step())

    def _put_given_in(self) -> None:
        """Work out each limit that the given values make a number."""
        given, limits = self.sheet.problem.given, []
        for side in sorted(self.governing):
            value = self.sheet.values[self.symbol(side)]
            if not value.is_Atom and value.free_symbols and value.free_symbols <= given.keys():
                limits.append((self.symbol(side), value))
        if limits:
            self._items.append(reasons.GivenPutIn(tuple(limits)))

    def _range_step(self) -> Step:
        """It is a step of its own only where two ways of moving are compared."""
        compares = any(isinstance(item, Formula) and item.shown != "no" for item in self._items)
        step = Step("range", self.at_rest.unknown.name, reasons.RangeForRest(compares), tuple(self._items))
        return step if compares else replace(step, shown="remark")

    def closing_check(self) -> list[Step]:
        """The check, if any: of the last limit that allows one."""
        for check in self.checks:
            if step := check():
                return [step]
        return []

    def answer(self, asked: Asked) -> Answer | None:
        """The answer to a question about the unknown itself. None if that end was not found."""
        side = SIDES.get(asked.quantity) or self.at_rest.side_of_others()
        symbol = self.symbol(side)
        if symbol not in self.sheet.values:
            return None
        dimension, value = self.sheet.unknowns[symbol].dimension, self.sheet.values[symbol]
        return Answer(asked, value, dimension, symbol, approximate=side in self._approximate, note=self._notes[side])

    def solution(
        self, others: Mapping[str, Answer], plan: Sequence[Reason], remarks: Iterable[Reason] = (), **more: Any
    ) -> Solution:
        """The finished record, with its closing check. `others` are the answers that are not the unknown itself."""
        answers: list[Answer | None] = []
        missing = []
        for asked in self.sheet.problem.find:
            if asked.symbol == self.at_rest.unknown:
                answers.append(self.answer(asked))
            elif asked.name in others:
                answers.append(others[asked.name])
            else:
                missing.append(asked.name)
        if missing and self.at_rest.pieces:
            self._remarks.append(reasons.NotAtLimit(tuple(missing)))
        self.sheet.steps += self.closing_check()
        self._drop_needless_assumptions()
        plan = (*plan, *self._still_open())
        return self.sheet.solution(answers, plan=plan, remarks=(*self._remarks, *remarks), **more)

    def _still_open(self) -> Iterator[Reason]:
        """The assumptions in words, less those that the given values are seen to meet."""
        for reason, conditions in self.in_words.items():
            if not all(condition.free_symbols <= self.sheet.problem.given.keys() for condition in conditions):
                yield reason

    def _drop_needless_assumptions(self) -> None:
        """Those about the unknown itself, and those that the plan says in words."""
        numerics = self.sheet.numerics
        said = {numerics.exact(condition) for conditions in self.in_words.values() for condition in conditions}
        facts = [fact for fact in numerics.assumed if not fact.has(self.at_rest.unknown)]
        numerics.assumed = {fact: None for fact in facts if numerics.exact(fact) not in said}
