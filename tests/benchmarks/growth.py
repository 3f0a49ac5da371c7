"""Each kind at the largest size that it takes, against a tenth of that."""

from functools import partial

import tutor
from tests.benchmarks.timing import growth
from tests.large import GROWING
from tutor.kinds.loading import load_text

_LEAST_WORTH_TIMING = 40


def _worked(text):
    return tutor.render(tutor.solve(load_text(text)), "markdown", figures=False)


def measure():
    for counted, file_with, most in GROWING:
        if most >= _LEAST_WORTH_TIMING:
            small, large = (partial(_worked, file_with(count)) for count in (most // 10, most // 10 * 10))
            yield growth(f"{most // 10 * 10} {counted} against {most // 10}: file to Markdown", small, large, 1)
