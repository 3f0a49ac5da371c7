"""Particles, in the plane and in space."""

from collections.abc import Iterator

from tests.benchmarks.forces import pages
from tests.benchmarks.timing import Row

JOBS = (
    ("hanging-sign", "Ring on two cables", 0.15),
    ("two-weights-on-a-line", "Chain of two knots", 0.15),
    ("crate-on-three-cables", "Ring on three cables in space", 0.3),
)


def measure() -> Iterator[Row]:
    return pages(JOBS)
