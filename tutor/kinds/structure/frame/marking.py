"""A frame's answers hold only while its ropes pull and its contacts push; its extremes, where they were located."""

from tutor.kinds.marking import Assumed, Marking
from tutor.kinds.structure.beam.marking import assumed_by_extremes
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.reasons import ContactPulls, RopePushes
from tutor.working.solution import Solution


class FrameMarking(Marking[Frame]):
    def assumed(self, solution: Solution) -> Assumed:
        positive = []
        for remark in solution.remarks:
            if isinstance(remark, RopePushes | ContactPulls) and remark.condition is not None and not remark.certain:
                positive.append(remark.condition)
        extremes = assumed_by_extremes(solution)
        return Assumed((*positive, *extremes.positive), extremes.sampled)
