"""Which equation to write, and what each force or couple puts into it."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from tutor.equilibrium.lines import (
    AT_ORIGIN,
    X_AXIS,
    Y_AXIS,
    Z_AXIS,
    Line,
    Place,
    Turn,
    between,
    cross,
    dot,
    vector_product,
)
from tutor.equilibrium.rows import ZERO
from tutor.exact.vectors import NotInPlaneError
from tutor.working.bodies import Freedom


@dataclass(frozen=True, slots=True)
class Sum:
    """Forces along an axis, or moments about a point."""

    kind: Literal["x", "y", "z", "along", "across", "moments"]
    vector: Place  # the axis of the forces, or the moment point
    point: str = ""  # the moment point, where it has a name
    lines: tuple[str, ...] = ()  # the line that the axis follows, or two that cross at the moment point
    axis: Place | None = None  # of moments in space
    toward: str = ""  # a second named point of that axis, where it has one

    def share(self, action: Line | Turn) -> Decimal:
        """The coefficient that an action has in this sum."""
        if isinstance(action, Turn):
            return dot(action.moment, self.axis or Z_AXIS) if self.kind == "moments" else ZERO
        if self.kind != "moments":
            return dot(action.along, self.vector)
        reach = between(self.vector, action.at)
        if self.axis is None:
            return cross(reach, action.along)
        return dot(vector_product(reach, action.along), self.axis)


SUM_X, SUM_Y, SUM_Z = Sum("x", X_AXIS), Sum("y", Y_AXIS), Sum("z", Z_AXIS)
SUM_FOR: dict[Freedom, Sum] = {
    "x": SUM_X,
    "y": SUM_Y,
    "z": SUM_Z,
    "Mx": Sum("moments", AT_ORIGIN, axis=X_AXIS),
    "My": Sum("moments", AT_ORIGIN, axis=Y_AXIS),
    "Mz": Sum("moments", AT_ORIGIN, axis=Z_AXIS),
}


def across(line: Line) -> Sum:
    """In the plane, the sum of forces that leaves this line out."""
    if line.along.z:
        raise NotInPlaneError(line)
    if not line.slanted:
        return SUM_Y if line.along.x else SUM_X
    return Sum("across", Place(-line.along.y, line.along.x), lines=(line.key,))


def along(line: Line) -> Sum:
    """In the plane, the sum of forces that holds the whole of the force on this line."""
    if line.along.z:
        raise NotInPlaneError(line)
    if not line.slanted:
        return SUM_X if line.along.x else SUM_Y
    return Sum("along", line.along, lines=(line.key,))


def are_alike(a: Sum, b: Sum) -> bool:
    """Whether on one body they are the same equation, but for its sign."""
    if a.kind != "moments" and b.kind != "moments":
        return not any(vector_product(a.vector, b.vector))
    return a.kind == b.kind and a.axis == b.axis and not any(between(a.vector, b.vector))
