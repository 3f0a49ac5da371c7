"""A force that has an open angle below the line, in the numbers of its own equation: 176.6/(0.7571 sin θ + …)."""

from collections.abc import Collection
from dataclasses import replace

import sympy
from sympy import Add, Expr, S, Symbol

from tutor.working.solution import Solution
from tutor.working.steps import Equation, Item


def with_plain_quotients(solution: Solution, opened: Collection[Symbol]) -> Solution:
    """The same values. Cancelling would scale a fraction to whole numbers, which no line of the page leads to."""
    quotients: dict[Symbol, Expr] = {}
    for step in solution.steps:
        for equation in step.equations:
            quotients |= _quotient(equation, solution, opened)
    if not quotients:
        return solution

    def rewritten(item: Item) -> Item:
        if not isinstance(item, Equation):
            return item
        return replace(item, solves={symbol: quotients.get(symbol, value) for symbol, value in item.solves.items()})

    answers = dict(solution.answers)
    for name, answer in answers.items():
        if answer.symbol in quotients and answer.exact == solution.values[answer.symbol]:
            answers[name] = replace(answer, exact=quotients[answer.symbol])
    steps = tuple(replace(step, items=tuple(map(rewritten, step.items))) for step in solution.steps)
    return replace(solution, steps=steps, answers=answers, values={**solution.values, **quotients})


def _quotient(equation: Equation, solution: Solution, opened: Collection[Symbol]) -> dict[Symbol, Expr]:
    """The one force of an equation in numbers, as its other terms over its coefficient; or nothing."""
    if len(equation.solves) != 1 or not equation.expr.free_symbols <= {*equation.solves, *opened}:
        return {}
    ((symbol, value),) = equation.solves.items()
    below = equation.expr.diff(symbol)
    has_open_angle = any(call.has(*opened) for call in sympy.denom(value).atoms(sympy.sin, sympy.cos))
    if not has_open_angle or below.has(symbol) or not below.is_Add:
        return {}
    above = -equation.expr.xreplace({symbol: S.Zero})
    if solution.problem.numerics().number(above) < 0:
        above, below = -above, Add(*(-term for term in below.args))
    return {symbol: above / below}
