"""The usual routes to one value: the recorded working first, then those that a student might take instead."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from sympy import Symbol

from tutor.checking.key import Key
from tutor.equilibrium.rows import planning
from tutor.equilibrium.usual_equations import plain_equations
from tutor.errors import InputError
from tutor.kinds.bodies import Bodies
from tutor.kinds.hooks import bodies_of
from tutor.kinds.solving import solve
from tutor.problem.structure import Structure
from tutor.working.bodies import FreeBody
from tutor.working.solution import Solution
from tutor.working.stages import Route, Stage, leading_to, stages_giving, stages_of
from tutor.working.worksheet import Worksheet


class Routes:
    def __init__(self, key: Key) -> None:
        self._key = key
        self._stages: dict[int, list[Stage]] = {}
        self._routes: dict[Symbol, list[tuple[Route, Solution]]] = {}

    def to(self, symbol: Symbol, solution: Solution) -> list[tuple[Route, Solution]]:
        """Each route, with the solution that has the right values along it."""
        if symbol not in self._routes:
            other = solution if self._key.problem.is_large else self._key.complete
            found = [(leading_to([symbol], self._stages_of(solution)), solution)]
            if other is not solution:
                found.append((leading_to([symbol], self._stages_of(other)), other))
            if symbol in other.values:
                with planning():
                    found += [(self._ending_in((last,), other), other) for last in self._last_stages(symbol, other)]
            found += [(route, other) for route in self._other_routes(symbol, solution)]
            for alone in self._asked_alone(symbol, solution):
                found.append((leading_to([symbol], stages_of(alone)), alone))
            self._routes[symbol] = [(route, its) for route, its in found if route]
        return self._routes[symbol]

    def renamed(self, solution: Solution) -> dict[Symbol, tuple[Symbol, int]]:
        """The symbols that only stand for an earlier one, each with that one and a sign."""
        found: dict[Symbol, tuple[Symbol, int]] = {}
        for formula in (stage.formula for stage in self._stages_of(solution) if stage.formula):
            sign, earlier = formula.expr.as_coeff_Mul()
            if abs(sign) == 1 and earlier in solution.values:
                first, its_sign = found.get(earlier, (earlier, 1))
                found[formula.symbol] = first, int(sign) * its_sign
        return found

    def _stages_of(self, solution: Solution) -> list[Stage]:
        if id(solution) not in self._stages:
            self._stages[id(solution)] = stages_of(solution)
        return self._stages[id(solution)]

    def _ending_in(self, last: Route, solution: Solution) -> Route:
        """The recorded stages for the reactions, then `last`. Every other force that it needs is taken as known."""
        own: set[Symbol] = set()
        needs: set[Symbol] = set()
        for stage in last:
            own.update(stage.gives)
            needs.update(stage.needs)
        forces = (needs - own) & solution.unknowns.keys()
        if not forces <= solution.values.keys():
            return ()
        reactions = [symbol for symbol in forces if solution.unknowns[symbol].role == "reaction"]
        before = leading_to(reactions, self._stages_of(solution))
        if any(stage.gives.keys() & last[0].gives.keys() for stage in before):
            return last  # or the route would find the same force twice
        return (*before, *last)

    def _asked_alone(self, symbol: Symbol, solution: Solution) -> Iterator[Solution]:
        """The record takes I_x from I_xc where it has both. A student may still add up the parts."""
        if not any(step.type == "parallel-axis" for step in solution.steps):
            return
        for answer in solution.answers.values():
            if answer.symbol == symbol and solution.problem.find != (answer.asked,):
                with suppress(InputError):
                    yield solve(replace(solution.problem, find=(answer.asked,)))

    def _other_routes(self, symbol: Symbol, solution: Solution) -> Iterator[Route]:
        """Those that the kind knows of."""
        if self._bodies is None or self._key.problem.is_large:
            return
        complete = self._key.complete
        for answer in solution.answers.values():
            if answer.symbol == symbol:
                for last in self._bodies.other_routes(answer, solution, complete):
                    yield self._ending_in(last, complete)

    def _last_stages(self, symbol: Symbol, solution: Solution) -> Iterator[Stage]:
        """Each equation that gives this force when all the others are known."""
        own = self._bodies.last_stages(symbol, solution) if self._bodies else None
        if own is not None:
            yield from own
        elif solution.unknowns[symbol].role in ("reaction", "pin", "axial", "internal"):
            bodies = {(step.body.kind, step.body.name): step.body for step in solution.steps if step.body}
            for body in bodies.values():
                if self._can_give(body, symbol, solution):
                    is_rigid = body.kind not in ("joint", "pin") and isinstance(self._key.problem, Structure)
                    sums = plain_equations(body, self._sheet.numerics, with_moments=is_rigid)
                    yield from stages_giving(symbol, sums, body, solution)

    @cached_property
    def _bodies(self) -> Bodies | None:
        with planning():
            return bodies_of(self._sheet)

    def _can_give(self, body: FreeBody, symbol: Symbol, solution: Solution) -> bool:
        """Whether a student might find this force from this body."""
        if not self._has_known_shape(body):
            return False
        role = solution.unknowns[symbol].role
        if body.kind in ("joint", "section") and any(step.type == "reactions" for step in solution.steps):
            # Nobody finds a reaction from a joint or a cut when the whole body gives it.
            return role != "reaction" and any(force.size == symbol for force in body.forces)
        is_cut = any(couple.role == "internal" for couple in body.couples)
        acts = any(source.size == symbol for source in body.actions)
        return acts and is_cut == (role == "internal")

    def _has_known_shape(self, body: FreeBody) -> bool:
        """Whether no place or direction on it rests on x or on an unknown."""
        data = set(self._key.problem.symbols.values()) - set(self._key.problem.unknowns)
        for force in body.forces:
            line = *force.at, *force.direction.unit
            if not all(part.free_symbols <= data for part in line):
                return False
        return True

    @cached_property
    def _sheet(self) -> Worksheet:
        return Worksheet(self._key.problem)
