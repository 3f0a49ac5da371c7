"""A frame's answers hold only while its ropes pull and its contacts push; its extremes, where they were located."""

from tutor.kinds.marking import Assumed, Marking
from tutor.kinds.structure.beam.marking import assumed_by_extremes
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.reasons import ContactPulls, RopePushes
from tutor.working.solution import Answer, Solution


class FrameMarking(Marking[Frame]):
    def sagging(self, problem: Frame, answer: Answer) -> int:
        """+1 where the member is walked to the right, and −1 to the left."""
        asked, numerics, ways = answer.asked, problem.numerics(), set()
        for member in problem.members_along(asked.member):
            for start, end in member.pieces:
                if asked.point in ("", start, end):
                    ways.add(numerics.likely_sign(problem.points[end].x - problem.points[start].x))
        ways.discard(0)
        return ways.pop() if len(ways) == 1 else 0

    def assumed(self, solution: Solution) -> Assumed:
        positive = []
        for remark in solution.remarks:
            if isinstance(remark, RopePushes | ContactPulls) and remark.condition is not None and not remark.certain:
                positive.append(remark.condition)
        extremes = assumed_by_extremes(solution)
        return Assumed((*positive, *extremes.positive), extremes.sampled)
