"""What a solution has found of the resultant, for its closing figure."""

from dataclasses import dataclass, replace

from sympy import Expr

from tutor.exact.forms import put
from tutor.exact.units import Dimension
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.structure.forces.problem import WHOLE, AskedOfForces, ForceSystem
from tutor.kinds.structure.forces.solving.work import Work
from tutor.notation.writer import Notation
from tutor.working.solution import Answer, Solution

_SHORT_LABEL = 34  # characters of LaTeX


@dataclass(frozen=True)
class Outcome:
    system: ForceSystem  # with any unknowns at their values
    force: Vec
    at: Vec
    answers: dict[str, Answer]  # about the whole system, the first of each quantity
    datum: Vec | None = None  # from which `at` was measured
    couple: Answer | None = None  # the moment that goes with the force, where it has not been moved to do without

    @staticmethod
    def value(answer: Answer) -> Expr:
        assert isinstance(answer.exact, Expr)
        return answer.exact

    def label(self, name: str, quantity: str, notation: Notation) -> str:
        """name = its value, where that was asked and is short."""
        answer = self.answers.get(quantity)
        return named_value(name, answer.exact, answer.dimension, notation) if answer else name


def named_value(name: str, value: Expr, dimension: Dimension, notation: Notation) -> str:
    latex = notation.evaluated(value, dimension) or notation.final(value, dimension)
    is_short = len(latex) <= _SHORT_LABEL or put(value, notation.problem.given).is_number
    return f"{name} = {latex}" if is_short else name


def outcome_of(solution: Solution, notation: Notation) -> Outcome | None:
    """None unless the solution says what the resultant is or where it acts."""
    system = solution.problem
    assert isinstance(system, ForceSystem)
    answers: dict[str, Answer] = {}
    for answer in solution.answers.values():
        if isinstance(answer.asked, AskedOfForces) and answer.asked.force == WHOLE:
            answers.setdefault(answer.asked.quantity, answer)
    if system.unknowns or (not system.applied[1:] and system.applied[0].is_force):
        return None
    work = Work(replace(system, find=()))
    force = work.total(work.forces())
    if force == ORIGIN:
        return None
    if located := _located(system, solution, answers, force, notation):
        return Outcome(system, force, located[0], answers, located[1])
    if answers.keys().isdisjoint(("size", "vector")):
        return None
    if system.meeting_point:
        return Outcome(system, force, system.place(system.meeting_point), answers)
    for quantity in ("moment", "moment_vector", "moment_component"):
        if quantity in answers:
            return Outcome(
                system, force, system.place(answers[quantity].asked.point), answers, couple=answers[quantity]
            )
    return None


def _located(
    system: ForceSystem, solution: Solution, answers: dict[str, Answer], force: Vec, notation: Notation
) -> tuple[Vec, Vec] | None:
    """A point of the resultant's line that the answers give, and the point that it is measured from."""
    crossings = [answer for answer in solution.answers.values() if answer.asked.quantity == "crossing"]
    places = []
    for answer in crossings:
        start, end = map(system.place, getattr(answer.asked, "line", ()))
        share = answer.exact / notation.numerics.aside().norm(end - start)
        places.append((abs(notation.numerics.number(share) - 0.5), start + (end - start) * share, start))
    if places:
        return min(places, key=lambda place: place[0])[1:]
    intercepts = [answer for answer in solution.answers.values() if answer.asked.quantity == "intercept"]
    steps = [Vec.along("xyz".index(getattr(answer.asked, "axis", "")), answer.exact) for answer in intercepts]
    if len(steps) > (1 if system.in_space else 0):
        return (steps[0] + steps[1] if system.in_space else steps[0]), ORIGIN
    if "arm" in answers and not system.in_space:
        point = answers["arm"].asked.point
        turning = next(value for symbol, value in solution.values.items() if symbol.name == f"M_{point}")
        return system.place(point) - force.turned() * (turning / force.dot(force)), system.place(point)
    return None
