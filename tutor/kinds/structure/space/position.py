"""The equation that fixes an unknown length or angle of a body in space."""

from sympy import Symbol

from tutor.equilibrium.position import not_fixed
from tutor.equilibrium.rows import CONSTANT
from tutor.equilibrium.writing import SumWriter
from tutor.errors import InputError
from tutor.kinds.structure.space.classification import idle_sums
from tutor.kinds.structure.space.free_bodies import BodiesInSpace
from tutor.kinds.structure.space.model import is_slanted
from tutor.kinds.structure.space.reasons import SpaceBalance
from tutor.problem.structure import Structure
from tutor.working.solution import Classification, Verdict
from tutor.working.steps import Step
from tutor.working.worksheet import Worksheet


def opening(structure: Structure, sheet: Worksheet, position: Symbol) -> tuple[Classification, Step]:
    """The verdict, and the step with the one sum that holds no unknown force, not yet solved."""
    model = BodiesInSpace(structure, sheet).model
    if model.equilibrium.consistent:
        raise not_fixed(structure, position)
    idle = [option for option in idle_sums(model, model.whole) if CONSTANT in option.row and not is_slanted(option.sum)]
    if not idle:
        cause = f"In space, {position} is found only where the body is free to turn about an axis or slide along one."
        fix = "Hold it with one more support, and find where that force is zero, as in 'require: {R_C: 0}'."
        raise InputError(cause, fix, structure.file)
    chosen, whole = idle[0].sum, model.whole.free
    writer = SumWriter(sheet, structure.all_points, model.symbols)
    line = writer.line_of(chosen) if chosen.axis else None
    why = SpaceBalance(position, "" if line else chosen.kind, line)
    # The position counts as one more restraint.
    equilibrium = model.equilibrium
    verdict: Verdict = "indeterminate" if equilibrium.redundancy else "determinate"
    classification = Classification("unstable" if equilibrium.mechanisms > 1 else verdict)
    return classification, Step("body", whole.name, why, (writer.equation(whole, chosen),), whole)
