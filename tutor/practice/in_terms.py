"""A problem with requirements as a student works it: each force in terms of the unknown, and then the unknown."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from sympy import Expr, Symbol

from tutor.problem.base import Requirements
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Formula, Item, Step


def as_practised(solution: Solution, steps: Collection[Step]) -> list[Step]:
    """The steps with one item for each value to ask for. The record itself settles all the carried ones at once."""
    requirements = solution.problem.requirements
    if requirements is None or not requirements.open:
        return list(steps)
    practised = []
    for step in steps:
        if step.type == "requirement" and step.shown == "step":
            items = [_settling(item, requirements) for item in step.items]
        else:
            items = [_solved_in_terms(item, solution, requirements) for item in step.items]
        practised.append(replace(step, items=tuple(item for item in items if item is not None)))
    return practised


def in_numbers(found: Mapping[Symbol, Expr], solution: Solution) -> dict[Symbol, Expr]:
    """What a student has found, with the unknowns' values put in. An answer is left for them to work out."""
    answers = {answer.symbol for answer in solution.answers.values()}
    return {
        symbol: value if symbol in answers else solution.values.get(symbol, value) for symbol, value in found.items()
    }


def _solved_in_terms(item: Item, solution: Solution, requirements: Requirements) -> Item:
    """An equation as giving each force that it leaves in terms of the open unknowns alone."""
    if not isinstance(item, Equation):
        return item
    forces = solution.unknowns.keys() - set(requirements.open)
    found = {symbol: form for symbol, form in item.carries.items() if form.free_symbols.isdisjoint(forces)}
    waiting = {symbol: form for symbol, form in item.carries.items() if symbol not in found}
    return replace(item, solves={**item.solves, **found}, carries=waiting)


def _settling(item: Item, requirements: Requirements) -> Item | None:
    """What is asked in the step that settles the unknowns: those, or the ends of their range, and what is put back."""
    if isinstance(item, Formula) and (item.symbol in requirements.open or item.shown == "no"):
        return None
    if isinstance(item, Formula) and item.shown != "collected" and item.expr in requirements.open:
        return replace(item, expr=item.value)  # P_max = P is no hint
    if isinstance(item, Equation) and item.sum == "condition":
        if requirements.has_limits:  # it would give away which limit governs
            return None
        return replace(item, solves={symbol: item.solves[symbol] for symbol in requirements.open if item.solves})
    return item
