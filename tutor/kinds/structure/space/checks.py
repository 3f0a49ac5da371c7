"""The check of a space truss whose working leaves no equation over."""

from dataclasses import replace

from tutor.exact.directions import ALONG_AXES, AXES
from tutor.kinds.structure.space.reasons import JointPutBack, JointsTogether
from tutor.working.equations import sum_forces
from tutor.working.steps import Step
from tutor.working.worksheet import Worksheet

_FEWEST_TERMS, _MOST_TERMS = 3, 6  # fewer only set one force against another


def check_on_joints(sheet: Worksheet) -> list[Step]:
    """A sum on several joints at once, or else one that was solved together with others; none if neither is short."""
    return _all_together(sheet) or _put_back(sheet)


def _all_together(sheet: Worksheet) -> list[Step]:
    """The joints at which every force was found, as one body on which the members between them cancel."""
    bodies = dict.fromkeys(step.body for step in sheet.steps if step.type == "joint" and step.body)
    done = [
        body for body in bodies if not any(sheet.open_symbols(sheet.with_values(each.size)) for each in body.forces)
    ]
    joints = dict.fromkeys(body.name for body in done)
    forces = [force for body in done for force in body.forces]
    outer = [force for force in forces if not (force.role == "axial" and force.also_at[0][0] in joints)]
    if len(outer) == len(forces):
        return []
    whole = replace(done[0], kind="whole", name="whole", forces=tuple(outer), points=tuple(joints))
    checks = []
    for axis in AXES:
        equation = sum_forces(whole, ALONG_AXES[axis], sheet.numerics)
        terms = sorted(equation.terms, key=lambda term: term.source.role == "load")
        held = [term for term in terms if sheet.with_values(term.source.size) != 0]
        if len(held) >= _FEWEST_TERMS and len(terms) <= _MOST_TERMS and terms[-1].source.role == "load":
            worked = tuple(replace(term, is_worked=term.ratio is not None) for term in terms)
            checks.append((axis, replace(equation, terms=worked)))
    if not checks:
        return []
    axis, equation = max(checks, key=lambda check: len(check[1].terms))
    return [Step("check", "whole", JointsTogether(whole.points, axis), (sheet.confirm(equation),), drawn=False)]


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
