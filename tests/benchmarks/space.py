"""Bodies and trusses in space."""

from functools import partial

import tutor
from tests.benchmarks.timing import Row, duration, growth, seconds
from tests.space.structures import tower
from tutor.kinds.loading import load_text

_USUAL = ("stayed-shelf", "jib-with-strut-and-stay", "space-truss-hoist")
_MOST_SECONDS = 0.3


def _from_file(name):
    return tutor.render(tutor.solve(tutor.load(name)), "html")


def _worked(text):
    return tutor.render(tutor.solve(load_text(text)), "markdown", figures=False)


def measure():
    slowest = max(seconds(partial(_from_file, name)) for name in _USUAL)
    what = "Slowest of a body, an assembly and a truss in space: file to HTML with figures"
    yield Row(what, duration(slowest), "", "", f"{_MOST_SECONDS} s at most", slowest <= _MOST_SECONDS)
    small, large = (partial(_worked, tower(storeys)) for storeys in (10, 100))
    yield growth("Space truss of 900 members against 90: file to Markdown", small, large, 2)
