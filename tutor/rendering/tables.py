"""A table of the working as a block of a page."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from sympy import Expr, Symbol

from tutor.exact.units import ANGLE, LENGTH, Dimension
from tutor.notation.printer import bracketed, is_sum
from tutor.notation.writer import Notation
from tutor.rendering.equations import right_side
from tutor.rendering.page import Table
from tutor.rendering.wording import Wording
from tutor.working.steps import Cell, Column, EitherSign, Formula, Tabulation

Known = Mapping[Symbol, Expr]


def table_block(table: Tabulation, wording: Wording, known: Known, answers: Collection[Symbol] = ()) -> Table:
    notation = wording.notation
    boxed = answers if table.boxes else ()
    names = [wording.say(name) for name, _ in table.rows]
    rows: list[Sequence[Cell]] = [cells for _, cells in table.rows]
    if table.totals:
        names.append(wording.of_kind("table.total"))
        rows.append(table.totals)
    alike = values_by_dimension(table, known)
    largest = {dimension: notation.setting_the_power(values, dimension) for dimension, values in alike.items()}
    written = []
    for name, row in zip(names, rows, strict=True):
        cells = [name]
        for cell, column in zip(row, table.columns, strict=True):
            is_boxed = (cell.symbol if isinstance(cell, Formula) else cell) in boxed
            cells.append(_written(cell, column, largest[column.dimension], notation, known, is_boxed))
        written.append(tuple(cells))
    if table.joins_alike and table.totals:
        written = [*_with_alike_joined(table, written, wording, known, largest), written[-1]]
    head = (wording.section(table.heading), *(_heading(column, wording) for column in table.columns))
    return Table(head, tuple(written), "l" + "r" * len(table.columns), bool(table.totals))


def _with_alike_joined(
    table: Tabulation,
    written: Sequence[tuple[str, ...]],
    wording: Wording,
    known: Known,
    largest: Mapping[Dimension, Sequence[Expr]],
) -> Iterator[tuple[str, ...]]:
    """One row for each set of parts that add the same, with their number in its last cell."""
    groups: dict[tuple[Expr | None, ...], list[int]] = {}
    for index, (_, row) in enumerate(table.rows):
        groups.setdefault(tuple(_sizes(row, table.columns, known)), []).append(index)
    for sizes, (first, *others) in groups.items():
        if not others or sizes[-1] is None:
            yield from (written[index] for index in (first, *others))
            continue
        _, *cells, each = written[first]
        for place, column in enumerate(table.columns[:-1]):
            if column.dimension == LENGTH and any(written[index][place + 1] != cells[place] for index in others):
                cells[place] = rf"$\pm {wording.notation.measure(sizes[place], LENGTH, largest[LENGTH])}$"
        count, dimension = len(others) + 1, table.columns[-1].dimension
        total = wording.notation.measure(count * sizes[-1], dimension, largest[dimension])
        name = wording.section("table.alike_parts", names=[table.rows[index][0] for index in (first, *others)])
        yield name, *cells, f"${count}{bracketed(each.strip('$'))} = {total}$"


def _sizes(cells: Sequence[Cell], columns: Sequence[Column], known: Known) -> Iterator[Expr | None]:
    """The values of a row, with no minus sign on a length."""
    for cell, column in zip(cells, columns, strict=True):
        value = None if cell is None else _value(cell, known)
        is_negative = value is not None and column.dimension == LENGTH and value.could_extract_minus_sign()
        yield -value if value is not None and is_negative else value


def values_by_dimension(table: Tabulation, known: Known) -> dict[Dimension, list[Expr]]:
    rows: list[Sequence[Cell]] = [cells for _, cells in table.rows]
    if table.totals:
        rows.append(table.totals)
    alike: dict[Dimension, list[Expr]] = {column.dimension: [] for column in table.columns}
    for row in rows:
        for cell, column in zip(row, table.columns, strict=True):
            if cell is not None:
                alike[column.dimension].append(_value(cell, known))
    return alike


def expect_totals(table: Tabulation, notation: Notation, known: Known) -> None:
    """Tell the notation of each column that is added up."""
    for index, total in enumerate(table.totals or ()):
        if total is not None:
            cells = [row[index] for _, row in table.rows]
            values = [_value(cell, known) for cell in cells if cell is not None]
            notation.expect_column(values, _value(total, known), table.columns[index].dimension)


def _heading(column: Column, wording: Wording) -> str:
    notation = wording.notation
    label = wording.section(column.words) if column.words else f"${column.label}$"
    unit = notation.unit(column.dimension)
    symbols_carry_it = notation.problem.all_in_symbols and column.dimension != ANGLE
    return f"{label} (${unit}$)" if unit and not symbols_carry_it else label


def _value(cell: Expr | Formula | EitherSign, known: Known) -> Expr:
    return cell.value if isinstance(cell, Formula | EitherSign) else known.get(cell, cell)


def _written(
    cell: Cell, column: Column, alike: Sequence[Expr], notation: Notation, known: Known, is_boxed: bool
) -> str:
    """A cell as Markdown. It takes the same power of ten as the table's other values of its dimension."""
    if cell is None:
        return ""
    value = _value(cell, known)
    if column.dimension == ANGLE:
        return f"${notation.quantity(value, ANGLE)}$"
    tex = notation.measure(value, column.dimension, alike)
    if isinstance(cell, EitherSign):
        return rf"$\pm {bracketed(tex) if is_sum(tex) else tex}$"
    working = _working(cell, notation, known) if isinstance(cell, Formula) else ""
    result = rf"\boxed{{{tex}}}" if is_boxed else tex
    return f"${result}$" if working in ("", tex) else f"${working} = {result}$"


def _working(formula: Formula, notation: Notation, known: Known) -> str:
    """The formula with its values put in; empty where they are single letters, and the result shows as much."""
    if formula.terms:
        return " ".join(right_side(formula, notation, known))
    values = formula.values_put_in(known)
    if formula.expr == formula.value or all(value.is_Symbol for value in values.values()):
        return ""
    return " ".join(notation.formula(formula.expr, values))
