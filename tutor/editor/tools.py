"""The tools that join points, hold them, load them, and erase."""

from itertools import pairwise
from typing import Any

from tutor.editor.directions import direction_from
from tutor.editor.draft import Draft
from tutor.editor.geometry import Geometry
from tutor.editor.points import free_name
from tutor.editor.requests import Sent, not_understood
from tutor.editor.sketch import marks_of
from tutor.errors import InputError
from tutor.loading.structure.point_names import joined

_LINKS = ("cables", "bars", "springs")
_WITHOUT_DIRECTION = ("pin", "fixed")
_LONE_PARTICLE = "A"


def offered(draft: Draft) -> list[str]:
    """The names of the tools that suit a draft, beside those that every drawing has."""
    names = ["force", "weight"]
    if draft.has_long_members or draft.is_one_line:
        names.append("couple")
    if draft.has_links:
        names += ["hang", *_LINKS]
    else:
        names.append("spread")
    if draft.has_long_members:
        names.append("bent")
    return names + [key for key in ("members", "supports", "hinges") if key in draft.keys]


def _picked(sent: Sent, geometry: Geometry) -> tuple[str, ...]:
    """The two or more points that were pointed at, in order."""
    points = tuple(sent.texts("points"))
    if len(points) < 2 or not set(points) <= geometry.places.keys():
        raise not_understood("points")
    return points


def _refuse_second_line(draft: Draft, geometry: Geometry, points: tuple[str, ...]) -> None:
    for mark in marks_of(draft, geometry):
        if mark.type in ("members", *_LINKS) and mark.points in (points, points[::-1]):
            raise InputError(f"{joined(mark.points)} is there already.")


def join(draft: Draft, sent: Sent) -> None:
    """Add a member through the points picked, and any between them. Where members are bars, add one for each span."""
    geometry = Geometry(draft)
    picked = _picked(sent, geometry)
    points = picked[:1]
    for start, end in pairwise(picked):
        points += (*geometry.between(start, end), end)
    if draft.has_long_members:
        _refuse_second_line(draft, geometry, points)
        draft.add("members", joined(points))
        return
    there = {frozenset(mark.points) for mark in marks_of(draft, geometry) if mark.type == "members"}
    spans = [span for span in pairwise(points) if frozenset(span) not in there]
    if not spans:
        raise InputError(f"{joined(picked)} is there already.")
    for span in spans:
        draft.add("members", joined(span))


def link(draft: Draft, sent: Sent) -> None:
    """Add a cable, a bar or a spring between two placed points."""
    geometry = Geometry(draft)
    points = _picked(sent, geometry)
    if not draft.named("points"):
        raise InputError("This problem gives directions, and not where its points are.", "Use 'Cable by angle'.")
    _refuse_second_line(draft, geometry, points)
    _add_link(draft, sent, joined(points), None)


def hang(draft: Draft, sent: Sent) -> None:
    """Add a cable, a bar or a spring by its direction alone. Its far end is a new point."""
    if len(draft.named("points")) > 1:
        raise InputError("This problem says where its points are.", "Place the far end too, and then join the two.")
    start = sent.word("point") or _LONE_PARTICLE
    end = free_name(draft, [start, *Geometry(draft).places])
    draft.put("points", None)
    _add_link(draft, sent, joined((start, end)), direction_from(draft, sent))


def _add_link(draft: Draft, sent: Sent, name: str, direction: Any) -> None:
    key = sent.word("type")
    if key not in _LINKS:
        raise not_understood("type")
    if key == "springs":
        spring = {"k": draft.quantity(sent.needed("stiffness"))}
        if sent.word("free_length"):
            spring["free_length"] = draft.quantity(sent.word("free_length"))
        if direction:
            spring["direction"] = direction
        draft.put_at([key, name], spring)
    elif direction:
        draft.put_at([key, name], direction)
    else:
        draft.add(key, name)


def support(draft: Draft, sent: Sent) -> None:
    """Put a support at a point, in place of what is there unless `beside` is ticked."""
    point, type = sent.needed("point"), sent.needed("type")
    entry: dict[str, Any] = {"type": type}
    if type not in _WITHOUT_DIRECTION and (type, sent.word("way")) != ("roller", "up"):
        entry["direction"] = direction_from(draft, sent)
    if type == "rough":
        entry["mu_s"] = draft.quantity(sent.needed("coefficient"))
    if sent.word("name"):
        entry["name"] = sent.word("name")
    new = entry if len(entry) > 1 else type
    there = draft.named("supports").get(point)
    if there and sent.word("beside"):
        draft.put_at(["supports", point], [*(there if isinstance(there, list) else [there]), new])
    else:
        draft.put_at(["supports", point], new)


def hinge(draft: Draft, sent: Sent) -> None:
    point = sent.needed("point")
    if point in draft.listed("hinges"):
        raise InputError(f"There is a hinge at {point} already.")
    draft.add("hinges", point)


def _add_load(draft: Draft, sent: Sent, sizes: dict[str, Any]) -> None:
    where = {"name": sent.word("name"), "at": sent.word("point"), "on": sent.word("member")}
    draft.add("loads", {key: value for key, value in where.items() if value} | sizes)
    if sent.word("unknown"):
        _solve_for(draft, sent.word("size"))


def _solve_for(draft: Draft, symbol: str) -> None:
    if symbol not in draft.symbols:
        raise InputError("Only a symbol can be solved for.", "Give the size as one letter, such as P.")
    if symbol not in draft.listed("unknowns"):
        draft.add("unknowns", symbol)


def force(draft: Draft, sent: Sent) -> None:
    _add_load(draft, sent, {"force": draft.quantity(sent.needed("size")), "direction": direction_from(draft, sent)})


def weight(draft: Draft, sent: Sent) -> None:
    size = draft.quantity(sent.needed("size"))
    if sent.word("measured") == "weight":
        _add_load(draft, sent, {"weight": size})
    else:
        _add_load(draft, sent, {"mass": f"{size} kg" if size.replace(".", "", 1).isdigit() else size})


def couple(draft: Draft, sent: Sent) -> None:
    _add_load(draft, sent, {"moment": draft.quantity(sent.needed("size")), "direction": sent.needed("way")})


def spread(draft: Draft, sent: Sent) -> None:
    """Add a distributed load between two points: uniform, or varying to `end_intensity` at the second."""
    sizes = [draft.quantity(sent.needed("intensity"), running="x")]
    if sent.word("end_intensity"):
        sizes.append(draft.quantity(sent.word("end_intensity")))
    load = {
        "on": joined(_picked(sent, Geometry(draft))),
        "intensity": sizes if len(sizes) > 1 else sizes[0],
        "direction": direction_from(draft, sent),
    }
    if sent.word("per"):
        load["per"] = sent.word("per")
    draft.add("loads", load)


def erase_point(draft: Draft, sent: Sent) -> None:
    """Remove a point and all that is on it. A member that only passes through it remains."""
    point = sent.needed("point")
    done = []
    # From the last, so that the places in a list still hold.
    for mark in reversed(marks_of(draft, Geometry(draft))):
        if point not in mark.points or not mark.path or mark.path in done:
            continue
        done.append(mark.path)
        others = tuple(other for other in mark.points if other != point)
        remains = mark.type == "members" and len(set(others)) > 1
        draft.put_at(mark.path, joined(others) if remains else None)
    draft.put_at(["points", point], None)
    try:
        Geometry(draft)
    except InputError:
        raise InputError(f"Other points are measured from {point}.", "Erase or change those first.") from None
