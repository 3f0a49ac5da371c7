"""The route and the words that suit each sort of question."""

import math

import pytest

from tests.figures.checks import assert_legible, figures_of, texts
from tests.practice.students import by_hints, finish
from tests.solving import solved, words
from tutor.figures.toolkit.palette import Ink
from tutor.kinds.loading import load_text
from tutor.practice.lesson import Lesson

HEAD = "kind: forces\nunits: {length: m, force: N}\n"
TRIANGLE = HEAD + "method: triangle\n"
PIPE = HEAD + "points: {O: [0, 0, 0], A: [0, 2, 0], B: [1, 2, 0]}\nmembers: [OAB]\n"


def _value(solution, name):
    return float(solution.answers[name].exact)


@pytest.mark.parametrize("required", ["{R_x: 5000, R_y: 0}", "{R: 5000, angle(R): 0}"])
def test_two_sizes_come_from_a_required_resultant_by_the_sine_rule(required):
    loads = "loads: [{force: P, direction: 25}, {force: Q, direction: 40 below right}]\n"
    solution = solved(f"{TRIANGLE}symbols: [P, Q]\nunknowns: [P, Q]\n{loads}require: {required}")
    assert _value(solution, "P") == pytest.approx(3546.2, abs=0.1)
    assert "180° − 25° − 40° = 115°. By the sine rule" in words(solution)
    assert [step.type for step in solution.steps] == ["resultant", "check"]


def test_a_required_direction_gives_a_force_and_the_resultant():
    loads = "loads: [{force: P, direction: 115}, {force: 400, direction: 40}]\n"
    solution = solved(f"{TRIANGLE}symbols: [P]\nunknowns: [P]\n{loads}require: {{R_x: 0}}\nfind: [P, R]")
    assert [formula.symbol.name for formula in solution.steps[0].formulas] == ["P", "R"]
    assert _value(solution, "R") == pytest.approx(914.2, abs=0.1)


@pytest.mark.parametrize(("posed", "degrees"), [("theta above right", 34.09), ("theta right of up", 55.91)])
def test_a_size_and_an_angle_come_by_the_cosine_rule(posed, degrees):
    loads = f"loads: [{{force: F, direction: {posed}}}, {{force: 6, direction: 35 below right}}]\n"
    solution = solved(f"{TRIANGLE}symbols: [F, theta]\nunknowns: [F, theta]\n{loads}require: {{R: 10, angle(R): 0}}")
    assert math.degrees(_value(solution, "theta")) == pytest.approx(degrees, abs=0.01)
    assert "by the cosine rule" in words(solution)
    assert "assumes" not in words(solution)


def test_components_serve_where_the_triangle_has_no_plain_angles():
    loads = "loads: [{force: P, direction: [3, 4]}, {force: Q, direction: 40 below right}]\n"
    text = words(solved(f"{TRIANGLE}symbols: [P, Q]\nunknowns: [P, Q]\n{loads}require: {{R: 50, angle(R): 30}}"))
    assert "triangle" not in text
    assert "50 cos 30°" in text


def test_a_force_at_an_angle_to_its_lever_is_resolved_across_that():
    lever = "points: {O: [0, 0], A: {from: O, length: 10, direction: 20}}\nmembers: [OA]\n"
    solution = solved(HEAD + lever + "loads: [{at: A, force: 35, direction: 70 cw from OA}]\nfind: [M(O)]")
    assert _value(solution, "M(O)") == pytest.approx(-350 * math.sin(math.radians(70)))
    assert "−35 sin 70°" in words(solution)
    assert "50°" not in words(solution).partition("Plan")[2]


def test_the_arm_of_a_distributed_load_is_added_up_and_drawn():
    beam = "points: {A: [0, 0], B: [3, 0], C: [9, 0]}\nmembers: [ABC]\n"
    solution = solved(HEAD + beam + "loads: [{on: BC, intensity: [9, 0], direction: down}]\nfind: [M(A)]")
    assert "has the arm 3 + 2 = 5 m" in words(solution)
    assert any(text.startswith("5") for scene in figures_of(solution).values() for text in texts(scene))


def test_an_angle_past_the_first_quadrant_is_also_given_from_the_nearer_half_axis():
    assert "(20° below −x)" in words(solved(HEAD + "loads: [{force: 5, direction: 200}]\nfind: [angle(R)]"))


def test_one_force_moved_in_space_is_called_the_resultant_and_drawn_with_its_couple():
    solution = solved(PIPE + "loads: [{name: T, at: B, force: [1, 2, 3]}]\nfind: [vector(R), vector(M(O))]")
    assert solution.answers["vector(R)"].label == r"\mathbf{R}"
    assert "may be moved to O" in words(solution)
    assert any("M" in text for text in texts(figures_of(solution)["equivalent"]))


def test_a_wrench_is_drawn_where_it_acts():
    loads = "loads: [{at: A, force: [0, 0, 8]}, {at: B, force: [3, 1, 0]}]\nfind: [R, M_wrench, x_R, y_R]"
    # One of its distances is too short to be dimensioned.
    assert {r"(x_R,\ y_R)", r"M_{\parallel}"} <= set(texts(figures_of(solved(PIPE + loads))["wrench"]))


def test_a_negative_wrench_is_put_into_words_and_labelled_with_its_size():
    plate = """
kind: forces
units: {length: ft, force: lb}
points: {O: [0, 0, 0], A: [6, 0, 0], B: [6, 8, 0], C: [0, 8, 0]}
members: [OABCO]
loads: [{at: O, force: [40, -30, -60]}, {at: B, force: 120, direction: down}]
find: [M_wrench, x_R, y_R]
"""
    solution = solved(plate)
    labels = texts(figures_of(solution)["wrench"])
    assert "the couple points opposite to the resultant" in words(solution)
    assert any(label.startswith("321") for label in labels) and r"M_{\parallel}" not in labels


def test_the_size_of_a_moment_is_asked_apart_from_what_follows():
    loads = "loads: [{at: B, force: [3, 1, 2]}]\nfind: [vector(M(O)), M(O), M(OA)]"
    assert "about O (as a vector and in size), and the moment about the axis" in words(solved(PIPE + loads))


def test_the_question_says_that_an_angle_is_obtuse():
    loads = "loads: [{at: B, force: 60, direction: {alpha: 60, beta: 45, gamma: obtuse}}]\nfind: [M(OA)]"
    assert "obtuse" in words(solved(PIPE + loads)).partition("Plan")[0]


def test_only_the_posed_points_that_are_used_get_coordinates():
    slant = "length: 3, direction: {azimuth: 90, elevation: 25}"
    points = f"points: {{O: [0, 0, 0], A: [4, 0, 0], B: {{from: A, {slant}}}, C: {{from: O, {slant}}}}}\n"
    solution = solved(HEAD + points + "members: [OABCO]\nloads: [{at: B, force: [0, 1, 1]}]\nfind: [M(OA)]")
    assert list(solution.steps[0].items[-1].places) == ["B"]


def test_a_force_is_measured_from_the_half_of_an_axis_that_it_is_near():
    text = words(solved(HEAD + "axes: {n: 110, t: 20}\nloads: [{force: 5, direction: down}]"))
    assert "20° with the −n direction" in text


def test_the_resultant_of_ropes_is_drawn_among_them_without_their_anchors():
    loads = "loads: [{force: 5, direction: toward B}, {force: 3, direction: toward C}]\nfind: [R, angle(R)]"
    figure = figures_of(solved(HEAD + "points: {B: [-4, 3], C: [15, 8]}\n" + loads))["resultant"]
    assert "B" not in texts(figure)
    assert r"\theta_{R}" in texts(figure)


def test_what_is_required_in_space_is_read_as_in_space():
    loads = "loads: [{at: O, force: 6, direction: down}, {at: A, force: P, direction: down}]\n"
    for required in ("y_R: 1.5", "M_x(O): -36", "R_z: -24"):
        assert _value(solved(f"{PIPE}symbols: [P]\nunknowns: [P]\n{loads}require: {{{required}}}"), "P") == 18


def test_a_required_place_keeps_the_decimals_of_the_forces():
    beam = "points: {A: [0, 0], B: [7, 0]}\nmembers: [AB]\nsymbols: [W]\nunknowns: [W]\n"
    loads = "loads: [{at: A, force: W, direction: down}, {at: B, force: 14.715, direction: down}]\n"
    assert "200W" not in words(solved(HEAD + beam + loads + "require: {R on AB: 3}"))


def test_an_angle_alone_comes_by_the_sine_rule():
    loads = "loads: [{force: 300, direction: 30 below right}, {force: 400, direction: theta above right}]\n"
    solution = solved(f"{TRIANGLE}symbols: [theta]\nunknowns: [theta]\n{loads}require: {{R_y: 0}}\nfind: [theta, R]")
    assert [step.type for step in solution.steps] == ["resultant", "check"]
    assert float(solution.steps[0].formulas[-1].value) == pytest.approx(630.62, abs=0.01)


def test_one_force_in_space_has_one_step_for_its_resultant():
    solution = solved(PIPE + "loads: [{at: B, force: 5, direction: [2, 3, 6]}]\nfind: [vector(R), R]")
    assert [step.type for step in solution.steps].count("resultant") == 1


def test_hints_finish_a_required_triangle():
    loads = "loads: [{force: F, direction: theta right of up}, {force: 6, direction: 35 below right}]\n"
    text = f"{TRIANGLE}symbols: [F, theta]\nunknowns: [F, theta]\n{loads}require: {{R: 10, angle(R): 0}}"
    lesson = Lesson(load_text(text))
    way, _ = finish(lesson, by_hints)
    assert len(way) > 1


def test_a_required_triangle_records_its_condition_and_names_the_other_root():
    loads = "loads: [{force: 400, direction: 30}, {force: 300, direction: theta below right}]\n"
    solution = solved(f"{TRIANGLE}symbols: [theta]\nunknowns: [theta]\n{loads}require: {{R_y: 0}}")
    [step] = solution.steps
    [condition] = step.equations
    assert (condition.sum, [symbol.name for symbol in condition.solves]) == ("condition", ["theta"])
    assert "138.2° meets the requirement too" in words(solution)


def test_a_required_moment_is_put_into_the_units_of_the_sum():
    solution = solved(
        "kind: forces\nunits: {length: mm, force: N}\nsymbols: [F]\nunknowns: [F]\npoints: {A: [0, 0], B: [300, 0]}\n"
        "loads: [{at: B, force: F, direction: up}]\nrequire: {M(A): 45 N m}"
    )
    assert "required value, 45 N·m = 45" in words(solution)


def test_an_arm_in_symbols_is_not_set_equal_to_itself():
    solution = solved(
        "kind: forces\nsymbols: [a, b, w]\npoints: {A: [0, 0], B: [a, 0], C: [a + 2b, 0]}\nmembers: [ABC]\n"
        "loads: [{on: BC, intensity: w, direction: down}]\nfind: [M(A)]"
    )
    assert "on BC has the arm a + b." in words(solution)


def test_the_angle_of_a_point_on_a_wheel_is_marked_to_its_radius():
    solution = solved(
        f"{HEAD}points: {{O: [0, 0], A: {{from: O, length: 2, direction: 120}}}}\nmembers: [OA]\nshapes: {{OA: disc}}\n"
        "loads: [{at: A, force: 30, direction: right}]\nfind: [M(O)]"
    )
    figure = figures_of(solution)["problem"]
    assert_legible(figure)
    assert [shape.ink for shape in figure.shapes].count(Ink.HIDDEN) == 1


def test_a_lone_force_that_is_given_by_its_components_is_said_to_be():
    loads = "loads: [{name: F, at: B, force: [3, -4]}]\n"
    text = words(solved(f"{HEAD}points: {{A: [0, 0], B: [1, 2]}}\n{loads}find: [M(A)]"))
    assert "is given by its components" in text
    assert "horizontal and vertical components" in text


def test_a_heading_just_below_the_x_axis_shows_the_whole_turn_that_is_added():
    loads = "loads: [{force: 8, direction: 25}, {force: 5.5, direction: 40 below right}]\n"
    text = words(solved(f"{TRIANGLE}{loads}find: [R, angle(R)]"))
    assert "25° − β + 360°" in text
    assert "385" not in text
