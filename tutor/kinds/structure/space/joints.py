"""The route through a space truss: from joint to joint, at a cost in proportion to its size."""

import heapq
from collections.abc import Collection

from tutor.equilibrium.moves import given_by, pruned
from tutor.equilibrium.planner import plan_moves
from tutor.errors import InputError
from tutor.kinds.structure.space.model import Model, Piece, Plan
from tutor.kinds.structure.space.routes import completed, cost_of, moments_first, plainest

MOST_TOGETHER = 45  # unknown forces, where no joint can be solved by itself
_EQUATIONS = 3  # of a joint


def joint_route(model: Model, inspected: Plan, wanted: Collection[str]) -> Plan:
    """The whole is taken only where the joints need it, or it gives the reactions asked more quickly.

    `inspected` gives the zero-force members.
    """
    plan = _Walk(model, inspected).through(wanted, reactions_first=False)
    uses_whole = any(move.body is model.whole for move in plan)
    is_simply_held = len(model.whole.keys) <= len(model.whole.freedoms)
    if uses_whole or (is_simply_held and not set(model.whole.keys).isdisjoint(wanted)):
        other = _Walk(model, inspected).through(wanted, reactions_first=True)
        plan = min(other, plan, key=cost_of)
    return moments_first(plan)


class _Walk:
    def __init__(self, model: Model, inspected: Plan) -> None:
        self._model = model
        self._plan = list(inspected)
        self._known = given_by(inspected)
        self._joints_of: dict[str, list[int]] = {}  # the joints that each unknown acts on, by their places in order
        for index, joint in enumerate(model.parts):
            for key in joint.keys:
                self._joints_of.setdefault(key, []).append(index)
        self._queue: list[tuple[tuple[int, ...], int]] = []

    def through(self, wanted: Collection[str], *, reactions_first: bool) -> Plan:
        if reactions_first:
            self._take(self._on_whole())
        for index in range(len(self._model.parts)):
            self._offer(index)
        self._joints()
        while not self._known.issuperset(wanted) and (reactions := self._on_whole()):
            self._take(reactions)
            self._joints()
        return pruned(self._plan, wanted) if self._known.issuperset(wanted) else self._together(wanted)

    def _on_whole(self) -> Plan:
        whole = self._model.whole
        return plan_moves(self._model.options(whole), self._known.intersection(whole.keys), plainest)

    def _at(self, joint: Piece) -> Plan:
        return plan_moves(self._model.options(joint), self._known.intersection(joint.keys))

    def _offer(self, index: int) -> None:
        """Queue a joint that gives something. One that gives all its unknowns, and one at a time, goes first."""
        joint = self._model.parts[index]
        if moves := self._at(joint):
            unknowns = sum(1 for key in joint.keys if key not in self._known)
            together = sum(1 for move in moves if move.together)
            heapq.heappush(self._queue, ((unknowns > _EQUATIONS, together, -len(self._plan), unknowns), index))

    def _joints(self) -> None:
        while self._queue:
            _, index = heapq.heappop(self._queue)
            self._take(self._at(self._model.parts[index]))

    def _take(self, moves: Plan) -> None:
        self._plan += moves
        self._known |= given_by(moves)
        for index in dict.fromkeys(index for move in moves for index in self._joints_of[move.gives]):
            self._offer(index)

    def _together(self, wanted: Collection[str]) -> Plan:
        """The rest, from the equations of several joints at once."""
        left = self._joints_of.keys() - self._known
        if len(left) > MOST_TOGETHER:
            cause = f"No joint of this truss can be solved by itself, and more than {MOST_TOGETHER} forces are unknown."
            raise InputError(cause, "Ask for forces that joints give one by one.", self._model.structure.file)
        joints = [joint for joint in self._model.parts if not left.isdisjoint(joint.keys)]
        options = [option for joint in joints for option in self._model.options(joint)]
        return completed(self._plan, options, wanted)
