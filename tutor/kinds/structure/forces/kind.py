"""`kind: forces`, as the registry hands it out."""

from tutor.kinds.kind import Figures, Kind
from tutor.kinds.marking import Marking
from tutor.kinds.structure.forces.loading import KEYS, read
from tutor.kinds.structure.forces.names import asked, usual
from tutor.kinds.structure.forces.problem import ForceSystem
from tutor.kinds.structure.forces.solving import solve
from tutor.kinds.structure.forces.solving.required_triangle import by_triangle


def _figures() -> Figures[ForceSystem]:
    from tutor.kinds.structure.forces.figures import problem_figure, result_figures, step_figure

    return Figures(problem_figure, step_figure, result_figures)


def _marking() -> Marking[ForceSystem]:
    from tutor.kinds.structure.forces.marking import ForcesMarking

    return ForcesMarking()


KIND = Kind[ForceSystem](
    keys=KEYS,
    read=read,
    asked=asked,
    usual=usual,
    solve=solve,
    own_route=by_triangle,
    figures=_figures,
    marking=_marking,
)
