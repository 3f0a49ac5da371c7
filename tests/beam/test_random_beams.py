"""Random beams against an independent solve in floating point."""

import random
from itertools import pairwise

import pytest
import sympy

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.random_beams import LAYOUTS, NAMES, NumericBeam, assert_agrees, random_beam
from tests.replay import assert_replays
from tutor.problem.loads import CoupleLoad, PointLoad
from tutor.problem.structure import X

SEEDS = range(2 * len(LAYOUTS))


@pytest.mark.parametrize("seed", SEEDS)
def test_everything_along_the_beam(seed):
    solution = tutor.solve(random_beam(seed, ["all", "N(x)", "V_abs", "M_abs"], symbolic=seed % 2))
    assert solution.classification.verdict == "determinate"
    assert not solution.undetermined
    assert_agrees(solution)
    assert_replays(solution)
    assert solution.steps[-1].type == "check"
    assert "Answers" in tutor.render(solution, "markdown", figures=False)


@pytest.mark.parametrize("seed", SEEDS)
def test_internal_forces_at_points(seed):
    draw = random.Random(seed)
    find = [f"{draw.choice('NVM')}({draw.choice(NAMES)})" for _ in range(3)] + ["V(0.5)", "M(D-)", "M(D+)"]
    solution = tutor.solve(random_beam(100 + seed, find))
    assert not solution.undetermined
    assert_agrees(solution)
    assert_replays(solution)


@pytest.mark.parametrize("seed", range(200, 200 + len(LAYOUTS)))
def test_the_slope_of_m_is_v_and_the_jumps_are_the_loads(seed):
    beam = random_beam(seed, ["V(x)", "M(x)"])
    solution, truth = tutor.solve(beam), NumericBeam(beam)
    shear, moment = (solution.answers[name].exact for name in ("V(x)", "M(x)"))
    for v, m in zip(shear, moment, strict=True):
        assert (v.start, v.end) == (m.start, m.end)
        assert sympy.expand(m.value.diff(X) - v.value) == 0
    for (v0, m0), (v1, m1) in pairwise(zip(shear, moment, strict=True)):
        force, couple = _acting_at(float(v1.start), truth)
        assert float((v1.value - v0.value).subs(X, v1.start)) == pytest.approx(force, abs=1e-7)
        assert float((m1.value - m0.value).subs(X, m1.start)) == pytest.approx(-couple, abs=1e-7)
    for scene in figures_of(solution).values() if seed % 3 == 0 else ():
        assert_legible(scene)


def _acting_at(x, truth):
    """The upward force and the counter-clockwise moment applied at a position."""
    here = [(unit, turn, truth.reactions[name]) for name, (at, unit, turn) in truth.units.items() if at == x]
    for load in truth.beam.loads:
        if isinstance(load, PointLoad) and truth.x[load.at] == x:
            unit = truth.unit(load.direction)
            here.append((unit, float(load.offset.x) * unit.imag - float(load.offset.y) * unit.real, float(load.size)))
        elif isinstance(load, CoupleLoad) and truth.x[load.at] == x:
            here.append((0j, load.sense, float(load.size)))
    return sum(unit.imag * size for unit, _, size in here), sum(turn * size for _, turn, size in here)
