"""The names of points, and of the lines and members through them."""

import re
from collections.abc import Collection, Container, Iterable

from tutor.errors import InputError
from tutor.loading.fields import fault, quoted, suggestion, text
from tutor.reading.nodes import Items, Node, Text
from tutor.reading.normalise import DASHES

LONGEST_NAME = 20
SEPARATOR = re.compile(f"[\\s_{DASHES}-]+")
_LONGEST_SPELLING = 500  # of a member's name without separators


def point_name(key: Text) -> str:
    if not re.fullmatch(f"[A-Za-z][A-Za-z0-9]{{0,{LONGEST_NAME - 1}}}|[0-9]{{1,{LONGEST_NAME}}}", key.text):
        fix = "A name is a letter followed by a few letters or digits, such as A or L0, or else a whole number."
        raise fault(key, f"{quoted(key.text)} cannot be the name of a point.", fix)
    return key.text


def no_such_point(name: str, points: Iterable[str]) -> InputError:
    return InputError(f"There is no point {quoted(name)}.", suggestion(name, points, "points"))


def joined(points: tuple[str, ...]) -> str:
    """The name of a member through these points: AB, but L0-U1 and 1-2."""
    return ("" if all(len(point) == 1 and point.isalpha() for point in points) else "-").join(points)


def spelt_points(name: str, points: Container[str]) -> list[tuple[str, ...]]:
    """The readings (two at most) of `name` as a list of two or more known points: `AB`, `L0-U1`, `L0L1`."""
    parts = tuple(SEPARATOR.split(name))
    if len(parts) > 1:
        return [parts] if all(part in points for part in parts) else []
    # The readings of each tail of the name, by where it starts, from the shortest tail up.
    tails: dict[int, list[tuple[str, ...]]] = {len(name): [()]}
    for start in reversed(range(min(len(name), _LONGEST_SPELLING))):
        readings = []
        for end in range(start + 1, min(len(name), start + LONGEST_NAME) + 1):
            point = name[start:end]
            if point in points:
                readings += [(point, *rest) for rest in tails.get(end, [])]
        tails[start] = readings[:3]  # one may be a single point, and two more show that the name is ambiguous
    return [reading for reading in tails.get(0, []) if len(reading) > 1][:2]


def listed_points(node: Node, points: Collection[str]) -> tuple[str, ...]:
    """The points that a member's name, or a list, names in order."""
    name = "-".join(text(item, "a point") for item in node.items) if isinstance(node, Items) else text(node, "a name")
    readings = spelt_points(name, points)
    if len(readings) == 1:
        return readings[0]
    if readings:
        shown = " or ".join("-".join(reading) for reading in readings)
        raise fault(node, f"{quoted(name)} could mean {shown}.", "Write it with hyphens.")
    parts = SEPARATOR.split(name) if SEPARATOR.search(name) else re.findall(r"[A-Za-z][0-9]*|[^A-Za-z]+", name)
    missing = next((part for part in parts if part not in points), None)
    if not missing or name in points:
        raise fault(node, f"{quoted(name)} does not name two points.", "Write the points in order, as in AB or L0-U1.")
    cause = f"{quoted(name)} names the point {quoted(missing)}, which is not under 'points'."
    raise fault(node, cause, suggestion(missing, points, "points"))


def known_point(node: Node, points: Collection[str]) -> str:
    name = text(node, "the name of a point")
    if name not in points:
        error = no_such_point(name, points)
        raise fault(node, error.cause, error.fix)
    return name


def two_points(node: Node, points: Collection[str]) -> tuple[str, str]:
    """The ends of the line that `AB`, `ACB` or `[A, B]` names."""
    first, *_, last = listed_points(node, points)
    if first == last:
        raise fault(node, f"This line starts and ends at {first}.", "Name two different points.")
    return first, last
