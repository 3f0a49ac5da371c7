"""Which side of a cut to keep: the one that takes least work, with that of finding the forces on it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tutor.kinds.structure.frame.solving.inside.cuts import Cut, MemberCuts
from tutor.kinds.structure.frame.solving.planner import Planner, merged

# The trouble of one more force on a part, in the planner's measure: at a point, and in functions of x.
_TERM, _TERM_IN_X = 3.5, 14.0
_BARE_FACE = 100.0  # and of a part with no length, which makes a poor diagram


@dataclass(frozen=True)
class Side:
    cut: Cut
    sense: int  # +1 keeps the part before the cut
    needs: tuple[str, ...]
    because: str = ""  # free: it needs no reaction; fewer: it has fewer forces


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
        tried = []
        for cut, sense in options:
            part = self._cuts.part(cut, sense, on_trial=True)
            sizes = [
                term.source.size for each in quantities for term in self._cuts.sum_for(each, part, on_trial=True).terms
            ]
            names = (symbol.name for size in sizes for symbol in self._cuts.sheet.open_symbols(size))
            needs = tuple(dict.fromkeys(name for name in names if name in self._planner.model.symbols))
            if all(key in self._routes for key in needs):
                free = self._reactions if cut.sample or self._cuts.frame.is_arch else ()  # these are always found first
                route = merged(self._routes[key] for key in (*self.wanted, *free, *needs) if key in self._routes)
                cost = (
                    self._planner.cost(route)
                    + (_TERM_IN_X if cut.sample else _TERM) * len(part.outer)
                    + (_BARE_FACE if len(part.walk) < 2 else 0)
                )
                tried.append((cost, len(part.outer), Side(cut, sense, needs)))
        if not tried:
            return None
        (_, count, best), *others = sorted(tried, key=lambda each: each[0])
        self.wanted |= dict.fromkeys(best.needs)
        because = ""
        if others and not best.needs and all(side.needs for _, _, side in others):
            because = "free"
        elif others and all(count < other for _, other, _ in others):
            because = "fewer"
        return Side(best.cut, best.sense, best.needs, because)
