"""A problem of any kind to its solution."""

from tutor.equilibrium.rows import planning
from tutor.kinds.registry import kind_of
from tutor.kinds.special_values import true_at_given
from tutor.kinds.vectors import with_vectors
from tutor.problem.base import Problem
from tutor.working.solution import Solution


def solve(problem: Problem) -> Solution:
    with planning():
        if problem.given and problem.with_values:
            return true_at_given(problem, _in_general)
        return _in_general(problem)


def _in_general(problem: Problem) -> Solution:
    return with_vectors(problem, _in_scalars)


def _in_scalars(problem: Problem) -> Solution:
    kind = kind_of(problem)
    if problem.requirements is None or (kind.meets_requirements and kind.meets_requirements(problem)):
        return kind.solve(problem)
    from tutor.kinds.requirements import solving as with_requirements

    return with_requirements.solve(problem)
