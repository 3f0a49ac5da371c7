"""Wires: the parts, one table, the centroid, and the surface swept about an axis."""

from collections.abc import Sequence

from sympy import Float, Symbol, pi

from tutor.errors import InputError
from tutor.exact.directions import AXES
from tutor.exact.units import AREA, LENGTH, MASS
from tutor.exact.written import plus, times
from tutor.kinds.composite import table
from tutor.kinds.composite.wire.problem import QUANTITIES, Curve, Wire
from tutor.kinds.composite.wire.solving import reasons
from tutor.kinds.composite.wire.solving.pieces import Piece
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Column, Formula, Item, Mistake, Reason, Step, Tabulation
from tutor.working.worksheet import Worksheet

_ON_THE_AXIS = 1e-9


def solve(wire: Wire) -> Solution:
    return _Working(wire).solution()


class _Working:
    def __init__(self, wire: Wire) -> None:
        self.wire, self.sheet = wire, Worksheet(wire)
        self.wanted = {asked.quantity for asked in wire.find}
        self.axes = [axis for axis in AXES if f"{axis}_bar" in self.wanted]
        self.alone = len(wire.parts) == 1
        self.size = next((letter for letter in "Ls" if letter not in wire.symbols), "l")
        self.pieces = [Piece(self.sheet, part, i + 1, self.size, self.alone) for i, part in enumerate(wire.parts)]
        self.check: Reason | None = None

    def _symbol(self, quantity: str) -> Symbol:
        return self.sheet.name(self.size if quantity == "length" else quantity, dimension=QUANTITIES[quantity])

    def solution(self) -> Solution:
        sheet = self.sheet
        # The later steps are worked first, so that each part knows what it must show in the earlier ones.
        later = [*self._centre(), *self._totals(), *self._surfaces()]
        described = [item for piece in self.pieces for item in piece.description()]
        if described:
            sheet.steps.append(Step("parts", "", reasons.WireParts(self.alone), tuple(described)))
        sheet.steps += [step for piece in self.pieces for step in piece.integration()] + later
        if self.check:
            sheet.steps.append(Step("check", "", table.CompositeCheck(), (self.check,)))
        answers = []
        for asked in self.wire.find:
            symbol = self._symbol(asked.quantity)
            value = sheet.values[symbol]
            answers.append(Answer(asked, value, QUANTITIES[asked.quantity], symbol, approximate=value.has(Float)))
        return sheet.solution(answers, plan=(reasons.WirePlan(len(self.pieces), not self.wire.is_uniform),))

    def _mass_of(self, piece: Piece) -> Formula:
        density = table.letter(self.sheet, "rho", piece.part.density, piece.number)
        symbol, length = self.sheet.name(f"m_{piece.number}", dimension=MASS), piece.length()
        mistakes = [Mistake("density-ignored", length)]
        return self.sheet.formula(symbol, times(density, length), {density: piece.part.density}, mistakes=mistakes)

    def _centre(self) -> list[Step]:
        """Each coordinate by symmetry if it can be, and the rest by a table."""
        if self.alone:
            for axis in self.axes:
                self.pieces[0].place(axis)
        if self.alone or not self.axes:
            return []
        by_mass = not self.wire.is_uniform
        masses = [self._mass_of(piece) for piece in self.pieces] if by_mass else []
        sizes = [mass.symbol for mass in masses] or [piece.length() for piece in self.pieces]
        items: list[Item] = list(map(table.unshown, masses))
        centres: dict[str, Symbol] = {}
        for axis in self.axes:
            symbol = self._symbol(f"{axis}_bar")
            if mirror := self._mirror(axis, sizes):
                items.append(table.stated(self.sheet, symbol, mirror.place, mirror))
            else:
                centres[axis] = symbol
        items += self._table(sizes, centres, by_mass)
        return [Step("centre", "m" if by_mass else "L", reasons.WireCentre(by_mass, bool(centres)), tuple(items))]

    def _table(self, sizes: Sequence[Symbol], centres: dict[str, Symbol], by_mass: bool) -> list[Item]:
        rows = []
        for piece, size in zip(self.pieces, sizes, strict=True):
            before = (piece.length(), piece.part.density) if by_mass else ()
            rows.append(table.Row(piece.name, size, {axis: piece.place(axis) for axis in centres}, before))
        total = self._symbol("m" if by_mass else "length")
        columns = (Column(self.size, LENGTH), Column(r"\rho", MASS / LENGTH)) if by_mass else ()
        is_asked = ("m" if by_mass else "length") in self.wanted
        items = list(table.centre_table(self.sheet, rows, total, centres, columns, is_asked=is_asked))
        if centres:
            last = list(centres)[-1]
            self.check = table.balance(self.sheet, rows, total, last, centres[last])
        return items

    def _mirror(self, axis: str, sizes: Sequence[Symbol]) -> reasons.WireMirror | None:
        """A line or a plane on which each part has its centroid, or across which it has an equal partner."""
        if any(isinstance(piece.part, Curve) for piece in self.pieces) and axis != "z":
            return None
        aside = Worksheet(self.wire)
        lumps = []
        for piece, size in zip(self.pieces, sizes, strict=True):
            place = Piece(aside, piece.part, piece.number, self.size, alone=False).place(axis)
            lumps.append((self.sheet.values[size], aside.values[place]))
        place = table.mirror_place(lumps, self.sheet.numerics)
        return None if place is None else reasons.WireMirror(axis, place)

    def _length(self) -> list[Item]:
        """The whole length, unless it has been found."""
        lengths, total = [piece.length() for piece in self.pieces], self._symbol("length")
        return [] if total in self.sheet.values else [self.sheet.formula(total, plus(*lengths))]

    def _totals(self) -> list[Step]:
        sheet, mass = self.sheet, self._symbol("m")
        needs_mass = "m" in self.wanted and mass not in sheet.values
        items = self._length() if "length" in self.wanted or (needs_mass and self.wire.is_uniform) else []
        found = ["length"] if items else []
        if needs_mass and self.wire.is_uniform:
            value, length = self.wire.parts[0].density, self._symbol("length")
            density = table.letter(sheet, "rho", value, 0)
            items.append(
                sheet.formula(
                    mass, times(density, length), {density: value}, mistakes=[Mistake("density-ignored", length)]
                )
            )
        elif needs_mass:
            masses = [self._mass_of(piece) for piece in self.pieces]
            items += [*masses, sheet.formula(mass, plus(*(each.symbol for each in masses)))]
        found += ["m"] if needs_mass else []
        return [Step("totals", "", reasons.WireTotals(tuple(found)), tuple(items))] if items else []

    def _surfaces(self) -> list[Step]:
        """By the first theorem of Pappus."""
        items: list[Item] = []
        axes = tuple(axis for axis in "xy" if f"S_{axis}" in self.wanted)
        for axis in axes:
            across = "y" if axis == "x" else "x"
            side, centre, length = self._side_of(axis), self._symbol(f"{across}_bar"), self._symbol("length")
            if self.wire.is_uniform and centre in self.sheet.values and length in self.sheet.values:
                moment = times(centre, length)
            elif self.alone or any(isinstance(part, Curve) for part in self.wire.parts):
                moment = plus(*(piece.first_moment(across) for piece in self.pieces))
            else:
                moments = self._first_moments(across)
                items.append(moments)
                moment = moments.formulas[0].symbol
            mistakes = [Mistake("half-turn", side * pi * moment)]
            items.append(self.sheet.formula(self._symbol(f"S_{axis}"), times(2 * side, pi, moment), mistakes=mistakes))
        return [Step("totals", "surface", reasons.SweptSurface(axes), tuple(items))] if items else []

    def _first_moments(self, axis: str) -> Tabulation:
        """Each part's length times a coordinate of its centroid, and their sum."""
        sheet, place = self.sheet, rf"\tilde{{{axis}}}"
        moments = [piece.first_moment(axis) for piece in self.pieces]
        symbol = sheet.name(f"{self.size}{axis}_sum", dimension=AREA, label=rf"\sum {self.size}{place}")
        rows = []
        for piece, moment in zip(self.pieces, moments, strict=True):
            rows.append(
                (piece.name, (piece.length(), piece.place(axis), sheet.numerics.exact(sheet.with_values(moment))))
            )
        columns = (Column(self.size, LENGTH), Column(place, LENGTH), Column(self.size + place, AREA))
        return Tabulation(columns, tuple(rows), (None, None, symbol), (sheet.formula(symbol, plus(*moments)),))

    def _side_of(self, axis: str) -> int:
        """1 or -1, as the wire lies on one side of the axis or on the other."""
        at, index = self.sheet.numerics.at_sample, 1 if axis == "x" else 0
        offsets = [point[index] for part in self.wire.parts for point in part.path(at)]
        reach = _ON_THE_AXIS * max(map(abs, offsets))
        if min(offsets) < -reach and max(offsets) > reach:
            cause = f"The wire crosses the {axis} axis, so the theorem of Pappus does not give the surface."
            raise InputError(cause, "Give only the part on one side of that axis.", self.wire.file)
        return -1 if min(offsets) < -reach else 1
