"""Sections that stand with other parts. A key gives their sizes, so the dimensions need only place them."""

from collections.abc import Sequence

from sympy import Expr

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.kinds.composite.area.problem import Polygon, Rectangle, Section, Shape
from tutor.notation.writer import Notation


def keyed_sections(parts: Sequence[Shape]) -> list[Section]:
    """None where a section has only holes beside it, since that is dimensioned in full."""
    if sum(1 for part in parts if not part.hole) < 2:
        return []
    return [part for part in parts if isinstance(part, Section) and not part.hole]


def key_of_sections(parts: Sequence[Shape], notation: Notation) -> list[list[str]]:
    """A line for each different section, in pieces of LaTeX."""
    sections = [(part.letter, part.sizes) for part in keyed_sections(parts)]
    lines = []
    for letter, sizes in dict.fromkeys(sections):
        words = notation.phrase("figure.section", letter=letter, sizes=sizes, count=sections.count((letter, sizes)))
        lines.append(words.split(" | "))
    return lines


def corners_to_measure(part: Rectangle | Polygon, parts: Sequence[Shape], numerics: Numerics) -> Sequence[Vec]:
    """Its vertices; of a section in the key, the corners of the rectangle round it."""
    if part not in keyed_sections(parts):
        return part.vertices
    xs, ys = (_ends(part, parts[0], axis, numerics) for axis in (0, 1))
    return [Vec(x, y) for x in xs for y in ys]


def _ends(section: Rectangle | Polygon, first: Shape, axis: int, numerics: Numerics) -> list[Expr]:
    """Its least and greatest coordinates; but not one that only hangs beside the first part, as a cap's toes do."""
    low, *_, high = sorted((vertex[axis] for vertex in section.vertices), key=numerics.number)
    if not isinstance(first, Rectangle | Polygon):
        return [low, high]
    start, *_, end = sorted(numerics.number(vertex[axis]) for vertex in first.vertices)
    return [side for side in (low, high) if not start < numerics.number(side) < end] or [low, high]
