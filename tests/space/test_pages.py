"""What the pages of problems in space say and draw."""

import re

import pytest
from sympy import pi, sqrt

from tests.solving import solved, words
from tests.space.test_working import BAR, SHELF, values
from tutor.commands import main
from tutor.figures.pictorial import model_of
from tutor.kinds.structure.space.figures import problem_figure
from tutor.notation.style import Style
from tutor.notation.writer import Notation

PYRAMID = """
kind: truss
units: {length: m, force: kN}
points: {A: [-2, -2, 0], B: [2, -2, 0], D: [-2, 2, 0], E: [0, 0, 1]}
members: [AE, BE, DE]
supports: {A: ball, B: ball, D: ball}
loads: [{at: E, force: [2, 6, -4]}]
find: [members]
"""
BALLOON = """
kind: particle
units: {length: m, force: N}
points: {A: [0, 0, 4], B: [-3, 0, 0], C: [4, 2, 0], D: [0, -3, 0]}
cables: [AB, AC, AD]
loads: [{at: A, force: 800, direction: up}]
"""


def test_two_forces_are_put_in_terms_of_the_third_at_once_where_they_can_be():
    page = words(solved(BALLOON))
    assert "earlier expression" not in page
    assert "in place of T_AB in the sum along y" not in page  # which does not hold it


def test_an_expression_is_worked_before_it_is_used():
    skew = BALLOON.replace("[-3, 0, 0]", "[-3, 1, 0]").replace("[0, -3, 0]", "[1, -3, 0]")
    assert re.search(r"becomes T_AB = [^=]+ = [\d.]+\([\d.]+T_AD\) \+ [\d.]+T_AD = [\d.]+T_AD", words(solved(skew)))


def test_equations_that_can_wait_are_not_solved_together():
    bent = """
kind: frame
points: {A: [0, 0, 0], D: [6, 0, 0], B: [6, 5, 0], E: [6, 9, 0], C: [6, 9, 4]}
members: [ADBEC]
supports: {A: {type: bearing, axis: +x}, B: {type: bearing, axis: +y}, C: {type: bearing, axis: +z}}
loads: [{at: E, force: [1, 2, -3]}]
"""
    page = words(solved(bent))
    assert "The next four equations" in page
    assert "earlier expression" not in page


def test_a_truss_on_balls_is_checked_on_its_free_joints_together():
    longer = PYRAMID.replace("1]}", "1], F: [3, 1, 2]}").replace("DE]", "DE, EF, BF, DF]").replace("at: E", "at: F")
    assert "Take joints F and E together" in words(solved(longer))


def test_what_statics_cannot_give_is_passed_over_where_it_is_not_asked():
    page = words(solved(SHELF.replace("bearing", "hinge"), find=["T_CE"]))
    assert "but it does give what is asked" in page
    assert "balance one another" not in page


def test_a_direction_typed_in_sines_and_cosines_keeps_its_angle():
    turned = BAR.replace("force: [10, 0, 5]", "force: 5, direction: [cos(20), 0, sin(20)]")
    assert "5 cos 20° i + 5 sin 20° k" in words(solved(turned))


def test_a_lone_link_along_an_axis_gives_a_component():
    text = re.sub(r", E: \[.*?\]", "", SHELF.replace("cable, direction: toward E", "link, direction: +z"))
    linked = solved(text, find=["R_C", "C_z"])
    assert len(set(values(linked).values())) == 1
    assert "gives C_z along its own line" in words(linked)


def test_a_force_that_comes_out_early_is_a_result_there_and_only_there():
    solution = solved(PYRAMID)
    working = words(solution, figures=False).partition("Joint E")[2].partition("Answers")[0]
    assert working.count("(compression)") + working.count("(tension)") == 3
    assert "get the other force." in working


def test_components_that_are_not_asked_are_positive_on_the_part_kept():
    pushed = BAR.replace("[10, 0, 5]", "[10, -7, 5]")
    alone, with_component = solved(pushed, find=["N(B), T(B)"]), solved(pushed, find=["N(B), T(B), F_y(B)"])
    assert values(alone) == {"N(B)": -7, "T(B)": 25}
    assert values(with_component) == {"N(B)": -7, "T(B)": 25, "F_y(B)": -7}
    assert "N_B = −F_By" in words(alone)
    assert "in compression at B" in words(alone)
    assert "equal and opposite" in words(with_component)


def test_a_link_is_named_by_its_ends():
    assert "Let F_CE be the force in link CE" in words(solved(SHELF.replace("cable", "link")))


def test_a_plate_on_wires_is_free_in_its_own_plane():
    plate = """
kind: frame
statement: A plate hangs from three wires.
points: {A: [0, 0, 0], B: [4, 0, 0], C: [0, 4, 0], G: [1, 1, 0]}
members: [ABCG]
supports: {A: {type: cable, direction: up}, B: {type: cable, direction: up}, C: {type: cable, direction: up}}
loads: [{at: G, weight: 8}]
"""
    assert "slide and turn parallel to the xy plane" in words(solved(plate))
    assert "The wires pull" in words(solved(plate))


def test_parallel_forces_need_no_determinant():
    slab = """
kind: frame
points: {A: [6, 0, 0], B: [4, 10, 0], C: [0, 3, 0], G: [3, 5, 0]}
members: [ABCG]
supports: {A: roller, B: roller, C: roller}
loads: [{at: G, weight: 600}]
"""
    assert "two equations in" in words(solved(slab))


def test_a_load_is_stated_whole_in_a_moment_about_a_line():
    mast = """
kind: frame
points: {A: [0, 0, 0], B: [0, 0, 4], C: [0, 0, 6], D: [3, -2, 0], E: [-3, -2, 0]}
members: [ABC, BD, BE]
supports: {A: ball, D: ball, E: ball}
loads: [{at: C, force: [1, 4, -2]}]
find: [BE]
"""
    solution = solved(mast)
    assert values(solution) == {"BE": 7 * sqrt(29) / 4}
    assert "F = i + 4j − 2k" in words(solution)


def test_a_zero_has_no_sign():
    assert "−0 " not in words(solved(BAR, find=["N(B)"]))


def test_a_negative_azimuth_is_told_toward_the_negative_axis():
    turned = BAR.replace("force: [10, 0, 5]", "force: 5, direction: {azimuth: -60, elevation: 30}")
    assert "60° round from +x toward −y" in words(solved(turned), figures=False)


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        (SHELF.replace("cable", "link"), "F_CE=13 T"),
        (SHELF, "T_EC=13"),
        (BAR + "find: [T(B)]", "T_B=25"),
        (BAR + "find: [F_z(B)]", "F_Bz=-3"),
    ],
)
def test_an_answer_may_be_named_as_the_page_prints_it(text, answer, tmp_path):
    file = tmp_path / "problem.yaml"
    file.write_text(text)
    assert main(["check", str(file), answer]) == 0


def test_three_forces_found_together_are_checked():
    assert "Put the results into the sum along z at joint E" in words(solved(PYRAMID))


def test_a_collar_is_drawn_on_its_rod():
    arm = """
kind: frame
statement: The arm is welded to a %s.
points: {A: [0, 0, 0], B: [0, 3, 0], D: [0, 0, 4]}
members: [AB]
supports: {A: {type: bearing, axis: +z, moments: true}, B: {type: cable, direction: toward D}}
loads: [{at: B, force: 4, direction: down}]
"""
    for word, has_rod in (("collar", True), ("bearing", False)):
        problem = solved(arm % word).problem
        shapes = problem_figure(problem, Notation(problem, Style())).shapes
        assert any(shape.tag == "rod:A" for shape in shapes) == has_rod


def test_a_moment_has_direction_angles():
    couples = "kind: forces\nloads: [{moment: [1, 0, 0]}, {moment: [0, 0, -1]}]\nfind: [alpha(M(O)), gamma(M(O))]"
    assert values(solved(couples)) == {"alpha(M(O))": pi / 4, "gamma(M(O))": 3 * pi / 4}


def test_a_wrench_with_no_couple_is_said_to_be_one_force():
    flat = """
kind: forces
points: {A: [3, 0, 0], B: [0, 5, 0]}
loads: [{at: A, force: 2, direction: +y}, {at: B, force: 3, direction: -x}]
find: [M_wrench]
"""
    assert "reduces to a single force" in words(solved(flat))


def test_an_angle_follows_from_a_projection_that_is_worked_anyway():
    pipe = """
kind: forces
points: {B: [0, 0, 0], C: [0, 3, 4]}
loads: [{name: F, at: C, force: [5, 3, 4]}]
find: [F along BC, "angle(F, BC)"]
"""
    solution = solved(pipe)
    assert values(solution)["angle(F, BC)"] == pi / 4
    assert "F · r_BC" not in words(solution)


def test_the_line_of_the_hinges_comes_before_another_that_would_serve():
    gate = """
kind: frame
statement: This thing hangs on two hinges. A winch stands on it.
points: {A: [0, 0, 0], B: [0, 0, 4], C: [0, 6, 4], D: [0, 6, 0], E: [3, 0, 2]}
members: [ABCD]
supports: {A: {type: hinge, axis: +z}, B: {type: bearing, axis: +z}, D: {type: cable, direction: toward E}}
loads: [{at: C, force: [-40, 0, -9]}]
"""
    page = words(solved(gate))
    assert "all meet the line AB (the z axis), so moments about it give T_DE alone. With" in page
    assert "Equilibrium of the body" in page


def test_a_prop_stands_under_its_plate_and_a_bare_corner_gets_no_coordinates():
    solution = solved("""
kind: frame
statement: A board rests on a prop.
points: {A: [0, 0, 0], B: [0, 4, 0], C: [3 cos(40), 4, 3 sin(40)], D: [3 cos(40), 0, 3 sin(40)], G: {between: [A, C]}}
members: [ABCDG]
shapes: {ABCDG: plate}
supports: {A: {type: hinge, axis: +y}, B: {type: bearing, axis: +y}, C: {type: link, direction: up}}
loads: [{at: G, weight: 8}]
""")
    (prop,) = model_of(solution.problem, Notation(solution.problem, Style())).ties
    assert tuple(prop.direction) == (0, 0, -1)
    assert "C is at (2.298, 4, 1.928) and G at" in words(solution)


def test_the_couple_that_holds_a_shaft_is_found_first():
    shaft = """
kind: frame
symbols: [M]
unknowns: [M]
points: {A: [0, 0, 0], B: [0, 0, 2], D: [0, 0, 3], E: [0, 2, 3]}
members: [ABDE]
supports: {A: {type: bearing, axis: +z, thrust: true}, B: {type: bearing, axis: +z}}
loads: [{at: E, force: [8, 0, -3]}, {at: D, moment: M, direction: +z}]
"""
    assert "all meet the line AB (the z axis), so moments about it give M alone" in words(solved(shaft))
