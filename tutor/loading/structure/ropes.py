"""The keys `pulleys` and `ropes`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from sympy import Expr, S

from tutor.exact.units import FORCE, LENGTH
from tutor.exact.vectors import Vec
from tutor.loading.context import AXES
from tutor.loading.fields import Fields, entries, fault, fields, items, keyword, meaning, text
from tutor.loading.materials import positive_size
from tutor.loading.structure.layout import Layout
from tutor.loading.weights import read_weight
from tutor.problem.ropes import Pulley, Rope, Span
from tutor.reading.nodes import Entries, Node, Text

MOST_ROPES = 100
ROPE_KEYS = ("from", "over", "to", "direction", "tension")
HANGING_KEYS = ("mass", "weight")


def read_pulleys(layout: Layout) -> dict[str, Pulley]:
    pulleys = {}
    for key, node in entries(layout.context.document.get("pulleys"), "{D: 0.5}").items():
        point = layout.point(key)
        size = fields(node, ("radius",), "pulley")["radius"] if isinstance(node, Entries) else node
        radius = layout.context.quantity(size, LENGTH)
        if radius.is_negative:
            raise fault(node, "A radius cannot be negative.", "Give its size, or 0 for a pulley too small to matter.")
        if radius != 0 and layout.context.in_space:
            raise fault(node, "In space a pulley is too small for its radius to matter.", "Give it the radius 0.")
        pulleys[point] = Pulley(point, layout.points[point], radius)
    return pulleys


def read_ropes(layout: Layout, pulleys: Mapping[str, Pulley], keys: Sequence[str]) -> tuple[Rope, ...]:
    """The `keys` are ROPE_KEYS, with `length` or HANGING_KEYS where the kind can use those."""
    document = layout.context.document
    nodes = items(document.get("ropes"))
    if len(nodes) > MOST_ROPES:
        raise fault(nodes[MOST_ROPES], f"There are more than {MOST_ROPES} ropes.", "Use fewer.")
    ropes = tuple(_rope(layout, fields(node, keys, "rope"), pulleys) for node in nodes)
    for point in pulleys:
        if not any(point == span.start for rope in ropes for span in rope.spans[1:]):
            fix = f"Add one under 'ropes', as in {{from: A, over: {point}, direction: down, tension: 2}}."
            raise fault(document["pulleys"], f"No rope runs over the pulley at {point}.", fix)
    return ropes


def _rope(layout: Layout, rope: Fields, pulleys: Mapping[str, Pulley]) -> Rope:
    starts_free = _is_a_direction(layout, rope["from"])
    if starts_free and "over" not in rope:
        cause = "A rope that starts from a direction must run over a pulley."
        raise fault(rope["from"], cause, "Start it from a point, or add 'over'.")
    rope = _with_hanging_end(rope)
    if ("to" in rope) == ("direction" in rope):
        fix = "Give 'to', the point where it is tied, or else 'direction', the way its free end is pulled."
        raise fault(rope.node, "This rope must end in one way.", fix)
    weight = read_weight(layout.context, rope["mass"]) if "mass" in rope else None
    tension = weight.size if weight else _tension(layout, rope)
    wraps = [_wrap(layout, node, pulleys) for node in items(rope.get("over"))]
    path = [point for point, _ in wraps]
    if not starts_free:
        path.insert(0, layout.point(rope["from"]))
    if "to" in rope:
        path.append(layout.point(rope["to"]))
    layout.landmarks.update(path)
    if not any(layout.at[point] for point in path):
        raise fault(rope.node, "This rope touches no member.", "List its points in the members that they are on.")

    spans = _spans(layout, rope, path, wraps, pulleys)
    return Rope(tension, spans, positive_size(layout.context, rope, "length", LENGTH), weight)


def _with_hanging_end(rope: Fields) -> Fields:
    """A `mass` or a `weight` hangs from the free end, and gives the tension."""
    for key, other in (("mass", "weight"), ("weight", "mass")):
        if key in rope:
            rope.refuse("tension", "to", other, reason=f"a rope from which a {key} hangs")
            implied = {"direction": Text("down", rope[key].line), "tension": rope[key]}
            return replace(rope, found={**implied, **rope.found})
    return rope


def _spans(
    layout: Layout, rope: Fields, path: Sequence[str], wraps: Sequence[tuple[str, int]], pulleys: Mapping[str, Pulley]
) -> tuple[Span, ...]:
    """The straight stretches of a rope that passes the points of `path`."""
    starts_free = _is_a_direction(layout, rope["from"])
    legs = [layout.points[end] - layout.points[start] for start, end in pairwise(path)]
    if "direction" in rope:
        legs.append(layout.direction(rope["direction"], layout.points[path[-1]]))
    if starts_free:
        legs.insert(0, -layout.direction(_start_direction(rope["from"]), layout.points[path[0]]))
    # Each stop is a point with a radius, which is 0 where the rope is tied.
    stops = _round_pulleys(layout, wraps, legs, pulleys, rope.node)
    if not starts_free:
        stops.insert(0, (path[0], S.Zero))
    if "to" in rope:
        stops.append((path[-1], S.Zero))
    spans = [_span(layout, start, end, rope.node) for start, end in pairwise(stops)]
    if starts_free:
        touches = _on_rim(layout, *stops[0], legs[0])
        spans.insert(0, Span("", touches, legs[0], path[0], touches))
    if "direction" in rope:
        spans.append(Span(path[-1], _on_rim(layout, *stops[-1], legs[-1]), legs[-1]))
    return tuple(spans)


def _is_a_direction(layout: Layout, start: Node) -> bool:
    """Whether a rope's `from` is the way to a far anchor. A lone unknown word is taken for a mistyped point."""
    if not isinstance(start, Text):
        return True
    if start.text in layout.points:
        return False
    is_name = start.text.isalnum() and start.text[0].isalpha()
    return not is_name or bool(meaning(start.text, AXES)) or start.text in layout.context.values.symbols


def _start_direction(start: Node) -> Node:
    """`from: 150`, or `from: {direction: 150}`."""
    found = fields(start, ["direction"], "start of a rope", others=True) if isinstance(start, Entries) else None
    return found["direction"] if found and "direction" in found else start


def _tension(layout: Layout, rope: Fields) -> Expr:
    if "tension" not in rope:
        fix = "Add 'tension'. If it is to be found, write 'tension: T' and list T under 'symbols' and 'unknowns'."
        raise fault(rope.node, "This rope has no tension.", fix)
    tension = layout.context.quantity(rope["tension"], FORCE)
    if tension.is_nonpositive:
        raise fault(rope["tension"], "A rope can only pull.", "Give it a positive tension.")
    return tension


def _round_pulleys(
    layout: Layout, wraps: Sequence[tuple[str, int]], legs: Sequence[Vec], pulleys: Mapping[str, Pulley], node: Node
) -> list[tuple[str, Expr]]:
    """Each pulley on the rope with its radius, which is negative where the rope goes clockwise round it."""
    stops = []
    for (point, sense), turn in zip(wraps, pairwise(legs), strict=True):
        radius = pulleys[point].radius
        if radius:
            radius *= sense or _sense(layout, point, turn, node)
        stops.append((point, radius))
    return stops


def _wrap(layout: Layout, node: Node, pulleys: Mapping[str, Pulley]) -> tuple[str, int]:
    """`D`, or `D cw`: the pulley, and the way round it (+1 counter-clockwise) if that is given."""
    name, _, way = text(node, "the point of a pulley").partition(" ")
    point = layout.point(Text(name, node.line))
    if point not in pulleys:
        raise fault(node, f"There is no pulley at {point}.", f"Give its radius, as in 'pulleys: {{{point}: 0.5}}'.")
    if not way:
        return point, 0
    word = keyword(Text(way.strip(), node.line), ("cw", "ccw"), "a way round a pulley")
    return point, 1 if word == "ccw" else -1


def _sense(layout: Layout, point: str, legs: Sequence[Vec], node: Node) -> int:
    """The way that the rope turns, as seen from centre to centre."""
    turn = layout.numerics.exact(legs[0].cross(legs[1]))
    if turn == 0:
        fix = f"Write '{point} cw' or '{point} ccw' under 'over'."
        raise fault(node, f"The rope could go either way round the pulley at {point}.", fix)
    return layout.numerics.likely_sign(turn)


def _span(layout: Layout, start: tuple[str, Expr], end: tuple[str, Expr], node: Node) -> Span:
    """The common tangent of two circles, either of which may be a point."""
    (first, first_radius), (last, last_radius) = start, end
    numerics = layout.numerics
    reach = layout.points[last] - layout.points[first]
    step = last_radius - first_radius
    square = numerics.exact(reach.dot(reach) - step**2)
    if numerics.likely_sign(square) <= 0:
        cause = f"There is no room for the rope between {first} and {last}."
        raise fault(node, cause, "Check those points, and the radius of each pulley.")
    along = layout.line(first, layout.points[first], last, layout.points[last])
    if step != 0:
        tangent = reach * numerics.root(square) - reach.turned() * step
        along = Vec(*(numerics.exact(side / reach.dot(reach)) for side in (tangent.x, tangent.y)))
    return Span(first, _on_rim(layout, *start, along), along, last, _on_rim(layout, *end, along))


def _on_rim(layout: Layout, point: str, radius: Expr, along: Vec) -> Vec:
    """Where a rope that runs `along` touches the pulley."""
    if radius == 0:
        return layout.points[point]
    place = layout.points[point] - along.turned() * (radius / layout.numerics.norm(along))
    return Vec(layout.numerics.exact(place.x), layout.numerics.exact(place.y))
