"""Whether several blocks stay at rest, and the forces that this needs."""

from collections.abc import Iterable, Sequence

from sympy import Expr

from tutor.equilibrium.limits.admissible import Admissible
from tutor.equilibrium.limits.reasons import DoesNotHold, HoldsWhen, NeededToHold, SharedFriction
from tutor.exact.units import NUMBER
from tutor.kinds.blocks.stacks import reasons
from tutor.kinds.blocks.stacks.holding import tested
from tutor.kinds.blocks.stacks.preparing import prepare
from tutor.kinds.blocks.stacks.problem import Stack
from tutor.kinds.blocks.stacks.rest_range import classification_of
from tutor.kinds.blocks.stacks.trial import by_trial_load
from tutor.kinds.blocks.stacks.working import StackCase
from tutor.problem.base import Asked
from tutor.working.solution import Answer, Classification, Solution
from tutor.working.steps import Item, Reason, Step
from tutor.working.worksheet import Worksheet


def solve(stack: Stack, admissible: Admissible) -> Solution:
    """Suppose that the blocks are at rest, find the forces that this needs, and see whether the contacts give them."""
    sheet = Worksheet(stack)
    forces = admissible.forces(sheet.numerics.at_sample)
    if forces is None:
        moves, remark = _state_answers(stack, "slides", None).values(), reasons.BlocksStay(rests=False)
        return sheet.solution(moves, classification=Classification("unstable"), remarks=(remark,))
    named = prepare(stack, sheet)
    working = StackCase(sheet, (), forces, named)
    questions = [asked for asked in stack.find if asked.quantity != "state"]
    remarks: list[Reason] = []
    if forces.free:
        sheet.steps += working.work((), questions)
        plan, note, state = [], None, by_trial_load(stack, sheet, named, admissible, remarks)
    else:
        sheet.steps += working.work(admissible.holds, questions)
        plan = [reasons.StackPlan(None)]
        state, note = _by_each_contact(working, admissible.holds, remarks)
    answers, warnings = _forces(working, questions, state in ("slides", "lifts"), remarks)
    answers |= _state_answers(stack, state, note)
    return sheet.solution(
        (answers.get(asked.name) for asked in stack.find),
        classification=classification_of(admissible, sheet),
        plan=tuple(plan),
        warnings=warnings,
        remarks=tuple(remarks),
    )


def _state_answers(stack: Stack, state: str, note: Reason | None) -> dict[str, Answer]:
    questions = (asked for asked in stack.find if asked.quantity == "state" and state)
    return {asked.name: Answer(asked, state, NUMBER, note=note) for asked in questions}


def _forces(
    working: StackCase, questions: Sequence[Asked], has_moved: bool, remarks: list[Reason]
) -> tuple[dict[str, Answer], tuple[Reason, ...]]:
    """The forces that are asked for, with a warning if the blocks do not rest. If they do, the check is written."""
    answers = working.answers(questions, NeededToHold() if has_moved else None)
    if missing := tuple(asked.name for asked in questions if asked.name not in answers):
        remarks.append(SharedFriction(missing))
    if has_moved:
        return answers, (DoesNotHold(),) if answers else ()
    if check := working.check():
        working.sheet.steps.append(check)
    return answers, ()


def _by_each_contact(working: StackCase, points: Iterable[str], remarks: list[Reason]) -> tuple[str, Reason | None]:
    """Write the step that compares. Returns the state, empty if it depends on symbols, and where the blocks give."""
    items: list[Item] = []
    conditions: list[Expr] = []
    by_outcome: dict[str | int | None, list[str]] = {}
    for point in points:
        test = tested(working, point)
        items += test.items
        conditions += test.conditions
        if test.items or test.sign is None:
            by_outcome.setdefault("lost" if test.is_lost else test.sign, []).append(point)
    if items:
        working.sheet.steps.append(Step("compare", "contacts", reasons.HoldsCompared(), tuple(items)))
    if lost := by_outcome.get("lost"):
        return "lifts" if working.stack.contact(lost[0]) else "slides", reasons.BlocksGive(tuple(lost))
    if slipping := by_outcome.get(-1):
        return "slides", reasons.BlocksGive(tuple(slipping))
    if None in by_outcome:
        remarks.append(HoldsWhen(tuple(conditions)))
        return "", None
    if at_limit := by_outcome.get(0):
        return "impending", reasons.BlocksGive(tuple(at_limit))
    return "rest", None
