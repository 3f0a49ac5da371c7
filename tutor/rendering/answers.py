"""The table of answers."""

from collections.abc import Iterator
from dataclasses import replace

from sympy import Expr

from tutor.exact.forms import put
from tutor.exact.units import LENGTH, Dimension
from tutor.exact.vectors import Vec
from tutor.notation.printer import bracketed, is_sum
from tutor.notation.writer import Notation
from tutor.problem.structure import X
from tutor.rendering.page import Table
from tutor.rendering.vectors import final_vector
from tutor.rendering.wording import Wording
from tutor.working.reasons import ActsAlong
from tutor.working.solution import Answer, Segment, Solution


def answer_label(answer: Answer, wording: Wording) -> str:
    """The quantity's name, as Markdown."""
    if tex := answer.label or (answer.symbol is not None and wording.notation.symbol(answer.symbol)):
        return f"${tex}$"
    return wording.section("answers.name", asked=answer.asked)


def question_label(answer: Answer, wording: Wording) -> str:
    """Its name for someone who has yet to find it: F_k would tell that the block slides."""
    label = answer_label(answer, wording)
    return label.replace("_k", "") if answer.asked.quantity == "friction" else label


def answer_value(answer: Answer, wording: Wording) -> str:
    """A single value as LaTeX. That of a member is its size, which needs (T) or (C) beside it."""
    assert isinstance(answer.exact, Expr)
    return _value_tex(-answer.exact if answer.sense == "C" else answer.exact, answer, wording.notation)


def vector_value(answer: Answer, notation: Notation) -> str:
    """A whole vector as LaTeX; then the same at the `given` values, if they bear on it."""
    assert isinstance(answer.exact, Vec)
    at_given = answer.exact.each(lambda part: put(part, notation.problem.given))
    forms = [final_vector(value, answer.dimension, notation) for value in (answer.exact, at_given)]
    return " = ".join(dict.fromkeys(forms))


def _value_tex(value: Expr, answer: Answer, notation: Notation) -> str:
    """The value, then the same at the `given` values, if they bear on it."""
    final = notation.final(value, answer.dimension)
    if answer.approximate or notation.is_rounded(value):
        if not notation.numeric:  # among decimals, rounding goes without saying
            final = rf"\approx {final}"
    elif exact := notation.short_exact(value, answer.dimension):
        final = rf"{exact} \approx {final}"
    evaluated = notation.evaluated(value, answer.dimension)
    return f"{final} = {evaluated}" if evaluated and evaluated != final else final


def size_and_sense(answer: Answer, wording: Wording) -> tuple[Expr, str]:
    """A single value, and the words for the way it acts. Where words say that, the value has no minus sign."""
    notation, value = wording.notation, answer.exact
    assert isinstance(value, Expr)
    sign = None
    if answer.positive not in ("", "tension"):
        sign = notation.numerics.settled_sign(put(value, notation.problem.given))
    words = wording.section("answers.sense", sense=answer.sense, positive=answer.positive, sign=sign, note="")
    return -value if answer.sense == "C" or sign == -1 else value, words


def segments_of(answer: Answer) -> list[Segment]:
    """The pieces of a function such as M(x); none for any other answer."""
    if not isinstance(answer.exact, tuple):
        return []
    return [piece for piece in answer.exact if isinstance(piece, Segment)]


def _joined(segments: list[Segment]) -> list[Segment]:
    """Neighbours with one expression as one piece, as V is on the two sides of a couple."""
    joined: list[Segment] = []
    for segment in segments:
        if joined and joined[-1].end == segment.start and joined[-1].value == segment.value:
            joined[-1] = replace(joined[-1], end=segment.end)
        else:
            joined.append(segment)
    return joined


def answer_rows(answer: Answer, wording: Wording) -> Iterator[tuple[str, str]]:
    """The value and a note, as Markdown: one row, or one for each segment of a function such as M(x)."""
    notation, exact = wording.notation, answer.exact
    if segments := segments_of(answer):
        for segment in _joined(segments):
            start, end = notation.quantity(segment.start, LENGTH), notation.quantity(segment.end, LENGTH)
            yield f"${_segment_value(segment.value, answer.dimension, notation)}$", f"${start} < x < {end}$"
    elif isinstance(exact, Vec):
        yield f"${vector_value(answer, notation)}$", wording.say(answer.note)
    elif isinstance(exact, str | tuple):
        yield wording.section("answers.word", asked=answer.asked, word=exact), wording.say(answer.note)
    else:
        size, sense = size_and_sense(answer, wording)
        tex = _value_tex(size, answer, notation)
        is_exact_alone = tex == notation.final(size, answer.dimension)
        if is_exact_alone and (decimal := notation.with_decimal_in_front(size)):
            tex += rf" \approx {decimal}"
        note = wording.say(answer.note)
        if isinstance(answer.note, ActsAlong):  # it stands where the sense of a component does
            sense, note = note, ""
        yield f"${tex}$ {sense}".rstrip(), note


def with_note(value: str, note: str, wording: Wording) -> str:
    return wording.section("answers.with_note", value=value, note=note) if note else value


def _segment_value(value: Expr, dimension: Dimension, notation: Notation) -> str:
    """A function of x as LaTeX, with its unit; then the same at the `given` values, if they bear on it."""
    tex = notation.value(value)
    has_only_numbers = len(notation.problem.symbols) == len(notation.problem.unknowns)
    if has_only_numbers and value != 0:
        tex = _with_unit(tex, dimension, notation)
    given = notation.problem.given
    if value.free_symbols.isdisjoint(given):
        return tex
    at_given = put(value, given)
    if not at_given.free_symbols <= {X} or at_given == 0:
        return f"{tex} = {notation.value(at_given)}"
    in_decimals = " ".join(notation.decimal_terms(at_given))
    return f"{tex} = {_with_unit(in_decimals, dimension, notation)}"


def _with_unit(tex: str, dimension: Dimension, notation: Notation) -> str:
    """A function in numbers, bracketed where the unit is that of a sum."""
    unit = notation.unit(dimension)
    if not unit:
        return tex
    has_terms = is_sum(tex.removeprefix("-"))
    return rf"{bracketed(tex) if has_terms else tex}\ {unit}"


def answer_table(solution: Solution, wording: Wording) -> Table | None:
    """Notes have a column of their own only if every row has one, so that no cell is empty."""
    rows, run_on = [], []
    listed = [answer for answer in solution.answers.values() if answer.listed]
    for answer in listed or solution.answers.values():
        label = answer_label(answer, wording)
        if answer.listed_as is not None:
            label = f"${wording.notation.symbol(answer.listed_as)}$"
        for value, note in answer_rows(answer, wording):
            rows.append((label, value, note))
            if segments_of(answer):
                run_on.append((label, wording.section("answers.over_range", value=value, stretch=note)))
            else:
                run_on.append((label, with_note(value, note, wording)))
    if not rows:
        return None
    head = tuple(wording.section("answers.columns").split(" | "))
    if all(note for _, _, note in rows):
        return Table(head[:3], tuple(rows))
    return Table(head[:2], tuple(run_on))
