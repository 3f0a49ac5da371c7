"""What the checker has found, as the coach says it."""

from sympy import Symbol

from tutor.checking.result import Result
from tutor.practice import lines, steps
from tutor.practice.lesson import Lesson
from tutor.practice.progress import Progress, Refusal, Tone


def not_right(lesson: Lesson, result: Result) -> Refusal:
    tone: Tone = "wrong" if result.verdict == "incorrect" else "plain"
    return Refusal((lesson.note(result.verdict, tone, result=result),), mistake=result.mistake or "")


def right(lesson: Lesson, after: Progress, symbol: Symbol, result: Result) -> Progress:
    """The progress `after` a value has been found, with a note that shows it."""
    found = lines.result(symbol, after.found[symbol], lesson.notation)
    notes = [lesson.note("correct", "good", result=result, found=found)]
    is_answer = any(answer.symbol == symbol for answer in lesson.solution.answers.values())
    has_sign = after.found[symbol] != 0 and lesson.unknowns[symbol].role != "axial"  # a member's has T or C instead
    if is_answer and has_sign and symbol in after.naming.turned:
        notes.append(lesson.note("drawing.own_sense", symbol=symbol))
    return steps.saying(after, *notes)
