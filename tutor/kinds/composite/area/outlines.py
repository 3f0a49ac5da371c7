"""The outlines of an area's parts in numbers, to test how they fit and to draw them. Points are complex numbers."""

import cmath
import math
from collections.abc import Sequence

from sympy import pi

from tutor.exact.numeric import Point
from tutor.exact.vectors import Vec
from tutor.kinds.composite.area.problem import Circle, Curve, Ellipse, Polygon, Rectangle, Sector, Shape
from tutor.kinds.composite.problem import Misfit, misfit_at
from tutor.kinds.composite.profiles import profile
from tutor.kinds.composite.rings import Ring, cells, size_of

_CHORDS = 96
_CHORD_GAP = 1e-3  # the most that a chord strays from its curve, over the size of the part


def outline(part: Shape, at: Point) -> Ring:
    """Empty for a part whose outline is not known."""

    def place(vector: Vec) -> complex:
        return complex(at(vector.x), at(vector.y))

    match part:
        case Rectangle() | Polygon():
            return tuple(map(place, part.vertices))
        case Circle():
            return arc(place(part.centre), float(at(part.radius)), 0, math.tau)[:-1]
        case Sector():
            start, sweep = float(at(part.start)), float(at(part.end - part.start))
            return (place(part.centre), *arc(place(part.centre), float(at(part.radius)), start, sweep))
        case Ellipse():
            start, sweep = float(at(part.start)), float(at(part.end - part.start))
            centre, a, b = place(part.centre), float(at(part.semi_x)), float(at(part.semi_y))
            rim = tuple(centre + complex(a * point.real, b * point.imag) for point in arc(0j, 1, start, sweep))
            return rim[:-1] if part.end - part.start == 2 * pi else (centre, *rim)
        case Curve() if part.is_in_y:  # up its right side, and down its left
            return tuple(complex(point.imag, point.real) for point in reversed(outline(part.in_x, at)))
        case Curve():
            lower, upper = (profile(side, part.start, part.end, at) for side in (part.lower, part.upper))
            return (*lower, *reversed(upper))
    return ()


def arc(centre: complex, radius: float, start: float, sweep: float) -> Ring:
    count = max(8, round(_CHORDS * sweep / math.tau))
    return tuple(centre + cmath.rect(radius, start + sweep * i / count) for i in range(count + 1))


def misfits(parts: Sequence[Shape], at: Point) -> tuple[Misfit, ...]:
    """Overlaps and stray holes. A hole may lie in a tabulated shape, whose outline is not known."""
    if len(parts) == 1:
        return ()
    rings = [outline(part, at) for part in parts]
    sizes = [size_of(ring) if ring else 0 for ring in rings]
    # Chords stray from their curves, so parts that only touch may seem to overlap in a sliver this thick.
    curved = [size for size, part in zip(sizes, parts, strict=True) if not isinstance(part, Rectangle | Polygon)]
    sliver = max(_CHORD_GAP * max(curved, default=0) / 2, 1e-9 * max(sizes))
    found = []
    for misfit, area in _misfit_areas(parts, rings).items():
        if misfit.kind == "stray-hole" and not all(rings):
            continue
        if area > sliver * min(sizes[number - 1] for number in misfit.parts):
            found.append(misfit)
    return tuple(found)


def _misfit_areas(parts: Sequence[Shape], rings: Sequence[Ring]) -> dict[Misfit, float]:
    """How much of the plane each misfit covers."""
    areas: dict[Misfit, float] = {}
    for area, winding in cells(rings):
        misfit = misfit_at({index + 1: parts[index] for index, turns in winding.items() if turns > 0})
        if misfit:
            areas[misfit] = areas.get(misfit, 0) + area
    return areas
