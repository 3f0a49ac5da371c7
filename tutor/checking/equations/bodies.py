"""The free bodies of a problem: by the names that users type, and as a set that settles every force."""

import re
from functools import cached_property

from tutor.errors import InputError
from tutor.kinds.bodies import Bodies
from tutor.kinds.hooks import bodies_of
from tutor.kinds.registry import kind_of
from tutor.loading.fields import quoted
from tutor.working.bodies import FreeBody
from tutor.working.solution import Solution
from tutor.working.worksheet import Worksheet

_NAME = re.compile(
    r"(?:the )?(whole|joint|pin|members?|section|left of|right of|block|wedge)\b[ :]*(.*)", re.IGNORECASE
)
_SAME = {"pin": "joint", "members": "member", "block": "whole", "wedge": "whole"}


class BodyFinder:
    def __init__(self, solution: Solution) -> None:
        self._solution = solution
        self.sheet = Worksheet(solution.problem)

    @cached_property
    def _bodies(self) -> Bodies | None:
        return bodies_of(self.sheet)

    @cached_property
    def parts(self) -> list[FreeBody]:
        """Bodies whose equations together give all that statics can."""
        return self._bodies.parts() if self._bodies else []

    def named(self, name: str) -> list[FreeBody]:
        """One body; or, with friction, the body in each case that the working takes."""
        word, subject = "", name.strip()  # a kind may have words of its own
        if found := _NAME.fullmatch(" ".join(name.split())):
            word, subject = _SAME.get(found[1].lower(), found[1].lower()), found[2]
        if self._bodies is None:
            if cases := self._recorded(subject or name.strip().removeprefix("the ")) or self._recorded(word):
                return cases
        elif body := self._bodies.named(word, subject):
            return [body]
        examples = kind_of(self._solution.problem).body_names
        raise InputError(f"{quoted(name)} is not a free body of this problem.", f"Write {examples}.")

    def _recorded(self, name: str) -> list[FreeBody]:
        recorded = [step.body for step in self._solution.steps if step.body and step.equations]
        if not recorded:
            raise InputError(f"A problem of the kind `{self._solution.problem.kind}` has no free bodies.")
        return [body for body in recorded if body.name == name]
