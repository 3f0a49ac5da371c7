"""The simplest resultant in space: a force, with a couple along it, and where its line lies."""

from dataclasses import replace

from sympy import Expr, S, Symbol

from tutor.exact.angles import size_from_square
from tutor.exact.directions import AXES
from tutor.exact.units import LENGTH, MOMENT
from tutor.exact.vectors import ORIGIN, Vec
from tutor.exact.written import minus, over, power, times
from tutor.kinds.structure.forces.problem import WHOLE, Line
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.action_line import crossing_symbol, has_a_line
from tutor.kinds.structure.forces.solving.space_moments import moment_component, moment_size, moment_vector
from tutor.kinds.structure.forces.solving.vectors import (
    Place,
    component,
    force_vector,
    is_parallel,
    once,
    size,
    size_in_use,
    unit_along,
)
from tutor.kinds.structure.forces.solving.work import Stage, Work
from tutor.notation.names import point_tex
from tutor.working import vectors
from tutor.working.steps import Formula, Mistake, VectorFormula

_WRENCH: Place = (Stage.WRENCH, reasons.WrenchMoment())
_LINE: Place = (Stage.LINE, reasons.LineOfResultant())


def _exists(work: Work, point: str) -> bool:
    """Whether there is a resultant force, to have a line."""
    if work.total(work.forces()) != ORIGIN:
        return True
    if work.forces():
        size(work, WHOLE)
    return has_a_line(work, list(moment_vector(work, point).value))


def _is_one_force(work: Work) -> bool:
    """Whether it is plain without any working that one force replaces the system."""
    acting = work.acting()
    if any(each.couples for each in acting):
        return False
    return is_parallel(work) or all(each.at == acting[0].at for each in acting)


def _reference(work: Work) -> str:
    """The point whose moment gives the wrench: one that is worked anyway."""
    system = work.system
    if not system.asks_for("intercept"):
        for one in system.questions:
            if one.point and one.force == WHOLE:
                return one.point
    return system.origin


def wrench_moment(work: Work) -> Symbol | None:
    """The part of the moment that lies along the resultant. It is the same about every point."""
    symbol, point = work.symbol("M_wrench", MOMENT, r"M_{\parallel}"), _reference(work)
    if work.is_found(symbol):
        return symbol
    if not _exists(work, point):
        return None
    if _is_one_force(work):
        work.add(*_WRENCH, work.sheet.formula(symbol, S.Zero, why=reasons.NoWrench(is_parallel(work))))
        return symbol
    moment = moment_vector(work, point)
    work.add(*_WRENCH, vectors.dot(work.sheet, symbol, _unit_of_resultant(work), moment))
    if work.value(symbol) == 0 and moment.value != ORIGIN:
        work.add(*_WRENCH, reasons.WrenchIsAForce())
    elif work.is_negative(symbol):
        work.add(*_WRENCH, reasons.WrenchIsNegative())
    return symbol


def _unit_of_resultant(work: Work) -> VectorFormula:
    resultant = force_vector(work, WHOLE)
    whole = size(work, WHOLE)
    measured = replace(resultant, length=Formula(whole, whole, work.value(whole)))
    return once(work, "u", _WRENCH, lambda: vectors.unit(work.sheet, "u", measured))


def _twist(work: Work) -> Symbol | None:
    """The wrench's moment, where there is one to allow for."""
    symbol = None if _is_one_force(work) else wrench_moment(work)
    return symbol if symbol is not None and work.value(symbol) != 0 else None


def _across(work: Work, point: str, axis: int) -> Expr:
    """A component of the moment about a point that is left for the resultant to give, by where it acts."""
    part, twist = moment_component(work, point, WHOLE, axis), _twist(work)
    if twist is None or _unit_of_resultant(work).value[axis] == 0:
        return part
    return minus(part, times(twist, _unit_of_resultant(work).parts[axis]))


def intercept(work: Work, axis: int) -> Symbol | None:
    """A coordinate of the point where the resultant's line cuts the level plane through the origin."""
    point, up = work.system.origin, 2 if work.system.up.z else 1
    if not _exists(work, point):
        return None
    lift = component(work, WHOLE, AXES[up])
    if work.value(lift) == 0:
        work.warnings[reasons.NeverCuts(None, AXES[up])] = None
        return None
    # With the axes in the order first, second, up: M_first = second × R_up, and M_second = −first × R_up.
    first, second = (up + 1) % 3, (up + 2) % 3
    other, sign = (second, -1) if axis == first else (first, 1)
    if _is_both_asked(work):  # so that the moments are worked in the order of their axes
        for each in sorted((first, second)):
            moment_component(work, point, WHOLE, each)
    turning = _across(work, point, other)
    symbol = work.symbol(f"{AXES[axis]}_R", LENGTH)
    mistakes = (
        [Mistake("other-axis", moment_component(work, point, WHOLE, axis) / lift, "other_moment")]
        if _is_both_asked(work)
        else []
    )
    formula = work.sheet.formula(
        symbol, over(times(sign, turning), lift), mistakes=mistakes, value=work.value(sign * turning / lift)
    )
    work.add(
        *_LINE, reasons.PiercesPlane(point, AXES[up], (AXES[first], AXES[second]), _twist(work) is not None), formula
    )
    return symbol


def _is_both_asked(work: Work) -> bool:
    return [one.quantity for one in work.system.find].count("intercept") > 1


def arm(work: Work, point: str) -> Symbol | None:
    """The distance from a point to the line of the resultant."""
    if not _exists(work, point):
        return None
    whole, twist = moment_size(work, point, WHOLE), _twist(work)
    force = size_in_use(work, WHOLE)
    letter, inputs = work.lettered(WHOLE, force)
    turning, value = whole, work.value(whole)
    if twist is not None:
        turning = power(minus(power(whole, 2), power(twist, 2)), S.Half)
        value = size_from_square(work.value(whole) ** 2 - work.value(twist) ** 2, work.numerics)
    symbol = work.symbol(f"d_{point}", LENGTH, f"d_{{{point_tex(point)}}}")
    why = reasons.ArmOfResultant(point, force, symbol, of_wrench=twist is not None)
    mistakes = [Mistake("lever-arm", whole / letter, "whole_moment")] if twist is not None else []
    work.add(
        *_LINE, work.sheet.formula(symbol, over(turning, letter), inputs, why, mistakes, work.value(value / force))
    )
    return symbol


def crossing(work: Work, line: Line) -> Symbol | None:
    """How far along a line the resultant cuts it; None where the two lines do not meet."""
    point = line[0]
    if not _exists(work, point):
        return None
    resultant, unit = force_vector(work, WHOLE), unit_along(work, line, _LINE)
    left = Vec(*(work.value(_across(work, point, axis)) for axis in range(3)))
    lever = unit.value.vector_product(resultant.value)
    axis = next((axis for axis in range(3) if work.value(lever[axis]) != 0), None)
    if axis is None or any(work.value(part) != 0 for part in left.vector_product(lever)):
        work.warnings[reasons.NeverCuts(line, "", is_parallel=axis is None)] = None
        return None
    symbol, turning = crossing_symbol(work, line), _across(work, point, axis)
    per_length = vectors.cross(work.sheet, "m", unit, resultant)
    why = reasons.MeetsLineInSpace(line, symbol, AXES[axis])
    formula = work.sheet.formula(
        symbol, over(turning, per_length.parts[axis]), why=why, value=work.value(left[axis] / lever[axis])
    )
    work.add(*_LINE, per_length, formula)
    work.notes[symbol] = reasons.MeasuredAlong(line)
    return symbol
