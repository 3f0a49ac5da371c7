"""A figure in the making. Shapes go down at once; labels wait, and then take the first of their spots that is clear."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice, tee

from tutor.figures.toolkit.footprints import Occupancy, footprint, label_patch
from tutor.figures.toolkit.geometry import UP, Box, Patch, dot, unit
from tutor.figures.toolkit.palette import Ink, Layer
from tutor.figures.toolkit.scene import NORMAL, Arrow, Bar, Label, Line, Scene, Shape
from tutor.figures.toolkit.spots import Spot, around
from tutor.figures.toolkit.typesetting import typeset

WIDEST, TALLEST = 440.0, 420.0
PAGE_WIDE = 640.0  # printed at its usual scale, a figure so wide fills the line
_MARGIN = 4.0
_CLEARANCE = 1.2
_APART, _WORD_SPACE = 3.0, 2.5
_WELL_APART = 6.0  # from other forces and their labels, where there is room for that
_FROM_A_CUT = 2.2  # more clearance: its dots and dashes would read as part of a label
_LEADERS = (16, 26, 38, 54, 76, 110)
_MOST_LEADERS, _DETOUR = 40, 15.0  # how many are compared; the length that is worth one crossing less
_MOST_GROWTH = 1.6
_PASSED = (Ink.EXTENSION, Ink.DIMENSION, Ink.GUIDE, Ink.CUT, Ink.SPREAD, Ink.SPREAD_WASH, Ink.PULLEY, Ink.FLUID)
_PASSED_SHADES = (Ink.BLANK, Ink.SHADE, Ink.DENSE_SHADE)  # where two parts of an area meet, no edge is drawn


@dataclass
class _Waiting:
    latex: str
    spots: Iterable[Spot]
    ink: Ink
    size: float
    tag: str
    optional: bool
    owner: Arrow | None


class Sketch:
    def __init__(self) -> None:
        self.taken = Occupancy()
        self.strays = 0  # labels that needed a leader line, or were left out
        self.lanes: list[Patch] = []  # where extension lines may yet be drawn
        self._shapes: list[Shape] = []
        self._waiting: list[_Waiting] = []
        self._written: dict[int, _Waiting] = {}  # by the id of each label placed, so that it can be placed again
        self._lettered = Occupancy()

    @property
    def box(self) -> Box:
        """Round all that is drawn so far. Call `settle` first to count the labels."""
        return self.taken.box

    @property
    def shapes(self) -> tuple[Shape, ...]:
        return tuple(self._shapes)

    def add(self, *shapes: Shape) -> None:
        """A label that was placed where a new shape falls waits for another spot."""
        for shape in shapes:
            self._shapes.append(shape)
            for patch in footprint(shape):
                if self._written and not isinstance(shape, Label):
                    self._displace(patch)
                self.taken.add(patch, shape)

    def erase(self, shape: Shape) -> None:
        self._shapes = [other for other in self._shapes if other is not shape]
        self.taken.remove(shape)

    def add_broken(self, start: complex, end: complex, ink: Ink, *, insists: bool = False) -> None:
        """A construction line that passes behind members and spread loads, and breaks for other marks.

        One that `insists` is too short to break: it passes behind supports too, and labels that can move make way.
        """
        solid = []
        for patch, shape in self.taken.meeting(Patch.between(start, end, 5)):
            gives_way = id(shape) in self._written or shape.ink in (Ink.SUPPORT, Ink.GROUND)
            if _breaks_a_line(shape) and not (insists and gives_way):
                # Close up to the size of a force, a short piece of the line would read as a minus sign.
                is_a_size = isinstance(shape, Label) and shape.ink in (Ink.KNOWN, Ink.UNKNOWN)
                solid.append(patch._replace(along=patch.along + _WORD_SPACE * 2) if is_a_size else patch)
        gaps = sorted(filter(None, (patch.grown(2.5).crossing(start, end) for patch in solid)))
        reached = 0.0
        for enter, leave in [*gaps, (1.0, 1.0)]:
            if (enter - reached) * abs(end - start) > 5:
                self.add(Line((start + (end - start) * reached, start + (end - start) * enter), ink))
            reached = max(reached, leave)

    def label(
        self,
        latex: str,
        spots: Iterable[Spot],
        ink: Ink = Ink.TEXT,
        size: float = NORMAL,
        tag: str = "",
        optional: bool = False,
        owner: Arrow | None = None,
    ) -> None:
        """Ask for a label. With no spot clear it gets a leader line to the first, or is left out if `optional`.

        The label of a force, its `owner`, also keeps its distance from other forces.
        """
        if latex:
            self._waiting.append(_Waiting(latex, spots, ink, size, tag, optional, owner))

    def label_first(self, latex: str, spots: Iterable[Spot], claimed: Patch, size: float = NORMAL) -> None:
        """Ask for a label that chooses before the others. Those already in the space `claimed` choose again."""
        if latex:
            self._displace(claimed)
            self._waiting.insert(0, _Waiting(latex, spots, Ink.TEXT, size, "", optional=False, owner=None))

    def name(
        self, latex: str, point: complex, prefer: complex = UP, ink: Ink = Ink.TEXT, size: float = NORMAL, tag: str = ""
    ) -> None:
        """Ask for a label by a point, in the widest gap between the things that meet there."""
        self.label(latex, self.openings(point, prefer), ink, size, tag)

    def openings(self, point: complex, prefer: complex = UP) -> Iterator[Spot]:
        """Spots in the gaps round a point. They are worked out when first asked for, so later shapes count."""
        angles = sorted(cmath.phase(spoke) for spoke in self.spokes(point))
        ends = [*angles[1:], angles[0] + math.tau] if angles else []
        gaps = [(end - start, cmath.rect(1, (start + end) / 2)) for start, end in zip(angles, ends, strict=True)]
        # The widest first, up to a width that is ample for any label; among those, the nearest to `prefer`.
        gaps.sort(key=lambda gap: -round(min(gap[0], 2.2) + 0.5 * dot(gap[1], unit(prefer)), 6))
        sides = [side for width, side in gaps if width > 0.5]
        for side in sides[:3]:
            yield from (Spot(point, side, gap) for gap in (5.5, 8))
        yield from around(point, sides[0] if sides else prefer, (5.5, 4, 7.5, 10, 13))

    def spokes(self, point: complex, radius: float = 10) -> list[complex]:
        """The directions in which the things drawn near a point leave it."""
        found = []
        for patch, shape in self.taken.meeting(Patch(point, radius, radius)):
            offset = patch.centre - point
            if isinstance(shape, Bar) and patch.along - abs(dot(offset, patch.axis)) > radius:
                found += [patch.axis, -patch.axis]
            elif abs(offset) > 2 and shape.ink.pen.layer != Layer.WASH:
                found.append(unit(offset))
        return found

    def room(self, latex: str, spot: Spot, size: float = NORMAL) -> Patch | None:
        """What a label would take up at a spot, if that is clear."""
        text = typeset(latex, size)
        centre = spot.centre(text.width, text.height)
        room = Patch(centre, text.width / 2 + _CLEARANCE, text.height / 2 + _CLEARANCE, spot.axis)
        if not self.taken.is_free(room):
            return None
        if any(shape.tag == "cut" for _, shape in self.taken.meeting(room.grown(_FROM_A_CUT))):
            return None
        # Two labels side by side would read as one.
        beside = self.taken.meeting(room._replace(along=room.along + _WORD_SPACE))
        return None if any(isinstance(shape, Label) for _, shape in beside) else room

    def is_in_a_lane(self, shapes: Iterable[Shape]) -> bool:
        """Whether an extension line may come to run through any of these."""
        return any(patch.meets(lane) for shape in shapes for patch in footprint(shape) for lane in self.lanes)

    def settle(self) -> None:
        """Place the labels asked for so far, in the order they were asked for."""
        waiting, self._waiting = self._waiting, []
        crowded_out = []
        for label in waiting:
            if home := self._place(label):
                crowded_out.append((label, home))
        self.strays += len(crowded_out)
        for label, home in crowded_out:
            if not label.optional:
                self._lead(label, home)

    def scene(self) -> Scene:
        self.settle()
        painted = sorted(self._shapes, key=lambda shape: (isinstance(shape, Label), shape.ink.pen.layer))
        return Scene(tuple(painted), Box.around(self.box.corners, _MARGIN))

    def _displace(self, patch: Patch) -> None:
        """Take up the labels that lie under a patch, to be placed again."""
        for _, label in self._lettered.meeting(patch):
            self.erase(label)
            self._lettered.remove(label)
            self._waiting.append(self._written.pop(id(label)))

    def _place(self, label: _Waiting) -> Spot | None:
        """Write the label at its first clear spot. With none, return the first of them."""
        spots, label.spots = tee(label.spots)
        first = next(spots)
        tight = None
        for spot in chain([first], spots):
            room = self.room(label.latex, spot, label.size)
            if not room or (label.owner and self._by_another_force(room, label.owner)):
                continue
            if not label.owner or self._is_plainly_of(room, label.owner):
                self._write(label, room)
                return None
            tight = tight or room
        if tight:
            self._write(label, tight)
            return None
        return first

    def _is_plainly_of(self, room: Patch, owner: Arrow) -> bool:
        """Whether a force's label here is well apart from every other force, and from the label of each."""
        for _, shape in self.taken.meeting(room.grown(_WELL_APART)):
            written = self._written.get(id(shape))
            if _is_another_force(written.owner if written else shape, owner):
                return False
        return True

    def _by_another_force(self, room: Patch, owner: Arrow) -> bool:
        near = self.taken.meeting(room.grown(_APART))
        return any(_is_another_force(shape, owner) for _, shape in near)

    def _write(self, label: _Waiting, room: Patch) -> None:
        written = Label(label.latex, room.centre, label.ink, label.tag, label.size, room.axis)
        self.add(written)
        self._written[id(written)] = label
        self._lettered.add(label_patch(written), written)

    def _lead(self, label: _Waiting, home: Spot) -> None:
        """Stand the label further off, with the thin line back that crosses least, and never crosses a label."""
        spots = around(home.anchor, home.toward or UP, _LEADERS)
        rooms = list(islice(filter(None, (self.room(label.latex, spot, label.size) for spot in spots)), _MOST_LEADERS))
        leaders = []
        for room in rooms:
            offset = room.centre - home.anchor
            enter, _ = room.crossing(home.anchor, room.centre) or (1.0, 1.0)
            start, end = home.anchor + unit(offset) * 2, home.anchor + offset * enter
            met = [shape for _, shape in self.taken.meeting(Patch.between(start, end, 1.5))]
            if not any(isinstance(shape, Label) for shape in met):
                leaders.append((abs(end - start) + _DETOUR * len(set(met)), Line((start, end), Ink.THIN), room))
        if leaders:
            _, line, room = min(leaders, key=lambda leader: round(leader[0], 6))
            self.add(line)
            self._write(label, room)
        elif rooms:
            self._write(label, rooms[0])


def _is_another_force(shape: Shape | None, owner: Arrow) -> bool:
    return isinstance(shape, Arrow) and shape.ink.pen.layer == Layer.FORCES and shape is not owner


def _breaks_a_line(shape: Shape) -> bool:
    return isinstance(shape, Label) or not (isinstance(shape, Bar) or shape.ink in _PASSED + _PASSED_SHADES)


def fitted(draw: Callable[[float], Sketch], widest: float = WIDEST, tallest: float = TALLEST) -> Scene:
    """Call `draw(zoom)` at zoom 1; then larger if labels were crowded out, or smaller if it overran the page."""
    zoom, sketch = 1.0, draw(1.0)
    scene = sketch.scene()
    room_to_grow = min(widest / scene.width, tallest / scene.height)
    if sketch.strays and room_to_grow > 1.1:
        return _grown(draw, sketch, min(room_to_grow, _MOST_GROWTH), widest, tallest)
    for _ in range(4):
        if room_to_grow >= 1:
            break
        zoom *= max(0.5, 0.97 * room_to_grow**1.5)
        scene = draw(zoom).scene()
        room_to_grow = min(widest / scene.width, tallest / scene.height)
    return scene


def _grown(draw: Callable[[float], Sketch], crowded: Sketch, most: float, widest: float, tallest: float) -> Scene:
    """The smallest of a few sizes, up to the zoom `most`, at which fewest labels are crowded out."""
    best = crowded
    for zoom in (math.sqrt(most), most):
        larger = draw(zoom)
        scene = larger.scene()
        if larger.strays < best.strays and scene.width <= widest and scene.height <= tallest:
            best = larger
        if not best.strays:
            break
    return best.scene()
