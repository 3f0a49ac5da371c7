"""Particles with unknown lengths or angles.

These are carried like the data, and the equations that the forces leave over are then solved for them. All is worked
twice: the second time the particles are drawn, and signs are read, where they rest.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from sympy import Expr, Float, Rational, S, Symbol

from tutor.equilibrium.algebra import Candidate, Condition
from tutor.equilibrium.moves import given_by, pruned
from tutor.equilibrium.rank import System
from tutor.equilibrium.root_reasons import Equated
from tutor.equilibrium.rows import Row
from tutor.errors import InputError
from tutor.exact.directions import Direction
from tutor.exact.forms import put
from tutor.exact.numeric import Point, Undefined
from tutor.exact.units import ANGLE, FORCE
from tutor.exact.vectors import Vec
from tutor.kinds.structure.particle.problem import Particles
from tutor.kinds.structure.particle.solving import reasons
from tutor.kinds.structure.particle.solving.answers import Answers
from tutor.kinds.structure.particle.solving.bodies import ParticleBodies
from tutor.kinds.structure.particle.solving.planner import KnotOption, Planner
from tutor.kinds.structure.particle.solving.roots import Roots
from tutor.kinds.structure.particle.solving.ropes import PulleyWorking, length_condition, running_pulley
from tutor.kinds.structure.particle.solving.writing import RouteWriter
from tutor.working.steps import Equation, Formula, Item, Step
from tutor.working.worksheet import Worksheet

_USUAL_ANGLE = 7 * S.Pi / 36


def worked_at_rest(problem: Particles) -> tuple[ParticleBodies, RouteWriter]:
    """The working, as far as the forces and the position."""
    numerics = problem.numerics()
    first = _Working(_drawn_at(problem, {symbol: numerics.number(symbol) for symbol in problem.positions}), problem)
    first.write()
    found = {symbol: numerics.number(first.sheet.values[symbol]) for symbol in problem.positions}
    return _Working(_drawn_at(problem, found), problem).write()


def _drawn_at(problem: Particles, values: Mapping[Symbol, float]) -> Particles:
    """With these values as its sample. An angle is drawn acute, as its equations have it; a length is never 0."""
    sample = dict(problem.sample)
    for symbol, value in values.items():
        sample[symbol] = Rational(value).limit_denominator(10**9) or Rational(1, 10**6)
        if problem.dimensions[symbol] == ANGLE and not 1e-3 < value < math.pi / 2 - 1e-3:
            sample[symbol] = _USUAL_ANGLE
    return replace(problem, sample=sample)


class _Working:
    """`posed` is the problem with the file's own sample, which chooses among the roots."""

    def __init__(self, problem: Particles, posed: Particles) -> None:
        self._problem, self._posed = problem, posed
        self.sheet = Worksheet(problem)
        self._set_aside = {symbol: self.sheet.unknowns.pop(symbol) for symbol in problem.positions}

    def write(self) -> tuple[ParticleBodies, RouteWriter]:
        problem, sheet = self._problem, self.sheet
        pulley = running_pulley(problem)
        directions: dict[Vec, Direction] = {}
        lengths, place = [], []
        if pulley:
            working = PulleyWorking(problem, pulley, sheet)
            slopes, directions = working.slopes()
            sheet.steps.append(slopes)
            place.append(working.place())
        else:
            lengths = self._by_rope_lengths()
        bodies = ParticleBodies(problem, sheet, directions)
        sheet.steps += bodies.springs.opening
        writer = self._by_equilibrium(bodies, lengths)
        if any(asked.symbol in problem.positions for asked in problem.find):
            sheet.steps += place
        sheet.unknowns |= self._set_aside
        sheet.numerics.assumed = {fact: None for fact in sheet.numerics.assumed if not fact.has(*problem.positions)}
        return bodies, writer

    def _by_rope_lengths(self) -> list[Condition]:
        """Settle each unknown that a rope's length gives by itself. Returns what the other lengths say."""
        left = []
        for rope in self._problem.ropes:
            if rope.length is None:
                continue
            condition = length_condition(rope, self.sheet)
            held = [symbol for symbol in self._problem.unknowns if condition.residual.has(symbol)]
            if len(held) == 1:
                chosen, *_ = self._solutions([condition], held, {})
                self.sheet.values |= chosen.values
                self.sheet.steps.append(
                    Step("geometry", "rope", reasons.RopeLength(held[0], rope.length), chosen.working)
                )
            elif held:
                left.append(condition)
            elif not self.sheet.numerics.is_zero(condition.residual):
                cause = "The straight parts of a rope do not add up to its 'length'."
                raise InputError(cause, "Remove 'length', or leave a distance unknown.", self._problem.file)
        return left

    def _by_equilibrium(self, bodies: ParticleBodies, lengths: Sequence[Condition]) -> RouteWriter:
        sheet, planner = self.sheet, Planner(bodies)
        still_open = [symbol for symbol in self._problem.positions if symbol not in sheet.values]
        sizes = _sizes_with_own_angle(bodies, still_open)
        unknowns = [*sizes, *still_open]
        moves = planner.plan({size.name for size in sizes})
        if set(planner.keys) - given_by(moves) - {size.name for size in sizes}:
            raise self._not_fixed(unknowns or self._problem.positions)
        # A trial on a sheet of its own shows which equations say something, and gives every force for judging roots.
        trial = RouteWriter(bodies.on_own_sheet(), planner)
        trial.write(moves)
        left_over = {option: trial.condition(option) for option in planner.left_over(moves)}
        said = [*lengths, *left_over.values()]
        conditions = self._independent(said, unknowns)
        if len(conditions) < len(unknowns):
            raise self._not_fixed(unknowns)
        chosen, *others = self._solutions(conditions, unknowns, trial.one_way_values(), said)

        closing = [option for option, condition in left_over.items() if any(condition is each for each in conditions)]
        answers = Answers(bodies)
        wanted = [symbol for asked in self._problem.find for symbol in answers.needed(asked)]
        keys = [each.name for symbol in wanted for each in sheet.open_symbols(sheet.with_values(symbol))]
        writer = RouteWriter(bodies, planner)
        writer.write(pruned(moves, [*keys, *(key for option in closing for key in option.keys)]))
        if unknowns:
            self._close(writer, closing, chosen, others, bodies.springs.symbols_of(self._problem.find) + wanted)
        return writer

    def _roots(self, unknowns: Sequence[Symbol]) -> Roots:
        forces = [symbol for symbol in unknowns if symbol not in self._problem.unknowns]
        numerics = self._posed.numerics().aside(dict.fromkeys(forces, S.One))
        extents = [abs(numerics.number(part)) for at in self._problem.points.values() for part in at]
        return Roots(numerics, {**self._problem.dimensions, **dict.fromkeys(forces, FORCE)}, max(extents) or 1)

    def _independent(self, conditions: Sequence[Condition], unknowns: Sequence[Symbol]) -> list[Condition]:
        """The first of them that say different things about the unknowns."""
        numerics = self.sheet.numerics.aside({each: S.One for each in unknowns if each not in self._problem.unknowns})
        kept = []
        rows: list[Row] = []
        for condition in conditions:
            row = {symbol.name: numerics.decimal(condition.residual.diff(symbol)) for symbol in unknowns}
            if System([*rows, row]).rank > len(rows):
                kept.append(condition)
                rows.append(row)
        return kept

    def _solutions(
        self,
        conditions: Sequence[Condition],
        unknowns: Sequence[Symbol],
        one_way: Mapping[Expr, Expr],
        also: Sequence[Condition] = (),
    ) -> list[Candidate]:
        """The one to take, then the others that are as possible. `also` are conditions that must hold with them."""
        roots = self._roots(unknowns)
        found = [each for each in roots.of(conditions, unknowns) if roots.meets([*conditions, *also], each)]
        if not found:
            names = " and ".join(map(str, unknowns))
            cause = f"No value of {names} gives equilibrium." if unknowns else "These forces cannot be in equilibrium."
            fix = (
                "Check the loads and the lengths; or, if it is in symbols, give values that can balance under 'sample'."
            )
            raise InputError(cause, fix, self._problem.file)
        ranks = [self._rank(roots.point(each), unknowns, one_way) for each in found]
        order = sorted(range(len(found)), key=ranks.__getitem__)
        return [found[index] for index in order if index == order[0] or not ranks[index][0]]

    def _rank(self, at: Point, unknowns: Sequence[Symbol], one_way: Mapping[Expr, Expr]) -> tuple[int, float]:
        """How many cables would push or lengths turn round there; then how far it is from the sample."""
        sample = self._posed.numerics().values
        sizes = [
            at(symbol) * sample.get(symbol, 1) for symbol in unknowns if self._problem.dimensions.get(symbol) != ANGLE
        ]
        try:
            sizes += map(at, one_way.values())
        except Undefined:
            return len(unknowns) + len(one_way) + 1, 0
        gaps = [abs(at(symbol) - sample[symbol]) for symbol in unknowns if symbol in self._problem.positions]
        return len([size for size in sizes if size < 0]), round(float(sum(gaps)), 9)

    def _close(
        self,
        writer: RouteWriter,
        closing: Sequence[KnotOption],
        chosen: Candidate,
        others: Sequence[Candidate],
        wanted: Sequence[Symbol],
    ) -> None:
        """Write the equations that are left, their algebra, and the values of what was carried."""
        sheet, unknowns = self.sheet, tuple(chosen.values)
        equations = writer.write_unsolved(closing, unknowns)
        found = {symbol: self._in_one_turn(symbol, value) for symbol, value in chosen.values.items()}
        forms = {symbol: sheet.with_values(symbol) for symbol in (*sheet.values, *sheet.carried)}
        forms = {symbol: form for symbol, form in forms.items() if form.has(*unknowns)}
        taken = {**found, **self._sampled_in(chosen)}
        waited = {symbol: sheet.numerics.exact(put(form, taken)) for symbol, form in forms.items()}
        sheet.carried.clear()
        sheet.values |= found | waited

        items = _algebra(chosen, found)
        if len(unknowns) == 1 and (values := self._as_drawn(unknowns[0], others)):
            items.append(reasons.AlsoBalances(unknowns[0], values))
        shown = [symbol for symbol in forms if symbol in wanted]
        if shown:
            items.append(reasons.WithPositionKnown())
            items += [Formula(symbol, forms[symbol], waited[symbol], shown="collected") for symbol in shown]
        carried = {symbol for step in sheet.steps for equation in step.equations for symbol in equation.carries}
        solves = found | {symbol: value for symbol, value in waited.items() if symbol in carried}
        recorded = replace(equations[-1], solves=solves, why=None, by_inspection=True)
        sheet.unknowns |= self._set_aside
        items += writer.signs(replace(recorded, solves={s: v for s, v in solves.items() if s not in self._set_aside}))
        step = sheet.steps[-1]
        solved: list[Equation] = [recorded if each is equations[-1] else each for each in step.equations]
        sheet.steps[-1] = replace(step, items=(*step.items, *items, recorded), solved=tuple(solved))

    def _sampled_in(self, chosen: Candidate) -> dict[Symbol, Expr]:
        """A root that was found in numbers holds only at these values of the other symbols, and so do its forces."""
        symbols = [s for item in chosen.working if isinstance(item, reasons.SolvedInNumbers) for s in item.symbols]
        values = {**self._posed.sample, **self._posed.given}
        return {symbol: values.get(symbol, Float(self._posed.numerics().number(symbol))) for symbol in symbols}

    def _as_drawn(self, unknown: Symbol, others: Sequence[Candidate]) -> tuple[Expr, ...]:
        """Those of the other values that the figure could stand for: a positive length, or an acute angle."""
        most = math.pi / 2 if self._problem.dimensions[unknown] == ANGLE else math.inf
        values = (each.values[unknown] for each in others)
        return tuple(value for value in values if 0 < self.sheet.numerics.number(value) < most)

    def _in_one_turn(self, symbol: Symbol, value: Expr) -> Expr:
        """An angle for which the file has no sample is given from 0° to 360°."""
        is_free = self._problem.dimensions.get(symbol) == ANGLE and symbol not in self._posed.sample
        return value + 2 * S.Pi if is_free and self.sheet.numerics.number(value) < 0 else value

    def _not_fixed(self, unknowns: Sequence[Symbol]) -> InputError:
        names = " and ".join(symbol.name for symbol in unknowns if symbol in self._problem.positions)
        cause = f"There are more unknowns than equations, so equilibrium does not fix {names}."
        fix = "Give one of them a value, or add what else is known under 'require'."
        return InputError(cause, fix, self._problem.file)


def _sizes_with_own_angle(bodies: ParticleBodies, positions: Sequence[Symbol]) -> list[Symbol]:
    """The unknown forces that alone have some unknown angle. Each is found with its angle, from F cos θ and F sin θ."""
    forces = [force for body in bodies.body.values() for force in body.forces]
    sizes = []
    for angle in positions:
        turning = {force.size for force in forces if force.direction.unit.x.has(angle)}
        if len(turning) == 1 and (size := turning.pop()) in bodies.sheet.unknowns and size not in bodies.sheet.values:
            alike = [force for force in forces if force.size.has(size)]
            if all(force.direction.angle == angle for force in alike) and len({f.point for f in alike}) == len(alike):
                sizes.append(size)
    return sizes


def _algebra(chosen: Candidate, found: Mapping[Symbol, Expr]) -> list[Item]:
    """A solution's lines, with its values as they are given. Lines that would only repeat the sums are left out."""
    items = list(chosen.working)
    opening = next(index for index, item in enumerate(items) if not isinstance(item, Equated))
    if opening == len(found):
        del items[:opening]
    elif opening:
        items.insert(0, reasons.Collected())
    for index, item in enumerate(items):
        if isinstance(item, Formula) and item.expr == item.value:
            items[index] = replace(item, expr=found[item.symbol], value=found[item.symbol])
    return items
