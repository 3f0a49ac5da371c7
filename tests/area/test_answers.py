"""Areas against numeric integration."""

import math
import random

import pytest

import tutor
from tests.area.reference import EVERYTHING, assert_agrees, solved
from tests.figures.checks import assert_legible, figures_of
from tests.solving import turned_back
from tutor.kinds.composite.area.problem import QUANTITIES
from tutor.loading.bank import problem_files

BANK = [path for path in problem_files() if path.parent.name == "areas"]


def star(draw, x, y):
    count = draw.randint(3, 8)
    angles = [math.tau * (i + draw.uniform(0, 0.3)) / count for i in range(count)]
    radii = [draw.uniform(5, 9) for _ in angles]
    return [[x + round(r * math.cos(a)), y + round(r * math.sin(a))] for r, a in zip(radii, angles, strict=True)]


def stairs(draw, x, y):
    """A polygon of upright steps and ramps."""
    tops, place = [], x - 8
    for _ in range(draw.randint(1, 3)):
        width, height = draw.randint(2, 5), draw.randint(2, 8)
        tops += [[place, y + height], [place + width, y + draw.choice([height, height, draw.randint(1, 8)])]]
        place += width
    return [[x - 8, y], *tops, [place, y]]


def random_parts(draw, x, y):
    """One shape within 10 of (x, y), perhaps with a hole."""
    start = draw.choice([0, 90, 180, -90, draw.randint(-200, 200)])
    sweep = draw.choice([90, 180, 270, draw.randint(10, 350)])
    hole = f"{{shape: circle, center: [{x}, {y}], radius: 1, hole: true}}"
    bite = f"{{shape: sector, center: [{x}, {y}], radius: 2, from: {start}, to: {start + sweep}, hole: true}}"
    triangle = [[x, y], [x + draw.choice([-6, 5]), y], [x + draw.choice([0, 2.5]), y + draw.choice([-4, 7])]]
    curves = f"upper: {y} + 6 - (x - ({x}))^2/4, lower: {y} + (x - ({x}))/3"
    return draw.choice(
        [
            [f"{{shape: rectangle, corner: [{x - 3}, {y - 4}], width: {draw.randint(6, 9)}, height: 7.5}}", bite],
            [f"{{shape: polygon, vertices: {star(draw, x, y)[:: draw.choice([1, -1])]}}}"],
            [f"{{shape: polygon, vertices: {stairs(draw, x, y)}}}"],
            [f"{{shape: triangle, vertices: {triangle}}}"],
            [f"{{shape: circle, center: [{x + 1}, {y}], radius: {draw.randint(3, 6)}}}", hole],
            [f"{{shape: sector, center: [{x}, {y}], radius: 5, from: {start}, to: {start + sweep}}}"],
            [f"{{shape: curve, {curves}, from: {x - 2}, to: {x + 3}}}"],
            [f"{{shape: given, area: 12, centroid: [{x}, {y}], I_x: 50, I_y: 20, I_xy: {draw.randint(-9, 9)}}}"],
        ]
    )


@pytest.mark.parametrize("seed", range(36))
def test_random_areas(seed):
    draw = random.Random(seed)
    places = draw.sample([(0, 0), (0, 0), (20, 0), (0, -20), (-20, 20)], draw.choice([1, 1, 2, 3]))
    parts = [part for place in dict.fromkeys(places) for part in random_parts(draw, *place)]
    find = EVERYTHING if seed % 4 == 0 else ", ".join(draw.sample(list(QUANTITIES), draw.randint(1, 3)))
    solution = solved(parts, find, "derive: true" if seed % 5 == 0 else "")
    assert not solution.warnings
    assert_agrees(solution)
    if seed % 3 == 0:
        for scene in figures_of(solution).values():
            assert_legible(scene)


@pytest.mark.parametrize("path", BANK, ids=lambda path: path.stem)
def test_the_bank(path):
    solution = tutor.solve(tutor.load(path))
    assert not solution.warnings
    assert_agrees(turned_back(solution))


SYMBOLIC = {
    "sector from the axis": ("r, theta", ["{shape: sector, center: [0, 0], radius: r, from: 0, to: theta}"]),
    "segment": (
        "r, alpha",
        [
            "{shape: sector, center: [0, 0], radius: r, from: -alpha, to: alpha}",
            "{shape: triangle, vertices: [[0, 0], [r cos(alpha), r sin(alpha)], [r cos(alpha), -r sin(alpha)]],"
            " hole: true}",
        ],
    ),
    "any triangle": ("a, b, h", ["{shape: triangle, vertices: [[0, 0], [b, 0], [a, h]]}"]),
    "trapezoid": ("a, b, h", ["{shape: polygon, vertices: [[0, 0], [b, 0], [a, h], [0, h]]}"]),
    "parallelogram": ("a, b, h", ["{shape: polygon, vertices: [[0, 0], [b, 0], [a + b, h], [a, h]]}"]),
    "angle": ("a, t", ["{shape: polygon, vertices: [[0, 0], [a, 0], [a, t], [t, t], [t, a], [0, a]]}"]),
    "tube": (
        "b, h, t",
        [
            "{shape: rectangle, corner: [0, 0], width: b, height: h}",
            "{shape: rectangle, corner: [t, t], width: b - 2t, height: h - 2t, hole: true}",
        ],
    ),
    "plate whose usual values do not fit": (
        "b, h, r",
        [
            "{shape: rectangle, corner: [0, 0], width: b, height: h}",
            "{shape: circle, center: [b/2, h/2], radius: r, hole: true}",
        ],
    ),
    "quarter ellipse": ("a, b", ["{shape: curve, upper: b sqrt(1 - x^2/a^2), from: 0, to: a}"]),
    "half disc as a curve": ("r", ["{shape: curve, upper: sqrt(r^2 - x^2), from: -r, to: r}"]),
    "power": ("b, h, n", ["{shape: curve, upper: h, lower: h (x/b)^n, from: 0, to: b}"]),
    "cube root": ("a", ["{shape: curve, upper: a (x/a)^(1/3), lower: x, from: 0, to: a}"]),
    "hyperbola": ("a", ["{shape: curve, upper: a^2/x, from: a, to: 2a}"]),
    "exponential": ("a, b", ["{shape: curve, upper: b exp(-x/a), from: 0, to: a}"]),
    "parabola on its side": ("a, b", ["{shape: curve, upper: b sqrt(1 - x/a), from: 0, to: a}"]),
    "circle through the origin": ("a", ["{shape: curve, upper: sqrt(2 a x - x^2), lower: x, from: 0, to: a}"]),
    "an area called A": (
        "A, I_xc, d",
        [
            f"{{shape: given, area: A, centroid: [{x}, {y}], I_x: I_xc, I_y: 2 I_xc}}"
            for x, y in ((0, "d"), ("d", "-d"))
        ],
    ),
    "letters of the answers": ("A, R", ["{shape: circle, center: [A, 0], radius: R}"]),
}


@pytest.mark.parametrize("name", SYMBOLIC)
def test_symbolic_areas(name):
    symbols, parts = SYMBOLIC[name]
    solution = solved(parts, head=f"symbols: [{symbols}]")
    assert not solution.warnings
    assert not any(answer.approximate for answer in solution.answers.values())
    assert_agrees(solution)


def test_pi_beside_an_arctangent_in_an_area_is_not_an_angle():
    page = tutor.render(solved(["{shape: curve, upper: 1/(1 + x^2), from: -1, to: 2}"], "A"), "text")
    assert "arctan" in page
    assert "°" not in page


def test_an_integral_with_no_closed_form_is_marked_approximate():
    solution = solved(["{shape: curve, upper: h sqrt(1 + (x/b)^3), from: 0, to: b}"], "A, y_bar", "symbols: [b, h]")
    assert all(answer.approximate for answer in solution.answers.values())
    assert "No closed form was found" in tutor.render(solution, "markdown", figures=False)
    assert_agrees(solution)
