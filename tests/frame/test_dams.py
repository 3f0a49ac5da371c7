"""A plate under its own weight, with a fluid on a sloping face."""

import random

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.solving import solved, words
from tutor.checking.marker import Marker
from tutor.errors import InputError

DAM = """kind: frame
units: {{length: m, force: kN}}
points: {{A: [0, 0], B: [{base}, 0], C: [{right}, {height}], D: [{left}, {height}]}}
members: [ABCD]
shapes: {{ABCD: plate}}
specific_weight: {{ABCD: 24}}
supports: {{{support}}}
loads: [{{on: AD, fluid: 10, surface: {depth}, side: left, width: 2}}]
"""
UPRIGHT = {"base": 4, "right": 1, "left": 0, "height": 7, "depth": 6, "support": "A: fixed"}


@pytest.mark.parametrize("seed", range(8))
def test_the_ground_balances_thin_layers_of_dam_and_water(seed):
    draw = random.Random(seed)
    left, top, height = draw.randint(0, 3), draw.randint(1, 3), draw.randint(6, 9)
    base, depth = left + top + draw.randint(0, 5), draw.choice([5, height, height + 2])
    across = up = moment = 0
    for y in (0.005 + 0.01 * index for index in range(100 * height)):
        near, far = left * y / height, base + (left + top - base) * y / height
        weight, push = 24 * 2 * (far - near) * 0.01, 10 * 2 * max(depth - y, 0) * 0.01
        across, up = across - push, up + weight + push * left / height
        moment += weight * (near + far) / 2 + push * y + push * left / height * near
    sizes = {"base": base, "right": left + top, "left": left, "height": height, "depth": depth}
    solution = solved(DAM.format(**UPRIGHT | sizes) + "find: [A_x, A_y, M_A]")
    assert [float(each.exact) for each in solution.answers.values()] == pytest.approx([across, up, moment], rel=1e-4)
    assert "rests on the ground" in words(solution)
    for scene in figures_of(solution).values():
        assert_legible(scene)


def test_the_base_at_which_a_dam_tips():
    text = DAM.format(**UPRIGHT | {"base": "b", "support": "B: pin"}) + "symbols: [b]\nunknowns: [b]\nsample: {b: 3}"
    b = float(solved(text, find=["b"]).answers["b"].exact)
    assert 24 * 7 * (b - 0.5 + (b - 1) ** 2 / 3) == pytest.approx(10 * 6**3 / 6)


def test_a_students_equation_may_hold_the_weights():
    marker = Marker(solved(DAM.format(**UPRIGHT)))
    assert marker.check_equation("whole", "A_y - 336 - 504 = 0").verdict == "correct"
    assert marker.check_equation("whole", "A_y - 336 = 0").verdict == "incorrect"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("shapes: {ABCD: plate}", "", "not straight|no plate"),
        ("ABCD: 24", "ABCD: -1", "must weigh something"),
        ("B: [4, 0], C: [1, 7], D: [0, 7]", "B: [4.13, 1.7], C: [5.3, 7.9], D: [0.7, 6.1]", "does not divide"),
    ],
)
def test_what_cannot_be_weighed_gets_a_reason(old, new, said):
    with pytest.raises(InputError, match=said):
        solved(DAM.format(**UPRIGHT).replace(old, new))


@pytest.mark.parametrize(("name", "distance"), [("R on AB", 2.6), ("R on BA", 3.9)])
def test_the_pushes_on_a_flat_face_add(name, distance):
    text = """kind: forces
points: {A: [0, 0], B: [2.5, 6]}
members: [AB]
loads: [{on: AB, fluid: 10, surface: 8, side: left}]"""
    solution = solved(text, find=["R", name])
    assert [float(each.exact) for each in solution.answers.values()] == pytest.approx([325, distance])
    assert "so they add" in words(solution)


@pytest.mark.parametrize(
    ("points", "side"),
    [
        ("A: [-6, 0], C: [0, 6], B: [6, 0]", "above"),
        ("A: [-5, 0], C: [-3, 4], B: [0, 5]", "left"),
        ("A: [-5, 0], C: [-3, -4], B: [0, -5]", "right"),
        ("A: [-4, -3], C: [-5, 0], B: [-3, 4]", "left"),
    ],
)
def test_each_force_on_a_curved_face_is_displayed_on_its_own(points, side):
    text = f"""kind: frame
points: {{{points}}}
members: [ACB]
curves: {{ACB: circle}}
supports: {{A: fixed}}
loads: [{{on: AB, fluid: 10, surface: 9, side: {side}}}]"""
    page = tutor.render(solved(text), "markdown")
    assert all(line == "$$" for line in page.splitlines() if "$$" in line) and "allowbreak" not in page


@pytest.mark.parametrize(
    ("statement", "first", "second"),
    [("It parts sea water from fresh water.", "sea water", "fresh water"), ("A gate.", "first fluid", "water")],
)
def test_the_first_fluid_is_not_called_the_other(statement, first, second):
    gate = (
        f"kind: frame\nstatement: {statement}\nunits: {{length: ft, force: lb}}\n"
        "points: {B: [0, 0], A: [0, 6]}\nmembers: [AB]\nsupports: {A: pin, B: {type: roller, direction: left}}\n"
        "loads:\n  - {on: AB, fluid: 64, surface: 9, side: left, width: 5}\n"
        "  - {on: AB, fluid: water, surface: 4, side: right, width: 5}"
    )
    page = words(solved(gate))
    assert f"The {first} weighs 64" in page
    assert f"The {second} weighs 62.4" in page
