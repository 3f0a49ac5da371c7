"""An answer that is a direction: the words that say where its angle is measured from, and whole turns."""

import math
import re
from dataclasses import dataclass, replace

from sympy import Expr, S

from tutor.checking.answers.attempts import Attempt
from tutor.checking.key import Target
from tutor.checking.result import UnreadableError
from tutor.errors import InputError
from tutor.exact.vectors import DOWN, LEFT, RIGHT, UP
from tutor.loading.marked_angles import marked_angle
from tutor.reading.nodes import Text

_AXES = {RIGHT: S.Zero, UP: S.Pi / 2, LEFT: S.Pi, DOWN: 3 * S.Pi / 2}
_TURN = r"(?:(?:counter|anti)[- ]?)?clockwise|c?cw"
_TURN_ALONE = re.compile(rf"(?P<angle>.+?) ?\(?(?P<turn>{_TURN})\)?", re.IGNORECASE)
_FROM_PLUS_X = re.compile(r"(?P<angle>.+?) from (?:the )?(?:\+|positive )x(?:[- ]axis)?", re.IGNORECASE)
_LOOSE_WORDS = re.compile(r"\b(above|below|up|down|left|right|horizontal|vertical|quadrant)|[↗↖↘↙∠⦨⦩⦪⦫]", re.IGNORECASE)
_ONE_WAY = {"right": "0", "up": "90", "left": "180", "down": "270"}
_WORD_ALONE = re.compile(r"(?:to the |straight )?(right|up|left|down)(?:wards?)?", re.IGNORECASE)
_NEAR = math.radians(10)
_WIDEST = math.radians(100)  # a tolerance is a share of the angle up to this, so that 358° is never taken for 1°


@dataclass(frozen=True)
class Reference:
    """The axis from which a typed angle is measured, and which way."""

    axis: Expr = S.Zero
    sense: int = 1
    words: str = ""

    def from_plus_x(self, attempt: Attempt, target: Target) -> Attempt:
        """The attempt as an angle from +x, less any whole turns."""
        value = self.axis + self.sense * attempt.value
        typed, right = attempt.probes.floats(value), attempt.probes.floats(target.value)
        if not typed or not right:
            return replace(attempt, value=value)
        turns = round((typed[0] - right[0]) / math.tau)
        if abs(typed[0] - turns * math.tau - right[0]) > _NEAR:
            turns = math.floor(typed[0] / math.tau)
        return replace(attempt, value=value - 2 * S.Pi * turns)


def is_direction(target: Target) -> bool:
    return target.answer.asked.quantity == "angle"


def with_reference(text: str) -> tuple[str, Reference]:
    """The angle alone, and where it is measured from. Words that leave two directions open are refused."""
    text = re.sub(r"(?<=[0-9°]), | measured ", " ", text)
    if word := _WORD_ALONE.fullmatch(text):
        return _ONE_WAY[word[1].lower()], Reference()
    if plain := _FROM_PLUS_X.fullmatch(text):
        text = plain["angle"]
    if turned := _TURN_ALONE.fullmatch(text):
        is_clockwise = turned["turn"].lower() in ("cw", "clockwise")
        return turned["angle"], Reference(sense=-1, words="clockwise") if is_clockwise else Reference()
    try:
        marked = marked_angle(Text(text))
    except InputError:
        raise UnreadableError("direction") from None
    if marked:
        words = text.removeprefix(marked.angle.text).strip()
        return marked.angle.text, Reference(_AXES[marked.axis], int(marked.axis.cross(marked.side)), words)
    if _LOOSE_WORDS.search(text):
        raise UnreadableError("direction")
    return text, Reference()


def tolerance_for(attempt: Attempt, target: Target, tolerance: float) -> float:
    """As a share of the right angle from +x."""
    right = attempt.probes.floats(target.value)
    return tolerance * min(1, _WIDEST / right[0]) if right and right[0] > 0 else tolerance


def mirror_images(direction: Expr, size: float, typed: float) -> dict[str, list[Expr]]:
    """What a direction of this `size` in radians becomes after each usual mistake, in the turn nearest to `typed`."""

    def in_one_turn(quarters: int, sense: int) -> Expr:
        turns = round((quarters * math.pi / 2 + sense * size - typed) / math.tau)
        return quarters * S.Pi / 2 + sense * direction - 2 * S.Pi * turns

    quadrant = math.floor(size / (math.pi / 2))
    return {
        "opposite": [in_one_turn(2, 1)],
        "quadrant": [in_one_turn(2, -1), in_one_turn(0, -1)],
        "swapped": [in_one_turn(2 * quadrant + 1, -1)],
    }
