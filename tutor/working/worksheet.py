"""The working in progress: what has been named, what has been found, and the steps so far."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import Any

import sympy
from sympy import Add, Expr, Mul, S, Symbol

from tutor.errors import InputError
from tutor.exact.directions import ALONG_Z, Direction, direction_of
from tutor.exact.forms import put, times
from tutor.exact.numeric import Undefined
from tutor.exact.numerics import Numerics
from tutor.exact.units import FORCE, Dimension
from tutor.exact.vectors import Vec
from tutor.notation.names import symbol_tex
from tutor.problem.base import Asked, Problem
from tutor.problem.posing import Heading
from tutor.problem.unknowns import Role, Unknown
from tutor.working.bodies import Couple, Force
from tutor.working.checks import require_zero_sum
from tutor.working.reasons import SignOfResult, TensionWhen, Way
from tutor.working.solution import Answer, Sense, Solution
from tutor.working.steps import Equation, Formula, Item, Mistake, Reason, Step

PRIMED = "_prime"  # ends the name of a quantity whose own name the problem has taken
_SENSES: dict[int | None, Sense] = {1: "T", -1: "C", 0: "0"}
_BY_NAME = attrgetter("name")
_RATIOS = (sympy.sin, sympy.cos, sympy.tan)
_WAYS: dict[complex, Way] = {1: "right", -1: "left", 1j: "up", -1j: "down"}


class UndefinedAtGivenError(InputError):
    """The working in symbols has no value at the given values."""


def way_of(arrow: complex) -> Way:
    """right, left, up or down; empty for a slanted arrow."""
    return _WAYS.get(arrow, "")


def _reversed_way(action: Force | Couple | None) -> Way:
    """How it acts when its size is negative; empty where no one word of the plane says that."""
    if isinstance(action, Force) and action.at.in_plane and action.direction.unit.in_plane:
        return way_of(-action.direction.arrow)
    if isinstance(action, Couple) and action.axis == ALONG_Z:
        return "cw" if action.sense > 0 else "ccw"
    return ""


def _marked_if_rounded(answer: Answer) -> Answer:
    rounded = isinstance(answer.exact, Expr) and answer.exact.has(sympy.Float)
    return replace(answer, approximate=True) if rounded else answer


class Worksheet:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.numerics = problem.numerics()
        self.unknowns: dict[Symbol, Unknown] = {
            symbol: Unknown(symbol, "load", problem.dimensions.get(symbol, FORCE)) for symbol in problem.unknowns
        }
        self.values: dict[Symbol, Expr] = dict(problem.stated)
        self.carried: dict[Symbol, Expr] = {}  # known only in terms of other unknowns
        self.steps: list[Step] = []
        self._directions: dict[Vec, Direction] = {}

    def name(
        self, name: str, role: Role = "other", dimension: Dimension = FORCE, owner: str = "", label: str = ""
    ) -> Symbol:
        """The symbol for a quantity of the working; primed where the problem has taken its name."""
        if name[0].isdigit():  # a force at a numbered joint: 2_y would read as a number
            name = f"R{name}"
        if name in self.problem.symbols:
            return self.name(name + PRIMED, role, dimension, owner, f"{{{label or symbol_tex(name)}}}'")
        symbol = Symbol(name, real=True)
        self.unknowns.setdefault(symbol, Unknown(symbol, role, dimension, owner, label))
        return symbol

    def direction(self, vector: Vec) -> Direction:
        if vector not in self._directions:
            direction = direction_of(vector, self.numerics)
            # Between points that lengths and angles place, a slope in rounded numbers goes by its angle.
            if self.problem.placements and direction.has_rounded_slope:
                direction = direction.with_found_angle()
            self._directions[vector] = direction
        return self._directions[vector]

    def direction_as_aimed(self, vector: Vec, heading: Heading | None) -> Direction:
        """Of a load or a support. One aimed at a point goes by its angle, if the distance is a root among numbers."""
        direction = self.direction(vector)
        is_aimed = (
            heading is not None and heading.line is not None and not heading.turn and bool(self.problem.placements)
        )
        if is_aimed and direction.slope and self.problem.units.length and not self.problem.all_in_symbols:
            hypotenuse = direction.slope[2]
            return direction.with_found_angle() if hypotenuse.is_number and not hypotenuse.is_Rational else direction
        return direction

    def open_symbols(self, expr: Expr) -> list[Symbol]:
        """The unknowns in `expr` that have no value yet."""
        return sorted((s for s in expr.free_symbols if s in self.unknowns and s not in self.values), key=_BY_NAME)

    def factors_in(self, size: Expr) -> dict[Symbol, Expr]:
        """Each unknown in the size of a force, with its factor."""
        symbols = sorted(size.free_symbols & self.unknowns.keys(), key=_BY_NAME)
        return {symbol: S.One if size == symbol else size.diff(symbol) for symbol in symbols}

    def with_values(self, expr: Expr) -> Expr:
        """The expression with all that has been found or carried put in."""
        if expr.is_Symbol:
            return self.values.get(expr, self.carried.get(expr, expr))
        known = {s: self.with_values(s) for s in expr.free_symbols if s in self.values or s in self.carried}
        return put(expr, known) if known else expr

    def linear_form(self, terms: Iterable[tuple[Expr, Expr]]) -> dict[Expr, Expr]:
        """Σ coefficient × size with known values put in, as each open unknown's coefficient; under 1, the rest."""
        parts: dict[Expr, list[Expr]] = {S.One: []}
        for coefficient, size in terms:
            size = self.with_values(size)
            symbols = self.open_symbols(size)
            for symbol in symbols:
                factor = coefficient if size == symbol else coefficient * size.diff(symbol)
                parts.setdefault(symbol, []).append(factor)
            if not symbols:
                parts[S.One].append(times(coefficient, size))
            elif size not in symbols:  # such as 2P + 5
                parts[S.One].append(coefficient * put(size, dict.fromkeys(symbols, S.Zero)))
        form = {key: self.numerics.exact(Add(*addends)) for key, addends in parts.items()}
        return {key: value for key, value in form.items() if value != 0 or key == 1}

    def solve(self, equation: Equation, symbol: Symbol) -> Equation:
        """Solve for `symbol`. While other unknowns are left in it, it is carried, and a later equation settles both."""
        form = self.linear_form((term.coefficient, term.source.size) for term in equation.terms)
        coefficient = form.pop(symbol)
        value = Add(*(times(key, self.numerics.exact(-part / coefficient)) for key, part in form.items()))
        carried_in = self._carried_in(equation)
        is_only_unknown = len(form) == 1 and not carried_in
        if is_only_unknown and not any(other.has(symbol) for other in self.carried.values()):
            self.values[symbol] = value
            return replace(equation, solves={symbol: value})
        self._carry(symbol, value)
        if any(self.open_symbols(self.carried[each]) for each in (symbol, *carried_in)):
            return replace(equation, carries={symbol: value})
        return replace(equation, solves={symbol: value} | self.settle())

    def _carried_in(self, equation: Equation) -> set[Symbol]:
        """The unknowns of an equation that are so far known only in terms of others."""
        symbols = set()
        for term in equation.terms:
            symbols |= term.source.size.free_symbols & self.carried.keys()
        return symbols

    def _carry(self, symbol: Symbol, value: Expr) -> None:
        """Keep a value that may hold other unknowns, and put it into the earlier ones that hold this one."""
        self.carried[symbol] = value
        for other, earlier in self.carried.items():
            if earlier.has(symbol):
                form = self.linear_form([(S.One, earlier)])
                self.carried[other] = Add(*(part * key for key, part in form.items()))

    def solve_and_explain(self, equation: Equation, symbol: Symbol) -> list[Item]:
        """The equation solved for `symbol`, then what the signs of its results mean."""
        solved = self.solve(equation, symbol)
        return [solved, *self.signs(solved)]

    def settle(self) -> dict[Symbol, Expr]:
        """Take as found each carried unknown that no longer rests on another."""
        return self.take_found(self.carried)

    def take_found(self, carried: dict[Symbol, Expr]) -> dict[Symbol, Expr]:
        """Move out of `carried`, and into the values, each that has no unknown left in it. Returns those."""
        found = {symbol: value for symbol, value in carried.items() if not self.open_symbols(value)}
        self.values |= found
        for symbol in found:
            del carried[symbol]
        return found

    def confirm(self, equation: Equation, numerics: Numerics | None = None) -> Equation:
        """The equation, once it is seen to hold with what has been found. For one in x, pass `numerics` that know x."""
        terms = [term.coefficient * self.with_values(term.source.size) for term in equation.terms]
        require_zero_sum(terms, numerics or self.numerics)
        return equation

    def formula(
        self,
        symbol: Symbol,
        expr: Expr,
        inputs: Mapping[Symbol, Expr] | None = None,
        why: Reason | None = None,
        mistakes: Sequence[Mistake] = (),
        value: Expr | None = None,
    ) -> Formula:
        """Record symbol = expr. Pass `value` where putting the values in does not give it, as with an integral."""
        if value is None:
            value = self.numerics.exact(self.with_values(put(expr, inputs or {})))
        self.values[symbol] = value
        return Formula(symbol, expr, value, dict(inputs or {}), why, tuple(mistakes))

    def sign_of(self, value: Expr) -> tuple[int | None, Expr | None]:
        """The sign where it is settled or the symbols have values, and the condition for + where it is not settled."""
        self._assume_quadrants(value)
        condition = self.numerics.condition(value)
        if condition.is_Rational and condition and self.numerics.assumed and self._is_zero_as_given(value):
            return 0, self.problem.numerics().condition(value)  # they lie on the very edge of what is assumed
        if condition.is_Rational:
            return int(condition), None
        if not condition.free_symbols <= self.numerics.sampled:
            return None, condition
        size = self.numerics.number(condition)
        if size == 0:
            return 0, condition
        return (1 if size > 0 else -1), condition

    def _assume_quadrants(self, value: Expr) -> None:
        """Take as they are drawn the signs of sines, cosines and tangents that are factors of a value.

        Once an angle's quadrant is taken for granted, so are the signs of its other ratios in the value.
        """
        for factor in Mul.make_args(self.numerics.condition(value)):
            if isinstance(factor, _RATIOS):
                self.numerics.sign(factor)
        angles = {each.args[0] for each in self.numerics.assumed if isinstance(each, _RATIOS)}
        if not angles:
            return
        for ratio in sorted(value.atoms(*_RATIOS), key=str):
            if ratio.args[0] in angles:
                self.numerics.sign(ratio)

    def _is_zero_as_given(self, value: Expr) -> bool:
        return not value.free_symbols.isdisjoint(self.problem.given) and put(value, self.problem.given) == 0

    def signs(self, equation: Equation) -> Iterator[SignOfResult]:
        """The results of an equation that need putting into words: axial forces, and others unless plainly positive."""
        for symbol, value in equation.solves.items():
            unknown = self.unknowns[symbol]
            sign, condition = self.sign_of(value)
            if unknown.role == "axial":
                yield SignOfResult(symbol, unknown.owner, sign, condition, "", value)
            elif sign == -1 or condition is not None:
                source = next((term.source for term in equation.terms if term.source.size == symbol), None)
                yield SignOfResult(
                    symbol, "", sign, condition, "" if equation.in_space else _reversed_way(source), value
                )

    def axial_answer(self, asked: Asked, symbol: Symbol) -> Answer:
        sign, condition = self.sign_of(self.values[symbol])
        note = None if condition is None else TensionWhen(condition, sign == 1)
        return Answer(asked, self.values[symbol], FORCE, symbol, sense=_SENSES.get(sign), positive="tension", note=note)

    def solution(self, answers: Iterable[Answer | None], **more: Any) -> Solution:
        """The finished record. What `find` names and `answers` lacks is undetermined; `more` is for Solution."""
        found = {answer.asked.name: _marked_if_rounded(answer) for answer in answers if answer}
        self._refuse_undefined_given()
        return Solution(
            problem=self.problem,
            steps=tuple(self.steps),
            answers=found,
            undetermined=tuple(asked.name for asked in self.problem.find if asked.name not in found),
            unknowns=self.unknowns,
            values=self.values,
            assumed=tuple(self.numerics.assumed),
            **more,
        )

    def _refuse_undefined_given(self) -> None:
        if not self.problem.given:
            return
        for symbol, value in self.values.items():
            if value.free_symbols and value.free_symbols <= self.problem.given.keys():
                try:
                    self.numerics.at_sample(value)
                except Undefined:
                    raise UndefinedAtGivenError(
                        f"At the given values {symbol} has no finite value, so there is no equilibrium there.",
                        "Change the values in `given` or --set.",
                        self.problem.file,
                    ) from None
