"""The reactions of supports in space: balls, bearings, hinges and fixed ends."""

import re

from sympy import Symbol

from tutor.equilibrium.supports import Supports
from tutor.exact.aims import Sides, aimed
from tutor.exact.directions import ALONG_AXES, AXES, Direction
from tutor.exact.units import FORCE, MOMENT
from tutor.exact.vectors import Vec
from tutor.notation.names import point_tex, subscripted
from tutor.problem.parts import Support
from tutor.problem.structure import Structure
from tutor.working.bodies import Couple
from tutor.working.worksheet import Worksheet


def supports_of(structure: Structure, sheet: Worksheet) -> Supports:
    return SupportsInSpace(structure, sheet) if structure.in_space else Supports(structure, sheet)


def anchored_links(supports: Supports) -> dict[Symbol, Support]:
    """The forces of links that are drawn toward their anchors, so that a positive one is a tension."""
    given_by = supports.given_by.items()
    return {forces[0].size: support for support, forces in given_by if support.type == "link" and support.anchor}


class SupportsInSpace(Supports):
    def symbol(self, quantity: str, point: str, name: str = "") -> Symbol:
        stem, _, letter = quantity.rpartition("_")
        if stem == "reaction_moment":
            label = subscripted("M", point_tex(point) + letter)
            return self._sheet.name(f"M_{point}{letter}", "reaction", MOMENT, point, label)
        if stem == "reaction" and len(letter) == 1:
            return self._sheet.name(
                f"{point}_{letter}", "reaction", FORCE, point, subscripted(point_tex(point), letter)
            )
        tie = self._structure.support_named(point, name)
        if quantity == "reaction" and tie and (label := self._label_by_ends(tie)):
            return self._sheet.name(tie.name or f"R_{point}", "reaction", FORCE, point, label)
        return super().symbol(quantity, point, name)

    def _label_by_ends(self, tie: Support) -> str:
        """T_BD for a cable from B to its anchor D, and F_BD for a link; empty if the problem names it otherwise."""
        structure, ends = self._structure, point_tex(tie.point) + point_tex(tie.anchor)
        if tie.anchor and tie.type == "link" and not tie.name and tie.anchor not in structure.points:
            return subscripted("F", ends)
        is_in_statement = re.search(r"\bT(_|\b)", structure.statement or "")
        if tie.anchor and tie.type == "cable" and tie.name in ("", f"T_{tie.point}") and not is_in_statement:
            return subscripted("T", ends)
        return ""

    def _arrows_of(self, support: Support) -> dict[str, Direction]:
        arrows = {f"reaction_{letter}": along for letter, along in self._held(support, support.thrust).items()}
        if support.direction is None:
            return arrows
        direction = self._sheet.direction(support.direction)
        for quantity, axis in arrows.items():
            if axis == direction and support.type != "cable" and not (support.name or support.anchor or support.foot):
                return {quantity: axis}
        return {"reaction": direction}

    def _couples_of(self, support: Support, at: Vec) -> tuple[Couple, ...]:
        couples = []
        for letter, axis in self._held(support, False).items():
            size = self.symbol(f"reaction_moment_{letter}", support.point)
            couples.append(Couple(size, 1, at, "reaction", support.point, axis=axis))
        return tuple(couples)

    def _held(self, support: Support, along_its_axis_too: bool) -> dict[str, Direction]:
        """The directions of its forces or its couples, by the letters that name them."""
        if support.axis is None or along_its_axis_too:
            return {axis: ALONG_AXES[axis] for axis in AXES}
        return _across(support.axis, self._sheet)


def _across(axis: Vec, sheet: Worksheet) -> dict[str, Direction]:
    """Two directions square to an axis and to each other: x, y or z where they can be, and otherwise n and b."""
    square = [name for name, part in zip(AXES, axis, strict=True) if sheet.numerics.is_zero(part)]
    found: dict[str, Direction] = {name: ALONG_AXES[name] for name in square}
    if len(found) == 2:
        return found
    first = found[square[0]].unit if square else sheet.problem.up.vector_product(axis)
    if not square:
        found["b"] = _slanted(first, sheet)
    second = axis.vector_product(first)
    is_downward = sheet.numerics.number(second.dot(sheet.problem.up)) < 0
    return found | {"n": _slanted(-second if is_downward else second, sheet)}


def _slanted(vector: Vec, sheet: Worksheet) -> Direction:
    sides = vector.each(sheet.numerics.exact)
    return sheet.direction(aimed(sides, Sides(sides)))
