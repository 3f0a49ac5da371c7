"""Every beam of the bank, and the starter file."""

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.random_beams import assert_agrees
from tests.replay import assert_replays
from tests.solving import turned_back
from tutor.files import shipped

FILES = [*sorted((shipped("problem_bank") / "beams").glob("*.yaml")), shipped("templates") / "starters" / "beam.yaml"]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_it_is_solved_worded_and_drawn(path):
    solution = tutor.solve(tutor.load(path))
    assert not solution.undetermined
    if not solution.problem.seeks_position:  # which the numeric solve cannot take
        assert_agrees(turned_back(solution))
    assert_replays(solution)
    # The plank's one cut gives M alone, and its other side would need a resultant of its own.
    assert (solution.steps[-1].type == "check") == (path.stem != "plank-over-an-edge")
    assert "Answers" in tutor.render(solution, "text")
    for scene in figures_of(solution).values():
        assert_legible(scene)
