"""Several blocks and wedges: their answers, their pages, and the marking of them."""

import math
import random

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of, texts
from tests.friction.random_stacks import System, random_system, range_for_rest
from tests.replay import assert_replays
from tests.solving import solved, words
from tutor import InputError
from tutor.checking.marker import marker_for
from tutor.checking.result import Rules
from tutor.figures.toolkit.scene import Polygon

OPEN = "kind: friction\nunits: {force: N}\n"


def lift(taper, floor, face, wall, weight=1000):
    contacts = [("floor", "A", 90, floor), ("A", "B", 90 - taper, face), ("wall", "B", 180, wall)]
    return System({"A": 0, "B": weight}, contacts, ("A", 0))


def pile(upper, lower, pulled="A"):
    return System({"A": 200, "B": 300}, [("B", "A", 90, upper), ("floor", "B", 90, lower)], (pulled, 0))


def with_unknown(system, name, find):
    """The system with no force P, and another unknown."""
    lines = [line for line in system.text(find).splitlines() if not line.startswith("loads")]
    return "\n".join(lines).replace("[P]", f"[{name}]")


def value(solution, name):
    return float(solution.answers[name].exact.xreplace(solution.problem.given))


@pytest.mark.parametrize("seed", range(18))
def test_random_systems_agree_with_trying_every_state(seed):
    system = random_system(random.Random(seed))
    low, high = range_for_rest(system)
    solution = solved(system.text("P_min, P_max"))
    if low > high or (low, high) == (-math.inf, math.inf):  # no state of impending motion is in equilibrium
        assert "cannot stay at rest" in words(solution)
        return
    assert (value(solution, "P_min"), value(solution, "P_max")) == pytest.approx((low, high), abs=1e-6)
    assert_replays(solution)
    if seed % 3 == 0:
        figures = figures_of(solution)
        assert "problem" in figures
        for scene in figures.values():
            assert_legible(scene)


STONE = [("wall", "A", 0, 0.25), ("A", "B", -14, 0.25), ("floor", "B", 90, 0.55)]
SLAB = [("B", "A", 105, 0.35), ("ramp", "B", 105, 0.45)]
BANK = {
    "wedge-under-machine": lift(12, 0.3, 0.2, 0.15, 12),
    "wedge-shifts-stone": System({"A": 0, "B": 520}, STONE, ("A", -90)),
    "box-on-crate": System({"A": 70, "B": 40}, [("B", "A", 90, 0.5), ("floor", "B", 90, 0.25)], ("A", 0)),
    "slab-from-under-block": System({"A": 180, "B": 350}, SLAB, ("B", 195), [({"A": 15}, 0, 0)]),
    "counterweight-over-drum": System(
        {"A": 800, "B": 0}, [("ramp", "A", 125, 0.3)], ("B", -90), [({"A": 35, "B": 90}, 125, 0.25)]
    ),
}


@pytest.mark.parametrize("name", BANK)
def test_the_bank(name):
    solution = tutor.solve(tutor.load(name))
    greatest = f"{solution.problem.unknown}_max"
    assert value(solution, greatest) == pytest.approx(range_for_rest(BANK[name])[1])
    assert_replays(solution)
    for scene in figures_of(solution).values():
        assert_legible(scene)


def test_a_wedge_is_drawn_out_with_friction_against_the_motion_at_every_surface():
    # Forces within the limits would hold a greater pull, but only with the wall's friction pushing B down as it sinks.
    system = lift(20, 0.5, 0.15, 0.5)
    solution = solved(system.text("P_min"))
    assert value(solution, "P_min") == pytest.approx(range_for_rest(system)[0])
    assert "downward along the wall" in words(solution)


def test_a_block_between_two_walls_is_not_held_by_a_squeeze():
    system = lift(15, 0.3, 0.3, 0.2)
    only_behind = System(system.weights, [*system.contacts[:2], ("back", "B", 0, 0.2)], system.pushed)
    expected = range_for_rest(only_behind)[0], range_for_rest(system)[1]
    system.contacts.append(("back", "B", 0, 0.2))
    solution = solved(system.text("P_min, P_max"))
    assert (value(solution, "P_min"), value(solution, "P_max")) == pytest.approx(expected)


@pytest.mark.parametrize(("upper", "limit", "first"), [(0.3, 60, "A moves"), (0.6, 100, "A and B move together")])
def test_the_page_names_the_ways_of_moving_and_tests_the_one_supposed(upper, limit, first):
    solution = solved(pile(upper, 0.2).text("P_max"))
    assert value(solution, "P_max") == limit
    page = words(solution)
    assert f"in two ways: (a) {first}" in page
    assert "so nothing slips there. Motion (a) is therefore the one that starts first" in page


@pytest.mark.parametrize(("taper", "state"), [(22, "rest"), (23, "slides")])
def test_a_wedge_locks_itself_up_to_twice_the_angle_of_friction(taper, state):
    text = with_unknown(lift(taper, 0.2, 0.2, 0), "", "state")
    assert solved(text).answers["state"].exact == state


def test_the_angle_or_the_coefficient_may_be_the_unknown():
    by_angle = with_unknown(lift(7, 0.2, 0.2, 0), "theta", "theta_max").replace("83", "90 - theta")
    assert value(solved(by_angle), "theta_max") == pytest.approx(2 * math.atan(0.2))
    by_friction = with_unknown(lift(20, "mu", "mu", 0), "mu", "mu_min")
    assert value(solved(by_friction), "mu_min") == pytest.approx(math.tan(math.radians(10)))


def test_the_least_friction_of_a_drum_is_found_by_logarithms():
    system = System({"A": 50, "B": 120}, [("table", "A", 90, 0.4)], ("A", 0), [({"A": 0, "B": 90}, 90, "mu")])
    answer = solved(with_unknown(system, "mu", "mu_min")).answers["mu_min"]
    assert not answer.approximate
    assert float(answer.exact) == pytest.approx(math.log(6) / (math.pi / 2))


def test_on_smooth_surfaces_the_range_is_said_to_be_one_value():
    solution = solved(lift(20, 0, 0, 0).text("P_min, P_max"))
    assert value(solution, "P_min") == value(solution, "P_max") == pytest.approx(1000 * math.tan(math.radians(20)))
    assert "All the surfaces are smooth" in words(solution)
    assert "just one value" in words(solution)


@pytest.mark.parametrize(("load", "state"), [(59, "rest"), (60, "impending"), (61, "slides")])
def test_the_state_of_a_pile(load, state):
    text = pile(0.3, 0.2).text("state, F(floor-B)").replace("force: P", f"force: {load}").replace("[P]", "[]")
    solution = solved(text)
    assert solution.answers["state"].exact == state
    assert value(solution, "F(floor-B)") == load


def test_a_limit_that_statics_leaves_open_is_not_guessed():
    system = lift(10, 0.3, 0.25, 0.2, 0)
    system.weights["C"] = 900
    system.contacts += [("B", "C", 90, 0.3), ("guide", "C", 180, 0)]
    solution = solved(system.text("P_max"))
    assert solution.undetermined == ("P_max",)
    assert "equilibrium leaves open" in words(solution)


def test_a_wedge_is_drawn_as_one_under_its_block():
    scene = figures_of(solved(lift(20, 0.3, 0.3, 0.3).text("P_max")))["problem"]
    wedge, block = (shape.points for shape in scene.shapes if isinstance(shape, Polygon))
    thin, thick = (
        abs(max(p.imag for p in side) - min(p.imag for p in side))
        for side in ([p for p in wedge if p.real > 0], [p for p in wedge if p.real < 0])
    )
    assert thick > 3 * thin
    assert min(p.imag for p in block) > min(p.imag for p in wedge)
    assert r"20^\circ" in texts(scene)


def test_the_usual_slips_are_named():
    tied = pile(0.3, 0.2, "B")
    tied.ropes.append(({"A": 180}, 0, 0))
    solution = solved(tied.text("P_max"))
    assert value(solution, "P_max") == 160
    assert "the weight of A on to B is left out" in tutor.check(solution, "P_max", "120").feedback
    reversed_on_one = tutor.check(solution, "P_max", "40")
    assert reversed_on_one.mistake == "friction-direction"
    assert "the friction from A on B is drawn the wrong way" in reversed_on_one.feedback
    assert tutor.check(solved(pile(0.3, 0.2).text("P_max")), "P_max", "100").mistake == "wrong-mode"


def test_the_slips_at_a_drum_are_named():
    system = System({"A": 100, "B": 0}, [("table", "A", 90, 0.5)], ("B", -90), [({"A": 0, "B": 90}, 90, 0.1)])
    solution = solved(system.text("P_max"))
    assert tutor.check(solution, "P_max", f"{50 * math.exp(9):.4g}").mistake == "wrap-in-degrees"
    assert tutor.check(solution, "P_max", f"{50 * math.exp(-math.pi / 20):.4g}").mistake == "tight-and-slack"


@pytest.mark.parametrize(
    ("body", "equation", "verdict"),
    [
        ("block B", "N_floor - N_AB - 300 = 0", "correct"),
        ("block B", "F_AB - F_floor = 0", "correct"),
        ("block A", "P - 0.3 N_AB = 0", "correct"),
        ("block B", "N_floor - 300 = 0", "incorrect"),
    ],
)
def test_typed_equations(body, equation, verdict):
    marker = marker_for(solved(pile(0.3, 0.2).text("P_max")), Rules())
    assert marker.check_equation(body, equation).verdict == verdict


TWO = "blocks: {A: {weight: 5}, B: {weight: 5}}\n"
FLOOR = "{between: [floor, A], direction: up}"
ON_A = "{between: [A, B], direction: up}"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{TWO}contacts: [{FLOOR}]", "Nothing holds the block B"),
        (f"{TWO}contacts: [{FLOOR}, {{between: [B, A], direction: up}}]", "Nothing holds the block B"),
        (f"{TWO}contacts: [{FLOOR}, {ON_A}, {{between: [floor, B], direction: up}}]", "cannot be arranged"),
        (f"{TWO}contacts: [{FLOOR}, {ON_A}, {{between: [B, A], direction: left}}]", "have two contacts"),
        (f"{TWO}contacts: [{FLOOR}, {{between: [a, B], direction: up}}]", "only in its capitals"),
        (f"{TWO}contacts: [{{between: [floor, wall], direction: up}}]", "Neither floor nor wall is a block"),
        (f"{TWO}contacts: [{', '.join([FLOOR] * 9)}]", "up to 8 contacts"),
        (f"{TWO}ropes: [{{ends: {{A: up, B: up}}, wrap: 180}}]", "no 'mu_s'"),
        (f"{TWO}ropes: [{{ends: {{A: up, B: up}}, wrap: 180, mu_s: 0.2}}]\nfind: [T]", "differs from one side"),
        (f"{TWO}mu_s: 0.3", "does not go with 'blocks'"),
        (f"weight: 5\ncontacts: [{FLOOR}]", "has no 'blocks'"),
    ],
)
def test_what_cannot_be_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        solved(OPEN + text)


@pytest.mark.parametrize(("along", "limit"), [(0.2, 40), (0.7, 25)])
def test_a_centre_of_gravity_off_centre_decides_between_sliding_and_tipping(along, limit):
    block = f"weight: 100\nmu_s: 0.4\nwidth: 1\nheight: 1.5\ncenter_of_gravity: [{along}, 0.5]\n"
    pushed = "symbols: [P]\nunknowns: [P]\nloads: [{force: P, direction: right, height: 1.2}]\nfind: [P_max]"
    solution = solved(OPEN + block + pushed)
    assert value(solution, "P_max") == pytest.approx(limit)
    assert_replays(solution)
    for scene in figures_of(solution).values():
        assert_legible(scene)


def test_a_lone_block_on_a_smooth_slope_is_worked_once():
    pushed = "symbols: [P]\nunknowns: [P]\nloads: [{force: P, direction: up-slope}]"
    solution = solved(f"{OPEN}weight: 100\nincline: 30\nmu_s: 0\n{pushed}")
    assert value(solution, "P_min") == value(solution, "P_max") == 50
    page = words(solution)
    assert "a smooth plane" in page
    assert "just one value" in page
    assert "Friction" not in page


def test_a_requirement_may_name_the_force_at_a_contact():
    assert value(solved(pile(0.4, 0.2).text("P") + "\nrequire: {F(floor-B): 50}"), "P") == 50


def test_a_tilted_wedge_does_not_call_its_friction_a_load():
    contacts = [("stop", "A", 20, 0.3), ("A", "B", 15, 0.3), ("ramp", "B", 110, 0.6)]
    system = System({"A": 0, "B": 500}, contacts, ("A", -70))
    solution = solved(system.text("P_max"))
    assert value(solution, "P_max") == pytest.approx(range_for_rest(system)[1])
    assert "The load makes" not in words(solution)


def test_a_wedge_relieved_of_its_load_does_not_start_to_move():
    system = System({"A": 250, "B": 600}, lift(12, 0.1, 0.5, 0.2).contacts, ("B", 30))
    slides_up_the_wall = 600 / (0.5 - 0.2 * math.cos(math.radians(30)))
    assert value(solved(system.text("P_max")), "P_max") == pytest.approx(slides_up_the_wall)


def test_each_side_of_a_drum_has_its_own_tension():
    solution = solved(BANK["counterweight-over-drum"].text("P_min, P_max"))
    page = words(solution)
    assert "On the slack side of the drum" in page
    assert "On the tight side of the drum" in page
    assert_replays(solution)


def test_a_tilted_wedge_is_resolved_by_its_small_angle():
    contacts = [("ramp", "B", 110, 0.4), ("stop", "A", 20, 0.25), ("A", "B", 15, 0.25)]
    page = words(solved(System({"A": 0, "B": 900}, contacts, ("A", -70)).text("P_max")))
    assert "85°" not in page
    assert "an angle of 5° with y" in page


def test_a_required_limit_gives_the_weight_that_a_wedge_lifts():
    text = lift(8, 0.3, 0.3, 0.3, "W").text("W").replace("[P]", "[P, W]") + "\nrequire: {P_max: 400}"
    solution = solved(text)
    assert range_for_rest(lift(8, 0.3, 0.3, 0.3, value(solution, "W")))[1] == pytest.approx(400)
    assert "the greatest value of P for rest is" in words(solution)


def test_both_sides_of_a_symmetrical_wedge_give_together():
    contacts = [("floor", "A", 90, 0.35), ("floor", "B", 90, 0.35), ("A", "C", 8, 0.2), ("B", "C", 172, 0.2)]
    system = System({"A": 500, "B": 500, "C": 0}, contacts, ("C", -90))
    solution = solved(system.text("P_max"))
    assert value(solution, "P_max") == pytest.approx(range_for_rest(system)[1])
    assert "C is about to move downward, A to move to the left, and B to move to the right" in words(solution)
    assert_replays(solution)


def test_a_force_along_a_slope_is_stated_so():
    assert "acts on B, down the ramp and parallel to it" in words(solved(BANK["slab-from-under-block"].text("P_max")))


def test_a_normal_force_of_zero_is_not_called_positive():
    contacts = [("wall", "A", 0, 0), ("A", "B", 12, 0.25), ("floor", "B", 90, 0.3)]
    solution = solved(System({"A": 0, "B": 500}, contacts, ("A", -90)).text("P_max"))
    assert value(solution, "P_max") == 0
    assert "positive" not in words(solution)


def test_the_second_end_of_a_range_quotes_the_normal_force():
    page = words(solved(BANK["counterweight-over-drum"].text("P_min, P_max")))
    assert page.count("N_ramp − 800 cos 35° = 0") == 1
    assert "As before, N_ramp = 655.3 N" in page


@pytest.mark.parametrize(
    ("statement", "headings"),
    [
        ("Crates A and B are stacked.", ("Crate A", "Crate B")),
        ("Box A lies on slab B.", ("Box A", "Slab B")),
        ("Two boxes are stacked.", ("Box A", "Box B")),
        ("A box lies on a crate.", ("Block A", "Block B")),
    ],
)
def test_blocks_go_by_the_nouns_of_the_statement(statement, headings):
    page = words(solved(f"{pile(0.3, 0.2).text('P_max')}\nstatement: {statement}"))
    assert all(f". {heading} ─" in page for heading in headings)


def test_no_motion_is_named_that_the_loads_could_not_drive():
    contacts = [("left", "A", 120, 0.2), ("right", "B", 40, 0.3)]
    system = System({"A": 300, "B": "W"}, contacts, ("A", 0), [({"A": 30, "B": 130}, 0, 0)])
    assert "slack" not in words(solved(with_unknown(system, "W", "W_min")))


def test_a_block_that_is_the_same_at_both_ends_is_drawn_once():
    solution = solved(lift(20, 0.2, 0, 0).text("P_min, P_max"))
    assert words(solution).count(". Block B ─") == 1
    assert "On B, as before, N_AB" in words(solution)
    assert_replays(solution)


def test_an_unknown_hanging_weight_comes_last():
    system = System({"A": 40, "B": 60, "C": "W"}, pile(0.45, 0.15).contacts, ("A", 0), [({"A": 0, "C": 90}, 90, 0.3)])
    solution = solved(with_unknown(system, "W", "W_max"))
    assert [step.subject for step in solution.steps if step.type == "body"] == ["A", "B", "C"]
    assert value(solution, "W_max") == pytest.approx(15 * math.exp(0.15 * math.pi))
    assert_replays(solution)


def test_the_answer_says_which_block_a_wedge_moves():
    contacts = [("floor", "A", 90, 0.35), ("floor", "B", 90, 0.35), ("A", "C", 12, 0.2), ("B", "C", 180, 0.2)]
    solution = solved(System({"A": 300, "B": 500, "C": 0}, contacts, ("C", -90)).text("P_max"))
    assert words(solution).endswith("A about to move to the left; B stays in place")


def test_no_check_sets_a_number_against_itself():
    text = pile(0.4, 0.2).text("state").replace("force: P", "force: 18").replace("[P]", "[]")
    assert "Check" not in words(solved(text))


def test_a_surface_named_for_its_side_is_given_a_noun():
    text = words(
        solved("""
kind: friction
units: {length: ft, force: lb}
symbols: [W]
unknowns: [W]
blocks: {A: {weight: 120}, B: {weight: W}}
contacts:
  - {between: [left, A], direction: 30 left of up, mu_s: 0.25}
  - {between: [right, B], direction: 50 right of up, mu_s: 0.35}
ropes:
  - {name: T, ends: {A: 30 above right, B: 50 above left}}
find: [W_min, W_max]
""")
    )
    assert "A is about to move down the left surface, and B to move up the right surface" in text


def test_friction_at_a_slipping_contact_is_worked_out_only_if_it_is_asked_for():
    wedge = """
kind: friction
units: {length: m, force: N}
symbols: [m]
unknowns: [m]
blocks: {A: {mass: 60 kg}, B: {mass: m}}
contacts:
  - {between: [wall, A], direction: right, mu_s: 0.15}
  - {between: [B, A], direction: 35 above left, mu_s: 0.15}
  - {between: [floor, B], direction: up, mu_s: 0.4}
find: [m_min]
"""
    text = words(solved(wedge))
    assert "so A stays against the wall" in text
    assert "80.26" not in text
    assert "80.26" in words(solved(wedge.replace("[m_min]", "[m_min, F_wall]")))
