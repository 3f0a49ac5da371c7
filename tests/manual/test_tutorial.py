"""The tutorial, followed from top to bottom in an empty folder."""

import re
import shlex
from pathlib import Path

import openpyxl

from tutor.commands import main

TUTORIAL = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text(encoding="utf-8")
_BLOCK = re.compile(r"(?:as `([^`]+)`:\n\n)?^```\w+\n(.*?)^```", re.DOTALL | re.MULTILINE)


def save(file, text):
    if file.startswith("week3/"):
        # The teacher only fills in the handout's table: its headings, names and seeds are there already.
        blank = Path(file).read_text(encoding="utf-8-sig").splitlines()
        assert all(row.startswith(start.rstrip(",")) for row, start in zip(text.splitlines(), blank, strict=True))
    Path(file).write_text(text, encoding="utf-8")


def run(block, capsys):
    command, _, shown = block.removeprefix("$ ").partition("\n")
    status = main(shlex.split(command)[1:])
    printed = capsys.readouterr()
    assert status == (1 if ": incorrect" in shown else 0), printed.err
    assert " ".join(shown.split()) in " ".join((printed.out + printed.err).split())


def test_each_step_does_what_the_page_says(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for file, block in _BLOCK.findall(TUTORIAL):
        if file:
            save(file, block)
        else:
            run(block, capsys)

    assert Path("roof.pdf").read_bytes().startswith(b"%PDF")
    table = re.search(r"^\| student .*?\n\n", TUTORIAL, re.DOTALL | re.MULTILINE)[0]
    head, _, *shown = (line.strip("| ").split(" | ") for line in table.strip().splitlines())
    columns, *rows = openpyxl.load_workbook("marks.xlsx").worksheets[0].values
    assert [[str(row[columns.index(name)]) for name in head] for row in rows] == shown
