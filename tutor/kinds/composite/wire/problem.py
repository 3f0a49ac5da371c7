"""A wire made of straight lines, arcs and curves."""

import math
from dataclasses import dataclass

from sympy import Expr

from tutor.exact import trig
from tutor.exact.numeric import Point
from tutor.exact.units import AREA, LENGTH, MASS
from tutor.exact.vectors import Vec
from tutor.kinds.composite.problem import Composite, Part
from tutor.kinds.composite.profiles import profile

QUANTITIES = {"length": LENGTH, "m": MASS, "x_bar": LENGTH, "y_bar": LENGTH, "z_bar": LENGTH, "S_x": AREA, "S_y": AREA}
PLANES = {"xy": (0, 1), "yz": (1, 2), "zx": (2, 0)}  # the axes, with angles from the first toward the second
_STEP = math.radians(5)


@dataclass(frozen=True, kw_only=True)
class Strand(Part):
    density: Expr | None = None  # its mass per length


@dataclass(frozen=True)
class Straight(Strand):
    form = "line"
    start: Vec
    end: Vec
    length: Expr | None = None  # where it was posed by that and a direction

    def path(self, at: Point) -> list[Vec]:
        """Points along it, in floats."""
        return [place.each(lambda part: float(at(part))) for place in (self.start, self.end)]


@dataclass(frozen=True)
class Bend(Strand):
    """An arc of a circle."""

    form = "arc"
    centre: Vec
    radius: Expr
    start: Expr  # angles
    end: Expr
    plane: str = "xy"

    def toward(self, angle: Expr) -> Vec:
        """The unit vector at this angle in its plane."""
        first, second = PLANES[self.plane]
        return Vec.along(first, trig.cos(angle)) + Vec.along(second, trig.sin(angle))

    @property
    def ends(self) -> tuple[Vec, Vec]:
        return self.centre + self.toward(self.start) * self.radius, self.centre + self.toward(self.end) * self.radius

    def path(self, at: Point) -> list[Vec]:
        first, second = PLANES[self.plane]
        start, sweep, radius = (float(at(value)) for value in (self.start, self.end - self.start, self.radius))
        count, points = math.ceil(sweep / _STEP - 1e-9), []
        for step in range(count + 1):
            place = [float(at(part)) for part in self.centre]
            place[first] += radius * math.cos(start + sweep * step / count)
            place[second] += radius * math.sin(start + sweep * step / count)
            points.append(Vec(*place))
        return points


@dataclass(frozen=True)
class Curve(Strand):
    form = "curve"
    y: Expr  # in x
    start: Expr
    end: Expr

    def path(self, at: Point) -> list[Vec]:
        return [Vec(point.real, point.imag, 0.0) for point in profile(self.y, self.start, self.end, at)]


Shape = Straight | Bend | Curve


@dataclass(frozen=True, kw_only=True)
class Wire(Composite):
    parts: tuple[Shape, ...]

    @property
    def has_density(self) -> bool:
        return self.parts[0].density is not None

    @property
    def is_uniform(self) -> bool:
        return len({part.density for part in self.parts}) == 1
