"""Particles with unknown lengths or angles.

These are carried like the data, and the equations that the forces leave over are then solved for them. All is worked
twice: the second time the particles are drawn, and signs are read, where they rest.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from sympy import Expr, Rational, S, Symbol

from tutor.equilibrium.algebra import Condition
from tutor.equilibrium.drawn_angles import not_as_drawn
from tutor.equilibrium.moves import given_by, pruned
from tutor.equilibrium.root_reasons import Equated
from tutor.errors import InputError
from tutor.exact.directions import Direction
from tutor.exact.forms import put
from tutor.exact.units import ANGLE
from tutor.exact.vectors import Vec
from tutor.kinds.structure.particle.problem import Particles
from tutor.kinds.structure.particle.solving import reasons
from tutor.kinds.structure.particle.solving.answers import Answers
from tutor.kinds.structure.particle.solving.bodies import ParticleBodies
from tutor.kinds.structure.particle.solving.choosing import Chooser, Rest
from tutor.kinds.structure.particle.solving.planner import KnotOption, Planner
from tutor.kinds.structure.particle.solving.ropes import PulleyWorking, length_condition, running_pulley
from tutor.kinds.structure.particle.solving.writing import RouteWriter, is_in_one_force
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
        """Settle the unknowns that the ropes' lengths give by themselves. Returns what the other lengths say."""
        left = []
        for rope in self._problem.ropes:
            if rope.length is not None:
                left += self._settled_by([length_condition(rope, self.sheet)])
        return self._settled_by(left) if left else []

    def _settled_by(self, lengths: list[Condition]) -> list[Condition]:
        """Solve these lengths if they hold as many unknowns as there are of them. Returns them if they hold more."""
        held = [symbol for symbol in self._problem.unknowns if any(each.residual.has(symbol) for each in lengths)]
        if len(held) > len(lengths):
            return lengths
        if held:
            rest = Chooser(self._posed, held).rest(lengths, {})
            self.sheet.values |= rest.values
            why = reasons.RopeLength(tuple(held), lengths[0].value)
            self.sheet.steps.append(Step("geometry", "rope", why, rest.working))
        elif not self.sheet.numerics.is_zero(lengths[0].residual):
            cause = "The straight parts of a rope do not add up to its 'length'."
            raise InputError(cause, "Remove 'length', or leave a distance unknown.", self._problem.file)
        return []

    def _by_equilibrium(self, bodies: ParticleBodies, lengths: Sequence[Condition]) -> RouteWriter:
        planner = Planner(bodies)
        still_open = [symbol for symbol in self._problem.positions if symbol not in self.sheet.values]
        sizes = _sizes_with_own_angle(bodies, still_open)
        carried = {size.name for size in sizes}
        moves = planner.plan(carried)
        if set(planner.keys) - given_by(moves) - carried:
            raise self._not_fixed()
        # A trial on a sheet of its own shows which equations say something, and gives every force for judging roots.
        trial = RouteWriter(bodies.on_own_sheet(), planner)
        trial.write(moves)
        left_over: dict[Condition, KnotOption] = {}
        for option in planner.left_over(moves):
            left_over.setdefault(trial.condition(option), option)
        said = [*lengths, *left_over]
        chooser = Chooser(self._posed, [*sizes, *still_open])
        conditions = chooser.independent(said)
        if len(conditions) < len(sizes) + len(still_open):
            raise self._not_fixed()
        rest = chooser.rest(said, trial.one_way_values())

        closing = [left_over[condition] for condition in conditions if condition in left_over]
        wanted = [*Answers(bodies).wanted(), *rest.wrong_ways]
        keys = bodies.keys_in(wanted).union(*(option.keys for option in closing))
        writer = RouteWriter(bodies, planner)
        writer.write(pruned(moves, keys))
        if closing:
            last = writer.write_unsolved(closing, tuple(rest.values))
            self._close(writer, last, rest, bodies.springs.symbols_of(self._problem.find) + wanted)
        return writer

    def _close(self, writer: RouteWriter, last: Equation, rest: Rest, wanted: Sequence[Expr]) -> None:
        """After the `last` equation come its algebra, and the values of the `wanted` quantities that were carried."""
        sheet = self.sheet
        forms = {symbol: sheet.with_values(symbol) for symbol in (*sheet.values, *sheet.carried)}
        forms = {symbol: form for symbol, form in forms.items() if form.has(*rest.values)}
        sheet.carried.clear()
        sheet.values |= rest.values
        put_back: list[Formula] = []
        for symbol, form in forms.items():
            sheet.values[symbol] = sheet.numerics.exact(put(form, {**rest.values, **rest.sampled}))
            if symbol in wanted:
                put_back.append(Formula(symbol, form, sheet.values[symbol], shown="collected"))
        step = sheet.steps[-1]
        opening, postponed = _parted(step.items, last)
        items = [*opening, *_algebra(rest), *not_as_drawn(self._problem, rest.values)]
        for equation in postponed:  # the position is known by now, so it gives its force outright
            found = {force: sheet.values[force] for force in equation.carries}
            why = reasons.AtKnownPosition(
                tuple(rest.values.items()), equation.axis_name or equation.sum[1:], tuple(found)
            )
            items.append(replace(equation, solves=found, carries={}, why=why))
            put_back = [formula for formula in put_back if formula.symbol not in found]
        if put_back:
            items += [reasons.WithPositionKnown(), *put_back]
        forces = {symbol: sheet.values[symbol] for symbol in _carried_by_equations(sheet.steps)}
        items += writer.signs(replace(last, solves=forces))
        recorded = replace(last, solves={**rest.values, **forces}, why=None, by_inspection=True)
        solved = (*step.equations[:-1], recorded)
        sheet.steps[-1] = replace(step, items=(*items, recorded), solved=solved)

    def _not_fixed(self) -> InputError:
        names = " and ".join(symbol.name for symbol in self._problem.positions) or "every force"
        cause = f"There are more unknowns than equations, so equilibrium does not fix {names}."
        fix = "Give one of them a value, or add what else is known under 'require'."
        return InputError(cause, fix, self._problem.file)


def _parted(items: Sequence[Item], last: Equation) -> tuple[list[Item], list[Equation]]:
    """A step up to the sum that gives the position; and the sums that it does not need, which can wait for that."""
    carrying = [item for item in items if isinstance(item, Equation) and item.carries]
    forces = [force for equation in carrying for force in equation.carries]
    is_needed = any(term.source.size.has(*forces) for term in last.terms) and not is_in_one_force(last.terms)
    if is_needed or last.why is None or any(equation.solves for equation in carrying):  # no reason: it is one of a pair
        return list(items), []
    return [item for item in items if item not in carrying], list(carrying)


def _carried_by_equations(steps: Sequence[Step]) -> list[Symbol]:
    """The forces that equations have so far given only in terms of the position."""
    equations = [equation for step in steps for equation in step.equations]
    found = {symbol for equation in equations for symbol in equation.solves}
    return [symbol for equation in equations for symbol in equation.carries if symbol not in found]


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


def _algebra(rest: Rest) -> list[Item]:
    """The lines that lead to a position. Those that would only repeat the sums are left out."""
    items = list(rest.working)
    opening = next(index for index, item in enumerate(items) if not isinstance(item, Equated))
    if opening == len(rest.values):
        del items[:opening]
    elif opening:
        items.insert(0, reasons.Collected())
    if rest.others:
        items.append(reasons.AlsoBalances(next(iter(rest.values)), rest.others))
    return items
