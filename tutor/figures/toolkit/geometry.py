"""Plane geometry on complex numbers: x is the real part, y the imaginary part, and y runs up."""

import cmath
import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, complex(0, -1)
Bounds = tuple[float, float, float, float]  # left, bottom, right, top


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def heading(degrees: float) -> complex:
    return cmath.rect(1, math.radians(degrees))


def turn_between(a: complex, b: complex) -> float:
    """The smaller turn from `a` to `b` in radians, counter-clockwise positive."""
    return cmath.phase(b * a.conjugate())


def mean(points: Iterable[complex]) -> complex:
    listed = list(points)
    return sum(listed) / len(listed) if listed else 0j


def arc_points(centre: complex, radius: float, start: float, sweep: float, step: float = 0.12) -> tuple[complex, ...]:
    count = max(2, math.ceil(abs(sweep) / step))
    return tuple(centre + cmath.rect(radius, start + sweep * i / count) for i in range(count + 1))


def convex_hull(points: Iterable[complex]) -> tuple[complex, ...]:
    """The outermost points, counter-clockwise, by Andrew's monotone chain."""
    listed = list(points)
    grain = 1e-9 * max(map(abs, listed))
    ordered = sorted(listed, key=lambda point: (round(point.real / grain), point.imag))

    def half(run: Iterable[complex]) -> list[complex]:
        kept: list[complex] = []
        for point in run:
            while len(kept) > 1 and cross(kept[-1] - kept[-2], point - kept[-2]) <= 1e6 * grain**2:
                kept.pop()
            kept.append(point)
        return kept[:-1]

    return (*half(ordered), *half(reversed(ordered)))


@dataclass(frozen=True, slots=True)
class Box:
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Iterable[complex], margin: float = 0) -> "Box":
        listed = list(points) or [0j]
        xs, ys = [point.real for point in listed], [point.imag for point in listed]
        return Box(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[complex, complex, complex, complex]:
        """Counter-clockwise from the lower left."""
        low, high = complex(self.left, self.bottom), complex(self.right, self.top)
        return low, low + self.width, high, high - self.width

    def holds(self, point: complex) -> bool:
        return self.left <= point.real <= self.right and self.bottom <= point.imag <= self.top


class Patch(NamedTuple):
    """A rectangle at any angle: the room that a label, or one straight stretch of a line, takes up."""

    centre: complex
    along: float  # half its size along `axis`
    across: float
    axis: complex = RIGHT

    @staticmethod
    def between(start: complex, end: complex, width: float) -> "Patch":
        return Patch((start + end) / 2, abs(end - start) / 2, width / 2, unit(end - start))

    @property
    def reach(self) -> complex:
        """From the centre to the upper right corner of the upright box that holds it."""
        return complex(*self.bounds[2:]) - self.centre

    @property
    def bounds(self) -> Bounds:
        centre, along, across, axis = self
        cos, sin = abs(axis.real), abs(axis.imag)
        x, y = along * cos + across * sin, along * sin + across * cos
        return centre.real - x, centre.imag - y, centre.real + x, centre.imag + y

    def grown(self, margin: float) -> "Patch":
        return Patch(self.centre, self.along + margin, self.across + margin, self.axis)

    def meets(self, other: "Patch") -> bool:
        """Two rectangles meet unless a side of one of them separates them."""
        back = self.axis.conjugate()
        apart, turn = (other.centre - self.centre) * back, other.axis * back
        cos, sin = abs(turn.real), abs(turn.imag)
        if abs(apart.real) >= self.along + other.along * cos + other.across * sin:
            return False
        if abs(apart.imag) >= self.across + other.along * sin + other.across * cos:
            return False
        apart *= turn.conjugate()
        return (
            abs(apart.real) < other.along + self.along * cos + self.across * sin
            and abs(apart.imag) < other.across + self.along * sin + self.across * cos
        )

    def crossing(self, start: complex, end: complex) -> tuple[float, float] | None:
        """Where a segment enters and leaves, as fractions of its length."""
        back = self.axis.conjugate()
        origin, run = (start - self.centre) * back, (end - start) * back
        enter, leave = 0.0, 1.0
        for offset, step, half in ((origin.real, run.real, self.along), (origin.imag, run.imag, self.across)):
            if abs(step) > 1e-9:
                first, last = sorted(((-half - offset) / step, (half - offset) / step))
                enter, leave = max(enter, first), min(leave, last)
            elif abs(offset) >= half:
                return None
        return (enter, leave) if enter < leave else None


@dataclass(frozen=True)
class View:
    """Takes a problem's coordinates to points on the page: `view(z)`."""

    scale: float
    origin: complex = 0j

    @staticmethod
    def fitting(points: Iterable[complex], width: float, height: float) -> "View":
        box = Box.around(points)
        scales = [room / size for room, size in ((width, box.width), (height, box.height)) if size > 0]
        return View(min(scales, default=1.0), complex(box.left, box.bottom))

    def __call__(self, point: complex) -> complex:
        return (point - self.origin) * self.scale
