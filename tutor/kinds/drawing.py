"""The figures of a problem of any kind."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from sympy import Expr

from tutor.figures.outline import Outline
from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.toolkit.scene import Scene
from tutor.kinds.kind import Figures
from tutor.kinds.registry import kind_of
from tutor.notation.writer import Notation
from tutor.problem.base import Problem
from tutor.problem.loads import SpreadLoad
from tutor.problem.structure import Structure
from tutor.working.bodies import FreeBody
from tutor.working.solution import Solution

_MOST_DRAWN, _MOST_AT_A_POINT = 1000, 24


def problem_figure(problem: Problem, notation: Notation) -> Scene | None:
    figures = _figures_of(problem)
    return figures.problem(problem, notation) if figures else None


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    figures = _figures_of(solution.problem)
    return figures.step(solution, index, notation) if figures else None


def result_figures(solution: Solution, notation: Notation) -> Sequence[tuple[str, Scene]]:
    """Each with the key of its caption, such as "forces" or "motion"."""
    figures = _figures_of(solution.problem)
    return figures.results(solution, notation) if figures and figures.results else ()


def recap_figures(solution: Solution, notation: Notation) -> Sequence[tuple[str, Scene]]:
    """The results that the steps draw, for answers that stand without the working. Each has its caption's key."""
    figures = _figures_of(solution.problem)
    return figures.recap(solution, notation) if figures and figures.recap else ()


def body_figure(problem: Problem, body: FreeBody, notation: Notation, so_far: WorkSoFar) -> Scene | None:
    """Of any body that the kind's `Bodies` give, whether or not the working took it."""
    figures = _figures_of(problem)
    return figures.body(problem, body, notation, so_far) if figures and figures.body else None


def outline(problem: Problem, body: FreeBody, notation: Notation) -> Outline | None:
    """A body in the plane with nothing on it, for a student to draw on."""
    figures = _figures_of(problem)
    return figures.outline(problem, body, notation) if figures and figures.outline else None


def shows_progress(problem: Problem) -> bool:
    """Whether the forces that a student has found can be marked on the problem's own figure."""
    figures = _figures_of(problem)
    return figures is not None and figures.progress is not None


def progress_figure(problem: Problem, notation: Notation, forces: Mapping[str, Expr]) -> Scene | None:
    """The problem's figure, with the members' forces marked if its kind does that."""
    figures = _figures_of(problem)
    if figures and figures.progress and forces:
        return figures.progress(problem, notation, forces)
    return problem_figure(problem, notation)


def is_wide(problem: Problem) -> bool:
    figures = _figures_of(problem)
    return figures is not None and figures.is_wide


def _is_too_crowded(structure: Structure) -> bool:
    """No page could show it, and finding room for its labels would take hours."""
    together = Counter(load.at for load in structure.loads if not isinstance(load, SpreadLoad))
    return max(len(structure.members), len(structure.loads)) > _MOST_DRAWN or any(
        count > _MOST_AT_A_POINT for count in together.values()
    )


def _figures_of(problem: Problem) -> Figures[Any] | None:
    if isinstance(problem, Structure) and _is_too_crowded(problem):
        return None
    fetch = kind_of(problem).figures
    return fetch() if fetch else None
