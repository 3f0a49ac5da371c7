"""The steps along whole members: the segments with their turning points, the diagrams and the extremes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from tutor.kinds.structure.beam.solving.readings import is_worth_working
from tutor.kinds.structure.beam.solving.reasons import Reading, ValuesReadOff
from tutor.kinds.structure.beam.solving.segments import value_at
from tutor.kinds.structure.frame.problem import EXTREMES
from tutor.kinds.structure.frame.solving.inside import reasons
from tutor.kinds.structure.frame.solving.inside.curved import recalled
from tutor.kinds.structure.frame.solving.inside.cuts import MemberCuts
from tutor.kinds.structure.frame.solving.inside.extremes import Profile, Turns, extreme_for
from tutor.kinds.structure.frame.solving.inside.functions import Segment
from tutor.kinds.structure.frame.solving.inside.parts import Cut, Piece
from tutor.kinds.structure.frame.solving.inside.sections import Untold
from tutor.kinds.structure.frame.solving.inside.segments import Segments
from tutor.kinds.structure.frame.solving.inside.sides import Side, Sides
from tutor.kinds.structure.frame.solving.inside.symmetry import mirrors
from tutor.kinds.structure.frame.solving.inside.tables import table_of_ends
from tutor.loading.structure.point_names import joined
from tutor.problem.base import Asked
from tutor.problem.structure import X
from tutor.working.checks import require_zero_sum
from tutor.working.cuts import INTERNAL
from tutor.working.graphs import Graph, GraphPiece, Ordinate
from tutor.working.solution import Answer
from tutor.working.steps import Formula, Item, Step, Tabulation


class Along:
    def __init__(self, cuts: MemberCuts) -> None:
        self._cuts, self._frame, self._sheet = cuts, cuts.frame, cuts.sheet
        self._segments, self._turns = Segments(cuts), Turns(cuts)
        self.questions = [asked for asked in cuts.frame.find if asked.quantity in (*EXTREMES, "diagrams")]
        self._planned: list[tuple[Side, tuple[Piece, ...], list[str]]] = []
        self._beyond_statics: set[str] = set()  # members
        self._worked: list[Segment] = []
        self._mirrored: dict[Segment, Segment] = {}  # each segment that is not printed, with its mirror image

    def _members(self, asked: Asked) -> list[str]:
        return [member.name for member in self._frame.members_along(asked.member)]

    def _asks(self, member: str, *beginnings: str) -> bool:
        """Whether a question on the member begins so: with N, V or M for an extreme, or with "diagrams"."""
        return any(asked.quantity.startswith(beginnings) and member in self._members(asked) for asked in self.questions)

    def quantities(self, member: str, piece: Piece) -> list[str]:
        """Those of N, V and M that are worked along a piece. On a straight one, V locates the peaks of M."""
        if self._asks(member, "diagrams"):
            return list(INTERNAL)
        wanted = {quantity for quantity in INTERNAL if self._asks(member, quantity)}
        if "M" in wanted and not self._frame.arc_between(*piece):
            wanted.add("V")
        return [quantity for quantity in INTERNAL if quantity in wanted]

    def plan(self, sides: Sides) -> None:
        for member in self._frame.member:
            if not any(member in self._members(asked) for asked in self.questions):
                continue
            planned = []
            for pieces in self._segments.stretches(member):
                quantities = self.quantities(member, pieces[0])
                if side := self._segments.plan(member, pieces, quantities, sides):
                    planned.append((side, pieces, quantities))
                else:
                    self._beyond_statics.add(member)
            if member not in self._beyond_statics:
                # Each end of the member is worked inward.
                self._planned += [each for each in planned if each[0].sense > 0]
                self._planned += [each for each in reversed(planned) if each[0].sense < 0]

    def gives(self, quantity: str, cut: Cut) -> bool:
        """Whether the value at a cut can be read off a function in x."""
        is_worked = cut.member not in self._beyond_statics and quantity in self.quantities(cut.member, cut.piece)
        return is_worked and not self._frame.arc_between(*cut.piece)

    def write(self, to_read: Sequence[tuple[str, str, Cut]], untold: Untold) -> dict[str, Answer]:
        """`to_read` are the values at points that the functions are to give, each with its name and its letter."""
        for side, pieces, quantities in self._planned:
            segment = self._segments.worked(side, pieces, quantities)
            self._write_segment(segment, to_read, untold)
            self._worked.append(segment)
        if self._mirrored:
            self._sheet.steps.append(Step("symmetry", "whole", self._symmetry(), shown="remark"))
        walk = [(member.name, piece) for member in self._frame.members for piece in member.pieces]
        self._worked.sort(key=lambda segment: walk.index((segment.part.face.member, segment.pieces[0])))
        return self._write_results()

    def _write_diagrams(self, drawn: list[Asked], items: list[Item]) -> None:
        segments = list(dict.fromkeys(segment for asked in drawn for segment in self._on(asked)))
        diagrams = self._diagrams(segments)
        graphs = tuple(self._graph(segments, quantity) for quantity in diagrams.drawn)
        self._sheet.steps.append(Step("diagrams", "whole", diagrams, tuple(items), graphs=graphs))

    def _write_results(self) -> dict[str, Answer]:
        """Write the diagrams, or else the extremes alone, as far as statics gives them."""
        possible = [asked for asked in self.questions if self._beyond_statics.isdisjoint(self._members(asked))]
        drawn = [asked for asked in possible if asked.quantity == "diagrams"]
        extremes = [asked for asked in possible if asked.quantity != "diagrams"]
        answers = {asked.name: Answer(asked, "drawn", listed=False) for asked in drawn}
        letters = tuple(dict.fromkeys(asked.quantity[0] for asked in extremes))
        is_zero_at_ends = not drawn and letters == ("M",) and self._has_moments_only_between_ends()
        items: list[Item] = [] if is_zero_at_ends else list(self._tables(has_figure=bool(drawn)))
        for asked in extremes:
            working, answers[asked.name] = extreme_for(asked, Profile(self._turns, self._on(asked)))
            items += working
        if drawn:
            self._write_diagrams(drawn, items)
        elif extremes:
            why = reasons.MemberExtremes(letters, len(extremes), is_zero_at_ends)
            self._sheet.steps.append(Step("extremes", "whole", why, tuple(items)))
        return answers

    def _has_moments_only_between_ends(self) -> bool:
        at_ends = [value for segment in self._worked for value in segment.values.get("M", ())]
        return not any(at_ends) and any(self._turns.found.values())

    def _on(self, asked: Asked) -> list[Segment]:
        return [segment for segment in self._worked if segment.part.face.member in self._members(asked)]

    def _write_segment(self, segment: Segment, to_read: Sequence[tuple[str, str, Cut]], untold: Untold) -> None:
        part, numerics = segment.part, self._sheet.numerics
        member, (near, far) = part.face.member, segment.ends
        items = [*segment.items, *self._values_to_plot(segment), *self._turning_points(segment)]
        readings = {}
        for label, quantity, cut in to_read:
            if cut.member == member and cut.piece in segment.pieces:
                readings[label] = self._reading(segment, quantity, cut)
        if readings:
            items.append(ValuesReadOff(tuple(readings.items()), on_diagrams=False))
        items += self._at_ends(segment)
        low, high = (numerics.exact(segment.x.xreplace({X: end})) for end in (segment.low, segment.high))
        why = reasons.MemberSegment(
            part, near.name, far.name, segment.origin, low, high, segment.curve is not None, segment.has_bare_arms
        )
        step = Step("segment", f"{near.name},{far.name}", why, tuple(items), part, shown="no")
        if readings or not (self._cuts.is_plain_link(member) or self._is_a_mirror_image(segment)):
            notes = untold([self._as_told(segment.curve), *part.workings] if segment.curve else part.workings)
            is_first = all(each.shown == "no" for each in self._sheet.steps if each.type in ("cut", "segment"))
            step = replace(step, why=replace(why, is_first=is_first, notes=notes), shown="step")
        self._sheet.steps.append(step)

    def _as_told(self, curve: reasons.CurveEquation) -> reasons.CurveEquation:
        """A symmetric curve has one equation from both its ends, so the second time it is only recalled."""
        for earlier in (segment.curve for segment in self._worked if segment.curve):
            if (told := recalled(curve, earlier)).is_as_before:
                return told
        return curve

    def _is_a_mirror_image(self, segment: Segment) -> bool:
        """Whether it mirrors a segment that has been worked. If so, that is noted."""
        for other in self._worked:
            if mirrors(segment, other, self._sheet):
                self._mirrored[segment] = other
                return True
        return False

    def _symmetry(self) -> reasons.MirroredSegments:
        pairs = [(joined(each.end_names), joined(other.end_names)) for each, other in self._mirrored.items()]
        return reasons.MirroredSegments(tuple(pairs), tuple(next(iter(self._mirrored)).curves))

    def _values_to_plot(self, segment: Segment) -> Iterator[Item]:
        """At the ends of a straight segment that is to be drawn, but for those found before, or where x is zero."""
        if segment.curve or not self._asks(segment.part.face.member, "diagrams"):
            return
        varying = [quantity for quantity, curve in segment.curves.items() if curve.expr.has(X)]
        for index, x in enumerate((segment.low, segment.high)):
            end = segment.ends[index]
            untold = [quantity for quantity in varying if self._cuts.symbol(quantity, end) not in self._sheet.values]
            values = {quantity: segment.values[quantity][index] for quantity in untold}
            if values.get("M") == 0 and len(self._cuts.beside(end.member, end.name)) == 1:
                del values["M"]  # at a pin or a free end that goes without saying
            if values and x != 0:
                yield reasons.ValuesAtEnd(end.name, x, values)

    def _turning_points(self, segment: Segment) -> Iterator[Item]:
        """Those that an extreme or a diagram needs. On a curve, the diagrams of N and V give only their ends."""
        member = segment.part.face.member
        for quantity in segment.curves:
            is_plotted = self._asks(member, "diagrams") and (quantity == "M" or segment.curve is None)
            if is_plotted or self._asks(member, quantity):
                yield from self._turns.working(segment, quantity)

    def _reading(self, segment: Segment, quantity: str, cut: Cut) -> Reading:
        """The value at a point of a straight segment."""
        numerics, curve = self._sheet.numerics, segment.curves[quantity]
        x = numerics.exact((cut.at - self._frame.points[segment.origin]).dot(segment.tangent) * segment.part.sense)
        return Reading(quantity, x, curve.expr, curve.at(x, numerics), True, x != 0 and is_worth_working(curve, x))

    def _at_ends(self, segment: Segment) -> Iterator[Formula]:
        """The values at a segment's ends, for the record. One that was found before must come out the same."""
        sheet = self._sheet
        for quantity, values in segment.values.items():
            for cut, x, value in zip(segment.ends, (segment.low, segment.high), values, strict=True):
                symbol = self._cuts.symbol(quantity, cut)
                if symbol in sheet.values:
                    require_zero_sum([value, -sheet.values[symbol]], sheet.numerics)
                elif segment.curve is None and segment.curves[quantity].terms:
                    yield replace(value_at(symbol, segment.curves[quantity], x, value, sheet), shown="no")
                else:
                    yield replace(sheet.formula(symbol, value, value=value), shown="no")

    def _tables(self, *, has_figure: bool) -> Iterator[Tabulation]:
        """The values at the ends of the segments. Those on straight ones are left to the diagrams, if there are any."""
        for is_curved in (False, True):
            segments = [segment for segment in self._worked if (segment.curve is not None) == is_curved]
            if not any(asked.quantity.startswith(("N", "diagrams")) for asked in self.questions):
                segments = [each for each in segments if not self._cuts.is_plain_link(each.part.face.member)]
            members = {segment.part.face.member for segment in segments}
            asked = [each for each in INTERNAL if any(self._asks(member, each, "diagrams") for member in members)]
            if asked:
                yield replace(table_of_ends(segments, asked, self._cuts), in_figure=has_figure and not is_curved)

    def _plot(self, segment: Segment) -> reasons.Plot:
        functions, turns = {}, {}
        for quantity, curve in segment.curves.items():
            functions[quantity] = curve.expr
            turns[quantity] = [(x, knot.value) for x, knot in self._turns.found.get((segment, quantity), ())]
        member = segment.part.face.member
        return reasons.Plot(
            member, segment.position, segment.tangent, segment.low, segment.high, functions, segment.values, turns
        )

    def _graph(self, segments: list[Segment], quantity: str) -> Graph:
        pieces = []
        for segment in segments:
            ends = zip(segment.ends, (segment.low, segment.high), segment.values[quantity], strict=True)
            start, end = (Ordinate(cut.name, x, self._cuts.symbol(quantity, cut), value) for cut, x, value in ends)
            if segment.ends[0].side == "-":  # it was worked against the walk
                start, end = end, start
            function, member = segment.curves[quantity].expr, segment.part.face.member
            pieces.append(GraphPiece(start, end, function, member, is_on_a_curve=segment.curve is not None))
        return Graph(quantity, tuple(pieces))

    def _diagrams(self, segments: list[Segment]) -> reasons.FrameDiagrams:
        plots = [self._plot(segment) for segment in segments]
        drawn = tuple(each for each in INTERNAL if any(plot.functions[each] != 0 for plot in plots))
        links = tuple(dict.fromkeys(plot.member for plot in plots if self._cuts.is_plain_link(plot.member)))
        ends = [value for plot in plots for values in plot.ends.values() for value in values]
        at_sample = any(self._sheet.numerics.settled_sign(value) is None for value in ends)
        idle = tuple(each for each in INTERNAL if each not in drawn)
        return reasons.FrameDiagrams(tuple(plots), drawn, idle, links, at_sample)

    def check(self) -> Step | None:
        """M where two straight segments meet that were worked from opposite ends; or at a pin, where it is zero."""
        straight = [segment for segment in self._worked if "M" in segment.curves and segment.curve is None]
        for before, after in pairwise(straight):
            first, second = before.ends[1], after.ends[1]
            are_opposed = before.part.sense > 0 > after.part.sense and self._mirrored.get(after) is not before
            if are_opposed and self._cuts.symbol("M", first) == self._cuts.symbol("M", second):
                readings = (self._reading(before, "M", first), self._reading(after, "M", second))
                if any(reading.is_worked for reading in readings):
                    return Step("check", first.name, reasons.MomentsMeet(first.name, readings))
        for segment in reversed(straight):
            end = segment.ends[1]
            reading = self._reading(segment, "M", end)
            if len(self._cuts.beside(end.member, end.name)) == 1 and reading.is_worked and reading.value == 0:
                return Step("check", end.name, reasons.MomentsMeet(end.name, (reading,)))
        return None
