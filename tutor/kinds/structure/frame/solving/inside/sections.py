"""N, V and M at the points that are asked for, each by a cut."""

from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import replace

from sympy import S, Symbol

from tutor.exact.directions import ALONG_Y
from tutor.kinds.structure.beam.solving.reasons import HingeHasNoMoment
from tutor.kinds.structure.beam.solving.sections import JUMP
from tutor.kinds.structure.frame.sides import face_of_member, face_word
from tutor.kinds.structure.frame.solving.inside import reasons
from tutor.kinds.structure.frame.solving.inside.curved import curve_equation, is_placed_by_angle, recalled, tangent_at
from tutor.kinds.structure.frame.solving.inside.cuts import MemberCuts
from tutor.kinds.structure.frame.solving.inside.parts import Cut, Part
from tutor.kinds.structure.frame.solving.inside.sides import Side, Sides
from tutor.notation.names import member_tex, point_tex
from tutor.problem.base import Asked
from tutor.working.cuts import DIMENSIONS, INTERNAL
from tutor.working.equations import sum_forces, sum_moments
from tutor.working.solution import Answer
from tutor.working.steps import Item, Reason, Step

Untold = Callable[[Iterable[Reason]], tuple[Reason, ...]]  # keeps the notes that the page has not given yet


class Sections:
    def __init__(self, cuts: MemberCuts) -> None:
        self._cuts, self._frame, self._sheet = cuts, cuts.frame, cuts.sheet
        self.questions = [asked for asked in cuts.frame.find if asked.quantity in INTERNAL]
        self._planned: list[tuple[Side, list[str]]] = []
        self._at_hinges: dict[Symbol, str] = {}
        self._printed: list[Part] = []
        self._printed_values: set[Symbol] = set()
        self._told: set[object] = set()
        self._first_curves: dict[object, reasons.CurveEquation] = {}

    def plan(self, sides: Sides) -> None:
        """Choose a cut and a side for all that is asked. One cut serves for a quantity that does not jump there."""
        waiting: dict[Symbol, tuple[str, list[Cut]]] = {}
        for asked in self.questions:
            for cut in self._cuts.asked(asked):
                symbol = self._cuts.symbol(asked.quantity, cut)
                if asked.quantity == "M" and self._is_at_a_hinge(cut):
                    self._at_hinges[symbol] = cut.name
                else:
                    waiting.setdefault(symbol, (asked.quantity, []))[1].append(cut)
        while waiting:
            first = next(iter(waiting))
            quantity, cuts = waiting[first]
            gives = {cut: self._among(cut, waiting) for cut in cuts}
            most = max(gives.values(), key=len)
            options = [(cut, sense) for cut in cuts if gives[cut] == most for sense in (1, -1)]
            side = sides.choose(options, list(most))
            if side is None:  # statics may give one of them, though not all
                most = {quantity: first}
                side = sides.choose(options, [quantity])
            for symbol in most.values():
                del waiting[symbol]
            if side:
                self._planned.append((side, list(most)))

    def _among(self, cut: Cut, wanted: Container[Symbol]) -> dict[str, Symbol]:
        """Those of the symbols at a cut that are wanted, by their letters."""
        symbols = {quantity: self._cuts.symbol(quantity, cut) for quantity in INTERNAL}
        return {quantity: symbol for quantity, symbol in symbols.items() if symbol in wanted}

    def _is_at_a_hinge(self, cut: Cut) -> bool:
        is_end = len(self._cuts.beside(cut.member, cut.name)) == 1
        return is_end and cut.name in self._frame.hinges and not self._cuts.jumps("M", cut)

    def write(self, is_read_off: Callable[[str, Cut], bool], untold: Untold) -> None:
        """A cut whose values are all read off functions is recorded for the coach, and not printed."""
        for side, quantities in self._planned:
            part = self._cuts.part(side.cut, side.sense)
            is_needed = not all(is_read_off(quantity, side.cut) for quantity in quantities)
            is_shown = is_needed and not self._cuts.is_plain_link(side.cut.member)
            items: list[Item] = []
            for quantity in quantities:
                symbol = self._cuts.symbol(quantity, side.cut)
                items.append(self._sheet.solve(self._cuts.sum_for(quantity, part), symbol))
                items += self._sense(quantity, symbol, side.cut) if is_shown else ()
            notes = untold(self._notes(part, quantities)) if is_shown else ()
            step = Step("cut", part.name, self._reason(side, part, notes, is_shown), tuple(items), part)
            self._sheet.steps.append(step if is_shown else replace(step, shown="no"))
            if is_shown:
                self._printed.append(part)
            elif is_needed:
                self._tell_of_link(side.cut, quantities)
            if is_needed:
                self._printed_values |= {self._cuts.symbol(quantity, side.cut) for quantity in quantities}
        if self._at_hinges:
            hinges = tuple(dict.fromkeys(self._at_hinges.values()))
            formulas = tuple(self._sheet.formula(symbol, S.Zero) for symbol in self._at_hinges)
            self._sheet.steps.append(
                Step("hinge", ",".join(hinges), HingeHasNoMoment(hinges), formulas, shown="remark")
            )

    def _tell_of_link(self, cut: Cut, quantities: list[str]) -> None:
        symbols = {quantity: self._cuts.symbol(quantity, cut) for quantity in quantities}
        values = {quantity: (symbol, self._sheet.values[symbol]) for quantity, symbol in symbols.items()}
        self._sheet.steps.append(Step("components", cut.name, reasons.CutInLink(cut.name, values)))

    def has_printed(self, quantity: str, cut: Cut) -> bool:
        return self._cuts.symbol(quantity, cut) in self._printed_values

    def _notes(self, part: Part, quantities: list[str]) -> Iterator[Reason]:
        numerics = self._sheet.numerics
        if curve := curve_equation(self._frame, part.face, part.sense, numerics):
            if self._frame.implies_radius(curve.arc) or not is_placed_by_angle(curve, part.face, numerics):
                yield self._as_told(curve)
            at_point = replace(part.face, piece=(part.face.name, part.face.name))  # the same for both its sides
            yield tangent_at(curve, at_point, self._frame, numerics, with_slope=quantities != ["M"])
        yield from part.workings

    def _as_told(self, curve: reasons.CurveEquation) -> reasons.CurveEquation:
        """A symmetric curve has one equation from both its ends, so from the second it is only recalled."""
        first = self._first_curves.setdefault(curve.arc.curve, curve)
        return recalled(curve, first)

    def _reason(self, side: Side, part: Part, notes: tuple[Reason, ...], is_shown: bool) -> reasons.MemberCut:
        cut = side.cut
        way = cut.way if any(self._cuts.jumps(quantity, cut) for quantity in INTERNAL) else ""
        because = side.because if is_shown and side.because not in self._told else ""
        self._told.add(because)
        return reasons.MemberCut(part, way, because, not self._printed, notes)

    def _sense(self, quantity: str, symbol: Symbol, cut: Cut) -> list[Reason]:
        """What the sign of a result means. A plain negative shear force is explained once."""
        sign, condition = self._sheet.sign_of(self._sheet.values[symbol])
        face = self._face([cut], sign or 1) if quantity == "M" else ""
        told = (quantity, sign, condition, face)
        if told in self._told or sign == 0 or (sign == 1 and condition is None and quantity != "N"):
            return []
        again = sign == -1 and "negative" in self._told
        self._told |= {told, "negative"} if sign == -1 else {told}
        return [reasons.MemberSense(quantity, symbol, sign, condition, face, again)]

    def _face(self, cuts: list[Cut], sign: int) -> str:
        """The face that a moment of this sign stretches; empty if no one word fits it at all these cuts."""
        words = {face_word(cut.along.arrow, sign) for cut in cuts}
        whole = face_of_member(self._frame, self._frame.member[cuts[0].member], sign)
        return whole or (words.pop() if len(words) == 1 else "")

    def labelled_cuts(self) -> Iterator[tuple[str, str, Cut]]:
        """The name, the letter and the cut of each value that is asked for. At a jump there are two."""
        for asked in self.questions:
            cuts = self._cuts.asked(asked)
            if len({self._cuts.symbol(asked.quantity, cut) for cut in cuts}) == 1:
                yield self._label(asked), asked.quantity, cuts[0]
            else:
                yield from ((self._label(_on_side(asked, cut.side)), asked.quantity, cut) for cut in cuts)

    def answers(self) -> Iterator[Answer]:
        """One for each question; or, exactly at a jump, a word that says so and one for each side."""
        values = self._sheet.values
        for asked in self.questions:
            found = {cut: self._cuts.symbol(asked.quantity, cut) for cut in self._cuts.asked(asked)}
            if not all(symbol in values for symbol in found.values()):
                continue
            first, *others = found
            if all(self._sheet.numerics.is_zero(values[found[first]] - values[found[cut]]) for cut in others):
                yield self._answer(asked, first)
                continue
            note = reasons.BothSides(asked.quantity, tuple((cut.way, values[symbol]) for cut, symbol in found.items()))
            yield Answer(asked, JUMP, DIMENSIONS[asked.quantity], label=self._label(asked), note=note, listed=False)
            yield from (self._answer(_on_side(asked, cut.side), cut) for cut in found)

    def _label(self, asked: Asked) -> str:
        side = asked.side and f"^{{{asked.side}}}"
        on = rf"\text{{ on }}{member_tex(asked.member)}" if len(self._frame.members_at[asked.point]) > 1 else ""
        return f"{asked.quantity}({point_tex(asked.point)}{side}){on}"

    def _answer(self, asked: Asked, cut: Cut) -> Answer:
        symbol = self._cuts.symbol(asked.quantity, cut)
        value = self._sheet.values[symbol]
        if asked.quantity == "N":
            answer = self._sheet.axial_answer(asked, symbol)
        else:
            sign = self._sheet.numerics.settled_sign(value) if asked.quantity == "M" else None
            face = self._face(self._cuts.asked(asked), sign) if sign else ""
            answer = Answer(
                asked, value, DIMENSIONS[asked.quantity], symbol, note=reasons.TensionFace(face) if face else None
            )
        is_printed = any((part.face.member, part.face.name) == (cut.member, cut.name) for part in self._printed)
        is_printed = is_printed or symbol in self._printed_values
        return replace(answer, label=self._label(asked), listed_as=symbol if is_printed else None)

    def check(self) -> Step | None:
        """One more sum on a part that has been drawn, which holds two or more of the forces found at its cut."""
        numerics = self._sheet.numerics.aside()
        for part in self._printed:
            pivot = "" if part.face.along.slanted else part.far_end
            if pivot:
                equation = sum_moments(part, self._frame.points[pivot], pivot, numerics)
            else:
                equation = sum_forces(part, ALONG_Y, numerics)
            sizes = [term.source.size for term in equation.terms]
            inner = [term.source.size for term in equation.terms if term.source.role == "internal"]
            if any(map(self._sheet.open_symbols, sizes)) or sum(1 for size in inner if self._sheet.values[size]) < 2:
                continue
            return Step("check", part.name, reasons.CutCheck(part.face, pivot), (self._sheet.confirm(equation),), part)
        return None


def _on_side(asked: Asked, side: str) -> Asked:
    """V(C-) on ABC, for V(C) on ABC."""
    _, on, member = asked.name.partition(" on ")
    return replace(asked, name=f"{asked.quantity}({asked.point}{side}){on}{member}", side=side)
