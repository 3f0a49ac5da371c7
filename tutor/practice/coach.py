"""The coach: a lesson, a student's progress and one move give the next progress, or a refusal."""

from collections.abc import Iterable

from sympy import Symbol

from tutor.checking.result import Result
from tutor.equilibrium.rows import planning
from tutor.kinds.bodies import RefusedError
from tutor.practice import choices, motions, plotting, recorded, steps
from tutor.practice.drawing import flow
from tutor.practice.hints import hint
from tutor.practice.lesson import Lesson
from tutor.practice.memory import remembered
from tutor.practice.moves import LONGEST_TEXT, Move
from tutor.practice.progress import Progress, Refusal
from tutor.practice.tasks import FreeWork, Mark, Question, Value, can_be_skipped
from tutor.practice.verdicts import not_right, right


@remembered
def play(lesson: Lesson, progress: Progress, move: Move) -> Progress | Refusal:
    """The progress after this move, or why it is refused. It is remembered, so replaying a move costs one look-up."""
    try:
        with planning():
            after = _play(lesson, progress, move)
    except RefusedError as refused:
        return Refusal((lesson.note(refused.code, "wrong", **refused.facts),))
    return after if isinstance(after, Refusal) else steps.at_next_task(lesson, after)


def replay(lesson: Lesson, moves: Iterable[Move]) -> tuple[Progress, list[Move]]:
    """The progress that these moves make, and the moves up to the first that does not hold."""
    progress = lesson.start
    held = []
    for move in moves:
        after = play(lesson, progress, move)
        if isinstance(after, Refusal):
            break
        progress = after
        held.append(move)
    return progress, held


def _play(lesson: Lesson, progress: Progress, move: Move) -> Progress | Refusal:
    task = lesson.task(progress)
    if task is None:
        raise RefusedError("finished_already")
    if move.verb in flow.VERBS:
        return flow.draw(lesson, progress, move)
    if not isinstance(task, Question | Mark):  # answers and diagrams keep the question's own names and senses
        lesson = lesson.as_drawn(progress.naming)
    if move.verb == "hint":
        return hint(lesson, progress)
    if move.verb == "skip" and can_be_skipped(task):
        return steps.at_next_goal(lesson, progress)
    _refuse_long_or_empty(move)
    if move.verb == "motion":
        return motions.choose(lesson, progress, move.text)
    if isinstance(task, Value) and move.verb in ("value", "equation"):
        return recorded.typed(lesson, progress, task, move)
    if isinstance(task, FreeWork) and not progress.due:
        return _free_move(lesson, progress, move)
    # From here on only a value will do.
    if move.verb != "value":
        raise RefusedError("no_such_choice")
    if isinstance(task, Mark):
        return _mark(lesson, progress, task, move.text)
    if isinstance(task, Question):
        return _answer(lesson, progress, task, move.text)
    return _due_value(lesson, progress, move)


def _refuse_long_or_empty(move: Move) -> None:
    if move.verb in ("equation", "value") and len(move.text) > LONGEST_TEXT:
        raise RefusedError("too_long", most=LONGEST_TEXT)
    if not move.text.strip(" ,"):
        raise RefusedError("empty", verb=move.verb)


def _free_move(lesson: Lesson, progress: Progress, move: Move) -> Progress | Refusal:
    """Choosing a body, marking members as zero, or writing an equation."""
    names = [name for name in dict.fromkeys(move.text.split(",")) if name]
    match move.verb:
        case "body" | "insist":
            return choices.choose(lesson, progress, move.text, insist=move.verb == "insist")
        case "pick":
            return choices.pick(lesson, progress, names)
        case "zero":
            return choices.mark_zero(lesson, progress, names)
        case "equation" if progress.diagram:
            return _equation(lesson, progress, move.text)
    raise RefusedError("no_such_choice")


def _equation(lesson: Lesson, progress: Progress, text: str) -> Progress | Refusal:
    assert progress.diagram
    result = lesson.reader.check(progress.diagram.body, text, progress.found.keys())
    if result.verdict != "correct":
        return not_right(lesson, result)
    written = lesson.reader.written(progress.diagram, result, progress.known)
    held = [symbol for symbol in progress.diagram.unknowns(progress.known) if symbol.name in written.row]
    if not progress.is_new(written.row):
        return Refusal((lesson.note("nothing_new", result=result, held=held),))
    after = steps.with_equation(lesson, progress, written, told=False)
    if len(held) == 1 and (solved := _solved_in_line(lesson, after, held[0], result)):
        return right(lesson, solved, held[0], result)
    return steps.saying(after, lesson.note("equation_holds", "good", result=result, held=held, due=after.due))


def _solved_in_line(lesson: Lesson, progress: Progress, symbol: Symbol, result: Result) -> Progress | None:
    """The progress with `symbol` found, if the typed line ends in its right value, as `A_x = 0` does."""
    assert lesson.guide
    last_part = result.read_as.rpartition("⇒")[2]
    name, _, text = last_part.partition("=")
    if symbol not in progress.due or not name.strip().isidentifier():
        return None
    value = lesson.guide.value(symbol)
    if value is None or lesson.check(symbol, value, text.strip(), {}).verdict != "correct":
        return None
    return steps.with_found(lesson, progress, symbol, value, told=False)


def _due_value(lesson: Lesson, progress: Progress, move: Move) -> Progress | Refusal:
    """Judge the value of an unknown that the student's own equations settle."""
    assert lesson.guide
    symbol, result = _checked_as_meant(lesson, progress, move)
    if result.verdict != "correct":
        return not_right(lesson, result)
    after = steps.with_found(lesson, progress, symbol, lesson.guide.value(symbol), told=False)
    return right(lesson, after, symbol, result)


def _checked_as_meant(lesson: Lesson, progress: Progress, move: Move) -> tuple[Symbol, Result]:
    """Which of the values due was typed, and its mark. A name typed before it outweighs the choice of button."""
    assert lesson.guide
    matching = [symbol for symbol in progress.due if move.subject in ("", symbol.name, progress.naming.name_of(symbol))]
    if not matching:
        raise RefusedError("no_such_choice")
    chosen = matching[0]
    if (own := progress.naming.named(move.text.partition("=")[0].strip())) in progress.due:
        chosen, move = own, Move(move.verb, move.text.partition("=")[2])
    result = lesson.check(chosen, lesson.guide.value(chosen), move.text, progress.found)
    if result.verdict == "unreadable" and "=" in move.text:
        for other in progress.due:
            if other != chosen:
                as_other = lesson.check(other, lesson.guide.value(other), move.text, progress.found)
                if as_other.verdict != "unreadable":
                    return other, as_other
    return chosen, result


def _mark(lesson: Lesson, progress: Progress, mark: Mark, text: str) -> Progress | Refusal:
    after = plotting.with_mark(lesson, progress, mark, told=False)
    if mark.part == "shape":
        plotting.judge_shape(lesson, mark, text)
        return steps.saying(after, lesson.note("right_word", "good", text=after.log[-1].text))
    result = lesson.check(mark.ordinate.symbol, mark.ordinate.value, text, progress.found)
    if result.verdict != "correct":
        return not_right(lesson, result)
    return right(lesson, after, mark.ordinate.symbol, result)


def _answer(lesson: Lesson, progress: Progress, task: Question, text: str) -> Progress | Refusal:
    if task.choices and text != task.right:
        raise RefusedError("wrong_word", quantity=task.quantity)
    if task.answer and not task.choices:
        result = lesson.marker.check(task.answer.asked.name, text)
        if result.verdict != "correct":
            return not_right(lesson, result)
    after = steps.with_answer(lesson, progress, task, told=False)
    return steps.saying(after, lesson.note("right_word", "good", text=lesson.told(task)))
