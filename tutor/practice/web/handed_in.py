"""Links that students have handed in, each replayed move by move. No link is ever fetched."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from urllib.parse import parse_qsl, unquote

from tutor.equilibrium.rows import planning
from tutor.errors import InputError
from tutor.practice.collection import Collection
from tutor.practice.moves import HINT, Move
from tutor.practice.web.goals import goals
from tutor.practice.web.visit import LONGEST_NAME, seed_in, visit
from tutor.reading.tables import Row, Table

_LINK = re.compile(r"/problems/(?P<name>[\w%-]+)(?:/solution)?(?:\.html)?\?(?P<query>[^\s\"<>#]+)")
_FEWEST_TO_COMPARE = 4  # of a student's own moves; fewer may well be the same by chance
_TROUBLE = {
    "damaged": "The working in this link cannot be read: it may have been cut short.",
    "stale": "Some of its moves do not hold: the problem has changed, or the link was edited.",
    "carried_over": "Some of its moves no longer fit the problem.",
}
_HEADINGS = ("name in link", "problem", "variant", "finished", "answers", "hints", "wrong tries", "note")
_FORGERY = (
    "Every move was judged again, so a finished link does hold right answers. The name and the counts of hints and "
    "wrong tries are the student's word: they can take hints and start again, or rename a friend's link."
)


@dataclass(frozen=True)
class Replayed:
    student: str = ""
    problem: str = ""
    variant: str = ""
    is_finished: bool = False
    answers: str = ""  # such as 2 of 3
    hints: int | str = ""
    wrong_tries: int | str = ""
    note: str = ""
    own_moves: tuple[Move, ...] = ()


@dataclass(frozen=True)
class Report:
    rows: list[list[str | int]]  # under a row of headings
    summary: str


def report(table: Table, collection: Collection) -> Report:
    """A row for each link, after the other cells of the row that it stood in."""
    has_headings = not _links(table.header)
    rows = table.rows if has_headings else (table.header, *table.rows)
    with_links = {column for row in rows for column, cell in enumerate(row.cells) if _LINK.search(cell)}
    kept = [column for column in range(len(table.header.cells)) if column not in with_links]
    headings = [table.header.cells[column] if has_headings else "" for column in kept]
    written: list[list[str | int]] = [["line", *headings, *_HEADINGS]]
    replays = []
    for row, one, note in _with_notes(rows, collection):
        finished = "yes" if one.is_finished else "no"
        found = (one.student, one.problem, one.variant, finished, one.answers, one.hints, one.wrong_tries, note)
        written.append([row.line, *(row.cells[column] for column in kept), *found])
        replays.append(one)
    return Report(written, _summary(replays))


def _links(row: Row) -> list[re.Match[str]]:
    return [link for cell in row.cells for link in _LINK.finditer(cell)]


def _with_notes(rows: tuple[Row, ...], collection: Collection) -> Iterator[tuple[Row, Replayed, str]]:
    """Each link replayed, with a note that also says if an earlier row has the very same working."""
    first_lines: dict[tuple[str, str, tuple[Move, ...]], int] = {}
    for row in rows:
        replays = [_replayed(link, collection) for link in _links(row)]
        for one in replays or [Replayed(note="There is no link in this row.")]:
            first = first_lines.setdefault((one.problem, one.variant, one.own_moves), row.line)
            is_copy = first != row.line and len(one.own_moves) >= _FEWEST_TO_COMPARE
            yield row, one, f"{one.note} Typed exactly as on line {first}.".strip() if is_copy else one.note


def _replayed(link: re.Match[str], collection: Collection) -> Replayed:
    fields = dict(parse_qsl(link["query"].replace("&amp;", "&")))
    student, variant = fields.get("student", "")[:LONGEST_NAME], fields.get("variant", "")
    name = unquote(link["name"])
    edition = collection.edition(name)
    if edition is None:
        return Replayed(student, name, variant, note="This problem is not among those given.")
    if variant and seed_in(variant) is None:
        return Replayed(student, name, variant, note="There is no such variant.")
    try:
        with planning():
            lesson = collection.lesson(edition, seed_in(variant))
            now = visit(lesson, fields.get("work", ""), None)
            asked = list(goals(lesson, now.progress))
    except InputError as error:
        return Replayed(student, name, variant, note=f"The problem cannot be solved. {error.cause}")
    notes = [_TROUBLE[note.code] for note in now.notes if note.code in _TROUBLE]
    if now.progress.diagrams_are_given:
        notes.append("It was begun on an earlier release, which gave the diagrams.")
    return Replayed(
        student,
        name,
        variant,
        is_finished=lesson.task(now.progress) is None,
        answers=f"{sum(1 for goal in asked if goal.is_found)} of {len(asked)}",
        hints=now.progress.hints_taken,
        wrong_tries=now.slips.total(),
        note=" ".join(notes),
        own_moves=tuple(move for move in now.moves if move != HINT),
    )


def _summary(replays: list[Replayed]) -> str:
    lines = []
    for problem in dict.fromkeys(one.problem for one in replays if one.problem):
        own = [one for one in replays if one.problem == problem]
        finished = [one for one in own if one.is_finished]
        unaided = [one for one in finished if not one.hints]
        lines.append(f"{problem}: {len(finished)} of {len(own)} finished, {len(unaided)} with no hints.")
    if unread := [one for one in replays if not one.answers]:
        lines.append(f"Rows that could not be replayed: {len(unread)}. See their notes.")
    return "\n".join([*lines, "", _FORGERY])
