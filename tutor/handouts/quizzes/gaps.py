"""An answer as what a course site can mark: a number within a margin, or a choice."""

from dataclasses import dataclass, replace
from decimal import ROUND_UP, Context, Decimal
from typing import Literal

from sympy import Expr, Mul, S

from tutor.exact import trig
from tutor.exact.forms import is_defined, put, tidy
from tutor.exact.numeric import mp, number
from tutor.exact.units import ANGLE, NUMBER, Dimension
from tutor.kinds.hooks import marking_of
from tutor.kinds.loading import limited_names
from tutor.problem.base import Problem
from tutor.rendering.answers import question_label
from tutor.rendering.wording import Wording
from tutor.working.solution import Answer, Solution

_WORDS = {
    "classification": ("determinate", "indeterminate", "unstable"),
    "state": ("rest", "impending", "slides", "tips", "lifts"),
    "self_locking": ("yes", "no"),
}
# A number outside this range is asked in thousands, millionths and so on: Canvas keeps four decimal places.
_SMALLEST, _LARGEST = Decimal("0.01"), Decimal(10**6)
_SIX_FIGURES, _MARGIN_FIGURES = Context(prec=6), Context(prec=3, rounding=ROUND_UP)


@dataclass(frozen=True)
class NumberGap:
    label: str  # Markdown
    value: Decimal
    margin: Decimal
    times: str  # LaTeX for what the number multiplies: a unit, or symbols such as qL
    positive: str  # as in Answer


@dataclass(frozen=True)
class ChoiceGap:
    label: str
    options: tuple[str, ...]  # plain text
    right: frozenset[str]
    several: bool = False


Gap = NumberGap | ChoiceGap
# Each is worded by `quiz.left_out` in the templates.
WhyLeftOut = Literal["form", "function", "jump", "several", "endless", "undetermined"]


def in_single_values(solution: Solution) -> dict[str, Answer]:
    """The answers by name, with a vector's components in its place: a site marks one number at a time."""
    answers: dict[str, Answer] = {}
    for name, answer in solution.answers.items():
        answers |= {part.asked.name: part for part in answer.parts} or {name: answer}
    return answers


class Gaps:
    def __init__(self, solution: Solution, wording: Wording, tolerance: Decimal) -> None:
        """`tolerance` is a fraction of the answer."""
        self._solution, self._wording, self._tolerance = solution, wording, tolerance

    def of(self, answer: Answer) -> Gap | WhyLeftOut:
        """The gap, or why there can be none."""
        exact, quantity = answer.exact, answer.asked.quantity
        if _is_at_several_places(answer, self._solution.problem):
            return "several"
        if isinstance(exact, Expr):
            if exact.is_finite is False:
                return "endless"
            return self._number(answer, exact)
        if quantity == "zero-force":
            return self._choice_of_members(answer, [str(member) for member in exact])
        if quantity == "governs":
            options = tuple(limited_names(self._solution.problem))
            return ChoiceGap(question_label(answer, self._wording), options, frozenset(map(str, exact)), several=True)
        if not isinstance(exact, str):
            return "function"
        if exact not in _WORDS.get(quantity, ()):
            return "jump"
        return self._choice_of_word(answer, exact)

    def _choice_of_members(self, answer: Answer, right: list[str]) -> ChoiceGap:
        none = self._wording.section("quiz.none")
        members = [member.name for member in getattr(self._solution.problem, "members", ())]
        label = question_label(answer, self._wording)
        return ChoiceGap(label, (*members, none), frozenset(right or [none]), several=True)

    def _choice_of_word(self, answer: Answer, right: str) -> ChoiceGap:
        options = {}
        for word in _WORDS[answer.asked.quantity]:
            options[word] = self._wording.section("answers.word", asked=answer.asked, word=word)
        return ChoiceGap(question_label(answer, self._wording), tuple(options.values()), frozenset([options[right]]))

    def _number(self, answer: Answer, exact: Expr) -> NumberGap | WhyLeftOut:
        split = self._split(exact, answer.dimension)
        if split is None:
            return "form"
        value, symbols = split
        size = abs(value)
        if not value:  # it must look like its neighbours, and they say how near to zero is near enough
            size, symbols = self._smallest_neighbour(answer.dimension)
        margin = _MARGIN_FIGURES.multiply(size, self._tolerance)
        times = self._times(symbols, answer.dimension)
        if not _SMALLEST <= size < _LARGEST:
            power = size.adjusted() // 3 * 3
            value, margin = value.scaleb(-power), margin.scaleb(-power)
            times = rf"\times 10^{{{power}}}\ {times}"
        return NumberGap(
            question_label(answer, self._wording), value, margin, times.removesuffix("\\ "), answer.positive
        )

    def _split(self, exact: Expr, dimension: Dimension) -> tuple[Decimal, Expr] | None:
        """The value as a number times a product of symbols; None for any other form, which asking would give away."""
        value = _at_given(exact, self._solution.problem)
        if dimension == ANGLE:
            if not value.is_number:
                return None
            value = trig.degrees(value)
        factors = Mul.make_args(tidy(value))
        coefficient = Mul(*(factor for factor in factors if factor.is_number))
        symbols = [factor for factor in factors if not factor.is_number]
        if not is_defined(coefficient) or not all(map(_is_power_of_a_symbol, symbols)):
            return None
        return _SIX_FIGURES.create_decimal(mp.nstr(number(coefficient), 20)), Mul(*symbols)

    def _smallest_neighbour(self, dimension: Dimension) -> tuple[Decimal, Expr]:
        """The size and symbols of the least such answer that is not zero; failing that, of a value in the working."""
        solution = self._solution
        answers = []
        for answer in in_single_values(solution).values():
            if answer.dimension == dimension and isinstance(answer.exact, Expr):
                answers.append(answer.exact)
        found = []
        for symbol, value in solution.values.items():
            if symbol in solution.unknowns and solution.unknowns[symbol].dimension == dimension:
                found.append(value)

        return self._smallest(answers, dimension) or self._smallest(found, dimension) or (Decimal(1), S.One)

    def _smallest(self, values: list[Expr], dimension: Dimension) -> tuple[Decimal, Expr] | None:
        """The size and symbols of the least of these that has a number other than zero."""
        sizes = []
        for value in values:
            if value.is_finite is False:
                continue
            split = self._split(value, dimension)
            if split is None:
                continue
            coefficient, symbols = split
            if coefficient != 0:
                sizes.append((abs(coefficient), symbols))
        return min(sizes, key=lambda size: size[0], default=None)

    def _times(self, symbols: Expr, dimension: Dimension) -> str:
        """LaTeX for what the typed number multiplies."""
        if dimension == ANGLE:
            return self._wording.section("quiz.degrees")
        notation = self._wording.notation
        return notation.unit(dimension) if symbols == 1 else notation.quantity(symbols, dimension)


def _at_given(exact: Expr, problem: Problem) -> Expr:
    """With the given values put in. If symbols would remain, those with units stay too: a coefficient has no unit."""
    if exact.free_symbols <= problem.given.keys():
        return put(exact, problem.given)
    without_units = {}
    for symbol, value in problem.given.items():
        if problem.dimensions.get(symbol, NUMBER) in (NUMBER, ANGLE):
            without_units[symbol] = value
    return put(exact, without_units)


def _is_power_of_a_symbol(factor: Expr) -> bool:
    base, power = factor.as_base_exp()
    return bool(base.is_Symbol and power.is_Rational)


def _is_at_several_places(answer: Answer, problem: Problem) -> bool:
    """Whether more than one place is right, of which a site would accept only one."""
    stretches = marking_of(problem).places(problem, answer)
    return len({end for stretch in stretches for end in stretch}) > 1


def in_size_and_sense(gap: NumberGap, wording: Wording) -> tuple[NumberGap, ChoiceGap]:
    """An axial force as two gaps."""
    words = wording.section("quiz.senses").split(" | ")  # tension, compression, no force
    if gap.value > 0:
        right = words[0]
    elif gap.value < 0:
        right = words[1]
    else:
        right = words[2]
    size = replace(gap, value=abs(gap.value), positive="")
    return size, ChoiceGap("", tuple(words), frozenset([right]))


def written(value: Decimal) -> str:
    """In plain digits, which every importer reads."""
    return f"{value.normalize():f}" if value else "0"
