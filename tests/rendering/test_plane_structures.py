"""What the pages of plane trusses, beams and frames say and draw about their data and their answers."""

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of
from tutor.commands import main
from tutor.figures.toolkit.scene import Circle

CRANE = """
kind: frame
statement: A crane is held by a pin at A and a smooth collar at B.
units: {length: m, force: N}
points: {A: [0, 0], C: [0, 3], B: [0, 4], D: [2, 3]}
members: [ACB+CD]
supports: {A: pin, B: {type: roller, direction: WAY}}
loads: [{at: D, force: 0.8 kN, direction: down}]
find: [A_x, R_B]
"""
ROOF = """
kind: truss
units: {length: m, force: kN}
points: {A: [0, 0], B: [4, 2], C: [8, 4], D: [12, 2], E: [16, 0], F: [11, 0], G: [5, 0]}
members: [AB, BC, CD, DE, AG, GF, FE, BG, CG, CF, DF]
supports: {A: pin, E: roller}
loads: [{at: B, force: 5, direction: [1, -1]}, {at: C, force: 3, direction: [1, -1]}]
find: [BC, CG, GF]
"""
BRIDGE = """
kind: truss
units: {length: m, force: kN}
points: {A: [0, 0], B: [20, 0], C: [40, 0], D: [60, 0], E: [80, 0], F: [60, 20], G: [40, 24], H: [20, 20]}
members: [AB, BC, CD, DE, EF, FG, GH, HA, BH, CG, DF, BG, DG]
supports: {A: pin, E: roller}
loads: [{at: B, force: 12, direction: down}, {at: C, force: 18, direction: down}]
route: [{cut: [GH, BG, BC], keep: E}]
find: [GH, BG, BC]
"""
SCISSORS = """
kind: truss
units: {length: m, force: kN}
points: {A: [0, 0], B: [2, 2], C: [4, 4], D: [6, 2], E: [8, 0], F: [4, 4/3]}
members: [AB, BC, CD, DE, AF, FE, BF, FD, CF]
supports: {A: pin, E: roller}
loads: [{at: C, force: 6, direction: down}]
find: [AB]
"""
BRAKE = """
kind: frame
statement: A load hangs from the hub of a drum.
symbols: [P]
unknowns: [P]
units: {length: in, force: lb}
points: {O: [0, 0], C: [-10, 0], E: [6, 0], D: [-13, 0], A: [-13, -14], B: [-13, 22]}
members: [OCE, ADB+DC]
shapes: {OCE: disc}
supports: {O: pin, A: pin}
contacts: {C: {on: OCE, direction: right, mu_s: 0.4}}
loads: [{at: E, weight: 120}, {at: B, force: P, direction: right}]
find: [P_min]
"""


@pytest.fixture
def solved(tmp_path):
    def solve(text):
        path = tmp_path / "problem.yaml"
        path.write_text(text)
        return tutor.solve(tutor.load(path))

    return solve


def words(solution):
    return " ".join(tutor.render(solution, "text", figures=False).split())


def labels(scene):
    return " ".join(label.latex for label in scene.labels)


def test_a_reaction_is_listed_with_the_way_that_it_acts(solved):
    assert "R_B 400 N to the left" in words(solved(CRANE.replace("WAY", "left")))


def test_a_roller_keeps_the_name_that_was_asked_for(solved, tmp_path):
    solution = solved(CRANE.replace("WAY", "right").replace("D: [2, 3]", "D: [-2, 3]"))
    text = words(solution)
    assert "R_B 400 N to the right" in text and "B_x" not in text
    for name in ("R_B", "B_x"):
        assert (
            main(["check", str(tmp_path / "problem.yaml"), "--body", "whole", "--equation", f"A_x + {name} = 0"]) == 0
        )


def test_the_figure_has_a_load_as_typed_and_a_collar_without_wheels(solved):
    figure = figures_of(solved(CRANE.replace("WAY", "left")))["problem"]
    assert r"0.8\ \text{kN}" in labels(figure)
    support = [shape for shape in figure.shapes if shape.tag == "support:B"]
    assert support and not any(isinstance(shape, Circle) for shape in support)


def test_a_cut_force_slides_along_its_chord_and_a_direction_is_stated_once(solved):
    text = words(solved(ROOF))
    assert "Slide F_BC along its line to A" in text
    assert "3 kN at C, in the same direction" in text


def test_a_section_with_a_far_moment_point_has_room_for_whole_slope_triangles(solved):
    solution = solved(BRIDGE)
    index = next(index for index, step in enumerate(solution.steps) if step.type == "section")
    figure = figures_of(solution)[index]
    assert_legible(figure)
    assert r"\sqrt{26}" in labels(figure) and r"\sqrt{61}" in labels(figure)


def test_a_plain_height_is_not_given_as_two_rounded_ones(solved):
    assert "0.6667" not in labels(figures_of(solved(SCISSORS))["problem"])


def test_a_coefficient_with_no_room_by_its_contact_names_it(solved):
    assert r"0.4\text{ at }C" in labels(figures_of(solved(BRAKE))["problem"])


def test_a_roller_on_a_step_starts_with_moments_about_the_corner(solved):
    roller = """
kind: frame
symbols: [P]
unknowns: [P]
points: {O: [0, 300], A: [180, 60]}
members: [OA]
shapes: {OA: disc}
supports: {A: pin}
loads: [{at: O, weight: 800}, {at: O, force: P, direction: right}]
find: [P, R_A]
"""
    assert "moments about A give P alone" in words(solved(roller))


def test_the_legs_of_a_tower_meet_by_proportion(solved):
    tower = """
kind: truss
units: {length: m, force: kN}
points: {A: [0, 0], B: [0.75, 3], C: [1.5, 6], D: [4.5, 6], E: [5.25, 3], F: [6, 0]}
members: [AB, BC, CD, DE, EF, BE, AE, BD]
supports: {A: pin, F: pin}
loads: [{at: C, force: 8, direction: right}]
route: [{cut: [AB, AE, EF], keep: C}]
find: [AE]
"""
    text = words(solved(tower))
    assert "meet 4 × 2.25 = 9 m above" in text and "Resolve F_AE at E" in text


def test_a_shaft_under_point_loads_has_one_shear_column_and_a_box_that_converts(solved):
    shaft = """
kind: beam
units: {length: mm, force: N}
points: {C: 0, A: 200, D: 500, E: 800, B: 1000}
supports: {A: pin, B: roller}
loads: [{at: C, force: 400, direction: down}, {at: D, force: 1200, direction: down}, {at: E, force: 5, direction: down}]
find: [M_min]
"""
    text = words(solved(shaft))
    assert "V (N)" in text and "N·mm = −80 N·m" in text


def test_a_range_repeats_its_end_as_it_was_boxed(solved):
    crate = """
kind: friction
symbols: [P]
unknowns: [P]
incline: 25
weight: 200 lb
mu_s: 0.3
loads: [{force: P, direction: up the slope}]
find: [P_min, P_max]
"""
    text = words(solved(crate))
    assert "P_min = 30.1 lb" in text and "30.1 lb ≤ P" in text


def test_tongs_keep_a_typed_load_whole_and_derive_a_mirrored_slope_once(solved):
    tongs = """
kind: frame
units: {length: mm, force: N}
points: {A: [0, 700], B: [-300, 500], C: [300, 500], E: [0, 300], F: [250, 0], G: [-250, 0]}
members: [AB, AC, BEF, CEG]
symbols: [H]
unknowns: [H]
loads:
  - {at: A, force: 2943, direction: up}
  - {at: F, force: [H, -1471.5]}
  - {at: G, force: [-H, -1471.5]}
find: [H]
"""
    text = words(solved(tongs))
    assert "1472" not in text and text.count("slope triangle") == 1


def test_a_link_is_not_anchored_on_the_body(solved):
    hammer = """
kind: frame
units: {length: in, force: lb}
points: {B: [-2, 0.5], A: [0, 0], C: [0, 10]}
members: [BAC]
supports: {A: pin, B: {type: link, direction: 70 below left}}
loads: [{at: C, force: 25, direction: right}]
"""
    link = next(shape for shape in figures_of(solved(hammer))["problem"].shapes if shape.tag == "support:B")
    assert link.points[1].imag < link.points[0].imag
