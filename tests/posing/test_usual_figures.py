"""Usual textbook figures: what the page derives from them, and that they can be drawn."""

import math

import pytest

from tests.figures.checks import figures_of, texts
from tests.solving import solved, words
from tutor.errors import InputError

RAMP = """kind: beam
points: {A: 0, C: 2, B: 4}
loads: [{at: C, force: 6, direction: down}]
find: [A_x]
"""


def test_an_arm_made_of_two_slanted_lengths_is_worked_in_the_check():
    solution = solved("""kind: frame
units: {length: mm, force: N}
points:
  C: [0, 0]
  A: {from: C, length: 250, direction: 30 above left}
  B: {from: C, length: 180, direction: 20 right of up}
members: [ACB]
supports: {C: pin, B: {type: cable, direction: 10 below right}}
loads: [{at: A, force: 400, direction: normal to CA}]
find: [T, R_C]""")
    working, check = words(solution).split("Check")
    assert "= 278.1 mm" in check
    assert "278.1" not in working


@pytest.mark.parametrize(
    ("incline", "thrust"),
    [
        ("30", 3**0.5),
        ("-30", -(3**0.5)),
        ("30 above left", -(3**0.5)),
        ("30 below left", 3**0.5),
        ("30 right of up", 27**0.5),
    ],
)
def test_a_roller_may_be_given_its_incline(incline, thrust):
    solution = solved(RAMP + f"supports: {{A: pin, B: {{type: roller, incline: {incline}}}}}")
    assert float(solution.answers["A_x"].exact) == pytest.approx(thrust)


@pytest.mark.parametrize("support", ["{type: cable, incline: 30}", "{type: roller, incline: 30, direction: up}"])
def test_an_incline_is_only_for_a_surface_with_no_direction(support):
    with pytest.raises(InputError, match="incline"):
        solved(RAMP + f"supports: {{A: pin, B: {support}}}")


def test_a_wheel_at_a_step_is_drawn_and_has_one_root():
    solution = solved("""kind: frame
symbols: [W, r, h, P]
unknowns: [P]
sample: {r: 1, h: 0.3}
points: {A: [0, 0], O: {from: A, up: r}, B: {from: O, length: r, y: h, side: right}}
members: [OAB]
shapes: {OAB: disc}
supports: {A: roller, B: pin}
loads: [{at: O, weight: W}, {at: O, force: P, direction: right}]
require: {A_y: 0}""")
    assert "problem" in figures_of(solution)
    assert "√(h(2r − h))" in words(solution)


def test_a_rounded_side_of_a_slope_is_derived():
    page = words(
        solved("""kind: frame
units: {length: in, force: lb}
points:
  A: [0, 0]
  C: [48, 0]
  B: {distances: {A: 40, C: 30}, side: above}
  E: {between: [C, B], length: 10}
members: [AB, CEB]
supports: {A: pin, C: pin}
loads: [{at: E, weight: 150 lb}]""")
    )
    assert "10 cos 56.16° = 5.569 in" in page
    assert page.count("= 38.53°") == 1


def test_a_repeated_triangle_is_worked_once():
    page = words(
        solved("""kind: truss
points:
  A: [0, 0]
  B: [4, 0]
  C: [8, 0]
  D: {distances: {A: 4, B: 4}, side: above}
  E: {distances: {B: 4, C: 4}, side: above}
members: [AB, BC, AD, BD, BE, CE, DE]
supports: {A: pin, C: roller}
loads: [{at: D, force: 10, direction: right}, {at: E, force: 5, direction: down}]""")
    )
    assert page.count("equilateral") == 1


def test_lengths_that_run_both_ways_from_one_point_keep_their_sizes():
    solution = solved("""kind: frame
units: {length: m, force: kN}
points:
  A: [0, 0]
  B: {from: A, length: 1.6, direction: 10}
  E: {from: A, length: 0.9, direction: toward B}
  F: {from: A, length: 0.8, direction: away from B}
members: [FAEB]
supports: {A: pin, B: roller}
loads: [{at: E, force: 3, direction: down}, {at: F, force: 2, direction: down}]""")
    labels = " ".join(texts(figures_of(solution)["problem"]))
    assert all(length in labels for length in ("0.8", "0.9", "0.7"))
    assert "0.1" not in labels


@pytest.mark.parametrize("tension", [30, 60])
def test_a_point_at_an_unknown_distance_may_lie_on_either_side_of_another(tension):
    solution = solved(
        """kind: frame
symbols: [s]
unknowns: [s]
units: {length: ft, force: lb}
points:
  A: [0, 0]
  B: {from: A, length: 20, direction: 65}
  G: {between: [A, B]}
  C: {from: A, length: s, direction: toward B}
members: [AB]
supports: {A: [{type: roller}, {type: cable, direction: right, name: T}], B: {type: roller, direction: left}}
loads: [{at: G, weight: 40}, {at: C, weight: 180}]
"""
        + f"require: {{T: {tension}}}"
    )
    climbed = (tension * 20 * math.tan(math.radians(65)) - 400) / 180
    assert float(solution.answers["s"].exact) == pytest.approx(climbed)
    assert "s" in texts(figures_of(solution)["problem"])


def test_an_angle_that_the_geometry_step_finds_is_not_told_again():
    page = words(
        solved("""kind: truss
points: {A: [0, 0], B: {from: A, up: 1.5}, C: {distances: {A: 3, B: 2.2}, side: right}}
members: [AC, BC]
supports: {A: pin, B: pin}
loads: [{at: C, force: 2, direction: down}]""")
    )
    assert page.count("BC lies at") == 1


def test_the_sums_after_a_least_force_use_the_angle_found():
    page = words(
        solved("""kind: frame
symbols: [P, theta]
unknowns: [P, theta]
points: {A: [0, 0], B: {from: A, length: 5, direction: 35}, G: {between: [A, B]}}
members: [AGB]
supports: {A: pin}
loads: [{at: G, weight: 800}, {at: B, force: P, direction: theta above left}]
least: P
find: [theta, P, R_A]""")
    )
    assert "P cos 55°" in page
