"""The tools that place points: on the grid, or from other points as a book's figure does."""

import re
from collections.abc import Callable
from itertools import count, pairwise
from typing import Any

from tutor.editor.directions import direction_from
from tutor.editor.draft import Draft
from tutor.editor.geometry import Geometry
from tutor.editor.requests import Sent, not_understood
from tutor.editor.values import times
from tutor.errors import InputError
from tutor.loading.structure.point_names import joined, point_name
from tutor.reading.nodes import Text

_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"  # I and O would be taken for figures
_SAME_PLACE = 1e-9


def free_name(draft: Draft, taken: list[str]) -> str:
    """The first of A, B, … A1, B1, … that is neither a point nor a symbol."""
    names = (f"{letter}{round or ''}" for round in count() for letter in _LETTERS)
    return next(name for name in names if name not in taken and name not in draft.symbols)


def place(draft: Draft, sent: Sent) -> None:
    """Add a point, in the `form` that was chosen. On the grid, one that is there already is moved."""
    if sent.word("form") not in _FORMS:
        raise not_understood("form")
    points = draft.named("points")
    if not points and Geometry(draft).places:
        cause = "This problem gives the directions of its cables, and not where its points are."
        raise InputError(cause, "Add another by its direction, or erase them and start from points.")
    name = sent.word("name") or free_name(draft, list(points))
    point_name(Text(name))
    if name in points and sent.word("form") != "grid":
        raise InputError(f"Point {name} is there already.", "Choose another name, or select it to change it.")
    draft.put("points", points | {name: _FORMS[sent.word("form")](draft, sent)})
    geometry = Geometry(draft)
    for other, at in geometry.places.items():
        if other != name and abs(at - geometry.places[name]) < _SAME_PLACE:
            raise InputError(f"Point {other} is there already.")
    if draft.is_one_line:
        in_order = sorted(geometry.places, key=lambda point: geometry.places[point].real)
        draft.put("points", {point: draft.named("points")[point] for point in in_order})
    elif draft.has_long_members and name not in points:
        _put_on_members(draft, geometry, name)


def _put_on_members(draft: Draft, geometry: Geometry, new: str) -> None:
    """List a new point in each member that it lies on."""
    for index, member in enumerate(draft.listed("members")):
        points = geometry.points_in(member)
        for after, (start, end) in enumerate(pairwise(points), start=1):
            if new in geometry.between(start, end):
                draft.put_at(["members", index], joined((*points[:after], new, *points[after:])))


def _on_the_grid(draft: Draft, sent: Sent) -> Any:
    step = draft.quantity(sent.needed("step"))
    coordinates = []
    for key in ("column", "row"):
        if not re.fullmatch("-?[0-9]{1,6}", sent.word(key)):
            raise not_understood(key)
        coordinates.append(times(int(sent.word(key)), step))
    return coordinates[0] if draft.is_one_line else coordinates


def _by_coordinates(draft: Draft, sent: Sent) -> Any:
    x = draft.quantity(sent.needed("x"))
    return x if draft.is_one_line else [x, draft.quantity(sent.needed("y"))]


def _by_length(draft: Draft, sent: Sent) -> Any:
    length = draft.quantity(sent.needed("length"))
    return {"from": sent.needed("point"), "length": length, "direction": direction_from(draft, sent)}


def _by_offset(draft: Draft, sent: Sent) -> Any:
    offsets = {}
    for size, side in (("run", "sideways"), ("rise", "upward")):
        if sent.word(size) not in ("", "0"):
            offsets[sent.needed(side)] = draft.quantity(sent.word(size))
    if not offsets:
        raise InputError("The distance is missing.", "Fill it in.")
    return {"from": sent.needed("point"), **offsets}


def _by_angle_and_offset(draft: Draft, sent: Sent) -> Any:
    direction, size = direction_from(draft, sent), draft.quantity(sent.needed("distance"))
    return {"from": sent.needed("point"), "direction": direction, sent.needed("measured"): size}


def _by_length_and_offset(draft: Draft, sent: Sent) -> Any:
    length, size = draft.quantity(sent.needed("length")), draft.quantity(sent.needed("distance"))
    return {"from": sent.needed("point"), "length": length, sent.needed("offset"): size, "side": sent.needed("side")}


def _two_points(sent: Sent) -> tuple[str, str]:
    first, second = sent.needed("point"), sent.needed("second_point")
    if first == second:
        raise InputError(f"Both points are {first}.", "Choose two different ones.")
    return first, second


def _between(draft: Draft, sent: Sent) -> Any:
    point: dict[str, Any] = {"between": list(_two_points(sent))}
    if sent.word("distance"):
        point[sent.needed("measured")] = draft.quantity(sent.word("distance"))
    return point


def _by_two_angles(draft: Draft, sent: Sent) -> Any:
    first, second = _two_points(sent)
    return {"from": {first: direction_from(draft, sent), second: direction_from(draft, sent, "second_")}}


def _by_two_distances(draft: Draft, sent: Sent) -> Any:
    first, second = _two_points(sent)
    distances = {first: draft.quantity(sent.needed("length")), second: draft.quantity(sent.needed("second_length"))}
    return {"distances": distances, "side": sent.needed("side")}


_FORMS: dict[str, Callable[[Draft, Sent], Any]] = {
    "grid": _on_the_grid,
    "coordinates": _by_coordinates,
    "length": _by_length,
    "offset": _by_offset,
    "angle-and-offset": _by_angle_and_offset,
    "length-and-offset": _by_length_and_offset,
    "between": _between,
    "angles": _by_two_angles,
    "distances": _by_two_distances,
}
