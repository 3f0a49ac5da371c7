"""Each sentence is true of the truss that it is said about."""

import re
import shutil
import subprocess

import pytest

import tutor
from tests.replay import assert_replays
from tests.solving import solved, words
from tests.truss.helpers import counted, steps, truss
from tutor.figures.toolkit.scene import Label
from tutor.kinds.drawing import problem_figure, result_figures, step_figure
from tutor.notation.style import Style
from tutor.rendering.document import solution_document
from tutor.rendering.equations import equation_lines
from tutor.rendering.solution_page import wording_for

SIMPLY = "A: pin, C: roller"
KING_POST = ("A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]", "AB, BC, AD, CD, BD")
TRIANGLE = ("A: [0, 0], B: [4, 3], C: [8, 0]", "AB, BC, AC")
ARCH = ("A: [0, 0], B: [0, 4], F: [3, 3], C: [6, 5], G: [8, 3], E: [10, 2]", "AB, AF, BF, BC, FC, CG, CE, GE")


def bank(name, **options):
    return tutor.solve(tutor.load(name, **options))


def labels(scene):
    return [shape.latex for shape in scene.shapes if isinstance(shape, Label)]


def notation(solution):
    return wording_for(solution, Style()).notation


def test_a_small_truss_with_every_member_wanted_is_worked_by_joints():
    square = "A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]"
    solution = solved(truss(square, "AB, BC, AD, AC, BD", "A: pin, B: roller", "D 1 right; C 2 down"))
    assert not steps(solution, "section")
    assert "Every member is wanted" in words(solution)


@pytest.mark.parametrize("member", ["AB", "BC"])
def test_the_force_that_is_not_wanted_is_the_one_eliminated(member):
    solution = solved(truss(*TRIANGLE, SIMPLY, "B 6 down", f"find: [{member}]\nmethod: joints"))
    assert next(iter(counted(solution)[-1].solves)).name == f"F_{member}"
    assert solution.answers[member].exact == -5
    assert_replays(solution)


@pytest.mark.parametrize("point", "AE")
def test_an_arch_solves_together_for_the_pin_that_is_asked_about(point):
    first = steps(solved(truss(*ARCH, "A: pin, E: pin", "C 20 down", f"find: [{point}_x]")), "reactions")[1]
    assert {symbol.name for symbol in first.equations[0].solves} == {f"{point}_x", f"{point}_y"}


def test_no_axes_are_turned_for_the_sake_of_a_check():
    points = "A: [0, 0], B: [2, 2], C: [3, 0], D: [2, -2], E: [-2, 1]"
    solution = solved(truss(points, "AB, AC, AD, BC, CD, AE", "A: pin, E: pin", "C 4 right", "find: [AC]"))
    assert_replays(solution)
    assert "x′" not in words(solution)


def test_work_that_starts_at_a_free_joint_is_not_said_to_start_at_a_support():
    points = "A: [0, 0], B: [3, 1], C: [2, 4], D: [9, 0], E: [6, 1], F: [7, 4]"
    members = "AB, BC, AC, DE, EF, DF, CF, BF, AD"
    solution = solved(truss(points, members, "A: pin, D: roller", "C 10 down; E 6 down", "find: [members]"))
    assert steps(solution, "joint")[0].subject == "E"
    assert "will pass through a support" in words(solution)


def test_a_check_says_which_of_two_cuts_it_goes_back_to():
    assert "the section through" in words(bank("baltimore-bridge")).split("Check")[-1]


def test_a_moment_point_is_placed_from_a_point_that_is_level_with_it():
    points = "A: [0, 0], B: [5, 0], C: [10, 0], D: [15, 0], L: [5, 6], K: [10, 6], J: [15, 6], M: [5, 3], N: [10, 3]"
    members = "AB, BC, CD, AL, LK, KJ, LM, BM, KM, CM, KN, CN, JN, DN, DJ"
    more = "find: [KN]\nroute: [{cut: [AL, BM, BC]}, {cut: [KJ, KN, CM, BC], keep: A, about: [[0, 6]]}]"
    text = words(solved(truss(points, members, "A: pin, D: roller", "B 9 down", more)))
    assert "meet 5 m to the left of L" in text


def test_two_slanted_lines_meet_at_a_place_measured_from_a_joint():
    assert "8 m above the point midway between C and D" in words(bank("tapered-pylon"))
    uneven = """kind: truss
units: {length: m, force: kN}
points: {A: [0, 0], B: [9, 0], C: [1, 4], D: [7, 4], E: [2, 8], F: [5, 8]}
members: [AC, BD, CE, DF, CD, EF, BC, DE]
supports: {A: pin, B: pin}
loads: [{at: E, force: 3, direction: right}]
route: [{cut: [AC, BC, BD], keep: C}]
find: [BC]
"""
    text = words(solved(uneven))
    assert "Measure x and y from C" in text
    assert "The two meet at x = 2 m, y = 8 m" in text


def test_decimal_measurements_stay_as_they_were_given():
    text = words(solved(truss("A: [0, 0], B: [2.5, 4.33], C: [5, 0]", "AB, BC, AC", SIMPLY, "B 6 down")))
    assert "(4.33/5.000)" in text
    assert "433/" not in text.split("Answers")[0]


def test_a_members_force_is_put_into_words_and_not_restated():
    assert "F_CF = −0.5893 kN (compression)" in words(bank("moment-point-outside"))
    true_sense = solution_document(bank("moment-point-outside"), "text", Style(sense="true")).content
    assert "F_CF = 0.5893 kN (compression)" in " ".join(true_sense.split())


def test_equal_loads_are_stated_together_but_not_two_at_one_joint():
    text = words(solved(truss(*KING_POST, SIMPLY, "B 2 down; D 2 down; D 2 down")))
    assert "2 kN downward at each of B and D, and a force of 2 kN downward at D" in text


def test_a_member_bent_by_a_load_is_not_a_zero_force_member():
    points, couple = "A: [0, 0], B: [2, 3], C: [4, 0], D: [2, 0]", "{at: D, moment: 8, direction: cw}"
    solution = solved(truss(points, "AB, BC, ADC", SIMPLY, couple, "find: [zero-force, ADC]"))
    assert solution.answers["zero-force"].exact == ("AB", "BC")
    assert "ADC carries no axial force" in words(solution)


def test_slanted_parallel_forces_on_a_member_are_summed_along_their_line():
    solution = solved(truss(*TRIANGLE, SIMPLY, "{on: AB, intensity: 2, direction: [3, -4]}"))
    assert not any(term.ratio for term in steps(solution, "member")[0].equations[1].terms)
    assert "The member is 5 m long" in words(solution)


def test_a_load_on_a_roller_is_named_in_the_rule():
    points = "A: [0, 0], B: [4, 3], C: [4, 0]"
    text = words(solved(truss(points, "AB, BC, AC", SIMPLY, "C 5 down; B 3 right", "find: [zero-force]")))
    assert "the load and the reaction there act along BC" in text


def test_what_fails_to_hold_a_rigid_truss_is_named():
    on_a_wall = "A: pin, C: {type: roller, direction: right}"
    assert "all pass through A" in words(solved(truss(*TRIANGLE, on_a_wall, "B 5 down")))
    assert "nothing stops it moving" in words(solved(truss(*TRIANGLE, "", "A 5 left; C 5 right")))


def test_what_statics_cannot_give_is_named_by_the_courses_symbols():
    solution = solved(truss(*TRIANGLE, "A: pin, C: pin", "B 5 down"))
    text = solution_document(solution, "markdown", Style(reactions="HV"), figures=False).content
    assert "Statics cannot give $H_A$, $H_C$ or $F_{AC}$:" in text


def test_a_member_that_runs_through_a_joint_is_flagged():
    assert "AC passes through joint B" in words(solved(truss(KING_POST[0], "AC, AD, CD, BD", SIMPLY, "B 5 down")))
    assert not solved(truss(*KING_POST, SIMPLY, "B 5 down")).warnings
    assert not bank("complex-hexagon").warnings


def test_a_sign_that_follows_from_an_acute_angle_has_no_condition():
    points = "A: [0, 0], B: [L, L tan(theta)], C: [2L, 0]"
    more = "symbols: [P, L, theta]\nfind: [C_y]"
    text = words(solved(truss(points, "AB, BC, AC", SIMPLY, "B P down; B P right", more)))
    assert "C_y acts as drawn when" not in text
    assert "positive upward" not in text


def test_given_values_settle_the_senses_in_the_table_and_the_figure():
    solution = bank("warren-overhang")
    assert "positive upward" not in words(solution)
    assert any(
        r"\text{kN}\ (\text{C})" in latex for latex in labels(result_figures(solution, notation(solution))[0][1])
    )


def test_the_members_weight_is_in_the_problems_figure_and_in_its_steps():
    solution = bank("own-weight")
    assert any("weighs" in latex for latex in labels(problem_figure(solution.problem, notation(solution))))
    assert {"W_A", "W_B", "W_C"} <= set(labels(step_figure(solution, 1, notation(solution))))


def test_a_problem_in_symbols_has_variants_in_numbers():
    assert not tutor.load("warren-girder").units.force
    variant = tutor.solve(tutor.load("warren-girder", seed=3))
    assert all(answer.exact.is_number for answer in variant.answers.values())
    assert "kN" in words(variant)


def test_an_equation_never_breaks_before_its_zero():
    equation = steps(bank("right-triangle"), "joint")[0].equations[0]
    assert "= 0" not in equation_lines(equation, notation(bank("right-triangle")), {})[0]


@pytest.mark.slow
@pytest.mark.skipif(not (shutil.which("pdflatex") and shutil.which("pdfinfo")), reason="needs pdflatex and pdfinfo")
def test_a_bridge_of_thirteen_members_is_printed_on_three_pages():
    pdf = solution_document(bank("loaded-chord"), "pdf", Style()).content
    info = subprocess.run(["pdfinfo", "-"], input=pdf, capture_output=True, check=True).stdout
    assert re.search(rb"Pages: +3\b", info)


ROOF = """
kind: truss
units: {length: m, force: kN}
points: {A: [0, 0], B: [4, 3], C: [8, 0]}
members: [AB, BC, AC]
supports: {A: pin, C: roller}
"""


def test_the_arm_of_a_load_at_right_angles_to_a_rafter_is_accounted_for():
    text = words(solved(ROOF + "loads: [{at: B, force: 10, direction: [3, -4]}]\nfind: [C_y]"))
    assert "at right angles to the line from A to B, so its arm is the length of that line, 5 m" in text


def test_an_exact_form_leads_a_numeric_answer_only_on_request_and_where_it_is_short():
    load = "loads: [{at: B, force: 10, direction: down}]\nfind: [AC]"
    exact = Style(numbers="exact")
    short, long = solved(ROOF + load), solved(ROOF.replace("[4, 3]", "[4, 4.331]") + load)
    assert "20/3" not in words(short)
    assert "(20/3) kN ≈ 6.67 kN" in solution_document(short, "text", exact).content
    assert "≈" not in solution_document(long, "text", exact).content


def test_a_cut_names_the_reactions_that_its_moment_point_leaves_out():
    tower = """
    kind: truss
    points: {A: [0, 0], B: [4, 0], C: [0, 3], D: [2, 3], E: [4, 3], G: [2, 6]}
    members: [AC, BE, AD, BD, CD, DE, CG, EG]
    supports: {A: pin, B: pin}
    loads: [{at: G, force: 10, direction: right}]
    find: [AD]
    route: [{cut: [AC, CD, DE, BE]}, {cut: [AC, AD], keep: B, about: B}]
    """
    assert "B_x and B_y pass through B" in words(solved(tower))


def test_each_reaction_in_another_form_is_said_to_come_as_it_does():
    text = words(solved(ROOF + "loads: [{at: B, force: 10, direction: [3, -4]}]\nfind: [R_A, R_C]"))
    assert "Combine the components at A" in text and "give R_C alone" in text and "C_y" not in text
    assert "Resolve the reaction" not in text
    at_a_rough_floor = words(tutor.solve(tutor.load("ladder", find=["mu_min", "A_x"])))
    assert (
        "As a component, positive to the right or upward, the reaction at A is" in at_a_rough_floor
        and "Combine" not in at_a_rough_floor
    )
