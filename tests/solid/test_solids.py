"""Solids against numeric integration; and solids that are not what their author meant."""

import random

import pytest

import tutor
from tests.area.reference import solved as solved_as
from tests.figures.checks import assert_legible, figures_of
from tests.solid.reference import assert_agrees
from tests.solving import turned_back, words
from tutor.errors import InputError
from tutor.kinds.composite.solid.problem import QUANTITIES
from tutor.kinds.loading import load_text
from tutor.loading.bank import problem_files

BANK = [path for path in problem_files() if path.parent.name == "solids"]
EVERYTHING = ", ".join(QUANTITIES)


def solved(parts, find=EVERYTHING, head=""):
    return solved_as([f"{{{part}}}" for part in parts], find, head, "solid")


def random_part(draw, x):
    start = [x, draw.randint(-1, 1), draw.randint(0, 2)]
    step = draw.choice([[0, 0, 3], [0, -2, 0], [4, 0, 0], [0, 0, -2], [1, 2, 2], [1, -1, 2]])
    end = [a + b for a, b in zip(start, step, strict=True)]
    face = draw.choice(
        [[(0, 0), (3, 0), (0, 2)], [(0, 0), (3, 1), (1, 2)], [(0, 0), (3, 0), (3, 1), (1, 1), (1, 3), (0, 3)]]
    )
    tilt = draw.choice([0, 0, 1])
    vertices = [[x + u, v, tilt * u] for u, v in face]
    density = draw.choice(["", ", density: 2", ", density: 7.5"])
    return draw.choice(
        [
            f"shape: box, corner: {start}, size: [2, 3, 1.5]{density}",
            f"shape: cylinder, base: {start}, top: {end}, radius: 1.5{density}",
            f"shape: cone, base: {start}, apex: {end}, radius: 2{density}",
            f"shape: sphere, center: {start}, radius: 2{density}",
            f"shape: hemisphere, center: {start}, pole: {end}{density}",
            f"shape: prism, vertices: {vertices}, extrude: [0, {draw.randint(0, 1)}, -2]{density}",
            f"shape: revolution, radius: 1 + (x - {x})^2/4, from: {x}, to: {x + 3}{density or ', density: 2 + x/9'}",
            f"shape: particle, at: {start}, mass: 12",
        ]
    )


@pytest.mark.parametrize("seed", range(30))
def test_random_solids(seed):
    draw = random.Random(seed)
    parts = [random_part(draw, 10 * i) for i in range(draw.choice([1, 2, 2, 3]))]
    gravity = draw.choice(["10", "10 - z/4", "9 + x y/50 + z^2/7"])
    find = EVERYTHING if seed % 3 == 0 else ", ".join(draw.sample(list(QUANTITIES), draw.randint(1, 3)))
    if "density" not in parts[0] and "mass" not in parts[0]:
        parts[0] += ", density: 1"  # a mass moment is refused where nothing has a mass
    solution = solved(parts, find, f"gravity: {gravity}")
    assert not solution.warnings
    assert_agrees(solution)
    if seed % 2:
        for scene in figures_of(solution).values():
            assert_legible(scene)


@pytest.mark.parametrize("path", BANK, ids=lambda path: path.stem)
def test_the_bank(path):
    solution = tutor.solve(tutor.load(path))
    assert not solution.warnings
    assert_agrees(turned_back(solution))


@pytest.mark.parametrize(
    "part",
    [
        "shape: box, corner: [0, 0, 0], size: [a, a, h]",
        "shape: cylinder, base: [0, 0, h], top: [0, 0, 0], radius: a",
    ],
)
def test_gravity_that_falls_as_the_inverse_square(part):
    solution = solved([part], "W, z_G", "symbols: [a, h, R, g]\ngravity: g R^2/(R + z)^2")
    assert not solution.answers["z_G"].approximate
    assert_agrees(solution)


def test_a_mass_called_m_and_a_symbolic_direction():
    rod = "shape: cylinder, base: [0, 0, 0], top: [L cos(theta), L sin(theta), 0], radius: r, density: rho"
    assert_agrees(
        solved([rod, "shape: particle, at: [0, 0, 0], mass: m"], "m, y_bar", "symbols: [L, theta, r, m, rho]")
    )


def block(z, density):
    return f"shape: box, corner: [0, 0, {z}], size: [4, 4, 2], density: {density}"


def bore(start, end, more=""):
    return f"shape: cylinder, base: [2, 2, {start}], top: [2, 2, {end}], radius: 2, hole: true{more}"


def test_a_hole_takes_the_density_round_it():
    implied, written = (
        solved([block(0, 8), block(2, 3), bore(0, 2, more)], "m, z_bar") for more in ("", ", density: 8")
    )
    assert implied.answers["m"].exact == written.answers["m"].exact
    assert not implied.warnings
    assert_agrees(implied)


def test_a_hole_may_pass_through_two_parts_and_hold_a_core():
    core = "shape: cylinder, base: [2, 2, 0], top: [2, 2, 4], radius: 2, density: 11"
    solution = solved([block(0, 8), block(2, 8), bore(0, 4), core], "m")
    assert not solution.warnings
    assert solution.problem.parts[2].density == 8


@pytest.mark.parametrize(
    ("parts", "kind"),
    [
        ([block(0, 1), block(1.9, 1)], "overlap"),
        ([block(0, 1), "shape: sphere, center: [2, 2, 2.9], radius: 1"], "overlap"),
        ([block(0, 1), bore(0, 2.1)], "stray-hole"),
        ([block(0, 1), bore(0, 1), bore(0.5, 1.5)], "holes-overlap"),
        ([block(0, 8), bore(0, 2, ", density: 1")], "density"),
    ],
)
def test_misfits_are_warned_of(parts, kind):
    assert {warning.kind for warning in solved(parts, "m").warnings} == {kind}


@pytest.mark.parametrize(
    ("parts", "find", "head", "words"),
    [
        ([block(0, 8), block(2, 3), bore(0, 4)], "m", "", "different densities"),
        ([block(0, -8)], "m", "", "not positive"),
        ([block(0, 1)], "W", "symbols: [g]\ngravity: g (1 - z)", "not positive"),
        ([block(0, 1)], "W", "", "strength of gravity"),
        ([block(0, 1)], "W", "gravity: 1/(1 + x^2 + z^2)", "cannot be integrated"),
        (["shape: cone, base: [0, 0, 1], apex: [0, 0, 1], radius: 1"], "V", "", "is at its base"),
        (
            ["shape: prism, vertices: [[0, 0, 0], [1, 0, 0], [1, 1, 1], [0, 1, 0]], extrude: [0, 0, 1]"],
            "V",
            "",
            "one plane",
        ),
        (["shape: prism, vertices: [[0, 0, 0], [1, 0, 0], [0, 1, 0]], extrude: [1, 1, 0]"], "V", "", "no volume"),
        (["shape: revolution, radius: 1 - x, from: 0, to: 2"], "V", "", "not positive"),
    ],
)
def test_refusals(parts, find, head, words):
    with pytest.raises(InputError, match=words):
        solved(parts, find, head)


def test_particles_are_not_said_to_have_a_density_or_slices():
    parts = [f"{{shape: particle, at: [0, 0, {z}], mass: 2}}" for z in (1, 2)]
    page = tutor.render(solved_as(parts, "z_G", "gravity: 10/z^2", "solid"), "text")
    assert "density" not in page
    assert "slice" not in page


@pytest.mark.parametrize(
    ("units", "gravity", "weight"),
    [
        ("mass: kg, force: kN", "9.81", 0.981),
        ("mass: kg, force: kN", "9.81 m/s^2", 0.981),
        ("mass: kg, force: kN", "9.81 (1 - z/10)", 0.8829),
        ("mass: kg, force: kN", "g (1 - z/10)\nsymbols: [g]\ngiven: {g: 9.81}", 0.8829),
        ("mass: g", "9.81", 0.981),
        ("mass: lbm, force: lb", "32.174", 100),
        ("mass: slug, force: kip", "32.2", 3.22),
    ],
)
def test_a_plain_gravity_is_an_acceleration(units, gravity, weight):
    head = f"units: {{length: m, {units}}}\ngravity: {gravity}"
    solution = solved(["shape: particle, at: [0, 0, 1], mass: 100"], "W", head)
    assert float(solution.answers["W"].exact.subs(solution.problem.given)) == pytest.approx(weight, 1e-5)


@pytest.mark.parametrize(("mass", "advice"), [("lbm", "32.2"), ("Mg", "9.81")])
def test_the_gravity_advised_suits_the_units(mass, advice):
    with pytest.raises(InputError, match=f"gravity: {advice}"):
        solved(["shape: particle, at: [0, 0, 1], mass: 100"], "W", f"units: {{mass: {mass}}}")


def test_particles_are_not_taken_for_holes():
    particles = [f"shape: particle, at: [{x}, 0, 0], mass: 2" for x in (0, 3)]
    assert solved(particles, "V, m").answers["V"].exact == 0
    with pytest.raises(InputError, match="Gravity is zero"):
        solved(particles, "x_G", "gravity: z")


def test_a_centre_that_is_read_off_the_shape_is_boxed_like_any_answer():
    page = tutor.render(tutor.solve(tutor.load("tall-tower")), "markdown")
    assert r"\boxed{\bar{z} = \frac{1}{2}H}" in page
    assert page.count(r"\boxed") == 2


def page_of(parts, find):
    return " ".join(tutor.render(solved(parts, find), "markdown", figures=False).split())


def test_the_point_that_places_a_part_is_not_read_as_its_centroid():
    cone = "shape: cone, base: [0, 0, 1], apex: [0, 0, 9], radius: 5"
    page = page_of([cone, "shape: hemisphere, center: [0, 0, 0], pole: [0, 0, -3]"], "z_bar")
    assert "The centre of its base is at $(x_0" in page
    assert "$. Its centroid is a quarter of the way from there to its apex." in page
    assert "flat face is at the origin. Its centroid is three eighths of the way from there to its pole." in page


@pytest.mark.parametrize(("x", "find", "is_said"), [(0, "z_bar", True), (1, "z_bar", False), (0, "V", False)])
def test_an_axis_of_symmetry_is_named_though_one_coordinate_is_asked(x, find, is_said):
    cone = f"shape: cone, base: [{x}, 0, 2], apex: [{x}, 0, 9], radius: 2"
    page = page_of(["shape: box, corner: [-4, -4, 0], size: [8, 8, 2]", cone], find)
    assert ("By symmetry the centroid lies on the $z$ axis." in page) == is_said


@pytest.mark.parametrize("name", ["z_bar", "z_G"])
def test_specific_weights_are_not_turned_into_slugs_to_find_a_centre(name):
    text = f"""
kind: solid
units: {{length: in, force: lb}}
parts:
  - {{shape: box, corner: [0, 0, 0], size: [2, 2, 2], specific_weight: 0.3 lb/in^3}}
  - {{shape: box, corner: [0, 0, 2], size: [2, 2, 2], specific_weight: 0.1 lb/in^3}}
  - {{shape: box, corner: [0, 0, 3], size: [2, 2, 1], hole: true}}
find: [W, {name}]
"""
    solution = tutor.solve(load_text(text, "solid.yaml"))
    assert float(solution.answers["W"].exact) == pytest.approx(2.8)
    assert float(solution.answers[name].exact) == pytest.approx((2.4 * 1 + 0.4 * 2.5) / 2.8)
    assert "slug" not in words(solution)
