"""How the symbols and the bare values of one problem are written: exact, factored or in decimals."""

from collections.abc import Mapping
from functools import cache, cached_property, partial

import sympy
from sympy import Add, Expr, Rational, S, Symbol

from tutor.exact.directions import Direction, direction_of
from tutor.exact.forms import in_decimals, number_and_symbols, tidy
from tutor.exact.units import ANGLE, LENGTH, NUMBER
from tutor.exact.vectors import Vec
from tutor.exact.written import under_one_root
from tutor.notation import decimals
from tutor.notation.brevity import is_short
from tutor.notation.depths import as_multiple_of_depth
from tutor.notation.differences import like_terms_joined, oriented
from tutor.notation.functions import as_one_power, function_terms, terms_at
from tutor.notation.names import member_tex, point_tex, symbol_tex
from tutor.notation.printer import Printer, added_first, bracketed, side_by_side, signed
from tutor.notation.significant import SignificantFigures
from tutor.notation.style import Style
from tutor.notation.unknowns import unknown_tex
from tutor.notation.waiting import waiting_value
from tutor.problem.base import Problem
from tutor.problem.structure import Structure, X
from tutor.problem.unknowns import Unknown

_SHORT_COEFFICIENT = 22
_SIMPLE_FRACTION = 4  # 5/12 and 11/24, but not 125/48


def _split(expr: Expr) -> tuple[Expr, Expr]:
    """The number in front, and the symbols after it."""
    return number_and_symbols(in_decimals(expr) or tidy(expr))


def _looks_typed_as_decimal(number: Expr) -> bool:
    """Such as 0.35, which reads better than 7/20. Halves, quarters and eighths stay fractions."""
    return bool(number.is_Rational and number.q % 5 == 0 and 10**4 % number.q == 0)


def _has_decimal_friction(problem: Problem) -> bool:
    """Whether every coefficient of friction is a number such as 0.25, which nobody works with as a fraction."""
    coefficients = [mu for mu in problem.friction_coefficients if not mu.is_Integer]
    return bool(coefficients) and all(decimals.terminating(mu, 3) for mu in coefficients)


class ValueWriter:
    """Every method returns LaTeX."""

    def __init__(self, problem: Problem, style: Style, unknowns: Mapping[Symbol, Unknown] | None = None) -> None:
        self.problem, self.style, self.unknowns = problem, style, unknowns or {}
        self.numerics = problem.numerics()
        # A problem with numbers in units, or with no symbols but its unknowns, is worked in decimals.
        in_units = bool(problem.units.length or problem.units.force) and not problem.all_in_symbols
        self.numeric = in_units or len(problem.symbols) == len(problem.unknowns) or _has_decimal_friction(problem)
        self._decimals_only = self.numeric and style.numbers == "decimal"
        self._print = Printer(self.symbol, self._rank, decimals=self.numeric)
        self._print_exactly = Printer(self.symbol, self._rank)
        self._oriented = partial(oriented, dimensions=problem.dimensions, numerics=self.numerics)
        self._shown = cache(self._written)
        self._split = cache(_split)
        self.significant = SignificantFigures(problem, style.digits)

    point = staticmethod(point_tex)
    member = staticmethod(member_tex)
    name = staticmethod(symbol_tex)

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

    def half_per_length(self, size: Expr) -> str | None:
        """0.5x, for the force of a load of 0.5 per length, which `value` would write as the arm x/2. Else None."""
        share, length = size.as_coeff_Mul()
        if not (self.numeric and share == S.Half and length.has(X) and length.diff(X) in (1, -1)):
            return None
        return side_by_side([self.value(share), self._print.factor(length)])

    def rounded(self, number: Expr) -> str:
        """A number in decimals, even in a symbolic problem."""
        return self.significant.decimal(number, self.style.digits + 1)

    def function(self, expr: Expr, as_factor: bool = False) -> str:
        """A formula of the problem, such as a curve, much as it was typed."""
        terms = [under_one_root(term, self.problem.factor_before_root) for term in Add.make_args(expr)]
        expr = Add(*terms, evaluate=False)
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

    def is_rounded(self, expr: Expr) -> bool:
        """Whether a value in a symbolic problem is shown with a rounded coefficient."""
        return not self.numeric and (bool(in_decimals(expr)) or not is_short(self._split(expr)[0], _SHORT_COEFFICIENT))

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
        return self._in_an_unknown(expr, digits) or self._in_symbols(expr, digits)

    def _in_an_unknown(self, expr: Expr, digits: int) -> str | None:
        """A value that waits on an unknown depth, place or requirement, unfactored. None for any other."""
        if by_depth := self.by_depth(expr):
            return by_depth
        if self.numeric and self.problem.requirements and expr.has(*self.problem.unknowns):
            unfactored = waiting_value(expr, lambda part: self._shown(part, digits), self._print.factor)
            if unfactored:
                return unfactored
        terms = self._terms_of_a_place(expr)
        if terms and isinstance(self.problem, Structure) and self.problem.fluids:
            rate, symbol = terms[0].as_coeff_Mul()
            if rate != 1 and rate > 0 and decimals.terminating(terms[1] / rate, 3):  # a part of a dam: ⅔(b − 1)
                factor = self._print_exactly(rate) if rate.q == 3 else self._shown(rate, digits)
                return factor + bracketed(self._shown(symbol + terms[1] / rate, digits))
        return added_first([self._shown(term, digits) for term in terms]) if terms else None

    def _in_symbols(self, expr: Expr, digits: int) -> str:
        """As a short sum with decimal coefficients if it is one, and otherwise factored."""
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
        """A length in numbers and one unknown distance, unfactored: d − 0.5, not 0.5(2d − 1). Otherwise nothing.

        Between posed points, the same for one angle: 250 cos θ − 300 sin θ.
        """
        if not self.numeric or len(expr.free_symbols) != 1:
            return []
        (symbol,) = expr.free_symbols
        if self.problem.placements and self.problem.dimensions.get(symbol) == ANGLE:
            terms = Add.make_args(sympy.expand_mul(expr))
            are_plain = all(term.as_coeff_Mul()[1] in (1, sympy.sin(symbol), sympy.cos(symbol)) for term in terms)
            return list(terms) if terms[1:] and are_plain else []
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
        if rest in self.problem.unknowns and abs(coefficient) in (Rational(1, 3), Rational(2, 3)):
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
        if self.numeric and rest.is_Add and _looks_typed_as_decimal(coefficient):  # P + 12.88, not 0.04(25P + 322)
            return " ".join(signed(self._shown(coefficient * term, digits) for term in self._print.ordered_terms(rest)))
        is_long_decimal = self._decimals_only and decimals.terminating(coefficient, digits + 1) is None
        if is_short(coefficient, _SHORT_COEFFICIENT) and not is_long_decimal:
            printer = self._print if coefficient.is_Rational else self._print_exactly
            return printer(self._oriented(like_terms_joined(tidy(expr))))
        number = self.significant.rounded(coefficient, digits)
        if rest == 1:
            return number
        if number in ("1", "-1"):
            number = number.removesuffix("1")
            return number + self._print.factor(self._oriented(rest))
        return side_by_side([number, self._print.factor(self._oriented(rest))])
