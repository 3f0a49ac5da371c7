"""Judging what is typed at a recorded step: its value, or an equation on the way to it."""

import re
from dataclasses import replace

from tutor.checking.result import Result
from tutor.kinds.bodies import RefusedError
from tutor.notation.mathtext import to_text
from tutor.practice import steps
from tutor.practice.lesson import Lesson
from tutor.practice.moves import Move
from tutor.practice.progress import Entry, Progress, Refusal, Stated
from tutor.practice.stated import bodies_for, settled, still_unknown
from tutor.practice.tasks import Value
from tutor.practice.verdicts import not_right, right

_NAME_AND_VALUE = re.compile(r"\s*[^\W\d][\w{}\\]*\s*=(?P<value>[^=]*)")


def typed(lesson: Lesson, progress: Progress, task: Value, move: Move) -> Progress | Refusal:
    """One box takes both, so text that is not the value asked for is tried as an equation."""
    if task.vector:
        return _whole_vector(lesson, progress, task, move.text)
    chosen = next((each for each in settled(lesson, progress) if each.symbol.name == move.subject), task)
    as_value = _checked(lesson, progress, chosen, move.text)
    if as_value.verdict == "correct":
        return _found(lesson, progress, chosen, as_value)
    bodies = bodies_for(lesson, task)
    if not bodies or ("=" not in move.text and move.verb == "value"):
        return not_right(lesson, as_value)

    results = [lesson.reader.check(body, move.text, None) for body in bodies]
    for body, result in zip(bodies, results, strict=True):
        if result.verdict == "correct":
            stated = Stated(lesson.reader.line(body, result), result.unknowns)
            return _with_equation(lesson, progress, task, stated, result)
    # `N = 80` is better explained as a wrong value than as a wrong equation.
    holds_no_other = set(still_unknown(lesson, progress, results[0].unknowns)) <= {chosen.symbol}
    if _NAME_AND_VALUE.fullmatch(move.text) and as_value.verdict == "incorrect" and holds_no_other:
        return not_right(lesson, as_value)
    return not_right(lesson, _in_printed_names(lesson, results[0]))


def _checked(lesson: Lesson, progress: Progress, task: Value, text: str) -> Result:
    segment = lesson.unknowns[task.symbol].owner if task.function else ""
    name = f"{task.function} on {segment}" if segment else ""
    return _in_printed_names(lesson, lesson.check(task.symbol, task.value, text, progress.found, name))


def _found(lesson: Lesson, progress: Progress, task: Value, result: Result) -> Progress:
    return right(lesson, steps.with_value(lesson, progress, task, told=False), task.symbol, result)


def _whole_vector(lesson: Lesson, progress: Progress, task: Value, text: str) -> Progress | Refusal:
    assert task.vector
    result = lesson.marker.check_vector(task.vector, text)
    if result.verdict != "correct":
        return not_right(lesson, result)
    note = lesson.note("correct_vector", "good", vector=task.vector)
    return steps.saying(steps.with_value(lesson, progress, task, told=False), note)


def _with_equation(lesson: Lesson, progress: Progress, task: Value, stated: Stated, result: Result) -> Progress:
    """The progress with a true equation; and with a value too, if the line ends in one, as `N = W` does."""
    shown = _in_printed_names(lesson, result)
    held = still_unknown(lesson, progress, stated.held)
    if not held or stated in progress.stated:
        raise RefusedError("nothing_new", result=shown, held=held)
    after = replace(progress, stated=(*progress.stated, stated))
    ending = _NAME_AND_VALUE.fullmatch(result.read_as.rpartition("⇒")[2])
    solved = next((each for each in settled(lesson, after) if held == [each.symbol]), None)
    if ending and solved and _checked(lesson, progress, solved, ending["value"].strip()).verdict == "correct":
        return _found(lesson, after, solved, shown)
    after = replace(after, log=(*progress.log, Entry(lesson.wording.heading(task.step.why), stated.text)))
    return steps.saying(after, lesson.note("stated", "good", result=shown, held=held, alone=len(held) == 1))


def _in_printed_names(lesson: Lesson, result: Result) -> Result:
    """The result with each force called as the page calls it, since the record tells cases apart by inner names."""
    labelled = {symbol.name: symbol for symbol, unknown in lesson.unknowns.items() if unknown.label}

    def respelt(word: re.Match[str]) -> str:
        return to_text(lesson.notation.symbol(labelled[word[0]])) if word[0] in labelled else word[0]

    read_as, feedback = (re.sub(r"\w+", respelt, text) for text in (result.read_as, result.feedback))
    return replace(result, read_as=read_as, feedback=feedback)
