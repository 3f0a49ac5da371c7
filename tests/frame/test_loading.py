"""Frame files: branches, slots and ropes, and the faults in them."""

import textwrap
from itertools import pairwise

import pytest

import tutor
from tutor.errors import InputError
from tutor.files import shipped
from tutor.kinds.loading import load_text

BASE = """kind: frame
points: {A: [0, 0], B: [0, 2], C: [0, 4], D: [3, 2], E: [3, 4]}
supports: {A: fixed}
"""


def loaded(text):
    return load_text(BASE + text)


@pytest.mark.parametrize("written", ["ABC+BD+DE", "ABC + BDE", "ABC+EDB"])
def test_a_branched_member_is_one_body(written):
    (member,) = loaded(f"members: [{written}]").members
    assert {frozenset(part) for part in pairwise(member.points)} == set(map(frozenset, ["AB", "BC", "BD", "DE"]))
    assert member.ends == ("A", "C")


def test_a_branched_member_is_named_with_or_without_its_plus():
    frame = loaded("members: [ABC+BD, DE, CE]\nfind: [D_x on ABC+BD, D_y on ABCD]")
    assert [asked.member for asked in frame.find] == ["ABCD", "ABCD"]


def test_two_force_members_are_recognised():
    loads = "loads: [{at: E, force: 1, direction: down}%s]"
    assert loaded("members: [ABC, CE, BDE]\n" + loads % "").two_force == {"CE": ("C", "E"), "BDE": ("B", "E")}
    assert list(loaded("members: [ABC, CE, BDE]\n" + loads % ", {at: D, force: 1, direction: up}").two_force) == ["CE"]


def test_a_rope_may_be_sent_either_way_round():
    rope = "members: [ABC, CE, BDE]\npulleys: {E: 0.5}\nropes: [{from: C, over: %s, direction: left, tension: 1}]"
    heights = [loaded(rope % way).ropes[0].spans[-1].start_at.y for way in ("E cw", "E ccw")]
    assert heights == [pytest.approx(3.5), pytest.approx(4.5)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("members: [ABC+DE]", "shares no point"),
        ("members: [ABCED]\nloads: [{on: AE, intensity: 1, direction: down}]", "not straight between A and E"),
        ("members: [ABC, CE, BDE]\nloads: [{at: E, force: 1, direction: up, offset: [1, 0]}]", "which member"),
        ("members: [ABC, CE, BDE]\nfind: [ABC]", "not a two-force member"),
        ("members: [ABC, CE, BDE]\nfind: [E]", "E on CE"),
        ("members: [ABC, CE, BDE]\nfind: [mechanical advantage]", "just two sizes"),
        ("members: [ABC, CE, BDE]\nslots: {D: BDE}", "needs a direction"),
        ("members: [ABC, CE, BDE]\nslots: {D: {in: BDE, direction: up}}", "Nothing holds the pin"),
        ("members: [ABC, CE, BDE]\npulleys: {E: 1}", "No rope runs over"),
        ("members: [ABC, CE, BDE]\nropes: [{from: C, over: E, direction: down, tension: 1}]", "no pulley at E"),
        ("members: [ABC, CE, BDE]\nropes: [{from: C, tension: 1}]", "must end in one way"),
        ("members: [ABC, CE, BDE]\nropes: [{from: C, to: D}]", "no tension"),
        ("members: [ABC, CE, BDE]\npulleys: {E: 4}\nropes: [{from: C, over: E, to: A, tension: 1}]", "no room"),
        ("members: [ABC, CE, BDE]\npulleys: {E: 1}\nropes: [{from: C, over: E, to: C, tension: 1}]", "either way"),
        ("members: [ABC, CE, BDE]\neffort: D", "No force acts at D"),
    ],
)
def test_faults(text, message):
    with pytest.raises(InputError, match=message) as caught:
        loaded(text)
    assert caught.value.line


def test_the_starter_solves():
    assert tutor.solve(tutor.load(shipped("templates") / "starters" / "frame.yaml")).answers


def test_an_arch_in_symbols_may_have_a_named_point_on_its_unloaded_half():
    text = """
        kind: frame
        symbols: [P, a, h]
        points: {A: [0, 0], D: a, C: [2a, h], E: 3a, B: [4a, 0]}
        members: [ADC, CEB]
        curves: {ACB: parabola}
        supports: {A: pin, B: pin}
        loads: [{at: E, force: P, direction: down}]
        find: [A_y, M(D)]
    """
    solution = tutor.solve(load_text(textwrap.dedent(text)))
    force, span = (solution.problem.symbols[name] for name in "Pa")
    assert solution.answers["A_y"].exact == force / 4
    assert abs(solution.answers["M(D)"].exact) == force * span / 8
