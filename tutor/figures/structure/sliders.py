"""Where to draw a point that is an unknown way along a member, as a climber is on a ladder."""

from copy import copy

from sympy import Float, Rational

from tutor.figures.structure.measuring import unknown_distances
from tutor.figures.toolkit.geometry import cross, dot, unit
from tutor.notation.writer import Notation
from tutor.problem.loads import SpreadLoad
from tutor.problem.structure import Structure

_MARGIN = 0.4  # of the gap between its neighbours


def with_sliders_clear(structure: Structure, notation: Notation) -> Notation:
    """The same notation, with each such point clear of its neighbours. It passes none, so no arm changes sign."""
    numerics = notation.numerics
    fixed = [point for point in structure.points.values() if not point.x.has(*structure.unknowns)]
    for load in structure.loads:
        if isinstance(load, SpreadLoad):
            fixed.append((structure.points[load.start] + structure.points[load.end]) * Rational(1, 2))
    values = {}
    for length in unknown_distances(structure, numerics.aside()):
        if not length.size.is_Symbol:
            continue
        start, now = numerics.place(length.start), numerics.number(length.size)
        along = unit(numerics.place(length.end) - start)
        offsets = [numerics.place(point) - start for point in fixed]
        stations = [dot(offset, along) for offset in offsets if abs(cross(offset, along)) < 1e-6 * now]
        behind = max((station for station in stations if station <= now), default=0)
        ahead = min((station for station in stations if station > now), default=now)
        margin = _MARGIN * (ahead - behind)
        values[length.size] = Float(min(max(now, behind + margin), ahead - margin))
    if not values:
        return notation
    placed = copy(notation)
    placed.numerics = numerics.aside(values)
    return placed
