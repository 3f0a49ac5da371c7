"""Equations on a body in space, and the slips of working in vectors."""

from functools import cache

import pytest

import tutor
from tests.checking.markers import outcome
from tutor.checking.marker import Marker
from tutor.kinds.loading import load_text

PROBLEMS = {
    # Each cable is 7 ft long and carries 87.5 lb.
    "boom": """
kind: frame
units: [ft, lb]
points: {A: [0, 0, 0], B: [0, 6, 0], C: [2, 0, 3], D: [-2, 0, 3]}
members: [AB]
supports: {A: ball, B: [{type: cable, direction: toward C, name: T_BC}, {type: cable, direction: toward D, name: T_BD}]}
loads: [{at: B, force: 75, direction: down}]
""",
    # F = (60i + 120j − 40k) N, and its moment about O is (−560i + 280j) N·m.
    "pull": """
kind: forces
units: [m, N]
points: {O: [0, 0, 0], A: [1, 2, 4], B: [4, 8, 2]}
loads: [{name: F, at: A, force: 140, direction: toward B}]
find: [vector(F), vector(M(O))]
""",
    "rod": """
kind: frame
units: [m, N]
points: {A: [0, 0, 0], B: [1, 0, 0], C: [1, 1, 0], E: [1, 0.75, 0], D: [2, 1, 0]}
members: [ABECD]
supports: {A: ball, D: ball, B: {type: cable, direction: up}}
loads: [{at: C, force: 200, direction: up}, {at: E, force: 100, direction: up}]
""",
}


@cache
def marker(name):
    return Marker(tutor.solve(load_text(PROBLEMS[name])))


MOMENTS = "2.57 T_BC + 2.57 T_BD - 75(6) = 0"
ON_THE_BOOM = [
    ("sum Fz: A_z + 3/7 T_BC + 3/7 T_BD - 75 = 0", "correct"),
    ("ΣFz = Az + 0.429 T_BC + 0.429 T_BD - 75 = 0", "correct"),
    ("A_x + 2/7 BC - 2/7 DB = 0", "correct"),
    ("sum Mx about A: 18/7 T_BC + 18/7 T_BD - 450 = 0", "correct"),
    (f"ΣM_x = 0: {MOMENTS}", "correct"),
    (f"Σ(M_A)_x = 0: {MOMENTS}", "correct"),
    (rf"\sum M_{{Ax}} = {MOMENTS}", "correct"),
    (f"moments about the x axis: {MOMENTS}", "correct"),
    (f"sum M_A: {MOMENTS}", "correct"),
    ("sum Mx about B: -6 A_z = 0", "correct"),
    (f"sum Mx about B: {MOMENTS}", "incorrect"),
    (f"sum My about A: {MOMENTS}", "incorrect"),
    ("sum Fx: A_z + 3/7 T_BC + 3/7 T_BD - 75 = 0", "incorrect"),
    ("A_z + 3 T_BC + 3 T_BD - 75 = 0", "incorrect:not-unit-vector"),
    ("A_z + 3/7 T_BC + 3/7 T_BD = 0", "incorrect:omitted-force"),
    ("2.57 T_BC + 2.57 T_BD + 75(6) = 0", "incorrect:sign"),
    ("2.57 T_BC + 2.57 T_BD - 75(3) = 0", "incorrect:lever-arm"),
]
ON_THE_ROD = [
    ("sum M about AD: -0.4472 T + 200(0.4472) + 100(0.2236) = 0", "correct"),
    ("moments about the line DA: T/sqrt(5) - 250/sqrt(5) = 0", "correct"),
    ("ΣM_AD = 0: T - 200 = 0", "incorrect"),
    ("ΣM_AD = 0: D_z + 200 + 75 = 0", "incorrect"),
    ("ΣM_AB = 0: D_z + 200 + 75 = 0", "correct"),
]


@pytest.mark.parametrize(
    ("name", "text", "wanted"), [*(("boom", *row) for row in ON_THE_BOOM), *(("rod", *row) for row in ON_THE_ROD)]
)
def test_an_equation(name, text, wanted):
    assert outcome(marker(name).check_equation("whole", text), wanted) == wanted


@pytest.mark.parametrize(
    ("name", "text", "wanted"),
    [
        ("T_BC", "12.5", "incorrect:not-unit-vector"),
        ("vector(R_A)", "150j", "correct"),
        ("vector(R_A)", "(0, 150)", "unreadable"),
        ("vector(T_BC)", "(25,-75,37.5)", "correct"),
        ("vector(T_BC)", "87.5(2i - 6j + 3k)/7 lb", "correct"),
        ("vector(T_BC)", "175i - 525j + 262.5k", "incorrect:not-unit-vector"),
        ("vector(T_BC)", "50i - 150j + 75k", "incorrect:None"),
        ("vector(T_BC)", "-25i + 75j - 37.5k", "incorrect:sign"),
    ],
)
def test_an_answer(name, text, wanted):
    assert outcome(marker("boom").check(name, text), wanted) == wanted


@pytest.mark.parametrize(
    ("name", "text", "wanted"),
    [
        ("vector(M(O))", "M_O = r x F = {-0.56i + 0.28j} kN·m", "correct"),
        ("vector(M(O))", "-560i + 280j N-m", "correct"),
        ("vector(F)", "-60i - 120j + 40k", "incorrect:backwards-vector"),
        ("vector(F)", "420i + 840j - 280k", "incorrect:not-unit-vector"),
        ("vector(M(O))", "560i - 280j", "incorrect:cross-order"),
        ("vector(M(O))", "-560i - 280j", "incorrect:j-sign"),
        ("vector(M(O))", "<-3920, 1960, 0>", "incorrect:not-unit-vector"),
        ("vector(M(O))", "-560i + 200j", "incorrect:None"),
        ("M(O)", "4383", "incorrect:not-unit-vector"),
    ],
)
def test_a_slip_in_working_with_vectors(name, text, wanted):
    assert outcome(marker("pull").check(name, text), wanted) == wanted


def test_a_wrong_sign_has_its_usual_causes_told():
    result = marker("pull").check("M_y(O)", "-280")
    assert result.mistake == "sign"
    assert "(j) term" in result.feedback
