"""The closing check in the plane, where one is cheap: a triangle by components, and a place by a second moment."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Add, Expr, S

from tutor.exact import trig
from tutor.exact.directions import ALONG_AXES, Axis
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.structure.forces.problem import WHOLE
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.components import heading_symbol
from tutor.kinds.structure.forces.solving.sums import terms_along
from tutor.kinds.structure.forces.solving.work import Stage, Work, parts_of
from tutor.working.bodies import Force, FreeBody
from tutor.working.checks import require_zero_sum
from tutor.working.equations import sum_moments
from tutor.working.steps import Reason, Step, Term

_MOST_MOMENTS = 5  # terms; a longer sum is no quick check


def closing_check(work: Work) -> list[Step]:
    """None in symbols, where it would be algebra of its own."""
    if work.system.in_space or not all(value.is_number for value in work.sheet.values.values()):
        return []
    why = _of_two_forces(work) or _of_oblique_components(work) or _of_the_place(work)
    return [Step("check", "whole", why)] if why else []


def _of_two_forces(work: Work) -> Reason | None:
    """The resultant that the cosine and sine rules gave has the components of the two forces."""
    added = next((why for _, why in work.items if isinstance(why, reasons.TwoForcesAdded)), None)
    if added is None or added.triangle[1].opposite is None:  # its direction was not asked for
        return None
    heading = work.sheet.values[heading_symbol(work, WHOLE)]
    return _adding_up(work, parts_of(work.forces()), work.sheet.values[added.triangle[2].size], heading)


def check_of_required_triangle(work: Work, size: Expr, heading: Expr) -> list[Step]:
    """The forces that the triangle gave add up to the resultant that was required, if that has a size."""
    forces = [_as_found(work, force) for force in parts_of(work.forces())]
    size = work.sheet.with_values(size)
    if not all(value.is_number for force in forces for value in (size, heading, force.size, *force.direction.unit)):
        return []
    return [Step("check", "whole", _adding_up(work, forces, size, heading))]


def _as_found(work: Work, force: Force) -> Force:
    """With its size put in; and its angle, if that has come out acute, as it is drawn."""
    direction, put_in = force.direction, work.sheet.with_values
    if direction.angle is not None and 0 < work.numerics.number(put_in(direction.angle) / S.Pi) < 0.5:
        direction = replace(direction, unit=direction.unit.each(put_in), angle=put_in(direction.angle))
    return replace(force, size=put_in(force.size), direction=direction)


def _adding_up(work: Work, forces: Sequence[Force], size: Expr, heading: Expr) -> Reason:
    along = Vec(trig.cos(heading), trig.sin(heading))
    axis = _longer_axis(work, along)
    parts = terms_along(work, forces, ALONG_AXES[axis])
    value = _agreed(work, parts, size * getattr(along, axis))
    return reasons.ForcesAddUp(axis, parts, value, size, None if 0 in (along.x, along.y) else heading)


def _of_oblique_components(work: Work) -> Reason | None:
    """The two components of one given force add up to that force."""
    steps = [why for _, why in work.items if isinstance(why, reasons.OnObliqueAxes)]
    if len(steps) != 1 or steps[0].triangle is None or not work.system.is_one_force:
        return None
    first, second, whole = steps[0].triangle
    if not (work.is_found(first.size) and work.is_found(second.size)):
        return None
    components = []
    for side, name, sign in zip((first, second), steps[0].axes, steps[0].signs, strict=True):
        direction = work.sheet.direction(work.system.along_axis(name) * sign)
        components.append(Force(sign * work.sheet.values[side.size], direction, ORIGIN, "load"))
    axis = _longer_axis(work, whole.force)
    parts, given = (terms_along(work, each, ALONG_AXES[axis]) for each in (components, parts_of(work.forces())))
    value = _agreed(work, parts, Add(*(term.expr for term in given)))
    return reasons.ComponentsAgree(axis, parts, given, value, work.name_of(work.forces()[0].name))


def _longer_axis(work: Work, force: Vec) -> Axis:
    total = work.numerics.place(force)
    return "x" if abs(total.real) >= abs(total.imag) else "y"


def _agreed(work: Work, parts: Sequence[Term], whole: Expr) -> Expr:
    """The sum of the parts, once it is seen to be the whole."""
    require_zero_sum([*(term.expr for term in parts), -whole], work.numerics)
    return work.value(Add(*(term.expr for term in parts)))


def _of_the_place(work: Work) -> Reason | None:
    """For a few loads across a beam: moments about its far end put the resultant in the same place."""
    system, placed, forces = work.system, work.formulas(Stage.LINE), parts_of(work.forces())
    cuts = placed[0].why if len(placed) == 1 else None
    if not isinstance(cuts, reasons.ResultantCutsLine) or any(force.direction.unit.x != 0 for force in forces):
        return None
    datum = system.place(cuts.point)
    if any(place.y != datum.y or not place.x.is_Rational for place in system.points.values()):
        return None
    along = work.sign(system.place(cuts.line[1]).x - datum.x) if cuts.line else 1
    end = max(system.points, key=lambda point: along * system.points[point].x)
    reach, distance = along * (system.points[end].x - datum.x), placed[0].value
    couples = tuple(couple for each in work.acting() for couple in each.couples)
    terms = sum_moments(
        FreeBody("whole", "whole", tuple(forces), couples), system.points[end], end, work.numerics
    ).terms
    if not (1 < len(terms) <= _MOST_MOMENTS and work.sign(distance) > 0 and work.sign(reach - distance) > 0):
        return None
    upward = work.total(work.forces()).y
    value: Expr = work.value(Add(*(term.expr for term in terms)))
    require_zero_sum([value, along * upward * (reach - distance)], work.numerics)
    return reasons.MomentsAgree(end, terms, value, abs(upward), reach, placed[0].symbol, distance)
