"""Which side of a cut to keep: the one that takes least work, with that of finding the forces on it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tutor.kinds.structure.frame.solving.inside.cuts import MemberCuts
from tutor.kinds.structure.frame.solving.inside.parts import Cut, Part
from tutor.kinds.structure.frame.solving.planner import Planner, merged

# The trouble of one more force on a part, in the planner's measure: at a point, and in functions of x.
_TERM, _TERM_IN_X = 3.5, 14.0
_CORNER = 10.0  # and of each corner between a cut at x and the end of its part
_LOAD_TO_RESOLVE = 12.0  # and of each applied load, where the cut is slanted
_FROM_THE_CROWN = 60.0  # and of a part of an arch that does not reach a support, from which x is best measured
_BARE_FACE = 100.0  # and of a part with no length, which makes a poor diagram


@dataclass(frozen=True)
class Side:
    cut: Cut
    sense: int  # +1 keeps the part before the cut
    because: str = ""  # free: it needs no reaction; fewer: it has fewer forces


@dataclass(frozen=True)
class _Trial:
    cut: Cut
    sense: int
    needs: list[str]  # the unknowns that must be found first
    forces: int
    cost: float


class Sides:
    """`wanted` grows by the unknowns that each chosen side rests on."""

    def __init__(self, cuts: MemberCuts, planner: Planner, wanted: Iterable[str]) -> None:
        self._cuts, self._planner = cuts, planner
        model = planner.model
        self._routes = planner.routes_to([key for key in model.symbols if key not in model.redundant])
        self._reactions = [
            key for key, symbol in model.symbols.items() if cuts.sheet.unknowns[symbol].role == "reaction"
        ]
        self.wanted = dict.fromkeys(wanted)

    def choose(self, options: Sequence[tuple[Cut, int]], quantities: Sequence[str]) -> Side | None:
        """The best of these cuts and senses for these of N, V and M. None if statics gives the forces on none."""
        trials = [trial for cut, sense in options if (trial := self._tried(cut, sense, quantities))]
        if not trials:
            return None
        best, *others = sorted(trials, key=lambda trial: trial.cost)
        self.wanted |= dict.fromkeys(best.needs)
        because = ""
        if others and not best.needs and all(other.needs for other in others):
            because = "free"
        elif others and all(best.forces < other.forces for other in others):
            because = "fewer"
        return Side(best.cut, best.sense, because)

    def _tried(self, cut: Cut, sense: int, quantities: Sequence[str]) -> _Trial | None:
        part, needs = self._cuts.part(cut, sense, on_trial=True), []
        for quantity in quantities:
            for term in self._cuts.sum_for(quantity, part, on_trial=True).terms:
                if term.source.role != "internal":
                    needs += [symbol.name for symbol in self._cuts.sheet.open_symbols(term.source.size)]
        if not self._routes.keys() >= set(needs):
            return None
        frame = self._cuts.frame
        found_anyway = self._reactions if cut.sample or frame.is_arch else []
        route = merged(self._routes[key] for key in (*self.wanted, *found_anyway, *needs) if key in self._routes)
        return _Trial(cut, sense, needs, len(part.outer), self._planner.cost(route) + self._cost_of(cut, part))

    def _cost_of(self, cut: Cut, part: Part) -> float:
        """Of the sums on this part, once all its outer forces are known."""
        frame = self._cuts.frame
        cost = (_TERM_IN_X if cut.sample else _TERM) * len(part.outer)
        if cut.sample:
            cost += _CORNER * sum(1 for point in part.points if self._is_a_corner(cut.member, point))
        if cut.along.slanted:
            cost += _LOAD_TO_RESOLVE * sum(1 for action in part.outer if action.role in ("load", "resultant"))
        if cut.is_anywhere_on_a_curve and frame.is_arch and all(each.point != part.far_end for each in frame.supports):
            cost += _FROM_THE_CROWN
        if len(part.walk) < 2:
            cost += _BARE_FACE
        return cost

    def _is_a_corner(self, member: str, point: str) -> bool:
        first, *others = (cut.along.arrow for cut in self._cuts.beside(member, point))
        return any(abs(other - first) > 1e-9 for other in others)
