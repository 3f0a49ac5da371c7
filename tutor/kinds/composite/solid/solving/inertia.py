"""Mass moments of inertia: each part's own, one table for each axis, then the centre of mass and radii of gyration."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from sympy import Add, Expr, S, Symbol

from tutor.errors import InputError
from tutor.exact.units import AREA, MASS
from tutor.exact.written import minus, over, plus, power, times
from tutor.kinds.composite import table
from tutor.kinds.composite.solid.problem import MASS_MOMENT, QUANTITIES, Round, Shape, runs_along_an_axis
from tutor.kinds.composite.solid.solving import reasons
from tutor.kinds.composite.solid.solving.own_moments import own_moment
from tutor.kinds.composite.solid.solving.pieces import Piece, alike_groups, varies
from tutor.kinds.composite.solid.solving.shapes import AXES
from tutor.working.steps import Cell, Column, Formula, Item, Mistake, Step, Tabulation
from tutor.working.worksheet import Worksheet


def implied_by(wanted: Collection[str]) -> set[str]:
    """What these mass moments and radii rest on, besides the parts."""
    needs = set()
    for axis in AXES:
        if f"k_{axis}" in wanted:
            needs |= {"m", f"I_{axis}"}
        if f"I_{axis}c" in wanted:
            needs |= {"m", f"I_{axis}", *(f"{other}_bar" for other in AXES if other != axis)}
    return needs


class Inertia:
    def __init__(self, sheet: Worksheet, pieces: Sequence[Piece], wanted: Collection[str]) -> None:
        self._sheet, self._pieces, self._wanted = sheet, pieces, wanted
        self._alone = len(pieces) == 1
        self._own: dict[int, list[Formula]] = {piece.number: [] for piece in pieces}

    def steps(self) -> list[Step]:
        axes = [axis for axis in AXES if f"I_{axis}" in self._wanted]
        about_axes = [step for axis in axes if (step := self._about(axis, is_first=axis == axes[0]))]
        for axis in axes:
            if self._sheet.numerics.number(self._sheet.values[self._symbol(f"I_{axis}")]) < 0:
                cause = f"The holes make I_{axis} negative, so they cannot lie within the material."
                raise InputError(cause, "Check their places and sizes.", self._sheet.problem.file)
        return [*self._own_moments(), *about_axes, *self._about_the_centre(), *self._gyration()]

    def _symbol(self, name: str) -> Symbol:
        return self._sheet.name(name, dimension=QUANTITIES[name])

    def _mass(self) -> Symbol:
        return self._pieces[0].mass() if self._alone else self._symbol("m")

    def _own_moment(self, piece: Piece, axis: str) -> Symbol | None:
        """About its own centre; None where it has to be integrated."""
        if piece.standard is None or varies(piece.part.density):
            return None
        sheet, index = self._sheet, AXES.index(axis)
        if own_moment(piece.part, piece.standard, S.One, index, sheet.numerics) is None:
            return None
        rule = own_moment(piece.part, piece.standard, piece.mass(), index, sheet.numerics)
        assert rule is not None
        tail = "" if self._alone else f",{piece.number}"
        symbol = sheet.name(f"I_bar_{axis}_{piece.number}", dimension=MASS_MOMENT, label=rf"\bar{{I}}_{{{axis}{tail}}}")
        formula = replace(table.apply_rule(sheet, symbol, rule, piece.letters), expr=rule.expr)
        twin = next((each for each in self._own[piece.number] if each.expr == rule.expr != 0), None)
        if twin is not None:
            formula = replace(formula, expr=twin.symbol, inputs={}, mistakes=())
            names = " = ".join(filter(None, (twin.meaning, sheet.unknowns[symbol].label)))
            owns = self._own[piece.number]
            owns[owns.index(twin)] = replace(twin, meaning=names)  # so that one line gives both
        is_silent = rule.plain or twin is not None or rule.expr == 0
        self._own[piece.number].append(table.unshown(formula) if is_silent else formula)
        return symbol

    def _own_moments(self) -> list[Step]:
        items: list[Item] = []
        for piece, *alike in alike_groups(self._pieces):
            formulas, part = self._own[piece.number], piece.part
            if not formulas:
                continue
            along, is_slanted = _lie_of(part)
            names = tuple(other.name for other in alike)
            zeros = [formula.value == 0 for formula in formulas]
            why_so = reasons.OwnMomentsOf(piece.name, self._alone, along, is_slanted, names, any(zeros), all(zeros))
            items += [why_so, *formulas]
            items += [table.unshown(formula) for other in alike for formula in self._own[other.number]]
        if not items:
            return []
        why = reasons.OwnMoments(self._alone, any(piece.part.hole for piece in self._pieces))
        is_worked = any(isinstance(item, Formula) and item.shown != "no" for item in items)
        return [Step("parts", "inertia", why, tuple(items), shown="step" if is_worked else "no")]

    def _about(self, axis: str, is_first: bool) -> Step | None:
        """The mass moment about an axis of the file. A lone part that is integrated needs no step for it."""
        sheet, total = self._sheet, self._symbol(f"I_{axis}")
        rows, shares, offsets = [], [], []
        for piece in self._pieces:
            name = f"I_{axis}_{piece.number}"
            share = total if self._alone else sheet.name(name, dimension=MASS_MOMENT)
            own = self._own_moment(piece, axis)
            if own is None:
                piece.moment_by_slices(share, axis)
                cells: tuple[Cell, ...] = (None, None, None, share)
            else:
                square = self._square_of_distance(piece, axis)
                shares.append(self._moved(share, own, piece.mass(), square))
                offsets.append(square)
                cells = (own, piece.mass(), _as_a_cell(square), share)
            rows.append((piece.name, cells))
        why = reasons.MassMoment(axis, self._alone, is_first, any(square.value != 0 for square in offsets))
        if self._alone:
            return (
                Step(
                    "parallel-axis",
                    axis,
                    why,
                    (*(each if each.value != 0 else table.unshown(each) for each in offsets), *shares),
                )
                if shares
                else None
            )
        listed = [table.Row(name, cells[-1]) for name, cells in rows]
        if len(shares) == len(rows) and not why.is_moved:  # a table would hold nothing but the parts' own
            owns = [table.Row(name, cells[0]) for name, cells in rows]
            return Step(
                "parallel-axis", axis, why, (*map(table.unshown, offsets + shares), table.summed(sheet, total, owns))
            )
        adding = replace(table.summed(sheet, total, listed), meaning=r"\sum (\bar{I} + md^2)", shown="summed")
        columns = (
            Column(rf"\bar{{I}}_{axis}", MASS_MOMENT),
            Column("m", MASS),
            Column("d^2", AREA),
            Column(rf"\bar{{I}}_{axis} + md^2", MASS_MOMENT),
        )
        parts = Tabulation(
            columns, tuple(rows), (None, None, None, adding.value), (*offsets, *shares), joins_alike=True
        )
        return Step("parallel-axis", axis, why, (parts, adding))

    def _square_of_distance(self, piece: Piece, axis: str) -> Formula:
        """From the axis to the part's centre."""
        sheet = self._sheet
        others = [other for other in AXES if other != axis and piece.centre("m", other) != 0]
        places = [piece.place("m", other) for other in others]
        symbol = sheet.name(f"d_{axis}_{piece.number}", dimension=AREA, label="d^2")
        mistakes = [Mistake("wrong-distance", place**2) for place in places if len(places) > 1]
        formula = sheet.formula(symbol, plus(*(place**2 for place in places)), mistakes=mistakes)
        # A distance is written without a sign.
        sizes = {place: -sheet.values[place] for place in places if sheet.values[place].is_negative}
        return replace(formula, inputs=sizes)

    def _moved(self, share: Symbol, own: Symbol, mass: Symbol, square: Formula) -> Formula:
        """By the parallel-axis theorem."""
        if square.value == 0:
            return self._sheet.formula(share, own)
        mistakes = [Mistake("parallel-axis", own), Mistake("unsquared-distance", own + mass * square.symbol**S.Half)]
        return self._sheet.formula(share, plus(own, times(mass, square.symbol)), mistakes=mistakes)

    def _about_the_centre(self) -> list[Step]:
        sheet, formulas = self._sheet, []
        for axis in AXES:
            if f"I_{axis}c" in self._wanted:
                centre = [self._symbol(f"{other}_bar") for other in AXES if other != axis]
                square: Expr = plus(*(place**2 for place in centre if sheet.values[place] != 0))
                about_axis, shift = self._symbol(f"I_{axis}"), times(self._mass(), square)
                mistakes = [Mistake("parallel-axis", about_axis), Mistake("parallel-axis", Add(about_axis, shift))]
                formulas.append(sheet.formula(self._symbol(f"I_{axis}c"), minus(about_axis, shift), mistakes=mistakes))
        return [Step("second-moment", "centre", reasons.AboutTheCentre(), tuple(formulas))] if formulas else []

    def _gyration(self) -> list[Step]:
        sheet, formulas = self._sheet, []
        for axis in AXES:
            if f"k_{axis}" in self._wanted:
                ratio = over(self._symbol(f"I_{axis}"), self._mass())
                value = sheet.numerics.root(sheet.numerics.exact(sheet.with_values(ratio)))
                mistakes = [Mistake(table.WRONG_FORMULA, ratio)]
                formulas.append(
                    sheet.formula(self._symbol(f"k_{axis}"), power(ratio, S.Half), mistakes=mistakes, value=value)
                )
        return [Step("gyration", "", reasons.SolidGyration(), tuple(formulas))] if formulas else []


def _as_a_cell(formula: Formula) -> Cell:
    """With its working, unless it is zero."""
    return formula if formula.value != 0 else formula.symbol


def _lie_of(part: Shape) -> tuple[str, bool]:
    """The axis of the file along which a round part's own axis runs, if there is one; and whether it is slanted."""
    if not isinstance(part, Round) or part.form == "sphere":
        return "", False
    if not runs_along_an_axis(part.axis):
        return "", True
    return next(axis for axis, step in zip(AXES, part.axis, strict=True) if step != 0), False
