"""A turning point is the least or the greatest only near itself. Here it is compared with the ends of its range."""

import math
from collections.abc import Iterable

from sympy import Expr, Symbol

from tutor.equilibrium.algebra import Algebra, Extreme
from tutor.exact.forms import put
from tutor.exact.roots.scan import value_at
from tutor.exact.units import LENGTH
from tutor.kinds.requirements.reasons import LargerReversed
from tutor.kinds.requirements.trials import refusal, requirements_of
from tutor.problem.base import Problem
from tutor.problem.structure import Structure

_MARGIN = 1e-6


def compared_with_ends(problem: Problem, extreme: Extreme, facts: Iterable[Expr]) -> list[LargerReversed]:
    """A remark on each end where the size is greater with the other sign. InputError if an end beats the sample.

    The sample is the turning point, and `facts` are what the working takes as positive.
    """
    numerics, remarks = problem.numerics(), []
    for variable, end, there in _at_ends(problem, extreme, facts):
        ratio = there / (numerics.number(extreme.whole) or math.nan)
        if extreme.is_least and ratio < -_MARGIN:
            raise _through_zero(problem, variable)
        is_beaten = ratio < 1 - _MARGIN if extreme.is_least else ratio > 1 + _MARGIN
        if is_beaten:
            raise _best_at(problem, variable, end)
        if ratio < -1 - _MARGIN:
            value = numerics.exact(put(extreme.whole, {variable: end}))
            remarks.append(LargerReversed(variable, end, value))
    return remarks


def refuse_if_at_an_end(problem: Problem, extreme: Extreme, facts: Iterable[Expr]) -> None:
    """For a quantity with no turning point between the two ends of its range: InputError, naming the better end."""
    ends = _at_ends(problem, extreme, facts)
    if len(ends) != 2:
        return
    if extreme.is_least and ends[0][2] * ends[1][2] < 0:
        raise _through_zero(problem, ends[0][0])
    pick = min if extreme.is_least else max
    variable, end, _ = pick(ends, key=lambda each: abs(each[2]))
    raise _best_at(problem, variable, end)


def _at_ends(problem: Problem, extreme: Extreme, facts: Iterable[Expr]) -> list[tuple[Symbol, Expr, float]]:
    """The unknown length, each value of it next to the sample at which two points meet, and the quantity there."""
    variable, *others = requirements_of(problem).open
    if others or problem.dimensions[variable] != LENGTH:
        return []
    numerics = problem.numerics()
    algebra, here = Algebra(numerics, problem.dimensions), numerics.number(variable)
    gaps = [gap for gap in (*problem.ordered, *facts) if gap.has(variable)]
    places = sorted((root.value for gap in gaps for root in algebra.roots(gap, variable)), key=numerics.number)
    below = [place for place in places if numerics.number(place) < here - _MARGIN * abs(here)]
    above = [place for place in places if numerics.number(place) > here + _MARGIN * abs(here)]
    found = []
    for end in (*below[-1:], *above[:1]):
        just_inside = numerics.number(end) + (here - numerics.number(end)) * 1e-10  # it may be infinite at the end
        found.append((variable, end, value_at(extreme.whole, variable, just_inside, numerics)))
    return found


def stop_at_an_end(problem: Problem, start: float, side: int) -> tuple[Expr, str, str] | None:
    """The value at which the unknown, going one way from `start`, brings a point to the end of its member.

    With that point and that end. None if the point meets some other first, or none at all.
    """
    (unknown,), numerics = requirements_of(problem).open, problem.numerics()
    algebra = Algebra(numerics, problem.dimensions)
    stops = [root.value for gap in problem.ordered if gap.has(unknown) for root in algebra.roots(gap, unknown)]
    ahead = [stop for stop in stops if side * (numerics.number(stop) - start) > 0]
    if not ahead or not isinstance(problem, Structure):
        return None
    value = min(ahead, key=lambda stop: side * numerics.number(stop))
    for point, place in problem.points.items():
        moved = place.each(lambda part: put(part, {unknown: value}))
        for end in _ends_beside(point, problem) if moved != place else ():
            if end != point and all(map(numerics.is_zero, moved - problem.points[end])):
                return value, point, end
    return None


def _ends_beside(point: str, structure: Structure) -> list[str]:
    """Those of the beam, or of the members that hold the point."""
    if structure.is_one_line:
        first, *_, last = structure.points
        return [first, last]
    return [end for member in structure.members_at[point] for end in member.ends]


def _name(problem: Problem) -> str:
    extreme = requirements_of(problem).extreme
    assert extreme is not None
    return extreme.asked.name


def _through_zero(problem: Problem, variable: Symbol) -> Exception:
    name = _name(problem)
    return refusal(problem, f"{name} passes through zero as {variable} changes.", f"Write 'require: {{{name}: 0}}'.")


def _best_at(problem: Problem, variable: Symbol, end: Expr) -> Exception:
    place = f"{float(end):.4g}" if end.is_number else str(end)
    best = "least" if requirements_of(problem).is_least else "greatest"
    cause = f"{_name(problem)} is {best} at an end of the range of {variable}, as {variable} nears {place}."
    return refusal(problem, cause, f"Only a turning point is worked. Pose the problem with a value for {variable}.")
