"""A rod held by a cord to a point, at an angle that is to be found."""

import cmath
import math

import pytest

from tests.solving import solved, words

ROD = """kind: frame
symbols: [theta]
unknowns: [theta]
units: [m, N]
points:
  A: [0, 0]
  B: {from: A, length: 0.6, direction: theta right of up}
  C: {from: A, by: [%s, %s]}
  G: {between: [A, B]}
members: [AGB]
supports: {A: pin}
loads: [{at: G, weight: 40}, {at: B, force: %s, direction: toward C}]
find: [theta]
"""


@pytest.mark.parametrize(
    ("across", "up", "pull", "said"),
    [
        (0, 0.6, 12, "is isosceles"),
        (0, 0.6, 30, "θ = 97.18°"),
        (0, 0.9, 18, "square to clear the root"),
        (-0.3, 0.9, 12, "solved numerically"),
    ],
)
def test_the_angle_balances_the_rod_and_is_not_the_upright_one(across, up, pull, said):
    solution = solved(ROD % (across, up, pull))
    angle = float(solution.answers["theta"].exact)
    tip = cmath.rect(0.6, math.pi / 2 - angle)
    cord = complex(across, up) - tip
    assert (tip.conjugate() * (pull * cord / abs(cord) - 20j)).imag == pytest.approx(0, abs=1e-9)
    assert 0.1 < angle < 3
    assert said in words(solution)


def test_an_arm_in_an_unknown_angle_shows_the_lengths_of_the_data():
    solution = solved("""kind: frame
symbols: [theta]
unknowns: [theta]
units: [mm, N]
points:
  A: [0, 0]
  B: {from: A, length: 300, direction: theta left of down}
  C: {from: B, length: 250, direction: normal to AB}
members: [ABC]
supports: {A: pin}
loads: [{at: B, weight: 3}, {at: C, weight: 10}]""")
    assert "10(250 cos θ − 300 sin θ)" in words(solution)


def test_a_least_force_is_found_by_its_longest_arm():
    solution = solved("""kind: frame
symbols: [P, theta]
unknowns: [P, theta]
units: [m, N]
points: {A: [0, 0], B: [4, 3]}
members: [AB]
supports: {A: pin}
loads: [{at: B, weight: 10}, {at: B, force: P, direction: theta above left}]
least: P
find: [P, theta]""")
    assert [float(answer.exact) for answer in solution.answers.values()] == pytest.approx([8, math.atan(4 / 3)])
    assert "at right angles to AB" in words(solution) and "derivative" not in words(solution)
