"""A marked class in a few lines, with how each column was read and whatever else the teacher should know."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from sympy import Expr

from tutor.checking.answers.segments import split_name
from tutor.checking.key import Key
from tutor.checking.sheets.cells import AnswerColumn
from tutor.checking.sheets.choices import option_for
from tutor.checking.sheets.columns import Columns, quoted
from tutor.checking.sheets.factors import in_words, shared_factor
from tutor.checking.sheets.reports import Report, tidy
from tutor.checking.sheets.spreadsheets import Cell
from tutor.kinds.vectors import ONE_COMPONENT
from tutor.problem.base import Asked
from tutor.working.solution import Answer

_MOST_LISTED = 40


def summary(report: Report, key: Key, left_out: Sequence[str]) -> str:
    """`left_out` names the rows that are not students."""
    lines = [
        f"{class_line(len(report.rows), report.mean, report.out_of)}\n",
        *_aligned(list(report.summary())),
        *_how_read(report.columns, key),
        *warnings(report, key),
        *_left_to_mark(report),
        *_notes(report, key, left_out),
    ]
    return for_terminal(lines)


def class_line(students: int, mean: float, out_of: float) -> str:
    return (
        f"{students} {'student' if students == 1 else 'students'}; mean mark {tidy(round(mean, 2))} of {tidy(out_of)}."
    )


def for_terminal(lines: Iterable[str]) -> str:
    """What a student typed must not steer the terminal."""
    return "".join(letter if letter.isprintable() or letter == "\n" else "?" for letter in "\n".join(lines))


def _aligned(rows: list[list[Cell]]) -> Iterator[str]:
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows, strict=True)]
    for name, *counts, mistakes in rows:
        numbers = (f"{count:>{width}}" for count, width in zip(counts, widths[1:], strict=False))
        yield "  ".join([f"{name:<{widths[0]}}", *numbers, str(mistakes)]).rstrip()


def _how_read(columns: Columns, key: Key) -> Iterator[str]:
    yield "\nColumns read:"
    yield f"  {', '.join(map(quoted, columns.who))} as the student"
    if columns.seed:
        yield f"  {quoted(columns.seed)} as the seed"
    for item in columns.items:
        if item.meaning.doubt:
            continue
        readings: dict[str, list[AnswerColumn]] = {}
        for version in item.versions:
            readings.setdefault(_reading(version, key), []).append(version)
        for reading, (first, *others) in readings.items():
            more = f" and {len(others)} more like it" if others else ""
            yield f"  {quoted(first.column)}{more} as {reading}"


def _reading(version: AnswerColumn, key: Key) -> str:
    """Such as `AB, in kN, tension positive`, whether the heading says so or it goes without saying."""
    meaning, column = version.meaning, version.column
    answer = key.quantity(split_name(meaning.name)[0]).answer
    words = [meaning.name]
    if version.units:
        words.append(f"with its unit from {quoted(version.units)}")
    elif meaning.unit:
        words.append(f"in {meaning.unit.written}")
    elif answer and not column.quantity and (unit := _working_unit(answer, key)):
        words.append(f"in {unit}")
    if meaning.datum:
        words.append(f"measured {meaning.datum}")
    if version.senses:
        words.append(f"with its sense from {quoted(version.senses)}")
    elif version.is_size_alone:
        words.append("on its size alone")
    elif meaning.positive:
        words.append(f"{meaning.positive} positive")
    elif answer and answer.positive:
        words.append(f"{answer.positive} positive")
    if how := _how_identified(version):
        words.append(how)
    return ", ".join(words)


def _how_identified(version: AnswerColumn) -> str:
    """Empty where the heading or the teacher named the quantity."""
    column = version.column
    if column.seed is not None:
        return "for the seed that the question gives"
    if column.quantity:
        return "as the exported quiz asks it"
    if column.response is not None and not column.question and not version.is_chosen:
        return "by its place"
    return ""


def _working_unit(answer: Answer, key: Key) -> str:
    """The unit of a bare number; empty where the answer is not a number."""
    values = [part.exact for part in answer.parts or (answer,)]
    if all(isinstance(value, Expr) and value.free_symbols <= key.problem.given.keys() for value in values):
        return key.problem.units.name(answer.dimension)
    return ""


def warnings(report: Report, key: Key) -> Iterator[str]:
    """What may make the marks incomplete or wrong."""
    columns, problem = report.columns, key.problem
    if doubts := columns.doubts():
        yield "\nColumns in doubt, and left unmarked:"
        yield from (f"  {sentence}" for sentence in doubts[:_MOST_LISTED])
    for item in columns.items:
        answers = [graded for graded in report.answers_to(item) if graded.result.verdict != "unreadable"]
        factors = [graded.factor for graded in answers if graded.factor is not None]
        if shared := shared_factor(factors, len(answers)):
            column = item.versions[0].column
            yield (
                f"\nCheck the heading {quoted(column)}: {shared[1]} of {len(answers)} answers {in_words(shared[0])}. "
                "If the class was asked for another sign, unit or quantity, say so with "
                f"{option_for(column, columns.every, 'QUANTITY')}"
            )
    if _lacks_seeds(columns, key) and report.share_with(None, "carried", "other-quantity") > 0.5:
        yield (
            "\nMost answers are wrong for no known reason. If the class had variants, these marks do not hold: "
            "add a column 'seed', or download the site's report with the text of its questions."
        )
    if report.share_with("dimension") > 0.5 and problem.symbols and not problem.given:
        yield "\nMost answers have the wrong dimensions. If the class had values for the symbols, give them with --set."


def _lacks_seeds(columns: Columns, key: Key) -> bool:
    if not key.problem.vary or columns.seed or key.problem.seed is not None:
        return False
    return any(item.versions[0].column.seed is None for item in columns.items)


def _left_to_mark(report: Report) -> Iterator[str]:
    _, *unreadable = report.unreadable()
    if unreadable:
        yield f"\nLeft for you to mark ({len(unreadable)}):"
    for line, student, name, answer, why in unreadable[:_MOST_LISTED]:
        yield f"  line {line}, {student}, {name}: '{str(answer)[:60]}'. {why}"
    if len(unreadable) > _MOST_LISTED:
        yield f"  … and {len(unreadable) - _MOST_LISTED} more, each with the verdict 'unreadable' in the marks."


def without_columns(columns: Columns, key: Key) -> list[Asked]:
    """What the problem asks for and no column is sure to hold."""
    present = {item.meaning.asked for item in columns.items if not item.meaning.doubt}
    present |= {replace(one.of, name="") for one in present if one and one.of and one.quantity == ONE_COMPONENT}
    return [asked for asked in key.problem.find if replace(asked, name="") not in present]


def _not_set_for_all(report: Report) -> list[str]:
    """The quantities that a site, drawing its questions at random, gave to only some of those who took the quiz."""
    asked_of: dict[str, set[int]] = {}
    for item in report.columns.items:
        for version in item.versions:
            asked_of.setdefault(item.name, set()).update(version.column.asked_of)
    everyone: set[int] = set().union(*asked_of.values())
    return [name for name, rows in asked_of.items() if rows and rows != everyone]


def _notes(report: Report, key: Key, left_out: Sequence[str]) -> Iterator[str]:
    columns, table = report.columns, report.table
    missing = [asked.name for asked in without_columns(columns, key)]
    notes = {
        "No column for": missing,
        "Not set for every student, yet counted as blank for the others": _not_set_for_all(report),
        "Columns not marked": list(dict.fromkeys(map(quoted, columns.ignored))),
        "Worksheets not marked, as their headings differ": table.skipped,
        "Rows not marked, as they are not students": left_out,
        "Rows that name no student": [f"line {table.rows[at].line}" for at in report.rows if not report.student(at)],
        "More than one row for": report.repeated,
    }
    for note, names in notes.items():
        if names:
            more = f" and {len(names) - _MOST_LISTED} more" if len(names) > _MOST_LISTED else ""
            yield f"\n{note}: {', '.join(names[:_MOST_LISTED])}{more}."
    if missing and columns.ignored:
        yield f"\nIf a column that was passed over holds answers, say so with --column 'HEADING={missing[0]}'."
    if _lacks_seeds(columns, key):
        yield "\nThere is no 'seed' column, so every row was marked against the problem as it is written."
    if table.note:
        yield f"\n{table.note}"
