import json

import pytest

import tutor
from tests.forces.reference import RandomSystem
from tests.solving import solved
from tutor.exact.numeric import Point, number
from tutor.exact.trig import degrees

STYLES = ("meeting", "triangle", "body", "space", "y-up", "parallel")


def assert_agrees(system, names):
    expected = system.expected()
    solution = solved(system.text(), find=names)
    for name in names:
        answer = solution.answers[name]
        value = float(number(degrees(answer.exact) if answer.dimension.angle else answer.exact))
        assert value == pytest.approx(expected[name], rel=1e-7, abs=1e-5), (name, system.text())
    assert_lines_follow(solution)
    return solution


def assert_lines_follow(solution):
    """Each recorded line gives its value from those of the lines before it."""
    known = {}
    for formula in (formula for step in solution.steps for formula in step.formulas):
        inputs = {letter: Point(known)(value) for letter, value in formula.inputs.items()}
        known[formula.symbol] = Point(known | inputs)(formula.expr)
        assert float(known[formula.symbol]) == pytest.approx(float(number(formula.value)), abs=1e-9), formula


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("seed", range(3))
def test_a_random_system_agrees_with_plain_arithmetic(style, seed):
    system = RandomSystem(seed, style)
    names = list(system.expected())
    assert_agrees(system, names)
    # A few questions alone take other routes, and each must still be written out.
    solution = assert_agrees(system, system.draw.sample(names, 2))
    assert "Answers" in tutor.render(solution, "html")
    assert json.loads(tutor.render(solution, "json"))["undetermined"] == []
