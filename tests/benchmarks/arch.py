"""A three-hinged arch, beside sympy's Arch."""

from collections.abc import Iterator
from functools import partial

import sympy

import tutor
from tests.benchmarks.timing import Row, faster, seconds
from tutor.kinds.loading import load_text

ARCH = """
kind: frame
units: {length: m, force: kN}
points: {A: [0, 0], D: 6, C: [15, 9], E: 24, B: [30, 0]}
members: [ADC, CEB]
curves: {ACB: parabola}
supports: {A: pin, B: pin}
loads:
  - {at: D, force: 80, direction: down}
  - {on: CB, intensity: 6, direction: down, per: horizontal}
find: [reactions, N(E), V(E), M(E)]
"""


def _worked(problem):
    solution = tutor.solve(problem)
    tutor.render(solution, "markdown", figures=False)
    return solution


def _by_sympy():
    """The reactions at the left, and the forces at E."""
    from sympy.physics.continuum_mechanics.arch import Arch

    arch = Arch((0, 0), (30, 0), crown_x=15, crown_y=9)
    arch.apply_load(-1, "P", start=6, mag=80, angle=270)
    arch.apply_load(0, "w", start=15, end=30, mag=-6)
    arch.solve()
    inside = arch.axial_force_at(24), arch.shear_force_at(24), arch.bending_moment_at(24)
    return [arch.reaction_force[sympy.Symbol(name)] for name in ("R_A_x", "R_A_y")], inside


def measure() -> Iterator[Row]:
    problem = load_text(ARCH)
    answers, (reactions, _) = _worked(problem).answers, _by_sympy()
    assert all(abs(answers[name].exact - theirs) < 1e-9 for name, theirs in zip(("A_x", "A_y"), reactions, strict=True))
    what = "Three-hinged arch, reactions and one cut: working and Markdown"
    yield faster(what, seconds(partial(_worked, problem), 7), "sympy `Arch`", seconds(_by_sympy, 7), 1)
