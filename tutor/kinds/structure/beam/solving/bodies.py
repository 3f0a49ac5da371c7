"""The free bodies of a beam, exactly: the whole, or the part between any two cuts."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, count

from sympy import Expr, S, Symbol

from tutor.equilibrium.supports import Supports
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.structure.beam.problem import INTERNAL, Beam
from tutor.kinds.structure.beam.solving.reasons import LoadUpToCut
from tutor.kinds.structure.beam.solving.spreads import Acting, clipped, intensity_at, up_to_cut, with_values
from tutor.notation.names import point_tex
from tutor.problem.loads import CoupleLoad, PointLoad, SpreadLoad
from tutor.problem.structure import X
from tutor.working.bodies import BodyKind, Couple, Force, FreeBody
from tutor.working.cuts import DIMENSIONS as DIMENSIONS
from tutor.working.cuts import cut_face, rise_past
from tutor.working.loads import couple, point_force, resultants
from tutor.working.steps import Reason
from tutor.working.worksheet import Worksheet


@dataclass(frozen=True)
class Cut:
    """A place where the beam is cut.

    What acts at one point is put in order by slots. Point i has three: 3i for a couple just left of a hinge,
    3i + 2 for one just right of it, and 3i + 1 for all the rest.
    """

    name: str
    x: Expr
    place: float  # the index of its point, or half-way between those of its neighbours
    slot: int  # what acts in an earlier slot lies to its left
    hinge: bool = False  # through a hinge, so with no moment

    @property
    def at(self) -> Vec:
        return Vec(self.x, S.Zero)


def effect(action: Force | Couple, x: Expr, quantity: str) -> Expr:
    """How much N, V or M rises, per unit of its size, on passing something that acts at x."""
    return rise_past(action, Vec(x, S.Zero), quantity)


class BeamBodies:
    """`free_body()` is the whole; `free_body(end=cut)` the part left of a cut; `free_body(cut)` the part right of it.

    Cuts come from `cut_at` a point, `cut_between` points, and `hinge_cuts`. The symbols are those of the working.
    """

    def __init__(self, beam: Beam, sheet: Worksheet) -> None:
        self.beam, self.sheet = beam, sheet
        self.supports = Supports(beam, sheet)
        self.first = Cut(beam.names[0], beam.positions[0], 0, 0)
        self.last = Cut(beam.names[-1], beam.positions[-1], len(beam.names) - 1, 3 * len(beam.names))
        self.spreads = [load for load in beam.loads if isinstance(load, SpreadLoad)]
        self.acting = self._actions_by_point()
        self._resultants: dict[SpreadLoad, list[Acting]] = {}
        self._free_names = self._unused_names()
        self._sections: dict[Expr, str] = {}
        for asked in beam.find:  # in the order asked, so that every reader of the problem names them alike
            if asked.position is not None and not asked.point:
                self._section_name(asked.position)

    def _actions_by_point(self) -> dict[str, list[tuple[int, Force | Couple]]]:
        """The reactions, forces and couples at each point, each with its slot."""
        beam = self.beam
        acting: dict[str, list[tuple[int, Force | Couple]]] = {point: [] for point in beam.names}
        for point, forces in self.supports.forces.items():
            reactions: list[Force | Couple] = [*forces, *self.supports.couples[point]]
            acting[point] += [(3 * beam.index[point] + 1, reaction) for reaction in reactions]
        for load in beam.loads:
            if isinstance(load, PointLoad):
                acting[load.at].append((self._slot(load), point_force(load, beam.points[load.at], self.sheet)))
            elif isinstance(load, CoupleLoad):
                acting[load.at].append((self._slot(load), couple(load, beam.points[load.at])))
        return acting

    def _slot(self, load: PointLoad | CoupleLoad) -> int:
        pieces = self.beam.members_at[load.at]
        first_slot = 3 * self.beam.index[load.at]
        turns = isinstance(load, CoupleLoad) or load.offset != ORIGIN
        if not turns or len(pieces) < 2:
            return first_slot + 1
        return first_slot if load.member == pieces[0].name else first_slot + 2

    def _unused_names(self) -> Iterator[str]:
        """Names for cuts between points: S, T, U, K, J, Z, then S1, S2 and so on, but none that the problem has."""
        names = chain("STUKJZ", (f"S{number}" for number in count(1)))
        return (name for name in names if name not in self.beam.points and name not in self.beam.symbols)

    def _section_name(self, position: Expr) -> str:
        if position not in self._sections:
            self._sections[position] = next(self._free_names)
        return self._sections[position]

    def cut_at(self, point: str, side: str = "-") -> Cut:
        """Just left (-) or right (+) of a point."""
        i = self.beam.index[point]
        slots = {slot for slot, _ in self.acting[point]}
        at_hinge = len(self.beam.members_at[point]) > 1 and (3 * i if side == "-" else 3 * i + 2) not in slots
        return Cut(point, self.beam.positions[i], i, 3 * i + (0 if side == "-" else 3), at_hinge)

    def cut_between(self, position: Expr, before: int | None = None) -> Cut:
        """At a position that is not a point's; it may be X. `before` points lie to its left."""
        if before is None:
            before = self.beam.points_before(position, self.sheet.numerics)
            for neighbour in self.beam.positions[before - 1 : before + 1]:
                self.sheet.numerics.sign(position - neighbour)  # stated, where it rests on the sample
        return Cut(self._section_name(position), position, before - 0.5, 3 * before)

    def hinge_cuts(self, hinge: str) -> list[Cut]:
        """One cut through a bare hinge; one each side of a pin that has a load or a support."""
        i = self.beam.index[hinge]
        loaded = any(slot == 3 * i + 1 for slot, _ in self.acting[hinge])
        return [Cut(hinge, self.beam.positions[i], i, 3 * i + k, True) for k in ((1, 2) if loaded else (1,))]

    def jumps(self, point: str, quantity: str) -> list[tuple[int, Force | Couple]]:
        """What makes N, V or M jump at a point, each with its slot."""
        x = self.beam.points[point].x
        return [(slot, action) for slot, action in self.acting.get(point, ()) if effect(action, x, quantity) != 0]

    def symbol(self, quantity: str, cut: Cut) -> Symbol:
        """The symbol for N, V or M at a cut. It names a side only where the quantity jumps."""
        dimension = DIMENSIONS[quantity]
        if cut.x == X and X not in self.beam.symbols.values():  # or else x is the place of a point
            ends = "".join(self.beam.names[int(cut.place) : int(cut.place) + 2])
            return self.sheet.name(f"{quantity}_{ends}_x", "internal", dimension, ends, f"{quantity}(x)")
        jumps = self.jumps(cut.name, quantity) if cut.name in self.beam.points else []
        passed = len([slot for slot, _ in jumps if slot < cut.slot])
        if not jumps:
            suffix, mark = "", ""
        elif passed == 0:
            suffix, mark = "_left", "^{-}"
        elif passed == len(jumps):
            suffix, mark = "_right", "^{+}"
        else:  # between a bracket and the pin of a hinge
            suffix, mark = f"_pin{passed}", "'" * passed
        label = f"{quantity}_{{{point_tex(cut.name)}{mark}}}"
        return self.sheet.name(f"{quantity}_{cut.name}{suffix}", "internal", dimension, cut.name, label)

    def _face(self, cut: Cut, sense: int) -> list[Force | Couple]:
        """The internal forces in their positive sense; `sense` is +1 on the right-hand face of a part."""
        *forces, moment = cut_face([self.symbol(quantity, cut) for quantity in INTERNAL], cut.at, cut.name, sense)
        return [*forces] if cut.hinge else [*forces, moment]

    def ends(self, load: SpreadLoad) -> list[int]:
        """The indices of the points at a load's left and right ends."""
        return sorted((self.beam.index[load.start], self.beam.index[load.end]))

    def _at_points(self, start: Cut, end: Cut) -> Iterator[Force | Couple]:
        for point in self.beam.names[start.slot // 3 : end.slot // 3 + 1]:
            yield from (action for slot, action in self.acting[point] if start.slot <= slot < end.slot)

    def _spreads_on(self, start: Cut, end: Cut) -> list[SpreadLoad]:
        stretches = ((load, self.ends(load)) for load in self.spreads)
        return [load for load, (low, high) in stretches if max(low, start.place) < min(high, end.place)]

    def busyness(self, start: Cut, end: Cut) -> int:
        """How many loads and reactions across the beam act on a part."""
        across = (a for a in self._at_points(start, end) if isinstance(a, Couple) or a.direction.arrow.imag)
        return sum(1 for _ in across) + len(self._spreads_on(start, end))

    def terms_on(self, start: Cut, end: Cut) -> int:
        """The same count, but with two for each sloping load whose part here is a rectangle and a triangle."""
        terms = self.busyness(start, end)
        for load in self._spreads_on(start, end):
            if isinstance(load.intensity, tuple) and load.intensity[0] != load.intensity[1]:
                (first, last), (low, high) = load.intensity, self.ends(load)
                holds_the_point = (first == 0 and start.place <= low) or (last == 0 and end.place >= high)
                if not holds_the_point:
                    terms += 1
        return terms

    def forces_along(self, start: Cut, end: Cut) -> int:
        """How many loads and reactions on a part act along the beam, even if they are zero."""
        return sum(1 for a in self._at_points(start, end) if isinstance(a, Force) and not a.direction.arrow.imag)

    def _intensities_at_cuts(self, load: SpreadLoad, start: Cut, end: Cut) -> list[Reason]:
        """How high a sloping load is at each cut through it. A cut at x says that with its resultants."""
        if not isinstance(load.intensity, tuple) or load.intensity[0] == load.intensity[1]:
            return []
        low, high = self.ends(load)
        cuts = [cut for cut in (start, end) if low < cut.place < high and cut.x != X]
        return [intensity_at(with_values(load, self.sheet), cut.name, cut.x, self.sheet) for cut in cuts]

    def _stand_ins(self, load: SpreadLoad, start: Cut, end: Cut) -> list[Acting]:
        """The resultants that stand for as much of a distributed load as lies between two cuts."""
        low, high = self.ends(load)
        left = (start.name, start.x) if start.place > low else (self.beam.names[low], self.beam.positions[low])
        right = (end.name, end.x) if end.place < high else (self.beam.names[high], self.beam.positions[high])
        part = load
        if start.place > low or end.place < high:
            part = clipped(with_values(load, self.sheet), self.beam, left, right, self.sheet.numerics)
        if X in (left[1], right[1]):
            return up_to_cut(part, left, right, self.sheet)
        if part not in self._resultants:
            at = {name: Vec(x, S.Zero) for name, x in (left, right)}
            self._resultants[part] = [*resultants(part, at[part.start], at[part.end], self.sheet)]
        return self._resultants[part]

    def workings(self, start: Cut, end: Cut) -> list[Reason]:
        """How each resultant on a part is found."""
        workings = []
        loads = self._spreads_on(start, end)
        for load in loads:
            workings += self._intensities_at_cuts(load, start, end)
            for _, why in self._stand_ins(load, start, end):
                workings.append(replace(why, among_others=len(loads) > 1) if isinstance(why, LoadUpToCut) else why)
        return workings

    def free_body(self, start: Cut | None = None, end: Cut | None = None, *, unknowns_only: bool = False) -> FreeBody:
        """The beam between two cuts. With `unknowns_only`, loads that are known may be left off."""
        start, end = start or self.first, end or self.last
        actions = self._outer_actions(start, end, unknowns_only)
        kind: BodyKind = "whole"
        for cut, sense in ((start, -1), (end, 1)):
            if cut not in (self.first, self.last):
                actions += self._face(cut, sense)
                kind = "part"
        return FreeBody(
            kind,
            name="whole" if kind == "whole" else f"{start.name},{end.name}",
            forces=tuple(action for action in actions if isinstance(action, Force)),
            couples=tuple(action for action in actions if isinstance(action, Couple)),
            points=tuple(name for name, index in self.beam.index.items() if start.place <= index <= end.place),
            members=self._pieces_within(start, end),
        )

    def _outer_actions(self, start: Cut, end: Cut, unknowns_only: bool) -> list[Force | Couple]:
        """The reactions between two cuts, then the loads from left to right, with resultants for those distributed."""
        placed: list[tuple[float, Force | Couple]] = []
        for action in self._at_points(start, end):
            if not unknowns_only or self._is_unknown(action):
                placed.append((self.beam.index[action.point], action))
        if self.beam.unknowns or not unknowns_only:
            for load in self._spreads_on(start, end):
                just_after_its_start = self.ends(load)[0] + 0.5
                placed += [(just_after_its_start, action) for action, _ in self._stand_ins(load, start, end)]
        placed.sort(key=lambda each: (each[1].role != "reaction", each[0]))
        return [action for _, action in placed]

    def _is_unknown(self, action: Force | Couple) -> bool:
        unknowns = self.beam.unknowns
        return action.role == "reaction" or bool(unknowns and action.size.has(*unknowns))

    def _pieces_within(self, start: Cut, end: Cut) -> tuple[str, ...]:
        """The names of the pieces that lie wholly between two cuts."""
        names = []
        for piece in self.beam.members:
            left, right = piece.ends
            if start.place <= self.beam.index[left] < self.beam.index[right] <= end.place:
                names.append(piece.name)
        return tuple(names)
