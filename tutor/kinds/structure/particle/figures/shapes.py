"""The outlines of small bodies."""

from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Polygon

BLOCK, COLLAR = 21 + 16.5j, 9 + 6j  # half of each: along its surface or rod, and across that


def box(centre: complex, normal: complex, half: complex, ink: Ink = Ink.BODY) -> Polygon:
    """A rectangle that stands on a surface with this normal."""
    corners = (half, -half.conjugate(), -half, half.conjugate())
    return Polygon(tuple(centre + corner * normal * -1j for corner in corners), ink)
