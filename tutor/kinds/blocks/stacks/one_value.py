"""Blocks that have a motion which no friction resists, so that equilibrium alone settles the unknown."""

from sympy import Expr, Symbol

from tutor.equilibrium.limits.admissible import Admissible, HoldForces, least_of
from tutor.equilibrium.limits.reasons import NeverAtRest
from tutor.kinds.blocks.stacks import reasons
from tutor.kinds.blocks.stacks.holding import tested
from tutor.kinds.blocks.stacks.preparing import prepare
from tutor.kinds.blocks.stacks.problem import Stack
from tutor.kinds.blocks.stacks.rest_range import domain_of
from tutor.kinds.blocks.stacks.working import StackCase
from tutor.notation.names import subscripted, symbol_tex
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Step
from tutor.working.worksheet import Worksheet

_ENDINGS = {"least": r"\mathrm{min}", "greatest": r"\mathrm{max}"}


def solve(stack: Stack, admissible: Admissible) -> Solution:
    sheet, unknown = Worksheet(stack), stack.unknowns[0]
    values = StackCase(Worksheet(stack), (), HoldForces({}, {}, {}, ()), {}).supposed(sheet.numerics.number(unknown))
    forces = _at_rest(stack, admissible, sheet, values[0]) if values else None
    if forces is None:
        return sheet.solution((), remarks=(NeverAtRest(unknown, domain_of(stack).meaning),))
    working = StackCase(sheet, (), forces, prepare(stack, sheet))
    label, dimension = symbol_tex(unknown.name), sheet.unknowns[unknown].dimension
    result = sheet.name(f"{unknown}_case1", "load", dimension, label=label)
    questions = [asked for asked in stack.find if asked.symbol is None]
    rough = [point for point in forces.friction if working.settles(point)]
    sheet.steps += working.work(rough, questions, result, sheet.numerics.number(values[0]))
    if items := tuple(item for point in rough for item in tested(working, point).items):
        sheet.steps.append(Step("check", "contacts", reasons.HoldsCompared(), items, shown="remark"))
    if check := working.check():
        sheet.steps.append(check)
    answers = working.answers(questions, None) | _as_each_end(sheet, result)
    return sheet.solution((answers.get(asked.name) for asked in stack.find), plan=(reasons.StackPlan(unknown),))


def _as_each_end(sheet: Worksheet, result: Symbol) -> dict[str, Answer]:
    """The one value, as the answer to each question about the unknown or an end of its range."""
    found, answers = sheet.unknowns[result], {}
    for asked in (asked for asked in sheet.problem.find if asked.symbol is not None):
        label = subscripted(found.label, _ENDINGS[asked.quantity]) if asked.quantity in _ENDINGS else ""
        answers[asked.name] = Answer(asked, sheet.values[result], found.dimension, result, label)
    return answers


def _at_rest(stack: Stack, admissible: Admissible, sheet: Worksheet, value: Expr) -> HoldForces | None:
    """The forces at this value of the unknown. None if it cannot take that value, or if a contact would give."""
    sample, domain = sheet.numerics.at_sample, domain_of(stack)
    if not float(domain.low) <= sample(value) <= float(domain.high):
        return None
    forces = admissible.forces(sample.moved(stack.unknowns[0], sample(value)))
    return forces if forces and least_of(forces.sums(admissible.givings))[0] >= 0 else None
