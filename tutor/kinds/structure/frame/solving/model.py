"""The frame in numbers, to plan on. An unknown goes by its key: the name of its symbol."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr, S, Symbol

from tutor.equilibrium.bodies import Action, Body, in_numbers, open_factors
from tutor.equilibrium.candidates import Points
from tutor.equilibrium.rank import Equilibrium
from tutor.equilibrium.rows import Row
from tutor.errors import InputError
from tutor.kinds.structure.frame.solving.bodies import FrameBodies, pin_of
from tutor.working.bodies import PLANE_BODY, PLANE_PARTICLE, Couple, Force, Freedom


@dataclass(frozen=True, eq=False)
class Assembly(Body):
    """One part of the frame, or several kept together."""

    parts: frozenset[str]


class Model:
    """Its unknowns are the symbols on the bodies that have no value yet."""

    def __init__(self, bodies: FrameBodies) -> None:
        self.bodies, self.frame, self._sheet = bodies, bodies.frame, bodies.sheet
        self.parts = bodies.parts
        self.points = Points(self.frame.points, self._sheet.numerics)
        self.places = self.points.places
        self.symbols: dict[str, Symbol] = {s.name: s for s in self.frame.unknowns if s not in self._sheet.values}
        self._acting: dict[str, list[tuple[Action, str]]] = {part: [] for part in self.parts}  # each with its source
        for part, exerted in bodies.actions.items():
            for each in exerted:
                self._acting[part] += [(action, each.by) for action in self._in_numbers(each.acting)]
        self._bodies: dict[frozenset[str], Assembly] = {}
        self.whole = self.body(self.parts)

    def _in_numbers(self, acting: Force | Couple) -> list[Action]:
        sheet = self._sheet
        factors = open_factors([(S.One, acting.size)], sheet)
        geometry = (acting.at.x, acting.at.y, acting.direction.unit.x) if isinstance(acting, Force) else ()
        self._refuse_unknown_in(*factors.values(), *geometry)
        for symbol in sheet.open_symbols(sheet.with_values(acting.size)):
            if symbol.name in factors:
                self.symbols[symbol.name] = symbol
        return in_numbers(acting, {key: factor for key, factor in factors.items() if factor != 0}, sheet.numerics)

    def _refuse_unknown_in(self, *values: Expr) -> None:
        for value in values:
            for symbol in self._sheet.open_symbols(value):
                raise InputError(
                    f"The loads do not depend on the unknown {symbol} in simple proportion.",
                    f"Let an unknown stand for the size of one load, as in 'force: {symbol}' or 'intensity: {symbol}'.",
                    self.frame.file,
                )

    def body(self, parts: Iterable[str]) -> Assembly:
        """These parts, with what acts on them from outside."""
        kept = frozenset(parts)
        if kept not in self._bodies:
            actions: list[Action] = []
            for part in self.parts:
                if part in kept:
                    actions += [action for action, source in self._acting[part] if source not in kept]
            is_particle = len(kept) == 1 and any(pin_of(part) or part in self.bodies.free_discs for part in kept)
            self._bodies[kept] = Assembly(tuple(actions), PLANE_PARTICLE if is_particle else PLANE_BODY, kept)
        return self._bodies[kept]

    @cached_property
    def neighbours(self) -> dict[str, list[str]]:
        """For each part, the others that act on it."""
        return {
            part: list(dict.fromkeys(source for _, source in acting if source)) for part, acting in self._acting.items()
        }

    @cached_property
    def footings(self) -> frozenset[str]:
        """The pins that tie one link to the ground. Cutting the link gives one unknown for their two."""
        pins = [part for part in self.parts if pin_of(part)]
        return frozenset(pin for pin in pins if len(self.neighbours[pin]) == 1 and len(self.body([pin]).keys) > 2)

    @cached_property
    def equilibrium(self) -> Equilibrium:
        rows: dict[tuple[Hashable, Freedom], Row] = {}
        for part in self.parts:
            for freedom, row in self.body([part]).rows.items():
                rows[part, freedom] = row
        return Equilibrium(rows, self.symbols)

    @property
    def redundant(self) -> frozenset[str]:
        return self.equilibrium.redundant
