"""A position that is given as a distance from somewhere: `3.6 m from B`, `2.75 in below the top`."""

import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

from sympy import Expr, S

from tutor.checking.answers.places import is_place_on_beam
from tutor.checking.answers.typed import take_apart
from tutor.checking.key import Key, Target
from tutor.checking.probes import Probe
from tutor.checking.result import UnreadableError
from tutor.kinds.hooks import marking_of
from tutor.problem.structure import Structure
from tutor.reading.expression import readings

FROM = r"(?:to the )?(?:left|right|up|down)(?:wards?)? (?:of|from)|above|below|from"
_MEASURED = re.compile(
    r"(?P<value>.+?),? \(?(?:measured )?"
    r"(?P<words>(?:(?:to the )?(?P<direction>left|right|up|down)(?:wards?)? (?:of|from)|(?P<level>above|below)|from) "
    r"(?:the )?(?P<place>[\w' -]+))\)?",
    re.IGNORECASE,
)
_SIDE_AFTER_PLACE = re.compile(r"\bfrom (\w+),? (to the (?:left|right))$")
_SENSES = {"left": -1, "down": -1, "below": -1, "right": 1, "up": 1, "above": 1}
_AXES: dict[str, Literal["x", "y"]] = {"x_bar": "x", "y_bar": "y"}
_DIRECTIONS_ALONG = {"x": ("left", "right"), "y": ("up", "down", "above", "below")}
# Each edge of a section: its axis, and the way in which it faces.
_EDGES = {"top": ("y", 1), "upper": ("y", 1), "bottom": ("y", -1), "base": ("y", -1), "lower": ("y", -1)}
_EDGES |= {"right": ("x", 1), "left": ("x", -1)}
_EDGE = re.compile(
    rf"({'|'.join(_EDGES)})(?:[- ]hand)?(?: (?:edge|side|face|fib(?:re|er)|surface|end))?"
    r"(?: of the (?:section|area|shape|beam|plate))?"
)
_SIDE_OF_BEAM = re.compile(r"(left|right)(?:[- ]hand)?(?: (end|side|edge|support))?(?: of the beam)?")
_POINT = re.compile(r"(?:(?:(?:left|right) )?(?:point|support|end|pin|roller|hinge) (?:at )?)?(\S+)", re.IGNORECASE)
_SUPPORT_TYPES = {"pin": "pin", "roller": "roller", "wall": "fixed", "fixed end": "fixed", "fixed support": "fixed"}


@dataclass(frozen=True)
class Datum:
    """Where a distance is measured from, and whether with the axis (1) or against it (-1)."""

    origin: Expr
    sense: int
    words: str  # as typed

    def position(self, distance: Expr) -> Expr:
        return self.origin + self.sense * distance

    def distance(self, position: Expr) -> Expr:
        return self.sense * (position - self.origin)


class _Place(NamedTuple):
    """Somewhere that a distance may be measured from."""

    coordinate: Expr
    inward: int  # the sense in which the body lies from it; 0 if it lies on both sides


def measured_from(text: str, target: Target, key: Key) -> tuple[str, Datum | None]:
    """The text without the words that say where it is measured from, and that place."""
    found = _measured(_SIDE_AFTER_PLACE.sub(r"\2 of \1", text), target)
    if not found:
        return text, None
    if key.marking.is_measured(target.answer.asked):
        datum = key.marking.datum(key.problem, target.answer.asked, found["place"], _direction_in(found))
        if datum is None:
            raise UnreadableError("datum", words=found["words"])
        return found["value"], Datum(*datum, found["words"])
    place = _place_in(found, target, key)
    if place is None:
        raise UnreadableError("datum", words=found["words"])

    sense = _SENSES.get(_direction_in(found), place.inward)
    if not sense and isinstance(key.problem, Structure):
        distance = readings(take_apart(found["value"], (), axial=False).parts[-1], key.scope)[-1].value
        sense = _side_that_fits(place.coordinate, distance, key.problem, key.probes(target.solution, distance).sample)
    if not sense:
        raise UnreadableError("datum_side", place=found["place"])
    return found["value"], Datum(place.coordinate, sense, found["words"])


def is_datum(words: str, target: Target, key: Key) -> bool:
    """Whether the quantity can be measured as these words say: `from B`, `above the base`."""
    found = _measured(f"0 {words}", target)
    return found is not None and _place_in(found, target, key) is not None


def _measured(text: str, target: Target) -> re.Match[str] | None:
    asked = target.answer.asked
    is_position = asked.quantity in _AXES or is_place_on_beam(target)
    is_position = is_position or marking_of(target.solution.problem).is_measured(asked)
    return _MEASURED.fullmatch(text) if is_position else None


def _direction_in(found: re.Match[str]) -> str:
    return (found["direction"] or found["level"] or "").lower()


def _place_in(found: re.Match[str], target: Target, key: Key) -> _Place | None:
    """The place that is measured from, if it is known and the direction suits the quantity."""
    words, axis = found["place"], _AXES.get(target.answer.asked.quantity)
    direction = _direction_in(found)
    if direction and direction not in _DIRECTIONS_ALONG[axis or "x"]:
        return None
    if axis and key.marking.has_edges:
        return _on_section(words.lower(), axis, key, key.probes(target.solution, target.value).sample)
    if isinstance(key.problem, Structure):
        return _on_beam(words, key.problem)
    return None


def _on_section(words: str, axis: Literal["x", "y"], key: Key, probe: Probe) -> _Place | None:
    """The edge or the axis that the words name, if a distance along `axis` can be measured from it."""
    other_axis = "y" if axis == "x" else "x"
    if re.fullmatch(rf"origin|{other_axis}[- ]axis", words):
        return _Place(S.Zero, 1)
    named = _EDGE.fullmatch(words)
    if not named:
        return None
    edge_axis, outward = _EDGES[named[1]]
    if edge_axis != axis:
        return None
    edge = key.marking.edge(key.problem, axis, outward, probe)
    return None if edge is None else _Place(edge, -outward)


def _on_beam(words: str, beam: Structure) -> _Place | None:
    """The one place on a beam that the words name."""
    names = list(beam.points)
    if side := _SIDE_OF_BEAM.fullmatch(words.lower()):
        among = _supported(beam) if side[2] == "support" else names
        if len(among) < 2:
            return None
        if side[1] == "left":
            return _Place(beam.points[among[0]].x, 1)
        return _Place(beam.points[among[-1]].x, -1)
    meant = _points_meant(words, beam)
    if len(meant) != 1:
        return None
    inward_from_ends = {names[0]: 1, names[-1]: -1}
    return _Place(beam.points[meant[0]].x, inward_from_ends.get(meant[0], 0))


def _supported(beam: Structure) -> list[str]:
    """The points that have a support, from left to right."""
    supported = {support.point for support in beam.supports}
    return [name for name in beam.points if name in supported]


def _points_meant(words: str, beam: Structure) -> list[str]:
    """Every point that `free end`, `roller` or `support B` may mean."""
    names = list(beam.points)
    if words.lower() == "free end":
        return [name for name in (names[0], names[-1]) if name not in _supported(beam)]
    if words.lower() in _SUPPORT_TYPES:
        return [support.point for support in beam.supports if support.type == _SUPPORT_TYPES[words.lower()]]
    if point := _POINT.fullmatch(words):
        for spelling in (point[1], point[1].upper()):
            if spelling in names:
                return [spelling]
    return []


def _side_that_fits(origin: Expr, distance: Expr, beam: Structure, probe: Probe) -> int:
    """The one side of `origin` on which this distance stays on the beam; 0 if it does on both."""
    first, *_, last = beam.points.values()
    size = probe.once(distance)
    if size and size <= probe(origin - first.x):
        return 0 if size <= probe(last.x - origin) else -1
    return 1
