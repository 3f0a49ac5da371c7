"""How the quantities of one problem are written, in one course's conventions."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache, cached_property, partial

import sympy
from sympy import Add, Expr, Mul, Rational, S, Symbol

from tutor.exact import trig
from tutor.exact.directions import Direction, Ratio, direction_of
from tutor.exact.forms import TOO_LONG_TO_READ, in_decimals, is_defined, length_of, put, reduced, tidy
from tutor.exact.units import ACCELERATION, ANGLE, INTENSITY, LENGTH, MOMENT, NUMBER, UNITS, Dimension, Units
from tutor.exact.vectors import Vec
from tutor.exact.written import Between, under_one_root
from tutor.notation import decimals
from tutor.notation.brevity import is_short
from tutor.notation.depths import as_multiple_of_depth
from tutor.notation.differences import like_terms_joined, oriented
from tutor.notation.functions import as_one_power, function_terms, terms_at
from tutor.notation.names import member_tex, point_tex, symbol_tex
from tutor.notation.powers import power_of, takes_powers
from tutor.notation.printer import Printer, added_first, as_coefficient, bracketed, is_sum, side_by_side, signed
from tutor.notation.significant import SignificantFigures, figures_of, size_of
from tutor.notation.style import Style
from tutor.notation.units import larger_units, mass_moment_in_metres, moment_in_metres, unit_tex
from tutor.notation.unknowns import unknown_tex
from tutor.notation.waiting import waiting_value
from tutor.problem.base import Problem
from tutor.problem.structure import Structure, X
from tutor.problem.unknowns import Unknown

# The longest exact forms worth showing: of a number, and of the number in front of symbols.
_SHORT_NUMBER = 12
_SHORT_BESIDE_A_DECIMAL = 9
_SHORT_COEFFICIENT = 22
_LARGEST_KEPT = 10_000  # in the working unit; a larger answer would need a power of ten
_WHOLE_DIGITS = 5  # of a total that is written 16 987, not 16 990
_SIMPLE_FRACTION = 4  # 5/12 and 11/24, but not 125/48


def _scaled(term: Expr, scale: Expr) -> Expr:
    size, rest = term.as_coeff_Mul()
    return sympy.sign(size) * rest if abs(size) == scale else term / scale


def _split(expr: Expr) -> tuple[Expr, Expr]:
    """The number in front, and the symbols after it."""
    factors = Mul.make_args(in_decimals(expr) or tidy(expr))
    return Mul(*(f for f in factors if f.is_number)), Mul(*(f for f in factors if not f.is_number))


def _looks_typed_as_decimal(number: Expr) -> bool:
    """Such as 0.35, which reads better than 7/20. Halves, quarters and eighths stay fractions."""
    return bool(number.is_Rational and number.q % 5 == 0 and 10**4 % number.q == 0)


def _has_decimal_friction(problem: Problem) -> bool:
    """Whether every coefficient of friction is a number such as 0.25, which nobody works with as a fraction."""
    coefficients = [mu for mu in problem.friction_coefficients if not mu.is_Integer]
    return bool(coefficients) and all(decimals.terminating(mu, 3) for mu in coefficients)


def _is_worked_out(angle: Expr) -> bool:
    """Such as arctan 0.4, which reads better in degrees."""
    return bool(angle.has(sympy.Float) or (angle.is_number and not (angle / S.Pi).is_Rational))


class Notation:
    """Every method returns LaTeX."""

    def __init__(self, problem: Problem, style: Style, unknowns: Mapping[Symbol, Unknown] | None = None) -> None:
        self.problem, self.style, self.unknowns = problem, style, unknowns or {}
        self.numerics = problem.numerics()
        self.shadow = self.numerics  # the name that a course's templates may use
        # A problem with numbers in units, or with no symbols but its unknowns, is worked in decimals.
        in_units = bool(problem.units.length or problem.units.force) and not problem.all_in_symbols
        self.numeric = in_units or len(problem.symbols) == len(problem.unknowns) or _has_decimal_friction(problem)
        self._decimals_only = self.numeric and style.numbers == "decimal"
        self._print = Printer(self.symbol, self._rank, decimals=self.numeric)
        self._print_exactly = Printer(self.symbol, self._rank)
        self._oriented = partial(oriented, dimensions=problem.dimensions, numerics=self.numerics)
        self._shown = cache(self._written)
        self.ratio = cache(self._ratio)
        self._split = cache(_split)
        self._unit = cache(lambda dimension: unit_tex(dimension, problem.units))
        self.significant = SignificantFigures(problem, style.digits, self.numeric)
        self._tabled: dict[Dimension, dict[str, Expr]] = {}  # by a value's size, the largest in its table
        self._whole: set[tuple[Dimension, str]] = set()  # the sizes of tabled values that keep five whole digits
        self._in_kips: set[Dimension] = set()  # see `expect_answer`
        self.keeps_units = False  # set where functions in the working units stand among the answers
        # The few words in a figure, by their template section. A Wording supplies them; without one there are none.
        self.phrase: Callable[..., str] = lambda section, **facts: ""

    @cached_property
    def _rank(self) -> dict[Symbol, int]:
        """Each symbol's place in a product: pure numbers, masses, forces, then the rest. So μW, and qL."""

        def group(symbol: Symbol) -> int:
            dimension = self.problem.dimensions.get(symbol, NUMBER)
            if dimension == NUMBER:
                return 0
            if dimension.mass > 0:
                return 1
            return 2 if dimension.force else 3

        found = [symbol for symbol, unknown in self.unknowns.items() if unknown.dimension == NUMBER]
        symbols = dict.fromkeys([*self.problem.symbols.values(), *found])
        return {symbol: i for i, symbol in enumerate(sorted(symbols, key=group))}

    point = staticmethod(point_tex)
    member = staticmethod(member_tex)
    name = staticmethod(symbol_tex)

    def expect_answer(self, value: Expr, dimension: Dimension) -> None:
        """Take note of a listed answer. Once one in pounds is given in kips, so are all those of a kip or more."""
        self.significant.expect_answer(value, dimension)
        units = self.problem.units
        is_in_pounds = units.force == "lb" and self._is_decimal_answer(value, dimension)
        if is_in_pounds and larger_units(dimension, units, abs(self.numerics.number(value))):
            self._in_kips.add(dimension)

    def expect_table(self, values: Iterable[Expr], dimension: Dimension) -> None:
        """Have these values of one table keep its power of ten wherever else they are written."""
        measures = [value for value in values if takes_powers(value, dimension)]
        if measures:
            largest = max(measures, key=lambda value: abs(self.numerics.number(value)))
            self._tabled.setdefault(dimension, {}).update(dict.fromkeys(map(size_of, measures), largest))

    def expect_column(self, values: Iterable[Expr], total: Expr, dimension: Dimension) -> None:
        """Have a total of five whole digits written whole, and such values above it too, so that they add up."""
        if self._loses_fifth_digit(total) and not takes_powers(total, dimension):
            for value in filter(self._loses_fifth_digit, (*values, total)):
                self._whole.add((dimension, size_of(value)))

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

    def direction(self, vector: Vec) -> Direction:
        """How the data gives this direction: not LaTeX, but what a sentence about it needs."""
        return direction_of(vector, self.numerics)

    def symbol(self, symbol: Symbol) -> str:
        return unknown_tex(symbol.name, self.unknowns.get(symbol), self.style, self.spelt)

    def label(self, unknown: Unknown) -> str:
        """The symbol of a quantity that this notation may not have been told of."""
        return unknown_tex(unknown.symbol.name, unknown, self.style, self.spelt)

    def multiple(self, coefficient: str, symbol: Symbol) -> str:
        """A coefficient, in LaTeX, times a symbol. Among newtons it is (0.25)N, as 0.25N would read as a force."""
        letter, size = self.symbol(symbol), coefficient.removeprefix("-")
        if letter == "N" and self.problem.units.force in ("N", "kN") and size.replace(".", "").isdigit():
            coefficient = coefficient.replace(size, bracketed(size))
        return side_by_side([coefficient, letter])

    def spelt(self, name: str) -> str:
        """Not LaTeX, but a name as the question has it: KJ, if member JK was asked for so."""
        return self.problem.spellings.get(name, name)

    def exact(self, expr: Expr) -> str:
        """The tidy exact form, however long."""
        return self._print_exactly(self._oriented(tidy(expr)))

    def value(self, expr: Expr) -> str:
        """As the working shows it: exact where that reads well, else to one more figure than an answer."""
        return self._shown(expr, self.style.digits + 1)

    def measure(self, expr: Expr, dimension: Dimension, beside: Iterable[Expr] = ()) -> str:
        """A value without its unit. Volumes and moments of area share a power of ten with those `beside` them."""
        in_powers = self._in_powers(expr, dimension, self.style.digits + 1, beside)
        return in_powers or self._as_whole(expr, dimension) or self.value(expr)

    def _in_powers(self, expr: Expr, dimension: Dimension, digits: int, beside: Iterable[Expr] = ()) -> str | None:
        """None for a value that is written with no power of ten of this sort."""
        if not (self.unit(dimension) and takes_powers(expr, dimension)):
            return None
        tabled = self._tabled.get(dimension, {})
        alike = [value for value in (expr, *beside) if takes_powers(value, dimension)]
        power = power_of(expr, [tabled.get(size_of(value), value) for value in alike], set(tabled.values()))
        if not power:
            return None
        scaled = expr / S(10) ** power
        is_slight = abs(self.numerics.number(scaled)) < 0.1  # a further figure would be lost in its column's sum
        figures = decimals.rounded(scaled, digits) if is_slight else self.significant.decimal(scaled, digits)
        return rf"{figures} \times 10^{{{power}}}"

    def rounded(self, number: Expr) -> str:
        """A number in decimals, even in a symbolic problem."""
        return self.significant.decimal(number, self.style.digits + 1)

    def function(self, expr: Expr, as_factor: bool = False) -> str:
        """A formula of the problem, such as a curve, much as it was typed."""
        expr = under_one_root(expr, self.problem.factor_before_root)
        printer = Printer(self.symbol, self._rank, fractions=True) if self.problem.curves_in_fractions else self._print
        return printer.factor(expr) if as_factor else printer(expr)

    def value_terms(self, expr: Expr) -> list[str]:
        """A polynomial such as M(x), in pieces between which a line may break."""
        if not expr.has(X):
            return [self.value(expr)]
        return function_terms(self._gathered(expr), self.value, self._print.factor)

    def polynomial(self, expr: Expr) -> str:
        """A polynomial in one unknown, term by term in falling powers."""
        (symbol,) = expr.free_symbols
        terms = sorted(Add.make_args(expr), key=lambda term: -sympy.degree(term, symbol))
        return " ".join(signed(map(self.value, terms)))

    def decimal_terms(self, expr: Expr) -> list[str]:
        """The same for a function of x alone, in decimals even in a symbolic problem."""
        return function_terms(expr, self.rounded, self._print.factor)

    def value_terms_at(self, expr: Expr, place: Expr) -> list[str]:
        """The same pieces, with a place written in for x."""
        return terms_at(self._gathered(expr), place, self.value, self._print.factor)

    def _gathered(self, expr: Expr) -> Expr:
        """A function along a beam as one power, where it is one; elsewhere, a straight line term by term."""
        problem = self.problem
        if isinstance(problem, Structure) and problem.is_one_line and expr.free_symbols <= {X, *self.numerics.values}:
            places = [point.x for point in problem.points.values()]
            return as_one_power(expr, places, self.numerics)
        if not expr.diff(X).has(X):
            return expr.expand()  # 0.8x + 4, not 0.8(x + 5)
        return expr

    def sample(self, symbol: Symbol) -> str:
        """The value at which a symbol is drawn."""
        value = self.problem.given.get(symbol, self.problem.sample.get(symbol))
        value = Rational(f"{self.numerics.number(symbol):.6g}") if value is None else value
        return self.quantity(value, ANGLE) if self._is_angle(symbol) else self.significant.decimal(value, 6)

    def formula(self, expr: Expr, values: Mapping[Symbol, Expr] | None = None, *, is_angle: bool = False) -> list[str]:
        """A formula in pieces, in the order it was built, with `values` written in place of their symbols."""

        def name(symbol: Symbol) -> str:
            if not values or symbol not in values:
                return self.symbol(symbol)
            if self._is_angle(symbol):
                return self.quantity(values[symbol], ANGLE)
            dimension = self._dimension_found(symbol)
            alike = [value for other, value in values.items() if self._dimension_found(other) == dimension]
            return self.measure(values[symbol], dimension, alike)

        put_in = {symbol: value for symbol, value in (values or {}).items() if name(symbol) != self.symbol(symbol)}
        fractions = self.problem.curves_in_fractions and expr.has(sympy.Integral, Between)
        printer = Printer(
            name,
            self._rank,
            as_built=True,
            put_in=put_in,
            decimals=self.numeric,
            fractions=fractions,
            factor_before_root=self.problem.factor_before_root,
        )
        return printer.terms(expr, is_angle)

    def _dimension_found(self, symbol: Symbol) -> Dimension:
        """Of a value that the working finds; a letter of a formula counts as a plain number."""
        return self.unknowns[symbol].dimension if symbol in self.unknowns else NUMBER

    def _is_angle(self, symbol: Symbol) -> bool:
        unknown = self.unknowns.get(symbol)
        return (unknown.dimension if unknown else self.problem.dimensions.get(symbol)) == ANGLE

    def unit(self, dimension: Dimension) -> str:
        return self._unit(dimension)

    def quantity(self, expr: Expr, dimension: Dimension, digits: int | None = None) -> str:
        """A value with its unit; an angle in degrees."""
        if dimension == ANGLE and expr.is_finite is not False:
            if not expr.is_number:
                return self._print.angle(expr)
            degrees = self.significant.decimal(trig.degrees(expr), digits or self.style.digits + 1)
            return (bracketed(degrees) if "^" in degrees else degrees) + r"^\circ"
        if not digits and (whole := self._as_whole(expr, dimension)):
            return self._with_unit(whole, expr, dimension)
        if in_powers := self._in_powers(expr, dimension, digits or self.style.digits + 1):
            return self._with_unit(in_powers, expr, dimension)
        if expr.is_number and expr.is_finite and self.problem.all_in_symbols and self.unit(dimension):  # a given value
            return self._with_unit(self.significant.decimal(expr, digits or self.style.digits + 1), expr, dimension)
        return self._with_unit(self._shown(expr, digits) if digits else self.value(expr), expr, dimension)

    def intensity(self, expr: Expr) -> str:
        """The intensity of a distributed load."""
        return self.quantity_along(expr, INTENSITY)

    def quantity_along(self, expr: Expr, dimension: Dimension) -> str:
        """A quantity that may vary with x. A formula in x and numbers alone still needs its unit."""
        tex, unit = self.quantity(expr, dimension), self.unit(dimension)
        if expr.free_symbols != {X} or not unit or tex.endswith(unit):
            return tex
        return rf"{bracketed(tex) if is_sum(tex.removeprefix('-')) else tex}\ {unit}"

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
            converted = decimals.terminating(listed, digits + 3) or decimals.rounded(listed, digits + 1)
        elif self.significant.is_boxed_short(size) and self.final(expr, dimension) != tex:
            tex, converted = self.quantity(expr, dimension, digits), decimals.rounded(listed, digits)
        else:
            converted = decimals.rounded(listed, digits + 1)
        unit = unit_tex(dimension, units)
        return tex if unit == self.unit(dimension) or expr == 0 else rf"{tex} = {converted}\ {unit}"

    def _is_decimal_answer(self, expr: Expr, dimension: Dimension) -> bool:
        is_in_decimals = self.numeric or (self.problem.all_in_symbols and self.unit(dimension))
        return bool(is_in_decimals and expr.is_number and expr.is_finite and dimension != ANGLE)

    def in_answer_units(self, number: Expr, dimension: Dimension) -> tuple[Expr, Units]:
        """In a unit that suits its size: 1.273 kN for 1273 N."""
        units = self.problem.units
        if dimension == MOMENT:
            number, units = moment_in_metres(number, units)
        number, units = mass_moment_in_metres(number, dimension, units)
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

    def with_decimal_in_front(self, expr: Expr) -> str | None:
        """0.840a, for an answer in symbols whose size is hidden in a sum with π, or on a beam in a root. Else None."""
        coefficient, rest = self._split(expr)
        is_hidden = any(total.has(S.Pi) for total in coefficient.atoms(Add))
        if self.problem.requirements and coefficient.atoms(Add):  # a root of a quadratic
            is_hidden = True
        if isinstance(self.problem, Structure) and self.problem.is_one_line:
            is_hidden = is_hidden or not coefficient.is_Rational
        if self.numeric or rest == 1 or not is_hidden:
            return None
        return side_by_side([decimals.rounded(coefficient, self.style.digits), self._print.factor(rest)])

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

    def with_given(self, expr: Expr) -> str:
        """A value as the working shows it, with the `given` numbers written in place of their symbols."""
        given = self.problem.given

        def name(symbol: Symbol) -> str:
            return self.sample(symbol) if symbol in given else self.symbol(symbol)

        in_numbers = Notation(self.problem, self.style, self.unknowns)
        in_numbers._print = in_numbers._print_exactly = Printer(name, self._rank, put_in=given, decimals=True)
        return in_numbers.value(expr)

    def is_rounded(self, expr: Expr) -> bool:
        """Whether a value in a symbolic problem is shown with a rounded coefficient."""
        return not self.numeric and (bool(in_decimals(expr)) or not is_short(self._split(expr)[0], _SHORT_COEFFICIENT))

    def _ratio(self, ratio: Ratio) -> str:
        """The factor that gives a component: cos 30°, a side over a hypotenuse, or just its value."""
        if ratio.angle is not None and _is_worked_out(ratio.angle):
            return rf"\{ratio.form} {self.quantity(ratio.angle, ANGLE)}"
        if ratio.angle is not None:
            return self._print_exactly(getattr(sympy, ratio.form)(ratio.angle, evaluate=False))
        if ratio.side is None or ratio.hypotenuse in (None, 1):
            return self._ratio_value(ratio.value)
        if self.is_rounded(ratio.hypotenuse):
            factor = reduced(ratio.value)
            if factor.is_number:
                return decimals.rounded(factor, self.style.digits + 1)
        return rf"\frac{{{self.length(ratio.side)}}}{{{self.length(ratio.hypotenuse)}}}"

    def projection(self, length: Expr, ratio: Ratio) -> str:
        """Such as 3 cos 30°, or (3/5)(5 − s)."""
        tex = self._print.factor(length) if length.is_Add else self.value(length)
        return side_by_side([self.ratio(ratio), tex]) if ratio.angle is None else tex + self.ratio(ratio)

    def _ratio_value(self, value: Expr) -> str:
        if value.is_number and not is_short(value, _SHORT_NUMBER):
            return self.significant.decimal(value, self.style.digits + 1)
        coefficient, root = value.as_coeff_Mul()
        if root.is_Pow and (square := root**2).is_Integer and coefficient.q % square == 0:
            # 2/√5, as a slope gives it
            return rf"\frac{{{coefficient.p}}}{{{self.exact(coefficient.q / square * root)}}}"
        return self._root_or_value(value)

    def length(self, expr: Expr) -> str:
        """A side of a slope triangle: √13 stays a root even among decimals, and 2.5 stays a decimal."""
        if expr.is_number and (expr**2).is_Rational and not (expr**2).is_Integer:
            return self.significant.decimal(expr, self.style.digits + 1)
        return self._root_or_value(expr)

    def _root_or_value(self, expr: Expr) -> str:
        return self.exact(expr) if expr.is_number and is_short(expr, 8) and (expr**2).is_Rational else self.value(expr)

    def inequality(self, positive: Expr, or_zero: bool = False) -> str:
        """`positive` > 0, with what is subtracted taken to the other side."""
        write: Callable[[Expr], str] = self._print
        less, more = (r"\le", r"\ge") if or_zero else "<>"
        if self.numeric and (short := in_decimals(positive, True)) is not None and short.is_Add:
            scale = abs(max(short.args, key=lambda term: not term.is_number).as_coeff_Mul()[0])
            positive, write = Add(*(_scaled(term, scale) for term in short.args)), self.value
        positive = like_terms_joined(positive)
        terms = Add.make_args(positive)
        taken = [-term for term in terms if term.could_extract_minus_sign()]
        if len(taken) == len(terms):
            return f"{write(Add(*taken))} {less} 0"
        return f"{write(positive + Add(*taken))} {more} {write(Add(*taken))}"

    def _with_unit(self, tex: str, expr: Expr, dimension: Dimension) -> str:
        # A symbol that has a dimension carries its own unit.
        bare = all(self.problem.dimensions.get(s) in (NUMBER, ANGLE) for s in expr.free_symbols)
        unit = self.unit(dimension) if bare and expr != 0 and expr.is_finite is not False else ""
        return rf"{as_coefficient(tex)}\ {unit}" if unit else tex

    def _written(self, expr: Expr, digits: int) -> str:
        """A value in the first form that suits it. `_shown` is the same, with a memory."""
        if isinstance(self.problem, Structure) and expr.has(X) and X not in self.problem.unknowns:
            return " ".join(self.value_terms(expr))
        if isinstance(expr, sympy.Max | sympy.Min):
            choices = ", ".join(self._shown(choice, digits) for choice in expr.args)
            return rf"\{type(expr).__name__.lower()}{bracketed(choices)}"
        if expr.is_Symbol or expr in (S.Infinity, S.NegativeInfinity):
            return self._print(expr)
        has_only_ratios = self.problem.in_space and self.problem.all_in_symbols  # 3/5 then stands beside 2/7
        if expr.is_number and (self.numeric or (_looks_typed_as_decimal(expr) and not has_only_ratios)):
            return self.significant.decimal(expr, digits)
        if by_depth := self.by_depth(expr):
            return by_depth
        if self.numeric and self.problem.requirements and expr.has(*self.problem.unknowns):
            unfactored = waiting_value(expr, lambda part: self._shown(part, digits), self._print.factor)
            if unfactored:
                return unfactored
        if terms := self._terms_of_a_place(expr):
            return added_first([self._shown(term, digits) for term in terms])
        short = in_decimals(expr, self.numeric, self._decimals_only)
        if short is not None and short.is_Add:
            return " ".join(signed(self._shown(term, digits) for term in self._print.ordered_terms(short)))
        return self._as_product(expr, digits)

    def by_depth(self, expr: Expr) -> str | None:
        """Such as 4.905(d − 1)², among numbers; None for a value that is no multiple of a fluid's depth."""
        if not (self.numeric and isinstance(self.problem, Structure)):
            return None
        found = as_multiple_of_depth(expr, self.problem)
        if found is None:
            return None
        number, depth, power = found
        return self.value(number) + bracketed(self.value(depth)) + ("^2" if power == 2 else "")

    def _terms_of_a_place(self, expr: Expr) -> list[Expr]:
        """A length in numbers and one unknown distance, unfactored: d − 0.5, not 0.5(2d − 1). Otherwise nothing."""
        if not self.numeric or len(expr.free_symbols) != 1:
            return []
        (symbol,) = expr.free_symbols
        if symbol not in self.problem.unknowns or self.problem.dimensions.get(symbol) != LENGTH:
            return []
        rate, start = expr.diff(symbol), expr.xreplace({symbol: S.Zero})
        if rate.is_Rational and start.is_Rational and rate * start != 0:
            return [rate * symbol, start]
        return []

    def _keeps_its_fraction(self, coefficient: Expr, rest: Expr) -> bool:
        """Whether it is a simple fraction of a sum of several symbols: ⅓(3P + 2Q), even among decimals.

        So too is a third of an unknown length, which places the resultant of a triangle.
        """
        if abs(coefficient) in (Rational(1, 3), Rational(2, 3)) and rest in self.problem.unknowns:
            return self.problem.dimensions.get(rest) == LENGTH
        if not (coefficient.is_Rational and rest.is_Add and len(rest.free_symbols) > 1):
            return False
        if _looks_typed_as_decimal(coefficient) or _has_decimal_friction(self.problem):
            return False
        return coefficient.q > 1 and is_short(coefficient, _SIMPLE_FRACTION)

    def _as_product(self, expr: Expr, digits: int) -> str:
        """A number times symbols. The number is exact if it is short, and otherwise rounded."""
        coefficient, rest = self._split(expr)
        if self._keeps_its_fraction(coefficient, rest):
            return self._print_exactly(self._oriented(like_terms_joined(tidy(expr))))
        is_long_decimal = self._decimals_only and decimals.terminating(coefficient, digits + 1) is None
        if is_short(coefficient, _SHORT_COEFFICIENT) and not is_long_decimal:
            printer = self._print if coefficient.is_Rational else self._print_exactly
            return printer(self._oriented(like_terms_joined(tidy(expr))))
        number = decimals.rounded(coefficient, digits)
        if rest == 1:
            return number
        if number in ("1", "-1"):
            number = number.removesuffix("1")
            return number + self._print.factor(self._oriented(rest))
        return side_by_side([number, self._print.factor(self._oriented(rest))])
