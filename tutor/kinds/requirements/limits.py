"""`limits`: the range of the open unknown in which no quantity passes its limit, and what governs its ends."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product

from sympy import Expr, Max, Min, S, Symbol

from tutor.equilibrium.algebra import Algebra, Condition
from tutor.equilibrium.root import Root
from tutor.exact.numerics import Numerics
from tutor.exact.roots.scan import value_at
from tutor.exact.units import ANGLE, LENGTH
from tutor.kinds.loading import asked, limited_names
from tutor.kinds.requirements import trials
from tutor.kinds.requirements.trials import refusal, requirements_of
from tutor.problem.base import Bound, Problem
from tutor.working.solution import Solution

_MOST_WORKINGS = 6
_MARGIN = 1e-9


@dataclass(frozen=True)
class Limited:
    """A quantity in terms of the open unknown, and the values between which it must stay."""

    bound: Bound
    form: Expr
    low: Expr | None
    high: Expr | None
    is_size: bool = False
    is_cable: bool = False

    @property
    def cases(self) -> tuple[Expr, ...]:
        """The forms that it takes: the greatest moment is under one load or another."""
        return self.form.args if isinstance(self.form, Max | Min) else (self.form,)

    def condition(self, case: Expr, limit: Expr) -> Condition:
        return Condition(self.bound.symbol, case, limit, is_size=self.is_size)


@dataclass(frozen=True)
class Crossing:
    """A value of the unknown at which a quantity is at one of its limits."""

    quantity: Limited
    form: Expr  # the quantity's, there
    limit: Expr
    root: Root
    at: float


@dataclass(frozen=True)
class SafeRange:
    problem: Problem
    first: Solution  # the working in terms of the unknown
    quantities: tuple[Limited, ...]
    crossings: tuple[Crossing, ...]  # from the least value to the greatest
    inside: float  # a safe value
    out_of_order: tuple[Crossing, ...]  # those at which a point has passed another

    def reached(self, side: int) -> list[Crossing]:
        """Where each quantity first reaches a limit as the unknown rises (+1) or falls, the soonest first."""
        first: dict[Limited, Crossing] = {}
        for crossing in self.crossings[::side]:
            if side * (crossing.at - self.inside) > 0:
                first.setdefault(crossing.quantity, crossing)
        order = self.quantities.index
        return sorted(first.values(), key=lambda each: (side * float(f"{each.at:.10g}"), order(each.quantity)))


def safe_range(problem: Problem, side: int) -> SafeRange:
    """The range, from a working whose signs were read at its end on this side: a form holds only near its sample."""
    (unknown,) = requirements_of(problem).open
    found = _range_at(problem, problem)
    for _ in range(_MOST_WORKINGS):
        reached = found.reached(side)
        if not reached:
            return found
        just_inside = reached[0].at + (found.inside - reached[0].at) * 1e-6
        again = _range_at(trials.sampled_at(problem, {unknown: S(just_inside)}), problem)
        if again.reached(side) and math.isclose(again.reached(side)[0].at, reached[0].at, rel_tol=1e-9, abs_tol=1e-12):
            return again
        found = again
    cause = (
        f"The quantities with limits change their form as {unknown} changes, and no sure end of its range was found."
    )
    raise refusal(problem, cause, "Put the limit on the value at one point.")


def drawn_midway(safe: SafeRange) -> SafeRange:
    """The range of a length or an angle with its figure in the middle, if the forms are the same there."""
    problem = safe.problem
    (unknown,) = requirements_of(problem).open
    if problem.dimensions[unknown] not in (LENGTH, ANGLE):
        return safe
    midway = _range_at(trials.sampled_at(problem, {unknown: S(safe.inside)}), problem)
    return midway if midway.quantities == safe.quantities else safe


def _range_at(problem: Problem, posed: Problem) -> SafeRange:
    (unknown,) = requirements_of(problem).open
    bounds = _bounds(problem)
    first = trials.in_terms_of_open(problem, [bound.asked for bound in bounds])
    quantities = tuple(_limited(problem, bound, first) for bound in bounds)
    if not any(quantity.form.has(unknown) for quantity in quantities):
        raise refusal(problem, f"Nothing with a limit depends on {unknown}.", "Put a limit on a quantity that does.")
    numerics = problem.numerics()
    crossings = sorted(_crossings(quantities, unknown, problem), key=lambda crossing: crossing.at)
    safe = _safe_places(problem, quantities, crossings)
    if not safe:
        raise _no_safe_value(problem, quantities, numerics)
    near = posed.numerics().number(unknown)
    inside = min(safe, key=lambda place: (place * near < 0, abs(place - near)))
    on_member = tuple(crossing for crossing in crossings if _keeps_order(problem, crossing.at))
    beyond = tuple(crossing for crossing in crossings if crossing not in on_member)
    return SafeRange(problem, first, quantities, on_member, inside, beyond)


def _keeps_order(problem: Problem, place: float) -> bool:
    """Whether the points of a member are in their order at this value of the unknown."""
    (unknown,) = requirements_of(problem).open
    numerics = problem.numerics()
    return all(value_at(gap, unknown, place, numerics) > -_MARGIN for gap in problem.ordered if gap.has(unknown))


def _safe_places(problem: Problem, quantities: Sequence[Limited], crossings: Sequence[Crossing]) -> list[float]:
    """A value in each stretch between the crossings in which every limit is kept, and the points stay in order."""
    (unknown,) = requirements_of(problem).open
    numerics = problem.numerics()
    gaps = [gap for gap in problem.ordered if gap.has(unknown)]
    cuts = [crossing.at for crossing in crossings]
    for gap in gaps:  # the ends of the member that it moves along
        cuts += [numerics.number(root.value) for root in Algebra(numerics, problem.dimensions).roots(gap, unknown)]
    safe = []
    for place in _between(cuts):
        is_in_order = all(value_at(gap, unknown, place, numerics) > 0 for gap in gaps)
        if is_in_order and all(_holds(quantity, unknown, place, numerics) for quantity in quantities):
            safe.append(place)
    return safe


def _bounds(problem: Problem) -> list[Bound]:
    """Each quantity that has a limit. One that the file does not name has no value of its own."""
    named = {bound.asked.name: bound for bound in requirements_of(problem).limits}
    bounds = [named.get(name) or Bound(asked(problem, name)) for name in limited_names(problem)]
    if not bounds:
        cause = "There is no two-force member or cable for 'tension' or 'compression' to cover."
        raise refusal(problem, cause, "Name each quantity that has a limit, as in {R_A: 2 kN}.")
    return bounds


def _limited(problem: Problem, bound: Bound, first: Solution) -> Limited:
    requirements = requirements_of(problem)
    answer = trials.answer_to(problem, bound, first)
    is_cable = replace(bound.asked, name="") in [replace(asked(problem, name), name="") for name in problem.cable_names]
    high, low = (
        (bound.value, bound.value) if bound in requirements.limits else (requirements.tension, requirements.compression)
    )
    is_size = trials.is_a_size(answer, first) and not is_cable
    if is_cable:
        low = S.Zero
    low = None if low is None or is_size else -low
    if bound.low is not None and not (is_size and bound.low.is_nonpositive):
        low = Max(bound.low, 0) if is_cable else bound.low
    return Limited(
        trials.named(bound, answer, first), answer.exact, low, None if high == S.Infinity else high, is_size, is_cable
    )


def _crossings(quantities: Sequence[Limited], unknown: Symbol, problem: Problem) -> Iterator[Crossing]:
    numerics = problem.numerics()
    algebra = Algebra(numerics, problem.dimensions)
    for quantity in quantities:
        limits = [limit for limit in (quantity.high, quantity.low) if limit is not None]
        for case, limit in product(quantity.cases, limits):
            for root in algebra.roots(quantity.condition(case, limit).residual, unknown) if case.has(unknown) else ():
                at = numerics.number(root.value)
                value = value_at(quantity.form, unknown, at, numerics)
                # Squaring adds roots, and a case may not be the one that holds there.
                if math.isclose(
                    abs(value) if quantity.is_size else value, numerics.number(limit), rel_tol=1e-6, abs_tol=1e-6
                ):
                    yield Crossing(quantity, case, limit, root, at)


def _between(places: Sequence[float]) -> list[float]:
    """One value in each of the stretches into which these places cut the line."""
    cuts = sorted({float(f"{place:.10g}") for place in places}) or [0.0]
    reach = max(map(abs, cuts)) or 1
    return [cuts[0] - reach, *((left + right) / 2 for left, right in pairwise(cuts)), cuts[-1] + reach]


def _holds(quantity: Limited, unknown: Symbol, place: float, numerics: Numerics) -> bool:
    value = value_at(quantity.form, unknown, place, numerics)
    if not math.isfinite(value):
        return False
    value = abs(value) if quantity.is_size else value
    margin = _MARGIN * abs(value)
    if quantity.high is not None and value > numerics.number(quantity.high) + margin:
        return False
    return quantity.low is None or value >= numerics.number(quantity.low) - margin


def _no_safe_value(problem: Problem, quantities: Sequence[Limited], numerics: Numerics) -> Exception:
    (unknown,) = requirements_of(problem).open
    fix = "Raise a limit, or lessen the other loads."
    symbols = {symbol for quantity in quantities for symbol in quantity.form.free_symbols} - {unknown}
    if symbols - problem.given.keys():
        fix = "Under 'sample', give the symbols values at which the limits can be kept."
    for quantity in quantities:
        if not quantity.form.has(unknown) and not _holds(quantity, unknown, 0, numerics):
            cause = f"No value of {unknown} is safe: {quantity.bound.asked.name} is beyond its limit whatever that is."
            return refusal(problem, cause, fix)
    return refusal(problem, f"No value of {unknown} keeps every quantity within its limit.", fix)
