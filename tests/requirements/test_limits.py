"""`limits`: against a scan of ordinary solutions, and as students answer it."""

import random

import pytest
import sympy

import tutor
from tests.solving import solved, words
from tutor.commands import main
from tutor.errors import InputError

ROOF = """kind: truss
symbols: [P]
unknowns: [P]
units: {length: m, force: kN}
points: {A: [0, 0], B: [4, 3], C: [8, 0], D: [4, 0]}
members: [AB, BC, AD, DC, BD]
supports: {A: pin, C: roller}
loads: [{at: B, force: 3, direction: down}, {at: D, force: P, direction: down}]
"""
SAFE_ROOF = ROOF + "limits: {tension: 9, compression: 6}\nfind: [P_max, P_min, governs, AD]"
BOOM = """kind: frame
symbols: [W]
unknowns: [W]
units: {length: m, force: kN}
points: {A: [0, 0], G: [2, 0], B: [3, 0], C: [4, 0]}
members: [AGBC]
supports: {A: pin, B: {type: cable, direction: [-4, 3]}}
loads: [{at: G, force: 1.2, direction: down}, {at: C, force: W, direction: down}]
"""


def test_ties_both_ends_and_other_forces_at_the_greatest_load():
    answers = {name: answer.exact for name, answer in solved(SAFE_ROOF).answers.items()}
    assert answers == {
        "P_max": sympy.Rational(21, 5),
        "P_min": -6,
        "governs": ("AB", "BC"),
        "AD": sympy.Rational(24, 5),
    }


@pytest.mark.parametrize("seed", range(5))
def test_just_inside_each_end_is_safe_and_just_outside_is_not(seed):
    draw = random.Random(seed)
    tension, pin = draw.randint(5, 20), draw.randint(5, 20)
    solution = solved(BOOM + f"limits: {{tension: {tension}, R_A: {pin}}}\nfind: [W_min, W_max]")

    def is_safe(load):
        cable = (1.2 * 2 + load * 4) / (3 * 0.6)
        return 0 <= cable <= tension and abs(complex(0.8 * cable, 1.2 + load - 0.6 * cable)) <= pin

    for name, outward in (("W_min", -1e-6), ("W_max", 1e-6)):
        end = float(solution.answers[name].exact)
        assert is_safe(end - outward)
        assert not is_safe(end + outward)


def test_the_page_states_the_limits_and_tabulates_them():
    page = words(solved(SAFE_ROOF))
    assert "No member may carry more than 9 kN in tension or 6 kN in compression." in page
    assert "F_AB, F_BC (C) −2.5 − 0.8333P −6 4.2" in page
    assert "AB and BC reach their limits first, together" in page


def test_where_the_symbols_decide_which_governs_the_page_says_so():
    text = ROOF.replace("symbols: [P]", "symbols: [P, S, K]").replace("force: 3", "force: P")
    solution = solved(text + "limits: {tension: S, compression: K}\nsample: {S: 1, K: 5}")
    assert solution.answers["governs"].exact == ("AD", "DC")
    assert "depends on the symbols. With 4K > 5S" in words(solution)


@pytest.mark.parametrize(
    ("name", "typed", "mistake"),
    [
        ("P_max", "4.2 kN", None),
        ("P_max", "10.5", "not-governing"),
        ("P_max", "6", "swapped-limits"),
        ("governs", "BA and F_BC", None),
        ("governs", "members AB, BC (C)", None),
        ("governs", "AB", "incomplete"),
        ("governs", "AD, DC", "not-governing"),
    ],
)
def test_answers_are_judged(name, typed, mistake):
    result = tutor.check(solved(SAFE_ROOF), name, typed)
    assert (result.verdict, result.mistake) == ("incorrect" if mistake else "correct", mistake)


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("R_A", "correct"),
        ("the pin at A", "correct"),
        ("the cable", "incorrect"),
        ("T", "incorrect"),
        ("A_x", "unreadable"),
    ],
)
def test_what_governs_may_be_told_in_words(typed, verdict):
    assert tutor.check(tutor.solve(tutor.load("derrick-boom")), "governs", typed).verdict == verdict


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("limits: {AB: 1, BD: 1}", "No value of P keeps every quantity within its limit"),
        ("limits: {A_x: 1}", "Nothing with a limit depends on P"),
        ("limits: {tension: -8}", "is negative"),
        ("limits: {AB: 5, BA: 4}", "the same quantity"),
    ],
)
def test_a_fault_is_told_at_its_line(more, message):
    with pytest.raises(InputError, match=message) as raised:
        solved(ROOF + more)
    assert raised.value.line == 9


def test_a_load_too_small_to_govern_at_first_is_still_found():
    solution = solved("""kind: beam
symbols: [P]
unknowns: [P]
points: {A: 0, B: 2, C: 8, D: 14}
supports: {B: pin, D: roller}
loads: [{at: A, force: 20, direction: down}, {at: C, force: P, direction: down}]
limits: {M_abs: 70, V_abs: 25}""")
    assert "3.333 + 0.5P = 25 ⇒ P = 43.33" in words(solution)
    assert solution.answers["P_max"].exact == 30  # 3P − 20 at C, where B has 40 whatever P is


def test_a_slip_on_the_way_is_laid_at_its_own_body():
    result = tutor.check(solved(SAFE_ROOF), "P_max", "7.2")
    assert result.mistake == "omitted-force"
    assert "the whole truss" in result.feedback


def test_a_quiz_asks_what_governs_as_a_choice(tmp_path):
    assert main(["export", "derrick-boom", "--to", "moodle", "-o", str(tmp_path / "quiz.xml")]) == 0
    assert "R_A" in (tmp_path / "quiz.xml").read_text(encoding="utf-8").partition("MULTIRESPONSE")[2]


def test_a_range_may_have_no_upper_end():
    solution = solved("""kind: beam
symbols: [P]
unknowns: [P]
points: {C: 0, A: 2, B: 4, D: 5}
supports: {A: pin, B: roller}
loads: [{at: C, force: P, direction: down}, {at: D, force: 8, direction: down}]
limits: {A_y: [0, inf], B_y: [0, inf]}
find: [P_min, P_max]""")
    assert [solution.answers[name].exact for name in ("P_min", "P_max")] == [2, 12]
    assert "may not fall below zero" in words(solution)


def test_the_ends_of_a_range_of_angles_are_exact_and_take_a_line_each():
    solution = solved("""kind: frame
symbols: [theta]
unknowns: [theta]
points: {A: [0, 0], B: {from: A, length: 3, direction: theta}, G: {between: [A, B]}}
members: [AGB]
supports: {A: pin, B: {type: cable, direction: left, name: T}}
loads: [{at: G, force: 800, direction: down}]
limits: {T: 400}
find: [theta_min, theta_max]""")
    page = words(solution)
    assert "= 400 ⇒ tan θ = 1 ⇒ θ_min = 45°" in page and "θ_max = 90°" in page and "numerically" not in page


@pytest.mark.parametrize(("limits", "low", "high"), [("A_y: 9, B_y: 4", 0, 2), ("A_y: 4, B_y: 9", 1, 3)])
def test_a_range_may_end_at_the_end_of_the_beam(limits, low, high):
    solution = solved(
        "kind: beam\nunits: [m, kN]\nsymbols: [d]\nunknowns: [d]\npoints: {A: 0, C: d, B: 3}\n"
        f"supports: {{A: roller, B: pin}}\nloads: [{{at: C, weight: 6}}]\nlimits: {{{limits}}}\nfind: [d_min, d_max]"
    )
    assert [answer.exact for answer in solution.answers.values()] == [low, high]
    assert "comes to the end" in words(solution) and f"≤ d ≤ {high} m" in words(solution)
