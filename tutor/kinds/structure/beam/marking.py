"""Marking a beam's extremes, which may be reached at several places and only for some values."""

from tutor.kinds.marking import Assumed, Marking, Stretch
from tutor.kinds.structure.beam.problem import Beam
from tutor.kinds.structure.beam.solving.reasons import ALWAYS, ExtremeNote
from tutor.working.solution import Answer, Solution


class BeamMarking(Marking[Beam]):
    def places(self, problem: Beam, answer: Answer) -> list[Stretch]:
        if not (isinstance(answer.note, ExtremeNote) and answer.note.of_place):
            return []
        stretches = []
        for place in answer.note.extreme.contenders[0].places:
            end = problem.points[place.until].x if place.until else place.x
            stretches.append((place.x, end))
        return stretches

    def assumed(self, solution: Solution) -> Assumed:
        return assumed_by_extremes(solution)


def assumed_by_extremes(solution: Solution) -> Assumed:
    proviso = ALWAYS
    for answer in solution.answers.values():
        if isinstance(answer.note, ExtremeNote):
            proviso += answer.note.extreme.proviso
            # A value is given as the greatest of its contenders, but a place is one of them.
            if answer.note.of_place:
                proviso += answer.note.extreme.contenders[0].condition
    return Assumed(proviso.positive, proviso.sampled)
