"""Choosing the way of impending motion, before the working of each end of a range.

No other move waits for the choice, so it is no task of the agenda.
"""

from dataclasses import dataclass, replace

from tutor.equilibrium.limits.reasons import Impending, Way
from tutor.kinds.bodies import Offer, RefusedError
from tutor.practice import steps
from tutor.practice.lesson import Lesson
from tutor.practice.memory import remembered
from tutor.practice.progress import Entry, Progress
from tutor.practice.tasks import Value


@dataclass(frozen=True)
class MotionQuestion:
    side: int  # the end of the range
    right: Offer
    turned: Offer  # the same, with every movement reversed
    later: tuple[Offer, ...]  # possible, but not the first to impend

    @property
    def choices(self) -> list[Offer]:
        """In an order that does not tell which is right."""
        by_key = {offer.key: offer for offer in (*self.later, self.turned, self.right)}
        return sorted(by_key.values(), key=lambda offer: offer.label)


def motion_asked(lesson: Lesson, progress: Progress) -> MotionQuestion | None:
    """The choice that the student has to make before the value in hand, if any."""
    task = lesson.task(progress)
    if not isinstance(task, Value) or progress.diagrams_are_given:
        return None
    if not lesson.problem.unknowns:  # the working supposes a motion only as a trial
        return None
    side = _side_of(lesson, task)
    return None if side is None or side in progress.sides_chosen else _question(lesson, side)


def _side_of(lesson: Lesson, task: Value) -> int | None:
    """The end of the range whose working this value is part of."""
    side = None
    for step in lesson.solution.steps:
        if isinstance(step.why, Impending):
            side = step.why.side
        if step is task.step and step.type != "range":
            return side
    return None


@remembered
def _question(lesson: Lesson, side: int) -> MotionQuestion | None:
    """None where there is nothing to choose, as when a body lifts off, or a surface is smooth."""
    reasons = [step.why for step in lesson.solution.steps]
    cases = [why for why in reasons if isinstance(why, Impending) and why.side == side]

    def offer(ways: list[Way]) -> Offer:
        in_order = sorted(ways, key=lambda way: way.key)  # and not with the one that governs first
        label = lesson.wording.section("practice.motion.way", motions=[way.motion for way in in_order])
        return Offer("/".join(way.key for way in in_order), label)

    right, turned = offer([case.way() for case in cases]), offer([case.way(-1) for case in cases])
    if right.key == turned.key or getattr(lesson.problem, "has_one_value", False):
        return None
    return MotionQuestion(side, right, turned, tuple(offer([way]) for way in cases[0].later_ways()))


def choose(lesson: Lesson, progress: Progress, key: str) -> Progress:
    """The progress after the right choice. Any other raises RefusedError."""
    question = motion_asked(lesson, progress)
    if question is None or all(offer.key != key for offer in question.choices):
        raise RefusedError("no_such_choice")
    if key == question.right.key:
        chosen = _with_motion(lesson, progress, question, told=False)
        return steps.saying(chosen, lesson.note("motion.right", "good", way=question.right.label))
    if any(offer.key == key for offer in question.later):
        raise RefusedError("motion.later")
    raise RefusedError("motion.turned", side=question.side)


def tell(lesson: Lesson, progress: Progress, question: MotionQuestion) -> Progress:
    """The progress after a hint has made the choice."""
    chosen = _with_motion(lesson, progress, question, told=True)
    return steps.saying(chosen, lesson.note("hint.result", "hint", text=chosen.log[-1].text))


def _with_motion(lesson: Lesson, progress: Progress, question: MotionQuestion, *, told: bool) -> Progress:
    section = lesson.wording.section
    text = section("practice.motion.entry", side=question.side, way=question.right.label)
    entry = Entry(section("practice.motion.heading"), text, told)
    return replace(progress, sides_chosen=progress.sides_chosen | {question.side}, log=(*progress.log, entry))
