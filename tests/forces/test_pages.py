"""What a page in the plane says and draws, and how it closes."""

import math
import random

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of, texts
from tests.solving import solved, words
from tutor.errors import InputError
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Arc, Arrow, Bar
from tutor.notation.calculator import calculations_in

HEAD = "kind: forces\nunits: {length: m, force: N}\n"
FRAME = HEAD + "points: {A: [0, 0], B: [0, 3], C: [4, 3]}\nmembers: [ABC]\n"
POLE = HEAD + "points: {C: [0, 0], A: [1.5, 6], B: [-4, 0]}\nmembers: [CA]\n"
COUPLE = "loads: [{at: A, force: 5, direction: left}, {at: B, force: 5, direction: right}]\n"
TWO = "loads: [{force: 8, direction: 25}, {force: 5.5, direction: 40 below right}]\n"
PAGES = {
    "a second moment is moved from the first": (
        FRAME + "loads: [{at: B, force: 2, direction: right}, {at: C, force: 5, direction: down}]\n"
        "find: [M(A), R on BC]",
        ["M_B = M_A + R_x(3)", "a distance d from B"],
        ["Moments about B"],
    ),
    "a size is put in without its sign": (HEAD + "loads: [{force: [-3, -4]}]\nfind: [angle(R)]", ["4/3"], ["|−"]),
    "a line between coordinates gets its angle": (
        POLE + "loads: [{at: A, force: 2, direction: toward B}]\nfind: [M(C)]",
        ["arctan(6/5.5) = 47.49°", "2 sin 47.49°"],
        ["√"],
    ),
    "couples need no point": (FRAME + COUPLE + "find: [M]", ["The couple", "M = −5(3)"], ["M_A", "about A, and"]),
    "a couple is put into the units of the arms": (
        "kind: forces\nunits: {length: mm, force: N}\npoints: {A: [0, 0], B: [200, 0]}\n"
        "loads: [{at: B, force: 9, direction: up}, {at: B, moment: 45 N m, direction: cw}]\nfind: [M(A)]",
        ["write the couple as 45 N·m = 45"],
        [],
    ),
    "several slanted forces are spoken of as several": (
        FRAME + "loads: [{name: P, at: B, force: 2, direction: 30}, {name: Q, at: C, force: 5, direction: 70}]\n"
        "find: [M(A) of P, M(A) of Q]",
        ["each slanted force"],
        ["the slanted force"],
    ),
    "equal forces are told apart by their points": (
        FRAME + "loads: [{at: A, force: 2, direction: right}, {at: B, force: 2, direction: up}, "
        "{at: C, force: 1, direction: up}]\nfind: [M(A)]",
        ["the forces at A and B pass through A"],
        [],
    ),
    "a triangle is checked by components": (
        HEAD + "method: triangle\n" + TWO,
        ["8 cos 25° + 5.5 cos 40° = 11.5 N", "11.46 cos 359.2° = 11.5 N"],
        [],
    ),
    "a component with no arm is said to have none": (
        FRAME + "loads: [{at: C, force: 5, direction: 70}]\nfind: [M(B)]",
        ["only the vertical component has an arm", "the moment of the force about B"],
        ["Varignon"],
    ),
    "the greatest moment has the sense that is drawn": (
        FRAME + "symbols: [theta]\nunknowns: [theta]\nloads: [{at: C, force: 2, direction: theta below right}]\n"
        "greatest: M(A)\nfind: [theta, M(A)]",
        ["θ 53.1°", "10 N·m clockwise", "AC = √(4² + 3²) = 5 m"],
        ["dθ"],
    ),
    "the least force for a moment is square to its lever": (
        HEAD + "symbols: [P, theta]\nunknowns: [P, theta]\nrequire: {M(O): 60}\nleast: P\n"
        "points: {O: [0, 0], A: {from: O, length: 3, direction: 25}}\nmembers: [OA]\n"
        "loads: [{at: A, force: P, direction: theta above left}]",
        ["60/3 = 20 N", "θ = 90° − 25° = 65°"],
        ["derivative"],
    ),
    "each point has its own component with an arm": (
        FRAME + "loads: [{at: B, force: 5, direction: 70}]\nfind: [M(A), M(C)]",
        ["only the horizontal component", "only the vertical component"],
        ["Varignon"],
    ),
    "the angle to a line is added up from those that are posed": (
        HEAD + "axes: {t: 20, n: 110}\nloads: [{force: 5, direction: 35 below right}]",
        ["35° + 20° = 55° with the +t", "70° − 35° = 35° with the −n"],
        [],
    ),
    "a triangle with a slope gives its corner once": (
        HEAD + "method: triangle\nloads: [{force: 2, direction: 40}, {force: 3.5, direction: [12, -5]}]",
        ["a corner of γ = 180°", ", 4.763 cos 359.3° = 4.76 N"],
        ["ψ"],
    ),
    "axes may be named after members": (
        HEAD + "axes: {AB: 225, AC: -30}\nloads: [{name: F, force: 450, direction: down}]\nfind: [F_AB, F_AC]",
        ["F_AC 329 N", "must add up to F"],
        ["+AB"],
    ),
    "a place on a beam is checked from the far end": (
        HEAD + "points: {A: [0, 0], B: [2, 0], C: [5, 0], D: [6, 0]}\nmembers: [ABCD]\n"
        "loads: [{at: B, force: 4, direction: down}, {at: C, force: 2, direction: down}]\nfind: [R on DA]",
        ["M_A = −4(2) − 2(5)", "d = 6 − 18/6 = 3 m"],
        [],
    ),
}


@pytest.mark.parametrize(("text", "said", "unsaid"), PAGES.values(), ids=PAGES)
def test_the_page_says(text, said, unsaid):
    page = words(solved(text))
    assert [phrase for phrase in said if phrase not in page] == []
    assert [phrase for phrase in unsaid if phrase in page] == []


def test_a_moment_without_a_point_is_refused_unless_the_forces_cancel():
    with pytest.raises(InputError, match="needs a point"):
        solved(FRAME + "loads: [{at: C, force: 5, direction: down}]\nfind: [M]")


@pytest.mark.parametrize("seed", range(6))
def test_a_least_force_is_at_right_angles_to_the_side_whose_size_is_free(seed):
    draw = random.Random(seed)
    apart, size = draw.randrange(15, 70, 5), draw.randrange(200, 900, 50)
    posed, degrees = draw.choice(
        [("theta below right", lambda way: -way), ("theta right of down", lambda way: way + 90)]
    )
    if seed % 2:
        known, first, required, way = "P, ", "P", f"{{R: {size}, angle(R): 0}}", apart - 90
    else:
        known, first, required, way = "", size, "{angle(R): -10}", -100
        posed, degrees = "theta left of down", lambda way: -90 - way
    solution = solved(
        f"{HEAD}symbols: [{known}Q, theta]\nunknowns: [{known}Q, theta]\nrequire: {required}\nleast: Q\n"
        f"loads: [{{force: {first}, direction: {apart if seed % 2 else apart - 10}}}, {{force: Q, direction: {posed}}}]"
    )
    assert float(solution.answers["Q"].exact) == pytest.approx(size * math.sin(math.radians(apart)))
    assert math.degrees(solution.answers["theta"].exact) == pytest.approx(degrees(way))
    assert "shortest when it is at right angles" in words(solution)
    assert f"sin {apart}°" in words(solution)


def test_a_resultant_just_below_the_x_axis_is_marked_by_its_acute_angle():
    figure = figures_of(solved(HEAD + TWO))["resultant"]
    assert_legible(figure)
    assert r"0.772^\circ" in texts(figure)
    assert all(abs(shape.sweep) < 1 for shape in figure.shapes if isinstance(shape, Arc))


def test_a_weight_hangs_as_a_crate_and_an_anchor_is_drawn_only_with_its_line():
    loads = "loads: [{at: A, force: 900, direction: toward B}, {at: A, mass: 25 kg}]\nfind: [M(C)]"
    posed, resolved = figures_of(solved(POLE.replace("1.5", "5") + loads)).values()
    assert_legible(posed)
    assert Ink.THIRD_BODY in [shape.ink for shape in posed.shapes]
    assert "B" in texts(posed)
    assert "B" not in texts(resolved)


def test_the_arm_of_one_force_is_drawn_to_its_line():
    solution = solved(POLE + "loads: [{at: A, force: 2, direction: away from B}]\nfind: [arm(C)]")
    figure = list(figures_of(solution).values())[-1]
    assert_legible(figure)
    assert "d" in texts(figure)


def test_an_eye_in_a_ceiling_is_fixed_above():
    loads = "loads: [{force: 8, direction: 230}, {force: 5, direction: 335}]\n"
    figure = figures_of(solved(f"{HEAD}title: A ceiling hook\n{loads}"))["problem"]
    corners = [corner for shape in figure.shapes if shape.ink is Ink.SUPPORT for corner in shape.points]
    assert min(corner.imag for corner in corners) > 0


def test_a_force_at_an_angle_to_its_lever_is_said_to_be_resolved_across_that():
    lever = "points: {O: [0, 0], A: {from: O, length: 3, direction: 50}}\nmembers: [OA]\n"
    page = words(solved(HEAD + lever + "loads: [{at: A, force: 30, direction: 20 cw from OA}]\nfind: [M(O)]"))
    assert "along and across OA" in page
    assert "horizontal and vertical" not in page


def test_a_body_with_branches_has_one_outline():
    points = "points: {A: [0, 0], B: [0, 2], C: [0, 4], D: [1, 2], E: [-1, 4]}\nmembers: [ABC, BD, EC]\n"
    figure = figures_of(solved(HEAD + points + "loads: [{at: D, force: 3, direction: down}]"))["problem"]
    (bar,) = (shape for shape in figure.shapes if isinstance(shape, Bar))
    assert len(set(bar.points)) == 5


@pytest.mark.parametrize("seed", range(16))
def test_each_line_of_a_check_gives_its_result_on_a_calculator(seed):
    draw = random.Random(seed)
    first, second = (draw.randrange(5, 360, 10) for _ in range(2))
    other = draw.choice([first + draw.randrange(20, 160, 10), "[12, -5]"])
    two = f"method: triangle\nloads: [{{force: 240, direction: {first}}}, {{force: 410, direction: {other}}}]"
    oblique = f"axes: {{u: 20, v: 130}}\nloads: [{{force: 350, direction: {second}}}]"
    check = tutor.render(solved(HEAD + (two if seed % 2 else oblique)), "markdown").partition("Check")[2]
    lines = check.split("$$")[1].removesuffix("\\quad\\checkmark\n").split(r", \qquad")
    calculations = [calculation for line in lines for calculation in calculations_in(line.strip())]
    assert calculations
    for calculation in calculations:
        assert calculation.result({}) == pytest.approx(float(calculation.printed), rel=0.006)


def test_a_very_narrow_angle_is_drawn_wide_enough_for_its_value():
    figure = figures_of(solved(HEAD + "loads: [{force: 8, direction: 6}, {force: 5, direction: 130}]"))["problem"]
    assert_legible(figure)
    assert min(abs(shape.sweep) for shape in figure.shapes if isinstance(shape, Arc)) > math.radians(17)


def test_a_cable_and_its_components_pull_in_every_figure():
    post = "points: {A: [0, 0], B: [0.2, 0.875], C: [-1.9, 0]}\nmembers: [AB]\n"
    solution = solved(HEAD + post + "loads: [{name: T, at: B, force: 1040, direction: toward C}]\nfind: [M(A), arm(A)]")
    counts = []
    for scene in figures_of(solution).values():
        assert_legible(scene)
        (bar,) = (shape for shape in scene.shapes if isinstance(shape, Bar))
        top = max(bar.points, key=lambda point: point.imag)
        arrows = [shape for shape in scene.shapes if isinstance(shape, Arrow) and shape.ink is Ink.KNOWN]
        assert all(abs(arrow.points[0] - top) < abs(arrow.points[-1] - top) for arrow in arrows)
        counts.append(len(arrows))
    assert counts == [1, 2, 1]
