"""Judging one equation on one free body."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

from sympy import Symbol

from tutor.checking.equations.balance import Form, cannot_balance, is_combination, unknowns_in
from tutor.checking.equations.headings import Heading, heading_of
from tutor.checking.equations.headings_in_space import heading_in_space
from tutor.checking.equations.rounding import beyond_rounding
from tutor.checking.equations.setting import Setting, State
from tutor.checking.equations.sides import is_linear, linear_form, read_equation, statements
from tutor.checking.equations.telling import fault_in, missing_forces, pointed_at, unlike_terms
from tutor.checking.equations.written import Written, floats
from tutor.checking.feedback import Reply
from tutor.checking.result import Result, Rules, UnreadableError
from tutor.errors import InputError
from tutor.exact.numeric import Undefined, mp

_THREE_FIGURES = 5e-3
_SLIGHT = 1e-4  # of the whole equation: too little to hide a term


def judge_equation(
    text: str, setting: Setting, reply: Reply, rules: Rules, known: Collection[Symbol] | None = None
) -> Result:
    """With `known`, only those forces may have their values put in. What follows a ⇒ must be right too."""
    results = []
    try:
        summed, links = statements(setting.respelt(text), setting.scope)
        heading = (heading_in_space if setting.problem.in_space else heading_of)(summed, setting.problem)
        for statement in links:
            by_reading = []
            for typed in read_equation(statement, setting.scope, setting.misfit):
                written = Written(typed.cleared_of(setting.forces), setting, rules, heading)
                by_reading.append(_Judge(written, reply).result(known))
            results.append(_most_favourable(by_reading))
            heading = None  # what follows may draw on other equations
    except (UnreadableError, InputError) as fault:
        return reply.unreadable(fault)
    except (Undefined, OverflowError):
        return reply.unreadable(UnreadableError("undefined"))
    wrong = [result for result in results if result.verdict != "correct"]
    told = wrong[0] if wrong else results[0]
    return replace(told, read_as=" ⇒ ".join(result.read_as for result in results))


def _most_favourable(results: Sequence[Result]) -> Result:
    """Of the results of several readings, a correct one; failing that, one whose mistake has a name."""
    return min(results, key=lambda result: (result.verdict != "correct", result.mistake is None))


class _Judge:
    """The verdict on one reading of one equation."""

    def __init__(self, written: Written, reply: Reply) -> None:
        self._written, self._setting = written, written.setting
        self._voice = reply.voice
        self._reply = replace(reply, read_as=written.typed.echo)

    def result(self, known: Collection[Symbol] | None) -> Result:
        setting, expr = self._setting, self._written.typed.expr
        if refusal := self._force_not_on_body():
            return refusal
        states = setting.states(expr, known)
        if not is_linear(expr, setting.forces, states[0].probe):
            return self._reply.incorrect(None, "equation.not_linear")

        forms = [linear_form(expr, setting.forces, state.probe) for state in states]
        self._reply = replace(self._reply, unknowns=self._unknowns(forms))
        if not self._reply.unknowns:
            return self._without_unknowns(states)
        if setting.adds_unlike_terms(expr):
            return unlike_terms(self._written, self._reply)
        for form, state in zip(forms, states, strict=True):
            if not self._is_right(form, state):
                return self._when_wrong(form, state, known)
        return self._when_near_enough(forms[0], states[0], known)

    def _force_not_on_body(self) -> Result | None:
        """The result for an equation with a force that acts elsewhere, or a reaction that its support cannot give."""
        setting, used = self._setting, self._written.typed.expr.free_symbols
        strangers = (used & setting.unknowns.keys()) - {*setting.forces, *setting.parameters}
        if strangers:
            stranger = self._voice.symbol(min(strangers, key=str))
            return self._reply.incorrect("extra-force", "equation.stranger", symbol=stranger)
        if used & setting.absent:
            absent = min(used & setting.absent, key=str)
            facts = {"symbol": self._voice.symbol(absent), "point": absent.name.rpartition("_")[0]}
            return self._reply.incorrect("extra-force", "equation.no_such_reaction", **facts)
        return None

    def _unknowns(self, forms: Sequence[Form]) -> tuple[Symbol, ...]:
        """The forces that do not cancel out of the equation, then its other unknowns."""
        used = self._written.typed.expr.free_symbols
        forces = [symbol for symbol in self._setting.forces if any(form[symbol] for form in forms)]
        parameters = [symbol for symbol in self._setting.parameters if symbol in used]
        return (*forces, *parameters)

    def _is_right(self, form: Form, state: State) -> bool:
        written, held = self._written, unknowns_in(form)
        if held and not is_combination(form, state.sums, state.values, written.tolerance):
            return False
        if all(symbol in state.values for symbol in held):
            return written.holds(state, written.tolerance)
        if not cannot_balance(state.sums):
            return True
        # Anything follows from the equations of a body that cannot be at rest, so only its usual sums count.
        found = written.mismatch(state)
        return found is not None and not found.typed and not found.missing

    def _when_wrong(self, form: Form, state: State, known: Collection[Symbol] | None) -> Result:
        if known is not None and self.result(None).verdict == "correct":
            return self._reply.incorrect("omitted-force", "equation.not_yet_known")
        if self._written.is_friction_law():
            return self._reply.incorrect(None, "equation.friction_law")
        return fault_in(self._written, form, state, self._reply)

    def _when_near_enough(self, form: Form, state: State, known: Collection[Symbol] | None) -> Result:
        """An equation that is within the tolerance is correct, unless a closer look finds a fault."""
        if known is not None:
            with_all_known = self.result(None)
            if with_all_known.verdict != "correct":
                return with_all_known  # near enough term by term, but its solution would be refused
        return (
            self._hidden_fault(state)
            or self._miscopied(state)
            or self._against_heading(form, state)
            or self._reply.correct("equation.correct")
        )

    def _hidden_fault(self, state: State) -> Result | None:
        """The result for one small term that is missing or wrong, though the tolerance on the large ones covers it."""
        written = self._written
        all_have_values = state.values.keys() >= set(self._setting.forces)
        if not written.tolerance or not all_have_values or written.holds(state, _SLIGHT):
            return None
        found = written.mismatch(state)
        if not found or found.faults != 1 or found.adds_up:
            return None
        if found.factor and abs(found.factor - 1) <= 2 * written.tolerance:
            return None  # the term is only rounded
        out_of_balance = abs(mp.fsum(written.worths(state)))
        if out_of_balance > abs(found.gap) / 2:
            return pointed_at(written, found, state, self._reply)
        return None

    def _miscopied(self, state: State) -> Result | None:
        """The result for a number that is near but wrong: no rounding turns an arm of 23 into 22.7."""
        written = self._written
        if not written.tolerance:
            return None
        sums, values = self._setting.usual_sums(state), floats(state.values)
        found = beyond_rounding(
            written.typed.terms, written.linear_terms(state), sums, values, written.tolerance, self._setting.problem
        )
        if not found:
            return None
        if len(found.typed) == len(found.missing) == 1:
            return pointed_at(written, found, state, self._reply)
        forces = missing_forces(found, self._voice)
        return self._reply.incorrect(None, "equation.miscopied", sum=self._voice.sum(found.equation), forces=forces)

    def _against_heading(self, form: Form, state: State) -> Result | None:
        """The result for a right equation under the heading of another sum."""
        heading = self._written.heading
        if heading is None:
            return None
        tolerance = max(self._written.tolerance, _THREE_FIGURES)  # a whole number may be rounded too: 26 for 25.98
        if not self._is_another_sum(heading, form, state) and heading.may_give(form, state, tolerance):
            return None
        said = self._voice.sum(heading.equation)
        reply = replace(self._reply, read_as=f"{heading.shown}: {self._reply.read_as}")
        return reply.incorrect(None, "equation.heading", sum=said)

    def _is_another_sum(self, heading: Heading, form: Form, state: State) -> bool:
        """Whether the equation is, term for term, a usual sum that the heading rules out, and not the named one."""
        written = self._written
        found = written.nearest(state, self._setting.usual_sums(state))
        if not found or found.faults or not found.as_it_stands or self._is_solved(form, state):
            return False
        named = written.sums_named(state)
        if not named or not heading.rules_out(found.equation):
            return False
        own = written.nearest(state, named)
        is_named_too = own is not None and not own.faults and (own.as_it_stands or heading.sum == "M")
        return not is_named_too

    def _is_solved(self, form: Form, state: State) -> bool:
        """Whether it is like `B_y = 30`, which may be what is left of any sum with its values put in."""
        terms = [term for term in self._written.linear_terms(state) if term]
        return len(terms) <= 2 and any(math.isclose(abs(form[symbol]), 1) for symbol in self._setting.forces)

    def _without_unknowns(self, states: Sequence[State]) -> Result:
        """With every value put in, an equation is known only by its terms."""
        written = self._written
        if written.is_friction_law():
            return self._reply.incorrect(None, "equation.friction_law")
        terms = [term for term in written.typed.terms if term.value != 0]
        found = written.mismatch(states[0]) if len(terms) > 1 else None
        if found and (found.typed or found.missing):
            return pointed_at(written, found, states[0], self._reply)
        if found and all(written.holds(state, written.tolerance) for state in states):
            return self._miscopied(states[0]) or self._reply.correct("equation.check")
        return self._reply.incorrect(None, "equation.no_unknown")
