"""Ellipses, horizontal strips and sections; other axes, swept volumes and submerged plates."""

import random

import pytest
import sympy

import tutor
from tests.area.reference import assert_agrees, solved
from tests.area.test_answers import random_parts, stairs, star
from tests.figures.checks import assert_legible, figures_of, texts
from tests.solving import words
from tutor.commands import main
from tutor.errors import InputError
from tutor.exact.substitutions import by_substitution
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Circle, Line
from tutor.kinds.composite.area.problem import Polygon, Rectangle
from tutor.kinds.composite.area.solving.reasons import AreaParts
from tutor.kinds.composite.rings import area_of
from tutor.kinds.loading import load_text
from tutor.problem.splitting import bounds_of, offcuts_of

NAMES = ["A", "x_bar", "I_xc", "I_xy", "I(y=7)", "I(x=-2.5)", "I_u", "I_v", "I_uv", "V_x", "V_y", "F_p", "x_p", "y_p"]
WINDOW = "{shape: rectangle, corner: [0, 0], width: 2, height: 3}"
IN_METRES = "units: {length: m, force: kN}\n"
SLOPING = IN_METRES + "fluid: {weight: water, surface: 5, slope: 30}\nturn: 20"


def new_part(draw, x, y):
    start, section = 90 * draw.randint(-2, 3), draw.choice(["I", "channel", "tee", "angle", "Z"])
    pose = f"turn: {start}, mirror: {draw.choice(['true', 'false'])}, center: [{x}, {y}]"
    curves = f"right: {x} + 6 - (y - ({y}))^2/4, left: {x} + (y - ({y}))/3"
    return draw.choice(
        [
            f"{{shape: ellipse, center: [{x}, {y}], a: 6, b: 4, from: {start}, to: {start + 90 * draw.randint(1, 4)}}}",
            f"{{shape: curve, {curves}, from: {y - 2}, to: {y + 3}}}",
            f"{{shape: {section}, depth: 9, width: 5, flange: 1, web: 0.5, {pose}}}",
        ]
    )


@pytest.mark.parametrize("seed", range(40))
def test_random_areas_in_use(seed):
    draw = random.Random(seed)
    x, y = draw.choice([12, -12]), draw.choice([12, -12])
    parts = [new_part(draw, x, y)] if seed % 4 else []
    if seed % 2 == 0:
        parts += random_parts(draw, 3 * x, y)
    head = f"turn: {draw.choice([30, -45, 20, 110])}\nfluid: {{weight: 2, surface: 25, slope: {draw.choice([90, 35])}}}"
    solution = solved(
        parts, ", ".join(draw.sample(NAMES, draw.choice([1, 2, 5]))), head + "\nderive: true" * (seed % 5 == 0)
    )
    assert not solution.warnings
    assert_agrees(solution)
    if seed % 5 == 0:
        for scene in figures_of(solution).values():
            assert_legible(scene)


@pytest.mark.parametrize(
    ("part", "area", "centroid"),
    [
        ("shape: angle", 9, (1, 2)),
        ("shape: angle, mirror: true", 9, (3, 2)),
        ("shape: angle, turn: 90", 9, (4, 1)),
        ("shape: angle, mirror: true, turn: 90, corner: [1, 1]", 9, (5, 4)),
        ("shape: tee, turn: 180", 9, (2, 2)),
        ("shape: channel", 12, (1.5, 3)),
        ("shape: I, center: [0, 0]", 12, (0, 0)),
        ("shape: Z", 12, (3.5, 3)),
    ],
)
def test_a_section_stands_as_its_letter_does(part, area, centroid):
    answers = solved([f"{{{part}, depth: 6, width: 4, thickness: 1}}"], "A, x_bar, y_bar").answers
    assert [float(answer.exact) for answer in answers.values()] == pytest.approx([area, *centroid], abs=0.17)
    assert answers["A"].exact == area


@pytest.mark.parametrize(
    ("part", "head", "find", "message"),
    [
        (WINDOW, "fluid: {weight: water, surface: 2}", "F_p, A", "Part of the plate is above the surface"),
        (WINDOW, "fluid: {weight: water, surface: -1}", "y_p", "not below the surface"),
        (WINDOW, "fluid: {weight: water, surface: 4, slope: 120}", "F_p", "between 0 and 90"),
        (WINDOW, "", "F_p", "needs a fluid"),
        (WINDOW, "", "I_u", "needs the angle"),
        (WINDOW, "", "I(y=3 kN)", "not a coordinate"),
        ("{shape: circle, center: [1, 5], radius: 2}", "", "V_y", "crosses the y axis"),
        ("{shape: ellipse, center: [0, 0], a: 2, b: 1, from: 0, to: 45}", "", "A", "only along its axes"),
        ("{shape: curve, right: y, upper: x, from: 0, to: 1}", "", "A", "a curve in y"),
        ("{shape: curve, right: y, left: 1, from: 0, to: 3}", "", "A", "'right' passes left of 'left'"),
        ("{shape: I, depth: 4, width: 4, flange: 2, web: 1}", "", "A", "no depth for the web"),
        ("{shape: tee, depth: 4, width: 4, flange: 1}", "", "A", "no thickness for its web"),
        ("{shape: given, area: 4, centroid: [0, 0], I_x: 3}", "", "I(x=2)", "needs the I_y"),
    ],
)
def test_refusals(part, head, find, message):
    with pytest.raises(InputError, match=message):
        solved([part], find, head)


@pytest.mark.parametrize(
    ("centre", "head", "find", "said"),
    [
        ("[h, 0]", "", "V_y", "assumes that h > 3r"),
        ("[0, 0]", "fluid: {weight: 1, surface: h}", "F_p, y_p", "taken to be below the surface"),
    ],
)
def test_symbols_are_taken_to_keep_the_area_in_place(centre, head, find, said):
    solution = solved([f"{{shape: circle, center: {centre}, radius: 3r}}"], find, f"symbols: [h, r]\n{head}")
    assert_agrees(solution)
    assert said in words(solution)


@pytest.mark.parametrize(
    ("name", "typed", "mistake", "hint"),
    [
        ("F_p", "206.0", "resultant", "measured vertically"),
        ("F_p", "44.15", "resultant", "to the centroid"),
        ("y_p", "1.5", "lever-arm", "put at the centroid"),
        ("y_p", "1.071", "lever-arm", "vertical depth"),
        ("y_p", "3.714", "other-axis", "down from the surface"),
        ("V_x", "28.27", "half-turn", "one turn"),
        ("I_u", "14.62", "wrong-formula", "twice that angle"),
        ("I(y=5)", "4.5", "parallel-axis", "left out"),
    ],
)
def test_usual_slips(name, typed, mistake, hint):
    result = tutor.check(solved([WINDOW], name, SLOPING), name, typed)
    assert result.mistake == mistake and hint in result.feedback


def test_a_polygon_is_not_cut_through_its_hole():
    plate = "{shape: polygon, vertices: [[0, 0], [16, 0], [16, 5], [10, 11], [0, 11]]}"
    solution = solved([plate, "{shape: circle, center: [9, 5], radius: 2, hole: true}"])
    assert_agrees(solution)
    (parts,) = (step.why.parts for step in solution.steps if isinstance(step.why, AreaParts))
    assert [(type(part), part.hole) for part in parts[:2]] == [(Rectangle, False), (Polygon, True)]


def test_an_extension_line_reaches_a_hole_that_is_level_with_a_corner():
    step = "{shape: polygon, vertices: [[0, 0], [16, 0], [16, 11], [4, 11], [0, 5]]}"
    solution = solved([step, "{shape: circle, center: [10, 5], radius: 2, hole: true}"], "A")
    shapes = next(iter(figures_of(solution).values())).shapes
    assert _gap_to_the_centre(shapes) < 6


def _gap_to_the_centre(shapes):
    """From the centre of the first radius to the nearest end of an extension line at its level."""
    centre, *_ = (shape.centre for shape in shapes if isinstance(shape, Circle) and shape.radius == 0.7)
    level = [shape for shape in shapes if isinstance(shape, Line) and shape.ink is Ink.EXTENSION]
    ends = [point for line in level for point in line.points if abs(point.imag - centre.imag) < 0.01]
    return min(abs(end - centre) for end in ends)


def test_an_axis_of_symmetry_gives_the_product_without_the_centroid():
    solution = solved(["{shape: tee, depth: 6, width: 8, thickness: 1, center: [0, 3]}"], "I_uv", "turn: 30")
    assert_agrees(solution)
    assert "centroid" not in [step.type for step in solution.steps]


@pytest.mark.parametrize("power", range(5))
@pytest.mark.parametrize("under", ["1 + 4*x**2", "5 - 4*x + x**2", "2 + x**2/9"])
def test_the_roots_of_a_parabolas_length_have_antiderivatives(power, under):
    x = sympy.Symbol("x", real=True)
    term = x**power * sympy.sqrt(sympy.sympify(under, {"x": x}))
    gap = by_substitution(term, x).diff(x) - term
    assert all(abs(gap.subs(x, place).evalf(30)) < 1e-20 for place in (-3, 1, 4))


def test_a_centred_rectangle_is_not_carried_to_its_own_axes():
    solution = tutor.solve(tutor.load("tilted-joist"))
    assert "parallel-axis" not in [step.type for step in solution.steps]


def test_a_section_is_dimensioned_as_it_was_given():
    solution = solved(["{shape: I, depth: 300, width: 200, flange: 20, web: 12}"], "A")
    labels = texts(next(iter(figures_of(solution).values())))
    assert {"300", "200", "20", "12"} <= set(labels) and "94" not in labels


def test_axes_turned_the_wrong_way_are_named():
    quarter = solved(["{shape: sector, center: [0, 0], radius: 2, from: 0, to: 90}"], "I_u", "turn: 15")
    result = tutor.check(quarter, "I_u", "pi + 1")
    assert result.mistake == "sign" and "the wrong way" in result.feedback


def test_an_extension_line_runs_along_the_seam_of_two_parts():
    shapes = next(iter(figures_of(tutor.solve(tutor.load("bearing-bracket"))).values())).shapes
    assert _gap_to_the_centre(shapes) < 6


def test_a_distance_from_a_line_does_not_take_a_letter_of_the_problem():
    solution = solved(["{shape: circle, center: [0, 0], radius: 1}"], "I(y=d)", "symbols: [d]")
    assert_agrees(solution)
    assert "e runs from the line" in words(solution)


def test_the_name_of_a_line_may_stand_before_its_answer(capsys):
    assert main(["check", "channel-on-its-back", "I(y=70)=I(y = 70) = 8.19e6 mm^4"]) == 0
    assert "I(y=70): correct" in capsys.readouterr().out


def test_the_depth_for_a_required_force_is_found_with_one_pressure_diagram():
    head = IN_METRES + "symbols: [h]\nunknowns: [h]\nfluid: {weight: 10, surface: h}\nrequire: {F_p: 300}"
    solution = solved([WINDOW], "h, y_p", head)
    assert float(solution.answers["h"].exact) == pytest.approx(6.5)
    labels = [texts(scene) for scene in figures_of(solution).values()]
    assert "h" in labels[0] and sum("P" in each for each in labels) == 1


def test_a_polygon_and_its_offcuts_fill_the_rectangle_round_it():
    draw, tried = random.Random(1), 0
    for _ in range(60):
        vertices = draw.choice([stairs, star])(draw, 0, 0)
        problem = load_text(f"kind: area\nparts: [{{shape: polygon, vertices: {vertices}}}]")
        (polygon,), numerics = problem.parts, problem.numerics()
        if offcuts := offcuts_of(polygon.vertices, numerics):
            tried += 1
            _, width, height = bounds_of(polygon.vertices, numerics)
            areas = [area_of(tuple(map(numerics.place, ring))) for ring in (polygon.vertices, *offcuts)]
            assert min(areas) > 0 and sum(areas) == pytest.approx(float(width * height)), vertices
    assert tried > 20


@pytest.mark.parametrize(
    ("curve", "name"), [("right: 4, left: y^2", "I(y=2)"), ("upper: sqrt(x)", "I(x=-1)"), ("upper: sin(x)", "I(x=3)")]
)
def test_strips_parallel_to_a_line_are_integrated_about_it(curve, name):
    solution = solved([f"{{shape: curve, {curve}, from: 0, to: 2}}"], name)
    assert_agrees(solution)
    assert [step.type for step in solution.steps] == ["integration"]
    assert "equally far from the line" in words(solution)


def test_the_statement_says_that_an_edge_is_elliptical():
    solution = solved(["{shape: ellipse, center: [0, 0], a: 3, b: 2, from: 0, to: 90}"], "A")
    assert "edge is elliptical" in tutor.render(solution, "html")


def test_the_turn_does_not_take_a_letter_of_the_problem():
    solution = solved([WINDOW], "I_u", "symbols: [theta]\nturn: -theta")
    assert_agrees(solution)
    assert "ϕ = −θ" in words(solution)


def test_a_lone_shape_has_its_three_moments_in_one_step():
    solution = solved([WINDOW], "I_u", "turn: 30")
    assert_agrees(solution)
    assert [step.type for step in solution.steps] == ["parts", "second-moment", "parallel-axis", "turned-axes"]


def found(part, head, names):
    solution = tutor.solve(load_text(f"kind: area\n{head}\nparts: [{part}]\nfind: [{names}]"))
    return solution, [float(each.exact) for each in solution.answers.values()]


@pytest.mark.parametrize(
    ("part", "bottom", "surface", "width"),
    [
        (WINDOW, 0, 2, lambda y: 2),
        ("{shape: triangle, vertices: [[0, 0], [2, 3], [-1, 3]]}", 0, 2, lambda y: y),
        ("{shape: triangle, vertices: [[0, 0], [3, 0], [1, 3]]}", 0, 2, lambda y: 3 - y),
        ("{shape: circle, center: [1, 0], radius: 3}", -3, 0, lambda y: 2 * (9 - y * y) ** 0.5),
        ("{shape: sector, center: [0, 0], radius: 3, from: 180, to: 360}", -3, -1, lambda y: 2 * (9 - y * y) ** 0.5),
        ("{shape: ellipse, center: [0, 0], a: 6, b: 3}", -3, 1, lambda y: 4 * (9 - y * y) ** 0.5),
        ("{shape: curve, upper: 4, lower: x^2, from: -2, to: 2}", 0, 1, lambda y: 2 * y**0.5),
        ("{shape: curve, right: y^2, from: 0, to: 3}", 0, 2, lambda y: y * y),
    ],
)
def test_a_plate_is_cut_off_at_the_surface(part, bottom, surface, width):
    step = (surface - bottom) / 4000
    levels = [bottom + step * (index + 0.5) for index in range(4000)]
    pushes = [2 * (surface - y) * width(y) * step for y in levels]
    centre = sum(push * y for push, y in zip(pushes, levels, strict=True)) / sum(pushes)
    solution, values = found(part, f"fluid: {{weight: 2, surface: {surface}}}", "F_p, y_p")
    assert values == pytest.approx([sum(pushes), centre], rel=1e-4)
    assert "Only the part below the surface" in words(solution)


def test_a_section_turns_by_any_angle():
    section = "{shape: angle, depth: 6, width: 4, thickness: 1, turn: %d}"
    assert found(section % 30, "", "I_x, I_xy")[1] == pytest.approx(found(section % 0, "turn: -30", "I_u, I_uv")[1])


def test_the_sections_of_a_girder_are_given_as_they_were_posed():
    beam = "{shape: I, depth: 400, width: 180, flange: 14, web: 10, corner: [-90, 0]}"
    cap = "{shape: channel, depth: 260, width: 80, flange: 12, web: 8, turn: 270, corner: [-130, 328]}"
    solution, _ = found(f"{beam}, {cap}", "units: {length: mm}", "y_bar")
    posed = next(iter(figures_of(solution).values()))
    labels = " ".join(texts(posed))
    assert all(size in labels for size in ("400", "80", "12", "channel")) and "314" not in labels
    assert_legible(posed)
