"""Marking answers about a system of forces."""

import re

from sympy import Expr, S

from tutor.exact.vectors import ORIGIN, RIGHT, UP, Vec
from tutor.kinds.marking import Marking, Senses
from tutor.kinds.structure.forces.problem import AskedOfForces, ForceSystem
from tutor.kinds.structure.forces.solving.reasons import ActsThisWay
from tutor.problem.base import Asked
from tutor.working.solution import Answer, Solution

_PLACE = re.compile(r"(?:(?:point|end) )?(?P<start>\w+)(?: towards? (?P<aim>\w+))?")
_UNSIGNED = ("size", "across", "between", "alpha", "beta", "gamma", "arm")


class ForcesMarking(Marking[ForceSystem]):
    def senses(self, problem: ForceSystem, answer: Answer, solution: Solution, as_drawn: Senses) -> Senses:
        """A resultant along one axis may be given with its way: 12 kN down."""
        if not isinstance(answer.note, ActsThisWay):
            return as_drawn
        way = answer.note.way
        signs = {"up": way.dot(problem.up), "right": 0 if problem.in_space else way.x}
        return {word: int(sign) for word, sign in signs.items() if sign != 0}

    def is_signed(self, asked: Asked) -> bool:
        return asked.quantity not in _UNSIGNED

    def is_measured(self, asked: Asked) -> bool:
        return asked.quantity in ("crossing", "intercept", "arm")

    def datum(self, problem: ForceSystem, asked: Asked, place: str, way: str) -> tuple[Expr, int] | None:
        """`from A`, `to the left of C`, `from B toward A`. With no way, an end of the line is measured inward."""
        assert isinstance(asked, AskedOfForces)
        words = _PLACE.fullmatch(place)
        if not words or not {words["start"], words["aim"] or "O"} <= problem.all_names:
            return None
        if asked.quantity == "arm":
            return (S.Zero, 1) if words["start"] == asked.point and not way else None
        numerics, start = problem.numerics(), problem.place(words["start"])
        origin, along = _scale(problem, asked)
        distance = numerics.exact((start - origin).dot(along))
        if words["aim"]:
            heading = problem.place(words["aim"]) - start
        elif way:
            heading = {"left": -RIGHT, "right": RIGHT, "up": UP, "above": UP}.get(way, -UP)
        else:
            heading = along if distance == 0 else _inward(problem, asked, start)
        sense = numerics.likely_sign(heading.dot(along))
        return (distance, sense) if sense and not (way and problem.in_space) else None

    def are_different(self, named: Asked, asked: Asked) -> bool:
        """R will do for R_y, but F1 will not, nor R_x."""
        if not (isinstance(named, AskedOfForces) and isinstance(asked, AskedOfForces)):
            return False
        if named.force not in ("", asked.force):
            return True
        return bool(named.axis and asked.axis and named.axis != asked.axis)


def _scale(system: ForceSystem, asked: AskedOfForces) -> tuple[Vec, Vec]:
    """Where a distance that locates the resultant is zero, and the unit vector along which it grows."""
    if asked.quantity == "intercept":
        return ORIGIN, Vec.along("xyz".index(asked.axis), S.One)
    start, end = map(system.place, asked.line)
    return start, (end - start) * (1 / system.numerics().norm(end - start))


def _inward(system: ForceSystem, asked: AskedOfForces, start: Vec) -> Vec:
    """From the far end of a line back along it; zero from anywhere else, where the way would be a guess."""
    is_far_end = asked.quantity == "crossing" and start == system.place(asked.line[1])
    return system.place(asked.line[0]) - start if is_far_end else ORIGIN
