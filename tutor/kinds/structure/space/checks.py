"""The check of a space truss whose working leaves no equation over."""

from dataclasses import replace

from tutor.exact.directions import ALONG_AXES, AXES, Axis
from tutor.kinds.structure.space.reasons import JointPutBack, JointsTogether
from tutor.working.bodies import FreeBody
from tutor.working.equations import sum_forces
from tutor.working.steps import Equation, Step
from tutor.working.worksheet import Worksheet

_FEWEST_TERMS, _MOST_TERMS = 3, 6  # fewer only set one force against another


def check_on_joints(sheet: Worksheet) -> list[Step]:
    """A sum on several joints at once, or else one that was solved together with others; none if neither is short."""
    return _all_together(sheet) or _put_back(sheet)


def _all_together(sheet: Worksheet) -> list[Step]:
    """The joints at which every force was found, as one body on which the members between them cancel."""
    done = _finished_joints(sheet)
    joints = dict.fromkeys(body.name for body in done)
    forces = [force for body in done for force in body.forces]
    outer = [force for force in forces if not (force.role == "axial" and force.also_at[0][0] in joints)]
    if len(outer) == len(forces):
        return []
    whole = replace(done[0], kind="whole", name="whole", forces=tuple(outer), points=tuple(joints))
    checks = {axis: equation for axis in AXES if (equation := _short_sum(whole, axis, sheet))}
    if not checks:
        return []
    axis = max(checks, key=lambda axis: (checks[axis].terms[-1].source.role == "load", len(checks[axis].terms)))
    return [Step("check", "whole", JointsTogether(whole.points, axis), (sheet.confirm(checks[axis]),), drawn=False)]


def _finished_joints(sheet: Worksheet) -> list[FreeBody]:
    bodies = dict.fromkeys(step.body for step in sheet.steps if step.type == "joint" and step.body)
    return [body for body in bodies if not any(sheet.open_symbols(sheet.with_values(f.size)) for f in body.forces)]


def _short_sum(body: FreeBody, axis: Axis, sheet: Worksheet) -> Equation | None:
    """The forces along an axis, with the loads last; None if it holds too few forces or too many."""
    equation = sum_forces(body, ALONG_AXES[axis], sheet.numerics)
    terms = sorted(equation.terms, key=lambda term: term.source.role == "load")
    held = [term for term in terms if sheet.with_values(term.source.size) != 0]
    if len(held) < _FEWEST_TERMS or len(terms) > _MOST_TERMS:
        return None
    return replace(equation, terms=tuple(replace(term, is_worked=term.ratio is not None) for term in terms))


def _put_back(sheet: Worksheet) -> list[Step]:
    """Where a joint's equations were solved together, the last has not been written with its results."""
    if sheet.problem.all_in_symbols:  # the line would only be copied
        return []
    for step in reversed(sheet.steps):
        for equation in step.equations:
            if step.type == "joint" and len(equation.solves) > 1 and not sheet.open_symbols(equation.expr):
                again = sheet.confirm(replace(equation, solves={}, carries={}, why=None))
                why = JointPutBack(step.subject, equation.sum[1:])
                return [Step("check", step.subject, why, (again,), step.body, drawn=False)]
    return []
