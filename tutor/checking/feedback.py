"""Results in words. Feedback is plain text, from templates/feedback.j2 and mistakes.j2."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from sympy import Symbol

from tutor.checking.mistakes.terms import TermMistake, code_of
from tutor.checking.result import GENERAL_MISTAKES, Result, UnreadableError
from tutor.errors import InputError
from tutor.exact.directions import ALONG_AXES
from tutor.notation.mathtext import to_text
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.reading.faults import ExpressionError
from tutor.reading.sections import shipped_sections
from tutor.rendering.wording import Wording
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.solution import Solution
from tutor.working.stages import Stage
from tutor.working.steps import Equation

_OF_LISTS = ("incomplete", "extra-member")


class Voice:
    """Phrases for the parts of one problem's working."""

    def __init__(self, solution: Solution, templates: Path | None = None) -> None:
        self._solution = solution
        self._style = Style(templates=templates)  # a course's sentences, but the names that the checker reads
        self._fixed: dict[str, str] = {}

    @cached_property
    def _wording(self) -> Wording:
        return Wording(Notation(self._solution.problem, self._style, self._solution.unknowns))

    def say(self, section: str, /, **facts: object) -> str:
        if facts:
            return self._wording.section(section, **facts)
        if section not in self._fixed:
            self._fixed[section] = self._wording.section(section)
        return self._fixed[section]

    def has(self, section: str) -> bool:
        return self._wording.has(section)

    def mistakes(self) -> list[str]:
        """Every code that a wrong answer can get. That of a formula's mistake names the section that words it."""
        codes = {*GENERAL_MISTAKES, *_OF_LISTS}
        for name in shipped_sections():
            if name.startswith("slip."):
                codes.add(code_of(name.removeprefix("slip.")))
        return sorted(codes)

    def symbol(self, symbol: Symbol) -> str:
        return to_text(self._wording.notation.symbol(symbol))

    def force(self, source: Force | Couple, *, is_component: bool = False) -> str:
        """A force or a couple in words, with its symbol if the working gave it one."""
        if is_component:
            return self.say("feedback.component", force=self.force(source))
        size = source.size
        spread = source.spread if isinstance(source, Force) else None
        named = size.is_Symbol and size not in self._solution.problem.symbols.values()
        symbol = self.symbol(self._solution.problem.posed_as(size) or size) if named else ""
        return self.say(
            "feedback.force", source=source, symbol=symbol, spread=spread, couple=isinstance(source, Couple)
        )

    def sum(self, equation: Equation) -> str:
        known = equation.about_name in getattr(self._solution.problem, "points", ())
        point = equation.about_name if known else ""
        if equation.in_space and equation.axis:
            letter = next((name for name, axis in ALONG_AXES.items() if axis == equation.axis), "")
            line = to_text(equation.axis_name).replace("_", "")
            return self.say(
                "feedback.sum_in_space", sum=equation.sum, point=equation.about_name, axis=letter, line=line
            )
        return self.say("feedback.sum", sum=equation.sum, point=point, tilted=equation.tilt != 1)

    def body(self, body: FreeBody) -> str:
        return self.say("feedback.body", body=body)

    def step(self, stage: Stage, source: Force | Couple | None = None) -> str:
        """Where a stage is: on its free body, or under the heading of its step.

        Equations on several blocks may be solved together, and then it is the block that the force `source` is on.
        """
        if stage.body and stage.body.kind == "block" and source and source.member:
            return self.body(replace(stage.body, name=source.member))
        if stage.body and (stage.equations or stage.why is None):
            return self.body(stage.body)
        heading = self._wording.heading(stage.why) if stage.why else ""
        return re.sub(r"\$([^$]*)\$", lambda maths: to_text(maths[1]), heading).replace("\\", "")

    def mistake(self, mistake: TermMistake) -> str:
        force = self.force(mistake.source, is_component=mistake.is_of_a_component) if mistake.source else ""
        return self.say(f"slip.{mistake.kind}", force=force)


@dataclass(frozen=True, slots=True)
class ResultInDoubt(Result):
    """A wrong value that more than one kind of mistake explains. `mistake` is the likeliest."""

    other_mistakes: tuple[str, ...] = ()


def with_other_causes(result: Result, sentences: Sequence[str], mistakes: Sequence[str]) -> Result:
    """The result with sentences on the other causes that fit, and with their codes."""
    feedback = " ".join([result.feedback, *sentences])
    others = tuple(mistake for mistake in dict.fromkeys(mistakes) if mistake != result.mistake)
    if not others:
        return replace(result, feedback=feedback)
    return ResultInDoubt(result.name, result.verdict, result.read_as, result.mistake, feedback, (), others)


def mistakes_that_fit(result: Result) -> tuple[str, ...]:
    """Every code that explains a result, the likeliest first."""
    if result.mistake is None:
        return ()
    if isinstance(result, ResultInDoubt):
        return result.mistake, *result.other_mistakes
    return (result.mistake,)


@dataclass(frozen=True)
class Reply:
    """The results that one piece of text can get."""

    voice: Voice
    name: str
    read_as: str = ""
    unknowns: tuple[Symbol, ...] = ()

    def correct(self, section: str = "check.correct", /, **facts: object) -> Result:
        return Result(self.name, "correct", self.read_as, None, self.voice.say(section, **facts), self.unknowns)

    def incorrect(self, mistake: str | None, section: str, /, **facts: object) -> Result:
        return Result(self.name, "incorrect", self.read_as, mistake, self.voice.say(section, **facts), self.unknowns)

    def unreadable(self, fault: UnreadableError | InputError) -> Result:
        if isinstance(fault, ExpressionError):
            cause_and_fix = self.voice.say(fault.section, **fault.facts).replace("\n\n", " ")
            return Result(self.name, "unreadable", "", None, cause_and_fix)
        if isinstance(fault, InputError):
            return Result(self.name, "unreadable", "", None, str(fault))
        return Result(self.name, "unreadable", "", None, self.voice.say(f"unreadable.{fault.why}", **fault.facts))
