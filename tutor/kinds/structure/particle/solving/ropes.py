"""What the length of a rope says about the shape."""

from dataclasses import dataclass, replace
from itertools import pairwise

import sympy
from sympy import Add, Expr, Symbol

from tutor.equilibrium.algebra import Condition
from tutor.errors import InputError
from tutor.exact.angles import exact_angle
from tutor.exact.directions import Direction
from tutor.exact.units import ANGLE, LENGTH
from tutor.exact.vectors import Vec
from tutor.exact.written import lettered, minus, over, plus, times
from tutor.kinds.structure.particle.problem import Particles
from tutor.kinds.structure.particle.solving.reasons import EqualSlopes, PulleyPlace
from tutor.problem.ropes import Rope, Span
from tutor.working.steps import Formula, Step
from tutor.working.worksheet import Worksheet


def length_condition(rope: Rope, sheet: Worksheet) -> Condition:
    """Its straight parts add up to its length."""
    parts = (sheet.numerics.norm(span.along.each(sheet.with_values)) for span in rope.spans)
    return Condition(None, Add(*parts), rope.length)


@dataclass(frozen=True)
class RunningPulley:
    """A pulley that carries a weight, and finds its own place on a rope of known length between two fixed points."""

    rope: Rope
    arriving: Span
    leaving: Span

    @property
    def point(self) -> str:
        return self.leaving.start

    @property
    def ends(self) -> tuple[str, str]:
        return self.arriving.start, self.leaving.end


def running_pulley(problem: Particles) -> RunningPulley | None:
    """None unless the two coordinates of such a pulley are all that is unknown of the shape."""
    if problem.in_space or len(problem.positions) != 2:
        return None
    moving = [
        point for point, at in problem.points.items() if at.x.has(*problem.positions) or at.y.has(*problem.positions)
    ]
    for rope in problem.ropes:
        for arriving, leaving in pairwise(rope.spans):
            if moving == [leaving.start] and rope.length is not None and not rope.length.has(*problem.unknowns):
                return RunningPulley(rope, arriving, leaving) if _runs_freely(problem, leaving.start) else None
    return None


def _runs_freely(problem: Particles, point: str) -> bool:
    """Whether only the one rope and weights act on it, and each of its coordinates is a line in its own unknown."""
    loads, at = problem.loads_at(point), problem.points[point]
    if problem.links_at(point) or point in problem.supports_at or len(problem.pulls_at(point)) != 2:
        return False
    held = [[symbol for symbol in problem.positions if part.has(symbol)] for part in (at.x, at.y)]
    are_lines = all(len(own) == 1 and part.diff(own[0]).is_number for own, part in zip(held, (at.x, at.y), strict=True))
    return are_lines and bool(loads) and all(load.direction == -problem.up for load in loads)


class PulleyWorking:
    def __init__(self, problem: Particles, pulley: RunningPulley, sheet: Worksheet) -> None:
        self._problem, self._pulley, self._sheet = problem, pulley, sheet
        numerics = sheet.numerics
        self._start = problem.points[pulley.ends[0]]
        self._chord = problem.points[pulley.ends[1]] - self._start
        others = [span for span in pulley.rope.spans if span not in (pulley.arriving, pulley.leaving)]
        self._length = numerics.exact(pulley.rope.length - Add(*(numerics.norm(span.along) for span in others)))
        if numerics.sign(self._length - numerics.norm(self._chord)) <= 0:
            cause = f"The rope is too short to hang between {pulley.ends[0]} and {pulley.ends[1]}."
            raise InputError(cause, "Check its 'length'.", problem.file)
        self._side = numerics.sign(self._chord.x)
        self._span = self._side * self._chord.x
        self._height = numerics.root(self._length**2 - self._span**2)  # of its two parts together
        self._angle = sheet.name("theta", dimension=ANGLE)

    def slopes(self) -> tuple[Step, dict[Vec, Direction]]:
        """The step that finds the angle of the rope, and the directions of its two parts, from either end."""
        sheet, pulley = self._sheet, self._pulley
        (span, length), inputs = lettered(self._span, self._length)
        value = exact_angle(sympy.acos, self._span / self._length, sheet.numerics)
        formula = sheet.formula(self._angle, sympy.acos(over(span, length), evaluate=False), inputs, value=value)
        directions: dict[Vec, Direction] = {}
        for along, side in ((-pulley.arriving.along, -self._side), (pulley.leaving.along, self._side)):
            unit = Vec(side * self._span / self._length, self._height / self._length)
            cosines = sheet.numerics.number(unit.x), sheet.numerics.number(unit.y), 0
            angle = value if value.is_number else self._angle
            rising = Direction(unit, cosines, angle, slope=(self._span, self._height, self._length))
            directions |= {along: rising, -along: -rising}
        why = EqualSlopes(pulley.point, pulley.ends, self._angle, self._length, self._span)
        return Step("geometry", pulley.point, why, (formula,)), directions

    def place(self) -> Step:
        """The step that finds where the pulley is."""
        sheet, pulley, numerics = self._sheet, self._pulley, self._sheet.numerics
        reach = self._problem.points[pulley.point] - self._start
        drop, run = self._name(-reach.y, "h"), self._name(self._side * reach.x, "d")
        length, step = self._length, numerics.magnitude(self._chord.y)
        both = times(length, sympy.sin(self._angle, evaluate=False))
        if sign := numerics.sign(self._chord.y):
            both = minus(both, step) if sign > 0 else plus(both, step)
        depth = numerics.exact((self._height - self._chord.y) / 2)
        formulas = [sheet.formula(drop, over(both, 2), value=depth)]
        across = numerics.exact(depth * self._span / self._height)
        sideways = [sheet.formula(run, over(drop, sympy.tan(self._angle, evaluate=False)), value=across)]
        formulas += self._from(drop, -reach.y)
        sideways += self._from(run, self._side * reach.x)
        is_run_asked = any(asked.symbol and reach.x.has(asked.symbol) for asked in self._problem.find)
        formulas += sideways if is_run_asked else [replace(formula, shown="no") for formula in sideways]
        why = PulleyPlace(pulley.point, pulley.ends, self._chord.y, drop, run, self._length, self._angle)
        return Step("geometry", pulley.point, why, tuple(formulas))

    def _name(self, distance: Expr, letter: str) -> Symbol:
        """The file's own unknown, if it is this very distance."""
        return distance if distance.is_Symbol else self._sheet.name(letter, dimension=LENGTH)

    def _from(self, known: Symbol, distance: Expr) -> list[Formula]:
        """The file's unknown in a distance that has been found under another name."""
        if distance == known:
            return []
        (unknown,) = (symbol for symbol in self._problem.positions if distance.has(symbol))
        form = sympy.expand((known - distance.xreplace({unknown: 0})) / distance.diff(unknown))
        return [replace(self._sheet.formula(unknown, form))]
