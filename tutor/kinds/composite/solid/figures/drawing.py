"""The views of a solid on one sketch, side by side and to one scale."""

import cmath
import itertools
import math
from collections.abc import Callable, Sequence
from functools import cached_property

from sympy import Function

from tutor.exact.forms import put
from tutor.exact.vectors import Vec
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Box, View, dot, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Circle, Line, Polygon, shifted
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.space import Path
from tutor.kinds.composite.borders import border_lines
from tutor.kinds.composite.figures import (
    Station,
    chain,
    chain_through,
    curve_label,
    draw_axes,
    mark_radius,
    nearer_upright_chain,
    off_curve,
    radius_label,
    stops,
    without_the_middle,
)
from tutor.kinds.composite.problem import X
from tutor.kinds.composite.rings import Ring, area_of
from tutor.kinds.composite.sides import Material, placed_chains
from tutor.kinds.composite.solid.figures.sight import Sight
from tutor.kinds.composite.solid.figures.views import Plane, landmarks, planes, silhouette
from tutor.kinds.composite.solid.problem import Particle, Prism, Revolution, Round, Shape
from tutor.kinds.composite.solid.volumes import in_numbers, middle
from tutor.notation.writer import Notation

_GAP = 12.0
_TONES = (Ink.SHADE, Ink.DENSE_SHADE)


class SolidView:
    """One orthographic view. A section is cut through the middle of round parts, to show the holes in them."""

    def __init__(self, parts: Sequence[Shape], plane: Plane, notation: Notation, is_section: bool = False) -> None:
        self.parts, self.plane, self.notation, self.is_section = parts, plane, notation, is_section
        self._sight = Sight(parts, notation.numerics.at_sample, plane.toward_viewer)
        self.rings = [silhouette(part, plane, notation.numerics.at_sample) for part in parts]
        dots = [self._flat(part.at) for part in parts if isinstance(part, Particle)]
        self.extent = Box.around([0j, *dots, *(point for rings in self.rings for ring in rings for point in ring)])
        self.view, self.sketch = View(1), Sketch()

    @property
    def is_wheel(self) -> bool:
        """Whether it is a tall and narrow section."""
        return self.is_section and self.extent.height > 2 * self.extent.width

    def _flat(self, point: Vec) -> complex:
        return self.plane(in_numbers(point, self.notation.numerics.at_sample))

    def at(self, point: Vec) -> complex:
        return self.view(self._flat(point))

    @property
    def _box(self) -> Box:
        return Box.around(map(self.view, self.extent.corners))

    def paint(self) -> None:
        if self.is_section:
            self._paint_section()
        else:
            self._paint_outside()
        for part in self.parts:
            if isinstance(part, Particle):
                self.sketch.add(Circle(self.at(part.at), 3, Ink.DOT))
        names = ["xyz"[self.plane.right], "xyz"[self.plane.up]]
        ways = RIGHT * self.plane.right_sign, UP * self.plane.up_sign
        draw_axes(self.sketch, self.view(0), self._box, names, ways)

    def _paint_section(self) -> None:
        # Large parts first, so that a hole is painted over its material, and a core over its hole.
        ordered = sorted(range(len(self.parts)), key=lambda index: (-self._size(index), self.parts[index].sign))
        for at, index in enumerate(ordered):
            self._fill(index)
            for core in ordered[:at] if self.parts[index].hole else ():  # a core may also be longer than its hole
                if not self.parts[core].hole and self._fills(core, index):
                    self._fill(core)
        outlines = [(part.sign, ring) for index, part in enumerate(self.parts) for ring in self._on_page(index)]
        self.sketch.add(*border_lines(outlines, seams=False))

    def _fills(self, core: int, hole: int) -> bool:
        """Whether they are a cylinder and a bore of one radius, so that the bore cannot have been cut from it."""
        part, bore = self.parts[core], self.parts[hole]
        if not (isinstance(part, Round) and isinstance(bore, Round) and part.form == bore.form == "cylinder"):
            return False
        return bool(part.radius == bore.radius)

    def _size(self, index: int) -> float:
        return float(f"{sum(area_of(ring) for ring in self.rings[index]):.6g}")

    def _paint_outside(self) -> None:
        """A hole that can be seen through is empty, but for other parts that show through it. Others are dashed."""
        material = sorted((index for index, part in enumerate(self.parts) if not part.hole), key=self._nearness)
        for index in material:
            self._fill(index)
        for index, part in enumerate(self.parts):
            pierced = self._sight.sees_through(middle(part, self.notation.numerics.at_sample)) if part.hole else None
            if pierced and self._has_straight_sides(part):
                self._fill(index)
                for other in material:
                    if other not in pierced:
                        self._fill(other)
        for path, ink in self._lines:
            self.sketch.add(Line(tuple(self.view(self.plane(point)) for point in path), ink))

    @cached_property
    def _lines(self) -> list[tuple[Path, Ink]]:
        return self._sight.lines(Ink.HIDDEN, of_flat_holes=True)

    def _has_straight_sides(self, hole: Shape) -> bool:
        """Whether it looks the same at every depth, so that all of it is open if its middle is."""
        if isinstance(hole, Round):
            return hole.form == "cylinder" and self._flat(hole.axis) == 0
        return not isinstance(hole, Prism) or self._flat(hole.extrude) == 0

    def _nearness(self, index: int) -> float:
        at, plane = self.notation.numerics.at_sample, self.plane
        return float(max(plane.nearness * in_numbers(point, at)[plane.depth] for point in _ends(self.parts[index])))

    def _on_page(self, index: int) -> list[Ring]:
        distinct = {frozenset(ring): ring for ring in self.rings[index]}
        return [tuple(map(self.view, ring)) for ring in distinct.values()]

    def _fill(self, index: int) -> None:
        """A hole in white, and material in one of two tones where densities differ."""
        part = self.parts[index]
        densities = list(dict.fromkeys(each.density for each in self.parts if not isinstance(each, Particle)))
        for ring in self._on_page(index):
            self.sketch.add(Polygon(ring, Ink.BLANK if part.hole else _TONES[densities.index(part.density) % 2]))

    def name_curves(self) -> None:
        for part, rings in zip(self.parts, self.rings, strict=True):
            if isinstance(part, Revolution) and self.plane.right == 0:
                upper = [self.view(point) for point in rings[0][len(rings[0]) // 2 :]]
                latex = curve_label("xyz"[self.plane.up], part.radius, self.notation)
                self.sketch.label(latex, off_curve(upper, -1j), size=MEDIUM)

    def dimension(self, radii: Sequence[Round], given: Sequence[int]) -> None:
        """Another view has `given` the lengths along some axes."""
        self._mark_holes()
        bases = []
        for part in radii:
            if base := self._base_radius(part) or self._wheel_radius(part):
                bases.append(base)
            else:
                self._radius(part)
        for base in sorted(bases, key=lambda one: abs(one.points[1] - one.points[0])):
            draw_chains(self.sketch, base)
        plane, origin = self.plane, self.view(0)
        measured = []
        if plane.right not in given:
            own = [self._stations(part, plane.right, plane.right_sign) for part in self.parts]
            measured += [(pieces, own) for pieces in self._chains(list(itertools.chain(*own)), DOWN)]
        if plane.up not in given:
            own = [self._stations(part, plane.up, plane.up_sign) for part in self.parts]
            upward = without_the_middle(list(itertools.chain(*own)), origin)
            side = LEFT * plane.right_sign  # away from the arrow of the other axis
            side = nearer_upright_chain(upward, origin, self._box, self.notation, side).side
            measured += [(pieces, own) for pieces in self._chains(upward, side)]
        draw_chains(self.sketch, *(pieces for pieces, _ in measured))
        draw_chains(self.sketch, *(whole for pieces, own in measured for whole in self._longest_part(pieces, own)))

    def _chains(self, stations: Sequence[Station], side: complex) -> list[Chain]:
        """On that side; but the face of a prism is measured as an area is, from either side."""
        origin = self.view(0)
        if not any(isinstance(part, Prism) and self._flat(part.extrude) == 0 for part in self.parts):
            return [chain(stations, origin, side, self.notation)]
        rings = [ring for index, part in enumerate(self.parts) if not part.hole for ring in self._on_page(index)]
        material = Material([(1, ring if area_of(ring) > 0 else ring[::-1]) for ring in rings], self._box)
        return placed_chains(stations, origin, side, material, self.notation)

    def _stations(self, part: Shape, axis: int, sign: int) -> list[Station]:
        points = landmarks(part)
        if isinstance(part, Revolution) and axis == self.plane.up:
            points += _end_rims(part, axis)
        return [(sign * point[axis], self.at(point)) for point in points]

    def _longest_part(self, pieces: Chain, stations: Sequence[list[Station]]) -> list[Chain]:
        """The length of the longest part that a chain gives only in pieces; each part has its own `stations`."""
        along = RIGHT if pieces.side in (UP, DOWN) else UP
        wholes = []
        for part, own in zip(self.parts, stations, strict=True):
            ordered = stops(own, own[0][1], pieces.side)
            first, last = (dot(station[1], along) for station in (ordered[0], ordered[-1]))
            spanned = [point for point in pieces.points if first - 1e-3 < dot(point, along) < last + 1e-3]
            is_parted = len(spanned) > 2
            if is_parted and not part.hole and not isinstance(part, Revolution):
                wholes.append((last - first, chain_through([ordered[0], ordered[-1]], pieces.side, self.notation)))
        return [max(wholes, key=lambda whole: whole[0])[1]] if wholes else []

    def _base_radius(self, part: Round) -> Chain | None:
        """The radius below the foot of the view, where an arrow would be lost in a cone's base or cross a hole."""
        axis, base = self._flat(part.axis), self._flat(part.start)
        is_upright = abs(axis.real) < 1e-9 < axis.imag
        is_at_foot = base.imag < self.extent.bottom + 1e-9
        is_cramped = part.form == "cone" or (self.is_section and part.form != "sphere")
        if not (is_upright and is_at_foot and is_cramped):
            return None
        rim = base + self.notation.numerics.number(part.radius)
        return Chain([self.view(base), self.view(rim)], [radius_label(part.radius, self.notation)], DOWN)

    def _wheel_radius(self, part: Round) -> Chain | None:
        """The radius beside the section of a wheel or a bored shaft, where arrows would cross each other."""
        axis, centre = self._flat(part.axis), self._flat(part.start)
        is_on_level_axis = abs(axis.imag) + abs(centre.imag) < 1e-9 < abs(axis.real)
        is_at_the_end = min(centre.real, (centre + axis).real) < self.extent.left + 1e-9
        is_cramped = self.is_wheel or (self.is_section and is_at_the_end)
        has_flat_left_end = part.form == "cylinder" or (part.form != "sphere" and axis.real > 0)
        if not (is_cramped and is_on_level_axis and has_flat_left_end):
            return None
        centre = min(centre, centre + axis, key=lambda end: end.real)
        rim = centre + 1j * self.notation.numerics.number(part.radius)
        return Chain([self.view(centre), self.view(rim)], [radius_label(part.radius, self.notation)], LEFT)

    def _mark_holes(self) -> None:
        """Dash in the tip that is cut from a cone, and the axis of a hidden bore: both are measured to."""
        for part in self.parts:
            if not (isinstance(part, Round) and part.hole) or abs(self._flat(part.axis)) < 1e-9:
                continue
            start, end = self.at(part.start), self.at(part.start + part.axis)
            tips = [each.start + each.axis for each in self.parts if each.form == "cone" and isinstance(each, Round)]
            if part.form == "cone" and tips.count(part.start + part.axis) > 1:
                across = unit(end - start) * 1j * self.notation.numerics.number(part.radius) * self.view.scale
                self.sketch.add(Line((start - across, end, start + across), Ink.GUIDE))
            elif part.form == "cylinder" and not self.is_section:
                overrun = unit(end - start) * 4
                self.sketch.add(Line((start - overrun, end + overrun), Ink.EXTENSION))

    def _radius(self, part: Round) -> None:
        number = self.notation.numerics.number
        axis, radius = self._flat(part.axis), number(part.radius) * self.view.scale
        centre, slant = self.at(part.start), math.degrees(cmath.phase(unit(axis)))
        if part.form == "sphere" or abs(axis) < 1e-9:
            headings = [45.0, 135.0, -45.0, -135.0]
        elif part.form == "hemisphere":
            headings = [slant + 45, slant - 45, slant + 20]
        else:
            if part.form == "cylinder":  # part of the way up, and a bore's at another height than its material's
                centre += axis * self.view.scale * (0.62 if part.hole else 0.4)
            headings = [slant - 90, slant + 90]
        mark_radius(self.sketch, centre, radius, radius_label(part.radius, self.notation), headings)


def _end_rims(part: Revolution, up: int) -> list[Vec]:
    """The top of each end face, where its radius is plain enough to be a dimension."""
    rims = []
    for end in (part.start, part.end):
        radius = put(part.radius, {X: end})
        is_plain = radius.is_Rational if radius.is_number else not radius.has(Function)
        if is_plain:
            rims.append(Vec.along(0, end) + Vec.along(up, radius))
    return rims


def _ends(part: Shape) -> list[Vec]:
    return [part.start, part.start + part.axis] if isinstance(part, Round) else landmarks(part)


def views_of(parts: Sequence[Shape], notation: Notation) -> list[SolidView]:
    """Where one view is enough, every part has its middle in that plane, so a section there shows all the holes."""
    seen_in = planes(parts, notation.numerics.at_sample)
    is_section = len(seen_in) == 1 and any(part.hole for part in parts)
    return [SolidView(parts, plane, notation, is_section) for plane in seen_in]


def side_by_side(views: Sequence[SolidView], width: float, height: float, mark: Callable[[SolidView], None]) -> Sketch:
    """Paint each view, let `mark` add to it, and stand them in a row."""
    spans = ((width, sum(view.extent.width for view in views)), (height, max(view.extent.height for view in views)))
    scale = min((room / size for room, size in spans if size > 0), default=1.0)
    for view in views:
        view.view, view.sketch = View(scale, complex(view.extent.left, view.extent.bottom)), Sketch()
        view.paint()
        mark(view)
    return in_a_row([view.sketch for view in views])


def in_a_row(sketches: Sequence[Sketch], centred: bool = False) -> Sketch:
    """From left to right, each at its own height or else `centred` on one level."""
    row, left = Sketch(), 0.0
    for sketch in sketches:
        box = sketch.scene().box
        _copy(sketch, row, complex(left - box.left, -box.centre.imag if centred else 0))
        left += box.width + _GAP
    return row


def in_a_column(sketches: Sequence[Sketch]) -> Sketch:
    column, top = Sketch(), 0.0
    for sketch in sketches:
        box = sketch.scene().box
        _copy(sketch, column, complex(-box.centre.real, top - box.top))
        top -= box.height
    return column


def _copy(sketch: Sketch, onto: Sketch, step: complex) -> None:
    onto.add(*(shifted(shape, step) for shape in sketch.scene().shapes))
    onto.strays += sketch.strays
