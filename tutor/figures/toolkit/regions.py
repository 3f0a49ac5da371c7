"""The regions into which lines part a drawing, so that each can be tinted."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

Edge = tuple[complex, complex]  # from its lower end to its upper
_SAME = 1e-3  # of the drawing's size


@dataclass
class Region:
    """A stack of trapeziums. An area that is not convex may come as several regions."""

    left: list[complex]
    right: list[complex]
    inside: complex  # a point that is well within it
    breadth: float  # there

    @property
    def outline(self) -> tuple[complex, ...]:
        return (*_without_points_in_line(self.left), *_without_points_in_line(self.right[::-1]))


def regions_between(paths: Iterable[Sequence[complex]]) -> list[Region]:
    """Every area that has a line to its left and another to its right. The lines may meet, but should not cross."""
    edges = [(a, b) if a.imag < b.imag else (b, a) for path in paths for a, b in pairwise(path) if a.imag != b.imag]
    levels = sorted({end.imag for edge in edges for end in edge})
    near = _SAME * (levels[-1] - levels[0]) if levels else 0
    regions: list[Region] = []
    growing: list[Region] = []
    for low, high in pairwise(levels):
        middle = (low + high) / 2
        crossed = sorted((e for e in edges if e[0].imag < middle < e[1].imag), key=lambda e: _at(e, middle).real)
        below, growing = growing, []
        for left, right in pairwise(crossed):
            inside, breadth = (_at(left, middle) + _at(right, middle)) / 2, abs(_at(right, middle) - _at(left, middle))
            foot = _at(left, low), _at(right, low)
            region = _under(foot, below, near)
            if region is None:
                region = Region([foot[0]], [foot[1]], inside, 0)
                regions.append(region)
            region.left.append(_at(left, high))
            region.right.append(_at(right, high))
            if (room := min(breadth, middle - region.left[0].imag)) > region.breadth:
                region.inside, region.breadth = inside, room
            growing.append(region)
    return regions


def _under(foot: Edge, regions: Sequence[Region], near: float) -> Region | None:
    """The region whose top is this foot of a trapezium. Two that meet only in a point stay apart."""
    left, right = foot
    if abs(right - left) <= near:
        return None
    return next((each for each in regions if abs(each.left[-1] - left) + abs(each.right[-1] - right) < near), None)


def _at(edge: Edge, level: float) -> complex:
    low, high = edge
    return low + (high - low) * (level - low.imag) / (high.imag - low.imag)


def _without_points_in_line(points: Sequence[complex]) -> list[complex]:
    kept = [points[0]]
    for point, following in pairwise(points[1:]):
        before, after = point - kept[-1], following - point
        if abs((before.conjugate() * after).imag) > 1e-6 * abs(before) * abs(after):
            kept.append(point)
    return [*kept, points[-1]]
