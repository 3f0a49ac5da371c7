"""How the quantities of one problem are written, in one course's conventions."""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from functools import cache

import sympy
from sympy import Add, Expr, Rational, S, Symbol

from tutor.exact.directions import Ratio
from tutor.exact.forms import in_decimals, reduced
from tutor.exact.units import ANGLE, NUMBER, Dimension
from tutor.exact.written import Between
from tutor.notation.brevity import is_short
from tutor.notation.differences import like_terms_joined
from tutor.notation.printer import Printer, side_by_side
from tutor.notation.quantities import QuantityWriter
from tutor.notation.style import Style
from tutor.problem.base import Problem
from tutor.problem.unknowns import Unknown

# The longest exact forms worth showing: of a number, and of the number in front of symbols.
_SHORT_NUMBER = 12


def _scaled(term: Expr, scale: Expr) -> Expr:
    size, rest = term.as_coeff_Mul()
    return sympy.sign(size) * rest if abs(size) == scale else term / scale


def _is_worked_out(angle: Expr) -> bool:
    """Such as arctan 0.4, which reads better in degrees."""
    return bool(angle.has(sympy.Float) or (angle.is_number and not (angle / S.Pi).is_Rational))


class Notation(QuantityWriter):
    """Values and quantities, and here formulas, ratios and inequalities. Every method returns LaTeX."""

    def __init__(self, problem: Problem, style: Style, unknowns: Mapping[Symbol, Unknown] | None = None) -> None:
        super().__init__(problem, style, unknowns)
        self.shadow = self.numerics  # the name that a course's templates may use
        self.ratio = cache(self._ratio)
        # The few words in a figure, by their template section. A Wording supplies them; without one there are none.
        self.phrase: Callable[..., str] = lambda section, **facts: ""

    def lengthen(self, printed: Iterable[Decimal]) -> None:
        """Give one more figure to the numbers that were printed so."""
        for number in printed:
            self.significant.lengthen(number)
        self._forget()

    def keep_only_data_whole(self, data: str) -> None:
        self.significant.keep_only_data_whole(data)
        self._forget()

    def _forget(self) -> None:
        self._shown.cache_clear()
        self.ratio.cache_clear()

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

    def with_given(self, expr: Expr) -> str:
        """A value as the working shows it, with the `given` numbers written in place of their symbols."""
        given = self.problem.given

        def name(symbol: Symbol) -> str:
            return self.sample(symbol) if symbol in given else self.symbol(symbol)

        in_numbers = Notation(self.problem, self.style, self.unknowns)
        in_numbers._print = in_numbers._print_exactly = Printer(name, self._rank, put_in=given, decimals=True)
        return in_numbers.value(expr)

    def _ratio(self, ratio: Ratio) -> str:
        """The factor that gives a component: cos 30°, a side over a hypotenuse, or just its value."""
        if ratio.angle is not None and _is_worked_out(ratio.angle):
            return rf"\{ratio.form} {self.quantity(ratio.angle, ANGLE)}"
        if ratio.angle is not None:
            return self._print_exactly(getattr(sympy, ratio.form)(ratio.angle, evaluate=False))
        if ratio.side is None or ratio.hypotenuse in (None, 1):
            return self._ratio_value(ratio.value)
        is_a_root_in_space = self.problem.in_space and self.numeric and not ratio.value.is_Rational
        if self.is_rounded(ratio.hypotenuse) or is_a_root_in_space:
            factor = reduced(ratio.value)
            if factor.is_number:
                return self.significant.rounded(factor, self.style.digits + 1)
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
