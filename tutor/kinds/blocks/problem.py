"""A block on a rough plane that rises to the right.

The quantities that `Asked` can name here:

    normal, friction, state, slip_angle
    unknown, least, greatest    symbol
"""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr

from tutor.exact.vectors import RIGHT, Vec
from tutor.problem.base import Problem


@dataclass(frozen=True)
class BlockLoad:
    """A force in the vertical plane of the slope."""

    size: Expr
    direction: Vec  # of any length
    along_slope: bool = False  # `direction` is in the plane's own axes, x up the slope
    height: Expr | None = None  # from the surface, on the centre line; at the centre when None


@dataclass(frozen=True)
class SurfaceLoad:
    """A force that lies in the surface."""

    size: Expr
    angle: Expr  # from up-slope


@dataclass(frozen=True, kw_only=True)
class Block(Problem):
    incline: Vec = RIGHT  # up the slope, of any length
    weight: Expr
    mass: Expr | None = None
    gravity: Expr | None = None  # weight per mass
    mu_s: Expr
    mu_k: Expr | None = None
    materials: tuple[str, str] | None = None
    loads: tuple[BlockLoad, ...] = ()
    surface_loads: tuple[SurfaceLoad, ...] = ()
    width: Expr | None = None  # with one, it can tip
    height: Expr | None = None
    gravity_centre: Vec | None = None  # from the edge A, along the base and up from it; at the middle when None

    @property
    def has_friction(self) -> bool:
        return True

    @property
    def friction_coefficients(self) -> tuple[Expr, ...]:
        return (self.mu_s,)

    @property
    def has_one_value(self) -> bool:
        """Whether rest is possible at just one value of the unknown: it is smooth, and can only slide."""
        return bool(self.unknowns) and self.mu_s == 0 and self.width is None and not self.surface_loads

    @property
    def has_upright_axes(self) -> bool:
        """Whether the page takes x to the right and y upward, and not along the surface and out of it."""
        return self.surface == "floor" or (self.surface == "wall" and not self.surface_loads)

    @property
    def surface(self) -> Literal["floor", "slope", "wall"]:
        if self.incline.y == 0:
            return "floor"
        if self.incline.x == 0:
            return "wall"
        return "slope"
