"""A solid's properties by Gauss quadrature in three dimensions, with none of the solver's formulas."""

import math
from itertools import pairwise

import numpy
import pytest

from tests.area.reference import SHARES, WEIGHTS, along, assert_formulas_follow
from tests.replay import at_sample, number
from tutor.kinds.composite.problem import COORDINATES, X
from tutor.kinds.composite.solid.problem import Box, Particle, Prism, Revolution, is_rod

_NODES, _WEIGHTS = numpy.polynomial.legendre.leggauss(16)
S, U, V = (grid.ravel() for grid in numpy.meshgrid(SHARES, (1 + _NODES) / 2, (1 + _NODES) / 2, indexing="ij"))
CUBE = numpy.einsum("i,j,k->ijk", WEIGHTS, _WEIGHTS / 2, _WEIGHTS / 2).ravel()


def _cloud(part, values):
    """Points in a part, and the volume that each stands for."""

    def vector(exact):
        return numpy.array([number(each, values) for each in exact])

    if is_rod(part):
        return vector(part.start) + numpy.outer(S, vector(part.axis)), CUBE
    if isinstance(part, Box):
        return vector(part.corner) + numpy.c_[S, U, V] * vector(part.size), CUBE * vector(part.size).prod()
    if isinstance(part, Prism):
        (first, *others), extrude = map(vector, part.vertices), vector(part.extrude)
        sides = [(a - first, b - first) for a, b in pairwise(others)]
        points = [
            first + numpy.outer(U * (1 - V), a) + numpy.outer(U * V, b) + numpy.outer(S, extrude) for a, b in sides
        ]
        sizes = numpy.concatenate([CUBE * U * (numpy.cross(a, b) @ extrude) for a, b in sides])
        return numpy.concatenate(points), sizes * numpy.sign(sizes.sum())
    if isinstance(part, Revolution):
        start, axis = vector((part.start, 0, 0)), vector((part.end - part.start, 0, 0))
        radii = along(part.radius, values, [X], start[0] + S * axis[0])
    else:
        start, axis = vector(part.start), vector(part.axis)
        start, axis = (start - axis, 2 * axis) if part.form == "sphere" else (start, axis)
        shares = {
            "cylinder": 1 + 0 * S,
            "cone": 1 - S,
            "hemisphere": (1 - S**2) ** 0.5,
            "sphere": 2 * (S - S**2) ** 0.5,
        }
        radii = number(part.radius, values) * shares[part.form]
    _, (_, first, second) = numpy.linalg.svd([axis])[1:]
    rim = numpy.outer(numpy.cos(math.tau * V), first) + numpy.outer(numpy.sin(math.tau * V), second)
    return start + numpy.outer(S, axis) + rim * (radii * U)[
        :, None
    ], CUBE * U * radii**2 * math.tau * numpy.linalg.norm(axis)


def properties(problem, values):
    clouds = []
    for part in problem.parts:
        if isinstance(part, Particle):
            clouds.append(([[number(each, values) for each in part.at]], [0], [number(part.mass, values)]))
        elif part.given_mass is not None:
            points, sizes = _cloud(part, values)
            masses = part.sign * sizes * number(part.given_mass, values) / sizes.sum()
            clouds.append((points, 0 * sizes if is_rod(part) else part.sign * sizes, masses))
        else:
            points, sizes = _cloud(part, values)
            clouds.append(
                (points, part.sign * sizes, part.sign * sizes * along(part.density, values, COORDINATES, *points.T))
            )
    points, volumes, masses = map(numpy.concatenate, zip(*clouds, strict=True))
    weights = masses * along(problem.gravity or 1, values, COORDINATES, *points.T)
    found = {"V": volumes.sum(), "m": masses.sum(), "W": weights.sum()}
    for tail, sizes in (("bar", masses), ("G", weights)):
        found |= {f"{axis}_{tail}": place for axis, place in zip("xyz", sizes @ points / sizes.sum(), strict=True)}
    squares, centred = masses @ points**2, masses @ (points - masses @ points / masses.sum()) ** 2
    for index, axis in enumerate("xyz"):
        found[f"I_{axis}"], found[f"I_{axis}c"] = (each.sum() - each[index] for each in (squares, centred))
        found[f"k_{axis}"] = math.sqrt(max(found[f"I_{axis}"], 0) / found["m"])
    return found


def assert_agrees(solution):
    values = at_sample(solution)
    expected = properties(solution.problem, values)
    assert solution.answers.keys() == {asked.name for asked in solution.problem.find}
    for name, answer in solution.answers.items():
        assert number(answer.exact, values) == pytest.approx(expected[name], rel=1e-7, abs=1e-8), name
    assert_formulas_follow(solution)
