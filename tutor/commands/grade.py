"""tutor grade"""

import argparse
import math
import os
import re
import sys
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from tutor.checking.sheets.spreadsheets import csv_text, xlsx_bytes
from tutor.commands.check import add_rules, fraction, rules_from
from tutor.commands.options import add_problem, given_from
from tutor.errors import InputError
from tutor.files import write_whole

if TYPE_CHECKING:
    from tutor.checking.sheets.grading import Graded
    from tutor.reading.tables import Table

_LINK = re.compile(r"/problems/\S*[?&;](work|student)=")


def configure(parser: argparse.ArgumentParser) -> None:
    add_problem(parser)
    parser.add_argument(
        "answers",
        type=Path,
        nargs="?",
        metavar="ANSWERS",
        help="a CSV or xlsx file with a row for each student, which holds answers or links from the practice page "
        "(for links, PROBLEM may be a folder, or be left out for the bank); "
        "where PROBLEM is an assignment file, the folder of its tables or a site's report on its quiz",
    )
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write the marks here, as .csv or .xlsx")
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="HEADING=QUANTITY",
        help="what a column holds: 'RA=A_y', 'Q2=AB, in N, compression positive', 'Who=student'; may repeat",
    )
    parser.add_argument(
        "--credit", action="append", default=[], metavar="sign=0.5", help="the share of the mark that a mistake earns"
    )
    parser.add_argument("--marks", action="append", default=[], metavar="AB=2", help="a quantity's marks, if not 1")
    add_rules(parser)


def run(arguments: argparse.Namespace) -> int:
    from tutor.checking.sheets.choices import Choice
    from tutor.handouts.answer_sheets import Marking
    from tutor.handouts.assignment import read_assignment
    from tutor.handouts.grading import mark_assignment, mark_problem
    from tutor.handouts.selection import role_of

    source, output = arguments.problem, arguments.output
    if output:
        _refuse_bad_output(output, arguments.answers or Path(source))
    if links := _table_of_links(arguments.answers or Path(source)):
        return _grade_links(links, [source] if arguments.answers else [], output)
    if arguments.answers is None:
        fix = "To mark answers, name the problem and then their file."
        raise InputError("No links from the practice page could be read from this.", fix, source)
    marking = Marking(
        replace(rules_from(arguments), complete=True),
        _with_progress,
        given_from(arguments),
        arguments.seed,
        choices=[Choice.parse(option) for option in arguments.column],
        marks=_settings(arguments.marks, "--marks", math.inf),
        credit=_settings(arguments.credit, "--credit", 1),
    )
    if os.path.isfile(source) and role_of(Path(source)) == "assignment":
        marked = mark_assignment(read_assignment(Path(source)), arguments.answers, marking)
    else:
        marked = mark_problem(source, arguments.answers, marking)

    tables = marked.tables
    if output is None:
        sys.stdout.write(csv_text(tables.marks()))
        print(marked.summary, file=sys.stderr)
        return 0
    if output.suffix.lower() == ".xlsx":
        sheets = {"Marks": tables.marks(), "Summary": tables.summary(), "Unreadable": tables.unreadable()}
        write_whole(output, xlsx_bytes(sheets))
    else:
        write_whole(output, "\ufeff" + csv_text(tables.marks()))  # without the mark, Excel misreads UTF-8
    print(marked.summary)
    if marked.warnings and not sys.stdout.isatty():  # the summary may be going where nobody looks
        print(marked.warnings.strip(), file=sys.stderr)
    return 0


def _table_of_links(path: Path) -> "Table | None":
    """The file as a table, if it holds links from the practice page. Its faults are left for the marker to tell."""
    from tutor.reading.tables import read_table

    try:
        table = read_table(path, lambda _: 0)
    except InputError:
        return None
    has_links = any(_LINK.search(cell) for row in (table.header, *table.rows) for cell in row.cells)
    return table if has_links else None


def _grade_links(table: "Table", sources: Sequence[str], output: Path | None) -> int:
    from tutor.practice.collection import Collection
    from tutor.practice.web.handed_in import report

    replayed = report(table, Collection(sources))
    if output is None:
        sys.stdout.write(csv_text(replayed.rows))
    elif output.suffix.lower() == ".xlsx":
        write_whole(output, xlsx_bytes({"Practice": replayed.rows}))
    else:
        write_whole(output, "\ufeff" + csv_text(replayed.rows))
    print(replayed.summary, file=sys.stdout if output else sys.stderr)
    return 0


def _with_progress(answers: "Iterable[Graded]", count: int) -> "Iterable[Graded]":
    from tqdm import tqdm

    pause = 0.2 if sys.stderr.isatty() else 5  # a log keeps every update
    return tqdm(answers, total=count, unit=" answers", delay=2, mininterval=pause, leave=False)


def _refuse_bad_output(output: Path, answers: Path) -> None:
    if output.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError("The name does not say which format to write.", "End it with .csv or .xlsx.", str(output))
    if not output.is_file():
        return
    sheets = [answers]
    if answers.is_dir():
        sheets = [*answers.glob("[0-9]*-*"), *answers.glob("answers/[0-9]*-*")]
    if any(sheet.exists() and output.samefile(sheet) for sheet in sheets):
        raise InputError("This is the file of answers itself.", "Choose another name for -o.", str(output))
    if _holds_marks_by_hand(output):
        raise InputError("This file holds marks that were entered by hand.", "Choose another name for -o.", str(output))


def _holds_marks_by_hand(output: Path) -> bool:
    from tutor.checking.sheets.reports import is_marked_by_hand
    from tutor.reading.tables import read_table

    try:
        return is_marked_by_hand(read_table(output, lambda heading: 1 if heading.endswith(" verdict") else 0))
    except InputError:
        return False


def _settings(words: Sequence[str], option: str, most: float) -> dict[str, float]:
    """The numbers that an option gives, by name. One word may hold several, parted by commas."""
    settings: list[str] = []
    for word in words:
        settings += word.split(",") if word.count("=") > 1 else [word]
    numbers = {}
    for setting in settings:
        name, equals, value = setting.partition("=")
        number = fraction(value, option) if equals else math.nan
        if not (0 <= number <= most and math.isfinite(number)):
            example = "sign=0.5, with a share from 0 to 1" if most == 1 else "AB=2"
            raise InputError(f"{option} {setting} cannot be used.", f"Write it as {option} {example}.")
        numbers[name.strip()] = number
    return numbers
