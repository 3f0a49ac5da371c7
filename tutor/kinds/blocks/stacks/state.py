"""Whether several blocks stay at rest, and the forces that this needs."""

from collections.abc import Sequence

from tutor.equilibrium.limits.admissible import Admissible
from tutor.equilibrium.limits.reasons import DoesNotHold, HoldsWhen, NeededToHold, SharedFriction
from tutor.exact.units import NUMBER
from tutor.kinds.blocks.stacks import reasons
from tutor.kinds.blocks.stacks.holding import Test, tested
from tutor.kinds.blocks.stacks.preparing import prepare
from tutor.kinds.blocks.stacks.problem import Stack
from tutor.kinds.blocks.stacks.rest_range import classification_of
from tutor.kinds.blocks.stacks.trial import by_trial_load
from tutor.kinds.blocks.stacks.working import StackCase
from tutor.working.solution import Answer, Classification, Solution
from tutor.working.steps import Reason, Step
from tutor.working.worksheet import Worksheet


def solve(stack: Stack, admissible: Admissible) -> Solution:
    """Suppose that the blocks are at rest, find the forces that this needs, and see whether the contacts give them."""
    sheet = Worksheet(stack)
    forces = admissible.forces(sheet.numerics.at_sample)
    states = [asked for asked in stack.find if asked.quantity == "state"]
    if forces is None:
        moves = [Answer(asked, "slides", NUMBER) for asked in states]
        return sheet.solution(moves, classification=Classification("unstable"), remarks=(reasons.BlocksStay(False),))
    named = prepare(stack, sheet)
    working = StackCase(sheet, (), forces, named)
    questions = [asked for asked in stack.find if asked not in states]
    remarks: list[Reason] = []
    sheet.steps += working.work(() if forces.free else admissible.holds, questions)
    if forces.free:
        state, note = by_trial_load(stack, sheet, named, admissible, remarks), None
    else:
        state, note = _by_each_contact(working, [tested(working, point) for point in admissible.holds], remarks)
    has_moved = state in ("slides", "lifts")
    answers = working.answers(questions, NeededToHold() if has_moved else None)
    if missing := tuple(asked.name for asked in questions if asked.name not in answers):
        remarks.append(SharedFriction(missing))
    if not has_moved and (check := working.check()):
        sheet.steps.append(check)
    warnings = (DoesNotHold(),) if has_moved and answers else ()
    answers |= {asked.name: Answer(asked, state, NUMBER, note=note) for asked in states if state}
    return sheet.solution(
        (answers.get(asked.name) for asked in stack.find),
        classification=classification_of(admissible, sheet),
        plan=() if forces.free else (reasons.StackPlan(None),),
        warnings=warnings,
        remarks=tuple(remarks),
    )


def _by_each_contact(working: StackCase, tests: Sequence[Test], remarks: list[Reason]) -> tuple[str, Reason | None]:
    """Write the step that compares. Returns the state, empty if it depends on symbols, and where the blocks give."""
    if items := tuple(item for test in tests for item in test.items):
        working.sheet.steps.append(Step("compare", "contacts", reasons.HoldsCompared(), items))
    if lost := tuple(test.point for test in tests if test.is_lost):
        return "lifts" if working.stack.contact(lost[0]) else "slides", reasons.BlocksGive(lost)
    if slipping := tuple(test.point for test in tests if test.sign == -1):
        return "slides", reasons.BlocksGive(slipping)
    if any(test.sign is None for test in tests):
        remarks.append(HoldsWhen(tuple(condition for test in tests for condition in test.conditions)))
        return "", None
    if at_limit := tuple(test.point for test in tests if test.sign == 0 and test.items):
        return "impending", reasons.BlocksGive(at_limit)
    return "rest", None
