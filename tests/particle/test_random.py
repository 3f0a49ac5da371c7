"""Seeded random particles, against forces that are summed here in floats."""

import math
import random

import mpmath
import pytest

from tests.replay import assert_replays
from tests.solving import solved

KNOTS, ANCHORS = "ABC", "DEFGHIJKL"


def heading(start, end):
    reach = [b - a for a, b in zip(start, end, strict=True)]
    return [part / math.hypot(*reach) for part in reach]


def chain(seed, parts):
    """Knots in a row, each with just enough bars to fixed points. Returns the points, the bars and the loads."""
    draw = random.Random(seed)
    knots, anchors = KNOTS[: draw.randint(1, 3 if parts == 2 else 2)], iter(ANCHORS)
    bars = []
    for index, knot in enumerate(knots):
        ends = [*knots[index + 1 : index + 2]]
        ends += [next(anchors) for _ in range(parts - len(ends))]
        bars += [draw.choice((knot + end, end + knot)) for end in ends]
    names = sorted({point for bar in bars for point in bar})
    columns = [draw.sample(range(-9, 10), len(names)) for _ in range(parts)]
    loads = {knot: [draw.randint(1, 9) * draw.choice((1, -1)) for _ in range(parts)] for knot in knots}
    draw.shuffle(bars)
    return dict(zip(names, map(list, zip(*columns, strict=True)), strict=True)), bars, loads


def reference(points, bars, loads):
    """The force in each bar; None if the bars cannot carry the loads."""
    rows, known = [], []
    for knot, load in loads.items():
        for axis, part in enumerate(load):
            rows.append([heading(points[knot], points[bar.strip(knot)])[axis] if knot in bar else 0 for bar in bars])
            known.append(-part)
    if abs(mpmath.det(mpmath.matrix(rows))) < 1e-9:
        return None
    return dict(zip(bars, mpmath.lu_solve(mpmath.matrix(rows), mpmath.matrix(known)), strict=True))


@pytest.mark.parametrize(("seed", "parts"), [*((seed, 2) for seed in range(20)), *((seed, 3) for seed in range(6))])
def test_chains_agree_with_a_matrix_of_unit_vectors(seed, parts):
    points, bars, loads = chain(seed, parts)
    forces = ", ".join(f"{{at: {knot}, force: {load}}}" for knot, load in loads.items())
    solution = solved(f"kind: particle\npoints: {points}\nbars: {bars}\nloads: [{forces}]")
    right = reference(points, bars, loads)
    if right is None:
        assert solution.classification.verdict != "determinate"
        return
    assert {bar: float(solution.answers[bar].exact) for bar in bars} == pytest.approx(right, abs=1e-9)
    assert_replays(solution)


@pytest.mark.parametrize("seed", range(10))
def test_a_force_of_unknown_size_and_direction_closes_the_sum_in_any_quadrant(seed):
    draw = random.Random(seed)
    known = [(draw.randint(2, 30), 5 * draw.randrange(72)) for _ in range(3)]
    loads = "".join(f"\n  - {{force: {size}, direction: {angle}}}" for size, angle in known)
    text = f"kind: particle\nsymbols: [theta]\nunknowns: [theta]\ncables: {{AB: theta}}\nloads:{loads}"
    answers = solved(text).answers
    needed = -sum(size * mpmath.expjpi(angle / 180) for size, angle in known)
    assert float(answers["AB"].exact) == pytest.approx(float(abs(needed)))
    assert float(answers["theta"].exact) == pytest.approx(float(mpmath.arg(needed)) % math.tau)


@pytest.mark.parametrize("seed", range(3))
def test_a_ring_on_two_springs_rests_where_their_forces_carry_its_load(seed):
    draw = random.Random(seed)
    first, second, weight = (10 * draw.randint(10, 60) for _ in range(3))
    answers = solved(f"""
kind: particle
symbols: [x, y]
unknowns: [x, y]
points: {{A: [0, 0], B: [3, 0], C: [x, -y]}}
springs: {{AC: {{k: {first}, free_length: 1}}, BC: {{k: {second}, free_length: 1.5}}}}
loads: [{{at: C, weight: {weight}}}]
""").answers
    ring = complex(float(answers["x"].exact), -float(answers["y"].exact))
    pulls = [k * (1 - free / abs(end - ring)) * (end - ring) for end, k, free in ((0, first, 1), (3, second, 1.5))]
    assert sum(pulls) == pytest.approx(weight * 1j)
    assert answers["y"].approximate
