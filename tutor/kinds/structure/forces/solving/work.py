"""The working in progress. Each quantity is worked when it is first needed, and goes to its own step."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

from sympy import Add, Expr, Rational, Symbol

from tutor.equilibrium.slopes import has_no_plain_slope, slant_of
from tutor.exact.angles import settled, sign_of
from tutor.exact.units import FORCE, Dimension
from tutor.exact.vectors import ORIGIN, Vec
from tutor.exact.written import lettered
from tutor.kinds.structure.forces.problem import WHOLE, Applied, ForceSystem
from tutor.kinds.structure.forces.solving.reasons import SpreadsReplaced
from tutor.loading.structure.point_names import joined
from tutor.notation.names import subscripted, symbol_tex
from tutor.problem.loads import CoupleLoad, PointLoad, SpreadLoad
from tutor.working.bodies import Couple, Force
from tutor.working.loads import couple, point_force, resultants
from tutor.working.steps import Equation, Formula, Item, Reason, VectorFormula
from tutor.working.worksheet import Worksheet

_USUAL_G = Rational("9.81")


class Stage(IntEnum):
    """The order of the steps. Each rests only on those before it."""

    SPREADS = 1
    COMPONENTS = 2
    SUM = 3
    SIZE = 4
    TRIANGLE = 5
    OBLIQUE = 6
    PROJECTION = 7
    ANGLE = 8
    MOMENT = 9
    AXIS = 10
    WRENCH = 11
    LINE = 12


@dataclass(frozen=True)
class Acting:
    """One force or one couple as the working takes it: whole, or as the components that the file gives."""

    name: str  # may be empty in the plane
    load: Applied
    forces: tuple[Force, ...] = ()
    couples: tuple[Couple, ...] = ()

    @property
    def at(self) -> Vec:
        return self.forces[0].at


class Work:
    def __init__(self, system: ForceSystem) -> None:
        self.system = system
        self.sheet = Worksheet(system)
        self.numerics = self.sheet.numerics
        self.vectors: dict[str, tuple[Stage, VectorFormula]] = {}  # those written so far, by name
        self.masses: dict[Force | Couple, Expr] = {}  # what a student may take in place of each weight
        self.notes: dict[Symbol, Reason] = {}  # to stand beside answers
        self.warnings: dict[Reason, None] = {}  # why something that is asked does not exist
        self.sums: list[Equation] = []  # every sum of terms, for the geometry that they rest on
        self.items: dict[tuple[Stage, Reason], list[Item]] = {}  # by the step that they go to
        self.slants: dict[Reason, None] = {}  # of the lines along which forces are aimed
        self._acting: dict[int, list[Acting]] = {}

    def add(self, stage: Stage, why: Reason, *items: Item) -> None:
        """Add to the step that has this reason. A sentence that the step has already is not said again."""
        earlier = self.items.setdefault((stage, why), [])
        earlier += [item for item in items if not (isinstance(item, Reason) and item in earlier)]

    def name_of(self, force: str) -> str:
        """What the working calls a load, or the resultant."""
        return force or self.system.resultant_name

    def symbol(self, name: str, dimension: Dimension, label: str = "") -> Symbol:
        return self.sheet.name(name, dimension=dimension, label=label)

    def part_symbol(self, name: str, part: str) -> Symbol:
        """Such as F_1x, for a part of the force called `name`."""
        return self.symbol(f"{name}_{part.replace(chr(39), '_prime')}", FORCE, subscripted(symbol_tex(name), part))

    def lettered(self, force: str, size: Expr) -> tuple[Expr, dict[Symbol, Expr]]:
        """The letter for a given size in a formula, which is the force's name if it can be; and what it stands for."""
        name = self.forces(force)[0].name
        if size.is_number and name and name not in self.system.symbols:
            return Symbol(name, positive=True), {Symbol(name, positive=True): size}
        (letter,), inputs = lettered(size)
        return letter, inputs

    def formulas(self, stage: Stage) -> list[Formula]:
        """Those written so far at one stage."""
        own = [items for (each, _), items in self.items.items() if each == stage]
        return [item for items in own for item in items if isinstance(item, Formula)]

    def has_said(self, kind: type[Reason]) -> list[Reason]:
        """The remarks of this class so far."""
        return [item for items in self.items.values() for item in items if isinstance(item, kind)]

    def is_found(self, symbol: Symbol) -> bool:
        return symbol in self.sheet.values

    def value(self, expr: Expr) -> Expr:
        """With all that has been found put in."""
        return settled(self.sheet.with_values(expr), self.numerics)

    def sign(self, expr: Expr) -> int:
        return sign_of(self.value(expr), self.numerics)

    def is_negative(self, expr: Expr) -> bool:
        """Whether it is, for all values of the symbols."""
        value = self.value(expr)
        return (self.sign(value) if value.is_number else self.numerics.settled_sign(value)) == -1

    def acting(self, force: str = WHOLE) -> list[Acting]:
        """The forces and couples of one load, or of all. A distributed load is replaced when it is first met."""
        found = []
        for index, load in enumerate(self.system.applied):
            if force in (WHOLE, load.name):
                if index not in self._acting:
                    self._acting[index] = self._taken(load)
                found += self._acting[index]
        return found

    def forces(self, force: str = WHOLE) -> list[Acting]:
        return [acting for acting in self.acting(force) if acting.forces]

    def lone(self, force: str) -> Force | None:
        """The force that is all of a load or of the resultant, if it is given by a size and a direction."""
        forces = parts_of(self.forces(force))
        return forces[0] if len(forces) == 1 else None

    def total(self, acting: Sequence[Acting]) -> Vec:
        """The sum of some forces, with nothing recorded."""
        vectors = [force.direction.unit * self.sheet.with_values(force.size) for force in parts_of(acting)]
        if not vectors:
            return ORIGIN
        return Vec(*(settled(Add(*parts), self.numerics) for parts in zip(*vectors, strict=True)))

    def _taken(self, load: Applied) -> list[Acting]:
        points, first = self.system.points, load.parts[0]
        if isinstance(first, SpreadLoad):
            return self._replaced(load, first)
        forces, couples = [], []
        for part in load.parts:
            if isinstance(part, PointLoad):
                forces.append(self._point_force(part))
            elif isinstance(part, CoupleLoad):
                couples.append(couple(part, points[part.at], self.sheet.direction(part.axis)))
        if isinstance(first, PointLoad) and first.weight:
            self.masses[forces[0]] = first.size / _USUAL_G if first.weight.gravity.is_number else first.weight.mass
        return [Acting(load.name, load, tuple(forces), tuple(couples))]

    def _point_force(self, load: PointLoad) -> Force:
        """Where coordinates aim it along a line, the working opens with the slope or the angle of that line."""
        force = point_force(load, self.system.points[load.at], self.sheet)
        line = self.system.aimed_along(load)
        if line is None:
            return force
        start, end = map(self.system.place, line)
        if has_no_plain_slope(end - start, self.sheet):
            force = replace(force, direction=force.direction.with_found_angle())
        along = replace(force, at=start, point=line[0], member=joined(line), also_at=((line[1], end),))
        if slant := slant_of(along, self.sheet):
            self.slants[slant] = None
        return force

    def _replaced(self, load: Applied, spread: SpreadLoad) -> list[Acting]:
        """The resultants of the parts of a distributed load."""
        pieces = resultants(spread, self.system.points[spread.start], self.system.points[spread.end], self.sheet)
        found = []
        for number, (action, why) in enumerate(pieces, start=1):
            self.add(Stage.SPREADS, SpreadsReplaced(), why)
            name = f"{load.name}_{number}" if load.name and len(pieces) > 1 else load.name
            if isinstance(action, Force):
                found.append(Acting(name, load, forces=(action,)))
            else:
                found.append(Acting(name, load, couples=(action,)))
        return found


def parts_of(acting: Sequence[Acting]) -> list[Force]:
    return [force for each in acting for force in each.forces]


def pairs_of(work: Work, acting: Sequence[Acting]) -> list[tuple[Acting, Acting]]:
    """The forces as equal and opposite pairs, each of which is a couple; none unless they all pair off."""
    left = [each for each in acting if each.forces]
    pairs = []
    while left:
        first = left.pop(0)
        partner = next((other for other in left if work.total([first, other]) == ORIGIN), None)
        if partner is None:
            return []
        left.remove(partner)
        pairs.append((first, partner))
    return pairs
