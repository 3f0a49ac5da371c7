"""About how much room a block takes on paper. Sizes are in points, for 10 pt type."""

import math
import re
from collections.abc import Sequence

from tutor.notation.mathwidth import break_lines, tex_width
from tutor.rendering.formats.escaping import MATH
from tutor.rendering.page import Block, Heading, Math, Prose, Table

LINE_WIDTH = 495.0
LONGEST_UNBROKEN = 24  # rows of a table
CELL_PADDING = 12.0
WIDE_EM = 14  # a formula wider than this is given places to break
BOX_EM = 42  # a boxed sum wider than this is folded
ILLEGIBLE_EM = 150  # a term so wide is not shrunk, but printed as text that can wrap
_LETTER, _EM, _LINE = 4.6, 10.0, 12.0
_EQUATION_INDENT = 22.0
_NARROWEST_TEXT = 190.0
_MARKDOWN_TABLE = re.compile(r"^[ >]*(?=.*\|)[-:| ]+$", re.MULTILINE)


def text_width(text: str) -> float:
    """Of Markdown with $math$, on one line."""
    formulas = sum(tex_width(found["inline"] or found["display"]) for found in MATH.finditer(text))
    return _LETTER * len(MATH.sub("", text)) + _EM * formulas


def table_width(table: Table) -> float:
    widths: dict[int, float] = {}
    for row in (table.head, *table.rows):
        for at, cell in enumerate(row):
            widths[at] = max(widths.get(at, 0.0), text_width(cell))
    return sum(widths.values()) + CELL_PADDING * len(widths)


def height(block: Block, room: float = LINE_WIDTH) -> float:
    """In a column `room` wide. Infinite for what does not fit a narrow column, or must be free to run over pages."""
    match block:
        case Prose() | Math() if room < _NARROWEST_TEXT:
            return math.inf
        case Heading(text):
            return 10 + 14 * math.ceil(1.3 * text_width(text) / room)
        case Prose(text):
            return prose_height(text, room)
        case Math(pieces):
            return _equation_height(pieces, room)
        case Table():
            return _table_height(block, room)
    return math.inf


def prose_height(text: str, room: float) -> float:
    if _MARKDOWN_TABLE.search(text):
        return math.inf
    if room < LINE_WIDTH and any(_EM * tex_width(found[0].strip("$")) > room for found in MATH.finditer(text)):
        return math.inf
    paragraphs = [paragraph for paragraph in text.split("\n") if paragraph]
    return sum(4 + _LINE * math.ceil(text_width(paragraph) / room) for paragraph in paragraphs)


def _equation_height(pieces: Sequence[str], room: float) -> float:
    indented = room - _EQUATION_INDENT
    if room < LINE_WIDTH and any(_EM * tex_width(piece) > indented for piece in pieces):
        return math.inf
    return sum(_line_height("".join(line), indented) for line in break_lines(pieces, tex_width, indented / _EM))


def _table_height(table: Table, room: float) -> float:
    if len(table.rows) > LONGEST_UNBROKEN:
        return math.inf
    width = table_width(table)
    if room < LINE_WIDTH and width > room:
        return math.inf
    rows = sum(24 if r"\frac" in "".join(row) else 16 for row in table.rows)
    return 30 + rows * math.ceil(width / room)


def _line_height(tex: str, room: float) -> float:
    one = 26 if r"\frac" in tex or r"\int" in tex else 16
    if "vmatrix" in tex:
        one = 48
    if r"\boxed" in tex:
        one += 4
    return one * max(1, math.ceil(_EM * tex_width(tex) / (room + _EQUATION_INDENT)))
