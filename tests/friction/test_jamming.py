"""Limits that are reached only as the forces grow without bound, and limits whose sizes are symbols."""

import pytest
from sympy import Rational

from tests.friction.mechanics import assert_limits_are_true, frame_rests
from tests.solving import solved, words


def between_faces(mu, more):
    """The line from A to B rises 5 in 2, so a squeeze along it needs a coefficient of 2.5."""
    return solved(f"""kind: frame
points: {{A: [30, 0], B: [0, 75], G: [240, 75]}}
members: [ABG]
supports:
  A: {{type: rough, direction: right, mu_s: {mu}}}
  B: {{type: rough, direction: left, mu_s: 4}}
loads: [{{at: G, force: 150, direction: up}}]
{more}""")


def test_the_least_friction_that_wedges_a_body():
    solution = between_faces("mu", "symbols: [mu]\nunknowns: [mu]\nfind: [mu_min, N_A]")
    assert solution.answers["mu_min"].exact == Rational(5, 2)
    assert assert_limits_are_true(solution) == 1
    assert list(solution.undetermined) == ["N_A"]
    assert "held only by being wedged" in words(solution)
    assert "both lie along AB" in words(solution)
    assert "jammed in tightly" in words(solution)


@pytest.mark.parametrize(("mu", "state"), [(0.3, "slides"), (2.5, "slides")])
def test_whether_it_is_wedged(mu, state):
    solution = between_faces(mu, "find: [state]")
    assert solution.answers["state"].exact == state
    assert not frame_rests(solution.problem, {})
    assert "it slips" in words(solution)
    assert "jammed in" not in words(solution)


def test_rest_that_needs_a_squeeze_is_undetermined():
    solution = between_faces(2.6, "find: [state]")
    assert frame_rests(solution.problem, {})  # some forces would hold it, but the load pulls A off its face
    assert list(solution.undetermined) == ["state"]
    assert "jammed in tightly" in words(solution)


@pytest.mark.parametrize("angle", [10, 45])
def test_a_cylinder_is_lifted_out_of_a_groove_by_its_weight(angle):
    solution = solved(f"""kind: frame
symbols: [P]
unknowns: [P]
points:
  O: [0, 0]
  A: {{from: O, length: 0.15, direction: {angle} below left}}
  B: {{from: O, length: 0.15, direction: {angle} below right}}
members: [OAB]
shapes: {{OAB: disc}}
supports:
  A: {{type: rough, direction: toward O, mu_s: 0.3}}
  B: {{type: rough, direction: toward O, mu_s: 0.3}}
loads: [{{at: O, weight: 500}}, {{at: O, force: P, direction: up}}]
find: [P_max]
""")
    assert solution.answers["P_max"].exact == 500


def test_a_climb_on_a_ladder_whose_length_is_a_symbol():
    solution = solved("""kind: frame
symbols: [W, d, L]
unknowns: [d]
points: {A: [0, 0], G: [0.3L, 0.4L], P: [0.6d, 0.8d], B: [0.6L, 0.8L]}
members: [AGPB]
supports: {A: {type: rough, direction: up, mu_s: 0.4}, B: {type: roller, direction: left}}
loads: [{at: G, force: W, direction: down}, {at: P, force: 4W, direction: down}]
find: [d_max]
""")
    # Moments about A, with the wall's push at 0.4 of 5W: 0.3 L + 4 (0.6 d) = 2 (0.8 L).
    assert solution.answers["d_max"].exact == Rational(13, 24) * solution.problem.symbols["L"]
    assert assert_limits_are_true(solution) == 1


def test_a_motion_ends_where_the_loads_stop_driving_it():
    # Spinning against both surfaces starts at P = 229, and was taken to go on for every smaller P.
    solution = solved("""kind: frame
symbols: [P]
unknowns: [P]
points: {O: [0, 0], A: [0, -2], B: {from: O, length: 2, direction: 110}, D: [-1.5, 0]}
members: [OABD]
shapes: {OABD: disc}
supports: {A: {type: rough, direction: up, mu_s: 0.2}, B: {type: rough, direction: -70, mu_s: 0.5}}
loads: [{at: O, weight: 100}, {at: D, force: P, direction: up}]
find: [P_min, P_max]
""")
    assert float(solution.answers["P_min"].exact) == pytest.approx(-113.47, abs=0.01)
    assert solution.answers["P_max"].exact == 0
