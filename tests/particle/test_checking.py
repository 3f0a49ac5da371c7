"""Answers and equations typed for particles."""

import pytest

import tutor
from tests.solving import solved
from tutor.checking.marker import Marker


@pytest.mark.parametrize(
    ("problem", "name", "text", "mistake"),
    [
        ("lantern-on-a-spring", "AB", "7.32 N", "mass-for-weight"),
        ("lantern-on-a-spring", "stretch(AC)", "10304 m", "stiffness-multiplied"),
        ("hanging-sign", "T_AB", "356.9 N", "swapped-trig"),
        ("sprung-collar", "P", "240 N", "length-for-stretch"),
        ("mooring-ring", "theta", "227.9", "wrong-quadrant"),
        ("mooring-ring", "F", "9.849 kN", "omitted-force"),
        ("logs-in-a-bin", "N_1", "900 N", "omitted-force"),
        ("crate-on-three-cables", "AB", "57.04 N", "not-unit-vector"),
    ],
)
def test_the_usual_slips_are_named(problem, name, text, mistake):
    result = tutor.check(tutor.solve(tutor.load(problem)), name, text)
    assert (result.verdict, result.mistake) == ("incorrect", mistake)


@pytest.mark.parametrize(
    ("problem", "body", "text", "verdict"),
    [
        ("hanging-sign", "ring A", "T_AC cos(50) - T_AB cos(25) = 0", "correct"),
        ("hanging-sign", "A", "T_AB cos(25) + T_AC sin(50) - 450 = 0", "incorrect"),
        ("lantern-on-a-spring", "whole", "T_AB cos(35) - W = 0", "correct"),
        ("lantern-on-a-spring", "joint A", "k s - T_AB sin(35) = 0", "correct"),
        ("sprung-collar", "collar A", "3/5 k(0.5 - 0.35) - N = 0", "correct"),
        ("crate-on-three-cables", "particle A", "-2/7 T_AB + 3/7 T_AC = 0", "correct"),
    ],
)
def test_equations_are_judged_on_a_particle(problem, body, text, verdict):
    assert Marker(tutor.solve(tutor.load(problem))).check_equation(body, text).verdict == verdict


def test_a_mass_in_a_typed_equation_is_named():
    solution = solved("kind: particle\ncables: {AB: 30, AC: left}\nloads: [{mass: 20 kg}]")
    assert Marker(solution).check_equation("A", "T_AB sin(30) - 20 = 0").mistake == "mass-for-weight"


def test_sizes_added_as_numbers_are_named():
    loads = "[{force: 8, direction: left}, {force: 5, direction: 120}, {force: F, direction: theta}]"
    solution = solved(f"kind: particle\nsymbols: [F, theta]\nunknowns: [F, theta]\nloads: {loads}")
    assert tutor.check(solution, "F", "13").mistake == "added-sizes"
