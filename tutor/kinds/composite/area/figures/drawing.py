"""An area on a sketch: its material, its edges, and the dimensions from which it can be worked."""

import cmath
import math
from collections.abc import Sequence

from sympy import Expr, pi

from tutor.exact.units import ANGLE, AREA, LENGTH, SECOND_MOMENT
from tutor.exact.vectors import Vec
from tutor.figures.toolkit import scene
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Box, View, heading, unit
from tutor.figures.toolkit.marks import mark_angle
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot
from tutor.figures.toolkit.typesetting import typeset
from tutor.kinds.composite.area.figures.built_up import key_of_sections, keyed_sections
from tutor.kinds.composite.area.figures.measuring import Measuring, is_arch
from tutor.kinds.composite.area.figures.stand_ins import is_schematic, rings_of
from tutor.kinds.composite.area.problem import Circle, Curve, Ellipse, Sector, Shape, Tabulated
from tutor.kinds.composite.borders import border_lines
from tutor.kinds.composite.figures import (
    Station,
    curve_label,
    draw_axes,
    mark_centroid,
    mark_radius,
    off_curve,
    part_label,
    radius_label,
    write_key,
)
from tutor.kinds.composite.rings import Edge, Ring, area_of, centroid_of, edges, holds
from tutor.kinds.composite.sides import Material
from tutor.notation.mathtex import escape_text
from tutor.notation.writer import Notation


class AreaDrawing:
    def __init__(
        self, parts: Sequence[Shape], notation: Notation, width: float, height: float, beyond: Sequence[complex] = ()
    ) -> None:
        """`beyond` are more points, in the problem's coordinates, that must fit."""
        self.parts, self.notation, self.sketch = parts, notation, Sketch()
        rings = rings_of(parts, notation.numerics)
        self.view = View.fitting([0j, *beyond, *(point for ring in rings for point in ring)], width, height)
        self.rings = [tuple(map(self.view, ring)) for ring in rings]
        self._marked: set[tuple[Vec, Expr]] = set()  # the angles given so far, each with its vertex
        self.box = Box.around(point for ring in self.rings for point in ring)
        self.reach = Box.around([*self.box.corners, *map(self.view, beyond)])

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

    def paint(self, seams: bool = False, shade: Ink = Ink.SHADE) -> None:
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
        self._fill(material, holes, shade)
        outlines = [(1, ring) for ring in material] + [(-1, ring) for ring in holes]
        for line in border_lines(outlines, seams):
            self.sketch.add(line)

    def _fill(self, material: Sequence[Ring], holes: Sequence[Ring], shade: Ink) -> None:
        """Shade the material, blank out the holes, and then shade any core that stands in a hole."""
        hole_edges = [edges(ring) for ring in holes]
        cores = []
        for ring in material:
            if _is_core(ring, hole_edges):
                cores.append(ring)
            else:
                self.sketch.add(scene.Polygon(ring, shade))
        for ring in holes:
            self.sketch.add(scene.Polygon(ring, Ink.BLANK))
        for ring in cores:
            self.sketch.add(scene.Polygon(ring, shade))

    def axes(self) -> None:
        draw_axes(self.sketch, self.view(0), self.reach, "xy")

    def name_curves(self, briefly: bool = False, dimensioned: bool = False) -> None:
        """By their equations; or `briefly`, as the working numbers the two sides."""
        for part, ring in zip(self.parts, self.rings, strict=True):
            if isinstance(part, Curve):
                first, second = ring[: len(ring) // 2], ring[len(ring) // 2 :]
                coordinate, upper, lower = ("x", first, second) if part.is_in_y else ("y", second, first)
                for number, function, points in ((2, part.upper, upper), (1, part.lower, lower)):
                    if function.has(part.variable):
                        latex = (
                            f"{coordinate}_{number}" if briefly else curve_label(coordinate, function, self.notation)
                        )
                        self._name_curve(latex, points, keeps_right=dimensioned and is_arch(part))

    def _name_curve(self, latex: str, points: Ring, keeps_right: bool) -> None:
        spots = [spot for spot in off_curve(points, -1j) if not self._is_across_the_axis(latex, spot)]
        if keeps_right:  # the line for an arch's height runs off to the left
            spots.sort(key=lambda spot: spot.anchor.real < self.view(0).real)
        self.sketch.label(latex, spots or off_curve(points, -1j), size=scene.MEDIUM)

    def _is_across_the_axis(self, latex: str, spot: Spot) -> bool:
        """Whether the x axis would run between a label and its curve, so that it seemed to name the axis."""
        text, level = typeset(latex, scene.MEDIUM), self.view(0).imag
        return (spot.centre(text.width, text.height).imag - level) * (spot.anchor.imag - level) < 0

    def dimension(self, levels: Sequence[Station] = ()) -> None:
        """Add all the data: curves, radii, angles, chains of dimensions, and a key to the tabulated shapes."""
        self.name_curves(dimensioned=True)
        key = key_of_sections(self.parts, self.notation)
        for part, ring in zip(self.parts, self.rings, strict=True):
            if part in keyed_sections(self.parts):  # so that its joints with the others are seen
                self.sketch.add(scene.Line((*ring, ring[0]), Ink.EDGE))
        for index, part in enumerate(self.parts):
            if isinstance(part, Circle | Sector):
                self._radius(part)
            elif isinstance(part, Ellipse) and part.hole:
                self._semi_axes(part)
            elif isinstance(part, Tabulated):
                mark_centroid(self.sketch, self.centre(index), part_label(index + 1, part.name, self.notation))
                key.append(self._tabulated(index + 1, part))
        if any(map(is_schematic, self.parts)) and (note := self.notation.phrase("figure.schematic")):
            key.append([rf"\text{{{escape_text(note)}}}"])
        material = Material([(part.sign, ring) for part, ring in zip(self.parts, self.rings, strict=True)], self.box)
        Measuring(self.parts, self.notation, self.sketch, self.view, self.box, material).draw(levels)
        self._name_origin()
        write_key(self.sketch, key)

    def _name_origin(self) -> None:
        """Only where there is room: the axes show the origin anyway."""
        spots = (Spot(self.view(0), unit(side), 3.5) for side in (DOWN + LEFT, UP + LEFT, DOWN + RIGHT, UP + RIGHT))
        clear = [spot for spot in spots if self.sketch.room("O", spot, scene.MEDIUM)]
        if clear:
            self.sketch.label("O", clear, size=scene.MEDIUM, optional=True)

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

    def _semi_axes(self, part: Ellipse) -> None:
        """Of a hole, which the chains would give only in pieces."""
        quarters = range(int(2 * part.start / pi), int(2 * part.end / pi) + 1)
        for parity, size in enumerate((part.semi_x, part.semi_y)):
            headings = [90.0 * quarter for quarter in quarters if quarter % 2 == parity]
            reach, latex = self.notation.numerics.number(size) * self.view.scale, self.notation.quantity(size, LENGTH)
            mark_radius(self.sketch, self.at(part.centre), reach, latex, headings)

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
        name = part_label(number, part.name, self.notation)
        if part.hole:
            name += self.notation.phrase("figure.hole")
        first = rf"{name}\text{{: }}A = {write(part.area, AREA)}"
        return [first, *(rf"\bar{{I}}_{{{axes}}} = {write(value, SECOND_MOMENT)}" for axes, value in own if value)]


def _is_core(ring: Ring, holes: Sequence[Sequence[Edge]]) -> bool:
    """Whether a part stands within a hole, and so is painted after it."""
    inside = [point + (centroid_of(ring) - point) * 0.01 for point in ring[:: max(1, len(ring) // 8)]]
    return any(all(holds(hole, point) for point in inside) for hole in holes)
