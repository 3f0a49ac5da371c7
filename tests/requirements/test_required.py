"""`require`, `least` and `greatest`, against values worked by hand."""

import cmath
import json
import math
import random

import pytest
import sympy

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.practice.students import by_typing, finish
from tests.replay import assert_replays
from tests.solving import solved, words
from tutor.errors import InputError
from tutor.practice.lesson import Lesson

PLANK = """kind: beam
symbols: [P]
unknowns: [P]
units: {length: m, force: kN}
points: {A: 0, G: 3, B: 4, C: 6}
supports: {A: roller, B: pin}
loads: [{at: G, force: 2, direction: down}, {at: C, force: P, direction: down}]
"""
TEE = """kind: area
symbols: [h]
unknowns: [h]
units: {length: in}
parts:
  - {shape: rectangle, corner: [-6, 0], width: 12, height: 2}
  - {shape: rectangle, corner: [-1, 2], width: 2, height: h}
"""
BAR = """kind: frame
symbols: [P, theta]
unknowns: [P, theta]
units: {length: m, force: N}
points: {A: [0, 0], G: [2, 1.5], B: [4, 3]}
members: [AGB]
loads: [{at: G, force: 500, direction: down}, {at: B, force: P, direction: theta}]
"""


def value(solution, name):
    return float(solution.answers[name].exact)


def test_a_required_reaction_is_put_in_from_the_start():
    solution = solved(PLANK + "require: {A_y: 0}\nfind: [P, B_y]")
    assert [value(solution, name) for name in ("P", "B_y")] == [1, 3]
    assert_replays(solution)
    page = words(solution)
    assert "Find the value of P for which the vertical reaction at A is zero. Then find" in page
    assert "put A_y = 0 from the start" in page
    assert "in terms of" not in page


@pytest.mark.parametrize("seed", range(6))
def test_two_reactions_give_the_size_and_the_place_of_a_load(seed):
    draw = random.Random(seed)
    span, left, right = draw.randint(4, 9), draw.randint(2, 9), draw.randint(2, 9)
    solution = solved(f"""kind: beam
symbols: [P, a]
unknowns: [P, a]
points: {{A: 0, C: a, B: {span}}}
supports: {{A: pin, B: roller}}
loads: [{{at: C, force: P, direction: down}}]
require: {{A_y: {left}, B_y: {right}}}""")
    assert value(solution, "P") == left + right
    assert value(solution, "a") == pytest.approx(span * right / (left + right))
    assert_replays(solution)


def test_a_centroid_gives_a_quadratic_whose_other_root_is_named():
    solution = solved(TEE + "require: {y_bar: 3}\nfind: [h, I_xc]")
    assert value(solution, "h") == 8
    assert value(solution, "I_xc") == pytest.approx(8 + 24 * 4 + 2 * 8**3 / 12 + 16 * 9)
    assert "h = −6 in is rejected, since a length cannot be negative" in words(solution)


def test_a_plain_power_has_an_exact_root():
    solution = solved("""kind: area
symbols: [b, h, J]
unknowns: [h]
parts: [{shape: rectangle, corner: [0, 0], width: b, height: h}]
require: {I_xc: J}""")
    b, _, moment = solution.problem.symbols.values()
    assert sympy.simplify(solution.answers["h"].exact ** 3 - 12 * moment / b) == 0


def test_a_cubic_in_numbers_is_marked_approximate():
    answer = solved(TEE + "require: {J_O: 800}").answers["h"]
    assert answer.approximate
    assert float(320 + 2 * ((answer.exact + 2) ** 3 - 8) / 3 + 2 * answer.exact / 3) == pytest.approx(800)


def test_a_cubic_that_is_the_cube_of_a_sum_is_exact():
    answer = solved(TEE + "require: {I_x: 500}").answers["h"]
    assert not answer.approximate
    assert float(32 + 2 * ((answer.exact + 2) ** 3 - 8) / 3) == pytest.approx(500)


def test_a_greatest_moment_is_followed_to_where_it_moves():
    solution = solved(PLANK + "require: {M_abs: 10}")  # under the 2 kN while P is small, and then over B
    assert value(solution, "P") == 5
    assert finish(Lesson(solution.problem), by_typing)[0][-1].found[solution.answers["P"].symbol] == 5


def test_the_least_force_is_square_to_the_bar():
    solution = solved(BAR + "supports: {A: pin}\nleast: P")
    assert value(solution, "P") == pytest.approx(200)
    assert value(solution, "theta") == pytest.approx(math.atan2(4, -3))


def test_the_least_pull_on_a_block_is_at_the_angle_of_friction():
    solution = solved("""kind: friction
symbols: [P, theta]
unknowns: [P, theta]
weight: 600
mu_s: 0.4
loads: [{force: P, direction: theta}]
least: P""")
    assert value(solution, "theta") == pytest.approx(math.atan(0.4))
    assert value(solution, "P") == pytest.approx(600 * math.sin(math.atan(0.4)))
    for scene in figures_of(solution).values():
        assert_legible(scene)


@pytest.mark.parametrize(("roller", "across", "up"), [("[1, 2]", -200, 100), ("up", 0, 250)])
def test_equilibrium_gives_a_size_and_a_direction_by_components(roller, across, up):
    solution = solved(BAR + f"supports: {{A: {{type: roller, direction: {roller}}}}}")
    assert value(solution, "P") == pytest.approx(math.hypot(across, up))
    assert value(solution, "theta") == pytest.approx(math.atan2(up, across))


def test_equilibrium_gives_a_size_and_a_length():
    solution = solved("""kind: beam
symbols: [P, d]
unknowns: [P, d]
points: {A: 0, C: d, B: 6}
loads: [{at: A, force: 4, direction: down}, {at: B, force: 2, direction: down}, {at: C, force: P, direction: up}]
find: [P, d]""")
    assert [value(solution, name) for name in ("P", "d")] == [6, 2]


def test_json_has_an_equation_that_solves_the_unknown():
    steps = json.loads(tutor.render(solved(TEE + "require: {y_bar: 3}"), "json"))["steps"]
    assert [equation["solves"] for step in steps for equation in step["equations"]] == [{"h": "8"}]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PLANK + "require: {A_y: 0, B_y: 3}", "2 conditions, but 'unknowns' has only P"),
        (PLANK.replace("unknowns: [P]", "title: Plank") + "require: {A_y: 0}", "nothing is unknown"),
        (PLANK.replace("[P]", "[P, Q]").replace("force: 2", "force: Q") + "require: {A_y: 0}", "too few conditions"),
        (PLANK + "require: {B_x: 1}", "B_x does not depend on P"),
        (PLANK + "require: {P: 3}", "P is itself what is sought"),
        (PLANK + "limits: {A_y: P}", "holds an unknown"),
        (PLANK + "require: {M(x): 1}", "not a single value"),
        (PLANK + "require: {D_y: 0}", "not a quantity"),
        (PLANK + "least: B_y", "No value of P makes B_y least"),
        (TEE + "require: {y_bar: 0.2}", "No value of h"),
        (TEE + "require: {y_bar: 3 lb}", "Wrong dimension"),
    ],
)
def test_a_fault_is_told_at_its_line(text, message):
    with pytest.raises(InputError, match=message) as raised:
        solved(text)
    assert raised.value.line == 8
    assert raised.value.fix


PULLS = """kind: forces
symbols: [P, Q, theta]
units: {force: N}
loads: [{force: P, direction: 20}, {force: Q, direction: theta below right}]
"""


def test_a_required_size_and_direction_settle_a_force_and_its_angle():
    solution = solved(
        PULLS.replace("P, ", "", 1).replace("P,", "600,") + "unknowns: [Q, theta]\nrequire: {R: 950, angle(R): 0}"
    )
    rest = 950 - cmath.rect(600, math.radians(20))
    assert (value(solution, "Q"), -value(solution, "theta")) == pytest.approx(cmath.polar(rest))
    assert "the resultant is 950 N and it acts along the positive x axis" in words(solution)


def test_the_least_force_under_two_requirements_is_square_to_the_other():
    solution = solved(PULLS + "unknowns: [P, Q, theta]\nrequire: {R_x: 950, R_y: 0}\nleast: Q")
    assert value(solution, "theta") == pytest.approx(math.radians(70))
    assert value(solution, "Q") == pytest.approx(950 * math.sin(math.radians(20)))
    assert "θ = 90° − 20° = 70°" in words(solution)


def test_a_direction_that_only_the_opposite_force_has_is_refused():
    with pytest.raises(InputError, match="No value of Q"):
        solved("""kind: forces
symbols: [Q]
unknowns: [Q]
loads: [{force: 5, direction: 20}, {force: Q, direction: down}]
require: {angle(R): 180}""")


def test_a_required_tension_settles_the_load_and_not_itself():
    solution = solved("""kind: frame
symbols: [T, W]
unknowns: [T, W]
points: {A: [0, 0], B: [3, 0], C: [5, 0], D: [0, 4]}
members: [ABC]
supports: {A: pin}
ropes: [{from: B, to: D, tension: T}]
loads: [{at: C, force: W, direction: down}]
require: {T: 10}""")
    assert value(solution, "W") == pytest.approx(4.8)
    assert "Find the value of W for which the tension T is 10" in words(solution)


def test_a_particle_starts_from_the_required_tension():
    solution = solved("""kind: particle
symbols: [W]
unknowns: [W]
cables: {AB: [-4, 3], AC: 45}
loads: [{force: W, direction: down}]
require: {AB: 50}""")
    assert value(solution, "W") == pytest.approx(70)
    assert "Put T_AB = 50 from the start" in words(solution)


def test_a_segment_that_starts_at_the_place_found_is_judged_there():
    solution = solved("""kind: beam
symbols: [d]
unknowns: [d]
points: {A: 0, B: 10, D: 10 + d, C: 16}
supports: {A: roller, B: pin}
loads: [{on: AC, intensity: 12, direction: down}, {at: D, force: 150, direction: down}]
require: {A_y: 0}
find: [d, V(x)]""")
    assert tutor.check(solution, "V(x) on DC", "192 - 12x").verdict == "correct"
