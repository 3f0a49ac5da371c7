"""What is wrong with a drawing: the names, senses and sizes of its arrows, and the forces that it lacks."""

from collections.abc import Iterator

from sympy import Expr

from tutor.kinds.bodies import RefusedError
from tutor.practice.drawing.board import Board, Expected
from tutor.practice.drawing.labels import gives_size, is_written_as
from tutor.practice.drawing.matching import Arrow, Pairs, fault_of, force_named, size_named
from tutor.practice.drawing.strays import Strays
from tutor.practice.drawing.ways import Way
from tutor.practice.progress import Progress
from tutor.reading.normalise import name_key
from tutor.working.bodies import Couple, Force

_BETWEEN_BODIES = ("pin", "internal", "axial", "friction")


class Examiner:
    def __init__(self, board: Board, progress: Progress, arrows: list[Arrow], pairs: Pairs) -> None:
        self._board, self._progress, self._arrows, self._pairs = board, progress, arrows, pairs
        self._lesson, self._naming = board.lesson, progress.naming
        self._undrawn = [each for each in board.expected if each not in pairs.values()]

    def faults(self) -> Iterator[RefusedError]:
        """Those of the arrows in order, and then what is missing."""
        for arrow in self._arrows:
            if expected := self._pairs.get(arrow):
                fault = self._in_name(arrow, expected) or self._in_sense(arrow, expected)
                fault = fault or self._in_size(arrow, expected)
            else:
                fault = Strays(self._board, self._naming, self._undrawn).fault(arrow)
            if fault:
                yield fault
        for expected in self._undrawn:
            if not self._may_be_left_off(expected):
                is_begun = any(_share_a_source(expected, other) for other in self._pairs.values())
                yield fault_of("missing", None, expected=expected, is_begun=is_begun)

    # An arrow that is at the place of a force, and on its line.

    def _in_name(self, arrow: Arrow, expected: Expected) -> RefusedError | None:
        """A name may be anything that does not already mean something else."""
        name = arrow.label.name
        if not name:
            return None
        for other, its_force in self._pairs.items():
            if name_key(other.label.name) == name_key(name) and its_force.size != expected.size:
                return fault_of("name_twice", max(arrow, other, key=lambda each: each.number))
        meant = force_named(self._board, self._naming, arrow)
        if meant is None or meant == expected.size:
            return None
        is_elsewhere = not any(each.size == meant for each in self._board.expected)
        if is_elsewhere and (not expected.is_unknown or self._has_same_label(meant, expected.size)):
            return None  # such as F for μN, though F is an unknown in another case
        return fault_of("name_taken", arrow)

    def _has_same_label(self, one: Expr, other: Expr) -> bool:
        """As the normal force has in each case of friction."""
        return self._board.label_of(one) == self._board.label_of(other)

    def _in_sense(self, arrow: Arrow, expected: Expected) -> RefusedError | None:
        is_turned = arrow.way.agreement(expected.way) < 0
        if not expected.has_either_sense:
            return fault_of("reversed", arrow, expected=expected) if is_turned else None
        if is_turned == (expected.size in self._naming.turned) or not self._is_committed(expected.size):
            return None
        if self._is_redrawn_truly(arrow, expected, is_turned):
            return None
        earlier = [each for body in self._progress.drawn for each in body.actions if each.size == expected.size]
        on_this_side = any(_is_same_arrow(each, expected.action) for each in earlier)
        if expected.action.role in _BETWEEN_BODIES and not on_this_side:
            return fault_of("not_opposite", arrow, expected=expected)
        return fault_of("sense_changed", arrow, expected=expected)

    def _is_committed(self, symbol: Expr) -> bool:
        """Whether an earlier diagram, equation or value has fixed its positive sense."""
        progress = self._progress
        if symbol in progress.found or symbol.name in progress.system.keys:
            return True
        return any(action.size == symbol for body in progress.drawn for action in body.actions)

    def _is_redrawn_truly(self, arrow: Arrow, expected: Expected, is_turned: bool) -> bool:
        """A force that came out negative may be drawn as it really acts. A pin's must then show that it is meant."""
        value = self._progress.found.get(expected.size)
        if value is None:
            return False
        if value == 0:
            return expected.action.role != "pin"
        is_relabelled = bool(arrow.label.text) and size_named(self._board, self._naming, arrow) != expected.size
        if expected.action.role in ("pin", "internal") and not is_relabelled:
            return False
        return is_turned == (self._lesson.notation.numerics.likely_sign(value) < 0)

    def _in_size(self, arrow: Arrow, expected: Expected) -> RefusedError | None:
        """A label that is no name must be the force's size, and one that is known by now."""
        if arrow.label.is_name or not arrow.label.text or arrow.place.sort == "spread":
            return None
        if is_written_as(self._lesson, arrow.label, expected.size):
            return None
        if expected.is_unknown and expected.size not in self._progress.found:
            return fault_of("needs_name", arrow)
        if not expected.is_unknown and not expected.is_load and expected.size.has(*self._lesson.unknowns):
            return None  # μN: the equations will show whether it is right
        size = self._progress.found.get(expected.size, expected.size)
        return fault_of("size", arrow) if gives_size(self._lesson, arrow.label, size) is False else None

    # A force with no arrow.

    def _may_be_left_off(self, expected: Expected) -> bool:
        """A force found to be zero; or the axial force at a cut in a beam that nothing loads along its length."""
        if self._progress.found.get(expected.size) == 0:
            return True
        structure = self._board.structure
        if structure is None or not structure.is_one_line or expected.action.role != "internal":
            return False
        along = [each for each in self._board.expected if each.way.signs[0] and not each.way.sense]
        return expected in along and not any(each.is_load or each.way.signs[1] for each in along)


def _share_a_source(one: Expected, other: Expected) -> bool:
    return one.places[0] == other.places[0] and one.source == other.source


def _is_same_arrow(one: Force | Couple, other: Force | Couple) -> bool:
    if isinstance(one, Force) and isinstance(other, Force):
        return Way(one.direction.arrow).agreement(Way(other.direction.arrow)) > 0
    return one == other
