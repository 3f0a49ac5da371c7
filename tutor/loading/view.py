"""The place from which a pictorial figure is seen."""

import math

from tutor.exact.numeric import number
from tutor.loading.context import Context
from tutor.loading.fields import as_list, fault, fields
from tutor.reading.nodes import Entries, Items, Node

_FORMS = "Write view: {azimuth: 40, elevation: 25}, or the direction toward the viewer, as in view: [3, 2, 1]."
_STEEPEST = 85  # degrees


def read_view(context: Context) -> tuple[float, float] | None:
    """The viewer's azimuth and elevation in degrees; None if the file leaves them to be chosen."""
    if "view" not in context.document:
        return None
    node = as_list(context.document["view"])
    if isinstance(node, Entries):
        found = fields(node, ("azimuth", "elevation"), "view")
        azimuth, elevation = (math.degrees(_angle(found[key], context)) for key in ("azimuth", "elevation"))
    elif isinstance(node, Items) and len(node.items) == 3:
        parts = context.coordinates(node, 3, None)
        if not all(part.is_number for part in parts) or not any(parts):
            raise fault(node, "A view needs three numbers that are not all zero.", _FORMS)
        x, y, z = (float(number(part)) for part in parts)
        first, second, height = (z, x, y) if context.in_space and context.up.y else (x, y, z)
        azimuth = math.degrees(math.atan2(second, first))
        elevation = math.degrees(math.atan2(height, math.hypot(first, second)))
    else:
        raise fault(node, "This is not a view.", _FORMS)
    if abs(elevation) > _STEEPEST:
        fix = f"Keep the elevation between -{_STEEPEST} and {_STEEPEST} degrees."
        raise fault(node, "From there no height could be seen.", fix)
    return azimuth, elevation


def _angle(node: Node, context: Context) -> float:
    angle = context.angle(node)
    if not angle.is_number:
        raise fault(node, "The angles of a view are numbers, not symbols.", _FORMS)
    return float(number(angle))
