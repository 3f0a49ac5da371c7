"""What the statement of a frame on rough supports reads from its points: a ladder, and what an unknown measures."""

import re
from dataclasses import dataclass
from typing import Literal

from sympy import Expr, Rational, Symbol

from tutor.exact.forms import tidy
from tutor.exact.vectors import Vec
from tutor.problem.loads import PointLoad
from tutor.problem.parts import Support
from tutor.problem.structure import Structure

_NUMBER = r"[0-9]{1,9}(?:\.[0-9]{1,9})?"


@dataclass(frozen=True)
class Ladder:
    """One straight member, with its foot on a rough floor and its top against a wall."""

    foot: Support
    top: Support
    along: Vec  # from the foot to the top
    length: Expr | None  # None where it is not a plain value
    weight: PointLoad | None  # a downward load at a midpoint named G
    side_to_find: Literal["x", "y"] | None = None  # where it is posed by its length and the other side


@dataclass(frozen=True)
class Distance:
    """The two points between which an unknown length is measured."""

    symbol: Symbol
    way: Literal["direct", "horizontal", "vertical"]
    start: str
    end: str


def ladder_of(frame: Structure) -> Ladder | None:
    """None unless the frame is such a member, with no other support."""
    if len(frame.members) != 1 or {support.point for support in frame.supports} != set(frame.members[0].ends):
        return None
    if len(frame.supports) != 2:
        return None
    numerics = frame.numerics()
    foot, top = sorted(frame.supports, key=lambda support: numerics.number(frame.points[support.point].y))
    if foot.type != "rough" or top.type not in ("rough", "roller") or not (foot.direction and top.direction):
        return None
    if foot.direction.x != 0 or top.direction.y != 0:
        return None
    start = frame.points[foot.point]
    along = frame.points[top.point] - start
    if not all(numerics.is_zero((place - start).cross(along)) for place in frame.points.values()):
        return None
    length = numerics.root(tidy(along.dot(along)))
    is_plain = length.as_coeff_Mul()[1] in (1, *frame.symbols.values())
    weight = _own_weight(frame, start, along)
    if not is_plain:
        return Ladder(foot, top, along, None, weight)
    return Ladder(foot, top, along, length, weight, _side_to_find(frame, along, length))


def _side_to_find(frame: Structure, along: Vec, length: Expr) -> Literal["x", "y"] | None:
    """The side that follows by Pythagoras: the one that is a root, or that the statement leaves out."""
    if not length.is_Rational or frame.numerics().typed_angles or not along.x.is_number or not along.y.is_number:
        return None
    has_run, has_rise = bool(along.x.is_Rational), bool(along.y.is_Rational)
    if has_run and has_rise:
        stated = {Rational(number) for number in re.findall(_NUMBER, frame.statement or "")}
        if length not in stated:
            return None
        has_run, has_rise = abs(along.x) in stated, abs(along.y) in stated
    if has_run == has_rise:
        return None
    return "y" if has_run else "x"


def _own_weight(frame: Structure, start: Vec, along: Vec) -> PointLoad | None:
    numerics = frame.numerics()
    loads = [load for load in frame.loads if isinstance(load, PointLoad) and load.at == "G"]
    downward = [load for load in loads if load.direction.x == 0 and numerics.likely_sign(load.direction.y) < 0]
    if len(downward) != 1:
        return None
    is_midway = numerics.is_zero(2 * (frame.points["G"] - start).dot(along) - along.dot(along))
    return downward[0] if is_midway else None


def distance_of(frame: Structure, symbol: Symbol) -> Distance | None:
    """What an unknown measures. None if it is no distance between two named points."""
    numerics = frame.numerics()
    moving = [name for name, place in frame.points.items() if place.x.has(symbol) or place.y.has(symbol)]
    fixed = [name for name in frame.points if name not in moving]
    gaps = {}
    for start in fixed:
        for end in moving:
            gaps[start, end] = frame.points[end] - frame.points[start]
    for (start, end), gap in gaps.items():
        if numerics.is_zero(gap.dot(gap) - symbol**2):
            return Distance(symbol, "direct", start, end)
    for (start, end), gap in gaps.items():
        if numerics.is_zero(gap.x**2 - symbol**2):
            return Distance(symbol, "horizontal", start, end)
        if numerics.is_zero(gap.y**2 - symbol**2):
            return Distance(symbol, "vertical", start, end)
    return None
