"""The moves that draw a diagram, and when one is asked for.

No other move waits for a drawing, so a working holds whether or not the teacher has drawing switched on.
"""

from dataclasses import replace

from tutor.kinds.bodies import RefusedError
from tutor.practice import steps
from tutor.practice.drawing.board import Board, board_of
from tutor.practice.drawing.components import judge_components, supported_points
from tutor.practice.drawing.faults import Examiner
from tutor.practice.drawing.labels import read_label
from tutor.practice.drawing.matching import Pairs, arrows_of, paired
from tutor.practice.lesson import Lesson
from tutor.practice.moves import Move
from tutor.practice.naming import Naming
from tutor.practice.progress import Entry, Progress
from tutor.practice.tasks import FreeWork, Value
from tutor.reading.normalise import name_key
from tutor.working.bodies import FreeBody

VERBS = ("arrow", "erase", "drawn", "components", "show", "given")
_SPARE_ARROWS = 12  # that a drawing may have beyond the true ones


def body_to_draw(lesson: Lesson, progress: Progress) -> FreeBody | None:
    """The body in hand, if the student has yet to draw it and has not seen its diagram."""
    body = _fresh_body(lesson, progress)
    if body is None or progress.diagrams_are_given or body in progress.drawn:
        return None
    can_be_drawn = supported_points(body) if lesson.problem.in_space else board_of(lesson, body)
    return body if can_be_drawn else None


def _fresh_body(lesson: Lesson, progress: Progress) -> FreeBody | None:
    """The body in hand, if no work has been done on it and no hint has shown it."""
    task = lesson.task(progress)
    if isinstance(task, FreeWork):
        is_begun = progress.written or progress.advised or progress.due or progress.sides
        return progress.diagram.body if progress.diagram and not is_begun else None
    if not isinstance(task, Value) or lesson.guide or progress.rung:
        return None
    for earlier in lesson.agenda[: progress.task]:
        if isinstance(earlier, Value) and earlier.step.body == task.step.body:
            return None
    return task.step.body


def title_of(lesson: Lesson, progress: Progress) -> str:
    """The heading of the body in hand."""
    task = lesson.task(progress)
    if isinstance(task, Value):
        return lesson.wording.heading(task.step.why)
    assert lesson.guide and progress.diagram
    return lesson.guide.title(progress.diagram.body)


def draw(lesson: Lesson, progress: Progress, move: Move) -> Progress:
    """The progress after a move of one of the `VERBS`. One that does not hold raises RefusedError."""
    if move.verb == "given" and progress is lesson.start:
        return replace(progress, diagrams_are_given=True)
    body = body_to_draw(lesson, progress)
    if body is None:
        raise RefusedError("no_such_choice")
    if move.verb == "show":
        helped = replace(progress, hints_taken=progress.hints_taken + 1)
        return _finished(lesson, helped, body, told=True)
    board = board_of(lesson, body)
    if move.verb == "components" and board is None:
        judge_components(lesson.problem, body, [key for key in move.text.split(",") if key])
        return _finished(lesson, progress, body, told=False)
    if move.verb == "arrow" and board:
        return _with_arrow(board, progress, move)
    if move.verb == "erase":
        return _without_arrow(progress, move.text)
    if move.verb == "drawn" and board:
        return _finished(lesson, _judged(board, progress), body, told=False)
    raise RefusedError("no_such_choice")


def _with_arrow(board: Board, progress: Progress, move: Move) -> Progress:
    """It is not judged yet, so that trying arrows one by one tells nothing."""
    place, _, way = move.text.rpartition("|")
    if place not in board.places or way not in board.ways:
        raise RefusedError("drawing.incomplete")
    if len(progress.arrows) >= len(board.expected) + _SPARE_ARROWS:
        raise RefusedError("drawing.crowded")
    label = read_label(board.lesson, move.subject)
    return steps.saying(replace(progress, arrows=(*progress.arrows, (place, way, label.text))))


def _without_arrow(progress: Progress, number: str) -> Progress:
    kept = tuple(arrow for each, arrow in enumerate(progress.arrows, 1) if str(each) != number)
    if kept == progress.arrows:
        raise RefusedError("no_such_choice")
    return steps.saying(replace(progress, arrows=kept))


def _judged(board: Board, progress: Progress) -> Progress:
    """The progress with the names and senses of a right drawing."""
    arrows = arrows_of(board, progress)
    pairs = paired(board, progress.naming, arrows)
    for fault in Examiner(board, progress, arrows, pairs).faults():
        raise fault
    return replace(progress, naming=_naming_after(board, progress.naming, pairs))


def _naming_after(board: Board, naming: Naming, pairs: Pairs) -> Naming:
    names, turned = list(naming.names), set(naming.turned)
    for arrow, expected in pairs.items():
        size, name = expected.size, arrow.label.name
        if (arrow.way.agreement(expected.way) < 0) != (size in turned):
            turned ^= {size}
            if name:  # an earlier name meant the other sense
                names = [(other, earlier) for other, earlier in names if other != size]
        is_usual = size in board.lesson.unknowns and board.label_of(size) == name_key(name)
        if name and (naming.name_of(size) or not is_usual) and not _is_part_of_a_load(board, expected.places[0].key):
            names.append((size, name))
    return Naming(tuple(names), frozenset(turned))


def _is_part_of_a_load(board: Board, place: str) -> bool:
    """Whether the one arrow there stands for several resultants, so that its name is the size of none of them."""
    there = [action for action, places in board.outline.places_of.items() if places[0].key == place]
    return board.places[place].sort == "spread" and len(there) > 1


def _finished(lesson: Lesson, progress: Progress, body: FreeBody, *, told: bool) -> Progress:
    has_own_senses = any(action.size in progress.naming.turned for action in body.actions)
    note = lesson.note("drawing.right", "good", has_own_senses=has_own_senses)
    if told:
        note = lesson.note("drawing.shown", "hint")
    entry = Entry(title_of(lesson, progress), lesson.wording.section("practice.drawing.entry", told=told), told)
    done = replace(progress, arrows=(), drawn=(*progress.drawn, body), log=(*progress.log, entry))
    return steps.saying(done, note)
