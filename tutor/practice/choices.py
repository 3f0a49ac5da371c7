"""Choosing a free body: any that can work is taken, and one that cannot gets its reason."""

from dataclasses import replace
from typing import Literal

from sympy import Symbol

from tutor.kinds.bodies import Bodies, RefusedError
from tutor.practice import steps
from tutor.practice.advice import planned
from tutor.practice.diagram import Diagram
from tutor.practice.lesson import Lesson
from tutor.practice.progress import Progress, Refusal
from tutor.working.steps import Reason

# Each is worded by `practice.cannot_work` in the templates.
Fault = Literal["many", "in_line", "parallel", "concurrent", "other"]


def choose(lesson: Lesson, progress: Progress, key: str, *, insist: bool = False) -> Progress | Refusal:
    """With `insist`, a body that settles nothing yet is taken, so that its equations can be solved with others."""
    assert lesson.guide
    diagram = lesson.guide.diagram(lesson.guide.bodies.offered(key))
    unknowns = diagram.unknowns(progress.known)
    title = lesson.guide.title(diagram.body)
    if not progress.is_new(*diagram.rows):
        raise RefusedError("nothing_new_here", title=title, unknowns=unknowns)
    chosen = steps.with_diagram(progress, diagram)
    if progress.with_rows(*diagram.rows).settles:
        return steps.saying(chosen, lesson.note("chosen", "good", unknowns=unknowns))
    # If not even the coach's own next equation settles anything, equations have to be solved together.
    is_stuck = not progress.with_rows(planned(lesson, progress).row).settles
    if insist or is_stuck:
        return steps.saying(chosen, lesson.note("chosen_together", unknowns=unknowns, stuck=is_stuck))
    fault, point = _fault(diagram, progress)
    facts = {"title": title, "unknowns": unknowns, "pin": diagram.body.is_particle, "fault": fault, "point": point}
    return Refusal((lesson.note("cannot_work", "wrong", **facts),), insist=key)


def pick(lesson: Lesson, progress: Progress, keys: list[str]) -> Progress | Refusal:
    """Members to cut, after which a side is to be kept; or parts to take together."""
    assert lesson.guide
    sides = lesson.guide.pick(keys)
    if len(sides) == 1:
        return choose(lesson, progress, sides[0].key)
    return steps.saying(replace(progress, sides=tuple(sides)), lesson.note("cut_made", "good", cut=keys))


def mark_zero(lesson: Lesson, progress: Progress, members: list[str]) -> Progress:
    """Take these members to carry nothing. They may come in any order: one that rests on another waits for it."""
    assert lesson.guide
    left = list(members)
    task = progress.task
    notes = []
    while left and progress.task == task:
        member, symbol, rule = _first_seen_to_be_zero(lesson.guide.bodies, left, progress)
        if symbol in progress.found:
            raise RefusedError("found_already", symbol=symbol)
        progress = steps.with_zero(lesson, progress, symbol, rule, told=False)
        notes.append(lesson.note("zero", "good", rule=rule))
        left.remove(member)
    return steps.saying(progress, *notes)


def _first_seen_to_be_zero(bodies: Bodies, members: list[str], progress: Progress) -> tuple[str, Symbol, Reason]:
    """A member that inspection settles now, its force, and the rule. If none is, the first one's refusal is raised."""
    refusals = []
    for member in members:
        try:
            symbol, rule = bodies.inspect(member, progress.zeros)
        except RefusedError as refusal:
            refusals.append(refusal)
        else:
            return member, symbol, rule
    raise refusals[0]


def _fault(diagram: Diagram, progress: Progress) -> tuple[Fault, str]:
    """Why no equation settles an unknown, and the named point at which they all meet."""
    if len(diagram.unknowns(progress.known)) > len(diagram.body.freedoms):
        return "many", ""
    if "z" in diagram.body.freedoms:
        return "other", ""
    if diagram.body.is_particle:
        return "in_line", ""
    moments = diagram.meeting(progress.known)
    if moments is None:
        return "parallel", ""
    if diagram.row(moments).keys() <= progress.known:
        return "concurrent", moments.point
    return "other", ""
