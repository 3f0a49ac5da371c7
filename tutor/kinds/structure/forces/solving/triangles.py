"""The parallelogram law: two forces added by their triangle, and one force split along two oblique axes."""

from dataclasses import replace

from sympy import Expr, S, Symbol, floor

from tutor.exact import trig
from tutor.exact.units import ANGLE, FORCE
from tutor.exact.vectors import ORIGIN
from tutor.exact.written import plus
from tutor.kinds.structure.forces.problem import WHOLE
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.components import (
    heading,
    heading_symbol,
    plain_heading,
    size_in_use,
    true_direction,
)
from tutor.kinds.structure.forces.solving.work import Stage, Work
from tutor.working.steps import Formula, Mistake
from tutor.working.triangles import Side, angle_by_sine_rule, cosine_rule, sine_rule


def heading_in_use(work: Work, force: str) -> Expr | None:
    """The angle from +x to work with: as it is given, or else its symbol. None if the force is zero."""
    direction = true_direction(work, force)
    plain = plain_heading(direction) if direction else None
    return heading(work, force) if plain is None else plain


def turn_from(work: Work, start: Expr, end: Expr) -> tuple[Expr, int]:
    """The angle between two headings, up to 180°, written as their difference; and 1 if it is counter-clockwise."""
    turn = work.sheet.with_values(end - start)
    if not turn.is_number:
        work.sign(trig.sin(turn))  # the page then states which way round the two are taken to lie
    sense = work.numerics.likely_sign(turn) or 1
    high, low = (end, start) if sense > 0 else (start, end)
    if work.numerics.likely_sign(sense * turn - S.Pi) > 0:
        return plus(2 * S.Pi, -high, low), -sense
    return plus(high, -low), sense


def within_half_a_turn(first: Expr, second: Expr) -> tuple[Expr, Expr]:
    """Two given headings, the greater less a whole turn if that brings them closer: 50° and −20°, not 50° and 340°."""
    if not (first.is_number and second.is_number) or abs(first - second) <= S.Pi:
        return first, second
    return (first - 2 * S.Pi, second) if first > second else (first, second - 2 * S.Pi)


def _angle_in_use(work: Work, name: str, written: Expr, formulas: list[Formula]) -> Expr:
    """A plain angle as its value. One that rests on an angle found gets a symbol, and a line among `formulas`."""
    if written.free_symbols.isdisjoint(work.sheet.values):
        return written.doit()
    symbol = work.symbol(name, ANGLE, "\\" + name.partition("_")[0])
    formulas.append(work.sheet.formula(symbol, written, value=work.sheet.with_values(written)))
    return symbol


def make_a_triangle(work: Work) -> bool:
    """Whether the system is two forces that are not in line, for which the file asks for the triangle."""
    forces = work.forces()
    if work.system.method != "triangle" or len(forces) != 2:
        return False
    return not work.numerics.is_zero(work.total(forces[:1]).cross(work.total(forces[1:])))


def add_by_triangle(work: Work, *, with_angle: bool) -> None:
    """The resultant by the cosine rule; then its angle to the larger force, which is acute, by the sine rule."""
    names = [each.name for each in work.forces()]
    headings = within_half_a_turn(*(heading_in_use(work, name) for name in names))
    formulas: list[Formula] = []
    written, sense = turn_from(work, headings[0], headings[1])
    apart = _angle_in_use(work, "psi", written, formulas)
    corner = _angle_in_use(work, "gamma", plus(S.Pi, -apart), formulas)
    formulas = [replace(formula, shown="no") for formula in formulas]  # the step's opening sentence gives both

    sizes = [size_in_use(work, name) for name in names]
    # Across from an obtuse corner the resultant is the longest side, whichever force is the larger.
    is_open = work.numerics.settled_sign(work.value(sizes[0] - sizes[1])) is None
    either_will_do = is_open and work.numerics.settled_sign(trig.cos(work.value(apart))) == 1
    small = 1 if either_will_do or work.sign(sizes[0] - sizes[1]) >= 0 else 0
    beta = work.symbol("beta", ANGLE) if with_angle else None
    sides = [
        Side(sizes[index], work.total(work.forces(names[index])), beta if index == small else None) for index in (0, 1)
    ]
    resultant = Side(work.symbol(work.name_of(WHOLE), FORCE), work.total(work.forces()), corner, is_sought=True)
    formulas.append(cosine_rule(work.sheet, resultant, sides[0], sides[1]))
    if resultant.force.x == 0 or resultant.force.y == 0:
        work.notes[formulas[-1].symbol] = reasons.ActsThisWay(resultant.force.each(lambda part: S(work.sign(part))))
    if beta is not None:
        larger = names[1 - small]
        formulas.append(angle_by_sine_rule(work.sheet, sides[small], resultant, reasons.AngleToLarger(beta, larger)))
        formulas.append(_heading_of_resultant(work, larger, headings[1 - small], sense if small else -sense, beta))
    shown = (work.value(headings[0]).expand(), work.value(headings[1]).expand())
    triangle = (sides[1 - small], sides[small], resultant)
    work.add(
        Stage.TRIANGLE,
        reasons.TwoForcesAdded((names[0], names[1]), shown, work.value(apart).expand(), work.value(corner), triangle),
        *formulas,
    )


def _heading_of_resultant(work: Work, larger: str, start: Expr, sense: int, beta: Symbol) -> Formula:
    symbol = heading_symbol(work, WHOLE)
    turns = floor(work.numerics.number(work.sheet.with_values(start + sense * beta) / (2 * S.Pi)) + 1e-12)
    written = plus(start, sense * beta, -2 * turns * S.Pi)
    if start.is_number and turns > 0:  # 320° reads as −40°, but 25° would not be known as 385°
        written = plus(start - 2 * turns * S.Pi, sense * beta)
    mistakes = [
        Mistake("wrong-quadrant", start - sense * beta, "turned_wrong_way"),
        Mistake("wrong-quadrant", beta, "from_a_force"),
    ]
    why = reasons.TurnedFromLarger(larger, sense)
    return work.sheet.formula(symbol, written, why=why, mistakes=mistakes, value=work.sheet.with_values(written))


def oblique_component(work: Work, force: str, axis: str) -> Symbol:
    """Along one of the file's `axes`. The other component is worked only if it is asked for too."""
    name, axes = work.name_of(force), work.system.axes
    symbol = work.part_symbol(name, axis)
    if work.is_found(symbol):
        return symbol
    total = work.total(work.forces(force))
    if total == ORIGIN:
        size_in_use(work, force)
        work.add(Stage.SIZE, reasons.SizeAndDirection(name), work.sheet.formula(symbol, S.Zero))
        return symbol
    size, start = size_in_use(work, force), heading_in_use(work, force)
    assert start is not None
    first, second = axes
    units = [work.system.along_axis(each) for each in axes]
    values = [total.cross(units[1]) / units[0].cross(units[1]), units[0].cross(total) / units[0].cross(units[1])]
    signs = (work.sign(values[0]), work.sign(values[1]))
    symbols = [work.part_symbol(name, each) for each in axes]
    if 0 in signs:
        why = reasons.OnObliqueAxes(name, work.value(start), (first, second), signs, (S.Zero, S.Zero), S.Pi, None)
        work.add(Stage.OBLIQUE, why, *(work.sheet.formula(symbols[i], signs[i] * size) for i in (0, 1)))
        return symbol

    formulas: list[Formula] = []
    angles = []
    for letter, angle, sign in zip(("alpha", "beta"), axes.values(), signs, strict=True):
        written, _ = turn_from(work, _of_half_axis(work, angle, sign), start)
        angles.append(_angle_in_use(work, f"{letter}_{name}", written, formulas))
    corner = _angle_in_use(work, f"gamma_{name}", plus(S.Pi, -angles[0], -angles[1]), formulas)
    whole = Side(size, total, corner)
    sides = [Side(symbols[i], units[i] * values[i], angles[1 - i], is_sought=True) for i in (0, 1)]
    asked = {one.axis for one in work.system.questions if one.force == force}
    formulas += [sine_rule(work.sheet, sides[i], whole, signs[i]) for i, each in enumerate(axes) if each in asked]
    shown = (work.value(angles[0]), work.value(angles[1]))
    why = reasons.OnObliqueAxes(
        name, work.value(start), (first, second), signs, shown, work.value(corner), (sides[0], sides[1], whole)
    )
    work.add(Stage.OBLIQUE, why, *formulas)
    return symbol


def _of_half_axis(work: Work, angle: Expr, sign: int) -> Expr:
    """The heading, from 0 up to 360°, of an axis or of its negative half."""
    if sign < 0:
        angle += S.Pi
    return angle - 2 * S.Pi * floor(work.numerics.number(angle / (2 * S.Pi)))
