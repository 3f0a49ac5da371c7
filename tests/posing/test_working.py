"""What a posed problem's page says and shows, and its answers against plain numbers."""

import cmath
import math
import random

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of, texts
from tests.replay import assert_replays
from tests.solving import solved, words


def polar(length, degrees):
    return cmath.rect(length, math.radians(degrees))


def cross(first, second):
    return (first.conjugate() * second).imag


def truss(apex, more=""):
    return (
        f"kind: truss\nunits: [m, kN]\npoints: {{A: [0, 0], C: [6, 0], B: {apex}}}\nmembers: [AB, BC, AC]\n"
        f"supports: {{A: pin, C: roller}}\nloads: [{{at: B, force: 5, direction: 30 below right}}]\n{more}"
    )


def random_arm(draw):
    """A bent arm on a pin and a cable: its text, and the three answers."""
    first, second, pull = draw.randrange(5, 360, 5), draw.randrange(20, 160, 5), draw.randrange(5, 90, 5)
    near, far, mass = draw.randint(2, 6), draw.randint(1, 4), draw.randint(10, 90)
    b = polar(near, first)
    c = b + polar(far, first + second)
    anchor = complex(draw.randint(-9, 9), 12)
    force, weight, line = polar(300, 270 - pull), -9.81j * mass, (anchor - c) / abs(anchor - c)
    tension = -(cross(b, force) + cross(b + (c - b) / 4, weight)) / cross(c, line)
    reaction = -(force + weight + tension * line)
    text = f"""
kind: frame
units: [m, N]
points:
  G: {{between: [B, C], at: 1/4}}
  C: {{from: B, length: {far}, direction: {second} ccw from AB}}
  B: {{from: A, length: {near}, direction: {first}}}
  K: {{from: A, by: [{anchor.real}, 12]}}
  A: [0, 0]
members: [ABGC]
supports: {{A: pin, C: {{type: link, direction: toward K, name: S}}}}
loads: [{{at: G, mass: {mass}}}, {{at: B, force: 300, direction: {pull} left of down}}]
find: [S, R_A, angle(R_A)]
"""
    return text, [tension, abs(reaction), cmath.phase(reaction) % math.tau]


@pytest.mark.parametrize("seed", range(6))
def test_random_arms(seed):
    text, expected = random_arm(random.Random(seed))
    solution = solved(text)
    assert [float(answer.exact) for answer in solution.answers.values()] == pytest.approx(expected)
    assert_replays(solution)


@pytest.mark.parametrize(
    ("apex", "said", "marked"),
    [
        ("{from: {A: 40, C: 65 above left}}", "leaves 75° at B. By the sine rule", [r"40^\circ", r"65^\circ"]),
        ("{from: {A: 30, C: 60 above left}}", "leaves a right angle at B", [r"30^\circ", r"60^\circ"]),
        ("{distances: {A: 4, C: 5}, side: above}", "By the cosine rule", [r"4\ \text{m}", r"5\ \text{m}"]),
        ("{distances: {A: 5, C: 5}, side: above}", "4 m above the middle of AC", [r"5\ \text{m}"]),
        ("{from: {A: 35, C: 35 above left}}", "above the middle of AC", [r"35^\circ"]),
        ("{from: A, length: 5, right: 2, side: above}", "= 4.583 m above A", [r"5\ \text{m}", r"2\ \text{m}"]),
        ("{from: {A: [1, 2], C: [-1, 1]}}", "They meet at B", []),
        ("{from: A, length: 4, direction: 30 right of up}", "BC lies at", [r"30^\circ", r"4\ \text{m}"]),
    ],
)
def test_the_figure_has_the_data_and_the_working_the_rest(apex, said, marked):
    solution = solved(truss(apex))
    assert said in words(solution)
    figure = figures_of(solution)["problem"]
    assert_legible(figure)
    assert set(marked) <= set(texts(figure))
    assert not [label for label in texts(figure) if "." in label]


def test_no_geometry_is_worked_that_is_not_used():
    text = truss("{from: {A: 40, C: 65 above left}}", "find: [AB]").replace("C: roller", "C: pin").replace(", AC]", "]")
    assert "geometry" not in [step.type for step in solved(text).steps]


def test_without_a_figure_the_data_are_told_as_posed():
    page = words(solved(truss("{distances: {A: 4, C: 5}, side: above}")), figures=False)
    assert "B is 4 m from A and 5 m from C, above the line between them" in page


def test_a_weight_is_found_with_g_as_it_is_known():
    page = words(solved(truss("[3, 4]").replace("force: 5, direction: 30 below right", "mass: 500 kg")))
    assert "(500 kg)(9.81 m/s²) = 4.905 kN" in page


def test_the_sum_of_the_supports_at_a_point():
    answers = tutor.solve(tutor.load("pole-on-a-wall", find=["N_A", "T", "R_A", "A_x", "angle(R_A)"])).answers
    values = {
        name: float(answer.exact.subs(dict.fromkeys(answer.exact.free_symbols, 1))) for name, answer in answers.items()
    }
    assert values["A_x"] == pytest.approx(values["T"])
    assert cmath.rect(values["R_A"], values["angle(R_A)"]) == pytest.approx(complex(values["T"], values["N_A"]))


def test_a_ladder_may_be_tied_at_its_rough_foot():
    solution = solved(
        "kind: frame\npoints: {A: [0, 0], G: {between: AB}, B: [3, 4]}\nmembers: [AGB]\nloads: [{at: G, weight: 80}]\n"
        "supports: {A: [{type: rough, mu_s: 0}, {type: cable, direction: right}], B: {type: roller, direction: left}}\n"
        "find: [T]"
    )
    assert solution.answers["T"].exact == 30


def test_a_force_of_zero_has_no_direction():
    text = truss("[6, 4]", "find: [angle(R_A), angle(R_C)]").replace("30 below right", "down")
    solution = solved(text)
    assert solution.undetermined == ("angle(R_A)",)
    assert "The reaction at A is zero, so it has no direction" in words(solution)


def test_numbered_joints():
    solution = solved(
        "kind: truss\npoints: {1: [0, 0], 2: [8, 0], 3: [4, 3]}\nmembers: [1-2, 1-3, 2-3]\n"
        "supports: {1: pin, 2: roller}\nloads: [{at: 3, weight: 6}]\nfind: [1-2, 2_y]"
    )
    assert [answer.exact for answer in solution.answers.values()] == [4, 3]
    assert tutor.check(solution, "2_y", "R_2y = 3").verdict == "correct"


@pytest.mark.parametrize("end", ["direction: down", "to: K"])
def test_a_rope_that_comes_from_a_direction(end):
    solution = solved(
        "kind: frame\npoints: {A: [0, 0], C: [3, 0], K: [3.2, -2]}\nmembers: [AC]\nsupports: {A: fixed}\n"
        f"pulleys: {{C: 0.2}}\nropes: [{{from: 30 above left, over: C, {end}, tension: 2}}]\nfind: [A_y, M_A]".replace(
            ", K: [3.2, -2]", "" if "down" in end else ", K: [3.2, -2]"
        )
    )
    assert [float(answer.exact) for answer in solution.answers.values()] == pytest.approx([1, 3])
    assert_legible(figures_of(solution)["problem"])


def test_a_force_on_a_block_may_be_marked_from_the_slope():
    block = "kind: friction\nincline: 25\nweight: 100\nmu_s: 0.3\nsymbols: [P]\nunknowns: [P]\n"
    block += "loads: [{force: P, direction: %s}]"
    marked, plain = solved(block % "20 above up-slope"), solved(block % "45 above right")
    for name in ("P_min", "P_max"):
        assert float(marked.answers[name].exact) == pytest.approx(float(plain.answers[name].exact))
    assert r"20^\circ" in texts(figures_of(marked)["problem"])


def test_a_point_posed_along_a_member_is_pinned_to_it():
    solution = solved(
        "kind: frame\npoints: {A: [0, 0], B: [8, 0], D: {between: AB}, C: [0, 3]}\nmembers: [AB, CD]\n"
        "supports: {A: pin, C: pin}\nloads: [{at: B, weight: 3}]\nfind: [CD]"
    )
    assert solution.answers["CD"].exact == 10


def test_a_cable_to_a_point_and_a_roller_by_its_normal_force():
    solution = solved(
        "kind: frame\npoints: {A: [0, 0], B: [4, 0], K: [4, 2], G: {between: AB}}\nmembers: [AB]\n"
        "supports: {A: roller, B: {type: cable, to: K}}\nloads: [{at: G, weight: 6}]\nfind: [N_A, T_B]"
    )
    assert [answer.exact for answer in solution.answers.values()] == [3, 3]


def test_parallel_forces_with_one_arm_write_it_in_one_way():
    solution = solved("""
kind: truss
units: [m, kN]
points:
  A: [0, 0]
  B: {from: A, length: 4, direction: 60}
  C: [4, 0]
  D: {from: C, length: 4, direction: 60}
  E: [8, 0]
members: [AB, AC, BC, BD, CD, CE, DE]
supports: {A: pin, E: roller}
loads: [{at: C, force: 18, direction: down}]
route: [{cut: [BD, CD, CE], keep: A}]
find: [CE]
""")
    text = words(solution)
    assert "A_x(4 sin 60°)" in text and "3.464" not in text
