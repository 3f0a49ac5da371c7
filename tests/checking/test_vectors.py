"""Answers that are whole vectors: asked for, printed, typed and exported."""

import json
from functools import cache

import pytest

import tutor
from tests.checking.markers import outcome
from tutor.checking.marker import Marker
from tutor.checking.result import Rules
from tutor.errors import InputError
from tutor.handouts.answer_sheets import quiz_boxes
from tutor.kinds.loading import load_text

PROBLEMS = {
    # R_A = (−3i + 1.5j) kN
    "plane": """
kind: truss
units: [m, kN]
points: {A: [0, 0], B: [8, 0], C: [4, 3]}
members: [AB, BC, AC]
supports: {A: pin, B: roller}
loads: [{at: C, force: [3, -5.25]}]
find: [vector(R_A), vector(CB)]
""",
    # R_A = −ks i + 2P j
    "symbols": """
kind: beam
symbols: [k, s, P]
points: {A: 0, B: s}
supports: {A: fixed}
loads: [{at: B, force: k s, direction: right}, {at: B, force: 2P, direction: down}]
find: [vector(R_A)]
""",
}


@cache
def solved(name):
    return tutor.solve(load_text(PROBLEMS[name]))


@cache
def marker(name):
    return Marker(solved(name))


RIGHT = [
    "-3i + 1.5j",
    "-3 i + 1.5 j kN",
    "1.5j − 3i",
    "(-3i + 1.5j) kN",
    "{-3i + 1.5j} kN",
    "[-3000i + 1500j] N",
    "-3000 N i + 1.5 kN j",
    "-3î + 1.5ĵ + 0k̂",
    "-3 i^ + 1.5 j^",
    "-3i^+1.5j^",
    "-3*i-hat + 1.5*j-hat",
    "-3**i** + 1.5**j**",
    "-3𝐢 + 1.5𝐣",
    r"\mathbf{R}_A = \{-3\mathbf{i} + 1.5\,\mathbf{j}\}\ \text{kN}",
    r"-3\hat{\imath} + \frac{3}{2}\mathbf{\hat{j}}",
    r"\langle -3, 1.5 \rangle",
    r"\begin{pmatrix} -3 \\ 1.5 \end{pmatrix}",
    "R_A = 1.5(-2i + j) = -3i + 1.5j",
    "-(3i - 1.5j)",
    "(-6i + 3j)/2",
    "-3i + 3j/2",
    "(-3)i + (1.5)j",
    "-3i + 1,5j",
    "-i - 2i + 1.5e0j",
    "<-3, 1.5>",
    "<-3,1.5> kN",
    "(-3, 1.5, 0)",
    "(-3; 1,5)",
    "(-3, 1,5)",
    "(-3 kN, 1500 N)",
    "-3000, 1500 N",
    "(-3,000, 1,500) N",
    "(-3.01, 1.499)",
]
OTHERS = [
    ("3i - 1.5j", "incorrect:sign"),
    ("3i + 1.5j", "incorrect:sign"),
    ("-3i", "incorrect"),
    ("1.5i - 3j", "incorrect"),
    ("-3i + 1.5j + k", "incorrect"),
    ("(-3i + 1.5j) N", "incorrect:units"),
    ("(-3i + 1.5j) m", "incorrect:dimension"),
    ("2(-2i + j) = -3i + 1.5j", "incorrect"),
    ("0", "incorrect"),
    ("3.35", "unreadable"),
    ("-3i + 1.5", "unreadable"),
    ("-3i + 1.5kN", "unreadable"),
    ("(-3,1,5)", "unreadable"),
    ("(-3, )", "unreadable"),
    ("-3ij", "unreadable"),
    ("-3/i + 1.5j", "unreadable"),
    ("(-3i + 1.5j) + 2", "unreadable"),
    ("(-3i + 1.5j", "unreadable"),
    ("", "unreadable"),
]
IN_SYMBOLS = [
    ("-k s i + 2P j", "correct"),
    ("-ksi + 2Pj", "correct"),
    ("2P j - s*k*i", "correct"),
    ("2P ĵ - î s k", "correct"),
    ("<-k s, 2P>", "correct"),
    ("(-s k, 2P)", "correct"),
    ("k(-s i + (2P/k) j)", "correct"),
    ("-s k + 2P j", "incorrect"),
]


@pytest.mark.parametrize(("text", "wanted"), [*((text, "correct") for text in RIGHT), *OTHERS])
def test_a_typed_vector(text, wanted):
    result = marker("plane").check("vector(R_A)", text)
    assert outcome(result, wanted) == wanted
    if result.read_as and " = " not in text:
        assert marker("plane").check("vector(R_A)", result.read_as).verdict == result.verdict


@pytest.mark.parametrize(("text", "wanted"), IN_SYMBOLS)
def test_a_symbol_may_be_called_k(text, wanted):
    assert marker("symbols").check("vector(R_A)", text).verdict == wanted


def test_a_unit_may_be_required():
    strict = Marker(solved("plane"), Rules(units=True))
    assert strict.check("vector(R_A)", "-3i + 1.5j").mistake == "units"
    assert strict.check("vector(R_A)", "-3i + 1.5j kN").verdict == "correct"


def test_it_is_printed_and_listed():
    page = tutor.render(solved("plane"), "text")
    assert "R_A = (−3i + 1.5j) kN" in page
    assert "Give each as a Cartesian vector." in " ".join(page.split())
    answers = json.loads(tutor.render(solved("plane"), "json"))["answers"]
    assert list(answers) == ["vector(R_A)", "vector(CB)"]
    assert answers["vector(R_A)"] == {"exact": ["-3", "3/2"], "value": [-3, 1.5], "unit": "kN", "sense": None}
    assert answers["vector(CB)"]["value"] == [-5, 3.75]  # in compression, so it pushes C away from B


def test_a_quiz_asks_for_each_component():
    names = [box.name for box in quiz_boxes(solved("plane"))]
    assert names == ["vector(R_A)_x", "vector(R_A)_y", "vector(CB)_x", "vector(CB)_y"]
    assert marker("plane").check("vector(CB)_y", "3.75").verdict == "correct"


@pytest.mark.parametrize("name", ["vector(R_C)", "vector(classification)", "vector(R_A)_z", "vector(M_A)"])
def test_what_is_no_vector_is_refused(name):
    with pytest.raises(InputError):
        tutor.solve(load_text(PROBLEMS["plane"], find=[name]))
