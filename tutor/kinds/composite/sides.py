"""On which side of an area or a view each dimension stands, so that few extension lines run over the material."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from tutor.figures.toolkit.dimensions import Chain
from tutor.figures.toolkit.geometry import Box, dot, unit
from tutor.kinds.composite.borders import border_lines
from tutor.kinds.composite.figures import Station, chain_through, stops
from tutor.kinds.composite.rings import Edge, Ring, edges, holds
from tutor.notation.writer import Notation

# Costs, in points of extension line over material.
_THROUGH_AIR = 0.2  # for each point of its length
_FAR_SIDE, _BOTH_SIDES = 28.0, 48.0
_WORTH_MOVING = 25.0  # what one extension line must save by going to the far side
_SAMPLES = 12
_BESIDE = 0.3  # how far from a line to look for material


class Material:
    """An area on the page, from the outlines of its parts. A hole has the sign −1."""

    def __init__(self, outlines: Sequence[tuple[int, Ring]], box: Box) -> None:
        self._borders, self._box = [(sign, edges(ring)) for sign, ring in outlines], box
        self._outlines = outlines

    @cached_property
    def _edges(self) -> list[Edge]:
        return [edge for line in border_lines(self._outlines, seams=False) for edge in pairwise(line.points)]

    def has_corner_at(self, point: complex) -> bool:
        """Whether the drawn outline turns there. Where two parts only meet along a straight edge, it does not."""
        ways = [unit(b - a) for edge in self._edges for a, b in (edge, edge[::-1]) if abs(a - point) < 0.02]
        return any(abs((way / ways[0]).imag) > 1e-3 for way in ways)

    def length_in(self, start: complex, end: complex) -> float:
        """How much of a line has material on both sides of it."""
        aside = unit(end - start) * 1j * _BESIDE
        places = [start + (end - start) * (step + 0.5) / _SAMPLES for step in range(_SAMPLES)]
        inside = [place for place in places if self._holds(place + aside) and self._holds(place - aside)]
        return abs(end - start) * len(inside) / _SAMPLES

    def _holds(self, point: complex) -> bool:
        return sum(sign for sign, border in self._borders if holds(border, point)) > 0

    def cost(self, station: Station, side: complex) -> float:
        """Of the extension line from a station to one side. One along an axis is there already."""
        coordinate, point = station
        reach = max(dot(corner - point, side) for corner in self._box.corners)
        if coordinate == 0 or reach <= 0:
            return 0.0
        return self.length_in(point, point + side * reach) + _THROUGH_AIR * reach


def placed_chains(
    stations: Sequence[Station], origin: complex, side: complex, material: Material, notation: Notation
) -> list[Chain]:
    """One chain on the usual `side`, or one on the far side, or one on each; those two share a station."""
    near, far = stops(stations, origin, side), stops(stations, origin, -side)
    near_costs = [material.cost(station, side) for station in near]
    far_costs = [material.cost(station, -side) for station in far]
    every = list(range(len(near)))
    choices: list[tuple[float, list[int], list[int]]] = [(0.0, every, []), (_FAR_SIDE, [], every)]
    moved = [at for at in every if near_costs[at] - far_costs[at] > _WORTH_MOVING]
    kept = [at for at in every if at not in moved]
    if moved and kept[1:]:
        shared = min(kept, key=lambda at: (round(far_costs[at]), abs(at - moved[0])))
        choices.append((_BOTH_SIDES, kept, sorted([*moved, shared])))

    def total(choice: tuple[float, list[int], list[int]]) -> float:
        return choice[0] + sum(near_costs[at] for at in choice[1]) + sum(far_costs[at] for at in choice[2])

    _, on_near, on_far = min(choices, key=total)
    sides = (([near[at] for at in on_near], side), ([far[at] for at in on_far], -side))
    return [chain_through(ordered, way, notation) for ordered, way in sides if ordered]
