"""Second moments and products of area, by the parallel-axis theorem."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from sympy import Add, Expr, Mul, Rational, Symbol

from tutor.exact.units import AREA, LENGTH, SECOND_MOMENT
from tutor.exact.written import minus, plus, times
from tutor.kinds.composite.area.solving.equal_rows import with_equal_rows_merged
from tutor.kinds.composite.area.solving.pieces import LEVERS, Piece, StandardPiece, levers, transfer, unsquared
from tutor.kinds.composite.area.solving.reasons import MomentByParts, OtherAxisCheck, PartMoment
from tutor.kinds.composite.area.solving.shapes import PARALLEL_AXIS
from tutor.kinds.composite.table import (
    HOLE_ADDED,
    HOLE_OMITTED,
    MOST_PARTS_IN_A_CHECK,
    confirm,
    is_long_fraction,
    unshown,
    values_in,
)
from tutor.working.steps import Column, Formula, Item, Mistake, Step, Tabulation
from tutor.working.worksheet import Worksheet

WRONG_DISTANCE = "wrong-distance"


def moment_symbol(sheet: Worksheet, moment: str, central: bool) -> Symbol:
    return sheet.name(f"I_{moment}c" if central else f"I_{moment}", dimension=SECOND_MOMENT)


def centroid_symbol(sheet: Worksheet, axis: str) -> Symbol:
    return sheet.name(f"{axis}_bar", dimension=LENGTH)


def _area_and_centroid(sheet: Worksheet, moment: str) -> list[Symbol]:
    return [sheet.name("A", dimension=AREA), *(centroid_symbol(sheet, axis) for axis in levers(moment))]


def whole_transfer(sheet: Worksheet, moment: str) -> Expr:
    return transfer(*_area_and_centroid(sheet, moment))


def shifted(sheet: Worksheet, moment: str) -> Formula:
    """From the centroid of the whole area to the axes of the problem."""
    central, shift = moment_symbol(sheet, moment, True), whole_transfer(sheet, moment)
    mistakes = [Mistake(PARALLEL_AXIS, central), Mistake(PARALLEL_AXIS, central - shift)]
    mistakes += unsquared(central, *_area_and_centroid(sheet, moment))
    return sheet.formula(moment_symbol(sheet, moment, False), plus(central, shift), mistakes=mistakes)


def brought_back(sheet: Worksheet, moment: str) -> Formula:
    """From the axes of the problem to the centroid of the whole area."""
    known, shift = moment_symbol(sheet, moment, False), whole_transfer(sheet, moment)
    mistakes = [Mistake(PARALLEL_AXIS, known), Mistake(PARALLEL_AXIS, known + shift)]
    area, *distances = _area_and_centroid(sheet, moment)
    mistakes += unsquared(known, -area, *distances)
    return sheet.formula(moment_symbol(sheet, moment, True), minus(known, shift), mistakes=mistakes)


def has_awkward_centroid(sheet: Worksheet, moment: str) -> bool:
    """Whether distances from it would be long fractions in symbols."""
    return any(is_long_fraction(sheet.values[centroid_symbol(sheet, axis)]) for axis in levers(moment))


def _as_printed(value: Expr) -> Expr:
    """A number as the usual working has it: to four figures, unless it ends at the fifth."""
    to_five = Rational(f"{float(value):.5g}")
    return to_five if to_five == value else Rational(f"{float(value):.4g}")


def _holds_as_printed(expr: Expr, values: Mapping[Symbol, Expr], result: Expr) -> bool:
    """Whether the rounded values give the result to three figures, as a difference of large numbers may not."""
    if not all(value.is_number for value in (result, *values.values())):
        return True
    keyed_in = expr.xreplace({symbol: _as_printed(value) for symbol, value in values.items()})
    return not keyed_in.is_number or f"{float(keyed_in):.3g}" == f"{float(result):.3g}"


@dataclass(frozen=True)
class _Share:
    """What one part adds. A part whose formula is already about the axis has no `own` moment or distances."""

    piece: Piece
    total: Symbol
    own: Symbol | None = None
    distances: tuple[Symbol, ...] = ()
    worked: Formula | None = None  # of its own moment, where the table shows that working


class MomentTable:
    """One moment of several parts, about the centroid of them all or about the axes of the problem."""

    def __init__(self, sheet: Worksheet, pieces: Sequence[Piece], moment: str, central: bool) -> None:
        self.sheet, self.moment, self.central = sheet, moment, central
        self.symbol = self._total_symbol()
        self._items: list[Item] = []
        self._direct_items: list[Item] = []  # the working of the parts that are not carried
        # Beside a part that is taken as it stands, the others are too, if that spares the table.
        self._needs_no_table = any(map(self._applies_as_it_stands, pieces)) and all(map(self._has_one_formula, pieces))
        self._shares = [self._share(piece) for piece in pieces]

    def _total_symbol(self) -> Symbol:
        return moment_symbol(self.sheet, self.moment, self.central)

    def _share_symbol(self, piece: Piece) -> Symbol:
        return piece.symbol(self.symbol.name, SECOND_MOMENT)

    def _applies_as_it_stands(self, piece: Piece) -> bool:
        """Whether the part's own formula is about the very axis."""
        centre = [centroid_symbol(self.sheet, axis) for axis in levers(self.moment)] if self.central else []
        return piece.rests_on_axes(self.moment) and all(self.sheet.values[symbol] == 0 for symbol in centre)

    def _has_one_formula(self, piece: Piece) -> bool:
        stands = isinstance(piece, StandardPiece) and not self.central and bool(piece.stance(self.moment))
        return stands or self._applies_as_it_stands(piece)

    def step(self, again: bool) -> Step:
        """`again` says that an earlier step has explained the method."""
        totals = plus(*(share.total for share in self._shares))
        adding = self.sheet.formula(self.symbol, totals, mistakes=list(self._mistakes()))
        items, moved = list(self._items), self.moved
        in_line = self.moment != "xy" and not self.uses_the_theorem
        if moved:
            table = self._table_of_own_moments() if in_line else self._table()
            if self._direct_items:  # the sum then has a term for each part
                items.append(replace(table, totals=()))
            else:
                pieces = [share.piece for share in moved]
                items.append(with_equal_rows_merged(table, pieces, is_squared=self.moment != "xy"))
        if not self._direct_items:
            summand = self._own_name() if in_line else rf"\left({self._theorem()}\right)"
            adding = replace(adding, meaning=rf"\sum {summand}", shown="summed")
        holes = any(share.piece.part.hole for share in moved)
        only = tuple(share.piece.number for share in moved) if self._direct_items else ()
        forms = self._forms_in_words()
        why = MomentByParts(self.moment, self.central, holes, again, forms, bool(moved), in_line, only)
        return Step("second-moment", self.symbol.name, why, (*items, *self._direct_items, adding))

    @property
    def moved(self) -> list[_Share]:
        """The parts that are carried from their own centroids, each of which has a row in the table."""
        return [share for share in self._shares if share.own is not None]

    @property
    def uses_the_theorem(self) -> bool:
        return not all(map(self._is_on_the_axis, self.moved))

    def _is_on_the_axis(self, share: _Share) -> bool:
        return all(self.sheet.values[distance] == 0 for distance in share.distances)

    def _forms_in_words(self) -> tuple[str, ...]:
        """The shapes whose own moment has no line of working, so that the opening sentence must give it."""
        forms = []
        for share in self._shares:
            is_zero = share.own is not None and self.sheet.values[share.own] == 0
            if share.worked or (is_zero and share.piece.form != "given"):
                forms.append(share.piece.form)
        return tuple(dict.fromkeys(forms))

    def _share(self, piece: Piece) -> _Share:
        sheet, moment, items = self.sheet, self.moment, self._items
        if self._applies_as_it_stands(piece):
            self._direct_items.append(self._direct_introduction(piece, "target"))
            return _Share(piece, piece.about_pole(moment, self._direct_items))
        if self._needs_no_table and isinstance(piece, StandardPiece):
            formula = piece.as_it_stands(moment)
            self._direct_items += [self._direct_introduction(piece, f"its {piece.stance(moment)}"), formula]
            return _Share(piece, formula.symbol)
        for axis in levers(moment):
            piece.place(axis)
        working: list[Item] = []
        own = piece.own(moment, working)
        worked = piece.worked_in_table(f"I_{moment}")
        if worked:
            working = [unshown(worked)]
        if any(isinstance(item, Formula) and item.shown != "no" for item in working):
            items.append(piece.introduction(moment, direct=False, on_axis=False))
        items += working
        distances = tuple(self._distance(piece, axis) for axis in levers(moment))
        total = self._share_symbol(piece)
        mistakes = [Mistake(PARALLEL_AXIS, own), *unsquared(own, piece.area(), *distances)]
        items.append(unshown(sheet.formula(total, plus(own, transfer(piece.area(), *distances)), mistakes=mistakes)))
        return _Share(piece, total, own, distances, worked)

    def _direct_introduction(self, piece: Piece, about: str) -> PartMoment:
        """Why its formula applies as it stands, which is not said twice running."""
        earlier = [item.about for item in self._direct_items if isinstance(item, PartMoment)]
        introduction = piece.introduction(self.moment, direct=True, on_axis=False)
        return replace(introduction, about=about, again=earlier[-1:] == [about])

    def _distance(self, piece: Piece, axis: str) -> Symbol:
        """Along an axis, to the part's centroid. One from the centroid of the whole is worked when first needed."""
        if not self.central:
            return piece.place(axis)
        symbol = piece.symbol(f"d_{axis}", LENGTH)
        if symbol not in self.sheet.values:
            gap = minus(piece.place(axis), centroid_symbol(self.sheet, axis))
            formula = self.sheet.formula(symbol, gap, mistakes=[Mistake(WRONG_DISTANCE, piece.place(axis))])
            self._items.append(unshown(formula))
        return symbol

    def _mistakes(self) -> Iterator[Mistake]:
        """The mistakes that are made in every part at once."""
        moved = self.moved
        fixed = Add(*(share.total for share in self._shares if share.own is None))
        if moved:
            own = Add(*(share.own for share in moved))
            whole = Add(*(share.total for share in moved))
            yield Mistake(PARALLEL_AXIS, fixed + own)  # Ad² left out
            yield Mistake(PARALLEL_AXIS, fixed + 2 * own - whole)  # Ad² subtracted
            yield Mistake(PARALLEL_AXIS, fixed + whole - own)  # Ad² alone
        if any(share.piece.part.hole for share in self._shares):
            yield from self._hole_mistakes(all_moved=fixed == 0)

    def _hole_mistakes(self, all_moved: bool) -> Iterator[Mistake]:
        yield Mistake(HOLE_ADDED, Add(*(share.piece.part.sign * share.total for share in self._shares)))
        if self.central and all_moved:
            yield Mistake(HOLE_ADDED, self._with_holes_times(-1))
            yield Mistake(HOLE_OMITTED, self._with_holes_times(0))
        yield Mistake(HOLE_OMITTED, Add(*(share.total for share in self._shares if not share.piece.part.hole)))

    def _with_holes_times(self, factor: int) -> Expr:
        """Holes added or left out from the start, which moves the centroid as well."""
        counts = [factor if share.piece.part.hole else 1 for share in self._shares]
        areas = [count * share.piece.area() for count, share in zip(counts, self._shares, strict=True)]
        firsts = [
            Add(*(a * s.piece.place(axis) for a, s in zip(areas, self._shares, strict=True)))
            for axis in LEVERS[self.moment]
        ]
        about_origin = Add(*(count * self._about_origin(s) for count, s in zip(counts, self._shares, strict=True)))
        return about_origin - Mul(*firsts) / Add(*areas)

    def _about_origin(self, share: _Share) -> Expr:
        """The part's moment about the axes of the problem."""
        if share.own is None:
            return share.total
        return plus(share.own, transfer(share.piece.area(), *map(share.piece.place, levers(self.moment))))

    def _distance_names(self) -> list[str]:
        return [f"d_{axis}" if self.central else rf"\tilde{{{axis}}}" for axis in levers(self.moment)]

    def _transfer_name(self) -> str:
        names = self._distance_names()
        return "A" + (" ".join(names) if len(names) > 1 else f"{names[0]}^2")

    def _theorem(self) -> str:
        """What each part adds, as LaTeX."""
        return f"{self._own_name()} + {self._transfer_name()}"

    def _own_name(self) -> str:
        return rf"\bar{{I}}_{{{self.moment}}}"

    def _table_of_own_moments(self) -> Tabulation:
        """For parts that need no carrying. Their areas do not count, and so get no line of working either."""
        rows = []
        for share in self.moved:
            share.piece.worked_in_table("A")
            rows.append((share.piece.name, (share.worked or share.total,)))
        return Tabulation((Column(self._own_name(), SECOND_MOMENT),), tuple(rows), (self.sheet.values[self.symbol],))

    def _table(self) -> Tabulation:
        columns = [Column("A", AREA), *(Column(name, LENGTH) for name in self._distance_names())]
        for name in (self._own_name(), self._transfer_name(), self._theorem()):
            columns.append(Column(name, SECOND_MOMENT))
        blanks = (None,) * (len(columns) - 1)
        rows = []
        for share in self.moved:
            area = share.piece.worked_in_table("A") or share.piece.area()
            carried = self.sheet.numerics.exact(self.sheet.with_values(share.total - share.own))
            rows.append((share.piece.name, (area, *share.distances, share.worked or share.own, carried, share.total)))
        totals = (*blanks, self.sheet.values[self.symbol])
        return Tabulation(tuple(columns), tuple(rows), totals, joins_alike=self.moment != "xy" and len(rows) > 2)

    def check(self) -> OtherAxisCheck | None:
        """A centroidal moment again, by way of the problem's own axis.

        None if that is long, tests nothing new, or would fail on a calculator.
        """
        sheet, shares = self.sheet, self._shares
        if not self.central or len(shares) >= MOST_PARTS_IN_A_CHECK or any(share.own is None for share in shares):
            return None
        area, *centre = _area_and_centroid(sheet, self.moment)
        if area not in sheet.values or any(sheet.values[symbol] == 0 for symbol in centre):
            return None
        equal: dict[tuple[Expr, ...], list[list[Expr]]] = {}  # the parts' terms, by their values
        for share in shares:
            own = [term for term in Add.make_args(self._about_origin(share)) if sheet.with_values(term) != 0]
            equal.setdefault(tuple(map(sheet.with_values, own)), []).append(own)
        terms: list[Expr] = []
        for first, *others in equal.values():
            terms += [times(len(others) + 1, plus(*first))] if others else first
        expr = plus(*terms, times(-1, whole_transfer(sheet, self.moment)))
        confirm(sheet, expr, self.symbol)
        values = values_in(sheet, expr) | values_in(sheet, self.symbol)  # the terms take the answer's power of ten
        if not _holds_as_printed(expr, values, sheet.values[self.symbol]):
            return None
        return OtherAxisCheck(self.moment, True, self.symbol, expr, values, sheet.values[self.symbol])
