"""The subkind that serves a frame or a truss in space."""

from dataclasses import replace
from functools import partial
from typing import Any

from tutor.kinds.kind import Figures, Kind
from tutor.kinds.structure.posing import solved_as_posed
from tutor.kinds.structure.space.free_bodies import BodiesInSpace
from tutor.kinds.structure.space.names import asked, usual
from tutor.kinds.structure.space.solving import solve
from tutor.problem.structure import Structure


def _figures() -> Figures[Structure]:
    from tutor.kinds.structure.space.figures import body_figure, problem_figure, step_figure

    return Figures(problem_figure, step_figure, body=body_figure)


def in_space(kind: Kind[Any]) -> Kind[Any]:
    as_posed = partial(solved_as_posed, solve=solve)
    return replace(kind, asked=asked, usual=usual, solve=as_posed, figures=_figures, bodies=BodiesInSpace, subkind=None)
