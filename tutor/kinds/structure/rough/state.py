"""Whether a frame on rough supports holds."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from tutor.equilibrium.limits.reasons import DoesNotHold, NeededToHold, SharedFriction
from tutor.equilibrium.limits.rest_range import SIDES
from tutor.errors import InputError
from tutor.exact.forms import put
from tutor.exact.units import NUMBER
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.checks import choose_check
from tutor.kinds.structure.frame.solving.model import Model
from tutor.kinds.structure.frame.solving.options import FrameOption
from tutor.kinds.structure.frame.solving.planner import Planner
from tutor.kinds.structure.frame.solving.writing import RouteWriter
from tutor.kinds.structure.rough import reasons as reasons
from tutor.kinds.structure.rough.answers import RoughAnswers
from tutor.kinds.structure.rough.contacts import AdmissibleFrame, RoughBodies
from tutor.kinds.structure.rough.one_body import as_one_body
from tutor.kinds.structure.rough.verdicts import Verdict, by_each_contact, by_least_friction
from tutor.problem.base import Asked
from tutor.working.solution import Answer, Classification, Solution
from tutor.working.steps import Reason
from tutor.working.worksheet import Worksheet


def solve(frame: Frame) -> Solution:
    """Suppose that the frame is at rest, find the forces that this needs, and see whether the supports give them."""
    trial = Worksheet(frame)
    Model(RoughBodies(trial))  # refuses an unknown that is not the size of a load
    admissible = AdmissibleFrame(RoughBodies(trial))
    sheet = Worksheet(frame)
    bodies = RoughBodies(sheet, senses=admissible.friction_senses(trial.numerics.generic), guided=bool(frame.unknowns))
    model = Model(bodies)
    if not model.equilibrium.consistent:
        return _not_held_at_all(sheet)
    contact_keys = _contact_keys(bodies)
    determinate = model.redundant.isdisjoint(contact_keys)
    if frame.unknowns and not determinate:
        raise InputError("The contact forces are indeterminate here.", "Make only one support rough.", frame.file)

    questions = [_without_range(asked) for asked in frame.find]
    writer, check = _find_forces(bodies, model, questions, contact_keys if determinate else [])
    remarks: list[Reason] = [*bodies.supports.remarks()]
    remarks += (reasons.RollerPulls(point, None) for point in bodies.pulling(sheet.with_values))
    verdict = by_each_contact(bodies, remarks) if determinate else by_least_friction(frame, sheet, admissible, remarks)
    forces = RoughAnswers(bodies).noted(questions, NeededToHold() if verdict.moves else None)
    if frame.asks_the_usual:
        forces = _as_contact_forces(bodies, forces)
    if check and determinate:
        writer.write_check(check)

    sheet.steps[:] = map(partial(as_one_body, frame), sheet.steps)

    classification = Classification("indeterminate" if model.redundant else "determinate")
    answers = _answers(frame, forces, verdict, classification, remarks)
    warnings: list[Reason] = [*bodies.supports.warnings()]
    if verdict.moves and forces:
        warnings.append(DoesNotHold())
    return sheet.solution(
        answers,
        classification=classification,
        plan=(reasons.HoldingPlan(determinate, frame.unknowns), reasons.RoughConvention()),
        warnings=tuple(warnings),
        remarks=tuple(remarks),
    )


def _as_contact_forces(bodies: RoughBodies, forces: dict[str, Answer]) -> dict[str, Answer]:
    """Where each reaction asked for is just a normal force or a friction, the page lists it so and resolves nothing."""
    sheet, listed = bodies.sheet, {}
    for name, answer in forces.items():
        needed = bodies.supports.needed(answer.asked)
        if len(needed) != 1 or any(force.direction.slanted for force in bodies.supports.forces[answer.asked.point]):
            return forces
        if sheet.numerics.settled_sign(put(sheet.values[needed[0]], bodies.frame.given)) is None:
            return forces  # its value would be listed with a sign, which is that of the component
        listed[name] = replace(answer, listed_as=needed[0])
    sheet.steps[:] = [replace(step, shown="no") if step.type == "components" else step for step in sheet.steps]
    return listed


def _not_held_at_all(sheet: Worksheet) -> Solution:
    """No forces at the supports could balance the loads, however rough they were."""
    answers = [Answer(asked, "unstable", NUMBER) for asked in sheet.problem.find if asked.quantity == "classification"]
    return sheet.solution(answers, classification=Classification("unstable"), remarks=(reasons.NotHeldAtAll(),))


def _contact_keys(bodies: RoughBodies) -> list[str]:
    keys = []
    for contact in bodies.contacts.values():
        keys.append(contact.normal.name)
        if contact.friction is not None:
            keys.append(contact.friction.name)
    return keys


def _without_range(asked: Asked) -> Asked:
    """Equilibrium alone fixes the unknown here, so P_min and P_max are both just P."""
    return replace(asked, quantity="unknown") if asked.quantity in SIDES else asked


def _answers(
    frame: Frame, forces: dict[str, Answer], verdict: Verdict, classification: Classification, remarks: list[Reason]
) -> list[Answer]:
    """The answers in the order asked. A remark names the forces that statics does not give."""
    no_value_holds = verdict.moves and bool(frame.unknowns)
    answers, missing = [], []
    for asked in frame.find:
        if asked.quantity == "state":
            if verdict.state:
                answers.append(Answer(asked, verdict.state, NUMBER, note=verdict.note))
        elif asked.quantity == "classification":
            answers.append(Answer(asked, classification.verdict, NUMBER))
        elif asked.name not in forces:
            missing.append(asked.name)
        elif asked.symbol is None or not no_value_holds:
            answers.append(replace(forces[asked.name], asked=asked))
    if missing and not no_value_holds:
        remarks.append(SharedFriction(tuple(missing)))
    return answers


def _find_forces(
    bodies: RoughBodies, model: Model, questions: Sequence[Asked], contact_keys: Sequence[str]
) -> tuple[RouteWriter, FrameOption | None]:
    """Write the steps that find these contact forces and what is asked. The check is chosen, not yet written."""
    needed = [symbol.name for asked in questions for symbol in RoughAnswers(bodies).needed(asked)]
    keys = dict.fromkeys([*contact_keys, *needed, *map(str, bodies.supports.cable_forces())])
    wanted = [key for key in keys if key in model.symbols and key not in model.redundant]
    writer, planner = RouteWriter(model, wanted), Planner(model)
    route = planner.route(wanted)
    writer.write(route)
    check = choose_check(planner, route, wanted) if route else None
    return writer, check
