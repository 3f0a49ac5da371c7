"""The working for N(x), V(x) and M(x): a cut in each segment or, on a long beam, each carried on from the last."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import Add, Expr, Integral, Mul, S, Symbol

from tutor.exact.forms import tidy
from tutor.exact.units import INTENSITY, NUMBER
from tutor.kinds.structure.beam.solving.areas import suits_areas
from tutor.kinds.structure.beam.solving.bodies import Cut, effect
from tutor.kinds.structure.beam.solving.curves import Curve
from tutor.kinds.structure.beam.solving.reactions import Writer
from tutor.kinds.structure.beam.solving.reasons import BeamSegment, SegmentEnd
from tutor.kinds.structure.beam.solving.sections import sum_for
from tutor.kinds.structure.beam.solving.spans import Span, joined
from tutor.kinds.structure.beam.solving.spreads import times
from tutor.notation.functions import in_reading_order
from tutor.problem.structure import X
from tutor.working.solution import Segment
from tutor.working.steps import Formula, Item, Step, Term
from tutor.working.worksheet import Worksheet

_MOST_CUTS = 6
_MOST_LOADS = 10


def _written_out(curve: Curve, variable: Expr, sheet: Worksheet) -> Expr:
    """The function term by term as the page gives it, ready for a value to be put in for `variable`."""

    def order(factor: Expr) -> tuple[bool, bool, bool]:
        """Numbers first, then loads, then lengths, and brackets after plain letters."""
        is_load = bool(sheet.problem.dimensions.get(factor, NUMBER).force)
        return not factor.is_number, not is_load, factor.is_Add

    def written(shape: Expr) -> Expr:
        factors = Mul.make_args(tidy(curve.terms[shape]))
        ordered = sorted(factors, key=order)
        return Mul(*(f for f in (*ordered, shape.xreplace({X: variable})) if f != 1), evaluate=False)

    shapes = in_reading_order(curve.terms, lambda shape: curve.terms[shape].could_extract_minus_sign())
    return Add(*map(written, shapes), evaluate=False)


def value_at(symbol: Symbol, curve: Curve, x: Expr, value: Expr, sheet: Worksheet) -> Formula:
    """The function with a position, or the symbol of one, put in."""
    if x in sheet.unknowns:
        return sheet.formula(symbol, _written_out(curve, x, sheet), value=value)
    return sheet.formula(symbol, _written_out(curve, X, sheet), {X: x}, value=value)


class Segments:
    def __init__(self, writer: Writer, spans: Sequence[Span], draws: bool) -> None:
        self._writer, self._bodies, self._sheet = writer, writer.bodies, writer.sheet
        self._segments = joined(spans, self._bodies)
        self.carried = (
            len(self._segments) > _MOST_CUTS
            or len(self._bodies.beam.loads) > _MOST_LOADS
            or not all(isinstance(load.intensity, tuple) for load in self._bodies.spreads)
        )
        self.by_areas = draws and suits_areas(self._bodies.beam, self._segments)
        self.from_left: list[bool] = []  # for each span, the side that its working kept

    def pieces(self, quantity: str) -> tuple[Segment, ...]:
        return tuple(span.segment(quantity) for span in self._segments)

    def write(self) -> None:
        """Where the diagrams are found by areas, the segments are recorded but not printed."""
        bodies = self._bodies
        for index, span in enumerate(self._segments):
            first, last = int(span.start.place), int(span.end.place)
            left = bodies.first, bodies.cut_between(X, first + 1)
            right = bodies.cut_between(X, last), bodies.last
            keeps_left = self.carried or self._prefers_left(span, left, right)
            self.from_left += [keeps_left] * (last - first)
            cut = left[1] if keeps_left else right[0]
            why = BeamSegment(
                start=span.start.name,
                end=span.end.name,
                low=span.start.x,
                high=span.end.x,
                cut="" if self.carried else cut.name,
                keeps_left=keeps_left,
                first=index == 0,
                only=len(self._segments) == 1,
                axial="N" in span.curves,
            )
            step = Step("segment", f"{span.start.name},{span.end.name}", why)
            if self.by_areas:
                step = replace(step, shown="no")
            if self.carried:
                self._sheet.steps.append(replace(step, items=tuple(self._carried_on(span, cut, index))))
            else:
                self._write_cut(span, cut, left if keeps_left else right, step)

    def _prefers_left(self, span: Span, left: tuple[Cut, Cut], right: tuple[Cut, Cut]) -> bool:
        """The left part gives plain powers of x, which is worth one more term where the right part cuts a load."""
        bodies = self._bodies
        on_left, on_right = bodies.terms_on(*left), bodies.terms_on(*right)
        if on_left <= on_right:
            return True
        if on_right == 1 or on_left > on_right + 1:
            return False  # the right part is plainly simpler
        cut = right[0]
        cuts_a_load = any(low < cut.place < high for low, high in map(bodies.ends, bodies.spreads))
        return cuts_a_load and self._has_reactions_up_to(bodies.cut_at(span.end.name, "-"))

    def _has_reactions_up_to(self, cut: Cut) -> bool:
        """Whether the reactions that give M at a cut, from the part to its left, have been found."""
        model, bodies = self._writer.model, self._bodies
        unknowns = model.part(bodies.first, cut).row(model.moments_at(cut))
        return set(unknowns) - {bodies.symbol("M", cut).name} <= self._writer.known

    def _write_cut(self, span: Span, cut: Cut, ends: tuple[Cut, Cut], step: Step) -> None:
        body = self._bodies.free_body(*ends)
        inside = self._sheet.numerics.aside({X: (span.start.x + span.end.x) / 2})
        items: list[Item] = [] if step.shown == "no" else [*self._writer.untold(*ends)]
        for quantity, curve in span.curves.items():
            symbol = self._bodies.symbol(quantity, cut)
            equation = sum_for(quantity, body, cut, inside)
            self._sheet.values[symbol] = curve.expr
            self._sheet.confirm(equation, inside)
            items.append(replace(equation, terms=tuple(map(_bracketed, equation.terms)), solves={symbol: curve.expr}))
        self._sheet.steps.append(replace(step, items=tuple(items), body=body))

    def _carried_on(self, span: Span, cut: Cut, index: int) -> Iterator[Item]:
        """Each quantity in a segment, from its value at the end of the one before: the jump, then the integral."""
        sheet, symbol = self._sheet, self._bodies.symbol
        ends = []
        for quantity, curve in span.curves.items():
            first, last = span.values[quantity]
            start, jumps = symbol(quantity, span.start), self._bodies.jumps(span.start.name, quantity)
            if jumps:
                before = [symbol(quantity, self._segments[index - 1].end)] if index else []
                rises = (action.size * effect(action, span.start.x, quantity) for _, action in jumps)
                yield sheet.formula(start, Add(*before, *rises, evaluate=False), value=first)
            yield self._integrated(quantity, span, cut, [start] if jumps or index else [])
            ends.append(value_at(symbol(quantity, span.end), curve, span.end.x, last, sheet))
        yield from (replace(end, shown="no") for end in ends)
        if span is not self._segments[-1] and not self.by_areas:  # the next segment starts from them
            yield SegmentEnd(span.end.name, tuple((end.symbol, end.value) for end in ends))

    def _integrated(self, quantity: str, span: Span, cut: Cut, terms: list[Expr]) -> Formula:
        """The function as `terms`, its value at the start, plus the integral of V or less that of the load."""
        sheet, curve = self._sheet, span.curves[quantity]
        limits = (X, span.start.x, X)
        inputs = {}
        if curve.degree != 0 and quantity == "M":
            terms.append(Integral(self._bodies.symbol("V", cut), limits))
        elif curve.degree != 0:
            letter = self._bodies.beam.load_letter if quantity == "V" else "p"
            load = sheet.name(f"{letter}_of_x", dimension=INTENSITY, label=f"{letter}(x)")
            inputs[load] = (curve.slope(sheet.numerics) * -1).expr
            terms.append(Mul(S.NegativeOne, Integral(load, limits), evaluate=False))
        return sheet.formula(self._bodies.symbol(quantity, cut), Add(*terms, evaluate=False), inputs, value=curve.expr)


def _bracketed(term: Term) -> Term:
    """An arm as (x − 2)/3, not x/3 − 2/3."""
    if term.arm is None or not term.arm.has(X):
        return term
    share = abs(term.arm.diff(X))
    return replace(term, arm=times(share, (term.arm / share).expand()))
