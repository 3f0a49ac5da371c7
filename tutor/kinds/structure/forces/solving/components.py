"""Components along x and y, and from them the size and the direction of a force in the plane."""

import math
from dataclasses import replace

import sympy
from sympy import Abs, Add, Expr, S, Symbol

from tutor.exact.angles import exact_angle, heading_of, heading_parts, size_from_square
from tutor.exact.directions import ALONG_AXES, Axis, Direction
from tutor.exact.units import ANGLE, FORCE
from tutor.exact.vectors import Vec
from tutor.exact.written import lettered, over, plus, power
from tutor.kinds.structure.forces.problem import WHOLE
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.flat_face import added, pushes_on_one_face
from tutor.kinds.structure.forces.solving.sums import summed, terms_along
from tutor.kinds.structure.forces.solving.work import Stage, Work, parts_of
from tutor.kinds.structure.posing.reasons import FromPlusX
from tutor.notation.names import symbol_tex
from tutor.working.bodies import Force
from tutor.working.steps import Column, Formula, Mistake, Reason, Tabulation

_COMPONENTS = Stage.COMPONENTS, reasons.ComponentsOfForces()
_PLANE: tuple[Axis, Axis] = ("x", "y")


def component(work: Work, force: str, axis: Axis, place: tuple[Stage, Reason] = _COMPONENTS) -> Symbol:
    """Of a load or of the resultant, as one line of the step `place`."""
    symbol = work.part_symbol(work.name_of(force), axis)
    if not work.is_found(symbol):
        terms = terms_along(work, parts_of(work.forces(force)), ALONG_AXES[axis])
        meaning = rf"\sum F_{axis}" if force == WHOLE and work.forces()[1:] else ""
        work.add(*place, summed(work, symbol, terms, meaning))
    return symbol


def suits_a_table(work: Work) -> bool:
    """Whether the forces all have names, and enough of them need resolving."""
    forces = work.forces()
    slanted = [each for each in forces if each.forces[1:] or each.forces[0].direction.slanted]
    total = work.total(forces)
    return all(each.name for each in forces) and len(slanted) > 1 and total.x != 0 and total.y != 0


def tabulate(work: Work) -> None:
    """The components of every force in one table, whose sums are those of the resultant."""
    rows = []
    for each in work.forces():
        cells = []
        for axis in _PLANE:
            terms = terms_along(work, each.forces, ALONG_AXES[axis])
            cells.append(summed(work, work.part_symbol(each.name, axis), terms))
        rows.append((reasons.RowOfForce(each.name), tuple(cells)))
    formulas = [cell for _, cells in rows for cell in cells]
    totals = [_total(work, axis, formulas[index::2]) for index, axis in enumerate(_PLANE)]
    columns = tuple(Column(f"F_{axis}", FORCE) for axis in _PLANE)
    sums = tuple(total.symbol for total in totals)
    table = Tabulation(columns, tuple(rows), sums, (*formulas, *totals), heading="table.force", boxes=True)
    work.add(Stage.COMPONENTS, reasons.ComponentsOfForces(), table)


def _total(work: Work, axis: Axis, cells: list[Formula]) -> Formula:
    parts = [cell.symbol for cell in cells if cell.value != 0]
    mistakes = [Mistake("omitted-force", Add(*parts) - part, "one_left_out") for part in parts]
    symbol = work.part_symbol(work.name_of(WHOLE), axis)
    return work.sheet.formula(symbol, plus(*parts), mistakes=mistakes, value=work.value(Add(*parts)))


def size(work: Work, force: str) -> Symbol:
    """Of a load or of the resultant."""
    name = work.name_of(force)
    symbol, step = work.symbol(name, FORCE), reasons.SizeAndDirection(name)
    if work.is_found(symbol):
        return symbol
    total = work.total(work.forces(force))
    axes = [axis for axis, part in zip(ALONG_AXES, total, strict=True) if part != 0]
    if lone := work.lone(force):
        why = reasons.OnlyForce() if force == WHOLE else None
        formula = work.sheet.formula(symbol, work.sign(lone.size) * lone.size, why=why)
    elif pushes := pushes_on_one_face(work):
        formula = added(work, symbol, pushes)
    elif not axes:
        for axis in _axes_in_use(work, force):
            component(work, force, axis)
        formula = work.sheet.formula(symbol, S.Zero, why=reasons.ForcesCancel(name))
    elif len(axes) == 1:
        formula = _of_one_component(work, force, symbol, axes[0])
    else:
        formula = _of_components(work, force, symbol, axes)
    if lone and lone.spread:  # it has just been found, in replacing that load
        work.add(Stage.SPREADS, reasons.SpreadsReplaced(), replace(formula, why=None))
    else:
        work.add(Stage.SIZE, step, formula)
    if lone and (lone.spread or force == WHOLE):
        _note_its_way(work, symbol, lone)
    return symbol


def _note_its_way(work: Work, symbol: Symbol, force: Force) -> None:
    """The answer for a level or upright force in the plane says which way it acts."""
    if not (force.direction.slanted or work.system.in_space):
        work.notes[symbol] = reasons.ActsThisWay(force.direction.unit * work.sign(force.size))


def size_in_use(work: Work, force: str) -> Expr:
    """The size to work with: as it is given, or else its symbol."""
    lone = work.lone(force)
    return work.sign(lone.size) * lone.size if lone else size(work, force)


def _axes_in_use(work: Work, force: str) -> list[Axis]:
    """Those along which some force has a component."""
    forces = parts_of(work.forces(force))
    return [axis for axis in ALONG_AXES if any(each.direction.component(axis)[0] for each in forces)]


def _of_one_component(work: Work, force: str, symbol: Symbol, axis: Axis) -> Formula:
    for other in _axes_in_use(work, force):
        component(work, force, other)
    part = component(work, force, axis)
    way = ALONG_AXES[axis].unit * work.sign(part)
    work.notes[symbol] = reasons.ActsThisWay(way)
    why = reasons.AlongOneAxis(work.name_of(force), way)
    formula = work.sheet.formula(symbol, _unsigned(work, part), why=why, value=work.sign(part) * work.value(part))
    return replace(formula, shown="value")


def _of_components(work: Work, force: str, symbol: Symbol, axes: list[Axis]) -> Formula:
    parts = [component(work, force, axis) for axis in axes]
    square = plus(*(power(part, 2) for part in parts))
    mistakes = [Mistake("added-components", Add(*map(Abs, parts)))]
    if all(len(each.forces) == 1 for each in work.forces(force)):
        mistakes.append(Mistake("added-sizes", Add(*(each.size for each in parts_of(work.forces(force))))))
    value = size_from_square(work.sheet.with_values(square), work.numerics)
    return work.sheet.formula(symbol, power(square, S.Half), mistakes=mistakes, value=value)


def _unsigned(work: Work, part: Symbol) -> Expr:
    return part if work.sign(part) > 0 else Abs(part, evaluate=False)


def heading_symbol(work: Work, force: str) -> Symbol:
    name = work.name_of(force)
    return work.symbol(f"theta_{name}", ANGLE, rf"\theta_{{{symbol_tex(name)}}}")


def heading_note(work: Work, angle: Expr) -> Reason:
    """What stands beside the answer. An angle past the first quadrant is also given as a book gives it."""
    quarters = work.numerics.number(2 * angle / S.Pi)
    if not angle.is_number or quarters < 1 or math.isclose(quarters, round(quarters)):
        return FromPlusX()
    right, up = quarters > 3, quarters < 2
    turn = angle - (2 * S.Pi if right else S.Pi)
    return reasons.FromNearerHalfAxis(-turn if right or up else turn, right, up)


def plain_heading(direction: Direction) -> Expr | None:
    """Its angle from +x, if the data give that; None for a slope."""
    return None if direction.slope else heading_of(direction)


def true_direction(work: Work, force: str) -> Direction | None:
    """The way that a load or the resultant acts, where no sum has to be worked for it."""
    lone = work.lone(force)
    if lone is None or not work.sign(lone.size):
        return None
    return lone.direction if work.sign(lone.size) > 0 else -lone.direction


def heading(work: Work, force: str) -> Symbol | None:
    """The angle of a load or of the resultant, counter-clockwise from +x; None if the force is zero."""
    name, symbol = work.name_of(force), heading_symbol(work, force)
    if work.is_found(symbol):
        return symbol
    total = work.total(work.forces(force))
    if total.x == 0 and total.y == 0:
        size(work, force)
        work.warnings[reasons.HasNoDirection(name)] = None
        return None
    direction = true_direction(work, force)
    if direction and direction.slanted and not direction.slope:
        start, turn = heading_parts(direction)
        why = reasons.HeadingAsPosed(name, direction.unit)
        formulas = [_turned(work, symbol, start, turn, direction.angle, why)]
    elif total.x == 0 or total.y == 0:
        formulas = [_along_an_axis(work, force, symbol, total)]
    else:
        formulas = _by_tangent(work, force, symbol, direction)
    work.add(Stage.SIZE, reasons.SizeAndDirection(name), *formulas)
    return symbol


def _along_an_axis(work: Work, force: str, symbol: Symbol, total: Vec) -> Formula:
    if not work.lone(force):
        for axis in _axes_in_use(work, force):
            component(work, force, axis)
    way = total.each(lambda part: S(work.sign(part)))
    is_said = not work.lone(force) and work.is_found(work.symbol(work.name_of(force), FORCE))
    why = None if is_said else reasons.AlongOneAxis(work.name_of(force), way)
    return work.sheet.formula(symbol, heading_parts(work.sheet.direction(way))[0], why=why)


def _by_tangent(work: Work, force: str, symbol: Symbol, direction: Direction | None) -> list[Formula]:
    """The acute angle from the x axis, and then the whole angle by its quadrant."""
    name = work.name_of(force)
    inputs: dict[Symbol, Expr] = {}
    if direction and direction.slope:
        (run, rise), inputs = lettered(*direction.slope[:2])
        right, up = direction.arrow.real > 0, direction.arrow.imag > 0
    else:
        parts = [component(work, force, axis) for axis in _PLANE]
        run, rise = (_unsigned(work, part) for part in parts)
        right, up = (work.sign(part) > 0 for part in parts)
    total = work.total(work.forces(force))
    turn = 1 if right == up else -1
    value = exact_angle(sympy.atan, turn * total.y / total.x, work.numerics)
    acute = symbol if right and up else acute_symbol(work, force)
    mistakes = [Mistake("swapped-trig", sympy.atan(run / rise), "from_other_axis")]
    why = reasons.InQuadrant(name, right, up, None if acute == symbol else acute)
    tangent = sympy.atan(over(rise, run), evaluate=False)
    first = work.sheet.formula(acute, tangent, inputs, why, mistakes, value)
    if acute == symbol:
        return [replace(first, mistakes=(*first.mistakes, *_other_quadrants(tangent)))]
    return [first, _turned(work, symbol, 2 * S.Pi if right else S.Pi, turn, acute)]


def acute_symbol(work: Work, force: str) -> Symbol:
    if force == WHOLE:
        return work.symbol("phi", ANGLE)
    return work.symbol(f"phi_{force}", ANGLE, rf"\phi_{{{symbol_tex(force)}}}")


def _turned(
    work: Work, symbol: Symbol, start: Expr, turn: int, acute: Expr, why: reasons.HeadingAsPosed | None = None
) -> Formula:
    """The angle from +x, as so much more or less than that of an axis."""
    whole = plus(start, turn * acute)
    mistakes = [*_other_quadrants(acute), Mistake("swapped-trig", start + turn * (S.Pi / 2 - acute), "from_other_axis")]
    value = start + turn * work.sheet.with_values(acute)
    return work.sheet.formula(symbol, whole, why=why, mistakes=mistakes, value=value)


def _other_quadrants(acute: Expr) -> list[Mistake]:
    angles = (acute, S.Pi - acute, S.Pi + acute, 2 * S.Pi - acute, -acute)
    return [Mistake("wrong-quadrant", angle) for angle in angles]
