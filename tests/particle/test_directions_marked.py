"""An unknown direction is the same a whole turn further on."""

import pytest

import tutor
from tests.solving import solved

RING = """
kind: particle
symbols: [F, theta]
unknowns: [F, theta]
loads:
  - {force: 40, direction: right}
  - {force: 30, direction: down}
  - {force: F, direction: theta}
find: [F, theta]
"""


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [("143.1", "correct"), ("-216.9", "correct"), ("36.9 above left", "correct"), ("36.9", "incorrect")],
)
def test_an_unknown_direction_is_marked_as_a_direction(typed, verdict):
    assert tutor.check(solved(RING), "theta", typed).verdict == verdict
