"""The three stages of a frame's solution: what it is, the working, and the finished record."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Literal

from sympy import Symbol

from tutor.equilibrium.restraint import open_sums
from tutor.exact.units import NUMBER
from tutor.kinds.structure.frame.solving import reasons
from tutor.kinds.structure.frame.solving.answers import Answers
from tutor.kinds.structure.frame.solving.checks import check_on_whole, choose_check
from tutor.kinds.structure.frame.solving.classification import classify
from tutor.kinds.structure.frame.solving.dismantling import two_force_members
from tutor.kinds.structure.frame.solving.model import Model
from tutor.kinds.structure.frame.solving.planner import Planner
from tutor.kinds.structure.frame.solving.writing import RouteWriter
from tutor.working.reasons import NothingToWork
from tutor.working.solution import Answer, Classification, Solution
from tutor.working.steps import Equation, Reason, Step
from tutor.working.worksheet import Worksheet

if TYPE_CHECKING:
    from tutor.kinds.structure.frame.solving.inside.working import Inside


def introduce(model: Model) -> Classification:
    """Write the steps that come before any equation."""
    steps = model.bodies.sheet.steps
    if model.frame.two_force:
        steps.append(two_force_members(model.bodies))
    classification, count = classify(model)
    steps.append(Step("classification", "whole", count, shown=_showing_of(count, model)))
    return classification


def _showing_of(count: reasons.FrameCount, model: Model) -> Literal["step", "remark", "no"]:
    """The count is printed only where it is asked for, or where it explains why the working is not the usual one."""
    if not count.in_passing:
        return "step"
    if count.loads and count.reactions == 1:
        return "no"  # a barrow on its wheel: nobody expects the one support to restrain it
    return "remark" if count.verdict == "unstable" and model.frame.supports else "no"


def work(model: Model, *, with_check: bool = True) -> dict[str, Answer]:
    """Write the steps that find what is asked, as far as statics can, and the check."""
    if not model.equilibrium.consistent:
        return {}
    questions, planner = Answers(model.bodies), Planner(model)
    wanted = _reactions_anyway(model) if _needs_no_equation(model, questions) else _wanted(model, questions)
    inside = _inside(planner, wanted)
    needed = inside.wanted if inside else wanted
    route, writer = planner.route(needed), RouteWriter(model, needed)
    check = choose_check(planner, route, wanted) if with_check else None
    for_check = None
    if with_check and check is None and (on_whole := check_on_whole(planner, route, wanted)):
        for_check, check = on_whole
    writer.write(route, for_check)
    answers = questions.all(model.frame.find)
    if inside:
        answers |= inside.write(writer.untold)
        if with_check and (step := inside.check()):
            model.bodies.sheet.steps.append(step)
            return answers
    if check:
        writer.write_check(check)
    return answers


def _reactions_anyway(model: Model) -> list[str]:
    """The reactions that statics gives. If there are none, the sums of the whole are written to show that."""
    wanted = [key for key in model.whole.keys if key not in model.redundant]
    if not wanted and len(model.whole.keys) > 3 and model.frame.supports:
        model.bodies.sheet.steps.append(open_sums(model.bodies.whole(), model.bodies.sheet))
    return wanted


def _inside(planner: Planner, wanted: Sequence[str]) -> "Inside | None":
    """The working for N, V and M, if any is asked for."""
    if not planner.model.frame.inside_questions:
        return None
    from tutor.kinds.structure.frame.solving.inside.working import (
        Inside,  # late, so that other frames do not wait for it
    )

    return Inside(planner, wanted)


def finished(model: Model, classification: Classification, found: Mapping[str, Answer]) -> Solution:
    """The record, with its plan, and with what has to be said about slack ropes and questions left open."""
    frame, sheet, supports = model.frame, model.bodies.sheet, model.bodies.supports
    answers, missing = [], []
    for asked in frame.find:
        if asked.quantity == "classification":
            answers.append(Answer(asked, classification.verdict, NUMBER))
        elif asked.name in found:
            answers.append(found[asked.name])
        else:
            missing.append(asked.name)
    slack: list[reasons.RopePushes | reasons.ContactPulls] = [*_slack_ropes(model), *_open_contacts(model)]
    remarks: list[Reason] = []
    if missing:
        open_loads = tuple(symbol for symbol in frame.unknowns if symbol.name in model.redundant)
        remarks.append(reasons.FrameBeyondStatics(tuple(missing), not model.equilibrium.consistent, open_loads))
    remarks += supports.remarks()
    remarks += [rope for rope in slack if not rope.certain]
    solution = sheet.solution(
        answers,
        classification=classification,
        plan=_plan(sheet, _needs_no_equation(model, Answers(model.bodies))),
        warnings=(*supports.warnings(), *(rope for rope in slack if rope.certain)),
        remarks=tuple(remarks),
    )
    return _with_inside(solution, found) if frame.inside_questions else solution


def _with_inside(solution: Solution, found: Mapping[str, Answer]) -> Solution:
    """With the signs of N, V and M, and both values at a jump. The diagrams are a step, and no answer."""
    answers = {}
    for name, answer in solution.answers.items():
        if answer.asked.quantity != "diagrams":
            answers[name] = answer
        if isinstance(answer.exact, str):
            sides = (each for each in found.values() if replace(each.asked, name=name, side="") == answer.asked)
            answers |= {each.asked.name: each for each in sides if each.asked.side}
    plan = solution.plan or (reasons.FrameConvention(moments=True, links=False, pins=False),)
    return replace(solution, answers=answers, plan=(*plan, reasons.InsideConvention()))


def _needs_no_equation(model: Model, questions: Answers) -> bool:
    """Whether the only answers are the verdict, and forces that the supports and pins cannot give."""
    if model.frame.inside_questions:
        return False
    needs = [[symbol.name for symbol in questions.needed(asked)] for asked in model.frame.find]
    return not all(needs) and not any(keys and model.redundant.isdisjoint(keys) for keys in needs)


def _wanted(model: Model, questions: Answers) -> list[str]:
    """Of the unknowns that statics gives, those that the questions rest on or that show cables and contacts hold."""
    groups = [questions.needed(asked) for asked in model.frame.find]
    groups += [[symbol] for symbol in model.bodies.supports.cable_forces()]
    groups += [[forces[0].size] for forces in model.bodies.touching.values()]
    groups += [model.bodies.sheet.open_symbols(rope.tension) for rope in model.frame.ropes]
    wanted = []
    for group in groups:
        keys = [symbol.name for symbol in group if symbol.name in model.symbols]
        if model.redundant.isdisjoint(keys):
            wanted += keys
    return list(dict.fromkeys(wanted))


def _plan(sheet: Worksheet, unasked: bool) -> tuple[Reason, ...]:
    """What opens the page: the free bodies in the order taken, and the conventions that the working uses."""
    bodies: list[tuple[str, tuple[str, ...]]] = []
    gives: list[tuple[Symbol, ...]] = []
    equations: list[Equation] = []
    roles: set[str] = set()
    for step in sheet.steps:
        if isinstance(step.why, reasons.FrameBody | reasons.Balance):
            body = step.why.kind, step.why.members or step.why.pins
            if bodies[-1:] == [body]:
                gives[-1] += step.why.gives
            else:
                bodies.append(body)
                gives.append(step.why.gives)
        if step.body:
            roles.update(force.role for force in step.body.forces)
        equations += step.equations
    if not bodies:
        return ()
    takes_moments = any(equation.sum == "M" for equation in equations)
    convention = reasons.FrameConvention(takes_moments, links="axial" in roles, pins="pin" in roles)
    if unasked:
        return NothingToWork(), convention
    return reasons.FramePlan(tuple(bodies), _most_together(sheet), tuple(gives)), convention


def _most_together(sheet: Worksheet) -> int:
    """The size of the largest set of equations that are solved together and lie on more than one body."""
    most = 1
    for step in sheet.steps:
        if isinstance(step.why, reasons.FrameBody) and step.why.together == "closes":
            most = max(most, *(len(equation.solves) for equation in step.equations))
    return most


def _slack_ropes(model: Model) -> Iterator[reasons.RopePushes]:
    """The ropes whose tension comes out negative, or may do."""
    sheet = model.bodies.sheet
    for rope in model.frame.ropes:
        if rope.tension.has(*model.frame.unknowns) and not sheet.open_symbols(rope.tension):
            sign, condition = sheet.sign_of(sheet.with_values(rope.tension))
            if sign == -1 or condition is not None:
                yield reasons.RopePushes(rope.tension, condition, sign == -1)


def _open_contacts(model: Model) -> Iterator[reasons.ContactPulls]:
    """The contacts whose normal force comes out negative, or may do."""
    bodies, sheet = model.bodies, model.bodies.sheet
    leaning = [bodies.supports.given_by[each] for each in model.frame.supports if model.frame.is_smooth_surface(each)]
    for normal, *_ in (*bodies.touching.values(), *leaning):
        if normal.size in sheet.values:
            sign, condition = sheet.sign_of(sheet.values[normal.size])
            if sign == -1 or condition is not None:
                yield reasons.ContactPulls(normal.point, normal.size, condition, sign == -1)
