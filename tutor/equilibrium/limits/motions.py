"""The motions that bodies in contact can really make, and the values of an unknown at which each starts.

That some forces within the limits would hold the bodies is not enough: such forces may need friction to act along
the slip at one contact. So each motion is tried with its friction against it, and may start inside that range.

By virtual work, the motions are the sums of limits that would be left if there were no friction.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import cache
from itertools import pairwise, product

from sympy import Symbol

from tutor.equilibrium.limits.admissible import Admissible, Giving, HoldForces, Motion, least_of, row_at
from tutor.equilibrium.limits.rest_range import GREATEST, LEAST, just_beyond
from tutor.equilibrium.rows import CONSTANT, ONE, ZERO, Elimination, Row, combined, value_of
from tutor.exact.numeric import Point, Undefined
from tutor.exact.roots.scan import Piece, crossing, first_failure

_ROUGHENING = tuple(map(Decimal, ("0.001", "0.2", "0.4", "0.6", "0.8", "1")))  # shares of the true friction
_NEGLIGIBLE = 1e-7  # beside the greatest force
_NUDGE = 0.01  # a share of the unknown, enough to show how large the forces are near a value
_INSET, _STATIONS = 1e-6, 12
_DECADES = [10.0**power for power in range(-4, 13)]


class Motions:
    """`guides` are pairs of facing surfaces with play between them, so that a body touches only one at a time."""

    def __init__(self, admissible: Admissible, unknown: Symbol, guides: Sequence[tuple[str, str]] = ()) -> None:
        self._admissible, self._unknown, self._guides = admissible, unknown, guides

    def possible(self, forces: HoldForces) -> list[Motion]:
        """Every motion that is not made up of simpler ones, those in which least gives first."""
        sums = forces.sums(self._admissible.givings, roughness=ZERO)
        motions = set()
        for limits in sums:
            slips = [giving.point for giving in limits if giving.action == "slip"]
            if len(set(slips)) == len(slips) and not any(other < limits for other in sums):
                for untouched in product(*self._guides):
                    motions.add(self._admissible.as_motion([*limits, *(Giving(point, "lift") for point in untouched)]))
        return sorted(motions, key=lambda motion: (len(motion), motion))

    def moving(self, sample: Point, piece: Piece) -> list[Piece]:
        """The values of the unknown that are past the start of some motion, where that start is inside this piece."""

        @cache
        def forces_at(value: float) -> HoldForces | None:
            try:
                return self._admissible.forces(sample.moved(self._unknown, value))
            except Undefined:
                return None

        stations = _stations(*piece)
        motions: dict[Motion, None] = {}
        for value in (stations[0], stations[len(stations) // 2], stations[-1]):
            # Where equilibrium gives every force, each limit is a motion, and nothing starts sooner.
            if (forces := forces_at(value)) and forces.free:
                motions |= dict.fromkeys(self.possible(forces))
        stretches = []
        for motion in motions:
            starts = [value for value in _roots(motion, forces_at, stations) if self._starts(motion, forces_at, value)]
            for low, high in pairwise([-math.inf, *starts, math.inf]):
                for at, side, far in ((low, GREATEST, high), (high, LEAST, low)):
                    if at in starts and _is_driven(motion, forces_at(just_beyond(at, side))):
                        idle = _end_of_work(motion, forces_at, just_beyond(at, side), min(max(far, piece[0]), piece[1]))
                        end = far if idle is None else idle
                        stretches.append((min(at, end), max(at, end)))
        return stretches

    def _starts(self, motion: Motion, forces_at: Callable[[float], HoldForces | None], value: float) -> bool:
        """Whether the motion really starts at this root of its margin."""
        forces = forces_at(value)
        if forces is None:
            return False
        if self.impends(motion, forces) and not _slips_unpressed(motion, forces):
            return True
        return _is_unloaded(motion, forces, forces_at(value * (1 + _NUDGE)))

    def impends(self, motion: Motion, forces: HoldForces | None) -> bool:
        """Whether the bodies are in equilibrium with friction fully against this motion, and no limit is passed."""
        if forces is None:
            return False
        during = forces_during(motion, forces)
        tolerance = _tolerance(during)
        if any(abs(row.get(CONSTANT, ZERO)) > tolerance for row in _equalities(motion, during)):
            return False
        return least_of(during.sums(self._admissible.givings))[0] >= -tolerance and motion in self.possible(forces)

    def loosens(self, point: Point) -> bool:
        """Whether the loads drive a motion that only opens contacts, so that no friction need resist it."""
        forces = self._admissible.forces(point)
        if forces is None:
            return False
        opening = [motion for motion in self.possible(forces) if all(each.action != "slip" for each in motion)]
        return any(_is_driven(motion, forces) for motion in opening)

    def starting(self, sample: Point, limit: float, side: int) -> Motion | None:
        """The motion that starts as the unknown passes this end of its range. None if the forces jam there instead."""
        at, beyond = (sample.moved(self._unknown, value) for value in (limit, just_beyond(limit, side)))
        forces, passed = self._admissible.forces(at), self._admissible.forces(beyond)
        if forces is None or passed is None:
            return None
        margin, limits = least_of(passed.sums(self._admissible.givings))
        possible, tightest = self.possible(forces), self._admissible.as_motion(limits)
        if margin < 0 and tightest in possible:
            return tightest
        driven = [each for each in possible if _is_driven(each, passed)]
        nearby = self._admissible.forces(sample.moved(self._unknown, limit * (1 + _NUDGE)))
        if any(_is_unloaded(each, forces, nearby) for each in driven):
            return tuple(sorted(Giving(point, hold.release) for point, hold in self._admissible.holds.items()))
        return next((each for each in driven if self.impends(each, forces)), None)

    def neared(self, sample: Point, limit: float, side: int) -> list[Motion]:
        """The motions that the loads drive, and that come closer to starting as the unknown passes this end."""
        values = limit, limit + side * 1e-3 * (abs(limit) or 1)
        here, further = (self._admissible.forces(sample.moved(self._unknown, value)) for value in values)
        if here is None or further is None:
            return []
        driven = [each for each in self.possible(here) if not _margin(each, further, [ZERO]) > 0]
        return [each for each in driven if _margin(each, further) < _margin(each, here) - 1e-12]

    def velocities(self, motion: Motion, point: Point) -> list[float]:
        """For each equation of equilibrium, how fast its body moves that way. Only their proportions matter."""
        admissible = self._admissible
        rows = [row_at(row, point) for row in admissible.rows]

        def rate(force: Row) -> Row:
            """The work that a force does, as a row in the velocities."""
            return {str(number): value_of(force, row) for number, row in enumerate(rows)}

        giving = {each.point: each for each in motion}
        still: list[Row] = []
        pace = {CONSTANT: -ONE}
        for name, hold in admissible.holds.items():
            opening, sliding = rate(row_at(hold.normal, point)), rate(row_at(hold.friction or {}, point))
            if name not in giving:
                still += [opening, sliding]
            elif giving[name].action == "slip":
                still.append(opening)
                pace = combined(pace, Decimal(giving[name].sense), sliding)
            else:
                pace = combined(pace, ONE, opening)
        speeds = Elimination([*still, pace], map(str, range(len(rows)))).solution()
        return [float(speed) for speed in speeds.values()]


def forces_during(motion: Motion, forces: HoldForces) -> HoldForces:
    """The forces as this motion starts. One of its conditions is left out, since that one fixes the unknown."""
    equalities = _equalities(motion, forces)
    if weights := _weights(equalities, forces):
        del equalities[weights.index(max(weights, key=abs))]
    return forces.solved(Elimination(equalities, forces.free))


def _tolerance(forces: HoldForces) -> float:
    return _NEGLIGIBLE * max(abs(float(row.get(CONSTANT, 0))) for row in forces.normal.values()) + 1e-12


def _is_unloaded(motion: Motion, forces: HoldForces, nearby: HoldForces | None) -> bool:
    """Whether every contact lets go at once, as where a cylinder is lifted out of a groove.

    No force is then left by which to judge what is negligible, so those at a value `nearby` serve.
    """
    if nearby is None or any(each.action == "slip" for each in motion):
        return False
    return _greatest(forces_during(motion, forces)) < _NEGLIGIBLE * _greatest(forces_during(motion, nearby))


def _greatest(forces: HoldForces) -> float:
    rows = [*forces.normal.values(), *forces.friction.values()]
    return max(abs(float(row.get(CONSTANT, 0))) for row in rows)


def _slips_unpressed(motion: Motion, forces: HoldForces) -> bool:
    """Whether one of the contacts that are to slip carries no force while another does.

    The first then drives nothing, as where a block has been eased off its wedge and hangs by friction on its wall.
    """
    during = forces_during(motion, forces)
    normals = [during.normal[each.point] for each in motion if each.action == "slip"]
    idle = [row.keys() <= {CONSTANT} and abs(row.get(CONSTANT, ZERO)) <= _tolerance(during) for row in normals]
    return any(idle) and not all(idle)


def _equalities(motion: Motion, forces: HoldForces, roughness: Decimal = ONE) -> list[Row]:
    """What is zero as the motion starts: each of its limits, and then the friction wherever contact is lost."""
    lost = [each.point for each in motion if each.action != "slip" and each.point in forces.friction]
    return [*(forces.limit(each, roughness) for each in motion), *(forces.friction[point] for point in lost)]


def _weights(equalities: Sequence[Row], forces: HoldForces) -> list[Decimal]:
    """The factors, to scale, with which the free forces cancel from their sum. Empty unless there is just one set."""
    numbers = [str(number) for number in range(len(equalities))]
    rows = [{n: row.get(key, ZERO) for n, row in zip(numbers, equalities, strict=True)} for key in forces.free]
    solutions = Elimination(rows, numbers).freedoms()
    return list(solutions[0].values()) if len(solutions) == 1 else []


def _margin(motion: Motion, forces: HoldForces | None, shares: Sequence[Decimal] = _ROUGHENING) -> float:
    """Zero where the motion starts, and negative past that; nan where it has no one start.

    Without friction no weight of its limits is negative. That settles their sign, which is kept as friction is added.
    """
    if forces is None:
        return math.nan
    earlier = [ONE for _ in motion]
    for share in shares:
        equalities = _equalities(motion, forces, share)
        weights = _weights(equalities, forces)
        if not weights:
            return math.nan
        scale = sum(map(abs, weights), ZERO).copy_sign(sum(map(Decimal.__mul__, weights, earlier), ZERO))
        earlier = [weight / scale for weight in weights]
    return float(sum(weight * row.get(CONSTANT, ZERO) for weight, row in zip(earlier, equalities, strict=True)))


def _is_driven(motion: Motion, forces: HoldForces | None) -> bool:
    return _margin(motion, forces) < 0


def _end_of_work(
    motion: Motion, forces_at: Callable[[float], HoldForces | None], start: float, end: float
) -> float | None:
    """Where, on the way from `start` to `end`, the loads stop doing work in this motion. It cannot go on past that."""

    def work(value: float) -> float:
        return -_margin(motion, forces_at(value), [ZERO])

    return first_failure(work, start, end) if work(start) > 0 else None


def _roots(motion: Motion, forces_at: Callable[[float], HoldForces | None], stations: list[float]) -> Iterator[float]:
    """Where the motion's margin changes sign. Its sign itself does not matter here, so the quick form will do."""

    def margin(value: float) -> float:
        return _margin(motion, forces_at(value), [ONE])

    signed = [(value, size) for value in stations if abs(size := margin(value)) > 0]
    for (left, before), (right, after) in pairwise(signed):
        if before * after < 0:
            yield crossing(margin, left, right) if before > 0 else crossing(margin, right, left)


def _stations(low: float, high: float) -> list[float]:
    """A few values inside a piece: evenly spaced, or by powers of ten where it has no end."""
    if math.isfinite(high - low):
        shares = [_INSET, *(number / _STATIONS for number in range(1, _STATIONS)), 1 - _INSET]
        return [low + (high - low) * share for share in shares]
    values = [*_DECADES, *(-value for value in _DECADES)]
    for end, inward in ((low, 1), (high, -1)):
        if math.isfinite(end):
            values.append(end + inward * _INSET * (abs(end) or 1))
    return sorted(value for value in values if low < value < high)
