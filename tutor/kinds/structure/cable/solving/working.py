"""What the three shapes of cable share: the reactions, and formulas that are recorded when first needed."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, get_args

from sympy import Abs, Expr, Pow, S, Symbol, acos, atan, denom

from tutor.errors import InputError
from tutor.exact.angles import exact_angle
from tutor.exact.units import ANGLE, FORCE, LENGTH, Dimension
from tutor.exact.vectors import Vec
from tutor.exact.written import over, plus
from tutor.kinds.structure.cable.problem import Cable
from tutor.kinds.structure.cable.solving import reasons
from tutor.kinds.structure.cable.solving.facts import Fact
from tutor.kinds.structure.posing.reasons import Weights
from tutor.notation.names import member_tex, point_tex, subscripted
from tutor.problem.base import Asked
from tutor.problem.posing import Weight
from tutor.working.letters import Letters
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Formula, Mistake, Reason, Step
from tutor.working.worksheet import Worksheet

Topic = Literal["reactions", "stretches", "shape", "tensions", "slopes", "length"]  # the steps, in their order
_POSITIVE: dict[str, Literal["right", "up"]] = {"reaction_x": "right", "reaction_y": "up"}


def root(square: Expr) -> Expr:
    return Pow(square, S.Half, evaluate=False)


def squared(value: Expr) -> Expr:
    return Pow(value, 2, evaluate=False)


@dataclass(frozen=True)
class Tension:
    """A formula for a tension, before it has a name."""

    expr: Expr
    value: Expr | None = None
    mistakes: tuple[Mistake, ...] = ()
    vertical: Expr | None = None  # the size of that component, where it has been found
    is_mirrored: bool = False  # it is that of the matching stretch on the other side


class CableWorking(ABC):
    by_slopes = False  # the whole shape is given, and the tensions follow from it

    def __init__(self, cable: Cable) -> None:
        self.cable, self.sheet = cable, Worksheet(cable)
        self.numerics, self.letter = self.sheet.numerics, Letters(self.sheet)
        self.pull = self.sheet.name("H", "reaction", label="H")
        self.remarks: list[Reason] = []
        self._tensions: dict[Expr, Symbol] = {}  # by their formulas
        self._formulas: dict[Topic, list[Formula]] = {topic: [] for topic in get_args(Topic)}
        self._weigh_masses()

    def _weigh_masses(self) -> None:
        points: dict[Weight, list[str]] = {}
        for load in self.cable.loads:
            if load.weight:
                points.setdefault(load.weight, []).append(load.at)
        why: Reason
        if points:
            why = Weights(tuple((weight, "", tuple(places)) for weight, places in points.items()))
        elif self.cable.by_mass:
            why = reasons.WeightPerLength(self.cable.by_mass)
        else:
            return
        self.sheet.steps.append(Step("weight", "whole", why, shown="remark"))

    @abstractmethod
    def settle(self, facts: Sequence[Fact]) -> None:
        """Record the steps that fix the cable's shape."""

    @abstractmethod
    def lift(self, support: str) -> Symbol:
        """The upward reaction there."""

    @abstractmethod
    def tension(self, asked: Asked) -> Tension:
        """At a point or in a stretch."""

    @abstractmethod
    def steepest(self) -> Asked:
        """Where the tension is greatest."""

    @abstractmethod
    def height(self, point: str) -> Symbol: ...

    @abstractmethod
    def sag(self) -> Symbol: ...

    @abstractmethod
    def x_low(self) -> Symbol: ...

    @abstractmethod
    def length(self) -> Symbol: ...

    @abstractmethod
    def outline(self, runs: Sequence[float]) -> list[float]:
        """In numbers, the height above the left support at each of these distances from it."""

    def is_level_somewhere(self) -> bool:
        """Whether it is a curve whose vertex lies within its span."""
        return False

    def horizontal_pull(self) -> Symbol:
        return self.pull

    def closing_check(self) -> list[Step]:
        return []

    def found(
        self,
        topic: Topic,
        symbol: Symbol,
        expr: Expr,
        why: Reason | None = None,
        mistakes: Sequence[Mistake] = (),
        value: Expr | None = None,
        in_values: bool = False,
    ) -> Symbol:
        """Record symbol = expr in the step on this topic, unless the symbol has its value already."""
        if symbol not in self.sheet.values:
            formula = self.letter.record(symbol, expr, mistakes, value)
            if in_values:
                formula = replace(formula, shown="in values")
            elif self._nests_fractions(formula):
                formula = replace(formula, shown="in letters")
            self._formulas[topic].append(replace(formula, why=why))
        return symbol

    def _nests_fractions(self, formula: Formula) -> bool:
        """Whether its values would put a fraction in symbols above or below the line of another."""
        divides = any(power.exp.is_negative for power in formula.expr.atoms(Pow))
        values = formula.values_put_in(self.sheet.values).values()
        return divides and any(value.free_symbols and denom(value) != 1 for value in values)

    def by_symmetry(self, topic: Topic) -> Reason | None:
        """The reason for a value that mirrors another, unless this step has given it."""
        why = reasons.CableNote("mirrored")
        return None if any(formula.why == why for formula in self._formulas[topic]) else why

    def named(self, name: str, dimension: Dimension = LENGTH, label: str = "") -> Symbol:
        return self.sheet.name(name, dimension=dimension, label=label)

    def lift_symbol(self, support: str) -> Symbol:
        return self.sheet.name(f"{support}_y", "reaction", FORCE, support)

    def height_symbol(self, point: str) -> Symbol:
        return self.named(f"y_{point}", label=subscripted("y", point_tex(point)))

    def sag_symbol(self) -> Symbol:
        return self.cable.sought_sag or self.named("sag", label=r"\text{sag}")

    def x_low_symbol(self) -> Symbol:
        return self.named("x_low", label=r"x_{\mathrm{low}}")

    def length_symbol(self) -> Symbol:
        return self.named("length", label=r"\text{length}")

    def from_components(self, vertical: Expr) -> Tension:
        """From the pull and the vertical component."""
        pull, value = self.horizontal_pull(), self.sheet.with_values(vertical)
        added = Mistake("added-components", pull + self.numerics.likely_sign(value) * vertical)
        size = self.numerics.norm(Vec(self.sheet.values[pull], value))
        return Tension(
            root(plus(pull**2, vertical**2)),
            size,
            (added,),
            vertical if self.numerics.likely_sign(value) >= 0 else Abs(vertical, evaluate=False),
        )

    def higher_support(self) -> Asked:
        """Where a curved cable is steepest."""
        cable = self.cable
        return Asked("", "tension", cable.right if self.numerics.sign(cable.rise) > 0 else cable.left)

    def at_lower_support(self, quantity: str) -> Symbol:
        """The sag or the place of the lowest point, where the cable rises all the way from a support."""
        cable = self.cable
        low = cable.left if self.numerics.sign(cable.rise) >= 0 else cable.right
        why = reasons.CableNote("lowest_at_support", low)
        if quantity == "sag":
            return self.found("shape", self.sag_symbol(), cable.heights[cable.first] - cable.heights[low], why)
        return self.found("shape", self.x_low_symbol(), cable.xs[low], why)

    def solution(self) -> Solution:
        # Later formulas use the reactions, and the greatest tension may be one that is asked by name.
        in_order = sorted(self.cable.find, key=lambda one: (one.quantity != "reaction_y", one.quantity == "T_max"))
        symbols = {asked.name: self._symbol_for(asked) for asked in in_order}
        topics = list(self._formulas)
        if self.cable.form == "parabola":  # there the vertical forces serve only the tensions
            topics.insert(topics.index("stretches"), topics.pop(topics.index("shape")))
        for topic in topics:
            formulas = self._formulas[topic]
            if topic == "reactions" and formulas and self._has_just_found_a_lift():
                last = self.sheet.steps[-1]
                self.sheet.steps[-1] = replace(last, items=(*last.items, reasons.CableResults(topic), *formulas))
            elif formulas:
                self.sheet.steps.append(
                    Step("components", topic, reasons.CableResults(topic, self.by_slopes), tuple(formulas))
                )
        self.sheet.steps += self.closing_check()
        answers = []
        for asked in self.cable.find:
            symbol = symbols[asked.name]
            value, dimension = self.sheet.values[symbol], self.sheet.unknowns[symbol].dimension
            answer = Answer(asked, value, dimension, symbol, positive=_POSITIVE.get(asked.quantity, ""))
            answers.append(replace(answer, note=self._note(asked, value)))
        vertex_first = any(isinstance(step.why, reasons.VertexFound) for step in self.sheet.steps)
        is_given = any(isinstance(step.why, reasons.GivenPull) for step in self.sheet.steps)
        plan = reasons.CablePlan(self.pull, vertex_first, is_given)
        return self.sheet.solution(answers, plan=(plan,), remarks=tuple(self.remarks))

    def _has_just_found_a_lift(self) -> bool:
        why = self.sheet.steps[-1].why
        return isinstance(why, reasons.CableNote) and why.topic == "other_lift"

    def _note(self, asked: Asked, value: Expr) -> Reason | None:
        """That the pull is the least tension, where it is; and a height again as a depth, as a sag is asked."""
        if asked.quantity == "tension" and not (asked.point or asked.member):
            if self.is_level_somewhere():
                return reasons.LeastTension()
            if asked.name == "T_min":
                cause = "This cable is nowhere level, so its least tension is that at its lower support."
                raise InputError(cause, "Ask for the tension there.", self.cable.file)
        if asked.quantity == "T_max" and self.cable.form == "polygon" and not self.cable.is_symmetric:
            return reasons.InStretch(self.steepest().member)
        if asked.quantity != "height" or not value.is_number:
            return None
        depth = self.cable.heights[self.cable.first] - value
        return reasons.DepthBelow(depth) if depth.is_number and self.numerics.sign(depth) > 0 else None

    def _symbol_for(self, asked: Asked) -> Symbol:
        cable, point = self.cable, asked.point
        match asked.quantity:
            case "unknown":
                return self.sag() if asked.symbol == cable.sought_sag else asked.symbol
            case "reaction_y":
                return self.lift(point)
            case "reaction_x":
                pull, symbol = self.horizontal_pull(), self.sheet.name(f"{point}_x", "reaction", FORCE, point)
                return self.found("reactions", symbol, -pull if point == cable.left else pull)
            case "tension" if point or asked.member:
                return self._tension(self._at(asked), asked)
            case "tension":
                return self.horizontal_pull()
            case "slope":
                return self._slope(asked)
            case "T_max":
                where = self.steepest()
                why = reasons.CableNote("steepest", where.member or where.point)
                return self._tension(self.named("T_max", FORCE), where, why)
            case "height" if point in cable.heights:
                return self.found("shape", self.height_symbol(point), cable.heights[point])
            case "height":
                return self.height(point)
        return {"sag": self.sag, "x_low": self.x_low, "length": self.length}[asked.quantity]()

    def _tension(self, symbol: Symbol, where: Asked, why: Reason | None = None) -> Symbol:
        """Record the tension there under this name; as an earlier name, if it has been found under one."""
        tension = self.tension(where)
        if tension.is_mirrored:
            why = why or self.by_symmetry("tensions")
        earlier = self._tensions.setdefault(tension.expr, symbol)
        if earlier != symbol:
            return self.found("tensions", symbol, earlier, why)
        return self.found("tensions", symbol, tension.expr, why, tension.mistakes, tension.value)

    def _slope(self, asked: Asked) -> Symbol:
        """The acute angle to the horizontal, from the vertical component where there is one, or else the tension."""
        where = replace(asked, quantity="tension")
        pull, vertical = self.horizontal_pull(), self.tension(where).vertical
        symbol = self._at(where, "theta", r"\theta", ANGLE)
        if vertical is None:
            function, ratio = acos, over(pull, self._tension(self._at(where), where))
        else:
            function, ratio = atan, over(vertical, pull)
        value = exact_angle(function, self.numerics.exact(self.sheet.with_values(ratio.doit())), self.numerics)
        mistakes = [Mistake("swapped-trig", S.Pi / 2 - function(ratio))]
        return self.found("slopes", symbol, function(ratio, evaluate=False), mistakes=mistakes, value=value)

    def _at(self, asked: Asked, stem: str = "T", tex: str = "T", dimension: Dimension = FORCE) -> Symbol:
        """The symbol for the tension, or for another quantity, at a point or in a stretch."""
        subscript = member_tex(asked.member) if asked.member else point_tex(asked.point)
        name = f"{stem}_{asked.member.replace('-', '_') or asked.point}"
        return self.named(name, dimension, f"{tex}_{{{subscript}}}")
