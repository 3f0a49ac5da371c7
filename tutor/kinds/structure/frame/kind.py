"""`kind: frame`, as the registry hands it out."""

from typing import TYPE_CHECKING

from tutor.kinds.kind import Figures, Kind
from tutor.kinds.marking import Marking
from tutor.kinds.structure.frame.loading import KEYS, asked, read, usual
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving import solve
from tutor.working.worksheet import Worksheet

if TYPE_CHECKING:
    from tutor.kinds.bodies import Bodies


def _figures() -> Figures[Frame]:
    from tutor.figures.structure.outline import outline
    from tutor.kinds.structure.frame.figures import (
        any_body_figure,
        problem_figure,
        recap_figures,
        result_figures,
        step_figure,
    )

    return Figures(problem_figure, step_figure, result_figures, any_body_figure, recap=recap_figures, outline=outline)


def _bodies(problem: Frame, sheet: Worksheet) -> "Bodies":
    from tutor.kinds.structure.frame.free_bodies import BodiesOfFrame

    return BodiesOfFrame(problem, sheet)


def _marking() -> Marking[Frame]:
    from tutor.kinds.structure.frame.marking import FrameMarking

    return FrameMarking()


KIND = Kind[Frame](
    keys=KEYS,
    read=read,
    asked=asked,
    usual=usual,
    solve=solve,
    takes_stated_forces=True,
    figures=_figures,
    bodies=_bodies,
    body_names="whole, member ACD, joint B or left of D",
    marking=_marking,
)
