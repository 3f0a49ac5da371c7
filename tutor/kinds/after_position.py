"""The lines that follow an unknown length or angle, once it has its value."""

import math
from collections.abc import Sequence
from collections.abc import Set as AbstractSet
from dataclasses import replace
from itertools import pairwise

from sympy import Expr, S, Symbol

from tutor.exact.directions import Direction, round_angle
from tutor.exact.forms import put
from tutor.working.bodies import Force, FreeBody
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Formula, Item, Step, Term, used_in


def after_position(solution: Solution) -> Solution:
    """The same working, with no diagram repeated, no idle value, and each angle as its diagram marks it."""
    if not solution.problem.requirements:  # which have seen to their own diagrams
        solution = replace(solution, steps=drawn_once(solution.steps))
    return _without_idle_values(_with_angles_as_marked(solution))


def drawn_once(steps: Sequence[Step]) -> tuple[Step, ...]:
    """The steps, without a second diagram of the body that the step before has drawn."""
    kept = list(steps[:1])
    for before, step in pairwise(steps):
        is_repeat = step.body and before.body and step.body.outline == before.body.outline
        needs_no_figure = is_repeat and before.shown == "step" and not _has_worked_arms(step)
        kept.append(replace(step, drawn=False) if needs_no_figure else step)
    return tuple(kept)


def _has_worked_arms(step: Step) -> bool:
    """Whether an arm is a rounded number, which a diagram in terms of the unknown does not give."""
    terms = [term for equation in step.equations for term in equation.terms if step.type != "check"]
    return any(term.arm and term.arm.is_number and not (term.arm.is_Rational or term.projected) for term in terms)


def _without_idle_values(solution: Solution) -> Solution:
    """The forces that were carried get values on the page only if some of them are asked for, or used later."""
    asked = {symbol for answer in solution.answers.values() for symbol in (answer.symbol, answer.listed_as)}
    steps = list(solution.steps)
    for at, step in enumerate(steps):
        closing = step.equations[-1].solves.keys() if step.equations and step.type != "requirement" else set()
        put_back = closing - set(solution.problem.unknowns)
        if put_back and put_back != closing and put_back.isdisjoint(asked | used_in(steps[at + 1 :])):
            steps[at] = replace(step, items=tuple(_hidden(item, put_back) for item in step.items))
    return replace(solution, steps=tuple(steps))


def _hidden(item: Item, symbols: AbstractSet[Symbol]) -> Item:
    if isinstance(item, Formula) and item.symbol in symbols:
        return replace(item, shown="no")
    if isinstance(item, Equation) and len(item.solves) > 1 and item.solves.keys() >= symbols:
        return replace(item, put_back_shown=False)
    return item


def _with_angles_as_marked(solution: Solution) -> Solution:
    """A sum on a diagram that marks θ has cos θ with its value, and not a slope or the other angle."""
    steps = []
    body: FreeBody | None = None
    for step in solution.steps:
        is_repeat = body and step.body and body.outline == step.body.outline and not _has_worked_arms(step)
        is_own_diagram = step.drawn and step.body and not is_repeat
        if is_own_diagram:
            body = step.body
        if body is None or is_own_diagram or step.solved:
            steps.append(step)
        else:
            steps.append(replace(step, items=tuple(_item(item, body, solution) for item in step.items)))
    return replace(solution, steps=tuple(steps))


def _item(item: Item, body: FreeBody, solution: Solution) -> Item:
    if not isinstance(item, Equation) or item.in_space or item.sum not in ("Fx", "Fy", "M"):
        return item
    return replace(item, terms=tuple(_term(term, body, solution) for term in item.terms))


def _term(term: Term, body: FreeBody, solution: Solution) -> Term:
    force, ratio = term.source, term.ratio
    if not isinstance(force, Force) or ratio is None or not ratio.value.is_number:
        return term
    marked = _marked(force, body, solution)
    if marked is None or marked.angle is None:
        return term
    angle = _value(marked.obtuse or marked.angle, solution)
    _, as_marked = marked.component("x" if force.direction.component("x")[1] == ratio else "y")
    if angle is None or as_marked is None:
        return term
    return replace(term, ratio=replace(ratio, form=as_marked.form, angle=angle, side=None, hypotenuse=None))


def _marked(force: Force, body: FreeBody, solution: Solution) -> Direction | None:
    """Its direction on the diagram, if that holds an unknown angle."""
    numerics = solution.problem.numerics()
    for drawn in body.forces:
        angle, unit = drawn.direction.angle, drawn.direction.unit
        if drawn.point == force.point and angle is not None and angle.has(*solution.problem.unknowns):
            across = put(unit.cross(force.direction.unit), solution.values)
            if across.is_number and abs(numerics.number(across)) < 1e-9:
                return drawn.direction
    return None


def _value(angle: Expr, solution: Solution) -> Expr | None:
    """None unless it is between 0° and 180°; or where the answers are exact, and it would be a rounded number."""
    numerics, value = solution.problem.numerics(), put(angle, solution.values)
    if not value.is_number or not 0 < numerics.number(value) < math.pi:
        return None
    value = round_angle(numerics.generic(value)) or value
    in_numbers = set(solution.problem.symbols.values()) <= set(solution.problem.unknowns)
    return value if in_numbers or (value / S.Pi).is_Rational else None
