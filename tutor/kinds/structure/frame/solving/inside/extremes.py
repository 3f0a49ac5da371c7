"""The turning points of N, V and M along a frame's segments, and their extremes, by the beam's own comparison."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import Expr, S

from tutor.errors import InputError
from tutor.exact.forms import put
from tutor.exact.units import LENGTH
from tutor.kinds.structure.beam.solving.extremes import extreme_formula, extreme_of, extreme_tex
from tutor.kinds.structure.beam.solving.profiles import Knot
from tutor.kinds.structure.beam.solving.readings import is_worth_working
from tutor.kinds.structure.beam.solving.reasons import Place, Proviso, Reading
from tutor.kinds.structure.beam.solving.roots import Crossings, Root, crossings, rounded
from tutor.kinds.structure.beam.solving.segments import value_at
from tutor.kinds.structure.frame.solving.inside import reasons
from tutor.kinds.structure.frame.solving.inside.curved import in_own_axes
from tutor.kinds.structure.frame.solving.inside.cuts import MemberCuts
from tutor.kinds.structure.frame.solving.inside.functions import Segment
from tutor.notation.names import member_tex
from tutor.problem.arcs import CircularArc
from tutor.problem.base import Asked
from tutor.problem.structure import X
from tutor.working.cuts import DIMENSIONS
from tutor.working.solution import Answer
from tutor.working.steps import Item


class Turns:
    """The turning points of the segments, each worked out once."""

    def __init__(self, cuts: MemberCuts) -> None:
        self.cuts, self.sheet = cuts, cuts.sheet
        self._crossings: dict[tuple[Segment, str, int], Crossings] = {}
        self.found: dict[tuple[Segment, str], list[tuple[Expr, Knot]]] = {}  # each with its X

    def crossings(self, segment: Segment, quantity: str, order: int) -> Crossings:
        """Where a derivative of the quantity changes sign."""
        if (segment, quantity, order) not in self._crossings:
            numerics, curve = self.sheet.numerics, segment.curves[quantity]
            for _ in range(order):
                curve = curve.slope(numerics)
            found = crossings(curve, segment.low, segment.high, numerics)
            self._crossings[segment, quantity, order] = (
                replace(found, roots=()) if found.proviso.unvalued(numerics) else found
            )
        return self._crossings[segment, quantity, order]

    def working(self, segment: Segment, quantity: str) -> Iterator[Item]:
        """Locate the turning points in a segment, and find the value at each."""
        found = self.crossings(segment, quantity, 1)
        self.found[segment, quantity] = []
        for root in found.roots:
            self.sheet.numerics.assumed |= dict.fromkeys(found.proviso.positive)
            yield from self._at_turn(segment, quantity, root, found.proviso)

    def _at_turn(self, segment: Segment, quantity: str, root: Root, proviso: Proviso) -> list[Item]:
        """The sentence on one turning point, and the formulas for the record."""
        sheet, curve = self.sheet, segment.curves[quantity]

        def there(expr: Expr) -> Expr:
            value = put(expr, {X: root.unrounded or root.x})
            return rounded(value, proviso, sheet.numerics) if root.approximate else sheet.numerics.exact(value)

        x, value, y = there(segment.x), there(curve.expr), None
        if segment.curve and segment.curve.height is None:
            y = there(segment.curve.axes[1] * (segment.position.y - self.cuts.frame.points[segment.origin].y))
        place = reasons.MemberPlace(
            x,
            approximate=root.approximate,
            member=segment.part.face.member,
            origin=segment.origin,
            is_horizontal=segment.curve is not None,
        )
        number = sum(map(len, self.found.values())) + 1
        position = sheet.name(f"x_{number}", dimension=LENGTH, label="x")
        symbol = sheet.name(f"{quantity}_at_x_{number}", "internal", DIMENSIONS[quantity], label=quantity)
        self.found[segment, quantity].append((root.x, Knot(place, value, symbol)))
        formulas = [sheet.formula(position, x, value=x)]
        if y is None and curve.degree is not None:
            slope, is_worked = self._vanishing(segment, quantity), is_worth_working(curve, x)
            formulas.append(value_at(symbol, curve, position, value, sheet))
        else:
            slope, is_worked = None, False
            formulas.append(sheet.formula(symbol, value, value=value))
        reading = Reading(quantity, x, curve.expr, value, False, is_worked)
        on_circle = self._on_circle(segment) if quantity == "M" else None
        turn = reasons.MemberTurn(quantity, place, slope, y, reading, on_circle)
        return [turn, *(replace(formula, shown="no") for formula in formulas)]

    def _on_circle(self, segment: Segment) -> reasons.MomentOnCircle | None:
        """What the slope of M is made of; None unless the segment is circular."""
        curve, working = segment.curve, segment.items[0]
        if not (curve and isinstance(curve.arc, CircularArc) and isinstance(working, reasons.AlongCurve)):
            return None
        centre = in_own_axes(curve, curve.arc.centre - self.cuts.frame.points[curve.origin], self.sheet.numerics)
        return reasons.MomentOnCircle(centre, curve.arc.radius, working.in_x.diff(X), working.by_y)

    def _vanishing(self, segment: Segment, quantity: str) -> Expr:
        """What is zero at a turning point, as the page has it: on a straight member, V for M."""
        if quantity == "M" and segment.curve is None:
            return segment.curves["V"].expr
        return segment.curves[quantity].slope(self.sheet.numerics).expr


class Profile:
    """Some segments, as the beam's search for an extreme sees them."""

    def __init__(self, turns: Turns, segments: Sequence[Segment]) -> None:
        self._turns, self._segments = turns, segments
        self.frame, self.sheet = turns.cuts.frame, turns.sheet

    def crossings(self, quantity: str, order: int = 0) -> list[Crossings]:
        return [self._turns.crossings(segment, quantity, order) for segment in self._segments]

    def knots(self, index: int, quantity: str) -> list[Knot]:
        segment, cuts = self._segments[index], self._turns.cuts
        ends = []
        for cut, value in zip(segment.ends, segment.values[quantity], strict=True):
            has_sides = len(cuts.beside(cut.member, cut.name)) > 1 and cuts.jumps(quantity, cut)
            place = reasons.MemberPlace(S.Zero, cut.name, cut.way if has_sides else "", member=cut.member)
            ends.append(Knot(place, value, cuts.symbol(quantity, cut)))
        return [ends[0], *(knot for _, knot in self._turns.found[segment, quantity]), ends[1]]


def extreme_for(asked: Asked, profile: Profile) -> tuple[list[Item], Answer]:
    """The working for an extreme, and its answer."""
    sheet = profile.sheet
    extreme = extreme_of(profile, asked.quantity)
    if symbols := extreme.proviso.unvalued(sheet.numerics):
        unvalued = ", ".join(map(str, symbols))
        cause = f"{asked.name} can be located only numerically, and the file gives no value for {unvalued}."
        raise InputError(cause, "Give values under 'given' or 'sample'.", sheet.problem.file)
    sheet.numerics.assumed |= dict.fromkeys(extreme.proviso.positive)
    name = f"{asked.quantity}_{asked.member}".replace("-", "_").rstrip("_")
    symbol = sheet.name(name, "internal", DIMENSIONS[extreme.quantity], label=extreme_tex(extreme))
    formula = replace(extreme_formula(symbol, extreme, sheet), why=None, shown="no")
    places = _without_repeats(extreme.contenders[0].places)
    on = rf"\text{{ on }}{member_tex(asked.member)}" if asked.member and len(profile.frame.members) > 1 else ""
    answer = Answer(
        asked,
        formula.value,
        DIMENSIONS[extreme.quantity],
        symbol,
        extreme_tex(extreme) + on,
        approximate=any(each.places[0].approximate for each in extreme.contenders),
        note=reasons.MemberExtremeNote(extreme, of_place=False, places=places),
    )
    return [reasons.MemberExtreme(extreme, asked.member, symbol, formula.value, places), formula], answer


def _without_repeats(places: Sequence[Place]) -> tuple[Place, ...]:
    """The places, but for points at which a level stretch among them ends."""
    ends = {point for place in places if place.until for point in (place.point, place.until)}
    return tuple(place for place in places if place.until or place.point not in ends)
