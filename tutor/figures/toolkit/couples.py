"""A couple as a curved arrow, in the clearest stretch of a circle round its point."""

import math
from collections.abc import Mapping
from itertools import pairwise, product

from tutor.figures.toolkit.geometry import UP, Patch, arc_points, dot, heading, unit
from tutor.figures.toolkit.palette import Ink, Layer
from tutor.figures.toolkit.scene import Arrow, Bar, Shape
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, around

# Each choice with its cost: a long arc close to its point reads best. The point's name fits inside the closest.
_RADII = {17.0: 0.0, 21.0: 0.6, 26.0: 1.3, 32.0: 2.2}
_SWEEPS = {210: 0.0, 180: 0.2, 150: 0.45, 120: 1.1, 90: 2.4}  # in degrees
_SHORT_SWEEPS = {60: 0.0, 45: 0.5}
_STEP = 15  # degrees: the circle is felt in pieces of this size
_WIDTH = 6.5  # of the room that the arc and its head need
_HEAD_PIECES = 3
_ACROSS_MEMBER, _ENDS_ON_MEMBER, _ACROSS_SPREAD, _ACROSS_MARK = 0.8, 2.0, 1.5, 8.0


def draw_couple(
    sketch: Sketch,
    point: complex,
    sense: int,
    latex: str,
    ink: Ink = Ink.KNOWN,
    *,
    outward: complex = UP,
    tag: str = "",
    radius: float = 0,
) -> None:
    """Counter-clockwise for a positive `sense`. Draw it before the forces at its point, which then stand outside it.

    With a `radius` it is a short stretch of that circle, as round a disc.
    """
    radii, sweeps = ({radius: 0.0}, _SHORT_SWEEPS) if radius else (_RADII, _SWEEPS)
    radius, start, sweep = _clearest_arc(sketch, point, sense, unit(outward), radii, sweeps)
    arc = arc_points(point, radius, math.radians(start), math.radians(sweep), 0.2)
    arrow = Arrow(arc if sense > 0 else arc[::-1], ink, tag)
    sketch.add(arrow)
    sides = [heading(start + sweep * share) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
    spots = [Spot(point + side * radius, side, gap, by_line=True) for gap in (2.5, 5) for side in sides]
    sketch.label(latex, [*spots, *around(point, sides[0], (radius + 4, radius + 10))], ink, tag=tag, owner=arrow)


def couple_radius(sketch: Sketch, point: complex, toward: complex) -> float:
    """The radius of the outermost couple round `point` that a line in this direction would meet; 0 with none."""
    radii = [0.0]
    for _, shape in sketch.taken.meeting(Patch.between(point, point + unit(toward) * (max(_RADII) + 2), _WIDTH)):
        if isinstance(shape, Arrow) and len(shape.points) > 2:
            distances = [abs(each - point) for each in shape.points]
            if max(distances) - min(distances) < 1:
                radii.append(distances[0])
    return max(radii)


def _clearest_arc(
    sketch: Sketch,
    point: complex,
    sense: int,
    outward: complex,
    radii: Mapping[float, float],
    sweeps: Mapping[int, float],
) -> tuple[float, int, int]:
    """The radius of the arc that costs least, and its start and counter-clockwise sweep in degrees."""
    options = []
    for radius, radius_cost in radii.items():
        ring = [point + radius * heading(degrees) for degrees in range(0, 361, _STEP)]
        met = [_obstacles(sketch, Patch.between(start, end, _WIDTH)) for start, end in pairwise(ring)]
        for first, sweep in product(range(len(met)), sweeps):
            pieces = (met + met)[first : first + sweep // _STEP]
            facing = dot(heading(first * _STEP + sweep / 2), outward)
            cost = radius_cost + sweeps[sweep] + _cost(pieces if sense > 0 else pieces[::-1]) - 0.15 * facing
            options.append((round(cost, 6), radius, first * _STEP, sweep))
    return min(options)[1:]


def _obstacles(sketch: Sketch, patch: Patch) -> list[Shape]:
    return [shape for _, shape in sketch.taken.meeting(patch) if shape.ink.pen.layer != Layer.WASH]


def _cost(pieces: list[list[Shape]]) -> float:
    """Of what an arc meets, piece by piece from tail to head. It may pass over a member, but should not end on one."""
    cost = 0.0
    for shape in {id(shape): shape for piece in pieces for shape in piece}.values():
        if isinstance(shape, Bar):
            cost += _ACROSS_MEMBER
        elif shape.ink in (Ink.SPREAD, Ink.PULLEY):
            cost += _ACROSS_SPREAD
        else:
            cost += _ACROSS_MARK
    for end in (pieces[:1], pieces[-_HEAD_PIECES:]):
        if any(end):
            cost += _ENDS_ON_MEMBER
    return cost
