import math
from pathlib import Path

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.friction.mechanics import (
    assert_equations_hold,
    assert_limits_are_true,
    block_rests,
    frame_rests,
    sample,
)
from tutor.exact.units import ANGLE

ROOT = Path(__file__).parents[2]
# Those with several bodies are held to their own references, in test_stacks.py and tests/frame/test_contacts.py.
ONE_BODY = [path for path in (ROOT / "problem_bank/friction").glob("*.yaml") if "contacts:" not in path.read_text()]
FILES = [*sorted(ONE_BODY), ROOT / "templates/starters/friction.yaml"]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_each_problem_is_true_and_drawn(path):
    solution = tutor.solve(tutor.load(path))
    problem = solution.problem
    assert not solution.undetermined
    assert_equations_hold(solution)
    if problem.unknowns:
        assert assert_limits_are_true(solution)
    else:
        rests = block_rests if problem.kind == "friction" else frame_rests
        assert (solution.answers["state"].exact == "rest") == rests(problem, sample(problem))
    for name, found in solution.answers.items():
        if not isinstance(found.exact, str) and found.exact.is_finite and found.exact.is_number:
            value = float(found.exact)
            typed = f"{math.degrees(value):.4g}°" if found.dimension == ANGLE else f"{value:.4g}"
            assert tutor.check(solution, name, typed).verdict == "correct"
        if not isinstance(found.exact, str):
            assert tutor.check(solution, name, "12345").verdict == "incorrect"
    figures = figures_of(solution)
    assert {
        "problem",
        *(i for i, step in enumerate(solution.steps) if step.equations and step.type != "check"),
    } <= figures.keys()
    for scene in figures.values():
        assert_legible(scene)
