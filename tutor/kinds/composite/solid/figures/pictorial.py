"""A solid as a sketch in three dimensions, shaded, with its hidden lines left out and its parts numbered."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property

from tutor.exact.numeric import Point
from tutor.exact.vectors import Vec
from tutor.figures.toolkit.geometry import RIGHT, UP, Patch, View, cross, heading, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.regions import regions_between
from tutor.figures.toolkit.scene import MEDIUM, SMALL, Arrow, Circle, Label, Line, Polygon
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.space import ORIGIN, PICTORIAL, UNIT_VECTORS, Path, Projection, inked_stretches, normalised
from tutor.figures.toolkit.spots import Spot, around, beyond
from tutor.kinds.composite.solid.figures.sight import Sight
from tutor.kinds.composite.solid.problem import Particle, Revolution, Round, Shape
from tutor.kinds.composite.solid.volumes import in_numbers, middle

_FROM_THE_SIDE = Projection.seen_from(-66, 20)  # x runs right, as in the view, and a wide end does not hide the rest
_OVERRUN = 16.0
_LABELS_APART = 20.0
_NUDGES = sorted((complex(across, up) * 4 for across in range(-10, 11) for up in range(-10, 11)), key=abs)
_LABEL_CORNERS = (0, 4 + 4j, 4 - 4j, -4 + 4j, -4 - 4j)
_WELL_CLEAR = (12, -12, 12j, -12j, 8 + 8j, 8 - 8j, -8 + 8j, -8 - 8j)
_SLANTS = tuple(map(heading, (35, 145, 50, 130, -45, -135, 20, 160, -60, -120)))
_OFF_AN_AXIS = 0.2  # the sine of the least angle between a leader line and an axis
_LEADERS = range(12, 160, 4)


class Pictorial:
    """The lines are found once, and may then be drawn at any size."""

    def __init__(self, parts: Sequence[Shape], at: Point, view: tuple[float, float] | None = None) -> None:
        self._parts, self._at = parts, at
        self._flat = _FROM_THE_SIDE if all(map(_is_turned_about_x, parts)) else PICTORIAL
        if view:
            self._flat = Projection.seen_from(*view)
        self._sight = Sight(parts, at, self._flat.toward_viewer)
        self._lines = self._sight.lines(Ink.GUIDE, of_flat_holes=False)
        self._particles = [in_numbers(part.at, at) for part in parts if isinstance(part, Particle)]
        self._points = [ORIGIN, *self._particles, *(point for path, _ in self._lines for point in path)]

    def sketch(self, width: float, height: float) -> Sketch:
        view, sketch = View.fitting(map(self._flat, self._points), width, height), Sketch()
        for outline, ink in self._faces:
            sketch.add(Polygon(tuple(map(view, outline)), ink))
        for path, ink in self._lines:
            sketch.add(Line(self._on_page(path, view), ink))
        for particle in self._particles:
            self._particle(sketch, view, particle)
        for name, along in zip("xyz", UNIT_VECTORS, strict=True):
            self._axis(sketch, view, name, along)
        if len(self._parts) > 1:
            self._number_parts(sketch, view)
        return sketch

    @cached_property
    def _faces(self) -> list[tuple[tuple[complex, ...], Ink]]:
        """What is seen between the lines, lit from above and from the right. A curved face has one even tone."""
        faces = []
        for region in regions_between([*map(self._flat, path)] for path, ink in self._lines if ink is Ink.EDGE):
            inside = self._flat.right * region.inside.real + self._flat.up * region.inside.imag
            normal = self._sight.surface_in_front(inside)
            if normal is None:
                continue
            facing = self._flat(normalised(normal))
            side_tone = Ink.UNLIT if facing.real < -0.1 else Ink.HALF_LIT
            faces.append((region.outline, Ink.LIT if facing.imag > 0.5 else side_tone))
        return faces

    def _number_parts(self, sketch: Sketch, view: View) -> None:
        """Holes first: the numbers of the material must keep away from theirs."""
        holes = [index for index, part in enumerate(self._parts) if part.hole]
        for index in holes:
            self._number_hole(sketch, view, index)
        taken = [shape.centre for shape in sketch.scene().shapes if isinstance(shape, Label)] if holes else []
        for index in range(len(self._parts)):
            if index not in holes:
                sketch.label(f"({index + 1})", _away_from(taken, self._spots_on(index, view)), size=SMALL)

    def _number_hole(self, sketch: Sketch, view: View, index: int) -> None:
        """In the hole if it has room; otherwise off the solid, where it cannot be taken for another part's."""
        sketch.settle()
        latex, centre = f"({index + 1})", middle(self._parts[index], self._at)
        spots = [*self._spots_on(index, view), Spot(view(self._flat(centre)))]
        if not any(sketch.room(latex, spot, SMALL) for spot in spots):
            start = spots[0].anchor
            for outside in self._spots_off_the_solid(start, centre, view):
                crossed = sketch.taken.meeting(Patch.between(start, outside.anchor, 1.5))
                if sketch.room(latex, outside, SMALL) and not any(isinstance(shape, Label) for _, shape in crossed):
                    sketch.add(Line((start, outside.anchor), Ink.THIN))
                    spots = [outside]
                    break
        sketch.label(latex, spots, size=SMALL)

    def _spots_off_the_solid(self, start: complex, known: Vec, view: View) -> Iterator[Spot]:
        """The ends of leader lines from `start` that run along no axis, shortest first. `known` is any point."""
        axes = [unit(self._flat(along)) for along in UNIT_VECTORS]
        ways = [way for way in _SLANTS if all(abs(cross(way, axis)) > _OFF_AN_AXIS for axis in axes)]
        for reach in _LEADERS:
            for way in ways:
                spot = Spot(start + way * reach, way, 2)
                nudge = spot.centre(SMALL, SMALL) - view(self._flat(known))
                corners = (self._moved(known, nudge + 1.5 * corner, view) for corner in _LABEL_CORNERS)
                if all(self._sight.part_in_front(corner) is None for corner in corners):
                    yield spot

    def _moved(self, point: Vec, nudge: complex, view: View) -> Vec:
        """The point that is seen `nudge` away from another on the page."""
        return point + (self._flat.right * nudge.real + self._flat.up * nudge.imag) * (1 / view.scale)

    def _in_sight(self, path: Sequence[Vec], ink: Ink) -> list[Path]:
        def ink_at(point: Vec, _: Vec) -> Ink | None:
            return None if self._sight.hides(point) else ink

        size = max(abs(self._flat(point)) for point in (*self._points, *path))
        return [stretch for stretch, _ in inked_stretches(path, ink_at, size / 30)]

    def _particle(self, sketch: Sketch, view: View, place: Vec) -> None:
        """A dot, with guide lines along its three coordinates. It is hollow if it is out of sight."""
        foot = Vec(place.x, place.y, 0.0)
        guides: list[Path] = []
        if place.x and place.y:
            guides.append((Vec(place.x, 0.0, 0.0), foot, Vec(0.0, place.y, 0.0)))
        if place.z and (place.x or place.y):
            guides.append((foot, place))
        for guide in guides:
            sketch.add(*(Line(self._on_page(stretch, view), Ink.GUIDE) for stretch in self._in_sight(guide, Ink.GUIDE)))
        sketch.add(Circle(view(self._flat(place)), 3, Ink.PIN if self._sight.hides(place) else Ink.DOT))

    def _axis(self, sketch: Sketch, view: View, name: str, along: Vec) -> None:
        """From the origin to beyond the solid, where the solid does not hide it."""
        step = _OVERRUN / (view.scale * abs(self._flat(along)))
        reach = max(point.dot(along) for point in self._points)
        while self._sight.part_in_front(along * reach) is not None:
            reach += step / 4
        tail, tip = self._on_page((along * reach, along * (reach + step)), view)
        if reach > 0:
            for stretch in self._in_sight((ORIGIN, along * reach), Ink.THIN):
                sketch.add(Line(self._on_page(stretch, view), Ink.THIN))
        sketch.add(Arrow((tail, tip), Ink.THIN))
        sketch.label(name, beyond(tail, tip), size=MEDIUM)

    def _spots_on(self, index: int, view: View) -> Iterator[Spot]:
        """Places where the part itself is seen, from its middle outward."""
        part, centre = self._parts[index], middle(self._parts[index], self._at)
        if isinstance(part, Round) and part.hole and part.form == "cylinder":  # a bore is seen at its nearer mouth
            mouths = (in_numbers(end, self._at) for end in (part.start, part.start + part.axis))
            centre = max(mouths, key=self._flat.toward_viewer.dot)
        on_page = view(self._flat(centre))
        if isinstance(part, Particle):
            yield from around(on_page, UP + RIGHT, (5, 8))
            return

        @cache
        def is_at_a_hole(nudge: complex) -> bool:
            return not part.hole and self._sight.meets_a_hole(self._moved(centre, nudge, view))

        @cache
        def shows(nudge: complex) -> bool:
            return self._sight.part_in_front(self._moved(centre, nudge, view)) == index and not is_at_a_hole(nudge)

        # A leader line, if one is needed, runs to the first spot.
        is_small, beside_holes = True, []
        for nudge in _NUDGES:
            if all(shows(nudge + corner) for corner in _LABEL_CORNERS):
                is_small = False
                if any(is_at_a_hole(nudge + step) for step in _WELL_CLEAR):  # it would seem to be the hole's number
                    beside_holes.append(Spot(on_page + nudge))
                else:
                    yield Spot(on_page + nudge)
        yield from beside_holes
        if is_small:
            yield Spot(on_page + next(filter(shows, _NUDGES), 0j))

    def _on_page(self, path: Sequence[Vec], view: View) -> tuple[complex, ...]:
        return tuple(view(self._flat(point)) for point in path)


def _away_from(labels: Sequence[complex], spots: Iterator[Spot]) -> Iterator[Spot]:
    """The same spots, with those that are close to another label last."""
    close = []
    for spot in spots:
        if any(abs(spot.anchor - label) < _LABELS_APART for label in labels):
            close.append(spot)
        else:
            yield spot
    yield from close


def _is_turned_about_x(part: Shape) -> bool:
    return isinstance(part, Revolution) or (isinstance(part, Round) and part.axis.y == part.axis.z == 0)
