"""The keys `cables`, `bars`, `springs` and `contacts`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from tutor.exact.units import INTENSITY, LENGTH, Units
from tutor.kinds.structure.particle.problem import Link, LinkType
from tutor.loading.fields import Fields, entries, fault, fields, items, quoted, text
from tutor.loading.materials import positive_size
from tutor.loading.structure.layout import Layout
from tutor.loading.structure.point_names import SEPARATOR, joined, listed_points
from tutor.reading.nodes import Entries, Items, Node, Text

_TYPES: dict[str, LinkType] = {"cables": "cable", "bars": "bar", "springs": "spring", "contacts": "contact"}
_SPRING_KEYS = ("k", "free_length", "stretch", "direction")
_UNITS = re.compile(r"[\d.] ?(?:(?P<force>N|kN|lb|kip) ?/ ?)?(?P<length>mm|cm|m|in|ft)$")
_MOST_LINKS = 100


@dataclass(frozen=True)
class Written:
    """A link as the file has it."""

    type: LinkType
    name: Node
    value: Node | None  # a direction, or a spring's data


def written_links(document: Fields) -> list[Written]:
    found = []
    for key, link_type in _TYPES.items():
        for name, value in _names_and_values(document.get(key)):
            found.append(Written(link_type, name, value))
    if len(found) > _MOST_LINKS:
        cause = f"There are more than {_MOST_LINKS} cables, bars, springs and contacts."
        raise fault(found[_MOST_LINKS].name, cause, "Use fewer or, if it is a truss, change 'kind' to truss.")
    return found


def _names_and_values(node: Node | None) -> Iterator[tuple[Node, Node | None]]:
    for item in items(node):
        if isinstance(item, Entries):
            yield from entries(item, "{AB: 30}").items()
        else:
            yield item, None


def points_in_name(node: Node) -> list[Text]:
    """The two points of a link, where there is no list of points to spell it from."""
    if isinstance(node, Items):
        names = [text(item, "a point") for item in node.items]
    elif SEPARATOR.search(name := text(node, "a name")):
        names = SEPARATOR.split(name)
    else:
        names = re.findall(r"[A-Za-z][0-9]*|[^A-Za-z]", name)
    if len(names) != 2:
        cause = f"{quoted(''.join(names))} does not name two points."
        raise fault(node, cause, "Write the points in order, as in AB or K1-K2.")
    return [Text(name, node.line) for name in names]


def read_links(layout: Layout, written: list[Written]) -> dict[Link, Node]:
    """Each link with its node."""
    links: dict[Link, Node] = {}
    for each in written:
        link = _link(layout, each)
        for earlier in links:
            if set(earlier.ends) == set(link.ends):
                cause = (
                    f"{link.ends[0]} and {link.ends[1]} are joined twice (first as the {earlier.type} {earlier.name})."
                )
                raise fault(each.name, cause, "Keep one.")
        links[link] = each.name
    return links


def _link(layout: Layout, written: Written) -> Link:
    context, kind = layout.context, written.type
    start, end, *more = listed_points(written.name, layout.points)
    if more or start == end:
        fix = "Name two different points. A cable that runs over a pulley goes under 'ropes'."
        raise fault(written.name, f"A {kind} joins just two points.", fix)
    name = joined((start, end))
    spring = _spring_fields(written, name) if kind == "spring" else None
    direction = spring.get("direction") if spring else written.value
    if "points" not in context.document:
        if direction is None:
            example = "{k: 500, direction: 30}" if spring else "30"
            fix = f"Give its direction from {start} to {end}, as in {{{name}: {example}}}, or add 'points'."
            raise fault(written.name, f"The {kind} {name} has no direction.", fix)
        along = layout.direction(direction, layout.points[start])
    elif direction is not None:
        fix = "Remove the direction, or else remove 'points'."
        raise fault(direction, f"The direction of {name} already follows from 'points'.", fix)
    elif layout.spots[start] == layout.spots[end]:
        raise fault(written.name, f"The {kind} {name} has zero length.", "Check the positions of its points.")
    else:
        along = layout.line(start, layout.points[start], end, layout.points[end])
    if spring is None:
        return Link(name, (start, end), kind, along)
    stiffness = positive_size(context, spring, "k", INTENSITY)
    free_length = positive_size(context, spring, "free_length", LENGTH, or_zero=True)
    stretch = context.quantity(spring["stretch"], LENGTH) if "stretch" in spring else None
    return Link(
        name, (start, end), kind, along, stiffness, free_length, stretch, tuple(_other_units(spring, context.units))
    )


def _other_units(spring: Fields, working: Units) -> Iterator[tuple[str, Units]]:
    """The letter of each value that ends in other units than the working has, such as N/m or mm, with those units."""
    for key, letter in (("k", "k"), ("free_length", "l_0"), ("stretch", "s")):
        typed = _UNITS.search(text(spring[key], "a value")) if key in spring else None
        if typed and working.factors(INTENSITY):
            units = Units(length=typed["length"], force=typed["force"] or working.force)
            if (units.length, units.force) != (working.length, working.force):
                yield letter, units


def _spring_fields(written: Written, name: str) -> Fields:
    if not isinstance(written.value, Entries) or "k" not in (found := fields(written.value, _SPRING_KEYS, "spring")):
        fix = f"Write it as {name}: {{k: 500 N/m}}. To find it, write 'k: k' and list k in 'symbols' and 'unknowns'."
        raise fault(written.name, f"The spring {name} has no stiffness 'k'.", fix)
    if "free_length" in found and "stretch" in found:
        raise fault(found["stretch"], "'stretch' does not go with 'free_length'.", "Keep one.")
    return found
