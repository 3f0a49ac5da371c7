"""One problem made ready for practice. It is shared by every student, and holds nothing of any of them."""

from collections import ChainMap
from collections.abc import Callable, Mapping
from copy import copy
from dataclasses import replace
from functools import lru_cache, partial

from sympy import Expr, Symbol

from tutor.checking.equations.names import found_names
from tutor.checking.marker import Marker
from tutor.checking.result import Result
from tutor.equilibrium.rows import planning
from tutor.exact.vectors import Vec
from tutor.kinds.solving import solve
from tutor.notation.style import Style
from tutor.practice.agenda import agenda
from tutor.practice.equations import EquationReader
from tutor.practice.guide import guide_for
from tutor.practice.marks import given_by_marks
from tutor.practice.naming import Naming, OwnNotation
from tutor.practice.own_sense import check_turned
from tutor.practice.progress import Note, Progress, Tone
from tutor.practice.tasks import Mark, Question, Task, Value, can_be_skipped
from tutor.problem.base import Problem
from tutor.reading.normalise import name_key
from tutor.rendering.answers import answer_label, answer_value, vector_value
from tutor.rendering.wording import Wording
from tutor.working.solution import Answer, Segment
from tutor.working.worksheet import Worksheet


class Lesson:
    def __init__(self, problem: Problem, style: Style | None = None) -> None:
        self.solution = solve(problem)
        self.style = style or Style()
        self.problem = problem = self.solution.problem  # given values that are a special case have been put in
        self._sheet = Worksheet(problem)
        # A body off the textbook's route may name forces that the record never does.
        self.unknowns = ChainMap(dict(self.solution.unknowns), self._sheet.unknowns)
        self.notation = OwnNotation(problem, replace(self.style, sense="tension", working="full"), self.unknowns)
        self.wording = Wording(self.notation)
        with planning():
            self.guide = guide_for(self.solution, self._sheet, self.notation)
        if self.guide:
            self._sheet.unknowns.update(self.solution.unknowns)
        self.agenda = agenda(self.solution, self.guide, self.notation)
        self._given_by_marks = given_by_marks(self.agenda)
        self.marker = Marker(self.solution, templates=self.style.templates)
        self.reader = EquationReader(self.marker, self._sheet, self.notation)
        self._marker_of = lru_cache(256)(self._marker_with)
        self._as_drawn = lru_cache(128)(self._copy_with)
        self.start = Progress()
        self.memory: dict[object, Callable[..., object]] = {}  # see `remembered`

    def as_drawn(self, naming: Naming) -> "Lesson":
        """The same lesson, reading and writing each force by a student's own name for it and in their sense."""
        return self if naming == self.notation.naming else self._as_drawn(naming)

    def _copy_with(self, naming: Naming) -> "Lesson":
        own = copy(self)
        own.unknowns = self.unknowns.new_child(naming.labelled(self.unknowns))
        own.notation = OwnNotation(self.problem, self.notation.style, own.unknowns)
        own.notation.naming = naming
        own.wording = Wording(own.notation)
        own.reader = self.reader.writing_in(own.notation)
        own.memory = {}
        return own

    def task(self, progress: Progress) -> Task | None:
        """The task in hand; None once the problem is finished."""
        return self.agenda[progress.task] if progress.task < len(self.agenda) else None

    def is_left_out(self, task: Task | None, progress: Progress) -> bool:
        """Whether this student is not to be asked it, since nothing is asked twice."""
        if isinstance(task, Mark):
            return progress.diagrams_are_given
        if not isinstance(task, Value):
            return False
        if task in self._given_by_marks and not progress.diagrams_are_given:
            return task.on_the_way or task.symbol in progress.found
        return task in progress.done_early

    def next_goal(self, progress: Progress) -> int:
        """The place in the agenda of the next task that cannot be passed over. The last task never can."""
        place = progress.task
        while place + 1 < len(self.agenda):
            if not can_be_skipped(self.agenda[place]) and not self.is_left_out(self.agenda[place], progress):
                break
            place += 1
        return place

    def sheet(self, progress: Progress) -> Worksheet:
        """A worksheet with this student's values, free to be written on."""
        sheet = copy(self._sheet)
        sheet.values = dict(progress.found)
        return sheet

    def note(self, code: str, tone: Tone = "plain", /, **facts: object) -> Note:
        return Note(code, self.wording.section(f"practice.{code}", **facts), tone)

    def check(self, symbol: Symbol, value: Expr, text: str, found: Mapping[Symbol, Expr], name: str = "") -> Result:
        """Judge text against a true `value`, which the record need not hold. The text may name what is `found`."""
        naming = self.notation.naming
        check = partial(self._check, symbol, value, found=naming.values(found), name=name)
        if symbol not in naming.turned:
            return check(text)
        return check_turned(check, text, value, self.problem, self.wording.section("practice.drawing.own_sign"))

    def _check(self, symbol: Symbol, value: Expr, text: str, found: Mapping[Symbol, Expr], name: str) -> Result:
        marker = self._marker_of(symbol, value)
        # Read first with no such names, so that the N of "5 N" is the unit and not a normal force.
        plain = marker.check(name or symbol, text)
        if plain.verdict == "correct":
            return plain
        names = found_names(self.problem, self.unknowns, found)
        if not any(name_key(each)[0] in name_key(text) for each in names):  # a second diagnosis is not cheap
            return plain
        named = Marker(marker.key.solution, found=names, templates=self.style.templates).check(name or symbol, text)
        if named.verdict == "correct" or plain.verdict == "unreadable":
            return named
        return plain

    def told(self, question: Question) -> str:
        """The answer to a question, with its reason."""
        answer, wording = question.answer, self.wording
        if question.quantity == "classification":
            for step in self.solution.steps:
                if step.type == "classification":
                    return wording.say(step.why)
            return wording.section("practice.choice", word=question.right)
        assert answer is not None
        return wording.section("practice.told", label=answer_label(answer, wording), value=self.shown(answer))

    def shown(self, answer: Answer) -> str:
        """An answer's value; empty for a function, which only the table of answers has room for."""
        if isinstance(answer.exact, Expr):
            sense = f" ({answer.sense})" if answer.sense in ("T", "C") else ""
            return f"${answer_value(answer, self.wording)}${sense}"
        if isinstance(answer.exact, Vec):
            return f"${vector_value(answer, self.wording.notation)}$"
        if any(isinstance(piece, Segment) for piece in answer.exact):
            return ""
        return self.wording.section("answers.word", asked=answer.asked, word=answer.exact)

    def _marker_with(self, symbol: Symbol, value: Expr) -> Marker:
        """A marker that knows this value, even if the record does not."""
        if self.solution.values.get(symbol) == value:
            return self.marker
        values = {**self.solution.values, symbol: value}
        # An answer may first be found in terms of an unknown.
        answers = {name: answer for name, answer in self.solution.answers.items() if answer.symbol != symbol}
        solution = replace(self.solution, values=values, answers=answers, unknowns=dict(self.unknowns))
        return Marker(solution, templates=self.style.templates)
