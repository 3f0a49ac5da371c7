"""The marks on round bodies: their radii, and the names of their contacts."""

from collections.abc import Mapping, Sequence
from itertools import chain

from sympy import Expr

from tutor.exact.directions import Direction
from tutor.figures.structure.drawing import Drawing
from tutor.figures.toolkit.geometry import Patch, heading
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Circle, Polygon
from tutor.figures.toolkit.spots import Spot, around, beyond
from tutor.kinds.structure.particle.problem import Particles

_POINTER = 22.0
_HEADINGS = (125, 55, 145, 35, 110, 70, 215, 325)  # of a pointer from its disc, the best first


def draw_radii(drawing: Drawing, radii: Mapping[str, Expr], outlines: Mapping[str, Circle | Polygon]) -> None:
    """Each by a pointer to the rim, from the clearest side that no other disc is on."""
    sketch = drawing.sketch
    discs = {point: shape for point, shape in outlines.items() if isinstance(shape, Circle)}
    for point, radius in radii.items():
        disc, options = discs[point], []
        for way in map(heading, _HEADINGS):
            tip = disc.centre + way * disc.radius
            tail = tip + way * _POINTER
            is_in_a_disc = any(abs(tail - other.centre) < other.radius for other in discs.values())
            crossed = sketch.taken.meeting(Patch.between(tip + way * 4, tail + way * 8, 5))
            options.append(((is_in_a_disc, len(crossed)), tail, tip))
        _, tail, tip = min(options, key=lambda option: option[0])
        sketch.add(Arrow((tail, tip), Ink.DIMENSION))
        sketch.label(drawing.notation.phrase("figure.radius", radius=radius), beyond(tip, tail), Ink.DIMENSION, MEDIUM)


def name_contacts(drawing: Drawing, problem: Particles, contacts: Sequence[tuple[complex, Direction]]) -> None:
    """Where the file names the forces of surfaces, each stands by its contact: N_1, or just B for N_B."""
    surfaces = [support for support in problem.supports if problem.only_pushes(support)]
    if len(surfaces) != len(contacts) or len(surfaces) < 2:
        return
    for support, (at, normal) in zip(surfaces, contacts, strict=True):
        letter = support.name.partition("_")[2]
        if letter == support.point:
            continue
        is_a_place = letter.isupper() and letter not in problem.points
        latex = drawing.notation.point(letter) if is_a_place else drawing.notation.name(support.name)
        drawing.sketch.add(Circle(at, 1.1, Ink.DOT))
        inside = [Spot(at, normal.arrow, 4)] if is_a_place and normal.slanted else []  # a slope's angle is behind it
        drawing.sketch.label(latex, chain(inside, around(at, -normal.arrow, (8, 11, 15))))
