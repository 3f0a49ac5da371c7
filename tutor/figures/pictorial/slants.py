"""A slanted line as a length and its angles, where that is how its far end can have been posed."""

import math
from dataclasses import dataclass

import sympy
from sympy import Expr, Rational, S

from tutor.exact.aims import Azimuth, aim_of
from tutor.exact.vectors import Vec
from tutor.figures.pictorial.stage import Stage
from tutor.figures.toolkit.space import UNIT_VECTORS, length_of, normalised
from tutor.problem.posing import Reach


@dataclass(frozen=True)
class Turn:
    """An angle at a place, between two unit vectors of floats."""

    vertex: Vec
    base: Vec
    arm: Vec
    angle: Expr
    length: float  # of its arm


def is_round(length: Expr) -> bool:
    """Whether someone could have typed it: 2.5, 3a/2 or a + b, and not 0.3464 or L cos θ."""
    if length.is_number:
        return bool(length.is_Rational and (10**4 % length.q == 0))
    return not length.has(sympy.Function) and all(power.exp.is_Integer for power in length.atoms(sympy.Pow))


def turns_of(stage: Stage, start: Vec, run: Vec) -> list[Turn]:
    """The angle of a line in the level plane, and its angle above that; none unless each can have been typed."""
    heading, up = stage.heading(run), UNIT_VECTORS[stage.up]
    flat = heading - up * heading.dot(up)
    if length_of(flat) < 1e-9:
        return []
    level = normalised(flat)
    axes = [axis * sense for axis in UNIT_VECTORS if axis != up for sense in (1, -1)]
    axes.sort(key=lambda axis: -round(axis.dot(level), 9))
    choices, length = [], length_of(stage.floats(run))
    if axes[0].dot(level) < 1 - 1e-12:
        choices.append((axes, level, length * length_of(flat)))
    if abs(heading.dot(up)) > 1e-9:
        choices.append(([level, up if heading.dot(up) > 0 else -up], heading, length))
    typed = _typed_angles(stage, run)
    turns = []
    for bases, arm, reach in choices:
        found = _base_and_angle(stage, bases, arm, typed)
        if found is None:
            return []
        turns.append(Turn(start, found[0], arm, found[1], reach))
    return turns


def _typed_angles(stage: Stage, run: Vec) -> list[Expr]:
    """Those by which the file places points, and then those that stand in these coordinates."""
    angles = []
    for placement in stage.notation.problem.placements.values():
        if isinstance(placement, Reach) and isinstance(aim := aim_of(placement.heading.vector), Azimuth):
            angles += [aim.azimuth, -aim.azimuth, aim.elevation, -aim.elevation]
    calls = {call for part in run for call in part.atoms(sympy.sin, sympy.cos, sympy.tan)}
    return angles + sorted({call.args[0] for call in calls}, key=str)


def _base_and_angle(stage: Stage, bases: list[Vec], arm: Vec, typed: list[Expr]) -> tuple[Vec, Expr] | None:
    """From whichever base gives an angle that the file has; or else from the first, in halves of a degree."""
    sizes = [math.acos(max(-1.0, min(1.0, base.dot(arm)))) for base in bases]
    for angle in typed:
        for base, size in zip(bases, sizes, strict=True):
            if abs(stage.notation.numerics.number(angle) - size) < 1e-9:
                return base, angle
    halves = 2 * math.degrees(sizes[0])
    if abs(halves - round(halves)) > 1e-6:
        return None
    return bases[0], S.Pi * Rational(round(halves), 360)
