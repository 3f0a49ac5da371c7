"""Judging an answer that is a whole vector, component by component."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import S

from tutor.checking.answers.vectors import typed_vectors
from tutor.checking.diagnosis.causes import Diagnosis
from tutor.checking.diagnosis.explaining import hint_for
from tutor.checking.feedback import Reply, with_other_causes
from tutor.checking.judging.values import Judged, ValueJudge
from tutor.checking.key import Key, Target
from tutor.checking.mistakes.outcomes import Outcome
from tutor.checking.result import Result
from tutor.exact.directions import AXES
from tutor.working.solution import Answer, Solution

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
        if causes := self._causes(judged, targets):
            first_hint, *hints = (hint_for(cause, reply.voice) for cause in causes)
            result = reply.incorrect(causes[0].mistake, "check.vector_slip", hint=first_hint)
            sentences = [reply.voice.say("check.also_slip_throughout", hint=hint) for hint in hints]
            return with_other_causes(result, sentences, [cause.mistake for cause in causes])
        if codes == {"sign"} and len(wrong) == len([target for target in targets if target.value != 0]):
            return reply.incorrect("sign", "check.vector_reversed")
        return reply.incorrect(first.mistake, "check.components", axes=list(wrong), feedback=first.feedback)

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
