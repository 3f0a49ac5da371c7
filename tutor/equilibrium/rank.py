"""What a set of equations says, by its rank: the verdict, the unknowns that it settles, and how things can move."""

from collections.abc import Collection, Hashable, Iterable, Mapping
from decimal import Decimal
from functools import cached_property

from tutor.equilibrium.lines import Place
from tutor.equilibrium.rows import CONSTANT, ZERO, Elimination, Row, open_part, total
from tutor.working.bodies import SPACE_BODY, Freedom
from tutor.working.solution import Verdict

Rows = Mapping[tuple[Hashable, Freedom], Row]  # every equation of every part, by the part and the freedom


class Equilibrium:
    """Of a structure taken wholly apart."""

    def __init__(self, rows: Rows, unknowns: Iterable[str]) -> None:
        self.rows, self.unknowns = rows, list(unknowns)
        self._elimination = Elimination(rows.values(), self.unknowns)
        self.rank = self._elimination.rank
        self.consistent = self._elimination.consistent  # whether it can carry the loads that the rows hold
        self.mechanisms = len(rows) - self.rank
        self.redundancy = len(self.unknowns) - self.rank

    @property
    def verdict(self) -> Verdict:
        if self.mechanisms:
            return "unstable"
        return "indeterminate" if self.redundancy else "determinate"

    @cached_property
    def redundant(self) -> frozenset[str]:
        """The unknowns that statics cannot give."""
        return frozenset(self._elimination.freedom())

    @cached_property
    def values(self) -> Row:
        """One solution. Only the values of unknowns that are not redundant mean anything."""
        return self._elimination.solution()

    def velocity(self, part: Hashable, place: Place) -> complex:
        """Of a point of a part in the plane, in one motion that nothing resists."""
        right, up = self._motion.get((part, "x"), ZERO), self._motion.get((part, "y"), ZERO)
        spin = self._motion.get((part, "Mz"), ZERO)
        return complex(total([right, -spin * place.y]), total([up, spin * place.x]))

    def slide_and_spin(self, part: Hashable) -> tuple[Place, Place]:
        """Of a part in space, in that motion: the velocity that it has at the origin, and its rate of turning."""
        parts = [self._motion.get((part, freedom), ZERO) for freedom in SPACE_BODY]
        return Place(*parts[:3]), Place(*parts[3:])

    @cached_property
    def _motion(self) -> dict[tuple[Hashable, Freedom], Decimal]:
        """By virtual work: each row's multiplier is a slide or a turn, in a motion on which no unknown does work."""
        work: dict[str, Row] = {key: {} for key in self.unknowns}
        for index, row in enumerate(self.rows.values()):
            for key in row.keys() - {CONSTANT}:
                work[key][str(index)] = row[key]
        free = Elimination(work.values(), map(str, range(len(self.rows)))).freedom()
        return {which: free[str(index)] for index, which in enumerate(self.rows) if str(index) in free}


class System:
    """A few equations, as far as they bear on what is not yet `known`."""

    def __init__(self, rows: Iterable[Row], known: Collection[str] = ()) -> None:
        left = [open_part(row, known) for row in rows]
        self.keys = list(dict.fromkeys(key for row in left for key in row))
        self._elimination = Elimination(left, self.keys)
        self.rank = self._elimination.rank

    @cached_property
    def settles(self) -> list[str]:
        """The unknowns that these equations give."""
        free = self._elimination.freedom()
        return [key for key in self.keys if key not in free]
