"""Which distances and angles a figure gives: enough to fix every point, in the form that the data have."""

from collections import defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations, pairwise
from typing import Literal

import sympy
from sympy import Add, Expr

from tutor.exact.directions import Direction, direction_of, is_typed_with_a_length
from tutor.exact.forms import tidy
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.toolkit.geometry import cross, unit
from tutor.problem.loads import PointLoad
from tutor.problem.posing import Between, Heading
from tutor.problem.structure import Structure

Axis = Literal["x", "y"]
Level = tuple[Axis, float]  # a coordinate that one or more points share
Row = dict[Level, float]

_AXES: tuple[Axis, Axis] = ("x", "y")
_FEW_BARS = 3  # a truss of so few is a boom with its ties, and is measured as a frame is
_MOST_TO_PAIR = 12  # points, among which any two may be measured from each other
_STEEP = 0.3  # run over rise, below which the runs of a leg's panels are too narrow to dimension
_MOST_ALONG = 4  # slanted lines with their lengths beside them: more would bury the members


@dataclass(frozen=True)
class Slanted:
    start: Vec
    end: Vec
    direction: Direction
    at_start: bool = False  # the file gave its angle at that end


@dataclass(frozen=True)
class Corner:
    """A line that was given by its angle to another."""

    start: Vec
    end: Vec
    heading: Heading


@dataclass(frozen=True)
class Length:
    start: Vec
    end: Vec
    size: Expr


@dataclass(frozen=True)
class Measures:
    """What a figure marks."""

    across: tuple[Vec, ...]  # points whose horizontal distances are given
    upward: tuple[Vec, ...]
    angles: tuple[Slanted, ...] = ()
    along: tuple[Sequence[Length], ...] = ()  # for each slanted line, the distances that are given along it
    guides: tuple[Length, ...] = ()  # those of them that follow no member
    further: tuple[tuple[Sequence[Vec], Sequence[Vec]], ...] = ()  # more chains like `across` and `upward`
    corners: tuple[Corner, ...] = ()
    fractions: tuple[tuple[str, Between], ...] = ()  # the points that a note under the figure locates
    landmarks: Mapping[str, Vec] = field(default_factory=dict)  # the points off the structure that are drawn

    @property
    def room(self) -> int:
        """How many points' worth of room its landmarks and its angles as posed take."""
        return len(self.landmarks) + len([line for line in self.angles if line.at_start])

    @property
    def places(self) -> tuple[Vec, ...]:
        """What the figure must hold besides the structure."""
        return *self.across, *self.upward, *self.landmarks.values()


def _runs_and_lines(unknown: Iterable[Length]) -> tuple[list[Vec], tuple[list[Length], ...]]:
    """The ends of the unknown distances that are posed by their run, and the others along their own lines."""
    runs, lines = [], []
    for length in unknown:
        if (length.end - length.start).x.is_Symbol:
            runs += [length.start, length.end]
        else:
            lines.append([_as_posed(length)])
    return runs, tuple(lines)


def _are_plain(points: Iterable[Vec]) -> bool:
    return all(is_plain(point.x) and is_plain(point.y) for point in points)


def measures_of(structure: Structure, numerics: Numerics, also: Iterable[Vec] = ()) -> Measures:
    """The distances and angles that fix the structure's points, and the points `also`."""
    unknown = unknown_distances(structure, numerics)
    runs, unknown_lines = _runs_and_lines(unknown)
    moving = {length.end for length in unknown}
    points = [point for point in structure.points.values() if point not in moving]
    points += [*(tip for _, tip in ends_of_brackets(structure)), *also]
    if _are_plain(points):
        on_legs = _on_steep_legs(structure, numerics)
        across = [point for point in points if point not in on_legs]
        return Measures((*across, *runs), tuple(points), (), unknown_lines)
    is_truss = structure.is_pin_jointed and len(structure.members) > _FEW_BARS
    measures = _with_angles(points, _stretches(structure, moving), numerics, is_truss)
    angles = tuple(line for line in measures.angles if not _is_line_of_a_load(line, measures, structure, numerics))
    return replace(measures, across=(*measures.across, *runs), angles=angles, along=(*unknown_lines, *measures.along))


def _on_steep_legs(structure: Structure, numerics: Numerics) -> set[Vec]:
    """The joints part of the way up a straight, steep leg, as a tower has. Their heights alone place them."""
    found: set[Vec] = set()
    if not structure.is_pin_jointed:
        return found
    for name, members in structure.members_at.items():
        joint = structure.points[name]
        steep = []
        for member in members:
            for end in member.ends:
                span = structure.points[end] - joint
                drawn = numerics.place(span)
                if 0 < abs(drawn.real) < _STEEP * abs(drawn.imag):
                    steep.append(span)
        for one, other in combinations(steep, 2):
            if numerics.number(one.y * other.y) < 0 and tidy(one.cross(other)) == 0:
                found.add(joint)
    return found


def _as_posed(length: Length) -> Length:
    """An unknown distance along a member; or its rise, where that is what the unknown measures."""
    reach, end = length.end - length.start, length.end
    if reach.y.is_Symbol:
        return Length(Vec(end.x, length.start.y), end, reach.y)
    return length


def _is_line_of_a_load(line: Slanted, measures: Measures, structure: Structure, numerics: Numerics) -> bool:
    """Whether it is a guide along which a load acts, so that the load's angle serves for both."""
    if not any((guide.start, guide.end) == (line.start, line.end) for guide in measures.guides):
        return False
    forces = [load for load in structure.loads if isinstance(load, PointLoad)]
    at_its_ends = [force for force in forces if structure.points[force.at] in (line.start, line.end)]
    return any(numerics.is_zero(force.direction.cross(line.end - line.start)) for force in at_its_ends)


def ends_of_brackets(structure: Structure) -> list[tuple[str, Vec]]:
    """Where the offset forces act, each with the point that holds its bracket."""
    forces = [load for load in structure.loads if isinstance(load, PointLoad)]
    return [(force.at, structure.points[force.at] + force.offset) for force in forces if force.offset != ORIGIN]


def _stretches(structure: Structure, left_out: Container[Vec]) -> list[tuple[Vec, Vec]]:
    """The ends of each straight piece of a member, from one of its points to the next."""
    stretches: list[tuple[Vec, Vec]] = []
    for member in structure.members:
        path = [structure.points[name] for name in member.points]
        stretches += pairwise(point for point in path if point not in left_out)
    return stretches


def _with_angles(points: list[Vec], stretches: list[tuple[Vec, Vec]], numerics: Numerics, is_truss: bool) -> Measures:
    """The measures where some coordinates hold roots or cosines. Each is taken only if it fixes something new."""
    lines = _angled_lines(stretches, numerics)
    fixed = _Echelon()

    # 1. Plain lengths along slanted members, with their angles.
    along = _plain_lengths(lines, numerics, is_truss)
    measured = [length for lengths in along.values() for length in lengths]
    _add_lengths(fixed, measured, numerics)
    angles = list(along)

    # 2. Plain horizontal and vertical gaps.
    levels = {axis: _plain_gaps(points, axis, numerics, fixed) for axis in _AXES}

    # 3. The other angles, once for each straight line.
    for line in lines:
        is_new = fixed.takes(_condition(line.start, line.end, line.direction.arrow * 1j, numerics))
        if is_new and not any(_continues(line, other, numerics) for other in angles):
            angles.append(line)

    # 4. The lengths of members whose angles follow from them, as a connecting rod's does.
    rods = _rods(stretches, numerics, fixed) if len(along) < _MOST_ALONG else []

    # 5. A plain length at an angle between two points that no member joins, as across the jaws of pliers.
    offsets = [] if is_truss else _offsets(points, numerics, fixed)
    angles += [line for line, _ in offsets]
    guides = tuple(length for _, length in offsets)

    # 6. Whatever gaps are still needed.
    chains = {}
    for axis in _AXES:
        chained = _chained(points, levels[axis], axis, numerics, fixed)
        chains[axis] = (*chained, *_only_in_line(points, measured, stretches, axis, numerics))
    lengths = (*along.values(), *([length] for length in (*rods, *guides)))
    return Measures(chains["x"], chains["y"], tuple(angles), lengths, guides)


def _rods(stretches: Iterable[tuple[Vec, Vec]], numerics: Numerics, fixed: "_Echelon") -> list[Length]:
    """The stretches that have a plain length but not plain projections, where that length fixes something."""
    rods = []
    for start, end in stretches:
        span = end - start
        if is_plain(span.x) and is_plain(span.y):
            continue
        square = tidy(span.dot(span))
        if square == 0 or not is_plain(square):
            continue
        size = numerics.aside().root(square)
        if is_plain(size) and fixed.takes(_condition(start, end, unit(numerics.place(span)), numerics)):
            rods.append(Length(start, end, size))
    return rods


def _offsets(points: list[Vec], numerics: Numerics, fixed: "_Echelon") -> list[tuple[Slanted, Length]]:
    """The pairs of points a plain length apart at an angle, where that fixes something; the closest first."""
    if len(points) > _MOST_TO_PAIR:
        return []
    pairs = []
    for start, end in combinations(points, 2):
        gaps = [_gap(level_of(start, axis, numerics), level_of(end, axis, numerics)) for axis in _AXES]
        if all(fixed.is_new(gap) for gap in gaps):
            pairs.append((start, end))
    lines = _angled_lines(pairs, numerics.aside())
    offsets = []
    for line in sorted(lines, key=lambda line: abs(numerics.place(line.end - line.start))):
        span = line.end - line.start
        if is_plain(span.x) or is_plain(span.y):
            continue
        length = _plain_length(line, numerics, is_truss=False)
        if length and _add_lengths(fixed, [length], numerics):
            offsets.append((line, length))
    return offsets


def _chained(points: list[Vec], given: list[Level], axis: Axis, numerics: Numerics, fixed: "_Echelon") -> list[Vec]:
    """The points at the `given` levels, and at any other level that nothing has fixed yet."""
    datum = given[0]
    levels = set(given)
    for level in sorted({level_of(point, axis, numerics) for point in points} - levels):
        if fixed.takes(_gap(datum, level)):
            levels.add(level)
    return [point for point in points if level_of(point, axis, numerics) in levels]


def _plain_lengths(lines: Iterable[Slanted], numerics: Numerics, is_truss: bool) -> dict[Slanted, list[Length]]:
    """The lengths to give along slanted members, under the first stretch of each straight line."""
    found: dict[Slanted, list[Length]] = {}
    for line in lines:
        if length := _plain_length(line, numerics, is_truss):
            first = next((other for other in found if _continues(line, other, numerics)), line)
            found.setdefault(first, []).append(length)
    if is_truss:
        # Its triangles fix most lengths, so keep only the lines that add something, those in most pieces first.
        fixed = _Echelon()
        most_pieces_first = sorted(found, key=lambda line: -len(found[line]))
        found = {line: found[line] for line in most_pieces_first if _add_lengths(fixed, found[line], numerics)}
    return found if len(found) <= _MOST_ALONG else {}


def _plain_length(line: Slanted, numerics: Numerics, is_truss: bool) -> Length | None:
    """The length of a stretch, if it is simpler than both its projections. On a truss, if it alone is plain."""
    span = line.end - line.start
    plain_projections = [side for side in (span.x, span.y) if is_plain(side)]
    if plain_projections and is_truss:
        return None
    size = tidy(span.x / line.direction.unit.x)
    if not is_plain(size):
        return None
    if is_typed_with_a_length(line.direction, numerics):
        return Length(line.start, line.end, size)
    # Only a whole length beats a plain projection, and only one that is a fraction.
    for side in plain_projections:
        if sympy.denom(size) != 1 or sympy.denom(side) == 1:
            return None
    return Length(line.start, line.end, size)


def _add_lengths(fixed: "_Echelon", lengths: Iterable[Length], numerics: Numerics) -> bool:
    """Fix both projections of each length, as it does with its angle. Say whether any was not fixed before."""
    adds_something = False
    for length in lengths:
        for axis in _AXES:
            if fixed.takes(_gap(level_of(length.start, axis, numerics), level_of(length.end, axis, numerics))):
                adds_something = True
    return adds_something


def _plain_gaps(points: Iterable[Vec], axis: Axis, numerics: Numerics, fixed: "_Echelon") -> list[Level]:
    """Of the largest set of levels that are plain distances apart, those still needed; at least one, as a datum."""
    # Levels are a plain distance apart where their coordinates have the same roots and cosines.
    alike: dict[Expr, set[Level]] = defaultdict(set)
    for point in points:
        awkward = Add(*(term for term in Add.make_args(coordinate(point, axis)) if not is_plain(term)))
        alike[awkward].add(level_of(point, axis, numerics))
    commonest = max(alike, key=lambda awkward: (len(alike[awkward]), awkward == 0))
    levels = sorted(alike[commonest])
    needed = []
    for low, high in pairwise(levels):
        if fixed.takes(_gap(low, high)):
            needed += [low, high]
    return needed or levels[:1]


def _only_in_line(
    points: Iterable[Vec],
    measured: Iterable[Length],
    stretches: Iterable[tuple[Vec, Vec]],
    axis: Axis,
    numerics: Numerics,
) -> list[Vec]:
    """The points that would be placed only by seeming level with, or straight above, the end of a measured length."""
    ends = {end for length in measured for end in (length.start, length.end)}
    if not ends:
        return []
    levels = {level_of(end, axis, numerics) for end in ends}
    placed = set(ends)
    for start, end in stretches:
        if coordinate(end - start, axis) == 0:  # a member shows that its two ends are in line
            placed |= {start, end}
    return [point for point in points if point not in placed and level_of(point, axis, numerics) in levels]


def unknown_distances(structure: Structure, numerics: Numerics) -> list[Length]:
    """The length to each point that is an unknown way along a slanted member, as a climber is on a ladder."""
    if not structure.unknowns:
        return []
    found = []
    for member in structure.members:
        first, *inner, last = (structure.points[point] for point in member.points)
        span = last - first
        if span.dot(span).has(*structure.unknowns) or span.x.has(*structure.unknowns) or span.x == 0 or span.y == 0:
            continue
        for point in inner:
            if point.x.has(*structure.unknowns) and numerics.is_zero((point - first).cross(span)):
                # Measure from the end that makes the distance one term: s, not L − s.
                start = min((first, last), key=lambda end: (point.x - end.x).is_Add)
                found.append(Length(start, point, numerics.norm(point - start)))
    return found


def coordinate(point: Vec, axis: Axis) -> Expr:
    return point.x if axis == "x" else point.y


def level_of(point: Vec, axis: Axis, numerics: Numerics) -> Level:
    # The generic value parts coordinates that the sample alone makes equal.
    return axis, float(f"{float(numerics.generic(coordinate(point, axis))):.12g}")


def is_plain(length: Expr) -> bool:
    """Whether it is free of roots and of functions such as the cosine."""
    return not length.has(sympy.Function) and all(power.exp.is_Integer for power in length.atoms(sympy.Pow))


def _angled_lines(ends: Iterable[tuple[Vec, Vec]], numerics: Numerics) -> list[Slanted]:
    """The straight stretches of members that slant by an angle, those that start lowest first."""
    lines = (Slanted(a, b, direction_of(b - a, numerics)) for a, b in ends if numerics.place(a) != numerics.place(b))
    angled = (line for line in lines if line.direction.angle is not None)
    return sorted(angled, key=lambda line: min(level_of(end, "y", numerics) for end in (line.start, line.end)))


def _gap(start: Level, end: Level) -> Row:
    """The condition that fixes the distance between two levels."""
    return {start: -1.0, end: 1.0} if start != end else {}


def _condition(start: Vec, end: Vec, toward: complex, numerics: Numerics) -> Row:
    """The condition that `end` cannot move `toward` some way from `start`: along their line, or across it."""
    row: Row = defaultdict(float)
    for axis, factor in zip(_AXES, (toward.real, toward.imag), strict=True):
        row[level_of(end, axis, numerics)] += factor
        row[level_of(start, axis, numerics)] -= factor
    return row


def _continues(line: Slanted, other: Slanted, numerics: Numerics) -> bool:
    """Whether the two lie on one straight line."""
    along, apart = line.direction.arrow, numerics.place(line.start) - numerics.place(other.end)
    return abs(cross(along, other.direction.arrow)) < 1e-9 and abs(cross(along, apart)) <= 1e-9 * abs(apart)


class _Echelon:
    """Linear conditions, kept reduced so that a new one is seen to be independent or not."""

    def __init__(self) -> None:
        self._rows: dict[Level, Row] = {}

    def takes(self, row: Row) -> bool:
        """Add a condition, and say whether it was independent of those before."""
        row = self._reduced(row)
        if row:
            pivot = max(row, key=lambda level: abs(row[level]))
            self._rows[pivot] = {level: value / row[pivot] for level, value in row.items()}
        return bool(row)

    def is_new(self, row: Row) -> bool:
        return bool(self._reduced(row))

    def _reduced(self, row: Row) -> Row:
        row = dict(row)
        for pivot, known in self._rows.items():
            if factor := row.get(pivot, 0):
                for level, value in known.items():
                    row[level] = row.get(level, 0) - factor * value
        return {level: value for level, value in row.items() if abs(value) > 1e-9}
