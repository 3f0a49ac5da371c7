"""A polygon cut into rectangles and right triangles, where a person would cut it so."""

from itertools import pairwise

from sympy import Expr

from tutor.exact.forms import length_of
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec

_MOST_PIECES = 7
_LONGEST_COORDINATE = 14

Side = tuple[Vec, Vec]  # its lower end first
Band = tuple[Side, Side, Expr, Expr]  # between a left and a right side, from one level to another


def split_ring(vertices: tuple[Vec, ...], numerics: Numerics) -> list[tuple[Vec, ...]]:
    """The corners of each piece, by horizontal or by vertical cuts, whichever give fewer; none if neither is simple."""
    return min(splits_of(vertices, numerics), key=len, default=[])


def splits_of(vertices: tuple[Vec, ...], numerics: Numerics) -> list[list[tuple[Vec, ...]]]:
    """The pieces that horizontal cuts give, and those that vertical ones give, each if they are simple."""
    level = _pieces(vertices, numerics)
    upright = [_transposed(ring) for ring in _pieces(_transposed(vertices), numerics)]
    return [pieces for pieces in (level, upright) if 0 < len(pieces) <= _MOST_PIECES]


def offcuts_of(vertices: tuple[Vec, ...], numerics: Numerics) -> list[tuple[Vec, ...]]:
    """The pieces that are cut from the rectangle round a polygon to leave it; none if they are not simple."""
    low, width, height = bounds_of(vertices, numerics)
    high = low + Vec(width, height)
    corners = (low, Vec(high.x, low.y), high, Vec(low.x, high.y))

    def sides_at(vertex: Vec) -> set[int]:
        """The rectangle's sides that it lies on, each by the number of the corner where it starts."""
        gaps = (vertex.y - low.y, vertex.x - high.x, vertex.y - high.y, vertex.x - low.x)
        return {side for side, gap in enumerate(gaps) if numerics.is_zero(gap)}

    touching = [index for index, vertex in enumerate(vertices) if sides_at(vertex)]
    offcuts: list[tuple[Vec, ...]] = []
    for first, last in pairwise((*touching, touching[0] + len(vertices))):
        run = (*vertices, *vertices)[first : last + 1]
        leaves, meets = sides_at(run[0]), sides_at(run[-1])
        if leaves & meets and len(run) == 2:  # it runs along a side
            continue
        passed = [] if leaves & meets else [corners[side] for side in meets if (side - 1) % 4 in leaves]
        ring = (*run[::-1], *passed[:1])
        pieces = [ring] if len(ring) == 3 else split_ring(ring, numerics)
        if not pieces or not (passed or leaves & meets):
            return []
        offcuts += pieces
    return offcuts


def bounds_of(ring: tuple[Vec, ...], numerics: Numerics) -> tuple[Vec, Expr, Expr]:
    """The lower left corner, the width and the height of the rectangle round a piece."""
    left, *_, right = sorted((vertex.x for vertex in ring), key=numerics.number)
    bottom, *_, top = sorted((vertex.y for vertex in ring), key=numerics.number)
    width, height = (numerics.magnitude(numerics.exact(size)) for size in (right - left, top - bottom))
    return Vec(left, bottom), width, height


def _transposed(ring: tuple[Vec, ...]) -> tuple[Vec, ...]:
    return tuple(Vec(vertex.y, vertex.x) for vertex in reversed(ring))


def _x_at(side: Side, level: Expr, numerics: Numerics) -> Expr:
    low, high = side
    return numerics.exact(low.x + (high.x - low.x) * (level - low.y) / (high.y - low.y))


def _bands(ring: tuple[Vec, ...], numerics: Numerics) -> list[Band]:
    """The trapezoids between the levels of the vertices, each as tall as it can be; none if there are many levels."""
    height = {vertex.y: numerics.generic(vertex.y) for vertex in ring}
    distinct = {round(value, 40): level for level, value in height.items()}  # one level may be written in two ways
    levels = sorted(distinct.values(), key=lambda level: height[level])
    if len(levels) > _MOST_PIECES + 2:
        return []
    sides = [(a, b) if height[a.y] < height[b.y] else (b, a) for a, b in pairwise((*ring, ring[0]))]
    between: dict[tuple[Side, Side], list[tuple[Expr, Expr]]] = {}
    for low, high in pairwise(levels):
        for pair in _facing_sides(sides, (low + high) / 2, numerics):
            stretches = between.setdefault(pair, [])
            if stretches and stretches[-1][1] == low:  # the band below goes on
                stretches[-1] = (stretches[-1][0], high)
            else:
                stretches.append((low, high))
    return [(*pair, *stretch) for pair, stretches in between.items() for stretch in stretches]


def _facing_sides(sides: list[Side], level: Expr, numerics: Numerics) -> list[tuple[Side, Side]]:
    """From left to right, the pairs of sides that have material between them at this level."""
    height = numerics.generic
    met = [(low, high) for low, high in sides if height(low.y) < height(level) < height(high.y)]
    met.sort(key=lambda side: numerics.generic(_x_at(side, level, numerics)))
    return list(zip(met[::2], met[1::2], strict=True))


def _pieces(ring: tuple[Vec, ...], numerics: Numerics) -> list[tuple[Vec, ...]]:
    """The rectangles and triangles that horizontal cuts give; none where that is not simple."""
    pieces: list[tuple[Vec, ...]] = []
    for left, right, low, high in _bands(ring, numerics):
        corners = []
        for side, level in ((left, low), (right, low), (right, high), (left, high)):
            corners.append(Vec(_x_at(side, level, numerics), level))
        if not all(_is_plain(corner.x, ring) for corner in corners):
            return []
        of_band = _trapezoid_pieces(corners, numerics)
        if of_band is None:
            return []
        pieces += of_band
    return pieces


def _trapezoid_pieces(corners: list[Vec], numerics: Numerics) -> list[tuple[Vec, ...]] | None:
    """A rectangle, with a right triangle at each slanted side; None if the trapezoid leans too far to hold one.

    The corners run counter-clockwise from the lower left.
    """
    a, b, c, d = corners
    low, high = a.y, d.y
    if numerics.is_zero(b.x - a.x):
        return [(a, c, d)]
    if numerics.is_zero(c.x - d.x):
        return [(a, b, c)]
    start = max(a.x, d.x, key=numerics.generic)
    end = min(b.x, c.x, key=numerics.generic)
    has_rectangle = not numerics.is_zero(end - start)
    if has_rectangle and numerics.generic(end - start) < 0:
        return None
    pieces: list[tuple[Vec, ...]] = []
    if not numerics.is_zero(d.x - a.x):
        pieces.append((a, Vec(start, low if start == d.x else high), d))
    if has_rectangle:
        pieces.append((Vec(start, low), Vec(end, low), Vec(end, high), Vec(start, high)))
    if not numerics.is_zero(c.x - b.x):
        pieces.append((b, c, Vec(end, low if end == c.x else high)))
    return pieces


def _is_plain(x: Expr, ring: tuple[Vec, ...]) -> bool:
    """Whether a cut meets a side at a place that is easy to write."""
    if any(x == vertex.x for vertex in ring):
        return True
    if x.is_Rational:
        return bool(100 % x.q == 0)  # two decimal places at most
    return bool(x.is_polynomial()) and length_of(x) <= _LONGEST_COORDINATE
