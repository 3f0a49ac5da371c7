"""A cable under point loads, which is straight from each to the next."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from sympy import Add, Expr, S, Symbol, sqrt

from tutor.errors import InputError
from tutor.exact.units import FORCE
from tutor.exact.vectors import Vec
from tutor.exact.written import over, plus, times
from tutor.kinds.structure.cable.solving import reasons
from tutor.kinds.structure.cable.solving.loaded import LoadedCable
from tutor.kinds.structure.cable.solving.roots import Measure
from tutor.kinds.structure.cable.solving.working import Tension, root, squared
from tutor.notation.names import member_tex
from tutor.problem.base import Asked
from tutor.working.bodies import Force
from tutor.working.steps import Reason


class Polygon(LoadedCable):
    def loads_between(self, start: str, end: str) -> list[Force]:
        names, forces = list(self.cable.xs), []
        for point in names[names.index(start) + 1 : names.index(end)]:
            at = Vec(self.cable.xs[point], self.cable.heights.get(point, S.Zero))  # its height changes no moment
            for load in self.cable.loads:
                if load.at == point:
                    forces.append(Force(load.size, self.sheet.direction(load.direction), at, "load", point))
        return forces

    def _load_at(self, point: str) -> Expr:
        """Downward."""
        loads = [load for load in self.cable.loads if load.at == point]
        return -Add(*(load.size * self.sheet.direction(load.direction).unit.y for load in loads))

    def _verticals(self) -> dict[str, Expr]:
        """For each stretch, the net upward force on the cable to its left."""
        verticals, vertical = {}, self.left_lift()
        for stretch, (start, _) in self.cable.stretches.items():
            vertical = verticals[stretch] = vertical - self.sheet.with_values(self._load_at(start))
        return verticals

    def _heights(self) -> dict[str, Expr]:
        """Of every point, as values or in terms of the pull."""
        cable, pull = self.cable, self.sheet.with_values(self.pull)
        heights = {cable.left: cable.heights[cable.left]}
        for (start, end), vertical in zip(cable.stretches.values(), self._verticals().values(), strict=True):
            heights[end] = heights[start] - vertical * (cable.xs[end] - cable.xs[start]) / pull
        return heights

    def by_sag(self, sag: Expr) -> None:
        """The lowest point is the one that needs the greatest pull to keep it from hanging below the sag."""
        cable, numerics = self.cable, self.numerics
        level = cable.heights[cable.first] - sag
        if any(numerics.sign(cable.heights[end] - level) <= 0 for end in cable.ends):
            cause = "With this sag no point of the cable is below both supports, so the sag does not settle its shape."
            raise InputError(cause, "Give the height of one of the loaded points instead.", cable.file)
        self.whole()
        needs = {}
        for point, height in list(self._heights().items())[1:-1]:
            on_chord = cable.heights[cable.left] + cable.rise * cable.run_to(point) / cable.span
            needs[point] = numerics.exact((on_chord - height) * self.pull / (on_chord - level))
        lowest = self._greatest(needs)
        before = after = None
        if cable.rise == 0:
            before, after = (value for name, value in self._verticals().items() if lowest in cable.stretches[name])
        self.part(
            lowest, level, reasons.LowestLoadPoint(lowest, before, after, cable.heights[cable.left] - level), cable.left
        )

    def _greatest(self, values: dict[str, Expr]) -> str:
        """The first with the greatest value. What that takes for granted of the symbols is recorded."""
        best = next(iter(values))
        for name, value in values.items():
            if self.numerics.likely_sign(self.numerics.exact(value - values[best])) > 0:
                best = name
        for value in values.values():
            self.numerics.sign(self.numerics.exact(values[best] - value))
        return best

    def _stretch_of(self, asked: Asked) -> str:
        return asked.member or next(name for name, ends in self.cable.stretches.items() if asked.point in ends)

    def measures(self, asked: Asked) -> list[Measure]:
        cable, verticals = self.cable, self._verticals()
        if asked.quantity == "tension":
            return [self.tension_measure(asked, verticals[self._stretch_of(asked)])]
        if asked.quantity == "T_max":
            return [
                self.tension_measure(Asked(name, "tension", member=name), vertical, *verticals.values())
                for name, vertical in verticals.items()
            ]
        if asked.quantity != "length":
            return [Measure(asked, S.Zero)]
        lengths = []
        for (start, end), vertical in zip(cable.stretches.values(), verticals.values(), strict=True):
            lengths.append((cable.xs[end] - cable.xs[start]) * sqrt(1 + (vertical / self.pull).expand() ** 2))
        return [Measure(asked, Add(*lengths), forces=tuple(verticals.values()))]

    def about_measure(self, measure: Measure) -> list[Reason]:
        verticals = {name: self.numerics.exact(value).expand() for name, value in self._verticals().items()}
        if measure.where.quantity == "tension":
            stretch = self._stretch_of(measure.where)
            is_first = stretch == next(iter(verticals))
            return [] if is_first else [reasons.VerticalForces({stretch: verticals[stretch]})]
        return [reasons.VerticalForces(verticals)] if measure.where.quantity == "length" else []

    def _vertical(self, stretch: str) -> Symbol:
        """The symbol for a stretch's net upward force; in the first, that is the lift at the support."""
        cable = self.cable
        index = list(cable.stretches).index(stretch)
        if index == 0:
            return self.lift_symbol(cable.left)
        symbol = self.named(f"V_{stretch.replace('-', '_')}", FORCE, f"V_{{{member_tex(stretch)}}}")
        before, load = self._vertical(list(cable.stretches)[index - 1]), self._load_at(cable.stretches[stretch][0])
        return self.found("stretches", symbol, plus(before, -load) if load != 0 else before)

    def tension(self, asked: Asked) -> Tension:
        cable, stretch = self.cable, self._stretch_of(asked)
        names = list(cable.stretches)
        if cable.is_symmetric and names.index(stretch) >= len(names) / 2:
            twin = self.tension(Asked("", "tension", member=names[-1 - names.index(stretch)]))
            return replace(twin, is_mirrored=True)
        is_at_right = cable.stretches[stretch][1] == cable.right
        return self.from_components(self.lift(cable.right) if is_at_right else self._vertical(stretch))

    def steepest(self) -> Asked:
        signed = {name: self.numerics.exact(value) for name, value in self._verticals().items()}
        if all(load.direction.y.is_negative for load in self.cable.loads):  # the vertical force only falls
            first, *_, last = signed
            return Asked("", "tension", member=self._greatest({first: signed[first], last: -signed[last]}))
        return Asked("", "tension", member=self._greatest({name: value**2 for name, value in signed.items()}))

    def _level(self, point: str) -> Expr:
        """A point's height as a later formula uses it: the value if that is given, and otherwise its symbol."""
        known = {**self.cable.heights, **self.known_heights}
        return known[point] if point in known else self.height(point)

    def height(self, point: str) -> Symbol:
        cable, symbol = self.cable, self.height_symbol(point)
        if point in self.known_heights:
            return self.found("shape", symbol, self.known_heights[point])
        if symbol in self.sheet.values:
            return symbol
        names = list(cable.xs)
        if cable.is_symmetric and names.index(point) >= len(names) / 2:
            twin = self.height(names[-1 - names.index(point)])
            return self.found("shape", symbol, twin, self.by_symmetry("shape"))
        *_, (last, _) = cable.stretches.values()
        if point == last and len(cable.stretches) > 2:  # the reaction there serves, with no cut
            fall, top = over(times(self.lift(cable.right), cable.span - cable.run_to(point)), self.pull), cable.right
            why = reasons.CableNote("from_the_right", point)
            return self.found("shape", symbol, plus(cable.heights[top], times(-1, fall)), why)
        stretch, (start, _) = next(item for item in cable.stretches.items() if item[1][1] == point)
        before = self._level(start)
        fall = over(times(self._vertical(stretch), cable.xs[point] - cable.xs[start]), self.pull)
        expr = plus(before, times(-1, fall)) if before != 0 else times(-1, fall)
        return self.found("shape", symbol, expr)

    def _lowest(self) -> str:
        return self._greatest({point: -height for point, height in self._heights().items()})

    def sag(self) -> Symbol:
        lowest, top = self._lowest(), self.cable.heights[self.cable.first]
        if lowest in self.cable.ends:
            return self.at_lower_support("sag")
        level = self._level(lowest)
        expr = plus(top, -level) if top != 0 else -level
        return self.found("shape", self.sag_symbol(), expr, reasons.CableNote("lowest", lowest))

    def x_low(self) -> Symbol:
        lowest = self._lowest()
        why = None if self.sag_symbol() in self.sheet.values else reasons.CableNote("lowest", lowest)
        return self.found("shape", self.x_low_symbol(), self.cable.xs[lowest], why)

    def length(self) -> Symbol:
        cable, parts, value = self.cable, [], S.Zero
        for start, end in cable.stretches.values():
            run = cable.xs[end] - cable.xs[start]
            rise = self.numerics.exact(self.sheet.with_values(self._level(end) - self._level(start)))
            sides = (self.letter(f"run_{end}", run), self.letter(f"rise_{end}", rise * self.numerics.likely_sign(rise)))
            parts.append(root(plus(*map(squared, sides))) if rise != 0 else sides[0])
            value += self.numerics.norm(Vec(run, rise))
        return self.found("length", self.length_symbol(), plus(*parts), value=value, in_values=True)

    def outline(self, runs: Sequence[float]) -> list[float]:
        cable, number = self.cable, self.numerics.number
        corners = [
            complex(number(cable.run_to(name)), number(y - cable.heights[cable.left]))
            for name, y in self._heights().items()
        ]
        heights = []
        for run in runs:
            start, end = next((pair for pair in pairwise(corners) if run <= pair[1].real), corners[-2:])
            heights.append(start.imag + (end - start).imag * (run - start.real) / (end - start).real)
        return heights
