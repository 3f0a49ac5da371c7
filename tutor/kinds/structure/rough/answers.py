"""The answers about the forces on a frame that stands on rough supports."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.equilibrium.limits.reasons import FrictionActs
from tutor.exact.forms import put
from tutor.kinds.structure.frame.solving.answers import Answers
from tutor.problem.base import Asked
from tutor.working.solution import Answer
from tutor.working.steps import Reason


class RoughAnswers(Answers):
    """Those of any frame, with the way that friction acts."""

    def noted(self, questions: Sequence[Asked], note: Reason | None) -> dict[str, Answer]:
        """The answers, with `note` on each that has none of its own."""
        answers = {}
        for name, answer in self.all(questions).items():
            answers[name] = replace(answer, note=answer.note or note or self._way_of_friction(answer.asked))
        return answers

    def _way_of_friction(self, asked: Asked) -> Reason | None:
        """None for any other force, and for friction that is zero, could act either way, or acts on two members."""
        if asked.quantity != "friction" or asked.point in self._frame.contacts:
            return None
        for force in self._at_surface(asked.point):
            if force.size in self.needed(asked):
                sign = self._sheet.numerics.settled_sign(put(self._sheet.values[force.size], self._sheet.problem.given))
                return FrictionActs(sign * force.direction.arrow) if sign else None
        return None

    def _advantage(self) -> None:
        """A ladder that is held by an unknown force is not a machine."""
