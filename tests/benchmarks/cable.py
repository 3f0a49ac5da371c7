"""Cables, beside sympy's Cable. That needs the shape to be given, and so has less to find."""

from collections.abc import Iterator
from functools import partial

import tutor
from tests.benchmarks.timing import Row, faster, seconds
from tutor.kinds.loading import load_text

PARABOLA = """
kind: cable
points: {A: [0, 9], B: [140, 16]}
sag: 9
loads: [{on: AB, intensity: 45, direction: down, per: horizontal}]
find: [T_A, T_B]
"""


def _by_sympy():
    from sympy.physics.continuum_mechanics.cable import Cable

    cable = Cable(("A", 0, 9), ("B", 140, 16))
    cable.apply_load(0, ("X", 45))
    cable.solve(60)
    return cable.tension_at(0), cable.tension_at(140)


def measure() -> Iterator[Row]:
    ours = partial(tutor.solve, load_text(PARABOLA))
    ours()
    _by_sympy()
    what = "Parabolic cable between uneven supports: exact steps"
    yield faster(what, seconds(ours, 7), "sympy `Cable`, told the lowest point", seconds(_by_sympy, 7), 1)
