"""Belts, screws, collars and journals, against sums over many small pieces and against equilibrium in numbers."""

import math
import random

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of, texts
from tests.solving import solved, words
from tutor.checking.marker import marker_for
from tutor.errors import InputError
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Arrow

PIECES = 4000


def device(text, unknown="", find=""):
    head = f"symbols: [{unknown}]\nunknowns: [{unknown}]\n" if unknown else ""
    return solved(f"kind: friction\nunits: {{length: m, force: N}}\n{head}{text}\n{find and f'find: [{find}]'}")


def numbers(solution):
    return {name: float(a.exact) for name, a in solution.answers.items() if not isinstance(a.exact, str)}


def held_by(slack, wrap, mu, groove=180):
    """The tight tension, built up piece by piece: each presses on the drum, and friction adds to its pull."""
    tension, turn = slack, math.radians(wrap) / PIECES
    for _ in range(PIECES):
        grip = mu * math.tan(turn / 2) / math.sin(math.radians(groove) / 2)
        tension *= (1 + grip) / (1 - grip)
    return tension


def thread_push(load, rise, mu, sense):
    """The level push that is about to move a block up (1) or down (-1) a slope, positive the way it moves."""
    sine, cosine = rise / math.hypot(1, rise), 1 / math.hypot(1, rise)
    normal = load / (cosine - sense * mu * sine)
    return normal * (sense * sine + mu * cosine)


def ring_moment(load, inner, outer, mu):
    radii = [inner + (outer - inner) * (piece + 0.5) / PIECES for piece in range(PIECES)]
    return mu * load * sum(radius**2 for radius in radii) / sum(radii)


@pytest.mark.parametrize("seed", range(8))
def test_a_belt_agrees_with_its_pieces_whichever_datum_is_unknown(seed):
    pick = random.Random(seed)
    slack, wrap, mu = pick.randrange(50, 500), pick.randrange(40, 900), pick.randrange(5, 30) / 100
    groove = pick.choice([180, 60, 42])
    more = "radius: 0.2" + ("" if groove == 180 else f", groove: {groove}")
    tight = held_by(slack, wrap, mu, groove)
    ends = pick.choice([f"[T, {slack}]", f"[{slack}, T]"])
    solution = device(f"belt: {{tensions: {ends}, wrap: {wrap}, mu_s: {mu}, {more}}}", "T")
    expected = {"T_min": slack**2 / tight, "T_max": tight, "M_max": (tight - slack) * 0.2}
    assert numbers(solution) == pytest.approx(expected, rel=1e-4)
    for scene in figures_of(solution).values():
        assert_legible(scene)
    both = f"tensions: [{slack}, {tight:.3f}], {more}"
    assert numbers(device(f"belt: {{{both}, wrap: {wrap}, mu_s: mu}}", "mu"))["mu_min"] == pytest.approx(mu, rel=1e-4)
    turns = numbers(device(f"belt: {{{both}, wrap: n turns, mu_s: {mu}}}", "n"))["n_min"]
    angle = numbers(device(f"belt: {{{both}, wrap: beta, mu_s: {mu}}}", "beta"))["beta_min"]
    assert (360 * turns, math.degrees(angle)) == pytest.approx((wrap, wrap), rel=1e-4)


@pytest.mark.parametrize("seed", range(8))
def test_a_screw_agrees_with_a_block_on_a_slope(seed):
    pick = random.Random(seed)
    load, radius, lead = pick.randrange(100, 9000), pick.randrange(8, 40) / 1000, pick.randrange(2, 30) / 1000
    mu, rise = pick.randrange(2, 25) / 100, lead / (2 * math.pi * radius)
    text, collar = f"screw: {{radius: {radius}, lead: {lead}, mu_s: {mu}, load: {load}}}", 0
    if seed % 2:
        text, collar = text + "\ncollar: {outer: 0.05, inner: 0.02, mu_s: 0.03}", ring_moment(load, 0.02, 0.05, 0.03)
    solution = device(text)
    raising, lowering = (radius * thread_push(load, rise, mu, sense) + collar for sense in (1, -1))
    assert numbers(solution) == pytest.approx({"M_raise": raising, "M_lower": lowering}, rel=1e-6)
    assert solution.answers["self_locking"].exact == ("yes" if lowering >= 0 else "no")
    for scene in figures_of(solution).values():
        assert_legible(scene)


@pytest.mark.parametrize("inner", [0, 0.03])
def test_a_collar_agrees_with_its_rings(inner):
    solution = device(f"collar: {{outer: 0.08, inner: {inner}, mu_s: 0.2, load: 900}}")
    assert numbers(solution)["M_max"] == pytest.approx(ring_moment(900, inner, 0.08, 0.2), rel=1e-6)


def test_a_journal_slips_where_friction_and_the_normal_force_together_carry_the_load():
    normal = 700 / math.hypot(1, 0.4)
    moment = numbers(device("journal: {radius: 0.05, mu_s: 0.4, load: 700}"))["M_max"]
    assert moment == pytest.approx(0.4 * normal * 0.05)


@pytest.mark.parametrize(("pull", "state"), [(200, "rest"), (300, "slides")])
def test_a_belt_with_no_unknown_has_a_state(pull, state):
    assert device(f"belt: {{tensions: [100, {pull}], wrap: 180, mu_s: 0.3}}").answers["state"].exact == state


def test_a_named_slack_side_ends_its_range_where_the_tensions_are_equal():
    text = "belt: {tensions: {tight: 500, slack: 2T}, wrap: 180, mu_s: 0.3, radius: 1}"
    slack = 500**2 / held_by(500, 180, 0.3)
    expected = {"T_min": slack / 2, "T_max": 250, "T": slack / 2, "M_max": 500 - slack}
    assert numbers(device(text, "T", "T_min, T_max, T, M_max")) == pytest.approx(expected, rel=1e-5)


def test_a_collar_can_hold_what_the_thread_would_not():
    text = "screw: {radius: 0.02, lead: 0.02, mu_s: 0.1, load: 1000}\ncollar: {outer: 0.04, mu_s: 0.2}"
    assert "with the collar's friction the screw is self-locking" in words(device(text, find="self_locking"))


BELT = "belt: {tensions: [T, 100], wrap: 30, mu_s: 0.1, radius: 2}"
SCREW = "screw: {radius: 1, lead: 0.5, mu_s: 0.2, load: 100}\ncollar: {outer: 3, inner: 1, mu_s: 0.1}"


@pytest.mark.parametrize(
    ("text", "name", "typed", "mistake"),
    [
        (BELT, "T_max", 100 * math.exp(3), "wrap-in-degrees"),
        (BELT, "M_max", 200 * math.exp(math.pi / 60), "one-tension"),
        (SCREW, "M_raise", thread_push(100, 0.25 / math.pi, 0.2, 1), "collar-omitted"),
        ("collar: {outer: 3, inner: 1, mu_s: 0.1, load: 100}", "M_max", 20, "mean-radius"),
        ("journal: {radius: 2, mu_s: 0.5, load: 100}", "M_max", 100, "tangent-for-sine"),
    ],
)
def test_the_usual_slips_are_named(text, name, typed, mistake):
    solution = device(text, "T" if text is BELT else "", name)
    assert tutor.check(solution, name, f"{typed:.4g}").mistake == mistake


def test_the_other_end_of_the_range_is_told_as_tight_and_slack_swapped():
    assert "tight and slack sides are swapped" in tutor.check(device(BELT, "T"), "T_max", "94.9").feedback


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [("Yes", "correct"), ("it is self-locking", "correct"), ("not self-locking", "incorrect"), ("maybe", "unreadable")],
)
def test_self_locking_is_marked_in_words(typed, verdict):
    assert tutor.check(device(SCREW), "self_locking", typed).verdict == verdict


@pytest.mark.parametrize(
    ("text", "unknown", "find", "said"),
    [
        ("belt: {tensions: [T], wrap: 30, mu_s: 0.1}", "T", "", "two tensions"),
        ("belt: {tensions: [T, 2T], wrap: 30, mu_s: 0.1}", "T", "", "one of the two tensions"),
        ("belt: {tensions: [T, 5], wrap: 30, mu_s: 0.1}", "T", "M_max", "radius"),
        ("belt: {tensions: [T, 5], wrap: 30, mu_s: 0.1}", "T", "T", "whole range"),
        ("belt: {tensions: [9, 5], wrap: beta, mu_s: 0}", "beta", "", "no friction"),
        ("belt: {tensions: {tight: 1, slack: 5}, wrap: 30, mu_s: 0.1}", "", "", "less tension"),
        ("collar: {outer: 1, inner: 2, mu_s: 0.1, load: 1}", "", "", "must exceed"),
        ("screw: {radius: 0.01, lead: 8, mu_s: 0.1, load: 1}", "", "", "no moment can raise"),
        (SCREW + "\nweight: 3", "", "", "does not go with"),
    ],
)
def test_what_cannot_be_worked_is_refused(text, unknown, find, said):
    with pytest.raises(InputError, match=said):
        device(text, unknown, find)


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        (r"We^{\mu\beta}", "correct"),
        ("W*e^(mu beta)", "correct"),
        ("W exp(μβ)", "correct"),
        ("We^(-mu beta)", "incorrect"),
        ("We^(2 mu beta)", "incorrect"),
    ],
)
def test_a_power_of_e_is_read_as_students_write_it(typed, verdict):
    text = "symbols: [P, W, mu, beta]\nunknowns: [P]\nbelt: {tensions: [P, W], wrap: beta, mu_s: mu}"
    assert tutor.check(solved("kind: friction\n" + text), "P_max", typed).verdict == verdict


def test_a_mass_may_hang_from_a_rope():
    solution = device("belt: {tensions: [50 kg, {mass: m}], wrap: 1.5 turns, mu_s: 0.2}", "m")
    ratio = held_by(1, 540, 0.2)
    assert numbers(solution) == pytest.approx({"m_min": 50 / ratio, "m_max": 50 * ratio}, rel=1e-5)
    assert "a hanging mass of" in words(solution)
    for scene in figures_of(solution).values():
        assert_legible(scene)


def test_a_required_moment_gives_the_load_on_a_screw():
    solution = device("screw: {radius: 0.005, lead: 0.002, mu_s: 0.3, load: W}\nrequire: {M_raise: 40}", "W")
    assert 0.005 * thread_push(numbers(solution)["W"], 0.2 / math.pi, 0.3, 1) == pytest.approx(40)
    assert "for which the moment needed to raise the load is" in words(solution)


@pytest.mark.parametrize(("name", "sense"), [("M_raise", 1), ("M_lower", -1)])
def test_a_screws_coefficient_comes_from_the_angle_of_friction(name, sense):
    solution = device(f"screw: {{radius: 0.02, lead: 0.008, mu_s: mu, load: 12000}}\nrequire: {{{name}: 60}}", "mu")
    assert 0.02 * thread_push(12000, 0.2 / math.pi, numbers(solution)["mu"], sense) == pytest.approx(60)
    assert "Solve for the angle of friction" in words(solution)


def test_loosening_has_its_own_step_after_the_load_is_found():
    screw = "screw: {radius: 0.006, lead: 0.003, mu_s: 0.25, load: W}\nrequire: {M_raise: 8}\nfind: [W, M_lower]"
    assert "friction is reversed" in words(device(screw, "W"))


def test_a_required_moment_gives_both_tensions_and_is_no_bending_moment():
    belt = "belt: {tensions: {tight: T2, slack: T1}, wrap: 180, mu_s: 0.3, radius: 0.2}\nrequire: {M_max: 120}"
    solution = device(belt, "T1, T2")
    found = numbers(solution)
    assert (found["T2"], found["T2"] - found["T1"]) == pytest.approx((held_by(found["T1"], 180, 0.3), 600), rel=1e-5)
    assert "bending" not in words(solution)


def test_a_number_of_turns_is_also_given_in_whole_turns():
    solution = device("belt: {tensions: [5000, 40], wrap: n turns, mu_s: 0.3}", "n")
    assert "3 in whole turns" in words(solution)


def test_a_clamp_is_tightened_and_loosened():
    solution = device("title: A clamp\nscrew: {radius: 0.006, lead: 0.004, mu_s: 0.25, load: 5000}")
    assert "to tighten the screw and to loosen it" in words(solution)
    assert "raise" not in words(solution)
    assert_legible(figures_of(solution)["problem"])


def test_answers_may_be_typed_in_the_words_of_the_page():
    rope = marker_for(device("belt: {tensions: [5000, 40], wrap: n turns, mu_s: 0.3}", "n"))
    assert rope.check("n_min", "2.56 turns").verdict == "correct"
    assert rope.check("n_min", "16.1 turns").verdict == "incorrect"
    clamp = marker_for(device("screw: {radius: 0.006, lead: 0.004, mu_s: 0.25, load: 5000}"))
    assert clamp.check("M_loosen", "4.21 N m").verdict == "correct"


def test_a_screw_may_be_given_by_its_diameter_pitch_and_handle():
    plain = numbers(device("screw: {radius: 0.025, lead: 0.016, mu_s: 0.2, load: 900}"))
    sizes = "diameter: 0.05, pitch: 0.008, threads: 2, handle: 0.5"
    solution = device(f"statement: A jack.\nscrew: {{{sizes}, mu_s: 0.2, load: 900}}")
    assert numbers(solution) == pytest.approx({"P_raise": 2 * plain["M_raise"], "P_lower": 2 * plain["M_lower"]})
    assert "r = 0.05/2 = 0.025 m. With two threads, the lead is two pitches: 2(0.008) = 0.016 m" in words(solution)
    assert_legible(figures_of(solution)["problem"])
    required = f"screw: {{{sizes}, mu_s: 0.2, load: W}}\nrequire: {{P_raise: {2 * plain['M_raise']:.6f}}}"
    assert numbers(device(required, "W"))["W"] == pytest.approx(900)


def test_a_collar_names_its_letters():
    solution = device("collar: {outer_diameter: 3, inner_diameter: 1.5, mu_s: 0.3, load: 800}")
    assert numbers(solution) == {"M_max": 280}
    assert "the thrust P" in words(solution)
    assert "from the inner radius R_1 to the outer radius R_2" in words(solution)


@pytest.mark.parametrize(
    ("keys", "find", "message"),
    [
        ("radius: 1, diameter: 2, lead: 1", "", "does not go with 'diameter'"),
        ("radius: 1, lead: 1, pitch: 1", "", "does not go with 'pitch'"),
        ("radius: 1, lead: 1, threads: 2", "", "counts them already"),
        ("radius: 1, pitch: 1, threads: 1.5", "", "whole number"),
        ("radius: 1, lead: 1", "P_raise", "Add 'handle'"),
    ],
)
def test_sizes_of_a_screw_that_do_not_agree_are_refused(keys, find, message):
    with pytest.raises(InputError, match=message):
        device(f"screw: {{{keys}, mu_s: 0.2, load: 9}}", find=find)


def test_a_press_with_a_flat_end_shows_its_moment_converted_and_keeps_its_letters_apart():
    page = words(
        solved(
            "kind: friction\ntitle: A press\nunits: {length: in, force: lb}\nsymbols: [W]\nunknowns: [W]\n"
            "screw: {radius: 0.6, lead: 0.4, mu_s: 0.18, load: W}\ncollar: {outer: 0.75, mu_s: 0.12}\n"
            "require: {M_tighten: 30 lb ft}"
        )
    )
    assert "30 lb·ft = 360 lb·in" in page
    assert "to the radius R_c" in page
    assert "Friction at the pivot resists" in page


def test_a_journals_coefficient_comes_from_its_friction_circle():
    solution = device("journal: {diameter: 0.06, mu_s: mu, load: 120 kg}\nrequire: {M_max: 5}", "mu")
    assert numbers(solution)["mu"] == pytest.approx(math.tan(math.asin(5 / (120 * 9.81 * 0.03))))
    assert "the weight of 120 kg" in words(solution)
    assert "arcsin" in words(solution)


@pytest.mark.parametrize(
    "posed", ["journal: {radius: 0.03", "collar: {outer: 0.03", "screw: {radius: 0.03, lead: 0.01"]
)
def test_a_load_given_as_a_mass_is_stated_as_that_mass(posed):
    assert "carries a mass of 420 kg" in words(device(posed + ", mu_s: 0.2, load: 420 kg}"))


@pytest.mark.parametrize(("lead", "runs_down"), [(0.024, True), (0.004, False)])
def test_a_negative_lowering_moment_is_noted_as_the_one_that_holds_the_load(lead, runs_down):
    solution = device(f"screw: {{radius: 0.018, lead: {lead}, mu_s: 0.12, load: 600}}", find="M_lower, self_locking")
    assert (
        "a moment of this size is needed to hold the load back" in words(solution).split("Answers")[-1]
    ) == runs_down


@pytest.mark.parametrize("wrap", [90, 180, 250])
def test_a_given_torque_is_drawn_on_the_drum_against_the_tight_end(wrap):
    belt = f"belt: {{tensions: {{tight: T, slack: S}}, wrap: {wrap}, mu_s: 0.3, radius: 0.2}}\nrequire: {{M_max: 75}}"
    figures = [scene for scene in figures_of(device(belt, "S, T", "S, T")).values() if scene]
    assert any("75" in text for text in texts(figures[0]))
    assert "M" in texts(figures[1])
    for scene in figures:
        assert_legible(scene)
        (torque,) = [shape for shape in scene.shapes if isinstance(shape, Arrow) and shape.ink == Ink.KNOWN]
        assert (torque.points[1] / torque.points[0]).imag < 0  # clockwise, as the tight end pulls the other way


def test_a_given_torque_is_labelled_in_the_units_that_it_was_typed_in():
    belt = "belt: {tensions: {tight: T, slack: S}, wrap: 180, mu_s: 0.3, radius: 0.2}\nrequire: {M_max: 200 lb ft}"
    assert r"200\ \text{lb}{\cdot}\text{ft}" in texts(figures_of(device(belt, "S, T", "S, T"))["problem"])
