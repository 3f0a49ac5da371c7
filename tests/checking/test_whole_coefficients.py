"""A rounded coefficient may look whole, and is then judged as a decimal would be."""

import pytest

import tutor
from tutor.checking.marker import Marker

BEAM = """
kind: beam
symbols: [R, theta]
points: {A: 0, B: 1, C: 2}
supports: {A: pin, C: roller}
loads: [{at: B, force: "2*(%s)", direction: down}]
find: [A_y]
"""


@pytest.mark.parametrize(
    ("reaction", "typed", "verdict"),
    [
        ("9690.4*(R + 20)", "9690(R + 20)", "correct"),
        ("9690.4*(R + 20)", "9690R + 193800", "correct"),
        ("9690.4*(R + 20)", "9690(R + 21)", "incorrect"),
        ("9690.4*(R + 20)", "9900(R + 20)", "incorrect"),
        ("9690.4*R*sin(theta)", "9690 R sin(theta)", "correct"),
        ("9690.4*R/(R + 20)", "9690R/(R + 20)", "correct"),
        ("R*(R + 392.4)", "R(R + 392)", "correct"),
        ("96.4*(R + 20)", "96(R + 20)", "incorrect"),
        ("125*(R + 20)/384", "125(R + 20)/383", "incorrect"),
    ],
)
def test_a_long_whole_coefficient_is_taken_as_rounded(tmp_path, reaction, typed, verdict):
    file = tmp_path / "beam.yaml"
    file.write_text(BEAM % reaction)
    assert Marker(tutor.solve(tutor.load(file))).check("A_y", typed).verdict == verdict
