"""Members of a frame that only touch."""

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.friction.random_stacks import System, range_for_rest
from tests.replay import assert_replays
from tests.solving import solved, words
from tutor import InputError
from tutor.loading.bank import locate

BRAKE = locate("shoe-brake").read_text(encoding="utf-8")
PIPES = locate("two-pipes-in-a-rack").read_text(encoding="utf-8")


def values(solution):
    return {name: float(answer.exact.xreplace(solution.problem.given)) for name, answer in solution.answers.items()}


@pytest.mark.parametrize(("turning", "sign"), [("ccw", -1), ("cw", 1)])
def test_a_brake_needs_more_force_one_way_than_the_other(turning, sign):
    solution = solved(BRAKE.replace("ccw", turning), find=["P_min", "N_C", "F_C"])
    friction = 45 / 0.2
    expected = {"P_min": (friction + sign * 0.08 * friction) / 0.8, "N_C": friction / 0.35, "F_C": friction}
    assert values(solution) == pytest.approx(expected)
    assert_replays(solution)
    for scene in figures_of(solution).values():
        assert_legible(scene)


@pytest.mark.parametrize(("force", "state"), [(260, "rest"), (255, "slides")])
def test_whether_a_brake_holds(force, state):
    text = BRAKE.replace("force: P", f"force: {force}").replace("unknowns: [P]", "").replace("[P, M]", "[M]")
    assert solved(text, find=["state"]).answers["state"].exact == state


def test_discs_that_are_free_to_spin_are_determinate():
    solution = tutor.solve(tutor.load("two-pipes-in-a-rack"))
    assert values(solution) == pytest.approx({"N_A": 80, "N_B": 210, "N_C": 100, "N_D": 80})
    assert solution.classification.verdict == "determinate"
    assert "so each disc gives two equations" in words(solved(PIPES, find=["classification"]))


def test_a_couple_spins_a_disc_that_nothing_stops():
    solution = solved(PIPES.replace("loads:", "loads:\n  - {at: Q, moment: 5, direction: cw}"))
    assert solution.classification.verdict == "unstable"
    assert not solution.answers


def test_a_contact_that_would_have_to_pull_is_a_warning():
    assert "The surface at C would have to pull" in words(
        solved(PIPES.replace("W, direction: down", "W, direction: up"))
    )


WEDGE = """
kind: frame
symbols: [P]
unknowns: [P]
points: {A: [0, -1], C: [0, 0], G: [0, 1], E: [1, 2], K: [1, -2]}
members: [AC, CGEK]
contacts: {C: {on: CGEK, direction: 70, mu_s: 0.15}}
supports:
  A: {type: slider, direction: up}
  E: {type: rough, direction: left, mu_s: 0.5}
  K: {type: rough, direction: left, mu_s: 0.5}
loads: [{at: G, force: 1000, direction: down}, {at: A, force: P, direction: right}]
find: [P_max]
"""


def test_a_rough_frame_starts_to_move_with_friction_against_the_motion():
    """As a wedge is let out from under a block: less would hold it, if the wall's friction could act downward."""
    contacts = [("floor", "A", 90, 0), ("A", "B", 70, 0.15), ("wall", "B", 180, 0.5)]
    low, high = range_for_rest(System({"A": 0, "B": 1000}, contacts, ("A", 0)))
    assert values(solved(WEDGE, find=["P_min", "P_max"])) == pytest.approx({"P_min": low, "P_max": high})


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("toward Q", "toward O", "does not push the disc QCD toward its centre"),
        ("  C: {on: QCD", "  D: {on: QCD", "must lie between QCD and one other member"),
        ("  B: roller", "  C: roller", "C is a contact"),
    ],
)
def test_a_contact_that_cannot_be_is_refused(old, new, message):
    with pytest.raises(InputError, match=message):
        solved(PIPES.replace(old, new))
