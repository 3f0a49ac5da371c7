"""`kind: beam`, as the registry hands it out."""

from typing import TYPE_CHECKING

from tutor.kinds.kind import Figures, Kind
from tutor.kinds.marking import Marking
from tutor.kinds.structure.beam.loading import KEYS, read
from tutor.kinds.structure.beam.loading.names import asked, usual
from tutor.kinds.structure.beam.problem import Beam
from tutor.kinds.structure.beam.solving import solve
from tutor.working.worksheet import Worksheet

if TYPE_CHECKING:
    from tutor.kinds.bodies import Bodies


def _figures() -> Figures[Beam]:
    from tutor.figures.structure.outline import outline
    from tutor.kinds.structure.beam.figures import problem_figure, recap_figures, result_figures, step_figure
    from tutor.kinds.structure.beam.figures.bodies import body_figure

    return Figures(problem_figure, step_figure, result_figures, body_figure, recap=recap_figures, outline=outline)


def _bodies(problem: Beam, sheet: Worksheet) -> "Bodies":
    from tutor.kinds.structure.beam.free_bodies import BodiesOfBeam

    return BodiesOfBeam(problem, sheet)


def _marking() -> Marking[Beam]:
    from tutor.kinds.structure.beam.marking import BeamMarking

    return BeamMarking()


KIND = Kind[Beam](
    keys=KEYS,
    read=read,
    asked=asked,
    usual=usual,
    solve=solve,
    takes_stated_forces=True,
    figures=_figures,
    bodies=_bodies,
    body_names="whole, member AC, left of C or right of C",
    marking=_marking,
)
