"""The beam in numbers, to plan on. An unknown goes by its key, the name of its symbol."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from sympy import Symbol

from tutor.equilibrium.bodies import Body, actions_on, unknown_factors
from tutor.equilibrium.candidates import Points
from tutor.equilibrium.lines import place_of
from tutor.equilibrium.rank import Equilibrium, Rows
from tutor.equilibrium.rows import Row
from tutor.equilibrium.sums import Sum
from tutor.kinds.structure.beam.solving.bodies import BeamBodies, Cut
from tutor.working.bodies import PLANE_BODY, PLANE_PARTICLE, Freedom


@dataclass(frozen=True, eq=False)
class Part(Body):
    """The beam between two cuts."""

    start: Cut
    end: Cut


class Model:
    def __init__(self, bodies: BeamBodies) -> None:
        self.bodies, self.beam, self._sheet = bodies, bodies.beam, bodies.sheet
        self.points = Points(self.beam.points, self._sheet.numerics)
        acting = (action for actions in bodies.acting.values() for _, action in actions)
        sizes = [action.size for action in acting if action.role == "reaction"]
        self.reactions = [size.name for size in sizes if size not in self.beam.stated]
        hinge_cuts = [cut for hinge in self.beam.hinges for cut in bodies.hinge_cuts(hinge)]
        self.cuts = [bodies.first, *hinge_cuts, bodies.last]
        passed_on = (bodies.symbol(quantity, cut).name for cut in hinge_cuts for quantity in "NV")
        self.hinge_forces = list(dict.fromkeys(passed_on))
        self.keys = [*self.reactions, *(symbol.name for symbol in self.beam.unknowns), *self.hinge_forces]
        self.symbols: dict[str, Symbol] = {symbol.name: symbol for symbol in bodies.sheet.unknowns}
        self._parts: dict[tuple[Cut, Cut], Part] = {}
        self.whole = self.part(bodies.first, bodies.last)

    def part(self, start: Cut, end: Cut) -> Part:
        """With its unknowns alone, since a beam may have hundreds of loads and no route depends on them."""
        if (start, end) not in self._parts:
            body = self.bodies.free_body(start, end, unknowns_only=True)
            freedoms = PLANE_PARTICLE if start.place == end.place else PLANE_BODY
            self._parts[start, end] = Part(actions_on(body, self._sheet, unknown_factors), freedoms, start, end)
        return self._parts[start, end]

    def loaded(self, part: Part) -> Part:
        """The same part, with its known loads too."""
        body = self.bodies.free_body(part.start, part.end)
        return Part(actions_on(body, self._sheet), part.freedoms, part.start, part.end)

    def moments_at(self, cut: Cut) -> Sum:
        return Sum("moments", place_of(cut.at, self._sheet.numerics), cut.name)

    def rows(self, with_loads: bool = False) -> Rows:
        """The equations of each piece and of each loaded pin, by the cut at which it starts."""
        rows: dict[tuple[Hashable, Freedom], Row] = {}
        for start, end in pairwise(self.cuts):
            part = self.loaded(self.part(start, end)) if with_loads else self.part(start, end)
            for freedom, row in part.rows.items():
                # Where nothing on a pin acts this way, one symbol serves both its sides, and there is no equation.
                if row or not part.is_particle:
                    rows[start, freedom] = row
        return rows

    @cached_property
    def equilibrium(self) -> Equilibrium:
        return Equilibrium(self.rows(), self.keys)

    @property
    def redundant(self) -> frozenset[str]:
        return self.equilibrium.redundant
