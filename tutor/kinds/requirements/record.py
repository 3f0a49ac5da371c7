"""One record of three parts: the working in the open unknowns, the steps that settle them, the rest in numbers."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from sympy import Expr, Float, Mul, Symbol

from tutor.exact.directions import ALONG_X
from tutor.exact.forms import put
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import ORIGIN
from tutor.kinds.requirements.reasons import (
    AtRightAngles,
    LargerReversed,
    OtherPeaks,
    PutBackValues,
    RequirementPlan,
    SafeValues,
)
from tutor.kinds.requirements.rest import Rest, check_of, rest_of, with_continuation
from tutor.kinds.requirements.trials import Values
from tutor.problem.base import Bound, Problem
from tutor.problem.unknowns import Unknown
from tutor.working.bodies import Force
from tutor.working.reasons import SignOfResult
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Equation, Formula, Item, Reason, Step, Term, used_in


@dataclass(frozen=True)
class Settled:
    """What the requirements have given."""

    values: Values  # of the open unknowns
    steps: tuple[Step, ...]  # the last gives those values
    answers: Mapping[str, Answer]  # to the questions about them
    sought: tuple[Bound, ...]  # the quantities that the first working found
    met: tuple[tuple[Symbol | None, Expr, Expr], ...]  # each equation that holds: a quantity, its form and its value
    assumed: tuple[Expr, ...] = ()
    unknowns: Mapping[Symbol, Unknown] = field(default_factory=dict)  # that the steps name
    shown: frozenset[Symbol] = frozenset()  # quantities whose values the steps state


def condition_equation(left: Expr, right: Expr, solves: Values) -> Equation:
    """left = right, for JSON and for replaying a mistake. The page has it in other lines."""
    terms = [Term(Force(left, ALONG_X, ORIGIN, "other"), 1)]
    if right != 0:
        terms.append(Term(Force(right, ALONG_X, ORIGIN, "other"), -1))
    return Equation("condition", tuple(terms), solves=solves, by_inspection=True)


def joined(problem: Problem, first: Solution, settled: Settled) -> Solution:
    """The whole solution. `first` is the working in terms of the open unknowns."""
    numerics = problem.numerics()
    values = {symbol: numerics.exact(put(form, settled.values)) for symbol, form in first.values.items()}
    rest = rest_of(problem, settled.values, settled.sought, values)
    opening = [_left_open(step, settled.values) for step in first.steps if _is_needed(step, first, settled.sought)]
    later, put_back = _later_steps(first, settled, rest, values)
    closing, later = with_continuation(_closed(settled, opening, put_back, values), opening, later)

    opened = {symbol: Unknown(symbol, "load", problem.dimensions[symbol]) for symbol in settled.values}
    ends = {formula.symbol: formula.value for step in settled.steps for formula in step.formulas}
    plan = RequirementPlan(settled.sought, goes_on=any(step.type not in ("check", "compare") for step in later))
    return replace(
        rest.whole,
        problem=problem,
        classification=first.classification,
        plan=(plan, *filter(_is_not_a_plan, first.plan)),
        steps=(*opening, *closing, *later),
        answers=_in_order(problem, settled, rest.answers),
        unknowns={**rest.whole.unknowns, **rest.working.unknowns, **first.unknowns, **settled.unknowns, **opened},
        values={**ends, **rest.whole.values, **rest.working.values, **values, **settled.values},
        assumed=_still_assumed((*first.assumed, *settled.assumed, *rest.whole.assumed), settled.values, numerics),
    )


def _later_steps(first: Solution, settled: Settled, rest: Rest, values: Values) -> tuple[list[Step], list[Formula]]:
    """The steps in numbers; and the lines that give values to the carried quantities which are asked, or used there."""
    carried = {symbol: form for symbol, form in first.values.items() if form.has(*settled.values)}
    asked_for = {answer.symbol for answer in rest.answers.values()}
    never_given = carried.keys() - asked_for - used_in(rest.steps) - settled.shown
    later = [*rest.steps, *check_of(rest, values.keys() - never_given, values.keys() - carried.keys())]

    wanted = asked_for | used_in(later)
    asked_forms = [form for symbol, form in carried.items() if symbol in asked_for]
    put_back = []
    for symbol in dict.fromkeys([*(bound.symbol for bound in settled.sought), *carried]):
        if symbol in carried and symbol in wanted:
            is_told = symbol not in asked_for and (symbol in settled.shown or carried[symbol] in asked_forms)
            put_back.append(Formula(symbol, carried[symbol], values[symbol], shown="no" if is_told else "collected"))
    return later, put_back


def _is_needed(step: Step, first: Solution, sought: Sequence[Bound]) -> bool:
    """A check or a test of friction is not, until the unknowns have values; nor is an unprinted, unused aside."""
    if step.type == "classification" and first.classification.verdict == "unstable":
        return False  # a vehicle on two wheels is free to roll, which is beside the question
    if step.shown == "no" and step.formulas:
        needed = used_in(first.steps) | {bound.symbol for bound in sought}
        return any(formula.symbol in needed for formula in step.formulas)
    return step.type not in ("check", "compare")


def _left_open(step: Step, opened: Collection[Symbol]) -> Step:
    """The step with each result that holds an open unknown marked as carried, and nothing said about its sign."""

    def carrying(equation: Equation) -> Equation:
        waiting = {symbol: value for symbol, value in equation.solves.items() if value.has(*opened)}
        found = {symbol: value for symbol, value in equation.solves.items() if symbol not in waiting}
        return replace(equation, solves=found, carries={**equation.carries, **waiting})

    items: list[Item] = []
    for item in step.items:
        if isinstance(item, Equation):
            items.append(carrying(item))
        elif not _is_about_a_sign(item, opened):
            items.append(item)
    return replace(step, items=tuple(items), solved=tuple(map(carrying, step.solved)))


def _is_about_a_sign(item: Item, opened: Collection[Symbol]) -> bool:
    """Whether it tells the sign of a value that holds an open unknown, or the condition for that sign."""
    told = item.value if isinstance(item, SignOfResult) else getattr(item, "condition", None)
    return isinstance(told, Expr) and told.has(*opened)


def _closed(settled: Settled, opening: Sequence[Step], put_back: Sequence[Formula], values: Values) -> list[Step]:
    """The steps that settle the unknowns. The last also gives the carried quantities in `put_back`."""
    *earlier, step = settled.steps
    after: list[Item] = [item for item in step.items if isinstance(item, Formula) and item.symbol in settled.unknowns]
    after += [item for item in step.items if isinstance(item, OtherPeaks)]
    remarks = [item for item in step.items if isinstance(item, AtRightAngles | LargerReversed | SafeValues)]
    before = [item for item in step.items if not any(item is late for late in (*after, *remarks))]
    recorded = _recorded(settled, opening, values)
    link = [PutBackValues()] if any(formula.shown != "no" for formula in put_back) else []
    return [*earlier, replace(step, items=(*before, *recorded, *after, *link, *put_back, *remarks))]


def _recorded(settled: Settled, opening: Sequence[Step], values: Values) -> list[Equation]:
    """The conditions as equations. The last solves the open unknowns, and all that equations have carried."""
    carried = [symbol for step in opening for equation in step.equations for symbol in equation.carries]
    solves = {**settled.values, **{symbol: values[symbol] for symbol in carried if symbol in values}}
    *earlier, last = (
        condition_equation(name if name in solves else form, value, {}) for name, form, value in settled.met
    )
    return [*earlier, replace(last, solves=solves)]


def _is_not_a_plan(reason: Reason) -> bool:
    """A kind's own plan would stop short of the requirements. Its conventions still hold."""
    return not type(reason).__name__.endswith("Plan")


def _in_order(problem: Problem, settled: Settled, answers: Mapping[str, Answer]) -> dict[str, Answer]:
    """As `find` lists them, and then any that the kind adds."""
    every = {**answers, **settled.answers}
    ordered = {one.name: every[one.name] for one in problem.find if one.name in every} | every
    is_rounded = any(value.has(Float) for value in settled.values.values())
    return {name: replace(answer, approximate=True) if is_rounded else answer for name, answer in ordered.items()}


def _still_assumed(facts: Iterable[Expr], values: Values, numerics: Numerics) -> tuple[Expr, ...]:
    """What the working takes as positive, without what the values found make sure."""
    left = []
    for fact in facts:
        if fact.free_symbols <= values.keys():  # it may have no value there, as tan 90° has none
            continue
        for factor in Mul.make_args(numerics.condition(put(fact, values))):
            if factor.free_symbols:
                left.append(factor * numerics.likely_sign(factor))
    return tuple(dict.fromkeys(left))
