"""An area on a sketch: its material, its edges, and the dimensions from which it can be worked."""

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from sympy import Expr, Function, S, pi

from tutor.exact.forms import put
from tutor.exact.units import ANGLE, AREA, LENGTH, SECOND_MOMENT
from tutor.exact.vectors import Vec
from tutor.figures.toolkit import scene
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Box, View, dot, heading, unit
from tutor.figures.toolkit.marks import mark_angle
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot
from tutor.figures.toolkit.typesetting import typeset
from tutor.kinds.composite.area.figures.stand_ins import is_schematic, rings_of
from tutor.kinds.composite.area.problem import Circle, Curve, Polygon, Rectangle, Sector, Shape, Tabulated
from tutor.kinds.composite.borders import border_lines
from tutor.kinds.composite.figures import (
    Station,
    chains,
    curve_label,
    draw_axes,
    mark_centroid,
    mark_radius,
    off_curve,
    part_label,
    radius_label,
    write_key,
)
from tutor.kinds.composite.problem import X
from tutor.kinds.composite.rings import Edge, Ring, area_of, centroid_of, edges, holds
from tutor.notation.mathtex import escape_text
from tutor.notation.writer import Notation


class AreaDrawing:
    def __init__(self, parts: Sequence[Shape], notation: Notation, width: float, height: float) -> None:
        self.parts, self.notation, self.sketch = parts, notation, Sketch()
        rings = rings_of(parts, notation.numerics)
        self.view = View.fitting([0j, *(point for ring in rings for point in ring)], width, height)
        self.rings = [tuple(map(self.view, ring)) for ring in rings]
        self._marked: set[tuple[Vec, Expr]] = set()  # the angles given so far, each with its vertex
        self.box = Box.around(point for ring in self.rings for point in ring)

    def at(self, point: Vec) -> complex:
        return self.view(self.notation.numerics.place(point))

    def centre(self, index: int) -> complex:
        part = self.parts[index]
        return self.at(part.centroid) if isinstance(part, Tabulated) else centroid_of(self.rings[index])

    def centroid(self) -> complex:
        number, scale = self.notation.numerics.number, self.view.scale
        areas = [
            part.sign * (number(part.area) * scale**2 if isinstance(part, Tabulated) else area_of(ring))
            for part, ring in zip(self.parts, self.rings, strict=True)
        ]
        return sum(area * self.centre(i) for i, area in enumerate(areas)) / sum(areas)

    def paint(self, seams: bool = False) -> None:
        """With `seams`, the lines between parts, and round holes where they meet the edge, are dashed in."""
        material, holes = [], []
        for part, ring in zip(self.parts, self.rings, strict=True):
            if is_schematic(part):
                self.sketch.add(scene.Line((*ring, ring[0]), Ink.HIDDEN))
            elif isinstance(part, Tabulated) and not part.hole:
                self.sketch.add(scene.Polygon(ring, Ink.DENSE))
            elif part.hole:
                holes.append(ring)
            else:
                material.append(ring)
        self._fill(material, holes)
        outlines = [(1, ring) for ring in material] + [(-1, ring) for ring in holes]
        for line in border_lines(outlines, seams):
            self.sketch.add(line)

    def _fill(self, material: Sequence[Ring], holes: Sequence[Ring]) -> None:
        """Shade the material, blank out the holes, and then shade any core that stands in a hole."""
        hole_edges = [edges(ring) for ring in holes]
        cores = []
        for ring in material:
            if _is_core(ring, hole_edges):
                cores.append(ring)
            else:
                self.sketch.add(scene.Polygon(ring, Ink.SHADE))
        for ring in holes:
            self.sketch.add(scene.Polygon(ring, Ink.BLANK))
        for ring in cores:
            self.sketch.add(scene.Polygon(ring, Ink.SHADE))

    def axes(self) -> None:
        draw_axes(self.sketch, self.view(0), self.box, "xy")

    def name_curves(self, briefly: bool = False, dimensioned: bool = False) -> None:
        """By their equations; or `briefly`, as the working names an upper and a lower curve."""
        for part, ring in zip(self.parts, self.rings, strict=True):
            if isinstance(part, Curve):
                half = len(ring) // 2
                for name, function, points in (("y_2", part.upper, ring[half:]), ("y_1", part.lower, ring[:half])):
                    if function.has(X):
                        latex = name if briefly else curve_label("y", function, self.notation)
                        spots = [spot for spot in off_curve(points, -1j) if not self._is_across_the_axis(latex, spot)]
                        if dimensioned and _is_arch(part):  # the line for its height runs off to the left
                            spots.sort(key=lambda spot: spot.anchor.real < self.view(0).real)
                        self.sketch.label(latex, spots or off_curve(points, -1j), size=scene.MEDIUM)

    def _is_across_the_axis(self, latex: str, spot: Spot) -> bool:
        """Whether the x axis would run between a label and its curve, so that it seemed to name the axis."""
        text, level = typeset(latex, scene.MEDIUM), self.view(0).imag
        return (spot.centre(text.width, text.height).imag - level) * (spot.anchor.imag - level) < 0

    def dimension(self) -> None:
        """Add all the data: curves, radii, angles, chains of dimensions, and a key to the tabulated shapes."""
        self.name_curves(dimensioned=True)
        key = []
        for index, part in enumerate(self.parts):
            if isinstance(part, Circle | Sector):
                self._radius(part)
            elif isinstance(part, Tabulated):
                mark_centroid(self.sketch, self.centre(index), part_label(index + 1, part.name))
                key.append(self._tabulated(index + 1, part))
        if any(map(is_schematic, self.parts)) and (note := self.notation.phrase("figure.schematic")):
            key.append([rf"\text{{{escape_text(note)}}}"])
        self._chains()
        self._name_origin()
        write_key(self.sketch, key)

    def _name_origin(self) -> None:
        """Only where there is room: the axes show the origin anyway."""
        spots = (Spot(self.view(0), unit(side), 3.5) for side in (DOWN + LEFT, UP + LEFT, DOWN + RIGHT, UP + RIGHT))
        clear = [spot for spot in spots if self.sketch.room("O", spot, scene.MEDIUM)]
        if clear:
            self.sketch.label("O", clear, size=scene.MEDIUM, optional=True)

    def _chains(self) -> None:
        points = [point for part in self.parts for point in self._landmarks(part)]
        across = [(point.x, self.at(point)) for point in points]
        up = [(point.y, self.at(point)) for point in points]
        for part in self.parts:
            if isinstance(part, Curve):
                across += [(end, self.at(Vec(end, S.Zero))) for end in (part.start, part.end)]
        below, beside = chains(across, up, self.view(0), self.notation)
        if widths := self._widths(across):
            draw_chains(self.sketch, beside)
            for width in widths:
                draw_chains(self.sketch, width)
        else:
            draw_chains(self.sketch, below, beside)
            for side in (UP, DOWN):
                draw_chains(self.sketch, *self._flange(below, side))
            draw_chains(self.sketch, *self._overall(below, 0))
        draw_chains(self.sketch, *self._overall(beside, 1))

    def _widths(self, stations: Sequence[Station]) -> list[Chain]:
        """Of an I section or the like: the width of its web and of each flange, narrowest first. Else none."""
        numerics = self.notation.numerics
        places = sorted({numerics.exact(x) for x, _ in stations}, key=numerics.number)
        pairs = list(zip(places[: len(places) // 2], places[::-1], strict=False))[::-1]
        middles = {numerics.exact((left + right) / 2) for left, right in pairs}
        # A T's overhang would read 0.5b − 10, which no drawing gives.
        is_tee_in_symbols = len(places) == 4 and (places[1] - places[0]).is_Add and not places[0].is_number
        if not (len(places) in (6, 8) or is_tee_in_symbols) or len(middles) > 1 or S.Zero not in (*middles, places[0]):
            return []
        level_sides = {numerics.exact(side.x) for side in self._straight_sides() if side.y == 0}
        if any(numerics.exact(right - left) not in level_sides for left, right in pairs[1:]):
            return []
        return [self._width(stations, left, right) for left, right in pairs]

    def _width(self, stations: Sequence[Station], left: Expr, right: Expr) -> Chain:
        """Above the figure for a top flange, and otherwise below it."""
        exact = self.notation.numerics.exact
        corners = [[point for x, point in stations if exact(x) == end] for end in (left, right)]
        is_high = all(point.imag > self.box.centre.imag for point in corners[0])
        side = UP if is_high else DOWN
        ends = [max(points, key=partial(dot, side)) for points in corners]
        return Chain(ends, [self.notation.quantity(exact(right - left), LENGTH)], side)

    def _flange(self, chain: Chain, side: complex) -> list[Chain]:
        """The width of a polygon's top or bottom edge, as of a Z, where the chain gives it only in pieces."""
        numerics, stops = self.notation.numerics, [point.real for point in chain.points]
        level = self.box.top if side == UP else self.box.bottom
        for part in self.parts:
            if not isinstance(part, Polygon) or part.hole:
                continue
            for edge in pairwise((*part.vertices, part.vertices[0])):
                left, right = sorted(edge, key=lambda vertex: numerics.number(vertex.x))
                ends = [self.at(left), self.at(right)]
                spanned = [x for x in stops if ends[0].real - 1e-3 < x < ends[1].real + 1e-3]
                if all(abs(end.imag - level) < 1e-3 for end in ends) and 2 < len(spanned) < len(stops):
                    return [Chain(ends, [self.notation.quantity(numerics.exact(right.x - left.x), LENGTH)], side)]
        return []

    def _overall(self, chain: Chain, axis: int) -> list[Chain]:
        """The length of a side that spans the whole chain, which has given it only in pieces."""
        if len(chain.labels) < 2:
            return []
        along = UP if axis else RIGHT
        first, last = chain.points[0], chain.points[-1]
        for side in self._straight_sides():
            size = self.notation.numerics.exact(side[axis])
            is_along_it = side[1 - axis] == 0
            if (
                is_along_it
                and abs(self.notation.numerics.number(size) * self.view.scale - dot(last - first, along)) < 1e-3
            ):
                return [Chain([first, last], [self.notation.quantity(size, LENGTH)], chain.side)]
        return []

    def _straight_sides(self) -> Iterator[Vec]:
        """Each side of the rectangles and polygons that are not holes, in both directions."""
        for part in self.parts:
            if isinstance(part, Rectangle | Polygon) and not part.hole:
                for start, end in pairwise((*part.vertices, part.vertices[0])):
                    yield from (end - start, start - end)

    def _landmarks(self, part: Shape) -> Iterator[Vec]:
        if isinstance(part, Rectangle | Polygon):
            yield from part.vertices
        elif isinstance(part, Curve):
            places = [part.start, part.end]
            if _is_arch(part):
                places.append(S.Zero)
            for end in places:
                heights = (put(side, {X: end}) for side in (part.upper, part.lower))
                yield from (Vec(end, y) for y in heights if y.is_finite and not y.has(Function))
        else:
            yield part.centroid if isinstance(part, Tabulated) else part.centre

    def _radius(self, part: Circle | Sector) -> None:
        number, centre = self.notation.numerics.number, self.at(part.centre)
        radius, headings = number(part.radius) * self.view.scale, [45.0, 135.0, -45.0, -135.0, 20.0]
        if isinstance(part, Sector):
            start, sweep = number(part.start), number(part.end - part.start)
            headings = [math.degrees(start + sweep * share) for share in (0.7, 0.3, 0.85, 0.15)]
            self._angles(part, centre, radius)
        headings.sort(key=lambda degrees: self._crosses_a_hole(part, centre, centre + heading(degrees) * radius))
        concentric = [each for each in self.parts if isinstance(each, Circle | Sector) and each.centre == part.centre]
        radii = [number(each.radius) * self.view.scale for each in concentric]
        latex, named_at = radius_label(part.radius, self.notation), 0.0
        # Along its arrow, an outer arc's label would seem to be the inner one's; and a small hole has no room for one.
        if min(radii) < radius or radius < min(max(radii), typeset(latex, scene.MEDIUM).width + 10):
            named_at = max(radii) + 5
        mark_radius(self.sketch, centre, radius, latex, headings, named_at)

    def _crosses_a_hole(self, part: Circle | Sector, centre: complex, rim: complex) -> bool:
        """Whether a radius of the part runs over some other hole."""
        along = [centre + (rim - centre) * step / 10 for step in range(1, 10)]
        holes = [edges(ring) for each, ring in zip(self.parts, self.rings, strict=True) if each.hole and each != part]
        return any(holds(hole, point) for hole in holes for point in along)

    def _angles(self, part: Sector, centre: complex, radius: float) -> None:
        """Each slanted edge, from the nearer horizontal."""
        for end in (part.start, part.end):
            if (end / (pi / 2)).is_Integer or (part.centre, end) in self._marked:
                continue
            self._marked.add((part.centre, end))
            way = cmath.rect(1, self.notation.numerics.number(end))
            self.sketch.add(scene.Line((centre, centre + way * radius), Ink.GUIDE))
            turns = round(self.notation.numerics.number(end) / math.pi) if end.is_number else 0
            slant = end - turns * pi
            latex = self.notation.quantity(slant * self.notation.numerics.likely_sign(slant), ANGLE)
            mark_angle(self.sketch, centre, RIGHT * (-1) ** turns, way, latex)

    def _tabulated(self, number: int, part: Tabulated) -> list[str]:
        write = self.notation.quantity
        own: list[tuple[str, Expr | None]] = [("x", part.about_x), ("y", part.about_y), ("xy", part.product)]
        name = part_label(number, part.name)
        if part.hole:
            name += r"\text{ (hole)}"
        first = rf"{name}\text{{: }}A = {write(part.area, AREA)}"
        return [first, *(rf"\bar{{I}}_{{{axes}}} = {write(value, SECOND_MOMENT)}" for axes, value in own if value)]


def _is_arch(part: Curve) -> bool:
    """Whether its upper curve is symmetric about the y axis, so that its height there is a dimension."""
    return bool(part.start == -part.end and put(part.upper, {X: -X}) == part.upper)


def _is_core(ring: Ring, holes: Sequence[Sequence[Edge]]) -> bool:
    """Whether a part stands within a hole, and so is painted after it."""
    inside = [point + (centroid_of(ring) - point) * 0.01 for point in ring[:: max(1, len(ring) // 8)]]
    return any(all(holds(hole, point) for point in inside) for hole in holes)
