"""The range of an unknown in which a frame on rough supports stays at rest."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import sympy
from sympy import Expr

from tutor.equilibrium.limits.ends import Limits, Worked
from tutor.equilibrium.limits.motions import Motions
from tutor.equilibrium.limits.reasons import LimitOutOfReach, TakenAt
from tutor.equilibrium.limits.rest_range import (
    GREATEST,
    RestRange,
    end_of,
    find_rest_range,
    just_beyond,
)
from tutor.errors import InputError
from tutor.exact.numeric import Point
from tutor.exact.roots.scan import along, first_failure
from tutor.exact.units import ANGLE, NUMBER
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.rough import reasons as reasons
from tutor.kinds.structure.rough.contacts import AdmissibleFrame, CaseSheet, RoughBodies
from tutor.kinds.structure.rough.domain import domain_of
from tutor.kinds.structure.rough.impending import RoughCase
from tutor.kinds.structure.rough.jamming import jams, work_jam
from tutor.kinds.structure.rough.slips import motions, turning_of
from tutor.problem.base import Asked
from tutor.working.solution import Answer, Classification, Solution
from tutor.working.steps import Mistake, Reason
from tutor.working.worksheet import Worksheet

_FAR = 1e12  # a force that stands for one without limit


def solve(frame: Frame, admissible: AdmissibleFrame) -> Solution:
    """Find the range in numbers, then work exactly each of its ends that is asked for."""
    moving = Motions(admissible, frame.unknowns[0]).moving
    found = find_rest_range(frame, domain_of(frame), admissible.margin, moving=moving).drawn_at_limit()
    if not found.pieces and admissible.bodies.leaning:  # a roller that has to pull must be running in a guide
        return solve(frame, AdmissibleFrame(RoughBodies(CaseSheet(Worksheet(frame), found.unknown), guided=True)))
    limits = Limits(Worksheet(found.problem), found)
    if len(found.sides()) > 1 and len(frame.unknowns) > 1:
        fix = f"Ask for {found.unknown}_min or {found.unknown}_max, not both."
        raise InputError(f"{frame.unknowns[1]} is different at the two ends of the range.", fix, frame.file)

    free = len(admissible.equilibrium(limits.sheet.numerics.generic).freedoms())
    classification = Classification("indeterminate" if free else "determinate")
    answers, questions = {}, []
    for asked in frame.find:
        if asked.quantity == "classification":
            answers[asked.name] = Answer(asked, classification.verdict, NUMBER)
        elif asked.symbol != found.unknown:
            questions.append(asked)
    remarks: list[Reason] = []
    if found.pieces:
        answers |= _work_ends(limits, admissible, questions, remarks)
    elif admissible.margin(limits.sheet.numerics.at_sample) >= 0:  # some forces would hold it, but a motion starts
        _note_a_squeeze(limits, admissible, limits.sheet.numerics.number(found.unknown), remarks)
    if _is_shown_only_in_numbers(found):
        limits.found_at(symbol for symbol in admissible.symbols - found.trusted if _shapes_motion(frame, symbol))
    limits.conclude()
    plan = [reasons.RoughPlan(found.unknown, free, _any_lets_go(limits.sheet)), reasons.RoughConvention()]
    return limits.solution(answers, plan, remarks, classification=classification)


def _work_ends(
    limits: Limits, admissible: AdmissibleFrame, questions: Sequence[Asked], remarks: list[Reason]
) -> dict[str, Answer]:
    """Work each end that is asked for. Returns the answers to the other questions."""
    found = limits.at_rest
    sides = found.sides()
    answers: dict[str, Answer] = {}
    for side in sides:
        if found.limit(side) is not None:
            answers |= work_limit(limits, admissible, side, questions, remarks)
            continue
        if found.domain.meaning == "position" and (side == GREATEST or len(sides) == 1):
            _past_the_end(limits, admissible, side)
        if found.domain.meaning == "force":
            _note_a_squeeze(limits, admissible, side * _FAR, remarks)
        limits.run_out(side)
    return answers


def _note_a_squeeze(limits: Limits, admissible: AdmissibleFrame, value: float, remarks: list[Reason]) -> None:
    """Say so if, at this value of the unknown, the frame holds only by having been jammed in."""
    unknown = limits.at_rest.unknown
    point = limits.sheet.numerics.at_sample.moved(unknown, value)
    if reasons.NeedsASqueeze() not in remarks and Motions(admissible, unknown).loosens(point):
        remarks.append(reasons.NeedsASqueeze())


def _is_shown_only_in_numbers(found: RestRange[Frame]) -> bool:
    """Whether the result is that there is no rest, or no limit, which no equation of the working proves."""
    if not found.pieces:
        return True
    return found.domain.meaning in ("force", "position") and any(found.limit(side) is None for side in found.sides())


def _any_lets_go(sheet: Worksheet) -> bool:
    """Whether a support lifts, or a cable goes slack, in any case that was worked."""
    for step in sheet.steps:
        if isinstance(step.why, reasons.SupportsImpend) and any(each.action != "slip" for each in step.why.motions):
            return True
    return False


def work_limit(
    limits: Limits,
    admissible: AdmissibleFrame,
    side: int,
    questions: Sequence[Asked],
    remarks: list[Reason],
    tagged: bool = False,
) -> dict[str, Answer]:
    """Work one end of the range, and answer the other questions there."""
    found = limits.at_rest
    near, number = found.end(side), found.case_number(side)
    tag = f"case{number}" if tagged or number > 1 else ""
    out_of_reach = LimitOutOfReach(limits.symbol(side), sympy.Float(near, 12))
    if jams(limits, admissible, side, near):
        if jam := work_jam(limits, admissible, side, near, tag):
            limits.settle(side, [jam])
            _note_a_squeeze(limits, admissible, just_beyond(near, -side), remarks)
        else:
            remarks.append(out_of_reach)
        return {}
    case, why = _impending(limits, admissible, side, near, tag)
    root = case.work(why, near, questions) if why.motions else None
    if root is None:
        remarks.append(out_of_reach)
        return {}
    limits.assume(case.margins)
    mistakes = tuple(_mistakes(found, root.value))
    limits.settle(side, [Worked(case.case, root, reasons.SupportsGive(why.motions), mistakes, case.check)])
    if side not in limits.governing:
        return {}
    remarks += (reasons.RollerPulls(point, limits.symbol(side)) for point in case.bodies.pulling(case.case.value))
    if not questions:
        return {}
    answers = case.answers(questions, TakenAt(limits.symbol(side)))
    return {name: replace(answer, approximate=root.approximate) for name, answer in answers.items()}


def _impending(
    limits: Limits, admissible: AdmissibleFrame, side: int, near: float, tag: str, supposed: bool = False
) -> tuple[RoughCase, reasons.SupportsImpend]:
    """The state of the supports as the unknown passes this value."""
    unknown, sheet = limits.at_rest.unknown, limits.sheet
    beyond = Point({**sheet.numerics.values, unknown: just_beyond(near, side)})
    giving = Motions(admissible, unknown).starting(sheet.numerics.at_sample, near, side)
    giving = giving or admissible.as_motion(admissible.tightest_limits(beyond))
    case = RoughCase(sheet, giving, admissible.friction_senses(beyond), tag, guided=admissible.bodies.guided)
    result = limits.trial(side, limits.at_rest.case_number(side), alone=not supposed)
    contacts, gives = tuple(case.bodies.contacts.values()), motions(case.bodies)
    turning = turning_of(case.bodies.frame, gives)
    return case, reasons.SupportsImpend(unknown, result, side, gives, contacts, supposed=supposed, turning=turning)


def _past_the_end(limits: Limits, admissible: AdmissibleFrame, side: int) -> None:
    """Why a load can go right to the end of its member: the place where it would start a slip is beyond that."""
    found, sheet = limits.at_rest, limits.sheet
    margin = along(admissible.margin, found.unknown, sheet.numerics.at_sample)
    end = end_of(found.ends, side)
    near = first_failure(margin, end, side * math.inf)
    if near is None or jams(limits, admissible, side, near):
        return
    case, why = _impending(limits, admissible, side, near, "past" if side > 0 else "short", supposed=True)
    if why.motions and case.work(why, near, ()) and not math.isclose(near, end, rel_tol=1e-6, abs_tol=1e-9):
        last = sheet.steps.pop()
        sheet.steps.append(replace(last, items=(*last.items, reasons.PastTheEnd(why.result, found.bound(side)))))


def _mistakes(found: RestRange[Frame], value: Expr) -> Iterator[Mistake]:
    """Turning friction round at every contact is the same as turning the sign of each coefficient."""
    turned = {mu: -mu for mu in found.problem.friction_coefficients if mu.is_Symbol}
    if value.has(*turned):
        yield Mistake("friction-direction", value.xreplace(turned))


def _shapes_motion(frame: Frame, symbol: sympy.Symbol) -> bool:
    """Whether a symbol can change the way things move: a lone weight or a lone length only sets the scale."""
    alike = [
        s
        for s in frame.symbols.values()
        if frame.dimensions.get(s) == frame.dimensions.get(symbol) and s not in frame.unknowns
    ]
    return frame.dimensions.get(symbol) in (NUMBER, ANGLE) or len(alike) > 1
