"""`kind: area`, as the registry hands it out."""

from tutor.kinds.composite.area.loading import KEYS, read
from tutor.kinds.composite.area.loading.names import asked, usual
from tutor.kinds.composite.area.problem import Area
from tutor.kinds.composite.area.sloping import with_sides_worked
from tutor.kinds.composite.area.solving import solve
from tutor.kinds.kind import Figures, Kind
from tutor.kinds.marking import Marking
from tutor.working.solution import Solution


def _solve(problem: Area) -> Solution:
    return with_sides_worked(problem, solve(problem))


def _figures() -> Figures[Area]:
    from tutor.kinds.composite.area.figures import problem_figure, result_figures, step_figure

    return Figures(problem_figure, step_figure, result_figures)


def _marking() -> Marking[Area]:
    from tutor.kinds.composite.area.marking import AreaMarking

    return AreaMarking()


KIND = Kind[Area](keys=KEYS, read=read, asked=asked, usual=usual, solve=_solve, figures=_figures, marking=_marking)
