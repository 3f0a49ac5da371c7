"""An expression in LaTeX, laid out as a textbook does: −(33√5/32)qL."""

import re
from collections.abc import Callable, Iterable, Mapping
from copy import copy
from itertools import accumulate
from typing import Any

import sympy
from sympy import Expr, Mul, S, Symbol

from tutor.exact import trig
from tutor.exact.written import Between, BetweenInDecimals, BetweenInFractions, under_one_root
from tutor.notation.decimals import rounded, terminating

_FUNCTIONS = {"asin": r"\arcsin", "acos": r"\arccos", "atan": r"\arctan", "log": r"\ln", "Max": r"\max", "Min": r"\min"}
_FUNCTIONS |= {name: "\\" + name for name in ("sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh")}
_FUNCTIONS |= {"asinh": r"\sinh^{-1}", "acosh": r"\cosh^{-1}"}
_TRIG = (sympy.sin, sympy.cos, sympy.tan, sympy.cot, sympy.sec, sympy.csc)
_HYPERBOLIC = (sympy.sinh, sympy.cosh, sympy.asinh, sympy.acosh)
_FORMULA_FRACTIONS = (2, 4, 8, 16, 64)  # ½bh stays as it is known, even among decimals
_NUMBERS, _SYMBOLS, _BRACKETS, _CALLS = range(4)  # the order of the factors in a product
_ONE_LETTER_OR_NUMBER = re.compile(r"[\d.]+|(\\[a-zA-Z]+(\{\w+\})?|[a-zA-Z])(_\w|_\{[\w,]+\})?")


def is_sum(tex: str) -> bool:
    """Whether a sign stands outside all brackets, so that it needs its own to be a factor."""
    if "+" not in tex and "-" not in tex:
        return False
    depth = 0
    for character in tex.replace(r"\lvert", "(").replace(r"\rvert", ")"):
        if character in "({":
            depth += 1
        elif character in ")}":
            depth -= 1
        elif character in "+-" and depth == 0:
            return True
    return False


def _is_one_group(inside: str) -> bool:
    """Whether the brackets round this text are a pair, as those of (25)(6) are not."""
    depths = accumulate({"(": 1, ")": -1}.get(character, 0) for character in inside)
    return all(depth >= 0 for depth in depths)


def bracketed(tex: str) -> str:
    return rf"\left({tex}\right)" if r"\frac" in tex or r"\int" in tex else f"({tex})"


def as_coefficient(tex: str) -> str:
    """Ready to open a product: a sum is bracketed, but a minus sign in front needs no brackets."""
    return bracketed(tex) if is_sum(tex.removeprefix("-")) else tex


def side_by_side(factors: Iterable[str]) -> str:
    """A product, with brackets round a factor that would run into the one before it."""
    product = ""
    for tex in factors:
        if product and re.match(r"[\d-]|\\frac", tex):
            tex = bracketed(tex)
        if re.search(r"\\(sin|cos|tan|cot|sec|csc)[^()]*$", product) and not re.match(r"\\(sin|cos|tan)", tex):
            product += r"\,"
        elif re.search(r"\\[a-zA-Z]+$", product) and tex[:1].isalpha():
            product += " "
        product += tex
    return product


def signed(terms: Iterable[str]) -> list[str]:
    """The terms of a sum, each but the first with its sign in front."""
    written: list[str] = []
    for term in terms:
        if not written:
            written.append(term)
        elif term.startswith("-"):
            written.append(f"- {term[1:]}")
        else:
            written.append(f"+ {term}")
    return written


def added_first(terms: Iterable[str]) -> str:
    """A sum, with what is subtracted at the end."""
    return " ".join(signed(sorted(terms, key=lambda tex: tex.startswith("-"))))


def _base_of(factor: Expr) -> Expr:
    return factor.base if factor.is_Pow else factor


def _is_plain_number(expr: Expr) -> bool:
    """Such as 2, π or 1 + √3, but not sin 20°."""
    return bool(expr.is_number) and not expr.has(sympy.Function)


def _is_reciprocal(expr: Expr) -> bool:
    return bool(expr.is_Pow and expr.exp.is_Rational and expr.exp < 0)


def _with_roots_joined(factors: list[Expr]) -> list[Expr]:
    """√(h(2r − h)), not √h √(2r − h). The root of a number stays in front."""
    roots = [factor for factor in factors if factor.is_Pow and factor.exp == S.Half and factor.free_symbols]
    if len(roots) < 2:
        return factors
    joined = sympy.Pow(Mul(*(root.base for root in roots)), S.Half, evaluate=False)
    return [*(factor for factor in factors if factor not in roots), joined]


class Printer:
    """Prints values in a fixed order of symbols; with `as_built`, prints a formula in the order it was built."""

    def __init__(
        self,
        name: Callable[[Symbol], str],
        rank: Mapping[Symbol, int],
        *,
        decimals: bool = False,
        fractions: bool = False,
        factor_before_root: bool = False,
        as_built: bool = False,
        put_in: Mapping[Symbol, Expr] | None = None,
    ) -> None:
        self._name, self._rank, self._decimals, self._as_built = name, rank, decimals, as_built
        self._fractions = fractions  # no coefficient is a decimal, whatever its denominator; limits still may be
        self._factor_before_root = factor_before_root  # a curve reads 3√(2x), not √(18x)
        self._put_in = put_in or {}  # written as their values, which need brackets in a product
        self._of_angles = as_built  # whether π beside an arctangent is 180°; in an area it is not
        self._in_integrand = False  # where a curve reads as it does in the problem, however the formula was built

    def __call__(self, expr: Expr) -> str:
        if self._in_integrand:
            expr = under_one_root(expr, self._factor_before_root)
        if expr.is_Symbol:
            return self._name(expr)
        if expr.is_Add:
            return " ".join(self.terms(expr))
        if expr.is_Rational or expr.is_Mul or _is_reciprocal(expr):
            return self._product(expr)
        if expr.is_Pow:
            return self._power(expr.base, expr.exp)
        if isinstance(expr, sympy.Integral):
            return self._integral(expr)
        if isinstance(expr, Between):
            return self._between_limits(expr)
        if isinstance(expr, sympy.Abs):
            return self._magnitude(expr.args[0])
        if isinstance(expr, sympy.exp):
            return f"e^{{{self(expr.args[0])}}}"
        if type(expr).__name__ in _FUNCTIONS:
            return self._function(expr)
        return str(sympy.latex(expr, symbol_names={s: self._name(s) for s in expr.free_symbols}))

    def _integral(self, integral: sympy.Integral) -> str:
        *inner_limits, (variable, *ends) = integral.limits
        inner = sympy.Integral(integral.function, *inner_limits) if inner_limits else integral.function
        limits = self._limits(*ends) if ends else ""
        of_integrand = copy(self)
        of_integrand._in_integrand = True
        return rf"\int{limits} {of_integrand.factor(inner)}\,d{self(variable)}"

    def _limits(self, start: Expr, end: Expr) -> str:
        of_limits = copy(self)
        of_limits._fractions = False
        return f"_{{{of_limits(start)}}}^{{{of_limits(end)}}}"

    def _between_limits(self, between: Between) -> str:
        primitive, start, end = between.args
        decimals = self._decimals and not isinstance(between, BetweenInFractions)
        tidily = Printer(
            self._name,
            self._rank,
            decimals=decimals,
            fractions=self._fractions,
            factor_before_root=self._factor_before_root,
        )
        write = tidily._with_decimal if decimals and isinstance(between, BetweenInDecimals) else tidily._term
        inside = " ".join(signed(map(write, tidily._terms_by_power(primitive))))
        return rf"\left[{inside}\right]{self._limits(start, end)}"

    def _terms_by_power(self, total: Expr) -> list[Expr]:
        """Falling powers, or rising ones if only they open with a positive term: 1 − 3x + 3x² − x³."""
        falling = sorted(sympy.Add.make_args(total), key=self._term_order)
        if falling[0].could_extract_minus_sign() and not falling[-1].could_extract_minus_sign():
            return falling[::-1]
        return self.ordered_terms(total)

    def _with_decimal(self, term: Expr) -> str:
        """A term with the fraction in front of it as a decimal, rounded if need be."""
        coefficient, rest = term.as_coeff_Mul()
        if coefficient.is_Integer:
            return self(term)
        decimal = terminating(coefficient, 5) or rounded(coefficient, 4)
        return decimal if rest == 1 else side_by_side([decimal, self.factor(rest)])

    def _magnitude(self, inside: Expr) -> str:
        if inside in self._put_in and self._put_in[inside].is_negative:  # 395.9, not |−395.9|
            unsigned = self(inside).removeprefix("-")
            if not is_sum(unsigned) and unsigned != self(inside):
                return unsigned
        tex = " ".join(signed(map(self._term, self.ordered_terms(inside)))) if inside.is_Add else self(inside)
        return rf"\left\lvert {tex}\right\rvert"

    def terms(self, total: Expr, is_angle: bool = False) -> list[str]:
        """A sum in pieces, between which a line may break. In one that `is_angle`, π is 180°."""
        if self._in_integrand:
            terms = self._terms_by_power(total)
        else:
            terms = list(sympy.Add.make_args(total)) if self._as_built else self.ordered_terms(total)
        of_angles = is_angle or (self._of_angles and total.has(sympy.atan, sympy.asin, sympy.acos))
        return signed(self.angle(t) if of_angles and (t / S.Pi).is_Rational else self._term(t) for t in terms)

    def ordered_terms(self, total: Expr) -> list[Expr]:
        """By symbol and falling power, but opening with a positive term."""
        terms = sorted(sympy.Add.make_args(total), key=self._term_order)
        first = next((term for term in terms if not term.as_coeff_Mul()[0].is_negative), terms[0])
        return sorted(terms, key=lambda term: term is not first)

    def _term(self, term: Expr) -> str:
        return self.factor(term) if term.is_Add else self(term)

    def angle(self, angle: Expr) -> str:
        """In degrees where it is a number."""
        if not self._of_angles:
            of_angles = copy(self)
            of_angles._of_angles = True
            return of_angles.angle(angle)
        plain, symbolic = angle.as_independent(*angle.free_symbols, as_Add=True)
        count = terminating(trig.degrees(plain), 6)
        if count is None or plain == 0:
            return self(angle)
        terms = [rf"{count}^\circ"]
        if symbolic != 0:
            terms += map(self, sympy.Add.make_args(symbolic))
        return added_first(terms)

    def _term_order(self, term: Expr) -> Any:
        """Terms with symbols come first, by rank and falling power. Among equals, functions and roots come last."""
        powers = term.as_powers_dict()
        ranks = sorted(
            (self._rank.get(base, -1), -power) for base, power in powers.items() if base.is_Symbol and power.is_Rational
        )
        return (not ranks, ranks, term.has(sympy.Function), not term.is_Rational, sympy.default_sort_key(term))

    def _factor_order(self, factor: Expr) -> tuple[int, int, str]:
        """Numbers, then symbols by rank, then brackets, then functions: √3 π (1 + √2) q L (a + b) sin θ cos θ."""
        base = _base_of(factor)
        if base.is_Symbol:
            return _SYMBOLS, self._rank.get(base, len(self._rank)), base.name
        if _is_plain_number(base):
            if base.is_Rational:
                return _NUMBERS, 0, ""
            return _NUMBERS, 2 if base.is_Add else 1, ""
        if base.is_Function:
            return _CALLS, 1 if base.func is sympy.cos else 0, self(base)
        return _BRACKETS, 0, self(base)

    def _product(self, product: Expr) -> str:
        coefficient, factors = self._coefficient_and_factors(product)
        above: list[str] = []
        below: list[str] = []
        in_front = 0  # how many of `above` are numbers that join the coefficient's fraction, as √5 does in (33√5/32)qL
        for factor in factors:
            if factor.is_Pow and factor.exp.is_negative:
                below.append(self._below_line(factor))
                continue
            if len(above) == in_front and not factor.is_Rational and _is_plain_number(_base_of(factor)):
                in_front += 1
            above.append(self._above_line(factor, factors, coefficient))

        top, bottom = str(abs(coefficient.p)), str(coefficient.q)
        if self._prefers_decimal(coefficient, factors, shares_fraction=bool(below or in_front)):
            decimal = terminating(abs(coefficient), 5)
            if decimal:
                top, bottom = decimal, "1"
        sign = "-" if coefficient.p < 0 else ""
        if below:
            return rf"{sign}\frac{{{self._bare(top, above)}}}{{{self._bare(bottom, below)}}}"
        if bottom == "1":
            return sign + self._row(top, above)
        return sign + side_by_side([rf"\frac{{{self._bare(top, above[:in_front])}}}{{{bottom}}}", *above[in_front:]])

    def _coefficient_and_factors(self, product: Expr) -> tuple[Expr, list[Expr]]:
        """The rational number in front, and the other factors in the order in which they are written."""
        factors = list(Mul.make_args(product))
        if self._as_built:
            factors = [part for factor in factors for part in Mul.make_args(factor)]
        coefficient = factors.pop(0) if factors[0].is_Rational else S.One
        is_plain_term = self._in_integrand and all(_base_of(factor).is_Atom for factor in factors)
        if not self._as_built:
            factors = _with_roots_joined(factors)
        if is_plain_term or not self._as_built:
            factors.sort(key=self._factor_order)
        return coefficient, factors

    def _prefers_decimal(self, coefficient: Expr, factors: list[Expr], shares_fraction: bool) -> bool:
        """Whether a coefficient is written as a decimal, if it has a short one."""
        if self._fractions:
            return False
        if coefficient.q >= 1000:
            return True
        if coefficient.q in (50, 100, 200, 500) and (not shares_fraction or abs(coefficient.p) > 100):
            return True  # 9.81m/k, not 981m/100k
        is_known_fraction = self._as_built and bool(factors) and coefficient.q in _FORMULA_FRACTIONS
        is_known_fraction = is_known_fraction and abs(coefficient) < 1
        if self._in_integrand:  # the half of ½(0.2x)² belongs to the formula, and that of 0.5x² to the curve
            is_known_fraction = coefficient == S.Half and not all(_base_of(factor).is_Atom for factor in factors)
        return self._decimals and not is_known_fraction

    def _below_line(self, factor: Expr) -> str:
        """A factor with a negative power, as it stands in the denominator."""
        return self.factor(factor.base) if factor.exp == -1 else self._power(factor.base, -factor.exp)

    def _above_line(self, factor: Expr, factors: list[Expr], coefficient: Expr) -> str:
        """One of `factors`. A value that was put in keeps to its own brackets, (8)(1)³, unless it stands alone."""
        base, power = (factor.base, factor.exp) if factor.is_Pow and factor.exp.is_Integer else (factor, S.One)
        if base not in self._put_in:
            return self.factor(factor)
        above = [each for each in factors if not _is_reciprocal(each)]
        no_number_beside = abs(coefficient) == 1 or (abs(coefficient.p) == 1 and len(factors) > 1)
        if len(above) == 1 and no_number_beside:
            return self.factor(factor)
        tex = bracketed(self(base))
        return tex if power == 1 else f"{tex}^{{{power}}}"

    @staticmethod
    def _row(whole: str, factors: list[str]) -> str:
        return side_by_side(factors if whole == "1" and factors else [whole, *factors])

    def _bare(self, whole: str, factors: list[str]) -> str:
        """Above or below the line, a lone sum needs no brackets."""
        alone = whole == "1" and len(factors) == 1 and re.fullmatch(r"(?:\\left)?\((.*?)(?:\\right)?\)", factors[0])
        return alone[1] if alone and _is_one_group(alone[1]) else self._row(whole, factors)

    def factor(self, factor: Expr) -> str:
        tex = self(factor)
        return bracketed(tex) if is_sum(tex) else tex

    def _power(self, base: Expr, power: Expr) -> str:
        if power == S.Half:
            return rf"\sqrt{{{self(base)}}}"
        exponent = str(power) if power.is_Rational else self(power)
        if base.func in _TRIG and power.is_Integer:
            return self._function(base, f"^{{{exponent}}}")
        tex = self(base)
        simple = _ONE_LETTER_OR_NUMBER.fullmatch(tex) and not tex.startswith(r"\sqrt")  # √x³ is not (√x)³
        return f"{tex if simple else bracketed(tex)}^{{{exponent}}}"

    def _function(self, call: Expr, power: str = "") -> str:
        name = _FUNCTIONS[type(call).__name__] + power
        if call.func is sympy.atan and isinstance(call.args[0], sympy.Abs):
            return name + self(call.args[0])
        if call.func in _HYPERBOLIC and self._as_built and not call.args[0].is_Add:
            argument = self(call.args[0])
            if argument.startswith(r"\frac") or _ONE_LETTER_OR_NUMBER.fullmatch(argument):
                return f"{name} {argument}"
        if call.func not in _TRIG:
            return name + bracketed(", ".join(map(self, call.args)))
        angle = call.args[0]
        if angle.free_symbols and angle.free_symbols <= self._put_in.keys():
            in_numbers = angle.xreplace(self._put_in)
            angle = in_numbers if (in_numbers / S.Pi).is_Rational else angle
        argument = self.angle(angle)
        return f"{name} {argument}" if re.fullmatch(r"[\w\\^.{}]+", argument) else name + bracketed(argument)
