"""Routes and sentences that a lecturer would otherwise change."""

import pytest

import tutor
from tests.beam.typed import SPAN, down, exact, solved, spread
from tests.replay import assert_replays
from tests.solving import solved as solved_text
from tests.solving import words
from tutor.errors import InputError

HINGED = "A: 0, B: 3, P: 5, C: 7"


@pytest.mark.parametrize(("find", "answer"), [("M(B)", "0"), ("C_x", "0"), ("classification", "determinate")])
def test_a_question_that_needs_no_equation_is_followed_by_the_reactions(find, answer):
    solution = solved(HINGED, "A: fixed, C: roller", [down("P", 10)], find, hinges="[B]")
    assert exact(solution) == {find: answer}
    assert {str(symbol): value for symbol, value in solution.values.items()}["C_y"] == 5
    assert "without calculation" in words(solution)
    assert_replays(solution)


def test_a_verdict_is_shown_by_the_equations_that_settle_nothing():
    equations = solved(HINGED, "A: fixed, C: fixed", [down("P", 10)], "classification").steps[-1].equations
    assert [(equation.sum, equation.solves) for equation in equations] == [("Fx", {}), ("Fy", {}), ("M", {})]


def test_a_suspended_span_hands_its_load_to_each_neighbour():
    points, supports = "A: 0, B: 6, C: 8, D: 14, E: 16, F: 22", "A: pin, B: roller, E: roller, F: roller"
    solution = solved(points, supports, [spread("AF", 10)], "A_y, F_y", hinges="[C, D]")
    assert [step.subject for step in solution.steps if step.type == "reactions"][:3] == ["C,D", "A,C", "D,F"]


def test_like_reactions_are_asked_for_together():
    text = words(solved("A: 0, B: 4", SPAN, [spread("AB", 2)], "A_y, B_y, M_max"))
    assert "Find the vertical reactions at A and B, and the greatest bending moment." in text


def test_a_condition_that_another_implies_is_left_out():
    letters = {"symbols": "[P, q, a, L]", "sample": "{P: 1, q: 2, a: 1, L: 5}"}
    solution = solved("A: 0, C: a, B: L", SPAN, [down("C", "P"), spread("AB", "q")], "M_max", **letters)
    P, q, a, L = solution.problem.symbols.values()
    assert solution.assumed == (q * L**2 - 2 * P * a - 2 * q * a * L,)


def test_a_link_has_one_name_for_its_force():
    solution = solved("A: 0, B: 4", "A: pin, B: {type: link, direction: up}", [spread("AB", 2)], "R_B")
    assert [str(symbol) for symbol in solution.steps[1].equations[0].solves] == ["R_B"]
    assert not any(step.formulas for step in solution.steps)


@pytest.mark.parametrize("intensity", ["1/x", "sqrt(1 - x)"])
def test_a_load_with_no_resultant_is_refused_at_its_line(intensity):
    with pytest.raises(InputError, match="finite and real") as caught:
        solved("A: 0, B: 4", SPAN, [spread("AB", intensity)])
    assert caught.value.line == 4


def test_inches_are_spelt_out_after_in():
    text = words(solved("A: 0, B: 4", SPAN, [spread("AB", 2)], "M(x)", units="{length: in, force: lb}"))
    assert "from A, in inches." in text


def test_units_for_the_given_values_leave_a_beam_in_symbols_exact():
    beam = """
    kind: beam
    symbols: [q, L]
    given: {q: 4.5 kN/m, L: 3 m}
    points: {A: 0, B: L}
    supports: {A: fixed}
    loads: [{on: AB, intensity: q, direction: down}]
    find: [M_A, M(x)]
    """
    text = words(solved_text(beam))
    assert "Take q = 4.5 kN/m" in text and "(1/2)qL² = 20.3 kN·m" in text
    assert "0.5q" not in text and "M (kN·m)" not in text
    assert "M(x) = −(1/2)q(L − x)²" in text


def test_a_shear_force_that_never_changes_is_said_to_be_the_same():
    beam = solved("A: 0, B: 4", "A: fixed", [down("B", 10)], "V_max")
    assert "V is the same all along the beam" in words(beam)


@pytest.mark.parametrize(
    ("fixed", "sentence"),
    [("B", "the reaction moment, $M_B = -18"), ("A", "the reaction moment with its sign changed, $-M_A = -18")],
)
def test_the_check_at_a_fixed_end_names_the_signed_reaction_moment(fixed, sentence):
    solution = solved("A: 0, B: 3", f"{fixed}: fixed", [spread("AB", 4)], "reactions, V(x), M(x)")
    assert f"At the end {fixed}, $M$ must equal {sentence}" in tutor.render(solution, "markdown")


def test_a_hinge_drawn_without_a_horizontal_force_says_why():
    text = words(solved(HINGED, "A: fixed, C: roller", [down("P", 10)], "reactions", hinges="[B]"))
    assert "A hinge passes on a force but no moment. With no horizontal load, the horizontal force" in text


def test_a_function_of_x_has_its_unit_though_it_is_not_asked_for():
    solution = solved(HINGED, "A: fixed, C: roller", [spread("BC", 3)], "M_abs", hinges="[B]")
    assert r"V(x) = (15 - 3x)\ \text{kN}" in tutor.render(solution, "markdown")


def test_a_function_that_is_the_same_on_both_sides_of_a_point_is_listed_once():
    couple = "{at: C, moment: 12, direction: cw}"
    text = words(solved("A: 0, C: 2, B: 6", "A: pin, B: roller", [couple], "V(x), M(x)"))
    answers = text[text.rindex("Answers") :]
    assert (answers.count("V(x)"), answers.count("M(x)")) == (1, 2)
    assert "0 < x < 6 m" in answers


def test_a_peak_where_the_shear_is_zero_at_a_named_point_is_worked_and_not_read_off():
    loads = [spread("AC", "[0, 6]"), spread("CB", "[6, 0]")]
    text = words(solved("A: 0, C: 3, B: 6", SPAN, loads, "M(x), M_max"))
    assert "V passes through zero at C, where x = 3 m." in text
    assert "M(C) = 9(3)" in text
    assert "read off" not in text


def test_a_peak_under_a_point_load_is_not_called_a_turning_point():
    assert "turning point" not in words(solved("A: 0, C: 3, B: 6", SPAN, [down("C", 4)], "M(x), M_max"))
