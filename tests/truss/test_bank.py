"""Every truss of the bank against a dense floating-point solve, with its loads carried to the joints independently."""

import numpy as np
import pytest

import tutor
from tests.random_trusses import Plan
from tests.replay import assert_replays, at_sample, number
from tests.solving import turned_back
from tutor.files import shipped
from tutor.loading.bank import problem_files
from tutor.problem.loads import PointLoad


def in_numbers(truss, values):
    def vector(v):
        return np.array([number(v.x, values), number(v.y, values)])

    place = {name: vector(position) for name, position in truss.points.items()}
    loads = {end: np.zeros(2) for member in truss.members for end in member.ends}

    def hang(force, at, first, last):
        share = np.hypot(*(at - place[first])) / np.hypot(*(place[last] - place[first]))
        loads[first] += (1 - share) * force
        loads[last] += share * force

    for load in truss.loads:
        arrow = vector(load.direction) / np.hypot(*vector(load.direction))
        if not isinstance(load, PointLoad):
            (w, same), start, end = load.intensity, place[load.start], place[load.end]
            assert w == same
            hang(
                number(w, values) * np.hypot(*(end - start)) * arrow, (start + end) / 2, *truss.member[load.member].ends
            )
        elif load.at in loads:
            loads[load.at] += number(load.size, values) * arrow
        else:
            hang(number(load.size, values) * arrow, place[load.at], *truss.member[load.member].ends)
    for a, b in (member.ends for member in truss.members if truss.member_weight is not None):
        weight = number(truss.member_weight, values) * np.hypot(*(place[b] - place[a]))
        hang(np.array([0, -weight]), (place[a] + place[b]) / 2, a, b)
    supports = {s.point: "pin" if s.type == "pin" else tuple(vector(s.direction)) for s in truss.supports}
    return Plan({name: tuple(place[name]) for name in loads}, [m.ends for m in truss.members], supports, loads)


@pytest.mark.parametrize("path", problem_files(shipped("problem_bank") / "trusses"), ids=lambda path: path.stem)
def test_against_a_numeric_solve(path):
    solution = turned_back(tutor.solve(tutor.load(path)))
    truss, values = solution.problem, at_sample(solution)
    assert not solution.undetermined
    assert_replays(solution)
    matrix, loads = in_numbers(truss, values).matrix()
    rank = np.linalg.matrix_rank(matrix)
    verdict = "unstable" if rank < len(matrix) else "indeterminate" if rank < matrix.shape[1] else "determinate"
    assert solution.classification.verdict == verdict
    in_order = [symbol for role in ("axial", "reaction") for symbol, u in solution.unknowns.items() if u.role == role]
    expected = dict(zip(in_order, np.linalg.lstsq(matrix, -loads, rcond=None)[0], strict=True))
    for answer in solution.answers.values():
        if answer.asked.quantity == "zero-force":
            idle = [m.name for m, symbol in zip(truss.members, in_order, strict=False) if abs(expected[symbol]) < 1e-9]
            assert list(answer.exact) == idle
        elif answer.symbol is not None:
            assert number(answer.exact, values) == pytest.approx(expected[answer.symbol], abs=1e-7)
