"""The closing check of an area, by a route that the working did not take; and the derivations, on request."""

from collections.abc import Iterator, Sequence

from tutor.kinds.composite.area.solving.derivation import FORMS, derivation
from tutor.kinds.composite.area.solving.edges import PolygonPiece
from tutor.kinds.composite.area.solving.moments import MomentTable, centroid_symbol
from tutor.kinds.composite.area.solving.pieces import Piece, StandardPiece
from tutor.kinds.composite.area.solving.principal import invariant_check
from tutor.kinds.composite.area.solving.reasons import Derivations
from tutor.kinds.composite.area.solving.turned import sum_check
from tutor.kinds.composite.table import CompositeCheck, Row, balance
from tutor.working.steps import Reason, Step
from tutor.working.worksheet import Worksheet


def derivation_steps(pieces: Sequence[Piece]) -> Iterator[Step]:
    used: dict[str, set[str]] = {}
    for piece in pieces:
        if isinstance(piece, StandardPiece):
            form = "right-triangle" if piece.form == "triangle" and piece.standard.letters else piece.form
            used.setdefault(form, set()).update(piece.used)
    for form, keys in used.items():
        if form in FORMS:
            yield Step("derivation", form, Derivations(form), derivation(form, keys))


def closing_check(
    sheet: Worksheet, pieces: Sequence[Piece], tables: Sequence[MomentTable], rows: Sequence[Row]
) -> Step | None:
    """One check, of the last result that allows a short one. A lone shape or an integral allows none."""
    check = next(filter(None, _checks(sheet, pieces, tables, rows)), None)
    return Step("check", "", CompositeCheck(), (check,)) if check else None


def _checks(
    sheet: Worksheet, pieces: Sequence[Piece], tables: Sequence[MomentTable], rows: Sequence[Row]
) -> Iterator[Reason | None]:
    """The checks that hold an answer, from the last result back to the first."""
    wanted = {asked.quantity for asked in sheet.problem.find}
    if wanted >= {"I_u", "I_v"}:
        yield sum_check(sheet)
    if not wanted.isdisjoint(("I_max", "I_min")):
        yield invariant_check(sheet)
    for table in tables:
        if table.central and f"I_{table.moment}c" in wanted:
            yield table.check()
    for axis in rows[0].places if rows else ():
        if f"{axis}_bar" in wanted:
            yield balance(sheet, rows, sheet.name("A"), axis, centroid_symbol(sheet, axis))
    if "A" in wanted and len(pieces) == 1 and isinstance(pieces[0], PolygonPiece):
        yield pieces[0].trapezoid_check()
