"""Two forces whose resultant is required, worked on their triangle.

Components have already given the answers. This route starts from the resultant, as the parallelogram law does.
"""

import math
from dataclasses import dataclass, replace

from sympy import Expr, S, cos, sin

from tutor.equilibrium.root_reasons import RootRejected
from tutor.exact.angles import heading_parts
from tutor.exact.forms import put
from tutor.exact.units import ANGLE, FORCE
from tutor.exact.vectors import Vec
from tutor.exact.written import lettered, plus, times
from tutor.kinds.structure.forces.problem import WHOLE, ForceSystem
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.checks import check_of_required_triangle
from tutor.kinds.structure.forces.solving.components import plain_heading
from tutor.kinds.structure.forces.solving.work import Work
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Formula, Step
from tutor.working.triangles import Side, angle_by_sine_rule, cosine_rule, sine_rule


@dataclass(frozen=True)
class _Leg:
    """One of the two forces, or their resultant."""

    name: str
    side: Side
    heading: Expr  # from +x; it may hold an unknown


def by_triangle(general: Solution) -> Solution | None:
    """None unless the file asks for the triangle or for a least force, and the data fix that triangle."""
    system = general.problem
    assert isinstance(system, ForceSystem)
    is_least = bool(system.requirements and system.requirements.extreme)
    if system.in_space or not (system.method == "triangle" or (is_least and system.meeting_point)):
        return None
    if not all((one.force, one.quantity) == (WHOLE, "size") for one in system.questions):
        return None
    work = Work(system)
    legs = _legs(work, general)
    if legs is None:
        return None
    first, second, resultant = sorted(legs[:2], key=lambda leg: leg.heading.has(*system.unknowns)) + legs[2:]
    if is_least:
        step = _with_least_side(work, first, second, resultant)
    elif second.heading.has(*system.unknowns):
        step = _with_unknown_angle(work, first, second, resultant)
    else:
        step = _by_sine_rule(work, first, second, resultant)
    if step is None or not agrees(work, general):
        return None
    work.sheet.steps.append(with_requirements(step, general))
    work.sheet.steps += check_of_required_triangle(work, resultant.side.size, resultant.heading)
    solution = work.sheet.solution(general.answers.values(), plan=(reasons.ForcesPlan("required_triangle"),))
    return replace(solution, assumed=general.assumed)


def with_requirements(step: Step, general: Solution) -> Step:
    """With the conditions, which are recorded and not printed, and any other root that would meet them too."""
    items = [item for each in general.steps if each.type == "requirement" for item in each.items]
    conditions = [item for item in items if isinstance(item, Equation) and item.sum == "condition"]
    others = [item for item in items if isinstance(item, RootRejected) and item.why == "another"]
    return replace(step, items=(*conditions, *step.items, *others))


def _legs(work: Work, general: Solution) -> list[_Leg] | None:
    """The two forces and then the resultant. None if a size is not plain or not positive, or a heading is not plain."""
    system = work.system
    found = {symbol: general.values[symbol] for symbol in system.unknowns}
    legs = []
    for acting in work.forces():
        force = acting.forces[0]
        heading, size = plain_heading(force.direction), put(force.size, found)
        is_plain = force.size in found or not force.size.has(*found)
        if acting.forces[1:] or heading is None or not is_plain or work.numerics.settled_sign(size) != 1:
            return None
        vector = force.direction.unit.each(lambda part: put(part, found)) * size
        legs.append(_Leg(acting.name, Side(force.size, vector, is_sought=force.size in found), heading))
    if len(legs) != 2 or work.numerics.is_zero(legs[0].side.force.cross(legs[1].side.force)):
        return None
    resultant = _as_required(work, legs[0].side.force + legs[1].side.force)
    return [*legs, resultant] if resultant else None


def _as_required(work: Work, total: Vec) -> _Leg | None:
    """The resultant, if `require` gives its direction: as an angle, or by making one component zero."""
    requirements = work.system.requirements
    assert requirements is not None
    values = {}
    for bound in requirements.required:
        if getattr(bound.asked, "force", None) != WHOLE:
            return None
        values[getattr(bound.asked, "axis", "") or bound.asked.quantity] = bound.value
    heading, size = values.pop("angle", None), values.pop("size", None)
    for zero, other, along in (("x", "y", Vec.along(1, S.One)), ("y", "x", Vec.along(0, S.One))):
        if values.get(zero) == 0:
            del values[zero]
            sign = work.numerics.likely_sign(total.dot(along))
            heading = heading_parts(work.sheet.direction(along * sign))[0]
            if other in values:
                size = sign * values.pop(other)
    if values or heading is None:
        return None
    name = work.name_of(WHOLE)
    side = Side(work.symbol(name, FORCE), total, is_sought=True) if size is None else Side(size, total)
    return _Leg(name, side, heading)


def _turn(work: Work, start: Expr, end: Expr) -> Expr:
    """From one heading to another, the short way round; counter-clockwise is positive."""
    return end - start - 2 * S.Pi * round(work.numerics.number(end - start) / math.tau)


def _apart(work: Work, one: _Leg, other: _Leg) -> Expr:
    turn = _turn(work, one.heading, other.heading)
    return work.numerics.likely_sign(turn) * turn


def _by_sine_rule(work: Work, first: _Leg, second: _Leg, resultant: _Leg) -> Step | None:
    """All three directions are known, and so is one size."""
    angles = _apart(work, first, resultant), _apart(work, second, resultant)
    corner = S.Pi - angles[0] - angles[1]
    triangle = (
        replace(first.side, opposite=angles[1]),
        replace(second.side, opposite=angles[0]),
        replace(resultant.side, opposite=corner),
    )
    known = [side for side in triangle if not side.is_sought]
    if len(known) != 1 or (work.system.questions and not resultant.side.is_sought):
        return None
    sought = triangle if work.system.questions else triangle[:2]
    formulas = [sine_rule(work.sheet, side, known[0]) for side in sought if side.is_sought]
    why = reasons.AllAnglesKnown((first.name, second.name), angles, corner, triangle)
    return Step("resultant", WHOLE, why, tuple(formulas))


def _with_unknown_angle(work: Work, known: _Leg, turned: _Leg, resultant: _Leg) -> Step | None:
    """One force is known. The other has an unknown angle, and either it or the resultant has an unknown size."""
    angle = (turned.heading.free_symbols & set(work.system.unknowns)).pop()
    sense = turned.heading.diff(angle)
    if known.side.is_sought or turned.side.is_sought == resultant.side.is_sought or sense not in (1, -1):
        return None
    if work.numerics.likely_sign(turned.side.force.dot(resultant.side.force)) != 1:
        return None  # the sine rule gives only an acute angle
    # The angle between the turned force and the resultant is a corner of the triangle.
    side = work.numerics.likely_sign(resultant.side.force.cross(turned.side.force))
    from_datum = sense * _turn(work, put(turned.heading, {angle: S.Zero}), resultant.heading)
    is_the_corner = from_datum == 0 and sense == side
    corner = angle if is_the_corner else work.symbol("psi" if "beta" in work.system.symbols else "beta", ANGLE)
    apart = _apart(work, known, resultant)
    first, second, third = replace(known.side, opposite=corner), replace(turned.side, opposite=apart), resultant.side

    formulas = [cosine_rule(work.sheet, second, third, first)] if second.is_sought else []
    formulas.append(angle_by_sine_rule(work.sheet, first, second, reasons.AcuteCorner(corner, turned.name)))
    if not is_the_corner:
        why = reasons.AngleFromResultant(angle, from_datum)
        formulas.append(work.sheet.formula(angle, plus(from_datum, sense * side * corner), why=why))
    if third.is_sought and work.system.questions:
        formulas.append(_as_two_projections(work, first, second, third))
    known_sides = reasons.TwoSidesKnown((known.name, turned.name), apart, (first, second, third))
    return Step("resultant", WHOLE, known_sides, tuple(formulas))


def _with_least_side(work: Work, fixed: _Leg, least: _Leg, resultant: _Leg) -> Step | None:
    """One side is known, and so is the direction of another. The third is at right angles to that other."""
    whole, line = (resultant, fixed) if fixed.side.is_sought else (fixed, resultant)
    angles = least.heading.free_symbols & set(work.system.unknowns)
    if len(angles) != 1 or whole.side.is_sought or not (least.side.is_sought and line.side.is_sought):
        return None
    angle = angles.pop()
    sense = least.heading.diff(angle)
    if sense not in (1, -1) or not work.numerics.is_zero(least.side.force.dot(line.side.force)):
        return None
    apart = _apart(work, fixed, resultant)
    (size,), inputs = lettered(whole.side.size)
    formulas = [work.sheet.formula(least.side.size, times(size, sin(apart, evaluate=False)), inputs)]
    if line is fixed or work.system.questions:
        formulas.append(work.sheet.formula(line.side.size, times(size, cos(apart, evaluate=False)), inputs))
    of_line = sense * _turn(work, put(least.heading, {angle: S.Zero}), line.heading)
    is_onward = sense * work.numerics.likely_sign(line.side.force.cross(least.side.force)) > 0
    written = plus(S.Pi / 2, of_line) if is_onward else plus(of_line, -S.Pi / 2)
    formulas.append(work.sheet.formula(angle, written, why=reasons.AngleOfLeast(angle, line.name, of_line)))
    corners = {least.name: apart, whole.name: S.Pi / 2}
    first, second, third = (replace(leg.side, opposite=corners.get(leg.name)) for leg in (fixed, least, resultant))
    why = reasons.LeastSide((fixed.name, least.name), apart, line is resultant, (first, second, third))
    return Step("resultant", WHOLE, why, tuple(formulas))


def _as_two_projections(work: Work, first: Side, second: Side, resultant: Side) -> Formula:
    """The size of the resultant: each force's angle to it is the one across from the other force."""
    sizes = first.size, second.size
    (one, other), inputs = (sizes, {}) if all(size.is_Integer for size in sizes) else lettered(*sizes)
    along = plus(times(one, cos(second.opposite, evaluate=False)), times(other, cos(first.opposite, evaluate=False)))
    return work.sheet.formula(resultant.size, along, inputs, reasons.AddedAlongResultant())


def agrees(work: Work, general: Solution) -> bool:
    """Whether this route has given every answer, and the same as the general one."""
    for answer in general.answers.values():
        if answer.symbol not in work.sheet.values:
            return False
        own, other = map(work.numerics.number, (work.sheet.values[answer.symbol], answer.exact))
        if not math.isclose(own, other):
            return False
    return True
