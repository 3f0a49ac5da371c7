"""What an answer becomes after each mistake that can be made on the way to it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from sympy import Expr, Symbol

from tutor.checking.mistakes.load_lengths import LENGTHS, Length, LoadLine
from tutor.checking.mistakes.radians import KEYINGS, USUAL_KEYING, radians_throughout
from tutor.checking.mistakes.replay import Change, Replay
from tutor.checking.mistakes.terms import TermMistake, code_of, mistakes_in, mistakes_throughout
from tutor.checking.result import GENERAL_MISTAKES
from tutor.exact.directions import Cosines
from tutor.problem.loads import SpreadLoad
from tutor.problem.structure import Structure
from tutor.working.bodies import Couple, Force
from tutor.working.solution import Solution
from tutor.working.stages import Route, Stage
from tutor.working.steps import Equation, Mistake

_MOST_BODIES = 10  # of a route, on which a mistake is looked for
_MOST_TERMS = 24  # in an equation; among more, some mistake would explain any value
_MOST_STAGES = 12  # of a route, along the whole of which one load is misread
_MOST_STAGES_IN_RADIANS = 40
_MOST_SPREAD_LOADS = 4
_MOST_PARALLEL_REACTIONS = 3

# Rarities, on the scale of tutor.checking.mistakes.mistakes, where 0 is the commonest mistake.
WRONG_REACTIONS = RADIANS = 1.2
_OTHER_REACTION = 2  # given in place of the one asked for, which is better told as another quantity
_WHOLE_MEMBER = 2.6
_OWN_CODE = 3.5  # a formula's mistake that belongs to one topic
_LESS_USUAL = 4.2  # another wrong length, or another way to key in the angles
_EACH_BODY_BACK = 2.2
_USUAL = 0.5
_USUAL_WITH_VECTORS = ("added-sizes", "cross-order", "not-unit-vector")
_EVERY_PART = 0.1  # so that a mistake which the record states for a whole sum is told in the record's words


@dataclass(frozen=True)
class Outcome:
    """One mistake, and what the answer then is at each point."""

    values: tuple[float, ...]
    kind: str  # the template section `slip.KIND` words it
    rarity: float  # of mistakes that give one value, the least rare is named first
    stage: Stage | None = None  # None where it is made all along the route
    equation: Equation | None = None
    source: Force | Couple | None = None
    reactions: tuple[Symbol, ...] = ()
    habit: str = ""  # of a recorded mistake
    in_every_part: bool = False
    is_of_a_component: bool = False
    vector: str = ""  # as in Mistake

    @property
    def mistake(self) -> str:
        return code_of(self.kind)

    @property
    def is_recorded(self) -> bool:
        """Whether it is a mistake that the record gives with a formula."""
        return self.in_every_part or (self.stage is not None and self.stage.formula is not None)


class RouteMistakes:
    """The mistakes along one route to `symbol`. There is a replay of the route for each point."""

    def __init__(self, route: Route, replays: Sequence[Replay], symbol: Symbol, solution: Solution) -> None:
        self._route, self._replays, self._symbol, self._solution = route, replays, symbol, solution

    def outcomes(self, complete: Solution) -> Iterator[Outcome]:
        """`complete` is a working that finds the reactions which this route can do without."""
        yield from self._in_one_formula()
        yield from self._in_every_part()
        yield from self._in_equations()
        # A mistake that is made throughout would have spoilt the forces that a short route takes as known.
        if self._starts_from_the_data():
            yield from self._with_wrong_reactions(complete)
            if not self._solution.problem.in_space:  # these two go by the lengths and angles of a plane figure
                yield from self._over_wrong_lengths()
                yield from self._in_radians()

    def _after(self, changes: Sequence[Change], start: int = 0) -> tuple[float, ...]:
        """The answer at each point, given the change at each."""
        pairs = zip(self._replays, changes, strict=True)
        return tuple(replay.after(change, self._symbol, start) for replay, change in pairs)

    def _with_formulas(self, formulas: Mapping[Stage, Expr]) -> tuple[float, ...]:
        return self._after([Change(formulas=formulas)] * len(self._replays))

    def _starts_from_the_data(self) -> bool:
        given: set[Symbol] = set()
        needed: set[Symbol] = set()
        for stage in self._route:
            given.update(stage.gives)
            needed.update(stage.needs)
        return all(self._solution.values.get(symbol, 0) == 0 for symbol in needed - given)

    def _in_one_formula(self) -> Iterator[Outcome]:
        for stage in self._route:
            for mistake in stage.formula.mistakes if stage.formula else ():
                formulas = self._in_whole_vector(mistake) if mistake.vector else {stage: mistake.expr}
                if next(iter(formulas)) is stage:
                    values, rarity = self._with_formulas(formulas), _rarity_in_a_formula(mistake.code)
                    yield Outcome(values, mistake.code, rarity, stage, habit=mistake.habit, vector=mistake.vector)

    def _in_whole_vector(self, mistake: Mistake) -> dict[Stage, Expr]:
        """The same slip in each component of its vector."""
        formulas = {}
        for stage in self._route:
            for other in stage.formula.mistakes if stage.formula else ():
                if (other.code, other.vector) == (mistake.code, mistake.vector):
                    formulas[stage] = other.expr
        return formulas

    def _in_every_part(self) -> Iterator[Outcome]:
        """The same mistake in all the formulas that find like quantities side by side."""
        groups: dict[tuple[str, str, object], dict[Stage, Expr]] = {}
        for stage in self._route:
            if stage.formula is None or stage.formula.symbol not in self._solution.unknowns:
                continue
            dimension = self._solution.unknowns[stage.formula.symbol].dimension
            for mistake in stage.formula.mistakes:
                group = groups.setdefault((mistake.code, mistake.habit, dimension), {})
                if all(stage.needs.isdisjoint(earlier.gives) for earlier in group):  # or a sum would repeat it
                    group.setdefault(stage, mistake.expr)
        for (kind, habit, _), formulas in groups.items():
            if len(formulas) > 1:
                rarity = _rarity_in_a_formula(kind) + _EVERY_PART
                yield Outcome(self._with_formulas(formulas), kind, rarity, habit=habit, in_every_part=True)

    def _in_equations(self) -> Iterator[Outcome]:
        route, problem = self._route, self._solution.problem
        bodies = _bodies_near_the_end(route)
        for distance, indices in bodies:
            if equations := self._equations(indices):
                at_each_point = [mistakes_in(equations, replay.value, problem) for replay in self._replays]
                yield from self._of_terms(at_each_point, indices, distance)
        everywhere = [index for index, stage in enumerate(route) if stage.equations]
        if len(route) <= _MOST_STAGES and (equations := self._equations(everywhere)):
            at_each_point = [mistakes_throughout(equations, replay.value, problem) for replay in self._replays]
            yield from self._of_terms(at_each_point, everywhere, 0)

    def _equations(self, indices: Sequence[int]) -> list[Equation]:
        """Those of these stages; none if one of them is too long for a mistake in it to be told."""
        equations = [equation for index in indices for equation in self._route[index].equations]
        equations = [equation for equation in equations if equation.sum != "condition"]
        if any(len(equation.terms) > _MOST_TERMS for equation in equations):
            return []
        return equations

    def _of_terms(self, at_each_point: list[list[TermMistake]], indices: list[int], distance: int) -> Iterator[Outcome]:
        for mistakes in zip(*at_each_point, strict=True):
            mistake = mistakes[0]
            if mistake.kind == "other_arm" and distance:
                continue
            first = next(index for index in indices if any(map(mistake.alters, self._route[index].equations)))
            values = self._after([Change(factors=each.factors) for each in mistakes], first)
            rarity = mistake.rarity + _EACH_BODY_BACK * distance
            outcome = Outcome(
                values, mistake.kind, rarity, self._placed(first, mistake), mistake.equation, mistake.source
            )
            yield replace(outcome, is_of_a_component=True) if mistake.is_of_a_component else outcome

    def _placed(self, index: int, mistake: TermMistake) -> Stage:
        """The stage to send a student to. A requirement settles the equations of many steps, each with its own body."""
        stage = self._route[index]
        if stage.equations[-1].sum == "condition":
            for step in self._solution.steps:
                if any(map(mistake.alters, step.equations)):
                    return replace(stage, body=step.body, why=step.why)
        return stage

    def _with_wrong_reactions(self, complete: Solution) -> Iterator[Outcome]:
        for group in _parallel_reactions(complete):
            rights = [{one: replay.value(complete.values[one]) for one in group} for replay in self._replays]
            for first, second in combinations(group, 2):
                swapped = [Change({first: right[second], second: right[first]}) for right in rights]
                rarity = _OTHER_REACTION if self._symbol in (first, second) else WRONG_REACTIONS
                yield Outcome(self._after(swapped), "reactions_swapped", rarity, reactions=(first, second))
            equal = [Change(dict.fromkeys(group, sum(right.values()) / len(group))) for right in rights]
            yield Outcome(self._after(equal), "reactions_equal", WRONG_REACTIONS, reactions=tuple(group))

    def _over_wrong_lengths(self) -> Iterator[Outcome]:
        structure = self._solution.problem
        if not isinstance(structure, Structure) or len(self._route) > _MOST_STAGES:
            return
        loads = [load for load in structure.loads if isinstance(load, SpreadLoad)]
        if len(loads) > _MOST_SPREAD_LOADS:
            return
        # The length is misread from the figure, or only in drawing the part on one side of a cut.
        at_a_cut = [stage for stage in self._route if _is_at_a_cut(stage)]
        for stages in (self._route, at_a_cut):
            yield from self._over_each_length(loads, stages, structure)

    def _over_each_length(
        self, loads: list[SpreadLoad], stages: Sequence[Stage], structure: Structure
    ) -> Iterator[Outcome]:
        """Each wrong length in these stages: for one load at a time, and for all together."""
        lines = []  # for each load that has a part in these stages, its line at each point
        for load in loads:
            own = [LoadLine(load, stages, structure, replay.value) for replay in self._replays]
            if own[0].force:
                lines.append(own)
        for length in LENGTHS:
            for own in lines:
                yield from self._over(length, [own], own[0].force)
            if len(lines) > 1:
                yield from self._over(length, lines, None)

    def _over(self, length: Length, lines: list[list[LoadLine]], source: Force | None) -> Iterator[Outcome]:
        """The outcome of giving these loads this length, if that is not their own."""
        changes = []
        for at_one_point in zip(*lines, strict=True):
            factors: dict[tuple[int, int], float] = {}
            for line in at_one_point:
                factors.update(line.factors(length))
            changes.append(Change(factors=factors))
        if changes[0].factors:
            rarity = _WHOLE_MEMBER if length == "member" else _LESS_USUAL
            yield Outcome(self._after(changes), "wrong_length", rarity, source=source)

    def _in_radians(self) -> Iterator[Outcome]:
        if len(self._route) > _MOST_STAGES_IN_RADIANS:
            return
        tried: list[list[Change | None]] = []
        for keying in KEYINGS:
            changes = [radians_throughout(self._route, keying, replay.value) for replay in self._replays]
            made = [change for change in changes if change]
            if len(made) == len(changes) and changes not in tried:
                tried.append(changes)
                yield Outcome(self._after(made), "radians", RADIANS if keying == USUAL_KEYING else _LESS_USUAL)


def _rarity_in_a_formula(mistake: str) -> float:
    if mistake in _USUAL_WITH_VECTORS:
        return _USUAL
    return 0 if code_of(mistake) in GENERAL_MISTAKES else _OWN_CODE


def _is_at_a_cut(stage: Stage) -> bool:
    return stage.body is not None and any(action.role == "internal" for action in stage.body.actions)


def _parallel_reactions(solution: Solution) -> list[list[Symbol]]:
    """The groups of reactions that are drawn the same way, and so could be taken for each other."""
    by_arrow: dict[Cosines, list[Symbol]] = {}
    seen = set()
    for step in solution.steps:
        for force in step.body.forces if step.body else ():
            if force.role == "reaction" and force.size in solution.values and force.size not in seen:
                seen.add(force.size)
                by_arrow.setdefault(force.direction.cosines, []).append(force.size)
    groups = []
    for group in by_arrow.values():
        # Two that only balance each other are the same size already; swapped, they are a wrong sign.
        balance = sum(solution.values[reaction] for reaction in group) == 0
        if 1 < len(group) <= _MOST_PARALLEL_REACTIONS and not balance:
            groups.append(sorted(group, key=str))
    return groups


def _bodies_near_the_end(route: Route) -> list[tuple[int, list[int]]]:
    """For each free body, how far it is from the answer, and the stages with equations on it."""
    distances = _distances(route)
    by_body: dict[int, list[int]] = {}
    for index, stage in enumerate(route):
        if stage.equations:
            by_body.setdefault(id(stage.body), []).append(index)
    bodies = []
    for indices in by_body.values():
        bodies.append((min(distances[index] for index in indices), indices))
    return sorted(bodies)[:_MOST_BODIES]


def _distances(route: Route) -> list[int]:
    """For each stage, the fewest changes of free body between it and the last."""
    distances = [len(route)] * (len(route) - 1) + [0]
    needed_by: dict[Symbol, list[int]] = {}
    for index in reversed(range(len(route))):
        stage = route[index]
        for symbol in stage.gives:
            for later in needed_by.pop(symbol, ()):
                distance = distances[later]
                if route[later].equations and route[later].body is not stage.body:
                    distance += 1
                distances[index] = min(distances[index], distance)
        for symbol in stage.needs:
            needed_by.setdefault(symbol, []).append(index)
    return distances
