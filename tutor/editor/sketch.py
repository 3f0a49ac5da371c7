"""The drawing that the teacher points at: each point, member, support and load, with its place in the file."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from tutor.editor.draft import Draft, Path, value_of
from tutor.editor.geometry import LINK_KEYS, Geometry
from tutor.loading.fields import meaning

_SUPPORTS = ("pin", "roller", "fixed", "cable", "link", "slider", "rough")
_SIZES = ("force", "mass", "weight", "moment", "intensity", "fluid")


@dataclass(frozen=True)
class Mark:
    """One thing in the drawing. With no `points` it stands at the origin."""

    type: str  # a key such as `members` or `cables`, a type of support, or the key of a load's size
    path: Path
    points: tuple[str, ...]
    label: str = ""
    angle: float | None = None  # in radians from +x; for a couple, its sign gives the sense


def marks_of(draft: Draft, geometry: Geometry) -> list[Mark]:
    """What cannot be read is left out: the verdict tells of it."""
    marks = [*_lines(draft, geometry), *_ropes(draft, geometry), *_fittings(draft), *_supports(draft, geometry)]
    for place, load in enumerate(draft.listed("loads")):
        if mark := _load(load, [draft.key("loads"), place], geometry):
            marks.append(mark)
    return [mark for mark in marks if all(point in geometry.places for point in mark.points)]


def _lines(draft: Draft, geometry: Geometry) -> Iterator[Mark]:
    if draft.is_one_line and len(geometry.places) > 1:
        yield Mark("members", [], tuple(geometry.places))
    keys = LINK_KEYS if draft.has_links else ("members",)
    for key in keys:
        for step, name in _names_under(draft, key).items():
            branches = name.split("+") if isinstance(name, str) else [name]
            for branch in branches:
                if points := geometry.points_in(branch):
                    yield Mark(key, [draft.key(key), step], points)


def _names_under(draft: Draft, key: str) -> dict[str | int, Any]:
    """By its step in a path, each name that a key holds, whether as a list or as entries."""
    if isinstance(draft.get(key), dict):
        return {name: name for name in draft.named(key)}
    return dict(enumerate(draft.listed(key)))


def _ropes(draft: Draft, geometry: Geometry) -> Iterator[Mark]:
    for place, rope in enumerate(draft.listed("ropes")):
        over = value_of(rope, "over")
        stops = [value_of(rope, "from"), *(over if isinstance(over, list) else [over]), value_of(rope, "to")]
        points = tuple(stop for stop in stops if isinstance(stop, str) and stop in geometry.places)
        path: Path = [draft.key("ropes"), place]
        if len(points) > 1:
            yield Mark("cables", path, points)
        if points and (direction := value_of(rope, "direction")):
            yield Mark(
                "force", path, points[-1:], str(value_of(rope, "tension")), geometry.angle(direction, points[-1])
            )


def _fittings(draft: Draft) -> Iterator[Mark]:
    for key in ("hinges", "pulleys", "discs"):
        for step, point in _names_under(draft, key).items():
            yield Mark(key, [draft.key(key), step], (str(point),))


def _supports(draft: Draft, geometry: Geometry) -> Iterator[Mark]:
    for point, entry in draft.named("supports").items():
        path: Path = [draft.key("supports"), point]
        if isinstance(entry, list):
            for place, support in enumerate(entry):
                yield _support(support, [*path, place], point, geometry)
        else:
            yield _support(entry, path, point, geometry)


def _support(support: Any, path: Path, point: str, geometry: Geometry) -> Mark:
    type = meaning(str(value_of(support, "type") or support), _SUPPORTS) or "link"
    direction = value_of(support, "direction")
    if incline := value_of(support, "incline"):
        direction = f"{incline} left of up"
    angle = geometry.angle(direction, point) if direction else None
    anchor = str(direction).removeprefix("toward ")
    if type in ("cable", "link") and anchor in geometry.places:
        return Mark(type, path, (point, anchor))
    return Mark(type, path, (point,), angle=angle)


def _load(load: Any, path: Path, geometry: Geometry) -> Mark | None:
    type = next((key for key in _SIZES if value_of(load, key)), None)
    if type is None:
        return None
    size, direction = value_of(load, type), value_of(load, "direction")
    label = ", ".join(map(str, size)) if isinstance(size, list) else str(size)
    if name := value_of(load, "name"):
        label = f"{name} = {label}"
    points = _points_of(load, geometry)
    if type == "moment":
        return Mark(type, path, points, label, -1 if meaning(str(direction), ["cw"]) else 1)
    if type == "force" and not direction:
        direction = size  # its components
    return Mark(type, path, points, label, geometry.angle(direction or "down", points[0] if points else ""))


def _points_of(load: Any, geometry: Geometry) -> tuple[str, ...]:
    if at := value_of(load, "at"):
        return (str(at).rstrip("+-"),)  # on a beam, B- is just left of B
    if value_of(load, "from"):
        return str(value_of(load, "from")), str(value_of(load, "to"))
    return geometry.points_in(value_of(load, "on"))
