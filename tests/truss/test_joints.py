import pytest
from sympy import Rational, sqrt

import tutor
from tests.replay import assert_replays, at_sample, number
from tests.solving import solved, words
from tests.truss.helpers import TRIANGLE, steps, truss
from tutor.kinds.loading import load_text
from tutor.kinds.structure.truss.solving.reasons import ZeroForce


def bank(name, **options):
    return tutor.solve(tutor.load(name, **options))


@pytest.mark.parametrize(
    ("name", "order"),
    [("loaded-chord", "ABCEDFH"), ("cable-cantilever", "ABCD"), ("right-triangle", "BCA"), ("raised-tie", "CDA")],
)
def test_joints_come_in_the_textbooks_order(name, order):
    assert "".join(step.subject for step in steps(bank(name), "joint")) == order


def test_a_cantilever_starts_at_its_free_end_and_is_checked_as_a_whole():
    points, members = "A: [0, 0], B: [2, 0], C: [4, 0], D: [2, 1.5], E: [0, 3]", "AB, BC, CD, DE, BD, AD"
    solution = solved(truss(points, members, "A: pin, E: pin", "B 4 down; C 3 down"))
    assert not steps(solution, "reactions")
    assert steps(solution, "joint")[0].subject == "C"
    assert solution.steps[-1].body.kind == "whole"


def test_each_equation_settles_one_unknown_unless_both_unknowns_are_slanted():
    for step in steps(bank("scissors-roof"), "joint"):
        found = {symbol for equation in step.equations for symbol in equation.solves}
        if any(equation.carries for equation in step.equations):
            assert [force.direction.slanted for force in step.body.forces if force.size in found] == [True, True]
        else:
            assert all(len(equation.solves) == 1 for equation in step.equations)


def test_a_loaded_member_is_taken_out_first():
    solution = bank("loaded-chord")
    q, length = solution.problem.symbols.values()
    member = solution.steps[1]
    assert (member.type, member.subject) == ("member", "BD")
    assert [value for e in member.equations for value in e.solves.values()] == [3 * q * length / 2] * 2
    assert solution.answers["AB"].exact == -33 * sqrt(5) * q * length / 32


def test_the_check_is_an_equation_that_was_not_used():
    for name in ("loaded-chord", "complex-hexagon", "parallel-chords", "warren-girder", "raised-tie"):
        *working, check = bank(name).steps
        used = [equation.expr for step in working for equation in step.equations]
        assert check.type == "check"
        assert not check.equations[-1].solves
        assert check.equations[-1].expr not in used


def test_zero_force_rules_are_used_again_and_again():
    found = [item for item in steps(bank("jib-crane"), "zero-force")[0].items if isinstance(item, ZeroForce)]
    assert [(each.members, each.gone) for each in found] == [
        (("CE",), ()),
        (("BE",), ("CE",)),
        (("BF",), ("BE",)),
        (("AF",), ("BF",)),
    ]


def test_a_load_along_one_of_two_members_leaves_the_other_idle():
    solution = solved(
        TRIANGLE + "supports: {A: pin, C: roller}\nloads: [{at: B, force: P, direction: toward A}]\nfind: [zero-force]"
    )
    assert solution.answers["zero-force"].exact == ("BC", "AC")
    assert "the load there acts along AB" in words(solution)


def test_a_member_that_is_idle_only_by_balance_is_among_the_zero_force_members():
    assert bank("bowstring", find=["zero-force"]).answers["zero-force"].exact == ("FC", "HC")


def test_an_answer_whose_sign_depends_on_the_loads_says_when_it_is_tension():
    assert bank("awkward-names").answers["NY"].sense is None
    assert "NY is in tension when 3E > 4Q" in words(bank("awkward-names"))
    assert bank("awkward-names", given={"E": 9, "Q": 1}).answers["NY"].sense == "T"
    assert bank("awkward-names", given={"E": 1, "Q": 9}).answers["NY"].sense == "C"


def test_odd_angles_come_out_as_a_person_writes_them():
    assert r"\frac{W\cos 40^\circ}{\sin 65^\circ}" in tutor.render(bank("hanging-lamp"), figures=False)


def test_a_cable_that_would_have_to_push_is_said_to():
    solution = solved(
        TRIANGLE
        + "supports: {A: pin, C: {type: cable, direction: up}}\nloads: [{at: B, force: P, direction: up}]\nfind: [AB]"
    )
    assert "The cable at C would have to push" in words(solution)


def test_two_rollers_carry_vertical_loads_and_no_others():
    on_rollers = TRIANGLE + "supports: {A: roller, C: roller}\n"
    upright = solved(on_rollers + "loads: [{at: B, force: 6P, direction: down}]")
    assert upright.classification.verdict == "unstable"
    assert upright.answers["AC"].exact == 4 * upright.problem.symbols["P"]
    assert "do not set it moving" in words(upright)
    slanted = solved(on_rollers + "loads: [{at: B, force: P, direction: 300}]")
    assert not slanted.answers
    assert "would set it moving" in words(slanted)


def test_what_can_move_and_what_is_redundant_are_named():
    text = words(bank("sways-in-one-bay"))
    assert "joints B, D, E and F can move" in text
    assert "internal: the forces in AB, DE, AD, BE, AE and BD" in text


def test_members_in_line_only_at_the_sample_are_not_taken_as_in_line():
    solution = solved("""
kind: truss
symbols: [P, a, h, k]
sample: {a: 1, h: 1, k: 2}
points: {A: [0, 0], B: [a, h], C: [2a, k]}
members: [AB, BC]
supports: {A: pin, C: pin}
loads: [{at: B, force: P, direction: down}]
find: [AB]
""")
    assert solution.classification.verdict == "determinate"
    assert "Answers" in words(solution)


@pytest.mark.parametrize(
    "load",
    [
        "{on: AB, intensity: P/L, direction: down}",
        "{on: AB, intensity: [P/L, 3P/L], direction: [3, -4]}",
        "{on: AB, intensity: P/L, direction: down, per: horizontal}",
        "{on: AB, intensity: P x^2/L^3, direction: toward B}",
        "{on: AB, intensity: P/L, direction: down}, {on: BA, intensity: [0, P/L], direction: right}",
        "{on: AC, intensity: P/L, direction: right}, {on: BC, intensity: P/L, direction: down}",
    ],
)
def test_a_loaded_member_hands_on_forces_that_balance_its_load(load):
    text = TRIANGLE + f"supports: {{A: pin, C: roller}}\nloads: [{load}]\nmethod: "
    joints, sections = solved(text + "joints"), solved(text + "sections")
    assert_replays(joints)
    assert joints.answers == sections.answers
    values = at_sample(joints) | {symbol: number(v, at_sample(joints)) for symbol, v in joints.values.items()}
    for body in (step.body for step in steps(joints, "member")):
        sums = [sum(number(part(f) * f.size, values) for f in body.forces) for part in _SUMS]
        assert sums == pytest.approx([0, 0, 0], abs=1e-9)
    assert "is loaded between its ends" in words(joints)


_SUMS = (lambda f: f.direction.unit.x, lambda f: f.direction.unit.y, lambda f: f.at.cross(f.direction.unit))


def test_the_parts_of_an_inclined_rollers_reaction_and_a_pins_resultant():
    answers = bank("ramp-roller", find=["C_x", "C_y", "R_A"]).answers
    load = tutor.load("ramp-roller").symbols["P"]
    assert [answer.exact / load for answer in answers.values()] == [-sqrt(3) / 6, Rational(1, 2), sqrt(3) / 3]


def test_many_odd_angles_give_an_answer_marked_approximate_where_the_exact_form_would_fill_pages():
    angles = [17, 23, 31, 37, 41, 53, 59, 61]
    points = {f"J{i}": f"[{3 * i} + cos({a}), {4 * (i % 2)} + sin({a})]" for i, a in enumerate(angles)}
    members = ["J0-J1", *(f"J{i - k}-J{i}" for i in range(2, 8) for k in (1, 2))]
    loads = ", ".join(f"{{at: J{i}, force: {i}, direction: {200 + angles[i]}}}" for i in range(1, 7))
    places = ", ".join(f"{name}: {place}" for name, place in points.items())
    solution = solved(
        f"kind: truss\npoints: {{{places}}}\nmembers: [{', '.join(members)}]\n"
        f"supports: {{J0: pin, J7: roller}}\nloads: [{loads}]"
    )
    assert not solution.undetermined
    assert not solution.answers["J7_y"].approximate
    assert any(answer.approximate for answer in solution.answers.values())
    assert solution.steps[-1].type == "check"


def test_an_unknown_load_counts_as_a_restraint():
    solution = solved("""
kind: truss
symbols: [P, Q, a]
unknowns: [Q]
points: {A: [0, 0], B: [4a, 3a], C: [8a, 0]}
members: [AB, BC]
supports: {A: pin, C: roller}
loads: [{at: B, force: 3P, direction: down}, {at: C, force: Q, direction: left}]
find: [Q, AB]
""")
    load = solution.problem.symbols["P"]
    assert solution.classification.verdict == "determinate"
    assert [answer.exact for answer in solution.answers.values()] == [2 * load, -5 * load / 2]
    assert "<svg" in tutor.render(solution, "html")


def test_a_neighbour_with_a_plain_sum_comes_before_one_whose_sums_are_solved_together():
    points = "A: [0, 0], B: [2, 2], C: [5, 2], D: [7, 0], E: [3.5, 0]"
    solution = solved(truss(points, "AB, BC, CD, DE, AE, BE, CE", "A: pin, D: roller", "B 10 300; E 15 down"))
    assert [step.subject for step in steps(solution, "joint")][:3] == ["D", "C", "E"]
    assert "together" not in words(solution)


def test_a_joint_with_two_slanted_unknowns_waits_for_its_neighbours():
    solution = solved("""
        kind: truss
        points: {A: [0, 0], B: [0, 9], C: [12, 9], D: [12, 4], E: [24, 9]}
        members: [AB, BC, CE, DE, AD, CD, BD]
        supports: {A: {type: roller, direction: right}, B: pin}
        loads: [{at: C, force: 600, direction: down}, {at: E, force: 450, direction: down}]
    """)
    equations = [equation for step in solution.steps if step.type == "joint" for equation in step.equations]
    assert [len(equation.solves) for equation in equations] == [1] * 7


def _page_of(text):
    return words(tutor.solve(load_text("kind: truss\nunits: {length: m, force: kN}\n" + text, "truss.yaml")))


def test_a_joint_on_a_sloping_chord_is_summed_across_the_chord_where_its_angles_are_given():
    page = _page_of("""
points: {A: [0, 0], C: [12, 0], E: [24, 0], B: [6, 6 tan(30)], D: [12, 12 tan(30)], F: [18, 6 tan(30)]}
members: [AB, BD, DF, FE, AC, CE, BC, CD, CF]
supports: {A: pin, E: roller}
loads: [{at: B, force: 6, direction: down}, {at: D, force: 4, direction: down}]
""")
    assert "−6 cos 30° − F_BC sin 60° = 0" in page and "together" not in page


def test_a_symmetric_truss_of_four_joints_does_not_work_a_mirror_joint():
    page = _page_of("""
points: {A: [0, 0], B: [3, 3], C: [6, 0], D: [3, 1]}
members: [AB, BC, AD, DC, BD]
supports: {A: pin, C: roller}
loads: [{at: D, force: 12, direction: down}]
""")
    assert "F_DC = F_AD" in page and "Joint C" not in page


def test_a_cable_that_is_not_asked_for_does_not_delay_a_start_at_the_free_end():
    points = "A: [0, 0], B: [8, 0], C: [16, 6], D: [8, 6], E: [0, 6]"
    supports = "A: pin, E: {type: cable, direction: left}"
    solution = solved(truss(points, "AB, BC, CD, DE, AE, BD, BE", supports, "C 6 down; D 9 down", "find: [members]"))
    assert "no reaction has to be found first" in words(solution)
    assert [equation.sum for equation in solution.steps[-1].equations] == ["M"]
    assert_replays(solution)
