"""Equal parts share one row of a table, which holds what they give together: (2)(100)(350) = 70 000."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from sympy import Expr, Integer, Symbol

from tutor.exact.units import LENGTH
from tutor.exact.written import times
from tutor.kinds.composite.area.solving.pieces import Piece, StandardPiece
from tutor.kinds.composite.table import PartName
from tutor.working.steps import Cell, EitherSign, Formula, Tabulation
from tutor.working.worksheet import Worksheet

_COUNT = Symbol("count")


def with_equal_rows_merged(table: Tabulation, pieces: Sequence[Piece], *, is_squared: bool = False) -> Tabulation:
    """The table has a row for each piece. If its distances are `squared`, mirror images count as equal too."""
    sheet = pieces[0].sheet
    distances = {at for at, column in enumerate(table.columns) if column.dimension == LENGTH}
    groups: dict[object, list[tuple[PartName, Sequence[Cell]]]] = {}
    for piece, (_, cells) in zip(pieces, table.rows, strict=True):
        places = tuple(_value(cells[at], sheet) for at in sorted(distances))
        if is_squared:
            places = tuple(_size(place, sheet) for place in places)
        groups.setdefault((_shape_of(piece), places), []).append((piece.name, cells))
    return replace(table, rows=tuple(_merged(group, distances, sheet) for group in groups.values()))


def _shape_of(piece: Piece) -> object:
    """The same for rectangles or circles that differ only by their places, and for no others."""
    if isinstance(piece, StandardPiece) and piece.form in ("rectangle", "circle"):
        return piece.part.name, piece.part.hole, tuple(piece.letters[each] for each in piece.standard.letters.values())
    return piece.number


def _value(cell: Cell, sheet: Worksheet) -> Expr:
    assert cell is not None
    return cell.value if isinstance(cell, Formula | EitherSign) else sheet.values.get(cell, cell)


def _size(place: Expr, sheet: Worksheet) -> Expr:
    return sheet.numerics.exact(place * sheet.numerics.likely_sign(place))


def _merged(
    rows: Sequence[tuple[PartName, Sequence[Cell]]], distances: Collection[int], sheet: Worksheet
) -> tuple[PartName, tuple[Cell, ...]]:
    (name, first), *others = rows
    if not others:
        return name, tuple(first)
    cells: list[Cell] = []
    for at, cell in enumerate(first):
        if at not in distances:
            cells.append(_times(len(rows), cell, sheet))
        elif all(_value(other[at], sheet) == _value(cell, sheet) for _, other in others):
            cells.append(cell)
        else:
            cells.append(EitherSign(_size(_value(cell, sheet), sheet)))
    return replace(name, others=tuple(other.number for other, _ in others)), tuple(cells)


def _times(count: int, cell: Cell, sheet: Worksheet) -> Cell:
    value = sheet.numerics.exact(count * _value(cell, sheet))
    if not isinstance(cell, Formula) or cell.expr == cell.value:
        return value
    return replace(cell, expr=times(_COUNT, cell.expr), value=value, inputs={**cell.inputs, _COUNT: Integer(count)})
