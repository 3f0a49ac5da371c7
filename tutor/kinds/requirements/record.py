"""One record of three parts: the working in the open unknowns, the steps that settle them, the rest in numbers."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass, field, replace

from sympy import Expr, Float, Mul, Symbol

from tutor.exact.directions import ALONG_X
from tutor.exact.forms import put
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import ORIGIN
from tutor.kinds.requirements.reasons import PutBackValues, RequirementPlan
from tutor.kinds.requirements.trials import Values, is_own, with_values
from tutor.problem.base import Bound, Problem
from tutor.problem.unknowns import Unknown
from tutor.working.bodies import Force
from tutor.working.reasons import SignOfResult
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Equation, Formula, Item, Reason, Step, Tabulation, Term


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
    names = [one.name for one in problem.find if not is_own(problem, one)]
    last = with_values(problem, settled.values, names or [bound.asked.name for bound in settled.sought])
    answers = dict(last.answers) if names else {}
    rest = _rest(problem, settled, last, answers, values)

    opening = [_left_open(step, settled.values) for step in first.steps if _is_needed(step, first, settled.sought)]
    later = [_without(step, values) for step in rest.steps if _finds_more(step, values)] if rest else []
    later[:0] = [step for step in last.steps if step.type == "compare"]
    found = {**last.values, **(rest.values if rest else {}), **values, **settled.values}
    carried = {symbol: form for symbol, form in first.values.items() if form.has(*settled.values)}
    asked_for = {answer.symbol for answer in answers.values()}
    wanted = asked_for | _used_in(later)
    on_page = {*(rest.values if rest else ()), *values} - (carried.keys() - wanted - settled.shown)
    if check := _check(rest or last, on_page, later):
        wanted |= _used_in([check])
        later.append(check)
    asked_forms = [form for symbol, form in carried.items() if symbol in asked_for]
    put_back = []
    first_sought = [bound.symbol for bound in settled.sought]
    for symbol, form in sorted(carried.items(), key=lambda item: item[0] not in first_sought):
        if symbol in wanted:
            is_told = symbol not in asked_for and (symbol in settled.shown or form in asked_forms)
            put_back.append(Formula(symbol, form, values[symbol], shown="no" if is_told else "collected"))
    closing, later = _with_continuation(_closed(settled, opening, put_back, values), opening, later)

    unknowns = {**last.unknowns, **(rest.unknowns if rest else {}), **first.unknowns, **settled.unknowns}
    for symbol in settled.values:
        unknowns[symbol] = Unknown(symbol, "load", problem.dimensions[symbol])
    for formula in (formula for step in settled.steps for formula in step.formulas):
        found.setdefault(formula.symbol, formula.value)
    return replace(
        last,
        problem=problem,
        classification=first.classification,
        plan=(
            RequirementPlan(settled.sought, any(step.type != "check" for step in later)),
            *filter(_is_not_a_plan, first.plan),
        ),
        steps=(*opening, *closing, *later),
        answers=_in_order(problem, settled, answers),
        undetermined=last.undetermined if names else (),
        unknowns=unknowns,
        values=found,
        assumed=_still_assumed((*first.assumed, *settled.assumed, *last.assumed), settled.values, numerics),
    )


def _rest(
    problem: Problem, settled: Settled, last: Solution, answers: Mapping[str, Answer], known: Values
) -> Solution | None:
    """The working in numbers of what is asked and has not been found on the way; None if there is no such thing."""
    asked = [one.name for one in problem.find if one.name in answers]
    left = [name for name in asked if answers[name].symbol not in known]
    if not left:
        return None
    return last if left == asked else with_values(problem, settled.values, left)


def _given_by(item: Item) -> set[Symbol]:
    if isinstance(item, Equation):
        return {*item.solves, *item.carries}
    if isinstance(item, Formula):
        return {item.symbol}
    return {formula.symbol for formula in getattr(item, "formulas", ())}


def _finds_more(step: Step, known: Values) -> bool:
    if step.type in ("check", "compare", "classification"):
        return False
    return any(_given_by(item) - known.keys() for item in (*step.items, *step.solved))


def _without(step: Step, known: Values) -> Step:
    """The step without the lines for what is known already, and what it says of their signs."""
    items = []
    for item in step.items:
        given = {item.symbol} if isinstance(item, SignOfResult) else _given_by(item)
        if not given or given - known.keys():
            items.append(item)
    return replace(step, items=tuple(items))


def _used_in(steps: Iterable[Step]) -> set[Symbol]:
    used: set[Symbol] = set()
    for step in steps:
        for equation in step.equations:
            used |= equation.expr.free_symbols
        for formula in step.formulas:
            used |= formula.expr.free_symbols.union(*(value.free_symbols for value in formula.inputs.values()))
        for table in (item for item in step.items if isinstance(item, Tabulation)):
            used.update(cell for _, cells in table.rows for cell in cells if isinstance(cell, Symbol))
    return used


def _check(working: Solution, on_page: AbstractSet[Symbol], later: Sequence[Step]) -> Step | None:
    """The check of the working in numbers, if the page has every value in it."""
    for step in working.steps:
        # Arms and parts must be on a figure or in a table in numbers, which only the later steps have.
        is_plain = bool(step.equations) and all(equation.sum != "M" for equation in step.equations)
        if step.type != "check" or not (is_plain or any(each.body == step.body for each in later)):
            continue
        own = {symbol for item in step.items for symbol in _given_by(item)}
        if not own and (_used_in([step]) & working.unknowns.keys()) <= on_page:
            return step
    return None


def _is_needed(step: Step, first: Solution, sought: Sequence[Bound]) -> bool:
    """A check or a test of friction is not, until the unknowns have values; nor is an unprinted, unused aside."""
    if step.shown == "no" and step.formulas:
        needed = _used_in(first.steps) | {bound.symbol for bound in sought}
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
    by_equations = [symbol for step in opening for equation in step.equations for symbol in equation.carries]
    solves = {**settled.values, **{symbol: values[symbol] for symbol in by_equations if symbol in values}}
    recorded = [condition_equation(name if name in solves else form, value, {}) for name, form, value in settled.met]
    recorded[-1] = replace(recorded[-1], solves=solves)
    *earlier, step = settled.steps
    after = [item for item in step.items if isinstance(item, Formula) and item.symbol in settled.unknowns]
    before = [item for item in step.items if not any(item is formula for formula in after)]
    link = [PutBackValues()] if any(formula.shown != "no" for formula in put_back) else []
    return [*earlier, replace(step, items=(*before, *recorded, *after, *link, *put_back))]


def _with_continuation(closing: list[Step], opening: list[Step], later: list[Step]) -> tuple[list[Step], list[Step]]:
    """The closing steps and the later ones. One that only goes on with an earlier step becomes lines of the closing."""
    *earlier, step = closing
    begun = {(each.type, each.subject) for each in opening}
    drawn = [each.body.outline for each in opening if each.body]
    later = list(later)
    while later and (later[0].type, later[0].subject) in begun and _is_plain(later[0], opening):
        lines = [item for item in later.pop(0).items if isinstance(item, Equation | Formula | SignOfResult)]
        link = [] if PutBackValues() in step.items else [PutBackValues()]
        step = replace(step, items=(*step.items, *link, *(_unexplained(line) for line in lines)))
    later = [replace(each, drawn=False) if each.body and each.body.outline in drawn else each for each in later]
    return [*earlier, step], later


def _is_plain(step: Step, opening: Sequence[Step]) -> bool:
    """Whether its lines can stand without its heading: they are formulas, or sums on the last body that was drawn."""
    if not all(isinstance(item, Equation | Formula | Reason) for item in step.items):
        return False
    bodies = [each.body.outline for each in opening if each.body]
    return step.body is None or [step.body.outline] == bodies[-1:]


def _unexplained(item: Item) -> Item:
    if isinstance(item, Equation):
        return replace(item, why_shown=False)
    return replace(item, why=None) if isinstance(item, Formula) else item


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
        for factor in Mul.make_args(numerics.condition(put(fact, values))):
            if factor.free_symbols:
                left.append(factor * numerics.likely_sign(factor))
    return tuple(dict.fromkeys(left))
