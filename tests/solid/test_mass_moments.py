"""Mass moments, against sums over a cloud of points."""

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.solid.reference import assert_agrees
from tests.solving import solved, words
from tutor.errors import InputError

NAMES = ["m", "I_x", "I_y", "I_z", "I_xc", "I_yc", "I_zc", "k_x", "k_y", "k_z"]


def solid(parts, find=NAMES):
    return solved(f"kind: solid\nunits: {{length: m, mass: kg}}\nparts: [{parts}]", find=find)


SHAPES = [
    "rod, from: [1, 0, 2], to: END",
    "cylinder, base: [1, 0, 2], top: END, radius: 1.5",
    "cone, base: [1, 0, 2], apex: END, radius: 2",
    "hemisphere, center: [1, 0, 2], pole: END",
    "sphere, center: END, radius: 2",
    "box, corner: END, size: [1, 2, 3]",
    "revolution, radius: x^2/4 + 1, from: 0, to: 2",
    "prism, vertices: [[0, 1, 0], [3, 1, 0], [0, 3, 0]], extrude: [0, 0, 4]",
    "prism, vertices: [[0, 3, 0], [0, 1, 0], [0, 1, 5]], extrude: [-2, 0, 0]",
    "prism, vertices: [[0, 1, 0], [3, 1, 0], [1, 3, 0]], extrude: [0, 0, 4]",
]


@pytest.mark.parametrize(
    ("end", "more"), [("[2, 2, 0]", ""), ("[1, 3, 2]", ", {shape: particle, at: [7, -1, 2], mass: 0.2}")]
)
@pytest.mark.parametrize("shape", SHAPES)
def test_each_shape_agrees_with_its_cloud(shape, end, more):
    solution = solid(f"{{shape: {shape.replace('END', end)}, mass: 6}}{more}")
    assert_agrees(solution)
    assert "Answers" in words(solution)


DISC = "{shape: cylinder, base: [0, 0, 0], top: [0, 0, 0.1], radius: 2, mass: 8}"


def test_a_hole_takes_its_share_of_a_given_mass():
    hole = "{shape: cylinder, base: [1, 0, 0], top: [1, 0, 0.1], radius: 0.5, hole: true}"
    answers = solid(f"{DISC}, {hole}", ["m", "I_z"]).answers
    assert [float(each.exact) for each in answers.values()] == pytest.approx([7.5, 16 - 0.5 * (0.125 + 1)])


PENDULUM = (
    "{shape: rod, from: [0, 0, 0], to: [0, 0, -3], mass: 2}, {shape: sphere, center: [0, 0, -3], radius: 0.5, mass: 5}"
)


def test_a_rod_may_enter_another_part_and_is_drawn_with_no_radius():
    solution = solid(PENDULUM, ["I_x"])
    assert not solution.warnings
    scene = figures_of(solution)["problem"]
    assert_legible(scene)
    assert len([label for label in scene.labels if label.latex.startswith("R")]) == 1


@pytest.mark.parametrize(("typed", "mistake"), [("2", "parallel-axis"), ("56", "about-an-end")])
def test_the_usual_slips_are_named(typed, mistake):
    assert tutor.check(solid(PENDULUM, ["I_x"]), "I_x", typed).mistake == mistake


@pytest.mark.parametrize(
    ("parts", "said"),
    [
        ("{shape: box, corner: [0, 0, 0], size: [1, 1, 1]}", "needs the masses"),
        ("{shape: rod, from: [0, 0, 0], to: [1, 0, 0]}", "has no 'mass'"),
        ("{shape: rod, from: [1, 0, 0], to: [1, 0, 0], mass: 1}", "ends where it starts"),
        (DISC.replace("mass: 8", "mass: 8, density: 3"), "does not go with"),
    ],
)
def test_what_has_no_mass_moment_is_refused(parts, said):
    with pytest.raises(InputError, match=said):
        solid(parts)
