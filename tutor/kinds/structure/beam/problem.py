"""A straight beam along x. Its `members` are the rigid pieces between its hinges."""

from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from sympy import Expr

from tutor.exact.forms import put
from tutor.exact.numerics import Numerics
from tutor.problem.loads import CoupleLoad, SpreadLoad
from tutor.problem.structure import Structure, X
from tutor.working.cuts import INTERNAL as INTERNAL

FUNCTIONS = ("V(x)", "M(x)", "N(x)")
EXTREMES = ("V_max", "V_min", "V_abs", "M_max", "M_min", "M_abs")
PLACES = ("x(M_max)", "x(M_min)", "x(M_abs)", "x(V_max)", "x(V_min)", "x(V_abs)")


@dataclass(frozen=True, kw_only=True)
class Beam(Structure):
    """Points are in order from left to right. A load's `member` counts only for a couple or a bracket at a hinge."""

    hinges: tuple[str, ...] = ()

    is_one_line: ClassVar[bool] = True

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(self.points)

    @cached_property
    def positions(self) -> tuple[Expr, ...]:
        return tuple(place.x for place in self.points.values())

    @cached_property
    def index(self) -> Mapping[str, int]:
        return {name: i for i, name in enumerate(self.points)}

    @cached_property
    def has_axial_force(self) -> bool:
        """Whether any load or support is aimed along the beam, in whole or part."""
        aims = [load.direction for load in self.loads if not isinstance(load, CoupleLoad)]
        aims += [support.direction for support in self.supports if support.direction]
        return any(aim.x != 0 for aim in aims)

    @cached_property
    def origin(self) -> str:
        """The point at x = 0; empty if there is none."""
        return next((name for name, place in self.points.items() if place.x == 0), "")

    def origin_for(self, load: SpreadLoad) -> str:
        """A beam has one x, for its loads as for V(x) and M(x)."""
        return self.origin

    def formula_of(self, load: SpreadLoad) -> Expr:
        assert not isinstance(load.intensity, tuple)
        start, end = self.points[load.start].x, self.points[load.end].x
        runs_forward = self.numerics().likely_sign(end - start) > 0
        return put(load.intensity, {X: X - start if runs_forward else start - X})

    def points_before(self, position: Expr, numerics: Numerics) -> int:
        """How many points lie to the left of a position, at the sample."""
        return bisect_left(self.positions, 0, key=lambda x: numerics.likely_sign(x - position))
