"""A direction written as a figure marks it: `30 above left`, `15 left of down`."""

import re
from dataclasses import dataclass

from tutor.exact.vectors import DOWN, LEFT, RIGHT, UP, Vec
from tutor.loading.fields import fault, quoted
from tutor.reading.nodes import Text
from tutor.reading.normalise import DASHES

_WAYS = {"up": UP, "down": DOWN, "left": LEFT, "right": RIGHT, "north": UP, "south": DOWN, "west": LEFT, "east": RIGHT}
_SIDES = _WAYS | {"above": UP, "below": DOWN}
_AXES = _WAYS | {"x": RIGHT, "+x": RIGHT, "-x": LEFT, "y": UP, "+y": UP, "-y": DOWN}
_TURNS = {"ccw": 1, "counterclockwise": 1, "counter-clockwise": 1, "anticlockwise": 1, "cw": -1, "clockwise": -1}
_FIRST_WORD = re.compile(rf"\s(?:to\s+the\s+)?({'|'.join([*_SIDES, *_TURNS, 'from', 'to', 'with'])})\s", re.IGNORECASE)
_FILLERS = re.compile(r"\b(of|from|to|the|axis|horizontal|vertical|straight)\b|-axis|wards?\b|[,()]")


@dataclass(frozen=True)
class MarkedAngle:
    """An angle that is measured from `axis`, and opens toward `side`."""

    angle: Text
    axis: Vec
    side: Vec


def angle_and_words(node: Text) -> tuple[Text, str, str] | None:
    """`30 above left` as its angle, its first word and the rest; None for text of another form."""
    word = _FIRST_WORD.search(node.text)
    if not word:
        return None
    return Text(node.text[: word.start()].strip(), node.line), word[1].casefold(), node.text[word.end() :].strip()


def sense_of_turn(word: str) -> int:
    """1 for counter-clockwise, −1 for clockwise, and 0 for any other word."""
    return _TURNS.get(word, 0)


def marked_angle(node: Text) -> MarkedAngle | None:
    """None for text of another form. Words that leave two directions open are refused."""
    parts = angle_and_words(node)
    if parts is None:
        return None
    angle, word, rest = parts
    rest = re.sub(f"[{DASHES}]|negative ", "-", rest.casefold()).replace("positive ", "+")
    axis = _AXES.get(_FILLERS.sub("", rest).strip())
    if axis and word in _TURNS:
        return MarkedAngle(angle, axis, axis.turned() * _TURNS[word])
    if axis and word in _SIDES and _SIDES[word].dot(axis) == 0:
        return MarkedAngle(angle, axis, _SIDES[word])
    if word in ("above", "below"):
        fix = f"Write '{angle.text} {word} left' or '{angle.text} {word} right'."
    elif word in ("left", "right"):
        fix = f"Write '{angle.text} {word} of up' or '{angle.text} {word} of down'."
    else:
        fix = f"Write it like '{angle.text} above left', '{angle.text} right of down' or '{angle.text} cw from AB'."
    raise fault(node, f"{quoted(node.text)} does not settle one direction.", fix)
