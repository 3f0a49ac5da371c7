"""An unknown mass is worked through its weight, and still asked, marked and practised as a mass."""

import math
import re

import pytest

import tutor
from tests.practice.students import by_hints, by_typing, finish
from tests.replay import assert_replays
from tests.solving import solved, words
from tutor.checking.marker import Marker
from tutor.kinds.loading import load_text
from tutor.practice.lesson import Lesson

BOOM = """kind: frame
symbols: [m]
unknowns: [m]
units: {length: m, force: kN}
points: {A: [0, 0], D: {from: A, length: 4, direction: 25}, B: {from: A, length: 3, direction: toward D}}
members: [ABD]
supports: {A: pin, B: {type: cable, direction: 20 above left}}
loads: [{at: D, mass: m}]
"""
SEESAW = """kind: beam
symbols: [m]
unknowns: [m]
units: {length: m, force: N}
points: {A: 0, B: 2, C: 5}
supports: {B: pin}
loads: [{at: A, mass: m}, {at: C, mass: 30 kg}]
"""
GREATEST = 5000 * 3 * math.sin(math.radians(45)) / (4 * math.cos(math.radians(25))) / 9.81
LIMITED = BOOM + "limits: {T: 5 kN, R_A: 6 kN}\n"
CASES = [
    (LIMITED, "m_max", GREATEST),
    (BOOM + "require: {T: 5}\nfind: [m, R_A]", "m", GREATEST),
    (BOOM + "require: {R_A: 0.003}\nsample: {m: 2}", "m", 0.003 / 6 * 368.7),
    (SEESAW, "m", 45),
]


@pytest.mark.parametrize(("text", "name", "mass"), CASES)
def test_the_working_is_in_the_weight(text, name, mass):
    solution = solved(text)
    assert float(solution.answers[name].exact) == pytest.approx(mass, rel=1e-3)
    page = words(solution)
    assert "W = mg" in page
    assert "0.00981" not in page
    assert not re.search(r"\bW\b", page.split("Solution")[0])
    assert_replays(solution)


@pytest.mark.parametrize("student", [by_hints, by_typing])
@pytest.mark.parametrize(("text", "name", "mass"), [CASES[0], CASES[1], CASES[3]])
def test_it_can_be_practised(text, name, mass, student):
    lesson = Lesson(load_text(text))
    way, _ = finish(lesson, student)
    assert float(way[-1].found[lesson.solution.answers[name].symbol]) == pytest.approx(mass)


def test_a_mass_that_also_sets_another_load_stays_the_unknown():
    solution = solved(SEESAW.replace("30 kg}", "30 kg}, {at: C, force: 3.27 m m/s^2, direction: down}"))
    assert solution.answers["m"].exact == 90
    assert "W" not in words(solution)


@pytest.mark.parametrize(
    ("name", "typed", "right"), [("m_max", "298 kg", True), ("m_max", "2.926", False), ("governs", "the cable", True)]
)
def test_it_is_marked_as_a_mass(name, typed, right):
    assert tutor.check(solved(LIMITED), name, typed).verdict == ("correct" if right else "incorrect")


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("2 W - 3*294.3 = 0", "correct"),
        ("2*9.81 m - 3*294.3 = 0", "correct"),
        ("2 m g = 3*294.3", "correct"),
        ("2 m = 3*294.3", "incorrect"),
    ],
)
def test_an_equation_may_have_the_weight_or_the_mass(typed, verdict):
    assert Marker(solved(SEESAW)).check_equation("whole", typed).verdict == verdict


def test_masses_that_are_multiples_of_one_unknown_are_worked_in_its_weight():
    solution = solved("""kind: beam
symbols: [m]
unknowns: [m]
units: {length: m, force: kN}
points: {C: 0, A: 2, B: 6, D: 7}
supports: {A: pin, B: roller}
loads: [{at: C, mass: m}, {at: D, mass: 2m}]
require: {B_y: 3 kN}""")
    assert float(solution.answers["m"].exact) == pytest.approx(1500 / 9.81)
    assert "that at D is 2W = 2mg" in words(solution) and "0.00981" not in words(solution)
