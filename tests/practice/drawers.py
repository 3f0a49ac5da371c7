"""Students who draw: the moves that put arrows on the outline in hand."""

from sympy import Symbol

from tests.practice.students import by_typing, typed
from tutor.equilibrium.rows import planning
from tutor.practice.advice import advise
from tutor.practice.drawing.board import board_of
from tutor.practice.drawing.components import true_components
from tutor.practice.drawing.flow import body_to_draw
from tutor.practice.moves import Move

DRAWN = Move("drawn")
WAYS = {"right": "0", "up": "90", "left": "180", "down": "270"}


def arrow(place, way, label=""):
    """`place` is a point's name, or the key of another place; `way` a word, or degrees."""
    return Move("arrow", f"{'point ' if place[0].isupper() else ''}{place}|{WAYS.get(way, way)}", label)


def drawing(lesson, progress, *, contrary=False):
    """The moves that draw the body in hand, if one is to be drawn.

    A `contrary` student gives each unknown a name of their own, and draws it against the record where that is free.
    """
    with planning():
        body = body_to_draw(lesson, progress)
        board = body and board_of(lesson, body)
    if body is None:
        return []
    if board is None:
        return [Move("components", ",".join(true_components(body)))]
    seen = {*progress.found, *(action.size for each in progress.drawn for action in each.actions)}
    moves = []
    for expected in board.expected:
        size, label = expected.size, ""
        is_turned = size in progress.naming.turned
        if expected.is_unknown:
            label = progress.naming.name_of(size) or board.label_of(size)
        if contrary and expected.has_either_sense and size not in seen and size.name not in progress.system.keys:
            is_turned, label = True, f"Z_{list(lesson.unknowns).index(size)}"
        way = next(key for key, way in board.ways.items() if way.agreement(expected.way) == (-1 if is_turned else 1))
        moves.append(Move("arrow", f"{expected.places[0].key}|{way}", label if label.isidentifier() else ""))
    return [*moves, DRAWN]


def in_own_terms(lesson, progress):
    """The move that the hints lead to, typed with the student's own names and senses."""
    move, task, naming = by_typing(lesson, progress), lesson.task(progress), progress.naming
    if move.verb == "equation":
        with planning():
            terms = advise(lesson, progress).equation.terms
        names = {size: Symbol(name) for size, name in naming.names}
        left = " + ".join(f"({typed(naming.expr(term.expr).xreplace(names))})" for term in terms)
        return Move("equation", f"{left or 0} = 0")
    symbol = progress.due[0] if progress.due else getattr(task, "symbol", None)
    if move.verb == "value" and symbol in naming.turned:
        return Move("value", f"-({move.text})")
    return move
