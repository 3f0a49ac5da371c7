"""Judging an answer that is a whole vector, component by component."""

import math
from collections.abc import Sequence
from dataclasses import replace

from sympy import S

from tutor.checking.answers.vectors import typed_vectors
from tutor.checking.diagnosis.causes import Diagnosis
from tutor.checking.diagnosis.explaining import hint_for
from tutor.checking.feedback import Reply, mistakes_that_fit, with_other_causes
from tutor.checking.judging.values import Judged, ValueJudge
from tutor.checking.key import Key, Target
from tutor.checking.mistakes.outcomes import Outcome
from tutor.checking.result import Result
from tutor.exact.directions import AXES
from tutor.working.solution import Answer, Solution
from tutor.working.vectors import BACKWARDS, CROSS_ORDER, J_SIGN, NOT_UNIT

_ALIKE = 0.01
_SLIPS_OF_VECTORS = frozenset((BACKWARDS, NOT_UNIT, CROSS_ORDER, J_SIGN))
_OF_THE_WHOLE = ("units", "dimension", "rounding")  # causes that are told once, if every wrong component has them


class VectorJudge:
    def __init__(self, key: Key, values: ValueJudge, diagnosis: Diagnosis) -> None:
        self._key, self._values, self._diagnosis = key, values, diagnosis

    def judge(self, text: str, answer: Answer, solution: Solution, reply: Reply) -> Result:
        """`text` is as it was typed. In `5(3i + 4j) = 15i + 20j` both sides must be right."""
        parts = list(answer.parts)
        parts += [replace(parts[0], exact=S.Zero, symbol=None)] * (3 - len(parts))  # a vector in the plane has no k
        targets = [Target(part, part.exact, solution) for part in parts]
        results = []
        for components in typed_vectors(text, len(answer.parts), self._key.problem.symbols):
            judged = [self._values.judge(reply.name, *pair) for pair in zip(components, targets, strict=False)]
            echoes = [one.result.read_as for one in judged]
            if len(answer.parts) == 2 and echoes[2:] == ["0"]:
                del echoes[2]
            results.append(self._result(judged, targets, replace(reply, read_as=f"<{', '.join(echoes)}>")))
        return next((result for result in reversed(results) if result.verdict != "correct"), results[-1])

    def _result(self, judged: Sequence[Judged], targets: Sequence[Target], reply: Reply) -> Result:
        wrong = {AXES[axis]: one.result for axis, one in enumerate(judged) if one.result.verdict != "correct"}
        if not wrong:
            return reply.correct()
        first = next(iter(wrong.values()))
        codes = {result.mistake for result in wrong.values()}
        if len(codes) == 1 and first.mistake in _OF_THE_WHOLE:
            return replace(first, read_as=reply.read_as)
        if result := self._as_a_slip(judged, targets, reply) or self._as_a_multiple(judged, targets, reply):
            return result
        if codes == {"sign"}:
            if len(wrong) == len(targets) - [target.value for target in targets].count(0):
                return reply.incorrect("sign", "check.vector_reversed")
            return reply.incorrect("sign", "check.component_signs", axes=list(wrong))
        # A slip with a whole vector that fits one component has been ruled out by the others.
        mistake = first.mistake if _SLIPS_OF_VECTORS.isdisjoint(mistakes_that_fit(first)) else None
        feedback = first.feedback if mistake else ""
        return reply.incorrect(mistake, "check.components", axes=list(wrong), feedback=feedback)

    def _as_a_slip(self, judged: Sequence[Judged], targets: Sequence[Target], reply: Reply) -> Result | None:
        causes = self._causes(judged, targets)
        if not causes:
            return None
        first_hint, *hints = (hint_for(cause, reply.voice) for cause in causes)
        result = reply.incorrect(causes[0].mistake, "check.vector_slip", hint=first_hint)
        sentences = [reply.voice.say("check.also_slip_throughout", hint=hint) for hint in hints]
        return with_other_causes(result, sentences, [cause.mistake for cause in causes])

    def _as_a_multiple(self, judged: Sequence[Judged], targets: Sequence[Target], reply: Reply) -> Result | None:
        """The result for a vector that points the right way. It may be too large by the length of a force's line."""
        factor = _common_factor(judged, targets)
        if factor is None:
            return None
        bodies = [step.body for step in targets[0].solution.steps if step.body]
        boxes = {force.direction.box for body in bodies for force in body.forces}
        if any(box and box[3].is_number and math.isclose(factor, box[3], rel_tol=_ALIKE) for box in boxes):
            hint = reply.voice.say("slip.not_unit_vector", force="")
            return reply.incorrect(NOT_UNIT, "check.vector_slip", hint=hint)
        return reply.incorrect(None, "check.vector_size")

    def _causes(self, judged: Sequence[Judged], targets: Sequence[Target]) -> list[Outcome]:
        """The slips with a whole vector that give each wrong component, and leave each right one as it is."""
        wrong = [(one.wrong, target) for one, target in zip(judged, targets, strict=False) if one.wrong]
        if not wrong:
            return []
        fitting = [self._diagnosis.mistakes(*pair) for pair in wrong]
        shared = set.intersection(*({_identity(cause) for cause in causes} for causes in fitting))
        for one, target in zip(judged, targets, strict=False):
            if not one.wrong:
                shared -= {_identity(cause) for cause in self._diagnosis.altering(target, wrong[0][0].probes)}
        causes: dict[str, Outcome] = {}
        for cause in fitting[0]:
            if _identity(cause) in shared and (cause.vector or cause.stage is None):
                causes.setdefault(cause.mistake, cause)
        return list(causes.values())


def _identity(cause: Outcome) -> tuple[str, str, bool]:
    return cause.kind, cause.vector, cause.stage is None


def _common_factor(judged: Sequence[Judged], targets: Sequence[Target]) -> float | None:
    """The positive number by which a vector of two or three components is too large; None if it points another way."""
    factors = []
    for one, target in zip(judged, targets, strict=False):
        if one.wrong is None:
            if target.value != 0:
                return None
            continue
        typed, right = (one.wrong.probes.floats(value) for value in (one.wrong.value, target.value))
        if not typed or not right or not right[0]:
            return None
        factors.append(typed[0] / right[0])
    is_common = len(factors) > 1 and math.isclose(min(factors), max(factors), rel_tol=_ALIKE)
    return factors[0] if is_common and factors[0] > 0 else None
