"""The outlines of small bodies, and a hanging crate."""

from tutor.figures.toolkit.geometry import DOWN
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Label, Line, Polygon
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.typesetting import typeset

BLOCK, COLLAR = 17 + 13j, 9 + 6j  # half of each: along its surface or rod, and across that
_CRATE = 13 + 11j


def box(centre: complex, normal: complex, half: complex, ink: Ink = Ink.BODY) -> Polygon:
    """A rectangle that stands on a surface with this normal."""
    corners = (half, -half.conjugate(), -half, half.conjugate())
    return Polygon(tuple(centre + corner * normal * -1j for corner in corners), ink)


def draw_crate(sketch: Sketch, at: complex, cord: float, latex: str, ink: Ink) -> None:
    """A crate that hangs from a point by a cord of this length, with its weight or mass written on it."""
    half = complex(max(_CRATE.real, typeset(latex, MEDIUM).width / 2 + 4), _CRATE.imag)
    top = at + DOWN * cord
    if cord:
        sketch.add(Line((at, top), Ink.ROPE))
    centre = top + DOWN * half.imag
    sketch.add(box(centre, 1j, half, Ink.THIRD_BODY), Label(latex, centre, ink, size=MEDIUM))
