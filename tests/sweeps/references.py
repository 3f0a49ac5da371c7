"""What each kind of solution is held to: a solve in floats that shares none of the solver's working."""

import math
from dataclasses import replace

import numpy as np
import pytest
import sympy

from tests import random_beams
from tests.area import reference as areas
from tests.frame import numeric as frames
from tests.friction.mechanics import assert_limits_are_true, block_rests, frame_rests, number, sample
from tests.replay import assert_replays
from tests.solid import reference as solids
from tutor.exact.units import ANGLE
from tutor.kinds.structure.frame.problem import Frame
from tutor.problem.loads import CoupleLoad, PointLoad


def truss(solution):
    reference = frames.NumericFrame(solution.problem.recast(Frame))
    for name, answer in solution.answers.items():
        assert reference.number(answer.exact) == pytest.approx(reference.answer(answer.asked), abs=1e-7), name
    assert reference.verdict != "determinate" or not solution.undetermined
    assert_replays(solution)


def frame(solution):
    frames.assert_agrees(solution)
    assert_replays(solution)


beam, area, solid = random_beams.assert_agrees, areas.assert_agrees, solids.assert_agrees


def friction(solution):
    problem, values = solution.problem, sample(solution.problem)
    rests = block_rests if problem.kind == "friction" else frame_rests
    remarks = {type(remark).__name__ for remark in solution.remarks}
    if not problem.unknowns:
        state = solution.answers.get("state")
        if state is None:
            assert values or "NotHeldAtAll" in remarks
        elif state.exact != "impending":
            assert (state.exact == "rest") == rests(problem, values)
    elif "NeverAtRest" in remarks:
        unknown = problem.unknowns[0]
        assert not any(rests(problem, values | {unknown: trial}) for trial in (0.11, 0.43, 0.79, 1.21, 1.49))
    elif "RollerPulls" not in remarks:
        assert "LimitOutOfReach" not in remarks
        assert_limits_are_true(solution)


def assert_unknown_is_idle(problem):
    values, unknown = sample(problem), problem.unknowns[0]
    assert len({frame_rests(problem, values | {unknown: trial}) for trial in (0.31, 1.13, 2.7, 9.1)}) == 1


def _placed(problem, value):
    """As a frame with nothing unknown, with this value of its position."""
    values = sample(problem) | {problem.unknowns[0]: value}
    exact = {symbol: sympy.Rational(each) for symbol, each in values.items()}
    return replace(problem.recast(Frame), unknowns=(), given={}, sample=exact)


def position(solution):
    """The loads are carried in the position that was found, by the reactions that were found."""
    problem = solution.problem
    values = sample(problem)
    if not problem.seeks_position:  # the unknown is the size of a force
        frames.assert_agrees(replace(solution, problem=problem.recast(Frame)))
        return
    found = number(solution.answers["u"].exact, values)
    reference = frames.NumericFrame(_placed(problem, found))
    assert reference.carries_loads
    for name, answer in solution.answers.items():
        if name != "u":
            assert number(answer.exact, values) == pytest.approx(reference.answer(answer.asked), abs=1e-6), name


def friction_or_position(solution):
    (friction if solution.problem.has_friction else position)(solution)


def moment_about_pin(problem, value):
    """Of all the loads on a body with one support, counter-clockwise."""
    values = sample(problem) | {problem.unknowns[0]: value}

    def vector(exact):
        return complex(number(exact.x, values), number(exact.y, values))

    pin, total = vector(problem.points[problem.supports[0].point]), 0.0
    for load in problem.loads:
        if isinstance(load, CoupleLoad):
            total += load.sense * number(load.size, values)
            continue
        way = vector(load.direction) / abs(vector(load.direction))
        if isinstance(load, PointLoad):
            forces = [(vector(problem.points[load.at]), number(load.size, values))]
        else:  # two triangles
            start, end = vector(problem.points[load.start]), vector(problem.points[load.end])
            first, last = (number(each, values) * abs(end - start) / 2 for each in load.intensity)
            forces = [((2 * start + end) / 3, first), ((start + 2 * end) / 3, last)]
        total += sum(((place - pin).conjugate() * way).imag * size for place, size in forces)
    return total


def hanging(solution):
    """It is in equilibrium, and a small turn either way brings a moment that turns it back."""
    position(solution)
    problem, values = solution.problem, sample(solution.problem)
    found, tip = number(solution.answers["u"].exact, values), problem.points["C"]
    for step in (-1e-3, 1e-3):
        before, after = (
            complex(*(number(part, values | {problem.unknowns[0]: u}) for part in (tip.x, tip.y)))
            for u in (found, found + step)
        )
        assert (after / before).imag * moment_about_pin(problem, found + step) < 1e-7


def _imbalance(problem, value):
    """With one restraint too few, the loads are carried just where this determinant is zero."""
    reference = frames.NumericFrame(_placed(problem, value))
    matrix = [[row.get(key, 0) for key in (*reference.keys, frames.KNOWN)] for row in reference.rows.values()]
    return np.linalg.det(matrix) if len(matrix) == len(matrix[0]) else 0


def assert_no_position(problem):
    """Where a problem was refused, the imbalance changes sign at no value that keeps its points in order."""
    unknown, values = problem.unknowns[0], sample(problem)
    trials = np.linspace(0.013, math.tau if problem.dimensions[unknown] == ANGLE else 15, 19)
    is_level = all(point.y == 0 for point in problem.points.values())
    imbalances = []
    for trial in trials:
        at = values | {unknown: trial}
        if all(part.subs(at).is_real for point in problem.points.values() for part in (point.x, point.y)):
            places = [number(point.x, at) for point in problem.points.values()]
            if not is_level or places == sorted(places):
                imbalances.append(_imbalance(problem, trial))
    assert min(imbalances, default=0) > -1e-7 or max(imbalances) < 1e-7
