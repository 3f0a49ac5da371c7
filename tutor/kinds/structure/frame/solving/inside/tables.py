"""The table of N, V and M at the ends of a frame's segments."""

from collections.abc import Sequence

from sympy import Expr, atan2

from tutor.exact.units import ANGLE, LENGTH
from tutor.kinds.structure.frame.solving.inside.curved import in_own_axes
from tutor.kinds.structure.frame.solving.inside.cuts import MemberCuts
from tutor.kinds.structure.frame.solving.inside.functions import Segment
from tutor.kinds.structure.frame.solving.inside.reasons import CutRow
from tutor.working.cuts import DIMENSIONS
from tutor.working.steps import Cell, Column, Tabulation


def table_of_ends(segments: Sequence[Segment], quantities: list[str], cuts: MemberCuts) -> Tabulation:
    """Of segments that are all straight or all curved. A point has one row, unless its two sides differ."""
    columns = []
    if segments[0].curve:
        columns += [Column("x", LENGTH), Column("y", LENGTH)]
        if quantities != ["M"]:
            columns.append(Column(cuts.frame.slope_letter, ANGLE))
    rows: list[tuple[CutRow, tuple[Cell, ...]]] = []
    listed = {segment.part.face.member for segment in segments}
    for segment in segments:
        for index in (0, 1)[:: segment.part.sense]:
            cut = segment.ends[index]
            values = [segment.values[each][index] if each in segment.values else None for each in quantities]
            cells = (*_place_of(segment, index, cuts)[: len(columns)], *values)
            if rows and rows[-1][0].point == cut.name and list(rows[-1][1][len(columns) :]) == values:
                rows[-1] = CutRow(cut.name, ""), rows[-1][1]
            else:
                is_end = len(cuts.beside(cut.member, cut.name)) == len(listed & _members_at(cut.name, cuts)) == 1
                rows.append((CutRow(cut.name, "" if is_end else cut.way), cells))
    columns += [Column(each, DIMENSIONS[each]) for each in quantities]
    return Tabulation(tuple(columns), tuple(rows), heading="beam_row.heading")


def _members_at(point: str, cuts: MemberCuts) -> set[str]:
    return {member.name for member in cuts.frame.members_at[point]}


def _place_of(segment: Segment, index: int, cuts: MemberCuts) -> list[Expr]:
    """x, y and the slope at one end of a curved segment; nothing for a straight one."""
    cut, numerics = segment.ends[index], cuts.sheet.numerics
    if segment.curve is None:
        return []
    place = in_own_axes(segment.curve, cut.at - cuts.frame.points[segment.origin], numerics)
    away = in_own_axes(segment.curve, cut.along.unit * segment.part.sense, numerics)
    return [place.x, place.y, atan2(away.y, away.x)]
