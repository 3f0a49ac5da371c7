"""A problem of any kind to its solution."""

from tutor.equilibrium.rows import planning
from tutor.exact.units import ANGLE, LENGTH, MASS
from tutor.kinds.registry import kind_of
from tutor.kinds.special_values import true_at_given
from tutor.kinds.vectors import with_vectors
from tutor.problem.base import Problem
from tutor.problem.structure import Structure
from tutor.working.solution import Solution


def solve(problem: Problem) -> Solution:
    with planning():
        if problem.given and problem.with_values:
            return true_at_given(problem, _in_general)
        return _in_general(problem)


def _in_general(problem: Problem) -> Solution:
    solution = with_vectors(problem, _in_scalars)
    seeks_a_position = any(problem.dimensions.get(each) in (LENGTH, ANGLE) for each in problem.unknowns)
    if seeks_a_position and isinstance(problem, Structure) and not problem.has_friction:
        from tutor.kinds.after_position import after_position

        return after_position(solution)
    return solution


def _in_scalars(problem: Problem) -> Solution:
    seeks_a_mass = bool(problem.weighed) or any(problem.dimensions.get(each) == MASS for each in problem.unknowns)
    if seeks_a_mass and isinstance(problem, Structure) and not problem.has_friction:
        from tutor.kinds.masses import through_weights

        return through_weights(problem, _in_forces)
    return _in_forces(problem)


def _in_forces(problem: Problem) -> Solution:
    kind = kind_of(problem)
    if problem.requirements is None or (kind.meets_requirements and kind.meets_requirements(problem)):
        return kind.solve(problem)
    from tutor.kinds.requirements import solving as with_requirements

    return with_requirements.solve(problem)
