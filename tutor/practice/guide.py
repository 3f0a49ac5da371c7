"""The coach's knowledge of a problem's bodies: their true forces, and a way on from whatever a student has found."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr, Symbol

from tutor.equilibrium.bodies import row_of
from tutor.equilibrium.candidates import Points
from tutor.equilibrium.rows import Row
from tutor.equilibrium.sums import Sum
from tutor.equilibrium.writing import SumWriter
from tutor.exact.units import FORCE, INTENSITY, MOMENT
from tutor.exact.vectors import ORIGIN
from tutor.kinds.bodies import Bodies, Offer
from tutor.kinds.hooks import bodies_of
from tutor.kinds.loading import asked, usual
from tutor.kinds.solving import solve
from tutor.notation.writer import Notation
from tutor.practice.diagram import Diagram
from tutor.problem.structure import X, points_of
from tutor.working.bodies import FreeBody
from tutor.working.equations import sums_about, sums_along_axes
from tutor.working.solution import Solution
from tutor.working.stages import Stage, stages_of
from tutor.working.steps import Equation, Step
from tutor.working.worksheet import Worksheet

_BODY_STEPS = ("vectors", "reactions", "zero-force", "joint", "section", "body", "cut")


@dataclass(frozen=True, eq=False)
class Advice:
    """One equation worth writing."""

    diagram: Diagram
    equation: Equation
    row: Row
    zero_member: str = ""  # the member that it shows, by inspection, to carry nothing


class Guide:
    def __init__(self, bodies: Bodies, solution: Solution, sheet: Worksheet, notation: Notation) -> None:
        self.bodies, self.solution, self.sheet, self._notation = bodies, solution, sheet, notation
        self.offers = tuple(bodies.offers(notation))
        self.pieces = tuple(bodies.pieces(notation))
        self._points = Points(points_of(sheet.problem), sheet.numerics)
        self._diagrams: dict[FreeBody, Diagram] = {}

    def title(self, body: FreeBody) -> str:
        return self.bodies.title(body, self._notation)

    def pick(self, keys: Sequence[str]) -> Sequence[Offer]:
        return self.bodies.pick(keys, self._notation)

    def value(self, symbol: Symbol) -> Expr | None:
        """The true value of any unknown; None where statics cannot give it."""
        if symbol in self.solution.values:
            return self.solution.values[symbol]
        return self._all_values.get(symbol)

    @cached_property
    def _all_values(self) -> Mapping[Symbol, Expr]:
        """The values of the forces that the record had no need of, too."""
        problem = self.sheet.problem
        if not problem.answers_stand_alone:
            return self._by_elimination()
        every = tuple(asked(problem, name) for name in usual(problem))
        return {**self.sheet.values, **solve(problem.asking(every, in_full=True)).values}

    def _by_elimination(self) -> Mapping[Symbol, Expr]:
        """The recorded values, and all that follow from them by the plain sums of every body."""
        sheet = copy(self.sheet)
        sheet.values = {}
        sheet.carried = {}
        for stage in self.recorded:
            sheet.values.update(stage.gives)
        for body in self.bodies.every_body():
            sums = sums_along_axes(body, sheet.numerics)
            for equation in (*sums, *sums_about(body, ORIGIN, "", sheet.numerics)):
                form = sheet.linear_form((term.coefficient, term.source.size) for term in equation.terms)
                unknowns = [key for key in form if key != 1]  # under 1 is the constant term
                if unknowns:
                    sheet.solve(equation, unknowns[0])
                    sheet.settle()
        return sheet.values

    def diagram(self, body: FreeBody) -> Diagram:
        if body not in self._diagrams:
            self._diagrams[body] = Diagram(body, self._points, self.sheet)
        return self._diagrams[body]

    def is_free(self, step: Step) -> bool:
        """Whether the student works this part of the record in their own way."""
        return step.type in _BODY_STEPS and not any(equation.expr.has(X) for equation in step.equations)

    @cached_property
    def recorded(self) -> list[Stage]:
        """The record's own way through the part that the student works freely."""
        free_steps = tuple(step for step in self.solution.steps if self.is_free(step))
        return stages_of(replace(self.solution, steps=free_steps))

    @cached_property
    def recorded_symbols(self) -> list[Symbol]:
        """What those stages give, in order."""
        return [symbol for stage in self.recorded for symbol in stage.gives]

    def advice(self, diagram: Diagram, chosen: Sum, gives: Symbol, sheet: Worksheet) -> Advice:
        """A sum written out, with the reason for it as things stand on `sheet`."""
        symbols = {symbol.name: symbol for symbol in diagram.symbols}
        writer = SumWriter(sheet, points_of(sheet.problem), symbols)
        return Advice(diagram, writer.equation(diagram.body, chosen, gives), diagram.row(chosen))

    def plan(self, wanted: Sequence[Symbol], sheet: Worksheet) -> Iterator[Advice]:
        """Equations that lead from the values on `sheet` to those wanted. Some may have been written already."""
        own = self.bodies.plan(wanted, sheet.values)
        if own is None:
            yield from self._along_the_record(wanted, sheet)
            return
        for each in own:
            advice = self.advice(self.diagram(each.body), each.sum, each.gives, sheet)
            yield replace(advice, zero_member=each.zero_member)

    def _along_the_record(self, wanted: Sequence[Symbol], sheet: Worksheet) -> Iterator[Advice]:
        """The recorded equations that are still needed, after any short cut that the student's own finds allow."""
        route = self._stages_left(wanted, sheet)
        is_direct = bool(route) and _gives_at_once(route[0], wanted)
        is_off_route = not sheet.values.keys() <= set(self.recorded_symbols)
        if is_off_route and not is_direct and (short_cut := self._short_cut(wanted, sheet)):
            yield short_cut
        for stage in route:
            for equation in stage.equations:
                yield Advice(self.diagram(self._body_of(equation)), equation, row_of(equation, self.sheet))

    def _stages_left(self, wanted: Sequence[Symbol], sheet: Worksheet) -> list[Stage]:
        """The recorded stages that lead from the values on `sheet` to those wanted, in order."""
        needed = set(wanted) - sheet.values.keys()
        backwards = []
        for stage in reversed(self.recorded):
            if not needed.isdisjoint(stage.gives):
                needed |= stage.needs - sheet.values.keys()
                backwards.append(stage)
        return backwards[::-1]

    def _short_cut(self, wanted: Sequence[Symbol], sheet: Worksheet) -> Advice | None:
        """The equation with the fewest terms that holds one wanted unknown alone, if there is one."""
        known = {symbol.name for symbol in sheet.values}
        options = []
        for body in self.bodies.every_body():
            diagram = self.diagram(body)
            for chosen in diagram.sums(known):
                row = diagram.row(chosen)
                effort = len(row)
                if chosen.lines:  # finding its point or direction is about as much work as one more term
                    effort += 1
                for symbol in wanted:
                    if row.keys() - known == {symbol.name}:
                        options.append((effort, diagram, chosen, symbol))
        if not options:
            return None
        _, diagram, chosen, symbol = min(options, key=lambda option: option[0])
        return self.advice(diagram, chosen, symbol, sheet)

    def _body_of(self, equation: Equation) -> FreeBody:
        """The body of a recorded equation. One recorded by inspection has none of its own, and gets its joint."""
        body = self._recorded_bodies[id(equation)]
        return body or self.bodies.offered(f"joint {equation.terms[0].source.point}")

    @cached_property
    def _recorded_bodies(self) -> dict[int, FreeBody | None]:
        """The body of each recorded equation's step, by the equation's identity."""
        return {id(equation): step.body for step in self.solution.steps for equation in step.equations}


def _gives_at_once(stage: Stage, wanted: Sequence[Symbol]) -> bool:
    """Whether it gives something wanted with no equations to be solved together."""
    return len(stage.equations) <= 1 and any(symbol in stage.gives for symbol in wanted)


def guide_for(solution: Solution, sheet: Worksheet, notation: Notation) -> Guide | None:
    """None for a problem that is not one of linear equilibrium: it goes through its recorded steps."""
    if solution.problem.requirements:
        return None
    for symbol in solution.problem.unknowns:
        if sheet.unknowns[symbol].dimension not in (FORCE, INTENSITY, MOMENT):
            return None
    bodies = bodies_of(sheet)
    return Guide(bodies, solution, sheet, notation) if bodies else None
