"""The marker of one problem: it judges any answer to it, and remembers what a class is likely to type again."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path

from sympy import Expr, S, Symbol

from tutor.checking.answers.segments import Segments, split_name
from tutor.checking.answers.typed import cleaned
from tutor.checking.diagnosis.causes import Diagnosis
from tutor.checking.equations.conventions import Equations
from tutor.checking.feedback import Reply, Voice
from tutor.checking.judging.functions import judge_function
from tutor.checking.judging.governing import judge_governing
from tutor.checking.judging.values import Earlier, Judged, ValueJudge
from tutor.checking.judging.vectors import VectorJudge
from tutor.checking.judging.words import judge_members, judge_state, judge_word, says_beyond_statics
from tutor.checking.key import Key, Quantity, Target
from tutor.checking.result import UNDETERMINED, Result, Rules, UnreadableError
from tutor.errors import InputError
from tutor.exact.numeric import Undefined
from tutor.notation.mathtext import to_text
from tutor.problem.base import Asked
from tutor.problem.structure import X
from tutor.reading import limits
from tutor.working.bodies import FreeBody
from tutor.working.solution import Answer, Segment, Solution, whole_vector
from tutor.working.steps import VectorFormula

_REMEMBERED = 2048
_WORST_FIRST = ("unreadable", "incorrect", "correct")
_PLACED = ("M_max", "M_min")
_AT_A_PLACE = re.compile(r"(?P<value>.+?),? (?P<open>\()?(?:at |@ ?)(?:x ?= ?)?(?P<place>.+)(?(open)\))")


class Marker:
    def __init__(
        self,
        solution: Solution,
        rules: Rules | None = None,
        found: Mapping[str, Expr] | None = None,
        templates: Path | None = None,
    ) -> None:
        self.key, self.voice, self.rules = Key(solution, found), Voice(solution, templates), rules or Rules()
        diagnosis = Diagnosis(self.key)
        self._values = ValueJudge(self.key, self.voice, diagnosis, self.rules)
        self._vectors = VectorJudge(self.key, self._values, diagnosis)
        self._quantity = lru_cache(_REMEMBERED)(self.key.quantity)
        self._judged = lru_cache(_REMEMBERED)(self._judge)

    def quantity(self, name: str | Symbol) -> Quantity:
        """What a name of `find`, or a symbol of the working, stands for. Any other name raises InputError."""
        return self._quantity(split_name(name)[0]) if isinstance(name, str) else self.key.of_working(name)

    def check(self, name: str | Symbol, text: str) -> Result:
        return self.check_all([(name, text)])[0]

    def wrong_value(self, name: str, text: str) -> Expr | None:
        """The value of an answer that is one wrong value; otherwise None."""
        wrong = self._judged(name, text[: limits.CHARACTERS + 1]).wrong
        return wrong.value if wrong else None

    def check_all(self, answers: Iterable[tuple[str | Symbol, str]]) -> list[Result]:
        """One student's answers in order, so that one which follows from an earlier wrong one is seen to."""
        results: list[Result] = []
        wrong: dict[Symbol, Expr] = {}
        tries: dict[Symbol, int] = {}
        for name, text in answers:
            answer = self.quantity(name).answer
            judged = self._judged(name, text[: limits.CHARACTERS + 1])
            result = judged.result
            if judged.wrong and wrong:
                wavered = frozenset(symbol for symbol in wrong if tries[symbol] > 1)
                result = self._values.carried(judged, Earlier(wrong, wavered))
            if answer is not None and answer.symbol is not None and isinstance(answer.exact, Expr):
                tries[answer.symbol] = tries.get(answer.symbol, 0) + 1
                wrong.pop(answer.symbol, None)
                if judged.wrong:
                    wrong[answer.symbol] = judged.wrong.value
            results.append(result)
        return results

    def check_vector(self, vector: VectorFormula, text: str) -> Result:
        """A vector that the steps find on the way, whether or not a name of `find` stands for it."""
        name = to_text(vector.label)
        symbols = list(vector.parts)[: 3 if self.key.problem.in_space else 2]
        answer = whole_vector(Asked(name, "working"), vector.label, vector.value, vector.dimension, symbols)
        return self._judge_quantity(Quantity(answer.asked, answer, self.key.solution), name, text).result

    def check_equation(self, body: str | FreeBody, text: str, known: Collection[Symbol] | None = None) -> Result:
        """An equation on a free body, or on the one with a name such as `joint B`. The result lists its unknowns.

        With `known`, only those forces may have their values put in.
        """
        if isinstance(body, str):
            return self._equations.on_named(body, text, known)
        return self._equations.on_body(body, text, known)

    @cached_property
    def _equations(self) -> Equations:
        return Equations(self.key, self.voice, self.rules)

    def _judge(self, name: str | Symbol, text: str) -> Judged:
        return self._judge_quantity(self.quantity(name), str(name), text)

    def _judge_quantity(self, quantity: Quantity, name: str, text: str) -> Judged:
        reply = Reply(self.voice, name)
        if quantity.answer is None and quantity.asked.quantity == "diagrams":
            return Judged(reply.unreadable(UnreadableError("only_drawn")))
        if quantity.answer is None:
            return Judged(self._beyond_statics(text, reply))
        try:
            if quantity.answer.parts:
                return Judged(self._vectors.judge(text, quantity.answer, quantity.solution, reply))
            text = self.key.marking.as_number(self.key.problem, quantity.asked, cleaned(text))
            return self._judge_by_form(text, quantity.answer, quantity.solution, reply)
        except (UnreadableError, InputError) as fault:
            return Judged(reply.unreadable(fault))
        except (Undefined, OverflowError):
            return Judged(reply.unreadable(UnreadableError("undefined")))

    def _judge_by_form(self, text: str, answer: Answer, solution: Solution, reply: Reply) -> Judged:
        """The right answer may be a word, a value, a function in segments, or a list of members."""
        right = answer.exact
        if answer.asked.quantity == "state":
            return Judged(judge_state(text, answer, self.key, reply))
        if answer.asked.quantity == "governs" and isinstance(right, tuple):
            return Judged(judge_governing(text, tuple(map(str, right)), self.key, reply))
        if isinstance(right, str):
            return Judged(judge_word(text, answer.asked.quantity, right, reply))
        if answer.asked.quantity in _PLACED and (placed := _AT_A_PLACE.fullmatch(text)):
            return self._with_place(reply.name, placed["value"], f"x({answer.asked.quantity})", placed["place"])
        if not isinstance(right, tuple):
            span = (S.Zero, S.One) if isinstance(right, Expr) and right.has(X) else None  # a function in x
            return self._values.judge(reply.name, text, Target(answer, right, solution, span))
        if segments := [piece for piece in right if isinstance(piece, Segment)]:
            on_beam = Segments(segments, solution, self.key)
            return judge_function(text, answer, on_beam, self._values, reply)
        return Judged(judge_members(text, tuple(map(str, right)), self.key, reply))

    def _with_place(self, name: str, value: str, place_name: str, place: str) -> Judged:
        """`qL²/8 at x = L/2`: both must be right. Where the kind has no x to ask for, only the value is marked."""
        try:
            self.key.asked(place_name)
        except InputError:
            alone = self._judged(name, value).result
            return Judged(replace(alone, feedback=self.voice.say("check.place_not_marked", feedback=alone.feedback)))
        first, second = self._judged(name, value).result, self._judged(place_name, place).result
        worse = min(first, second, key=lambda one: _WORST_FIRST.index(one.verdict))
        if worse is second:
            worse = replace(second, feedback=self.voice.say("check.place", feedback=second.feedback))
        echo = "" if worse.verdict == "unreadable" else f"{first.read_as} at x = {second.read_as}"
        return Judged(replace(worse, name=name, read_as=echo))

    def _beyond_statics(self, text: str, reply: Reply) -> Result:
        if says_beyond_statics(text):
            return replace(reply, read_as="indeterminate").correct()
        return replace(reply.unreadable(UnreadableError("beyond_statics", name=reply.name)), mistake=UNDETERMINED)


class _Same:
    """A solution as a key, by identity."""

    def __init__(self, solution: Solution) -> None:
        self.solution = solution

    def __hash__(self) -> int:
        return id(self.solution)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.solution is self.solution


def marker_for(solution: Solution, rules: Rules | None = None) -> Marker:
    """The marker of a solution, kept while that solution is in use."""
    return _kept(_Same(solution), rules or Rules())


@lru_cache(maxsize=32)
def _kept(same: _Same, rules: Rules) -> Marker:
    return Marker(same.solution, rules)
