"""Marking answers about a system of forces."""

from tutor.kinds.marking import Marking, Senses
from tutor.kinds.structure.forces.problem import AskedOfForces, ForceSystem
from tutor.kinds.structure.forces.solving.reasons import ActsThisWay
from tutor.problem.base import Asked
from tutor.working.solution import Answer, Solution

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

    def are_different(self, named: Asked, asked: Asked) -> bool:
        """R will do for R_y, but F1 will not, nor R_x."""
        if not (isinstance(named, AskedOfForces) and isinstance(asked, AskedOfForces)):
            return False
        if named.force not in ("", asked.force):
            return True
        return bool(named.axis and asked.axis and named.axis != asked.axis)
