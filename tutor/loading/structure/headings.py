"""Directions that are given by points: `toward B`, `along AB`, `normal to AB`, `40 cw from AB`."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from sympy import Expr, pi

from tutor.exact import trig
from tutor.exact.aims import between
from tutor.exact.angles import heading_parts
from tutor.exact.directions import direction_of
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.loading.context import AXES, Context
from tutor.loading.fields import fault, meaning, quoted, text
from tutor.loading.marked_angles import angle_and_words, sense_of_turn
from tutor.loading.structure.point_names import known_point, spelt_points, two_points
from tutor.problem.posing import Heading
from tutor.reading.nodes import Node, Text

_TOWARD = re.compile(r"(towards?|to|away from)\s+(?:point\s+)?(\w+)", re.IGNORECASE)
_FROM_TO = re.compile(r"(?:from\s+)?(\w+)\s+(?:towards?|to)\s+(\w+)", re.IGNORECASE)
_ALONG = re.compile(r"(?:along|parallel to)\s+(.+)", re.IGNORECASE)
_NORMAL = re.compile(r"(?:normal|perpendicular|square|at right angles)\s+to\s+(.+)", re.IGNORECASE)


@dataclass(frozen=True)
class Sight:
    """The line that a direction names. An empty end is the place from which the direction is taken."""

    start: str
    end: str
    angle: Text | None = None  # from that line
    sense: int = 1  # of that angle: +1 counter-clockwise


def sight_of(context: Context, node: Node, points: Collection[str]) -> Sight | None:
    """None for a direction that names no point."""
    if not isinstance(node, Text):
        return None
    if sight := _TOWARD.fullmatch(node.text):
        if sight[2].lower() in AXES:
            return None
        target = known_point(Text(sight[2], node.line), points)
        return Sight(target, "") if sight[1].lower() == "away from" else Sight("", target)
    if line := _ALONG.fullmatch(node.text):
        return Sight(*two_points(Text(line[1], node.line), points))
    if line := _NORMAL.fullmatch(node.text):
        start, end = two_points(Text(line[1], node.line), points)
        return Sight(start, end, Text("90", node.line))
    if (ends := _FROM_TO.fullmatch(node.text)) and ends[1] in points and ends[2] in points:
        return Sight(ends[1], ends[2])
    if parts := angle_and_words(node):
        angle, word, rest = parts
        name = re.sub(r"^(from|of)\s+", "", rest)
        if sense_of_turn(word) and spelt_points(name, points):
            start, end = two_points(Text(name, node.line), points)
            return Sight(start, end, angle, sense_of_turn(word))
    elif _is_bare_line(context, node.text, points):
        return Sight(*two_points(node, points))
    return None


def _is_bare_line(context: Context, words: str, points: Collection[str]) -> bool:
    """Whether it is `AB` alone, and can be neither an angle nor a word such as `up`."""
    if not words[:1].isalpha() or meaning(words, AXES) or context.scalars.knows(words):
        return False
    return bool(spelt_points(words, points))


def read_heading(context: Context, node: Node, points: Mapping[str, Vec], origin: Vec) -> Heading:
    """Any direction. `toward B` is taken from `origin`."""
    sight = sight_of(context, node, points)
    if sight is None:
        if isinstance(node, Text) and (word := _TOWARD.fullmatch(node.text)) and word[1].lower() != "away from":
            node = Text(word[2], node.line)  # `to left`
        return Heading(context.direction(node))
    start_at, end_at = points.get(sight.start, origin), points.get(sight.end, origin)
    vector = end_at - start_at
    _refuse_nothing(vector, sight, node, context)
    here = next((name for name, position in points.items() if position == origin), "")
    line = (sight.start or here, sight.end or here)
    if sight.angle is None:
        return Heading(between(line[0], start_at, line[1], end_at) if context.in_space else vector, line)
    if context.in_space:
        raise fault(node, "In space, an angle from a line does not settle a direction.", "Give it as a vector.")
    turn = sight.sense * context.angle(sight.angle)
    if turn in (pi / 2, -pi / 2):
        context.note_normal_to(vector)
        return Heading(vector.turned() if turn > 0 else -vector.turned(), line, turn)
    return Heading(_turned(vector, turn, context.numerics()), line, turn)


def _turned(line: Vec, turn: Expr, numerics: Numerics) -> Vec:
    """A line's direction after a turn; by the acute angle that results, such as θ − 30°, if the line has an angle."""
    direction = direction_of(line, numerics)
    if direction.angle is None:
        return _rotated(line, turn, 1)
    axis, sense = heading_parts(direction)
    from_axis = sense * direction.angle + turn
    half_turns = round(numerics.number(from_axis / pi))
    from_axis -= half_turns * pi
    start = Vec(trig.cos(axis + half_turns * pi), trig.sin(axis + half_turns * pi))
    side = numerics.likely_sign(from_axis) or 1
    return _rotated(start, side * from_axis, side)


def _rotated(vector: Vec, angle: Expr, sense: int) -> Vec:
    rotated: Vec = vector * trig.cos(angle) + vector.turned() * (sense * trig.sin(angle))
    return rotated


def _refuse_nothing(vector: Vec, sight: Sight, node: Node, context: Context) -> None:
    """Refuse a line whose two ends are in one place."""
    if any(part.is_Rational and part != 0 for part in vector) or not all(map(context.numerics().is_zero, vector)):
        return
    if sight.start and sight.end:
        raise fault(node, f"{sight.start} and {sight.end} are in the same place.", "Name two points that are apart.")
    cause = f"{quoted(text(node))} gives no direction from {sight.start or sight.end} itself."
    raise fault(node, cause, "Name another point.")
