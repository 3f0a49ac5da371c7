"""The first thing that is wrong with a drawing. Each fault is worded by `practice.drawing.CODE` in the templates."""

from collections.abc import Iterator

from sympy import Expr

from tutor.kinds.bodies import RefusedError
from tutor.practice.drawing.board import Board, Expected
from tutor.practice.drawing.labels import gives_size
from tutor.practice.drawing.matching import Arrow, Pairs, size_named
from tutor.practice.drawing.ways import Way
from tutor.practice.progress import Progress
from tutor.reading.normalise import name_key
from tutor.working.bodies import Couple, Force

_BETWEEN_BODIES = ("pin", "internal", "axial", "friction")


def _fault(code: str, arrow: Arrow | None, **facts: object) -> RefusedError:
    return RefusedError(f"drawing.{code}", arrow=arrow, **facts)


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
                fault = None if self._is_harmless(arrow) else self._of_stray(arrow)
            if fault:
                yield fault
        for expected in self._undrawn:
            if not self._may_be_left_off(expected):
                is_begun = any(_share_a_source(expected, other) for other in self._pairs.values())
                yield _fault("missing", None, expected=expected, is_begun=is_begun)

    # An arrow that is at the place of a force, and on its line.

    def _in_name(self, arrow: Arrow, expected: Expected) -> RefusedError | None:
        """A name may be anything that does not already mean something else."""
        name = arrow.label.name
        if not name:
            return None
        for other, its_force in self._pairs.items():
            if name_key(other.label.name) == name_key(name) and its_force.size != expected.size:
                return _fault("name_twice", max(arrow, other, key=lambda each: each.number))
        meant = self._firmly_named(arrow)
        if meant is None or meant == expected.size:
            return None
        if any(each.size == meant for each in self._board.expected):
            return _fault("name_taken", arrow)
        if not expected.is_unknown or self._has_same_label(meant, expected.size):
            return None  # such as F for μN, though F is an unknown in another case
        return _fault("name_taken", arrow)

    def _firmly_named(self, arrow: Arrow) -> Expr | None:
        own = self._naming.named(arrow.label.name)
        return own if own in self._lesson.unknowns else self._board.taken.get(name_key(arrow.label.name))

    def _has_same_label(self, one: Expr, other: Expr) -> bool:
        """As the normal force has in each case of friction."""
        return self._board.label_of(one) == self._board.label_of(other)

    def _in_sense(self, arrow: Arrow, expected: Expected) -> RefusedError | None:
        is_turned = arrow.way.agreement(expected.way) < 0
        if not expected.has_either_sense:
            return _fault("reversed", arrow, expected=expected) if is_turned else None
        if is_turned == (expected.size in self._naming.turned) or not self._is_committed(expected.size):
            return None
        if self._is_redrawn_truly(arrow, expected, is_turned):
            return None
        earlier = [each for body in self._progress.drawn for each in body.actions if each.size == expected.size]
        on_this_side = any(_is_same_arrow(each, expected.action) for each in earlier)
        if expected.action.role in _BETWEEN_BODIES and not on_this_side:
            return _fault("not_opposite", arrow, expected=expected)
        return _fault("sense_changed", arrow, expected=expected)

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
        if expected.is_unknown and expected.size not in self._progress.found:
            if arrow.label.value is not None and self._lesson.problem.posed_as(expected.size) == arrow.label.value:
                return None
            return None if arrow.label.value == expected.size else _fault("needs_name", arrow)
        if not expected.is_unknown and not expected.is_load and expected.size.has(*self._lesson.unknowns):
            return None  # μN: the equations will show whether it is right
        size = self._progress.found.get(expected.size, expected.size)
        return _fault("size", arrow) if gives_size(self._lesson, arrow.label, size) is False else None

    # An arrow that stands for no force.

    def _is_harmless(self, arrow: Arrow) -> bool:
        """Whether it is a force that the record leaves off this diagram only because it is zero."""
        board = self._board
        there = [each for each in board.expected if arrow.place in each.places and each.action.role == "reaction"]
        is_pinned = any(support.type in ("pin", "fixed") for support in board.supports_at(arrow.place))
        if not is_pinned or not there or arrow.way.sense or all(arrow.way.signs):
            return False
        return not any(arrow.way.agreement(each.way) for each in there)

    def _of_stray(self, arrow: Arrow) -> RefusedError:
        board = self._board
        named = [each for each in self._undrawn if self._is_labelled_as(arrow, each)]
        if named and not any(arrow.place in each.places for each in named):
            return _fault("place", arrow)
        if not named and (stranger := self._of_stranger(arrow)):
            return stranger
        here = [each for each in named or self._undrawn if arrow.place in each.places]
        here = [each for each in here if bool(each.way.sense) == bool(arrow.way.sense)]
        inside = board.members_at(arrow.place)
        if not named and not here and self._is_internal(arrow, inside):
            return _fault("internal", arrow)
        if here:
            sources = {each.source for each in here}
            return _fault("direction", arrow, source=sources.pop() if len(sources) == 1 else "", expected=here[0])
        there = [each for each in board.expected if arrow.place in each.places and not each.is_load]
        if arrow.way.sense:
            return _fault("couple", arrow, is_joined=bool(there) and not any(each.way.sense for each in there))
        if any(arrow.way.agreement(each.way) for each in there):
            return _fault("twice", arrow)
        if len(there) == 1 and there[0].source in ("roller", "link", "cable", "axial"):
            return _fault("direction", arrow, source=there[0].source, expected=there[0])
        return _fault("not_on_body", arrow)

    def _is_labelled_as(self, arrow: Arrow, expected: Expected) -> bool:
        if expected.is_load and gives_size(self._lesson, arrow.label, expected.size):
            return True
        return bool(size_named(self._board, self._naming, arrow) == expected.size)

    def _of_stranger(self, arrow: Arrow) -> RefusedError | None:
        """The fault of an arrow with the name of a force that acts inside the body, or on another."""
        meant, body = self._firmly_named(arrow), self._board.body
        if meant is None or any(each.size == meant for each in self._board.expected):
            return None
        unknown = self._lesson.unknowns[meant]
        is_inner_member = unknown.role == "axial" and unknown.owner in body.members
        is_inner_pin = unknown.role in ("pin", "internal") and unknown.owner in body.points
        return _fault("internal" if is_inner_member or is_inner_pin else "not_on_body", arrow)

    def _is_internal(self, arrow: Arrow, inside: list[str]) -> bool:
        """Whether it lies along a bar of the body, or is at a pin that only joins the body's own members."""
        structure = self._board.structure
        if structure is None or arrow.way.sense:
            return False
        if structure.is_pin_jointed:
            return not set(inside).isdisjoint(arrow.way.members)
        return len(inside) > 1 and not self._board.supports_at(arrow.place)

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
