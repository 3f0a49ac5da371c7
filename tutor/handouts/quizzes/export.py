"""An assignment as a file for a course site."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from tutor.errors import InputError
from tutor.handouts.allocation import Allocation, Maker, allocate
from tutor.handouts.assignment import Assignment
from tutor.handouts.questions import questions_of
from tutor.handouts.quizzes import moodle, qti
from tutor.handouts.quizzes.gaps import WhyLeftOut
from tutor.handouts.quizzes.items import Group, Item, ItemMaker, Quiz
from tutor.handouts.workers import Workers
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.rendering.formats.text import plain_title
from tutor.rendering.wording import Wording


@dataclass(frozen=True)
class _Site:
    image_folder: str
    write_quiz: Callable[[Quiz], bytes]
    longest_feedback: int | None = None
    longest_question: int | None = None


_SITES = {
    "moodle": _Site(moodle.IMAGE_FOLDER, moodle.write_quiz),
    "qti": _Site(qti.IMAGE_FOLDER, qti.write_quiz, qti.LONGEST_FEEDBACK, qti.LONGEST_QUESTION),
}


@dataclass(frozen=True)
class Export:
    """What the teacher asked for."""

    assignment: Assignment
    site: str
    style: Style
    tolerance: Decimal  # a fraction of the answer
    variants: int | None = None
    given: Mapping[str, str] = field(default_factory=dict)
    figures: bool = True


def export(order: Export, processes: int | None = None) -> tuple[bytes, Quiz, list[str]]:
    """The file, what it holds, and what the teacher should be told."""
    assignment, site = order.assignment, _SITES[order.site]
    seed = assignment.seed
    if order.variants and seed is None:
        seed = 1
    questions = questions_of(assignment, order.given, distinct=bool(order.variants))
    maker: Maker[Item] = ItemMaker(
        questions, order.style, site.image_folder, order.tolerance, order.figures, site.longest_feedback
    )
    with Workers(maker, processes) as workers:
        allocations = allocate(workers, order.variants or 1, seed)

    wording = Wording(Notation(questions[0].written, order.style))
    groups = []
    shortages: list[str] = []
    notes: list[str] = []
    for allocation in allocations:
        group = _group(allocation, len(allocations))
        if group.items:
            groups.append(group)
        if seed is not None and allocation.shortage():
            shortages.append(allocation.shortage())
        notes += _left_out(allocation, wording)
        notes += _too_long(group, allocation.question.written.name, site, wording)
    if not groups:
        fix = " ".join(notes) or "A diagram cannot be marked there. Add a value to 'find', such as M_max."
        raise InputError("Nothing here can be asked on a course site.", fix)

    title = plain_title(assignment.title)
    if not title:
        title = groups[0].title if len(allocations) == 1 else wording.section("quiz.title")
    quiz = Quiz(title, assignment.instructions, groups, wording)
    return site.write_quiz(quiz), quiz, [*shortages, *notes]


def _group(allocation: Allocation[Item], among: int) -> Group:
    question = allocation.question
    title = plain_title(question.written.title or question.written.name)
    items = [item for _, item in allocation.sound if item.gaps]
    # The number keeps problems of one title in categories of their own.
    return Group(f"{question.number}. {title}" if among > 1 else title, question.entry.marks, items)


def _left_out(allocation: Allocation[Item], wording: Wording) -> Iterator[str]:
    """Notes that name the quantities with no question on the site, one for each reason."""
    by_reason: dict[WhyLeftOut, dict[str, None]] = {}
    for _, item in allocation.sound:
        for name, why in item.left_out.items():
            by_reason.setdefault(why, {})[name] = None
    for why, names in by_reason.items():
        yield wording.section("quiz.left_out", name=allocation.question.written.name, names=list(names), why=why)


def _too_long(group: Group, name: str, site: _Site, wording: Wording) -> Iterator[str]:
    """A note, if some variant's question is longer than the site will let a teacher edit."""
    if site.longest_question and any(len(item.question.html) > site.longest_question for item in group.items):
        yield wording.section("quiz.too_long", name=name, most=site.longest_question)
