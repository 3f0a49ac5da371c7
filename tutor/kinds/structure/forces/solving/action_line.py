"""The line along which the single resultant acts, in the plane."""

from collections.abc import Sequence
from dataclasses import replace

import sympy
from sympy import Abs, Expr, Symbol

from tutor.exact.directions import ALONG_AXES, AXES, Axis, Direction
from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN
from tutor.exact.written import over, plus, times
from tutor.kinds.structure.forces.problem import WHOLE, Line
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.components import component, size_in_use
from tutor.kinds.structure.forces.solving.flat_face import centre_of_pressure, pushes_on_one_face
from tutor.kinds.structure.forces.solving.moments import moment, moment_name, moment_symbol
from tutor.kinds.structure.forces.solving.sums import summed
from tutor.kinds.structure.forces.solving.work import Stage, Work
from tutor.notation.names import point_tex
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.equations import sum_moments
from tutor.working.steps import Mistake, Term


def has_a_line(work: Work, moment_found: Sequence[Expr]) -> bool:
    """Whether there is a resultant force. If not, the solution says what the system comes to instead."""
    if work.total(work.forces()) != ORIGIN:
        return True
    if work.forces():
        size_in_use(work, WHOLE)
    work.warnings[reasons.HasNoLine(any(work.value(part) != 0 for part in moment_found))] = None
    return False


def _moment_about(work: Work, point: str) -> Symbol:
    """Where the moment about another point has been added up, it is moved to this one in a line, with R."""
    system, symbol = work.system, moment_symbol(work, point, WHOLE)
    found = {each.name: each for each in work.sheet.values}
    start = next((other for other in system.points if moment_name(other, WHOLE)[0] in found), "")
    if work.is_found(symbol) or not start or work.total(work.forces()) == ORIGIN or system.is_one_force:
        return moment(work, point)
    reach, earlier = system.place(start) - system.place(point), found[moment_name(start, WHOLE)[0]]
    if any(side.is_number and not side.is_Rational for side in reach) or (reach.x + reach.y).has(sympy.Function):
        return moment(work, point)  # no figure gives these arms
    terms = [Term(Couple(earlier, 1, ORIGIN, "other"), 1)]
    for axis in AXES[:2]:
        if reach.cross(ALONG_AXES[axis].unit) != 0 and getattr(work.total(work.forces()), axis) != 0:
            part = Force(component(work, WHOLE, axis), ALONG_AXES[axis], reach, "other")
            terms += sum_moments(FreeBody("whole", "whole", (part,)), ORIGIN, "", work.numerics).terms
    formula = replace(summed(work, symbol, terms), why=reasons.MomentMoved(start, point))
    work.add(Stage.LINE, reasons.LineOfResultant(), formula)
    return symbol


def arm(work: Work, point: str) -> Symbol | None:
    """The distance from a point to the line of the resultant."""
    turning = _moment_about(work, point)
    if not has_a_line(work, [turning]):
        return None
    symbol = work.symbol(f"d_{point}", LENGTH, _distance_label(work, point_tex(point)))
    force = work.system.applied[0].name if work.system.is_one_force else WHOLE
    size, sign = size_in_use(work, force), work.sign(turning)
    letter, inputs = work.lettered(WHOLE, size)
    written = over(turning if sign >= 0 else Abs(turning, evaluate=False), letter)
    why = reasons.ArmOfResultant(point, size, symbol)
    formula = work.sheet.formula(symbol, written, inputs, why, value=work.value(sign * turning / size))
    work.add(Stage.LINE, reasons.LineOfResultant(), formula)
    return symbol


def intercept(work: Work, axis: Axis) -> Symbol | None:
    """Where the line of the resultant cuts the x or the y axis."""
    return _cutting(work, work.symbol(f"{axis}_R", LENGTH), work.system.origin, ALONG_AXES[axis], None, axis)


def crossing_symbol(work: Work, line: Line) -> Symbol:
    start, end = line
    return work.symbol(f"d_{start}_{end}", LENGTH, _distance_label(work, point_tex(start) + point_tex(end)))


def _distance_label(work: Work, subscript: str) -> str:
    """The only distance is d alone, since d_AB could be read as the length of AB."""
    count = len([one for one in work.system.questions if one.quantity in ("arm", "crossing")])
    if count > 1:
        return f"d_{{{subscript}}}"
    return "d_R" if "d" in work.system.symbols else "d"


def crossing(work: Work, line: Line) -> Symbol | None:
    """How far from the first point toward the second the line of the resultant cuts theirs."""
    start, end = line
    span = work.system.place(end) - work.system.place(start)
    symbol = _cutting(work, crossing_symbol(work, line), start, work.sheet.direction(span), line, "")
    if symbol is None:
        return None
    work.notes[symbol] = reasons.MeasuredAlong(line)
    distance = work.value(symbol)
    for point, past in ((start, -distance), (end, distance - work.numerics.norm(span))):
        if past.is_number and work.sign(past) > 0:
            work.add(Stage.LINE, reasons.LineOfResultant(), reasons.CutsBeyondEnd(line, point))
    return symbol


def _at_its_centroid(work: Work, point: str, along: Direction) -> Expr | None:
    """Where the only load is a distributed one that starts at `point` and lies on the line: how far along it acts."""
    lone = work.lone(WHOLE)
    if lone is None or lone.spread is None or work.acting()[1:] or lone.spread.start != point:
        return None
    reach = lone.at - work.system.place(point)
    if work.value(reach.cross(along.unit)) != 0 or work.value(lone.direction.unit.cross(along.unit)) == 0:
        return None
    return work.value(reach.dot(along.unit))


def _cutting(work: Work, symbol: Symbol, point: str, along: Direction, line: Line | None, axis: str) -> Symbol | None:
    """The resultant, placed on a line through `point`, must have the system's moment about that point."""
    if work.is_found(symbol):
        return symbol
    if (distance := _at_its_centroid(work, point, along)) is not None:
        work.add(Stage.SPREADS, reasons.SpreadsReplaced(), work.sheet.formula(symbol, distance))
        return symbol
    centre = pushes_on_one_face(work) and centre_of_pressure(work, symbol, size_in_use(work, WHOLE), point, along)
    if centre:
        work.add(Stage.LINE, reasons.LineOfResultant(), centre)
        return symbol
    turning = _moment_about(work, point)
    if not has_a_line(work, [turning]):
        return None
    lever, parts = _moment_per_length(work, along)
    if work.value(lever) == 0:
        work.warnings[reasons.NeverCuts(line, axis)] = None
        return None
    total = work.total(work.forces())
    is_slanted = total.x != 0 and total.y != 0
    only = parts[0] if len(parts) == 1 else None
    written = over(turning, lever) if only is None else over(times(lever / only, turning), only)
    again = any(isinstance(formula.why, reasons.ResultantCutsLine) for formula in work.formulas(Stage.LINE))
    why = reasons.ResultantCutsLine(point, line, axis, symbol, turning, lever, only, not is_slanted, again)
    by_whole = turning / sympy.sqrt(total.dot(total))
    mistakes = [Mistake("lever-arm", wrong, "whole_resultant") for wrong in (by_whole, -by_whole) if is_slanted]
    formula = work.sheet.formula(symbol, written, why=why, mistakes=mistakes, value=work.value(turning / lever))
    work.add(Stage.LINE, reasons.LineOfResultant(), formula)
    return symbol


def _moment_per_length(work: Work, along: Direction) -> tuple[Expr, list[Symbol]]:
    """The moment of the resultant when it acts one unit along a line; and its components that have an arm there."""
    products, parts = [], []
    levers: tuple[tuple[Axis, Axis, int], ...] = (("y", "x", 1), ("x", "y", -1))
    for force_axis, arm_axis, sense in levers:
        sign, ratio = along.component(arm_axis)
        if not sign:
            continue
        if work.lone(WHOLE):  # its size needed no components, so this one is first wanted here
            component(work, WHOLE, force_axis, (Stage.LINE, reasons.LineOfResultant()))
        parts.append(component(work, WHOLE, force_axis))
        if ratio and not along.slope:
            products.append(times(sense * sign, parts[-1], getattr(sympy, ratio.form)(ratio.angle, evaluate=False)))
        else:
            products.append(times(sense * sign, ratio.value if ratio else 1, parts[-1]))
    return plus(*products), parts
