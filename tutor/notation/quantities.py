"""How a value is written with its unit: in the working, in a table, in a box and as an answer."""

from collections.abc import Iterable, Mapping
from functools import cache

from sympy import Add, Expr, Rational, S, Symbol

from tutor.exact import trig
from tutor.exact.forms import TOO_LONG_TO_READ, is_defined, length_of, put, tidy
from tutor.exact.units import ACCELERATION, ANGLE, INTENSITY, LENGTH, MOMENT, NUMBER, UNITS, Dimension, Units
from tutor.notation import decimals
from tutor.notation.brevity import is_short
from tutor.notation.powers import can_share, common_power, is_better_lower, power_of, takes_powers
from tutor.notation.printer import as_coefficient, bracketed, is_sum
from tutor.notation.significant import figures_of, size_of
from tutor.notation.style import Style
from tutor.notation.units import larger_units, moment_in_metres, quoted_mass_moment, short_length_in_mm, unit_tex
from tutor.notation.values import ValueWriter
from tutor.problem.base import Problem
from tutor.problem.structure import X
from tutor.problem.unknowns import Unknown

_SHORT_BESIDE_A_DECIMAL = 9
_SHORT = 0.1
_LARGEST_KEPT = 10_000  # in the working unit; a larger answer would need a power of ten
_WHOLE_DIGITS = 5  # of a total that is written 16 987, not 16 990
_LEAST_WITH_A_POWER = 1_000_000  # any number of this size is written with a power of ten
_SECOND_MOMENT = LENGTH**4


class QuantityWriter(ValueWriter):
    """Every method returns LaTeX."""

    def __init__(self, problem: Problem, style: Style, unknowns: Mapping[Symbol, Unknown] | None = None) -> None:
        super().__init__(problem, style, unknowns)
        self._unit = cache(lambda dimension: unit_tex(dimension, problem.units))
        self._tabled: dict[Dimension, dict[str, tuple[Expr, Expr]]] = {}  # by a value's size, its table's range
        self._whole: set[tuple[Dimension, str]] = set()  # the sizes of tabled values that keep five whole digits
        self._column_powers: dict[tuple[Dimension, str], int] = {}  # by a value's size; see `expect_column`
        self._second_moments_asked: list[Expr] = []
        self._second_moment_power = 0  # see `share_one_power`
        self._moments_in_metres = False  # once one answer in N·mm is given in N·m, so are all
        self._in_kips: set[Dimension] = set()  # see `expect_answer`
        self._in_mm_under = _SHORT  # metres; once one answer is that short, all under a metre are given in mm
        self.keeps_units = False  # set where functions in the working units stand among the answers

    def expect_answer(self, value: Expr, dimension: Dimension) -> None:
        """Take note of a listed answer. Once one in pounds is given in kips, so are all those of a kip or more."""
        self.significant.expect_answer(value, dimension)
        self.expect_moment(value, dimension)
        if dimension == _SECOND_MOMENT and takes_powers(value, dimension):
            self._second_moments_asked.append(value)
        units = self.problem.units
        is_in_pounds = units.force == "lb" and self._is_decimal_answer(value, dimension)
        if is_in_pounds and larger_units(dimension, units, abs(self.numerics.number(value))):
            self._in_kips.add(dimension)
        if (
            dimension == LENGTH
            and value.is_number
            and value.is_finite
            and 0 < abs(self.numerics.number(value)) < _SHORT
        ):
            self._in_mm_under = 1.0

    def expect_moment(self, value: Expr, dimension: Dimension) -> None:
        """Take note of an answer, or a component of one, in case it is a moment in N·mm that is given in N·m."""
        units = self.problem.units
        is_in_newton_mm = dimension == MOMENT and (units.force, units.length) == ("N", "mm")
        if is_in_newton_mm and self._is_decimal_answer(value, dimension):
            self._moments_in_metres |= moment_in_metres(value, units)[1] != units

    def share_one_power(self) -> None:
        """Once all tables are expected: if an answer combines their second moments, keep them all in one power."""
        tabled, asked = self._tabled.get(_SECOND_MOMENT, {}), self._second_moments_asked
        if tabled and any(size_of(value) not in tabled for value in asked):
            self._second_moment_power = common_power(asked, {largest for _, largest in tabled.values()})

    def expect_table(self, values: Iterable[Expr], dimension: Dimension) -> None:
        """Have these values of one table keep its power of ten wherever else they are written."""
        measures = [value for value in values if takes_powers(value, dimension)]
        if not measures:
            return
        measures.sort(key=self._size)
        least, largest = measures[0], measures[-1]
        if is_better_lower(least, largest) and not any(map(self.significant.is_answer, measures)):
            largest /= 10  # which stands in the power below
        tabled = self._tabled.setdefault(dimension, {})
        for size in map(size_of, measures):  # a value that two tables share must not raise the power of the smaller
            if size not in tabled or self._size(largest) < self._size(tabled[size][1]):
                tabled[size] = (least, largest)

    def expect_column(self, values: Iterable[Expr], total: Expr, dimension: Dimension) -> None:
        """Have a total of five whole digits written whole, and such values above it too, so that they add up.

        A total in the millions lends its power of ten to the values above it.
        """
        if takes_powers(total, dimension):
            return
        if self._loses_fifth_digit(total):
            for value in filter(self._loses_fifth_digit, (*values, total)):
                self._whole.add((dimension, size_of(value)))
        elif self._is_decimal_answer(total, dimension) and self._size(total) >= _LEAST_WITH_A_POWER:
            power = common_power([total])
            for value in values:
                if value.is_number and value != 0 and can_share(value, power):
                    self._column_powers[dimension, size_of(value)] = power

    def _loses_fifth_digit(self, value: Expr) -> bool:
        """Whether it has five whole digits, of which the working's figures would round the last away."""
        if not (self.numeric and value.is_number and value.is_finite) or self.style.digits + 1 >= _WHOLE_DIGITS:
            return False
        return len(str(round(abs(self.numerics.number(value))))) == _WHOLE_DIGITS

    def _as_whole(self, expr: Expr, dimension: Dimension) -> str | None:
        """None for a value that no column needs whole."""
        if self._whole and self._loses_fifth_digit(expr) and (dimension, size_of(expr)) in self._whole:
            return self.significant.decimal(expr, _WHOLE_DIGITS)
        return None

    def measure(self, expr: Expr, dimension: Dimension, beside: Iterable[Expr] = ()) -> str:
        """A value without its unit. Volumes and moments of area share a power of ten with those `beside` them."""
        in_powers = self._in_powers(expr, dimension, self.style.digits + 1, beside)
        return in_powers or self._as_whole(expr, dimension) or self.value(expr)

    def setting_the_power(self, values: Iterable[Expr], dimension: Dimension) -> list[Expr]:
        """The one value that stands for all these as `beside`, so that a long table is not combed for every cell."""
        alike = [value for value in values if takes_powers(value, dimension)]
        return sorted(alike, key=lambda value: self._size(self._range_of(value, dimension)[1]))[-1:]

    def _size(self, value: Expr) -> float:
        return abs(self.numerics.number(value))

    def _range_of(self, value: Expr, dimension: Dimension) -> tuple[Expr, Expr]:
        """The least and the largest in its table; itself, if it is in none."""
        return self._tabled.get(dimension, {}).get(size_of(value), (value, value))

    def _power(self, expr: Expr, dimension: Dimension, beside: Iterable[Expr]) -> int:
        """The power of ten that it shares with its column, its table or its page; 0 if there is none."""
        if self._column_powers and expr.is_number and expr.is_finite and not takes_powers(expr, dimension):
            return self._column_powers.get((dimension, size_of(expr)), 0)
        if not (self.unit(dimension) and takes_powers(expr, dimension)):
            return 0
        if dimension == _SECOND_MOMENT and self._second_moment_power and can_share(expr, self._second_moment_power):
            return self._second_moment_power
        ranges = [self._range_of(value, dimension) for value in (expr, *beside) if takes_powers(value, dimension)]
        on_page = {largest for _, largest in self._tabled.get(dimension, {}).values()}
        within_range = min(expr, ranges[0][1], key=self._size)
        return power_of(within_range, [end for each in ranges for end in each], on_page)

    def _in_powers(self, expr: Expr, dimension: Dimension, digits: int, beside: Iterable[Expr] = ()) -> str | None:
        """None for a value that is written with no power of ten of this sort."""
        power = self._power(expr, dimension, beside)
        if not power:
            return None
        scaled = expr / S(10) ** power
        is_slight = abs(self.numerics.number(scaled)) < 0.1  # a further figure would be lost in its column's sum
        figures = decimals.rounded(scaled, digits) if is_slight else self.significant.decimal(scaled, digits)
        return rf"{figures} \times 10^{{{power}}}"

    def unit(self, dimension: Dimension) -> str:
        return self._unit(dimension)

    def quantity(self, expr: Expr, dimension: Dimension, digits: int | None = None) -> str:
        """A value with its unit; an angle in degrees."""
        if dimension == ANGLE and expr.is_finite is not False:
            return self._angle(expr, digits or self.style.digits + 1)
        if not digits and (whole := self._as_whole(expr, dimension)):
            return self._with_unit(whole, expr, dimension)
        if in_powers := self._in_powers(expr, dimension, digits or self.style.digits + 1):
            return self._with_unit(in_powers, expr, dimension)
        if expr.is_number and expr.is_finite and self.problem.all_in_symbols and self.unit(dimension):  # a given value
            return self._with_unit(self.significant.decimal(expr, digits or self.style.digits + 1), expr, dimension)
        return self._with_unit(self._shown(expr, digits) if digits else self.value(expr), expr, dimension)

    def _angle(self, angle: Expr, digits: int) -> str:
        if not angle.is_number:
            is_a_part = all(term.as_coeff_Mul()[1].is_Atom for term in Add.make_args(angle))  # θ/2, not 0.5θ
            return (self._print_exactly if is_a_part else self._print).angle(angle)
        degrees = self.significant.decimal(trig.degrees(angle), digits)
        return (bracketed(degrees) if "^" in degrees else degrees) + r"^\circ"

    def intensity(self, expr: Expr) -> str:
        """The intensity of a distributed load."""
        return self.quantity_along(expr, INTENSITY)

    def quantity_along(self, expr: Expr, dimension: Dimension) -> str:
        """A quantity that may vary with x. A formula in x and numbers alone still needs its unit."""
        tex, unit = self.quantity(expr, dimension), self.unit(dimension)
        if expr.free_symbols != {X} or not unit or tex.endswith(unit):
            return tex
        return rf"{bracketed(tex) if is_sum(tex.removeprefix('-')) else tex}\ {unit}"

    def in_units(self, expr: Expr, dimension: Dimension, units: Units | None) -> str:
        """A number in other `units` than the working ones, as it was typed; with None, in the working ones."""
        if units is None or not expr.is_number:
            return self.quantity(expr, dimension)
        for own, sense in ((self.problem.units, 1), (units, -1)):
            for name, power in own.factors(dimension):
                expr *= Rational(UNITS[name][1]) ** (sense * power)
        return rf"{self.rounded(expr)}\ {unit_tex(dimension, units)}"

    def gravity(self, expr: Expr) -> str:
        """g as it is known: in m/s², though the working has it in kN/kg."""
        units = self.problem.units
        if units.mass in ("", "slug", "lbm") or units.force in ("", "lb", "kip") or not expr.is_number:
            return self.quantity(expr, ACCELERATION)
        return rf"{self.rounded(expr * Rational(UNITS[units.force][1] / UNITS[units.mass][1]))}\ \mathrm{{m/s^2}}"

    def couple(self, expr: Expr) -> str:
        """An applied couple as a problem poses it: in N·m, though its lengths are in millimetres."""
        if expr.is_number:
            size, units = moment_in_metres(expr, self.problem.units)
            if units != self.problem.units:
                return rf"{self.rounded(size)}\ {unit_tex(MOMENT, units)}"
        return self.quantity(expr, MOMENT)

    def final(self, expr: Expr, dimension: Dimension) -> str:
        """An answer, to the course's significant figures."""
        if self._is_decimal_answer(expr, dimension):
            return self._final_number(expr, dimension)
        return self.quantity(expr, dimension, self.style.digits)

    def boxed(self, expr: Expr, dimension: Dimension) -> str:
        """A result as its box holds it, which leads plainly to the listed answer: 1273 N = 1.273 kN."""
        tex = self.quantity_along(expr, dimension)
        size = figures_of(expr, dimension)
        if not (size.is_finite and self.significant.is_answer(size)):
            return tex
        listed, units = size, self.problem.units
        if self._is_decimal_answer(expr, dimension):
            listed, units = self.in_answer_units(expr, dimension)
        digits = self.style.digits
        in_full = decimals.terminating(size, digits + 2)
        if in_full and in_full in tex:
            converted = decimals.terminating(listed, digits + 3) or self.significant.rounded(listed, digits + 1)
        elif self.significant.is_boxed_short(size) and self.final(expr, dimension) != tex:
            tex, converted = self.quantity(expr, dimension, digits), decimals.rounded(listed, digits)
        else:
            converted = self.significant.rounded(listed, digits + 1)
        unit = unit_tex(dimension, units)
        return tex if unit == self.unit(dimension) or expr == 0 else rf"{tex} = {converted}\ {unit}"

    def _is_decimal_answer(self, expr: Expr, dimension: Dimension) -> bool:
        is_in_decimals = self.numeric or (self.problem.all_in_symbols and self.unit(dimension))
        return bool(is_in_decimals and expr.is_number and expr.is_finite and dimension != ANGLE)

    def in_answer_units(self, number: Expr, dimension: Dimension) -> tuple[Expr, Units]:
        """In a unit that suits its size: 1.273 kN for 1273 N."""
        units = self.problem.units
        if dimension == MOMENT:
            number, units = moment_in_metres(number, units, however_small=self._moments_in_metres)
        if dimension == LENGTH and self.problem.gives_short_lengths_in_mm:
            number, units = short_length_in_mm(number, abs(self.numerics.number(number)), units, self._in_mm_under)
        number, units = quoted_mass_moment(number, dimension, units)
        stays = self.keeps_units and abs(self.numerics.number(number)) < _LARGEST_KEPT
        early = dimension in self._in_kips
        while not stays and (larger := larger_units(dimension, units, abs(self.numerics.number(number)), early=early)):
            number, units = number / 1000, larger
        return number, units

    def _final_number(self, number: Expr, dimension: Dimension) -> str:
        number, units = self.in_answer_units(number, dimension)
        digits = self.style.digits
        tex = self._in_powers(number, dimension, digits) or decimals.plainly_rounded(number, digits)
        unit = unit_tex(dimension, units)
        return rf"{tex}\ {unit}" if unit and number != 0 else tex

    def short_exact(self, expr: Expr, dimension: Dimension) -> str | None:
        """The exact form of an answer that is shown as a decimal, if the course wants it and it is short."""
        if self.style.numbers != "exact":
            return None
        if not (self.numeric and expr.is_number) or dimension == ANGLE or expr.is_finite is False:
            return None
        if (
            length_of(expr) > TOO_LONG_TO_READ
            or not is_short(tidy(expr), _SHORT_BESIDE_A_DECIMAL)
            or self._shown(expr, self.style.digits) == decimals.terminating(expr, 6)
        ):
            return None
        return self._with_unit(decimals.terminating(expr, 6) or self.exact(expr), expr, dimension)

    def evaluated(self, expr: Expr, dimension: Dimension, in_working: bool = False) -> str | None:
        """An answer at the problem's `given` values, where they bear on it."""
        if expr.free_symbols.isdisjoint(self.problem.given):
            return None
        value = put(expr, self.problem.given)
        digits = self.style.digits + 1 if in_working else self.style.digits
        if not value.is_number or dimension == ANGLE:
            return self.quantity(value, dimension, digits)
        if not is_defined(value):
            return None
        if in_working or not value.is_finite:
            tex = self._in_powers(value, dimension, digits) or self.significant.decimal(value, digits)
            return self._with_unit(tex, value, dimension)
        return self._final_number(value, dimension)

    def _with_unit(self, tex: str, expr: Expr, dimension: Dimension) -> str:
        # A symbol that has a dimension carries its own unit.
        bare = all(self.problem.dimensions.get(s) in (NUMBER, ANGLE) for s in expr.free_symbols)
        unit = self.unit(dimension) if bare and expr != 0 and expr.is_finite is not False else ""
        return rf"{as_coefficient(tex)}\ {unit}" if unit else tex
