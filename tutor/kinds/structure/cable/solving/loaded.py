"""A cable whose loads are known along the span, so that sums of moments give its pull."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import replace

from sympy import Add, Expr, S, Symbol, sqrt

from tutor.equilibrium.roots import root_near
from tutor.errors import InputError
from tutor.exact.directions import ALONG_X, ALONG_Y
from tutor.exact.vectors import Vec
from tutor.kinds.structure.cable.problem import Cable
from tutor.kinds.structure.cable.solving import reasons
from tutor.kinds.structure.cable.solving.facts import Fact
from tutor.kinds.structure.cable.solving.roots import Measure, fits_at_the_sample, in_decimals
from tutor.kinds.structure.cable.solving.working import CableWorking
from tutor.problem.base import Asked
from tutor.working.bodies import Force, FreeBody
from tutor.working.equations import sum_forces, sum_moments
from tutor.working.steps import Item, Reason, Step


class LoadedCable(CableWorking):
    def __init__(self, cable: Cable) -> None:
        super().__init__(cable)
        self.known_heights: dict[str, Expr] = {}  # of the points about which moments were taken

    @abstractmethod
    def loads_between(self, start: str, end: str) -> list[Force]:
        """The loads on the cable from one point to a later one, but for any at those two points."""

    @abstractmethod
    def by_sag(self, sag: Expr) -> None: ...

    @abstractmethod
    def measures(self, asked: Asked) -> list[Measure]:
        """A tension, the length or the lowest place, in terms of the pull."""

    def about_measure(self, measure: Measure) -> list[Reason]:
        """Where the numbers in a measure come from, if earlier steps have not shown that."""
        return []

    def settle(self, facts: Sequence[Fact]) -> None:
        fact = facts[0]
        if fact.asked.quantity == "sag":
            self.by_sag(fact.value)
        elif fact.asked.quantity == "height":
            self._by_heights(facts)
        elif fact.is_pull:
            size = -fact.value if fact.asked.point == self.cable.left else fact.value
            formula = replace(self.letter.record(self.pull, size), shown="no")
            self.sheet.steps.append(
                Step("components", "pull", reasons.GivenPull(self.pull, size), (formula,), shown="remark")
            )
            self.whole()
        else:
            self.whole()
            self._by_root(fact)
        if self.pull not in self.sheet.values or self.numerics.sign(self.sheet.values[self.pull]) <= 0:
            raise self.would_push(fact.asked.name)

    def _by_heights(self, facts: Sequence[Fact]) -> None:
        """Two known points with no unknown load between them and a support give the pull without the whole cable."""
        cable = self.cable
        for support, outward in ((cable.left, facts), (cable.right, facts[::-1])):
            furthest = outward[-1]
            side = self.side_of(furthest.asked.point, furthest.value, support)
            if len(facts) == 2 and not any(force.size.has(*cable.unknowns) for force in side.forces):
                self._parts(outward, support)
                self._load_from_whole(support)
                return
        self.whole()
        self._parts(facts, cable.left)

    def _parts(self, facts: Sequence[Fact], support: str) -> None:
        for number, fact in enumerate(facts):
            point = fact.asked.point
            self.part(point, fact.value, reasons.CablePart(point, not number, support), support)

    def _load_from_whole(self, known: str) -> None:
        """With the reaction at one support known, moments about the other give the one unknown load."""
        cable, body, (load,) = self.cable, self.whole_body(), self.cable.unknowns
        other = cable.right if known == cable.left else cable.left
        if self.pull not in self.sheet.values:
            raise self.would_push("shape")
        items = self.sheet.solve_and_explain(sum_moments(body, cable.points[other], other, self.numerics), load)
        self.sheet.steps.append(
            Step("body", "whole", reasons.WholeCable(other, load, self.pull, False), tuple(items), body)
        )
        self.lift(cable.left)

    def would_push(self, name: str) -> InputError:
        fix = "A loaded cable hangs below the straight line between its supports: check the heights and their signs."
        return InputError(f"To have this {name}, the cable would have to push.", fix, self.cable.file)

    def reactions_at(self, support: str) -> tuple[Force, Force]:
        at, outward = self.cable.points[support], -ALONG_X if support == self.cable.left else ALONG_X
        return Force(self.lift_symbol(support), ALONG_Y, at, "reaction", support), Force(
            self.pull, outward, at, "reaction", support
        )

    def whole_body(self) -> FreeBody:
        left, right = self.cable.ends
        forces = (*self.reactions_at(left), *self.loads_between(left, right), *self.reactions_at(right))
        return FreeBody("whole", "whole", forces, points=tuple(self.cable.xs))

    def whole(self) -> None:
        """Moments about the right support give the lift at the left one, perhaps in terms of the pull."""
        cable, body, lift = self.cable, self.whole_body(), self.lift_symbol(self.cable.left)
        equation = self.sheet.solve(sum_moments(body, cable.points[cable.right], cable.right, self.numerics), lift)
        needs_pull = self.sheet.with_values(lift).has(self.pull)
        why = reasons.WholeCable(cable.right, lift, self.pull, needs_pull)
        self.sheet.steps.append(Step("reactions", "whole", why, (equation,), body))

    def side_of(self, point: str, height: Expr, support: str) -> FreeBody:
        """The cable from a support to a cut just short of a point, where its tension is given by two components."""
        cable, at = self.cable, Vec(self.cable.xs[point], height)
        is_left = support == cable.left
        start, end = (support, point) if is_left else (point, support)
        vertical = self.sheet.name(f"V_{point}", "internal")
        cut = (
            Force(self.pull, ALONG_X if is_left else -ALONG_X, at, "internal", point),
            Force(vertical, -ALONG_Y if is_left else ALONG_Y, at, "internal", point),
        )
        names = list(cable.xs)
        held = tuple(names[names.index(start) : names.index(end) + 1])
        forces = (*self.reactions_at(support), *self.loads_between(start, end), *cut)
        return FreeBody("part", f"{start},{end}", forces, points=held)

    def part(self, point: str, height: Expr, why: Reason, support: str) -> None:
        """Moments about a point of known height, for the cable between it and a support."""
        cable, sheet = self.cable, self.sheet
        if point in cable.ends:
            raise InputError(f"The height of {point} is given already.", "Require something else.", cable.file)
        body = self.side_of(point, height, support)
        equation = sum_moments(body, Vec(cable.xs[point], height), point, self.numerics)
        form = sheet.linear_form((term.coefficient, term.source.size) for term in equation.terms)
        gives = next(
            (symbol for symbol in (self.lift_symbol(support), self.pull, *cable.unknowns) if symbol in form), None
        )
        if gives is None:
            raise self.would_push(f"height of {point}")
        sheet.steps.append(Step("body", body.name, why, (sheet.solve(equation, gives),), body))
        self.known_heights[point] = height

    def left_lift(self) -> Expr:
        """Its value, or its form in the pull."""
        return self.sheet.with_values(self.lift_symbol(self.cable.left))

    def total_load(self) -> Expr:
        return -Add(*(force.size * force.direction.unit.y for force in self.loads_between(*self.cable.ends)))

    def tension_measure(self, where: Asked, vertical: Expr, *others: Expr) -> Measure:
        """A tension with this vertical component; it is to be at least those with the `others`."""
        vertical = self.numerics.exact(vertical).expand()
        size = sqrt(self.pull**2 + vertical**2)
        is_greatest = tuple(size - sqrt(self.pull**2 + other**2) for other in others)
        shown = -vertical if self.numerics.likely_sign(vertical.xreplace({self.pull: S.Zero})) < 0 else vertical
        return Measure(where, size, is_greatest, (shown,))

    def _by_root(self, fact: Fact) -> None:
        cable, sheet, numerics = self.cable, self.sheet, self.numerics
        if fact.asked.quantity == "reaction_y":
            lift = self.left_lift() if fact.asked.point == cable.left else self.total_load() - self.left_lift()
            measures = [Measure(fact.asked, lift, forces=(lift,))]
        else:
            measures = self.measures(fact.asked)
        scale = self.loads_between(*cable.ends)[0].size
        fit, *deeper = fits_at_the_sample(cable, fact, measures, self.pull, scale, numerics)
        is_numerical = fact.asked.quantity == "length"
        if is_numerical:
            value = in_decimals(cable, fact, fit, self.pull, scale, numerics)
        else:
            residual = (
                (fit.measure.expr**2 - fact.value**2).expand()
                if fit.measure.expr.is_Pow
                else fit.measure.expr - fact.value
            )
            value = root_near(residual, self.pull, fit.multiple * numerics.number(scale), numerics).value
        why = reasons.PullFromFact(fact.asked, fit.measure.where, self.pull, is_numerical)
        forces = tuple(numerics.exact(force).expand() for force in fit.measure.forces)
        items: list[Item] = [
            *self.about_measure(fit.measure),
            reasons.EquationForPull(fit.measure.where.quantity, forces, self.pull, fact.value),
            replace(self.letter.record(self.pull, value), shown="result"),
        ]
        lift = self.lift_symbol(cable.left)
        if lift in sheet.carried:
            form = sheet.carried.pop(lift)
            formula = self.letter.record(lift, form, value=numerics.exact(sheet.with_values(form)))
            items.append(replace(formula, shown="collected"))
        self.remarks += [reasons.OtherShape(self.pull, S(each.multiple) * scale) for each in deeper[:1]]
        sheet.steps.append(Step("requirement", "pull", why, tuple(items)))

    def lift(self, support: str) -> Symbol:
        symbol = self.lift_symbol(support)
        if symbol not in self.sheet.values:
            body = self.whole_body()
            equation = self.sheet.solve(sum_forces(body, ALONG_Y, self.numerics), symbol)
            why = reasons.CableNote("other_lift", support)
            self.sheet.steps.append(Step("reactions", "whole", why, (equation,), body, drawn=False))
        return symbol

    def closing_check(self) -> list[Step]:
        """Moments about the known point for the part not yet used, if both lifts have been found."""
        right = self.cable.right
        if not self.known_heights or self.lift_symbol(right) not in self.sheet.values:
            return []
        point, height = next(iter(self.known_heights.items()))
        is_used = any(step.subject == f"{point},{right}" for step in self.sheet.steps)
        support = self.cable.left if is_used else right
        body = self.side_of(point, height, support)
        equation = self.sheet.confirm(sum_moments(body, Vec(self.cable.xs[point], height), point, self.numerics))
        return [Step("check", body.name, reasons.CableCheck(point, support), (equation,), body, drawn=False)]
