"""The geometry step gives every number that the equations use, and moments are taken as the data suggest."""

import cmath
import math
import random
import re

import pytest

from tests.figures.checks import assert_legible, figures_of, texts
from tests.replay import assert_replays
from tests.solving import solved, words
from tutor.errors import InputError

MAST = """kind: frame
statement: A uniform mast is held by a rope.
symbols: [W, L, theta]
sample: {theta: 50}
points:
  A: [0, 0]
  C: {from: A, length: L, direction: theta above right}
  G: {between: [A, C]}
  B: {between: [A, C], at: 3/4}
members: [AGBC]
supports: {A: pin, B: {type: cable, direction: 30 cw from BA}}
loads: [{at: G, weight: W}]
find: [T, A_x, A_y]
"""

CART = """kind: frame
units: [m, kN]
points:
  A: [0, 0]
  B: {from: A, length: 3, direction: %s}
  D: {from: A, length: 1, direction: toward B}
  G: {from: D, length: 0.6, direction: normal to AB}
  C: {from: B, length: 0.4, direction: normal to AB}
members: [ABCG]
shapes: {ABCG: plate}
supports:
  A: {type: roller, direction: normal to AB, name: N_A}
  B: {type: roller, direction: normal to AB, name: N_B}
  C: {type: link, direction: along AB, name: S}
loads: [{at: G, weight: 12}]
find: [S, N_A, N_B]
"""


def a_frame(lean, other, foot, share):
    return f"""kind: frame
units: [ft, lb]
points:
  A: [0, 0]
  C: {{from: A, length: 8, direction: {lean} above right}}
  E: {{from: {{A: right, C: {other} below right}}}}
  B: {{from: A, length: {foot}, direction: toward C}}
  D: {{from: {{B: right, C: {other} below right}}}}
  F: {{between: [B, D], at: {share}}}
members: [ABC, CDE, BFD]
supports: {{A: pin, E: roller}}
loads: [{{at: F, weight: 240}}]
find: [E_y, C on ABC]
"""


def test_a_force_at_an_angle_to_a_member_takes_its_moment_by_that_angle():
    solution = solved(MAST)
    page = words(solution)
    assert "T sin 30° (" in page and "T cos(θ − 30°)" in page and "The rope at B" in page
    assert "√" not in page and "acts as drawn" not in page and "Check" not in page
    assert_replays(solution)
    for figure in figures_of(solution).values():
        assert_legible(figure)
        assert r"30^\circ" in texts(figure)


@pytest.mark.parametrize("slope", [20, 65, 160, -35])
def test_a_body_on_a_slope_is_worked_along_it_and_across_it(slope):
    solution = solved(CART % slope)
    weight = -12j / cmath.rect(1, math.radians(slope))  # along AB and across it
    pull = -weight.real
    at_b = (0.4 * pull + 0.6 * weight.real - weight.imag) / 3
    expected = [pull, -weight.imag - at_b, at_b]
    assert [float(answer.exact) for answer in solution.answers.values()] == pytest.approx(expected)
    arms = [term.arm for step in solution.steps for each in step.equations for term in each.terms if term.arm]
    assert arms and all(arm.is_Rational for arm in arms)
    assert_replays(solution)


def assert_arms_are_derived(page):
    """Each rounded length in the geometry or as an arm has been the result of an earlier line."""
    for found in re.finditer(r"\((\d\.\d{3})\)|(\d\.\d{3})/ ?tan", page):
        number = found[1] or found[2]
        assert f"= {number} ft" in page[: found.start()], number


@pytest.mark.parametrize("seed", range(3))
def test_every_rounded_arm_is_derived(seed):
    draw = random.Random(seed)
    text = a_frame(draw.choice([50, 55, 65]), draw.choice([40, 70]), draw.randint(2, 5), draw.choice(["1/2", "1/3"]))
    assert_arms_are_derived(words(solved(text)))


def test_a_point_between_two_others_is_located_in_the_statement_or_under_the_figure():
    text = a_frame(65, 50, 3, "1/2")
    assert "BF = FD" in texts(figures_of(solved(text + "statement: Find the forces."))["problem"])
    solution = solved(text)
    assert "F is midway between B and D" in words(solution, figures=False)
    assert "BF = FD" not in texts(figures_of(solution)["problem"])


def test_an_inclined_roller_is_told_by_its_surface():
    beam = "kind: beam\npoints: {A: 0, C: 2, B: 4}\nloads: [{at: C, weight: 6}]\n"
    solution = solved(beam + "supports: {A: pin, B: {type: roller, incline: 25 above left}}")
    assert "on a surface that rises to the left at 25°" in words(solution)
    assert_legible(figures_of(solution)["problem"])


def test_a_given_angle_is_not_derived_and_m_has_one_meaning():
    page = words(
        solved(
            "kind: truss\nunits: [m, kN]\nmembers: [AB, BC, AC]\nsupports: {A: pin, C: roller}\n"
            "points: {A: [0, 0], C: [6, 0], B: {from: {A: 45, C: 45 above left}}}\nloads: [{at: B, mass: 90 kg}]"
        )
    )
    assert "so it lies at 45°" not in page and "mg" not in page


ROD = """kind: frame
symbols: [W, L, h, theta]
points: {A: [0, 0], B: {from: A, length: L, direction: theta right of up}, C: {from: A, up: %s}, G: {between: AB}}
members: [AGB]
supports: {A: pin, B: {type: cable, direction: toward C}}
loads: [{at: G, weight: W}]
find: [T]
"""


def test_a_cable_slides_to_its_anchor_and_has_its_length_worked_out():
    solution = solved(ROD % "h")
    assert "Slide T along its line to C" in words(solution) and "so its length is" in words(solution)
    for figure in figures_of(solution).values():
        assert_legible(figure)


def test_an_isosceles_triangle_gives_half_its_angle():
    solution = solved((ROD % "L").replace(" h,", ""))
    assert str(solution.answers["T"].exact) == "W*sin(theta/2)"
    assert "is isosceles" in words(solution) and "assumes that θ is acute." in words(solution)


def test_a_cable_to_a_point_goes_by_its_angle_in_a_problem_in_numbers():
    page = words(
        solved(
            "kind: frame\nunits: [m, N]\npoints: {A: [0, 0], B: {from: A, up: 6}, C: {from: A, left: 2}}\n"
            "members: [AB]\nsupports: {A: pin, B: {type: cable, direction: toward C}}\n"
            "loads: [{at: B, force: 600, direction: right}]\nfind: [T]"
        )
    )
    assert "arctan(6/2) = 71.57°" in page and "√" not in page


def test_a_beam_takes_its_placed_points_in_any_order():
    beam = "kind: beam\npoints: {A: 0, B: 6, G: {between: AB}, C: {between: AB, at: 1/3}}\n"
    solution = solved(beam + "supports: {A: pin, B: roller}\nloads: [{at: C, weight: 9}]\nfind: [B_y]")
    assert list(solution.problem.points) == list("ACGB")
    assert solution.answers["B_y"].exact == 3


@pytest.mark.parametrize(("load", "tension"), [("mass: 100 kg", 981), ("weight: 70", 70)])
def test_a_load_may_hang_from_a_rope(load, tension):
    text = (
        "kind: frame\nunits: [m, N]\npoints: {A: [0, 0], C: [3, 0], K: [0, 0.2]}\nmembers: [KAC]\n"
        "supports: {A: fixed}\npulleys: {C: 0.2}\nropes: [{from: K, over: C, %s}]\nfind: [A_y]"
    )
    assert solved(text % load).answers["A_y"].exact == tension
    with pytest.raises(InputError, match="tension"):
        solved(text % f"{load}, tension: 4")


def test_a_direction_in_symbols_is_an_angle_of_the_data():
    solution = solved(
        "kind: beam\nsymbols: [W, alpha]\npoints: {A: 0, G: 1, B: 2}\nloads: [{at: G, weight: W}]\n"
        "supports: {A: pin, B: {type: roller, incline: alpha}}\nfind: [angle(R_A)]"
    )
    assert str(solution.answers["angle(R_A)"].exact) == "-alpha + pi/2"


def test_a_polygon_takes_vertices_that_rest_on_one_another():
    corners = "{A: [0, 0], B: {from: A, right: 8}, C: {from: A, length: 5, direction: [3, 4]}}"
    solution = solved(f"kind: area\nparts: [{{shape: triangle, vertices: {corners}}}]\nfind: [A, x_bar]")
    assert [float(answer.exact) for answer in solution.answers.values()] == pytest.approx([16, 11 / 3])


def test_a_force_slides_along_a_straight_rafter():
    solution = solved("""kind: truss
units: [ft, lb]
points:
  A: [0, 0]
  E: {from: A, right: 36}
  C: {from: {A: 30, E: 30 above left}}
  B: {between: [A, C]}
  G: {between: [A, E], at: 1/3}
members: [AB, BC, CE, AG, GE, BG, CG]
supports: {A: pin, E: roller}
loads: [{at: B, weight: 800}]
route: [{cut: [BC, CG, GE], keep: E}]
find: [BC]""")
    assert "Slide F_BC along its line to A" in words(solution)
    assert_replays(solution)


def test_a_polygon_shows_the_angle_that_was_typed_and_works_out_its_corner():
    corners = "{A: [0, 0], B: [14, 0], C: {from: B, direction: 60 above left, rise: 6}, D: [0, 6]}"
    solution = solved(f"kind: area\nunits: {{length: in}}\nparts: [{{shape: polygon, vertices: {corners}}}]\nfind: [A]")
    labels = texts(figures_of(solution)["problem"])
    assert r"60^\circ" in labels and not any("." in label for label in labels)
    assert "14 − 3.464 = 10.54 in" in words(solution)


def test_crossed_legs_are_equal_and_have_their_lengths_noted():
    solution = solved("""kind: frame
units: [mm, N]
points:
  A: [0, 0]
  E: {from: A, length: 900, direction: 55}
  C: {between: [A, E], length: 500}
  B: {from: C, direction: 55 below right, y: 0}
  D: {from: B, length: 900, direction: toward C}
members: [ACE, BCD, DE]
supports: {A: pin, B: roller}
loads: [{at: E, weight: 400}]
find: [DE]""")
    assert "BC = AC = 500 mm" in words(solution)
    figure = figures_of(solution)["problem"]
    assert_legible(figure)
    assert any("AE = 900" in label for label in texts(figure))


def test_a_link_at_a_given_angle_to_a_member_takes_its_moment_by_that_angle():
    solution = solved("""kind: frame
units: [m, kN]
points:
  A: [0, 0]
  B: {from: A, length: 3.6, direction: 20}
  C: {from: A, length: 2.7, direction: toward B}
  D: {from: {A: up, C: 25 cw from CA}}
members: [ACB, CD]
supports: {A: pin, D: pin}
loads: [{at: B, weight: 5}]
find: [CD]""")
    assert "F_CD sin 25° (2.7)" in words(solution) and "tan" not in words(solution)
    assert_replays(solution)


def test_a_support_whose_place_is_to_be_found_need_not_be_listed_in_its_member():
    solution = solved("""kind: frame
symbols: [d]
unknowns: [d]
units: [m, N]
points:
  A: [0, 0]
  B: {from: A, length: 5, direction: 18}
  G: {between: [A, B]}
  C: {from: A, length: d, direction: toward B}
members: [AGB]
supports: {A: pin, C: {type: link, direction: up, name: F}}
loads: [{at: G, weight: 900}]
require: {F: 600}
find: [d]""")
    assert "3.75 m" in words(solution)
