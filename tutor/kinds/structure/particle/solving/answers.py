"""The answers, from the forces that have been found."""

from dataclasses import replace

import sympy
from sympy import Expr, S, Symbol

from tutor.exact.angles import exact_angle
from tutor.exact.units import ANGLE, FORCE, NUMBER
from tutor.exact.vectors import ORIGIN, Vec
from tutor.exact.written import lettered, over, plus, power
from tutor.kinds.structure.particle.solving.bodies import ParticleBodies
from tutor.kinds.structure.particle.solving.reasons import ForceInSpace, RodPushes, WrongWay
from tutor.notation.names import point_tex, subscripted, symbol_tex
from tutor.problem.base import Asked
from tutor.working.bodies import Force
from tutor.working.solution import Answer, Verdict
from tutor.working.steps import Formula, Step

_ANGLES = ("alpha", "beta", "gamma")


class Answers:
    def __init__(self, bodies: ParticleBodies) -> None:
        self._bodies, self._problem, self._sheet = bodies, bodies.problem, bodies.sheet
        self._formulas: dict[Symbol, Formula] = {}  # of the sizes, components and angles in space
        self._named: dict[str, None] = {}  # the forces that those are of

    def wanted(self) -> list[Symbol]:
        """The unknowns that the problem's questions rest on."""
        return [symbol for asked in self._problem.find for symbol in self._needed(asked)]

    def _needed(self, asked: Asked) -> list[Symbol]:
        """The unknowns that a question rests on."""
        if asked.quantity in ("axial", "contact"):
            return [self._bodies.link_force[asked.member]]
        if forces := self._bodies.springs.needed(asked):
            return forces
        if asked.quantity == "unknown":
            return [asked.symbol]
        if asked.of:
            return self._needed(asked.of)
        if not self._problem.in_space:
            return self._bodies.supports.needed(asked)
        sizes = [force.size for force in self._forces(asked)]
        return [symbol for size in sizes for symbol in size.free_symbols if symbol in self._sheet.unknowns]

    def all(self, verdict: Verdict) -> list[Answer | None]:
        """In the order asked. Any working that they need is added to the steps."""
        sheet, find = self._sheet, self._problem.find
        sheet.steps += self._bodies.springs.closing()
        reactions = {} if self._problem.in_space else self._bodies.supports.answers(find)
        reactions = {name: self._with_its_way(answer) for name, answer in reactions.items()}
        answers = [reactions.get(asked.name) or self._answer(asked, verdict) for asked in find]
        if self._formulas:
            why = ForceInSpace(tuple(self._named))
            sheet.steps.append(Step("components", "whole", why, tuple(self._formulas.values())))
        return answers

    def _with_its_way(self, answer: Answer) -> Answer:
        """A rod's force is listed with the way that it acts. That of a smooth surface goes without saying."""
        for support, (force, *_) in self._bodies.reactions.items():
            if force.size == answer.symbol and self._problem.only_pushes(support):
                return replace(answer, note=None)
            is_a_rod = support.type in ("roller", "slider") and not self._problem.only_pushes(support)
            if is_a_rod and force.size == answer.symbol and not force.direction.slanted:
                is_positive = self._sheet.numerics.settled_sign(self._sheet.values[force.size]) == 1
                return replace(answer, note=RodPushes(force.direction.unit)) if is_positive else answer
        return answer

    def verdict(self, asked: Asked, verdict: Verdict) -> Answer | None:
        """None unless the question is the classification."""
        return Answer(asked, verdict, NUMBER) if asked.quantity == "classification" else None

    def _answer(self, asked: Asked, verdict: Verdict) -> Answer | None:
        sheet = self._sheet
        if asked.quantity == "classification":
            return self.verdict(asked, verdict)
        if any(symbol not in sheet.values for symbol in self._needed(asked)):
            return None
        if asked.quantity == "axial":
            return self._of_link(asked)
        symbol = self._symbol(asked)
        if symbol not in sheet.values:
            return None
        return Answer(asked, sheet.values[symbol], sheet.unknowns[symbol].dimension, symbol)

    def _of_link(self, asked: Asked) -> Answer:
        """A bar is said to be in tension or in compression, and a spring only if it pushes."""
        link, symbol = self._problem.link[asked.member], self._bodies.link_force[asked.member]
        answer = self._sheet.axial_answer(asked, symbol)
        if link.type == "bar" or (link.type == "spring" and answer.sense != "T"):
            return answer
        return replace(answer, sense=None, note=None)

    def _symbol(self, asked: Asked) -> Symbol | None:
        if asked.quantity in ("contact", "unknown"):
            return asked.symbol or self._bodies.link_force[asked.member]
        if asked.quantity in ("stretch", "length", "free_length"):
            return self._bodies.springs.symbol(self._problem.link[asked.member], asked.quantity)
        return self._in_space(asked) if self._problem.in_space else None

    def _forces(self, asked: Asked) -> list[Force]:
        """Those that make up the reaction or the load that a question is about."""
        problem = self._problem
        if asked.quantity in ("size", "unknown"):
            named = problem.loads_named(asked.label) if asked.label else problem.loads_of_size(asked.symbol)
            loads = [load for load in problem.loads if load in named]
            return [Force(each.size, self._bodies.direction(each.direction), ORIGIN, "load") for each in loads]
        supports = [each for each in problem.supports_at.get(asked.point, ()) if asked.label in ("", each.name)]
        return [force for support in supports for force in self._bodies.reactions[support]]

    def _in_space(self, asked: Asked) -> Symbol | None:
        """The symbol of a force's size, component or angle from an axis, worked out if need be."""
        sheet, of = self._sheet, asked.of or asked
        forces = self._forces(of)
        vector = sum((force.direction.unit * force.size for force in forces), ORIGIN).each(sheet.with_values)
        if of.quantity.startswith("reaction_"):
            axis = of.quantity[-1]
            symbol = sheet.name(
                f"{of.point}_{axis}", "reaction", owner=of.point, label=subscripted(point_tex(of.point), axis)
            )
            return self._worked(symbol, symbol, getattr(vector, axis))
        size = self._size(of, forces, vector)
        if asked.of is None:
            return size
        whole = sheet.numerics.norm(vector)
        if whole == 0:
            return None
        part = sheet.numerics.exact(vector[_ANGLES.index(asked.quantity)])
        (top, bottom), inputs = lettered(part, whole)
        label = rf"\{asked.quantity}_{{{sheet.unknowns[size].label or symbol_tex(size.name)}}}"
        if len({each.of for each in self._problem.find if each.of}) == 1:
            label = f"\\{asked.quantity}"
        symbol = sheet.name(f"{asked.quantity}_{size.name}", dimension=ANGLE, label=label)
        value = exact_angle(sympy.acos, part / whole, sheet.numerics)
        return self._worked(symbol, size, value, sympy.acos(over(top, bottom), evaluate=False), inputs)

    def _size(self, of: Asked, forces: list[Force], vector: Vec) -> Symbol:
        if len(forces) == 1 and forces[0].size in self._sheet.values:
            return forces[0].size
        name = of.label or f"R_{of.point}"
        symbol = self._sheet.name(name, dimension=FORCE)
        letters, inputs = lettered(*(force.size for force in forces))
        are_components = len(forces) > 1 and not any(force.direction.slanted for force in forces)
        root = power(plus(*(power(letter, 2) for letter in letters)), S.Half) if are_components else None
        return self._worked(symbol, symbol, self._sheet.numerics.norm(vector), root, inputs)

    def _worked(
        self,
        symbol: Symbol,
        of: Symbol,
        value: Expr,
        expr: Expr | None = None,
        inputs: dict[Symbol, Expr] | None = None,
    ) -> Symbol:
        """The symbol, with a formula recorded for it unless it has a value already. `of` is the force's symbol."""
        if symbol not in self._sheet.values:
            value = value if value.has(sympy.acos) else self._sheet.numerics.exact(value)
            self._formulas[symbol] = self._sheet.formula(symbol, value if expr is None else expr, inputs, value=value)
            self._named[self._sheet.unknowns[of].label or symbol_tex(of.name)] = None
        return symbol

    def wrong_ways(self) -> list[WrongWay]:
        """The cables that would push and the surfaces that would pull, always or for some values of the symbols."""
        found = []
        for symbol, (what, name) in self._bodies.one_way().items():
            if symbol in self._sheet.values:
                sign, condition = self._sheet.sign_of(self._sheet.values[symbol])
                if sign == -1 or condition is not None:
                    found.append(WrongWay(name, condition, sign == -1, what, symbol))
        return found
