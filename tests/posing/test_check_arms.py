"""The arms that only the closing check uses."""

from tests.solving import solved, words


def test_an_arm_made_of_two_slanted_lengths_is_worked_in_the_check():
    solution = solved("""kind: frame
units: {length: mm, force: N}
points:
  C: [0, 0]
  A: {from: C, length: 250, direction: 30 above left}
  B: {from: C, length: 180, direction: 20 right of up}
members: [ACB]
supports: {C: pin, B: {type: cable, direction: 10 below right}}
loads: [{at: A, force: 400, direction: normal to CA}]
find: [T, R_C]""")
    working, check = words(solution).split("Check")
    assert "= 278.1 mm" in check
    assert "278.1" not in working
