from functools import cache

import pytest

import tutor
from tests.solving import solved
from tutor.checking.marker import Marker


@cache
def marker(name):
    return Marker(tutor.solve(tutor.load(name)))


@pytest.mark.parametrize(
    ("problem", "name", "typed", "mistake", "words"),
    [
        ("anchor-eye", "R", "1570", "added-sizes", "added as numbers"),
        ("anchor-eye", "angle(R)", "73.8", "wrong-quadrant", "quadrant"),
        ("anchor-eye", "angle(R)", "163.8", "swapped-trig", "wrong axis"),
        ("anchor-eye", "F2_x", "-564", "swapped-trig", "sine and cosine"),
        ("two-tugs", "R", "24 kN", "added-sizes", "added as numbers"),
        ("two-tugs", "R", "15.249", "outer-angle", "cosine rule"),
        ("strut-and-tie", "F_u", "204.8", "projected", "projected"),
        ("wall-bracket-moment", "M(A)", "-233.24", "lever-arm", "perpendicular distance"),
        ("snow-drift", "R on AC", "4.3125", "lever-arm", "centroid"),
        ("mast-guys", "vector(R)", "<-480, -200, 1200>", "backwards-vector", "backwards"),
        ("mast-guys", "vector(R)", "(3360, 1400, -8400)", "not-unit-vector", "unit vector"),
        ("bent-pipe-moment", "vector(M(O))", "96i - 72j - 4k", "cross-order", "F × r"),
        ("bent-pipe-moment", "vector(M(O))", "-96i - 72j + 4k", "j-sign", "determinant"),
    ],
)
def test_a_usual_slip_is_named(problem, name, typed, mistake, words):
    result = marker(problem).check(name, typed)
    assert (result.verdict, result.mistake) == ("incorrect", mistake)
    assert words in result.feedback


def test_a_mass_taken_for_its_weight():
    text = "kind: forces\nunits: {length: m, force: N}\npoints: {A: [3, 0]}\nloads: [{at: A, mass: 20}]\nfind: [M(O)]"
    assert Marker(solved(text)).check("M(O)", "-60").mistake == "mass-for-weight"


@pytest.mark.parametrize(
    ("name", "typed", "verdict"),
    [
        ("R", "36 kip down", "correct"),
        ("R", "36 kip up", "incorrect"),
        ("R on AE", "17.3 ft from A", "correct"),
        ("R on AE", "17.3 ft, from A toward E", "correct"),
        ("R on AE", "12.7 ft from E", "correct"),
        ("R on AE", "17.3 ft from E", "incorrect"),
        ("R on AE", "11.3 ft from B", "unreadable"),
        ("x_R", "11.3 ft to the right of B", "correct"),
        ("x_R", "11.3 ft to the left of B", "incorrect"),
        ("arm(A)", "17.3 ft from A", "correct"),
    ],
)
def test_an_answer_may_say_its_way_or_its_datum(name, typed, verdict):
    assert marker("axle-loads").check(name, typed).verdict == verdict
