"""A frame's page says what a lecturer would, and no more."""

import re

import pytest
import sympy

import tutor
from tests.figures.checks import figures_of, texts
from tests.frame.numeric import assert_agrees
from tests.frame.test_working import solved
from tests.replay import assert_replays
from tests.solving import words
from tutor.figures.toolkit.scene import Arc

CRANK = """
symbols: [M]
unknowns: [M]
units: {length: m, force: N}
points: {O: [0, 0], A: [0.15 cos(50), 0.15 sin(50)], B: [0.15 cos(50) + sqrt(0.4^2 - (0.15 sin(50))^2), 0]}
members: [OA, AB]
supports: {O: pin, B: roller}
loads: [{at: B, force: 600, direction: left}, {at: O, moment: M, direction: cw}]
find: [M, AB]
"""
PRESS = """
symbols: [Q]
unknowns: [Q]
points: {A: [0, 0], B: [120, 50], C: [200, 130], D: [240, 0]}
members: [ABC, BD]
supports: {A: pin, D: roller}
loads: [{at: C, force: 80, direction: down}, {at: D, force: Q, direction: left}]
"""
PORTAL = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [0, 3], C: [3, 4], D: [6, 3], E: [6, 0]}
members: [ABC, CDE]
supports: {A: pin, E: pin}
loads: [{on: BC, intensity: 10, direction: down, per: horizontal}]
find: [A_x, A_y, E_x, E_y]
"""
BRACKET = """
points: {A: [0, 0], B: [0, 2], C: [3, 2]}
members: [ABC]
supports: {A: fixed}
loads: [{at: C, force: 5, direction: down}]
"""


def page(solution):
    """With its figures, as Markdown on one line."""
    return " ".join(tutor.render(solution, "markdown").split())


def headings(solution):
    return re.findall(r"Step \d+\. (.*)", tutor.render(solution, "text"))


def test_a_machine_of_two_equations_takes_two_steps_and_three_figures():
    solution = solved(PRESS + "find: [Q]")
    assert headings(solution) == ["Lever ABC", "Pin D"]
    assert len(figures_of(solution)) == 3
    assert "determinate" not in words(solution)


@pytest.mark.parametrize(("find", "word"), [("MA", "Mechanical advantage"), ("classification", "determinate?")])
def test_the_advantage_and_the_count_are_printed_only_when_asked(find, word):
    assert word in words(solved(PRESS + f"find: [Q, {find}]"))
    assert word not in words(solved(PRESS + "find: [Q]"))


@pytest.mark.parametrize(
    ("text", "phrase"),
    [
        (PRESS, "The machine shown consists of the lever ABC and the link BD, pinned together at B."),
        (CRANK, "consists of the crank OA and the link AB"),
        (PORTAL, "consists of the members ABC and CDE, pinned together at C. It is held by pins at A and E."),
        (BRACKET, "The bent bar ABC is held by a fixed support at A."),
    ],
)
def test_the_statement_names_the_members(text, phrase):
    assert phrase in page(solved(text))


def test_one_body_is_not_called_a_frame():
    assert "frame" not in words(solved(BRACKET)).lower()


def test_a_bent_link_pushes_along_the_line_between_its_pins():
    text = words(solved(PORTAL))
    assert "10 kN per horizontal metre" in text
    assert "along the line from C to E" in text
    assert "CDE pushes on the pins at C and E" in text
    assert "compression" not in text
    assert "unknown reactions" not in text


def test_a_rods_angle_is_found_once_and_marked_on_each_free_body():
    solution = solved(CRANK)
    text = words(solution)
    assert text.count("arcsin") == 1
    assert "0.15 sin 50° = 0.1149 m" in text
    assert "0.15 cos 50° + 0.4 cos 16.69° = 0.4796 m" in text
    assert "sin 16.69°" in text
    diagrams = [scene for key, scene in figures_of(solution).items() if key != "problem"]
    assert [r"16.69^\circ" in texts(scene) for scene in diagrams] == [True, True]
    assert not any(answer.exact.has(sympy.Float) for answer in solution.answers.values())
    assert_agrees(solution)
    assert_replays(solution)


def toggle(knee, unknown):
    return solved(f"""
symbols: [{unknown}]
unknowns: [{unknown}]
points: {{A: [0, 0], {knee}}}
members: [AB, BC]
supports: {{A: pin, C: roller}}
loads: [{{at: B, force: 300, direction: down}}, {{at: C, force: {"Q" if unknown == "Q" else 150}, direction: left}}]
find: [{unknown}, AB]
""")


@pytest.mark.parametrize(
    ("knee", "is_turned"),
    [("B: [200, 50], C: [500, 0]", False), ("B: [cos(20), sin(20)], C: [2 cos(20), 0]", True)],
)
def test_axes_are_turned_only_where_the_angles_on_them_are_plain(knee, is_turned):
    solution = toggle(knee, "Q")
    assert any(equation.sum == "F" for step in solution.steps for equation in step.equations) == is_turned
    assert_agrees(solution)
    assert_replays(solution)


def test_an_unknown_angle_follows_its_algebra():
    solution = toggle("B: [cos(theta), sin(theta)], C: [2 cos(theta), 0]", "theta")
    text = words(solution)
    assert text.index("tan θ = 1") < text.index("θ = 45°")
    assert "solved together" not in text
    assert "225°" not in text
    assert all(step.body.kind != "member" for step in solution.steps if step.body)
    assert_replays(solution)


def test_a_body_is_not_drawn_again_once_its_position_is_found():
    solution = tutor.solve(tutor.load("steelyard", find=["d", "B_y"]))
    assert len(figures_of(solution)) == 2
    assert "Plan" not in words(solution)


def test_a_stay_that_was_posed_by_its_angle_is_drawn_with_it():
    solution = solved("""
symbols: [T]
unknowns: [T]
points: {A: [0, 0], C: [3, 0], B: [5, 0], D: [0, 5 tan(25)]}
members: [ACB]
supports: {A: pin}
ropes: [{from: B, to: D, tension: T}]
loads: [{at: C, force: 10, direction: down}]
""")
    labels = texts(figures_of(solution)["problem"])
    assert r"25^\circ" in labels
    assert not any("2.33" in label for label in labels)


def test_a_reaction_to_the_left_takes_no_step_of_its_own():
    text = BRACKET.replace("{A: fixed}", "{A: pin, B: {type: roller, direction: left}}")
    solution = solved(text.replace("direction: down", "direction: up"))
    assert headings(solution) == ["Equations of equilibrium", "Check"]
    assert "B_x = −R_B" in words(solution)
    assert "The reaction at B is drawn to the left, so" in words(solution)


def test_a_roller_that_pushes_left_is_listed_as_it_was_drawn():
    text = BRACKET.replace("{A: fixed}", "{A: pin, B: {type: roller, direction: left}}")
    solution = solved(text)
    assert "B_x" not in words(solution)
    assert r"\boxed{R_B = 7.5}" in page(solution).replace("{B}", "B")
    assert "R_B 7.5 to the left" in words(solution)
    assert solution.answers["B_x"].exact == sympy.Rational(-15, 2)


def test_a_tackle_has_no_dimensions():
    solution = solved("""
symbols: [P]
unknowns: [P]
points: {A: [-0.1, 1.5], B: [0, 0], H: [0, -0.3], C: [0.2, 1.3]}
members: [BH]
pulleys: {B: 0.1, C: 0.1}
ropes: [{from: A, over: [B ccw, C cw], direction: down, tension: P}]
loads: [{at: H, force: 600, direction: down}]
""")
    assert solution.answers["P"].exact == 300
    assert set(texts(figures_of(solution)["problem"])) == {"A", "B", "C", "H", "P", "600"}


def test_axes_that_were_only_tried_leave_no_assumption_behind():
    assert "The working assumes that θ is acute." in words(tutor.solve(tutor.load("toggle-press")))


HOIST = """
units: {length: ft, force: lb}
points: {A: [0, 0], B: [4, 0], D: [7, 0], C: [0, -3], E: [0, 3]}
members: [ABD, CB]
supports: {A: pin, C: pin}
pulleys: {D: 0.5}
ropes: [{from: E, over: D, direction: down, tension: 600}]
"""
TWO_ARMS = """
units: {length: mm, force: N}
points: {A: [0, 0], B: [200, 0], C: [450, 0], D: [0, -250], E: [200, -250], F: [450, -250]}
members: [ABC, DEF, BE]
supports: {A: pin, D: fixed}
loads: [{at: C, force: 400, direction: down}, {at: F, moment: 30 N*m, direction: ccw}]
"""


def test_a_slanted_ropes_angle_is_derived_once_and_its_pulls_act_at_the_axle():
    solution = solved(HOIST)
    text = words(solution)
    for phrase in ("= 23.20°", "(0.5/7.616) = 3.764°", "lies at 19.43°", "passes the pulls of the rope on to its pin"):
        assert text.count(phrase) == 1, phrase
    assert "touches" not in text
    assert "Leave the pulley" not in text
    assert_agrees(solution)
    assert_replays(solution)


def test_a_rope_cut_on_one_side_of_its_pulley_acts_where_it_touches():
    text = HOIST.replace("members: [ABD, CB]", "members: [ABD, CB, CAE]").replace("{A: pin, C: pin}", "{C: fixed}")
    text = words(solved(text.replace("direction: down", "direction: 300")))
    assert text.count("touches the pulley") == 1
    assert text.count("all along the rope") == 1


def test_a_check_has_no_term_for_a_force_that_is_zero():
    text = words(solved(BRACKET))
    assert "With A_x = 0, the moments" in text
    assert "(0)" not in text


A_FRAME = """
points: {A: [0, 0], B: [1, 2], C: [2, 4], D: [3, 2], E: [4, 0], F: [2.4, 2]}
members: [ABC, CDE, BFD]
supports: {A: pin, E: roller}
loads: [{at: F, force: 6, direction: down}, {at: C, force: 2, direction: right}]
find: [B_x on BFD, B_y on BFD, D_x on BFD, D_y on BFD]
"""


def test_pin_forces_are_compared_only_with_a_diagram_already_drawn():
    text = words(solved(A_FRAME))
    assert re.findall("The forces at [^.]*", text) == ["The forces at D are equal and opposite to those on BFD"]
    assert "At C, the load is taken to act on CDE." in text


def test_a_pin_force_found_on_one_member_is_told_on_the_member_asked_for():
    solution = solved("""
points: {A: [0, 0], B: [0, 4], C: [0, 7], D: [4, 4], E: [6, 4]}
members: [ABC, BDE, CD]
supports: {A: fixed}
loads: [{at: E, force: 300, direction: down}]
find: [B_x on ABC, B_y on ABC]
""")
    assert "B_x and B_y are taken as positive on ABC, so they are drawn reversed here." in words(solution)
    assert "B_x acts to the right on BDE, and to the left on ABC." in words(solution)


@pytest.mark.parametrize(("way", "offset"), [("cw", "(0.5 − 0.2)"), ("ccw", "(0.5 + 0.2)")])
def test_a_rope_between_two_pulleys_is_turned_by_both_radii(way, offset):
    text = HOIST.replace("{D: 0.5}", "{D: 0.5, E: 0.2}").replace("E: [0, 3]", "E: [0, 3], G: [-2, 3]")
    text = words(solved(text.replace("from: E, over: D", f"from: G, over: [E {way}, D]")))
    assert f"{offset}/7.616" in text


def test_a_frame_with_five_reactions_is_worked_member_by_member():
    assert headings(solved(TWO_ARMS))[:2] == ["Member ABC", "Member DEF"]


def test_a_couple_among_millimetres_is_posed_in_newton_metres():
    solution = solved(TWO_ARMS)
    assert re.search(r"couple of 30 N·m = 30.000 N·mm", words(solution))
    assert r"30\ \text{N}{\cdot}\text{m}" in texts(figures_of(solution)["problem"])


def test_an_unknown_couple_is_answered_in_newton_metres_with_its_sense():
    text = words(solved(CRANK.replace("length: m, force: N", "length: mm, force: kN")))
    assert re.search(r"86\.3 N·m, clockwise", text)


@pytest.mark.parametrize("find", ["R_A", "B on ABC"])
def test_a_force_with_one_component_needs_no_root(find):
    text = words(
        solved(f"""
points: {{A: [0, 0], B: [2, 0], C: [3, 0], D: [1, -1], E: [4, -1]}}
members: [ABC, BDE]
supports: {{A: pin, C: roller, E: roller}}
loads: [{{at: D, force: 6, direction: down}}]
find: [{find}]
""")
    )
    assert "only one component" in text
    assert "√" not in text


def test_the_whole_frames_shortfall_is_told_once():
    loads = "loads: [{at: B, force: 4, direction: right}, {at: D, force: 3, direction: down}, "
    text = words(solved(PORTAL.replace("E: [6, 0]", "E: [6, 1]").replace("loads: [", loads)))
    assert text.count("only three equations") == 1
    assert text.count("solved together") == 1


def test_each_load_comes_once_in_an_answer_with_roots():
    solution = solved("""
symbols: [P, a, M]
points: {A: [0, 0], B: [0, 2a], C: [a, 2a], D: [3a, 2a]}
members: [ABCD]
supports: {A: pin, D: {type: roller, direction: 120}}
loads: [{at: C, force: P, direction: down}, {at: B, moment: M, direction: cw}]
""")
    assert "(14 + 2√3)Pa − (9 − 2√3)M" in words(solution)
    assert "(14 + 2√3)Pa > (9 − 2√3)M" in words(solution)


def test_the_arm_of_a_sliding_weight_is_not_factored():
    solution = solved("""
symbols: [d]
unknowns: [d]
points: {A: [0, 0], O: [2, 0], W: [1.5 + d, 0], B: [4, 0]}
members: [AOWB]
supports: {O: pin}
loads: [{at: A, force: 100, direction: down}, {at: W, force: 150, direction: down}]
""")
    assert "150(d − 0.5)" in words(solution)
    assert not any("2d" in label for scene in figures_of(solution).values() for label in texts(scene))


def test_a_compound_beam_ends_on_its_built_in_member():
    solution = solved("""
points: {A: [0, 0], B: [8, 0], D: [12, 0], C: [18, 0]}
members: [AB, BDC]
supports: {A: fixed, C: roller}
loads: [{on: AB, intensity: 0.5, direction: down}, {at: D, force: 10, direction: [-3, -4]}]
""")
    assert headings(solution)[:2] == ["Member BDC", "Member AB"]


def test_a_cranks_angle_is_marked_at_its_pivot():
    scene = figures_of(solved(CRANK.replace("(50)", "(70)")))["problem"]
    arcs = [
        shape for shape in scene.shapes if isinstance(shape, Arc) and abs(shape.sweep) == pytest.approx(1.2217, 1e-3)
    ]
    assert [arc.start for arc in arcs] == [pytest.approx(0)]


def test_a_machine_whose_every_part_is_drawn_is_not_worked_on_the_whole_too():
    solution = solved("""
symbols: [P]
unknowns: [P]
points: {A: [0, 0], B: [4, 0], C: [20, 0], D: [4, -6], E: [12, -6], F: [14, -6]}
members: [ABC, BD, DEF]
supports: {A: pin, E: pin}
loads: [{at: C, force: 30, direction: down}, {at: F, force: P, direction: down}]
find: [P, R_A, R_E]
""")
    assert headings(solution) == ["Lever ABC", "Lever DEF"]
    assert_agrees(solution)


def test_a_loaded_pin_explains_its_forces_in_one_sentence():
    solution = solved("""
points: {A: [0, 0], B: [0, 2], C: [0, 4], D: [2, 2], E: [3, 2]}
members: [ABC, BDE, CD]
supports: {A: fixed}
loads: [{at: E, force: 4, direction: down}, {at: B, force: 2, direction: right}]
""")
    text = words(solution)
    on_pin = text[text.index("Pin B") :]
    assert "The forces at B are equal and opposite to those on ABC and BDE." in on_pin
    assert "are the forces of the pin" not in on_pin
    assert "drawn reversed" not in on_pin


def test_a_force_of_zero_is_left_out_of_the_moments_in_numbers():
    solution = solved("""
points: {A: [0, 0], B: [0, 2], C: [3, 2], D: [5, 2], E: [7, 2]}
members: [ABC, CDE]
supports: {A: fixed, E: roller}
loads: [{at: D, force: 4, direction: down}]
""")
    text = words(solution)
    assert "C_x(2)" in text
    assert "(0)" not in text


def test_a_link_whose_slope_has_a_long_root_goes_by_its_angle():
    text = """
units: {length: mm, force: N}
points: {A: [0, 950], B: [450, 950], C: [1500, 950], D: [0, 0]}
members: [ABC, BD]
supports: {A: pin, D: pin}
loads: [{at: C, force: 1800, direction: down}]
"""
    page = words(solved(text))
    assert "arctan(950/450) = 64.65°" in page and "√442" not in page


def test_the_answers_say_which_way_a_level_roller_pushes():
    text = """
units: {length: m, force: kN}
points: {A: [0, 0], B: [0, 3], D: [-2, 3]}
members: [ABD]
supports: {A: pin, B: {type: roller, direction: right}}
loads: [{at: D, force: 3, direction: down}]
find: [R_B]
"""
    assert "R_B 2 kN to the right" in words(solved(text))


def test_a_disc_is_not_said_to_lack_an_equation_that_moments_about_its_rim_would_give():
    text = words(
        solved("""
units: {length: mm, force: N}
symbols: [P]
unknowns: [P]
points:
  O: [0, 0]
  A: {from: O, length: 300, down: 240, side: right}
  B: {from: O, down: 300}
members: [OAB]
shapes: {OAB: disc}
supports:
  A: {type: roller, direction: toward O}
  B: {type: roller, direction: up}
loads:
  - {at: O, mass: 90 kg}
  - {at: O, force: P, direction: 25 above right}
require: {N_B: 0}
find: [P, N_A]
""")
    )
    assert "Each sum below holds both, so they are solved together" in text
    assert "No equation holds" not in text
    assert "only the sums" not in text
