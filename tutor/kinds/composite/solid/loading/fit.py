"""Whether a solid's parts make sense in numbers, and the density that each hole takes."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice

from sympy import Expr

from tutor.exact.forms import reduced
from tutor.exact.numeric import Point, Undefined
from tutor.exact.vectors import Vec
from tutor.kinds.composite.loading import (
    sampled,
)
from tutor.kinds.composite.problem import COORDINATES, Misfit
from tutor.kinds.composite.rings import crosses_itself
from tutor.kinds.composite.solid.loading.amounts import (
    amounts_in,
)
from tutor.kinds.composite.solid.problem import (
    Particle,
    Revolution,
    Shape,
)
from tutor.kinds.composite.solid.volumes import Extruded, holders, in_numbers, volume
from tutor.loading.fields import Fields, fault
from tutor.reading.nodes import Node


def check_outline(part: Shape, entry: Fields, at: Point) -> None:
    if isinstance(part, Revolution):
        radii = [point.imag for point in sampled(part.radius, part.start, part.end, at, entry["radius"])]
        if max(radii) <= 0 or min(radii) < -1e-7 * max(radii):
            raise fault(entry["radius"], "The radius is not positive from 'from' to 'to'.", "Check it, and the limits.")
    elif isinstance(body := volume(part, at), Extruded) and crosses_itself(body.face):
        raise fault(entry["vertices"], "This face crosses itself.", "List its vertices in order round the edge.")


def check_field(field: Expr, part: Shape, node: Node, at: Point) -> None:
    """A density or gravity must be positive all through a part."""
    body = volume(part, at)
    places: Iterable[Vec] = []
    if isinstance(part, Particle):
        places = [in_numbers(part.at, at)]
    elif body:
        places = islice(body.probes(), 0, None, 7)  # every seventh is enough
    if not field.has(*COORDINATES):
        places = islice(places, 1)
    values = {symbol: at(symbol) for symbol in field.free_symbols - set(COORDINATES)}
    for place in places:
        try:
            value = Point({**values, **dict(zip(COORDINATES, place, strict=True))})(field)
        except Undefined:
            value = -1
        if value < 0 or field == 0:
            raise fault(
                node, "This is not positive all through the solid.", "Check it; for a cavity write 'hole: true'."
            )


def with_holes_matched(
    listed: Sequence[tuple[Shape, Fields]], at: Point
) -> tuple[tuple[Shape, ...], tuple[Misfit, ...]]:
    """The parts, each hole with the density of the material that it is cut from; and the holes that say otherwise."""
    parts = [part for part, _ in listed]
    probed = list(holders(parts, at)) if any(part.hole for part in parts) else []
    mismatches = []
    for number, (part, entry) in enumerate(listed, 1):
        if not part.hole or isinstance(part, Particle):
            continue
        densities = _densities_throughout(parts, [holding for own, holding in probed if own == number])
        if part.given_mass is not None:
            continue  # the mass taken away is as the file gives it
        if amounts_in(entry):
            if not _is_among(part.density, densities):
                mismatches.append(Misfit("density", (number,)))
        elif densities:
            parts[number - 1] = replace(part, density=densities[0], inherits=densities[0] != 1)
        else:
            cause = "This hole passes through materials of different densities."
            raise fault(entry.node, cause, "List it as one hole in each material.")
    return tuple(parts), tuple(mismatches)


def _densities_throughout(parts: Sequence[Shape], points: Iterable[frozenset[int]]) -> list[Expr]:
    """The densities that are found at every point of a hole. A point is the numbers of the parts that hold it."""
    at_points = []
    for numbers in points:
        holding = [parts[number - 1] for number in sorted(numbers)]
        densities = [part.density for part in holding if not part.hole]
        if densities:
            at_points.append(densities)
    if not at_points:  # the hole lies in no material, so any may be meant
        return [part.density for part in parts if not part.hole]
    return [density for density in at_points[0] if all(_is_among(density, others) for others in at_points)]


def _is_among(density: Expr, densities: Iterable[Expr]) -> bool:
    return any(reduced(density - other) == 0 for other in densities)
