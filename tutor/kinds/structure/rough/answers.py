"""The answers about the forces on a frame that stands on rough supports."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import S, Symbol

from tutor.equilibrium.limits.reasons import FrictionActs
from tutor.exact.forms import put
from tutor.kinds.structure.frame.solving.answers import Answers
from tutor.kinds.structure.rough.contacts import RoughBodies
from tutor.problem.base import Asked
from tutor.working.solution import Answer
from tutor.working.steps import Reason

_AT_CONTACT = ("normal", "friction")


class RoughAnswers(Answers):
    """Those of any frame, with N_A and the size of F_A."""

    def __init__(self, bodies: RoughBodies) -> None:
        super().__init__(bodies)
        self._contacts, self._forces = bodies.contacts, bodies.supports.forces

    def needed(self, asked: Asked) -> list[Symbol]:
        if asked.quantity not in _AT_CONTACT:
            return super().needed(asked)
        if asked.point not in self._contacts:  # a roller in a guide
            return [self._forces[asked.point][0].size]
        contact = self._contacts[asked.point]
        symbol = contact.normal if asked.quantity == "normal" else contact.friction
        return [] if symbol is None else [symbol]

    def noted(self, questions: Sequence[Asked], note: Reason | None) -> dict[str, Answer]:
        """The answers, with `note` on each that has none of its own."""
        answers = {}
        for name, answer in self.all(questions).items():
            answers[name] = replace(answer, note=answer.note or note or self._way_of_friction(answer.asked))
        return answers

    def _way_of_friction(self, asked: Asked) -> Reason | None:
        """None for any other force, and for friction that is zero or could act either way."""
        if asked.quantity != "friction":
            return None
        for force in self._forces[asked.point]:
            if force.size in self.needed(asked):
                sign = self._sheet.numerics.settled_sign(put(self._sheet.values[force.size], self._sheet.problem.given))
                return FrictionActs(sign * force.direction.arrow) if sign else None
        return None

    def _answer(self, asked: Asked) -> Answer | None:
        if asked.quantity not in _AT_CONTACT:
            return super()._answer(asked)
        needed = self.needed(asked)
        if not needed:
            return Answer(asked, S.Zero, label=asked.name)  # the surface is smooth
        (symbol,) = needed
        value, label = self._sheet.values[symbol], self._sheet.unknowns[symbol].label
        if asked.quantity == "friction" and self._sheet.numerics.sign(value) < 0:
            return Answer(asked, -value, label=rf"\lvert {label}\rvert")
        return Answer(asked, value, symbol=symbol)

    def _advantage(self) -> None:
        """A ladder that is held by an unknown force is not a machine."""
