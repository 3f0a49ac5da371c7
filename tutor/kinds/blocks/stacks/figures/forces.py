"""A force on a block, on whichever side of it is clear."""

from collections.abc import Collection

from tutor.figures.toolkit.arrows import Shaft, draw_force
from tutor.figures.toolkit.geometry import Patch, dot
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.sketch import Sketch
from tutor.kinds.blocks.stacks.figures.solids import Solid

ARROW, MARKED_ARROW = 34.0, 50.0  # the longer has room for its angle


def draw_on_solid(
    sketch: Sketch,
    solid: Solid,
    way: complex,
    latex: str,
    ink: Ink,
    others: Collection[Solid] = (),
    tag: str = "",
    *,
    pulls: bool = False,
) -> Shaft:
    """It pushes unless it `pulls`, and on a wedge acts at the thick end. Its line is through the centre or by it."""
    length = MARKED_ARROW if min(abs(way.real), abs(way.imag)) > 1e-6 else ARROW
    leads = dot(way, solid.tip) < -0.5 or (pulls and not solid.tip)
    sides = [way, -way] if leads else [-way, way]
    places = []
    for share in (0, 0.7, -0.7):
        for side in sides:
            inside = solid.centre + side * 1j * share * solid.breadth(side * 1j * (1 if share > 0 else -1))
            if solid.depth(inside) > 0:
                places.append((solid.exit(side, inside), side))

    def is_clear(place: tuple[complex, complex]) -> bool:
        start, side = place
        is_outside = all(other.depth(start + side * 5) < 0 for other in others)
        return is_outside and sketch.taken.is_free(Patch.between(start + side * 9, start + side * (length + 10), 9))

    start, side = next(filter(is_clear, places), places[0])
    return draw_force(sketch, start, way, latex, ink, side=side, length=length, gap=1.5, tag=tag)
