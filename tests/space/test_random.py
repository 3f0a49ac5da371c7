"""Seeded bodies, trusses and assemblies in space, against numpy."""

import pytest

from tests.replay import assert_replays
from tests.solving import solved, words
from tests.space.structures import assembly, body, tower, truss

SEEDS = {body: 18, truss: 9, assembly: 6}


@pytest.mark.parametrize(("make", "seed"), [(make, seed) for make, count in SEEDS.items() for seed in range(count)])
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
