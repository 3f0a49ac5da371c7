"""What a beam's page shows, and what it leaves out."""

import re

import pytest

import tutor
from tests.beam.typed import SPAN, down, exact, solved, spread
from tests.benchmarks.beam import long_beam
from tests.figures.checks import figures_of, texts
from tests.random_beams import assert_agrees
from tests.solving import words
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Arrow
from tutor.kinds.loading import load_text
from tutor.notation.style import Style
from tutor.problem.structure import X
from tutor.rendering.page import Heading, Part, Table
from tutor.rendering.solution_page import SolutionPage

OVERHANG = ("A: 0, C: 2, B: 8, D: 10", SPAN, [spread("CD", 6), "{at: C, moment: 24, direction: cw}"])


def printed(solution):
    return [step.type for step in solution.steps if step.shown != "no"]


def boxes(solution, style=None):
    page = SolutionPage(solution, style or Style(), figures=False)
    lines = [" ".join(getattr(block, "pieces", ())) for part in page.steps() for block in part.blocks]
    return [box for line in lines for box in re.findall(r"\\boxed\{(.*?)(?: =|\}$)", line)]


@pytest.mark.parametrize("working", ["full", "brief"])
def test_values_are_read_from_the_functions_and_each_is_boxed_once(working):
    solution = solved(*OVERHANG, "B_y, V(B), M(B), M_max, x(M_max)")
    assert printed(solution) == ["reactions", "segment", "segment", "segment", "extremes", "diagrams", "check"]
    expected = ["B_y", "V(B^{-})", "V(B^{+})", "M(B)", r"M_{\mathrm{max}}", "x"]
    assert boxes(solution, Style(working=working)) == expected


def test_a_value_between_points_is_worked_from_its_function():
    assert "M(5) = 12 + 21(5) − 3(5)² = 42 kN·m" in words(solved(*OVERHANG, "M(5), M(x)"))


@pytest.mark.parametrize("figures", [True, False])
def test_the_diagrams_come_before_the_answers_and_a_table_only_stands_in_for_them(figures):
    blocks = SolutionPage(solved(*OVERHANG, "M(x)"), Style(), figures=figures).page().blocks
    (diagrams,) = (block for block in blocks if isinstance(block, Part) and "diagrams" in block.heading.text)
    assert bool(diagrams.picture) == figures
    assert any(isinstance(block, Table) for block in diagrams.blocks) != figures
    assert blocks[-2] == Heading("Answers")


def test_a_beam_of_very_many_steps_still_has_its_diagrams():
    solution = tutor.solve(load_text(long_beam(121, "M(x)")))
    pictured = [part.heading.text for part in SolutionPage(solution, Style(), figures=True).steps() if part.picture]
    assert "diagrams" in pictured[-1]


def test_the_statement_asks_for_no_more_than_is_answered():
    assert "Find where the greatest bending moment occurs." in words(solved(*OVERHANG, "x(M_max)"))


@pytest.mark.parametrize(
    ("find", "way", "drawn"), [("M(C)", "down", False), ("N(C)", "down", True), ("M(C)", 225, True)]
)
def test_the_axial_force_is_drawn_only_where_it_matters(find, way, drawn):
    solution = solved("A: 0, C: 2, B: 6", "A: fixed", [f"{{at: B, force: 6, direction: {way}}}"], find)
    assert solution.steps[1].type == "cut"
    assert ("N_{C}" in texts(figures_of(solution)[1])) == drawn


def test_a_straight_line_typed_as_a_formula_is_a_triangle():
    solution = solved("A: 0, B: 6", "A: fixed", [spread("AB", "3x")], "A_y, M_A")
    assert exact(solution) == {"A_y": "54", "M_A": "216"}
    assert "(18 kN/m)(6 m) = 54 kN" in words(solution) and "∫" not in words(solution)


def test_a_peak_where_two_loads_meet_is_marked_once():
    solution = solved("A: 0, C: 3, B: 6", SPAN, [spread("AC", "4x"), spread("CB", "12 - 4x")], "A_y")
    assert len([text for text in texts(figures_of(solution)["problem"]) if text.startswith("12")]) == 1


@pytest.mark.parametrize(("on", "bracket"), [("CB", "[(x − 2)³]"), ("BC", "[−(6 − x)³]")])
def test_a_curved_load_is_integrated_in_the_beams_own_x(on, bracket):
    solution = solved("A: 0, C: 2, B: 6", SPAN, [spread(on, "3x^2")], "A_y, B_y")
    assert "with x measured from A" in words(solution)
    assert bracket in words(solution)
    assert_agrees(solution)


def test_a_root_of_x_stays_whole_on_a_beam_that_does_not_start_at_zero():
    solution = solved("A: 1, B: 4", "A: fixed", [spread("AB", "sqrt(x)")], "V(x)")
    assert "w = √(x − 1) kN/m" in words(solution)
    assert "3.464 − 0.6667(x − 1)^(3/2)" in words(solution)
    # By hand, since the reference's Gauss rule is too coarse at the foot of a root: V is the load beyond the cut.
    (piece,) = solution.answers["V(x)"].exact
    for x in (1, 2, 4):
        assert float(piece.value.subs(X, x)) == pytest.approx(2 / 3 * (3**1.5 - (x - 1) ** 1.5), abs=1e-12)


def test_values_under_a_curved_load_come_from_one_integration_and_need_no_centroid():
    load = spread("AB", "p cos(pi x/(2a))")
    solution = solved("A: 0, B: a", "B: fixed", [load], "B_y, M(2a/3), V(a/3)", symbols="[p, a]")
    assert printed(solution) == ["reactions", "segment", "key-values", "check"]
    assert "its moment about" not in words(solution)
    assert_agrees(solution)


def test_the_height_of_a_sloping_load_at_a_cut_is_derived_on_its_triangular_side():
    solution = solved("A: 0, C: 2, B: 6", SPAN, [spread("AB", "[9, 0]")], "V(C), M(C)")
    assert "the intensity at C is (4/6)(9) = 6 kN/m" in words(solution)
    assert "rectangle" not in words(solution)


def test_a_function_at_the_given_values_has_decimals_and_a_unit():
    more = {"symbols": "[w, L]", "given": "{w: 4.5 kN/m, L: 7 m}"}
    assert "= (15.75x − 2.25x²) kN·m" in words(solved("A: 0, B: L", SPAN, [spread("AB", "w")], "M(x)", **more))


def test_a_function_is_bracketed_before_its_unit_only_if_it_is_a_sum():
    text = words(solved(*OVERHANG, "M(x)"))
    assert "(12 + 21x − 3x²) kN·m" in text and " −3(10 − x)² kN·m" in text


def test_an_extreme_that_needs_values_is_said_to_be_left_out():
    loads = [spread("AB", "q (1 + x^2/L^2)"), down("C", "P")]
    solution = solved("A: 0, C: L/4, B: L", SPAN, loads, symbols="[q, P, L]")
    assert "M_max" not in solution.answers
    assert "The extremes of the bending moment are not given" in words(solution)


def test_extremes_alone_of_many_segments_come_from_the_areas_under_the_shear_force():
    loads = [down("C", 6), down("D", 6), spread("DB", 6), down("E", 3)]
    solution = solved("A: 0, C: 1, D: 2, B: 8, E: 10", SPAN, loads, "M_max, M_min")
    assert printed(solution) == ["reactions", "key-values", "extremes", "diagrams", "check"]
    assert "D to B 6 10.5 −25.5 −45 39 −6" in words(solution)
    assert "M(E) = −6 + 6 = 0 ✓" in words(solution)
    assert_agrees(solution)


def answer_names(solution):
    (table,) = (block for block in SolutionPage(solution, Style(), figures=False).outcome() if isinstance(block, Table))
    return [row[0] for row in table.rows]


def test_with_no_find_a_beam_that_only_hogs_has_no_greatest_moment_on_its_page():
    solution = solved("A: 0, B: 2, C: 3.5", "A: fixed", [spread("AB", 6), down("C", 8)])
    assert answer_names(solution)[-3:] == ["$M(x)$", r"$V_{\mathrm{max}}$", r"$M_{\mathrm{min}}$"]
    assert boxes(solution)[-2:] == [r"V_{\mathrm{max}}", r"M_{\mathrm{min}}"]
    assert "The beam only hogs" in tutor.render(solution, "markdown")
    assert {"V_min": "8", "M_max": "0", "x(M_max)": "7/2", "x(M_min)": "0"}.items() <= exact(solution).items()


def test_with_no_find_extremes_of_both_signs_are_listed_each_with_its_place():
    solution = solved("A: 0, B: 4, C: 5", SPAN, [spread("AC", 8)])
    assert len([name for name in answer_names(solution) if "max" in name or "min" in name]) == 4
    assert r"at $x = 1.88\ \text{m}$" in tutor.render(solution, "markdown")


def test_an_extreme_that_is_asked_for_by_name_is_always_listed():
    solution = solved("A: 0, B: 2", "A: fixed", [down("B", 8)], "M_max, M_min")
    assert answer_names(solution) == [r"$M_{\mathrm{max}}$", r"$M_{\mathrm{min}}$"]


def test_beside_rounded_reactions_only_the_data_keep_a_fifth_figure():
    loads = [spread("AC", 2.5), "{at: C, moment: 20, direction: ccw}", down("D", 6), down("A", 12.125)]
    page = tutor.render(solved("A: 0, C: 10, B: 16, D: 20", SPAN, loads, "M_abs"), "markdown")
    assert "8.063" in page and "8.0625" not in page
    assert "12.125" in page and "12.13" not in page


def test_a_beam_on_the_ground_is_not_called_unstable_and_each_load_on_a_cut_part_is_told():
    more = {"symbols": "[q]", "unknowns": "[q]", "units": "{length: m, force: kN}"}
    solution = solved("A: 0, C: 3, D: 9, B: 12", "", [spread("CD", 8), spread("AB", "q", "up")], "q, V(x)", **more)
    page = tutor.render(solution, "markdown")
    assert "classification" not in printed(solution)
    assert r"The load of $4\ \text{kN}/\text{m}$ on this part gives $4x$" in page
    assert r"The load of $8\ \text{kN}/\text{m}$ on this part gives $8(x - 3)$" in page
    assert r"$(24 - 4x)\ \text{kN}$" in page


def test_the_triangle_of_an_unknown_load_keeps_its_shape_as_values_are_put_in():
    loads = [down("B", 40), down("C", 80), spread("AD", "[p, q]", "up")]
    solution = solved("A: 0, B: 3, C: 9, D: 12", "", loads, "p, q", symbols="[p, q]", unknowns="[p, q]")
    page = tutor.render(solution, "markdown")
    assert all(term in page for term in ("6(q - p)(8)", "6(q - (20 - q))(8)", "6(15 - 5)(4)"))


def test_a_cut_says_why_its_side_is_kept_and_the_answers_keep_its_names():
    loads = ["{at: D, force: 8, direction: right, offset: [0, 0.4]}", spread("AB", 5)]
    solution = solved("A: 0, C: 1.2, D: 1.6, B: 3", "A: pin, B: {type: cable, direction: 150}", loads, "N(C), M(C)")
    assert "right-hand part, which needs no further reaction" in tutor.render(solution, "markdown")
    assert answer_names(solution) == ["$N_{C}$", "$M_{C}$"]


def test_the_height_of_a_bracket_stands_beside_it():
    loads = ["{at: C, force: 8, direction: right, offset: [0, 0.7]}"]
    figures = figures_of(solved("A: 0, C: 2, B: 5", SPAN, loads, "reactions"))
    for scene in (figures["problem"], figures[1]):
        places = {label.latex: label.centre for label in scene.labels}
        assert abs(places[r"0.7\ \text{m}"].real - places["C"].real) < 40


def test_a_root_found_numerically_in_a_single_span_is_a_displayed_line():
    page = tutor.render(solved("A: 0, B: 4", SPAN, [spread("AB", "200 + 50x^2")], "M_max"), "markdown")
    assert "Solving numerically:\n\n$$" in page and "allowbreak" not in page


def test_exact_reactions_stay_whole_until_a_peak_moment_is_rounded_beside_them():
    beam = ("A: 0, B: 4, C: 5.5", SPAN, [spread("AB", 10), down("C", 15)])
    assert "= 14.375" in tutor.render(solved(*beam, "reactions"), "markdown")
    assert "14.375" not in tutor.render(solved(*beam, "M_max"), "markdown")


def test_the_label_of_a_load_stands_clear_of_the_load_on_top_of_it():
    solution = solved("A: 0, C: 3, B: 6", SPAN, [spread("AB", 2), spread("CB", "[0, 6]")], "reactions")
    places = {label.latex: label.centre.real for label in figures_of(solution)["problem"].labels}
    assert places[r"2\ \text{kN}/\text{m}"] < places["C"] - 25


def test_the_statement_gives_a_bracket_and_a_link_in_words():
    loads = ["{at: C, force: 8, direction: down, offset: [0.4, -0.3]}"]
    page = tutor.render(solved("A: 0, C: 2, B: 5", "A: pin, B: {type: link, direction: 60}", loads, "A_y"), "markdown")
    assert r"on a bracket, $0.3\ \text{m}$ below and $0.4\ \text{m}$ to the right of C" in page
    assert "a link at B that acts up and to the right" in page


def test_the_height_of_a_bracket_is_not_carried_through_a_cables_angle():
    loads = ["{at: D, force: 800, direction: right, offset: [0, 0.45]}", spread("AB", 500)]
    solution = solved("A: 0, C: 1.2, D: 1.6, B: 3", "A: pin, B: {type: cable, direction: 150}", loads, "M(C)")
    places = {label.latex: label.centre.real for label in figures_of(solution)[1].labels}
    assert places[r"0.45\ \text{m}"] < places[r"30^\circ"]


def test_the_greatest_moment_of_a_beam_that_only_hogs_comes_with_its_largest():
    cantilever = ("A: 0, B: 2", "A: fixed", [down("B", 8)])
    remark = r"not the largest moment in size. That is $-16\ \text{kN}{\cdot}\text{m}$, at A."
    assert remark in tutor.render(solved(*cantilever, "M_max"), "markdown")
    assert "in size" not in tutor.render(solved(*cantilever, "M_max, M_abs"), "markdown")


def test_a_flat_cable_shows_its_whole_slope_above_a_load():
    supports = "A: pin, B: {type: cable, direction: [-12, 5]}"
    figures = figures_of(solved("A: 0, C: 4, B: 9", supports, [spread("AB", "[0, 200]")], "reactions"))
    assert {"5", "12", "13"} <= set(texts(figures["problem"])) & set(texts(figures[1]))


def test_the_name_of_a_cut_stays_out_of_a_load_from_below():
    solution = solved("A: 0, C: 3, D: 9, B: 12", "", [spread("CD", 8), spread("AB", 4, "up")], "M(x)")
    index = next(i for i, step in enumerate(solution.steps) if step.subject == "C,D")
    heights = {label.latex: label.centre.imag for label in figures_of(solution)[index].labels}
    assert heights["S"] < heights["C"] + 8


@pytest.mark.parametrize("order", [1, -1])
def test_an_intensity_is_written_once_where_a_ramp_meets_a_uniform_load(order):
    loads = [spread("AB", "[3, 9]"), spread("BC", 9)][::order]
    figure = figures_of(solved("A: 0, B: 4.5, C: 6", SPAN, loads, "reactions"))["problem"]
    assert texts(figure).count(r"9\ \text{kN}/\text{m}") == 1


def test_a_ramp_on_top_of_a_uniform_load_keeps_its_own_intensity():
    figure = figures_of(solved("A: 0, B: 6", SPAN, [spread("AB", 9), spread("AB", "[0, 9]")], "reactions"))["problem"]
    assert texts(figure).count(r"9\ \text{kN}/\text{m}") == 2


SHORT_OVERHANG = ("A: 0, B: 4, C: 14, D: 20", "B: pin, D: roller", [down("A", 6), spread("BC", 2.5), down("C", 8)])


def test_a_force_at_the_edge_of_a_distributed_load_stands_on_the_beam():
    figure = figures_of(solved(*SHORT_OVERHANG, "reactions"))["problem"]
    heights = {label.latex: label.centre.imag for label in figure.labels}
    assert heights[r"8\ \text{kN}"] > heights["C"]


def test_a_reaction_along_the_beam_keeps_out_of_a_short_overhang():
    figure = figures_of(solved(*SHORT_OVERHANG, "reactions"))[1]
    places = {label.latex: label.centre.real for label in figure.labels}
    assert places["B"] < places["B_x"] < places["C"]


def test_a_reaction_is_boxed_with_the_figures_that_the_check_uses():
    loads = ["{at: C, force: 12, direction: 240}", spread("CB", 3), "{at: D, moment: 8, direction: cw}"]
    page = tutor.render(solved("A: 0, C: 2, B: 6, D: 7.5", SPAN, loads, "reactions"), "markdown")
    assert r"\boxed{A_y = 9.595\ " in page and page.count("9.595") > 1 and "9.5949" not in page
    assert "12.80" in page and "12.797" not in page


def test_the_answers_give_a_root_as_a_decimal_too_and_a_function_for_its_range():
    ramp = ("A: 0, C: L/2, B: L", SPAN, [spread("AC", "[0, w]")])
    page = tutor.render(solved(*ramp, "M(x), M_max, A_y", symbols="[w, L]"), "markdown")
    assert r"\approx 0.0454" in page
    assert r"$ for $0 \lt x \lt" in page


def test_an_extreme_keeps_the_unit_of_the_functions_beside_it():
    posed = ("A: 0, B: 4", SPAN, [down("A", 1), spread("AB", 617)])
    units = "{length: m, force: N}"
    assert "kN" not in tutor.render(solved(*posed, "M(x), M_max", units=units), "markdown")
    assert r"1.23\ \text{kN}" in tutor.render(solved(*posed, "M_max", units=units), "markdown")


@pytest.mark.parametrize("place", [1.9, 2, 2.1, 2.2])
def test_a_force_in_a_distributed_load_touches_none_of_its_arrows(place):
    solution = solved(f"A: 0, C: {place}, B: 8", SPAN, [spread("AB", 10), down("C", 20)], "reactions")
    arrows = [shape for shape in figures_of(solution)["problem"].shapes if isinstance(shape, Arrow)]
    [force] = [arrow.points[0].real for arrow in arrows if arrow.ink is Ink.KNOWN]
    gaps = [abs(arrow.points[0].real - force) for arrow in arrows if arrow.ink is Ink.SPREAD]
    assert 4 < min(gaps) < 13


def test_a_force_at_the_peak_of_a_load_stands_well_above_it():
    loads = [spread("AC", "[0, 5]"), spread("CB", "[5, 0]"), down("C", 8)]
    figure = figures_of(solved("A: 0, C: 6, B: 12", SPAN, loads, "reactions"))["problem"]
    heights = {label.latex: label.centre.imag for label in figure.labels}
    assert heights[r"8\ \text{kN}"] > heights[r"5\ \text{kN}/\text{m}"] + 10


def test_where_moments_come_from_areas_so_does_the_peak():
    loads = [down("A", 5), spread("BC", 2.5), down("E", 4)]
    page = tutor.render(solved("A: 0, B: 4, C: 16, D: 22, E: 27", "B: pin, D: roller", loads, "M_abs"), "markdown")
    assert r"-20 + \frac{1}{2}(20)(8)" in page and "Cut at S" not in page
