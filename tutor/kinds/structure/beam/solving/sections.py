"""N, V and M at a point, by a cut."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from sympy import Expr, S, Symbol

from tutor.equilibrium.sums import SUM_X, SUM_Y
from tutor.exact.numerics import Numerics
from tutor.kinds.structure.beam.problem import INTERNAL
from tutor.kinds.structure.beam.solving.bodies import DIMENSIONS, Cut
from tutor.kinds.structure.beam.solving.reactions import Writer
from tutor.kinds.structure.beam.solving.reasons import (
    BeamCut,
    BendingSense,
    HingeHasNoMoment,
    InternalSense,
    TwoValues,
    WhyThisSide,
)
from tutor.notation.names import point_tex
from tutor.notation.printer import bracketed
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.problem.base import Asked
from tutor.working.bodies import FreeBody
from tutor.working.cuts import sum_at_cut
from tutor.working.solution import Answer
from tutor.working.steps import Equation, Item, Step

JUMP = "discontinuous"  # the answer where a quantity is asked exactly at its jump
_TERMS_PER_REACTION = 2  # the work of finding one that nothing else needs


@dataclass(frozen=True)
class Section:
    """A cut, and the part kept: it reaches from the cut to `far`, an end of the beam or a hinge."""

    cut: Cut
    far: Cut
    quantities: tuple[str, ...]
    needs: frozenset[str] = frozenset()

    @property
    def keeps_left(self) -> bool:
        return (self.far.place, self.far.slot) < (self.cut.place, self.cut.slot)

    @property
    def ends(self) -> tuple[Cut, Cut]:
        return (self.far, self.cut) if self.keeps_left else (self.cut, self.far)


def sum_for(quantity: str, body: FreeBody, cut: Cut, numerics: Numerics) -> Equation:
    """The sum that holds this internal force and neither of the other two."""
    return sum_at_cut(quantity, body, cut.at, cut.name, numerics)


def _on_side(asked: Asked, side: str) -> Asked:
    """V(C-) or V(C+), for V(C) or V_C."""
    opening = asked.name.removesuffix(")") if asked.name.endswith(")") else f"{asked.quantity}({asked.point}"
    return replace(asked, name=f"{opening}{side})", side=side)


def _in_brackets(tex: str) -> str:
    return bracketed(tex) if "frac" in tex else f"({tex})"


class Sections:
    """Plans and writes the cuts that give N, V and M where they are asked for."""

    def __init__(self, writer: Writer, obtainable: frozenset[str]) -> None:
        self._writer, self._obtainable = writer, obtainable
        self._model, self._beam = writer.model, writer.model.beam
        self._bodies, self._sheet = writer.bodies, writer.sheet
        self.written: list[Section] = []  # and printed
        self._sides_explained: set[WhyThisSide] = set()  # a reason is given once
        self._senses_told: set[tuple[str, int | None, Expr | None]] = set()

    def _cuts_for(self, asked: Asked) -> list[Cut]:
        """Each side that is asked for. At an end of the beam that is the inside."""
        if not asked.point:
            return [self._bodies.cut_between(asked.position)]
        inside = {self._beam.names[0]: "+", self._beam.names[-1]: "-"}.get(asked.point, "-+")
        return [self._bodies.cut_at(asked.point, side) for side in asked.side or inside]

    def needs(self, cut: Cut, far: Cut, quantity: str) -> frozenset[str]:
        """The unknowns that must be found first, to get N, V or M at a cut from the part that reaches to `far`."""
        chosen = {"N": SUM_X, "V": SUM_Y}.get(quantity) or self._model.moments_at(cut)
        row = self._model.part(*Section(cut, far, ()).ends).row(chosen)
        return frozenset(row) - {self._bodies.symbol(quantity, cut).name}

    def plan(self, wanted: set[str]) -> list[Section]:
        """The simplest parts that give what is asked, from left to right. What they rest on is added to `wanted`."""
        waiting = self._needing_a_cut(wanted)
        sections = []
        while waiting:
            symbol, (quantity, cuts) = next(iter(waiting.items()))
            options = []
            for cut in cuts:
                options += [section for section in self._options(cut, waiting) if quantity in section.quantities]
            if options:
                best = min(options, key=lambda section: self._cost(section, wanted))
                sections.append(best)
                wanted |= best.needs
                for found in best.quantities:
                    del waiting[self._bodies.symbol(found, best.cut)]
            waiting.pop(symbol, None)  # with no option, statics does not give it
        return sorted(sections, key=lambda section: (self._sheet.numerics.number(section.cut.x), section.cut.slot))

    def _needing_a_cut(self, wanted: set[str]) -> dict[Symbol, tuple[str, list[Cut]]]:
        """Each internal force that is asked for, with its letter and the cuts that expose it.

        One that a hinge passes on is found with the reactions, so it is added to `wanted` instead.
        """
        waiting: dict[Symbol, tuple[str, list[Cut]]] = {}
        for asked in self._beam.find:
            if asked.quantity not in INTERNAL:
                continue
            for cut in self._cuts_for(asked):
                symbol = self._bodies.symbol(asked.quantity, cut)
                if symbol.name in self._obtainable:
                    wanted.add(symbol.name)
                elif not (cut.hinge and asked.quantity == "M"):
                    _, cuts = waiting.setdefault(symbol, (asked.quantity, []))
                    cuts.append(cut)
        return waiting

    def _options(self, cut: Cut, waiting: Collection[Symbol]) -> Iterator[Section]:
        """The parts from a cut to each end of the beam and to the nearest hinges, with what each would give."""
        ends = self._model.cuts
        left = [end for end in ends if end.place < cut.place]
        right = [end for end in ends if end.place > cut.place]
        asked = [quantity for quantity in INTERNAL if self._bodies.symbol(quantity, cut) in waiting]
        for far in dict.fromkeys([ends[0], ends[-1], *left[-1:], *right[:1]]):
            given = {}
            for quantity in asked:
                needs = self.needs(cut, far, quantity)
                if needs <= self._obtainable:
                    given[quantity] = needs
            yield Section(cut, far, tuple(given), frozenset().union(*given.values()))

    def _cost(self, section: Section, wanted: set[str]) -> tuple[int, int]:
        """The part that gives most is best, and then the one with least work, counted in terms to write."""
        work = self._bodies.terms_on(*section.ends) + _TERMS_PER_REACTION * len(section.needs - wanted)
        if section.far.hinge:
            work += 1  # the force that the hinge passes on
        return -len(section.quantities), work

    def write(self, sections: list[Section], functions: Collection[str]) -> None:
        """A cut whose values can all be read from the `functions` is recorded for the coach, and not printed."""
        for section in sections:
            cut, body = section.cut, self._bodies.free_body(*section.ends)
            is_shown = not all(quantity in functions for quantity in section.quantities)
            items: list[Item] = [*(self._writer.untold if is_shown else self._bodies.workings)(*section.ends)]
            for quantity in section.quantities:
                symbol = self._bodies.symbol(quantity, cut)
                items.append(self._sheet.solve(sum_for(quantity, body, cut, self._sheet.numerics), symbol))
                items += self._sense(quantity, symbol) if is_shown else ()
            shown: Literal["step", "no"] = "step" if is_shown else "no"
            self._sheet.steps.append(Step("cut", body.name, self._reason(section), tuple(items), body, shown=shown))
            if is_shown:
                self.written.append(section)
        self._write_hinges()

    def _sense(self, quantity: str, symbol: Symbol) -> list[InternalSense]:
        """What the sign of a result means, unless an earlier cut has said the same."""
        sign, condition = self._sheet.sign_of(self._sheet.values[symbol])
        if (quantity, sign, condition) in self._senses_told:
            return []
        self._senses_told.add((quantity, sign, condition))
        return [InternalSense(quantity, symbol, sign, condition)]

    def cuts_asked(self) -> Iterator[tuple[str, str, Cut]]:
        """The name, the letter and the cut of each value at a point that is asked for. At a jump there are two."""
        for asked in self._beam.find:
            if asked.quantity not in INTERNAL:
                continue
            cuts = self._cuts_for(asked)
            if len({self._bodies.symbol(asked.quantity, cut) for cut in cuts}) == 1:
                yield self._label(asked), asked.quantity, cuts[0]
            else:
                for side, cut in zip("-+", cuts, strict=True):
                    yield self._label(_on_side(asked, side)), asked.quantity, cut

    def _side(self, cut: Cut) -> str:
        """Which side of its point a cut is on, where something acts there."""
        if not self._bodies.acting.get(cut.name):
            return ""
        return "-" if cut.slot == 3 * cut.place else "+"

    def _arrows_on(self, section: Section, is_axial: bool) -> int:
        """The loads and reactions that its diagram shows. A beam's only reaction along it is left off when idle."""
        bodies = self._bodies
        arrows = bodies.terms_on(*section.ends)
        if is_axial or bodies.forces_along(bodies.first, bodies.last) > 1:
            arrows += bodies.forces_along(*section.ends)
        return arrows

    def _reason(self, section: Section) -> BeamCut:
        cut, bodies = section.cut, self._bodies
        other = Section(cut, bodies.last if section.keeps_left else bodies.first, ())
        is_axial = self._beam.has_axial_force or "N" in section.quantities
        because: WhyThisSide = ""
        if not section.needs and any(self.needs(cut, other.far, quantity) for quantity in section.quantities):
            because = "free"
        elif self._arrows_on(section, is_axial) < self._arrows_on(other, is_axial):
            because = "fewer"
        elif (
            section.needs
            and self._is_all_found(section, section.quantities)
            and not self._is_all_found(other, section.quantities)
        ):
            because = "known"
        if because in self._sides_explained:
            because = ""
        self._sides_explained.add(because)
        position = None if cut.name in self._beam.points else cut.x
        extent = self._writer.extent(*section.ends)
        return BeamCut(
            name=cut.name,
            side=self._side(cut),
            position=position,
            hinge=cut.hinge,
            keeps_left=section.keeps_left,
            extent=extent,
            because=because,
            first=not self.written,
            axial=is_axial,
        )

    def _is_all_found(self, section: Section, quantities: tuple[str, ...]) -> bool:
        """Whether the reactions that a part needs, to give these of N, V and M, have been worked out."""
        return all(self.needs(section.cut, section.far, quantity) <= self._writer.known for quantity in quantities)

    def _write_hinges(self) -> None:
        cuts = (cut for asked in self._beam.find if asked.quantity == "M" for cut in self._cuts_for(asked))
        moments = {self._bodies.symbol("M", cut): cut.name for cut in cuts if cut.hinge}
        if moments:
            hinges, formulas = tuple(moments.values()), tuple(self._sheet.formula(symbol, S.Zero) for symbol in moments)
            self._sheet.steps.append(
                Step("hinge", ",".join(hinges), HingeHasNoMoment(hinges), formulas, shown="remark")
            )

    def answers(self, asked: Asked) -> list[Answer]:
        """One answer; or, exactly at a jump, a word that says so and an answer for each side that statics gives."""
        symbols = [self._bodies.symbol(asked.quantity, cut) for cut in self._cuts_for(asked)]
        values = [self._sheet.values[symbol] for symbol in symbols if symbol in self._sheet.values]
        if len(values) == len(symbols) and self._sheet.numerics.is_zero(values[0] - values[-1]):
            return [self._answer(asked, symbols[0])]
        if len(set(symbols)) == 1:
            return []
        found = []
        for side, symbol in zip("-+", symbols, strict=True):
            if symbol in self._sheet.values:
                found.append(self._answer(_on_side(asked, side), symbol))
        if len(found) < 2:
            return found
        note = TwoValues(asked.quantity, values[0], values[1])
        return [Answer(asked, JUMP, DIMENSIONS[asked.quantity], label=self._label(asked), note=note), *found]

    def _label(self, asked: Asked) -> str:
        named = asked.point and asked.point in asked.name[1:]
        where = point_tex(asked.point) if named else Notation(self._beam, Style()).value(asked.position)
        side = asked.side and f"^{{{asked.side}}}"
        return asked.quantity + _in_brackets(f"{where}{side}" if named or not side else f"{{{where}}}{side}")

    def _answer(self, asked: Asked, symbol: Symbol) -> Answer:
        value: Expr = self._sheet.values[symbol]
        if asked.quantity == "N":
            answer = self._sheet.axial_answer(asked, symbol)
        else:
            sign = self._sheet.numerics.settled_sign(value)
            note = BendingSense(sign) if asked.quantity == "M" and sign else None
            answer = Answer(asked, value, DIMENSIONS[asked.quantity], symbol, note=note)
        is_cut_there = any(section.cut.name == asked.point for section in self.written)
        is_one_value = is_cut_there and (symbol.name == f"M_{asked.point}" or not self._bodies.acting[asked.point])
        if is_cut_there if asked.side else is_one_value:
            answer = replace(answer, listed_as=symbol)  # as its cut writes it
        return replace(answer, label=self._label(asked))
