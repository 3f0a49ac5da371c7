"""The working that places a point by two lines or two distances: the sine rule, the cosine rule, or two equations."""

from itertools import product

import sympy
from sympy import Expr, S

from tutor.exact.angles import exact_angle, heading_parts
from tutor.exact.directions import Direction
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.kinds.structure.posing.legs import Legs
from tutor.kinds.structure.posing.reasons import CosineRule, Foot, LinesMeet, SineRule
from tutor.problem.posing import Distances, Meeting
from tutor.working.steps import Reason


def by_lines(point: str, meeting: Meeting, wanted: frozenset[str], legs: Legs) -> Reason:
    """`wanted` holds the starts from which the distance to the point is needed."""
    numerics = legs.numerics
    first, second = (legs.places[start] for start in meeting.starts)
    if not legs.by_sine_rule(meeting):
        slopes = [numerics.exact(heading.vector.y / heading.vector.x) for heading in meeting.headings]
        through, by = ((place - first).each(numerics.exact) for place in (second, legs.places[point]))
        lines = tuple(legs.direction(heading.vector) for heading in meeting.headings)
        return LinesMeet(point, meeting.starts, (slopes[0], slopes[1]), through, by, lines)
    base = legs.direction(second - first)
    one, other = (legs.direction(heading.vector) for heading in meeting.headings)
    angles = _angle_between(base, one, legs), _angle_between(-base, other, legs)
    sides = []
    for start, line, opposite in zip(meeting.starts, (one, other), reversed(angles), strict=True):
        if start in wanted:
            sides.append((start, opposite, numerics.exact((legs.places[point] - legs.places[start]).x / line.unit.x)))
    third = S.Pi - sum(angles)
    return SineRule(point, meeting.starts, angles, third, numerics.norm(second - first), tuple(sides))


def _angle_between(first: Direction, second: Direction, legs: Legs) -> Expr:
    """From 0 to 180°, in the angles of the data."""
    turn = _from_plus_x(first) - _from_plus_x(second)
    turn *= legs.numerics.likely_sign(turn)
    return 2 * S.Pi - turn if legs.numerics.number(turn - S.Pi) > 0 else turn


def _from_plus_x(direction: Direction) -> Expr:
    axis, turn = heading_parts(direction)
    return axis + turn * (direction.angle or 0)


def by_distances(point: str, placed: Distances, start: str, legs: Legs) -> Reason:
    """The angle of the triangle at `start`, or else the foot of its height."""
    numerics, by_angles = legs.numerics, legs.by_cosine_rule(point)
    if by_angles and start != placed.starts[0]:
        placed = Distances(placed.starts[::-1], placed.lengths[::-1], placed.side)
    first, second = (legs.places[each] for each in placed.starts)
    (near, far), base = placed.lengths, numerics.norm(second - first)
    by = (legs.places[point] - first).each(numerics.exact)
    line = legs.direction(second - first)
    if not line.slanted and not by_angles:
        along, across = (by.x, by.y) if line.unit.y == 0 else (by.y, by.x)
        along *= line.unit.x + line.unit.y
        return Foot(point, placed.starts, placed.lengths, base, along, numerics.magnitude(across), placed.side)
    angle = exact_angle(sympy.acos, numerics.exact((near**2 + base**2 - far**2) / (2 * near * base)), numerics)
    tilt = _to_the_horizontal(second - first, legs) if line.unit.y != 0 else None
    slant = _to_the_horizontal(by, legs)
    terms = terms_of(slant, (tilt or S.Zero, angle), numerics)
    return CosineRule(point, placed.starts, placed.lengths, base, angle, tilt, slant, by, terms, not by_angles)


def terms_of(total: Expr, angles: tuple[Expr, Expr], numerics: Numerics) -> tuple[Expr, ...]:
    """Two angles with their signs, and right angles if need be, that add up to `total`. Those added come first."""
    for quarters, first, second in product((0, 2, 1, -1, -2), (1, -1), (1, -1)):
        terms = [term for term in (quarters * S.Pi / 2, first * angles[0], second * angles[1]) if term != 0]
        if abs(sum(map(numerics.number, terms)) - numerics.number(total)) < 1e-9:
            return tuple(sorted(terms, key=lambda term: numerics.number(term) < 0))
    return ()


def _to_the_horizontal(line: Vec, legs: Legs) -> Expr:
    """A line's acute angle."""
    if legs.numerics.is_zero(line.x):
        return S.Pi / 2
    gradient = line.y / line.x
    return exact_angle(sympy.atan, gradient * legs.numerics.likely_sign(gradient), legs.numerics)
