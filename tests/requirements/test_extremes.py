"""`least` and `greatest`: the ends of the range, several peaks, and an obtuse angle."""

import math

import pytest

from tests.figures.checks import assert_legible, figures_of, texts
from tests.replay import assert_replays
from tests.solving import solved, words
from tutor.errors import InputError

TROLLEY = """kind: beam
symbols: [a]
unknowns: [a]
sample: {a: 4}
units: {length: m, force: kN}
points: {A: 0, C: a, D: a + 2, B: 10}
supports: {A: pin, B: roller}
loads: [{at: C, force: 30, direction: down}, {at: D, force: 20, direction: down}]
"""
OVERHUNG = """kind: beam
symbols: [a]
unknowns: [a]
sample: {a: 3}
units: {length: m, force: kN}
points: {O: 0, A: 1, C: a + 1, B: 11}
supports: {A: pin, B: roller}
loads: [{at: C, force: 10, direction: down}, {at: O, force: 30, direction: down}]
"""
GANGWAY = """kind: frame
symbols: [theta]
unknowns: [theta]
sample: {theta: 100}
points: {A: [0, 0], B: {from: A, length: 4, direction: 20 below left}, G: {between: [A, B]}}
members: [AGB]
supports: {A: pin, B: {type: cable, direction: theta, name: T}}
loads: [{at: G, force: 300, direction: down}]
"""


def value(solution, name):
    return float(solution.answers[name].exact)


def test_a_quantity_with_no_turning_point_is_said_to_be_best_at_an_end():
    with pytest.raises(InputError, match="A_y is least at an end of the range of a, as a nears 8"):
        solved(TROLLEY + "least: A_y")


def test_a_least_size_of_zero_is_sent_to_require():
    with pytest.raises(InputError, match="passes through zero"):
        solved(OVERHUNG + "least: M(C)")


def test_a_larger_value_of_the_other_sign_at_an_end_is_told():
    solution = solved(OVERHUNG + "greatest: M(C)")
    assert value(solution, "a") == 6.5
    assert "a = 0, it acts in the other sense and is larger in size: M_C = −30" in words(solution)
    assert "end of the range" not in words(solved(TROLLEY + "greatest: M(C)"))


@pytest.mark.parametrize("sample", [1, 4, 7])
def test_the_greatest_moment_is_under_the_right_wheel_from_any_sample(sample):
    solution = solved(TROLLEY.replace("a: 4", f"a: {sample}") + "greatest: M_max")
    assert (value(solution, "a"), value(solution, "M_max")) == pytest.approx((4.6, 105.8))
    assert "One reaches only 96.8" in words(solution)


def test_a_trolley_has_its_span_on_the_figure_and_one_name_for_its_moment():
    solution = solved(TROLLEY + "greatest: M(C)")
    labels = " ".join(texts(figures_of(solution)["problem"]))
    assert "10" in labels and "8" not in labels
    assert "M(C)" not in words(solution).partition("Solution")[2]


def test_an_obtuse_angle_is_marked_and_used_as_posed():
    solution = solved(GANGWAY + "least: T\nfind: [theta, T, A_x]")
    page = words(solution)
    assert math.degrees(value(solution, "theta")) == pytest.approx(110)
    assert "sin(θ − 20°) = 1" in page and "+ T cos(θ)" in page and "T cos 110°" in page
    assert page.index("longest arm") < page.index("The other forces") < page.index("T cos 110°")
    assert "180°" not in page and "derivative" not in page
    assert_replays(solution)
    printed = [figure for key, figure in figures_of(solution).items() if key == "problem" or solution.steps[key].drawn]
    assert len(printed) == 2
    for figure in printed:
        assert r"\theta" in texts(figure)
        assert_legible(figure)
