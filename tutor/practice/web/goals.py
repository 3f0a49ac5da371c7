"""The tally of what is asked, and of what a student has found."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.notation.names import member_tex, symbol_tex
from tutor.practice.agenda import repeated_by
from tutor.practice.lesson import Lesson
from tutor.practice.memory import remembered
from tutor.practice.progress import Progress
from tutor.practice.tasks import Question, Task, Value
from tutor.problem.base import Asked
from tutor.rendering.answers import question_label
from tutor.rendering.formats import escape
from tutor.working.solution import Answer


@dataclass(frozen=True)
class Goal:
    label: str
    value: str = ""
    is_found: bool = False


def goals(lesson: Lesson, progress: Progress) -> Iterator[Goal]:
    """What is asked, with each answer once it is earned."""
    for asked in lesson.problem.find:
        yield _goal(lesson, asked, _is_earned(lesson, progress, asked))


def _gives_whole(task: Task, answer: Answer) -> bool:
    """Whether it is the question for this answer, or the vector that is this answer."""
    if isinstance(task, Value) and task.vector:
        return any(part.symbol in task.gives for part in answer.parts)
    return isinstance(task, Question) and task.answer is answer


def _found_as(lesson: Lesson, answer: Answer) -> list[Symbol | None]:
    """An answer's symbol; and where one case alone sets a limit, that case's symbol for it."""
    formulas = (formula for step in lesson.solution.steps for formula in step.formulas)
    own = next((formula for formula in formulas if formula.symbol == answer.symbol), None)
    return [answer.symbol, repeated_by(own, lesson.solution, lesson.notation)]


def _is_earned(lesson: Lesson, progress: Progress, asked: Asked) -> bool:
    """Whether the student has got this answer: as a value, in reply to a question, or piece by piece."""
    if lesson.task(progress) is None:
        return True
    if asked.quantity == "diagrams":
        return progress.has_plotted
    answer = lesson.solution.answers.get(asked.name)
    if answer is not None:
        if isinstance(answer.exact, Expr) and not progress.found.keys().isdisjoint(_found_as(lesson, answer)):
            return True
        for task in lesson.agenda[: progress.task]:
            if _gives_whole(task, answer):
                return True
    pieces = [task.symbol for task in lesson.agenda if isinstance(task, Value) and task.function == asked.quantity]
    return bool(pieces) and all(symbol in progress.found for symbol in pieces)


@remembered
def _goal(lesson: Lesson, asked: Asked, is_earned: bool) -> Goal:
    answer = lesson.solution.answers.get(asked.name)
    if answer is None:
        is_beyond = is_earned and asked.name in lesson.solution.undetermined  # and not just drawn, as diagrams are
        value = lesson.wording.section("practice.beyond_statics") if is_beyond else ""
        return Goal(_label_of(asked), value, is_found=is_earned)
    label = question_label(answer, lesson.wording)
    if not is_earned:
        return Goal(label)
    value = lesson.shown(answer)
    if (isinstance(answer.exact, Expr) or answer.parts) and not value.startswith(r"$\approx"):
        value = "$= " + value.removeprefix("$")
    return Goal(label, value, is_found=True)


def _label_of(asked: Asked) -> str:
    """For a quantity that statics cannot find. It is set like any other, so that its look does not give that away."""
    if asked.quantity == "diagrams" or not re.fullmatch(r"[\w-]+", asked.name):
        return escape(asked.name)
    if asked.quantity == "axial":
        return f"$F_{{{member_tex(asked.member)}}}$"
    return f"${symbol_tex(asked.name)}$"
