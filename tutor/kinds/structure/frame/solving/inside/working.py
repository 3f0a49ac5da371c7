"""All that is asked of the inside of a frame, planned before its reactions are found and written after them."""

from collections.abc import Sequence

from tutor.kinds.structure.frame.solving.inside.along import Along
from tutor.kinds.structure.frame.solving.inside.cuts import MemberCuts
from tutor.kinds.structure.frame.solving.inside.sections import Sections, Untold
from tutor.kinds.structure.frame.solving.inside.sides import Sides
from tutor.kinds.structure.frame.solving.planner import Planner
from tutor.working.solution import Answer
from tutor.working.steps import Step


class Inside:
    """`wanted` are the unknowns to find first: those given, and those that the cuts rest on."""

    def __init__(self, planner: Planner, wanted: Sequence[str]) -> None:
        cuts = MemberCuts(planner.model.bodies)
        sides = Sides(cuts, planner, wanted)
        self._sections, self._along = Sections(cuts), Along(cuts)
        self._along.plan(sides)
        self._sections.plan(sides)
        self.wanted = list(sides.wanted)

    def write(self, untold: Untold) -> dict[str, Answer]:
        self._sections.write(self._along.gives, untold)
        to_read = []
        for label, quantity, cut in self._sections.labelled_cuts():
            if self._along.gives(quantity, cut) and not self._sections.has_printed(quantity, cut):
                to_read.append((label, quantity, cut))
        answers = {answer.asked.name: answer for answer in self._sections.answers()}
        return answers | self._along.write(to_read, untold)

    def check(self) -> Step | None:
        return self._along.check() or self._sections.check()
