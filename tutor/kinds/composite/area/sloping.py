"""The sides of a polygon that were posed by their angles: which they are, and where they end."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from sympy import Expr

from tutor.exact.directions import Direction, direction_of
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.kinds.composite.area.problem import Area, Polygon, Shape
from tutor.working.solution import Solution
from tutor.working.steps import Reason, Step


@dataclass(frozen=True)
class SlopingSide(Reason):
    """A side at a given angle, from a corner that plain numbers place to one that they do not."""

    start: Vec
    end: Vec
    direction: Direction
    spans: Vec  # its run and its rise, both positive
    length: Expr | None  # where that was given, and not the run or the rise
    again: bool = False  # an earlier side has the same spans


@dataclass(frozen=True)
class SlopingSides(Reason):
    """The step that works them out."""


def sloping_sides(parts: Iterable[Shape], numerics: Numerics) -> Iterator[SlopingSide]:
    for part in parts:
        if isinstance(part, Polygon) and part.is_posed:
            for ends in pairwise((*part.vertices, part.vertices[0])):
                for start, end in (ends, ends[::-1]):
                    if _is_round(start) and not _is_round(end) and (side := _side(start, end, numerics.aside())):
                        yield side


def _is_round(point: Vec) -> bool:
    return all(part.is_Rational for part in point)


def _side(start: Vec, end: Vec, numerics: Numerics) -> SlopingSide | None:
    direction = direction_of(end - start, numerics)
    if direction.angle is None or not all(part.is_number for part in end):
        return None
    spans, length = (end - start).each(numerics.exact).each(numerics.magnitude), numerics.norm(end - start)
    if spans.x.is_Rational or spans.y.is_Rational:
        return SlopingSide(start, end, direction, spans, None)
    return SlopingSide(start, end, direction, spans, length) if length.is_Rational else None


def with_sides_worked(problem: Area, solution: Solution) -> Solution:
    """The solution, opened by the places of the corners that the figure gives by an angle."""
    found = sorted(sloping_sides(problem.whole or problem.parts, problem.numerics()), key=lambda side: side.start.x)
    sides = tuple(
        replace(side, again=side.spans in [each.spans for each in found[:at]]) for at, side in enumerate(found)
    )
    if not sides:
        return solution
    return replace(solution, steps=(Step("geometry", "", SlopingSides(), sides, shown="remark"), *solution.steps))
