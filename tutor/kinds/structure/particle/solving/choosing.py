"""Which of the roots for an unknown length or angle is the position of rest."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from sympy import Expr, Float, S, Symbol

from tutor.equilibrium.algebra import Candidate, Condition
from tutor.equilibrium.position_roots import HowPositionFollows
from tutor.equilibrium.rank import System
from tutor.equilibrium.root_reasons import CollectedPowers, RootRejected
from tutor.equilibrium.rows import Row
from tutor.errors import InputError
from tutor.exact.numeric import Undefined
from tutor.exact.units import ANGLE, FORCE, LENGTH
from tutor.kinds.structure.particle.problem import Particles
from tutor.kinds.structure.particle.solving.reasons import SolvedInNumbers
from tutor.kinds.structure.particle.solving.roots import Roots
from tutor.working.steps import Formula, Item


@dataclass(frozen=True)
class Rest:
    """A position of rest."""

    values: Mapping[Symbol, Expr]
    working: tuple[Item, ...]
    sampled: Mapping[Symbol, Expr]  # if it was found in numbers, it holds only at these values of the other symbols
    others: tuple[Expr, ...]  # of its one unknown: other values that the figure could stand for
    wrong_ways: tuple[Expr, ...]  # the forces that cannot be negative, and are


class Chooser:
    """`problem` has the file's own sample. The `unknowns` are positions, and forces that are found with them."""

    def __init__(self, problem: Particles, unknowns: Sequence[Symbol]) -> None:
        self._problem, self._unknowns = problem, unknowns
        forces = [symbol for symbol in unknowns if symbol not in problem.unknowns]
        self._numerics = problem.numerics().aside(dict.fromkeys(forces, S.One))
        self._dimensions = {**problem.dimensions, **dict.fromkeys(forces, FORCE)}
        extents = [abs(self._numerics.number(part)) for at in problem.points.values() for part in at]
        self._roots = Roots(self._numerics, self._dimensions, max(extents) or 1)

    def independent(self, conditions: Sequence[Condition]) -> list[Condition]:
        """The first of them that say different things about the unknowns."""
        kept = []
        rows: list[Row] = []
        for condition in conditions:
            row = {symbol.name: self._numerics.decimal(condition.residual.diff(symbol)) for symbol in self._unknowns}
            if System([*rows, row]).rank > len(rows):
                kept.append(condition)
                rows.append(row)
        return kept

    def rest(self, conditions: Sequence[Condition], one_way: Mapping[Expr, Expr]) -> Rest:
        """The root at which fewest things act the wrong way, and of those the nearest to the sample.

        `one_way` has the forces that cannot be negative, in terms of the unknowns.
        """
        found = self._roots.of(self.independent(conditions), self._unknowns)
        true = [each for each in found if self._roots.meets(conditions, each) and self._is_finite(each, one_way)]
        if not true:
            names = " and ".join(map(str, self._unknowns))
            cause = f"No value of {names} gives equilibrium." if names else "These forces cannot be in equilibrium."
            fix = "Check the loads and the lengths; or, in symbols, give values that can balance under 'sample'."
            raise InputError(cause, fix, self._problem.file)
        best, *others = sorted(true, key=lambda each: (len(self._faults(each, one_way)), self._distance(each)))
        values = {symbol: self._in_one_turn(symbol, value) for symbol, value in best.values.items()}
        possible = [each for each in others if not self._faults(each, one_way)]
        wrong_ways = tuple(size for size in self._faults(best, one_way) if size in one_way)
        also = self._as_drawn(possible)
        working: list[Item] = []
        for item in _with_results(best, values):
            working += [item, *self._rejected(item, [*best.values.values(), *also])]
        return Rest(values, tuple(working), self._sampled(best), also, wrong_ways)

    def _rejected(self, item: Item, kept: Sequence[Expr]) -> Iterator[RootRejected]:
        """Where a line ends in several lengths, why each is not taken, unless it is one of those `kept`."""
        line = item.how if isinstance(item, HowPositionFollows) else item
        if not isinstance(line, CollectedPowers) or self._dimensions[line.unknown] != LENGTH:
            return
        number = self._numerics.number
        for root in dict.fromkeys(line.roots):
            if not any(math.isclose(number(root), number(value)) for value in kept):
                is_negative = number(root) < 0 < number(line.unknown)
                yield RootRejected(((line.unknown, root),), "negative" if is_negative else "shape", line.unknown)

    def _is_finite(self, root: Candidate, one_way: Mapping[Expr, Expr]) -> bool:
        try:
            return all(abs(self._roots.point(root)(force)) < math.inf for force in one_way.values())
        except Undefined:
            return False

    def _faults(self, root: Candidate, one_way: Mapping[Expr, Expr]) -> list[Expr]:
        """The cables that would push there, and the lengths that would have the other sign than their sample."""
        at = self._roots.point(root)
        lengths = [symbol for symbol in self._unknowns if self._dimensions[symbol] != ANGLE]
        faults = [symbol for symbol in lengths if at(symbol) * self._numerics.values[symbol] < 0]
        return faults + [force for force, value in one_way.items() if at(value) < 0]

    def _distance(self, root: Candidate) -> float:
        at, positions = self._roots.point(root), self._problem.positions
        return round(float(sum(abs(at(symbol) - self._numerics.values[symbol]) for symbol in positions)), 9)

    def _in_one_turn(self, symbol: Symbol, value: Expr) -> Expr:
        """An angle for which the file has no sample is given from 0° to 360°."""
        is_free = self._dimensions[symbol] == ANGLE and symbol not in self._problem.sample
        return value + 2 * S.Pi if is_free and self._numerics.number(value) < 0 else value

    def _sampled(self, root: Candidate) -> dict[Symbol, Expr]:
        symbols = [symbol for item in root.working if isinstance(item, SolvedInNumbers) for symbol in item.symbols]
        values = {**self._problem.sample, **self._problem.given}
        return {symbol: values.get(symbol, Float(self._numerics.number(symbol))) for symbol in symbols}

    def _as_drawn(self, roots: Sequence[Candidate]) -> tuple[Expr, ...]:
        """The values of the one unknown that are positive lengths, or acute angles."""
        if len(self._unknowns) != 1:
            return ()
        most = math.pi / 2 if self._dimensions[self._unknowns[0]] == ANGLE else math.inf
        values = (root.values[self._unknowns[0]] for root in roots)
        return tuple(value for value in values if 0 < self._numerics.number(value) < most)


def _with_results(root: Candidate, values: Mapping[Symbol, Expr]) -> tuple[Item, ...]:
    """A root's lines, ending in these values."""
    items: list[Item] = []
    for item in root.working:
        if isinstance(item, Formula) and item.expr == item.value:
            items.append(replace(item, expr=values[item.symbol], value=values[item.symbol]))
        else:
            items.append(item)
    return tuple(items)
