"""The sketch and the views of a solid show what can be seen of it, and nothing else."""

import math
from itertools import pairwise

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of, texts
from tests.solving import words
from tutor.exact.vectors import Vec
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Label, Line, Polygon
from tutor.figures.toolkit.space import PICTORIAL, UNIT_VECTORS, inked_stretches
from tutor.kinds.composite.solid.figures.sight import Sight
from tutor.kinds.composite.solid.figures.views import planes
from tutor.kinds.loading import load_text

CUBE = "{shape: box, corner: [0, 0, 0], size: [2, 2, 2]%s}"
BORE = "{shape: cylinder, base: [1, %s, 1], top: [1, 2, 1], radius: 0.5, hole: true}"


def solid(*parts, head=""):
    return load_text(f"kind: solid\n{head}\nparts: [{', '.join(parts)}]\nfind: [x_bar]", "solid.yaml")


def length_in_sight(*parts):
    problem = solid(*parts)
    lines = Sight(problem.parts, problem.numerics().at_sample, PICTORIAL.toward_viewer).lines(Ink.GUIDE, False)
    return sum(math.dist(tuple(a), tuple(b)) for path, ink in lines if ink is Ink.EDGE for a, b in pairwise(path))


def test_the_axes_are_right_handed_with_x_towards_the_lower_left():
    x, y, z = map(PICTORIAL, UNIT_VECTORS)
    assert x.real < 0 and x.imag < 0 and y.real > 0 and z.real == 0 < z.imag
    assert min(PICTORIAL.toward_viewer) > 0


def test_a_line_is_parted_where_its_ink_changes():
    line = Vec(0.0, 0.0, 0.0), Vec(1.0, 0.0, 0.0)
    ((path, _),) = inked_stretches(line, lambda point, _: Ink.EDGE if point.x > 0.37 else None, 0.1)
    assert [point.x for point in path] == pytest.approx([0.37, 1], abs=0.004)


def test_a_cube_shows_nine_of_its_edges():
    assert length_in_sight(CUBE % "") == pytest.approx(18, abs=0.05)


def test_a_notch_loses_three_edges_and_gains_nine():
    notch = "{shape: box, corner: [1, 1, 1], size: [1, 1, 1], hole: true}"
    assert length_in_sight(CUBE % "", notch) == pytest.approx(18 - 3 + 9, abs=0.15)


def test_a_cylinder_shows_a_rim_and_a_half_and_two_sides():
    cylinder = "{shape: cylinder, base: [0, 0, 0], top: [0, 0, 3], radius: 1}"
    assert length_in_sight(cylinder) == pytest.approx(3 * math.pi + 6, rel=0.03)


def test_a_sphere_shows_its_outline():
    assert length_in_sight("{shape: sphere, center: [0, 0, 0], radius: 1}") == pytest.approx(math.tau, rel=0.01)


@pytest.mark.parametrize(("depth", "blanks"), [(0, 1), (1, 0)])
def test_a_hole_is_white_only_if_it_goes_through(depth, blanks):
    scene = figures_of(tutor.solve(solid(CUBE % "", BORE % depth)))["problem"]
    assert_legible(scene)
    assert len([shape for shape in scene.shapes if isinstance(shape, Polygon) and shape.ink is Ink.BLANK]) == blanks
    assert {"(1)", "(2)"} <= set(texts(scene))


def test_a_hollow_in_a_round_part_is_shown_in_section():
    scene = figures_of(tutor.solve(tutor.load("hollowed-cylinder")))["problem"]
    assert any(shape.ink is Ink.BLANK for shape in scene.shapes)
    assert any("section" in text for text in texts(scene))


@pytest.mark.parametrize(
    ("density", "units", "warns"),
    [(2400, "{length: m}", True), (2400, "{length: m, mass: kg}", False), (1, "{length: m}", False)],
)
def test_a_density_with_no_unit_draws_a_warning(density, units, warns):
    solution = tutor.solve(solid(CUBE % f", density: {density}", head=f"units: {units}"))
    assert ("have no unit" in words(solution)) == warns


def test_an_angle_is_taken_as_two_rectangles_and_not_as_a_fan_of_triangles():
    face = "[[0, 0, 0], [6, 0, 0], [6, 0, 1], [1, 0, 1], [1, 0, 4], [0, 0, 4]]"
    solution = tutor.solve(solid(f"{{shape: prism, vertices: {face}, extrude: [0, 3, 0]}}"))
    assert "divides into a rectangle 6 by 1 and a rectangle 1 by 3" in words(solution)
    assert solution.answers["x_bar"].exact * 6 == 13


def test_a_solid_of_revolution_has_its_radius_marked_and_its_moment_explained():
    solution = tutor.solve(solid("{shape: revolution, radius: a sqrt(x/h), from: 0, to: h}", head="symbols: [a, h]"))
    assert {"a", "h"} <= set(texts(figures_of(solution)["problem"]))
    assert "Each disc has the arm x about the yz plane" in words(solution)


def test_a_bored_frustum_is_legible_and_shows_the_tip_that_was_cut_off():
    problem = solid(
        "{shape: cone, base: [0, 0, 0], apex: [0, 0, 300], radius: 120}",
        "{shape: cone, base: [0, 0, 150], apex: [0, 0, 300], radius: 60, hole: true}",
        "{shape: cylinder, base: [0, 0, 0], top: [0, 0, 150], radius: 25, hole: true}",
        head="units: {length: mm}",
    )
    scene = figures_of(tutor.solve(problem))["problem"]
    assert_legible(scene)
    dashed = [shape.points for shape in scene.shapes if isinstance(shape, Line) and shape.ink is Ink.GUIDE]
    assert any(len(points) == 3 and points[1].imag > points[0].imag + 30 for points in dashed)


def test_a_volume_is_worked_once_in_its_table():
    page = words(tutor.solve(tutor.load("drilled-bracket")))
    assert page.count("(8)(4)(1) = 32") == 1
    assert "abc" not in page


def test_the_number_of_a_plate_stands_away_from_its_hole():
    plate = "{shape: box, corner: [0, 0, 0], size: [4, 7, 0.75]}"
    upright = "{shape: box, corner: [0, 0, 0.75], size: [4, 1, 3]}"
    hole = "{shape: cylinder, base: [2, 5, 0], top: [2, 5, 0.75], radius: 1, hole: true}"
    problem = solid(plate, upright, hole)
    shapes = figures_of(tutor.solve(problem))["problem"].shapes
    (number,) = (shape for shape in shapes if isinstance(shape, Label) and shape.latex == "(1)")
    bore = [point for shape in shapes if isinstance(shape, Line) and shape.ink is Ink.GUIDE for point in shape.points]
    assert min(abs(point - number.centre) for point in bore) > 12
    (other,) = (shape for shape in shapes if isinstance(shape, Label) and shape.latex == "(3)")
    assert abs(other.centre - number.centre) > 18


def test_a_width_is_given_whole_and_beside_the_part_that_has_it():
    handle = "{shape: cylinder, base: [0, 0, 0], top: [260, 0, 0], radius: 14}"
    head = "{shape: box, corner: [260, -22, -50], size: [40, 44, 100]}"
    scene = figures_of(tutor.solve(solid(handle, head, head="units: {length: mm}")))["problem"]
    at = {label.latex: label.centre for label in scene.labels}
    assert not any(latex.startswith(("22", "50")) for latex in at)
    assert at[r"100\ \text{mm}"].real < at[r"260\ \text{mm}"].real


@pytest.mark.parametrize("top", ["[1, 3, 1]", "[3, 1, 1]", "[1, 1, 3]"])
def test_the_views_are_seen_from_the_side_of_the_sketch_and_one_shows_a_boss_end_on(top):
    base = top.replace("3", "2")
    problem = solid(CUBE % "", f"{{shape: cylinder, base: {base}, top: {top}, radius: 0.5}}")
    seen_from = [plane.toward_viewer for plane in planes(problem.parts, problem.numerics().at_sample)]
    assert all(way.dot(PICTORIAL.toward_viewer) > 0 for way in seen_from)
    assert any(way.dot(problem.parts[1].axis) > 0 for way in seen_from)


def test_a_pin_that_runs_on_past_its_sleeve_is_shaded_inside_it():
    cylinder = "{shape: cylinder, base: [0, 0, 0], top: [0, 0, %s], radius: %s, %s}"
    parts = [(4, 1, "density: 1"), (2, 2, "density: 3"), (2, 1, "density: 3, hole: true")]
    shapes = figures_of(tutor.solve(solid(*(cylinder % part for part in parts))))["problem"].shapes
    fills = [shape.ink for shape in shapes if isinstance(shape, Polygon)]
    assert Ink.SHADE in fills[fills.index(Ink.BLANK) :]
