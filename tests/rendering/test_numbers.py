"""A reader with a calculator can follow the numbers from the working to the answers."""

import pytest

import tutor
from tutor.notation.calculator import calculations_in
from tutor.notation.style import Style
from tutor.rendering.page import Part
from tutor.rendering.rounding import calculations_of, holds
from tutor.rendering.solution_page import SolutionPage


def page_of(text, tmp_path):
    path = tmp_path / "problem.yaml"
    path.write_text(text)
    return tutor.render(tutor.solve(tutor.load(path)), "markdown")


def test_a_box_has_no_more_figures_than_the_working(tmp_path):
    text = """
kind: area
units: {length: in}
parts:
  - {shape: rectangle, corner: [0, 0], width: 8, height: 6}
  - {shape: triangle, vertices: [[8, 0], [14, 0], [8, 6]]}
  - {shape: circle, center: [4, 3], radius: 1.5, hole: true}
find: [x_bar, y_bar]
"""
    page = page_of(text, tmp_path)
    assert r"\boxed{2.69\ " in page and r"\boxed{5.833\ " in page
    assert "2.6946" not in page


@pytest.mark.parametrize(
    ("units", "load", "find", "ending"),
    [
        ("length: mm, force: N", 2000, "M", r"191\ 700\ \text{N}{\cdot}\text{mm} = 191.7\ \text{N}{\cdot}\text{m}}"),
        ("length: mm, force: N", 2000, "F_BC", r"-2167\ \text{N} = -2.167\ \text{kN}}"),
        ("length: mm, force: N", 1749, "F_BC", r"-1890\ \text{N} = -1.89\ \text{kN}}"),
        ("length: in, force: lb", 12000, "F_BC", r"-13\ 000\ \text{lb} = -13\ \text{kip}}"),
        ("length: in, force: lb", 1749, "F_BC", r"-1895\ \text{lb}}"),
    ],
)
def test_a_box_ends_in_the_unit_of_the_answer(units, load, find, ending, tmp_path):
    text = f"""
kind: frame
symbols: [M]
unknowns: [M]
units: {{{units}}}
points: {{A: [0, 0], B: [50, 75], C: [230, 0]}}
members: [AB, BC]
supports: {{A: pin, C: roller}}
loads: [{{at: C, force: {load}, direction: left}}, {{at: A, on: AB, moment: M, direction: cw}}]
find: [{find}]
"""
    assert ending in page_of(text, tmp_path)


@pytest.mark.parametrize(("web", "holds"), [(170, False), (200, True)])
def test_a_check_by_another_axis_is_printed_only_if_its_rounded_numbers_hold(web, holds, tmp_path):
    text = f"""
kind: area
units: {{length: mm}}
parts:
  - {{shape: rectangle, corner: [-15, 0], width: 30, height: {web}}}
  - {{shape: rectangle, corner: [-100, {web}], width: 200, height: 30}}
find: [y_bar, I_xc]
"""
    assert ("bring the whole area back" in page_of(text, tmp_path)) == holds


def test_a_total_of_five_whole_digits_is_written_and_used_whole(tmp_path):
    text = """
kind: area
units: {length: mm}
parts:
  - {shape: rectangle, corner: [0, 0], width: 150, height: 100}
  - {shape: triangle, vertices: [[150, 0], [240, 0], [150, 100]]}
  - {shape: sector, center: [70, 0], radius: 40, from: 0, to: 180, hole: true}
find: [x_bar, y_bar]
"""
    page = page_of(text, tmp_path).replace(r"\,", r"\ ")
    assert r"$16\ 987$" in page and r"}{16\ 987}" in page
    assert r"16\ 990" not in page


@pytest.mark.parametrize(
    ("line", "results"),
    [
        (r"x = \frac{72.71 \times 10^{6}}{1.005 \times 10^{6}} = \boxed{72.37\ \text{mm}}", [72.348]),
        (r"\sum F_y = 0:\quad B_y + 200\sin 30^\circ\,(2) - 90 = 0 \quad\Rightarrow\quad B_y = -110", [-110]),
        (r"\phi = \arctan\left(\frac{\left\lvert -3\right\rvert}{3}\right) = 45^\circ", [45]),
        (r"R = \sqrt{3^{2} + (-4)^{2}} = 5\ \text{kN}", [5]),
        (r"12\,000 - 2(500) = 11\,000", [11000]),
        (r"A_y + 2B_y - 3 = 0 \quad\Rightarrow\quad A_y = 1", []),
        (r"x = \frac{1}{0} = 2", []),
        (r"x = (2 + 3 = 5", []),
    ],
)
def test_the_calculator_reads_a_printed_line(line, results):
    assert [each.result({}) for each in calculations_in(line)] == pytest.approx(results, rel=1e-4)


def test_a_number_gets_a_fifth_figure_where_its_line_needs_one(tmp_path):
    text = """
kind: solid
units: {length: mm}
parts:
  - {shape: box, corner: [0, 0, 0], size: [80, 150, 90]}
  - {shape: cylinder, base: [40, 110, 30], top: [40, 110, 90], radius: 20, hole: true}
find: [y_bar]
"""
    page = page_of(text, tmp_path)
    assert r"\frac{72.71 \times 10^{6}}{1004.6 \times 10^{3}}" in page and "1005" not in page


def test_a_weight_has_four_figures_beside_rounded_forces(tmp_path):
    text = """
kind: frame
units: {length: m, force: N}
points: {A: [0, 0], G: [1, 0], B: [2.3, 0]}
members: [AGB]
supports: {A: pin, B: roller}
loads: [{at: G, mass: 18 kg}]
find: [B_y]
"""
    page = page_of(text, tmp_path)
    assert "176.6" in page and "176.58" not in page


def test_the_lines_of_the_bank_hold_on_a_calculator(bank_solutions):
    misses, count = [], 0
    for name, solution in bank_solutions.items():
        parts = [each for each in SolutionPage(solution, Style(), figures=False).steps() if isinstance(each, Part)]
        for calculation in calculations_of(block for part in parts for block in part.blocks):
            count += 1
            result = calculation.result({})
            assert result == pytest.approx(float(calculation.printed), rel=2e-2), name
            if not holds(calculation, result, 3):
                misses.append(name)
    assert count > 100
    assert len(misses) < count / 50, misses  # an answer keeps four figures, even in a small difference


def test_principal_moments_and_their_tables_share_one_power(tmp_path):
    text = """
kind: area
units: {length: mm}
parts: [{shape: angle, depth: 125, width: 75, thickness: 10}]
find: [I_max, I_min]
"""
    second_moments = page_of(text, tmp_path).partition("Step 3")[2]
    assert r"1.438 \times 10^{6} = \boxed{0.5060 \times 10^{6}" in second_moments
    assert r"\times 10^{3}" not in second_moments


def test_a_column_of_mass_moments_takes_the_power_of_its_total(tmp_path):
    text = """
kind: solid
units: {length: mm, mass: kg}
parts:
  - {shape: rod, from: [0, 0, 0], to: [0, -600, 0], mass: 2}
  - {shape: disc, center: [0, -720, 0], radius: 120, mass: 5}
find: [I_z]
"""
    page = page_of(text, tmp_path)
    assert r"$0.24 \times 10^{6}$" in page and r"$2.628 \times 10^{6}$" in page


@pytest.mark.parametrize(
    ("find", "answer"),
    [
        ("M(O), M(OB)", r"$-0.642\ \text{N}{\cdot}\text{m}$"),
        ("vector(M(O)), M(OB)", r"$-0.642\ \text{N}{\cdot}\text{m}$"),
        ("M(OB)", r"$-642\ \text{N}{\cdot}\text{mm}$"),
    ],
)
def test_the_moments_that_are_asked_share_one_unit(find, answer, tmp_path):
    text = """
kind: forces
units: {length: mm, force: N}
points: {O: [0, 0, 0], B: [200, 300, 0], C: [200, 300, -150]}
loads: [{at: C, force: 180, direction: {alpha: 60, beta: 45, gamma: obtuse}}]
"""
    assert answer in page_of(f"{text}find: [{find}]", tmp_path)
