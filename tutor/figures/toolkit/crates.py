"""A weight, as a crate that hangs from a point."""

from tutor.figures.toolkit.geometry import DOWN, Patch
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Label, Line, Polygon
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.typesetting import typeset

_HALF_WIDTH, _HALF_HEIGHT = 13.0, 11.0
_CORDS, _CLEAR = (22.0, 32.0, 44.0, 58.0), 5.0


def hang_crate(sketch: Sketch, at: complex, latex: str, ink: Ink, *, on_a_cord: bool = True) -> bool:
    """Draw it with its weight or mass written on it, on the shortest cord that leaves it clear. False if none does."""
    half = max(_HALF_WIDTH, typeset(latex, MEDIUM).width / 2 + 4)
    for cord in _CORDS if on_a_cord else (0.0,):
        top = at + DOWN * cord
        centre = top + DOWN * _HALF_HEIGHT
        if cord:
            room = Patch(centre, half + _CLEAR, _HALF_HEIGHT + _CLEAR), Patch.between(at + DOWN * 14, top, 1)
            if not all(map(sketch.taken.is_free, room)):
                continue
            sketch.add(Line((at, top), Ink.ROPE))
        corners = (top + half, top - half, top - half + 2 * DOWN * _HALF_HEIGHT, top + half + 2 * DOWN * _HALF_HEIGHT)
        sketch.add(Polygon(corners, Ink.THIRD_BODY), Label(latex, centre, ink, size=MEDIUM))
        return True
    return False
