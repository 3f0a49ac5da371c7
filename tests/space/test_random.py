"""Seeded bodies and trusses in space, against numpy."""

import pytest

from tests.replay import assert_replays
from tests.solving import solved, words
from tests.space.structures import body, tower, truss


@pytest.mark.parametrize(("make", "seed"), [*((body, seed) for seed in range(18)), *((truss, s) for s in range(9))])
def test_the_verdict_and_the_forces_agree_with_numpy(make, seed):
    text, verdict, values = make(seed)
    solution = solved(text)
    assert solution.classification.verdict == verdict
    assert {name: float(answer.exact) for name, answer in solution.answers.items()} == pytest.approx(values, abs=1e-8)
    assert_replays(solution)
    assert "Solution" in words(solution, figures=False)


def test_a_tower_takes_one_equation_for_each_member():
    solution = solved(tower(5))
    assert len(solution.answers) == 45
    assert sum(len(step.equations) for step in solution.steps if step.type != "check") == 45
