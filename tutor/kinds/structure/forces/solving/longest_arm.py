"""One force with its greatest moment about a point, or the least force for a moment: it is square to its arm.

A derivative has already given the answers. This route gives them as a textbook does.
"""

from dataclasses import replace

import sympy
from sympy import Expr, S, Symbol

from tutor.exact.angles import exact_angle
from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN, Vec
from tutor.exact.written import lettered, over, plus, power, times
from tutor.kinds.structure.forces.problem import WHOLE, AskedOfForces, ForceSystem, Line
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.moments import moment_symbol
from tutor.kinds.structure.forces.solving.required_triangle import agrees, with_requirements
from tutor.kinds.structure.forces.solving.work import Work
from tutor.notation.names import point_tex
from tutor.working.bodies import Force
from tutor.working.solution import Solution
from tutor.working.steps import Formula, Item, Step


def by_longest_arm(general: Solution) -> Solution | None:
    """None unless the data give that arm plainly, and the force's angle comes out acute, as it is drawn."""
    system = general.problem
    assert isinstance(system, ForceSystem)
    point, required = _moment_at_stake(system)
    if not point:
        return None
    work = Work(system)
    force, line = work.lone(WHOLE), (point, system.applied[0].point)
    reach = system.place(line[1]) - system.place(point)
    if force is None or force.direction.angle not in system.unknowns or 0 in (reach.x, reach.y):
        return None
    length = _length(work, line, reach)
    if length is None or (required is not None and force.size not in system.unknowns):
        return None
    turning = general.values.get(moment_symbol(work, point, WHOLE))
    items = [length, *_size_or_moment(work, force, point, length, required, turning), _angle(work, force, line, reach)]
    if not agrees(work, general):
        return None
    step = Step("moment", point, reasons.WholeLineAsArm(line, required), tuple(items))
    work.sheet.steps.append(with_requirements(step, general))
    solution = work.sheet.solution(general.answers.values(), plan=(reasons.ForcesPlan("square_to_arm", point=point),))
    return replace(solution, assumed=general.assumed)


def _moment_at_stake(system: ForceSystem) -> tuple[str, Expr | None]:
    """The point of the moment that is to be greatest, or is required, with any size required; no point otherwise."""
    wanted = system.requirements
    if system.in_space or not system.is_one_force or system.applied[0].offset != ORIGIN:
        return "", None
    if wanted is None or wanted.extreme is None or len(wanted.required) != (1 if wanted.is_least else 0):
        return "", None
    bound = wanted.required[0] if wanted.is_least else wanted.extreme
    if not isinstance(bound.asked, AskedOfForces) or (bound.asked.quantity, bound.asked.force) != ("moment", WHOLE):
        return "", None
    if not wanted.is_least:
        return bound.asked.point, None
    return bound.asked.point, bound.value * system.numerics().likely_sign(bound.value)


def _length(work: Work, line: Line, reach: Vec) -> Formula | None:
    """As it is posed, or from two plain sides; None if it is neither."""
    symbol = work.symbol("r_" + "_".join(line), LENGTH, "".join(map(point_tex, line)))
    length = work.numerics.norm(reach)
    if reach.x.is_Rational and reach.y.is_Rational:
        (run, rise), inputs = lettered(abs(reach.x), abs(reach.y))
        return work.sheet.formula(symbol, power(plus(power(run, 2), power(rise, 2)), S.Half), inputs, value=length)
    is_posed = length.is_Rational and work.sheet.direction(reach).slope is None
    return work.sheet.formula(symbol, length) if is_posed else None


def _size_or_moment(
    work: Work, force: Force, point: str, length: Formula, required: Expr | None, turning: Expr | None
) -> list[Item]:
    """The force that gives the `required` moment; or else its moment, in the sense of `turning` if that was asked."""
    if required is not None:
        (moment,), inputs = lettered(required)
        return [work.sheet.formula(force.size, over(moment, length.symbol), inputs)]
    if turning is None:
        return []
    (size,), inputs = lettered(force.size)
    sense = work.numerics.likely_sign(turning)
    formula = work.sheet.formula(moment_symbol(work, point, WHOLE), times(sense, size, length.symbol), inputs)
    return [formula, reasons.TurnsClockwise()] if sense < 0 else [formula]


def _angle(work: Work, force: Force, line: Line, reach: Vec) -> Formula:
    symbol: Symbol = force.direction.angle
    why = reasons.SquareToLine(line, force.direction.from_vertical)
    along = work.sheet.direction(reach)
    if along.angle is not None and not (reach.x.is_Rational and reach.y.is_Rational):
        is_same = along.from_vertical != force.direction.from_vertical
        return work.sheet.formula(symbol, along.angle if is_same else plus(S.Pi / 2, -along.angle), why=why)
    sides = abs(reach.x), abs(reach.y)
    across, beside = sides[::-1] if force.direction.from_vertical else sides
    (top, bottom), inputs = lettered(across, beside)
    value = exact_angle(sympy.atan, across / beside, work.numerics)
    return work.sheet.formula(symbol, sympy.atan(over(top, bottom), evaluate=False), inputs, why, value=value)
