from dataclasses import replace

import pytest
import sympy
from sympy import Rational, sqrt

from tutor.exact.units import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT, NUMBER, Units
from tutor.notation.decimals import rounded
from tutor.notation.mathtext import to_text
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.problem.base import Problem

L, a, q, W, mu, theta = sympy.symbols("L a q W mu theta", positive=True)
DIMENSIONS = {L: LENGTH, a: LENGTH, q: INTENSITY, W: FORCE, mu: NUMBER, theta: ANGLE}
SYMBOLIC = Problem(kind="truss", symbols={s.name: s for s in DIMENSIONS}, dimensions=DIMENSIONS, ordered=(a, L - a))
NUMERIC = Problem(kind="truss", units=Units("m", "kN"))


@pytest.mark.parametrize(
    ("value", "tex"),
    [
        (-33 * sqrt(5) * q * L / 32, r"-\frac{33\sqrt{5}}{32}qL"),
        (W * (a - L) / L, r"-\frac{W(L - a)}{L}"),
        (W * sympy.sin(theta) - mu * W * sympy.cos(theta), r"W(\sin \theta - \mu\cos \theta)"),
        (W * mu, r"\mu W"),
        (Rational(124999, 2) * W, r"\frac{124999}{2}W"),
    ],
)
def test_symbolic_values(value, tex):
    assert Notation(SYMBOLIC, Style()).value(value) == tex


def test_the_working_has_one_figure_more_than_the_answer():
    notation = Notation(NUMERIC, Style())
    assert notation.quantity(20 * sqrt(3), FORCE) == r"34.64\ \text{kN}"
    assert notation.final(20 * sqrt(3), MOMENT) == r"34.6\ \text{kN}{\cdot}\text{m}"


def test_a_problem_in_numbers_has_exact_forms_only_on_request():
    mixed = replace(NUMERIC, symbols={"W": W, "L": L}, dimensions=DIMENSIONS)
    usual, exact = Notation(mixed, Style()), Notation(mixed, Style(numbers="exact"))
    assert usual.short_exact(20 * sqrt(3), FORCE) is None
    assert exact.short_exact(20 * sqrt(3), FORCE) == r"20\sqrt{3}\ \text{kN}"
    assert [usual.value(each) for each in (sqrt(3) * W / 2, 2 * W / 3, W / 4)] == ["0.8660W", "0.6667W", "0.25W"]
    assert usual.value(sqrt(2) * W + 5) == "1.414W + 5"
    assert exact.value(sqrt(3) * W / 2) == r"\frac{\sqrt{3}}{2}W"


@pytest.mark.parametrize(
    ("value", "dimension", "units", "text"),
    [
        (900 * sqrt(2), FORCE, Units("m", "N"), "1.27 kN"),
        (-900_000 * sqrt(2), FORCE, Units("m", "N"), "−1.27 MN"),
        (sympy.Integer(900), FORCE, Units("m", "N"), "900 N"),
        (9000 * sqrt(2), MOMENT, Units("mm", "N"), "12.7 N·m"),
        (900 * sqrt(2), FORCE, Units("ft", "lb"), "1273 lb"),
        (9000 * sqrt(2), FORCE, Units("ft", "lb"), "12.7 kip"),
        (9000 * sqrt(2), LENGTH**2, Units("mm"), "12.7 × 10³ mm²"),
        (900 * sqrt(2), FORCE, Units(), "1273"),
    ],
)
def test_no_zero_in_an_answer_stands_for_a_digit_rounded_away(value, dimension, units, text):
    assert to_text(Notation(replace(NUMERIC, units=units), Style()).final(value, dimension)) == text


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (Rational(1125, 100), "11.3"),
        (Rational(-1125, 100), "-11.3"),
        (sqrt(Rational(1601, 100)), "4.00"),
        (Rational(5, 2), "2.5"),
        (Rational(99996, 10000), "10.0"),
        (sympy.Integer(34641), r"34\,600"),
        (sympy.Integer(25672500), r"25.7 \times 10^{6}"),
    ],
)
def test_three_figures(value, text):
    assert rounded(value, 3) == text


def test_a_tiny_angle_has_no_double_superscript():
    assert Notation(NUMERIC, Style()).quantity(sympy.pi / 10**12, ANGLE).endswith(r")^\circ")


def test_a_box_never_seems_to_round_to_another_answer():
    notation, value = Notation(NUMERIC, Style()), Rational(3600, 19)
    notation.significant.expect_answer(value, FORCE)
    assert (notation.boxed(-value, NUMBER), notation.final(value, NUMBER)) == ("-189", "189")
    assert notation.value(value) == "189.5"
    assert notation.value(value * 10) == "1895"


def test_a_box_keeps_the_figures_that_a_later_line_uses():
    notation, value = Notation(NUMERIC, Style()), Rational(3600, 19)
    notation.significant.expect_answer(value, FORCE)
    notation.significant.expect_reuse(value, FORCE)
    assert notation.boxed(value, NUMBER) == notation.value(value) == "189.5"
