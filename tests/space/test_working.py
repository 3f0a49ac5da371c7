"""The route, the words and the marking of frames and trusses in space."""

import json

import pytest
from sympy import Rational, acos, sqrt

import tutor
from tests.replay import assert_replays
from tests.solving import solved, words
from tutor.commands import main
from tutor.errors import InputError
from tutor.kinds.structure.space import joints

SHELF = """
kind: frame
points: {A: [0, 0, 0], B: [0, 4, 0], C: [3, 4, 0], G: [1, 2, 0], E: [0, 0, 12]}
members: [ABCG]
supports: {A: {type: hinge, axis: +y}, B: {type: bearing, axis: +y}, C: {type: cable, direction: toward E}}
loads: [{at: G, force: 36, direction: down}]
"""
BAR = """
kind: frame
points: {A: [0, 0, 0], B: [0, 1, 0], C: [0, 3, 0], D: [3, 3, 4]}
members: [ABCD]
supports: {A: fixed}
loads: [{on: AC, intensity: [0, 6], direction: down}, {at: D, force: [10, 0, 5]}]
"""


def values(solution):
    assert_replays(solution)
    return {name: answer.exact for name, answer in solution.answers.items()}


def equations(solution):
    return [equation for step in solution.steps if step.type != "check" for equation in step.equations]


def test_moments_about_the_hinges_come_first_and_each_equation_gives_one_unknown():
    solution = solved(SHELF)
    assert values(solution)["R_C"] == 13
    assert [len(equation.solves) for equation in equations(solution)] == [1] * 6
    assert "all meet the line AB (the y axis), so moments about it give T_CE alone" in words(solution)


def test_json_equations_are_scalar_and_moments_have_an_axis():
    steps = json.loads(tutor.render(solved(SHELF), "json"))["steps"]
    first, *_, last = next(step for step in steps if step["type"] == "reactions")["equations"]
    assert (first["sum"], first["about"], first["axis"]) == ("M", ["0", "0", "0"], ["0", "1", "0"])
    assert last["sum"] == "Fz"


def test_one_equation_about_a_slanted_line_gives_the_cable():
    solution = tutor.solve(tutor.load("rod-between-two-sockets"))
    assert [equation.axis_name for equation in equations(solution)] == ["AD"]
    assert solution.classification.verdict == "indeterminate"


def test_two_hinges_leave_their_thrusts_open():
    solution = solved(SHELF.replace("bearing", "hinge"))
    assert solution.undetermined == ("A_y", "B_y")
    assert "cannot part them" in words(solution)


def test_an_improper_support_is_explained_by_its_axis():
    solution = solved(SHELF.replace("[0, 0, 12]", "[0, 1, 0]"))
    assert (solution.classification.verdict, solution.answers) == ("unstable", {})
    assert "meets the line AB (the y axis) or is parallel to it" in words(solution)


def test_a_cable_that_would_push_is_told_though_it_is_not_asked():
    assert solved(SHELF.replace("12]", "-12]"), find=["B_x"]).warnings


def test_a_body_that_is_free_to_spin_is_solved_unless_its_loads_spin_it():
    shaft = SHELF.replace(", C: {type: cable, direction: toward E}", "").replace(", E: [0, 0, 12]", "")
    assert values(solved(shaft.replace("[1, 2, 0]", "[0, 1, -1]")))["B_z"] == 9
    assert not solved(shaft).answers


def test_a_bearing_on_a_slanted_axis_gives_no_force_along_it():
    found = values(solved(SHELF.replace("bearing, axis: +y", "bearing, axis: [1, 2, 2]")))
    assert found["B_x"] + 2 * found["B_y"] + 2 * found["B_z"] == 0
    assert found["A_z"] + found["B_z"] == 24


def test_the_angle_at_which_a_shaft_balances():
    text = """
kind: frame
symbols: [theta]
unknowns: [theta]
sample: {theta: 50}
points: {A: [0, 0, 0], C: [0, 1, 0], B: [0, 2, 0], D: [-1, 1, 0], E: [4 cos(theta), 2, -4 sin(theta)]}
members: [ACBE+CD]
supports: {A: {type: hinge, axis: +y}, B: {type: bearing, axis: +y}}
loads: [{at: D, force: 30, direction: down}, {at: E, force: 10, direction: down}]
find: [theta, B_z]
"""
    answers = solved(text).answers
    assert float(answers["theta"].exact) == pytest.approx(float(acos(Rational(3, 4))))
    assert answers["B_z"].exact == 25


def test_a_cut_through_a_distributed_load_takes_only_its_own_part():
    # Beyond B the load is a trapezium of 8, whose moment about B is 28/3; D is at (3, 2, 4) from B.
    found = values(solved(BAR, find=["F_z(B), M_x(B), N(B), V(B), T(B), M(B)"]))
    assert found == {
        "F_z(B)": -3,
        "M_x(B)": Rational(2, 3),
        "N(B)": 0,
        "V(B)": sqrt(109),
        "T(B)": 25,
        "M(B)": sqrt(Rational(4, 9) + 400),
    }


def test_the_two_sides_of_a_corner_differ():
    assert values(solved(BAR, find=["N(C-), N(C+), V(C+), T(C+)"])) == {"N(C-)": 0, "N(C+)": 10, "V(C+)": 5, "T(C+)": 0}
    with pytest.raises(InputError, match="which is a corner"):
        solved(BAR, find=["N(C)"])


def test_listing_a_bar_backwards_reverses_the_components_but_not_the_torque():
    names = ["F_x(B), T(B)"]
    forward, backward = (values(solved(text, find=names)) for text in (BAR, BAR.replace("ABCD", "DCBA")))
    assert (backward["F_x(B)"], backward["T(B)"]) == (-forward["F_x(B)"], forward["T(B)"])


def test_members_joined_by_a_ball_are_taken_one_after_the_other():
    solution = solved("""
kind: frame
points: {A: [0, 0, 0], C: [0, 4, 0], D: [1, 4, 0], E: [4, 4, 0]}
members: [AC, CDE]
supports: {A: fixed, E: {type: bearing, axis: +x}}
loads: [{at: D, force: [10, 0, -40]}]
find: [M_Ax, C on AC, C_z on CDE]
""")
    assert values(solution) == {"M_Ax": 120, "C on AC": 10 * sqrt(10), "C_z on CDE": 30}
    assert [step.subject for step in solution.steps if step.type == "body"] == ["CDE", "AC"]


def test_a_truss_drops_its_idle_members_and_needs_no_reactions():
    solution = tutor.solve(tutor.load("space-truss-hoist"))
    assert solution.answers["zero-force"].exact == ("AF", "BF", "EF")
    assert [step.subject for step in solution.steps if step.type in ("joint", "reactions")] == ["E", "D"]


def test_too_many_forces_together_are_refused(monkeypatch):
    """In this octahedron, every free joint has four members."""
    twisted = """
kind: truss
points: {A: [0, 0, 0], B: [6, 0, 0], C: [2, 5, 0], D: [3, -1, 4], E: [5, 3, 5], F: [0, 3, 4]}
members: [AD, BD, BE, CE, CF, AF, DE, EF, DF]
supports: {A: ball, B: ball, C: ball}
loads: [{at: D, force: [1, 2, -3]}]
"""
    assert len(values(solved(twisted))) == 18
    monkeypatch.setattr(joints, "MOST_TOGETHER", 3)
    with pytest.raises(InputError, match="No joint of this truss"):
        solved(twisted)


@pytest.mark.parametrize(
    ("name", "body", "equation", "verdict"),
    [
        ("hand-winch", "whole", "0.3 W - 0.5 P = 0", "correct"),
        ("hand-winch", "whole", "0.3 W + 0.5 P = 0", "incorrect"),
        ("wall-tripod", "joint D", "0.6 F_CD - W = 0", "correct"),
        ("jib-with-strut-and-stay", "member ABC", "A_z + 2/7 T - 3/5 F_BD - W = 0", "correct"),
    ],
)
def test_typed_equations_are_checked(name, body, equation, verdict):
    assert main(["check", name, "--body", body, "--equation", equation]) == ("correct", "incorrect").index(verdict)


@pytest.mark.parametrize(
    ("name", "answer", "said"),
    [
        ("stayed-shelf", "B_z=42 N down", "B_z: correct"),
        ("stayed-shelf", "T_C=233 N", "the whole shelf"),
        ("cranked-pipe", "T(B)=-144", "incorrect"),
        ("cranked-pipe", "V(B)=384", "incorrect"),
        ("cranked-pipe", "M(B)=86.4", "incorrect"),
    ],
)
def test_answers_are_marked_in_the_words_of_space(name, answer, said, capsys):
    main(["check", name, answer])
    assert said in capsys.readouterr().out


def test_in_its_true_sense_a_strut_has_the_same_components_in_its_vector_and_in_the_sums(capsys):
    main(["solve", "jib-with-strut-and-stay", "--sense", "true", "--format", "text", "--find", "BD,A_y"])
    page = " ".join(capsys.readouterr().out.split())
    assert "= (4/5)F_BD j + (3/5)F_BD k" in page
    assert "(6/7)T_CE + (4/5)F_BD = 0" in page


def test_a_given_height_that_puts_the_cable_on_the_hinge_line_is_unstable():
    text = SHELF.replace("[0, 0, 12]", "[0, 0, h - 2]") + "symbols: [h]\ngiven: {h: 2}"
    assert solved(text).classification.verdict == "unstable"


def test_coordinates_that_were_posed_by_angles_are_worked_out():
    posed = SHELF.replace("C: [3, 4, 0]", "C: {from: B, length: 3, direction: {azimuth: 0, elevation: 30}}")
    assert "C is at (2.598, 4, 1.5)" in words(solved(posed))


TRIPOD = """
kind: truss
points: {A: [3, 0, 0], B: [0, 3, 0], C: [0, 0, 0], D: [0, 0, 4]}
members: [AD, BD, CD]
supports: {A: ball, B: ball, C: ball}
"""


def test_the_weight_of_members_acts_along_the_vertical():
    assert values(solved(TRIPOD + "member_weight: 2", find=["CD, AD"])) == {"CD": -14, "AD": 0}


def test_a_frame_of_two_force_members_is_solved_as_a_truss():
    solution = solved(TRIPOD.replace("truss", "frame") + "loads: [{at: D, force: [3, 0, 0]}]")
    assert {name: values(solution)[name] for name in ("AD", "BD", "CD")} == {"AD": -5, "BD": 0, "CD": 4}
    assert "solved as one" in words(solution)


def test_one_rope_over_a_small_pulley_pulls_twice():
    text = SHELF.replace(", C: {type: cable, direction: toward E}", "")
    text += "symbols: [T]\nunknowns: [T]\npulleys: {E: 0}\nropes: [{from: C, over: E, to: G, tension: T}]"
    assert float(values(solved(text))["T"]) == pytest.approx(36 / (36 / 13 + 12 / 149**0.5))


def test_a_loads_components_are_not_taken_for_those_of_a_support_at_f():
    text = SHELF.replace("C", "F").replace("direction: down", "direction: [0, 3, -4]")
    found = values(solved(text, find=["T_F, F_x"]))
    assert found["F_x"] == -3 * found["T_F"] / 13


BOOM = """
kind: frame
points: {A: [0, 0, 0], B: [0, 6, 0], C: [0, 9, 0], D: [2, 0, 3], E: [-2, 0, 3]}
members: [ABC]
supports: {A: ball, B: [{type: cable, direction: toward D}, {type: cable, direction: toward E}]}
"""


def test_two_cables_in_proportion_need_no_slanted_line():
    solution = solved(BOOM + "loads: [{at: C, force: 12, direction: down}]")
    assert (values(solution)["T_BD"], values(solution)["T_BE"]) == (21, 21)
    assert [equation.sum for equation in equations(solution)] == ["M", "M", "Fx", "Fy", "Fz"]
    assert "since the forces there then drop out. That gives two equations" in words(solution)


def test_a_load_is_found_from_the_tension_that_it_causes():
    asked = "symbols: [W]\nunknowns: [W]\nrequire: {T_BD: 21}\nfind: [W]\n"
    solution = solved(BOOM + asked + "loads: [{at: C, force: W, direction: down}]")
    assert solution.answers["W"].exact == 12
    assert "the force in cable BD" in words(solution)


def test_a_lone_cable_may_be_asked_by_its_ends():
    assert values(solved(SHELF + "find: [T_CE]")) == {"T_CE": 13}


@pytest.mark.parametrize("names", [("", ""), (", name: B_x", ", name: B_y")])
def test_two_smooth_walls_give_the_components_at_their_point(names):
    rod = """
kind: frame
points: {A: [2, 6, 0], B: [0, 0, 3], G: {between: [A, B]}}
members: [AGB]
supports: {A: ball, B: [{type: roller, direction: +x%s}, {type: roller, direction: +y%s}]}
loads: [{at: G, force: 12, direction: down}]
find: [B_x, B_y, R_B]
"""
    solution = solved(rod % names)
    assert values(solution) == {"B_x": 4, "B_y": 12, "R_B": sqrt(160)}
    assert "two rollers along x and y at B" in words(solution)


def test_a_support_may_not_take_the_name_of_a_component_that_it_is_not():
    with pytest.raises(InputError, match="has the name of a reaction"):
        solved(SHELF.replace("toward E", "toward E, name: C_x"))


def test_bearings_that_let_a_rod_move_as_a_screw_are_explained():
    rod = """
kind: frame
points: {A: [6, 0, 0], D: [0, 0, 0], B: [0, 4, 0], E: [0, 8, 0], C: [0, 8, 3]}
members: [ADBEC]
supports: {A: {type: bearing, axis: +x}, B: {type: bearing, axis: +y}, C: {type: bearing, axis: +z}}
loads: [{at: E, force: 5, direction: down}]
"""
    assert "together with a slide along it" in words(solved(rod))


def test_ratios_among_symbols_are_all_fractions():
    tripod = """
kind: truss
symbols: [P, a]
points: {A: [4a, 0, 0], B: [0, 3a, 0], C: [-2a, -6a, a], D: [0, 0, 4a]}
members: [AD, BD, CD]
supports: {A: ball, B: ball, C: ball}
loads: [{at: D, force: P, direction: down}]
"""
    assert "0.6" not in words(solved(tripod), figures=False)


def test_a_prop_is_named_by_its_ends_and_assumed_to_push():
    page = words(solved(SHELF.replace("cable, direction: toward E", "link, direction: away from E")))
    assert "a link from E to C" in page
    assert "assumed to be in compression" in page
