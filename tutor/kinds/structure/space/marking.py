"""What marking needs to know of a frame or a truss in space."""

from tutor.exact.directions import AXES
from tutor.kinds.marking import Marking, Senses
from tutor.problem.base import Asked
from tutor.problem.structure import Structure
from tutor.working.solution import Answer, Solution


class MarkingInSpace(Marking[Structure]):
    def senses(self, problem: Structure, answer: Answer, solution: Solution, as_drawn: Senses) -> Senses:
        """The vertical component of a force may be called up or down."""
        vertical = AXES[list(problem.up).index(1)]
        return {"up": 1} if answer.asked.quantity.endswith(f"_{vertical}") else {}

    def sagging(self, problem: Structure, answer: Answer) -> int:
        return 0

    def is_signed(self, asked: Asked) -> bool:
        return asked.quantity not in ("V", "M", "pin", "reaction_moment", "alpha", "beta", "gamma")

    def are_different(self, named: Asked, asked: Asked) -> bool:
        endings = {named.quantity.rpartition("_")[2], asked.quantity.rpartition("_")[2]}
        return len(endings) == 2 and endings <= set(AXES)
