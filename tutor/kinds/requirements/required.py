"""`require`, `least` and `greatest`: the values of the open unknowns that meet them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import sympy
from sympy import Expr, S, Symbol

from tutor.equilibrium.algebra import Algebra, Candidate
from tutor.equilibrium.drawn_angles import not_as_drawn
from tutor.equilibrium.root_reasons import Balanced, Rejection, RootRejected, Stationary
from tutor.errors import InputError
from tutor.exact.forms import put
from tutor.exact.numeric import Undefined
from tutor.exact.units import ANGLE, FORCE, LENGTH, MASS
from tutor.kinds.registry import kind_of
from tutor.kinds.requirements import ends, trials
from tutor.kinds.requirements.conditions import Conditions, conditions_of
from tutor.kinds.requirements.reasons import MeetRequirements
from tutor.kinds.requirements.record import Settled, joined
from tutor.kinds.requirements.right_angles import at_right_angles, longest_arm
from tutor.kinds.requirements.stated import with_forces_stated
from tutor.kinds.requirements.trials import names_of, refusal, requirements_of
from tutor.problem.base import Problem
from tutor.problem.structure import Structure, X, points_of
from tutor.working.fluids import wetted
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Formula, Item, Step

_MOST_WORKINGS = 5


@dataclass(frozen=True)
class Attempt:
    """The working in the open unknowns, with its signs read at one sample, and what follows from it."""

    problem: Problem
    posed: Conditions
    candidates: tuple[Candidate, ...]
    assumed: tuple[Expr, ...]


def solve(problem: Problem) -> Solution:
    """A form holds only near its sample, so the working is written afresh at each root until one stands."""
    start = attempt = _attempt(problem)
    waiting = list(start.candidates)
    for _ in range(_MOST_WORKINGS):
        if not waiting:
            break
        candidate = waiting.pop(0)
        fault = _rejection(problem, candidate)
        if fault == "shape":
            continue
        attempt = _attempt(trials.sampled_at(problem, _to_draw(problem, candidate)))
        if not any(_is_same(problem, candidate, again) for again in attempt.candidates):
            waiting += attempt.candidates
        elif fault != "unmet":
            general = _finished(problem, _better_drawn(attempt, start), candidate)
            own_route = kind_of(problem).own_route or with_forces_stated
            return own_route(general) or general
    if start.posed.extreme:
        ends.refuse_if_at_an_end(problem, start.posed.extreme, start.posed.first.assumed)
    raise _no_value(problem, start)


def _better_drawn(at_root: Attempt, as_posed: Attempt) -> Attempt:
    """The working at the root; or the same one as posed, if two forces would be drawn at one place."""
    if at_root.posed.extreme or at_root.posed.conditions != as_posed.posed.conditions or at_root.problem.in_space:
        return at_root
    numerics = at_root.problem.numerics()
    for step in at_root.posed.first.steps:
        places = {force.at for force in step.body.forces if not force.at.x.has(X)} if step.body else set()
        for one, other in combinations(places, 2):
            if abs(numerics.place(one - other)) < 1e-9:
                return as_posed
    return at_root


def _placing(problem: Problem) -> set[Symbol]:
    """The symbols on which the places of the points depend."""
    return {symbol for point in points_of(problem).values() for symbol in point.x.free_symbols | point.y.free_symbols}


def _to_draw(problem: Problem, candidate: Candidate) -> dict[Symbol, Expr]:
    """The values to draw. A force's angle stays as posed if it leaves its quadrant, or is that of an extreme."""
    numerics = problem.numerics()
    placing = _placing(problem)
    values = dict(candidate.values)
    for symbol, value in candidate.values.items():
        quarters = numerics.number(value) / (math.pi / 2)
        start = math.floor(numerics.number(symbol) / (math.pi / 2))
        is_drawn = start + 0.05 < quarters < start + 0.95 and not requirements_of(problem).extreme
        if problem.dimensions[symbol] == ANGLE and symbol not in placing and not is_drawn:
            del values[symbol]
    return values


def _attempt(problem: Problem) -> Attempt:
    posed = conditions_of(problem)
    numerics = problem.numerics()
    algebra = Algebra(numerics, problem.dimensions)
    found = algebra.candidates(posed.conditions, requirements_of(problem).open, posed.extreme)
    found.sort(key=lambda candidate: _preference(problem, candidate))
    return Attempt(problem, posed, tuple(found), tuple(numerics.assumed))


def _negative(problem: Problem, candidate: Candidate) -> Symbol | None:
    """An unknown other than an angle that comes out negative."""
    numerics = problem.numerics()
    for symbol, value in candidate.values.items():
        if problem.dimensions[symbol] != ANGLE and numerics.number(value) < 0:
            return symbol
    return None


def _preference(problem: Problem, candidate: Candidate) -> tuple[float, ...]:
    """The nearest to the `sample` first; where that does not choose, positive values."""
    numerics = problem.numerics()
    gaps = {}
    for symbol, value in candidate.values.items():
        near = numerics.number(symbol)
        gaps[symbol] = abs(numerics.number(value) - near) / (
            1 if problem.dimensions[symbol] == ANGLE else abs(near) or 1
        )
    negative = _negative(problem, candidate)
    is_unwanted = negative is not None and numerics.number(negative) > 0
    return (
        is_unwanted,
        round(sum(gap for symbol, gap in gaps.items() if symbol in problem.sample), 9),
        sum(gaps.values()),
    )


def _is_same(problem: Problem, one: Candidate, other: Candidate) -> bool:
    numerics = problem.numerics()
    for symbol, value in one.values.items():
        gap = numerics.number(value) - numerics.number(other.values[symbol])
        if problem.dimensions[symbol] == ANGLE:
            gap = math.remainder(gap, math.tau)
        if abs(gap) > 1e-8 * max(abs(numerics.number(value)), 1e-3):
            return False
    return True


def _rejection(problem: Problem, candidate: Candidate) -> Rejection:
    """What is wrong with these values, found by solving the problem with them; `another` if nothing is."""
    requirements = requirements_of(problem)
    bounds = [*requirements.bounds, *(bound.of for bound in requirements.required if bound.of)]
    bounds = [bound for bound in bounds if not trials.is_own(problem, bound.asked)]
    try:
        solution = trials.with_values(problem, candidate.values, [bound.asked.name for bound in bounds])
        numerics = solution.problem.numerics()
        for bound in requirements.required:
            found = trials.answer_to(problem, bound, solution)
            value = bound.value * trials.answer_to(problem, bound.of, solution).exact if bound.of else bound.value
            value = put(value, candidate.values)
            gap = put(found.exact, candidate.values) - value
            if found.dimension == ANGLE:
                gap = sympy.sin(gap / 2)
            if not trials.are_equal(value + gap, value, numerics):
                return "unmet"
    except (InputError, Undefined):
        return "shape"
    if getattr(solution.problem, "misfits", ()) or _is_dry(solution.problem):
        return "shape"
    return "slack" if solution.warnings else "another"


def _is_dry(problem: Problem) -> bool:
    """Whether there is a fluid, but it wets nothing. No force then acts, which meets many a requirement."""
    if not isinstance(problem, Structure) or not problem.fluids:
        return False
    points, numerics = problem.points, problem.numerics()
    return not any(wetted(load, points[load.start], points[load.end], numerics) for load in problem.fluids)


def _rejected(problem: Problem, candidate: Candidate) -> RootRejected:
    values = tuple(candidate.values.items())
    why, negative = _rejection(problem, candidate), _negative(problem, candidate)
    if negative is not None and (why != "another" or problem.dimensions[negative] in (LENGTH, FORCE, MASS)):
        return RootRejected(values, "negative", negative)
    return RootRejected(values, why)


def _finished(problem: Problem, attempt: Attempt, near: Candidate) -> Solution:
    chosen = next(each for each in attempt.candidates if _is_same(problem, each, near))
    posed, working = attempt.posed, _working(problem, attempt, chosen)
    step = Step(
        "requirement", ",".join(map(str, chosen.values)), MeetRequirements(posed.resolved), working, drawn=False
    )
    answers = {}
    for one in problem.find:
        if one.symbol in chosen.values:
            answers[one.name] = Answer(one, chosen.values[one.symbol], problem.dimensions[one.symbol], one.symbol)
    sought = tuple(bound for bound in posed.sought if not trials.is_own(problem, bound.asked))
    shown = frozenset(each.name for each in posed.conditions if each.name is not None and not each.of)
    settled = Settled(chosen.values, (step,), answers, sought, _met(posed, chosen), attempt.assumed, shown=shown)
    return joined(_with_names(attempt), posed.first, settled)


def _working(problem: Problem, attempt: Attempt, chosen: Candidate) -> tuple[Item, ...]:
    """The algebra with what it says of other roots, and then any remarks on the result."""
    rejected = _other_roots(problem, attempt.candidates, chosen)
    *lines, result = chosen.working
    stands_alone = len(chosen.values) == 1 and isinstance(result, Formula) and result.shown != "result"
    working = (*lines, *rejected, result) if stands_alone else (*lines, result, *rejected)
    if extreme := attempt.posed.extreme:
        working += (*ends.compared_with_ends(attempt.problem, extreme, attempt.posed.first.assumed),)
        square = at_right_angles(attempt.problem, attempt.posed.first, extreme, chosen)
        if square and (by_geometry := longest_arm(problem, square[0], chosen)):
            return by_geometry, *working[len(lines) :]
        working += (*square,)
    return *working, *not_as_drawn(attempt.problem, chosen.values)


def _met(posed: Conditions, chosen: Candidate) -> tuple[tuple[Symbol | None, Expr, Expr], ...]:
    """Each equation that the chosen values satisfy."""
    met = [(condition.name, condition.form, condition.value) for condition in posed.conditions]
    for item in chosen.working:
        if isinstance(item, Stationary):
            met.append((None, item.slope, S.Zero))
        elif isinstance(item, Balanced):
            met.append((None, item.falling, item.rising))
    return tuple(met)


def _other_roots(problem: Problem, candidates: Sequence[Candidate], chosen: Candidate) -> list[RootRejected]:
    others: list[Candidate] = []
    for candidate in candidates:
        if not any(_is_same(problem, candidate, seen) for seen in (chosen, *others)):
            others.append(candidate)
    rejected = [_rejected(problem, candidate) for candidate in others]
    rejected = [one for one in rejected if not _is_mirrored(problem, one, chosen)]
    # A tangent's second angle is the first turned round, which nobody would mention unless it does as well.
    # Where a zero is required, it does as well only because every force is reversed.
    is_zero = all(bound.value == 0 for bound in requirements_of(problem).required)
    good = [chosen, *(Candidate(dict(one.values)) for one in rejected if one.why == "another" and not is_zero)]
    told = []
    for one in rejected:
        if Candidate(dict(one.values)) in good or not any(_is_half_turn(problem, one, each) for each in good):
            told.append(one)
    return _together(told)


def _together(rejected: Sequence[RootRejected]) -> list[RootRejected]:
    """Roots of one unknown that would all do as well share a sentence."""
    alike = [one for one in rejected if one.why == "another" and len(one.values) == 1]
    if len(alike) < 2:
        return list(rejected)
    together = replace(alike[0], values=tuple(one.values[0] for one in alike))
    return [*(one for one in rejected if one not in alike), together]


def _is_mirrored(problem: Problem, rejected: RootRejected, chosen: Candidate) -> bool:
    """Whether it is only a cosine's negative angle, which would put a member on the other side of its base line."""
    ((symbol, value), *others) = rejected.values
    if others or problem.dimensions[symbol] != ANGLE or symbol not in _placing(problem):
        return False
    numerics = problem.numerics()
    return numerics.number(value) < 0 and math.isclose(numerics.number(value), -numerics.number(chosen.values[symbol]))


def _is_half_turn(problem: Problem, rejected: RootRejected, chosen: Candidate) -> bool:
    numerics = problem.numerics()
    gaps = [value - chosen.values[symbol] for symbol, value in rejected.values if problem.dimensions[symbol] == ANGLE]
    return any(math.isclose(abs(numerics.number(gap)), math.pi) for gap in gaps)


def _with_names(attempt: Attempt) -> Problem:
    """The problem, with the symbols and dimensions that the working has given to what is required."""
    requirements = requirements_of(attempt.problem)
    named = {bound.asked: bound for bound in attempt.posed.sought}
    required = []
    for bound in requirements.required:
        own = named.get(bound.asked, bound)
        other = bound.of and named[bound.of.asked]
        required.append(replace(bound, dimension=own.dimension, unknown=own.unknown, of=other))
    extreme = requirements.extreme and named[requirements.extreme.asked]
    return replace(attempt.problem, requirements=replace(requirements, required=tuple(required), extreme=extreme))


def _no_value(problem: Problem, attempt: Attempt) -> InputError:
    requirements = requirements_of(problem)
    opened = names_of(requirements.open)
    forms = [condition.residual for condition in attempt.posed.conditions]
    forms += [attempt.posed.extreme.form] if attempt.posed.extreme else []
    symbols = sorted({symbol for form in forms for symbol in form.free_symbols} - set(requirements.open), key=str)
    if requirements.extreme:
        aim = f"makes {requirements.extreme.asked.name} {'least' if requirements.is_least else 'greatest'}"
    else:
        aim = f"gives the required {names_of(bound.asked.name for bound in requirements.required)}"
    if attempt.candidates and all(_rejection(problem, each) == "shape" for each in attempt.candidates):
        cause = f"The only value of {opened} that {aim} does not fit the figure: a point or a part is out of its place."
        return refusal(problem, cause, "Check the value required, and the other data.")
    if symbols:
        cause = (
            f"No value of {opened} that {aim} was found in closed form, at the values tried for {names_of(symbols)}."
        )
        return refusal(problem, cause, "Give values that allow one under 'sample', or write the problem in numbers.")
    return refusal(problem, f"No value of {opened} {aim}.", "Check what is required, and the other data.")
