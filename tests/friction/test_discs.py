"""The pages of cylinders, spools and brakes."""

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of, texts
from tests.replay import assert_replays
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
    assert "Step 1. The lever" in words(solution)


def in_a_vee(couple):
    return solved(
        HEAD + "points: {O: [0, 0], A: {from: O, length: 1, direction: 225}, B: {from: O, length: 1, direction: 315}}\n"
        "members: [OAB]\nshapes: {OAB: disc}\n"
        "supports: {A: {type: rough, direction: 45, mu_s: 0.3}, B: {type: rough, direction: 135, mu_s: 0.3}}\n"
        f"loads: [{{at: O, weight: 500}}, {{at: O, {couple}}}]"
    )


def test_one_angle_is_marked_for_a_normal_force_and_its_friction():
    for scene in figures_of(in_a_vee("moment: P, direction: cw")).values():
        assert texts(scene).count(r"45^\circ") == 2
        assert_legible(scene)


def test_a_known_couple_with_no_sense_is_not_guessed_at():
    with pytest.raises(tutor.InputError, match="This couple has no direction"):
        words(in_a_vee("moment: P, direction: cw}, {at: O, moment: 40"))


@pytest.mark.parametrize(
    ("couple", "sense"),
    [("moment: P", "counter-clockwise"), ("moment: -P", "clockwise"), ("moment: P cw", "clockwise")],
)
def test_a_couple_may_have_its_sense_in_its_sign_or_its_last_word(couple, sense):
    page = words(in_a_vee(couple))
    assert f"a {sense} couple P" in page
    assert f"about to turn {sense} about its centre" in page


@pytest.mark.parametrize("slope", [20, 30])
def test_a_wheel_on_a_slope_is_worked_along_it_and_by_its_angle(slope):
    solution = solved(
        f"{HEAD}points: {{O: [0, 0], A: {{from: O, length: 2, direction: {270 + slope}}}}}\nmembers: [OA]\n"
        f"shapes: {{OA: disc}}\nsupports: {{A: {{type: rough, direction: {90 + slope}, mu_s: 0.7}}}}\n"
        "loads: [{at: O, weight: 100}, {at: O, moment: P, direction: cw}]"
    )
    page = words(solution)
    assert f"N_A − 100 cos {slope}° = 0" in page
    assert f"{90 - slope}°" not in page
    assert rf"{slope}^\circ" in texts(figures_of(solution)["problem"])
    assert_replays(solution)


def test_a_step_is_drawn_with_its_height_and_worked_by_moments_about_it_first():
    solution = solved(
        HEAD + "title: Over a curb\npoints: {O: [0, 0], A: [0, -5], B: [3, -4]}\nmembers: [OAB]\nshapes: {OAB: disc}\n"
        "supports: {A: roller, B: {type: rough, direction: toward O, mu_s: 0.5}}\n"
        "loads: [{at: O, weight: 80}, {at: O, force: P, direction: right}]"
    )
    assert solution.answers["P_max"].exact == 60
    assert solution.steps[0].equations[0].about_name == "B"
    assert any(text.startswith("1") for text in texts(figures_of(solution)["problem"]))
    assert_replays(solution)


def test_the_line_of_two_centres_is_derived():
    page = words(
        solved(
            "kind: frame\ntitle: Two pipes\nmembers: [OABC, QCD]\nshapes: {OABC: disc, QCD: disc}\n"
            "points: {O: [0, 0], A: [0, -7], B: [-7, 0], Q: {from: O, length: 14, right: 10, side: above},\n"
            "  C: {between: [O, Q]}, D: {from: Q, right: 7}}\ncontacts: {C: {on: QCD, direction: toward Q}}\n"
            "supports: {A: roller, B: {type: roller, direction: right}, D: {type: roller, direction: left}}\n"
            "loads: [{at: O, weight: 3}, {at: Q, weight: 3}]\nfind: [N_A, N_D]"
        )
    )
    assert "Pipe O has radius 7 and weight 3" in page
    assert "Find the normal forces at A and D" in page
    assert "arccos(10/14) = 44.42°" in page


def test_a_drum_between_a_ramp_and_a_bar_is_taken_apart_and_worked_along_the_ramp():
    solution = solved("""kind: frame
points:
  A: [0, 0]
  C: {from: A, length: 3, direction: 115}
  B: {from: A, length: 9, direction: 115}
  D: {from: A, length: 3, direction: 25}
  O: {from: D, length: 3, direction: 115}
members: [ACB, OCD]
shapes: {OCD: disc}
contacts: {C: {on: OCD, direction: 25}}
supports: {A: pin, D: {type: roller, direction: 115}, B: {type: cable, direction: right, name: T}}
loads: [{at: O, weight: 600}]
find: [T, N_D]
""")
    page = words(solution)
    assert "whole system" not in page
    assert "N_C − 600 sin 25° = 0" in page
    assert "N_D − 600 cos 25° = 0" in page
    scene = figures_of(solution)["problem"]
    assert texts(scene).count(r"25^\circ") == 2  # of the ramp and of the bar
    assert_legible(scene)
    assert_replays(solution)


def test_a_roll_on_a_link_says_what_its_moments_give():
    solution = solved(
        HEAD + "title: A roll\npoints: {O: [0, 0], B: [-5, 0], C: [5, 0], A: [-5, 12]}\nmembers: [OBC, AO]\n"
        "shapes: {OBC: disc}\nsupports: {A: pin, B: {type: rough, direction: right, mu_s: 0.25}}\n"
        "loads: [{at: O, weight: 30}, {at: C, force: P, direction: down}]"
    )
    page = words(solution)
    assert "the roll is about to turn clockwise" in page
    assert "give N_B in terms of P" in page
    assert "15.79" not in page  # N_B, which nothing needs
    assert_legible(figures_of(solution)["problem"])
    assert_replays(solution)
