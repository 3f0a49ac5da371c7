"""The rectangle and the triangle of a fluid's pressure on one flat face, which are parallel and so simply add."""

from dataclasses import replace

from sympy import Expr, Symbol

from tutor.exact.directions import Direction
from tutor.exact.written import lettered, over, plus, times
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.work import Work, parts_of
from tutor.working.bodies import Force
from tutor.working.steps import Formula, Mistake


def pushes_on_one_face(work: Work) -> list[Force]:
    """Those two forces, if they are all that acts; else none."""
    system = work.system
    if len(system.loads) != 1 or not system.fluids or system.fluids[0].in_components:
        return []
    forces = list(parts_of(work.forces()))
    return forces if len(forces) == 2 else []


def added(work: Work, symbol: Symbol, pushes: list[Force]) -> Formula:
    letters, inputs = lettered(*(push.size for push in pushes))
    mistakes = [Mistake("omitted-force", push.size, "one_left_out") for push in pushes]
    formula = work.sheet.formula(symbol, plus(*letters), inputs, reasons.PushesAreParallel(), mistakes)
    return replace(formula, shown="in values")


def centre_of_pressure(work: Work, symbol: Symbol, size: Expr, point: str, along: Direction) -> Formula | None:
    """How far along the face from a point of it the resultant acts; None unless `along` runs along the face."""
    pushes = pushes_on_one_face(work)
    reaches = [push.at - work.system.place(point) for push in pushes]
    if any(work.value(reach.cross(along.unit)) != 0 for reach in reaches):
        return None
    arms = [work.value(reach.dot(along.unit)) for reach in reaches]
    (first, near, second, far), inputs = lettered(pushes[0].size, arms[0], pushes[1].size, arms[1])
    rule = over(plus(times(first, near), times(second, far)), size)
    mistakes = [Mistake("push-at-centroid", arms[0])]
    inputs |= {size: work.value(size)} if isinstance(size, Symbol) else {}
    formula = work.sheet.formula(symbol, rule, inputs, reasons.CentreOfPressure(point, symbol), mistakes)
    return replace(formula, shown="in values")
