"""Every list that can grow has a limit, and a file beyond it is refused as it is read."""

import pytest

import tutor
from tests.large import GROWING
from tutor.kinds.loading import load_text

each_list = pytest.mark.parametrize(("file_with", "most"), [pytest.param(*row, id=what) for what, *row in GROWING])


@each_list
def test_a_file_at_the_limit_is_read_and_a_small_one_solved(file_with, most):
    assert load_text(file_with(most)).find
    assert tutor.solve(load_text(file_with(4))).undetermined == ()


@each_list
def test_a_file_beyond_the_limit_is_refused_with_the_limit(file_with, most):
    for count in (most + 2, 5 * most):
        with pytest.raises(tutor.InputError, match=r"(to|more than|at most) \d+"):
            load_text(file_with(count))
