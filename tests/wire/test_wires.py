"""Wires, against sums over many short straight pieces."""

import math
import random
from itertools import pairwise

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.solving import solved, words
from tutor.errors import InputError

PIECES = 1500
SHARES = [step / PIECES for step in range(PIECES + 1)]


def wire(parts, find="", head="units: {length: m, mass: kg}"):
    return solved(f"kind: wire\n{head}\nparts: [{parts}]\n" + (find and f"find: [{find}]"))


def random_part(pick, size):
    """Its keys, and points along it. It keeps to positive coordinates."""
    start = [pick.randrange(5, 12) for _ in range(size)]
    if pick.random() < 0.4:
        end = [part + pick.randrange(1, 5) * pick.choice((-1, 1)) for part in start]
        return f"shape: line, from: {start}, to: {end}", [start, end]
    plane = pick.choice(["xy", "yz", "zx"] if size == 3 else ["xy"])
    radius, first = pick.randrange(1, 5), pick.choice([0, 90, 180, -90, 25, 140])
    sweep = pick.choice([90, 180, 270, 360, 70, 200])
    points = []
    for share in SHARES:
        point, angle = list(start), math.radians(first + sweep * share)
        point["xyz".index(plane[0])] += radius * math.cos(angle)
        point["xyz".index(plane[1])] += radius * math.sin(angle)
        points.append(point)
    return f"shape: arc, center: {start}, radius: {radius}, plane: {plane}, from: {first}, to: {first + sweep}", points


def summed(paths, densities):
    pieces = [
        (math.dist(start, end), density, [(a + b) / 2 for a, b in zip(start, end, strict=True)])
        for path, density in zip(paths, densities, strict=True)
        for start, end in pairwise(path)
    ]
    mass = sum(length * density for length, density, _ in pieces)
    true = {"length": sum(length for length, _, _ in pieces), "m": mass}
    for index, axis in enumerate("xyz"[: len(paths[0][0])]):
        true[f"{axis}_bar"] = sum(length * density * middle[index] for length, density, middle in pieces) / mass
    if len(paths[0][0]) == 2:
        for name, index in (("S_x", 1), ("S_y", 0)):
            true[name] = math.tau * sum(length * middle[index] for length, _, middle in pieces)
    return true


def assert_agrees(parts, true):
    solution = wire(parts, ", ".join(true))
    assert {name: float(each.exact) for name, each in solution.answers.items()} == pytest.approx(true, rel=1e-5)
    known = {}
    for formula in (each for step in solution.steps for each in step.formulas):
        if not formula.meaning:  # an integral or a table's sum
            worked = formula.expr.xreplace(formula.values_put_in(solution.values)).doit()
            assert float(worked) == pytest.approx(float(formula.value))
        known[formula.symbol] = formula.value
    assert known == solution.values
    assert "Answers" in words(solution)
    return solution


@pytest.mark.parametrize("seed", range(16))
def test_random_wires_agree_with_their_pieces(seed):
    pick = random.Random(seed)
    keys, paths = zip(*(random_part(pick, 2 + seed % 2) for _ in range(pick.randrange(1, 5))), strict=True)
    densities = [pick.choice([2, 2, 2, 5]) for _ in keys]
    parts = ", ".join(f"{{{each}, density: {density}}}" for each, density in zip(keys, densities, strict=True))
    assert_agrees(parts, summed(paths, densities))


def test_a_curve_and_a_line_by_its_angle():
    curve = [[4 * share, 4 * share**2] for share in SHARES]
    line = [[4, 4], [4 + 3 * math.cos(math.radians(-20)), 4 + 3 * math.sin(math.radians(-20))]]
    parts = "{shape: curve, y: x^2/4, from: 0, to: 4, density: 1}, "
    parts += "{shape: line, from: [4, 4], length: 3, direction: -20, density: 1}"
    for scene in figures_of(assert_agrees(parts, summed([curve, line], [1, 1]))).values():
        assert_legible(scene)


HALF = "{shape: arc, center: [0, 0], radius: 3, from: 0, to: 180}"


def test_symmetry_is_named_where_it_gives_a_result():
    solution = wire(HALF + ", {shape: line, from: [-3, 0], to: [3, 0]}", "x_bar")
    assert solution.answers["x_bar"].exact == 0
    assert "by symmetry" in words(solution)


def test_a_wire_below_the_axis_sweeps_a_positive_area():
    below = HALF.replace("from: 0, to: 180", "from: 180, to: 360")
    assert float(wire(below, "S_x").answers["S_x"].exact) == pytest.approx(36 * math.pi)


@pytest.mark.parametrize(
    ("name", "typed", "mistake"), [("y_bar", "4/pi", "wire-as-area"), ("S_x", "18 pi", "half-turn")]
)
def test_the_usual_slips_are_named(name, typed, mistake):
    assert tutor.check(wire(HALF, name), name, typed).mistake == mistake


@pytest.mark.parametrize(
    ("parts", "find", "said"),
    [
        (HALF, "S_y", "crosses the y axis"),
        (HALF, "m", "mass per length"),
        (HALF.replace("180", "400"), "", "more than once"),
        (HALF.replace("180", "-20"), "", "not beyond"),
        (HALF + ", {shape: line, from: [0, 0], to: [1, 0], density: 2}", "", "some have none"),
        ("{shape: line, from: [1, 1], to: [1, 1]}", "", "ends where it starts"),
        ("{shape: line, from: [1, 1, 0], to: [1, 2, 3]}", "S_x", "in the xy plane"),
    ],
)
def test_what_has_no_answer_is_refused(parts, find, said):
    with pytest.raises(InputError, match=said):
        wire(parts, find)


def test_the_first_moments_of_a_swept_line_are_tabled():
    parts = "[{shape: line, from: [0, 0], to: [3, 4]}, {shape: line, from: [3, 4], to: [3, 6]}]"
    solution = solved(f"kind: wire\nparts: {parts}", find=["S_y"])
    assert float(solution.answers["S_y"].exact) == pytest.approx(27 * 3.14159265)
    assert "Sum" in words(solution)
