"""The record as a chain of stages, each of which settles some symbols from earlier ones."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr, Symbol

from tutor.working.bodies import FreeBody
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Formula, Reason


@dataclass(frozen=True, eq=False)
class Stage:
    """One formula, or equations that are solved together."""

    gives: Mapping[Symbol, Expr]  # with the right values
    equations: tuple[Equation, ...] = ()
    formula: Formula | None = None
    body: FreeBody | None = None
    why: Reason | None = None  # of its step, where it is one of the record's

    @cached_property
    def needs(self) -> frozenset[Symbol]:
        """The symbols that it uses and does not give."""
        exprs: list[Expr] = []
        own = set(self.gives)
        for equation in self.equations:
            for term in equation.terms:
                exprs += [term.source.size, term.coefficient]
        if self.formula:
            exprs += [self.formula.expr, *self.formula.inputs.values()]
            exprs += [mistake.expr for mistake in self.formula.mistakes]
            own.update(self.formula.inputs)
        used: set[Symbol] = set()
        for expr in exprs:
            used.update(expr.free_symbols)
        return frozenset(used - own)


Route = tuple[Stage, ...]


def stages_of(solution: Solution) -> list[Stage]:
    """Every stage of the recorded working, in order."""
    stages: list[Stage] = []
    waiting: list[Equation] = []  # carried until a later equation settles them
    for step in solution.steps:
        unsolved: list[Equation] = []  # of this step, to be solved with a later one
        for item in step.items:
            for formula in _formulas_in(item):
                stages.append(Stage({formula.symbol: formula.value}, (), formula, step.body, step.why))
            if not isinstance(item, Equation):
                continue
            if item.solves:
                settled, waiting = _settled_by(item, waiting)
                partners = [each for each in unsolved if _is_solved_with(each, item)]
                if any(each.terms is item.terms for each in unsolved):  # its algebra only stated these results
                    stages = [stage for stage in stages if not (stage.why is step.why and _states(stage, item))]
                stages.append(Stage(item.solves, (*settled, *partners, item), None, step.body, step.why))
            elif item.carries:
                waiting.append(item)
            else:
                unsolved.append(item)
    return stages


def _states(stage: Stage, equation: Equation) -> bool:
    return stage.formula is not None and stage.formula.symbol in equation.solves


def _is_solved_with(earlier: Equation, last: Equation) -> bool:
    """Not if the last is only that equation again, recorded with the results of its algebra."""
    return earlier.terms is not last.terms and bool(earlier.expr.free_symbols & last.solves.keys())


def _formulas_in(item: object) -> Sequence[Formula]:
    """An item of a step may be a formula, or hold several, as a table does."""
    if isinstance(item, Formula):
        return (item,)
    return getattr(item, "formulas", ())


def _settled_by(equation: Equation, waiting: Sequence[Equation]) -> tuple[list[Equation], list[Equation]]:
    """The carried equations that this one settles, and those that still wait."""
    settled, still_waiting = [], []
    for earlier in waiting:
        if earlier.carries.keys() & equation.solves.keys():
            settled.append(earlier)
        else:
            still_waiting.append(earlier)
    return settled, still_waiting


def leading_to(symbols: Iterable[Symbol], stages: Sequence[Stage]) -> Route:
    """The stages that these symbols rest on, in order."""
    wanted, route = set(symbols), []
    for stage in reversed(stages):
        if not wanted.isdisjoint(stage.gives):
            wanted.difference_update(stage.gives)
            wanted.update(stage.needs)
            route.append(stage)
    return tuple(reversed(route))


def stages_giving(symbol: Symbol, equations: Iterable[Equation], body: FreeBody, solution: Solution) -> Iterator[Stage]:
    """Each equation that holds this force, as a stage that gives it alone."""
    for equation in equations:
        if any(term.source.size == symbol for term in equation.terms):
            yield Stage({symbol: solution.values[symbol]}, (equation,), body=body)
