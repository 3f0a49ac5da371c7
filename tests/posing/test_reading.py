"""The forms of points, directions, masses and supports, and the message for each fault."""

import cmath
import math

import pytest

from tutor.errors import InputError
from tutor.kinds.loading import load_text

BAR = "kind: frame\npoints:\n  A: [0, 0]\n  B: [4, 3]\n  C: {}\nmembers: [ABC]\nsupports: {{A: fixed}}\n"


def place(problem, vector):
    return problem.numerics().place(vector)


def polar(length, degrees):
    return cmath.rect(length, math.radians(degrees))


@pytest.mark.parametrize(
    ("form", "where"),
    [
        ("{from: B, by: [2, -1]}", 6 + 2j),
        ("{from: B, left: 1, up: 2}", 3 + 5j),
        ("{from: B, length: 2, direction: 35}", 4 + 3j + polar(2, 35)),
        ("{from: A, distance: 10, toward: B}", 8 + 6j),
        ("{from: B, length: 5, direction: normal to AB}", 1 + 7j),
        ("{from: B, direction: 45 below right, run: 2}", 6 + 1j),
        ("{from: B, direction: 45 below right, y: -1}", 8 - 1j),
        ("{from: B, length: 5, left: 3, side: above}", 1 + 7j),
        ("{from: B, length: 5, y: 0, side: right}", 8),
        ("{from: B, run: 1, rise: 2}", 5 + 5j),
        ("{between: [A, B], at: 1 m}", 0.8 + 0.6j),
        ("{between: [A, B], at: 1/4}", 1 + 0.75j),
        ("{between: BA, length: 1}", 3.2 + 2.4j),
        ("{from: {A: right, B: 45 left of down}}", 1),
        ("{distances: {A: 4, B: 3}, side: below}", 4),
        ("{distances: {A: 3, B: 4}, side: left}", 3j),
        ("{distances: {A: 7, B: 2}}", 5.6 + 4.2j),
    ],
)
def test_a_point(form, where):
    problem = load_text(BAR.format(form))
    assert place(problem, problem.points["C"]) == pytest.approx(where)


@pytest.mark.parametrize(
    ("words", "degrees"),
    [
        ("30 above left", 150),
        ("20° below right", 340),
        ("15 left of down", 255),
        ("40 degrees to the right of up", 50),
        ("25 below the negative x axis", 205),
        ("10 clockwise from +y", 80),
        ("20 west of north", 110),
        ("along CB", 270),
        ("BC", 90),
        ("perpendicular to BC", 180),
        ("30 cw from BC", 60),
    ],
)
def test_a_direction(words, degrees):
    problem = load_text(BAR.format("[4, 5]") + f"loads: [{{at: C, force: 1, direction: {words}}}]")
    arrow = place(problem, problem.loads[0].direction)
    assert arrow / abs(arrow) == pytest.approx(polar(1, degrees))


def test_a_long_chain_may_be_listed_backwards():
    points = "".join(f"  P{i}: {{from: P{i - 1}, by: 1}}\n" for i in range(1, 1500))
    assert load_text(f"kind: beam\npoints:\n  P0: 0\n{points}").points["P1499"].x == 1499
    points = "".join(f"  P{i}: {{from: P{i + 1}, by: -1}}\n" for i in range(1500))
    assert load_text(f"kind: beam\npoints:\n{points}  P1500: 0").points["P0"].x == -1500


@pytest.mark.parametrize(
    ("more", "size"),
    [
        ("loads: [{at: C, mass: 50 kg}]", 490.5),
        ("loads: [{at: C, mass: 50}, {at: B, force: 1 kN, direction: up}]", 0.4905),
        ("g: 10\nloads: [{at: C, mass: 50 kg}]", 500),
        ("g: 32.2 ft/s^2\nloads: [{at: C, mass: 2 slug}]", 64.4),
    ],
)
def test_a_mass(more, size):
    assert float(load_text(BAR.format("[4, 5]") + more).loads[0].size) == pytest.approx(size)


@pytest.mark.parametrize(
    ("form", "cause", "fix"),
    [
        ("{from: D, up: 1}\n  D: {between: [A, C]}", "circle: C rests on D, which rests on C", "coordinates"),
        ("{from: C, up: 1}", "rests on itself", "another point"),
        ("{from: Z, up: 1}", "no point 'Z'", "A, B, C"),
        ("{from: {A: 30, B: 210}}", "parallel", "directions"),
        ("{from: {A: 260, B: 340}}", "run apart", "above left"),
        ("{from: {A: 30}}", "two points", "{A: 35, B: 160}"),
        ("{distances: {A: 1, B: 2}, side: above}", "which are 5 apart", "triangle"),
        ("{distances: {A: 4, B: 3}}", "Two places", "side: above"),
        ("{from: B, length: 2, y: 0, side: left}", "too short", "greater"),
        ("{from: B, length: 2}", "which way", "direction"),
        ("{from: B, direction: 30}", "how far", "length"),
        ("{from: B, length: -2, direction: up}", "positive", "size"),
        ("{from: B, direction: right, rise: 2}", "never comes", "length"),
        ("{between: [A, B], at: 2}", "fraction", "'length'"),
        ("{from: B, length: 2, direction: 30 above the horizontal}", "one direction", "'30 above left'"),
        ("{from: B, length: 2, direction: 30 from vertical}", "one direction", "right of down"),
    ],
)
def test_a_fault_in_a_point(form, cause, fix):
    with pytest.raises(InputError) as fault:
        load_text(BAR.format(form))
    assert cause in fault.value.cause
    assert fix in fault.value.fix
    assert fault.value.line == 5


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("supports: {A: [pin, roller]}", "adds nothing"),
        ("supports: {A: [roller, {type: roller, direction: right}]}", "called N_A"),
        (f"supports: {{A: [{'roller, ' * 6}roller]}}", "more than 6"),
        ("symbols: [T]\nsupports: {A: {type: roller, name: T}}", "name of a symbol"),
        ("supports: {A: {type: roller, name: B_y}, B: roller}", "a reaction at B"),
        ("loads: [{at: A, weight: 1, name: W}, {at: B, weight: 2, name: W}]", "Two loads"),
        ("loads: [{on: AB, mass: 3 kg}]", "at which point"),
        ("loads: [{at: B, mass: 3 kg, direction: up}]", "downward"),
        ("supports: {A: pin}\nfind: [angle(A_x)]", "not a force whose direction"),
        ("supports: {A: pin, B: pin}\nfind: [angle(AB)]", "no one direction"),
        ("supports: {A: pin}\nfind: [angle(R_A, AB)]", "'R_A, AB' is not a force"),
    ],
)
def test_a_fault_in_a_name_or_a_list(lines, cause):
    with pytest.raises(InputError) as fault:
        load_text(f"kind: frame\npoints: {{A: [0, 0], B: [4, 3]}}\nmembers: [AB]\n{lines}")
    assert cause in fault.value.cause
    assert fault.value.line >= 4
