"""`kind: forces`, as the registry hands it out."""

from tutor.kinds.kind import Figures, Kind
from tutor.kinds.marking import Marking
from tutor.kinds.structure.forces.loading import KEYS, read
from tutor.kinds.structure.forces.names import asked, usual
from tutor.kinds.structure.forces.problem import ForceSystem
from tutor.kinds.structure.forces.solving import solve
from tutor.kinds.structure.forces.solving.longest_arm import by_longest_arm
from tutor.kinds.structure.forces.solving.required_triangle import by_triangle
from tutor.working.solution import Solution


def _figures() -> Figures[ForceSystem]:
    from tutor.kinds.structure.forces.figures import problem_figure, result_figures, step_figure

    return Figures(problem_figure, step_figure, result_figures)


def _own_route(general: Solution) -> Solution | None:
    return by_triangle(general) or by_longest_arm(general)


def _marking() -> Marking[ForceSystem]:
    from tutor.kinds.structure.forces.marking import ForcesMarking

    return ForcesMarking()


KIND = Kind[ForceSystem](
    keys=KEYS,
    read=read,
    asked=asked,
    usual=usual,
    solve=solve,
    own_route=_own_route,
    figures=_figures,
    marking=_marking,
)
