"""The curved stretches of members: arcs of circles, and of parabolas with a vertical axis."""

import cmath
import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import ClassVar, Self

import sympy
from sympy import Expr, S

from tutor.exact.directions import round_angle
from tutor.exact.numeric import mp
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec

_STEPS = 24  # of a traced arc


@dataclass(frozen=True, kw_only=True)
class Arc(ABC):
    """A `start` and an `end` that are passed to its methods lie on it, in the order of its `points`."""

    member: str
    points: tuple[str, ...]  # in order along it
    through: tuple[str, ...]  # the three points that fix its curve, which may run on along the next member
    sense: int  # +1 where its points run counter-clockwise round a circle, or to the right along a parabola

    shape: ClassVar[str]

    def between(self, start: str, end: str) -> Self:
        """The part of it that leads from one of its points to another."""
        first, last = self.points.index(start), self.points.index(end)
        if first <= last:
            return replace(self, points=self.points[first : last + 1])
        return replace(self, points=self.points[last : first + 1][::-1], sense=-self.sense)

    @property
    @abstractmethod
    def curve(self) -> tuple[Vec, Expr]:
        """The same for all arcs of one circle or parabola."""

    @abstractmethod
    def is_tabled(self, start: Vec, end: Vec, numerics: Numerics) -> bool:
        """Whether it bounds a shape of the tables: a quarter circle, or a parabola from its vertex."""

    @abstractmethod
    def turn(self, numerics: Numerics) -> int:
        """+1 if it bends to the left."""

    @abstractmethod
    def tangent(self, at: Vec) -> Vec:
        """Of any length, the way that its points run."""

    @abstractmethod
    def at_x(self, x: Expr, numerics: Numerics) -> list[Vec]:
        """The places on the whole curve that have this x."""

    @abstractmethod
    def at_y(self, y: Expr, numerics: Numerics) -> list[Vec]:
        """The places where the whole curve crosses this level."""

    @abstractmethod
    def progress(self, start: Vec, place: Vec, numerics: Numerics) -> float:
        """A number that grows from 0 at `start` as the place moves on along the curve."""

    @abstractmethod
    def trace(self, start: Vec, end: Vec, numerics: Numerics) -> list[complex]:
        """Places along it at the sample, close enough to draw it by."""

    @abstractmethod
    def segment(self, start: Vec, end: Vec, numerics: Numerics) -> tuple[Expr, Vec]:
        """The area between it and its chord, and the centroid of that."""

    def within(self, start: Vec, end: Vec, places: list[Vec], numerics: Numerics) -> list[Vec]:
        """Those of these places on the curve that lie strictly between the two, in order."""
        whole = self.progress(start, end, numerics)
        shares = {place: self.progress(start, place, numerics) / whole for place in places}
        return sorted((place for place in shares if 1e-9 < shares[place] < 1 - 1e-9), key=shares.__getitem__)

    def doubles_back(self, start: Vec, end: Vec, numerics: Numerics) -> bool:
        """Whether it passes a vertical tangent, so that one x has two places on it."""
        return bool(self.vertical_tangents(start, end, numerics))

    def vertical_tangents(self, start: Vec, end: Vec, numerics: Numerics) -> list[Vec]:
        """The places between the two at which it is upright."""
        return []

    def over(self, x: Expr, start: Vec, end: Vec, numerics: Numerics) -> Vec:
        """The place with this x on a part that does not double back."""
        return next(iter(self.within(start, end, self.at_x(x, numerics), numerics)), Vec(x, start.y))


@dataclass(frozen=True, kw_only=True)
class CircularArc(Arc):
    centre: Vec
    radius: Expr

    shape: ClassVar[str] = "circle"

    @property
    def curve(self) -> tuple[Vec, Expr]:
        return self.centre, self.radius

    def is_tabled(self, start: Vec, end: Vec, numerics: Numerics) -> bool:
        is_level = any(numerics.is_zero(at.x - self.centre.x) for at in (start, end))
        return is_level and self.sweep(start, end, numerics) == S.Pi / 2

    def turn(self, numerics: Numerics) -> int:
        return self.sense

    def vertical_tangents(self, start: Vec, end: Vec, numerics: Numerics) -> list[Vec]:
        return self.within(start, end, self.at_y(self.centre.y, numerics), numerics)

    def tangent(self, at: Vec) -> Vec:
        return (at - self.centre).turned() * self.sense

    def at_x(self, x: Expr, numerics: Numerics) -> list[Vec]:
        return [Vec(x, self.centre.y + rise) for rise in _roots(self.radius**2 - (x - self.centre.x) ** 2, numerics)]

    def at_y(self, y: Expr, numerics: Numerics) -> list[Vec]:
        return [Vec(self.centre.x + run, y) for run in _roots(self.radius**2 - (y - self.centre.y) ** 2, numerics)]

    def progress(self, start: Vec, place: Vec, numerics: Numerics) -> float:
        turned = numerics.place(place - self.centre) / numerics.place(start - self.centre)
        return round(self.sense * cmath.phase(turned), 12) % math.tau

    def trace(self, start: Vec, end: Vec, numerics: Numerics) -> list[complex]:
        centre, spoke = numerics.place(self.centre), numerics.place(start - self.centre)
        sweep = self.sense * self.progress(start, end, numerics)
        return [centre + spoke * cmath.rect(1, sweep * step / _STEPS) for step in range(_STEPS + 1)]

    def sweep(self, start: Vec, end: Vec, numerics: Numerics) -> Expr:
        """The angle that it subtends at the centre."""
        cosine = numerics.exact((start - self.centre).dot(end - self.centre) / self.radius**2)
        angle = round_angle(mp.acos(numerics.generic(cosine))) if cosine.is_number else None
        angle = sympy.acos(cosine) if angle is None else angle
        return angle if self.progress(start, end, numerics) <= math.pi else 2 * S.Pi - angle

    def segment(self, start: Vec, end: Vec, numerics: Numerics) -> tuple[Expr, Vec]:
        chord = end - start
        triangle = self.sense * (start - self.centre).cross(end - self.centre) / 2
        area = numerics.exact(self.radius**2 * self.sweep(start, end, numerics) / 2 - triangle)
        # The centroid lies c³/(12A) from the centre, across the chord c.
        return area, self.centre - chord.turned() * (self.sense * chord.dot(chord) / (12 * area))


@dataclass(frozen=True, kw_only=True)
class ParabolicArc(Arc):
    vertex: Vec
    factor: Expr  # y = vertex.y + factor (x − vertex.x)²

    shape: ClassVar[str] = "parabola"

    @property
    def curve(self) -> tuple[Vec, Expr]:
        return self.vertex, self.factor

    def is_tabled(self, start: Vec, end: Vec, numerics: Numerics) -> bool:
        return any(numerics.is_zero(at.x - self.vertex.x) for at in (start, end))

    def turn(self, numerics: Numerics) -> int:
        return self.sense * numerics.sign(self.factor)

    def height(self, x: Expr) -> Expr:
        return self.vertex.y + self.factor * (x - self.vertex.x) ** 2

    def tangent(self, at: Vec) -> Vec:
        return Vec(S.One, 2 * self.factor * (at.x - self.vertex.x)) * self.sense

    def at_x(self, x: Expr, numerics: Numerics) -> list[Vec]:
        return [Vec(x, numerics.exact(self.height(x)))]

    def at_y(self, y: Expr, numerics: Numerics) -> list[Vec]:
        return [Vec(self.vertex.x + run, y) for run in _roots((y - self.vertex.y) / self.factor, numerics)]

    def progress(self, start: Vec, place: Vec, numerics: Numerics) -> float:
        return self.sense * numerics.number(place.x - start.x)

    def trace(self, start: Vec, end: Vec, numerics: Numerics) -> list[complex]:
        vertex, factor = numerics.place(self.vertex), numerics.number(self.factor)
        first, last = (numerics.number(at.x) - vertex.real for at in (start, end))
        runs = (first + (last - first) * step / _STEPS for step in range(_STEPS + 1))
        return [vertex + complex(run, factor * run**2) for run in runs]

    def segment(self, start: Vec, end: Vec, numerics: Numerics) -> tuple[Expr, Vec]:
        run, middle = end.x - start.x, (start + end) * S.Half
        area = numerics.exact(self.turn(numerics) * self.factor * run**3 / 6)
        return area, Vec(middle.x, middle.y - self.factor * run**2 / 10)


def arc_between(arcs: Iterable[Arc], start: str, end: str) -> Arc | None:
    """The curve that leads from one point to another; None if there is none."""
    for arc in arcs:
        if start in arc.points and end in arc.points:
            return arc.between(start, end)
    return None


def _roots(square: Expr, numerics: Numerics) -> list[Expr]:
    """Both square roots; none unless it is positive."""
    square = numerics.exact(square)
    if numerics.likely_sign(square) <= 0:
        return []
    root = numerics.root(square)
    return [root, -root]
