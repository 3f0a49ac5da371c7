"""The subkind that serves a frame or a truss in space."""

from dataclasses import replace
from functools import partial
from typing import Any

from tutor.kinds.kind import Figures, Kind
from tutor.kinds.marking import Marking
from tutor.kinds.structure.posing import solved_as_posed
from tutor.kinds.structure.space.free_bodies import BodiesInSpace
from tutor.kinds.structure.space.names import asked, usual
from tutor.kinds.structure.space.solving import solve
from tutor.problem.structure import Structure


def _figures() -> Figures[Structure]:
    from tutor.kinds.structure.space.figures import body_figure, problem_figure, step_figure

    return Figures(problem_figure, step_figure, body=body_figure)


def _marking() -> Marking[Structure]:
    from tutor.kinds.structure.space.marking import MarkingInSpace

    return MarkingInSpace()


def in_space(kind: Kind[Any]) -> Kind[Any]:
    return replace(
        kind,
        asked=asked,
        usual=usual,
        solve=partial(solved_as_posed, solve=solve),
        figures=_figures,
        marking=_marking,
        bodies=BodiesInSpace,
        body_names="whole, member ACD, joint B, or section D for a cut that is asked about",
        subkind=None,
    )
