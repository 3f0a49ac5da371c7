"""Which of a student's arrows stands for which force of the record."""

from dataclasses import dataclass
from typing import NamedTuple

from sympy import Expr

from tutor.figures.outline import Place
from tutor.kinds.bodies import RefusedError
from tutor.practice.drawing.board import Board, Expected
from tutor.practice.drawing.labels import Label, gives_size, is_written_as, read_label
from tutor.practice.drawing.ways import Way
from tutor.practice.naming import Naming
from tutor.practice.progress import Progress
from tutor.reading.normalise import name_key


@dataclass(frozen=True, eq=False)
class Arrow:
    number: int  # as the page lists it, from 1
    place: Place
    way: Way
    label: Label


Pairs = dict[Arrow, Expected]


def arrows_of(board: Board, progress: Progress) -> list[Arrow]:
    """What the student has put on this board."""
    arrows = []
    for number, (place, way, label) in enumerate(progress.arrows, 1):
        arrows.append(Arrow(number, board.places[place], board.ways[way], read_label(board.lesson, label)))
    return arrows


def size_named(board: Board, naming: Naming, arrow: Arrow) -> Expr | None:
    """The size of the force that the arrow's name usually means, or that the student has used it for."""
    if not arrow.label.name:
        return None
    own = naming.named(arrow.label.name)
    key = name_key(arrow.label.name)
    return board.taken.get(key, board.spellings.get(key)) if own is None else own


def force_named(board: Board, naming: Naming, arrow: Arrow) -> Expr | None:
    """The unknown that the arrow's name belongs to, so that it can be given to no other."""
    own = naming.named(arrow.label.name)
    return own if own in board.lesson.unknowns else board.taken.get(name_key(arrow.label.name))


def fault_of(code: str, arrow: Arrow | None, **facts: object) -> RefusedError:
    """It is worded by `practice.drawing.CODE` in the templates."""
    return RefusedError(f"drawing.{code}", arrow=arrow, **facts)


class _Fit(NamedTuple):
    """What speaks for a pair, the weightiest first. It matters where several forces share a point and a line."""

    is_labelled_so: bool
    is_not_labelled_otherwise: bool
    is_at_its_truest_place: bool
    points_the_same_way: bool
    is_load: bool  # so that a bare arrow is left for the unknown, which may point either way


def paired(board: Board, naming: Naming, arrows: list[Arrow]) -> Pairs:
    """Each arrow that lies at a force's place and along its line, with that force."""
    options = []
    for arrow in arrows:
        for expected in board.expected:
            if arrow.place in expected.places and arrow.way.agreement(expected.way):
                options.append((_fit(board, naming, arrow, expected), arrow, expected))
    pairs: Pairs = {}
    for _, arrow, expected in sorted(options, key=lambda option: option[0], reverse=True):
        if arrow not in pairs and expected not in pairs.values():
            pairs[arrow] = expected
    return pairs


def _fit(board: Board, naming: Naming, arrow: Arrow, expected: Expected) -> _Fit:
    agreement = arrow.way.agreement(expected.way)
    same_way = agreement == (-1 if expected.size in naming.turned else 1)
    named = size_named(board, naming, arrow)
    is_labelled_so = named == expected.size or is_written_as(board.lesson, arrow.label, expected.size)
    if not expected.is_unknown and gives_size(board.lesson, arrow.label, expected.size):
        is_labelled_so = True
    is_sized = bool(arrow.label.text) and not arrow.label.is_name
    is_labelled_otherwise = (named is not None or (is_sized and expected.is_unknown)) and not is_labelled_so
    is_at_its_place = arrow.place == expected.places[0]
    return _Fit(is_labelled_so, not is_labelled_otherwise, is_at_its_place, same_way, expected.is_load == same_way)
