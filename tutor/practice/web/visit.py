"""One request for a problem's page: the working in its address, and perhaps one more move."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from werkzeug.datastructures import MultiDict

from tutor.practice.carrying_over import carried_over
from tutor.practice.coach import play, replay
from tutor.practice.lesson import Lesson
from tutor.practice.moves import (
    DIAGRAMS_GIVEN,
    HINT,
    LONGEST_KEY,
    LONGEST_WORK,
    MOST_MOVES,
    Move,
    is_from_an_earlier_release,
    is_from_before_drawing,
    packed,
    unpacked,
)
from tutor.practice.progress import Note, Progress, Refusal
from tutor.practice.slips import split, suffix, with_refusal

LONGEST_NAME = 80  # of a student
_LONGEST_SEED = 9
_SENSES = ("T", "C")


@dataclass(frozen=True)
class Visit:
    progress: Progress
    moves: Sequence[Move]
    notes: Sequence[Note]
    insist: str = ""
    has_moved: bool = False
    slips: Counter[str] = field(default_factory=Counter)

    @property
    def work(self) -> str | None:
        """For the page's address; None where there is nothing to keep."""
        return packed(self.moves) + suffix(self.slips) or None

    @property
    def work_before(self) -> str | None:
        """The same without the last move."""
        return replace(self, moves=self.moves[:-1]).work


def visit(lesson: Lesson, work: str, move: Move | None) -> Visit:
    """The student's place after the stored `work` and then `move`, with what the coach has to say."""
    stored, slips = split(work)
    return _visit(lesson, stored, move, slips)


def _visit(lesson: Lesson, work: str, move: Move | None, slips: Counter[str]) -> Visit:
    saved = unpacked(work)
    left_out = 0
    if saved and is_from_an_earlier_release(work):
        if is_from_before_drawing(work):
            saved = [DIAGRAMS_GIVEN, *saved]
        carried = carried_over(lesson, saved)
        left_out = _own_moves(saved) - _own_moves(carried)
        saved = [] if carried == [DIAGRAMS_GIVEN] else carried
    progress, moves = replay(lesson, saved or ())
    if saved is None:
        return Visit(progress, moves, [lesson.note("damaged")])
    if len(moves) < len(saved):  # a move made on the old problem is dropped with the rest
        return Visit(progress, moves, [lesson.note("stale", held=len(moves))])
    if left_out:
        return Visit(progress, moves, [lesson.note("carried_over", left_out=left_out)], slips=slips)
    if move is None:
        return Visit(progress, moves, progress.said, slips=slips)
    after = play(lesson, progress, move)
    if isinstance(after, Refusal):
        return Visit(progress, moves, after.notes, after.insist, slips=with_refusal(slips, after))
    if len(moves) >= MOST_MOVES or len(packed([*moves, move])) > LONGEST_WORK:
        return Visit(progress, moves, [lesson.note("too_many")], slips=slips)
    return Visit(after, [*moves, move], after.said, has_moved=True, slips=slips)


def _own_moves(moves: Sequence[Move]) -> int:
    return len(moves) - moves.count(HINT)


def move_of(fields: MultiDict[str, str]) -> Move | None:
    """The move that a form sends, if any. A button's `do` is a verb, and the key of its choice where it has one."""
    verb, _, key = fields.get("do", "").partition(" ")
    if not verb:
        return None
    if verb in ("hint", "skip", "drawn", "show"):
        return Move(verb)
    if verb == "arrow":
        arrow = f"{fields.get('place', '')}|{fields.get('way', '')}"
        return Move(verb, arrow[:LONGEST_KEY], fields.get("label", "").strip()[:LONGEST_KEY])
    ticked = fields.getlist("component" if verb == "components" else "piece")
    text = key or ",".join(ticked) or fields.get("text", "").strip()
    sense = fields.get("sense")
    if text and sense in _SENSES and not text.endswith((f" {sense}", f"({sense})")):
        text += f" {sense}"
    subject = fields.get("symbol", "")
    return Move(verb[:LONGEST_KEY], text[:LONGEST_KEY], subject[:LONGEST_KEY])


def seed_in(text: str) -> int | None:
    """The number of a variant; None if the text is not one."""
    return int(text) if text.isascii() and text.isdigit() and len(text) <= _LONGEST_SEED else None
