"""One free body as an equation on it is read: its names, their dimensions, and its sums in numbers."""

import math
import re
from collections.abc import Collection
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Add, Expr, Pow, S, Symbol, cos, sin, tan

from tutor.checking.answers.attempts import Fit
from tutor.checking.equations import balance
from tutor.checking.equations.bodies import BodyFinder
from tutor.checking.equations.faults import UsualSum
from tutor.checking.equations.names import Names, absent_reactions, force_names, printed_names
from tutor.checking.key import Key
from tutor.checking.probes import Probe
from tutor.equilibrium.usual_equations import usual_equations
from tutor.exact.numeric import Real, Undefined
from tutor.exact.units import FORCE, LENGTH, MOMENT, Dimension
from tutor.problem.structure import X, points_of
from tutor.reading.dimensions import dimension_of
from tutor.reading.evaluate import Scope
from tutor.working.bodies import FreeBody
from tutor.working.solution import Solution
from tutor.working.steps import Formula

_NEWTONS = re.compile(r"(?<![\w.,])([0-9]+(?:\.[0-9]+)?) ?N(?![\w{])")
_METRES = re.compile(r"(?<=[0-9]) ?m (?=\*? ?[A-Z])")  # before a force, the reader would take it for a symbol
_LOADS = ("load", "weight")
_ADDS_UNLIKE_TERMS, _HAS_AN_IMPOSSIBLE_TERM = 1, 2  # degrees of misfit, short of Fit.WRONG


@dataclass(frozen=True)
class State:
    """The body at one point."""

    probe: Probe
    sums: list[balance.Form]
    values: dict[Symbol, Real]  # of the forces that may be put in


def _in_this_case(solution: Solution, body: FreeBody) -> Solution:
    """Where a range is wanted, the problem's unknown has a value only in the case that a body is drawn for."""
    results: list[Formula] = []
    for step in solution.steps:
        if step.body == body:
            results += step.formulas
    values = {}
    for unknown in solution.problem.unknowns:
        for formula in results:
            if formula.symbol.name.startswith(f"{unknown.name}_"):
                values[unknown] = formula.value
    return replace(solution, values={**values, **solution.values}) if values else solution


class Setting:
    """`renamed` gives some names another meaning than the one on the working's diagram."""

    def __init__(self, body: FreeBody, key: Key, bodies: BodyFinder, renamed: Names | None = None) -> None:
        self.body, self._key, self._bodies = body, key, bodies
        self.problem = key.problem
        self.forces = balance.unknowns_on(body, key.solution)
        self.unknowns = {**bodies.sheet.unknowns, **key.solution.unknowns}
        held = balance.symbols_on(body)
        self.parameters = tuple(s for s in self.unknowns if s in held and s not in self.forces)  # such as an angle
        self._span = (S.Zero, S.One) if X in held else None
        names = force_names(key.problem, self.unknowns, body, self.forces) | ({X.name: X} if self._span else {})
        absent = {name: s for name, s in absent_reactions(body, key.problem).items() if names.get(name) == 0}
        self.absent = set(absent.values())
        self.scope = Scope(names | absent | (renamed or {}), key.problem.units)
        self._dimensions = {
            X: LENGTH,
            **dict.fromkeys((*self.forces, *self.absent), FORCE),
            **{couple.size: MOMENT for couple in body.couples if couple.size in self.forces},
            **key.problem.dimensions,
            **{symbol: unknown.dimension for symbol, unknown in self.unknowns.items()},
        }
        self._printed = printed_names(body, self.unknowns)
        self._solution = _in_this_case(key.solution, body)
        self._states: dict[Probe, State] = {}
        self._usual: dict[Probe, list[UsualSum]] = {}

    def with_names(self, names: Names) -> "Setting":
        """The same body, with these names in place of its own. What has been worked out for it is shared."""
        other = copy(self)
        other.scope = Scope(names, self.scope.units)
        return other

    def respelt(self, text: str) -> str:
        """The text with printed labels as plain names, and with N and m spelt out where they are units."""
        for printed, name in self._printed.items():
            text = text.replace(printed, f" {name} ")
        units = self._key.problem.units
        if units.force == "N" and "N" in self.scope.names:
            text = _NEWTONS.sub(lambda found: f"{found[1]} newton" if self._is_load(found[1]) else found[0], text)
        return _METRES.sub(" metre ", text) if units.length == "m" and "m" not in self.scope.names else text

    def _is_load(self, digits: str) -> bool:
        """`100 N` is in newtons where it is one of the loads; `0.4 N` is a multiple of the normal force."""
        sizes = (force.size.xreplace(self._solution.values) for force in self.body.forces if force.role in _LOADS)
        return any(size.is_number and math.isclose(size, float(digits), rel_tol=0.005) for size in sizes)

    def dimension(self, expr: Expr) -> Dimension | None:
        return dimension_of(expr, self._dimensions)

    def misfit(self, expr: Expr) -> int:
        """How unlike an equation of equilibrium an expression is, from 0 up to Fit.WRONG."""
        if self._divides_by_a_force(expr):
            return Fit.WRONG
        dimensions = {self.dimension(term) for term in Add.make_args(expr)}
        if any(dimension is None or dimension.force < 0 for dimension in dimensions):
            return _HAS_AN_IMPOSSIBLE_TERM
        if self.is_symbolic and len(dimensions) > 1:
            return _ADDS_UNLIKE_TERMS
        return 0

    def _divides_by_a_force(self, expr: Expr) -> bool:
        for power in expr.atoms(Pow):
            if power.exp.is_negative:
                for symbol in power.base.free_symbols:
                    if symbol in self.forces or (symbol in self.unknowns and symbol not in self.parameters):
                        return True
        return False

    def adds_unlike_terms(self, expr: Expr) -> bool:
        """Whether it adds terms of different dimensions. That can be told only where no datum is a plain number."""
        in_symbols = self.is_symbolic and self._key.problem.given.keys() <= expr.free_symbols
        return in_symbols and self.dimension(expr) is None

    @cached_property
    def is_symbolic(self) -> bool:
        """Whether every force and length on the body is in symbols, so that each term shows its dimension."""
        body, found = self.body, self._key.solution.values
        sizes = [(force.size, FORCE) for force in body.forces] + [(couple.size, MOMENT) for couple in body.couples]
        sizes += [(side, LENGTH) for force in body.forces for side in force.at]
        sizes += [(found[symbol], self._dimensions[symbol]) for symbol in self.forces if symbol in found]
        in_symbols = all(size == 0 or self.dimension(size) == wanted for size, wanted in sizes)
        return in_symbols and any(dimension.force for dimension in self._key.problem.dimensions.values())

    @cached_property
    def has_angles(self) -> bool:
        """Whether any place or direction on the body is given by an angle."""
        lines = (line for force in self.body.forces for line in (force.at, force.direction.unit))
        return any(part.has(sin, cos, tan) for line in lines for part in line)

    def states(self, expr: Expr, known: Collection[Symbol] | None) -> list[State]:
        """At each point where `expr` is to be tested; with the values of the `known` forces alone, if it is given."""
        states = [self._state(probe) for probe in self._key.probes(self._key.solution, expr, self._span).points]
        if known is None:
            return states
        return [replace(state, values={s: v for s, v in state.values.items() if s in known}) for state in states]

    def _state(self, base: Probe) -> State:
        if base not in self._states:
            solution = self._solution
            probe = Probe({**base.values, **balance.recorded_values(self.parameters, solution, base)})
            values = balance.true_values(self.body, lambda: self._bodies.parts, solution, probe)
            self._states[base] = State(probe, balance.sums_of(self.body, self.forces, probe), values)
        return self._states[base]

    def usual_sums(self, state: State) -> list[UsualSum]:
        """The sums that a student might well write on this body."""
        if state.probe not in self._usual:
            problem = self._key.problem
            try:
                sums = usual_equations(self.body, self.forces, points_of(problem), problem.numerics())
            except Undefined:  # its geometry rests on an unknown, or on x
                sums = [one for step in self._key.solution.steps if step.body == self.body for one in step.equations]
            self._usual[state.probe] = [UsualSum(one, self.forces, state.probe, problem) for one in sums]
        return self._usual[state.probe]
