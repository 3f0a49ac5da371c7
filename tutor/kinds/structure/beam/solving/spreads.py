"""The part of a distributed load that lies on one side of a cut."""

from dataclasses import replace
from typing import Literal

from sympy import Expr, Mul, Rational, S

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.kinds.structure.beam.problem import Beam
from tutor.kinds.structure.beam.solving.reasons import IntensityAtCut, LoadUpToCut
from tutor.problem.loads import SpreadLoad
from tutor.problem.structure import X
from tutor.working.bodies import Couple, Force
from tutor.working.loads import part_of
from tutor.working.steps import Reason
from tutor.working.worksheet import Worksheet

Acting = tuple[Force | Couple, Reason]  # what stands for a distributed load, and how it was found
End = tuple[str, Expr]  # a name and a position


def times(factor: Expr, rest: Expr) -> Expr:
    """A product that keeps its bracket: 3(x − 2)."""
    return Mul(factor, rest, evaluate=False) if rest.is_Add and factor != 1 else factor * rest


def with_values(load: SpreadLoad, sheet: Worksheet) -> SpreadLoad:
    """With the unknowns that have been found put in."""
    if isinstance(load.intensity, tuple):
        return replace(load, intensity=(sheet.with_values(load.intensity[0]), sheet.with_values(load.intensity[1])))
    return replace(load, intensity=sheet.with_values(load.intensity))


def clipped(load: SpreadLoad, beam: Beam, left: End, right: End, numerics: Numerics) -> SpreadLoad:
    """The same load, between two places within its length."""
    origin, far = beam.points[load.start].x, beam.points[load.end].x
    forward = beam.index[load.start] < beam.index[load.end]
    (start, start_x), (end, end_x) = (left, right) if forward else (right, left)
    way = 1 if forward else -1
    return part_of(
        load, (start, end), (way * (start_x - origin), way * (end_x - origin)), way * (far - origin), numerics
    )


def intensity_at(load: SpreadLoad, name: str, x: Expr, sheet: Worksheet) -> IntensityAtCut:
    """The height of a linear load at a place, by proportion from its lower end."""
    assert isinstance(sheet.problem, Beam) and isinstance(load.intensity, tuple)
    exact, (first, last) = sheet.numerics.exact, load.intensity
    left, right = sheet.problem.points[load.start].x, sheet.problem.points[load.end].x
    if first == 0 or (last != 0 and sheet.numerics.likely_sign(exact(last - first)) >= 0):
        low, high, run = first, last, exact(x - left)
    else:
        low, high, run = last, first, exact(right - x)
    span = exact(right - left)
    return IntensityAtCut(name, low, high, run, span, exact(low + (high - low) * run / span))


def up_to_cut(part: SpreadLoad, left: End, right: End, sheet: Worksheet) -> list[Acting]:
    """A linear load up to the cut at x: a rectangle as high as its far end, and a triangle added or taken off."""
    assert isinstance(part.intensity, tuple)
    numerics, direction = sheet.numerics, sheet.direction(part.direction)
    length = right[1] - left[1]
    cut, back = (right[0], -1) if right[1] == X else (left[0], 1)  # `back` is the way along x from the cut to the load
    at_cut, base = part.intensity if part.start == cut else part.intensity[::-1]
    gradient = numerics.exact(-back * at_cut.diff(X))  # of the intensity, towards the cut
    is_split = base != 0 and gradient != 0
    if base == 0:  # so that the figure writes the height as the text does: 2(9 − x)
        height = times(gradient, length)
        part = replace(part, intensity=(height, base) if part.start == cut else (base, height))

    def acting(shape: Literal["uniform", "triangle"], sign: int, height: Expr, size: Expr, share: Expr) -> Acting:
        at = Vec(X + back * share * length, S.Zero)
        force = Force(size, direction if sign > 0 else -direction, at, "resultant", spread=part)
        return force, LoadUpToCut(shape, is_split, sign < 0, height, length, size, times(share, length))

    found = []
    if base != 0:
        sign = numerics.likely_sign(base)
        found.append(acting("uniform", sign, sign * base, times(sign * base, length), Rational(1, 2)))
    if gradient != 0:
        sign = numerics.likely_sign(gradient)
        height, size = times(sign * gradient, length), sign * gradient / 2 * length**2
        found.append(acting("triangle", sign, height, size, Rational(1, 3)))
    return found
