"""A page as Typst's markup. The functions it calls are in templates/formats/macros.typ.

Words are always written as string literals, so no character of them is markup.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from tutor.exact.units import UNITS
from tutor.figures.typst import to_drawing
from tutor.notation.mathnodes import Gap, Row
from tutor.notation.mathtext import row_text
from tutor.notation.mathtree import parse
from tutor.notation.mathtypst import string, to_typst
from tutor.notation.mathwidth import breakable_terms, split_at_signs, statements, width
from tutor.rendering.formats.layout import Beside, Figure, Group, Halves, Item, arrange, ends_label, opened_out
from tutor.rendering.formats.markup import Cells, Markup
from tutor.rendering.formats.sizes import BOX_EM, ILLEGIBLE_EM, LINE_WIDTH, WIDE_EM, table_width
from tutor.rendering.page import Block, Heading, Math, PageBreak, Part, Picture, Prose, Space, Table, Written

_SIDES = {"l": "left", "c": "center", "r": "right"}
_LONG_WORD = re.compile(r"(?<=\S{12})(?=\S{12})")
_WORDS = re.compile(r'#"(?:\\.|[^"\\])*"')
_MEASURE = re.compile(rf"(\d[\d.]*[- ](?:{'|'.join(UNITS)})\b(?:[·/][A-Za-z]+)?)")  # 2-kN, 4 ft, 30 N·m
_DOT_IN_UNIT = re.compile(r"(?<=[A-Za-z])[·⋅](?=[A-Za-z])")
_MAY_BREAK = "#sym.zws;"
_UNIT_VECTOR = re.compile(r"\\mathbf\{[ijk]\}")
_WIDEST_VECTOR = 24.0  # em: one in i, j and k moves to the next line whole
_LONGEST_UNBROKEN = 11.0  # em: a longer formula that cannot break leaves wide spaces in the line before it
_BESIDE_ANSWERS = 15.0  # points to spare, since a table's width is an estimate
_SURE_TO_FIT = 300.0  # points: an estimate so low is under a page, however far out it is
_TALLEST_FITTED = 2700.0  # points: under four pages


class TypstWriter(Markup):
    def blocks(self, blocks: Iterable[Block]) -> str:
        blocks = list(blocks)
        groups = arrange(blocks)
        written = [self.group(group) for group in groups]
        if _is_short_solution(blocks, groups):
            roomy = "".join(f"[{self.group(group)}],\n" for group in opened_out(groups[0]))
            arguments = [f"roomy: ({roomy}),\n"] if roomy else []
            arguments += [*(f"[{group}],\n" for group in written), self._abreast(groups[-1])]
            return "#fitted(" + "".join(arguments) + ")"
        return self.stack(written)

    def _abreast(self, last: Group) -> str:
        """A shorter form of a last group that has only a check and a narrow table of answers: the two side by side."""
        match last.items:
            case (Heading(), *working, Heading() as heading, Table() | Halves() as answers):
                if isinstance(answers, Halves):
                    answers = replace(answers.first, rows=answers.first.rows + answers.second.rows)
                wide = table_width(answers) + _BESIDE_ANSWERS
                if wide < LINE_WIDTH / 2 and all(isinstance(item, Prose | Math) for item in working):
                    left, right = (self.stack(map(self.item, side)) for side in (last.items[:-2], (heading, answers)))
                    columns = f"columns: (1fr, {wide:.0f}pt), column-gutter: 12pt"
                    return f"last: block(breakable: false, above: 11pt, grid({columns}, [{left}], [{right}]))"
        return ""

    def group(self, group: Group) -> str:
        inner = self.stack(map(self.item, group.items))
        if not group.is_kept:
            return inner
        options = []
        if group.is_headed:
            options.append("headed: true")
        if group.height > _SURE_TO_FIT:
            options.append("tall: true")
        if group.leads_on:
            options.append("leads-on: true")
        return f"#keep({', '.join(options)})[\n{inner}\n]"

    def item(self, item: Item) -> str:
        match item:
            case Heading(text, level):
                return f"#heading(level: {level})[{self.phrase(text)}]"
            case Prose(text):
                return self.prose(text)
            case Math(pieces):
                return _equation(pieces)
            case Table():
                return f"#centred({self.ruled(item)})"
            case Halves(first, second):
                return f"#halves({self.ruled(first)}, {self.ruled(second)})"
            case Figure(picture, _, caption):
                drawing = f"#centred[{to_drawing(picture.scene, item.width)}]"
                return self.stack([self.item(caption), drawing]) if caption else drawing
            case Beside(column, figure):
                options = f"{figure.breadth:.1f}pt, headed: {str(item.is_headed).lower()}"
                return f"#beside({options})[{self.item(figure)}][\n{self.stack(map(self.item, column))}\n]"
            case Space(lines):
                return f"#room({lines})"
            case Written(text):
                return text
            case PageBreak():
                return "#pagebreak(weak: true)"
            case Picture() | Part():
                return self.blocks([item])

    def ruled(self, table: Table) -> str:
        return _ruled(_CellWriter().cells(table.head, table.rows, table.align, table.total))

    def text(self, text: str) -> str:
        text = re.sub(r'(?<![^\s(])"(?=\S)', "“", text).replace('"', "”").replace("'", "’")
        if re.search(r"\S{30}", text):
            return _MAY_BREAK.join(_words(part) for part in _LONG_WORD.split(text) if part)
        # The parts are words and measures in turn. No line breaks in a measure.
        parts = _MEASURE.split(text)
        return "".join(f"#box[{_words(part)}]" if at % 2 else _words(part) for at, part in enumerate(parts) if part)

    def math(self, tex: str) -> str:
        return _inline(tex)

    def display(self, tex: str) -> str:
        return _equation([tex])

    def code(self, text: str) -> str:
        return _MAY_BREAK.join(f"#raw({string(part)})" for part in _LONG_WORD.split(text))

    def listing(self, text: str) -> str:
        lines = (re.sub("^ +", lambda indent: "\u00a0" * len(indent[0]), line) for line in text.split("\n"))
        return self.line_break().join(map(self.code, lines))

    def emphasis(self, inner: str, strong: bool) -> str:
        return f"#strong[{inner}]" if strong else f"#emph[{inner}]"

    def line_break(self) -> str:
        return "#linebreak()"

    def paragraph(self, inner: str) -> str:
        return f"#par[{inner}]"

    def quote(self, inner: str) -> str:
        return f"#pad(x: 2em)[{inner}]"

    def items(self, items: Sequence[str], first_number: int | None) -> str:
        opening = "#list(" if first_number is None else f"#enum(start: {first_number}, "
        return opening + ", ".join(f"[{item}]" for item in items) + ")"

    def table(self, cells: Cells) -> str:
        return f"#centred({_ruled(cells)})"


class _CellWriter(TypstWriter):
    """In a table there is room for a fraction at full size."""

    def math(self, tex: str) -> str:
        row = parse(tex)
        if r"\frac" in tex and width(row) <= WIDE_EM:
            return f"$display({to_typst(row, 'display')})$"
        return _inline(tex)


def _words(text: str) -> str:
    """The text font spaces a raised dot widely, so that of N·m is taken from the mathematics."""
    return r"$plain(\·)$".join(f"#{string(part)}" for part in _DOT_IN_UNIT.split(text))


def _is_short_solution(blocks: Sequence[Block], groups: Sequence[Group]) -> bool:
    """Whether it is worth setting a little smaller to save a page, and nothing in it breaks a page of itself."""
    has_steps = any(isinstance(block, Part) for block in blocks)
    return has_steps and sum(group.height for group in groups) < _TALLEST_FITTED


def _array(values: Iterable[str]) -> str:
    return "(" + "".join(f"{value}, " for value in values) + ")"


def _ruled(cells: Cells) -> str:
    wordy = []
    for at, column in enumerate(zip(cells.head, *cells.rows, strict=True)):
        if any("".join(_WORDS.findall(cell)).count(" ") > 2 for cell in column):
            wordy.append(str(at))
    sides = _array(_SIDES[side] for side in cells.align)
    head = _array(f"[{cell}]" for cell in cells.head if any(cells.head))
    rows = _array("\n" + _array(f"[{cell}]" for cell in row) for row in cells.rows)
    return f"ruled({sides}, {head}, {rows}, total: {str(cells.total).lower()}, wordy: {_array(wordy)})"


@lru_cache(maxsize=4096)
def _inline(tex: str) -> str:
    """A long formula is parted at each =, and a wide one at each sign, so that a line can break in it."""
    row = parse(tex)
    if width(row) <= _LONGEST_UNBROKEN:
        return _with_its_height(f"${to_typst(row)}$")
    terms = []
    for side in split_at_signs(row, ("relation",)):
        terms += split_at_signs(side) if width(side) > WIDE_EM else [side]
    if max(map(width, terms)) > ILLEGIBLE_EM:
        return TypstWriter().text(row_text(row))
    written = (f"#fit-line(${to_typst(term, continues=at > 0)}$)" for at, term in enumerate(terms))
    return _MAY_BREAK.join(map(_with_its_height, written))


def _with_its_height(formula: str) -> str:
    """A fraction or a box in a sentence pushes the lines apart, rather than touch them."""
    return f"#tall[{formula}]" if "frac(" in formula or "#boxed(" in formula else formula


def _equation(pieces: Sequence[str]) -> str:
    parted = statements(pieces)
    if parted and parted[0][1:] and ends_label(parted[0][0]):
        label, *rest = parted[0]
        parted[:1] = [[label.rstrip().removesuffix(r":\quad") + r"\colon"], rest]
    runs_on = bool(parted[1:]) and all(statement[0].startswith("=") for statement in parted[1:])
    written = ["runs-on: true"] if runs_on else []
    for statement in parted:
        terms: list[str] = []
        continues = runs_on and statement is not parted[0]
        for piece in statement:
            terms += _terms(piece, continues)
            continues = not piece.rstrip().endswith(r"\quad")
        written.append(_array(terms))
    return f"#equation({', '.join(written)})" if written else ""


@lru_cache(maxsize=4096)
def _terms(piece: str, continues: bool) -> tuple[str, ...]:
    row = parse(piece)
    if not continues and row.items and isinstance(row.items[0], Gap):
        row = Row(row.items[1:])  # `equation` parts statements itself, with a space that a new line drops
    widest = _WIDEST_VECTOR if _UNIT_VECTOR.search(piece) else WIDE_EM
    written = []
    for at, term in enumerate(breakable_terms(row, widest, BOX_EM)):
        if width(term) > ILLEGIBLE_EM:
            written += [f"[#{string(part)}]" for part in re.findall(".{1,12}", row_text(term))]
        else:
            written.append(f"$display({to_typst(term, 'display', continues=continues or at > 0)})$")
    return tuple(written)
