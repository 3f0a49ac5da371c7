"""The answers that follow from the unknowns of the free bodies: a pin's force on a member, a machine's advantage."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Literal

import sympy
from sympy import Add, Expr, Mul, S, Symbol

from tutor.equilibrium.supports import magnitude
from tutor.exact.directions import ALONG_X, ALONG_Y, Direction, projection
from tutor.exact.forms import put
from tutor.exact.numerics import Numerics
from tutor.exact.units import FORCE, NUMBER
from tutor.kinds.structure.frame.solving.bodies import FrameBodies
from tutor.kinds.structure.frame.solving.reasons import Advantage, CoupleSense, NoPinForce, PinForce, PinForces
from tutor.notation.names import member_tex, point_tex, subscripted, symbol_tex
from tutor.problem.base import Asked
from tutor.problem.loads import CoupleLoad
from tutor.working.bodies import Force
from tutor.working.reasons import ReactionParts
from tutor.working.solution import Answer
from tutor.working.steps import Formula, Step

_AXES = {"pin_x": ALONG_X, "pin_y": ALONG_Y}
_POSITIVE: dict[str, Literal["right", "up", ""]] = {"pin_x": "right", "pin_y": "up", "pin": ""}
_AT_CONTACT = ("normal", "friction")
_SOURCES = {"axial": "link", "reaction": "support", "rope": "rope", "pin": "opposite"}

Part = tuple[Force, Expr]  # a force, and the factor that it enters with


class Answers:
    def __init__(self, bodies: FrameBodies) -> None:
        self._bodies, self._frame, self._sheet = bodies, bodies.frame, bodies.sheet
        self._formulas: list[Formula] = []
        self._points: dict[str, None] = {}

    def needed(self, asked: Asked) -> list[Symbol]:
        """The unknowns of the free bodies that a question rests on."""
        if asked.quantity == "zero-force":
            return list(self._bodies.axial.values())
        if asked.quantity == "axial" and asked.member in self._bodies.axial:
            return [self._bodies.axial[asked.member]]
        if asked.quantity in _AT_CONTACT:
            roles = ("normal", "reaction") if asked.quantity == "normal" else ("friction",)
            return [force.size for force in self._at_surface(asked.point) if force.role in roles][:1]
        if asked.quantity == "unknown":
            return [asked.symbol]
        if asked.quantity == "advantage":
            sizes = list(self._frame.effort_and_load or ())
        elif asked.quantity == "axial" or asked.quantity in _POSITIVE:
            sizes = [force.size for force, _ in self._parts(asked)]
        else:
            return self._bodies.supports.needed(asked)
        return self._unknowns_in(sizes)

    def _at_surface(self, point: str) -> tuple[Force, ...]:
        """The forces of a contact between two members, or of a support."""
        return self._bodies.touching.get(point) or self._bodies.supports.forces[point]

    def _contact_answer(self, asked: Asked) -> Answer:
        """A normal force, or the size of the friction."""
        needed = self.needed(asked)
        if not needed:
            return Answer(asked, S.Zero, label=asked.name)  # the surface is smooth
        (symbol,) = needed
        value, label = self._sheet.values[symbol], self._sheet.unknowns[symbol].label
        if asked.quantity == "friction" and self._sheet.numerics.sign(value) < 0:
            return Answer(asked, -value, label=rf"\lvert {label}\rvert")
        return Answer(asked, value, symbol=symbol)

    def _unknowns_in(self, sizes: Iterable[Expr]) -> list[Symbol]:
        unknowns = []
        for size in sizes:
            unknowns += sorted(size.free_symbols & self._sheet.unknowns.keys(), key=str)
        return unknowns

    def all(self, questions: Sequence[Asked]) -> dict[str, Answer]:
        """The answers that the values found so far give, by name. What takes more arithmetic gets a step."""
        answers = self._bodies.supports.answers(questions)
        if not self._frame.has_friction:
            answers |= self._listed_as_drawn(answers)
        ready = [asked for asked in questions if all(symbol in self._sheet.values for symbol in self.needed(asked))]
        for asked in ready:
            if answer := self._answer(asked):
                answers[asked.name] = answer
        if self._formulas:
            points = tuple(self._points)
            step = Step("components", ",".join(points), PinForces(points), tuple(self._formulas))
            is_plain = all(formula.expr.is_Symbol or isinstance(formula.expr, sympy.Abs) for formula in self._formulas)
            self._sheet.steps.append(replace(step, shown="remark") if is_plain else step)
        advantage = self._advantage()
        for asked in ready:
            if advantage and asked.quantity == "advantage":
                answers[asked.name] = Answer(asked, advantage.value, NUMBER, advantage.symbol)
        return answers

    def _listed_as_drawn(self, answers: Mapping[str, Answer]) -> dict[str, Answer]:
        """The reactions drawn to the left or downward, which the page lists by their own names and does not resolve."""
        sheet, listed = self._sheet, {}
        step = sheet.steps[-1] if sheet.steps else None
        if step is None or not isinstance(step.why, ReactionParts) or not step.why.along_axes or step.why.single:
            return {}
        derived = {formula.symbol for formula in step.formulas}
        asked_for = {answer.symbol for answer in answers.values()}
        for name, answer in answers.items():
            if answer.symbol not in derived:
                continue
            (drawn,) = self._bodies.supports.needed(answer.asked)
            if drawn in asked_for or sheet.numerics.settled_sign(put(sheet.values[drawn], self._frame.given)) != 1:
                return {}  # the component says something that the force as drawn does not
            listed[name] = replace(answer, listed_as=drawn)
        sheet.steps[-1] = replace(step, shown="no")
        return listed

    def _answer(self, asked: Asked) -> Answer | None:
        values = self._sheet.values
        if asked.quantity == "zero-force":
            return Answer(asked, tuple(name for name, s in self._bodies.axial.items() if values[s] == 0), NUMBER)
        if asked.quantity in _AT_CONTACT:
            return self._contact_answer(asked)
        if asked.quantity == "unknown":
            dimension = self._sheet.unknowns[asked.symbol].dimension
            return Answer(asked, values[asked.symbol], dimension, asked.symbol, note=self._couple_sense(asked.symbol))
        if asked.quantity == "axial":
            symbol = self._bodies.axial_symbol(asked.member)
            if symbol not in values:
                why = PinForce(self._frame.member[asked.member].ends[0], asked.member, "along")
                self._record(self._sheet.formula(symbol, _sum(self._parts(asked)), why=why), why.point)
            return self._sheet.axial_answer(asked, symbol)
        if asked.quantity not in _POSITIVE:
            return None
        force = point_tex(asked.point) if asked.quantity == "pin" else self._plain_label(asked)
        label = rf"{force}\text{{ on }}{member_tex(asked.member)}"
        if not self._parts(asked):
            return Answer(asked, S.Zero, label=label, note=NoPinForce(asked.point))
        symbol = self._size(asked) if asked.quantity == "pin" else self._component(asked)
        if asked.quantity == "pin":  # it keeps the name that it has in the working
            size = self._sheet.unknowns[symbol].label or symbol_tex(symbol.name)
            label = rf"{size}\text{{ on }}{member_tex(asked.member)}" if self._joins_just_two(asked.point) else label
        return Answer(asked, values[symbol], FORCE, symbol, label, positive=_POSITIVE[asked.quantity])

    def _couple_sense(self, symbol: Symbol) -> CoupleSense | None:
        """The way that an unknown couple turns, if it comes out as it was drawn."""
        couples = [load for load in self._frame.loads if isinstance(load, CoupleLoad) and load.size == symbol]
        if len(couples) == 1 and self._sheet.values[symbol].is_positive:
            return CoupleSense(couples[0].sense)
        return None

    @staticmethod
    def _plain_label(asked: Asked) -> str:
        return subscripted(point_tex(asked.point), asked.quantity[-1])

    def _parts(self, asked: Asked) -> list[Part]:
        """The forces on the free bodies that add up to what is asked."""
        if asked.quantity == "axial":
            return self._along_member(asked.member)
        forces = self._bodies.pin_forces(asked.point, asked.member)
        if asked.quantity in _AXES:
            return self._resolved(forces, _AXES[asked.quantity])
        return [(force, S.One) for force in forces]

    def _along_member(self, name: str) -> list[Part]:
        """What acts on a straight member at its first end, pulling away from the other."""
        first, last = self._frame.member[name].ends
        acting = (action.acting for action in self._bodies.actions[name])
        forces = [force for force in acting if isinstance(force, Force) and force.point == first]
        return self._resolved(forces, self._sheet.direction(self._frame.points[first] - self._frame.points[last]))

    def _resolved(self, forces: Iterable[Force], axis: Direction) -> list[Part]:
        """The forces that have a component along the axis, each with its factor."""
        parts = []
        for force in forces:
            sign, ratio = projection(force.direction, axis, self._sheet.numerics)
            if sign:
                parts.append((force, sign * (ratio.value if ratio else S.One)))
        return parts

    def _record(self, formula: Formula, point: str) -> None:
        is_told = any(earlier.why == formula.why for earlier in self._formulas)
        self._formulas.append(replace(formula, why=None) if is_told else formula)
        self._points[point] = None

    def _component(self, asked: Asked) -> Symbol:
        """The symbol for a component of a pin's force. Its formula is recorded, unless it was found directly."""
        parts = self._parts(asked)
        if len(parts) == 1:
            force, factor = parts[0]
            if factor == 1 and force.size in self._sheet.values:
                return force.size
        symbol = self._bodies.pin_symbol(asked.point, asked.quantity[-1], asked.member)
        if symbol not in self._sheet.values:
            self._record(self._sheet.formula(symbol, _sum(parts), why=self._source(asked)), asked.point)
        return symbol

    def _source(self, asked: Asked) -> PinForce:
        force = self._bodies.pin_forces(asked.point, asked.member)[0]
        in_slot = any(slot.point == asked.point for slot in self._frame.slots) and force.role == "pin"
        return PinForce(
            asked.point, asked.member, "slot" if in_slot else _SOURCES.get(force.role, "load"), force.member
        )

    def _size(self, asked: Asked) -> Symbol:
        """The symbol for the size of a pin's force on a member. Its formula is recorded, if it needs one."""
        sheet, symbol = self._sheet, self._size_symbol(asked.point, asked.member)
        if symbol in sheet.values:
            return symbol
        forces = self._bodies.pin_forces(asked.point, asked.member)
        if len(forces) != 1:
            first, second = self._at_right_angles(asked, forces)
            formula = magnitude(symbol, first, second, sheet)
            source = "one component" if len(formula.expr.free_symbols) == 1 else "size"
            self._record(replace(formula, why=PinForce(asked.point, asked.member, source)), asked.point)
            return symbol
        (force,) = forces
        value = sheet.with_values(force.size)
        sign, condition = sheet.sign_of(value)
        if sign == 1 and condition is None and force.size in sheet.values and force.role != "axial":
            return force.size  # it is its own size
        size = value * sign if condition is None else sympy.Abs(value)
        formula = sheet.formula(symbol, sympy.Abs(force.size, evaluate=False), why=self._source(asked), value=size)
        self._record(formula, asked.point)
        return symbol

    def _size_symbol(self, point: str, member: str) -> Symbol:
        """F_C where the pin's force has one size on both its members; otherwise with the member's name too."""
        if self._joins_just_two(point):
            name, subscript = f"F_at_{point}", point_tex(point)
        else:
            name = f"F_at_{point}_{member.replace('-', '_')}"
            subscript = f"{point_tex(point)},{self._bodies.short_tex(member)}"
        return self._sheet.name(name.rstrip("_"), "pin", owner=point, label=f"F_{{{subscript}}}")

    def _at_right_angles(self, asked: Asked, forces: Sequence[Force]) -> list[Expr]:
        """Two components of the pin's force: the forces themselves if they are such, or else their sums in x and y."""
        if len(forces) == 2 and all(f.role in ("pin", "reaction") and not f.direction.slanted for f in forces):
            return [force.size for force in forces]
        return [self._component(replace(asked, quantity=quantity)) for quantity in _AXES]

    def _joins_just_two(self, point: str) -> bool:
        """Whether the pin joins two members and carries nothing else."""
        if len(self._frame.members_at[point]) != 2:
            return False
        return all(force.role in ("pin", "axial") for force in self._bodies.on_pin[point])

    def _advantage(self) -> Formula | None:
        """Load over effort. Unless the problem says which is the effort, it is the smaller, or else the known one."""
        sheet, forces = self._sheet, self._frame.effort_and_load
        if forces is None or any(sheet.open_symbols(size) for size in forces):
            return None
        effort, load = forces
        if any(sheet.numerics.is_zero(sheet.with_values(size)) for size in forces):
            return None
        ratio = sheet.numerics.exact(sheet.with_values(load / effort))
        if not self._frame.effort and _is_below_one(ratio, sheet.numerics):
            effort, load = load, effort
        is_asked = any(asked.quantity == "advantage" for asked in self._frame.find)
        if sheet.numerics.likely_sign(ratio) < 0 and not is_asked:
            return None
        above = load * (sheet.numerics.sign(ratio) if is_asked else 1)
        expr = Mul(above, sympy.Pow(effort, -1, evaluate=False), evaluate=False)
        formula = sheet.formula(sheet.name("MA", dimension=NUMBER, label=r"\mathrm{MA}"), expr)
        why = Advantage(effort, load, bool(self._frame.effort))
        sheet.steps.append(Step("advantage", "whole", why, (formula,), shown="step" if is_asked else "no"))
        return formula


def _is_below_one(ratio: Expr, numerics: Numerics) -> bool:
    """In size: at the values that the file gives, or else whatever the symbols."""
    if abs(numerics.number(ratio)) >= 1:
        return False
    return ratio.free_symbols <= numerics.sampled or bool(numerics.settled_sign(numerics.exact(1 - ratio**2)))


def _sum(parts: Iterable[Part]) -> Expr:
    terms = [force.size if factor == 1 else Mul(factor, force.size, evaluate=False) for force, factor in parts]
    return Add(*terms, evaluate=False)
