"""The parts of an area as they are worked: each in standard shapes, where that is simple."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import pi

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.kinds.composite.area.outlines import outline
from tutor.kinds.composite.area.problem import Area, Curve, Ellipse, Polygon, Rectangle, Shape
from tutor.kinds.composite.area.solving.edges import PolygonPiece
from tutor.kinds.composite.area.solving.pieces import Piece, StandardPiece
from tutor.kinds.composite.area.solving.strips import CurvePiece
from tutor.kinds.composite.rings import Ring, area_of, cells
from tutor.problem.splitting import bounds_of, offcuts_of, splits_of
from tutor.working.worksheet import Worksheet

_SLIVER = 0.01  # of an area: less than this is no share of it


def pieces_of(sheet: Worksheet, problem: Area) -> list[Piece]:
    shapes: list[Shape] = []
    for part in problem.parts:
        if isinstance(part, Polygon) and _is_many_sided(part):
            shapes += _split(part, [other for other in problem.parts if other is not part], sheet.numerics)
        elif isinstance(part, Ellipse) and part.end - part.start == 3 * pi / 2:
            shapes += [replace(part, end=part.start + pi), replace(part, start=part.start + pi)]
        else:
            shapes.append(part)
    alone = len(shapes) == 1
    pieces: list[Piece] = []
    for number, shape in enumerate(shapes, 1):
        if isinstance(shape, Curve):
            pieces.append(CurvePiece(sheet, shape, number, alone))
        elif _is_many_sided(shape):
            pieces.append(PolygonPiece(sheet, shape, number, alone))
        else:
            pieces.append(StandardPiece(sheet, shape, number, alone))
    return pieces


def _is_many_sided(part: Shape) -> bool:
    return isinstance(part, Polygon) and len(part.vertices) > 3


def _split(polygon: Polygon, others: Sequence[Shape], numerics: Numerics) -> list[Shape]:
    """The fewest standard shapes, among the ways that cut through the fewest holes; else the polygon itself."""
    ways = []
    for rings in splits_of(polygon.vertices, numerics):
        ways.append([replace(_standard(ring, numerics), name=polygon.name, hole=polygon.hole) for ring in rings])
    if not ways or polygon.hole:
        return min(ways, key=len, default=[polygon])
    holes = [outline(other, numerics.at_sample) for other in others if other.hole]
    best = min(ways, key=lambda way: (_holes_cut(way, holes, numerics), len(way)))
    subtracted = _less_offcuts(polygon, others, numerics)
    if not subtracted:
        return best
    spares_a_hole = _holes_cut(best, holes, numerics) > 0 and len(subtracted) <= len(best) + 1
    is_shorter = len(subtracted) < len(best) and all(isinstance(offcut, Polygon) for offcut in subtracted[1:])
    return subtracted if spares_a_hole or is_shorter else best


def _holes_cut(way: Sequence[Shape], holes: Sequence[Ring], numerics: Numerics) -> int:
    """How many of the holes lie across a cut between these shapes."""
    rings = [outline(shape, numerics.at_sample) for shape in way]
    cut = [hole for hole in holes if hole and any(_SLIVER < _share(hole, ring) < 1 - _SLIVER for ring in rings)]
    return len(cut)


def _less_offcuts(polygon: Polygon, others: Sequence[Shape], numerics: Numerics) -> list[Shape]:
    """The rectangle round a polygon, then what is cut from that; none if that is not simple."""
    offcuts = offcuts_of(polygon.vertices, numerics)
    whole = Rectangle(*bounds_of(polygon.vertices, numerics), name=polygon.name)
    if not offcuts or _has_neighbour_within(whole, others, numerics):
        return []
    return [whole, *(replace(_standard(ring, numerics), hole=True) for ring in offcuts)]


def _has_neighbour_within(whole: Rectangle, others: Sequence[Shape], numerics: Numerics) -> bool:
    """Whether other material reaches into the rectangle, or may do, as a tabulated shape may."""
    box = outline(whole, numerics.at_sample)
    rings = [outline(other, numerics.at_sample) for other in others if not other.hole]
    return any(not ring or _share(ring, box) > _SLIVER for ring in rings)


def _standard(ring: tuple[Vec, ...], numerics: Numerics) -> Shape:
    return Polygon(ring) if len(ring) == 3 else Rectangle(*bounds_of(ring, numerics))


def _share(ring: Ring, other: Ring) -> float:
    """How much of the ring's area lies within the other."""
    return sum(area for area, winding in cells([ring, other]) if winding[0] and winding[1]) / area_of(ring)
