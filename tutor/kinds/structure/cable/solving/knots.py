"""A cable under point loads whose whole shape is given, so that each knot gives one unknown."""

from collections.abc import Sequence

from sympy import Expr, Symbol

from tutor.exact.directions import ALONG_X, ALONG_Y
from tutor.exact.vectors import Vec
from tutor.exact.written import over, plus, times
from tutor.kinds.structure.cable.problem import Cable
from tutor.kinds.structure.cable.solving import reasons
from tutor.kinds.structure.cable.solving.facts import Fact
from tutor.kinds.structure.cable.solving.polygon import Polygon
from tutor.kinds.structure.cable.solving.working import Tension, root, squared
from tutor.problem.base import Asked
from tutor.working.bodies import Force, FreeBody
from tutor.working.equations import sum_forces
from tutor.working.steps import Mistake, Step


def knots_in_order(cable: Cable) -> list[str]:
    """The knot whose load is known, then one for each unknown load. Empty where the cable cannot be worked so."""
    if cable.form != "polygon" or len(cable.heights) < len(cable.xs):
        return []
    known, sought = [], {}
    for point in list(cable.xs)[1:-1]:
        sizes = [load.size for load in cable.loads if load.at == point]
        unknowns = [symbol for symbol in cable.unknowns if any(size.has(symbol) for size in sizes)]
        if not sizes or len(unknowns) > 1:
            return []
        if unknowns:
            sought[unknowns[0]] = point
        else:
            known.append(point)
    order = [*known, *sought.values()]
    return order if len(known) == 1 and len(order) == len(cable.xs) - 2 else []


class Knots(Polygon):
    by_slopes = True

    def _run_and_rise(self, stretch: str) -> Vec:
        start, end = (self.cable.points[point] for point in self.cable.stretches[stretch])
        return (end - start).each(self.numerics.exact)

    def _sides(self, stretch: str) -> tuple[Expr, Expr]:
        """Its run, and the size of its rise or fall."""
        step = self._run_and_rise(stretch)
        return step.x, step.y * self.numerics.sign(step.y)

    def settle(self, facts: Sequence[Fact]) -> None:
        sheet = self.sheet
        for number, point in enumerate(knots_in_order(self.cable)):
            body = self._knot(point)
            equation = sum_forces(body, ALONG_Y, self.numerics)
            form = sheet.linear_form((term.coefficient, term.source.size) for term in equation.terms)
            gives = next((symbol for symbol in (self.pull, *self.cable.unknowns) if symbol in form), None)
            if gives is None:
                raise self.would_push(f"height of {point}")
            sides = {name: self._sides(name) for name, ends in self.cable.stretches.items() if point in ends}
            why = reasons.CableKnot(point, self.pull, sides, is_first=number == 0)
            sheet.steps.append(Step("joint", point, why, tuple(sheet.solve_and_explain(equation, gives)), body))
            if self.numerics.sign(sheet.values[self.pull]) <= 0:
                raise self.would_push(f"height of {point}")

    def _knot(self, point: str) -> FreeBody:
        """With the tension on each side as two components, which belong to the neighbouring point."""
        cable, at, forces = self.cable, self.cable.points[point], []
        names = list(cable.xs)
        before, after = names[names.index(point) - 1], names[names.index(point) + 1]
        for other, outward in ((before, -ALONG_X), (after, ALONG_X)):
            step = (cable.points[other] - at).each(self.numerics.exact)
            forces.append(Force(self.pull, outward, at, "internal", other))
            if sign := self.numerics.sign(step.y):
                slope = self.numerics.exact(sign * step.y / (step.x * outward.unit.x))
                forces.append(Force(slope * self.pull, ALONG_Y if sign > 0 else -ALONG_Y, at, "internal", other))
        return FreeBody("joint", point, (*forces, *self.loads_between(before, after)), points=(point,))

    def left_lift(self) -> Expr:
        step = self._run_and_rise(next(iter(self.cable.stretches)))
        return self.sheet.with_values(-self.pull * step.y / step.x)

    def lift(self, support: str) -> Symbol:
        step = self._run_and_rise(self._stretch_of(Asked("", "tension", support)))
        height = -step.y if support == self.cable.left else step.y  # above the next knot
        why = reasons.CableNote("lift_by_slope", support)
        return self.found("reactions", self.lift_symbol(support), over(times(height, self.pull), step.x), why)

    def tension(self, asked: Asked) -> Tension:
        run, rise = self._sides(self._stretch_of(asked))
        if rise == 0:
            return Tension(self.pull)
        size = self.sheet.values[self.pull] * self.numerics.norm(Vec(run, rise)) / run
        added = Mistake("added-components", self.pull * (1 + rise / run))
        expr = over(times(self.pull, root(plus(squared(run), squared(rise)))), run)
        return Tension(expr, self.numerics.exact(size), (added,))
