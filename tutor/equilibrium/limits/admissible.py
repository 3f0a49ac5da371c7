"""Whether any forces that the contacts can give will hold some bodies, in numbers.

Equilibrium may leave some contact forces free. Each limit of a contact (|F| ≤ μN, N ≥ 0, a cable's pull ≥ 0) is then
linear in the free forces, and Fourier–Motzkin elimination removes them. What is left is one sum of limits for each set
of contacts that can give together: the bodies can rest if no sum is negative, and the least of them governs.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import product
from typing import Literal

from sympy import Expr, S, Symbol

from tutor.equilibrium.bodies import Factors
from tutor.equilibrium.rows import CONSTANT, ONE, ZERO, Elimination, Row, collected, combined, value_of
from tutor.exact.numeric import Point, mp

Release = Literal["slip", "lift", "slack"]


@dataclass(frozen=True, order=True)
class Giving:
    """One way in which a contact can give."""

    point: str
    action: Release
    sense: int = 0  # of the slip, along the contact's tangent


Motion = tuple[Giving, ...]  # what happens at each contact that gives
Sums = dict[frozenset[Giving], Row]  # sums of limits, each under the limits that are in it


@dataclass(frozen=True)
class Hold:
    """A support, a contact between two bodies or a rope: it acts only one way, and may have friction."""

    point: str
    normal: Factors  # the force that cannot be negative
    friction: Factors | None = None
    mu: Expr = S.Zero
    release: Release = "lift"

    @property
    def givings(self) -> list[Giving]:
        slips = [Giving(self.point, "slip", sense) for sense in (1, -1)] if self.friction else []
        return [Giving(self.point, self.release), *slips]

    def limit(self, giving: Giving) -> Factors:
        """The sum of forces that is not negative while it does not give in this way."""
        if giving.action != "slip":
            return self.normal
        row = {key: self.mu * factor for key, factor in self.normal.items()}
        for key, factor in (self.friction or {}).items():
            row[key] = row.get(key, S.Zero) + giving.sense * factor
        return row


@dataclass(frozen=True)
class HoldForces:
    """The forces at each hold in numbers, as rows in the forces that equilibrium leaves `free`."""

    normal: Mapping[str, Row]
    friction: Mapping[str, Row]  # of the rough ones
    mu: Mapping[str, Decimal]
    free: Sequence[str]

    def limit(self, giving: Giving, roughness: Decimal = ONE) -> Row:
        """As `Hold.limit`, with the coefficient of friction multiplied by `roughness`."""
        if giving.action != "slip":
            return self.normal[giving.point]
        grip = combined({}, roughness * self.mu[giving.point], self.normal[giving.point])
        return combined(grip, Decimal(giving.sense), self.friction[giving.point])

    def sums(self, givings: Iterable[Giving], roughness: Decimal = ONE) -> Sums:
        """The sums of these limits from which all the free forces cancel."""
        sums = {frozenset([giving]): self.limit(giving, roughness) for giving in givings}
        for removed, key in enumerate(reversed(self.free), start=1):
            sums = _without(key, sums, most=removed + 1)
        return sums

    def solved(self, equations: Elimination) -> "HoldForces":
        """The same forces, in terms of those that these equations leave free."""
        states = {CONSTANT: equations.solution() | {CONSTANT: ONE}}
        states |= {str(number): state for number, state in enumerate(equations.freedoms())}

        def restated(row: Row) -> Row:
            return collected((key, value_of(row, state)) for key, state in states.items())

        normal = {point: restated(row) for point, row in self.normal.items()}
        friction = {point: restated(row) for point, row in self.friction.items()}
        return HoldForces(normal, friction, self.mu, list(states)[1:])

    def friction_senses(self) -> dict[str, int]:
        """Which way to draw each friction force, so that it comes out positive where equilibrium gives it."""
        return {point: -1 if row.get(CONSTANT, ZERO) < 0 else 1 for point, row in self.friction.items()}


class Admissible:
    """`rows` are the equations of equilibrium of every body."""

    def __init__(self, rows: Iterable[Factors], holds: Iterable[Hold]) -> None:
        self.rows = list(rows)
        self.holds = {hold.point: hold for hold in holds}
        self.givings = [giving for hold in self.holds.values() for giving in hold.givings]
        self.keys: list[str] = []
        self.symbols: set[Symbol] = set()  # all that the margin depends on
        for row in (*self.rows, *self._limits(self.givings)):
            for key, factor in row.items():
                if key != CONSTANT and key not in self.keys:
                    self.keys.append(key)
                self.symbols |= factor.free_symbols

    def _limits(self, givings: Iterable[Giving]) -> list[Factors]:
        return [self.holds[giving.point].limit(giving) for giving in givings]

    def equilibrium(self, point: Point) -> Elimination:
        return Elimination((row_at(row, point) for row in self.rows), self.keys)

    def forces(self, point: Point) -> HoldForces | None:
        """The forces at the holds, at these values of the symbols. None if no forces at all give equilibrium."""
        equilibrium = self.equilibrium(point)
        if not equilibrium.consistent:
            return None
        holds = self.holds.values()
        normal = {hold.point: row_at(hold.normal, point) for hold in holds}
        friction = {hold.point: row_at(hold.friction, point) for hold in holds if hold.friction}
        mu = row_at({hold.point: hold.mu for hold in holds}, point)
        return HoldForces(normal, friction, mu, self.keys).solved(equilibrium)

    def friction_senses(self, point: Point) -> dict[str, int]:
        forces = self.forces(point)
        return forces.friction_senses() if forces else {}

    def margin(self, point: Point) -> float:
        """How far the bodies are from moving at these values: negative if they cannot rest."""
        return self._least_sum(point)[0]

    def tightest_limits(self, point: Point) -> list[Giving]:
        """The limits that are reached together. One contact may be at two of them."""
        return sorted(self._least_sum(point)[1])

    def without_loads(self, reached: Iterable[Giving]) -> list[list[Expr]]:
        """The coefficients of the forces in the equations of equilibrium, and in the limits that are `reached`."""
        return [[row.get(key, S.Zero) for key in self.keys] for row in (*self.rows, *self._limits(reached))]

    def _least_sum(self, point: Point) -> tuple[float, frozenset[Giving]]:
        forces = self.forces(point)
        return (-math.inf, frozenset()) if forces is None else least_of(forces.sums(self.givings))

    def as_motion(self, limits: Iterable[Giving]) -> Motion:
        """What each contact does at these limits. One that is at two of them at once carries nothing."""
        states: dict[str, Giving] = {}
        for giving in limits:
            point = giving.point
            states[point] = Giving(point, self.holds[point].release) if point in states else giving
        return tuple(sorted(states.values()))


def least_of(sums: Sums) -> tuple[float, frozenset[Giving]]:
    """The value of the least sum, and its limits. With no sums the bodies are wedged, and nothing can give."""
    if not sums:
        return math.inf, frozenset()
    least = min(sums, key=lambda limits: (sums[limits].get(CONSTANT, ZERO), len(limits)))
    return float(sums[least].get(CONSTANT, ZERO)), least


def row_at(row: Factors, point: Point) -> Row:
    """The row in numbers, at these values of the symbols."""
    return {key: Decimal(v.p) / v.q if v.is_Rational else Decimal(mp.nstr(point(v), 40)) for key, v in row.items()}


def _without(key: str, sums: Sums, most: int) -> Sums:
    """Each pair of sums in which this free force cancels. One of more than `most` limits follows from others."""
    kept = {limits: row for limits, row in sums.items() if key not in row}
    rising = [limits for limits, row in sums.items() if row.get(key, ZERO) > 0]
    falling = [limits for limits, row in sums.items() if row.get(key, ZERO) < 0]
    for up, down in product(rising, falling):
        limits = up | down
        if len(limits) <= most and limits not in kept:
            rise, fall = sums[up][key], -sums[down][key]
            kept[limits] = combined(combined({}, fall / (rise + fall), sums[up]), rise / (rise + fall), sums[down])
    return kept
