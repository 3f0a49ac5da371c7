"""The steps and the answers of a problem with `limits`."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from sympy import Expr, S, Symbol

from tutor.equilibrium.position_roots import HowPositionFollows
from tutor.equilibrium.root_reasons import CollectedAngle, CollectedPowers, Equated
from tutor.exact.forms import put
from tutor.exact.numerics import Numerics
from tutor.exact.units import NUMBER
from tutor.kinds.requirements import trials
from tutor.kinds.requirements.ends import stop_at_an_end
from tutor.kinds.requirements.limits import Crossing, SafeRange, drawn_midway, safe_range
from tutor.kinds.requirements.reasons import (
    EndOfMember,
    Governs,
    HoldsWhile,
    LimitReached,
    LimitRoot,
    LimitRow,
    NeverReached,
    OtherPeaks,
    SafeValues,
)
from tutor.kinds.requirements.record import Settled, joined
from tutor.kinds.requirements.trials import refusal, requirements_of
from tutor.notation.names import subscripted, symbol_tex
from tutor.problem.base import Asked, Problem
from tutor.problem.unknowns import Unknown
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Column, Formula, Item, Mistake, Step, Tabulation

_ENDS = ("least", "greatest")


@dataclass(frozen=True)
class End:
    """One end of the safe range."""

    named: Unknown  # P_max or P_min
    value: Expr
    governing: tuple[Crossing, ...]
    conditions: tuple[Expr, ...]  # on the symbols, for those to govern
    step: Step


def solve(problem: Problem) -> Solution:
    requirements = requirements_of(problem)
    (unknown,) = requirements.open
    sides = _sides(problem)
    safe = safe_range(problem, sides[-1])
    if len(sides) > 1:
        _require_same_forms(problem, safe)
        safe = drawn_midway(safe)
    numerics = safe.problem.numerics()
    ends = _range(safe, numerics) if len(sides) > 1 else {sides[0]: _end(safe, sides[0], sides, numerics)}
    *_, last = ends.values()
    governing = last.governing[0]
    settled = Settled(
        values={unknown: last.value},
        steps=tuple(end.step for end in ends.values()),
        answers={one.name: _answer(one, ends, problem) for one in problem.find if trials.is_own(problem, one)},
        sought=tuple(quantity.bound for quantity in safe.quantities),
        met=((governing.quantity.bound.symbol, governing.form, _reached_value(governing, unknown, numerics)),),
        assumed=tuple(numerics.assumed),
        unknowns={end.named.symbol: end.named for end in ends.values()},
        shown=frozenset(each.quantity.bound.symbol for each in last.governing),
    )
    named = {quantity.bound.asked: quantity.bound for quantity in safe.quantities}
    limits = tuple(named[bound.asked] for bound in requirements.limits)
    return joined(replace(safe.problem, requirements=replace(requirements, limits=limits)), safe.first, settled)


def _sides(problem: Problem) -> list[int]:
    """The ends to find: −1 for the lower, if it is asked, and then +1 for the upper, at which all else is taken."""
    is_lower = {trials.is_own(problem, one) and one.quantity == "least" for one in problem.find}
    return sorted(-1 if lower else 1 for lower in is_lower)


def _answer(one: Asked, ends: Mapping[int, End], problem: Problem) -> Answer:
    end = ends[-1 if one.quantity == "least" else 1]
    if one.quantity == "governs":
        return Answer(one, tuple(each.quantity.bound.asked.name for each in end.governing), NUMBER)
    is_open = any(put(each, problem.given).free_symbols for each in end.conditions)
    note = HoldsWhile(end.conditions) if is_open else None
    return Answer(one, end.value, end.named.dimension, end.named.symbol, note=note)


def _reached_value(crossing: Crossing, unknown: Symbol, numerics: Numerics) -> Expr:
    """The limit, with the sign that the form has there."""
    sign = numerics.likely_sign(put(crossing.form, {unknown: crossing.root.value}))
    return crossing.limit * sign if crossing.quantity.is_size else crossing.limit


def _require_same_forms(problem: Problem, upper: SafeRange) -> None:
    """One working serves both ends only if it gives the lower end that a working of its own would."""
    own, shared = safe_range(problem, -1).reached(-1), upper.reached(-1)
    if [round(each.at, 9) for each in own[:1]] != [round(each.at, 9) for each in shared[:1]]:
        (unknown,) = requirements_of(problem).open
        cause = f"The quantities with limits have other forms at {unknown}_min than at {unknown}_max."
        raise refusal(problem, cause, "Ask for one end at a time.")


def _range(safe: SafeRange, numerics: Numerics) -> dict[int, End]:
    """Both ends, by their sides. The last is one that a limit sets, and its step gives the whole range."""
    problem = safe.problem
    ends = {side: end for side in (-1, 1) if (end := _end_of_member(safe, side))}
    if len(ends) == 2 or (1 in ends and not all(one.quantity in _ENDS for one in problem.find)):
        ends = {}  # there is then no limit at which to take the rest, and `_end` refuses
    limited = [side for side in (-1, 1) if side not in ends]
    for side in limited:
        ends[side] = _end(safe, side, limited, numerics)
    last, whole = ends[limited[-1]], SafeValues(requirements_of(problem).open[0], ends[-1].value, ends[1].value)
    return ends | {limited[-1]: replace(last, step=replace(last.step, items=(*last.step.items, whole)))}


def _end_of_member(safe: SafeRange, side: int) -> End | None:
    """The end of the range, where a load gets to the end of its beam or bar before any limit is reached."""
    stop = None if safe.reached(side) else stop_at_an_end(safe.problem, safe.inside, side)
    if stop is None:
        return None
    value, point, end = stop
    named = _named(safe.problem, side)
    result = Formula(named.symbol, value, value, shown="value")
    step = Step("requirement", named.symbol.name, EndOfMember(side, point, end), (result,), drawn=False)
    return End(named, value, (), (), step)


def _named(problem: Problem, side: int) -> Unknown:
    """P_max or P_min."""
    (unknown,) = requirements_of(problem).open
    ending = "max" if side > 0 else "min"
    label = subscripted(symbol_tex(unknown.name), rf"\{ending}")
    return Unknown(Symbol(f"{unknown}_{ending}", real=True), "other", problem.dimensions[unknown], label=label)


def _end(safe: SafeRange, side: int, sides: Sequence[int], numerics: Numerics) -> End:
    problem = safe.problem
    (unknown,) = requirements_of(problem).open
    ending, way = ("max", "rises") if side > 0 else ("min", "falls")
    reached = safe.reached(side)
    if not reached and any(side * (each.at - safe.inside) > 0 for each in safe.out_of_order):
        cause = f"No limit is reached as {unknown} {way}, until a point has passed another or left its member."
        fix = "If it may pass, pose a frame with that point left out of its member's list; or ask for the other end."
        raise refusal(problem, cause, fix)
    if not reached:
        cause = f"No limit is reached as {unknown} {way}, so there is no {unknown}_{ending}."
        raise refusal(problem, cause, "Put a limit on a quantity that grows that way, or ask for the other end.")
    named = _named(problem, side)
    value = reached[0].root.value
    governing = tuple(each for each in reached if math.isclose(each.at, reached[0].at, rel_tol=1e-9, abs_tol=1e-12))
    _assume_slopes(safe, unknown, numerics)
    conditions = _comes_first_if(value, [each.root.value for each in reached[len(governing) :]], side, numerics)

    slack = all(_sense(each) == "slack" for each in governing)
    verdict = Governs(
        tuple(each.quantity.bound for each in governing), side, slack, conditions, len(_rows(reached)) == 1
    )
    expr = unknown if side == sides[-1] else value  # the unknown itself is taken at the last end
    result = Formula(named.symbol, expr, value, mistakes=_mistakes(safe, side, reached), shown="value")
    why = LimitReached(named.symbol, side, several=len(_rows(reached)) > 1, again=side != sides[0])
    items = (*_items(safe, verdict, result), *_other_peaks(governing[0], unknown, numerics))
    step = Step("requirement", named.symbol.name, why, items, drawn=False)
    return End(named, value, governing, conditions, step)


def _items(safe: SafeRange, verdict: Governs, result: Formula) -> list[Item]:
    """Where each quantity reaches its limit, then which governs if there is any choice, and the result."""
    (unknown,) = requirements_of(safe.problem).open
    reached = safe.reached(verdict.side)
    rows = _rows(reached)
    items = _table(rows, unknown, safe.problem) if _fit_a_table(rows) else _lines(rows, unknown)
    idle = _idle(safe, reached)
    # In a range, a quantity that sets only the other end needs no mention.
    if idle and len(_sides(safe.problem)) == 1:
        return [*items, NeverReached(idle, verdict.side), verdict, result]
    if len(rows) > 1 or verdict.slack:
        return [*items, verdict, result]
    if isinstance(items[-1], Equated):  # the one line ends in the answer
        return [replace(items[-1], gives=None), replace(result, shown="result")]
    if isinstance(items[-1], LimitRoot):
        return [*items[:-1], replace(result, shown="result") if items[-1].runs_on else result]
    return [*items, result]


def _idle(safe: SafeRange, reached: Sequence[Crossing]) -> tuple[Symbol, ...]:
    """The quantities that have a limit and never reach it. One that is zero needs no mention."""
    moving = {crossing.quantity for crossing in reached}
    idle = []
    for quantity in safe.quantities:
        has_a_limit = quantity.high is not None or not quantity.is_cable
        if has_a_limit and quantity not in moving and quantity.form != 0:
            idle.append(quantity.bound.symbol)
    return tuple(idle)


def _other_peaks(crossing: Crossing, unknown: Symbol, numerics: Numerics) -> list[OtherPeaks]:
    """Where the governing quantity is the greatest of several forms, what the others come to."""
    others = [case for case in crossing.quantity.cases if case != crossing.form]
    peaks = tuple((case, numerics.exact(put(case, {unknown: crossing.root.value}))) for case in others)
    dimension = crossing.quantity.bound.dimension
    return [OtherPeaks(peaks, dimension)] if peaks and dimension else []


def _assume_slopes(safe: SafeRange, unknown: Symbol, numerics: Numerics) -> None:
    """Which limit a force moves toward may depend on the symbols. It is taken as at the sample."""
    for quantity in safe.quantities:
        if quantity.form.is_polynomial(unknown) and not (slope := quantity.form.diff(unknown)).has(unknown):
            numerics.sign(slope)


def _comes_first_if(value: Expr, others: Sequence[Expr], side: int, numerics: Numerics) -> tuple[Expr, ...]:
    """What must be positive for a value to be reached before the others, which are in order. It is assumed to be."""
    assumed_before = len(numerics.assumed)
    for index, other in enumerate(others):
        if not any(numerics.settled_sign(side * (other - earlier)) in (0, 1) for earlier in others[:index]):
            numerics.sign(side * (other - value))
    return tuple(numerics.assumed)[assumed_before:]


def _sense(crossing: Crossing) -> Literal["T", "C", "slack", ""]:
    if crossing.quantity.is_cable:
        return "slack" if crossing.limit == 0 else ""
    if crossing.quantity.bound.asked.quantity != "axial":
        return ""
    if crossing.quantity.bound.low is not None:  # its range may lie all on one side
        return ""
    return "T" if crossing.limit is crossing.quantity.high else "C"


def _rows(reached: Sequence[Crossing]) -> list[list[Crossing]]:
    """Quantities with the same form and the same limit share a row."""
    rows: dict[tuple[Expr, Expr], list[Crossing]] = {}
    for crossing in reached:
        rows.setdefault((crossing.form, crossing.limit), []).append(crossing)
    return list(rows.values())


def _row_name(row: Sequence[Crossing]) -> LimitRow:
    return LimitRow(tuple(each.quantity.bound.symbol for each in row), _sense(row[0]))


def _fit_a_table(rows: Sequence[Sequence[Crossing]]) -> bool:
    """Whether there are several, of one dimension, and none needs any algebra shown."""
    dimensions = {row[0].quantity.bound.dimension for row in rows}
    return len(rows) > 1 and len(dimensions) == 1 and all(row[0].root.how is None for row in rows)


def _table(rows: Sequence[Sequence[Crossing]], unknown: Symbol, problem: Problem) -> list[Item]:
    dimension = rows[0][0].quantity.bound.dimension
    assert dimension is not None
    columns = [
        Column("", dimension, words="limits.form"),
        Column("", dimension, words="limits.limit"),
        Column("", problem.dimensions[unknown], words="limits.reached"),
    ]
    cells = [[row[0].form, row[0].limit, row[0].root.value] for row in rows]
    if any(row[-1].has(*problem.given) for row in cells):
        columns.append(Column("", problem.dimensions[unknown], words="limits.at_given"))
        cells = [[*row, put(row[-1], problem.given)] for row in cells]
    named = tuple((_row_name(row), tuple(own)) for row, own in zip(rows, cells, strict=True))
    return [Tabulation(tuple(columns), named, heading="limits.quantity")]


def _lines(rows: Sequence[Sequence[Crossing]], unknown: Symbol) -> list[Item]:
    items: list[Item] = []
    for row in sorted(rows, key=lambda row: row[0].root.how is not None):
        condition = row[0].quantity.condition(row[0].form, row[0].limit)
        root = condition.told(row[0].root)
        line = replace(condition.line, names=_row_name(row).symbols)
        if root.how is None:
            items.append(replace(line, gives=(unknown, root.value)))
        else:
            items += [line, HowPositionFollows(unknown, root.how)]
            if not isinstance(root.how, CollectedPowers) or len(root.how.powers) < 3:  # which gives its roots itself
                items.append(LimitRoot(unknown, root.value, runs_on=isinstance(root.how, CollectedAngle)))
    return items


def _mistakes(safe: SafeRange, side: int, reached: Sequence[Crossing]) -> tuple[Mistake, ...]:
    """What the end comes to if another row is taken, or if the limits in tension and compression are swapped."""
    value = reached[0].root.value
    others = dict.fromkeys(each.root.value for each in reversed(reached) if each.root.value != value)
    mistakes = []
    if (swapped := _with_senses_swapped(safe, side)) not in (None, value):
        mistakes.append(Mistake("swapped-limits", swapped))
    for index, other in enumerate(others):
        mistakes.append(Mistake("not-governing" if index else "last-limit", other, habit=str(index)))
    return tuple(mistakes)


def _with_senses_swapped(safe: SafeRange, side: int) -> Expr | None:
    requirements = requirements_of(safe.problem)
    (unknown,) = requirements.open
    if requirements.tension is None or requirements.compression is None:
        return None
    swap = {requirements.tension: requirements.compression, -requirements.compression: -requirements.tension}
    named = {bound.asked for bound in requirements.limits}
    values = []
    for crossing in safe.reached(side):
        form, value = crossing.form, crossing.root.value
        if crossing.quantity.bound.asked not in named and crossing.limit in swap:
            if form.diff(unknown).has(unknown):
                return None
            value += (swap[crossing.limit] - crossing.limit) / form.diff(unknown)
        values.append(value)
    numerics = safe.problem.numerics()
    return numerics.exact(min(values, key=lambda each: side * numerics.number(S(each))))
