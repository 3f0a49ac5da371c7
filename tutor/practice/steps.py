"""How progress changes, whether the student or a hint has made the step."""

from dataclasses import replace

from sympy import Expr, S, Symbol

from tutor.practice import lines
from tutor.practice.diagram import Diagram
from tutor.practice.in_terms import in_numbers
from tutor.practice.lesson import Lesson
from tutor.practice.progress import Entry, Note, Progress, Written
from tutor.practice.tasks import FreeWork, Question, Value
from tutor.practice.vectors import worked_vector
from tutor.working.steps import Reason


def saying(progress: Progress, *notes: Note) -> Progress:
    """The progress with these notes on the step just made. The ladder of hints starts again."""
    return replace(progress, said=notes, hints=(), rung=0)


def at_next_task(lesson: Lesson, progress: Progress) -> Progress:
    """Past any tasks that are left out for this student. Later hints can still use their values."""
    while lesson.is_left_out(task := lesson.task(progress), progress):
        gives = task.gives if isinstance(task, Value) else {}
        progress = replace(progress, task=progress.task + 1, found={**progress.found, **gives})
    return progress


def with_diagram(progress: Progress, diagram: Diagram) -> Progress:
    return replace(progress, diagram=diagram, written=(), advised=None, sides=(), arrows=())


def with_equation(lesson: Lesson, progress: Progress, written: Written, *, told: bool) -> Progress:
    assert lesson.guide and progress.diagram
    entry = Entry(lesson.guide.title(progress.diagram.body), written.text, told)
    more = replace(progress, waiting=(*progress.waiting, written), written=(*progress.written, written))
    return _with_due(lesson, replace(more, log=(*progress.log, entry)))


def with_found(lesson: Lesson, progress: Progress, symbol: Symbol, value: Expr, *, told: bool) -> Progress:
    """A value that the student's own equations settle."""
    entry = Entry(progress.log[-1].heading, lines.boxed(symbol, value, lesson.notation), told)
    return _learnt(lesson, progress, symbol, value, entry)


def with_zero(lesson: Lesson, progress: Progress, symbol: Symbol, rule: Reason, *, told: bool) -> Progress:
    entry = Entry(lesson.wording.section("practice.inspection"), lesson.wording.say(rule), told)
    return _learnt(lesson, progress, symbol, S.Zero, entry)


def with_value(lesson: Lesson, progress: Progress, task: Value, *, told: bool) -> Progress:
    """The value of a recorded step. Its working is earned with it."""
    entry = Entry(lesson.wording.heading(task.step.why), _working_of(lesson, progress, task), told)
    found = {**progress.found, **task.gives}
    if task.step.type == "requirement":
        found = in_numbers(found, lesson.solution)
    after = replace(progress, found=found, log=(*progress.log, entry), arrows=())
    if task is lesson.task(progress):
        return replace(after, task=progress.task + 1)
    return replace(after, done_early=progress.done_early | {task})


def _working_of(lesson: Lesson, progress: Progress, task: Value) -> str:
    stage, notation = task.stage, lesson.notation
    if task.vector:
        return worked_vector(task.vector, notation, progress.found)
    if stage.formula:
        return lines.worked(stage.formula, notation, progress.found)
    equations = []
    if task.symbol == next(iter(stage.gives)):  # equations that give several values are shown once, with the first
        equations = [lines.in_symbols(equation, notation) for equation in stage.equations]
    return lines.paragraphs(*equations, lines.boxed(task.symbol, task.value, notation))


def at_next_goal(lesson: Lesson, progress: Progress) -> Progress:
    """Past the values on the way. They stay off the page, but the goal's hints and working can use them."""
    goal = lesson.next_goal(progress)
    passed: dict[Symbol, Expr] = {}
    for task in lesson.agenda[progress.task : goal]:
        if isinstance(task, Value):
            passed |= task.gives
    return saying(replace(progress, task=goal, found={**progress.found, **passed}, arrows=()))


def with_answer(lesson: Lesson, progress: Progress, task: Question, *, told: bool) -> Progress:
    heading = lesson.wording.section("practice.question.heading", quantity=task.quantity)
    return replace(progress, task=progress.task + 1, log=(*progress.log, Entry(heading, lesson.told(task), told)))


def _learnt(lesson: Lesson, progress: Progress, symbol: Symbol, value: Expr, entry: Entry) -> Progress:
    """The progress with one more force found, and without the equations and the body that have no more to give."""
    task = lesson.task(progress)
    assert isinstance(task, FreeWork)
    found = {**progress.found, symbol: value}
    progress = replace(progress, found=found, advised=None, log=(*progress.log, entry))
    if all(wanted in found for wanted in task.wanted):
        return replace(progress, task=progress.task + 1, due=(), waiting=(), diagram=None, written=(), sides=())
    waiting = tuple(each for each in progress.waiting if progress.unknown_in(each.row))
    progress = _with_due(lesson, replace(progress, waiting=waiting))
    if progress.diagram and not progress.due and not progress.is_new(*progress.diagram.rows):
        return replace(progress, diagram=None, written=())
    return progress


def _with_due(lesson: Lesson, progress: Progress) -> Progress:
    """The progress with `due` listing what the waiting equations settle, in the order in which it is asked for."""
    assert lesson.guide
    settled = progress.system.settles
    if not settled:
        return replace(progress, due=())
    latest_first = [progress.unknown_in(each.row) for each in reversed(progress.waiting)]
    alone = [names for names in latest_first if len(names) == 1]
    together = [names for names in latest_first if len(names) > 1]
    symbols = {symbol.name: symbol for symbol in lesson.unknowns}
    due = []
    for names in alone + together:
        for name in sorted(names.intersection(settled)):
            symbol = symbols[name]
            if symbol not in due and lesson.guide.value(symbol) is not None:
                due.append(symbol)
    return replace(progress, due=tuple(due))
