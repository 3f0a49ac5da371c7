"""A part on the worksheet. Its properties are worked when first asked for, so only those needed are written."""

from abc import ABC, abstractmethod
from dataclasses import replace

from sympy import Abs, Add, Expr, Symbol, pi

from tutor.exact.forms import put
from tutor.exact.units import AREA, LENGTH, SECOND_MOMENT, Dimension
from tutor.exact.vectors import ORIGIN, Vec
from tutor.exact.written import minus, over, power, times
from tutor.kinds.composite.area.problem import Shape
from tutor.kinds.composite.area.solving.reasons import PartMoment, StandardArea
from tutor.kinds.composite.area.solving.shapes import PARALLEL_AXIS, standard
from tutor.kinds.composite.table import WRONG_FORMULA, PartName, apply_rule, letter, unshown
from tutor.working.steps import Formula, Item, Mistake, Reason
from tutor.working.worksheet import Worksheet

UNSQUARED_DISTANCE = "unsquared-distance"
# The coordinates whose product each moment integrates.
LEVERS = {"x": "yy", "y": "xx", "xy": "xy"}
_WELL_KNOWN = ("rectangle", "right-triangle", "circle", "ellipse")  # one sentence gives the second moments of these
_TWICE_SYMMETRIC = ("rectangle", "circle", "ellipse")


def levers(moment: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(LEVERS[moment]))


def transfer(area: Expr, *distances: Expr) -> Expr:
    """Ad², or A dx dy."""
    return times(area, *distances) if len(distances) > 1 else times(area, power(distances[0], 2))


def unsquared(known: Expr, area: Expr, *distances: Expr) -> list[Mistake]:
    """The mistake of adding Ad to `known` in place of Ad². A product of area has no square to forget."""
    if len(distances) > 1:
        return []
    return [Mistake(UNSQUARED_DISTANCE, known + area * Abs(distances[0], evaluate=False))]


class Piece(ABC):
    """`pole` is the point about which its second moments come first, where that is not its centroid."""

    form: str
    pole: Vec | None

    def __init__(self, sheet: Worksheet, part: Shape, number: int, alone: bool) -> None:
        self.sheet, self.part, self.number, self.alone = sheet, part, number, alone
        self.area_needs_a_line = False  # it is used before any table can show it

    @property
    def name(self) -> PartName:
        return PartName(self.number, self.part.name, self.form, self.part.hole)

    def symbol(self, stem: str, dimension: Dimension, alone: str = "", label: str = "") -> Symbol:
        """With the part's number; a part that is the whole area takes the names of the answers."""
        return self.sheet.name(
            (alone or stem) if self.alone else f"{stem}_{self.number}", dimension=dimension, label=label
        )

    def area(self) -> Symbol:
        symbol = self.symbol("A", AREA)
        if symbol not in self.sheet.values:
            self._find_area(symbol)
        return symbol

    def place(self, axis: str) -> Symbol:
        symbol = self.symbol(f"{axis}_tilde", LENGTH, f"{axis}_bar")
        if symbol not in self.sheet.values:
            self._find_place(symbol, axis)
        return symbol

    def worked_in_table(self, key: str) -> Formula | None:
        """Its formula for A, I_x or I_y, if that is short enough for a cell and no table has shown it yet."""
        return None

    def rests_on_axes(self, moment: str) -> bool:
        """Whether its moment comes straight out about the axes of the problem."""
        return self.pole is not None and all(getattr(self.pole, axis) == 0 for axis in levers(moment))

    def about_pole(self, moment: str, items: list[Item]) -> Symbol:
        if self.rests_on_axes(moment):
            symbol = self.symbol(f"I_{moment}", SECOND_MOMENT)
        else:
            axes = "".join(f"{axis}'" for axis in moment)
            label = f"I_{{{axes}}}" if self.alone else f"I_{{{axes},{self.number}}}"
            symbol = self.symbol(f"I_{moment}0", SECOND_MOMENT, label=label)
        if symbol not in self.sheet.values:
            items += self._find_moment(symbol, moment)
        return symbol

    def own(self, moment: str, items: list[Item]) -> Symbol:
        """Its moment about its own centroid. The working that this needs is added to `items`."""
        symbol = self.symbol(f"I_bar_{moment}", SECOND_MOMENT, f"I_{moment}c")
        if symbol in self.sheet.values:
            return symbol
        if not self.needs_shift(moment):
            items += self._find_moment(symbol, moment)
            return symbol
        known, area = self.about_pole(moment, items), self.area()
        self.area_needs_a_line = True
        distances, values = self._from_pole(moment)
        shift = transfer(area, *distances)
        mistakes = [Mistake(PARALLEL_AXIS, known, "not brought back"), Mistake(PARALLEL_AXIS, known + shift, "added")]
        mistakes += unsquared(known, -area, *distances)
        items.append(self.sheet.formula(symbol, minus(known, shift), values, mistakes=mistakes))
        return symbol

    def _from_pole(self, moment: str) -> tuple[list[Expr], dict[Symbol, Expr]]:
        """The distances from its pole to its centroid, and the values of the letters in them."""
        distances, values = [], {}
        for axis in levers(moment):
            start = getattr(self.pole, axis)
            if start == 0:
                distances.append(self.place(axis))
            else:
                name = letter(self.sheet, f"{axis}_0", start, self.number)
                distances.append(minus(self.place(axis), name))
                values[name] = start
        return distances, values

    def needs_shift(self, moment: str) -> bool:
        return self.pole is not None

    def introduction(self, moment: str, direct: bool, on_axis: bool) -> PartMoment:
        """The sentence that opens its moment. `direct` says that its formula is about the very axis asked for."""
        if direct:
            about = "target"
        elif self.needs_shift(moment):
            about = "pole"
        else:
            about = "centroid"
        return PartMoment(self.name, self.alone, moment, about, on_axis=on_axis)

    @abstractmethod
    def coordinate(self, axis: str) -> Expr:
        """A coordinate of its centroid, with nothing written down."""

    @abstractmethod
    def size(self) -> Expr:
        """Its signed area, with nothing written down."""

    @abstractmethod
    def working(self) -> tuple[Item, ...]:
        """All that has been asked of it, but for what went into the steps for moments."""

    @abstractmethod
    def _find_area(self, symbol: Symbol) -> None: ...

    @abstractmethod
    def _find_place(self, symbol: Symbol, axis: str) -> None: ...

    @abstractmethod
    def _find_moment(self, symbol: Symbol, moment: str) -> list[Item]: ...


class StandardPiece(Piece):
    def __init__(self, sheet: Worksheet, part: Shape, number: int, alone: bool) -> None:
        super().__init__(sheet, part, number, alone)
        self.letters: dict[Symbol, Expr] = {}
        self.standard = standard(part, self._letter, sheet.numerics)
        self.form, self.pole = self.standard.form, self.standard.pole
        self.used: dict[str, Formula] = {}
        self._in_tables: set[str] = set()

    def _letter(self, name: str, value: Expr) -> Symbol:
        if name == "A" and not self.alone:  # its size, whatever its sign
            name = "A_hole" if self.part.hole else f"A_{self.number}"
        symbol = letter(self.sheet, name, value, self.number)
        self.letters[symbol] = value
        return symbol

    def _value(self, key: str) -> Expr:
        return self.sheet.numerics.exact(put(self.standard.rules[key].expr, self.letters))

    def _apply(self, symbol: Symbol, key: str, signed: bool = True) -> Formula:
        sign = self.part.sign if signed else 1
        self.used[key] = apply_rule(self.sheet, symbol, self.standard.rules[key], self.letters, sign)
        return self.used[key]

    def worked_in_table(self, key: str) -> Formula | None:
        if key == "A":
            fits_a_cell = not self.standard.rules[key].expr.has(Add) and not self.area_needs_a_line
        else:
            fits_a_cell = key != "I_xy" and self.form in _WELL_KNOWN
        if not fits_a_cell or key in self._in_tables:
            return None
        self._in_tables.add(key)
        return self.used[key]

    def coordinate(self, axis: str) -> Expr:
        return self._value(axis)

    def size(self) -> Expr:
        return self.part.sign * self._value("A")

    def rests_on_axes(self, moment: str) -> bool:
        if self.alone and self.form in _TWICE_SYMMETRIC:
            return any(self.coordinate(axis) == 0 for axis in levers(moment))
        return super().rests_on_axes(moment)

    def stance(self, moment: str) -> str:
        """How it stands on the problem's axis, if one formula then gives its moment: by its `side` or `centroid`."""
        if moment == "xy" or self.form not in (*_WELL_KNOWN, "triangle"):
            return ""
        (axis,) = levers(moment)
        if any(map(self.sheet.numerics.is_zero, self.standard.sides.get(axis, ()))):
            return "side"
        return "centroid" if self.coordinate(axis) == 0 and not self.standard.rules[f"I_{moment}"].expr.has(Add) else ""

    def as_it_stands(self, moment: str) -> Formula:
        """Its moment about the problem's axis, on which it has a `stance`."""
        key = f"I_{moment} side" if self.stance(moment) == "side" else f"I_{moment}"
        return self._apply(self.symbol(f"I_{moment}", SECOND_MOMENT), key)

    def needs_shift(self, moment: str) -> bool:
        pole = self.pole
        return pole is not None and not any(
            self.sheet.numerics.is_zero(self.coordinate(axis) - getattr(pole, axis)) for axis in levers(moment)
        )

    def _from_pole(self, moment: str) -> tuple[list[Expr], dict[Symbol, Expr]]:
        """For half or a quarter of a round shape, the known 4r/3π serves better than a difference of coordinates."""
        distances, values = super()._from_pole(moment)
        if values and moment != "xy" and self.form in ("semicircle", "quarter", "half-ellipse", "quarter-ellipse"):
            letters = self.standard.letters
            r = letters["r"] if "r" in letters else letters["b" if moment == "x" else "a"]
            return [over(times(4, r), times(3, pi))], {r: self.letters[r]}
        return distances, values

    def working(self) -> tuple[Item, ...]:
        plain, worked = {}, {}  # what the sentence gives, and what needs a formula
        for key in ("A", "x", "y"):
            if key not in self.used:
                continue
            if self.standard.rules[key].plain:
                plain[key] = self.used[key]
            else:
                worked[key] = self.used[key]
        letters = {name: (symbol, self.letters[symbol]) for name, symbol in self.standard.letters.items()}
        centroid: dict[str, Expr] = {}
        if self.alone:  # of several parts, a table gives these
            centroid = {axis: plain[axis].value for axis in "xy" if axis in plain}
        located = "x" in worked or "y" in worked
        about = StandardArea(self.name, self.alone, self.part, letters, self.standard.anchor, centroid, located)
        lines = [unshown(formula) if key in self._in_tables else formula for key, formula in worked.items()]
        return about, *map(unshown, plain.values()), *lines

    def introduction(self, moment: str, direct: bool, on_axis: bool) -> PartMoment:
        by_vertices = self.form == "triangle" and self.standard.rules[f"I_{moment}"].expr.has(Add)
        general = super().introduction(moment, direct, on_axis)
        return replace(general, plain=self._plain_moment(moment), by_vertices=by_vertices)

    def _plain_moment(self, moment: str) -> Expr | None:
        rule = self.standard.rules[f"I_{moment}"]
        return self.part.sign * rule.expr if rule.plain or rule.expr == 0 else None

    def _find_area(self, symbol: Symbol) -> None:
        self._apply(symbol, "A")

    def _find_place(self, symbol: Symbol, axis: str) -> None:
        self._apply(symbol, axis, signed=False)

    def _find_moment(self, symbol: Symbol, moment: str) -> list[Item]:
        formula = self._apply(symbol, f"I_{moment}")
        return [formula if self.alone or self._plain_moment(moment) is None else unshown(formula)]


class IntegratedPiece(Piece):
    """A part whose area and moments are found about the origin, in a step of its own."""

    pole = ORIGIN

    def __init__(self, sheet: Worksheet, part: Shape, number: int, alone: bool) -> None:
        super().__init__(sheet, part, number, alone)
        self.found: dict[str, list[Item]] = {key: [] for key in ("A", "x", "y", "I_x", "I_y", "I_xy")}
        self.about_lines: list[Item] = []

    def coordinate(self, axis: str) -> Expr:
        return self.sheet.numerics.exact(self._total(axis) / self._total("A"))

    def size(self) -> Expr:
        return self.part.sign * self._total("A")

    def _find_area(self, symbol: Symbol) -> None:
        self.found["A"].append(self._sum(symbol, "A"))

    def _find_place(self, symbol: Symbol, axis: str) -> None:
        area, first = self.area(), self.symbol("Q_y" if axis == "x" else "Q_x", AREA * LENGTH)
        self.found[axis].append(self._sum(first, axis))
        self.found[axis].append(self.sheet.formula(symbol, over(first, area), mistakes=[Mistake(WRONG_FORMULA, first)]))

    def _find_moment(self, symbol: Symbol, moment: str) -> list[Item]:
        self.found[f"I_{moment}"].append(self._sum(symbol, f"I_{moment}"))
        return []

    @abstractmethod
    def _total(self, key: str) -> Expr:
        """The integral over the part of 1 (A), of x or y, or of a moment's levers."""

    @abstractmethod
    def _sum(self, symbol: Symbol, key: str) -> Formula:
        """The same as a formula, negative for a hole."""

    @abstractmethod
    def reason(self) -> Reason: ...
