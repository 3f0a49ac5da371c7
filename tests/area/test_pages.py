"""What the page of an area or a solid holds: its tables, its numbers, its check and its figures."""

import re

import pytest
from sympy import Rational

import tutor
from tests.area.reference import solved
from tests.figures.checks import assert_legible, figures_of, texts
from tests.solving import solved as solved_text
from tests.solving import words
from tutor.figures.toolkit.geometry import Box
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Arrow, Circle, Label, Line, Polygon
from tutor.kinds.composite import table
from tutor.kinds.composite.area.solving import reasons
from tutor.kinds.composite.sides import Material
from tutor.kinds.drawing import problem_figure
from tutor.loading.bank import problem_files
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.rendering.document import solution_document
from tutor.working.checks import FailedCheckError
from tutor.working.steps import Tabulation
from tutor.working.worksheet import Worksheet

BANK = [path.stem for path in problem_files() if path.parent.name in ("areas", "solids")]
# The rest are lone shapes, integrals, or have a centroid that symmetry gives or that is a long fraction in symbols.
CHECKED = {"bearing-bracket", "equal-angle", "surveyed-plot", "tee", "web-for-a-centroid", "zed-section"}
CHECKED |= {"tilted-joist", "drilled-bracket", "hollowed-cylinder", "mallet", "weighted-rod"}
IN_MM = "units: {length: mm}"
PLATE = "{shape: rectangle, corner: [-130, -12], width: 260, height: 12}"
CHANNEL = "{shape: given, name: channel, area: 2900, centroid: [0, 14.5], I_x: 820000, I_y: 18000000%s}"
OUTLINE = ", outline: [[-110, 0], [110, 0], [110, 60], [102, 60], [102, 9], [-102, 9], [-102, 60], [-110, 60]]"


def answers_held(check):
    """The names of the results that a check puts in."""
    if isinstance(check, table.FirstMomentsBalance):
        return {check.centre.name}
    if isinstance(check, reasons.OtherAxisCheck):
        return {check.symbol.name}
    if isinstance(check, reasons.SumCheck):
        return {"I_u", "I_v"}
    return {"I_max", "I_min"} if isinstance(check, reasons.InvariantCheck) else {"A"}


@pytest.mark.parametrize("name", BANK)
def test_a_check_holds_an_answer_and_fails_when_that_is_altered(name, monkeypatch):
    problem = tutor.load(name)
    solution = tutor.solve(problem)
    checks = [item for step in solution.steps if step.type == "check" for item in step.items]
    assert len(checks) == (1 if name in CHECKED else 0)
    record = Worksheet.formula
    for check in checks:
        held = answers_held(check) & {answer.symbol.name for answer in solution.answers.values()}
        assert held
        for wrong in held:

            def altered(sheet, symbol, *rest, wrong=wrong, **more):
                formula = record(sheet, symbol, *rest, **more)
                if symbol.name == wrong:
                    sheet.values[symbol] *= Rational(101, 100)
                return formula

            monkeypatch.setattr(Worksheet, "formula", altered)
            with pytest.raises(FailedCheckError):
                tutor.solve(problem)


@pytest.mark.parametrize("name", BANK)
def test_the_centroid_is_drawn_once_at_most(name):
    figures = figures_of(tutor.solve(tutor.load(name)))
    figures.pop("principal", None)  # which is there for the axes
    with_centroid = [scene for scene in figures.values() if any(shape.tag == "centroid:C" for shape in scene.shapes)]
    assert len(with_centroid) <= 1


def test_what_a_table_works_has_no_line_of_its_own():
    page = words(solved([PLATE, CHANNEL % ""], "y_bar, I_xc", IN_MM))
    assert page.count("(260)(12) = 3120") == 1
    assert page.count("(260)(12)³") == 1
    assert "A_1" not in page


def test_parts_on_the_axis_are_added_with_no_transfer():
    (moments,) = (
        i for step in tutor.solve(tutor.load("box-section")).steps for i in step.items if isinstance(i, Tabulation)
    )
    assert [column.label for column in moments.columns] == [r"\bar{I}_{x}"]


def test_a_table_keeps_to_one_power_of_ten_and_the_answer_to_the_same():
    page = words(solved([PLATE, CHANNEL % ""], "I_xc", IN_MM))
    assert re.search(r"0\.03744 × 10⁶ +0\.3043 × 10⁶ +0\.3417 × 10⁶", page)
    assert "1.489 × 10⁶ mm⁴" in page
    assert "1.49 × 10⁶ mm⁴" in page


def test_a_small_moment_has_one_form_in_the_working_and_the_answer():
    page = words(solved(["{shape: curve, upper: x/5, lower: 5x^3/4, from: 0, to: 0.4}"], "I_y", "units: {length: in}"))
    assert "426.7 × 10⁻⁶ in⁴" in page
    assert "427 × 10⁻⁶ in⁴" in page


def test_a_shape_from_a_table_is_an_empty_marker_that_rests_on_its_plate():
    solution = solved([PLATE, CHANNEL % ""], "I_xc", IN_MM)
    scene = figures_of(solution)["problem"]
    assert_legible(scene)
    (plate,) = (shape for shape in scene.shapes if isinstance(shape, Polygon))
    (marker,) = (shape for shape in scene.shapes if isinstance(shape, Line) and shape.ink is Ink.HIDDEN)
    assert Box.around(marker.points).bottom == pytest.approx(Box.around(plate.points).top)
    assert any("schematic" in text for text in texts(scene))
    assert "built up from a plate and the channel" in tutor.render(solution, "markdown")


def test_an_outline_is_drawn_and_changes_no_answer():
    plain, drawn = (solved([PLATE, CHANNEL % more], "I_xc", IN_MM) for more in ("", OUTLINE))
    assert drawn.answers["I_xc"].exact == plain.answers["I_xc"].exact
    scene = figures_of(drawn)["problem"]
    assert [len(shape.points) for shape in scene.shapes if isinstance(shape, Polygon)] == [4, 8]
    assert any(isinstance(shape, Circle) and "channel" in shape.tag for shape in scene.shapes)
    assert not any("schematic" in text for text in texts(scene))


def test_an_outline_that_is_not_round_its_centroid_is_refused():
    with pytest.raises(tutor.InputError, match="far from 'centroid'"):
        solved([PLATE, CHANNEL % ", outline: [[0, 0], [220, 0], [220, 60], [0, 60]]"], "I_xc", IN_MM)


def test_an_edge_that_a_hole_cuts_away_is_not_one_to_measure_from():
    parts = [
        "{shape: triangle, vertices: [[0, 0], [6, 0], [0, 9]]}",
        "{shape: triangle, vertices: [[0, 6], [2, 6], [0, 9]], hole: true}",
    ]
    centroid = next(f for step in solved(parts, "y_bar").steps for f in step.formulas if f.symbol.name == "y_bar")
    assert [mistake.habit for mistake in centroid.mistakes if mistake.code == "other-edge"] == ["low"]


def test_brief_working_names_the_parts_when_the_tables_do_all_the_arithmetic():
    page = solution_document(tutor.solve(tutor.load("tee")), "markdown", Style(working="brief"), figures=False).content
    assert "(flange) is a rectangle of width" in page


def test_a_sum_keeps_the_power_of_ten_of_its_table():
    parts = [
        "{shape: rectangle, corner: [0, 0], width: 150, height: 100}",
        "{shape: triangle, vertices: [[150, 0], [240, 0], [150, 100]]}",
    ]
    page = words(solved(parts, "x_bar, y_bar", IN_MM))
    assert page.count("0.9 × 10⁶") == 2
    assert "900 × 10³" not in page


def test_a_moment_in_powers_of_ten_has_the_figures_that_show_how_it_rounds():
    page = words(solved(["{shape: given, area: 900, centroid: [0, 0], I_x: 3474800}"], "I_xc", IN_MM))
    assert "3.47 × 10⁶" in page
    assert "3.475 × 10⁶" not in page


@pytest.mark.parametrize(("curve", "in_decimals"), [("4 - x^2/16", False), ("4 - 0.0625x^2", True)])
def test_a_curve_keeps_the_form_in_which_it_was_typed(curve, in_decimals):
    solution = solved([f"{{shape: curve, upper: {curve}, from: 0, to: 7.5}}"], "A", IN_MM)
    page = tutor.render(solution, "markdown")
    assert ("0.0625x" in page) == in_decimals
    assert (r"\frac{1}{48}x^{3}" in page) != in_decimals
    assert "^{7.5}" in page


def test_a_power_of_a_sum_is_multiplied_out_and_integrated_in_order():
    page = tutor.render(solved(["{shape: curve, upper: 1 - x^3, from: 0, to: 1}"], "I_x", IN_MM), "markdown")
    assert "1 - 3x^{3} + 3x^{6} - x^{9}" in page
    assert r"\frac{1}{3}x - \frac{1}{4}x^{4} + \frac{1}{7}x^{7} - \frac{1}{30}x^{10}" in page


def test_each_flange_of_an_unequal_section_has_its_width_on_the_figure():
    parts = [
        "{shape: rectangle, corner: [-40, 0], width: 80, height: 15}",
        "{shape: rectangle, corner: [-5, 15], width: 10, height: 90}",
        "{shape: rectangle, corner: [-25, 105], width: 50, height: 12}",
    ]
    scene = figures_of(solved(parts, "y_bar", IN_MM))["problem"]
    assert_legible(scene)
    lengths = {int(text.split("\\")[0]) for text in texts(scene) if "mm" in text}
    assert lengths == {80, 10, 50, 15, 90, 12}


def test_the_outer_of_two_concentric_radii_is_named_outside_its_arc():
    parts = ["{shape: circle, center: [0, 0], radius: 60}", "{shape: circle, center: [0, 0], radius: 45, hole: true}"]
    scene = figures_of(solved(parts, "J_O", IN_MM))["problem"]
    disc = Box.around(next(shape for shape in scene.shapes if isinstance(shape, Polygon)).points)
    (label,) = (shape for shape in scene.shapes if isinstance(shape, Label) and "60" in shape.latex)
    assert abs(label.centre - disc.centre) > disc.width / 2


def test_a_reason_that_holds_for_two_parts_in_a_row_is_given_once():
    half = "{shape: sector, center: [0, 0], radius: %s, from: 0, to: 180}"
    page = words(solved([half % 6, half % "4, hole: true"], "I_x", IN_MM))
    assert page.count("Its centre is on the axis") == 1


def test_a_root_reads_as_it_was_typed_in_the_integral_too():
    page = tutor.render(solved(["{shape: curve, upper: sqrt(50x), from: 0, to: 200}"], "A", IN_MM), "markdown")
    assert r"\int_{0}^{200} \sqrt{50x}" in page
    assert r"5\sqrt{2x}" not in page


def test_an_answer_whose_size_is_hidden_in_a_sum_with_pi_is_also_given_as_a_decimal():
    parts = [
        "{shape: rectangle, corner: [0, 0], width: 2a, height: 2a}",
        "{shape: sector, center: [2a, 2a], radius: a, from: 180, to: 270, hole: true}",
    ]
    assert "≈ 0.859a" in words(solved(parts, "y_bar", "symbols: [a]"))


def test_a_radius_is_not_drawn_across_another_hole():
    parts = ["{shape: circle, center: [0, 0], radius: 120}", "{shape: circle, center: [50, 0], radius: 40, hole: true}"]
    scene = figures_of(solved(parts, "x_bar", IN_MM))["problem"]
    runs = [shape.points[-1] - shape.points[0] for shape in scene.shapes if isinstance(shape, Arrow)]
    longest_slanted = max((run for run in runs if abs(run.real * run.imag) > 1), key=abs)
    assert longest_slanted.real < 0


def test_a_power_of_a_root_is_bracketed():
    page = tutor.render(solved(["{shape: curve, upper: sqrt(50x), from: 0, to: 200}"], "I_x", IN_MM), "markdown")
    assert r"(\sqrt{50x})^{3}" in page


def test_a_factor_typed_before_a_root_stays_there():
    page = tutor.render(solved(["{shape: curve, upper: 3 sqrt(2x), from: 0, to: 8}"], "I_x, A", IN_MM), "markdown")
    assert r"y = 3\sqrt{2x}" in page
    assert "18x" not in page


def test_a_slight_entry_has_four_figures_and_one_leading_zero_at_most():
    angle = "{shape: polygon, vertices: [[0, 0], [90, 0], [90, 12], [12, 12], [12, 140], [0, 140]]}"
    assert "0.01843 × 10⁶" in words(solved([angle], "I_yc", IN_MM))
    plate = "{shape: rectangle, corner: [0, 0], width: 300, height: 400}"
    page = words(solved([plate, "{shape: circle, center: [150, 200], radius: 50, hole: true}"], "I_x", IN_MM))
    assert "4.909 × 10⁶" in page
    assert "0.004909" not in page


def test_the_flanges_of_a_z_have_their_widths_on_the_figure():
    zed = "[[-5, -60], [70, -60], [70, -48], [5, -48], [5, 60], [-70, 60], [-70, 48], [-5, 48]]"
    scene = figures_of(solved([f"{{shape: polygon, vertices: {zed}}}"], "I_xc", IN_MM))["problem"]
    assert_legible(scene)
    assert len([text for text in texts(scene) if text.startswith("75")]) == 2


def test_an_arch_has_its_height_on_the_figure():
    scene = figures_of(solved(["{shape: curve, upper: 9 - x^2, from: -3, to: 3}"], "I_x", IN_MM))["problem"]
    assert_legible(scene)
    assert {text.split("\\")[0] for text in texts(scene) if "mm" in text} == {"3", "9"}


def test_a_quarter_circle_is_brought_to_its_centroid_by_the_known_distance():
    parts = [
        "{shape: rectangle, corner: [0, 0], width: 80, height: 80}",
        "{shape: sector, center: [80, 80], radius: 30, from: 180, to: 270, hole: true}",
    ]
    assert r"\left(\frac{4r}{3\pi}\right)^{2}" in tutor.render(solved(parts, "I_x", IN_MM), "markdown")


def test_a_slight_entry_among_plain_numbers_is_plain_too():
    parts = [
        "{shape: rectangle, corner: [-4, 0], width: 8, height: 1}",
        "{shape: rectangle, corner: [-0.375, 1], width: 0.75, height: 9}",
        "{shape: rectangle, corner: [-2.5, 10], width: 5, height: 1.5}",
    ]
    assert "0.005326" in words(solved(parts, "I_xc", "units: {length: in}"))


@pytest.mark.parametrize(
    ("find", "reason"), [("I_xc", "the moment is about an axis"), ("I_xc, I_yc", "the moments are about axes")]
)
def test_the_plan_speaks_of_as_many_moments_as_are_wanted(find, reason):
    text = f"kind: area\nparts: [{{shape: angle, depth: 90, width: 60, thickness: 10}}]\nfind: [{find}]"
    assert reason in words(solved_text(text))


def test_parts_that_all_stand_on_the_axis_take_one_line_each():
    parts = [
        "{shape: rectangle, corner: [-60, 0], width: 120, height: 100}",
        "{shape: triangle, vertices: [[60, 0], [90, 0], [60, 100]]}",
        "{shape: sector, center: [0, 0], radius: 40, from: 0, to: 180, hole: true}",
    ]
    page = words(solved(parts, "I_x", IN_MM))
    assert "40 × 10⁶ + 2.5 × 10⁶ − 1.005 × 10⁶" in page
    assert "parallel-axis" not in page and "Sum" not in page


def test_a_part_that_is_not_carried_has_no_row_and_the_words_say_which_are():
    parts = [
        "{shape: sector, center: [0, 0], radius: 100, from: 0, to: 180}",
        "{shape: rectangle, corner: [-100, -60], width: 200, height: 60}",
        "{shape: circle, center: [0, 30], radius: 25, hole: true}",
    ]
    page = words(solved(parts, "I_x", IN_MM))
    assert "each of parts 2 and 3 gives" in page and "Sum" not in page


@pytest.mark.parametrize(
    "parts",
    [
        ["{shape: polygon, vertices: [[0, 0], [12, 0], [9, 6], [3, 6]]}"],
        ["{shape: polygon, vertices: [[0, 0], [6, 0], [6, 1], [4, 1], [4, 3], [2, 3], [2, 5], [0, 5]]}"],
        [
            "{shape: rectangle, corner: [0, 0], width: 8, height: 6}",
            "{shape: triangle, vertices: [[8, 0], [14, 0], [8, 6]]}",
        ],
    ],
)
def test_no_extension_line_runs_over_or_ends_in_the_material(parts):
    solution = solved(parts, "x_bar", IN_MM)
    shapes = problem_figure(solution.problem, Notation(solution.problem, Style())).shapes
    outlines = [(1, shape.points) for shape in shapes if shape.ink is Ink.SHADE]
    material = Material(outlines, Box.around(point for _, ring in outlines for point in ring))
    lines = [shape.points for shape in shapes if shape.ink is Ink.EXTENSION]
    assert lines and not any(material.length_in(*line) for line in lines)


def test_symmetry_is_named_for_the_coordinate_not_worked_and_equal_parts_share_a_sentence():
    stem = "{shape: rectangle, corner: [%s, 0], width: 10, height: 80}"
    parts = ["{shape: rectangle, corner: [-60, 80], width: 120, height: 15}", stem % -40, stem % 30]
    page = words(solved(parts, "y_bar", IN_MM))
    assert "symmetric about the y axis" in page and "Each of parts 2 and 3 is a rectangle" in page


def test_equal_flanges_share_a_row():
    page = words(solved(["{shape: I, depth: 200, width: 100, flange: 20, web: 10}"], "I_xc", IN_MM))
    assert re.search(r"1 and 3 \(2\)\(100\)\(20\) = 4000 ±90 ", page)
