"""The ladder of hints: which body; which equation and why; the equation; the result."""

from dataclasses import replace

from sympy import Symbol

from tutor.practice import lines, motions, plotting, steps
from tutor.practice.advice import advise
from tutor.practice.guide import Advice
from tutor.practice.lesson import Lesson
from tutor.practice.progress import BODY, EQUATION, SUM, Note, Progress, Written
from tutor.practice.tasks import FreeWork, Mark, Question, Value
from tutor.practice.vectors import forms_of
from tutor.working.steps import Equation, Formula


def hint(lesson: Lesson, progress: Progress) -> Progress:
    """The next rung. The last one makes the step, so hints alone finish any problem."""
    task = lesson.task(progress)
    if isinstance(task, FreeWork):
        after = _for_due(lesson, progress) if progress.due else _for_body(lesson, progress)
    elif question := motions.motion_asked(lesson, progress):
        after = motions.tell(lesson, progress, question)
    elif isinstance(task, Mark):
        after = _for_mark(lesson, progress, task)
    elif isinstance(task, Value):
        after = _for_value(lesson, progress, task)
    else:
        assert task is not None
        after = _for_question(lesson, progress, task)
    return replace(after, hints_taken=progress.hints_taken + 1)


def _climbed(progress: Progress, rung: int, note: Note) -> Progress:
    """The progress with one more hint showing, and the step still to be made."""
    return replace(progress, rung=rung, hints=(*progress.hints, note), said=())


def _result(lesson: Lesson, after: Progress, text: str) -> Progress:
    """The progress `after` a hint has made the step, with `text` to show what it gave."""
    return steps.saying(after, lesson.note("hint.result", "hint", text=text))


def _for_body(lesson: Lesson, progress: Progress) -> Progress:
    """Towards the next equation: name its body, then its sum, then write it."""
    advice = advise(lesson, progress)
    if advice.zero_member:
        return _for_inspection(lesson, progress, advice)
    is_elsewhere = advice.diagram is not progress.diagram
    if is_elsewhere and progress.rung < BODY:
        return _climbed(progress, BODY, _which_body(lesson, progress, advice))

    written = Written(lines.in_symbols(advice.equation, lesson.notation), advice.row, advice.equation)
    if is_elsewhere or progress.rung < SUM:
        note = lesson.note("hint.sum", "hint", sum=lines.sum_named(advice.equation), why=advice.equation.why)
        opened = steps.with_diagram(progress, advice.diagram) if is_elsewhere else progress
        return _climbed(replace(opened, advised=written, sides=()), SUM, note)

    after = steps.with_equation(lesson, progress, written, told=True)
    shown = lines.paragraphs(written.text, lines.with_values(advice.equation, lesson.notation, progress.found))
    note = lesson.note("hint.equation", "hint", text=shown, kept=not after.due)
    if after.due:
        return _climbed(after, EQUATION, note)
    return steps.saying(after, note)  # it settles nothing yet, so the ladder starts again for another equation


def _which_body(lesson: Lesson, progress: Progress, advice: Advice) -> Note:
    assert lesson.guide
    diagram = advice.diagram
    settled = progress.with_rows(advice.row).settles
    return lesson.note(
        "hint.body",
        "hint",
        body=diagram.body,
        waiting=len(progress.unknown_in(advice.row)) > 1,
        title=lesson.guide.title(diagram.body),
        unknowns=diagram.unknowns(progress.known),
        gives=[symbol for symbol in diagram.symbols if symbol.name in settled],
    )


def _for_inspection(lesson: Lesson, progress: Progress, advice: Advice) -> Progress:
    """Towards a zero-force member: name the joint to look at, then give the rule."""
    assert lesson.guide
    if progress.rung < EQUATION:
        return _climbed(progress, EQUATION, lesson.note("hint.inspect", "hint", joint=advice.diagram.body.name))
    symbol, rule = lesson.guide.bodies.inspect(advice.zero_member, progress.zeros)
    return _result(lesson, steps.with_zero(lesson, progress, symbol, rule, told=True), lesson.wording.say(rule))


def _for_due(lesson: Lesson, progress: Progress) -> Progress:
    """Towards a value that the written equations settle: show which to solve, then give it."""
    assert lesson.guide
    symbol = progress.due[0]
    if progress.rung < EQUATION:
        return _climbed(progress, EQUATION, _how_to_solve(lesson, progress, symbol))
    after = steps.with_found(lesson, progress, symbol, lesson.guide.value(symbol), told=True)
    return _result(lesson, after, after.log[-1].text)


def _how_to_solve(lesson: Lesson, progress: Progress, symbol: Symbol) -> Note:
    """The equation that holds `symbol` alone, or else all that are waiting; with the found values to put in."""
    alone = [each for each in progress.waiting if progress.unknown_in(each.row) == {symbol.name}]
    shown = alone[:1] if alone else progress.waiting
    beside_it: set[str] = set()
    for equation in shown:
        if symbol.name in equation.row:
            beside_it.update(equation.row)
    values = []
    for found, value in progress.found.items():
        if found.name in beside_it:
            values.append(f"${lines.result(found, value, lesson.notation)}$")
    text = lines.paragraphs(*(equation.text for equation in shown))
    return lesson.note("hint.solve", "hint", symbol=symbol, text=text, together=not alone, values=values)


def _for_value(lesson: Lesson, progress: Progress, task: Value) -> Progress:
    """Towards the value of a recorded step: each rung that has something to say, then the value."""
    texts = _recorded_rungs(lesson, progress, task)
    rungs_left = [rung for rung in texts if rung > progress.rung]
    if not rungs_left:
        after = steps.with_value(lesson, progress, task, told=True)
        return _result(lesson, after, after.log[-1].text)
    rung = rungs_left[0]
    note = lesson.note("hint.recorded", "hint", rung=rung, text=texts[rung])
    # The last hint counts as the top rung, so that the page offers the result next.
    return _climbed(progress, EQUATION if len(rungs_left) == 1 else rung, note)


def _recorded_rungs(lesson: Lesson, progress: Progress, task: Value) -> dict[int, str]:
    """The idea, the equation, and the equation with values, by rung. Empty ones are left out; one always remains."""
    say, notation = lesson.wording.say, lesson.notation
    items: tuple[Equation | Formula, ...] = (task.stage.formula,) if task.stage.formula else task.stage.equations
    before = lesson.agenda[progress.task - 1] if progress.task else None
    continues_step = isinstance(before, Value) and before.step is task.step
    opening = "" if continues_step else say(task.step.why)
    idea = lines.paragraphs(opening, *(say(item.why) for item in items))
    in_symbols = lines.paragraphs(*(lines.in_symbols(item, notation) for item in items))
    with_values = lines.paragraphs(*(lines.with_values(item, notation, progress.found) for item in items))

    if task.vector:
        idea = lines.paragraphs(opening, lesson.wording.section("practice.vector_idea", vector=task.vector))
        in_symbols, with_values, *_ = (*forms_of(task.vector, notation, progress.found), "", "")

    texts = {}
    if idea:
        texts[BODY] = idea
    if in_symbols:
        texts[SUM] = in_symbols
    if with_values and with_values != in_symbols:
        texts[EQUATION] = with_values
    return texts or {BODY: lesson.wording.section("practice.nudge", quantity="plain")}


def _for_mark(lesson: Lesson, progress: Progress, mark: Mark) -> Progress:
    if progress.rung < EQUATION:
        idea = lesson.note("hint.recorded", "hint", rung=BODY, text=plotting.words(lesson, "idea", mark))
        return _climbed(progress, EQUATION, idea)
    after = plotting.with_mark(lesson, progress, mark, told=True)
    return _result(lesson, after, after.log[-1].text)


def _for_question(lesson: Lesson, progress: Progress, task: Question) -> Progress:
    if progress.rung < EQUATION:
        return _climbed(progress, EQUATION, lesson.note("hint.question", "hint", quantity=task.quantity))
    return _result(lesson, steps.with_answer(lesson, progress, task, told=True), lesson.told(task))
