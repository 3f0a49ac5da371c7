"""Working in vectors: its values, and its lines on a page."""

import pytest
from sympy import Rational, pi, sympify

from tutor.exact.units import MOMENT
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.loading import load_text
from tutor.notation.mathtext import to_text
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.rendering.vectors import product_line, vector_line
from tutor.working import vectors
from tutor.working.worksheet import Worksheet

PROBLEM = """
kind: beam
units: [m, N]
points: {A: 0, B: 1}
supports: {A: fixed}
loads: [{at: B, force: 1, direction: down}]
"""


def vec(*parts):
    return Vec(*map(sympify, parts))


@pytest.fixture
def sheet():
    return Worksheet(load_text(PROBLEM))


def written(item, sheet, boxed=()):
    notation = Notation(sheet.problem, Style(), sheet.unknowns)
    if hasattr(item, "formula"):
        return to_text(" ".join(product_line(item, notation)))
    return to_text(" ".join(vector_line(item, notation, sheet.values, boxed)))


def test_a_force_along_a_line(sheet):
    line = vectors.position(sheet, "r_AB", vec(1, 4, 0), vec(4, 0, 12), with_length=True)
    force = vectors.along(sheet, "F", sympify(260), line)
    assert written(line, sheet) == "r_AB = (3i − 4j + 12k) m,  r_AB = √(3² + 4² + 12²) = 13 m"
    assert written(force, sheet) == "F = F (r_AB/r_AB) = 260((3i − 4j + 12k)/13) = (60i − 80j + 240k) N"
    assert [mistake.code for mistake in force.components[0].mistakes] == ["not-unit-vector"]


def test_an_unknown_force_is_printed_and_not_recorded(sheet):
    line = vectors.position(sheet, "r", ORIGIN, vec(0, -3, 4), with_length=True)
    force = vectors.scaled(sheet, "T", sheet.name("T"), vectors.unit(sheet, "u", line))
    assert not force.formulas
    assert written(force, sheet) == "T = T u = −0.6T j + 0.8T k"


def test_forces_by_their_angles_and_their_sum(sheet):
    first = vectors.from_angles(sheet, "F1", sympify(200), (pi / 3, pi / 4, 2 * pi / 3))
    second = vectors.from_azimuth(sheet, "F2", sympify(100), pi / 2, pi / 6, up="y")
    assert "= 200 cos 60° i + 200 cos 45° j + 200 cos 120° k" in written(first, sheet)
    assert second.value == vec("50*sqrt(3)", 50, 0)
    assert written(vectors.total(sheet, "R", [first, second]), sheet).endswith("= (186.6i + 191.4j − 100k) N")


def test_a_moment_has_its_determinant(sheet):
    arm = vectors.position(sheet, "r", ORIGIN, vec(1, 2, 0))
    force = vectors.stated(sheet, "F", vec(3, -4, 5))
    moment = vectors.cross(sheet, "M_O", arm, force)
    assert moment.value == vec(10, -5, -10)
    assert "r × F = |i, j, k; 1, 2, 0; 3, −4, 5| = [(2)(5) − 0]i − [(1)(5) − 0]j" in written(moment, sheet)
    axis = vectors.unit(sheet, "u", vectors.position(sheet, "r_OB", ORIGIN, vec(3, 0, 4), with_length=True))
    about = vectors.about_axis(sheet, sheet.name("M_OB", dimension=MOMENT), axis, arm, force)
    assert about.formula.value == -2
    assert vectors.dot(sheet, sheet.name("F_u"), force, axis).formula.value == Rational(29, 5)
