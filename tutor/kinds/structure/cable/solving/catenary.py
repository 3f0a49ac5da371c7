"""A cable under its own weight: y = c cosh(x/c), with x from its vertex and c = H/w."""

import math
from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr, S, Symbol, acosh, asinh, cosh, sinh, solve

from tutor.errors import InputError
from tutor.exact.numeric import Undefined
from tutor.exact.written import over, plus, times
from tutor.kinds.structure.cable.problem import Cable
from tutor.kinds.structure.cable.solving import reasons
from tutor.kinds.structure.cable.solving.facts import Fact, seeks_its_span, sort_of
from tutor.kinds.structure.cable.solving.roots import Measure, fits_at_the_sample, in_decimals
from tutor.kinds.structure.cable.solving.working import CableWorking, Tension, root, squared
from tutor.problem.base import Asked
from tutor.working.steps import Formula, Item, Mistake, Reason, Step


class Catenary(CableWorking):
    def __init__(self, cable: Cable) -> None:
        super().__init__(cable)
        assert cable.intensity is not None
        self.intensity = cable.intensity
        self.w = self.letter("w", cable.intensity)
        self.c = self.named("c")
        self.a = self.named("a")  # from the left support to the vertex
        self._is_level = cable.rise == 0

    def _of(self, function: type[Expr], run: Expr) -> Expr:
        return function(over(run, self.c), evaluate=False)

    def _run(self, point: str) -> Expr:
        """From the vertex to a point, measured toward the left for the left support and to the right for others."""
        cable = self.cable
        if point == cable.left or (self._is_level and point == cable.right):
            return self.a
        return plus(cable.run_to(point), -self.a)

    def _vertex_run(self) -> Expr:
        """`a` in terms of c."""
        cable = self.cable
        if self._is_level:
            return cable.span / 2
        sign = self.numerics.sign(cable.rise)
        shift = asinh(over(sign * cable.rise, times(2, self.c, self._of(sinh, cable.span / 2))), evaluate=False)
        return plus(cable.span / 2, times(-1, self.c, shift) if sign > 0 else times(self.c, shift))

    def _form(self, asked: Asked) -> Expr:
        """A quantity in terms of c and a."""
        cable, c, point = self.cable, self.c, asked.point
        if asked.quantity == "tension":
            return times(self.w, c, self._of(cosh, self._run(point)))
        if asked.quantity == "reaction_y":
            return times(self.w, c, self._of(sinh, self._run(point)))
        if asked.quantity == "sag":
            return times(c, plus(self._of(cosh, self._run(cable.first)), S.NegativeOne))
        if asked.quantity == "height":
            fall = times(c, plus(self._of(cosh, self._run(point)), times(-1, self._of(cosh, self.a))))
            return plus(cable.heights[cable.left], fall) if cable.heights[cable.left] != 0 else fall
        if asked.quantity == "x_low":
            return plus(cable.xs[cable.left], self.a) if cable.xs[cable.left] != 0 else self.a
        if self._is_level:
            return times(2, c, self._of(sinh, self.a))
        return times(c, plus(*(self._of(sinh, self._run(end)) for end in cable.ends)))

    def settle(self, facts: Sequence[Fact]) -> None:
        fact, steps = facts[0], self.sheet.steps
        steps.append(Step("components", "catenary", reasons.CatenaryEquations(self.c, self.a, self.pull)))
        if seeks_its_span(self.cable):
            self._span({sort_of(each, self.cable): each for each in facts})
            return
        if fact.asked.quantity == "sag" and not self._is_level:
            self._by_depths(fact)
            return
        if self._is_level:
            steps[-1] = replace(steps[-1], items=(replace(self._vertex(), shown="no"),))
        if fact.is_pull:
            items: list[Item] = [self._from_pull(fact)]
            why: Reason = reasons.CableResults("parameter")
        else:
            why, items = self._by_root(fact)
        if not self._is_level:
            is_explained = bool(steps[-1].items)
            items += [reasons.CableNote("" if is_explained else "vertex_known"), self._vertex()]
            if self._rises_throughout():
                items.append(reasons.CableNote("vertex_beyond"))
        steps.append(Step("requirement", "parameter", why, tuple(items)))

    def _vertex(self) -> Formula:
        mistakes = [] if self._is_level else [Mistake("lowest-at-middle", self.cable.span / 2)]
        return self.letter.record(self.a, self._vertex_run(), mistakes)

    def _from_pull(self, fact: Fact) -> Formula:
        size = -fact.value if fact.asked.point == self.cable.left else fact.value
        if self.numerics.sign(size) <= 0:
            raise InputError(
                f"To have this {fact.asked.name}, the cable would have to push.", "Check its sign.", self.cable.file
            )
        return self.letter.record(self.c, over(self.letter("H", size), self.w))

    def _by_root(self, fact: Fact) -> tuple[Reason, list[Item]]:
        cable, c = self.cable, self.c
        where = self.higher_support() if fact.asked.quantity == "T_max" else fact.asked
        run = self._vertex_run()
        shown = self.letter.in_values(self._form(where))
        conditions = (run.doit(), cable.span - run.doit()) if where.quantity == "x_low" else ()
        expr = shown.xreplace({self.a: run}).doit()
        if self._is_level:
            shown = self.letter.in_values(self._form(where), {self.a: run})
        elif where.quantity == "length":
            chord = times(2, c, self._of(sinh, cable.span / 2))
            shown = root(plus(squared(cable.rise * self.numerics.sign(cable.rise)), squared(chord)))
        measure = Measure(where, expr, conditions)
        fit, *deeper = fits_at_the_sample(cable, fact, [measure], c, cable.span, self.numerics)
        value = in_decimals(cable, fact, fit, c, cable.span, self.numerics)
        self.remarks += [reasons.OtherShape(c, S(each.multiple) * cable.span) for each in deeper[:1]]
        mistakes = []
        if where.quantity == "sag":
            mistakes.append(Mistake("parabola-for-catenary", cable.span**2 / (8 * fact.value)))
        why = reasons.PullFromFact(fact.asked, where, c, is_numerical=True)
        if shown.has(self.a):
            self.sheet.steps[-1] = replace(self.sheet.steps[-1], items=(reasons.VertexOfCatenary(self.a, run),))
        result = replace(self.letter.record(c, value, mistakes), shown="result")
        return why, [
            reasons.FactAsEquation(shown, fact.value, in_letters=self._form(where) if self._is_level else None),
            result,
        ]

    def _by_depths(self, fact: Fact) -> None:
        """The distances from the vertex to the two supports add up to the span."""
        cable, c, numerics = self.cable, self.c, self.numerics
        level = cable.heights[cable.first] - fact.value
        left, right = (numerics.exact(cable.heights[end] - level) for end in cable.ends)
        if min(numerics.sign(left), numerics.sign(right)) < 0:
            cause = "With this sag the lowest point would be above a support."
            raise InputError(cause, f"The sag is the lowest point's depth below {cable.first}: check it.", cable.file)
        runs = [
            times(c, acosh(plus(S.One, over(depth, c)), evaluate=False)) if depth != 0 else S.Zero
            for depth in (left, right)
        ]
        shown, whole = plus(*runs), Fact(fact.asked, cable.span)
        fit, *_ = fits_at_the_sample(cable, whole, [Measure(fact.asked, shown.doit())], c, cable.span, numerics)
        parameter = replace(
            self.letter.record(c, in_decimals(cable, whole, fit, c, cable.span, numerics)), shown="result"
        )
        middle = Mistake("lowest-at-middle", cable.span / 2)
        vertex = self.letter.record(self.a, runs[0] if right != 0 else cable.span, [middle])
        items = (reasons.FactAsEquation(shown, cable.span), parameter, vertex)
        self.sheet.steps.append(Step("requirement", "parameter", reasons.ParameterFromDepths(c, (left, right)), items))

    def _span(self, facts: dict[str, Fact]) -> None:
        """Two of the sag, the length, the pull and the greatest tension give c; and then the half span."""
        cable, c, letter = self.cable, self.c, self.letter
        values = {sort: fact.value for sort, fact in facts.items()}
        sag = letter("h", values["sag"]) if "sag" in values else None
        half = letter("s", values["length"] / 2) if "length" in values else None
        top = over(letter("T", values["tension"]), self.w) if "tension" in values else None
        if "pull" in facts:
            parameter = self._from_pull(facts["pull"])
        elif sag is not None and half is not None:
            parameter = letter.record(c, over(plus(squared(half), times(-1, squared(sag))), times(2, sag)))
        elif sag is not None:
            parameter = letter.record(c, plus(top, -sag))
        else:
            parameter = letter.record(c, root(plus(squared(top), times(-1, squared(half)))))
        if half is not None:
            turn = asinh(over(half, c), evaluate=False)
        else:
            turn = acosh(over(top if sag is None else plus(c, sag), c), evaluate=False)
        run = letter.record(self.a, times(c, turn))
        if not all(_is_positive(value, self) for value in (parameter.value, run.value)):
            names = " and ".join(fact.asked.name for fact in facts.values())
            raise InputError(f"No hanging cable has these values of {names} together.", "Check them.", cable.file)
        (unknown,) = cable.unknowns
        (span,) = solve(cable.span - 2 * self.a, unknown)
        formulas = (parameter, run, letter.record(unknown, span))
        self.sheet.steps.append(Step("requirement", "span", reasons.SpanOfCatenary(tuple(sorted(facts))), formulas))

    def horizontal_pull(self) -> Symbol:
        return self.found("tensions", self.pull, times(self.w, self.c))

    def lift(self, support: str) -> Symbol:
        return self.found("reactions", self.lift_symbol(support), self._form(Asked("", "reaction_y", support)))

    def tension(self, asked: Asked) -> Tension:
        cable = self.cable
        if cable.sag is not None and asked.point in cable.ends:  # the support's height above the vertex is known
            height = cable.heights[asked.point] - cable.heights[cable.first] + cable.sag
            return Tension(times(self.w, plus(self.c, height)))
        return Tension(self._form(asked))

    def steepest(self) -> Asked:
        return self.higher_support()

    def height(self, point: str) -> Symbol:
        return self.found("shape", self.height_symbol(point), self._form(Asked("", "height", point)))

    def is_level_somewhere(self) -> bool:
        return not self._rises_throughout()

    def _rises_throughout(self) -> bool:
        run = self.sheet.values[self.a]
        return not self._is_level and min(map(self.numerics.sign, (run, self.cable.span - run))) < 0

    def sag(self) -> Symbol:
        if self._rises_throughout():
            return self.at_lower_support("sag")
        expr = self._form(Asked("", "sag")) if self.cable.sag is None else self.cable.sag
        parabola = Mistake("parabola-for-catenary", self._run(self.cable.first) ** 2 / (2 * self.c))
        return self.found("shape", self.sag_symbol(), expr, mistakes=[parabola])

    def x_low(self) -> Symbol:
        if self._rises_throughout():
            return self.at_lower_support("x_low")
        return self.found("shape", self.x_low_symbol(), self._form(Asked("", "x_low")))

    def length(self) -> Symbol:
        expr = self._form(Asked("", "length")) if self.cable.length is None else self.cable.length
        return self.found("length", self.length_symbol(), expr)

    def outline(self, runs: Sequence[float]) -> list[float]:
        c, a = (self.numerics.number(self.sheet.values[symbol]) for symbol in (self.c, self.a))
        return [c * (math.cosh((run - a) / c) - math.cosh(a / c)) for run in runs]


def _is_positive(value: Expr, working: CableWorking) -> bool:
    """At the sample; a value that is not real there is not."""
    try:
        return bool(working.numerics.at_sample(value) > 0)
    except Undefined:
        return False
