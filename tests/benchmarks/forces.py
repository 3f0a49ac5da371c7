"""Systems of forces, in the plane and in space."""

from collections.abc import Iterator
from functools import partial

import tutor
from tests.benchmarks.timing import Row, duration, seconds

JOBS = (
    ("anchor-eye", "Resultant of three forces", 0.15),
    ("shelf-single-force", "Two forces and a couple as one force", 0.15),
    ("bent-pipe-moment", "Moment of a force in space", 0.3),
)


def _page(name):
    return tutor.render(tutor.solve(tutor.load(name)), "html")


def measure() -> Iterator[Row]:
    return pages(JOBS)


def pages(jobs) -> Iterator[Row]:
    """A row for each problem of the bank, given with its description and its target in seconds."""
    for name, what, most in jobs:
        _page(name)
        taken = seconds(partial(_page, name))
        yield Row(f"{what}: file to HTML with figures", duration(taken), "", "", f"under {most} s", taken < most)
