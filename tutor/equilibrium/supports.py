"""The reactions of a structure's supports, and the answers about them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Literal

import sympy
from sympy import Add, Expr, Mul, S, Symbol

from tutor.exact.directions import ALONG_X, ALONG_Y, Direction
from tutor.exact.forms import tidy
from tutor.exact.units import FORCE, MOMENT
from tutor.exact.vectors import Vec
from tutor.notation.names import point_tex, subscripted, symbol_tex
from tutor.problem.base import Asked
from tutor.problem.parts import Support
from tutor.problem.posing import opening_of
from tutor.problem.structure import Structure
from tutor.working.bodies import Couple, Force
from tutor.working.reasons import ActsAlong, ActsTheOtherWay, CablePushes, NoSuchReaction, ReactionParts
from tutor.working.solution import Answer
from tutor.working.steps import Formula, Step
from tutor.working.worksheet import Worksheet

_POSITIVE: dict[str, Literal["right", "up", "ccw", ""]] = {
    "reaction_x": "right",
    "reaction_y": "up",
    "reaction_moment": "ccw",
    "reaction": "",
}
_AXES: dict[str, Literal["x", "y"]] = {"reaction_x": "x", "reaction_y": "y"}
_TIES = ("link", "cable")  # their force is R_A, whichever way they lie
_NAMES = {"reaction_x": "{}_x", "reaction_y": "{}_y", "reaction_moment": "M_{}", "reaction": "R_{}"}


def magnitude(symbol: Symbol, x: Symbol, y: Symbol, sheet: Worksheet) -> Formula:
    """The size of a force whose two components have been found."""
    acting = [component for component in (x, y) if sheet.values[component] != 0]
    if len(acting) == 1:
        expr = acting[0] if sheet.values[acting[0]].is_positive else sympy.Abs(acting[0], evaluate=False)
    else:
        expr = sympy.Pow(Add(x**2, y**2, evaluate=False), S.Half, evaluate=False)
    across, upward = sheet.values[x], sheet.values[y]
    size = sheet.numerics.norm(Vec(across, upward))
    if any(
        root.exp == S.Half and root.has(sympy.sin, sympy.cos) and not root.is_number for root in size.atoms(sympy.Pow)
    ):
        in_tangents = sympy.factor_terms(tidy(across) ** 2 + tidy(upward) ** 2)
        if not in_tangents.has(sympy.sin, sympy.cos):  # √(1 + tan² θ) is not to be put over cos θ
            size = sympy.sqrt(in_tangents)
    return sheet.formula(symbol, expr, value=size)


def _component(force: Force, axis: Literal["x", "y"]) -> Expr:
    """A force's component as it is written: its sign, its size, and the ratio or cosine if it is slanted."""
    sign, ratio = force.direction.component(axis)
    factors = [S.NegativeOne, force.size] if sign < 0 else [force.size]
    if ratio:
        factors.append(ratio.value)
    return Mul(*factors, evaluate=False)


def _each_once(points: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(points))


class Supports:
    """The unknown forces and couples that the supports exert, by their points."""

    def __init__(self, structure: Structure, sheet: Worksheet) -> None:
        self._sheet = sheet
        self._structure = structure
        self.forces: dict[str, tuple[Force, ...]] = {}
        self.couples: dict[str, tuple[Couple, ...]] = {}
        self.given_by: dict[Support, tuple[Force, ...]] = {}
        for support in structure.supports:
            point, at = support.point, structure.points[support.point]
            self.given_by[support] = self._forces_of(support, at)
            self.forces[point] = (*self.forces.get(point, ()), *self.given_by[support])
            self.couples.setdefault(point, ())
            if support.holds_turning:
                self.couples[point] = self._couples_of(support, at)

    def _couples_of(self, support: Support, at: Vec) -> tuple[Couple, ...]:
        return (Couple(self.symbol("reaction_moment", support.point), 1, at, "reaction", support.point),)

    def symbol(self, quantity: str, point: str, name: str = "") -> Symbol:
        """For a quantity such as `reaction_x`. `name` picks one of several supports at the point."""
        support = self._structure.support_named(point, name)
        if quantity == "reaction" and support and support.name:
            return self._sheet.name(support.name, "reaction", FORCE, point, symbol_tex(support.name))
        dimension = MOMENT if quantity == "reaction_moment" else FORCE
        label = self._tension_label(point) if quantity == "reaction" and support else ""
        if quantity == self._whole_of(point):
            label = subscripted("R", point_tex(point))
        return self._sheet.name(_NAMES[quantity].format(point), "reaction", dimension, point, label)

    def _whole_of(self, point: str) -> str:
        """The component that is all of a roller's force, where that is asked for as R_A, and so is printed as R_A."""
        structure = self._structure
        supports = structure.supports_at.get(point, ())
        asked = {each.quantity for each in structure.find if each.point == point and each.quantity in _NAMES}
        if asked != {"reaction"} or len(supports) != 1 or supports[0].type != "roller":
            return ""
        if structure.in_space or structure.is_smooth_surface(supports[0]) or f"R_{point}" in structure.symbols:
            return ""
        return next((quantity for quantity in self._arrows_of(supports[0]) if quantity in _AXES), "")

    def _tension_label(self, point: str) -> str:
        """How a cable's force is printed; empty for another support, or where the problem has taken its names."""
        names = self._structure.tension_names(point)
        if not names:
            return ""
        return "T" if names[0] == "T" else subscripted("T", point_tex(point))

    def _forces_of(self, support: Support, at: Vec) -> tuple[Force, ...]:
        point = support.point
        arrows, opening = self._arrows_of(support), opening_of(support.heading)
        return tuple(
            Force(self.symbol(name, point, support.name), arrow, at, "reaction", point, opening=opening)
            for name, arrow in arrows.items()
        )

    def _arrows_of(self, support: Support) -> dict[str, Direction]:
        """The direction of each of a support's forces, by the quantity that names it."""
        components = {"reaction_x": ALONG_X, "reaction_y": ALONG_Y}
        if support.direction is None:
            return components
        direction = self._sheet.direction_as_aimed(support.direction, support.heading)
        if support.type not in _TIES and not support.name:
            for quantity, axis in components.items():
                if axis == direction:
                    return {quantity: axis}
        return {"reaction": direction}

    def needed(self, asked: Asked) -> list[Symbol]:
        """The reactions that a question rests on; none if it is not about a reaction."""
        if asked.quantity not in _NAMES:
            return []
        if asked.quantity == "reaction_moment":
            return [couple.size for couple in self.couples[asked.point]]
        forces = self.forces[asked.point]
        if asked.quantity == "reaction":
            return [force.size for force in forces if asked.label in ("", force.size.name)]
        needed = []
        for force in forces:
            sign, _ = force.direction.component(_AXES[asked.quantity])
            if sign != 0:
                needed.append(force.size)
        return needed

    def cable_forces(self) -> list[Symbol]:
        """The force in each cable. It is always worth finding, since a cable cannot push."""
        return [cable.size for cable in self._cables()]

    def _cables(self) -> list[Force]:
        return [forces[0] for support, forces in self.given_by.items() if support.type == "cable"]

    def answers(self, questions: Iterable[Asked]) -> dict[str, Answer]:
        """The answers about reactions that the values found so far give. Components and resultants get a step."""
        answers = {}
        derived: list[tuple[Asked, Formula]] = []
        for asked in questions:
            needed = self.needed(asked)
            if asked.quantity not in _NAMES or any(symbol not in self._sheet.values for symbol in needed):
                continue
            symbol = self.symbol(self._whole_of(asked.point) or asked.quantity, asked.point, asked.label)
            if symbol not in self._sheet.values and needed:
                if asked.quantity == "reaction" and len(self._structure.supports_at[asked.point]) > 1:
                    needed = self._in_components(asked, derived)
                derived.append((asked, self._derived(symbol, asked, needed)))
            answers[asked.name] = Answer(
                asked,
                self._sheet.values.get(symbol, S.Zero),
                self._sheet.unknowns[symbol].dimension,
                symbol,
                positive=_POSITIVE[asked.quantity],
                note=self._way_it_acts(asked, symbol) if needed else NoSuchReaction(asked.point),
            )
        if derived:
            self._sheet.steps.append(self._components_step(derived))
        return answers

    def _way_it_acts(self, asked: Asked, symbol: Symbol) -> ActsAlong | ActsTheOtherWay | None:
        """The direction of a reaction whose size is asked for, where its support or one lone component gives that."""
        structure = self._structure
        support = structure.support_named(asked.point, asked.label)
        if asked.quantity != "reaction" or not support or structure.in_space:
            return None
        sign = self._sheet.numerics.settled_sign(self._sheet.values[symbol])
        if support.type == "link" and support.direction is not None and sign == -1:
            return ActsTheOtherWay(-support.direction)
        is_angle_asked = any(other.quantity == "angle" and other.of == asked for other in structure.find)
        is_alone = len(structure.supports_at[asked.point]) == 1
        if sign != 1 or support.type in ("cable", "rough") or is_angle_asked or not is_alone:
            return None
        return self._lone_component(support) if support.direction is None else ActsAlong(support.direction)

    def _lone_component(self, support: Support) -> ActsAlong | None:
        """The direction of a pin's force, where only one of its components acts."""
        values, numerics = self._sheet.values, self._sheet.numerics
        acting = [force for force in self.given_by[support] if values[force.size] != 0]
        if len(acting) == 1 and (sense := numerics.settled_sign(values[acting[0].size])):
            return ActsAlong(acting[0].direction.unit if sense > 0 else -acting[0].direction.unit)
        return None

    def _in_components(self, asked: Asked, derived: list[tuple[Asked, Formula]]) -> list[Symbol]:
        """The components of all the supports at a point together. Their formulas are added to `derived`."""
        symbols = []
        for quantity in _AXES:
            component, symbol = replace(asked, quantity=quantity), self.symbol(quantity, asked.point)
            if symbol not in self._sheet.values:
                derived.append((component, self._derived(symbol, component, self.needed(component))))
            symbols.append(symbol)
        return symbols

    def _components_step(self, derived: list[tuple[Asked, Formula]]) -> Step:
        """The step that turns the reactions found into the ones asked for."""
        resolved, combined, single = [], [], []
        for asked, formula in derived:
            if asked.quantity != "reaction":
                resolved.append(asked.point)
            elif len(formula.expr.free_symbols) > 1:
                combined.append(asked.point)
            else:
                single.append(asked.point)
        points = _each_once(asked.point for asked, _ in derived)
        why = ReactionParts(
            points, combined=_each_once(combined), resolved=_each_once(resolved), single=_each_once(single)
        )
        formulas = tuple(formula for _, formula in derived)
        if not combined and not any(force.direction.slanted for point in points for force in self.forces[point]):
            # Without a heading it would seem to belong to a joint or a cut that has nothing to do with it.
            is_stray = any(
                step.type in ("joint", "section") and step.subject not in points for step in self._sheet.steps[-1:]
            )
            shown: Literal["step", "remark"] = "step" if is_stray else "remark"
            return Step("components", ",".join(points), replace(why, along_axes=True), formulas, shown=shown)
        return Step("components", ",".join(points), why, formulas)

    def _derived(self, symbol: Symbol, asked: Asked, needed: list[Symbol]) -> Formula:
        """The formula for the reaction asked for, in those that were found."""
        if asked.quantity == "reaction" and len(needed) == 2:
            return magnitude(symbol, needed[0], needed[1], self._sheet)
        forces = [force for force in self.forces[asked.point] if force.size in needed]
        if asked.quantity == "reaction":
            terms = [force.size for force in forces]
        else:
            terms = [_component(force, _AXES[asked.quantity]) for force in forces]
        return self._sheet.formula(symbol, Add(*terms, evaluate=False))

    def warnings(self) -> tuple[CablePushes, ...]:
        """Cables that would have to push, for all values of the symbols or for those given."""
        return tuple(remark for remark in self._slack() if remark.certain)

    def remarks(self) -> tuple[CablePushes, ...]:
        """Cables that stay taut only for some values of the symbols."""
        return tuple(remark for remark in self._slack() if not remark.certain)

    def _slack(self) -> Iterable[CablePushes]:
        for cable in self._cables():
            if cable.size in self._sheet.values:
                sign, condition = self._sheet.sign_of(self._sheet.values[cable.size])
                if sign == -1 or condition is not None:
                    yield CablePushes(cable.point, condition, sign == -1)
