"""The steps of an area, and the mistakes that they record."""

import pytest
from sympy import Rational, pi, symbols

import tutor
from tests.area.reference import solved
from tutor.exact.forms import put
from tutor.kinds.composite.area.solving.reasons import DerivedFormula, HalfTurn, MirrorLine
from tutor.working.steps import Tabulation

ELL = [[0, 0], [6, 0], [6, 1], [1, 1], [1, 4], [0, 4]]


def items(solution, kind):
    return [item for step in solution.steps for item in step.items if isinstance(item, kind)]


def reasons(solution, kind):
    return [*items(solution, kind), *(f.why for s in solution.steps for f in s.formulas if isinstance(f.why, kind))]


def after_mistakes(solution, name):
    """What an answer becomes after each single mistake, with the mistake's code."""
    formulas = [formula for step in solution.steps for formula in step.formulas]
    for slipped in formulas:
        for mistake in slipped.mistakes:
            known = {}
            for formula in formulas:
                known[formula.symbol] = put(
                    put(mistake.expr if formula is slipped else formula.expr, formula.inputs), known
                )
            yield mistake.code, known[solution.answers[name].symbol]


def test_the_usual_mistakes_in_a_tee_can_be_reached():
    found = set(after_mistakes(tutor.solve(tutor.load("tee")), "I_xc"))
    assert ("parallel-axis", Rational(130, 3)) in found  # in every part
    assert ("parallel-axis", Rational(373, 3) - Rational(81, 2)) in found  # in one
    assert ("swapped-sides", Rational(373, 3) + 42) in found
    assert ("wrong-formula", Rational(373, 3) + 128) in found


def test_a_hole_added_can_be_reached():
    assert ("hole-added", 500 + Rational(512, 3)) in set(after_mistakes(tutor.solve(tutor.load("box-section")), "I_xc"))


def test_a_centroid_measured_from_the_wrong_end_can_be_reached():
    solution = solved(["{shape: triangle, vertices: [[0, 0], [6, 0], [0, 9]]}"], "y_bar")
    assert ("centroid-position", 6) in set(after_mistakes(solution, "y_bar"))


def test_the_table_holds_only_what_is_asked():
    solution = solved([f"{{shape: polygon, vertices: {ELL}}}"], "y_bar")
    (table,) = items(solution, Tabulation)
    assert [column.label for column in table.columns] == ["A", r"\tilde{y}", r"A\tilde{y}"]
    assert [name.form for name, _ in table.rows] == ["rectangle", "rectangle"]


@pytest.mark.parametrize("ring", [ELL, [[0, 0], [7, 1], [4, 6], [3, 4], [1, 8]]])
def test_the_order_of_vertices_does_not_change_the_working(ring):
    listings = (ring, ring[::-1], ring[2:] + ring[:2], [*ring, ring[0]])
    pages = {tutor.render(solved([f"{{shape: polygon, vertices: {each}}}"]), "text") for each in listings}
    assert len(pages) == 1


def test_symmetry_is_named_where_it_gives_a_result():
    assert [(line.axis, line.place) for line in reasons(tutor.solve(tutor.load("box-section")), MirrorLine)] == [
        ("y", 5)
    ]
    assert reasons(tutor.solve(tutor.load("zed-section")), HalfTurn)
    assert [line.axis for line in reasons(tutor.solve(tutor.load("tee")), MirrorLine)] == ["x"]
    assert not reasons(tutor.solve(tutor.load("tee", find=["I_x"])), MirrorLine)


def test_symmetry_at_one_sample_is_not_symmetry():
    parts = [
        "{shape: polygon, vertices: [[-a, 0], [b, 0], [b, 1], [-a, 1]]}",
        "{shape: circle, center: [0, 2], radius: 1}",
    ]
    assert not reasons(solved(parts, "x_bar", "symbols: [a, b]\nsample: {a: 2, b: 2}"), MirrorLine)


@pytest.mark.parametrize(
    ("part", "angle"),
    [
        ("{shape: rectangle, corner: [0, 0], width: 2, height: 5}", 0),
        ("{shape: rectangle, corner: [0, 0], width: 5, height: 2}", pi / 2),
        ("{shape: circle, center: [1, 2], radius: 3}", 0),
        ("{shape: triangle, vertices: [[0, 0], [3, 0], [0, 3]]}", pi / 4),
        ("{shape: triangle, vertices: [[0, 0], [-3, 0], [0, 3]]}", -pi / 4),
    ],
)
def test_the_principal_angle_in_its_special_cases(part, angle):
    assert solved([part], "theta_p").answers["theta_p"].exact == angle


def test_an_ordering_of_symbols_is_stated():
    b, h = symbols("b h", positive=True)
    head = "symbols: [b, h]\nsample: {b: 1, h: 2}"
    solution = solved(["{shape: rectangle, corner: [0, 0], width: b, height: h}"], "I_max", head)
    assert solution.answers["I_max"].exact == b * h**3 / 12
    assert h - b in solution.assumed


def test_an_awkward_centroid_is_reached_last():
    steps = tutor.solve(tutor.load("fillet")).steps
    assert [(step.type, step.subject) for step in steps[-2:]] == [("second-moment", "I_x"), ("parallel-axis", "I_xc")]


def test_an_integral_shows_its_antiderivative():
    for name in ("spandrel", "sine-arch"):
        formulas = [formula for step in tutor.solve(tutor.load(name)).steps for formula in step.formulas]
        assert all(formula.through for formula in formulas if formula.meaning)


def test_a_formula_is_derived_on_request():
    results = {
        each.label: str(each.stages[-1])
        for each in items(tutor.solve(tutor.load("right-triangle-axes")), DerivedFormula)
    }
    assert results[r"\bar{I}_{x}"] == "b*h**3/36"
    assert results[r"\bar{I}_{xy}"] == "-b**2*h**2/72"
