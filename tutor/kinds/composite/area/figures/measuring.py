"""The chains of dimensions round an area."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from sympy import Expr, Function, S

from tutor.exact.forms import put
from tutor.exact.units import LENGTH
from tutor.exact.vectors import Vec
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Box, View, dot
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.sketch import Sketch
from tutor.kinds.composite.area.figures.built_up import corners_to_measure, keyed_sections
from tutor.kinds.composite.area.outermost import outermost
from tutor.kinds.composite.area.problem import Curve, Ellipse, Polygon, Rectangle, Section, Shape, Tabulated
from tutor.kinds.composite.area.sloping import sloping_sides
from tutor.kinds.composite.figures import Station, chains
from tutor.kinds.composite.sides import Material, placed_chains
from tutor.notation.writer import Notation

_CLEAR = 4.0  # between an extension line and its point


def is_arch(part: Curve) -> bool:
    """Whether its upper curve is symmetric about the axis across it, so that its height there is a dimension."""
    return bool(part.start == -part.end and put(part.upper, {part.variable: -part.variable}) == part.upper)


def _span_of(chain: Chain) -> list[float]:
    return [point.real for point in chain.points]


@dataclass(frozen=True)
class Measuring:
    parts: Sequence[Shape]
    notation: Notation
    sketch: Sketch
    view: View
    box: Box
    material: Material

    def at(self, point: Vec) -> complex:
        return self.view(self.notation.numerics.place(point))

    def draw(self, levels: Sequence[Station] = ()) -> None:
        """`levels` are more heights to be measured, such as that of a fluid's surface."""
        across, up = self._stations()
        # A level such as h is measured from the origin, since its gap would read h − 3.
        apart = [level for level in levels if level[0].is_Symbol and any((level[0] - y).is_Add for y, _ in up)]
        up += [level for level in levels if level not in apart]
        level, upright = self._chains(across, up, has_levels=bool(levels))
        if widths := self._widths(across):
            draw_chains(self.sketch, *upright)
            for width in widths:
                draw_chains(self.sketch, width)
        else:
            draw_chains(self.sketch, *level, *upright)
            if len(level) == 1:
                self._draw_flanges(level[0])
            draw_chains(self.sketch, *self._overall(level[0], 0))
        draw_chains(self.sketch, *self._overall(upright[0], 1))
        for height, point in apart:
            draw_chains(self.sketch, Chain([self.view(0), point], [self.notation.quantity(height, LENGTH)], LEFT))
        for chain in (*(widths or level), *upright):
            self._extend(chain)

    def _chains(self, across: list[Station], up: list[Station], has_levels: bool) -> tuple[list[Chain], list[Chain]]:
        """Those of the widths and of the heights. With a fluid or a schematic outline they keep their usual sides."""
        origin = self.view(0)
        if has_levels or any(isinstance(part, Tabulated) for part in self.parts):
            below, beside = chains(across, up, origin, self.notation)
            return [below], [beside]
        level = placed_chains(across, origin, DOWN, self.material, self.notation)
        return level, placed_chains(up, origin, LEFT, self.material, self.notation)

    def _stations(self) -> tuple[list[Station], list[Station]]:
        """The x and the y of all that is to be measured."""
        points = [point for part in self.parts for point in self._landmarks(part)]
        seen = [point for part in self.parts for point in self._landmarks_seen(part)]
        across, up = (self._along(axis, seen, points) for axis in (0, 1))
        for side in sloping_sides(self.parts, self.notation.numerics):  # its angle places its end
            across = [station for station in across if station[0].is_Rational or station[0] != side.end.x]
            up = [station for station in up if station[0].is_Rational or station[0] != side.end.y]
        for part in self.parts:
            if isinstance(part, Curve):
                stations = up if part.is_in_y else across
                stations += [(end, self.at(part.point(end, S.Zero))) for end in (part.start, part.end)]
        return across, up

    def _along(self, axis: int, seen: Sequence[Vec], points: Sequence[Vec]) -> list[Station]:
        """A point that the outline does not show is measured to only where no other has its coordinate."""
        shown = {point[axis] for point in seen}
        hidden = [point for point in points if point[axis] not in shown]
        return [(point[axis], self.at(point)) for point in (*seen, *hidden)]

    def _landmarks_seen(self, part: Shape) -> list[Vec]:
        if isinstance(part, Rectangle | Polygon):
            corners = corners_to_measure(part, self.parts, self.notation.numerics)
            return [vertex for vertex in corners if self.material.has_corner_at(self.at(vertex))]
        return list(self._landmarks(part))

    def _extend(self, chain: Chain) -> None:
        """Carry each extension line on to the centres and holes further in, and to corners that are in the open."""
        for point in chain.points if chain.labels else ():
            reached = [point]
            for part in self.parts:
                own = map(self.at, self._landmarks_seen(part))
                in_line = [mark for mark in own if abs(dot(mark - point, chain.side * 1j)) < 1e-3]
                if isinstance(part, Rectangle | Polygon) and not part.hole:
                    in_line = [mark for mark in in_line if self._is_open(mark, point)]
                reached.append(max(in_line, key=partial(dot, chain.side), default=point))
            furthest = min(reached, key=partial(dot, chain.side))
            if abs(furthest - point) > _CLEAR:
                self.sketch.add_broken(furthest + chain.side * _CLEAR, point + chain.side * _CLEAR, Ink.EXTENSION)

    def _is_open(self, corner: complex, point: complex) -> bool:
        """Whether a line between them would cross no material, and would not read as a lid on a channel."""
        is_on_top = min(corner.imag, point.imag) > self.box.top - 1e-3
        return not is_on_top and not self.material.length_in(corner, point)

    def _widths(self, stations: Sequence[Station]) -> list[Chain]:
        """Of an I section or the like: the width of its web and of each flange, narrowest first. Else none."""
        numerics = self.notation.numerics
        places = sorted({numerics.exact(x) for x, _ in stations}, key=numerics.number)
        pairs = list(zip(places[: len(places) // 2], places[::-1], strict=False))[::-1]
        middles = {numerics.exact((left + right) / 2) for left, right in pairs}
        if keyed_sections(self.parts):
            return []
        if not self._has_web_and_flanges(places) or len(middles) > 1 or S.Zero not in (*middles, places[0]):
            return []
        level_sides = {numerics.exact(side.x) for side in self._straight_sides() if side.y == 0}
        if any(numerics.exact(right - left) not in level_sides for left, right in pairs[1:]):
            return []
        return [self._width(stations, left, right) for left, right in pairs]

    def _has_web_and_flanges(self, places: Sequence[Expr]) -> bool:
        """Whether, by the x of its corners, it is better measured by widths than by a chain."""
        if len(places) != 4:
            return len(places) in (6, 8)
        # A T's overhang would read 0.5b − 10, which no drawing gives.
        if (places[1] - places[0]).is_Add and not places[0].is_number:
            return True
        web, flange = (self.notation.numerics.number(places[-1 - index] - places[index]) for index in (1, 0))
        return isinstance(self.parts[0], Section) and 2 * web < flange

    def _width(self, stations: Sequence[Station], left: Expr, right: Expr) -> Chain:
        """Above the figure for a top flange, and otherwise below it."""
        exact = self.notation.numerics.exact
        corners = [[point for x, point in stations if exact(x) == end] for end in (left, right)]
        is_high = all(point.imag > self.box.centre.imag for point in corners[0])
        side = UP if is_high else DOWN
        ends = [max(points, key=partial(dot, side)) for points in corners]
        return Chain(ends, [self.notation.quantity(exact(right - left), LENGTH)], side)

    def _draw_flanges(self, chain: Chain) -> None:
        """The widths of the top and the bottom; only the first, if the other is the same and straight under it."""
        top, bottom = self._flange(chain, UP), self._flange(chain, DOWN)
        draw_chains(self.sketch, *top)
        if not (top and bottom and _span_of(top[0]) == _span_of(bottom[0])):
            draw_chains(self.sketch, *bottom)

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
        """Each side of the rectangles and polygons that are not holes, in both directions; and a section's depth."""
        for part in self.parts:
            if isinstance(part, Section):
                yield part.depth
            if isinstance(part, Rectangle | Polygon) and not part.hole:
                for start, end in pairwise((*part.vertices, part.vertices[0])):
                    yield from (end - start, start - end)

    def _landmarks(self, part: Shape) -> Iterator[Vec]:
        if isinstance(part, Rectangle | Polygon):
            yield from corners_to_measure(part, self.parts, self.notation.numerics)
        elif isinstance(part, Ellipse) and not part.hole:
            yield from outermost(part, "x", 1, self.notation.numerics.at_sample)
        elif isinstance(part, Curve):
            places = [part.start, part.end]
            if is_arch(part):
                places.append(S.Zero)
            for end in places:
                heights = (put(side, {part.variable: end}) for side in (part.upper, part.lower))
                yield from (
                    part.point(end, height) for height in heights if height.is_finite and not height.has(Function)
                )
        else:
            yield part.centroid if isinstance(part, Tabulated) else part.centre
