"""Answers worked by hand, and what the page says on the way."""

import math

import pytest
import sympy

import tutor
from tests.figures.checks import assert_legible, figures_of, texts
from tests.solving import solved, words

RING = "cables: {AB: 150, AC: 45}\nloads: [{force: 100, direction: down}]"
SLOPE = "supports: {A: {type: roller, direction: 30 left of up}}\nloads: [{weight: 100}]"
SAG = "symbols: [T, h]\nunknowns: [T, h]\npoints: {A: [0, 0], B: [8, 0], C: [4, -h]}\npulleys: {C: 0}\n"
CASES = {
    "a spring's lengths": (
        "points: {A: [0, 0], B: [-4, 3], C: [2, 0]}\ncables: [AB]\nsprings: {AC: {k: 100}}\nloads: [{weight: 30}]",
        {"AC": 40, "stretch(AC)": 0.4, "length(AC)": 2, "free_length(AC)": 1.6},
    ),
    "a spring that pushes": (
        f"springs: {{AB: {{k: 200, free_length: 1, direction: 210}}}}\n{SLOPE}",
        {"AB": -50, "stretch(AB)": -0.25, "length(AB)": 0.75, "N": 50 * 3**0.5},
    ),
    "a stiffness from a stretch": (
        f"symbols: [k]\nunknowns: [k]\nsprings: {{AB: {{k: k, stretch: 0.1, direction: 30}}}}\n{SLOPE}",
        {"k": 500},
    ),
    "a stiffness that two springs share": (
        "symbols: [k]\nunknowns: [k]\npoints: {A: [-4, 3], B: [4, 3], C: [0, 0]}\nloads: [{at: C, weight: 60}]\n"
        "springs: {AC: {k: k, free_length: 3}, BC: {k: k, free_length: 3}}",
        {"k": 25, "AC": 50, "stretch(BC)": 2},
    ),
    "a sag from a rope's length": (
        SAG + "ropes: [{from: A, over: C, to: B, tension: T, length: 10}]\nloads: [{at: C, weight: 60}]",
        {"h": 3, "T": 50},
    ),
    "a pulley that runs to its place": (
        "symbols: [T, x, y]\nunknowns: [T, x, y]\npoints: {A: [4, 0], B: [0, 1], C: [x, y]}\npulleys: {C: 0}\n"
        "ropes: [{from: A, over: C, to: B, tension: T, length: 5}]\nloads: [{at: C, weight: 60}]",
        {"T": 50, "x": 8 / 3, "y": -1},
    ),
    "two unknown angles": (
        "symbols: [alpha, beta]\nunknowns: [alpha, beta]\nloads: [{force: 30, direction: alpha above left},\n"
        "  {force: 40, direction: beta above right}, {force: 50, direction: down}]",
        {"alpha": math.asin(0.6), "beta": math.asin(0.8)},
    ),
    "two ropes whose lengths fix a ring": (
        "symbols: [T, U, x, y]\nunknowns: [T, U, x, y]\npoints: {A: [0, 0], B: [5, 0], C: [x, -y]}\n"
        "ropes: [{from: A, to: C, tension: T, length: 3}, {from: B, to: C, tension: U, length: 4}]\n"
        "loads: [{at: C, weight: 50}]",
        {"x": 1.8, "y": 2.4, "T": 40, "U": 30},
    ),
    "an anchor that two cables share": (
        "cables: {BA: 45, CA: 135}\nbars: {BC: right}\nsupports: {A: pin}\n"
        "loads: [{at: B, weight: 10}, {at: C, weight: 10}]",
        {"BC": -10, "AB": 10 * 2**0.5},
    ),
    "a rope with no points": (
        "symbols: [T]\nunknowns: [T]\npulleys: {C: 0}\nropes: [{from: 150, over: C, direction: 30, tension: T}]\n"
        "loads: [{weight: 80}]",
        {"T": 80},
    ),
    "a collar on a rod in space": (
        "points: {A: [0, 0, 4], B: [3, 0, 0], C: {between: [A, B]}, D: [1.5, 4, 5]}\ncables: [CD]\n"
        "supports: {C: {type: bearing, axis: along AB}}\nloads: [{at: C, weight: 60}]",
        {"CD": 100, "R_C": 80, "C_y": -80, "beta(R_C)": math.pi},
    ),
}


def particle(text, **options):
    return solved(f"kind: particle\n{text}", **options)


@pytest.mark.parametrize("name", CASES)
def test_answers_are_exact_and_their_figures_legible(name):
    text, right = CASES[name]
    solution = particle(text, find=list(right))
    assert {key: float(answer.exact) for key, answer in solution.answers.items()} == pytest.approx(right)
    assert not any(answer.approximate for answer in solution.answers.values())
    assert "Answers" in words(solution)
    for scene in figures_of(solution).values():
        assert_legible(scene)


def test_a_chain_starts_at_the_knot_with_two_unknowns_and_finds_only_what_is_asked():
    text = "cables: {CD: right, CE: 60, AC: 15, AB: 150}\nloads: [{at: C, weight: 20}, {at: A, weight: 80}]"
    assert [step.subject for step in particle(text).steps if step.type == "joint"] == ["A", "C"]
    assert [step.subject for step in particle(text, find=["AB"]).steps if step.type == "joint"] == ["A"]


def test_three_forces_get_their_triangle():
    solution = particle(RING)
    assert "triangle of forces" in words(solution)
    assert {rf"{angle}^\circ" for angle in (45, 60, 75)} <= set(texts(figures_of(solution)[len(solution.steps) - 1]))


def test_on_a_slope_the_axes_are_turned_so_that_no_equations_are_solved_together():
    solution = particle(f"cables: {{AB: 45}}\n{SLOPE}")
    equations = [equation for step in solution.steps for equation in step.equations]
    assert [equation.axis_name for equation in equations] == ["x'", "y'"]
    assert not any(equation.carries for equation in equations)


def test_a_cable_that_would_push_is_warned_of_even_if_it_is_not_asked_for():
    solution = particle("cables: {AB: 60, AC: right}\nloads: [{weight: 100}]", find=["AB"])
    assert "The cable AC would have to push" in words(solution)
    assert not solution.undetermined


def test_a_surface_cannot_pull_but_a_rod_can():
    text = "cables: {AB: 60}\nsupports: {A: {type: roller, direction: right}}\nloads: [{weight: 100}]"
    assert "would have to pull" in words(particle(text))
    assert not particle(f"title: A collar\n{text}").warnings


def test_too_many_cables_leave_open_only_what_statics_cannot_give():
    solution = particle("cables: {AB: 30, AC: 210, AD: up}\nloads: [{force: 10, direction: 300}]")
    assert solution.classification.verdict == "indeterminate"
    assert solution.undetermined == ("AB", "AC")
    assert solution.answers["AD"].exact == 20 / sympy.sqrt(3)
    assert "statically indeterminate" in words(solution)


def test_too_few_cables_give_no_equilibrium():
    solution = particle("cables: {AB: 60}\nloads: [{weight: 100}]")
    assert (solution.classification.verdict, solution.undetermined) == ("unstable", ("AB",))
    assert "cannot stay in the position shown" in words(solution)


def test_a_root_in_numbers_is_taken_at_the_given_values_and_marked_approximate():
    springs = "springs: {AC: {k: 500, free_length: 0.4}, BC: {k: 500, free_length: 0.4}}"
    points = "points: {A: [0, 0], B: [0.8, 0], C: [0.4, -h]}"
    answers = particle(
        f"symbols: [W, h]\nunknowns: [h]\ngiven: {{W: 60}}\n{points}\n{springs}\nloads: [{{weight: W}}]"
    ).answers
    assert [float(answers[name].exact) for name in ("h", "AC")] == pytest.approx([0.3, 50])
    assert answers["h"].approximate


def test_a_required_tension_is_put_in_from_the_start():
    solution = particle(
        "symbols: [W]\nunknowns: [W]\ncables: {AB: 150, AC: 30}\nloads: [{weight: W}]\nrequire: {AB: 70}"
    )
    assert solution.answers["W"].exact == 70
    assert "from the start" in words(solution)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("cables: [AB, AC]\nloads: [{weight: 1}]", "has no direction"),
        ("points: {A: [0, 0], B: [1, 1]}\ncables: {AB: 30}\nloads: [{at: A, weight: 1}]", "already follows"),
        ("cables: {ABC: 30}", "does not name two points"),
        ("cables: {AB: 30, BA: 40}", "joined twice"),
        ("cables: {AB: 30}", "no particle"),
        ("cables: {AB: toward B}\nloads: [{at: A, weight: 1}]", "does not say where they are"),
        ("springs: {AB: {direction: 30}}", "no stiffness"),
        ("cables: {AB: 30, AC: 150}\nloads: [{moment: 2, direction: cw}]", "all forces meet"),
        ("supports: {A: {type: rough, mu_s: 0.2}}\nloads: [{weight: 1}]", "are smooth"),
        ("points: {A: [0, 0], B: [1, 1]}\npulleys: {B: 0.2}", "no radius"),
        ("pulleys: {C: 0}\nropes: [{from: A, over: C, to: B, tension: 2}]", "joins points"),
        (f"{RING}\nfind: [stretch(AB)]", "not a spring"),
        ("symbols: [phi]\nunknowns: [phi]\ncables: {AB: 150, AC: phi}\nloads: [{weight: 1}]", "does not fix phi"),
        (SAG + "ropes: [{from: A, over: C, to: B, tension: T, length: 6}]\nloads: [{at: C, weight: 6}]", "No value"),
        ("cables: {" + ", ".join(f"A-B{n}: 30" for n in range(101)) + "}", "more than 100"),
    ],
)
def test_a_faulty_file_gets_its_reason(text, message):
    with pytest.raises(tutor.InputError, match=message):
        particle(text)
