"""Where an area must lie: under the surface of a fluid, or to one side of an axis that it is turned about."""

from collections.abc import Sequence

from tutor.errors import InputError
from tutor.exact.numeric import Point
from tutor.kinds.composite.area.outlines import outline
from tutor.kinds.composite.area.problem import Polygon, Shape, Tabulated, Water
from tutor.kinds.composite.rings import size_of

_TOUCHING = 1e-9  # of the area's size


def _material_points(parts: Sequence[Shape], at: Point) -> list[complex]:
    """Points round the parts that are not holes. Of a tabulated shape with no outline, only the centroid is known."""
    points: list[complex] = []
    for part in parts:
        if not part.hole:
            points += outline(Polygon(part.drawn_as or (part.centroid,)) if isinstance(part, Tabulated) else part, at)
    return points


def require_submerged(parts: Sequence[Shape], water: Water, at: Point, file: str = "") -> None:
    points, surface = _material_points(parts, at), float(at(water.surface))
    heights = [point.imag - surface for point in points]
    if min(heights) >= 0:
        cause = "The plate is not below the surface, so the fluid does not press on it."
        raise InputError(cause, "'surface' is the y of the free surface, and y runs upward.", file)
    if max(heights) > _TOUCHING * size_of(points):
        cause = "Part of the plate is above the surface, and here it cannot be cut off for you."
        raise InputError(cause, "Give only the wetted part under 'parts', or check 'surface'.", file)


def side_of_axis(parts: Sequence[Shape], axis: str, at: Point, file: str = "") -> int:
    """1 or -1, as the area lies on the positive side of the x or y axis or on the other."""
    points = _material_points(parts, at)
    offsets = [point.imag if axis == "x" else point.real for point in points]
    reach = _TOUCHING * size_of(points)
    if min(offsets) <= -reach and max(offsets) >= reach:
        cause = f"The area crosses the {axis} axis, so the theorem of Pappus does not give the volume."
        raise InputError(cause, "Give only the part on one side of that axis.", file)
    return -1 if min(offsets) < -reach else 1
