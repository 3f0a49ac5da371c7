"""The measures of a structure whose points rest on one another: the lengths and angles that the file gave."""

import re
from collections.abc import Sequence
from itertools import pairwise

from sympy import Expr

from tutor.exact.directions import direction_of
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.figures.structure.measuring import Corner, Length, Measures, Slanted, ends_of_brackets, is_plain
from tutor.notation.decimals import terminating
from tutor.problem.posing import Between, Chord, Distances, Extent, Heading, Meeting, Offset, Placement, Reach
from tutor.problem.structure import Structure

_MOST_SLANTED = 9  # lengths and angles; with more, the fewest that fix the shape are chosen instead
_SAYS_MIDWAY = re.compile(r"\bmid|half", re.IGNORECASE)
_SAYS_UNIFORM = re.compile(r"uniform|homogen|\bmid|half|\bits cent(re|er)\b(?! of)", re.IGNORECASE)


def posed_measures(structure: Structure, numerics: Numerics) -> Measures | None:
    """None where the file gives coordinates alone, or more slanted measures than a figure can hold."""
    plain = [place for point, place in structure.places.items() if point not in structure.placements]
    if not structure.placements or structure.arcs or not all(is_plain(part) for place in plain for part in place):
        return None
    marks = _Marks(structure, numerics.aside())
    for point, placement in structure.placements.items():
        marks.add(point, placement)
    return marks.measures() if len(marks.lengths) + len(marks.angles) <= _MOST_SLANTED else None


def _is_round(length: Expr) -> bool:
    return terminating(length, 4) is not None if length.is_number else is_plain(length)


def _as_steps(lengths: Sequence[Length]) -> list[Length]:
    """Lengths that run one way from one point, the shortest first, as the gaps between their ends."""
    return [*lengths[:1], *(Length(one.end, other.end, other.size - one.size) for one, other in pairwise(lengths))]


class _Marks:
    def __init__(self, structure: Structure, numerics: Numerics) -> None:
        self._structure, self._numerics, self._places = structure, numerics, structure.places
        self.lengths: list[Length] = []
        self.angles: list[Slanted] = []
        self._corners: list[Corner] = []
        self._fractions: list[tuple[str, Between]] = []
        self._lines: list[tuple[Vec, Vec]] = []  # along which something is measured
        # For each axis, the point at the head of the chain of dimensions that each point is in.
        self._chain = [{point: "" for point in self._places if point not in structure.placements} for _ in "xy"]

    def add(self, point: str, placement: Placement) -> None:
        for chain in self._chain:
            chain[point] = point
        if isinstance(placement, Offset):
            self._join(point, placement.start, 0, 1)
            if point in self._structure.landmarks and not self._is_slanted(placement.start, point):
                self._lines.append((self._places[placement.start], self._places[point]))
        elif isinstance(placement, Reach) and not self._is_an_opposite_side(point, placement):
            self._length(placement.start, point, placement.length)
            self._heading(placement.start, point, placement.heading)
        elif isinstance(placement, Extent):
            self._projection(point, placement)
            self._heading(placement.start, point, placement.heading)
        elif isinstance(placement, Chord):
            self._projection(point, placement)
            if not self._is_a_radius(placement.start, point):
                self._length(placement.start, point, placement.length, joins=False)
        elif isinstance(placement, Meeting):
            for start, heading in zip(placement.starts, placement.headings, strict=True):
                self._heading(start, point, heading)
        elif isinstance(placement, Distances):
            for start, length in zip(placement.starts, placement.lengths, strict=True):
                self._length(start, point, length, joins=False)
        elif isinstance(placement, Between):
            self._between(point, placement)

    def _is_a_radius(self, start: str, point: str) -> bool:
        """Whether the line runs from the centre of a disc, which has its radius marked, and along no other member."""
        structure = self._structure
        discs = (structure.member[name] for name, shape in structure.shapes.items() if shape == "disc")
        is_centre = any(disc.points[0] == start for disc in discs)
        return is_centre and point in structure.points and not structure.members_at[point]

    def _is_an_opposite_side(self, point: str, reach: Reach) -> bool:
        """Whether it repeats the side of a tilted rectangular plate that has been marked already."""
        structure = self._structure
        member = structure.member_through(reach.start, point)
        if not reach.heading.is_normal or member is None or structure.shapes.get(member.name) != "plate":
            return False
        side = self._places[point] - self._places[reach.start]
        return any(all(map(self._numerics.is_zero, each.end - each.start - side)) for each in self.lengths)

    def _join(self, point: str, other: str, *axes: int) -> None:
        for axis in axes:
            self._chain[axis][point] = self._chain[axis][other]

    def _projection(self, point: str, placement: Extent | Chord) -> None:
        """A run or a rise is measured from the point's start; a coordinate, from the points that have coordinates."""
        axis, here = placement.axis, self._places[point]
        if not placement.by_coordinate:
            self._join(point, placement.start, axis)
            return
        in_line = [self._places[other] for other, head in self._chain[axis].items() if not head]
        self._lines += [(place, here) for place in in_line if self._numerics.is_zero((place - here)[axis])][:1]
        self._chain[axis][point] = ""

    def _is_slanted(self, start: str, end: str) -> bool:
        return direction_of(self._places[end] - self._places[start], self._numerics).slanted

    def _length(self, start: str, point: str, size: Expr, *, joins: bool = True) -> None:
        if joins and not self._is_slanted(start, point):
            self._join(point, start, 0, 1)
            return
        self.lengths.append(Length(self._places[start], self._places[point], size))
        self._lines.append((self._places[start], self._places[point]))

    def _heading(self, start: str, point: str, heading: Heading) -> None:
        """The angle of the line from `start` to `point`, unless it only follows a line that is there already."""
        first, last = self._places[start], self._places[point]
        if self._numerics.is_zero((last - first).dot(last - first)):
            return
        self._lines.append((first, last))
        direction = direction_of(heading.vector, self._numerics)
        if not direction.slanted:
            self._join(point, start, 0 if direction.unit.x == 0 else 1)
        elif heading.line and heading.turn:
            self._corners.append(Corner(first, last, heading))
        elif not heading.line and not any(self._is_on(first, last, each.start, each.end) for each in self.angles):
            self.angles.append(Slanted(first, last, direction, at_start=True))

    def _is_on(self, first: Vec, last: Vec, start: Vec, end: Vec) -> bool:
        """Whether the first two points lie on the line through the other two."""
        return all(self._numerics.is_zero((place - start).cross(end - start)) for place in (first, last))

    def _between(self, point: str, placement: Between) -> None:
        """A fraction that no sentence gives is dimensioned where that comes out round, and otherwise noted."""
        start, end = placement.start, placement.end
        first, here, last = (self._places[name] for name in (start, point, end))
        shared = [axis for axis in (0, 1) if self._chain[axis][start] == self._chain[axis][end]]
        is_slanted = self._is_slanted(start, end)
        if not is_slanted:
            self._join(point, start, *shared)
        if not self._structure.is_stated_by_its_fraction(point) or self._is_in_words(point, placement):
            return
        size = self._numerics.norm(here - first)
        round_axes = [axis for axis in shared if _is_round(self._numerics.exact((here - first)[axis]))]
        if _is_round(size) and self._takes_another_length(placement):
            self.lengths.append(Length(first, here, size))
        elif round_axes and is_slanted:
            self._join(point, start, round_axes[0])
        elif is_slanted or len(shared) < 2:
            self._fractions.append((point, placement))
            self._lines.append((first, last))

    def _takes_another_length(self, placement: Between) -> bool:
        """Whether its line has a length marked along it. A truss has too little room for the halves of one."""
        if self._structure.is_pin_jointed and 2 * placement.fraction == 1:
            return False
        first, last = self._places[placement.start], self._places[placement.end]
        return any(self._is_on(first, last, each.start, each.end) for each in self.lengths)

    def _is_in_words(self, point: str, placement: Between) -> bool:
        """A written statement gives every fraction. The file's own may speak of the middle of a uniform bar."""
        structure = self._structure
        if not structure.statement:
            return True
        is_named = re.search(rf"\b{re.escape(point)}\b", structure.statement) and _SAYS_MIDWAY.search(
            structure.statement
        )
        has_weight = any(getattr(load, "at", "") == point for load in structure.loads)
        is_centre = has_weight and len(structure.members_at[point]) == 1 and _SAYS_UNIFORM.search(structure.statement)
        return 2 * placement.fraction == 1 and bool(is_named or is_centre or "midpoints" in structure.statement)

    def measures(self) -> Measures:
        chains = [self._chains(axis) for axis in (0, 1)]
        (across, *more_across), (upward, *more_upward) = (each or [()] for each in chains)
        further = (*((chain, ()) for chain in more_across), *(((), chain) for chain in more_upward))
        guides = [Length(start, end, 0) for start, end in dict.fromkeys(self._lines) if not self._is_drawn(start, end)]
        return Measures(
            across,
            upward,
            tuple(self.angles),
            tuple(self._along_lines()),
            tuple(guides),
            further=further,
            corners=tuple(self._corners),
            fractions=tuple(self._fractions),
            landmarks=self._structure.landmarks,
        )

    def _chains(self, axis: int) -> list[tuple[Vec, ...]]:
        """The points of each chain that has a gap to give, the longest first."""
        chains: dict[str, list[Vec]] = {}
        for point, head in self._chain[axis].items():
            chains.setdefault(head, []).append(self._places[point])
        for point, tip in ends_of_brackets(self._structure):
            chains[self._chain[axis][point]].append(tip)
        apart = [chain for chain in chains.values() if any(place[axis] != chain[0][axis] for place in chain)]
        return [tuple(chain) for chain in sorted(apart, key=len, reverse=True)]

    def _along_lines(self) -> list[Sequence[Length]]:
        """The lengths of each straight line together. Three or more from one point become the steps between them."""
        lines: list[list[Length]] = []
        for length in self.lengths:
            line = next(
                (each for each in lines if self._is_on(length.start, length.end, each[0].start, each[0].end)), None
            )
            if line is None:
                lines.append([length])
            else:
                line.append(length)
        drawn: list[Sequence[Length]] = []
        for line in lines:
            drawn += self._without_overlaps(sorted(line, key=lambda length: self._numerics.number(length.size)))
        return drawn

    def _overlap(self, line: list[Length]) -> bool:
        """Whether the lengths of a line add up to more than the stretch that they cover."""
        place = self._numerics.place
        ends = [place(end) for length in line for end in (length.start, length.end)]
        span = max(abs(one - other) for one in ends for other in ends)
        return sum(abs(place(length.end - length.start)) for length in line) >= span * (1 + 1e-9)

    def _without_overlaps(self, line: list[Length]) -> list[Sequence[Length]]:
        if not self._overlap(line):
            return [line]
        known = [length for length in line if not length.size.has(*self._structure.unknowns)]
        if known and len(known) < len(line):  # what is sought is shown whole, and not as s − 10 and 20 − s
            return [*([length] for length in line if length not in known), *self._without_overlaps(known)]
        if len(line) > 2 and all(length.start == line[0].start for length in line):
            return [self._as_steps_both_ways(line)]
        return [[length] for length in line]

    def _as_steps_both_ways(self, line: list[Length]) -> list[Length]:
        place = self._numerics.place
        way = place(line[0].end - line[0].start)
        ahead = [length for length in line if (place(length.end - length.start) / way).real > 0]
        behind = [length for length in line if length not in ahead]
        return [*_as_steps(ahead), *_as_steps(behind)]

    def _is_drawn(self, start: Vec, end: Vec) -> bool:
        """Whether a member or a tie to an anchor runs through the middle of this line, and along it."""
        structure, place = self._structure, self._numerics.place
        stretches = [pair for member in structure.members for pair in pairwise(member.points)]
        stretches += [line for support in structure.supports if (line := support.to_anchor(structure.landmarks))]
        middle = place(start + end) / 2
        for near, far in stretches:
            first, last = self._places[near], self._places[far]
            if place(last - first) == 0:  # a disc is dimensioned as its centre alone
                continue
            share = (middle - place(first)) / place(last - first)
            if -1e-9 <= share.real <= 1 + 1e-9 and self._is_on(start, end, first, last):
                return True
        return False
