"""`kind: cable`, as the registry hands it out."""

from tutor.kinds.kind import Figures, Kind
from tutor.kinds.structure.cable.loading import KEYS, asked, read, usual
from tutor.kinds.structure.cable.problem import Cable
from tutor.kinds.structure.cable.solving import solve
from tutor.kinds.structure.cable.solving.facts import meets_requirements


def _figures() -> Figures[Cable]:
    from tutor.kinds.structure.cable.figures import problem_figure, step_figure

    return Figures(problem_figure, step_figure)


KIND = Kind[Cable](
    keys=KEYS,
    read=read,
    asked=asked,
    usual=usual,
    solve=solve,
    meets_requirements=meets_requirements,
    figures=_figures,
)
