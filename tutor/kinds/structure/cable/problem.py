"""A cable that hangs between two supports.

The quantities that `Asked` can name here:

    tension                     point (T_A), member (a straight stretch), or neither (H)
    slope                       point or member
    reaction_x, reaction_y      point
    height                      point
    T_max, sag, length, x_low
    unknown                     symbol
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal

from sympy import Expr, Symbol

from tutor.exact.vectors import Vec
from tutor.problem.base import Problem
from tutor.problem.loads import PointLoad
from tutor.problem.posing import Weight

Form = Literal["polygon", "parabola", "catenary"]


@dataclass(frozen=True, kw_only=True)
class Cable(Problem):
    xs: Mapping[str, Expr]  # of every point, from left to right
    heights: Mapping[str, Expr]  # of the supports, and of any other point whose height is given
    first: str  # the support that is listed first, from which the sag is measured
    form: Form
    loads: tuple[PointLoad, ...] = ()  # up or down
    intensity: Expr | None = None  # per horizontal length on a parabola; per length of a catenary
    by_mass: Weight | None = None  # where that intensity was given as a mass per length
    sag: Expr | None = None
    length: Expr | None = None
    sought_sag: Symbol | None = None  # the unknown that a catenary's file writes for its sag

    @property
    def left(self) -> str:
        return next(iter(self.xs))

    @property
    def right(self) -> str:
        return next(reversed(list(self.xs)))

    @property
    def ends(self) -> tuple[str, str]:
        return self.left, self.right

    @property
    def span(self) -> Expr:
        return self.xs[self.right] - self.xs[self.left]

    @property
    def rise(self) -> Expr:
        """Of the right support above the left."""
        return self.heights[self.right] - self.heights[self.left]

    @property
    def points(self) -> Mapping[str, Vec]:
        """Those whose heights are given."""
        return {name: Vec(x, self.heights[name]) for name, x in self.xs.items() if name in self.heights}

    @cached_property
    def stretches(self) -> Mapping[str, tuple[str, str]]:
        """The left and right ends of each piece between neighbouring points, by its name."""
        joint = "" if all(len(name) == 1 and name.isalpha() for name in self.xs) else "-"
        return {f"{start}{joint}{end}": (start, end) for start, end in pairwise(self.xs)}

    @cached_property
    def is_symmetric(self) -> bool:
        """Whether it is level, with its points and its known loads in pairs about mid-span."""
        runs = [self.run_to(point) for point in self.xs]
        loads = [[(load.size, load.direction) for load in self.loads if load.at == point] for point in self.xs]
        in_pairs = all((near + far - self.span).expand() == 0 for near, far in zip(runs, reversed(runs), strict=True))
        return self.rise == 0 and not self.unknowns and in_pairs and loads == loads[::-1]

    def run_to(self, point: str) -> Expr:
        """Its horizontal distance from the left support."""
        return self.xs[point] - self.xs[self.left]
