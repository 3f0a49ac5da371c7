"""Judging the marks that build a diagram of N, V or M, and the hints for them."""

from dataclasses import replace

from tutor.kinds.bodies import Offer, RefusedError
from tutor.practice import lines
from tutor.practice.lesson import Lesson
from tutor.practice.progress import Entry, Progress
from tutor.practice.tasks import Mark

_CURVES = ("cup", "cap", "wave")
_SHAPES = ("level", "straight", *_CURVES)


def words(lesson: Lesson, section: str, mark: Mark) -> str:
    """A section `practice.plot.…`, said of this mark."""
    facts = {"quantity": mark.graph.quantity, "piece": mark.piece, "part": mark.part, "is_first": mark.number == 0}
    return lesson.wording.section(f"practice.plot.{section}", **facts, ordinate=mark.ordinate, shape=mark.shape)


def hangs_down(lesson: Lesson, quantity: str) -> bool:
    """Whether positive values are drawn below the axis."""
    return quantity == "M" and lesson.style.moment_side == "tension"


def shapes_offered(lesson: Lesson, mark: Mark) -> list[Offer]:
    hangs = hangs_down(lesson, mark.graph.quantity)
    return [Offer(shape, lesson.wording.section("practice.plot.choice", shape=shape, hangs=hangs)) for shape in _SHAPES]


def judge_shape(lesson: Lesson, mark: Mark, shape: str) -> None:
    """A wrong shape raises RefusedError. Where the way of a bend depends on the symbols, any curve will do."""
    if shape not in _SHAPES:
        raise RefusedError("no_such_choice")
    if shape == mark.shape or (mark.shape == "curve" and shape in _CURVES):
        return
    is_a_curve = shape in _CURVES and mark.shape in _CURVES
    raise RefusedError("plot.wrong_shape", why=words(lesson, "bend" if is_a_curve else "idea", mark))


def with_mark(lesson: Lesson, progress: Progress, mark: Mark, *, told: bool) -> Progress:
    if mark.part == "shape":
        text = words(lesson, "shape", mark)
    else:
        text = f"${lines.result(mark.ordinate.symbol, mark.ordinate.value, lesson.notation)}$"
    entry = Entry(words(lesson, "heading", mark), text, told)
    after = replace(progress, task=progress.task + 1, found={**progress.found, **mark.gives})
    return replace(after, log=(*progress.log, entry), has_plotted=not isinstance(lesson.task(after), Mark))
