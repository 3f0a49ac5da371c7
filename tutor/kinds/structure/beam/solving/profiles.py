"""The shape of N, V or M along the beam: its turning points and its zeros, each worked out once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

from sympy import Expr, Symbol

from tutor.exact.units import LENGTH
from tutor.kinds.structure.beam.solving.bodies import DIMENSIONS, BeamBodies
from tutor.kinds.structure.beam.solving.curves import Curve
from tutor.kinds.structure.beam.solving.readings import is_worth_working
from tutor.kinds.structure.beam.solving.reasons import (
    ALWAYS,
    BeamZero,
    Diagram,
    PeakByArea,
    Place,
    Proviso,
    Reading,
    ValueThere,
    ZeroLocated,
)
from tutor.kinds.structure.beam.solving.roots import Crossings, crossings, rounded
from tutor.kinds.structure.beam.solving.segments import value_at
from tutor.kinds.structure.beam.solving.spans import Span
from tutor.working.steps import Formula, Item

_SLOPES = {"M": "V", "V": "w"}


@dataclass(frozen=True)
class Knot:
    """A place where an extreme may lie."""

    place: Place
    value: Expr
    symbol: Symbol


class Profiles:
    def __init__(self, bodies: BeamBodies, spans: Sequence[Span], by_areas: bool) -> None:
        self._by_areas = by_areas  # the page has no functions, so a peak comes from an area too
        self.bodies, self.spans, self.sheet = bodies, spans, bodies.sheet
        self.positions: dict[Expr, Symbol] = {}  # of the roots that the working has named
        self._found: dict[tuple[str, int], list[Crossings]] = {}
        self._numbers = (n for n in count(1) if not {f"x{n}", f"x_{n}"} & bodies.beam.symbols.keys())
        self._turns: dict[tuple[str, Expr], Expr] = {}

    def _curve(self, span: Span, quantity: str, order: int) -> Curve:
        return self._curve(span, quantity, order - 1).slope(self.sheet.numerics) if order else span.curves[quantity]

    def crossings(self, quantity: str, order: int = 0) -> list[Crossings]:
        """For each span, where the quantity or a derivative of it changes sign."""
        if quantity == "M" and order:
            return self.crossings("V", order - 1)
        if (quantity, order) not in self._found:
            numerics = self.sheet.numerics
            found = (crossings(self._curve(s, quantity, order), s.start.x, s.end.x, numerics) for s in self.spans)
            # Roots at values that were picked only for the drawing are not results.
            self._found[quantity, order] = [replace(f, roots=()) if f.proviso.unvalued(numerics) else f for f in found]
        return self._found[quantity, order]

    def proviso(self, quantity: str, order: int = 0) -> Proviso:
        return sum((found.proviso for found in self.crossings(quantity, order)), ALWAYS)

    def _turns_in(self, index: int, quantity: str) -> Iterator[tuple[Place, Expr]]:
        found, numerics = self.crossings(quantity, 1)[index], self.sheet.numerics
        for root in found.roots:
            if (quantity, root.x) not in self._turns:
                value = self.spans[index].curves[quantity].at(root.unrounded or root.x, numerics)
                self._turns[quantity, root.x] = rounded(value, found.proviso, numerics) if root.approximate else value
            yield Place(root.x, approximate=root.approximate), self._turns[quantity, root.x]

    def roots(self, quantity: str, order: int) -> Iterator[Item]:
        """The working for each zero of M; or, with order 1, for each turning point and the value there."""
        vanishing = _SLOPES[quantity] if order else quantity
        sign = -1 if vanishing == "w" else 1  # dV/dx = −w
        for index, (span, found) in enumerate(zip(self.spans, self.crossings(quantity, order), strict=True)):
            for n, root in enumerate(found.roots):
                expr = (self._curve(span, quantity, order) * sign).expr
                zero = BeamZero(vanishing, span.start.name, span.end.name, expr, root.approximate, found.proviso, n > 0)
                if root.x not in self.positions:
                    self.positions[root.x] = self.sheet.name(f"x_{next(self._numbers)}", dimension=LENGTH)
                position = self.positions[root.x]
                items: list[Item] = [ZeroLocated(zero, position, root.x)]
                items.append(replace(self.sheet.formula(position, root.x, value=root.x), shown="no"))
                if order:
                    place, value = list(self._turns_in(index, quantity))[n]
                    items += self._value_at_turn(span, quantity, place, value)
                    if self._by_areas:
                        items = [self._peak_by_area(span, place, value), *(f for f in items if isinstance(f, Formula))]
                yield from items

    def _peak_by_area(self, span: Span, place: Place, value: Expr) -> PeakByArea:
        start, shear, moment = span.start, span.values["V"][0], span.values["M"][0]
        load = abs(shear) / (place.x - start.x)
        position, symbol = self.positions[place.x], self._symbol("M", place)
        return PeakByArea(start.name, span.end.name, start.x, shear, moment, load, position, place.x, symbol, value)

    def _value_at_turn(self, span: Span, quantity: str, place: Place, value: Expr) -> list[Item]:
        """The formula for the record, and the line that is printed for it."""
        curve = span.curves[quantity]
        formula = value_at(self._symbol(quantity, place), curve, self.positions[place.x], value, self.sheet)
        there = Reading(quantity, place.x, curve.expr, value, False, is_worth_working(curve, place.x))
        return [replace(formula, shown="no"), ValueThere(quantity, formula.symbol, value, there)]

    def _symbol(self, quantity: str, place: Place) -> Symbol:
        x = self.positions[place.x].name
        label = f"{quantity}(x_{{{x.removeprefix('x_')}}})"
        return self.sheet.name(f"{quantity}_at_{x}", "internal", DIMENSIONS[quantity], label=label)

    def knots(self, index: int, quantity: str) -> list[Knot]:
        """A span's start, its turning points and its end. The working must have named those turning points."""
        span = self.spans[index]
        first, last = span.values[quantity]
        start = Place(span.start.x, span.start.name, "+" if self._jumps_after(index - 1, quantity) else "")
        end = Place(span.end.x, span.end.name, "-" if self._jumps_after(index, quantity) else "")
        start_knot = Knot(start, first, self.bodies.symbol(quantity, span.start))
        end_knot = Knot(end, last, self.bodies.symbol(quantity, span.end))
        turns = [Knot(place, value, self._symbol(quantity, place)) for place, value in self._turns_in(index, quantity)]
        return [start_knot, *turns, end_knot]

    def _jumps_after(self, index: int, quantity: str) -> bool:
        """Whether the quantity jumps between a span and the next. At an end of the beam it does not count."""
        if not 0 <= index < len(self.spans) - 1:
            return False
        rise = self.spans[index + 1].first_values[quantity] - self.spans[index].last_values[quantity]
        return not self.sheet.numerics.is_zero(rise)

    def diagram(self, quantity: str, with_zeros: bool) -> Diagram:
        roots = [root for found in self.crossings(quantity) for root in found.roots] if with_zeros else []
        return Diagram(
            quantity,
            tuple(span.segment(quantity) for span in self.spans),
            tuple(span.values[quantity] for span in self.spans),
            tuple(turn for index in range(len(self.spans)) for turn in self._turns_in(index, quantity)),
            tuple(Place(root.x, approximate=root.approximate) for root in roots),
            self.proviso(quantity) if with_zeros else ALWAYS,
        )
