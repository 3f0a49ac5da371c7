"""The points and members of a structure while its file is being read."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from sympy import Expr

from tutor.exact.aims import between
from tutor.exact.numeric import Point, number
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.loading.context import Context
from tutor.loading.fields import entries, fault, items, quoted, suggestion
from tutor.loading.structure.curves import CurveReader
from tutor.loading.structure.headings import read_heading
from tutor.loading.structure.point_names import SEPARATOR, known_point, point_name
from tutor.loading.structure.point_names import joined as joined
from tutor.loading.structure.point_names import listed_points as listed_points
from tutor.loading.structure.point_names import no_such_point as no_such_point
from tutor.loading.structure.point_names import spelt_points as spelt_points
from tutor.loading.structure.points import Heights, PointReader
from tutor.problem.arcs import Arc, arc_between
from tutor.problem.parts import Member
from tutor.problem.posing import Heading, Weight
from tutor.reading.nodes import Node, Text

MOST_POINTS = 10_000
MOST_MEMBERS = 20_000
_ASKEW = complex(0.5772156649, 0.3183098862)  # where a unit of z is seen, so that no point in space hides another


def is_named_by(member: Member, points: tuple[str, ...]) -> bool:
    """Whether `points` are the member's two ends and perhaps some between, in either direction."""
    return {points[0], points[-1]} == set(member.ends) and set(points) <= set(member.points)


@dataclass
class Layout:
    context: Context
    points: dict[str, Vec] = field(default_factory=dict)
    members: dict[str, Member] = field(default_factory=dict)
    point_nodes: dict[str, Node] = field(default_factory=dict)
    member_nodes: dict[str, Node] = field(default_factory=dict)
    at: dict[str, list[str]] = field(default_factory=dict)  # the members at each point
    landmarks: set[str] = field(default_factory=set)  # points that something is aimed at or measured from
    ordered: list[Expr] = field(default_factory=list)  # what the order of points on a member makes positive
    arcs: list[Arc] = field(default_factory=list)
    is_loose: bool = False  # loads act on points alone, which need be on no member
    usual_point: str = ""  # where a load acts that names no point; empty if each must name one
    spread_weight: Weight | None = None  # of the one distributed load, where a kind has read it as a mass

    @cached_property
    def numerics(self) -> Numerics:
        return self.context.numerics(self.ordered)

    def read_points(self, heights: Heights | None = None) -> None:
        """The key `points`, in all its forms. With `heights`, a point may be given by its x alone."""
        nodes = entries(self.context.document["points"], "A: [0, 0]")
        if len(nodes) > MOST_POINTS:
            raise fault(list(nodes)[MOST_POINTS], f"There are more than {MOST_POINTS:,} points.", "Use fewer.")
        reader = PointReader(self.context, {point_name(key): node for key, node in nodes.items()}, heights)
        positions = reader.positions()
        for key in nodes:
            self.add_point(key, positions[key.text])
        self.landmarks |= reader.rested_on
        self.ordered += reader.ordered

    def add_point(self, key: Text, position: Vec) -> None:
        name = point_name(key)
        self.points[name] = position
        self.point_nodes[name] = key
        self.at[name] = []

    def add_member(self, member: Member, node: Node) -> None:
        if len(self.members) == MOST_MEMBERS:
            raise fault(node, f"There are more than {MOST_MEMBERS:,} members.", "Use fewer.")
        self.members[member.name] = member
        self.member_nodes[member.name] = node
        for point in dict.fromkeys(member.points):
            self.at[point].append(member.name)

    def point(self, node: Node) -> str:
        return known_point(node, self.points)

    def member(self, node: Node) -> Member:
        """The member that the node names, by all its points or by two or more of them."""
        if isinstance(node, Text) and node.text in self.members:
            return self.members[node.text]
        points = listed_points(node, self.points)
        found = self.holding(points)
        if len(found) > 1:  # prefer a member that ends at the points named
            found = [member for member in found if is_named_by(member, points)] or found
        if len(found) != 1:
            name = joined(points)
            cause = f"{'More than one member joins' if found else 'No member joins'} the points of {quoted(name)}."
            raise fault(node, cause, suggestion(name, [member.name for member in found] or self.members, "members"))
        return found[0]

    def arc_between(self, start: str, end: str) -> Arc | None:
        return arc_between(self.arcs, start, end)

    def holding(self, points: tuple[str, ...]) -> list[Member]:
        """The members on which all of `points` lie."""
        shared = set.intersection(*(set(self.at[point]) for point in points))
        return [self.members[name] for name in self.at[points[0]] if name in shared]

    def direction(self, node: Node, origin: Vec) -> Vec:
        """Any direction, `toward B` and `normal to AB` included."""
        return self.heading(node, origin).vector

    def heading(self, node: Node, origin: Vec) -> Heading:
        """A direction as it was posed. `toward B` is taken from `origin`."""
        heading = read_heading(self.context, node, self.points, origin)
        self.landmarks.update(heading.line or ())
        return heading

    def line(self, start: str, start_at: Vec, end: str, end_at: Vec) -> Vec:
        """The direction from one point to another. In space it remembers them."""
        return between(start, start_at, end, end_at) if self.context.space else end_at - start_at

    def coincide(self, first: Vec, second: Vec) -> bool:
        return all(self.numerics.is_zero(gap) for gap in second - first)

    def are_parallel(self, first: Vec, second: Vec) -> bool:
        return all(self.numerics.is_zero(part) for part in first.vector_product(second))

    @cached_property
    def spots(self) -> dict[str, complex]:
        """Positions in numbers that are equal just where points coincide, always or at the given values."""
        given = self.context.given()
        at = Point(
            {
                symbol: number(given[symbol]) if symbol in given else self.numerics.generic(symbol)
                for symbol in self.numerics.values
            }
        )
        spots = {}
        for name, point in self.points.items():
            depth = 0 if point.in_plane else float(at(point.z))
            spots[name] = complex(float(at(point.x)), float(at(point.y))) + depth * _ASKEW
        return spots

    @cached_property
    def parts(self) -> list[tuple[str, complex, complex]]:
        """Each straight part of a member, in the numbers of `spots`: the member, its start and its run."""
        parts = []
        for member in self.members.values():
            for start, end in pairwise(member.points):
                parts.append((member.name, self.spots[start], self.spots[end] - self.spots[start]))
        return parts

    def on_structure(self) -> dict[str, Vec]:
        """The points of the members. Any other must be one that is only aimed at, such as a cable's anchor."""
        for name, members in self.at.items():
            if not members and name not in self.landmarks:
                raise fault(self.point_nodes[name], f"Point {name} is on no member.", "Add its members, or remove it.")
        self.context.landmarks |= {name: position for name, position in self.points.items() if not self.at[name]}
        return {name: position for name, position in self.points.items() if self.at[name]}


def read_layout(
    context: Context, branched: Callable[[Text, Mapping[str, Vec]], Member] | None = None, *, is_loose: bool = False
) -> Layout:
    """The keys `points`, `members` and `curves`. `branched` reads a member written with +."""
    layout = Layout(context, is_loose=is_loose)
    curves = CurveReader(context)
    layout.read_points(curves.heights)
    names: dict[tuple[str, ...], str] = {}  # of the members so far, by their points
    for node in items(context.document.get("members") if is_loose else context.document["members"]):
        if branched and isinstance(node, Text) and "+" in node.text:
            member = branched(node, layout.points)
            is_branched = True
        else:
            member = _unbranched_member(node, layout.points)
            is_branched = False
        _refuse_duplicate(layout, names, member, node)
        _refuse_zero_length(layout, member, node)
        if not is_branched and _repeats_a_point(member.points):
            raise fault(node, f"Member {member.name} passes through one point twice.", "List each point once.")
        names[member.points] = member.name
        layout.add_member(Member(member.name, member.points), node)
    if not names and not is_loose:
        raise fault(context.document["members"], "There are no members.", "List them, as in [AB, BC, AC].")
    if curves.heights:
        layout.arcs = curves.arcs(layout.points, layout.members.values(), layout.numerics)
    return layout


def _unbranched_member(node: Node, positions: Mapping[str, Vec]) -> Member:
    points = listed_points(node, positions)
    name = SEPARATOR.sub("-", node.text) if isinstance(node, Text) else joined(points)
    return Member(name, points)


def _refuse_duplicate(layout: Layout, names: Mapping[tuple[str, ...], str], member: Member, node: Node) -> None:
    earlier = names.get(member.points) or names.get(member.points[::-1])
    if earlier and earlier != member.name:
        raise fault(node, f"Member {member.name} is listed twice (first as {earlier}).", "Keep one.")
    if member.name in layout.members:
        raise fault(node, f"Member {member.name} is listed twice.", "Keep one.")


def _refuse_zero_length(layout: Layout, member: Member, node: Node) -> None:
    for start, end in pairwise(member.points):
        if layout.spots[start] == layout.spots[end]:
            cause = f"Member {member.name} has zero length between {start} and {end}."
            raise fault(node, cause, "Check the positions of those points.")


def _repeats_a_point(points: tuple[str, ...]) -> bool:
    """Whether a point is listed twice, other than to close a ring."""
    if len(points) > 3 and points[0] == points[-1]:
        points = points[:-1]
    return len(set(points)) < len(points)
