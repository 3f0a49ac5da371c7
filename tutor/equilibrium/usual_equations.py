"""The equations that a student might write on a body, in exact form, for the diagnosis of a mistake in one."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations, islice

from sympy import Symbol

from tutor.exact.aims import between
from tutor.exact.directions import direction_of
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.notation.names import member_tex
from tutor.working.bodies import Force, FreeBody
from tutor.working.equations import (
    ACROSS,
    ALONG,
    sum_forces,
    sum_moments,
    sum_moments_about_axis,
    sums_about,
    sums_along_axes,
    turned_axes,
)
from tutor.working.steps import Equation

_MOST_PIVOTS = 16
_MOST_LINES = 5
_MOST_TERMS = 30


def plain_equations(body: FreeBody, numerics: Numerics, *, with_moments: bool) -> list[Equation]:
    """Moments about each support and pin, then forces along each axis."""
    equations = []
    if with_moments:
        pivots = {force.at: force.point for force in body.forces if force.role in ("reaction", "pin") and force.point}
        for at, name in pivots.items():
            equations += sums_about(body, at, name, numerics)
    return [*equations, *sums_along_axes(body, numerics)]


def usual_equations(
    body: FreeBody, unknowns: Sequence[Symbol], points: Mapping[str, Vec], numerics: Numerics
) -> list[Equation]:
    """Along the axes; about the named points and where unknown forces meet; along and across each slanted one."""
    if "z" in body.freedoms:
        return [equation for equation in _in_space(body, points, numerics) if 0 < len(equation.terms) <= _MOST_TERMS]
    lines = [force for force in body.forces if force.size in unknowns][:_MOST_LINES]
    equations = sums_along_axes(body, numerics)
    if body.kind != "joint":
        pivots = {force.at: force.point for force in lines} | _named_places(body, points)
        for place in _crossings(lines, numerics):
            pivots.setdefault(place, "")
        equations += [sum_moments(body, place, name, numerics) for place, name in pivots.items()]
    for force in lines:
        if force.direction.slanted:
            along, across = turned_axes(force.direction)
            equations += [sum_forces(body, along, numerics, ALONG), sum_forces(body, across, numerics, ACROSS)]
    return [equation for equation in equations if 0 < len(equation.terms) <= _MOST_TERMS]


def _in_space(body: FreeBody, points: Mapping[str, Vec], numerics: Numerics) -> Iterator[Equation]:
    """Along the axes; about lines along the axes through each place where it is held; about lines through two."""
    yield from sums_along_axes(body, numerics)
    held = [force.point for force in body.forces if force.role != "load"] + [couple.point for couple in body.couples]
    names = [name for name in dict.fromkeys([*held, *body.points]) if name in points]
    pivots = [] if body.is_particle else names[:_MOST_LINES]
    for name in pivots:
        yield from sums_about(body, points[name], name, numerics)
    for start, end in combinations(pivots, 2):
        run = between(start, points[start], end, points[end])
        if len([part for part in run if not numerics.is_zero(part)]) > 1:
            equation = sum_moments_about_axis(body, points[start], start, direction_of(run, numerics), numerics)
            yield replace(equation, axis_name=member_tex(f"{start}-{end}"))


def _named_places(body: FreeBody, points: Mapping[str, Vec]) -> dict[Vec, str]:
    """The likeliest moment points first: the far ends of members that are cut, then the body's own points."""
    far_ends = [name for force in body.forces for name, _ in force.also_at]
    names = dict.fromkeys(name for name in (*far_ends, *body.points, *points) if name in points)
    return {points[name]: name for name in islice(names, _MOST_PIVOTS)}


def _crossings(lines: Sequence[Force], numerics: Numerics) -> Iterator[Vec]:
    for first, second in combinations(lines, 2):
        turn = first.direction.unit.cross(second.direction.unit)
        if first.at != second.at and first.also_at and second.also_at and not numerics.is_zero(turn):
            place = first.at + first.direction.unit * ((second.at - first.at).cross(second.direction.unit) / turn)
            yield Vec(numerics.exact(place.x), numerics.exact(place.y))
