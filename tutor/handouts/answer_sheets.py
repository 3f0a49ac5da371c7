"""Finding and reading a class's answers to what was handed out or exported."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache
from pathlib import Path

from tutor.checking.marker import Marker
from tutor.checking.result import Rules
from tutor.checking.sheets import layouts
from tutor.checking.sheets.choices import Choice
from tutor.checking.sheets.column_reader import ColumnReader, weight_as_heading
from tutor.checking.sheets.columns import Columns, quoted
from tutor.checking.sheets.grading import Graded
from tutor.checking.sheets.markup import plain
from tutor.checking.sheets.parts import in_parts
from tutor.checking.sheets.quizzes import Box, Quiz, with_quiz_read
from tutor.errors import InputError
from tutor.handouts.questions import Question
from tutor.handouts.quizzes.gaps import Gaps, NumberGap, in_single_values
from tutor.handouts.roster import file_stem
from tutor.kinds.solving import solve
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.reading.students import without_other_rows
from tutor.reading.tables import Table, read_table
from tutor.rendering.wording import Wording
from tutor.working.solution import Solution

Progress = Callable[[Iterable[Graded], int], Iterable[Graded]]  # shows how far it is through so many answers


@dataclass(frozen=True)
class Marking:
    """What the teacher asked for."""

    rules: Rules
    progress: Progress
    given: Mapping[str, str] = field(default_factory=dict)
    seed: int | None = None
    choices: Sequence[Choice] = ()
    marks: Mapping[str, float] = field(default_factory=dict)  # by the quantity's name
    credit: Mapping[str, float] = field(default_factory=dict)  # by the mistake's


@dataclass(frozen=True)
class AnswerSheet:
    """One problem's answers, read but not yet marked."""

    question: Question
    marker: Marker
    table: Table
    columns: Columns
    left_out: list[str]  # the rows that are not students


def read_folder(folder: Path, questions: Sequence[Question], marking: Marking) -> dict[int, AnswerSheet]:
    """By the problem's number. A table may have been saved as xlsx, beside the blank one."""
    if (folder / "answers").is_dir():
        folder = folder / "answers"
    stems = [file_stem(question.number, len(questions), question.written.name) for question in questions]
    sheets = {}
    for question, stem in zip(questions, stems, strict=True):
        paths = [path for path in (folder / f"{stem}.csv", folder / f"{stem}.xlsx") if path.is_file()]
        found = [read_sheet(question, path, marking) for path in paths]
        filled = [sheet for sheet in found if not _is_blank(sheet)]
        if len(filled) > 1:
            raise InputError(f"Both {stem}.csv and {stem}.xlsx hold answers.", "Move one of them away.", str(folder))
        if filled:
            sheets[question.number] = filled[0]
    if not sheets:
        fix = f"'tutor handout' writes them for a class, with such names as {stems[0]}.csv."
        raise InputError("This folder has none of the assignment's tables with answers in it.", fix, str(folder))
    return sheets


def _is_blank(sheet: AnswerSheet) -> bool:
    """Whether it is as the handout wrote it. The class must not get zeros for a table that nobody filled in."""
    items = sheet.columns.items
    return bool(items) and not any(item.versions[0].column.cells for item in items)


def read_quiz_report(path: Path, questions: Sequence[Question], marking: Marking) -> dict[int, AnswerSheet]:
    """By the problem's number. No question of the report may be taken for two problems."""
    if len(questions) == 1:
        return {1: read_sheet(questions[0], path, marking)}
    sheets = {}
    owners: dict[tuple[str, int | None], Question] = {}
    for question in questions:
        sheet = read_sheet(question, path, marking, is_shared=True)
        for item in sheet.columns.items:
            for version in item.versions:
                column = version.column
                owner = owners.setdefault((column.question, column.response), question)
                if owner is not question:
                    cause = f"{quoted(column)} could belong to problem {owner.number} or {question.number}."
                    raise InputError(cause, "Mark each problem on its own, with --column.", str(path))
        if sheet.columns.items:
            sheets[question.number] = sheet
    if not sheets:
        cause = "This is not a site's report on the quiz that was exported from the assignment."
        raise InputError(cause, "Give the folder of a handout's tables, or mark one problem at a time.", str(path))
    return sheets


def read_sheet(question: Question, path: Path, marking: Marking, *, is_shared: bool = False) -> AnswerSheet:
    """`is_shared`: the file holds the answers to other problems too."""
    marker = Marker(solution_for(question, marking.seed), marking.rules)
    table = read_table(path, cache(lambda cell: weight_as_heading(cell, marker.key, marking.choices)))
    if values := layouts.values_set(table):
        given = {**values, **question.entry.given}
        question = replace(question, entry=replace(question.entry, given=given))
        marker = Marker(solution_for(question, marking.seed), marking.rules)
    table, left_out = without_other_rows(layouts.with_subheadings(table, marker.key))
    table = layouts.with_a_row_for_each_student(table)

    @cache
    def boxes(seed: int | None) -> list[Box]:
        return list(quiz_boxes(marker.key.solution if seed is None else solution_for(question, seed)))

    number = question.number if is_shared else None
    quiz = Quiz(boxes, marker.key.problem.statement, bool(question.written.vary), number)
    columns: list[layouts.Column] = []
    for column in with_quiz_read(layouts.columns_in(table), quiz):
        columns += [column] if column.response is None or column.quantity else in_parts(column)
    # A handout heads its table with the very names that were asked for, which may not be the problem's own.
    is_handouts = re.sub(r"^[0-9]+", "1", path.stem) == file_stem(1, 1, question.written.name)
    reader = ColumnReader(table, columns, marker)
    read = reader.read(marking.choices, exact_names=is_handouts, quiz_only=is_shared)
    return AnswerSheet(question, marker, table, read, left_out)


def solution_for(question: Question, seed: int | None) -> Solution:
    """Of the variant that a student with this seed had."""
    if seed is None or not question.written.vary:
        return solve(question.problem(None))
    solution = question.solution(seed)
    if isinstance(solution, str):
        return solve(question.problem(question.variants.first_sound(seed)))
    return solution


def quiz_boxes(solution: Solution) -> Iterator[Box]:
    """What the exported quiz asks of this variant, in order."""
    gaps = Gaps(solution, Wording(Notation(solution.problem, Style(), solution.unknowns)), Decimal(0))
    for name, answer in in_single_values(solution).items():
        gap = gaps.of(answer)
        if isinstance(gap, NumberGap):
            yield Box(name, plain(gap.label), plain(gap.times), is_axial=gap.positive == "tension")
        elif not isinstance(gap, str):
            yield Box(name, plain(gap.label), is_number=False)
