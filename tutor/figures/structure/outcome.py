"""What was found, drawn on the structure: the forces of its members, or the way it can move."""

from collections.abc import Mapping

from sympy import Expr

from tutor.exact.forms import put
from tutor.exact.numeric import Undefined
from tutor.figures.structure.applied import draw_loads
from tutor.figures.structure.curves import measures_with_curves
from tutor.figures.structure.drawing import Drawing, framed
from tutor.figures.structure.member_values import SENSES, Found, label_members
from tutor.figures.structure.posed import draw_setting, draw_supports
from tutor.figures.toolkit.geometry import unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Arrow, Line, Scene
from tutor.notation.writer import Notation
from tutor.problem.structure import Structure

_FEW = 3  # values: more than these call for a larger figure
_SMALL = 15  # members
_SWAY = 0.3  # of a usual member's length


def forces_figure(
    structure: Structure, notation: Notation, forces: Mapping[str, Expr], dimensioned: bool = False
) -> Scene:
    """The structure with the members in `forces` (tension positive) marked. `dimensioned` keeps all of its data."""
    signs = {name: _sign(force, notation) for name, force in forces.items()}
    measures = measures_with_curves(structure, notation.numerics) if dimensioned else None

    def draw(drawing: Drawing) -> None:
        for name in structure.member:
            sign = signs.get(name)
            drawing.members([name], Ink.BODY if sign is None else SENSES[sign][0])
        if measures:
            draw_setting(drawing, measures)
        else:
            drawing.pins(structure.points)
            draw_supports(drawing)
            draw_loads(drawing)
            drawing.names(structure.points)
        label_members(drawing, [Found(name, force, signs[name]) for name, force in forces.items()])

    carrying = [name for name, sign in signs.items() if sign != 0]
    if dimensioned or len(carrying) > _FEW:
        return framed(structure, notation, draw, usual=95, width=370)
    if len(structure.members) <= _SMALL and not carrying:
        return framed(structure, notation, draw, usual=52, width=190)  # small enough to stand beside its words
    return framed(structure, notation, draw, usual=68)


def motion_figure(structure: Structure, notation: Notation, motion: Mapping[str, complex]) -> Scene:
    """The structure, and dashed over it the same after a small move."""
    fastest = max(map(abs, motion.values()), default=0) or 1

    def draw(drawing: Drawing) -> None:
        step = max(14.0, _SWAY * drawing.spacing) / fastest
        moved = {point: drawing.at(point) + motion.get(point, 0) * step for point in structure.points}
        drawing.members(structure.member)
        drawing.pins(structure.points)
        draw_supports(drawing)
        for member in structure.members:
            if any(motion.get(point) for point in member.points):
                drawing.sketch.add(Line(tuple(moved[point] for point in member.points), Ink.MOTION))
        for point in motion:
            start, end = drawing.at(point), moved[point]
            if abs(end - start) > 12 and not drawing.dense:
                drawing.sketch.add(Arrow((start + unit(end - start) * 2, end), Ink.UNKNOWN))
        drawing.names(structure.points)

    return framed(structure, notation, draw)


def _sign(force: Expr, notation: Notation) -> int | None:
    """The sign of a force; None where it depends on the symbols."""
    try:
        return notation.numerics.settled_sign(force)
    except Undefined:
        return None


def at_given_values(force: Expr, notation: Notation) -> Expr:
    """The number, where the problem gives values for all of its symbols."""
    value = put(force, notation.problem.given) if notation.problem.given and notation.numeric else force
    return value if value.is_number else force
