"""A cable under a load that is uniform along the horizontal."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr, S, Symbol, asinh, log, sqrt

from tutor.errors import InputError
from tutor.exact.directions import ALONG_X, ALONG_Y
from tutor.exact.units import NUMBER
from tutor.exact.vectors import Vec
from tutor.exact.written import over, plus, times
from tutor.kinds.structure.cable.problem import Cable
from tutor.kinds.structure.cable.solving import reasons
from tutor.kinds.structure.cable.solving.loaded import LoadedCable
from tutor.kinds.structure.cable.solving.roots import Measure
from tutor.kinds.structure.cable.solving.working import Tension, root, squared
from tutor.notation.names import point_tex, subscripted
from tutor.problem.base import Asked
from tutor.working.bodies import Force, FreeBody
from tutor.working.equations import sum_forces, sum_moments
from tutor.working.steps import Item, Mistake, Step


def _arc(slope: Expr) -> Expr:
    """The length of the parabola from its vertex to where it has this slope, in units of H/2w."""
    return slope * sqrt(1 + slope**2) + log(slope + sqrt(1 + slope**2))


def _arc_as_written(slope: Expr) -> Expr:
    secant = root(plus(S.One, squared(slope)))
    return plus(times(slope, secant), asinh(slope, evaluate=False))


class Parabola(LoadedCable):
    def __init__(self, cable: Cable) -> None:
        super().__init__(cable)
        assert cable.intensity is not None
        self.intensity = cable.intensity
        self.w = self.letter("w", cable.intensity)
        self._x_low: Expr | None = None  # where the sag has shown it
        self._lowest: Vec | None = None  # likewise, in values

    def _resultant(self, start: Expr, run: Expr) -> Force:
        at = Vec(start + run / 2, self.cable.heights[self.cable.left])
        return Force(self.numerics.exact(self.intensity * run), -ALONG_Y, at, "resultant")

    def loads_between(self, start: str, end: str) -> list[Force]:
        xs = self.cable.xs
        return [self._resultant(xs[start], xs[end] - xs[start])]

    def by_sag(self, sag: Expr) -> None:
        """From the lowest point, where the cable is level, to the higher support."""
        cable, sheet, numerics = self.cable, self.sheet, self.numerics
        level = cable.heights[cable.first] - sag
        left, right = (numerics.exact(cable.heights[end] - level) for end in cable.ends)
        if min(numerics.sign(left), numerics.sign(right)) < 0 or left == right == 0:
            cause = "With this sag the lowest point would be above a support, or the cable straight."
            raise InputError(cause, f"The sag is the lowest point's depth below {cable.first}: check it.", cable.file)
        support, depth, other = (cable.left, left, right) if left != 0 else (cable.right, right, left)
        run, symbol = cable.span if other == 0 else cable.span / 2, None
        if other not in (0, depth):
            symbol = self._locate_lowest(left, right)
            run = sheet.values[symbol]
        toward = 1 if support == cable.left else -1
        lowest = Vec(cable.xs[support] + toward * run, level)
        load = self._resultant(cable.xs[support] if toward > 0 else lowest.x, run)
        level_pull = Force(self.pull, ALONG_X if toward > 0 else -ALONG_X, lowest, "internal")
        name = f"{support},lowest" if toward > 0 else f"lowest,{support}"
        body = FreeBody("part", name, (level_pull, *self.reactions_at(support), load), points=(support,))
        items: list[Item] = [sheet.solve(sum_moments(body, cable.points[support], support, numerics), self.pull)]
        if any(asked.quantity != "tension" or asked.point for asked in cable.find):
            items.append(sheet.solve(sum_forces(body, ALONG_Y, numerics), self.lift_symbol(support)))
        sheet.steps.append(Step("body", support, reasons.HalfParabola(support, symbol, run), tuple(items), body))
        start, self._lowest = cable.xs[cable.left], lowest
        self._x_low = lowest.x if symbol is None else start + symbol

    def _locate_lowest(self, left: Expr, right: Expr) -> Symbol:
        """Record its distance from the left support, from its depths below the two."""
        cable, sheet, numerics = self.cable, self.sheet, self.numerics
        is_answer = cable.xs[cable.left] == 0 and any(asked.quantity == "x_low" for asked in cable.find)
        symbol = self.x_low_symbol() if is_answer else self.named("a")
        roots = [root(left), root(right)]
        value = numerics.exact(cable.span * sqrt(left) / (sqrt(left) + sqrt(right)))
        mistakes = [Mistake("lowest-at-middle", cable.span / 2)]
        formula = self.letter.record(symbol, over(times(cable.span, roots[0]), plus(*roots)), mistakes, value)
        working = (reasons.DepthsInProportion((left, right), symbol), replace(formula, shown="result"))
        sheet.steps.append(Step("components", "vertex", reasons.VertexFound((left, right), symbol), working))
        return symbol

    def _lifts(self) -> dict[str, Expr]:
        """At each support, as values or in terms of the pull, with no step."""
        cable, pull = self.cable, self.sheet.with_values(self.pull)
        left = self.intensity * cable.span / 2 - pull * cable.rise / cable.span
        return {cable.left: left, cable.right: self.intensity * cable.span - left}

    def measures(self, asked: Asked) -> list[Measure]:
        cable, lifts = self.cable, self._lifts()
        if asked.quantity == "T_max":
            asked = self.higher_support()
        if asked.quantity == "tension":
            vertical = lifts.get(asked.point, lifts[cable.left] - self.intensity * cable.run_to(asked.point))
            return [self.tension_measure(asked, vertical)]
        if asked.quantity == "x_low":
            place = (cable.xs[cable.left] + lifts[cable.left] / self.intensity).expand()
            return [Measure(asked, place, tuple(lifts.values()), (lifts[cable.left],))]
        first, second = ((lift / self.pull).expand() for lift in lifts.values())
        length = self.pull / (2 * self.intensity) * (_arc(first) + _arc(second))
        return [Measure(asked, length, forces=tuple(lifts.values()))]

    def _from_lowest(self, point: str) -> Expr:
        """The horizontal distance."""
        assert self._lowest is not None
        return self.numerics.magnitude(self.numerics.exact(self.cable.xs[point] - self._lowest.x))

    def tension(self, asked: Asked) -> Tension:
        cable, point = self.cable, asked.point
        if self._lowest is not None and self._from_lowest(point) == 0:
            return Tension(self.pull)
        if self._lowest is not None and point not in cable.ends:
            load = times(self.w, self.letter(f"d_{point}", self._from_lowest(point)))
            symbol = self.sheet.name(f"V_{point}", "internal")
            return self.from_components(self.found("stretches", symbol, load, self._placed(point, "tension")))
        if point in cable.ends:
            vertical = self.lift(cable.left if cable.rise == 0 else point)  # level supports carry the same
        else:
            expr = plus(self.lift(cable.left), times(-1, self.w, cable.run_to(point)))
            vertical = self.found("stretches", self.sheet.name(f"V_{point}", "internal"), expr)
        return self.from_components(vertical)

    def steepest(self) -> Asked:
        return self.higher_support()

    def height(self, point: str) -> Symbol:
        cable, symbol = self.cable, self.height_symbol(point)
        if point in self.known_heights:
            return self.found("shape", symbol, self.known_heights[point])
        if self._lowest is not None:
            rise = over(
                times(self.w, squared(self.letter(f"d_{point}", self._from_lowest(point)))), times(2, self.pull)
            )
            return self.found("shape", symbol, plus(self._lowest.y, rise), self._placed(point, "height"))
        run, top = cable.run_to(point), cable.heights[cable.left]
        moment = plus(times(self.lift(cable.left), run), times(-S.Half, self.w, squared(run)))
        fall = times(-1, over(moment, self.pull))
        return self.found("shape", symbol, plus(top, fall) if top != 0 else fall, reasons.CableNote("height", point))

    def _placed(self, point: str, topic: str) -> reasons.FromLowestPoint:
        return reasons.FromLowestPoint(point, self._from_lowest(point), topic)

    def is_level_somewhere(self) -> bool:
        return not self._rises_throughout()

    def _rises_throughout(self) -> bool:
        return any(self.numerics.sign(self.numerics.exact(lift)) < 0 for lift in self._lifts().values())

    def sag(self) -> Symbol:
        cable = self.cable
        if cable.sag is not None:
            return self.found("shape", self.sag_symbol(), cable.sag)
        if self._rises_throughout():
            return self.at_lower_support("sag")
        if cable.rise == 0:
            expr = over(times(self.w, squared(self.letter("L", cable.span))), times(8, self.pull))
            return self.found("shape", self.sag_symbol(), expr, reasons.CableNote("level_sag", cable.first))
        expr = over(self.lift(cable.first) ** 2, times(2, self.w, self.pull))
        return self.found("shape", self.sag_symbol(), expr, reasons.CableNote("parabola_sag", cable.first))

    def x_low(self) -> Symbol:
        cable, start = self.cable, self.cable.xs[self.cable.left]
        if self._x_low is not None:
            return self.found("shape", self.x_low_symbol(), self._x_low)
        if self._rises_throughout():
            return self.at_lower_support("x_low")
        run = over(self.lift(cable.left), self.w)
        why = reasons.CableNote("parabola_vertex", cable.left)
        return self.found("shape", self.x_low_symbol(), plus(start, run) if start != 0 else run, why)

    def length(self) -> Symbol:
        cable = self.cable
        if cable.length is not None:
            return self.found("length", self.length_symbol(), cable.length)
        if cable.rise == 0:
            return self._arcs(self.length_symbol(), cable.left, 2)
        supports = [end for end in cable.ends if self.numerics.exact(self._lifts()[end]) != 0]
        if len(supports) == 1:
            return self._arcs(self.length_symbol(), supports[0], 1)
        sides = [self._arcs(self.named(f"s_{end}", label=subscripted("s", point_tex(end))), end, 1) for end in supports]
        total = plus(*sides)
        return self.found("length", self.length_symbol(), total, value=self.sheet.with_values(total.doit()))

    def _arcs(self, symbol: Symbol, support: str, count: int) -> Symbol:
        """Record the length of one or two arcs like that from the vertex to this support."""
        slope = self.named(f"m_{support}", NUMBER, subscripted("m", point_tex(support)))
        self.found("length", slope, over(self.lift(support), self.pull))
        exact, gradient = self.numerics.exact, self.sheet.values[slope]
        scale = exact(self.sheet.with_values(count * self.pull / (2 * self.intensity)))
        secant = self.numerics.norm(Vec(S.One, gradient))
        value = exact(scale * gradient * secant) + scale * asinh(gradient)
        written = times(over(self.pull, times(2 // count, self.w)), _arc_as_written(slope))
        return self.found("length", symbol, written, value=value)

    def outline(self, runs: Sequence[float]) -> list[float]:
        number = self.numerics.number
        lift, pull, load = map(number, (self._lifts()[self.cable.left], self.sheet.values[self.pull], self.intensity))
        return [(load * run**2 / 2 - lift * run) / pull for run in runs]
