"""The reactions of supports in space: balls, bearings, hinges and fixed ends."""

import re

from sympy import Symbol

from tutor.equilibrium.supports import Supports
from tutor.exact.aims import Sides, aimed
from tutor.exact.directions import ALONG_AXES, AXES, Direction
from tutor.exact.units import FORCE, MOMENT
from tutor.exact.vectors import Vec
from tutor.notation.names import point_tex, subscripted
from tutor.problem.structure import Structure, Support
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
        link = self._structure.support_named(point, name)
        is_link = quantity == "reaction" and link and link.type == "link" and not link.name
        if is_link and link and link.anchor and link.anchor not in self._structure.points:
            label = subscripted("F", point_tex(point) + point_tex(link.anchor))
            return self._sheet.name(f"R_{point}", "reaction", FORCE, point, label)
        return super().symbol(quantity, point, name)

    def _tension_label(self, point: str) -> str:
        """A cable to an anchor is named by its ends, unless the problem's own words give it another name."""
        plain, cable = super()._tension_label(point), self._structure.support_named(point, "")
        is_called_otherwise = re.search(r"\bT(_|\b)", self._structure.statement or "")
        if not (plain and cable and cable.anchor) or is_called_otherwise:
            return plain
        return subscripted("T", point_tex(point) + point_tex(cable.anchor))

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
