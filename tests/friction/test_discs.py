"""The pages of cylinders, spools and brakes."""

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.solving import solved, words
from tutor.figures.toolkit.scene import Circle

HEAD = "kind: frame\nunits: {length: m, force: N}\nsymbols: [P]\nunknowns: [P]\nfind: [P_max]\n"
SPOOL = """title: A spool in a corner
points: {O: [0, 0], A: [0, -0.5], B: [-0.5, 0], C: [0.2, 0]}
members: [OABC]
shapes: {OABC: disc}
supports: {A: {type: rough, direction: up, mu_s: 0.35}, B: {type: rough, direction: right, mu_s: 0.2}}
loads: [{at: O, weight: 400}, {at: C, force: P, direction: up}]
"""
UNDER_A_BAR = """points: {O: [0, 0], A: [0, -1], C: [0, 1], B: [-2, 1], D: [1, 1]}
members: [OAC, BCD]
shapes: {OAC: disc}
contacts: {C: {on: OAC, direction: down, mu_s: 0.4}}
supports: {B: pin, A: {type: rough, direction: up, mu_s: 0.25}}
loads: [{at: O, weight: 60}, {at: D, force: 40, direction: down}, {at: O, force: P, direction: right}]
"""


def test_a_spool_is_stated_with_its_weight_and_drawn_with_its_hub():
    solution = solved(HEAD + SPOOL)
    page = words(solution)
    assert "A spool with centre O has radius 0.5 m and weight 400 N" in page
    assert "N_B = 0.35N_A" in page
    scene = figures_of(solution)["problem"]
    *_, hub, rim = sorted(shape.radius for shape in scene.shapes if isinstance(shape, Circle))
    assert hub / rim == pytest.approx(0.4)
    assert_legible(scene)


def test_bodies_that_touch_are_taken_one_at_a_time():
    solution = solved(HEAD + UNDER_A_BAR)
    assert solution.answers["P_max"].exact == 48
    assert "whole system" not in words(solution)


def test_moments_on_a_drum_give_the_friction_first():
    assert "give the friction, and from it" in words(tutor.solve(tutor.load("shoe-brake")))


@pytest.mark.parametrize("title", ["A spool", "A disc"])
def test_a_point_placed_at_a_slant_inside_a_disc_is_drawn(title):
    points = "{O: [0, 0], A: {from: O, length: 4, direction: -60}, B: {from: O, length: 2, direction: 120}}"
    solution = solved(
        f"{HEAD}title: {title}\npoints: {points}\nmembers: [OAB]\nshapes: {{OAB: disc}}\n"
        "supports: {A: {type: rough, direction: 120, mu_s: 0.5}, B: {type: cable, direction: 40}}\n"
        "loads: [{at: O, weight: 600}, {at: O, force: P, direction: left}]"
    )
    assert "problem" in figures_of(solution)


def test_a_brake_whose_moment_is_sought_starts_from_its_lever():
    solution = solved(
        HEAD + "points: {O: [0, 0], C: [2, 0], E: [2, 3], D: [2, -1]}\nmembers: [OC, DCE]\nshapes: {OC: disc}\n"
        "contacts: {C: {on: OC, direction: left, mu_s: 0.3}}\nsupports: {O: pin, D: pin}\n"
        "loads: [{at: E, force: 150, direction: left}, {at: O, moment: P, direction: cw}]"
    )
    assert solution.answers["P_max"].exact == 360
    assert "Step 1. Member DCE" in words(solution)
