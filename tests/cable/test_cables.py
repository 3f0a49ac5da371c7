"""Cables are made by marching with a chosen pull, and then posed by each fact in turn."""

import math
import random

import pytest

import tutor
from tests.cable.reference import STEPS, march, measured
from tests.figures.checks import assert_legible, figures_of
from tests.solving import solved, words
from tutor.checking.marker import Marker
from tutor.errors import InputError

SPAN = 30
PLACES = {"B": 6, "C": 15, "D": 24}
FORMS = ("polygon", "parabola", "catenary")
DECK = "loads: [{on: AE, intensity: 2, direction: down, per: horizontal}]"
TWO_LOADS = "loads: [{at: B, force: 4, direction: down}, {at: C, force: 6, direction: down}]"


def made(form, pick):
    """The text of the loads, the rise of E, and the true value of everything."""
    loads = [(x, pick.randrange(5, 30)) for x in PLACES.values()] if form == "polygon" else []
    pull, lift = (
        pick.uniform(70, 110),
        sum(size for _, size in loads) * pick.uniform(0.35, 0.65) or pick.uniform(18, 40),
    )
    places = march(pull, lift, SPAN, loads, deck=2 * (form == "parabola"), weight=2 * (form == "catenary"))
    true = measured(pull, places) | {f"y({name})": places[STEPS * x // SPAN][1] for name, x in PLACES.items()}
    at_points = ", ".join(f"{{at: {name}, force: {size}, direction: down}}" for name, (_, size) in zip(PLACES, loads))  # noqa: B905
    return {"polygon": f"loads: [{at_points}]", "parabola": DECK, "catenary": "weight: 2"}[form], places[-1][1], true


def cable(text, points="A: [0, 0], E: [30, 0]", **options):
    return solved(f"kind: cable\nunits: {{length: m, force: kN}}\npoints: {{{points}}}\n{text}", **options)


@pytest.mark.parametrize("fact", ["y(C)", "sag", "length", "H", "T_max", "T_A"])
@pytest.mark.parametrize("form", FORMS)
def test_each_fact_gives_back_the_cable_that_it_was_taken_from(form, fact):
    loading, rise, true = made(form, random.Random(form + fact))
    value = f"{true[fact]:.7f}"
    middle = f"[15, {value}]" if fact == "y(C)" else 15
    stated = {"y(C)": "", "sag": f"sag: {value}", "length": f"length: {value}"}.get(
        fact, f"require: {{{fact}: {value}}}"
    )
    points = f"A: [0, 0], B: 6, C: {middle}, D: 24, E: [30, {rise:.7f}]"
    solution = cable(f"{loading}\n{stated}", points, find=list(true))
    found = {name: float(answer.exact) for name, answer in solution.answers.items()}
    assert found == pytest.approx(true, rel=2e-4, abs=1e-4)
    known = solution.values
    for equation in (each for step in solution.steps for each in step.equations):
        assert abs(float(equation.expr.xreplace(known))) < 1e-6
    assert "Answers" in words(solution)
    for scene in figures_of(solution).values():
        assert_legible(scene)


@pytest.mark.parametrize(("loading", "sizes"), [(DECK, {"deck": 2}), ("weight: 2", {"weight": 2})])
def test_a_taut_cable_is_lowest_at_its_lower_support(loading, sizes):
    places = march(200, 90, SPAN, **sizes)
    text = f"{loading}\nrequire: {{H: 200}}\nfind: [sag, x_low, E_y]"
    answers = cable(text, f"A: [0, 0], E: [30, {places[-1][1]:.7f}]").answers
    assert [float(answer.exact) for answer in answers.values()] == pytest.approx([-places[-1][1], 30, -places[-1][2]])


def test_the_points_may_be_listed_from_the_right():
    from_right = cable(f"{DECK}\nsag: 2\nfind: [H, x_low]", "E: [30, -1], A: [0, 0]").answers
    from_left = cable(f"{DECK}\nsag: 3\nfind: [H, x_low]", "A: [0, 0], E: [30, -1]").answers
    assert [each.exact for each in from_right.values()] == [each.exact for each in from_left.values()]


def test_a_second_known_point_settles_an_unknown_load():
    places = march(12, 7, SPAN, [(6, 4), (15, 9)])
    points = f"A: [0, 0], B: [6, {places[120][1]:.7f}], C: [15, {places[300][1]:.7f}], E: [30, {places[-1][1]:.7f}]"
    solution = cable("symbols: [P]\nunknowns: [P]\n" + TWO_LOADS.replace("6", "P"), points)
    assert float(solution.answers["P"].exact) == pytest.approx(9)


@pytest.mark.parametrize("pair", [("sag", "length"), ("sag", "T_max"), ("length", "T_max"), ("H", "sag"), ("H", "T_A")])
def test_two_facts_give_a_level_catenarys_span(pair):
    true = {name: float(each.exact) for name, each in cable("weight: 2\nsag: 7", find=[*pair]).answers.items()}
    required = ", ".join(f"{name}: {value:.7f}" for name, value in true.items())
    solution = cable(f"symbols: [d]\nunknowns: [d]\nweight: 2\nrequire: {{{required}}}", "A: [0, 0], E: [d, 0]")
    assert float(solution.answers["d"].exact) == pytest.approx(30, rel=1e-5)


def test_of_two_catenaries_the_shallower_is_taken_and_the_other_named():
    solution = cable("weight: 2\nrequire: {T_max: 80}\nfind: [sag]")
    assert solution.answers["sag"].exact < 4 and solution.answers["sag"].approximate
    assert "A deeper shape" in words(solution)


def test_a_catenarys_sag_may_be_the_unknown():
    by_name = cable("weight: 2\nrequire: {T_max: 80}\nfind: [sag]").answers["sag"].exact
    solution = cable("symbols: [h]\nunknowns: [h]\nweight: 2\nsag: h\nrequire: {T_max: 80}")
    assert solution.answers["h"].exact == by_name
    assert "The sag" in words(solution)


@pytest.mark.parametrize("unknown", ["B", "D"])
def test_two_known_points_beside_a_support_give_the_pull_before_the_unknown_load(unknown):
    sizes = {"B": 4, "C": 9, "D": 5}
    places = march(12, 8, SPAN, [(PLACES[name], size) for name, size in sizes.items()])
    known = {name: x if name == unknown else f"[{x}, {places[20 * x][1]:.7f}]" for name, x in PLACES.items()}
    points = ", ".join(f"{name}: {at}" for name, at in {"A": "[0, 0]", **known}.items())
    loads = ", ".join(f"{{at: {at}, force: {size}, direction: down}}" for at, size in (sizes | {unknown: "P"}).items())
    text = f"symbols: [P]\nunknowns: [P]\nloads: [{loads}]\nfind: [P, H, T_max, y({unknown})]"
    solution = cable(text, f"{points}, E: [30, {places[-1][1]:.7f}]")
    expected = [sizes[unknown], 12, 244**0.5, places[20 * PLACES[unknown]][1]]
    assert [float(each.exact) for each in solution.answers.values()] == pytest.approx(expected, rel=1e-5)
    assert [step.body.kind for step in solution.steps[:3]] == ["part", "part", "whole"]


def test_a_mass_leaves_no_fraction_in_the_equation_for_the_pull():
    loads = "loads: [{at: B, mass: 4 t}, {at: C, mass: 6 t}]".replace(" t}", "000 kg}")
    page = tutor.render(cable(loads + "\nrequire: {T_max: 120}", "A: [0, 0], B: 2, C: 5, E: [8, -1]"), "markdown")
    assert r"\left(51.50 + 0.125H\right)^2" in page
    assert "below A" in page


def test_a_parabolas_length_in_symbols_has_no_fraction_within_a_fraction():
    text = SYMBOLIC.replace("weight: w", DECK.replace("2", "w")) + "sag: h\nfind: [length]"
    assert r"\frac{\frac" not in tutor.render(solved(text), "markdown")


SYMBOLIC = "kind: cable\nsymbols: [w, L, h]\npoints: {A: [0, 0], E: [L, 0]}\nweight: w\n"


def test_a_numerical_root_keeps_symbols_that_only_scale_it():
    solution = solved(SYMBOLIC + "sag: L/10\nfind: [H]")
    assert tutor.check(solution, "H", "1.266 w L").verdict == "correct"
    assert tutor.check(solution, "H", "1.1 w L").verdict == "incorrect"


def test_any_other_needs_given_values():
    with pytest.raises(InputError, match="only in numbers"):
        solved(SYMBOLIC + "sag: h")
    assert float(solved(SYMBOLIC + "sag: h\ngiven: {w: 1, L: 10, h: 1}").answers["H"].exact) == pytest.approx(
        12.66, 1e-3
    )


@pytest.mark.parametrize("typed", ["h w cosh(L/(2h))", "hw(e^(L/(2h)) + e^(-L/(2h)))/2"])
def test_hyperbolic_functions_are_read(typed):
    solution = solved(SYMBOLIC + "require: {H: w h}\nfind: [T_max]")
    assert tutor.check(solution, "T_max", typed).verdict == "correct"
    assert tutor.check(solution, "T_max", "h w sinh(L/(2h))").verdict == "incorrect"


@pytest.mark.parametrize(
    ("text", "points", "name", "typed", "mistake"),
    [
        (f"{DECK}\nsag: 3", "A: [0, 0], E: [30, 0]", "T_max", "105", "added-components"),
        (f"{DECK}\nsag: 4", "A: [0, 0], E: [30, 5]", "x_low", "15", "lowest-at-middle"),
        ("weight: 2\nsag: 9", "A: [0, 0], E: [30, 0]", "H", "25.0", "parabola-for-catenary"),
    ],
)
def test_the_usual_slips_are_named(text, points, name, typed, mistake):
    assert tutor.check(cable(text, points, find=[name]), name, typed).mistake == mistake


@pytest.mark.parametrize(
    ("text", "points", "said"),
    [
        ("weight: 2\nlength: 30", "A: [0, 0], E: [30, 1]", "no longer than the straight line"),
        (f"{DECK}\nlength: 29", "A: [0, 0], E: [30, 0]", "no longer than the straight line"),
        (TWO_LOADS, "A: [0, 0], B: [6, 1], C: 15, E: [30, 0]", "would have to push"),
        (TWO_LOADS, "A: [0, 0], B: [6, 0], C: 15, E: [30, 0]", "would have to push"),
        ("weight: 2", "A: [0, 0], B: [6, 1], E: [30, 0]", "would have to push"),
        (f"{DECK}\nrequire: {{T_max: 29}}", "A: [0, 0], E: [30, 0]", "needs a greater tension"),
        (f"{DECK}\nrequire: {{A_y: 30}}", "A: [0, 0], E: [30, 0]", "cannot settle"),
        (f"{DECK}\nsag: 1", "A: [0, 0], E: [30, -2]", "above a support"),
        (DECK, "A: [0, 0], E: [30, 0]", "Nothing settles"),
        (f"{DECK}\nsag: 1\nlength: 31", "A: [0, 0], E: [30, 0]", "One fact settles"),
        ("loads: [{at: B, force: 4, direction: 200}]", "A: [0, 0], B: [6, -1], E: [30, 0]", "must be vertical"),
        (TWO_LOADS + "\nsag: 1", "A: [0, 0], C: 15, B: 6, E: [30, 0]", "out of order"),
        ("weight: 2\nsag: 1", "A: [0, 0], E: 30", "height must be given"),
    ],
)
def test_what_cannot_hang_gets_a_reason(text, points, said):
    with pytest.raises(InputError, match=said):
        cable(text, points)


@pytest.mark.parametrize("order", [1, -1])
def test_a_given_shape_is_worked_point_by_point(order):
    points = ", ".join(["A: [0, 0]", "B: [2, -1.5]", "C: [5, -2]", "D: [8, 0]"][::order])
    loads = "loads: [{at: B, force: P, direction: down}, {at: C, force: 10, direction: down}]"
    names = ["H", "P", "AB", "T_max", "A_y", "D_y", "sag", "length"]
    solution = cable(f"symbols: [P]\nunknowns: [P]\n{loads}", points, find=names)
    expected = [12, 7, 15, 15, 9, 8, 2, 2.5 + 9.25**0.5 + 13**0.5]
    assert [float(each.exact) for each in solution.answers.values()] == pytest.approx(expected)
    assert [step.subject for step in solution.steps if step.type == "joint"] == ["C", "B"]


@pytest.mark.parametrize("load", ["weight: 2", DECK])
def test_a_mass_per_length_is_weighed_on_the_page(load):
    by_mass = cable(load.replace("2", "200 kg/m") + "\nsag: 3", find=["H"])
    by_weight = cable(load.replace("2", "1.962") + "\nsag: 3", find=["H"])
    assert float(by_mass.answers["H"].exact) == pytest.approx(float(by_weight.answers["H"].exact))
    assert "The weight per length is" in words(by_mass)


@pytest.mark.parametrize(("points", "sag"), [("A: [0, 0], E: [30, 8]", 0), ("A: [0, 8], E: [30, 0]", 8)])
def test_a_catenary_may_be_level_at_its_lower_support(points, sag):
    answers = cable(f"weight: 2\nsag: {sag}", points, find=["H", "T_max", "length"]).answers
    pull, greatest, length = (float(each.exact) for each in answers.values())
    assert greatest == pytest.approx(pull + 2 * 8)
    assert greatest**2 == pytest.approx(pull**2 + (2 * length) ** 2)


def test_an_equation_in_numbers_has_no_long_fraction():
    solution = cable(TWO_LOADS + "\nrequire: {T_max: 15}", "A: [0, 0], B: 4, C: 10, E: [15, 0]")
    assert "5.067" in words(solution)
    assert "76" not in words(solution).split("Step 3")[0]


def test_an_equation_at_a_knot_is_judged():
    points = "A: [0, 0], B: [4, -2], E: [12, 0]"
    marker = Marker(cable("loads: [{at: B, force: 6, direction: down}]", points))
    assert marker.check_equation("joint B", "H/2 + H/4 - 6 = 0").verdict == "correct"
    assert marker.check_equation("joint B", "H/2 - H/4 - 6 = 0").verdict == "incorrect"


def test_the_lowest_point_is_answered_where_it_is_found():
    solution = cable(DECK + "\nsag: 4", "A: [0, 0], E: [30, 5]", find=["x_low", "H"])
    assert solution.answers["x_low"].exact == 12
    assert "The shape" not in words(solution) and "Find it first" not in words(solution)


def test_a_reaction_keeps_the_decimals_in_which_it_was_carried():
    solution = cable(TWO_LOADS + "\nrequire: {T_max: 15}", "A: [0, 0], B: 2, C: 5, E: [9, 1.5]")
    assert "frac{1}{6}" not in tutor.render(solution, "markdown")


def test_the_least_tension_is_named_where_the_cable_is_level():
    solution = cable(f"{DECK}\nsag: 3", find=["T_min"])
    assert solution.answers["T_min"].exact == 75 and "at the lowest point" in words(solution)
    with pytest.raises(InputError, match="nowhere level"):
        cable(f"{DECK}\nrequire: {{H: 200}}", "A: [0, 0], E: [30, 20]", find=["T_min"])


def test_a_symmetric_cable_is_worked_on_one_side():
    loads = ", ".join(f"{{at: {at}, force: 4, direction: down}}" for at in PLACES)
    solution = cable(
        f"loads: [{loads}]\nsag: 3", "A: [0, 0], B: 6, C: 15, D: 24, E: [30, 0]", find=["BC", "CD", "y(D)"]
    )
    assert [float(each.exact) for each in solution.answers.values()] == pytest.approx([328**0.5, 328**0.5, -2])
    assert "are symmetric" in words(solution) and "V_CD" not in map(str, solution.values)


@pytest.mark.parametrize("form", FORMS)
def test_a_slope_is_that_of_the_tension(form):
    loading, rise, true = made(form, random.Random(form))
    points = f"A: [0, 0], B: 6, C: 15, D: 24, E: [30, {rise:.7f}]"
    solution = cable(f"{loading}\nrequire: {{H: {true['H']:.7f}}}", points, find=["slope(A)"])
    angle = math.acos(true["H"] / true["T_A"])
    assert float(solution.answers["slope(A)"].exact) == pytest.approx(angle, rel=1e-3)
    assert tutor.check(solution, "slope(A)", f"{math.degrees(angle):.2f}").verdict == "correct"
    with pytest.raises(InputError, match="cannot settle"):
        cable(f"{loading}\nrequire: {{slope(A): 20}}", points)
