"""A problem of any kind to its solution."""

from tutor.equilibrium.rows import planning
from tutor.kinds.registry import kind_of
from tutor.kinds.special_values import true_at_given
from tutor.problem.base import Problem
from tutor.working.solution import Solution


def solve(problem: Problem) -> Solution:
    in_general = kind_of(problem).solve
    with planning():
        if problem.given and problem.with_values:
            return true_at_given(problem, in_general)
        return in_general(problem)
