"""Odd systems of blocks against Newton's law: released from rest, they move just outside their range, not inside."""

import math
import random
from itertools import product

import numpy as np
import pytest

from tests.friction.random_stacks import System, column_of, parts_of
from tests.solving import solved


def odd_system(draw):
    """A wedge with a wall or a rope, or a block astride two others; any part may be smooth or weightless."""

    def mu():
        return draw.choice([0, 0.1, 0.2, 0.3, 0.5])

    slope, taper = draw.choice([0, 0, 15, -25]), draw.choice([5, 12, 30, -10, -30])
    weights = {"A": draw.choice([0, 100, 600]), "B": draw.choice([100, 250])}
    pile = [("floor", "A", 90 + slope, 0.1 + mu()), ("A", "B", 90 + slope - taper, 0.1 + mu())]
    pushed = draw.choice("AB"), draw.choice([0, 180, 30, -30])
    astride = [("floor", "A", 90, 0.4), ("floor", "B", 90, 0.6), ("A", "C", 60, mu()), ("B", "C", 125, mu())]
    return draw.choice(
        [
            System(weights, [*pile, ("wall", "B", (180 if taper > 0 else 0) + slope, mu())], pushed),
            System(weights, pile, pushed, [({"B": draw.choice([0, 150])}, 0, 0)]),
            System(weights | {"C": 250}, astride, pushed),
        ]
    )


def moves(system, push):
    """Whether some state of the contacts gives accelerations and forces that agree with that state."""
    parts = parts_of(system)
    columns = np.array(
        [column if column else [0] * len(normal) for normal, along, _ in parts for column in (normal, along)]
    )
    loads = push * np.array(column_of(system, *system.pushed))
    for name, weight in system.weights.items():
        loads += weight * np.array(column_of(system, name, -90))
    unit = np.eye(len(columns))
    # The unknowns are the forces at the contacts. With unit masses, the accelerations are the sums of the forces.
    rates, free_rates = columns @ columns.T, columns @ loads
    for states in product(*(("stick", 1, -1, "open") if mu else ("stick", "open") for *_, mu in parts)):
        rows, sides = [], []
        for index, (state, (*_, mu)) in enumerate(zip(states, parts, strict=True)):
            n, f = 2 * index, 2 * index + 1
            rows.append(unit[n] if state == "open" else rates[n])
            sides.append(0 if state == "open" else -free_rates[n])
            grips = state == "stick" and mu
            rows.append(rates[f] if grips else unit[f] + (state * mu * unit[n] if state in (1, -1) else 0))
            sides.append(-free_rates[f] if grips else 0)
        forces = np.linalg.lstsq(np.array(rows), np.array(sides), rcond=None)[0]
        is_moving = np.abs(loads + forces @ columns).max() > 1e-6
        if (
            is_moving
            and np.allclose(np.array(rows) @ forces, sides)
            and _agrees(parts, states, forces, rates @ forces + free_rates)
        ):
            return True
    return False


def _agrees(parts, states, forces, rates):
    for (*_, mu), state, (normal, friction), (opening, sliding) in zip(
        parts, states, forces.reshape(-1, 2), rates.reshape(-1, 2), strict=True
    ):
        if normal < -1e-7 or abs(friction) > mu * normal + 1e-7 or opening < -1e-7:
            return False
        if state in (1, -1) and state * sliding < 0:
            return False
    return True


@pytest.mark.parametrize("seed", range(12))
def test_each_limit_that_is_given_is_where_motion_starts(seed):
    system = odd_system(random.Random(seed))
    answers = solved(system.text("P_min, P_max")).answers
    limits = {side: float(answers[name].exact) for side, name in ((-1, "P_min"), (1, "P_max")) if name in answers}
    for side, limit in limits.items():
        if math.isfinite(limit):
            assert moves(system, limit + side * 0.01)
        if limits.get(-side) != limit:  # a range of one value has no inside
            assert not moves(system, limit - side * 0.01 if math.isfinite(limit) else side * 1e5)
    assert limits or moves(system, 0)
