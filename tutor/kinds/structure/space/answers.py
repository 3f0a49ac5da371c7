"""The answers: the forces found, and the components, sizes and angles that follow from them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from sympy import Abs, Add, Expr, Mul, Pow, S, Symbol, acos

from tutor.equilibrium.supports_in_space import anchored_links
from tutor.exact.directions import ALONG_AXES, AXES, Axis
from tutor.exact.units import ANGLE, FORCE
from tutor.exact.vectors import Vec
from tutor.kinds.structure.frame.solving.bodies import FrameBodies
from tutor.kinds.structure.space.cuts import AT_A_CUT, COMPONENTS, Cut, place_of_cut
from tutor.kinds.structure.space.reasons import AlongAndAcross, CompressedAt, FromComponents, WithoutDirection
from tutor.kinds.structure.space.vectors import unit_along
from tutor.kinds.structure.truss.solving.bodies import TrussBodies
from tutor.notation.names import point_tex, subscripted, symbol_tex
from tutor.problem.base import Asked
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.equations import sum_forces, sum_moments_about_axis
from tutor.working.reasons import NoSuchReaction
from tutor.working.solution import Answer
from tutor.working.steps import Formula, Item, Mistake, Step, VectorFormula

_ANGLES: dict[str, Axis] = {"alpha": "x", "beta": "y", "gamma": "z"}
_SIZES = ("reaction", "reaction_moment", "pin")
Acting = Force | Couple


class Answers:
    def __init__(self, bodies: FrameBodies | TrussBodies, cuts: Mapping[tuple[str, str, str], Cut]) -> None:
        self._bodies, self._cuts, self._sheet = bodies, cuts, bodies.sheet
        self._derived: list[tuple[Asked, Formula]] = []
        self._at_cuts: dict[tuple[str, str, str], list[Item]] = {}
        self.remarks: list[WithoutDirection] = []

    def needed(self, asked: Asked) -> list[Symbol]:
        """The unknowns that a question rests on."""
        if asked.quantity in AT_A_CUT:
            cut = self._cuts[place_of_cut(asked)]
            return [cut.symbol(component, self._sheet) for component in self._components_at(cut, asked.quantity)]
        sizes = [acting.size for acting in self._acting(asked.of or asked)]
        if asked.quantity in ("axial", "zero-force"):
            axial = self._bodies.axial
            sizes = [axial[asked.member]] if asked.member else list(axial.values())
        elif asked.quantity == "unknown":
            sizes = [asked.symbol]
        return [symbol for size in sizes for symbol in self._sheet.factors_in(size)]

    def answer(self, asked: Asked) -> Answer | None:
        """None where statics cannot give it."""
        sheet, needed = self._sheet, self.needed(asked)
        if asked.quantity == "zero-force":
            axial = self._bodies.axial
            return Answer(asked, tuple(name for name, symbol in axial.items() if sheet.values.get(symbol) == 0))
        if any(symbol not in sheet.values for symbol in needed):
            return None
        if asked.quantity == "axial":
            return sheet.axial_answer(asked, needed[0])
        symbol = needed[0] if asked.quantity == "unknown" else self._symbol_for(asked)
        return None if symbol is None else self._answer_from(asked, symbol, needed)

    def _answer_from(self, asked: Asked, symbol: Symbol, needed: Sequence[Symbol]) -> Answer:
        sheet = self._sheet
        if symbol in anchored_links(self._bodies.supports):
            return sheet.axial_answer(asked, symbol)
        is_absent = asked.quantity.startswith("reaction") and not needed
        note = NoSuchReaction(asked.point) if is_absent else None
        is_renamed = any(formula.symbol == symbol and formula.shown == "no" for _, formula in self._derived)
        value, dimension = sheet.values.get(symbol, S.Zero), sheet.unknowns[symbol].dimension
        return Answer(asked, value, dimension, symbol, note=note, listed_as=needed[0] if is_renamed else None)

    def step_at(self, place: tuple[str, str, str]) -> Step | None:
        """The normal force, shear force, torque and bending moment that follow from the components at a cut."""
        if place not in self._at_cuts:
            return None
        cut = self._cuts[place]
        here = [asked.quantity for asked in self._sheet.problem.find if place_of_cut(asked) == place]
        letters = tuple(letter for letter in "NVTM" if letter in here)
        why = AlongAndAcross(cut.why.point, cut.along, letters, cut.why.is_reversed)
        items = list(self._at_cuts[place])
        if "N" in letters:
            normal = cut.symbol("N", self._sheet)
            if normal in self._sheet.values and self._sheet.sign_of(self._sheet.values[normal]) == (-1, None):
                items.append(CompressedAt(normal, cut.why.point))
        return Step("components", cut.suffix, why, tuple(items), shown="remark")

    def closing_step(self) -> Step | None:
        if not self._derived:
            return None
        shown = [asked for asked, formula in self._derived if formula.shown != "no"]
        quantities = {asked.quantity for asked in shown}
        points = tuple(dict.fromkeys((asked.of or asked).point for asked in shown or [self._derived[0][0]]))
        has_sizes, has_angles = not quantities.isdisjoint(_SIZES), not quantities.isdisjoint(_ANGLES)
        why = FromComponents(points, bool(quantities - {*_SIZES, *_ANGLES}), has_sizes, has_angles)
        formulas = tuple(formula for _, formula in self._derived)
        return Step("components", ",".join(points), why, formulas, shown="step" if shown else "no")

    def _symbol_for(self, asked: Asked) -> Symbol | None:
        if asked.quantity in AT_A_CUT:
            return self._inside(asked)
        if asked.of:
            return self._angle(asked, asked.of)
        return self._size(asked) if asked.quantity in _SIZES else self._component(asked)

    def _acting(self, asked: Asked) -> Sequence[Acting]:
        """The forces or couples that make up what is asked; for a component, those that have it."""
        acting: Sequence[Acting] = ()
        if asked.quantity.startswith("reaction_moment"):
            acting = self._bodies.supports.couples[asked.point]
        elif asked.quantity.startswith("reaction"):
            acting = [
                force for force in self._bodies.supports.forces[asked.point] if asked.label in ("", str(force.size))
            ]
        elif asked.quantity.startswith("pin") and isinstance(self._bodies, FrameBodies):
            acting = self._bodies.pin_forces(asked.point, asked.member)
        axis = asked.quantity.rpartition("_")[2]
        if axis not in AXES:
            return acting
        return [
            each for each in acting if (each.direction if isinstance(each, Force) else each.axis).component(axis)[0]
        ]

    def _component(self, asked: Asked) -> Symbol:
        sheet, axis = self._sheet, AXES["xyz".index(asked.quantity[-1])]
        acting = self._acting(asked)
        if isinstance(self._bodies, FrameBodies) and asked.member:
            symbol = self._bodies.pin_symbol(asked.point, axis, asked.member)
        else:
            symbol = self._bodies.supports.symbol(asked.quantity, asked.point)
        if symbol not in sheet.values and acting:
            forces = tuple(each for each in acting if isinstance(each, Force))
            body = FreeBody("part", "", forces, tuple(each for each in acting if isinstance(each, Couple)))
            if forces:
                total = sum_forces(body, ALONG_AXES[axis], sheet.numerics)
            else:
                total = sum_moments_about_axis(body, acting[0].at, "", ALONG_AXES[axis], sheet.numerics)
            terms = tuple(replace(term, is_worked=term.ratio is not None) for term in total.terms)
            self._derived.append((asked, replace(sheet.formula(symbol, total.expr), terms=terms)))
        return symbol

    def _components(self, asked: Asked) -> list[Symbol]:
        """Those of a whole force or couple that it can have."""
        parts = [replace(asked, quantity=f"{asked.quantity}_{axis}") for axis in AXES]
        return [self._component(part) for part in parts if self._acting(part)]

    def _size(self, asked: Asked) -> Symbol:
        """The one force of a cable, a link or a roller keeps its sign."""
        sheet = self._sheet
        if asked.quantity == "pin":
            label = subscripted("R", point_tex(asked.point))
            symbol = sheet.name(f"R_{asked.point}_{asked.member.replace('-', '_')}", "pin", FORCE, asked.point, label)
        else:
            symbol = self._bodies.supports.symbol(asked.quantity, asked.point, asked.label)
        acting = self._acting(asked)
        if symbol not in sheet.values and len(acting) == 1 and asked.quantity == "reaction":
            self._derived.append((asked, replace(sheet.formula(symbol, acting[0].size), shown="no")))
        elif symbol not in sheet.values and acting:
            components = self._components(asked)
            self._derived.append((asked, self._root_of_squares(symbol, components)))
        return symbol

    def _root_of_squares(self, symbol: Symbol, components: Sequence[Symbol]) -> Formula:
        sheet = self._sheet
        squares = Add(*(Pow(component, 2, evaluate=False) for component in components), evaluate=False)
        values = [*(sheet.values[component] for component in components), S.Zero, S.Zero]
        mistakes = [Mistake("added-components", Add(*components))] if len(components) > 1 else []
        expr = Pow(squares, S.Half, evaluate=False) if len(components) > 1 else Abs(components[0], evaluate=False)
        return sheet.formula(symbol, expr, mistakes=mistakes, value=sheet.numerics.norm(Vec(*values[:3])))

    def _angle(self, asked: Asked, force: Asked) -> Symbol | None:
        """None for a force that is zero."""
        sheet = self._sheet
        part = self._component(replace(force, quantity=f"{force.quantity}_{_ANGLES[asked.quantity]}"))
        size = self._size(force)
        if sheet.values.get(size, 0) == 0:
            self.remarks.append(WithoutDirection(force.point))
            return None
        label = subscripted(symbol_tex(asked.quantity), point_tex(force.point))
        symbol = sheet.name(f"{asked.quantity}_{size}", dimension=ANGLE, label=label)
        length = size if sheet.numerics.sign(sheet.values[size]) > 0 else Abs(size, evaluate=False)
        cosine = sheet.numerics.exact(sheet.values.get(part, S.Zero) / sheet.numerics.magnitude(sheet.values[size]))
        ratio = Mul(part, Pow(length, -1, evaluate=False), evaluate=False) if part in sheet.values else S.Zero
        if symbol not in sheet.values:
            self._derived.append((asked, sheet.formula(symbol, acos(ratio, evaluate=False), value=acos(cosine))))
        return symbol

    def _components_at(self, cut: Cut, quantity: str) -> Iterable[str]:
        """The components that a quantity at a cut is made of."""
        if quantity in COMPONENTS:
            return [quantity]
        along = [axis for axis, part in zip(AXES, cut.along, strict=True) if not self._sheet.numerics.is_zero(part)]
        across = [axis for axis in AXES if along != [axis]]
        return [f"{'F' if quantity in 'NV' else 'M'}_{axis}" for axis in (along if quantity in "NT" else across)]

    def _inside(self, asked: Asked) -> Symbol:
        sheet, cut, quantity = self._sheet, self._cuts[place_of_cut(asked)], asked.quantity
        symbol, components = cut.symbol(quantity, sheet), self.needed(asked)
        if symbol in sheet.values:
            return symbol
        direction = sheet.direction(cut.along)
        items = self._at_cuts.setdefault(place_of_cut(asked), [])
        if direction.slanted and not items:
            items += unit_along(cut.along.aim, sheet)
        if quantity in "NT":
            named = [item.parts for item in items if isinstance(item, VectorFormula)]
            cosines = [part for part, value in zip((direction.unit, *named)[-1], direction.unit, strict=True) if value]
            products = [_times(cosine, each) for cosine, each in zip(cosines, components, strict=True)]
            items.append(sheet.formula(symbol, Add(*products, evaluate=False)))
        elif direction.slanted:
            along = self._inside(replace(asked, quantity="N" if quantity == "V" else "T"))
            squares = [Pow(each, 2, evaluate=False) for each in components]
            expr = Pow(Add(*squares, -(along**2), evaluate=False), S.Half, evaluate=False)
            whole = Vec(*(sheet.values[each] for each in components))
            value = sheet.numerics.norm(whole.vector_product(direction.unit).each(sheet.numerics.exact))
            items.append(sheet.formula(symbol, expr, value=value))
        else:
            items.append(self._root_of_squares(symbol, components))
        return symbol


def _times(factor: Expr, symbol: Symbol) -> Expr:
    return factor * symbol if factor in (1, -1) else Mul(factor, symbol, evaluate=False)
