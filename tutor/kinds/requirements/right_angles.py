"""A least force that is found by moments stands at right angles to its arm."""

import math

import sympy
from sympy import Symbol

from tutor.equilibrium.algebra import Candidate, Extreme
from tutor.equilibrium.root_reasons import Stationary
from tutor.exact.forms import put
from tutor.kinds.requirements.reasons import AtRightAngles, LongestArm
from tutor.problem.base import Problem
from tutor.problem.structure import points_of
from tutor.working.bodies import Force
from tutor.working.solution import Solution
from tutor.working.steps import Equation


def at_right_angles(problem: Problem, first: Solution, extreme: Extreme, chosen: Candidate) -> list[AtRightAngles]:
    """The remark that a least force, found by moments, is square to the line from the moment point; if it is."""
    by_moments = _by_moments(extreme.name, first)
    if by_moments is None or not extreme.is_least or problem.in_space:
        return []
    equation, force = by_moments
    assert equation.about is not None
    along = (force.at - equation.about).dot(force.direction.unit)
    is_square = along.has(*chosen.values) and problem.numerics().is_zero(put(along, chosen.values))
    is_at_its_point = force.at == points_of(problem).get(force.point)
    return [AtRightAngles(extreme.name, equation.about_name, force.point)] if is_square and is_at_its_point else []


def longest_arm(problem: Problem, square: AtRightAngles, chosen: Candidate) -> LongestArm | None:
    """The same fact as the reason for an acute angle, where the working would otherwise take a derivative."""
    why, points, numerics = chosen.working[0], points_of(problem), problem.numerics().aside()
    if not isinstance(why, Stationary) or why.peak is not None or len(chosen.values) > 1 or square.about not in points:
        return None
    angle, reach = chosen.values[why.variable], points[square.point] - points[square.about]
    if not 0 < numerics.number(angle) < math.pi / 2 or any(part.has(why.variable) for part in reach):
        return None
    run, rise = (numerics.magnitude(numerics.exact(part)) for part in (reach.x, reach.y))
    for over, under in ((run, rise), (rise, run)):
        if numerics.is_zero(over * sympy.cos(angle) - under * sympy.sin(angle)):
            return LongestArm(square.force, square.about, square.point, why.variable, over, under, numerics.norm(reach))
    return None


def _by_moments(size: Symbol, solution: Solution) -> tuple[Equation, Force] | None:
    """The sum of moments about a named point that gives this size, and the one force in it that has that size."""
    for step in solution.steps:
        for equation in step.equations:
            forces = {term.source for term in equation.terms if term.source.size == size}
            if size in equation.solves and equation.about_name and len(forces) == 1:
                (force,) = forces
                return (equation, force) if isinstance(force, Force) else None
    return None
