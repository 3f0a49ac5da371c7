"""Whether a file is posed in space, and the forms that a direction has there."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import sympy
from sympy import Expr, S

from tutor.errors import InputError
from tutor.exact import trig
from tutor.exact.aims import AxisAngles, Azimuth, Sides, aimed
from tutor.exact.directions import round_angle
from tutor.exact.numeric import mp, number
from tutor.exact.vectors import OUT, RIGHT, UP, Vec
from tutor.loading.fields import Fields, as_list, fault, fields, keyword, meaning, quoted
from tutor.reading.nodes import Entries, Items, Node, Text
from tutor.reading.normalise import DASHES

# The keys of a file that may hold vectors; those whose own entries are vectors; and the keys of vectors further in.
_SECTIONS = ("points", "loads", "supports", "cables", "bars", "springs", "contacts", "ropes", "parts")
_OF_VECTORS = ("points", "cables", "bars", "contacts")
_VECTOR_KEYS = ("by", "force", "moment", "offset", "direction", "axis", "from", "to", "center")
_AXIS_ANGLES = ("alpha", "beta", "gamma")
_ANGLE_KEYS = (*_AXIS_ANGLES, "azimuth", "elevation")
_AXIS = re.compile(f"([+{DASHES}-]?) ?([xyz])", re.IGNORECASE)
_AXES = {"x": RIGHT, "y": UP, "z": OUT}
_ROUNDING = 0.005  # by which the squares of three cosines may miss 1, as when their angles are typed to a tenth
_FORMS = "Write +x, -z, down, toward B, [2, -3, 6], {alpha: 60, beta: 45, gamma: 120} or {azimuth: 30, elevation: 40}."

AngleReader = Callable[[Node], Expr]


@dataclass(frozen=True)
class Space:
    """What the reader of a file in space must know."""

    up: Vec
    cause: Node  # the first thing that puts the file in space

    def too_few_parts(self, node: Node) -> InputError:
        """The error for a vector of two parts."""
        what = "three" if isinstance(self.cause, Items) else "a direction in space"
        where = f"line {self.cause.line}" if self.cause.line != node.line else "another on this line"
        cause = f"This has two coordinates, but {where} has {what}, which puts the problem in space."
        return fault(node, cause, "Give every point and vector three coordinates, as in [2, 1, 0], or every one two.")

    def direction(self, node: Node, angle: AngleReader) -> Vec:
        """A direction that is given by a word or by angles."""
        if isinstance(node, Text):
            return self._word(node)
        found = fields(node, _ANGLE_KEYS, "direction")
        if "azimuth" in found or "elevation" in found:
            found.refuse(*_AXIS_ANGLES, reason="an azimuth and an elevation")
            return self._by_azimuth(found, angle)
        return _by_axis_angles(found, angle)

    def by_components(self, vector: Vec) -> Vec:
        """A direction that is given as a vector. One such as [cos(20), 0, sin(20)] is known by its angles."""
        if all(part.is_number for part in vector) and not all(part.is_Rational for part in vector):
            first, second = self._level_axes
            along, across, rise = (number(vector.dot(axis)) for axis in (first, second, self.up))
            azimuth, elevation = (
                round_angle(mp.atan2(across, along)),
                round_angle(mp.atan2(rise, mp.hypot(along, across))),
            )
            if azimuth is not None and elevation is not None:
                return aimed(vector, Azimuth(azimuth, elevation, first, second, self.up))
        return aimed(vector, Sides(vector))

    @property
    def _level_axes(self) -> tuple[Vec, Vec]:
        """An azimuth runs from the first toward the second."""
        return (RIGHT, UP) if self.up == OUT else (OUT, RIGHT)

    def _word(self, node: Text) -> Vec:
        if axis := _AXIS.fullmatch(node.text):
            along = _AXES[axis[2].lower()]
            return along if axis[1] in ("", "+") else -along
        if word := meaning(node.text, ("up", "down")):
            return self.up if word == "up" else -self.up
        raise fault(node, f"{quoted(node.text)} is not a direction in space.", _FORMS)

    def _by_azimuth(self, found: Fields, angle: AngleReader) -> Vec:
        azimuth = angle(found["azimuth"])
        elevation = angle(found["elevation"]) if "elevation" in found else S.Zero
        first, second = self._level_axes
        level = first * trig.cos(azimuth) + second * trig.sin(azimuth)
        vector = level * trig.cos(elevation) + self.up * trig.sin(elevation)
        return aimed(vector, Azimuth(azimuth, elevation, first, second, self.up))


def space_of(document: Fields) -> Space | None:
    """None for a file in the plane."""
    vertical = keyword(document["up"], ("y", "z"), "an axis that may be the vertical") if "up" in document else ""
    for section in _SECTIONS:
        if section in document:
            for cause in _signs_of_space(document[section], holds_vectors=section in _OF_VECTORS):
                return Space(UP if vertical == "y" else OUT, cause)
    return Space(OUT, document["up"]) if vertical == "z" else None


def _signs_of_space(node: Node, *, holds_vectors: bool) -> Iterator[Node]:
    if isinstance(node, Items):
        for item in node.items:
            yield from _signs_of_space(item, holds_vectors=holds_vectors)
    elif isinstance(node, Entries):
        for key, value in node.entries.items():
            is_off_the_page = key.text == "plane" and not (isinstance(value, Text) and value.text == "xy")
            if is_off_the_page or (_is_spatial(value) and (holds_vectors or meaning(key.text, _VECTOR_KEYS))):
                yield as_list(value)
            else:
                yield from _signs_of_space(value, holds_vectors=False)


def _is_spatial(node: Node) -> bool:
    """Whether, as a vector or a direction, it could only be one in space."""
    node = as_list(node)
    if isinstance(node, Items):
        return len(node.items) == 3 and not node.doubt
    if isinstance(node, Entries):
        return any(meaning(key.text, _ANGLE_KEYS) for key in node.entries)
    axis = _AXIS.fullmatch(node.text)
    return bool(axis and axis[1] and axis[2] in "zZ")


def _by_axis_angles(found: Fields, angle: AngleReader) -> Vec:
    if not all(key in found for key in _AXIS_ANGLES):
        fix = "Give 'alpha', 'beta' and 'gamma'. One of them may be just 'acute' or 'obtuse'."
        raise fault(found.node, "This direction needs its angle from each of the three axes.", fix)
    angles, words = _angles_and_words([found[key] for key in _AXIS_ANGLES], angle)
    if len(words) > 1:
        raise fault(found.node, "Only one of the three angles may be 'acute' or 'obtuse'.", "Give the other two.")
    cosines = {axis: trig.cos(value) for axis, value in angles.items()}
    rest = S.One - sum(cosine**2 for cosine in cosines.values())
    derived = next(iter(words), None)
    _check_cosines(rest, found.node, all_given=derived is None)
    if derived is not None:
        size = S.Zero if rest.is_number and number(rest) < 1e-30 else sympy.sqrt(rest)
        cosines[derived] = size if words[derived] == "acute" else -size
        angles[derived] = sympy.acos(cosines[derived])
    return aimed(Vec(cosines[0], cosines[1], cosines[2]), AxisAngles((angles[0], angles[1], angles[2]), derived))


def _angles_and_words(nodes: list[Node], angle: AngleReader) -> tuple[dict[int, Expr], dict[int, str]]:
    """By their axes: the angles that have values, and those that are only called acute or obtuse."""
    angles: dict[int, Expr] = {}
    words: dict[int, str] = {}
    for axis, node in enumerate(nodes):
        if isinstance(node, Text) and (word := meaning(node.text, ("acute", "obtuse"))):
            words[axis] = word
            continue
        angles[axis] = angle(node)
        if angles[axis].is_number and not 0 <= number(angles[axis] / S.Pi) <= 1:
            raise fault(node, "An angle from an axis lies between 0° and 180°.", "Check its value.")
    return angles, words


def _check_cosines(rest: Expr, node: Node, *, all_given: bool) -> None:
    """`rest` is what the squares of the given cosines leave of 1."""
    fix = "Check them, or write one as just 'acute' or 'obtuse'." if all_given else "Check the two that are given."
    if not rest.is_number:
        if all_given:
            raise fault(node, "Three angles from the axes are not free: two of them settle the third.", fix)
        return
    is_impossible = abs(number(rest)) > _ROUNDING if all_given else number(rest) < -1e-30
    if is_impossible:
        total = f"{float(1 - number(rest)):.3f}"
        raise fault(node, f"No direction has these angles: the squares of their cosines add to {total}, not 1.", fix)
