"""Students for the tests and the benchmark: one who only asks for hints, and one who types what they say."""

from functools import cache

from tutor.equilibrium.rows import planning
from tutor.exact.units import ANGLE
from tutor.exact.vectors import Vec
from tutor.kinds.loading import load
from tutor.practice.advice import advise
from tutor.practice.coach import play
from tutor.practice.lesson import Lesson
from tutor.practice.motions import motion_asked
from tutor.practice.moves import HINT, MOST_MOVES, Move
from tutor.practice.progress import Refusal
from tutor.practice.tasks import FreeWork, Mark, Question


@cache
def lesson_of(name):
    return Lesson(load(name))


def after(lesson, *moves, start=None):
    """The progress after moves that must all be accepted. A move is a Move, or its fields."""
    progress = start or lesson.start
    for move in moves:
        progress = play(lesson, progress, move if isinstance(move, Move) else Move(*move))
        assert not isinstance(progress, Refusal), (move, progress.notes[0].text)
    return progress


def refusal(lesson, progress, *move):
    outcome = play(lesson, progress, Move(*move))
    assert isinstance(outcome, Refusal), outcome.said
    return outcome


def by_hints(lesson, progress):
    return HINT


def by_typing(lesson, progress):
    """The move that the hints lead to, made by the student."""
    task = lesson.task(progress)
    if question := motion_asked(lesson, progress):
        return Move("motion", question.right.key)
    if isinstance(task, Mark):
        shape = "cup" if task.shape == "curve" else task.shape
        return Move("value", shape if task.part == "shape" else typed(task.ordinate.value))
    if isinstance(task, Question):
        exact = task.right or task.answer.exact
        if isinstance(exact, Vec):
            return Move("value", f"<{', '.join(map(typed, exact))}>")
        return Move("value", (", ".join(exact) or "none") if isinstance(exact, tuple) else typed(exact))
    if not isinstance(task, FreeWork) and task.vector:
        return Move("value", f"<{', '.join(map(typed, task.vector.value))}>")
    if not isinstance(task, FreeWork):
        is_angle = lesson.solution.unknowns[task.symbol].dimension == ANGLE
        return Move("value", f"{float(task.value):.6g} rad" if is_angle and task.value.is_number else typed(task.value))
    if progress.due:
        return Move("value", typed(lesson.guide.value(progress.due[0])))
    with planning():
        advice = advise(lesson, progress)
    if advice.zero_member:
        return Move("zero", advice.zero_member)
    if advice.diagram is progress.diagram:
        return typing_of(advice.equation)
    key = key_of(lesson, advice.diagram.body)
    return Move("body", key) if key else HINT


def typing_of(equation):
    return Move("equation", (" + ".join(f"({typed(term.expr)})" for term in equation.terms) or "0") + " = 0")


def wander(lesson, draw, tries):
    """Any body and any sum on it, useful or not; every true equation and value must be taken as true."""
    progress = lesson.start
    for _ in range(tries):
        if (task := lesson.task(progress)) is None:
            break
        if not isinstance(task, FreeWork) or progress.due:
            progress = after(lesson, by_typing(lesson, progress), start=progress)
            continue
        move = _any_move(lesson, progress, draw)
        outcome = play(lesson, progress, move)
        if isinstance(outcome, Refusal):
            assert move.verb != "equation" or outcome.notes[0].code == "nothing_new", (move, outcome.notes)
        else:
            progress = outcome
    return progress


def _any_move(lesson, progress, draw):
    guide, diagram, roll = lesson.guide, progress.diagram, draw.random()
    if progress.sides:
        return Move("insist", draw.choice(progress.sides).key)
    if diagram and roll < 0.6:
        with planning():
            chosen = draw.choice([each for each in diagram.sums(progress.known) if diagram.row(each)])
            return typing_of(guide.advice(diagram, chosen, None, lesson.sheet(progress)).equation)
    if roll > 0.92:
        return HINT
    if roll > 0.8 and guide.pieces:
        pieces = [piece.key for piece in draw.sample(guide.pieces, draw.randint(1, 2))]
        if lesson.problem.kind == "truss" and roll > 0.85:
            joints = lesson.problem.member[pieces[0]].ends
            return Move("pick", ",".join(guide.bodies.offered("section " + ",".join(joints)).cut))
        return Move(draw.choice(["pick", "zero"]), ",".join(pieces))
    return Move(draw.choice(["body", "insist"]), draw.choice(guide.offers).key)


def key_of(lesson, body):
    if lesson.problem.kind == "truss":
        return "whole" if body.kind == "whole" else f"{body.kind} {body.name}"
    offers = (o for o in lesson.guide.offers if o.key[7:] not in getattr(lesson.problem, "two_force", ()))
    return next((offer.key for offer in offers if lesson.guide.bodies.offered(offer.key) == body), "")


def typed(value):
    text = str(value).replace("**", "^")
    return text if len(text) < 150 or value.free_symbols else f"{float(value):.6g}"


def finish(lesson, student, start=None):
    """Every progress on the way to the end, and the moves between them."""
    way, moves = [start or lesson.start], []
    while lesson.task(way[-1]) is not None:
        assert len(moves) < MOST_MOVES
        moves.append(student(lesson, way[-1]))
        way.append(after(lesson, moves[-1], start=way[-1]))
    return way, moves
