"""Every figure of every bank problem, and of random trusses, is legible and agrees with its working."""

import math
import re
from itertools import pairwise

import pytest

from tests.figures.checks import assert_legible, figures_of, texts
from tests.random_trusses import BUILDS, random_truss
from tutor.figures.toolkit.geometry import unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Arrow, Bar, Circle, Label
from tutor.kinds.loading import load
from tutor.kinds.solving import solve
from tutor.loading.bank import problem_files
from tutor.notation.style import Style
from tutor.notation.writer import Notation

RANDOM = [(build, seed) for build in BUILDS for seed in range(10)]


def assert_forces_are_drawn_as_recorded(solution, figures):
    notation = Notation(solution.problem, Style(), solution.unknowns)
    for index, step in enumerate(solution.steps):
        for force in (force for force in step.body.forces if force.size in solution.unknowns) if step.body else ():
            scene = figures[index]
            assert notation.symbol(force.size) in texts(scene)
            (arrow,) = (s for s in scene.shapes if isinstance(s, Arrow) and s.tag == f"force:{force.size}")
            # A joint's diagram may open a slight slope out.
            slack = 0.3 if step.body.kind == "joint" else 1e-6
            assert unit(arrow.points[1] - arrow.points[0]) == pytest.approx(force.direction.arrow, abs=slack)


@pytest.mark.parametrize("path", problem_files(), ids=lambda path: path.stem)
def test_the_bank(path):
    solution = solve(load(path))
    figures = figures_of(solution)
    for scene in figures.values():
        assert_legible(scene)
    if solution.problem.subkind == "truss":
        assert_forces_are_drawn_as_recorded(solution, figures)


@pytest.mark.parametrize(("build", "seed"), RANDOM)
def test_random_trusses(build, seed):
    plan = random_truss(seed, build)
    asked = {"method": "sections", "find": ["-".join(plan.members[seed % len(plan.members)])]} if seed % 2 else {}
    solution = solve(plan.problem(**asked))
    figures = figures_of(solution)
    for scene in figures.values():
        assert_legible(scene)
    assert_forces_are_drawn_as_recorded(solution, figures)

    forces = plan.forces()
    for bar in (shape for shape in figures.get("forces", figures["problem"]).shapes if isinstance(shape, Bar)):
        if bar.tag and bar.ink is not Ink.BODY:
            force = forces[bar.tag.removeprefix("member:")]
            assert bar.ink is (Ink.ZERO if abs(force) < 1e-9 else Ink.TENSION if force > 0 else Ink.COMPRESSION)

    assert_dimensions_fix_every_point(plan, figures["problem"])


def assert_dimensions_fix_every_point(plan, scene):
    """Each dimension line is as long as its label says, and together they tie every level to every other."""
    drawn = {s.tag.removeprefix("joint:"): s.centre for s in scene.shapes if isinstance(s, Circle) and s.tag[:1] == "j"}
    first, second = plan.members[0]
    scale = abs(drawn[first] - drawn[second]) / math.dist(plan.points[first], plan.points[second])
    stated = []
    for label in (label for label in scene.labels if label.ink is Ink.DIMENSION):
        count, gap = re.fullmatch(r"(?:(\d+)\\times )?(\d+)\\ \\text\{m\}", label.latex).groups()
        stated += [int(gap)] * int(count or 1)
    lines = [s.points for s in scene.shapes if s.ink is Ink.DIMENSION and not isinstance(s, Label)]
    assert sum(stated) == pytest.approx(sum(abs(end - start) for start, end in lines) / scale)
    gaps = 0
    for part in (lambda place: round(place.real, 3), lambda place: round(place.imag, 3)):
        levels = sorted({part(place) for place in drawn.values()})
        spans = [sorted(map(part, ends)) for ends in lines]
        for low, high in pairwise(levels):
            assert any(start <= low + 0.01 and high - 0.01 <= end for start, end in spans)
        gaps += len(levels) - 1
    assert len(stated) == gaps
