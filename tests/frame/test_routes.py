"""Routes, sentences and layouts that a lecturer would otherwise change."""

import json

import sympy

import tutor
from tests.frame.numeric import assert_agrees
from tests.frame.random_frames import random_frame
from tests.frame.test_working import solved, words

BRACKET = """
points: {A: [0, 0], B: [2, 0], C: [4, 0], D: [0, -1.5], T: [4, 0.3], S: [4.3, 0]}
members: [ABC, DB, TCS]
supports: {A: pin, D: pin, T: {type: cable, direction: left}}
loads: [{at: S, force: 8, direction: down}]
"""
CRANE = """
points: {A: [0, 0], B: [0, 8], C: [0, 14], D: [8, 14], E: [12, 14]}
members: [ABC, CDE, BD]
supports: {A: fixed}
loads: [{at: E, force: 3, direction: down}]
"""
BENT = """
points: {A: [0, 0], B: [0, 2], C: [4, 2], D: [4, 0]}
members: [ABCD]
loads: [{at: C, force: 1, direction: down}]
"""


def test_the_foot_of_a_link_comes_after_its_force():
    solution = solved(BRACKET)
    assert [step.subject for step in solution.steps if step.equations][:3] == ["TCS", "ABC", "D"]
    assert_agrees(solution)


def test_the_check_takes_moments_about_a_point_of_its_body():
    check = solved(CRANE).steps[-1]
    assert check.equations[-1].about_name in check.body.points


def test_the_components_of_one_force_have_no_mechanical_advantage():
    solution = solved("""
symbols: [H]
unknowns: [H]
points: {O: [0, 10], A: [-4, 7], B: [4, 7], C: [0, 3], D: [2, -2], E: [-2, -2]}
members: [OA, OB, ACD, BCE]
supports: {O: {type: cable, direction: up}}
loads: [{at: D, force: [H, -2]}, {at: E, force: [-H, -2]}]
""")
    assert all(step.type != "advantage" for step in solution.steps)


def test_two_rollers_are_told_to_be_parallel():
    assert "the reactions are all parallel" in words(solved(BENT + "supports: {A: roller, D: roller}"))


def test_a_question_that_needs_no_equation_is_followed_by_some():
    for supports, find in (("A: pin, D: roller", "D_x"), ("A: fixed, D: fixed", "classification")):
        solution = solved(f"{BENT}supports: {{{supports}}}\nfind: [{find}]")
        assert list(solution.answers) == [find]
        assert {equation.sum for step in solution.steps for equation in step.equations} == {"Fx", "Fy", "M"}


def test_negative_results_found_together_are_told_together():
    text = words(
        solved("""
points: {A: [0, 0], B: [1, 2], C: [2, 5], D: [6, 0], E: [5, 2.5], F: [4.5, 5], G: [3, 3], H: [3.5, 6]}
members: [ABC, DEF, BGF, CHE]
supports: {A: pin, D: pin}
loads: [{at: G, force: 7, direction: down}, {at: H, force: 3, direction: right}]
find: [A_x, B_x on ABC]
""")
    )
    assert "are negative, so they act opposite to the arrows drawn" in text


def test_in_json_redundant_forces_cancel_from_the_equation_that_solves():
    solution = tutor.solve(random_frame(250, spare=2))
    equations = [equation for step in solution.steps for equation in step.equations]
    assert any(e.solves and e.expr.free_symbols - solution.values.keys() for e in equations)
    values = {str(symbol): value for symbol, value in solution.values.items()}
    written = (e for step in json.loads(tutor.render(solution, "json"))["steps"] for e in step["equations"])
    for equation in (equation for equation in written if equation["solves"]):
        assert abs(sympy.sympify(equation["expr"], values).evalf()) < 1e-9


def test_a_body_held_on_one_roller_by_an_unknown_force_is_not_told_of_parallel_reactions():
    barrow = """
symbols: [P]
unknowns: [P]
points: {A: [0, 0], G: [4, 2], B: [14, 6]}
members: [AGB]
supports: {A: roller}
loads: [{at: G, force: 600, direction: down}, {at: B, force: P, direction: up}]
"""
    assert "restrained" not in words(solved(barrow))
    assert "the unknown forces are all parallel" in words(solved(barrow + "find: [classification]"))
