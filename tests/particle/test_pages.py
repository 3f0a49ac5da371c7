"""What the page derives, and how it writes it."""

import math
import random

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of, texts
from tests.solving import solved
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Arrow
from tutor.kinds.structure.particle.figures.layout import laid_out, radii

SLOPE = "supports: {A: {type: roller, incline: 30}}\n"
PAGES = {
    "an obtuse angle in symbols is used as posed": (
        "symbols: [W, theta]\nsample: {theta: 130}\ncables: {AB: theta, AC: right}\nloads: [{weight: W}]",
        ["T_AC + T_AB cos θ = 0"],
    ),
    "an obtuse answer says where its quadrant comes from": (
        "symbols: [F, theta]\nunknowns: [F, theta]\n"
        "loads: [{force: 4, direction: right}, {force: 3, direction: down}, {force: F, direction: theta}]",
        ["Their signs give the quadrant.", "θ is more than 90°, though the figure draws it acute."],
    ),
    "opposite arrows keep their own angles": (
        "symbols: [P, Q]\nunknowns: [P, Q]\nloads: [{force: 5, direction: 30 left of up}, {force: 7, direction: 190},\n"
        "  {force: P, direction: 60 below right}, {force: Q, direction: 20}]",
        ["5 sin 30°", "P cos 60°"],
    ),
    "an angle in symbols is taken from the slope": (
        "symbols: [W, alpha, beta]\nsupports: {A: {type: roller, incline: alpha}}\ncables: {AB: alpha + beta}\n"
        "loads: [{weight: W}]",
        ["makes an angle of β", "T_AB cos β", "T_AB sin β"],
    ),
    "a negative length is rejected": (
        "symbols: [h]\nunknowns: [h]\npoints: {A: [0, -h], B: [15, 0]}\nropes: [{from: A, to: B, tension: 65}]\n"
        "supports: {A: {type: roller, direction: left}}\nloads: [{at: A, weight: 60}]",
        ["is rejected, since a length cannot be negative"],
    ),
    "an equation with a root is shown before and after it is squared": (
        "symbols: [h]\nunknowns: [h]\npoints: {A: [0, -h], B: [15, 0]}\nropes: [{from: A, to: B, tension: 65}]\n"
        "supports: {A: {type: roller, direction: left}}\nloads: [{at: A, weight: 60}]",
        ["13h = 12√", "169h² = 144(h² + 225)"],
    ),
    "a roller is a body of its own": (
        f"statement: A smooth roller is held on a slope.\n{SLOPE}cables: {{AB: 30}}\nloads: [{{weight: 9}}]",
        ["the forces on the roller A"],
    ),
    "a crate on a roller is still a crate": (
        f"statement: A roller carries a crate on a slope.\n{SLOPE}cables: {{AB: 30}}\nloads: [{{weight: 9}}]",
        ["the forces on the crate A"],
    ),
    "equal discs on a slope have their centres along it": (
        "points: {A: [0, 0], B: {from: A, length: 0.6, direction: 20}}\ndiscs: {A: 0.3, B: 0.3}\ncontacts: [AB]\n"
        "supports:\n  A: [{type: roller, direction: right, name: N_C}, {type: roller, incline: 20, name: N_D}]\n"
        "  B: {type: roller, incline: 20}\nloads: [{at: A, weight: 40}, {at: B, weight: 60}]",
        ["their centres. A and B are the same size, so the line of their centres is parallel to the slope."],
    ),
    "g stays a decimal above a line": (
        "symbols: [m, theta]\ncables: {AB: theta left of up, AC: right}\nloads: [{mass: m}]",
        ["9.81m/(cos θ)"],
    ),
    "the line between two discs gets its angle": (
        "points: {A: [0, 0], B: {from: A, length: 4, right: 3, side: above}}\ncontacts: [AB]\n"
        "supports: {A: pin, B: {type: roller, direction: left}}\nloads: [{at: B, weight: 40}]",
        ["= 41.41° to the horizontal"],
    ),
    "a line with no plain slope triangle goes by its angle": (
        "units: {length: m, force: N}\npoints: {A: [0, 0], B: [-2.4, 2.8], C: [1, 0]}\ncables: [AB, AC]\n"
        "loads: [{at: A, weight: 40}]",
        ["arctan(2.8/2.4) = 49.40°", "T_AB sin 49.40°"],
    ),
    "a force along a slope calls for the slope's axes": (
        f"symbols: [W]\nunknowns: [W]\n{SLOPE}loads: [{{weight: W}}, {{force: 50, direction: 30}}]",
        ["along the slope"],
    ),
    "a weight along a rod in space shows its factor": (
        "points: {C: [2, 1.5, 2], D: [0, 0, 5]}\ncables: [CD]\nsupports: {C: {type: bearing, axis: [0, 3, 4]}}\n"
        "loads: [{at: C, weight: 70}]",
        ["(4/5)(70)", "The rod at C lies"],
    ),
    "a right triangle is checked by its hypotenuse": (
        "cables: {AB: [-4, 3], AC: right}\nloads: [{weight: 30}]",
        ["close a right triangle", "√(30² + 40²) = 50"],
    ),
    "a right triangle in symbols is read directly": (
        "symbols: [W, theta]\nsupports: {A: {type: roller, incline: theta}}\ncables: {AB: theta}\nloads: [{weight: W}]",
        ["It gives the same sizes: T_AB = W sin(θ) ✓ N_A = W cos(θ) ✓"],
    ),
    "a stiffness is stated as typed, and converted": (
        "units: {length: mm, force: N}\npoints: {A: [0, 0], B: [-300, 400], C: [200, 0]}\ncables: [AB]\n"
        "springs: {AC: {k: 600 N/m}}\nloads: [{at: A, weight: 40}]\nfind: [free_length(AC)]",
        ["a stiffness of 600 N/m", "k = 600 N/m = 0.6 N/mm", "the spring is 200 mm long"],
    ),
    "a sought angle is checked, and not the sum of squares that gave its force": (
        "symbols: [theta]\nunknowns: [theta]\ncables: {AB: theta left of down}\n"
        "loads: [{force: 800, direction: up}, {force: 250, direction: right}]",
        ["must give the angle θ: arctan(250/800) = 17.4°"],
    ),
    "a second line as steep as the first is not worked again": (
        "units: {length: m, force: N}\npoints: {A: [0, 0], B: [-9, 1], C: [9, 1]}\ncables: [AB, AC]\n"
        "loads: [{weight: 30}]",
        ["AC has the same run and rise as AB."],
    ),
    "an angle to the slope is derived": (
        SLOPE + "cables: {AB: 40 right of up}\nloads: [{weight: 90}, {force: 9, direction: 15 below right}]",
        ["90° − 40° − 30° = 20°", "15° + 30° = 45°"],
    ),
    "an unknown slope is found from the sum along it": (
        "symbols: [theta]\nunknowns: [theta]\nsupports: {A: {type: roller, incline: theta}}\n"
        "loads: [{weight: 50}, {force: 20, direction: theta}]\nfind: [theta, N_A]",
        ["The sum along x′ gives θ.", "20 − 50 sin θ = 0", "N_A = 45.83"],
    ),
    "each knot's sums stand together": (
        "symbols: [theta]\nunknowns: [theta]\nloads: [{at: B, weight: 30}, {at: C, weight: 18}]\n"
        "cables: {BA: 50 above left, BC: theta above right, CD: 55 above right}",
        ["Step 3. Check"],
    ),
    "a spring's length does not rest on an angle found in decimals": (
        "units: {length: ft, force: lb}\nsymbols: [W]\nunknowns: [W]\nloads: [{at: A, weight: W}]\ncables: [AC]\n"
        "points: {C: [0, 0], A: {from: C, length: 2, direction: -30}, B: [4, 0]}\n"
        "springs: {AB: {k: 50, free_length: 2}}",
        ["l = √(2.268² + 1²)"],
    ),
    "an unknown angle to a slope is found from the sum along it": (
        "symbols: [theta]\nunknowns: [theta]\nsample: {theta: 30}\n"
        + SLOPE
        + "loads: [{weight: 100}, {force: 60, direction: 30 + theta}]",
        ["60 cos θ − 100 sin 30° = 0"],
    ),
    "two stretches share a unit": (
        "units: {length: m, force: N}\nloads: [{weight: 150}]\nfind: [stretch(AB), stretch(AC)]\n"
        "springs: {AB: {k: 1200, direction: [-4, 3]}, AC: {k: 800, direction: [5, 12]}}",
        ["s_AB 49.6 mm s_AC 155 mm", "arctan(3/4) = 36.87°"],
    ),
    "a noun in the plural gives the form, and a cord stays a cord": (
        "title: One of two collars on a cord\n" + SLOPE + "cables: {AB: 50}\nloads: [{weight: 90}]",
        ["A cord can only pull", "A smooth rod"],
    ),
    "radii give the distance between centres": (
        "points: {A: [0, 0], B: {from: A, length: 35, right: 25, side: above}}\ndiscs: {A: 20, B: 15}\n"
        "contacts: [AB]\nsupports: {A: pin, B: {type: roller, direction: left}}\nloads: [{at: B, weight: 9}]",
        ["20 + 15 = 35 apart"],
    ),
    "a sum that gives an angle by itself comes first": (
        "symbols: [P, theta]\nunknowns: [P, theta]\npulleys: {A: 0}\nloads: [{at: A, weight: 100}]\n"
        "ropes: [{from: 20 left of up, over: A, direction: theta above right, tension: P}]",
        ["The unknowns are P and θ. The horizontal sum gives θ.", "θ = 70° With θ = 70°, the vertical sum gives P."],
    ),
    "a small stretch is given in millimetres": (
        "units: {length: m, force: N}\nsprings: {AB: {k: 2000, direction: up}}\nloads: [{weight: 50}]",
        ["0.025 m = 25 mm"],
    ),
    "the particle of a triangle is named among others": (
        "symbols: [Q]\nunknowns: [Q]\nbars: {BA: 200, BC: -20}\nsupports: {C: roller}\nfind: [Q, BA]\n"
        "loads: [{at: B, force: 9, direction: down}, {at: C, force: Q, direction: left}]",
        ["the three forces on B close"],
    ),
    "a stretch is converted too": (
        "units: {length: m, force: N}\nsymbols: [k]\nunknowns: [k]\nloads: [{weight: 30}]\n"
        "springs: {AB: {k: k, stretch: 60 mm, direction: up}}",
        ["stretched by 60 mm", "s = 60 mm = 0.06 m"],
    ),
    "a rod's force is listed with its way": (
        "title: A collar\nsupports: {A: {type: roller, direction: left}}\ncables: {AB: 40}\nloads: [{weight: 9}]",
        [", to the left"],
    ),
    "unknowns of one sort are asked for together": (
        "symbols: [P, Q]\nunknowns: [P, Q]\n"
        "loads: [{force: P, direction: up}, {force: Q, direction: left}, {force: 5, direction: -20}]",
        ["Find the forces P and Q."],
    ),
}


@pytest.mark.parametrize(("text", "phrases"), PAGES.values(), ids=PAGES)
def test_the_page_says(text, phrases):
    page = " ".join(tutor.render(solved(f"kind: particle\n{text}"), "text").split())
    for phrase in phrases:
        assert phrase in page


def test_a_requirement_settles_the_only_load_and_equilibrium_the_angle():
    answers = solved(
        "kind: particle\nsymbols: [W, theta]\nunknowns: [W, theta]\ncables: {CD: theta above left}\npulleys: {C: 0}\n"
        "ropes: [{from: right, over: C, direction: down, tension: W}]\nrequire: {CD: 100}"
    ).answers
    assert [float(answers[name].exact) for name in ("W", "theta")] == pytest.approx([100 / 2**0.5, math.pi / 4])


def test_discs_still_touch_where_a_cable_closes_a_loop():
    problem = solved(
        "kind: particle\ncontacts: {AC: 45, BC: 135}\ncables: {AB: right}\nsupports: {A: roller, B: roller}\n"
        "loads: [{at: C, weight: 10}]"
    ).problem
    places, sizes = laid_out(problem, problem.numerics()), radii(problem, problem.numerics())
    apart = abs(problem.numerics().place(places["A"] - places["C"]))
    assert apart == pytest.approx(sizes["A"] + sizes["C"], rel=1e-3)


def test_a_cables_direction_is_that_of_its_pull_on_the_point_named_first():
    answers = solved(
        "kind: particle\nsymbols: [h]\nunknowns: [h]\npoints: {A: [0, -h], B: [-4, 0], C: [4, 0]}\ncables: [AB, AC]\n"
        "loads: [{at: A, weight: 50}]\nrequire: {AB: 50}\nfind: [angle(AB), angle(CA)]"
    ).answers
    assert [math.degrees(answer.exact) for answer in answers.values()] == pytest.approx([150, 210])


@pytest.mark.parametrize(("rope", "cable"), [(45, 30), (50, 40), (30, 42), (30, 30)])
def test_a_rope_beside_a_cable_still_pulls_away_from_its_pulley(rope, cable):
    solution = solved(
        "kind: particle\nsymbols: [T]\nunknowns: [T]\npulleys: {C: 0}\nloads: [{at: C, weight: 200}]\n"
        f"ropes: [{{from: {rope} above left, over: C, direction: 15, tension: T}}]\n"
        f"cables: {{CD: {cable} above left}}"
    )
    posed, free_body, *_ = figures_of(solution).values()
    assert_legible(posed)
    assert_legible(free_body)
    arrows = [shape.points for shape in free_body.shapes if isinstance(shape, Arrow)]
    assert len(arrows) == 4
    assert all(abs(points[-1]) > abs(points[0]) for points in arrows)


def _posed(text):
    figure = figures_of(solved(f"kind: particle\nunits: {{length: m, force: N}}\n{text}"))["problem"]
    assert_legible(figure)
    return texts(figure)


def test_a_rope_along_a_slope_has_neither_an_angle_nor_a_length_of_its_own():
    labels = _posed(
        f"symbols: [W, T]\nunknowns: [W, T]\n{SLOPE}pulleys: {{B: 0}}\n"
        "points: {A: [0, 0], B: {from: A, length: 2, direction: 30}, C: {from: B, down: 1}}\n"
        "ropes: [{from: A, over: B, to: C, tension: T}]\nloads: [{at: A, weight: 50}, {at: C, weight: W}]"
    )
    assert labels.count(r"30^\circ") == 1
    assert not any(r"\text{m}" in label for label in labels)


def test_the_contacts_of_a_trough_are_named_after_their_forces():
    surfaces = "[{type: roller, incline: 30, name: N_A}, {type: roller, incline: 60 above left, name: N_B}]"
    assert {"A", "B"} <= set(_posed(f"supports: {{O: {surfaces}}}\nloads: [{{weight: 50}}]"))


def test_a_slight_slope_is_laid_out_steeper():
    problem = solved("kind: particle\ncables: {AB: 4, AC: 12 above left}\nloads: [{weight: 10}]").problem
    places = laid_out(problem, problem.numerics())
    flatter, steeper = (abs((reach := places[end] - places["A"]).y / reach.x) for end in "BC")
    assert 0.3 < flatter < steeper


@pytest.mark.parametrize(("stated", "marked"), [("25° to the ramp", "25"), ("55° to the horizontal", "55")])
def test_a_cable_on_a_slope_has_its_angle_as_stated_and_on_the_free_body_as_summed(stated, marked):
    text = f"statement: A 30° ramp, and a cable at {stated}.\n{SLOPE}cables: {{AB: 55}}\nloads: [{{weight: 9}}]"
    posed, free_body, _ = figures_of(solved(f"kind: particle\n{text}")).values()
    assert {label for label in texts(posed) if "circ" in label} == {r"30^\circ", rf"{marked}^\circ"}
    assert sorted(label for label in texts(free_body) if "circ" in label) == [r"25^\circ", r"30^\circ"]


@pytest.mark.parametrize("seed", range(12))
def test_the_values_of_a_triangles_angles_need_no_leader_lines(seed):
    draw = random.Random(seed)
    left, right = (f"[{sense * draw.randint(3, 9)}, {draw.randint(3, 9)}]" for sense in (-1, 1))
    solution = solved(f"kind: particle\ncables: {{AB: {left}, AC: {right}}}\nloads: [{{weight: 70}}]")
    triangle = list(figures_of(solution).values())[-1]
    assert_legible(triangle)
    assert not [shape for shape in triangle.shapes if shape.ink is Ink.THIN and len(getattr(shape, "points", ())) == 2]


def test_a_point_that_the_statement_does_not_name_has_no_letter():
    loads = "loads: [{force: P, direction: up}, {force: Q, direction: left}, {force: 5, direction: -20}]"
    assert "A" not in _posed(f"statement: A pin is at rest.\nsymbols: [P, Q]\nunknowns: [P, Q]\n{loads}")


def test_a_body_on_a_slope_has_both_axes_and_only_the_angles_that_its_sums_use():
    solution = solved(
        "kind: particle\nsymbols: [W, alpha, beta]\nsupports: {A: {type: roller, incline: alpha}}\n"
        "cables: {AB: alpha + beta}\nloads: [{weight: W}]"
    )
    posed, free_body, _ = figures_of(solution).values()
    assert r"\beta" in texts(posed)
    assert set(texts(free_body)) == {"A", "W", "N_A", "T_{AB}", "x'", "y'", r"\alpha", r"\beta"}


def test_each_anchor_has_its_height_from_the_knot():
    labels = _posed("points: {A: [0, 0], B: [-1.2, 0.9], C: [2.4, 1]}\ncables: [AB, AC]\nloads: [{weight: 9}]")
    assert {r"0.9\ \text{m}", r"1\ \text{m}"} <= set(labels)


def test_a_level_force_on_a_slope_has_its_angle_to_the_slope():
    loads = "loads: [{weight: 90}, {force: 12, direction: right}]"
    free_body = list(figures_of(solved(f"kind: particle\n{SLOPE}cables: {{AB: 30}}\n{loads}")).values())[1]
    assert_legible(free_body)
    assert texts(free_body).count(r"30^\circ") == 2
