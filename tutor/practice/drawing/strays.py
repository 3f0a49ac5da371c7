"""What a student may have meant by an arrow that stands for no force of the record."""

from tutor.kinds.bodies import RefusedError
from tutor.practice.drawing.board import Board, Expected
from tutor.practice.drawing.labels import gives_size
from tutor.practice.drawing.matching import Arrow, fault_of, force_named, size_named
from tutor.practice.naming import Naming

_ALONG_ONE_LINE = ("roller", "link", "cable", "axial")


class Strays:
    def __init__(self, board: Board, naming: Naming, undrawn: list[Expected]) -> None:
        self._board, self._naming, self._undrawn = board, naming, undrawn

    def fault(self, arrow: Arrow) -> RefusedError | None:
        """Its label tells best what it was meant for; failing that, what is still undrawn at its place."""
        if self._is_harmless(arrow):
            return None
        named = [each for each in self._undrawn if self._is_labelled_as(arrow, each) or _is_moved_in(arrow, each)]
        if any(bool(each.way.sense) == bool(arrow.way.sense) for each in named):
            return _misdirected(arrow, named) or fault_of("place", arrow)
        if stranger := self._of_stranger(arrow):
            return stranger
        if arrow.way.is_slanted and self._lies_along_a_bar(arrow):
            return self._of_extra(arrow)
        return _misdirected(arrow, self._undrawn) or self._of_extra(arrow)

    def _held_at(self, arrow: Arrow) -> list[Expected]:
        """All but the loads that act at its place."""
        return [each for each in self._board.expected if arrow.place in each.places and not each.is_load]

    def _is_harmless(self, arrow: Arrow) -> bool:
        """Whether it is a component of a reaction that the record leaves off this diagram only because it is zero."""
        reactions = [each for each in self._held_at(arrow) if each.source in ("hinge", "fixed")]
        if not reactions or arrow.way.sense or arrow.way.is_slanted:
            return False
        return not any(arrow.way.agreement(each.way) for each in reactions)

    def _is_labelled_as(self, arrow: Arrow, expected: Expected) -> bool:
        if expected.is_load and gives_size(self._board.lesson, arrow.label, expected.size):
            return True
        return bool(size_named(self._board, self._naming, arrow) == expected.size)

    def _of_stranger(self, arrow: Arrow) -> RefusedError | None:
        """The fault of an arrow with the name of a force that acts inside the body, or on another."""
        meant, body = force_named(self._board, self._naming, arrow), self._board.body
        if meant is None or any(each.size == meant for each in self._board.expected):
            return None
        unknown = self._board.lesson.unknowns[meant]
        is_inner_member = unknown.role == "axial" and unknown.owner in body.members
        is_inner_pin = unknown.role in ("pin", "internal") and unknown.owner in body.points
        return fault_of("internal" if is_inner_member or is_inner_pin else "not_on_body", arrow)

    def _of_extra(self, arrow: Arrow) -> RefusedError:
        there = self._held_at(arrow)
        if arrow.way.sense:
            return fault_of("couple", arrow, is_joined=bool(there) and not any(each.way.sense for each in there))
        if any(arrow.way.agreement(each.way) for each in there):
            return fault_of("twice", arrow)
        only_source = there[0].source if len(there) == 1 else ""
        is_a_component = only_source == "roller" and not arrow.way.is_slanted
        if not is_a_component and (self._lies_along_a_bar(arrow) or self._is_at_an_inner_pin(arrow)):
            return fault_of("internal", arrow)
        if only_source in _ALONG_ONE_LINE:
            return fault_of("direction", arrow, source=only_source)
        return fault_of("not_on_body", arrow)

    def _lies_along_a_bar(self, arrow: Arrow) -> bool:
        """Whether it lies along a member of a truss that is inside the body."""
        structure, inside = self._board.structure, self._board.members_at(arrow.place)
        return structure is not None and structure.is_pin_jointed and not set(inside).isdisjoint(arrow.way.members)

    def _is_at_an_inner_pin(self, arrow: Arrow) -> bool:
        """Whether members of a frame meet there that are both inside the body."""
        board = self._board
        if board.structure is None or board.structure.is_pin_jointed or board.structure.is_one_piece:
            return False
        return len(board.members_at(arrow.place)) > 1 and not board.supports_at(arrow.place)


def _misdirected(arrow: Arrow, candidates: list[Expected]) -> RefusedError | None:
    """The fault of an arrow that is at the place of one of these, and so must be off its line."""
    sources = set()
    for each in candidates:
        if arrow.place in each.places and not each.way.sense and not arrow.way.sense:
            sources.add(each.source)
    if not sources:
        return None
    return fault_of("direction", arrow, source=sources.pop() if len(sources) == 1 else "")


def _is_moved_in(arrow: Arrow, expected: Expected) -> bool:
    """Whether it is a force on a pulley's rim or on a bracket, drawn at the point that carries that."""
    true = expected.places[0]
    is_beside = true.sort in ("rim", "bracket") and true.names[:1] == arrow.place.names
    return is_beside and arrow.way.agreement(expected.way) > 0
