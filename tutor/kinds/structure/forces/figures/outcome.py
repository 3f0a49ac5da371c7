"""What a solution has found of the resultant, for its closing figure."""

from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Expr

from tutor.exact.forms import put
from tutor.exact.units import FORCE, Dimension
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.structure.forces.problem import WHOLE, AskedOfForces, ForceSystem
from tutor.kinds.structure.forces.solving.moments import moment
from tutor.kinds.structure.forces.solving.work import Work
from tutor.notation.names import symbol_tex
from tutor.notation.writer import Notation
from tutor.working.solution import Solution

_SHORT_LABEL = 34  # characters of LaTeX


@dataclass(frozen=True)
class Outcome:
    system: ForceSystem
    force: Vec
    at: Vec
    values: Mapping[str, Expr]  # of the answers about the whole system, by quantity
    datum: Vec | None = None  # from which `at` was measured
    has_couple: bool = False  # the force stands at the point that moments were asked about
    other_intercepts: tuple[Vec, ...] = ()  # in the plane, where its line cuts the other axis, if that is asked too

    @property
    def is_placed(self) -> bool:
        """Whether the answers say where it acts, by a distance or with a couple."""
        return self.has_couple or self.datum is not None

    def label(self, notation: Notation) -> str:
        """R, with its size where that was asked and is short."""
        name = symbol_tex(self.system.resultant_name)
        size = short_value(self.values["size"], FORCE, notation) if "size" in self.values else ""
        return f"{name} = {size}" if size else name


def short_value(value: Expr, dimension: Dimension, notation: Notation) -> str:
    """As an answer is written; empty if that is too long for a figure."""
    latex = notation.evaluated(value, dimension) or notation.final(value, dimension)
    return latex if len(latex) <= _SHORT_LABEL or put(value, notation.problem.given).is_number else ""


def outcome_of(solution: Solution, notation: Notation) -> Outcome | None:
    """None unless the solution says what the resultant is or where it acts, and that differs from what is posed."""
    system = solution.problem
    assert isinstance(system, ForceSystem)
    work = Work(system)
    force = work.total(work.forces())
    if system.unknowns or force == ORIGIN:
        return None
    found = _of_the_whole(system, solution)
    values = {one.quantity: value for one, value in reversed(found.items())}
    located = None if system.is_one_force else _located(work, found, notation)
    if located:
        cuts = _intercepts(found)
        others = cuts[1:] if cuts[:1] == located[:1] else ()
        return Outcome(system, force, located[0], values, located[1], other_intercepts=others)
    if values.keys().isdisjoint(("size", "vector")):
        return None
    if pivots := [one.point for one in found if one.quantity.startswith("moment") and one.point]:
        return Outcome(system, force, system.place(pivots[0]), values, has_couple=True)
    is_new = system.meeting_point and not system.is_one_force
    return Outcome(system, force, system.place(system.meeting_point), values) if is_new else None


def _of_the_whole(system: ForceSystem, solution: Solution) -> dict[AskedOfForces, Expr]:
    """The value of each answer about the whole system."""
    found = {}
    for one in system.questions:
        if one.force == WHOLE and one.name in solution.answers:
            found[one] = solution.answers[one.name].exact
    return found


def _intercepts(found: Mapping[AskedOfForces, Expr]) -> tuple[Vec, ...]:
    """For each coordinate of the resultant's line that was asked for, the step to it along its axis."""
    return tuple(Vec.along("xyz".index(one.axis), value) for one, value in found.items() if one.quantity == "intercept")


def _located(work: Work, found: Mapping[AskedOfForces, Expr], notation: Notation) -> tuple[Vec, Vec] | None:
    """A point of the resultant's line that the answers give, and the point that it is measured from."""
    system = work.system
    crossings, steps, feet = [], _intercepts(found), []
    for one, value in found.items():
        if one.quantity == "crossing":
            start, end = map(system.place, one.line)
            share = value / work.numerics.norm(end - start)
            crossings.append((abs(notation.numerics.number(share) - 0.5), start + (end - start) * share, start))
        elif one.quantity == "arm" and not system.in_space:
            force, start = work.total(work.forces()), system.place(one.point)
            feet.append((start - force.turned() * (work.value(moment(work, one.point)) / force.dot(force)), start))
    if crossings:  # the one that is nearest to the middle of its line
        return min(crossings, key=lambda crossing: crossing[0])[1:]
    if system.in_space:
        return (steps[0] + steps[1], ORIGIN) if len(steps) > 1 else None
    return (steps[0], ORIGIN) if steps else next(iter(feet), None)
