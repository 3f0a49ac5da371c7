"""What else is asked, worked in numbers once the open unknowns have values, without repeating the first working."""

from collections.abc import Iterator, Mapping, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass, replace

from sympy import Symbol

from tutor.kinds.requirements.reasons import AtRightAngles, BackToWhole, LongestArm, OtherForces, PutBackValues
from tutor.kinds.requirements.trials import Values, is_own, with_values
from tutor.problem.base import Bound, Problem
from tutor.working.reasons import SignOfResult
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Equation, Formula, Item, Reason, Step, used_in


@dataclass(frozen=True)
class Rest:
    whole: Solution  # of all that the kind is asked
    answers: Mapping[str, Answer]
    working: Solution  # of only what the first working has not found, if there is any such thing
    steps: tuple[Step, ...]  # those of its steps that find something new


def rest_of(problem: Problem, values: Values, sought: Sequence[Bound], known: Values) -> Rest:
    """`values` are those of the open unknowns, and `known` those that the first working then gives."""
    names = [one.name for one in problem.find if not is_own(problem, one)]
    whole = with_values(problem, values, names or [bound.asked.name for bound in sought])
    answers = whole.answers if names else {}
    steps = [step for step in whole.steps if step.type == "compare"]  # whether friction is enough
    left = [name for name in names if name in answers and answers[name].symbol not in known]
    if not left:
        return Rest(whole, answers, whole, tuple(steps))
    working = whole if left == names else with_values(problem, values, left)
    if len(_new_equations(working, known)) > 1:  # a route by way of what is known may be shorter
        other = with_values(problem, values, _after(problem, sought, left))
        working = min(working, other, key=lambda each: _trouble(each, known))
    return Rest(whole, answers, working, (*steps, *_new_steps(working, known)))


def _after(problem: Problem, sought: Sequence[Bound], names: Sequence[str]) -> list[str]:
    """These names, after those of the quantities that the first working found."""
    first = [bound.asked.name for bound in sought if not is_own(problem, bound.asked)]
    return list(dict.fromkeys([*first, *names]))


def _new_steps(working: Solution, known: Values) -> list[Step]:
    return [without(step, known) for step in working.steps if _finds_more(step, known)]


def _new_equations(working: Solution, known: Values) -> list[Equation]:
    return [equation for step in _new_steps(working, known) for equation in step.equations]


def _trouble(working: Solution, known: Values) -> tuple[int, int]:
    """How many more equations it needs, and how many of those take moments."""
    sums = [equation.sum for equation in _new_equations(working, known)]
    return len(sums), sums.count("M")


def given_by(item: Item) -> set[Symbol]:
    if isinstance(item, Equation):
        return {*item.solves, *item.carries}
    if isinstance(item, Formula):
        return {item.symbol}
    return {formula.symbol for formula in getattr(item, "formulas", ())}


def _finds_more(step: Step, known: Values) -> bool:
    if step.type in ("check", "compare", "classification"):
        return False
    return any(given_by(item) - known.keys() for item in (*step.items, *step.solved))


def without(step: Step, known: Values) -> Step:
    """The step without the lines for what is known already, and what it says of their signs."""
    items = []
    for item in step.items:
        given = {item.symbol} if isinstance(item, SignOfResult) else given_by(item)
        if not given or given - known.keys():
            items.append(item)
    return replace(step, items=tuple(items))


def check_of(rest: Rest, on_page: AbstractSet[Symbol], fixed: AbstractSet[Symbol]) -> list[Step]:
    """The check of the working in numbers, if the page has every value in it; otherwise nothing.

    `fixed` are the forces that the open unknowns do not change. A check of those alone would test no answer.
    """
    known = {*on_page, *(symbol for step in rest.steps for item in step.items for symbol in given_by(item))}
    for step in rest.working.steps:
        if step.type == "check" and _has_its_figure(step, rest.steps) and not any(map(given_by, step.items)):
            used = used_in([step]) & rest.working.unknowns.keys()
            return [step] if used <= known and not (used and used <= fixed) else []
    return []


def _has_its_figure(check: Step, steps: Sequence[Step]) -> bool:
    """Arms and parts must be on a figure or in a table in numbers, which only the later steps have."""
    only_sums_forces = bool(check.equations) and all(equation.sum != "M" for equation in check.equations)
    return only_sums_forces or any(step.body == check.body for step in steps)


def with_continuation(closing: list[Step], opening: list[Step], later: list[Step]) -> tuple[list[Step], list[Step]]:
    """The closing steps and the later ones. One that only goes on with an earlier step becomes lines of the closing."""
    *earlier, step = closing
    begun = {(each.type, each.subject) for each in opening}
    drawn = [each.body.outline for each in opening if each.body]
    later = list(later)
    while later and (later[0].type, later[0].subject) in begun and _is_plain(later[0], opening):
        if any(isinstance(item, AtRightAngles | LongestArm) for item in step.items):  # that step is complete
            later[0] = replace(later[0], why=OtherForces(), items=tuple(bare_lines(later[0])))
            break
        going_on = later.pop(0)
        link: list[Item] = [] if PutBackValues() in step.items else [PutBackValues()]
        if going_on.body and going_on.body.outline != drawn[-1]:
            link = [BackToWhole()]
        step = replace(step, items=(*step.items, *link, *bare_lines(going_on)))
    later = [replace(each, drawn=False) if each.body and each.body.outline in drawn else each for each in later]
    return [*earlier, step], later


def _is_plain(step: Step, opening: Sequence[Step]) -> bool:
    """Whether its lines can stand without its heading: formulas, or sums on the whole or the last body drawn."""
    if not all(isinstance(item, Equation | Formula | Reason) for item in step.items):
        return False
    bodies = [each.body.outline for each in opening if each.body]
    if step.body is None or [step.body.outline] == bodies[-1:]:
        return True
    return step.subject == "whole" and step.body.outline in bodies


def bare_lines(step: Step) -> Iterator[Item]:
    """Its equations and formulas without their reasons, and what it says of their signs."""
    for item in step.items:
        if isinstance(item, Equation):
            yield replace(item, why_shown=False)
        elif isinstance(item, Formula):
            yield replace(item, why=None)
        elif isinstance(item, SignOfResult):
            yield item
