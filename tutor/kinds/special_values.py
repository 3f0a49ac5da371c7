"""Given values that are a special case: three hinges that fall in line, a seesaw that just balances.

The working in symbols holds for values in general. Where it would say something false of the given ones, they are
put in from the start.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from sympy import Expr

from tutor.errors import InputError
from tutor.exact.forms import put
from tutor.exact.numeric import Undefined
from tutor.exact.units import LENGTH
from tutor.problem.base import Problem
from tutor.problem.structure import Structure
from tutor.working.solution import Answer, Segment, Solution
from tutor.working.steps import Reason
from tutor.working.worksheet import UndefinedAtGivenError

Solver = Callable[[Problem], Solution]
_BY_CASES = ("state", "theta_p")  # quantities for which the working picks one case of several
_ENDLESS = 1e50  # a number this large is a division by zero, blurred by rounding
_SAME_WITHIN = 1e-6


@dataclass(frozen=True)
class ValuesPutIn(Reason):
    """The plan's opening remark that the given values were put in from the start."""


def true_at_given(problem: Problem, solve: Solver) -> Solution:
    """The solution in symbols if it holds at the given values, and otherwise one with those values put in."""
    try:
        general = solve(problem)
    except UndefinedAtGivenError:
        if special := _with_values(problem, solve):
            return special
        raise
    if _may_be_special(general) or _changes_verdict(general, solve):
        special = _with_values(problem, solve)
        if special and not _agree(general, special):
            return special
    return general


def _with_values(problem: Problem, solve: Solver, find: tuple[str, ...] = ()) -> Solution | None:
    """The solution of the file read again with its given values for its symbols; None if that is refused."""
    assert problem.with_values
    values = {**problem.drawn, **problem.given}
    try:
        numeric = problem.with_values(
            drawn={symbol.name: value for symbol, value in values.items()},
            find=find or [asked.name for asked in problem.find],
        )
        dimensions = {**numeric.dimensions, **problem.dimensions}
        solution = solve(replace(numeric, statement=problem.statement, seed=problem.seed, dimensions=dimensions))
    except InputError:
        return None
    return replace(solution, plan=(ValuesPutIn(), *solution.plan))


def _may_be_special(general: Solution) -> bool:
    """Whether the working leaves something open, picks a case, or assumes a sign of what is zero or has no value."""
    if general.undetermined or any(asked.quantity in _BY_CASES for asked in general.problem.find):
        return True
    return any(number is None or number == 0 for number in _at_sample(general.assumed, general.problem))


def _changes_verdict(general: Solution, solve: Solver) -> bool:
    """Whether the given values shape the structure so that it is classified differently."""
    problem = general.problem
    if not isinstance(problem, Structure) or problem.unknowns:
        return False
    shape = problem.geometry_symbols
    # One length that scales the whole structure cannot change the verdict, so the usual problem is not solved twice.
    is_scale = problem.all_in_symbols and [problem.dimensions.get(symbol) for symbol in shape] == [LENGTH]
    if is_scale or shape.isdisjoint(problem.given):
        return False
    special = _with_values(problem, solve, ("classification",))
    return special is not None and special.classification.verdict != general.classification.verdict


def _at_sample(values: Sequence[Expr], problem: Problem) -> Iterator[float | None]:
    """Each as a number at the sample values; None for one that has no value, as tan 90° has not."""
    if not values:
        return
    point = problem.numerics().at_sample
    for value in values:
        try:
            number = float(point(value))
        except Undefined:
            yield None
        else:
            yield number if abs(number) < _ENDLESS else None


def _agree(general: Solution, special: Solution) -> bool:
    """Whether the solution in symbols, at the given values, says what the one worked with those values says."""
    if general.classification.verdict != special.classification.verdict:
        return False
    if general.answers.keys() != special.answers.keys():
        return False
    if None in _at_sample(general.assumed, general.problem):
        return False
    return all(_is_same(general.answers[name], general, answer, special) for name, answer in special.answers.items())


def _is_same(answer: Answer, general: Solution, other: Answer, special: Solution) -> bool:
    """Whether an answer of `general` has the value of the `other`, from `special`. Functions are not compared."""
    if answer.parts:
        return all(_is_same(own, general, right, special) for own, right in zip(answer.parts, other.parts, strict=True))
    if isinstance(answer.exact, Expr) and isinstance(other.exact, Expr):
        if answer.exact.is_infinite or other.exact.is_infinite:
            return bool(answer.exact == other.exact)
        own, right = _at_sample((put(answer.exact, general.problem.given), other.exact), special.problem)
        if own is None or right is None:
            return False
        return math.isclose(own, right, rel_tol=_SAME_WITHIN)
    is_function = isinstance(answer.exact, tuple) and any(isinstance(piece, Segment) for piece in answer.exact)
    return is_function or answer.exact == other.exact
