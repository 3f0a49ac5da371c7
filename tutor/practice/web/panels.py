"""What the problem page shows of one student's progress. Text is Markdown unless it is Markup."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

from markupsafe import Markup
from sympy import Symbol

from tutor.checking.equations.balance import symbols_on
from tutor.kinds.bodies import Offer
from tutor.kinds.drawing import shows_progress
from tutor.notation.mathtext import to_text
from tutor.practice import lines, plotting
from tutor.practice.lesson import Lesson
from tutor.practice.memory import remembered
from tutor.practice.motions import MotionQuestion, motion_asked
from tutor.practice.progress import Entry, Progress
from tutor.practice.stated import bodies_for, settled, still_unknown
from tutor.practice.tasks import FreeWork, Mark, Question, Value, can_be_skipped
from tutor.practice.web import pictures
from tutor.practice.web.markup import WRITER
from tutor.practice.web.plots import plot_figure
from tutor.rendering.answers import question_label
from tutor.rendering.conditions import conditions_in_words
from tutor.rendering.page import Picture
from tutor.rendering.question import question_blocks
from tutor.rendering.solution_page import SolutionPage
from tutor.working.bodies import FreeBody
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
    verb: str = "value"  # of the move that a choice makes
    takes_equations: bool = False  # as well as the value
    names: Sequence[Name] = ()  # to type with
    due: Sequence[Name] = ()
    axial: bool = False  # the value may be given with T or C
    unit: str = ""
    skip: str = ""  # the words of the button that passes over the values on the way
    known: Sequence[str] = ()
    equations: Sequence[str] = ()  # still to be solved


@remembered
def panel(lesson: Lesson, progress: Progress) -> Panel:
    task = lesson.task(progress)
    if isinstance(task, FreeWork):
        return _free_work(lesson.as_drawn(progress.naming), progress)
    if question := motion_asked(lesson, progress):
        return _motion(lesson, question)
    if isinstance(task, Mark):
        return _mark(lesson, progress, task)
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


def _motion(lesson: Lesson, question: MotionQuestion) -> Panel:
    section = lesson.wording.section
    prompt = section("practice.motion.prompt", side=question.side)
    return Panel("choice", section("practice.motion.heading"), prompt, choices=question.choices, verb="motion")


def _mark(lesson: Lesson, progress: Progress, mark: Mark) -> Panel:
    heading, prompt = plotting.words(lesson, "heading", mark), plotting.words(lesson, "prompt", mark)
    shown = Panel("choice", heading, prompt, plot_figure(lesson, progress.task), skip=_skip(lesson, progress))
    if mark.part == "shape":
        return replace(shown, choices=plotting.shapes_offered(lesson, mark))
    return replace(_asking(lesson, shown, [mark.ordinate.symbol]), prompt=prompt)


def _skip(lesson: Lesson, progress: Progress) -> str:
    """The words of the button that passes over the values on the way; empty if the task in hand is a goal."""
    if not can_be_skipped(lesson.agenda[progress.task]):
        return ""
    goal = lesson.agenda[lesson.next_goal(progress)]
    if isinstance(goal, Mark):
        return lesson.wording.section("practice.plot.skip")
    symbol, vector = (goal.symbol, goal.vector) if isinstance(goal, Value) else (None, None)
    return lesson.wording.section("practice.skip", symbol=symbol, vector=vector)


def _recorded(lesson: Lesson, progress: Progress, task: Value) -> Panel:
    figure = plot_figure(lesson, progress.task) if progress.has_plotted else pictures.task_figure(lesson, task)
    shown = Panel("value", lesson.wording.heading(task.step.why), figure=figure, skip=_skip(lesson, progress))
    shown = _asking(lesson, shown, [task.symbol], _meaning(lesson, task))
    if task.vector:
        prompt = lesson.wording.section("practice.question", quantity="vector", label=f"${task.vector.label}$")
        return replace(shown, prompt=prompt, due=[Name(f"${task.vector.label}$", task.symbol.name)])
    if task.function:
        return replace(shown, names=[Name("$x$", "x"), *shown.names], unit="")
    return _with_equations(lesson, progress, task, shown) if bodies_for(lesson, task) else shown


def _with_equations(lesson: Lesson, progress: Progress, task: Value, shown: Panel) -> Panel:
    """The request for a value, where the student may first write equations on the step's body."""
    on_bodies = set().union(*map(symbols_on, bodies_for(lesson, task)))
    forces = [symbol for symbol in lesson.unknowns if symbol in on_bodies]
    names = [_printed_name(lesson, symbol) for symbol in forces] + [_name(lesson, symbol) for symbol in _data(lesson)]
    waiting = []
    for stated in progress.stated:
        if on_bodies.issuperset(stated.held) and still_unknown(lesson, progress, stated.held):
            waiting.append(stated.text)
    if due := [each.symbol for each in settled(lesson, progress)]:
        shown = _asking(lesson, shown, list(dict.fromkeys([*due, task.symbol])))
    else:
        dimension = lesson.unknowns[task.symbol].dimension
        prompt = lesson.wording.section("practice.equation_or_value", symbols=[task.symbol], dimension=dimension)
        shown = replace(shown, prompt=prompt, unit="")
    return replace(shown, names=names, equations=waiting, takes_equations=True)


def _printed_name(lesson: Lesson, symbol: Symbol) -> Name:
    """Typed as it is printed, since the record tells the cases of friction apart by inner names."""
    tex = lesson.notation.symbol(symbol)
    return Name(f"${tex}$", lesson.notation.naming.name_of(symbol) or to_text(tex))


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
                    if number in map(str, (getattr(name, "number", None), *getattr(name, "others", ()))):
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
