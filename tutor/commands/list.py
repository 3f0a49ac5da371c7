"""tutor list"""

import argparse
import json
import os
from collections.abc import Sequence
from pathlib import Path

from tutor.commands import BAD_INPUT
from tutor.commands.choosing import add_filter, filter_from, tell
from tutor.errors import InputError
from tutor.handouts.selection import headers_or_faults
from tutor.kinds.header import Header
from tutor.kinds.topics import teaching_order, topic_of, topic_section
from tutor.notation.textex import printable


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("terms", nargs="*", metavar="FOLDER|WORD", help="folders of your own, and words to search for")
    parser.add_argument(
        "--format", type=str.lower, choices=("table", "names", "json"), default="table", help="by default, a table"
    )
    add_filter(parser)


def run(arguments: argparse.Namespace) -> int:
    folders, words = _folders_and_words(arguments.terms)
    problems, faults = _read(folders)
    wanted = filter_from(arguments, words)
    chosen = sorted(filter(wanted.admits, problems), key=_order)
    # What to type after `tutor solve`.
    names = [str(problem.path) if folders else problem.name for problem in chosen]
    if arguments.format == "json":
        print(json.dumps(list(map(_record, names, chosen)), indent=2))
    elif not chosen:
        tell(["No problem matches."])
    elif arguments.format == "names":
        print(printable("\n".join(names)))
    else:
        print(printable(_table(names, chosen)))
    tell(faults)
    return BAD_INPUT if faults else 0


def _folders_and_words(terms: Sequence[str]) -> tuple[list[Path], list[str]]:
    folders, words = [], []
    for term in terms:
        if os.path.isdir(term):
            folders.append(Path(term))
        elif os.sep in term or "/" in term:
            raise InputError("There is no such folder.", "Check the path, or look for words with --search.", term)
        else:
            words.append(term)
    return folders, words


def _read(folders: Sequence[Path]) -> tuple[list[Header], list[InputError]]:
    """The problems of these folders, or with none of the bank, and the faults of the files that cannot be read."""
    problems, faults = [], []
    places: Sequence[Path | None] = folders or (None,)
    for folder in places:
        for found in headers_or_faults(folder):
            if isinstance(found, InputError):
                faults.append(found)
            else:
                problems.append(found)
    return problems, faults


def _order(problem: Header) -> tuple[int, int, str]:
    return *teaching_order(topic_of(problem), problem.difficulty), problem.name


def _record(name: str, problem: Header) -> dict[str, object]:
    keys = ("kind", "title", "difficulty", "tags", "statement")
    own = {key: getattr(problem, key) for key in keys}
    return {"name": name, **own, "topic": topic_of(problem), "file": str(problem.path)}


def _table(names: Sequence[str], problems: Sequence[Header]) -> str:
    """One table, with a heading over each topic."""
    from tutor.rendering.library import Library

    rows = [("name", "kind", "difficulty", "title [tags]")]
    for name, problem in zip(names, problems, strict=True):
        tags = f" [{', '.join(problem.tags)}]" if problem.tags else ""
        rows.append((name, problem.kind, problem.difficulty, problem.title + tags))
    widths = [max(len(row[at]) for row in rows) for at in range(3)]
    heading, *lines = ("  ".join([*map(str.ljust, row, widths), row[-1]]).rstrip() for row in rows)
    table, topic = [heading], ""
    for problem, line in zip(problems, lines, strict=True):
        if topic_of(problem) != topic:
            topic = topic_of(problem)
            table += ["", Library({}).render(topic_section(topic), {}).strip() + ":"]
        table.append(line)
    return "\n".join(table)
