"""The guide lines and the distances that give every place its coordinates.

A reader can follow a line that is parallel to an axis: its ends share their other two coordinates. So each place is
tied to the origin by such lines, and just enough of them are measured to fix all the rest.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from itertools import combinations, pairwise, permutations

import sympy
from sympy import Expr

from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.pictorial.model import Stretch, plain
from tutor.figures.pictorial.slants import Turn, is_round, turns_of
from tutor.figures.pictorial.stage import Stage
from tutor.figures.toolkit.geometry import Patch, cross, unit
from tutor.figures.toolkit.sketch import WIDEST
from tutor.figures.toolkit.space import length_of
from tutor.problem.posing import Between

_NEAREST = 5  # places already fixed, from which a way to the next is tried
_MOST_TWINS = 2


@dataclass(frozen=True)
class Distance:
    start: Vec
    end: Vec
    length: Expr
    axis: int | None  # that it is parallel to
    twins: tuple[Stretch, ...] = ()  # other lines on which the same distance could be shown


@dataclass
class Guides:
    lines: list[Stretch] = field(default_factory=list)  # to be drawn, besides the members and the axes
    distances: list[Distance] = field(default_factory=list)
    turns: list[Turn] = field(default_factory=list)
    shadows: list[Stretch] = field(default_factory=list)  # slanted lines that need the upright triangle under them
    diagonals: list[Stretch] = field(default_factory=list)  # of plates, which cross at a place
    by_coordinates: list[Vec] = field(default_factory=list)  # places that have guide lines, but no distances

    @property
    def places(self) -> list[Vec]:
        return [end for line in self.lines for end in line] + [e for d in self.distances for e in (d.start, d.end)]


class _Groups:
    """Places in groups that can be joined."""

    def __init__(self) -> None:
        self._leader: dict[Vec, Vec] = {}

    def leader(self, place: Vec) -> Vec:
        while place in self._leader:
            place = self._leader[place]
        return place

    def join(self, first: Vec, second: Vec) -> bool:
        """Whether they were apart."""
        first, second = self.leader(first), self.leader(second)
        if first != second:
            self._leader[second] = first
        return first != second


def axis_of(start: Vec, end: Vec) -> int | None:
    """The axis that a line is parallel to, if there is one."""
    differing = [axis for axis in range(3) if start[axis] != end[axis]]
    return differing[0] if len(differing) == 1 else None


class Survey:
    """It ties every place but the `unmeasured` to an origin, and chooses the distances to show."""

    def __init__(self, stage: Stage, origin: Vec, unmeasured: Collection[Vec]) -> None:
        self.stage, self.origin, self.found = stage, origin, Guides()
        self.drawn = [(plain(start), plain(end)) for start, end in stage.model.stretches]
        self.square = [line for line in self.drawn if axis_of(*line) is not None]
        self.places = list(dict.fromkeys([origin, *(place for place in stage.model.places if place not in unmeasured)]))
        self.on_lines = {place: distance for place, distance in self._on_lines() if place not in unmeasured}
        self.places = [place for place in self.places if place not in self.on_lines]
        self.targets = list(self.places)
        self.slants: list[Stretch] = []
        self.size = max(length_of(stage.floats(place - origin)) for place in self.places) or 1.0

    def guides(self) -> Guides:
        while True:
            tied = self._tied()
            loose = [place for place in self.targets if place not in tied]
            if not loose:
                break
            if not any(self._by_slant(place, tied) for place in loose):
                self._by_steps(min(loose, key=self._remoteness), tied)
        self._measure()
        self.found.distances += self.on_lines.values()
        return self.found

    def best_written_out(self) -> list[Vec]:
        """The named places with round coordinates; unless all are wanted, those that no square member leads to."""
        named = set(map(plain, self.stage.model.points.values()))
        fit = [place for place in self.targets if place in named and all(map(is_round, place)) and place != ORIGIN]
        kept = {end for line in self.drawn if any(each not in (*fit, ORIGIN) for each in line) for end in line}
        if self.stage.in_words != "all":
            kept.update(place for place in self._tied() if any(self._lies_on(place, line) for line in self.square))
        return [place for place in fit if place not in kept]

    def _lies_on(self, place: Vec, line: Stretch) -> bool:
        here, start, end = map(self.stage.floats, (place, *line))
        return length_of(here - start) + length_of(end - here) < length_of(end - start) * (1 + 1e-9)

    def _on_lines(self) -> Iterator[tuple[Vec, Distance]]:
        """The places that were posed part of the way along a slanted line, each with its distance if that is round."""
        points = {name: plain(place) for name, place in self.stage.model.points.items()}
        for name, placement in self.stage.notation.problem.placements.items():
            if not isinstance(placement, Between) or not {name, placement.start, placement.end} <= points.keys():
                continue
            start, place = points[placement.start], points[name]
            length = self.stage.notation.numerics.aside().norm(place - start)
            is_on_a_bar = any({start, far} == {*line} for line in self.drawn for far in (place, points[placement.end]))
            if is_on_a_bar and axis_of(start, place) is None and is_round(length) and place != self.origin:
                yield place, Distance(start, place, length, None)

    def _remoteness(self, place: Vec) -> tuple[bool, float]:
        """Places with round coordinates come first, since the others may be posed from them; then the lowest."""
        offset = self.stage.floats(place - self.origin)
        return not all(map(is_round, place)), round(length_of(offset) + abs(offset[self.stage.up]), 9)

    def _rows(self) -> Iterator[tuple[int, list[Vec]]]:
        """The places in order along each unbroken line that is parallel to an axis."""
        lines: dict[tuple[int, Expr, Expr], list[Vec]] = {}
        for place in self.places:
            for axis in range(3):
                lines.setdefault((axis, place[axis - 1], place[axis - 2]), []).append(place)
        for (axis, *_), places in lines.items():
            row: list[Vec] = []
            for place in sorted(places, key=lambda place: self.stage.floats(place)[axis]):
                if row and not self._is_drawn(row[-1], place, axis):
                    yield axis, row
                    row = []
                row.append(place)
            yield axis, row

    def _is_drawn(self, start: Vec, end: Vec, axis: int) -> bool:
        """Whether an axis, a member or a guide already runs between two places in line."""
        if self.origin == ORIGIN and start[axis - 1] == 0 and start[axis - 2] == 0:
            return True
        low, high = sorted(self.stage.floats(place)[axis] for place in (start, end))
        for first, last in self.square:
            if all(place[axis - step] == start[axis - step] for place in (first, last) for step in (1, 2)):
                least, most = sorted(self.stage.floats(place)[axis] for place in (first, last))
                if least <= low and high <= most:
                    return True
        return False

    def _tied(self) -> list[Vec]:
        """The places that a reader can reach from the origin."""
        groups = _Groups()
        for first, second in [*self.slants, *(pair for _, row in self._rows() for pair in pairwise(row))]:
            groups.join(first, second)
        return [place for place in self.places if groups.leader(place) == groups.leader(self.origin)]

    def _by_steps(self, place: Vec, tied: list[Vec]) -> None:
        """Tie a place on by the plainest way along the axes."""
        nearest = sorted(tied, key=lambda other: round(length_of(self.stage.floats(place - other)), 9))
        routes = []
        for start in dict.fromkeys([self.origin, *nearest[:_NEAREST]]):
            for order in permutations(axis for axis in range(3) if start[axis] != place[axis]):
                corners = [start]
                for axis in order:
                    corners.append(Vec(*(place[each] if each == axis else corners[-1][each] for each in range(3))))
                routes.append(corners)
        corners = min(routes, key=lambda route: round(sum(self._cost(*leg) for leg in pairwise(route)), 6))
        for leg in pairwise(corners):
            if not self._is_drawn(*leg, axis_of(*leg) or 0):
                self.found.lines.append(leg)
                self.square.append(leg)
        self.places += [corner for corner in corners if corner not in self.places]

    def _cost(self, start: Vec, end: Vec) -> float:
        """Of one more guide line: less on the floor or a wall than in the air, and more near other things."""
        axis, stage = axis_of(start, end) or 0, self.stage
        cost = 0.0 if is_round(end[axis] - start[axis]) else 1.0
        if self._is_drawn(start, end, axis):
            return cost + 0.05
        cost += 1 + 0.6 * length_of(stage.floats(end - start)) / self.size
        if start[axis] != self.origin[axis]:  # its length is then no coordinate, as the arms of the working are
            cost += 0.2
        if axis != stage.up and start[stage.up] != self.origin[stage.up]:
            on_a_wall = start[3 - axis - stage.up] == 0
            cost += 0.25 if on_a_wall else 2.2
        if any(axis_of(start, other) == axis for other in self.targets if other not in (end, self.origin)):
            cost -= 0.7  # its line will serve for that place too
        return cost + self._crowding(stage.at(start), stage.at(end))

    def _crowding(self, first: complex, last: complex) -> float:
        """The cost of a line on the page that is short, or runs near a place or another line."""
        if abs(last - first) < 14:
            return 0.8
        stage = self.stage
        lane = Patch.between(first + unit(last - first) * 6, last - unit(last - first) * 6, 12)
        cost = 0.7 * len([place for place in self.places if lane.meets(Patch(stage.at(place), 0.1, 0.1))])
        others = [Patch.between(stage.at(one), stage.at(two), 0.1) for one, two in (*self.drawn, *self.found.lines)]
        if self.origin == ORIGIN:
            others.append(Patch(0j, WIDEST, 0.05, lane.axis))  # the axis that it is parallel to
        for other in others:
            if abs(cross(lane.axis, other.axis)) < 0.25:
                cost += 1.2 if lane._replace(across=12).meets(other) else 0.0
            elif lane.meets(other):
                cost += 0.2
        return cost

    def _by_slant(self, place: Vec, tied: list[Vec]) -> bool:
        """Tie a place on by a length and its angles, if those are round and its coordinates are not."""
        if all(map(is_round, place)):
            return False
        joined = [other for other in tied if (other, place) in self.drawn or (place, other) in self.drawn]
        for start in dict.fromkeys([*joined, *(other for other in tied if other in self.targets), *self._feet(place)]):
            run = place - start
            if all(is_round(part.expand()) for part in run):
                continue
            length = self.stage.notation.numerics.aside().norm(run)
            turns = turns_of(self.stage, start, run) if is_round(length) else []
            if turns:
                self._add_slant(Distance(start, place, length, None), turns, is_drawn=start in joined)
                return True
        return False

    def _add_slant(self, distance: Distance, turns: list[Turn], *, is_drawn: bool) -> None:
        line = distance.start, distance.end
        # A line that is parallel to one already marked needs no angles of its own.
        if not any(turn.arm.dot(turns[-1].arm) > 1 - 1e-9 for turn in self.found.turns):
            self.found.turns += turns
            if len(turns) > 1:
                self.found.shadows.append(line)
        if not is_drawn:
            self.found.lines.append(line)
        if distance.start not in self.places:
            self.places.append(distance.start)
        self.found.distances.append(distance)
        self.slants.append(line)

    def _feet(self, place: Vec) -> Iterator[Vec]:
        """Where the lines from a place meet, at right angles, the members that are parallel to an axis; or an axis."""
        for start, end in self.square:
            axis = axis_of(start, end) or 0
            foot = Vec(*(place[each] if each == axis else start[each] for each in range(3)))
            if all(map(is_round, foot)) and self._is_drawn(start, foot, axis):
                yield foot
        if self.origin == ORIGIN:
            yield from (Vec.along(axis, part) for axis, part in enumerate(place) if is_round(part))

    def _measure(self) -> None:
        """Along each axis, the fewest and plainest distances that join every place to the origin."""
        rows = list(self._rows())
        for axis in range(3):
            groups = self._at_one_level(rows, axis)
            alike: dict[tuple[Vec, Vec, Expr], list[Distance]] = {}
            for distance in self._plainest_first([row for along, row in rows if along == axis], axis):
                ends = groups.leader(distance.start), groups.leader(distance.end)
                alike.setdefault((*ends, distance.length), []).append(distance)
            for plainest, *others in alike.values():
                if groups.join(plainest.start, plainest.end):
                    twins = tuple((other.start, other.end) for other in others[:_MOST_TWINS])
                    self.found.distances.append(replace(plainest, twins=twins))

    def _at_one_level(self, rows: list[tuple[int, list[Vec]]], axis: int) -> _Groups:
        """The places in groups, within which a reader needs no more distances along an axis."""
        edges = [edge for piece in self.stage.model.pieces if piece.form == "plate" for edge in piece.stretches]
        level = [pair for along, row in rows if along != axis for pair in pairwise(row)]
        level += [(plain(start), plain(end)) for start, end in edges if start[axis] == end[axis]]
        groups = _Groups()
        for first, second in (*level, *self.slants):
            groups.join(first, second)
        return groups

    def _plainest_first(self, rows: list[list[Vec]], axis: int) -> list[Distance]:
        """Every distance along these rows: round ones first, then between neighbours, in long rows, on the outside."""
        ranked = []
        for row in rows:
            for (at, first), (to, second) in combinations(enumerate(row), 2):
                length = second[axis] - first[axis]
                rank = (not is_round(length), len(sympy.Add.make_args(length)), to - at, -len(row))
                is_a_coordinate = self.origin[axis] in (first[axis], second[axis])
                ranked.append(
                    (
                        (*rank, not is_a_coordinate, -self._outwardness(first, second)),
                        Distance(first, second, length, axis),
                    )
                )
        return [distance for _, distance in sorted(ranked, key=lambda pair: pair[0])]

    def _outwardness(self, start: Vec, end: Vec) -> float:
        """How far from the middle of the figure a line passes, with a little more for one in front."""
        first, last = self.stage.at(start), self.stage.at(end)
        aside = abs(cross(unit(last - first), first - self.stage.centre))
        return round(aside - 0.3 * ((first + last) / 2 - self.stage.centre).imag, 6)
