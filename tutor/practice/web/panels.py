"""What the problem page shows of one student's progress. Text is Markdown unless it is Markup."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

from markupsafe import Markup
from sympy import Expr, Symbol

from tutor.kinds.bodies import Offer
from tutor.kinds.drawing import shows_progress
from tutor.notation.names import member_tex, symbol_tex
from tutor.practice import lines
from tutor.practice.lesson import Lesson
from tutor.practice.memory import remembered
from tutor.practice.progress import Entry, Progress
from tutor.practice.tasks import FreeWork, Question, Task, Value
from tutor.practice.web import pictures
from tutor.practice.web.markup import WRITER
from tutor.problem.base import Asked
from tutor.rendering.answers import question_label
from tutor.rendering.conditions import conditions_in_words
from tutor.rendering.formats import escape
from tutor.rendering.page import Picture
from tutor.rendering.question import question_blocks
from tutor.rendering.solution_page import SolutionPage
from tutor.working.bodies import FreeBody
from tutor.working.solution import Answer
from tutor.working.steps import Tabulation


@dataclass(frozen=True)
class Name:
    """A symbol as it is shown, and as it is typed."""

    shown: str
    typed: str


@dataclass(frozen=True)
class Panel:
    """The step in hand."""

    form: Literal["body", "side", "draw", "equation", "value", "choice", "done"]  # what the student is to give
    heading: str = ""
    prompt: str = ""
    figure: pictures.Figure | None = None
    held: Sequence[str] = ()  # the shapes of the problem's figure that stand for the body
    choices: Sequence[Offer] = ()
    names: Sequence[Name] = ()  # to type with
    due: Sequence[Name] = ()
    axial: bool = False  # the value may be given with T or C
    unit: str = ""
    skip: str = ""  # the words of the button that passes over the values on the way
    known: Sequence[str] = ()
    equations: Sequence[str] = ()  # still to be solved


@dataclass(frozen=True)
class Goal:
    label: str
    value: str = ""
    is_found: bool = False


@remembered
def panel(lesson: Lesson, progress: Progress) -> Panel:
    task = lesson.task(progress)
    if isinstance(task, FreeWork):
        return _free_work(lesson.as_drawn(progress.naming), progress)
    if isinstance(task, Value):
        return _recorded(lesson.as_drawn(progress.naming), progress, task)
    if isinstance(task, Question):
        return _question(lesson, task)
    prompt = lesson.wording.section("practice.done", steps=len(progress.log), hints=progress.hints_taken)
    return Panel("done", prompt=prompt)


def _question(lesson: Lesson, task: Question) -> Panel:
    section = lesson.wording.section
    heading = section("practice.question.heading", quantity=task.quantity)
    label = question_label(task.answer, lesson.wording) if task.answer else ""
    prompt = section("practice.question", quantity=task.quantity, label=label)
    choices = [Offer(word, section("practice.choice", word=word)) for word in task.choices]
    return Panel("choice" if choices else "value", heading, prompt, choices=choices)


def _recorded(lesson: Lesson, progress: Progress, task: Value) -> Panel:
    skip = ""
    if task.on_the_way:
        goal = lesson.agenda[lesson.next_goal(progress)]
        symbol, vector = (goal.symbol, goal.vector) if isinstance(goal, Value) else (None, None)
        skip = lesson.wording.section("practice.skip", symbol=symbol, vector=vector)
    shown = Panel("value", lesson.wording.heading(task.step.why), figure=pictures.task_figure(lesson, task), skip=skip)
    shown = _asking(lesson, shown, [task.symbol], _meaning(lesson, task))
    if task.vector:
        prompt = lesson.wording.section("practice.question", quantity="vector", label=f"${task.vector.label}$")
        return replace(shown, prompt=prompt, due=[Name(f"${task.vector.label}$", task.symbol.name)])
    if task.function:
        return replace(shown, names=[Name("$x$", "x"), *shown.names], unit="")
    return shown


def _meaning(lesson: Lesson, task: Value) -> str:
    """What the symbol of a recorded step stands for, where it is not plain from the step's heading."""
    stem, number = task.symbol.name, ""
    if numbered := re.fullmatch(r"(.*)_(\d+)", stem):
        stem, number = numbered.groups()
    part = _part_numbered(lesson, number)
    meaning = lesson.wording.section("practice.meaning", stem=stem, number=number, part=part, step=task.step.type)
    if lesson.problem.requirements and (held := [each for each in lesson.problem.unknowns if task.value.has(each)]):
        return lesson.wording.section("practice.in_terms", meaning=meaning, unknowns=held)
    return meaning


def _part_numbered(lesson: Lesson, number: str) -> object:
    """What names the row with this number in the working's tables of parts; None if there is no such row."""
    for step in lesson.solution.steps:
        for item in step.items:
            if isinstance(item, Tabulation):
                for name, _ in item.rows:
                    if str(getattr(name, "number", None)) == number:
                        return name
    return None


def _free_work(lesson: Lesson, progress: Progress) -> Panel:
    assert lesson.guide
    if progress.sides and not progress.due:
        return Panel("side", choices=progress.sides)
    diagram = progress.diagram
    waiting = [each.text for each in progress.waiting]
    if diagram is None:
        return _asking(lesson, Panel("body", equations=waiting), progress.due)
    known = []
    for symbol in diagram.symbols:
        if symbol in progress.found:
            known.append(f"${lines.result(symbol, progress.found[symbol], lesson.notation)}$")
    shown = Panel(
        "equation",
        heading=lesson.guide.title(diagram.body),
        figure=pictures.body_figure(lesson, progress, diagram),
        held=tags_of(diagram.body),
        names=[_name(lesson, symbol) for symbol in (*diagram.symbols, *_data(lesson))],
        known=known,
        equations=waiting,
    )
    return _asking(lesson, shown, progress.due)


def tags_of(body: FreeBody) -> list[str]:
    """The tags of the shapes that stand for this body in the problem's figure."""
    joints = [f"joint:{point}" for point in body.points]
    if body.kind == "joint":
        return joints
    if body.kind == "section":
        return joints + [f"member:{name}" for name in body.cut]
    if body.kind in ("member", "assembly"):
        return [f"member:{name}" for name in body.members]
    return []


def _asking(lesson: Lesson, shown: Panel, due: Sequence[Symbol], meaning: str = "") -> Panel:
    """The panel turned into a request for these values; unchanged if there are none."""
    if not due:
        return shown
    unknowns = [lesson.unknowns[symbol] for symbol in due]
    units = {lesson.notation.unit(unknown.dimension) for unknown in unknowns}
    shared_unit = units.pop() if len(units) == 1 else ""
    in_numbers = all(symbol in lesson.problem.given for symbol in _data(lesson))
    return replace(
        shown,
        form="value",
        prompt=lesson.wording.section("practice.find", symbols=due, dimension=unknowns[0].dimension, meaning=meaning),
        names=[_name(lesson, symbol) for symbol in _data(lesson)],
        due=[_name(lesson, symbol) for symbol in due],
        axial=any(unknown.role == "axial" for unknown in unknowns),
        unit=f"${shared_unit}$" if shared_unit and in_numbers else "",
    )


def _data(lesson: Lesson) -> list[Symbol]:
    """The symbols in terms of which the problem is set."""
    return [symbol for symbol in lesson.problem.symbols.values() if symbol not in lesson.problem.unknowns]


def _name(lesson: Lesson, symbol: Symbol) -> Name:
    return Name(f"${lesson.notation.symbol(symbol)}$", lesson.notation.naming.name_of(symbol) or symbol.name)


def goals(lesson: Lesson, progress: Progress) -> Iterator[Goal]:
    """What is asked, with each answer once it is earned."""
    for asked in lesson.problem.find:
        yield _goal(lesson, asked, _is_earned(lesson, progress, asked))


def _gives_whole(task: Task, answer: Answer) -> bool:
    """Whether it is the question for this answer, or the vector that is this answer."""
    if isinstance(task, Value) and task.vector:
        return any(part.symbol in task.gives for part in answer.parts)
    return isinstance(task, Question) and task.answer is answer


def _is_earned(lesson: Lesson, progress: Progress, asked: Asked) -> bool:
    """Whether the student has got this answer: as a value, in reply to a question, or piece by piece."""
    if lesson.task(progress) is None:
        return True
    answer = lesson.solution.answers.get(asked.name)
    if answer is not None:
        if isinstance(answer.exact, Expr) and answer.symbol in progress.found:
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
        return Goal(_label_of(asked), lesson.wording.section("practice.beyond_statics") if is_beyond else "")
    label = question_label(answer, lesson.wording)
    if not is_earned:
        return Goal(label)
    value = lesson.shown(answer)
    if (isinstance(answer.exact, Expr) or answer.parts) and not value.startswith(r"$\approx"):
        value = "$= " + value.removeprefix("$")
    return Goal(label, value, is_found=True)


def _label_of(asked: Asked) -> str:
    """For a quantity that statics cannot find. It is set like any other, so that its look does not give that away."""
    if not re.fullmatch(r"[\w-]+", asked.name):
        return escape(asked.name)
    if asked.quantity == "axial":
        return f"$F_{{{member_tex(asked.member)}}}$"
    return f"${symbol_tex(asked.name)}$"


def working(progress: Progress) -> list[tuple[str, list[Entry]]]:
    """The student's lines so far, gathered under their headings."""
    return [(heading, list(entries)) for heading, entries in groupby(progress.log, lambda entry: entry.heading)]


@remembered
def statement(lesson: Lesson) -> Markup:
    """The problem in words, with the conditions on its symbols that sheets and quizzes state."""
    solution, wording = lesson.solution, lesson.wording
    stated = conditions_in_words(solution, wording)
    # A course's own text for this section may read `conditions`, the inequalities that decide between two answers.
    conditions = wording.section("practice.assume", stated=stated, conditions=solution.conditions)
    blocks = question_blocks(wording, figures=True, conditions=conditions)
    return Markup(WRITER.blocks(block for block in blocks if not isinstance(block, Picture)))


@remembered
def outcome(lesson: Lesson) -> Markup:
    """The table of answers and what follows it. Forces that the main figure shows by now are not drawn again."""
    solution = lesson.solution
    is_drawn_already = shows_progress(lesson.problem) and bool(solution.answers) and not solution.classification.motion
    page = SolutionPage(solution, lesson.style, figures=not is_drawn_already)
    return Markup(WRITER.blocks([*page.outcome(level=3), *page.recap()]))


@remembered
def full_solution(lesson: Lesson) -> Markup:
    return Markup(WRITER.blocks(SolutionPage(lesson.solution, lesson.style, figures=True).page().blocks))
