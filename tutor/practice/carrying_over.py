"""Working that was stored under an earlier release, carried over to today's lesson.

Today's solution may take another route, so a hint may lead elsewhere and a value on the way may not be asked. The
student's own moves are kept in order, and the number of hints between them is changed to fit.
"""

from collections.abc import Iterator, Sequence

from tutor.practice.coach import play, replay
from tutor.practice.lesson import Lesson
from tutor.practice.moves import HINT, MOST_MOVES, Move
from tutor.practice.progress import Progress, Refusal

_MOST_HINTS_ADDED = 40  # before one move
_LOOK_AHEAD = 2  # a value such as 0 may fit several steps, and the next moves tell which was meant
_MOST_REFUSALS = 1500  # in all, so that a made-up address cannot keep the server busy


OwnMove = tuple[int, Move]  # with the number of hints that were taken before it


def carried_over(lesson: Lesson, stored: Sequence[Move]) -> list[Move]:
    """Moves that all hold today. One that has no place any more is left out."""
    if len(replay(lesson, stored)[1]) == len(stored):
        return list(stored)
    own, hints_at_the_end = _own_moves(stored)
    fitter = _Fitter(lesson)
    moves: list[Move] = []
    progress = lesson.start
    for index, (_, move) in enumerate(own):
        if fit := fitter.best_fit(progress, own[index : index + 1 + _LOOK_AHEAD]):
            hints, progress = fit
            moves += [*[HINT] * hints, move]
    moves += [HINT] * (len(fitter.hinted(progress, hints_at_the_end)) - 1)
    return moves[:MOST_MOVES]


def _own_moves(stored: Sequence[Move]) -> tuple[list[OwnMove], int]:
    """And the number of hints after the last."""
    own = []
    hints = 0
    for move in stored:
        if move == HINT:
            hints += 1
        else:
            own.append((hints, move))
            hints = 0
    return own, hints


class _Fitter:
    def __init__(self, lesson: Lesson) -> None:
        self._lesson = lesson
        self._refusals = 0

    def best_fit(self, progress: Progress, moves: Sequence[OwnMove]) -> tuple[int, Progress] | None:
        """The number of hints after which the first move holds, and if possible the others; and the progress then."""
        first = None
        for hints, after in self._fits(progress, moves[0]):
            if self._all_fit(after, moves[1:]):
                return hints, after
            first = first or (hints, after)
        return first

    def _all_fit(self, progress: Progress, moves: Sequence[OwnMove]) -> bool:
        return not moves or any(self._all_fit(after, moves[1:]) for _, after in self._fits(progress, moves[0]))

    def _fits(self, progress: Progress, own: OwnMove) -> Iterator[tuple[int, Progress]]:
        """Each number of hints after which the move holds, the nearest to the stored number first."""
        stored, move = own
        for hints in sorted(range(stored + _MOST_HINTS_ADDED + 1), key=lambda hints: abs(hints - stored)):
            if self._refusals > _MOST_REFUSALS:
                return
            way = self.hinted(progress, hints)
            after = play(self._lesson, way[-1], move) if len(way) > hints else None
            if isinstance(after, Progress):
                yield hints, after
            else:
                self._refusals += 1

    def hinted(self, progress: Progress, hints: int) -> list[Progress]:
        """The progress now and after each hint, as far as the end of the problem."""
        way = [progress]
        while len(way) <= hints:
            after = play(self._lesson, way[-1], HINT)
            if isinstance(after, Refusal):
                break
            way.append(after)
        return way
