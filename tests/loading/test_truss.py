import pytest
from sympy import Rational, cos, pi, sin, sqrt

from tests.loading.triangle import WITH_D, L, P, a, force, q, theta, triangle
from tutor.exact.vectors import DOWN, LEFT, RIGHT, UP, Vec
from tutor.kinds.loading import asked, load_text
from tutor.kinds.structure.truss.problem import CutMove, JointMove
from tutor.problem.loads import CoupleLoad, PointLoad, SpreadLoad
from tutor.problem.parts import Member, Support
from tutor.problem.structure import X


def test_a_plain_truss():
    truss = triangle(title="Three bars", tags="[joints, easy]")
    assert (truss.name, truss.title, truss.tags, truss.method) == ("triangle", "Three bars", ("joints", "easy"), "auto")
    assert truss.points["C"] == Vec(2 * L, 0)
    assert truss.supports == (Support("A", "pin"), Support("C", "roller", UP))
    assert truss.loads == (PointLoad("B", P, DOWN),)
    assert [one.name for one in truss.find] == ["A_x", "A_y", "C_y", "AB", "BC", "AC"]


def test_keywords_in_any_case_and_by_synonyms():
    loose = triangle(
        kind="Truss",
        supports="{A: Hinged, C: {Type: ROCKER}}",
        loads="{At: B, Force: P, dir: Downwards}",
        method="Auto",
    )
    assert loose == triangle()


@pytest.mark.parametrize(
    ("text", "direction"),
    {
        "left": LEFT,
        "-y": DOWN,
        "270": DOWN,
        "−30°": Vec(sqrt(3) / 2, Rational(-1, 2)),
        "90 - theta": Vec(sin(theta), cos(theta)),
        "180 - atan(3/4)": Vec(Rational(-4, 5), Rational(3, 5)),
        "[3, -4]": Vec(3, -4),
        "toward C": Vec(L, -L),
        "away from A": Vec(L, L),
    }.items(),
)
def test_directions(text, direction):
    assert triangle(loads=f"{{at: B, force: P, direction: {text}}}").loads[0].direction == direction


def test_a_size_is_never_negative_or_zero():
    assert triangle(loads="{at: B, force: [3, -4]}").loads == (PointLoad("B", 3, RIGHT), PointLoad("B", 4, DOWN))
    assert triangle(loads="{at: B, force: [-2P, 0]}").loads == (PointLoad("B", 2 * P, LEFT),)
    assert triangle(loads=force("0")).loads == ()


@pytest.mark.parametrize(
    ("members", "seat", "name"),
    [("[AB, BC, ADC]", "at: D", "ADC"), ("[AB, BC, AC]", "at: D, on: CA", "AC"), ("[AB, BC, AC]", "at: D", "AC")],
)
def test_a_load_between_the_ends_of_a_member(members, seat, name):
    truss = triangle(points=WITH_D, members=members, loads=f"{{{seat}, force: P, direction: down}}", find="[CA]")
    assert truss.members[2] == Member(name, ("A", "D", "C"))
    assert truss.loads == (PointLoad("D", P, DOWN, name),)
    assert truss.find[0].member == name


def test_load_points_are_put_in_order_and_what_that_assumes_is_kept():
    points = "{A: [0, 0], B: [L, L], C: [2L, 0], D: [a, 0], E: [a/2, 0]}"
    truss = triangle(points=points, loads="[{at: D, force: [0, P]}, {at: E, on: AC, moment: 3, direction: cw}]")
    assert truss.member["AC"].points == ("A", "E", "D", "C")
    assert truss.loads[1] == CoupleLoad("E", 3, -1, "AC")
    assert truss.ordered == (2 * L - a,)


@pytest.mark.parametrize(
    ("text", "intensity"),
    {
        "q": (q, q),
        "[0, 2q]": (0, 2 * q),
        "q x/L": (0, sqrt(2) * q),
        "x^2/4": X**2 / 4,
        "100x N/m": (0, 100 * sqrt(2) * L),
    }.items(),
)
def test_distributed_loads(text, intensity):
    """A straight line is held by its ends, however it was typed. x runs along CB, which is √2 L long."""
    truss = triangle(loads=f"{{on: CB, intensity: {text}, direction: down, per: horizontal}}")
    assert truss.loads == (SpreadLoad("C", "B", intensity, DOWN, "BC", True),)


def test_a_cable_may_aim_at_an_anchor_that_is_on_no_member():
    points = "{A: [0, 0], B: [L, L], C: [2L, 0], O: [0, 3L]}"
    truss = triangle(points=points, supports="{A: pin, C: {type: cable, direction: toward O}}")
    assert (truss.supports[1].direction, list(truss.points)) == (Vec(-2 * L, 3 * L), ["A", "B", "C"])
    assert truss.find[2].name == "R_C"


def test_members_are_split_by_the_known_points():
    points = "{L0: [0, 0], U1: [1, 1], L1: [2, 0]}"
    truss = triangle(points=points, members="[L0L1, L0 – U1, [U1, L1]]", supports="{L0: pin}", loads=None)
    assert list(truss.member) == ["L0L1", "L0-U1", "U1-L1"]
    assert {asked(truss, name).member for name in ("U1-L0", "L0U1", "F_L0_U1", "F_{L0-U1}")} == {"L0-U1"}


@pytest.mark.parametrize(
    ("name", "quantity"),
    {"BA": "axial", "Ax": "reaction_x", "R_A": "reaction", "Zero force": "zero-force", "P": "unknown"}.items(),
)
def test_names_of_find(name, quantity):
    truss = triangle(unknowns="[P]") if quantity == "unknown" else triangle()
    assert asked(truss, name).quantity == quantity


def test_a_route():
    route = (
        "\n  - A\n  - joints: [B, C]\n  - {cut: [AB, CA], keep: A, about: [B, [L, 0]]}\n  - {cut: [BC], about: [L, a]}"
    )
    assert triangle(route=route).route == (
        JointMove("A", 8),
        JointMove("B", 9),
        JointMove("C", 9),
        CutMove(("AB", "AC"), "A", ("B", Vec(L, 0)), 10),
        CutMove(("BC",), "", (Vec(L, a),), 11),
    )


def test_options_override_the_file():
    options = {"given": {"θ": "30", "L": "2"}, "find": ["AB, A_x"], "method": "sections", "seed": 4}
    truss = triangle(options, given="{L: 1, P: 5}", find="[BC]", method="joints")
    assert truss.given == {L: 2, P: 5, theta: pi / 6}
    assert ([one.name for one in truss.find], truss.method, truss.seed) == (["AB", "A_x"], "sections", 4)


def test_a_thousand_panels():
    panels = range(1000)
    points = "".join(f"  L{i}: [{i}L, 0]\n  U{i}: [{i}L, L]\n" for i in range(1001))
    members = "".join(f"L{i}-L{i + 1}, U{i}-U{i + 1}, L{i}-U{i}, L{i}-U{i + 1}, " for i in panels)
    truss = load_text(f"kind: truss\nsymbols: [L]\npoints:\n{points}members: [{members}L1000-U1000]")
    assert (len(truss.points), len(truss.find)) == (2002, 4001)
