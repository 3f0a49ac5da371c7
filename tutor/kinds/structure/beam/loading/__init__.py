"""`kind: beam`."""

import re
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from sympy import Expr, S, Symbol

from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN
from tutor.exact.vectors import Vec as Vec
from tutor.kinds.structure.beam.loading.names import asked as asked
from tutor.kinds.structure.beam.loading.names import usual as usual
from tutor.kinds.structure.beam.problem import Beam
from tutor.loading.context import Context
from tutor.loading.fields import entries as entries
from tutor.loading.fields import fault, items, meaning, quoted, text
from tutor.loading.structure.layout import Layout, joined, listed_points
from tutor.loading.structure.loads import read_loads
from tutor.loading.structure.names import refuse_taken_names
from tutor.loading.structure.points import Heights
from tutor.loading.structure.supports import read_supports
from tutor.problem.loads import Load, PointLoad, SpreadLoad
from tutor.problem.parts import Member, Support
from tutor.reading.nodes import Entries, Items, Node, Text
from tutor.reading.normalise import DASHES

KEYS = ("points", "hinges", "supports", "loads", "g")

_SIDED = re.compile(f"(\\w+?)\\s*([+{DASHES}-])")


class _BeamLayout(Layout):
    @cached_property
    def order(self) -> dict[str, int]:
        return {name: i for i, name in enumerate(self.points)}

    def point(self, node: Node) -> str:
        """The point that is named, or that lies at the position given."""
        name = text(node, "the name of a point")
        if name in self.points or re.fullmatch(r"[A-Za-z]\w*", name):
            return super().point(node)
        first, *_, last = self.points
        position, numerics = self.context.quantity(node, LENGTH), self.context.numerics(self.ordered)
        if -1 in map(numerics.settled_sign, (position - self.points[first].x, self.points[last].x - position)):
            cause = f"{quoted(name)} is off the beam, which runs from {first} to {last}."
            raise fault(node, cause, "Move it onto the beam, or lengthen the beam with one more point under 'points'.")
        for point, place in self.points.items():
            if numerics.is_zero(place.x - position):
                return point
        fix = f"Add a point there under 'points', as in 'P: {name}', and use its name."
        raise fault(node, f"The beam has no point at {quoted(name)}.", fix)

    def member(self, node: Node) -> Member:
        """A distributed load may run across hinges, so any two points will do."""
        points = listed_points(node, self.points)
        return (self.holding(points) or self.holding(points[:1]))[0]


def read(context: Context) -> Beam:
    layout = _BeamLayout(context)
    layout.read_points(Heights(lambda *_: S.Zero, is_one_line=True))
    _check_straight(layout)
    if len(layout.points) < 2:
        raise fault(context.document["points"], "A beam needs two points at least.", "Write them like {A: 0, B: 4}.")
    layout.points = _with_placed_points_in_order(layout)
    layout.ordered += _gaps(layout)
    hinges = _hinges(layout)
    _add_pieces(layout, hinges)
    supports = read_supports(layout)
    for support, node in supports.items():
        _check_support(support, node, hinges)
    if "loads" in context.document:
        sided = Items(tuple(_with_side(layout, node) for node in items(context.document["loads"])))
        document = replace(context.document, found={**context.document.found, "loads": sided})
        layout.context = replace(context, document=document)
    loads = read_loads(layout)
    beam = Beam(
        kind="beam",
        points=layout.points,
        members=tuple(layout.members.values()),
        hinges=hinges,
        supports=tuple(sorted(supports, key=lambda support: layout.order[support.point])),
        loads=tuple(_on_beam(layout, load) for load, _ in loads),
        unknowns=context.values.unknowns,
        ordered=tuple(layout.ordered),
    )
    if not beam.seeks_position:
        for load, node in loads:
            _check_proportion(load, node, beam.unknowns)
    refuse_taken_names(context, beam)
    return beam


def _check_straight(layout: Layout) -> None:
    for point, place in layout.points.items():
        if place.y != 0 or not place.in_plane:
            fix = "Give each point one position, as in 'B: 4', or change 'kind' to frame."
            raise fault(layout.point_nodes[point], "A beam is straight and lies along x.", fix)


def _with_placed_points_in_order(layout: Layout) -> dict[str, Vec]:
    """A point that rests on others may be listed anywhere, if the data settle where it lies."""
    points, placed = layout.points, layout.context.placements
    order: list[str] = []
    for point in points:
        index = len(order)
        while index and (point in placed or order[index - 1] in placed):
            if layout.numerics.settled_sign(points[order[index - 1]].x - points[point].x) != 1:
                break
            index -= 1
        order.insert(index, point)
    return {point: points[point] for point in order}


def _gaps(layout: Layout) -> list[Expr]:
    """What the order of the listing makes positive, where positivity of the symbols does not settle it."""
    gaps = {(a, b): layout.points[b].x - layout.points[a].x for a, b in pairwise(layout.points)}
    distinct = list(dict.fromkeys(gaps.values()))
    unsettled = [gap for gap in distinct if layout.numerics.settled_sign(gap) is None]
    numerics = layout.context.numerics(distinct) if unsettled else layout.numerics
    for (left, right), gap in sorted(gaps.items(), key=lambda entry: entry[1] in unsettled):
        sampled = " at the given or sample values" if gap in unsettled and gap.free_symbols & numerics.sampled else ""
        if numerics.number(gap) == 0:
            cause = f"Points {left} and {right} are in the same place{sampled}."
            raise fault(layout.point_nodes[right], cause, "Move one, or use one name for both.")
        if numerics.number(gap) < 0:
            cause = f"Point {right} is listed after {left}, but lies to the left of it{sampled}."
            raise fault(layout.point_nodes[right], cause, "List the points from left to right.")
    return distinct if unsettled else []


def _hinges(layout: Layout) -> tuple[str, ...]:
    first, *inner, last = layout.points
    named = set()
    for node in items(layout.context.document.get("hinges")):
        if (point := layout.point(node)) in (first, last):
            cause = f"A hinge joins two pieces of the beam, and {point} is at its end."
            raise fault(node, cause, f"Remove it. For a hinged support, write '{point}: pin' under 'supports'.")
        named.add(point)
    return tuple(point for point in inner if point in named)


def _add_pieces(layout: Layout, hinges: tuple[str, ...]) -> None:
    names = tuple(layout.points)
    for start, end in pairwise([0, *map(names.index, hinges), len(names) - 1]):
        piece = Member(joined((names[start], names[end])), names[start : end + 1])
        layout.add_member(piece, layout.point_nodes[names[start]])


def _check_support(support: Support, node: Node, hinges: tuple[str, ...]) -> None:
    if support.type == "rough":
        cause = f"A beam cannot have the rough support at {support.point}."
        raise fault(node, cause, "Use a pin or a roller, or change 'kind' to frame.")
    if support.holds_turning and support.point in hinges:
        cause = f"The {support.type} support at {support.point} gives a moment, which the hinge there cannot take."
        raise fault(node, cause, "Use a pin or a roller there, or remove the hinge.")


def _with_side(layout: Layout, node: Node) -> Node:
    """A load with `at: C-` written as `at: C`, `on` the piece to the left. What turns a hinge must name its side."""
    if not isinstance(node, Entries):
        return node
    keys = {meaning(key.text, ("at", "on", "moment", "offset")): key for key in node.entries}
    at = node.entries[keys["at"]] if "at" in keys else None
    if not isinstance(at, Text):
        return node
    point, pieces = _point_and_pieces(layout, at, node.entries[keys["on"]] if "on" in keys else None)
    if len(pieces) > 1 and keys.keys() & {"moment", "offset"}:
        what = "couple" if "moment" in keys else "bracket"
        fix = f"Say which side it acts on: 'at: {point}-' for just left of the hinge, 'at: {point}+' for just right."
        raise fault(at, f"The hinge at {point} cannot carry a {what}.", fix)
    rest = {key: value for key, value in node.entries.items() if key not in (keys["at"], keys.get("on"))}
    return Entries(rest | {Text("at"): Text(point, at.line), Text("on"): Text(pieces[0], at.line)}, node.line)


def _point_and_pieces(layout: Layout, at: Text, on: Node | None) -> tuple[str, list[str]]:
    """The point that a load acts at, and the pieces there that it may be on, going by a sign or else by `on`."""
    if sided := _SIDED.fullmatch(at.text):
        name, sign = sided.groups()
        point = layout.point(Text(name, at.line))
        return point, [layout.at[point][-1 if sign == "+" else 0]]
    point = layout.point(at)
    pieces = layout.at[point]
    if on is not None:
        named = layout.holding(listed_points(on, layout.points))
        pieces = [piece.name for piece in named if piece.name in pieces] or pieces
    return point, pieces


def _on_beam(layout: _BeamLayout, load: Load) -> Load:
    """A load as a beam holds it: a linear one runs from left to right, and a plain force is on no one piece."""
    if isinstance(load, PointLoad) and load.offset == ORIGIN:
        return replace(load, member="")
    if isinstance(load, SpreadLoad) and isinstance(load.intensity, tuple):
        runs_back = layout.order[load.start] > layout.order[load.end]
        if runs_back:
            return replace(load, start=load.end, end=load.start, intensity=load.intensity[::-1])
    return load


def _check_proportion(load: Load, node: Node, unknowns: tuple[Symbol, ...]) -> None:
    sizes = load.intensity if isinstance(load, SpreadLoad) else load.size
    for size in sizes if isinstance(sizes, tuple) else (sizes,):
        if any(size.diff(symbol).has(*unknowns) for symbol in unknowns):
            cause = "On a beam an unknown load must be a plain factor of a load's size, as in 'force: 2P'."
            raise fault(node, cause, "Let the unknown stand for the size itself.")
