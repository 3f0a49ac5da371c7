"""The second moment about a line parallel to x or y."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Symbol

from tutor.exact.units import AREA, LENGTH, SECOND_MOMENT
from tutor.exact.written import minus, plus
from tutor.kinds.composite.area.problem import OffsetLine
from tutor.kinds.composite.area.solving.moments import WRONG_DISTANCE, MomentTable, centroid_symbol, moment_symbol
from tutor.kinds.composite.area.solving.pieces import Piece, transfer, unsquared
from tutor.kinds.composite.area.solving.reasons import MomentAboutOffsetLine, MomentByParts
from tutor.kinds.composite.area.solving.shapes import PARALLEL_AXIS
from tutor.kinds.composite.table import unshown
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.working.steps import Formula, Mistake, Step
from tutor.working.worksheet import Worksheet


def _subscript(sheet: Worksheet, line: OffsetLine) -> str:
    place = Notation(sheet.problem, Style()).value(line.place)
    return f"{line.axis}={place}"


def _letter(sheet: Worksheet) -> str:
    """For the distance from the line: d, unless the problem uses that."""
    return next((letter for letter in "des" if letter not in sheet.problem.symbols), "q")


def line_symbol(sheet: Worksheet, line: OffsetLine) -> Symbol:
    return sheet.name(line.quantity, dimension=SECOND_MOMENT, label=f"I_{{{_subscript(sheet, line)}}}")


def _distance(sheet: Worksheet, symbol: Symbol, centre: Symbol, line: OffsetLine) -> Formula:
    """From the line to a centroid."""
    return sheet.formula(symbol, minus(centre, line.place), mistakes=[Mistake(WRONG_DISTANCE, centre)])


def carried_to_line(sheet: Worksheet, line: OffsetLine) -> Step:
    """The whole area at once, from its centroid."""
    central, area = moment_symbol(sheet, line.moment, True), sheet.name("A", dimension=AREA)
    d = sheet.name(f"d{line.quantity[1:]}", dimension=LENGTH, label=_letter(sheet))
    distance = _distance(sheet, d, centroid_symbol(sheet, line.axis), line)
    mistakes = [Mistake(PARALLEL_AXIS, central), Mistake(PARALLEL_AXIS, central - area * d**2)]
    mistakes += unsquared(central, area, d)
    moment = sheet.formula(line_symbol(sheet, line), plus(central, transfer(area, d)), mistakes=mistakes)
    return Step("parallel-axis", line.quantity, MomentAboutOffsetLine(line, _letter(sheet), None), (distance, moment))


class LineTable(MomentTable):
    """Each part is carried straight to the line."""

    def __init__(self, sheet: Worksheet, pieces: Sequence[Piece], line: OffsetLine) -> None:
        self.line = line
        super().__init__(sheet, pieces, line.moment, central=False)

    def step(self, again: bool) -> Step:
        step = super().step(again)
        assert isinstance(step.why, MomentByParts)
        return replace(step, why=MomentAboutOffsetLine(self.line, _letter(self.sheet), step.why))

    def _total_symbol(self) -> Symbol:
        return line_symbol(self.sheet, self.line)

    def _share_symbol(self, piece: Piece) -> Symbol:
        label = f"I_{{{_subscript(self.sheet, self.line)},{piece.number}}}"
        return piece.symbol(self.line.quantity, SECOND_MOMENT, label=label)

    def _applies_as_it_stands(self, piece: Piece) -> bool:
        return False

    def _distance(self, piece: Piece, axis: str) -> Symbol:
        symbol = piece.symbol(f"d{self.line.quantity[1:]}", LENGTH, label=f"{_letter(self.sheet)}_{{{piece.number}}}")
        self._items.append(unshown(_distance(self.sheet, symbol, piece.place(axis), self.line)))
        return symbol

    def _distance_names(self) -> list[str]:
        return [_letter(self.sheet)]
