"""The two ways in which a kind is asked to solve: with the open unknowns as symbols, and with values for them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from sympy import Abs, Expr, Mul, Rational, S, Symbol

from tutor.errors import InputError
from tutor.exact.directions import round_angle
from tutor.exact.numerics import Numerics
from tutor.exact.units import ANGLE
from tutor.kinds.loading import asked
from tutor.kinds.registry import kind_of
from tutor.kinds.requirements.quotients import with_plain_quotients
from tutor.loading.inference import in_words
from tutor.problem.base import Asked, Bound, Problem, Requirements
from tutor.problem.unknowns import Unknown
from tutor.working.solution import Answer, Solution

Values = Mapping[Symbol, Expr]

_SAME_WITHIN = 1e-9


def requirements_of(problem: Problem) -> Requirements:
    assert problem.requirements is not None
    return problem.requirements


def refusal(problem: Problem, cause: str, fix: str, line: int | None = None) -> InputError:
    """An error at the line of the requirements, unless one entry's `line` is given."""
    return InputError(cause, fix, problem.file, line or requirements_of(problem).line)


def is_own(problem: Problem, one: Asked) -> bool:
    """Whether a question is about an open unknown, and so is not for the kind to answer."""
    return one.quantity == "governs" or one.symbol in requirements_of(problem).open


def sampled_at(problem: Problem, values: Values) -> Problem:
    """The problem, drawn and with its signs read at these values. Never at plain zero, where no sign can be read."""
    numerics, sample = problem.numerics(), dict(problem.sample)
    for symbol, value in values.items():
        near = Rational(numerics.number(value)).limit_denominator(10**12)
        sample[symbol] = near or Rational(1, 10**9)
    return replace(problem, sample=sample)


def in_terms_of_open(problem: Problem, questions: Iterable[Asked]) -> Solution:
    """The kind's working of these quantities, with the open unknowns left as symbols."""
    opened = requirements_of(problem).open
    plain = sampled_at(problem, {symbol: symbol for symbol in opened}).without_requirements()
    find = tuple(one for one in dict.fromkeys(questions) if not is_own(problem, one))
    # Only the working near the sample is wanted, so it need not go into the other sign.
    positive = tuple(symbol for symbol in opened if plain.sample[symbol] > 0 and plain.dimensions[symbol] != ANGLE)
    plain = replace(plain, find=find, asks_the_usual=False, ordered=(*plain.ordered, *positive))
    return with_plain_quotients(kind_of(plain).solve(plain), opened)


def with_values(problem: Problem, values: Values, names: Sequence[str]) -> Solution:
    """The kind's working of these quantities at values of the open unknowns. InputError if they do not fit."""
    assert problem.with_values
    drawn = {symbol.name: value for symbol, value in {**problem.drawn, **values}.items()}
    for symbol, value in values.items():
        if problem.dimensions[symbol] == ANGLE and value.is_number:  # 55°, not the arctangent of cot 35°
            drawn[symbol.name] = round_angle(problem.numerics().generic(value)) or value
    placed = problem.with_values(drawn=drawn, find=names)
    placed = replace(placed, asks_the_usual=problem.asks_the_usual, statement=problem.statement)
    return kind_of(placed).solve(placed)


def asked_if_any(problem: Problem, name: str) -> Asked | None:
    try:
        return asked(problem, name)
    except InputError:
        return None


def answer_to(problem: Problem, bound: Bound, solution: Solution) -> Answer:
    """The single value that a working gives to the quantity of a requirement."""
    one = bound.asked
    if is_own(problem, one) and one.symbol is not None:
        return Answer(one, one.symbol, problem.dimensions[one.symbol], one.symbol)
    answer = solution.answers.get(one.name)
    if answer is None:
        raise refusal(problem, *_why_not_found(problem, one, solution), bound.line)
    if not isinstance(answer.exact, Expr):
        raise refusal(problem, f"{one.name} is not a single value.", "Name a force, a length or the like.", bound.line)
    if bound.dimension not in (None, answer.dimension):
        assert bound.dimension is not None
        cause = f"Wrong dimension: {one.name} is {in_words(answer.dimension)}, not {in_words(bound.dimension)}."
        raise refusal(problem, cause, "Check its unit.", bound.line)
    return answer


def _why_not_found(problem: Problem, one: Asked, solution: Solution) -> tuple[str, str]:
    if solution.classification.verdict == "unstable":
        cause = f"Equilibrium does not hold for every value of {names_of(requirements_of(problem).open)}."
        return f"{cause} So there are too many conditions.", "Remove one, or add a support or an unknown."
    if solution.problem.unknowns:
        cause = f"There are too few conditions to settle {names_of(problem.unknowns)}."
        return cause, "Add an entry under 'require', or take a symbol out of 'unknowns'."
    return f"Statics cannot give {one.name}: the problem is indeterminate.", "Remove a support or a member."


def named(bound: Bound, answer: Answer, solution: Solution) -> Bound:
    """The entry with the symbol and the dimension that the working gives its quantity."""
    symbol = answer.symbol if answer.symbol is not None else Symbol(answer.asked.name, real=True)
    unknown = solution.unknowns.get(symbol, Unknown(symbol, dimension=answer.dimension))
    if answer.label and answer.listed_as != symbol:
        unknown = replace(unknown, label=answer.label)
    return replace(bound, dimension=answer.dimension, unknown=unknown)


def is_a_size(answer: Answer, solution: Solution) -> bool:
    """Whether the working finds it as a square root or an absolute value, and its form is still one."""
    exprs = [each.expr for step in solution.steps for each in step.formulas if each.symbol == answer.symbol]
    form = answer.exact
    if not isinstance(form, Expr) or not any(map(_is_root_or_size, exprs)):
        return False
    return any(_is_root_or_size(factor) and factor.free_symbols for factor in Mul.make_args(form))


def _is_root_or_size(expr: Expr) -> bool:
    return isinstance(expr, Abs) or expr.as_base_exp()[1] == S.Half


def are_equal(first: Expr, second: Expr, numerics: Numerics) -> bool:
    """At the sample, and to the precision of a root that was found in numbers."""
    one, other = numerics.number(first), numerics.number(second)
    return abs(one - other) <= _SAME_WITHIN * max(abs(one), abs(other), 1)


def names_of(symbols: Iterable[object]) -> str:
    return " and ".join(map(str, symbols))
