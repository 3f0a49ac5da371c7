import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of, texts
from tests.solving import solved, words
from tutor.errors import InputError
from tutor.kinds.loading import load, load_text

HEAD = "kind: forces\nunits: {length: m, force: N}\n"
BEAM = HEAD + "points: {A: [0, 0], B: [2, 0]}\nmembers: [AB]\n"
COUPLE = BEAM + "loads: [{at: A, force: 5, direction: up}, {at: B, force: 5, direction: down}]\n"
ONE = HEAD + "loads: [{force: 5, direction: right}]\n"
IN_SPACE = HEAD + "points: {A: [1, 0, 0], B: [3, 1, 0]}\n"


def test_a_couple_has_no_line_of_action():
    solution = solved(COUPLE + "find: [R, angle(R), M(A), M(B), x_R, arm(A), R on AB]")
    assert solution.undetermined == ("angle(R)", "x_R", "arm(A)", "R on AB")
    assert solution.answers["M(B)"].exact == -10
    assert "the system reduces to a couple" in words(solution)


def test_the_usual_questions_leave_out_the_direction_of_nothing():
    assert list(solved(COUPLE).answers) == ["R", "M(A)"]


def test_given_values_at_which_the_forces_cancel():
    loads = "loads: [{at: A, force: P, direction: up}, {at: B, force: Q, direction: down}]\n"
    assert solved(BEAM + loads + "symbols: [P, Q]\ngiven: {P: 5, Q: 5}\nfind: [x_R]").undetermined == ("x_R",)


def test_a_resultant_parallel_to_a_line_does_not_cut_it():
    solution = solved(ONE + "find: [x_R, y_R]")
    assert solution.undetermined == ("x_R",)
    assert "parallel to the x axis" in words(solution)


def test_a_line_in_space_is_cut_only_if_the_resultant_meets_it():
    loads = "loads: [{at: A, force: 3, direction: down}, {at: B, force: 1, direction: down%s}]\nfind: [R on AB]"
    assert solved(IN_SPACE + loads % "").answers["R on AB"].exact ** 2 * 16 == 5
    assert "without meeting it" in words(solved(IN_SPACE + loads % ", offset: [1, 0, 0]"))


def test_a_pair_in_space_is_one_cross_product_for_every_point():
    loads = "loads: [{at: A, force: [1, 2, 3]}, {at: B, force: [-1, -2, -3]}]\nfind: [vector(M(O)), vector(M(A))]"
    solution = solved(IN_SPACE + loads)
    assert [tuple(answer.exact) for answer in solution.answers.values()] == [(-3, 6, -3)] * 2
    assert words(solution).count("×") == 1


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("anchor-eye", "−600 sin 20° = −205.2"),
        ("anchor-eye", "θ_R = 180° − ϕ = 180° − 73.79° = 106.2°"),
        ("two-tugs", "F_1 points at 60° and F_2 at −10°, so they are 70° apart"),
        ("pedal-crank", "is at right angles to P, so its length, 12 in, is the arm"),
        ("plate-couples", "M_E = P(0.8) + Q(0.5) − 60"),
        ("raft-columns", "M_Oy = 2P(6) + P(6) = 18P"),
    ],
)
def test_terms_stand_as_the_data_give_them(name, line):
    assert line in words(tutor.solve(load(name)))


def test_the_slanted_arm_of_a_couple_is_worked_out():
    loads = "loads: [{at: B, force: 3, direction: normal to BC}, {at: C, force: 3, direction: normal to CB}]"
    assert "√(4² + 3²) = 5 m, is the arm" in words(solved(HEAD + "points: {B: [4, 0], C: [0, 3]}\n" + loads))


def test_a_load_in_space_may_not_take_the_name_of_a_moment():
    with pytest.raises(InputError, match="the moment about A"):
        load_text(IN_SPACE + "loads: [{name: M_A, at: A, moment: [1, 2, 3]}]")


def test_a_line_between_posed_points_keeps_its_answers_exact():
    points = "points: {A: [0, 0], B: [0, 5], C: {from: B, length: 3, direction: 25}}\n"
    loads = "loads: [{name: F, at: C, force: 4, direction: toward A}, {at: B, force: 9, direction: right}]\n"
    solution = solved(HEAD + points + loads + "find: ['angle(CA, CB)', angle(F), R on AC, R along AC, F across BC]")
    assert not any(answer.approximate for answer in solution.answers.values())
    assert "π" not in words(solution)


def test_square_axes_take_projections_and_no_triangle():
    text = words(solved(HEAD + "axes: {u: 30, v: 120}\nloads: [{force: 10, direction: 50}]"))
    assert "F_u = 10 cos 20°" in text
    assert "sine rule" not in text


def test_one_distributed_load_is_not_located_twice():
    solution = solved(BEAM + "loads: [{on: AB, intensity: 60 x^2, direction: down}]\nfind: [R, x_R]")
    assert [answer.exact for answer in solution.answers.values()] == [160, pytest.approx(1.5)]
    assert len(solution.steps) == 1


def test_two_forces_in_symbols_assume_no_more_than_they_must():
    loads = "loads: [{force: P, direction: right}, {force: Q, direction: theta}]"
    text = words(solved(f"kind: forces\nsymbols: [P, Q, theta]\nmethod: triangle\n{loads}"))
    assert "The working assumes that θ is acute." in text


def test_a_load_keeps_its_letter_in_a_variant():
    assert list(tutor.solve(load("strut-and-tie", drawn={"F": 300})).answers) == ["F_u", "F_v"]


def test_a_radius_called_r_leaves_the_resultant_another_name():
    text = "kind: forces\nsymbols: [P, R]\npoints: {A: [R, 0]}\nloads: [{at: A, force: 2P, direction: up}]\nfind: [R]"
    assert "F_R = 2P" in words(solved(text))


def test_the_figures_give_the_data_and_then_the_resultant():
    figures = figures_of(tutor.solve(load("anchor-eye")))
    assert {r"25^\circ", r"20^\circ", "12", "5", "13"} <= set(texts(figures["problem"]))
    assert any(text.startswith("R = 993") for text in texts(figures["resultant"]))
    for scene in figures.values():
        assert_legible(scene)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + "loads: []", "There are no loads"),
        (HEAD + "loads:\n" + "  - {force: 1, direction: up}\n" * 61, "more than 60 loads"),
        (ONE + "points:\n" + "".join(f"  P{n}: [{n}, 0]\n" for n in range(101)), "more than 100 points"),
        (HEAD + "loads: [{name: R, force: 5, direction: up}]", "the name of the resultant"),
        (ONE + "symbols: [P]\nunknowns: [P]", "Nothing settles P"),
        (ONE + "points: {O: [1, 1]}", "does not say where it acts"),
        (ONE + "axes: {u: 30, v: 210}", "lie along one line"),
        (ONE + "axes: {u: 30}", "two axes"),
        (ONE + "method: triangle", "adds two forces"),
        (ONE + "find: [R_z]", "no z axis"),
        (ONE + "find: [M_wrench]", "a quantity in space"),
        (ONE + "find: [M(Z)]", "no point 'Z'"),
        (ONE + "find: [angle(G)]", "no force 'G'"),
        (HEAD + "loads: [{force: [1, 2, 3]}]\nfind: [angle(R)]", r"alpha\(R\)"),
    ],
)
def test_a_fault_in_the_file_is_named(text, message):
    with pytest.raises(InputError, match=message):
        load_text(text)
