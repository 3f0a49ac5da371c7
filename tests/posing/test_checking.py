"""A direction as a student types it."""

from functools import cache

import pytest

import tutor
from tests.solving import solved


@cache
def reaction_at(degrees):
    return solved(
        "kind: frame\npoints: {A: [0, 0], B: [1, 0]}\nmembers: [AB]\nsupports: {A: fixed}\n"
        f"loads: [{{at: B, force: 10, direction: {degrees} + 180}}]\nfind: [angle(R_A)]"
    )


@pytest.mark.parametrize(
    ("degrees", "typed", "verdict", "mistake"),
    [
        (0, "360", "correct", None),
        (0, "to the right", "correct", None),
        (306.87, "307°", "correct", None),
        (306.87, "-53.1", "correct", None),
        (306.87, "5.356 rad", "correct", None),
        (306.87, "θ = 53.1° below right", "correct", None),
        (306.87, "53.1° clockwise from the positive x-axis", "correct", None),
        (306.87, "36.9 right of down", "correct", None),
        (306.87, "307°, counter-clockwise from $+x$", "correct", None),
        (306.87, "53° below the horizontal", "unreadable", None),
        (306.87, "53° ↘", "unreadable", None),
        (306.87, "53.1", "incorrect", "wrong-quadrant"),
        (306.87, "126.9", "incorrect", "wrong-quadrant"),
        (306.87, "53.1 below left", "incorrect", "wrong-quadrant"),
        (306.87, "323.1", "incorrect", "swapped-trig"),
        (306.87, "309.5", "incorrect", "rounding"),
        (358.5, "1.5", "incorrect", "wrong-quadrant"),
    ],
)
def test_a_direction(degrees, typed, verdict, mistake):
    result = tutor.check(reaction_at(degrees), "angle(R_A)", typed)
    assert (result.verdict, result.mistake) == (verdict, mistake)


def test_a_mass_used_as_a_weight():
    solution = tutor.solve(tutor.load("yard-derrick"))
    assert tutor.check(solution, "T", f"{float(solution.answers['T'].exact) / 9.81:.4g}").mistake == "mass-for-weight"
