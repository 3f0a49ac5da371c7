"""The drawing of structures other than trusses: bent members, every support, every load."""

import pytest
from sympy import Integer, Symbol, pi, sin

from tests.figures.checks import assert_legible, texts
from tutor.exact.directions import ALONG_X, ALONG_Y
from tutor.exact.units import MOMENT, Units
from tutor.exact.vectors import DOWN, RIGHT, Vec
from tutor.figures.structure.free_body import free_body_figure
from tutor.figures.structure.posed import structure_figure
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Bar, Circle
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.problem.loads import CoupleLoad, PointLoad, SpreadLoad
from tutor.problem.parts import Member, Support
from tutor.problem.structure import Structure, X
from tutor.problem.unknowns import Unknown
from tutor.working.bodies import Couple, Force, FreeBody


def at(x, y):
    return Vec(Integer(x), Integer(y))


def portal(support="roller", direction=None):
    return Structure(
        kind="frame",
        units=Units("m", "kN"),
        points={"A": at(0, 0), "B": at(0, 4), "C": at(4, 4), "D": at(8, 4), "F": at(8, 2), "E": at(8, 0)},
        members=(Member("ABC", tuple("ABC")), Member("CDFE", tuple("CDFE"))),
        supports=(Support("A", "fixed"), Support("E", support, direction)),
        loads=(
            SpreadLoad("B", "C", 3 * sin(pi * X / 4), DOWN, "ABC"),
            SpreadLoad("A", "B", (Integer(2), Integer(0)), RIGHT, "ABC"),
            SpreadLoad("C", "D", (Integer(1), Integer(1)), at(3, -4), "CDFE"),
            PointLoad("F", Integer(5), DOWN, "CDFE", at(1, 0)),
            CoupleLoad("D", Integer(40), -1, "CDFE"),
        ),
    )


@pytest.mark.parametrize("support", ["roller", "link", "cable", "slider", "rough"])
@pytest.mark.parametrize("direction", [at(0, 1), at(1, 0), at(-3, 4), at(1, 1)])
def test_a_frame_is_legible_on_any_support(support, direction):
    frame = portal(support, direction)
    scene = structure_figure(frame, Notation(frame, Style()))
    assert_legible(scene)
    assert {*"ABCDEF", r"5\ \text{kN}", r"1\ \text{m}"} <= set(texts(scene))
    assert next(text for text in texts(scene) if "sin" in text).endswith(r"\text{kN}/\text{m}")


def test_only_a_point_where_members_are_pinned_is_drawn_as_a_pin():
    frame = portal(direction=at(0, 1))
    shapes = structure_figure(frame, Notation(frame, Style())).shapes
    assert {s.tag for s in shapes if isinstance(s, Circle) and s.ink is Ink.PIN} == {"joint:C", "joint:E"}


def test_one_bent_member_is_drawn_alone_with_its_couple():
    frame, moment, force = portal(direction=at(0, 1)), Symbol("M_A"), Symbol("C_x")
    unknowns = {moment: Unknown(moment, "reaction", MOMENT, "A"), force: Unknown(force, "pin")}
    forces = (Force(force, ALONG_X, at(4, 4), "pin", "C"), Force(Integer(7), ALONG_Y, at(0, 0), "reaction", "A"))
    body = FreeBody("member", "ABC", forces, (Couple(moment, 1, at(0, 0), "reaction"),), tuple("ABC"), ("ABC",))
    notation = Notation(frame, Style(), unknowns)
    scene = free_body_figure(frame, body, notation, known={force})
    assert [shape.tag for shape in scene.shapes if isinstance(shape, Bar)] == ["member:ABC"]
    inks = {label.latex: label.ink for label in scene.labels}
    assert (inks[notation.symbol(moment)], inks[notation.symbol(force)]) == (Ink.UNKNOWN, Ink.KNOWN)
    assert_legible(scene)
