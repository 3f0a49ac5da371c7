"""What `require`, `least` and `greatest` ask, as equations in the open unknowns."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import sympy
from sympy import Expr, S

from tutor.equilibrium.algebra import Condition, Extreme
from tutor.exact import trig
from tutor.kinds.requirements import trials
from tutor.kinds.requirements.trials import refusal, requirements_of
from tutor.problem.base import Asked, Bound, Problem
from tutor.working.solution import Answer, Solution

_DIRECTION_OF = re.compile(r"angle ?\(([^,]+)\)")


@dataclass(frozen=True)
class Conditions:
    first: Solution  # the working in terms of the open unknowns
    sought: tuple[Bound, ...]  # what it finds
    resolved: tuple[Bound, ...]  # those components among them whose values follow from a required direction
    conditions: tuple[Condition, ...]
    extreme: Extreme | None


@dataclass(frozen=True)
class _Direction:
    """A slanted direction that is required of a force of any size."""

    bound: Bound
    x: Asked
    y: Asked


def conditions_of(problem: Problem) -> Conditions:
    requirements = requirements_of(problem)
    required, directions = _by_components(problem)
    bounds = _quantities(required, directions, requirements.extreme)
    first = trials.in_terms_of_open(problem, [bound.asked for bound in bounds])
    answers = {bound.asked: _at_sample(trials.answer_to(problem, bound, first), problem) for bound in bounds}
    sought = {bound.asked: trials.named(bound, answers[bound.asked], first) for bound in bounds}

    conditions = []
    for bound in required:
        own = replace(bound, unknown=sought[bound.asked].unknown)
        condition = _condition(own, answers[bound.asked], first)
        if bound.of:
            condition = _as_multiple(problem, condition, sought[bound.asked], sought[bound.of.asked], first)
        conditions.append((bound, condition))
    conditions += [(each.bound, _by_tangent(each, sought, answers)) for each in directions]
    forms = [(bound, condition.form - condition.value) for bound, condition in conditions]
    extreme = None
    if requirements.extreme:
        extreme = _extreme(problem, sought[requirements.extreme.asked], first)
        forms.append((requirements.extreme, extreme.whole))
    _refuse_independent(problem, forms)
    resolved = tuple(sought[bound.asked] for bound in required if bound not in requirements.required)
    return Conditions(first, tuple(sought.values()), resolved, tuple(each for _, each in conditions), extreme)


def _quantities(required: Sequence[Bound], directions: Sequence[_Direction], extreme: Bound | None) -> list[Bound]:
    """All that the first working must find."""
    bounds = list(required)
    for each in directions:
        bounds += [Bound(each.x), Bound(each.y)]
    bounds += [bound.of for bound in required if bound.of]
    return [*bounds, extreme] if extreme else bounds


def _extreme(problem: Problem, bound: Bound, first: Solution) -> Extreme:
    requirements, answer = requirements_of(problem), trials.answer_to(problem, bound, first)
    extreme = Extreme(bound.symbol, _at_sample(answer, problem).exact, requirements.is_least)
    if isinstance(answer.exact, sympy.Max) and not requirements.required:
        return replace(extreme, greatest_of=answer.exact.args)
    return extreme


def _at_sample(answer: Answer, problem: Problem) -> Answer:
    """With the greatest or least of several values replaced by the one that it is at the sample."""
    if not isinstance(answer.exact, sympy.Max | sympy.Min):
        return answer
    pick = max if isinstance(answer.exact, sympy.Max) else min
    return replace(answer, exact=pick(answer.exact.args, key=problem.numerics().number))


def _by_components(problem: Problem) -> tuple[list[Bound], list[_Direction]]:
    """What is required, with each force's direction, and its size if that is required too, put as components."""
    bounds, directions = list(requirements_of(problem).required), []
    for bound in requirements_of(problem).required:
        match = _DIRECTION_OF.fullmatch(bound.asked.name)
        if match is None or problem.in_space:
            continue
        force, on, member = match[1].strip().partition(" on ")
        x, y = (trials.asked_if_any(problem, f"{force.removeprefix('R_')}_{axis}{on}{member}") for axis in "xy")
        if x is None or y is None:
            continue
        bounds.remove(bound)
        shares = {x: trig.cos(bound.value), y: trig.sin(bound.value)}
        if size := next((each for each in bounds if each.asked.name == match[1].strip()), None):
            bounds.remove(size)
            bounds += [Bound(one, size.value * share, line=bound.line) for one, share in shares.items()]
        elif S.Zero in shares.values():
            bounds += [Bound(one, S.Zero, line=bound.line) for one, share in shares.items() if share == 0]
        else:
            directions.append(_Direction(bound, x, y))
    return bounds, directions


def _condition(bound: Bound, answer: Answer, first: Solution) -> Condition:
    """A size is held by its square, and an angle in space by its cosine."""
    if isinstance(answer.exact, sympy.acos):
        return Condition(None, answer.exact.args[0], trig.cos(bound.value))
    return Condition(bound.symbol, answer.exact, bound.value, is_size=trials.is_a_size(answer, first))


def _as_multiple(problem: Problem, condition: Condition, bound: Bound, other: Bound, first: Solution) -> Condition:
    """The condition with its value, so far only a factor, multiplied by the other quantity's form."""
    if bound.dimension != other.dimension:
        cause = f"{bound.asked.name} and {other.asked.name} have different dimensions."
        raise refusal(problem, cause, "Compare two forces, two moments or the like.", bound.line)
    answer = _at_sample(trials.answer_to(problem, other, first), problem)
    is_size = condition.is_size or trials.is_a_size(answer, first)
    return replace(condition, value=condition.value * answer.exact, is_size=is_size, of=(condition.value, other.symbol))


def _by_tangent(direction: _Direction, sought: Mapping[Asked, Bound], answers: Mapping[Asked, Answer]) -> Condition:
    run, rise = (answers[one].exact for one in (direction.x, direction.y))
    assert isinstance(run, Expr) and isinstance(rise, Expr)
    angle = direction.bound.value
    return Condition(
        None, rise / run, trig.tan(angle), slope=(sought[direction.y].symbol, sought[direction.x].symbol, angle)
    )


def _refuse_independent(problem: Problem, forms: Sequence[tuple[Bound, Expr]]) -> None:
    opened = requirements_of(problem).open
    for bound, form in forms:
        if not any(problem.numerics().exact(case).has(*opened) for case in _cases(form)):
            cause = f"{bound.asked.name} does not depend on {' or '.join(map(str, opened))}, so it cannot settle that."
            raise refusal(problem, cause, "Name a quantity that does.", bound.line)
    for symbol in opened:
        if not any(form.has(symbol) for _, form in forms):
            cause = f"Nothing that is required depends on {symbol}, so it is not settled."
            raise refusal(problem, cause, "Require a quantity that does.")


def _cases(form: Expr) -> tuple[Expr, ...]:
    return form.args if isinstance(form, sympy.Max) else (form,)
