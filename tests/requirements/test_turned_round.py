"""Usual textbook questions that are turned round: their values by hand, and the route that the page takes."""

import math

import pytest

from tests.figures.checks import assert_legible, figures_of, texts
from tests.replay import assert_replays
from tests.solving import solved, words
from tutor.errors import InputError

PLANK = """kind: beam
symbols: [x]
unknowns: [x]
units: {length: m, force: N}
points: {A: 0, G: 2.5, B: 3.5, M: 3.5 + x, C: 5}
supports: {A: roller, B: roller}
loads: [{at: G, force: 300, direction: down}, {at: M, force: 750, direction: down}]
"""
OVERHANGS = """kind: beam
symbols: [a]
unknowns: [a]
units: {length: m, force: kN}
points: {A: 0, B: a, C: 10 - a, D: 10}
supports: {B: pin, C: roller}
loads: [{on: AD, intensity: 2, direction: down}]
"""
LOADED = """kind: beam
symbols: [P]
unknowns: [P]
units: {length: m, force: kN}
points: {A: 0, G: 3, B: 4, C: 6}
supports: {A: roller, B: pin}
loads: [{at: G, force: 8, direction: down}, {at: C, force: P, direction: down}]
"""
ROOF = """kind: truss
symbols: [m]
unknowns: [m]
units: {length: m, force: kN}
points: {A: [0, 0], D: [4, 0], C: [8, 0], B: [4, 3]}
members: [AB, BC, AD, DC, BD]
supports: {A: pin, C: roller}
loads: [{at: D, mass: m}, {at: B, force: 1, direction: right}]
limits: {tension: 8 kN, compression: 6 kN}
"""


def value(solution, name):
    return float(solution.answers[name].exact)


def test_a_body_on_two_rollers_tips_with_its_reaction_zero_from_the_start():
    solution = solved(PLANK + "require: {A_y: 0}")
    assert value(solution, "x") == pytest.approx(0.4)
    assert "put A_y = 0 from the start" in words(solution)
    for figure in figures_of(solution).values():
        assert_legible(figure)


@pytest.mark.parametrize(
    ("relation", "load"), [("B_y: 7 A_y", 1.6), ("A_y: B_y/7", 1.6), ("A_y: 1/7 B_y", 1.6), ("A_y: -0.1B_y", 52 / 7)]
)
def test_one_reaction_as_a_multiple_of_another(relation, load):
    solution = solved(LOADED + f"require: {{{relation}}}\nfind: [P, A_y, B_y]")
    assert [value(solution, name) for name in ("P", "A_y", "B_y")] == pytest.approx(
        [load, 2 - load / 2, 6 + 1.5 * load]
    )
    assert_replays(solution)


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("require: {A_y: 2 A_y}", "compared with itself"),
        ("require: {A_y: M(B)}", "different dimensions"),
        ("limits: {A_y: [3, 1]}", "range is empty"),
        ("limits: {A_y: [1]}", "two values"),
    ],
)
def test_a_comparison_or_a_range_that_means_nothing_is_refused(entry, cause):
    with pytest.raises(InputError, match=cause):
        solved(LOADED + entry)


@pytest.mark.parametrize("entry", ["least: M_abs", "require: {M_max: -M_min}"])
def test_the_largest_moment_is_least_where_two_peaks_are_equal(entry):
    solution = solved(OVERHANGS + entry)
    assert value(solution, "a") == pytest.approx(5 * (math.sqrt(2) - 1))
    assert "the symbols" not in words(solution)


def test_a_limit_may_be_a_range():
    solution = solved(LOADED + "limits: {A_y: [0, 1.5], B_y: 30}\nfind: [P_min, P_max, governs]")
    assert [value(solution, name) for name in ("P_min", "P_max")] == [1, 4]
    assert "must lie between 0 and 1.5 kN" in words(solution)


def test_an_unknown_mass_has_its_letter_to_itself():
    page = words(solved(ROOF + "find: [m_max, reactions]"))
    assert "W = mg" in page
    assert "b = 5 members" in page
    assert page.count(". Reactions") == 1


def test_a_least_force_keeps_the_numbers_of_its_equation():
    page = words(
        solved("""kind: frame
symbols: [P, theta]
unknowns: [P, theta]
units: {length: m, force: N}
points: {O: [0, 0], A: [-0.3, 0], C: [0.5, 0], B: {from: C, length: 0.4, direction: 50}}
members: [AOCB]
supports: {O: pin}
loads: [{at: A, force: 500, direction: down}, {at: B, force: P, direction: theta below right}]
least: P""")
    )
    assert "P = 150/(0.7571 sin θ + 0.3064 cos θ)" in page
    assert "It is then at right angles to OB" in page


def test_a_fraction_that_is_zero_has_a_zero_numerator():
    solution = solved("""kind: area
symbols: [h]
unknowns: [h]
units: {length: mm}
parts:
  - {shape: sector, center: [0, 0], radius: 60, from: 180, to: 360}
  - {shape: triangle, vertices: [[-60, 0], [60, 0], [0, h]]}
require: {y_bar: 0}""")
    assert value(solution, "h") == pytest.approx(60 * math.sqrt(2))
    assert "The numerator must be zero" in words(solution)


def test_a_limit_that_is_reached_only_off_the_beam_is_left_out():
    solution = solved("""kind: beam
symbols: [x]
unknowns: [x]
points: {A: 0, C: x, B: 8}
supports: {A: pin, B: roller}
loads: [{at: C, force: 8, direction: down}]
limits: {A_y: 6, B_y: 5}
find: [x_min, x_max]""")
    assert [value(solution, name) for name in ("x_min", "x_max")] == [2, 5]
    assert "−5" not in words(solution)


def test_the_peak_that_does_not_govern_is_shown_to_be_safe():
    solution = solved("""kind: beam
symbols: [P]
unknowns: [P]
units: {length: m, force: kN}
points: {A: 0, C: 2, D: 5, B: 8}
supports: {A: pin, B: roller}
loads: [{at: C, force: P, direction: down}, {at: D, force: 12, direction: down}]
limits: {M_max: 45 kN m}""")
    assert value(solution, "P_max") == 24
    assert "22.5 + 0.75P = 40.5 kN·m, within the limit" in words(solution)
    assert "the symbols" not in words(solution)


def test_a_required_value_may_hold_the_unknown():
    solution = solved("""kind: area
symbols: [h]
unknowns: [h]
parts:
  - {shape: rectangle, corner: [0, 0], width: 2, height: 2}
  - {shape: triangle, vertices: [[0, 0], [2, 0], [1, h]], hole: true}
require: {y_bar: h}""")
    assert value(solution, "h") == pytest.approx(3 - math.sqrt(3))
    assert "does not fit the figure" in words(solution)
    assert value(solved(LOADED + "require: {A_y: P}"), "P") == pytest.approx(4 / 3)


def test_a_limit_on_a_point_is_on_its_reaction():
    assert value(solved(LOADED + "limits: {B: 9}"), "P_max") == pytest.approx(2)


def test_an_unknown_called_x_is_dimensioned_and_is_no_running_coordinate():
    solution = solved("""kind: beam
symbols: [x]
unknowns: [x]
points: {A: 0, G: 1, C: x, B: 10}
supports: {A: pin, B: roller}
loads: [{at: C, force: 40, direction: down}]
greatest: M(C)""")
    assert [value(solution, name) for name in ("x", "M(C)")] == [5, 100]
    assert "M(x)" not in words(solution)
    assert [label for label in texts(figures_of(solution)["problem"]) if "x" in label] == ["x"]


@pytest.mark.parametrize(
    ("hole", "thickness", "line"),
    [
        ("{shape: circle, center: [0, 0], radius: 50 - t", 50 - (50**4 - 12e6 / math.pi) ** 0.25, "(50 − t)⁴"),
        ("{shape: circle, center: [0, 0], radius: t", (50**4 - 12e6 / math.pi) ** 0.25, "t⁴"),
    ],
)
def test_the_wall_of_a_tube_comes_from_one_power(hole, thickness, line):
    solution = solved(f"""kind: area
symbols: [t]
unknowns: [t]
units: {{length: mm}}
parts: [{{shape: circle, center: [0, 0], radius: 50}}, {hole}, hole: true}}]
require: {{I_x: 3e6}}""")
    assert value(solution, "t") == pytest.approx(thickness)
    assert f"This gives {line} = 2.430 × 10⁶" in words(solution)


@pytest.mark.parametrize(
    ("condition", "line"), [("B_y: 6 A_y", "A_y + 6A_y − 300"), ("A_y: B_y/4", "0.25B_y + B_y − 300")]
)
def test_reactions_in_a_ratio_come_from_the_sum_of_forces_first(condition, line):
    text = PLANK.replace("B: 3.5, M: 3.5 + x", "M: 3.5 - x, B: 3.5").replace("G: 2.5", "G: 2")
    solution = solved(text + f"require: {{{condition}}}\nfind: [x, A_y, B_y]")
    assert 300 * 1.5 + 750 * value(solution, "x") == pytest.approx(3.5 * value(solution, "A_y"))
    page = words(solution)
    assert page.index(line) < page.index("ΣM") and page.count("ΣF") == 1
    assert_replays(solution)


def test_the_rest_is_worked_from_the_force_that_is_known_by_then():
    solution = solved("""kind: frame
symbols: [P]
unknowns: [P]
points: {A: [0, 0], B: [1.5, 0], C: [4, 0], E: [0, -2]}
members: [ABC, BE]
supports: {A: pin, E: pin}
loads: [{at: C, force: P, direction: down}]
limits: {BE: 10}
find: [P_max, R_A]""")
    assert value(solution, "R_A") == pytest.approx(math.hypot(6, 5))
    assert [each.sum for step in solution.steps for each in step.equations if step.type != "check"].count("M") == 1
    assert_replays(solution)


def test_the_place_of_a_load_between_two_slopes_needs_no_point_off_the_bar():
    solution = solved("""kind: frame
symbols: [d]
unknowns: [d]
points: {A: [0, 0], C: [d, 0], B: [3, 0]}
members: [ACB]
supports: {A: {type: roller, incline: 30 above left}, B: {type: roller, incline: 45}}
loads: [{at: C, force: 10, direction: down}]
find: [d]""")
    assert value(solution, "d") == pytest.approx(1.5 * (math.sqrt(3) - 1))
    assert "Call that point" not in words(solution) and "Substitute this back" not in words(solution)


def test_a_slope_is_found_by_the_sum_along_it_and_has_no_false_root():
    solution = solved("""kind: frame
symbols: [theta]
unknowns: [theta]
sample: {theta: 80}
points: {A: [0, 0], B: {from: A, length: 2, direction: theta}, G: {between: [A, B]}}
members: [AGB]
supports:
  A: {type: roller, direction: normal to AB}
  B: [{type: roller, direction: normal to AB}, {type: cable, direction: along AB, name: T}]
loads: [{at: G, force: 10, direction: down}]
require: {T: 5}""")
    assert math.degrees(value(solution, "theta")) == pytest.approx(30)
    assert "T − 10 sin θ = 0" in words(solution) and "90°" not in words(solution)


def test_a_limit_on_cables_takes_a_place_called_x():
    text = PLANK.replace("A: roller, B: roller", "A: {type: cable, direction: up}, B: {type: cable, direction: up}")
    assert value(solved(text + "limits: {tension: 2000}"), "x_max") == pytest.approx(0.4)


def test_a_seesaw_is_drawn_free_once():
    solution = solved(PLANK.replace("A: roller, B: roller", "B: pin") + "find: [x, B_y]")
    assert len([step for step in solution.steps if step.body and step.drawn and step.type != "check"]) == 1


def test_a_sine_and_a_cosine_are_joined_in_numbers_that_can_be_followed():
    solution = solved("""kind: frame
symbols: [theta]
unknowns: [theta]
points: {A: [0, 0], O: [3, 0], B: [6, 0], C: [3, 9]}
members: [AOB+OC]
supports: {A: roller, B: pin}
loads: [{at: O, weight: 250}, {at: C, force: 200, direction: theta right of down}]
require: {A_y: 0}""")
    assert "3.162 cos(θ + 71.57°) = −1.25 ⇒ θ + 71.57° = ±113.3°" in words(solution).replace("± ", "±")


def test_a_body_on_two_rollers_is_not_called_unrestrained_where_a_ratio_is_required():
    solution = solved(LOADED.replace("B: pin", "B: roller") + "require: {B_y: 5 A_y}")
    assert value(solution, "P") == pytest.approx(1)
    assert "restrained" not in words(solution)
