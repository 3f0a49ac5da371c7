"""How one point may rest on others: an offset, a length and a direction, a fraction, two lines, two arcs."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from sympy import Expr, S

from tutor.exact.directions import direction_of
from tutor.exact.numerics import Numerics
from tutor.exact.units import LENGTH, NUMBER
from tutor.exact.vectors import ORIGIN, RIGHT, Vec
from tutor.loading.context import AXES, Context
from tutor.loading.fields import Fields, entries, fault, fields, keyword, text
from tutor.loading.structure.headings import read_heading, sight_of
from tutor.loading.structure.point_names import known_point, two_points
from tutor.problem.posing import Between, Chord, Distances, Extent, Heading, Meeting, Offset, Placement, Reach
from tutor.reading.nodes import Entries, Items, Node, Text

_EXTENTS = ("length", "run", "rise", "x", "y")  # the ways to say how far along a direction
_KEYS = ("from", "by", *_EXTENTS, "direction", "toward", "between", "at", "distances", "side", *AXES)
_SIDES = {"above": (1, 1), "below": (1, -1), "right": (0, 1), "left": (0, -1)}
# The keys that give a distance along an axis, each with that axis and its sense.
_SIDEWAYS = {"right": (0, 1), "left": (0, -1), "up": (1, 1), "down": (1, -1), "run": (0, 1), "rise": (1, 1)}
_SIDEWAYS |= {"x": (0, 1), "y": (1, 1)}
_WITH_A_UNIT = re.compile(r"[0-9.,/]+ (mm|cm|m|in|ft)\.?")
_FORMS = "[3, 4], {from: A, by: [2, 1]}, {from: A, length: 3, direction: 35} or {between: [A, B]}"


@dataclass(frozen=True)
class Site:
    """What is known when a point is placed."""

    context: Context
    points: Mapping[str, Vec]
    ordered: list[Expr]  # what must be positive; placing a point may add to it
    is_one_line: bool

    def numerics(self, *positive: Expr) -> Numerics:
        return self.context.numerics([*self.ordered, *positive])

    def keep(self, numerics: Numerics, *positive: Expr) -> None:
        """Note what placing a point took to be positive."""
        for value in (*numerics.assumed, *positive):
            if self.numerics().settled_sign(value) is None:
                self.ordered.append(value)

    def length(self, node: Node) -> Expr:
        length = self.context.quantity(node, LENGTH)
        if length.is_nonpositive:
            raise fault(node, "A length must be positive.", "Give its size, and let the direction say which way.")
        return length

    def unit(self, heading: Heading) -> Vec:
        """The unit vector. An angle that placed a point is noted, so that arms are written with it."""
        numerics = self.numerics()
        direction = direction_of(heading.vector, numerics)
        self.keep(numerics)
        if direction.angle is not None and direction.angle.is_number:
            self.context.note_length_at(direction)
        return direction.unit


@dataclass(frozen=True)
class Form:
    """One point's entry."""

    point: str
    keys: Fields

    def needs(self, context: Context, points: Collection[str]) -> list[str]:
        """The points that it rests on."""
        keys = self.keys
        needed: list[str] = []
        directions = [self._direction()]
        if "between" in keys:
            needed += two_points(keys["between"], points)
        for node in (keys.get("from"), keys.get("distances")):
            if isinstance(node, Text):
                needed.append(known_point(node, points))
            elif node is not None:
                needed += [known_point(key, points) for key in self._pair(node)]
        if "from" in keys and not isinstance(keys["from"], Text):
            directions += self._pair(keys["from"]).values()
        for direction in directions:
            if direction and (sight := sight_of(context, direction, points)):
                needed += [end for end in (sight.start, sight.end) if end]
        return needed

    def place(self, site: Site) -> Vec:
        keys = self.keys
        if keys.found.keys() == {"x", "y"}:
            return site.context.vector(Items((keys["x"], keys["y"]), keys.node.line))
        placement: Placement
        if "between" in keys:
            position, placement = self._between(site)
        elif "distances" in keys:
            position, placement = self._by_distances(site)
        elif "from" not in keys:
            raise fault(keys.node, f"Point {self.point} does not say where it is measured from.", f"Write {_FORMS}.")
        elif not isinstance(keys["from"], Text):
            position, placement = self._meeting(site)
        elif "length" in keys and not self._direction() and len(keys.found.keys() & _SIDEWAYS.keys()) == 1:
            position, placement = self._chord(site)
        elif self._direction() or "length" in keys:
            position, placement = self._along(site)
        else:
            position, placement = self._offset(site)
        site.context.placements[self.point] = placement
        return position

    def _only(self, *allowed: str, reason: str) -> None:
        self.keys.refuse(*(key for key in _KEYS if key not in allowed), reason=reason)

    def _direction(self) -> Node | None:
        if "toward" not in self.keys:
            return self.keys.get("direction")
        self.keys.refuse("direction", reason="'toward'")
        target = self.keys["toward"]
        return Text(f"toward {text(target, 'the name of a point')}", target.line)

    def _pair(self, node: Node) -> Mapping[Text, Node]:
        example = "{A: 3, B: 4}" if "distances" in self.keys else "{A: 35, B: 160}"
        pair = entries(node, example)
        if len(pair) != 2:
            cause = f"It takes two points to place {self.point} in this way, not {len(pair)}."
            raise fault(node, cause, f"Write it like {example}.")
        return pair

    def _offset(self, site: Site) -> tuple[Vec, Offset]:
        keys, context = self.keys, site.context
        start = text(keys["from"])
        if "by" in keys:
            self._only("from", "by", reason="'by'")
            is_bare = site.is_one_line and isinstance(keys["by"], Text)
            by = RIGHT * context.quantity(keys["by"], LENGTH) if is_bare else context.vector(keys["by"])
        elif ways := [way for way in (*AXES, "run", "rise") if way in keys]:
            self._only("from", *ways, reason=f"'{ways[0]}'")
            by = ORIGIN
            for way in ways:
                by += context.direction(Text({"run": "right", "rise": "up"}.get(way, way))) * context.quantity(
                    keys[way], LENGTH
                )
        else:
            cause = f"Point {self.point} does not say how far it is from {start}, and which way."
            raise fault(keys.node, cause, "Add 'by: [2, 1]', or a 'length' and a 'direction'.")
        return site.points[start] + by, Offset(start, by)

    def _along(self, site: Site) -> tuple[Vec, Reach | Extent]:
        keys, start, node = self.keys, text(self.keys["from"]), self._direction()
        extent = next((key for key in _EXTENTS if key in keys), None)
        if extent is None:
            cause = f"Point {self.point} does not say how far it is from {start}."
            raise fault(keys.node, cause, "Add its 'length', or else the 'run' or the 'rise' to it.")
        self._only("from", extent, "direction", "toward", reason=f"'{extent}'")
        if node is None and not site.is_one_line:
            cause = f"Point {self.point} does not say which way it lies from {start}."
            raise fault(keys.node, cause, "Add a direction, such as 'direction: 35' or 'direction: toward C'.")
        heading = read_heading(site.context, node, site.points, site.points[start]) if node else Heading(RIGHT)
        if extent != "length":
            return self._to_extent(site, start, heading, extent)
        length = site.length(keys["length"])
        return site.points[start] + site.unit(heading) * length, Reach(start, length, heading)

    def _to_extent(self, site: Site, start: str, heading: Heading, key: str) -> tuple[Vec, Extent]:
        """A point on a line, by its run or rise from `start`, or by one of its own coordinates."""
        axis, node = (0 if key in ("run", "x") else 1), self.keys[key]
        extent = site.length(node) if key in ("run", "rise") else site.context.quantity(node, LENGTH)
        numerics = site.numerics()
        sense = numerics.sign(numerics.exact(heading.vector[axis]))
        if key in ("x", "y"):
            extent = sense * (extent - site.points[start][axis])
        if not sense or numerics.sign(extent) <= 0:
            cause = f"The line from {start} in this direction never comes to that '{key}'."
            raise fault(node, cause, "Check the direction, or give a 'length' instead.")
        site.keep(numerics)
        by = (heading.vector * (sense * extent / heading.vector[axis])).each(numerics.exact)
        return site.points[start] + by, Extent(start, heading, axis, extent, by_coordinate=key in ("x", "y"))

    def _chord(self, site: Site) -> tuple[Vec, Chord]:
        """By a length and one of its projections, as a ladder or a connecting rod is given."""
        keys, start = self.keys, text(self.keys["from"])
        (key,) = keys.found.keys() & _SIDEWAYS.keys()
        self._only("from", "length", key, "side", reason=f"'length' and '{key}'")
        self._refuse_space(site)
        (axis, sense), length = _SIDEWAYS[key], site.length(keys["length"])
        extent = sense * site.context.quantity(keys[key], LENGTH)
        if key in ("x", "y"):
            extent -= site.points[start][axis]
        room = site.numerics().exact(length**2 - extent**2)
        numerics = site.numerics(room)
        if numerics.number(room) <= 0:
            cause = f"This length from {start} is too short to reach past that '{key}'."
            raise fault(keys["length"], cause, "Check the two: the length must be the greater.")
        across = Vec.along(1 - axis, S.One)
        side, sense = self._side(across, numerics)
        by = Vec.along(axis, extent) + across * (sense * numerics.root(room))
        site.keep(numerics, room)
        return site.points[start] + by, Chord(start, length, axis, side, by_coordinate=key in ("x", "y"))

    def _between(self, site: Site) -> tuple[Vec, Between | Reach]:
        keys = self.keys
        start, end = two_points(keys["between"], site.points)
        if "at" in keys and "length" not in keys and _WITH_A_UNIT.fullmatch(text(keys["at"])):
            found = {"length" if key == "at" else key: node for key, node in keys.found.items()}
            return replace(self, keys=replace(keys, found=found))._between(site)
        if "length" in keys:
            self._only("between", "length", "from", reason="'between' and 'length'")
            if "from" in keys and keyword(keys["from"], (start, end), "an end of this line") == end:
                start, end = end, start
            found = {"from": Text(start), "toward": Text(end, keys.node.line), "length": keys["length"]}
            position, reach = replace(self, keys=replace(keys, found=found))._along(site)
            assert isinstance(reach, Reach)
            return position, reach
        self._only("between", "at", reason="'between'")
        fraction = site.context.quantity(keys["at"], NUMBER) if "at" in keys else S.Half
        if fraction.is_number and not 0 < fraction < 1:
            cause = f"'at' is the fraction of the way from {start} to {end}, so it lies between 0 and 1."
            raise fault(keys["at"], cause, f"For a distance from {start}, write 'length' in its place.")
        first, last = site.points[start], site.points[end]
        return first + (last - first) * fraction, Between(start, end, fraction)

    def _meeting(self, site: Site) -> tuple[Vec, Meeting]:
        self._only("from", reason="the lines from two points")
        (first, one), (second, other) = self._pair(self.keys["from"]).items()
        starts = (first.text, second.text)
        headings = [
            read_heading(site.context, node, site.points, site.points[at])
            for at, node in zip(starts, (one, other), strict=True)
        ]
        gap = site.points[second.text] - site.points[first.text]
        u, v = (heading.vector for heading in headings)
        self._refuse_space(site)
        numerics = site.numerics()
        lines = f"The lines from {first.text} and {second.text}"
        if numerics.is_zero(u.cross(v)) or numerics.number(u.cross(v)) == 0:
            raise fault(first, f"{lines} are parallel, so they do not meet at one point.", "Check their directions.")
        reaches = [numerics.exact(gap.cross(way) / u.cross(v)) for way in (v, u)]
        senses = [numerics.likely_sign(reach) for reach in reaches]
        if max(senses) < 0 and not any(heading.line for heading in headings):
            fix = f"Give each the direction in which it runs to {self.point}, as in '60 above left'."
            raise fault(first, f"{lines} run apart, so they do not meet.", fix)
        forward = [replace(h, vector=-h.vector) if sense < 0 else h for h, sense in zip(headings, senses, strict=True)]
        position = (site.points[first.text] + u * reaches[0]).each(numerics.exact)
        return position, Meeting(starts, (forward[0], forward[1]))

    def _by_distances(self, site: Site) -> tuple[Vec, Distances]:
        self._only("distances", "side", reason="'distances'")
        (first, one), (second, other) = self._pair(self.keys["distances"]).items()
        near, far = site.length(one), site.length(other)
        gap = site.points[second.text] - site.points[first.text]
        self._refuse_space(site)
        base = site.numerics().exact(gap.dot(gap))
        # Heron's product: sixteen times the square of the triangle's area.
        room = site.numerics().exact(4 * base * near**2 - (base + near**2 - far**2) ** 2)
        numerics = site.numerics(room)
        if base == 0 or numerics.number(room) < 0:
            apart, to_first, to_second = (f"{numerics.number(size) ** 0.5:.4g}" for size in (base, near**2, far**2))
            cause = (
                f"No point is {to_first} from {first.text} and {to_second} from {second.text}, which are {apart} apart."
            )
            raise fault(
                first, cause, "Check the distances: no side of a triangle is longer than the other two together."
            )
        by = gap * ((base + near**2 - far**2) / (2 * base))
        side = ""
        if room != 0:
            side, sense = self._side(gap.turned(), numerics)
            by += gap.turned() * (sense * numerics.root(room) / (2 * base))
        site.keep(numerics, room)
        position = (site.points[first.text] + by).each(numerics.exact)
        return position, Distances((first.text, second.text), (near, far), side)

    def _side(self, across: Vec, numerics: Numerics) -> tuple[str, int]:
        """The word for the side; and 1 if that lies the way of `across`, or else −1."""
        words = ("left", "right") if numerics.is_zero(across.y) else ("above", "below")
        fix = f"Write 'side: {words[0]}' or 'side: {words[1]}'."
        if "side" not in self.keys:
            raise fault(self.keys.node, f"Two places fit these lengths, and {self.point} may be either.", fix)
        word = keyword(self.keys["side"], _SIDES, "a side")
        axis, sense = _SIDES[word]
        if numerics.is_zero(across[axis]):
            raise fault(self.keys["side"], f"'{word}' does not tell the two places for {self.point} apart.", fix)
        return word, sense * numerics.sign(numerics.exact(across[axis]))

    def _refuse_space(self, site: Site) -> None:
        if site.context.in_space:
            cause = f"Point {self.point} can be placed in this way only in the plane."
            raise fault(self.keys.node, cause, "Give its coordinates, or a 'length' and a 'direction'.")


def form_of(point: str, node: Entries) -> Form:
    return Form(point, fields(node, _KEYS, "point"))
