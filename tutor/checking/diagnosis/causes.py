"""Which mistakes, or which earlier wrong answers, lead to a wrong value."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from sympy import Expr, Symbol

from tutor.checking.answers.attempts import Attempt
from tutor.checking.diagnosis.other_quantities import OtherQuantity, other_quantities
from tutor.checking.diagnosis.routes import Routes
from tutor.checking.key import Key, Target
from tutor.checking.mistakes.outcomes import RADIANS, Outcome, RouteMistakes
from tutor.checking.mistakes.radians import in_radians
from tutor.checking.mistakes.replay import Change, Replay
from tutor.checking.probes import Probes
from tutor.problem.base import Asked
from tutor.working.solution import Solution
from tutor.working.stages import Route

_OTHER_ROUTE, _ROUNDABOUT_ROUTE = 1.5, 3.0  # added to a mistake's rarity
_EXACT = 1e-8
_ARITHMETIC = 0.001  # what rounding on the way adds to a decimal's error
_WIDEST = 0.012
# Wrong values spread over a factor of twenty or so. Mistakes are tried until one could match by luck this often.
_SPREAD, _LUCK = math.log(20), 0.06


@dataclass(frozen=True)
class _Replayed:
    """A route, ready to be worked again at each point."""

    route: Route
    solution: Solution
    replays: list[Replay]


def closeness(attempt: Attempt, value: float) -> float:
    """How near, as a fraction, a value must be to count as the one that the student had before rounding."""
    if attempt.figures is None or not value:
        return _EXACT
    leading = abs(value) / 10 ** math.floor(math.log10(abs(value)))
    figures = attempt.figures if attempt.reading.figures else max(attempt.figures, 3)
    return min(_WIDEST, 0.5 * 10 ** (1 - figures) / leading + _ARITHMETIC)


def alike(typed: Sequence[float], values: Sequence[float], share: float) -> bool:
    """Whether the typed values are within `share` of these at each point."""
    if not values or not abs(typed[0] - values[0]) <= share * abs(values[0]):
        return False  # as nearly all are, so it is worth settling first
    return all(abs(own - other) <= share * abs(other) < math.inf for own, other in zip(typed, values, strict=False))


class Diagnosis:
    def __init__(self, key: Key) -> None:
        self._key, self._routes = key, Routes(key)
        self._replayed: dict[tuple[Symbol, Probes], list[_Replayed]] = {}
        self._others: dict[tuple[Asked, Probes], list[OtherQuantity]] = {}
        self._outcomes: dict[tuple[Symbol, Probes], list[list[Outcome]]] = {}

    def mistakes(self, attempt: Attempt, target: Target) -> list[Outcome]:
        """The mistakes that give the typed value, the likeliest first."""
        typed = attempt.probes.floats(attempt.value)
        if not typed or not all(map(math.isfinite, typed)) or target.answer.symbol is None:
            return []
        share = closeness(attempt, typed[0])
        trusted = _LUCK * _SPREAD / share  # half of the outcomes have the other sign
        found = []
        for rank, group in enumerate(self._outcomes_of(target.answer.symbol, target, attempt.probes)):
            if alike(typed, group[0].values, share if rank < trusted else _EXACT):
                found += group
        if not any(typed):  # too many mistakes give zero for it to point to one of them
            found = [outcome for outcome in found if outcome.kind == "parallel-axis"][:1]
        return sorted(found, key=lambda outcome: outcome.rarity)

    def altering(self, target: Target, probes: Probes) -> list[Outcome]:
        """Every mistake that would change this answer."""
        if target.answer.symbol is None:
            return []
        return [outcome for group in self._outcomes_of(target.answer.symbol, target, probes) for outcome in group]

    def other_quantities(self, attempt: Attempt, target: Target) -> list[OtherQuantity]:
        """The other quantities that have the typed value."""
        typed, known_by = attempt.probes.floats(attempt.value), (target.answer.asked, attempt.probes)
        if not any(typed) or not all(map(math.isfinite, typed)) or target.span:
            return []
        if known_by not in self._others:
            self._others[known_by] = other_quantities(target, self._key, attempt.probes)
        share = closeness(attempt, typed[0])
        return [other for other in self._others[known_by] if alike(typed, other.values, share)]

    def carried_from(
        self, attempt: Attempt, target: Target, earlier: Mapping[Symbol, Expr], tolerance: float
    ) -> tuple[Symbol, ...]:
        """The earlier wrong values from which the typed one follows rightly; none if it does not."""
        symbol, probes = target.answer.symbol, attempt.probes
        typed = probes.floats(attempt.value)
        if symbol is None or not typed:
            return ()

        wrong: dict[Symbol, tuple[float, ...]] = {}
        for source, value in earlier.items():
            values = probes.floats(value)
            # A zero is not carried from a zero, or a row of them would all follow from the first.
            if values and source != symbol and (any(typed) or any(values)):
                wrong[source] = values
        if not wrong:
            return ()

        share = _EXACT if attempt.figures is None else max(tolerance, _EXACT)
        renamed = self._routes.renamed(target.solution)
        for replayed in self._replayed_to(symbol, target, probes):
            for sources in _likely_sources(replayed.route, list(wrong), renamed):
                used = {source: wrong[source] for source in sources}
                if _follows(typed, used, replayed, symbol, renamed, share):
                    return sources
        return ()

    def _replayed_to(self, symbol: Symbol, target: Target, probes: Probes) -> list[_Replayed]:
        if (symbol, probes) not in self._replayed:
            found = []
            for route, solution in self._routes.to(symbol, target.solution):
                replays = [Replay(route, solution, probe) for probe in probes.points[:2]]
                found.append(_Replayed(route, solution, replays))
            self._replayed[symbol, probes] = found
        return self._replayed[symbol, probes]

    def _outcomes_of(self, symbol: Symbol, target: Target, probes: Probes) -> list[list[Outcome]]:
        """For each different wrong value, the mistakes that give it. The likeliest values come first."""
        if (symbol, probes) not in self._outcomes:
            right = probes.floats(target.value)
            by_value: dict[tuple[str, ...], list[Outcome]] = {}
            for outcome in sorted(self._every_outcome(symbol, target, probes), key=lambda one: one.rarity):
                values = outcome.values
                if values and all(map(math.isfinite, values)) and not alike(values, right, 1e-6):
                    by_value.setdefault(tuple(f"{value:.7g}" for value in values), []).append(outcome)
            self._outcomes[symbol, probes] = list(by_value.values())
        return self._outcomes[symbol, probes]

    def _every_outcome(self, symbol: Symbol, target: Target, probes: Probes) -> list[Outcome]:
        complete = target.solution if self._key.problem.is_large else self._key.complete
        routes = self._replayed_to(symbol, target, probes)
        found = []
        for each in routes:
            detour = _detour(each.route, routes[0].route)
            for outcome in RouteMistakes(each.route, each.replays, symbol, each.solution).outcomes(complete):
                found.append(replace(outcome, rarity=outcome.rarity + detour) if detour else outcome)
        # A student may work in symbols, and take up the calculator only for the last line.
        found.append(Outcome(probes.floats(in_radians(target.value))[:2], "radians", RADIANS))
        return found


def _likely_sources(
    route: Route, wrong: Sequence[Symbol], renamed: Mapping[Symbol, tuple[Symbol, int]]
) -> list[tuple[Symbol, ...]]:
    """Of the wrong values that a route uses, each alone from the latest back, and then all together."""
    needed: set[Symbol] = set()
    for stage in route:
        needed.update(stage.needs)
    used = []
    for symbol in wrong:
        if symbol in needed or (symbol in renamed and renamed[symbol][0] in needed):
            used.append(symbol)
    choices: list[tuple[Symbol, ...]] = [(symbol,) for symbol in reversed(used)]
    if len(used) > 1:
        choices.append(tuple(used))
    return choices


def _follows(
    typed: Sequence[float],
    used: Mapping[Symbol, Sequence[float]],
    replayed: _Replayed,
    symbol: Symbol,
    renamed: Mapping[Symbol, tuple[Symbol, int]],
    share: float,
) -> bool:
    """Whether the route gives the typed value for `symbol` at every point, when these wrong values are used."""
    for point, replay in enumerate(replayed.replays):
        own = {source: values[point] for source, values in used.items()}
        result = replay.after(Change(_under_both_names(own, renamed)), symbol)
        if not alike([typed[point]], [result], share):
            return False
    return True


def _under_both_names(
    values: Mapping[Symbol, float], renamed: Mapping[Symbol, tuple[Symbol, int]]
) -> dict[Symbol, float]:
    """The values, each also under the earlier symbol that its own only stands for."""
    both = {}
    for symbol, value in values.items():
        if symbol in renamed:
            earlier, sign = renamed[symbol]
            both[earlier] = sign * value
        both[symbol] = value
    return both


def _detour(route: Route, recorded: Route) -> float:
    """How much rarer a mistake is for lying on this route and not on the record's."""
    if route is recorded:
        return 0
    members: set[Expr] = set()
    for equation in route[-1].equations:
        members.update(term.source.size for term in equation.terms if term.source.role == "axial")
    # Where a cut gives a member's force directly, few would reach it from the forces in other members.
    by_a_cut = recorded[-1].body is not None and recorded[-1].body.kind == "section"
    return _ROUNDABOUT_ROUTE if by_a_cut and len(members) > 1 else _OTHER_ROUTE
