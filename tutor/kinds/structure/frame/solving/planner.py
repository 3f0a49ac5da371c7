"""The least troublesome equations that give what is wanted, in the order a person would write them."""

import heapq
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count, groupby

from tutor.equilibrium.closing_equation import Closing
from tutor.equilibrium.moves import given_by, pruned
from tutor.equilibrium.together import pairs, singles, small_block
from tutor.kinds.structure.frame.solving.axes import with_plain_axes
from tutor.kinds.structure.frame.solving.model import Assembly, Model
from tutor.kinds.structure.frame.solving.options import FrameBlock, FrameOption, all_options, body_cost

Route = tuple[FrameBlock, ...]  # each block after those that it needs
FrameClosing = Closing[Route, FrameOption]

_TOGETHER = 20.0  # the trouble of each equation that is not solved alone
_GOING_BACK = 5.0  # and of each return to a body
_FEW_WANTED, _MANY_WANTED = 8, 24  # the more are wanted, the fewer orders are tried
_FIRST_SUMS = {"moments": 0, "x": 1}  # on one body; any other sum comes after these


def merged(routes: Iterable[Route]) -> Route:
    """One route through all of these, with each block once."""
    return tuple(dict.fromkeys(block for route in routes for block in route))


def bodies_of(route: Iterable[FrameBlock]) -> set[Assembly]:
    return {option.body for block in route for option in block.options}


def options_of(route: Iterable[FrameBlock]) -> list[FrameOption]:
    return [option for block in route for option in block.options]


def closing_after(route: Route, option: FrameOption) -> FrameClosing:
    """`option` as a candidate for the equation that fixes a carried unknown."""
    return Closing(route, option, [each.row for each in (*options_of(route), option)])


class Planner:
    def __init__(self, model: Model, *, may_turn_axes: bool = True, may_take_whole: bool = True) -> None:
        self.model, self._may_turn_axes = model, may_turn_axes
        self.options = [option for option in all_options(model) if may_turn_axes or option.sum.kind != "across"]
        if not may_take_whole:
            self.options = [option for option in self.options if option.body is not model.whole]
        self._body_cost = {body: body_cost(model, body) for body in {option.body for option in self.options}}
        self._holding: dict[str, list[FrameOption]] = {key: [] for key in model.symbols}
        for option in self.options:
            for key in option.keys:
                self._holding[key].append(option)

    def route(self, wanted: Sequence[str]) -> Route:
        """For keys that statics can give. A few orders of taking them are tried, and the best is kept."""
        if len(wanted) > _MANY_WANTED:
            found = self.routes_to(wanted)
            return self.in_order(merged(found[key] for key in wanted if key in found))
        starts = [self.routes_to([key]).get(key, ()) for key in wanted] if len(wanted) <= _FEW_WANTED else []
        tried = [self._one_by_one(wanted, min), self._one_by_one(wanted, max)]
        tried += [self._one_by_one(wanted, min, start) for start in starts]
        routes = (self.in_order(tuple(pruned(route, wanted))) for route in tried)
        best = min(routes, key=lambda route: self.cost(route) + _GOING_BACK * _returns(route))
        if self._draws_whole_needlessly(best):
            by_parts = Planner(self.model, may_turn_axes=self._may_turn_axes, may_take_whole=False).route(wanted)
            if set(wanted) <= given_by(by_parts) and all(len(block.options) == 1 for block in by_parts):
                return by_parts
        return with_plain_axes(best, self.options, self.model)

    def _draws_whole_needlessly(self, route: Route) -> bool:
        """Whether a machine's route draws every part and the whole as well, though that has over three unknowns.

        Where discs are in contact, the whole hides the very forces that the problem is about.
        """
        model, drawn = self.model, bodies_of(route)
        if model.frame.contacts and model.frame.disc_members:
            return model.whole in drawn
        if not model.frame.unknowns or len(model.parts) < 2 or len(model.whole.keys) <= 3:
            return False
        return model.whole in drawn and all(model.body([part]) in drawn for part in model.parts)

    def cost(self, route: Route, drawn: Collection[Assembly] = ()) -> float:
        """The trouble of writing the route's equations, and of drawing its bodies unless they are `drawn` already."""
        writing = 0.0
        for block in route:
            extra = _TOGETHER if len(block.options) > 1 else 0.0
            for option in block.options:
                writing += option.cost + extra
        drawing = sum(self._body_cost[body] for body in bodies_of(route) if body not in drawn)
        return round(writing + drawing, 6)

    def _one_by_one(self, wanted: Sequence[str], pick: Callable[..., Route], route: Route = ()) -> Route:
        """Extend `route` to one wanted key at a time: the nearest if `pick` is min, the furthest if it is max."""
        while left := [key for key in wanted if key not in given_by(route)]:
            found, drawn = self.routes_to(left, route), bodies_of(route)
            reached = [found[key] for key in left if key in found]
            if not reached:
                break
            route += pick(reached, key=lambda more, drawn=drawn: self.cost(more, drawn))
        return route

    def routes_to(self, wanted: Collection[str], done: Route = (), together: bool = True) -> dict[str, Route]:
        """The cheapest way on from `done` to each key, spreading out from what is known until `wanted` are reached."""
        found: dict[str, Route] = dict.fromkeys(given_by(done), ())
        drawn, turn = bodies_of(done), count()
        queue: list[tuple[float, int, Route]] = []

        def offer(blocks: Iterable[FrameBlock]) -> None:
            for block in blocks:
                route = merged([*(found[key] for key in sorted(block.needs)), (block,)])
                heapq.heappush(queue, (self.cost(route, drawn), next(turn), route))

        offer(singles(self.options, found))
        while not all(key in found for key in wanted):
            if not queue and together:
                offer(self._solved_together(found))
            if not queue:
                break
            route = heapq.heappop(queue)[2]
            gives = route[-1].settles
            if found.keys().isdisjoint(gives):
                found |= dict.fromkeys(gives, route)
                offer(singles((option for key in gives for option in self._holding[key]), found))
        return found

    def _solved_together(self, known: Mapping[str, Route]) -> list[FrameBlock]:
        """For when no one equation gives anything: the pairs that do; failing those, one larger set."""
        blocks = list(pairs(self.options, known))
        if blocks:
            return blocks
        block = small_block(self.options, known)
        return [block] if block else []

    def in_order(self, route: Route, done: Route = ()) -> Route:
        """Stay on a body while it can give more. Of the others, take the whole first, then one that can be finished."""
        ordered, waiting, known = list(done), list(route), given_by(done)

        def rank(block: FrameBlock) -> tuple[bool, bool, bool, int]:
            body = block.options[0].body
            here = [other for other in waiting if other.options[0].body is body]
            is_stuck = any(not other.needs <= known | given_by(here) for other in here)
            stays = bool(ordered) and ordered[-1].options[-1].body is body
            is_a_part = body is not self.model.whole
            place_of_sum = _FIRST_SUMS.get(block.options[0].sum.kind, len(_FIRST_SUMS))
            return not stays, is_stuck, is_a_part, place_of_sum

        while waiting:
            block = min((block for block in waiting if block.needs <= known), key=rank)
            waiting.remove(block)
            known.update(block.settles)
            ordered.append(self._turned(block, ordered[-1:], waiting))
        return tuple(ordered[len(done) :])

    def _turned(self, block: FrameBlock, before: Sequence[FrameBlock], after: Sequence[FrameBlock]) -> FrameBlock:
        """A pair of equations starts on the body in hand and ends on the one with more to give."""
        if len(block.options) != 2 or len(block.settles) != 2:
            return block
        last, later = [each.options[-1].body for each in before], bodies_of(after)
        options = sorted(
            block.options, key=lambda o: (o.body not in last, o.body in later, o.body is not self.model.whole)
        )
        return replace(block, options=tuple(options))


def _returns(route: Route) -> int:
    """How often the route comes back to a body that it has left."""
    visits = groupby(option.body for block in route for option in block.options)
    return len(list(visits)) - len(bodies_of(route))
