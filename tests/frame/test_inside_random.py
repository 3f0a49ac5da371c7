"""Seeded frames, arches and gates, against sums over their loads cut into many small forces."""

import cmath
import math
import random
from itertools import pairwise

import pytest

from tests.replay import assert_replays
from tests.solving import solved

STEPS = 400


def cross(a, b):
    return a.real * b.imag - a.imag * b.real


def line(start, end):
    return lambda t: start + (end - start) * t


def curve_through(shape, a, b, c):
    """A function from 0 at `a` to 1 at `c`, even in x along a parabola and in angle round a circle."""
    if shape == "parabola":

        def place(t):
            x = a.real + (c.real - a.real) * t
            knots = ((a, b, c), (b, c, a), (c, a, b))
            return complex(
                x, sum(p.imag * (x - q.real) * (x - r.real) / ((p - q).real * (p - r).real) for p, q, r in knots)
            )

        return place
    w = (c - a) / (b - a)
    centre = a + (b - a) * (w - abs(w) ** 2) / (2j * w.imag)
    sense = 1 if cross(b - a, c - a) > 0 else -1
    sweep = sense * ((sense * cmath.phase((c - centre) / (a - centre))) % math.tau)
    return lambda t: centre + (a - centre) * cmath.rect(1, sweep * t)


def between_xs(path, first, last):
    """The part of a path that runs to the right, between two values of x."""

    def share(x):
        low, high = 0.0, 1.0
        for _ in range(60):
            middle = (low + high) / 2
            low, high = (middle, high) if path(middle).real < x else (low, middle)
        return low

    start, end = share(first), share(last)
    return lambda t: path(start + (end - start) * t)


def spread(path, force_on):
    """Small forces along a path, each with its share of the way. `force_on` takes a place and a small step."""
    forces = []
    for step in range(STEPS):
        t = (step + 0.5) / STEPS
        forces.append((t, path(t), force_on(path(t), path(t + 0.5 / STEPS) - path(t - 0.5 / STEPS))))
    return forces


def internal(forces, path, t):
    """N, V and M at a place on a path, from the forces before it."""
    along = path(t + 1e-6) - path(t - 1e-6)
    along /= abs(along)
    total = sum(force for _, force in forces) / along
    return {"N": -total.real, "V": total.imag, "M": -sum(cross(at - path(t), force) for at, force in forces)}


def three_hinged(rng, shape):
    """The text of a frame or an arch through A, D, C, E, B; its four pieces; and the forces on each, without A's."""
    xs = sorted(rng.sample(range(1, 12), 3))
    a, c, b = 0j, complex(xs[1], rng.randint(2, 3)), complex(12, rng.randint(-1, 1))
    if shape:
        c = complex(6, c.imag)
        xs = [rng.randint(1, 5), 6, rng.randint(7, 11)]
        paths = [between_xs(curve_through(shape, a, c, b), *ends) for ends in pairwise([0, *xs, 12])]
        d, e = xs[0], xs[2]
    else:
        near, far = complex(rng.choice([0, xs[0]]), rng.randint(3, 5)), complex(rng.choice([12, xs[2]]), 4)
        paths = [line(*ends) for ends in pairwise([a, near, c, far, b])]
        d, e = (f"[{p.real:g}, {p.imag:g}]" for p in (near, far))
    push, (first, last) = complex(rng.randint(-9, 9), -rng.randint(1, 9)), (rng.randint(0, 6), rng.randint(1, 6))
    start, end = paths[2](0), paths[2](1)

    def load(at, step):
        return (
            -1j * (first + (last - first) * (at - start).real / (end - start).real) * abs(step.real if shape else step)
        )

    text = f"""
kind: frame
points: {{A: [0, 0], D: {d}, C: [{c.real:g}, {c.imag:g}], E: {e}, B: [12, {b.imag:g}]}}
members: [ADC, {{second}}]
{f"curves: {{ACB: {shape}}}" if shape else ""}
supports: {{A: pin, B: pin}}
loads:
  - {{at: D, force: [{push.real:g}, {push.imag:g}]}}
  - {{on: CE, intensity: [{first}, {last}], direction: down{", per: horizontal" if shape else ""}}}
"""
    return text, paths, [[], [(0, paths[1](0), push)], spread(paths[2], load), []]


def reaction_at_a(paths, loads):
    """From moments about B on the whole, and about C on the left half."""
    b, c = paths[3](1), paths[1](1)
    whole = sum(cross(at - b, force) for piece in loads for _, at, force in piece)
    half = sum(cross(at - c, force) for piece in loads[:2] for _, at, force in piece)
    return (c * whole - b * half) / cross(b, c)


@pytest.mark.parametrize("seed", range(9))
def test_three_hinged_frames_and_arches(seed):
    shape, is_reversed = ("", "parabola", "circle")[seed % 3], seed % 2
    text, paths, loads = three_hinged(random.Random(seed), shape)
    extremes = [f"{letter}_{which} on CB" for letter in "NVM" for which in ("max", "min")]
    at_points = [f"{letter}(D{side})" for letter in "NVM" for side in "-+"]
    text = text.replace("{second}", "BEC" if is_reversed else "CEB")
    solution = solved(f"{text}find: [{', '.join([*at_points, *extremes])}]")
    assert_replays(solution)
    support = (0j, reaction_at_a(paths, loads))

    def at(piece, t):
        before = [each[1:] for each in [*(force for own in loads[:piece] for force in own), *loads[piece]]]
        ahead = sum(1 for share, _, _ in loads[piece] if share > t)
        return internal([support, *before[: len(before) - ahead]], paths[piece], t)

    along = [at(piece, step / 40) for piece in (2, 3) for step in range(41)]
    for letter in "NVM":
        values = [each[letter] * (-1 if letter == "M" and is_reversed else 1) for each in along]
        expected = {f"{letter}(D-)": at(0, 1)[letter], f"{letter}(D+)": at(1, 0)[letter]}
        expected |= {f"{letter}_max on CB": max(values), f"{letter}_min on CB": min(values)}
        for name, value in expected.items():
            assert float(solution.answers[name].exact) == pytest.approx(value, abs=2e-3 * max(map(abs, values))), name


@pytest.mark.parametrize("seed", range(18))
def test_a_fluid_on_any_face(seed):
    rng, shape = random.Random(seed), ("", "parabola", "circle")[seed % 3]
    b = complex(rng.choice([-6, -4, 4, 6]), rng.choice([-4, 0, 2, 4]))
    d = b / 2 + (1j * rng.choice([-3, -1, 1, 4]) if shape else 0)
    path = curve_through(shape, 0j, d, b) if shape else line(0j, b)
    surface = max(0, b.imag, d.imag) + rng.choice([-1.5, -0.5, 0, 2])
    side = rng.choice(["above", "below"])
    hand = 1 if (side == "above") == (b.real > 0) else -1
    solution = solved(f"""
kind: frame
points: {{A: [0, 0], D: [{d.real:g}, {d.imag:g}], B: [{b.real:g}, {b.imag:g}]}}
members: [ADB]
{f"curves: {{ADB: {shape}}}" if shape else ""}
supports: {{A: fixed}}
loads: [{{on: AB, fluid: 10, surface: {surface}, side: {side}, width: 2}}]
find: [A_x, A_y, M_A, M(D)]
""")
    assert_replays(solution)
    forces = spread(path, lambda at, step: -1j * hand * step * 20 * max(surface - at.imag, 0))
    total, at_d = sum(force for _, _, force in forces), min(forces, key=lambda each: abs(each[1] - d))[0]
    expected = {
        "A_x": -total.real,
        "A_y": -total.imag,
        "M_A": -sum(cross(at, force) for _, at, force in forces),
        "M(D)": sum(cross(at - d, force) for t, at, force in forces if t > at_d),
    }
    for name, value in expected.items():
        assert float(solution.answers[name].exact) == pytest.approx(value, rel=1e-3, abs=0.02), name
