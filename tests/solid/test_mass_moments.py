"""Mass moments, against sums over a cloud of points."""

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.solid.reference import assert_agrees
from tests.solving import solved, words
from tutor.errors import InputError
from tutor.kinds.loading import load_text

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
        ("{shape: rod, from: [0, 0, 0], to: [1, 0, 0]}", "has no mass"),
        ("{shape: rod, from: [1, 0, 0], to: [1, 0, 0], mass: 1}", "ends where it starts"),
        (DISC.replace("mass: 8", "mass: 8, density: 3"), "does not go with"),
    ],
)
def test_what_has_no_mass_moment_is_refused(parts, said):
    with pytest.raises(InputError, match=said):
        solid(parts)


def values(solution):
    return [float(each.exact) for each in solution.answers.values()]


@pytest.mark.parametrize(
    ("thin", "thick"),
    [
        ("disc, center: [1, 2, 3], radius: 2", "cylinder, base: [1, 2, 3], top: [1, 2, 3.000001], radius: 2"),
        ("disc, center: [1, 2, 3], radius: 2, axis: x", "cylinder, base: [1, 2, 3], top: [1.000001, 2, 3], radius: 2"),
        ("plate, corner: [1, 2, 3], size: [4, 0, 5]", "box, corner: [1, 2, 3], size: [4, 0.000001, 5]"),
        ("plate, corner: [1, 2, 3], size: [0, 4, 5]", "box, corner: [1, 2, 3], size: [0.000001, 4, 5]"),
    ],
)
def test_a_thin_part_is_the_limit_of_a_thick_one(thin, thick):
    first, second = (solid(f"{{shape: {shape}, mass: 6}}") for shape in (thin, thick))
    assert values(first) == pytest.approx(values(second), rel=1e-5)
    assert "thin" in words(first)


@pytest.mark.parametrize("amount", ["mass: 24", "density: 2 kg/m^2", "weight: 235.44 N"])
def test_a_hole_in_a_plate_takes_its_mass_per_area(amount):
    plate = f"{{shape: plate, corner: [-2, -1.5, 0], size: [4, 3, 0], {amount}}}"
    solution = solid(plate + ", {shape: plate, corner: [0, 0, 0], size: [1, 1, 0], hole: true}", ["m", "I_z"])
    assert values(solution) == pytest.approx([22, 50 - 4 / 3])
    assert not solution.warnings


def test_pounds_become_slugs():
    rod = "{shape: rod, from: [0, 0, 0], to: [3, 0, 0], weight: 16.1}"
    solution = solved(f"kind: solid\nunits: {{length: ft, force: lb}}\nparts: [{rod}]", find=["m", "I_z", "W"])
    assert values(solution) == pytest.approx([0.5, 1.5, 16.1])


def test_equal_holes_are_worked_once():
    holes = [f"{{shape: cylinder, base: [{x}, 0, 0], top: [{x}, 0, 0.1], radius: 0.5, hole: true}}" for x in (1, -1)]
    page = words(solid(", ".join([DISC, *holes]), ["I_z"]))
    assert page.count("cylindrical hole") == 1
    assert "parts 2 and 3" in page


def test_a_part_with_no_mass_beside_one_with_a_mass_is_refused():
    with pytest.raises(InputError, match="no mass"):
        solid(DISC + ", {shape: sphere, center: [0, 0, 5], radius: 1}")


def test_a_lone_mass_in_symbols_keeps_its_name():
    cone = "{shape: cone, base: [0, 0, 0], apex: [0, 0, h], radius: r, mass: m}"
    solution = solved(f"kind: solid\nsymbols: [m, r, h]\nparts: [{cone}]", find=["I_x", "I_xc", "k_z"])
    assert not {"'", "′"} & set(words(solution).replace("'s", ""))


def test_a_hole_that_makes_a_mass_moment_negative_is_refused():
    disc = "{shape: disc, center: [0, 0, 0], radius: 1, mass: 8}"
    with pytest.raises(InputError, match="negative"):
        solid(disc + ", {shape: disc, center: [2, 0, 0], radius: 0.5, hole: true}", ["I_z"])
    assert values(solid(disc + ", {shape: disc, center: [0, 0, 0], radius: 0.5, hole: true}", ["V", "m"])) == [0, 6]


def test_a_weight_in_symbols_is_divided_by_g():
    rod = "{shape: rod, from: [0, 0, 0], to: [L, 0, 0], weight: W}"
    solution = solved(f"kind: solid\nsymbols: [W, L, g]\nparts: [{rod}]", find=["I_z"])
    assert str(solution.answers["I_z"].exact) == "L**2*W/(3*g)"
    assert "divided by g" in words(solution)


WHEEL = """
kind: solid
units: {length: mm, mass: kg}
parts:
  - {shape: cylinder, base: [0, 0, 0], top: [90, 0, 0], radius: 250, density: 7200 kg/m^3}
  - {shape: cylinder, base: [0, 0, 0], top: [60, 0, 0], radius: 200, hole: true}
"""


@pytest.mark.parametrize(("name", "is_said"), [("I_x", True), ("m", True), ("x_bar", False)])
def test_a_density_is_converted_where_it_is_used(name, is_said):
    assert ("the density is 7200" in words(solved(WHEEL, find=[name]))) == is_said


def test_the_section_of_a_wheel_is_legible():
    scene = next(iter(figures_of(solved(WHEEL, find=["I_x"])).values()))
    assert_legible(scene)


def test_equal_holes_share_a_row():
    places = ("[3, 0, 0]", "[-3, 0, 0]", "[0, 3, 0]")
    holes = ", ".join(f"{{shape: disc, center: {at}, radius: 1, hole: true}}" for at in places)
    parts = f"[{{shape: disc, center: [0, 0, 0], radius: 5, mass: 25}}, {holes}]"
    page = tutor.render(tutor.solve(load_text(f"kind: solid\nparts: {parts}\nfind: [I_z]")), "markdown")
    assert "2, 3, 4 (holes)" in page and "3(-9.5) = -28.5" in page
