"""`kind: truss`, as the registry hands it out."""

from typing import TYPE_CHECKING

from tutor.kinds.kind import Figures, Kind
from tutor.kinds.structure.truss.loading import KEYS, asked, read, usual
from tutor.kinds.structure.truss.problem import Truss
from tutor.kinds.structure.truss.solving import solve
from tutor.working.worksheet import Worksheet

if TYPE_CHECKING:
    from tutor.kinds.bodies import Bodies


def _figures() -> Figures[Truss]:
    from tutor.figures.structure.outline import outline
    from tutor.kinds.structure.truss.figures import (
        body_figure,
        problem_figure,
        progress_figure,
        result_figures,
        step_figure,
    )

    return Figures(problem_figure, step_figure, result_figures, body_figure, progress_figure, outline=outline)


def _bodies(problem: Truss, sheet: Worksheet) -> "Bodies":
    from tutor.kinds.structure.truss.free_bodies import BodiesOfTruss

    return BodiesOfTruss(problem, sheet)


KIND = Kind[Truss](
    keys=KEYS,
    read=read,
    asked=asked,
    usual=usual,
    solve=solve,
    figures=_figures,
    bodies=_bodies,
    body_names="whole, joint B, member AB or section A,B,C",
)
