"""Points, directions, couples and supports in space, as a file has them."""

import pytest
from sympy import Rational, pi, sqrt

from tutor.errors import InputError
from tutor.exact.aims import AxisAngles, Between, aim_of
from tutor.kinds.loading import load_text


def post(direction="down", support="fixed", more="", top="[0, 0, 2]"):
    return f"""
kind: frame
points:
  A: [0, 0, 0]
  B: {top}
members: [AB]
supports: {{A: {support}}}
loads: [{{at: B, force: 10, direction: {direction}}}]
{more}"""


@pytest.mark.parametrize(
    ("direction", "more", "vector"),
    [
        ("down", "", (0, 0, -1)),
        ("down", "up: y", (0, -1, 0)),
        ("+x", "", (1, 0, 0)),
        ("[2, -3, 6]", "", (2, -3, 6)),
        ("toward A", "", (0, 0, -2)),
        ("along AB", "", (0, 0, 2)),
        ("{alpha: 60, beta: 45, gamma: obtuse}", "", (Rational(1, 2), sqrt(2) / 2, Rational(-1, 2))),
        ("{azimuth: 90, elevation: 30}", "", (0, sqrt(3) / 2, Rational(1, 2))),
        ("{azimuth: 90, elevation: 30}", "up: y", (sqrt(3) / 2, Rational(1, 2), 0)),
    ],
)
def test_each_form_of_a_direction(direction, more, vector):
    assert tuple(load_text(post(direction, more=more)).loads[0].direction) == vector


def test_a_direction_keeps_how_it_was_posed():
    toward, angled = (
        aim_of(load_text(post(each)).loads[0].direction) for each in ("toward A", "{alpha: 60, beta: acute, gamma: 60}")
    )
    assert isinstance(toward, Between)
    assert (toward.start, toward.end) == ("B", "A")
    assert angled == AxisAngles((pi / 3, pi / 4, pi / 3), derived=1)


@pytest.mark.parametrize(
    ("support", "names"),
    [
        ("ball", "A_x A_y A_z"),
        ("roller", "A_z"),
        ("{type: bearing, axis: +y}", "A_x A_z"),
        ("{type: hinge, axis: along AB, moments: true}", "A_x A_y A_z M_Ax M_Ay"),
        ("{type: link, direction: +x}", "R_A"),
    ],
)
def test_the_usual_reactions_of_each_support(support, names):
    assert [asked.name for asked in load_text(post(support=support)).find] == names.split()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (post(top="[0, 2]"), "two coordinates, but line 4 has three"),
        (post("30"), "not a direction in space"),
        (post("{alpha: 60, beta: 60, gamma: 60}"), "add to 0.750, not 1"),
        (post("{alpha: 30, beta: 30, gamma: acute}"), "add to 1.500, not 1"),
        (post("{alpha: acute, beta: acute, gamma: 60}"), "Only one of the three"),
        (post(support="bearing"), "has no axis"),
        (post(support="slider"), "not a type of support in space"),
        (post(support="ball", more="find: [M_Ax]"), "gives no moment"),
        (post(more="find: [F(B)]"), "not an internal force"),
        (post(more="find: [N(B+)]"), "ends at B"),
        (post(more="slots: {B: AB}"), "does not go with a frame in space"),
        (post(support="ball", more="method: sections").replace("frame", "truss"), "solved by joints"),
    ],
)
def test_what_cannot_be_meant_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        load_text(text)
