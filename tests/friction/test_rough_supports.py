import pytest
import sympy
from sympy import Rational, oo

import tutor
from tests.figures.checks import figures_of, texts
from tests.friction.mechanics import answer, assert_equations_hold, assert_limits_are_true
from tests.solving import solved, words
from tutor.errors import InputError

WEIGHT = "{at: G, force: 200, direction: down}"
SMOOTH_WALL = "{type: roller, direction: left}"


def rough(mu, direction="up"):
    return f"{{type: rough, direction: {direction}, mu_s: {mu}}}"


def ladder(floor, wall, loads=WEIGHT, top=("3", "4"), **keys):
    return solved(
        f"kind: frame\npoints: {{A: [0, 0], G: [({top[0]})/2, ({top[1]})/2], B: [{top[0]}, {top[1]}]}}\n"
        f"members: [AGB]\nsupports: {{A: {floor}, B: {wall}}}\nloads: [{loads}]\n"
        + "".join(f"{k}: {v}\n" for k, v in keys.items())
    )


def exact(solution, name):
    return solution.answers[name].exact


def test_equal_friction_at_floor_and_wall_gives_twice_the_angle_of_friction():
    keys = {"symbols": "[theta, mu]", "unknowns": "[theta]", "find": "[theta_max]"}
    solution = ladder(rough("mu"), rough("mu", "left"), top=("sin(theta)", "cos(theta)"), **keys)
    assert exact(solution, "theta_max") == 2 * sympy.atan(solution.problem.symbols["mu"])
    assert [equation.sum for equation in solution.steps[0].equations] == ["Fy", "Fx", "M"]


def test_forces_are_taken_at_the_limit():
    keys = {"symbols": "[mu]", "unknowns": "[mu]", "find": "[mu_min, N_A, F_B, A_x, B_x]"}
    solution = ladder(rough("mu"), rough("mu", "left"), **keys)
    assert [found.exact for found in solution.answers.values()] == [Rational(1, 3), 180, 20, 60, -60]
    assert_equations_hold(solution)


def test_a_distance_under_a_root():
    solution = ladder(rough(0.75), SMOOTH_WALL, top=("d", "sqrt(13 - d^2)"), symbols="[d]", unknowns="[d]")
    assert (exact(solution, "d_min"), exact(solution, "d_max")) == (0, 3)


def test_a_surface_with_no_friction_can_be_left():
    keys = {"loads": WEIGHT + ", {at: G, force: P, direction: left}", "symbols": "[P]", "unknowns": "[P]"}
    assert exact(ladder(rough(0.9), rough(0, "left"), **keys), "P_max") == 150


@pytest.mark.parametrize(
    ("floor", "wall", "state"),
    [
        (0.4, SMOOTH_WALL, "rest"),
        (0.375, SMOOTH_WALL, "impending"),
        (0.35, SMOOTH_WALL, "slides"),
        (0.35, rough(0.2, "left"), "rest"),
        ("1/3", rough("1/3", "left"), "impending"),
        (0.3, rough(0.3, "left"), "slides"),
        (0.5, rough(0, "right"), "tips"),
    ],
)
def test_whether_it_holds(floor, wall, state):
    solution = ladder(rough(floor), wall)
    assert exact(solution, "state") == state
    assert figures_of(solution)
    assert words(solution)


def test_friction_at_two_contacts_is_indeterminate_at_rest():
    solution = ladder(rough(0.5), rough(0.5, "left"), find="[state, A_x, classification]")
    assert solution.undetermined == ("A_x",)
    assert exact(solution, "classification") == "indeterminate"


def test_a_body_that_nothing_stops_from_turning():
    solution = solved(
        f"kind: frame\npoints: {{A: [0, 0], G: [1, 1]}}\nmembers: [AG]\nsupports: {{A: {rough(1)}}}\nloads: [{WEIGHT}]"
    )
    assert solution.classification.verdict == "unstable"
    assert not solution.answers


def test_a_load_that_equilibrium_gives_beside_the_range():
    solution = solved(
        "kind: frame\nsymbols: [P, mu]\nunknowns: [P, mu]\npoints: {A: [0, 0], G: [2, 1.5], B: [4, 3]}\n"
        f"members: [AGB]\nsupports: {{A: {rough('mu')}}}\nloads: [{WEIGHT}, {{at: B, force: P, direction: [-3, 4]}}]\n"
        "find: [mu_min, P]"
    )
    assert (exact(solution, "mu_min"), exact(solution, "P")) == (Rational(6, 17), 80)


def test_an_equation_with_no_closed_form_gives_an_approximate_number():
    text = (
        "kind: frame\nsymbols: [theta, mu]\nunknowns: [theta]\nfind: [theta_max]\nmembers: [AGCB]\n"
        "points: {A: [0, 0], G: [2cos(theta), 2sin(theta)], C: [1/tan(theta), 1], B: [4cos(theta), 4sin(theta)]}\n"
        f"supports: {{A: {rough('mu')}, C: {{type: roller, direction: 90 + theta}}}}\nloads: [{WEIGHT}]\n"
    )
    solution = solved(text + "given: {mu: 0.5}")
    assert solution.answers["theta_max"].approximate
    assert assert_limits_are_true(solution) == 1
    assert "needs numbers for μ" in words(solved(text))


def test_the_foot_that_does_not_slip_is_checked():
    solution = tutor.solve(tutor.load("stepladder-without-tie"))
    assert "so B does not slip first" in words(solution)


def test_a_bracket_locks_however_far_out_the_load_is():
    solution = tutor.solve(tutor.load("self-locking-bracket", find=["x_min", "x_max"]))
    assert answer(solution, "x_min") == pytest.approx(1.6 / 0.6 - 0.5)
    assert exact(solution, "x_max") == oo


def test_a_climber_stops_at_the_top_and_is_measured_along_the_ladder():
    solution = tutor.solve(tutor.load("painter-on-ladder", given={"Q": 20}))
    assert exact(solution, "s_max") == 5
    assert "s" in texts(figures_of(solution)["problem"])


def test_the_state_is_not_asked_beside_a_range():
    with pytest.raises(InputError, match="depends on mu"):
        ladder(rough("mu"), SMOOTH_WALL, symbols="[mu]", unknowns="[mu]", find="[state]")


PULLED = {"symbols": "[P]", "unknowns": "[P]", "find": "[P_max]"}
PULL = f"{WEIGHT}, {{at: G, force: P, direction: left}}"


def test_a_ladder_leaves_its_smooth_wall_but_not_a_link():
    solution = ladder(rough(1.2), SMOOTH_WALL, PULL, **PULLED)
    assert exact(solution, "P_max") == 150
    assert "about to lose contact at B" in words(solution)
    assert assert_limits_are_true(solution)
    assert exact(ladder(rough(1.2), "{type: link, direction: left}", PULL, **PULLED), "P_max") == 330


def test_a_ladder_pulled_off_its_smooth_wall_tips():
    assert exact(ladder(rough(1.2), SMOOTH_WALL, PULL.replace("P", "160"), find="[state]"), "state") == "tips"


def test_a_roller_that_must_pull_runs_in_a_guide():
    keys = {"symbols": "[mu]", "unknowns": "[mu]", "find": "[mu_min, R_B]"}
    solution = ladder(rough("mu"), "{type: roller, direction: right}", **keys)
    assert (exact(solution, "mu_min"), exact(solution, "R_B")) == (Rational(3, 8), -75)
    assert "in a guide" in words(solution)


def test_a_climber_who_reaches_the_top_is_shown_where_the_ladder_would_slip():
    solution = solved(
        "kind: frame\nsymbols: [d]\nunknowns: [d]\npoints: {A: [0, 0], C: [0.6d, 0.8d], B: [3, 4]}\nmembers: [ACB]\n"
        f"supports: {{A: {rough(0.9)}, B: {SMOOTH_WALL}}}\nloads: [{{at: C, force: 700, direction: down}}]\n"
        "find: [d_max]"
    )
    assert exact(solution, "d_max") == 5
    assert "d_1 = 6 That is beyond the end of the ladder" in words(solution)
    assert any("0.9" in text for text in texts(figures_of(solution)["problem"]))


def test_a_quadratic_that_factors_is_still_shown_with_both_roots():
    solution = ladder(rough("mu"), rough("mu", "left"), top=("5", "12"), symbols="[mu]", unknowns="[mu]")
    text = words(solution)
    assert "Multiply through by μ² + 1" in text
    assert "5μ² + 24μ − 5 = 0 ⇒ μ = 0.2 or μ = −5 A coefficient of friction cannot be negative" in text


def test_that_the_limit_is_on_the_ladder_is_said_in_words():
    solution = solved(
        "kind: frame\nsymbols: [W, P, L, d, theta, mu]\nunknowns: [d]\nfind: [d_max]\nmembers: [AGCB]\n"
        "points: {A: [0, 0], G: [L cos(theta)/2, L sin(theta)/2], C: [d cos(theta), d sin(theta)], "
        f"B: [L cos(theta), L sin(theta)]}}\nsupports: {{A: {rough('mu')}, B: {SMOOTH_WALL}}}\n"
        "loads: [{at: G, force: W, direction: down}, {at: C, force: P, direction: down}]"
    )
    assert "on its member when motion impends, so that 0 < d_max < L. The working assumes that θ is acute." in words(
        solution
    )
    assert len(solution.answers["d_max"].note.conditions) == 2


@pytest.mark.parametrize(("direction", "name"), [("left", "wall"), ("up", "floor"), ("120", "surface")])
def test_a_roller_beside_a_rough_support_is_called_smooth(direction, name):
    text = words(ladder(rough(0.5), f"{{type: roller, direction: {direction}}}"))
    assert f"a smooth {name} at B" in text
    assert "roller" not in text


def test_a_push_at_the_foot_is_found_one_unknown_at_a_time_and_its_limits_are_told_apart():
    loads = f"{WEIGHT}, {{at: A, force: P, direction: right}}"
    solution = ladder(rough(0.2), rough(0.3, "left"), loads, symbols="[P]", unknowns="[P]")
    assert not any(equation.carries for step in solution.steps for equation in step.equations)
    assert "N_A and F_A pass through A" in words(solution)
    least, greatest = words(solution).split("About to slip at A and B: P_max")
    assert "A is about to slip to the left" in least
    assert "B is about to slip downward" in least
    assert "A is about to slip to the right" in greatest
    assert "B is about to slip upward" in greatest


def bracket_on_a_pipe():
    return solved(
        "kind: frame\nsymbols: [x]\nunknowns: [x]\nsample: {x: 300}\nunits: {length: mm, force: N}\n"
        "points: {A: [-40, 120], B: [40, 0], C: [40, 120], D: [x, 120]}\nmembers: [ACD+CB]\n"
        f"supports: {{A: {rough(0.25, 'left')}, B: {rough(0.25, 'right')}}}\n"
        "loads: [{at: D, force: 500, direction: down}]\nfind: [x_min]"
    )


def test_a_carried_force_is_seen_to_be_put_into_a_balance_of_two_forces():
    assert "N_B − (2000 − N_B) = 0" in words(bracket_on_a_pipe())


def test_a_distance_sought_is_dimensioned_from_an_origin_that_no_point_marks():
    labels = texts(figures_of(bracket_on_a_pipe())["problem"])
    assert "x" in labels
    assert len([label for label in labels if label.startswith("40")]) == 2
