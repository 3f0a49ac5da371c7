"""`kind: wire`, as the registry hands it out."""

from tutor.kinds.composite.wire.loading import KEYS, asked, read, usual
from tutor.kinds.composite.wire.problem import Wire
from tutor.kinds.composite.wire.solving import solve
from tutor.kinds.kind import Figures, Kind
from tutor.kinds.marking import Marking


def _figures() -> Figures[Wire]:
    from tutor.kinds.composite.wire.figures import problem_figure, step_figure

    return Figures(problem_figure, step_figure)


def _marking() -> Marking[Wire]:
    from tutor.kinds.composite.marking import CompositeMarking

    return CompositeMarking()


KIND = Kind[Wire](keys=KEYS, read=read, asked=asked, usual=usual, solve=solve, figures=_figures, marking=_marking)
