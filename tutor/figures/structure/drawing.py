"""A structure's own lines on a sketch: its members, its pins and the names of its points."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.figures.structure.sliders import with_sliders_clear
from tutor.figures.toolkit.geometry import View, convex_hull, cross, mean, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import BAR_WIDTH, NORMAL, SMALL, Bar, Circle, Line, Polygon, Scene
from tutor.figures.toolkit.sketch import PAGE_WIDE, WIDEST, Sketch, fitted
from tutor.figures.toolkit.spots import Spot
from tutor.figures.toolkit.supports import PIN_RADIUS, TIE_LENGTH, pin
from tutor.notation.writer import Notation
from tutor.problem.parts import Member
from tutor.problem.structure import Structure

WIDTH, HEIGHT = 335.0, 290.0  # the most that the structure itself takes, before its loads and dimensions
_USUAL_MEMBER = 80.0
_SHORTEST_MEMBER = 40.0
_ROOMY, _SPREAD_WIDTH = 66.0, 540.0  # a member with room for a cut and its marks; the most width taken to get that
_LEAST_WIDTH, _LEAST_HEIGHT = 150.0, 100.0  # it reaches one or the other
_CROWDED, _DENSE = 42.0, 17.0  # lengths of a usual member below which names shrink, and then go
_FEW_POINTS = 16  # so few keep their names and the body of their members, however close they lie
_SLENDER, _CLOSE = 3.2, 30.0  # the least width of their members; a distance at which two names may be confused
_WIDEST_BODY = 250.0
_HANDFUL = 6  # so few points have their names at full size
_LEVER = 1.4
_STRAIGHT = 0.15  # the sine of a bend too slight to be seen as a corner
_PINNED = ("pin", "roller", "link", "cable")
_TONES = (Ink.BODY, Ink.SECOND_BODY, Ink.THIRD_BODY)
_ROOM_FOR_A_FACE = 190 + 150j  # the least for a structure with a curve or a fluid
_HEIGHT_UNDER_A_FLUID = 200.0  # the least for a curved face with the fluid above it, or for several faces
_STRETCH = 1.1  # beyond WIDTH and HEIGHT, to part a few points that lie close


@dataclass(frozen=True)
class Drawing:
    """Several drawings with different views may share one sketch."""

    structure: Structure
    notation: Notation
    view: View
    centre: complex = 0j  # on the page: loads and names prefer to stand away from it
    spacing: float = _USUAL_MEMBER  # the usual length of a member on the page
    sketch: Sketch = field(default_factory=Sketch)

    @property
    def few_points(self) -> bool:
        return len(self.structure.points) <= _FEW_POINTS

    @property
    def dense(self) -> bool:
        """Too crowded for every point to have its name."""
        return self.spacing < _DENSE and not self.few_points

    @property
    def bar_width(self) -> float:
        return min(BAR_WIDTH, max(_SLENDER if self.few_points else 1.0, self.spacing / 8))

    @property
    def tie_length(self) -> float:
        """Of a link or a cable that is a support."""
        return TIE_LENGTH

    def place(self, position: Vec) -> complex:
        return self.view(self.notation.numerics.place(position))

    def at(self, point: str) -> complex:
        points = self.structure.points
        return self.place(points[point] if point in points else self.structure.landmarks[point])

    def path(self, member: Member) -> tuple[complex, ...]:
        """The line of a member on the page."""
        return tuple(map(self.view, self.structure.traced(member.points, self.notation.numerics)))

    def width_of(self, name: str) -> float:
        """A member that runs on past a pin is broader than the pin's ring, so that it is seen to be one piece."""
        member = self.structure.member.get(name)
        if member is None or self.structure.is_pin_jointed or self.structure.is_one_line:
            return self.bar_width
        is_lever = any(self._is_pinned(point) for point in member.points[1:-1])
        return _LEVER * self.bar_width if is_lever else self.bar_width

    def _is_pinned(self, point: str) -> bool:
        if self.structure.is_one_piece:
            return False
        members = self.structure.members_at[point]
        if point in self.structure.contacts:
            return False
        if len(members) > 1 or (self.structure.is_pin_jointed and any(point in member.ends for member in members)):
            return True
        held = [support.type for support in self.structure.supports if support.point == point]
        if held == ["roller"] and self.structure.is_smooth_surface(self.structure.supports_at[point][0]):
            return False  # it rests on a smooth wall
        return any(kind in _PINNED for kind in held)

    def members(self, names: Iterable[str], ink: Ink = Ink.BODY) -> None:
        """In the plain ink, a frame's members take their own tones, and those of most points lie unbroken on top."""
        built_in = {support.point for support in self.structure.supports if support.type == "fixed"}
        tones = _tones(self.structure) if ink is Ink.BODY else {}
        members = [self.structure.member[name] for name in names]
        if tones:
            members.sort(key=lambda member: len(member.points))
        shaped = [member for member in members if member.name in self.structure.shapes]
        for member in shaped:  # first, so that the bars lie on them
            self.sketch.add(self._solid(member, _solid_ink(self.structure, member) if tones else ink))
            if hub := self.structure.hub_of(member):
                centre = self.at(member.points[0])
                self.sketch.add(Circle(centre, abs(self.at(hub) - centre), Ink.SECOND_SOLID))
        for member in (member for member in members if member not in shaped):
            points, rounded = self.path(member), built_in.isdisjoint(member.ends)
            width = self.width_of(member.name)
            self.sketch.add(Bar(points, tones.get(member.name, ink), f"member:{member.name}", width, rounded))

    def _solid(self, member: Member, ink: Ink) -> Circle | Polygon:
        """A disc, or a plate round its outermost points."""
        places, tag = [self.at(point) for point in member.points], f"member:{member.name}"
        if self.structure.shapes[member.name] == "disc":
            return Circle(places[0], abs(places[1] - places[0]), ink, tag)
        on_curves = {point for arc in self.structure.arcs for point in arc.points[1:-1]}
        corners = {self.at(point): point for point in member.points if point not in on_curves}
        ring = [corners[place] for place in convex_hull(list(corners))]
        return Polygon(self.path(Member(member.name, (*ring, ring[0])))[:-1], ink, tag)

    def pins(self, points: Iterable[str]) -> None:
        """A ring where members are pinned, and nothing round at any other point of a member."""
        scale = self.bar_width / BAR_WIDTH
        held = {support.point: support.type for support in self.structure.supports}
        for point in points:
            if point in self.structure.unspoken_points:
                continue
            if self._is_pinned(point):
                self.sketch.add(pin(self.at(point), f"joint:{point}", PIN_RADIUS * scale))
            elif held.get(point) != "fixed":
                members = self.structure.members_at[point]
                bars = [member for member in members if member.name not in self.structure.shapes]
                ink = Ink.UNMARKED if bars else Ink.DOT
                self.sketch.add(Circle(self.at(point), 0.9 * scale, ink, f"joint:{point}"))
                for member in bars:
                    self._tick(member, point)

    def _tick(self, member: Member, point: str) -> None:
        """A stroke across a member at a point on a straight stretch. An end or a corner shows by itself."""
        index, at = member.points.index(point), self.at(point)
        if 0 < index < len(member.points) - 1:
            ways = (Member(member.name, (point, member.points[index + step])) for step in (-1, 1))
            before, after = (unit(self.path(way)[1] - at) for way in ways)
            if abs(cross(before, after)) < _STRAIGHT:
                half = after * 1j * self.width_of(member.name) / 2
                self.sketch.add(Line((at - half, at + half), Ink.TEXT))

    def names(self, points: Iterable[str], ink: Ink = Ink.TEXT, always: Iterable[str] = ()) -> None:
        """Name the points, or in a dense drawing only those `always` named."""
        needed = set(always)
        points = [point for point in points if point in needed or point not in self.structure.unspoken_points]
        size = SMALL if self.spacing < _CROWDED and len(self.structure.points) > _HANDFUL else NORMAL
        nearly_dense = self.spacing < 1.5 * _DENSE and not self.few_points
        may_be_left_out = ink is Ink.FAINT or nearly_dense
        places = {point: self.at(point) for point in points if point in needed or not self.dense}
        for point, at in places.items():
            spots = self.sketch.openings(at, at - self.centre + 1j)
            if self.few_points:
                spots = _unmistakable(spots, at, places.values())
            optional = may_be_left_out and point not in needed
            self.sketch.label(self.notation.point(point), spots, ink, size, f"joint:{point}", optional)


def _tones(structure: Structure) -> dict[str, Ink]:
    """A tone for each member of a frame, unlike those of the members pinned to it. A truss's bars need none."""
    tones: dict[str, Ink] = {}
    if structure.is_pin_jointed or structure.is_one_piece:
        return tones
    for member in sorted(structure.members, key=lambda each: (each not in structure.disc_members, -len(each.points))):
        beside = [tones.get(other.name) for point in member.points for other in structure.members_at[point]]
        tones[member.name] = min(_TONES, key=beside.count)
    return tones


def _solid_ink(structure: Structure, member: Member) -> Ink:
    """Discs and plates are pale, since labels stand on them, and take two tones by turns."""
    return (Ink.SOLID, Ink.SECOND_SOLID)[list(structure.shapes).index(member.name) % 2]


def _unmistakable(spots: Iterable[Spot], at: complex, places: Iterable[complex]) -> Iterator[Spot]:
    """The spots for the name of the point `at`; last, those where it would be about as near to another point."""
    neighbours = [other for other in places if 0 < abs(other - at) < _CLOSE]
    doubtful = []
    for spot in spots:
        centre = spot.centre(SMALL, SMALL)
        if all(abs(centre - other) > 1.3 * abs(centre - spot.anchor) for other in neighbours):
            yield spot
        else:
            doubtful.append(spot)
    yield from doubtful


def framed(
    structure: Structure,
    notation: Notation,
    draw: Callable[[Drawing], None],
    members: Sequence[Member] | None = None,
    *,
    also: Sequence[complex] = (),
    usual: float = _USUAL_MEMBER,
    width: float = WIDTH,
    height: float = HEIGHT,
    is_part: bool = False,
    may_spread: bool = False,
) -> Scene:
    """The scene that `draw` makes, at a scale that suits the members (all, unless given) and the places `also`.

    One that `may_spread` takes the whole width of the page, where its members would otherwise be short.
    """
    notation = with_sliders_clear(structure, notation)
    members = structure.members if members is None else members
    paths = [[notation.numerics.place(structure.points[point]) for point in member.points] for member in members]
    points = [place for member in members for place in _extent(structure, member, notation.numerics)]
    lengths = _lengths(paths) or [1.0]
    typical = median(lengths)
    # Large enough for a usual member, for the shortest one and for the whole; but never beyond the room given.
    least = View.fitting(points, _LEAST_WIDTH, _LEAST_HEIGHT).scale
    wanted = max(usual / typical, _SHORTEST_MEMBER / min(lengths), least)
    if structure.arcs or structure.fluids:  # they have few points, but much to show between them
        wanted = math.inf
        surfaces = _surfaces(structure, members, notation.numerics)
        room = _room_for_faces(structure, members, is_part=is_part, is_under_a_fluid=bool(surfaces))
        also, width, height = [*also, *surfaces], max(width, room.real), max(height, room.imag)
    largest = View.fitting([*points, *also], width, height)
    scale = min(wanted, largest.scale)
    if len(structure.points) <= _FEW_POINTS and typical * scale < _DENSE:
        # A few points keep their names, so take more room to part them.
        scale = min(1.5 * _DENSE / typical, _STRETCH * View.fitting([*points, *also], WIDTH, HEIGHT).scale)
    if may_spread:
        scale = max(scale, min(_ROOMY / typical, View.fitting([*points, *also], _SPREAD_WIDTH, height).scale))

    def at_zoom(zoom: float) -> Sketch:
        view = View(scale * zoom, largest.origin)
        drawing = Drawing(structure, notation, view, view(mean(points)), typical * view.scale)
        draw(drawing)
        return drawing.sketch

    return fitted(at_zoom, PAGE_WIDE if may_spread else WIDEST)


def _room_for_faces(
    structure: Structure, members: Sequence[Member], *, is_part: bool, is_under_a_fluid: bool
) -> complex:
    """The least width and height for these members of a structure with a curve or a fluid."""
    room = _ROOM_FOR_A_FACE if len(members) == len(structure.members) and not is_part else 0j
    if is_under_a_fluid or (structure.fluids[1:] and not is_part):
        return complex(room.real, max(room.imag, _HEIGHT_UNDER_A_FLUID))
    return room


def _extent(structure: Structure, member: Member, numerics: Numerics) -> list[complex]:
    """Places that take in all of a member."""
    places = structure.traced(member.points, numerics)
    if structure.shapes.get(member.name) == "disc":
        places += [places[0] + abs(places[1] - places[0]) * 1j**quarter for quarter in range(4)]
    return places


def _surfaces(structure: Structure, members: Sequence[Member], numerics: Numerics) -> list[complex]:
    """A place on the free surface of each fluid that stands over a curve of these members."""
    held = {member.name for member in members}
    loads = [load for load in structure.fluids if load.member in held and load.in_components]
    return [numerics.place(Vec(structure.points[load.start].x, load.surface)) for load in loads]


def room_for(points: int, *, posed: bool = False) -> tuple[float, float]:
    """The most width and height for a body with so many points. A free body leaves room for its equations beside it."""
    width, height = 90.0 + 20 * points, 70.0 + 13 * points
    if posed:
        width, height = 1.45 * width, 1.25 * height
    elif points <= _FEW_POINTS:
        width = min(width, _WIDEST_BODY)
    return min(width, WIDTH), min(height, HEIGHT)


def _lengths(paths: Iterable[Sequence[complex]]) -> list[float]:
    """The length of each straight piece of these paths."""
    lengths = []
    for path in paths:
        lengths += [abs(end - start) for start, end in pairwise(path) if start != end]
    return lengths
