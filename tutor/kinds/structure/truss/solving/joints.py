"""The method of joints: which joint next, and which two sums there."""

from collections.abc import Collection, Iterable

from tutor.equilibrium.lines import Line, cross, dot
from tutor.equilibrium.sums import SUM_X, SUM_Y, Sum, across, along
from tutor.kinds.structure.truss.solving.model import Model, Side, TrussMove, move


def unknown_at(side: Side, known: Collection[str]) -> list[Line]:
    """The forces on a free body that are still to be found."""
    return [line for key, line in side.lines.items() if key not in known]


def joint_moves(model: Model, joint: str, known: Collection[str]) -> list[TrussMove]:
    """The equations that settle a joint with one or two unknowns; none if it has more, or two in line."""
    side = model.at[joint]
    lines = unknown_at(side, known)
    if not _can_be_solved(lines):
        return []
    if len(lines) == 1:
        return [move(side, shortest_plain_sum(model, side, lines[0]), lines[0].key)]
    # A slanted force is found before one along an axis, and a member before a reaction.
    first, second = sorted(lines, key=lambda line: (not line.slanted, line.key in model.reactions))
    if not second.slanted:
        return [move(side, across(second), first.key), move(side, along(second), second.key)]
    # Turn the axes along whichever leaves more forces out of the first sum.
    if _count_terms(side, across(first)) < _count_terms(side, across(second)):
        first, second = second, first
    at_right_angles = not along(second).share(first)
    second_sum = along(second) if at_right_angles else shortest_plain_sum(model, side, second)
    return [move(side, across(second), first.key), move(side, second_sum, second.key)]


def odd_one_out(model: Model, joint: str, known: Collection[str]) -> list[TrussMove]:
    """At a joint with three unknowns or more, all in line but one, the move that gives that one; else none."""
    side = model.at[joint]
    lines = unknown_at(side, known)
    if len(lines) < 3:
        return []
    # If only one is out of line, one of the first two lies on the common line.
    for line in lines[:2]:
        out_of_line = [other for other in lines if cross(other.along, line.along)]
        if len(out_of_line) == 1:
            return [move(side, across(line), out_of_line[0].key)]
    return []


def only_two_in_line(model: Model, side: Side) -> bool:
    """Whether all that acts on a joint, and is not zero, is two members in line."""
    acting = [line for key, line in side.lines.items() if key not in model.idle]
    if len(acting) != 2 or model.loads[side.joint] or side.supported:
        return False
    return not cross(acting[0].along, acting[1].along)


def _can_be_solved(unknowns: list[Line]) -> bool:
    """Whether a joint's two equations give these: there is one, or two that are not in line."""
    if len(unknowns) == 2:
        return bool(cross(unknowns[0].along, unknowns[1].along))
    return len(unknowns) == 1


def _are_coupled(unknowns: list[Line]) -> bool:
    """Whether they are two that both appear in both plain sums."""
    return len(unknowns) == 2 and all(line.slanted for line in unknowns)


def _count_terms(side: Side, chosen: Sum) -> int:
    """How many members and reactions appear in the sum."""
    return len([line for line in side.lines.values() if chosen.share(line)])


def shortest_plain_sum(model: Model, side: Side, line: Line) -> Sum:
    """Of the sums along x and y that hold the force on `line`, the one with fewer terms."""

    def length(chosen: Sum) -> int:
        terms = _count_terms(side, chosen)
        if dot(model.net_load[side.joint], chosen.vector):
            terms += 1
        return terms

    return min((chosen for chosen in (SUM_X, SUM_Y) if chosen.share(line)), key=length)


class Sweep:
    """Goes from joint to joint in the textbook's order, adding to `known`."""

    def __init__(self, model: Model, known: set[str], *, by_neighbours: bool = True, plain_first: bool = False) -> None:
        """With `plain_first`, a joint with two slanted unknowns waits while any other can be solved."""
        self.known = known
        self._plain_first = plain_first
        self._model = model
        self._by_neighbours = by_neighbours
        self._ready: dict[str, None] = {}  # the joints that can be solved, in the order that they became so
        self._last = ""  # the joint just solved
        self._look_at(model.joints)

    def _look_at(self, joints: Iterable[str]) -> None:
        for joint in joints:
            if _can_be_solved(unknown_at(self._model.at[joint], self.known)):
                self._ready[joint] = None
            else:
                self._ready.pop(joint, None)

    def learn(self, moves: Iterable[TrussMove]) -> None:
        """Count what these moves give as known."""
        for found in moves:
            self.known.add(found.gives)
            self._look_at(self._model.joints_of(found.gives))
            self._last = found.body.joint

    def starts(self) -> list[str]:
        """The joints that could be taken now, the best first."""
        return sorted(self._ready, key=self._rank)

    def _rank(self, joint: str) -> tuple[bool, bool, int, bool, int, int]:
        """The textbook's preferences among joints, the weightiest first. The least is taken."""
        model = self._model
        known_forces = self._count_known_forces(joint)
        has_no_known_force = known_forces == 0
        is_away_from_the_last = self._last not in model.neighbours[joint].values()
        unknowns = unknown_at(model.at[joint], self.known)
        is_coupled = _are_coupled(unknowns)
        return has_no_known_force, is_away_from_the_last, len(unknowns), is_coupled, known_forces, model.order[joint]

    def _count_known_forces(self, joint: str) -> int:
        """The loads at a joint, and the forces found there that are not zero."""
        model = self._model
        found = [key for key in model.at[joint].lines if key in self.known and key not in model.idle]
        return len(found) + len(model.loads[joint])

    def _is_plain(self, joint: str) -> bool:
        """Whether a known force acts there, and ΣFx and ΣFy give its unknowns one at a time."""
        is_coupled = _are_coupled(unknown_at(self._model.at[joint], self.known))
        return not is_coupled and self._count_known_forces(joint) > 0

    def next_joint(self) -> str:
        """The joint to solve next; empty if none can be solved."""
        if not self._by_neighbours:
            return next(iter(self._ready), "")  # the one that has waited longest, so that all ends advance together
        if self._plain_first and (plain := list(filter(self._is_plain, self._ready))):
            return min(plain, key=self._rank)
        # A neighbour with a known force outranks all the rest, so in a long truss they need not be ranked.
        near = [joint for joint in self._model.neighbours.get(self._last, {}).values() if joint in self._ready]
        best = min(near, key=self._rank, default="")
        if best and self._count_known_forces(best):
            return best
        return min(self._ready, key=self._rank, default="")

    def take(self, joint: str) -> list[TrussMove]:
        """Solve a joint, and give its moves."""
        moves = joint_moves(self._model, joint, self.known)
        self.learn(moves)
        return moves

    def run(self, wanted: Collection[str]) -> list[TrussMove]:
        """The moves from joint to joint, until all that is wanted is known or no joint can be solved."""
        moves: list[TrussMove] = []
        left = set(wanted) - self.known
        while left and (joint := self.next_joint()):
            taken = self.take(joint)
            moves += taken
            left.difference_update(found.gives for found in taken)
        return moves
