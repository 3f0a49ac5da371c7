"""A student's moves, and how a list of them is kept in an address.

Only moves are kept, never results. They are judged afresh each time, so an edited address cannot claim anything.
"""

import base64
import json
import zlib
from collections.abc import Sequence
from dataclasses import dataclass

LONGEST_TEXT = 600  # that is typed
LONGEST_KEY = 4000  # of a choice, which may name half the joints of a truss
MOST_MOVES = 2000
LONGEST_WORK = 24_000  # characters of an address
_MOST_UNPACKED = 200_000
# The first character of an address. Add one whenever a release changes the steps of the bank's solutions.
_EARLIER_VERSIONS = ("1", "2", "3")
_BEFORE_DRAWING = ("1", "2")
_VERSION = "4"


@dataclass(frozen=True)
class Move:
    """`verb` is body, insist, pick, zero, equation, value, skip, hint, or one of `drawing.flow.VERBS`."""

    verb: str
    text: str = ""  # as typed, or the key of a choice. Stored addresses have commas between several keys
    subject: str = ""  # of a value: the name of its symbol, where several are due. Of an arrow: its label


HINT = Move("hint")
DIAGRAMS_GIVEN = Move("given")  # it opens a working that was begun before students drew their own


def packed(moves: Sequence[Move]) -> str:
    """The moves as text that is safe in an address."""
    if not moves:
        return ""
    data = json.dumps([[move.verb, move.text, move.subject] for move in moves], separators=(",", ":")).encode()
    return _VERSION + base64.urlsafe_b64encode(zlib.compress(data)).decode().rstrip("=")


def unpacked(work: str) -> list[Move] | None:
    """The moves in an address; None where the text is not one that `packed` gives."""
    if not work:
        return []
    if len(work) > LONGEST_WORK or work[0] not in (*_EARLIER_VERSIONS, _VERSION):
        return None
    try:
        compressed = base64.urlsafe_b64decode(work[1:] + "==")  # `packed` strips the padding
        rows = json.loads(zlib.decompressobj().decompress(compressed, _MOST_UNPACKED))
    except (ValueError, zlib.error, RecursionError):
        return None
    if not isinstance(rows, list) or len(rows) > MOST_MOVES or not all(map(_is_move, rows)):
        return None
    return [Move(*row) for row in rows]


def is_from_before_drawing(work: str) -> bool:
    return work.startswith(_BEFORE_DRAWING)


def is_from_an_earlier_release(work: str) -> bool:
    return work.startswith(_EARLIER_VERSIONS)


def _is_move(row: object) -> bool:
    if not isinstance(row, list) or len(row) != 3:
        return False
    return all(isinstance(part, str) and len(part) <= LONGEST_KEY for part in row)
