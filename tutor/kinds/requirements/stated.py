"""A requirement that fixes a force, worked as a lecturer does: the value is put in at the start.

The general working has already given the answers, so this one is used only if it gives the same.
"""

from dataclasses import replace

from sympy import Expr, Symbol

from tutor.errors import InputError
from tutor.kinds.after_position import drawn_once
from tutor.kinds.registry import kind_of
from tutor.kinds.requirements.reasons import StatedForces
from tutor.kinds.requirements.record import condition_equation
from tutor.kinds.requirements.shared import Shares, shares_in, with_shares_first
from tutor.kinds.requirements.trials import are_equal, requirements_of
from tutor.problem.base import Bound
from tutor.working.solution import Solution
from tutor.working.steps import Step


def with_forces_stated(general: Solution) -> Solution | None:
    """None where a requirement is not on a force of the free bodies, or the kind cannot work from there."""
    problem = general.problem
    requirements = requirements_of(problem)
    if not kind_of(problem).takes_stated_forces or requirements.extreme or problem.has_friction:
        return None
    if shares := shares_in(general):
        return _in_shares(shares, general)
    forces = [_as_drawn(bound, general) for bound in requirements.required]
    stated = dict(force for force in forces if force)
    solution = _solved_with(stated, general) if len(stated) == len(forces) else None
    if solution is None:
        return None
    recorded = tuple(condition_equation(symbol, value, {symbol: value}) for symbol, value in stated.items())
    opening = Step("requirement", ",".join(map(str, stated)), StatedForces(tuple(stated.items())), recorded)
    # It follows the remarks that name the forces, such as W = mg.
    steps = list(solution.steps)
    at = next((at for at, step in enumerate(steps) if step.shown == "step" or step.equations), 0)
    return replace(solution, steps=(*steps[:at], replace(opening, shown="remark"), *steps[at:]))


def _in_shares(shares: Shares, general: Solution) -> Solution | None:
    solution = _solved_with({shares.in_moments: shares.values[shares.in_moments]}, general)
    if solution is None:
        return None
    steps = with_shares_first(solution, shares)
    return replace(solution, steps=tuple(steps)) if steps else None


def _solved_with(stated: dict[Symbol, Expr], general: Solution) -> Solution | None:
    """The kind's working with these forces known, if it has the answers of the general one."""
    problem = general.problem
    try:
        solution = kind_of(problem).solve(replace(problem, requirements=None, stated=stated))
    except InputError:
        return None
    # A vehicle on two rollers is "unstable" either way, and is solved all the same.
    if solution.classification.verdict not in ("determinate", general.classification.verdict):
        return None
    if not _agree(solution, general):
        return None
    steps = [step for step in solution.steps if step.type != "classification"]  # its count is of other unknowns
    drawn = replace(problem, sample={**solution.problem.sample, **problem.sample})  # where equilibrium has put it
    return replace(solution, problem=drawn, steps=drawn_once(steps))


def _as_drawn(bound: Bound, general: Solution) -> tuple[Symbol, Expr] | None:
    """The force on a free body that a required quantity is, or is the reverse of, with its value."""
    if bound.unknown is None or bound.of or bound.value.has(*general.problem.unknowns):
        return None
    symbol, value = bound.symbol, bound.value
    for step in general.steps:
        for formula in step.formulas:
            if formula.symbol == bound.symbol and len(formula.expr.free_symbols) == 1:
                (force,) = formula.expr.free_symbols
                if formula.expr.doit() in (force, -force):
                    symbol, value = force, value * formula.expr.diff(force)
    drawn = {action.size for step in general.steps if step.body for action in step.body.actions}
    is_on_supports_or_pins = symbol in drawn and general.unknowns[symbol].role != "internal"
    return (symbol, value) if is_on_supports_or_pins and symbol not in general.problem.unknowns else None


def _agree(solution: Solution, general: Solution) -> bool:
    if solution.answers.keys() != general.answers.keys():
        return False
    numerics = general.problem.numerics()
    pairs = [(solution.values.get(symbol), general.values[symbol]) for symbol in requirements_of(general.problem).open]
    pairs += [(solution.answers[name].exact, answer.exact) for name, answer in general.answers.items()]
    for own, right in pairs:
        if isinstance(right, Expr) and not (isinstance(own, Expr) and are_equal(own, right, numerics)):
            return False
    return True
