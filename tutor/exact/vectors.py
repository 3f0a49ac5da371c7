"""Vectors. In the plane x runs to the right and y up, and z is 0.

Components are exact values. To draw a solid or test how its parts fit, all three may be floats instead.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from sympy import Expr, S


class NotInPlaneError(ValueError):
    """A vector with a z was given to something that works only in the plane, and would have dropped it."""


@dataclass(frozen=True, slots=True)
class Vec:
    x: Expr
    y: Expr
    z: Expr = S.Zero

    @staticmethod
    def along(axis: int, length: Expr) -> "Vec":
        """The vector of this length along axis 0 (x), 1 (y) or 2 (z)."""
        components = [S.Zero, S.Zero, S.Zero]
        components[axis] = length
        return Vec(*components)

    def __iter__(self) -> Iterator[Expr]:
        """Always three components, in the plane too."""
        return iter((self.x, self.y, self.z))

    def __getitem__(self, axis: int) -> Expr:
        return (self.x, self.y, self.z)[axis]

    def each(self, change: Callable[[Expr], Expr]) -> "Vec":
        """The vector with `change` applied to each component."""
        return Vec(change(self.x), change(self.y), change(self.z))

    @property
    def in_plane(self) -> bool:
        """Whether z is exactly 0. A vector of floats always counts as one in space."""
        return self.z is S.Zero

    def require_plane(self) -> None:
        if not self.in_plane:
            raise NotInPlaneError(self)

    def __add__(self, other: "Vec") -> "Vec":
        return Vec(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other: "Vec") -> "Vec":
        return Vec(self.x - other.x, self.y - other.y, self.z - other.z)

    def __neg__(self) -> "Vec":
        return Vec(-self.x, -self.y, -self.z)

    def __mul__(self, factor: Expr | int) -> "Vec":
        if self.in_plane:  # sympy is slow to multiply a long expression by 0: it first proves that finite
            return Vec(self.x * factor, self.y * factor)
        return Vec(self.x * factor, self.y * factor, self.z * factor)

    def dot(self, other: "Vec") -> Expr:
        if self.in_plane or other.in_plane:
            return self.x * other.x + self.y * other.y
        return self.x * other.x + self.y * other.y + self.z * other.z

    def cross(self, other: "Vec") -> Expr:
        """Of two vectors in the plane: the one component of their vector product, positive counter-clockwise."""
        self.require_plane()
        other.require_plane()
        return self.x * other.y - self.y * other.x

    def vector_product(self, other: "Vec") -> "Vec":
        return Vec(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )

    def turned(self) -> "Vec":
        """A quarter turn counter-clockwise, in the plane."""
        self.require_plane()
        return Vec(-self.y, self.x)


ORIGIN = Vec(S.Zero, S.Zero)
RIGHT = Vec(S.One, S.Zero)
UP = Vec(S.Zero, S.One)
OUT = Vec(S.Zero, S.Zero, S.One)  # along z
LEFT = -RIGHT
DOWN = -UP
