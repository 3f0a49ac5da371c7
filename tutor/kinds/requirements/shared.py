"""Two reactions in a given ratio, worked as a lecturer does: one sum of forces gives both, and moments come after."""

from dataclasses import dataclass, replace

from sympy import Expr, Symbol

from tutor.exact.directions import ALONG_X, ALONG_Y
from tutor.exact.forms import put
from tutor.kinds.requirements.reasons import InRatio, SharedLoad
from tutor.kinds.requirements.record import condition_equation
from tutor.kinds.requirements.rest import bare_lines, given_by, without
from tutor.kinds.requirements.trials import requirements_of
from tutor.working.bodies import FreeBody
from tutor.working.equations import sum_forces
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Formula, Item, Step


@dataclass(frozen=True)
class Shares:
    """multiple = factor × base, with the values of both."""

    multiple: Symbol
    factor: Expr
    base: Symbol
    values: dict[Symbol, Expr]
    in_moments: Symbol  # the one that the sum of moments holds


def shares_in(general: Solution) -> Shares | None:
    """None unless that is all that is required, and a sum of forces on the whole holds no other unknown."""
    required = requirements_of(general.problem).required
    first = next((step for step in general.steps if step.equations), None)
    if len(required) != 1 or required[0].of is None or first is None or first.body is None:
        return None
    pair = (required[0].symbol, required[0].of.symbol)
    if first.body.kind != "whole" or _sum_of(pair, first.body, general) is None:
        return None
    in_moments = [symbol for symbol in pair if symbol in first.equations[0].carries]
    values = {symbol: general.values[symbol] for symbol in pair}
    return Shares(pair[0], required[0].value, pair[1], values, (*in_moments, *pair)[0])


def _sum_of(pair: tuple[Symbol, Symbol], body: FreeBody, solution: Solution) -> Equation | None:
    """The sum of forces that holds these two unknowns and no other."""
    unknowns = {*solution.unknowns, *solution.problem.unknowns}
    for axis in (ALONG_Y, ALONG_X):
        equation = sum_forces(body, axis, solution.problem.numerics())
        if equation.expr.free_symbols & unknowns == set(pair):
            return equation
    return None


def with_shares_first(solution: Solution, shares: Shares) -> list[Step] | None:
    """The steps of a working that took one share as known, opened by the sum that gives both. None if it cannot be."""
    at, first = next((at, step) for at, step in enumerate(solution.steps) if step.equations)
    body = first.body
    total = body and _sum_of((shares.multiple, shares.base), body, solution)
    form = shares.factor * shares.base
    if not body or not total or put(total.expr, {shares.multiple: form}).diff(shares.base) == 0:
        return None
    ratio = replace(condition_equation(shares.multiple, form, {}), carries={shares.multiple: form})
    total = replace(total, solves={shares.base: shares.values[shares.base]})
    other = Formula(shares.multiple, form, shares.values[shares.multiple], shown="collected")
    opening: tuple[Item, ...] = (InRatio(shares.multiple, form), total, other)

    first = _opened_by(opening, total, without(first, shares.values))
    condition = Step("requirement", str(shares.multiple), SharedLoad(), (ratio,), shown="no")
    later = [without(step, shares.values) for step in solution.steps[at + 1 :] if _is_left(step, shares)]
    if later and later[0].type != "check" and later[0].body and later[0].body.outline == body.outline:
        first = _going_on(first, later.pop(0))
    return [*solution.steps[:at], condition, first, *later]


def _opened_by(opening: tuple[Item, ...], total: Equation, step: Step) -> Step:
    """The step with these lines before its own equations, and after what it says of the loads."""
    start = next(at for at, item in enumerate(step.items) if isinstance(item, Equation))
    items = (*step.items[:start], *opening, *step.items[start:])
    return replace(step, why=SharedLoad(), items=items, solved=step.solved and (total, *step.solved))


def _going_on(step: Step, following: Step) -> Step:
    """With the lines of the next step, whose own words would count a share among the unknowns."""
    solved = step.solved and (*step.solved, *following.equations)
    return replace(step, items=(*step.items, *bare_lines(following)), solved=solved)


def _is_left(step: Step, shares: Shares) -> bool:
    """Whether a step does more than find a share again. A check by the sum that gave them could not fail."""
    if step.type == "check":
        return all(equation.sum == "M" for equation in step.equations)
    found = {symbol for item in step.items for symbol in given_by(item)}
    return not found or not found <= shares.values.keys()
