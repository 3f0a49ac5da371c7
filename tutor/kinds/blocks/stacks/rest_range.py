"""The range of an unknown in which several blocks stay at rest."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from sympy import Expr, S

from tutor.equilibrium.limits.admissible import Admissible, HoldForces, Motion
from tutor.equilibrium.limits.ends import Limits, Worked
from tutor.equilibrium.limits.motions import Motions, forces_during
from tutor.equilibrium.limits.reasons import TakenAt
from tutor.equilibrium.limits.rest_range import ACUTE, BEARINGS, FORCES, Domain, RestRange, find_rest_range
from tutor.exact.units import ANGLE
from tutor.kinds.blocks.stacks import reasons
from tutor.kinds.blocks.stacks.bodies import is_idle
from tutor.kinds.blocks.stacks.fitting import guides_of
from tutor.kinds.blocks.stacks.holding import tested
from tutor.kinds.blocks.stacks.preparing import prepare
from tutor.kinds.blocks.stacks.problem import Stack
from tutor.kinds.blocks.stacks.repeats import without_repeats
from tutor.kinds.blocks.stacks.ways import described, rivals_of, tied_with
from tutor.kinds.blocks.stacks.working import Named, StackCase
from tutor.problem.base import Asked
from tutor.working.solution import Answer, Classification, Solution
from tutor.working.steps import Item, Mistake, Reason, Step
from tutor.working.worksheet import Worksheet


def solve(stack: Stack, admissible: Admissible) -> Solution:
    """Find the range in numbers, then work exactly each of its ends that is asked for."""
    found = range_of(stack, admissible).drawn_at_limit()
    limits = Limits(Worksheet(found.problem), found)
    ends = Ends(limits, admissible, prepare(found.problem, limits.sheet))
    questions = [asked for asked in stack.find if asked.symbol is None]
    answers: dict[str, Answer] = {}
    for side in found.sides() if found.pieces else ():
        if found.limit(side) is None:
            limits.run_out(side)
        else:
            answers |= ends.work(side, questions)
    if not found.pieces or any(found.limit(side) is None for side in found.sides()):
        limits.found_at(admissible.symbols - found.trusted)
    limits.conclude()
    return limits.solution(answers, (), ends.remarks, classification=classification_of(admissible, limits.sheet))


def classification_of(admissible: Admissible, sheet: Worksheet) -> Classification:
    is_open = admissible.equilibrium(sheet.numerics.generic).freedoms()
    return Classification("indeterminate" if is_open else "determinate")


def range_of(stack: Stack, admissible: Admissible) -> RestRange[Stack]:
    moving = Motions(admissible, stack.unknowns[0], guides_of(stack, stack.numerics())).moving
    return find_rest_range(stack, domain_of(stack), admissible.margin, moving=moving)


def domain_of(stack: Stack) -> Domain:
    """The values that the unknown can take at all, by where it stands in the problem."""
    unknown = stack.unknowns[0]
    if any(mu.has(unknown) for mu in stack.friction_coefficients):
        return Domain("coefficient", S.Zero)
    if any(rope.drum and rope.drum.wrap.has(unknown) for rope in stack.ropes):
        return Domain("angle", S.Zero)
    if any(block.weight.has(unknown) for block in stack.blocks.values()):
        return Domain("weight", S.Zero)
    is_in_loads = any(load.direction.x.has(unknown) for load in stack.loads)
    if stack.dimensions.get(unknown) == ANGLE:
        tilts = any(contact.direction.x.has(unknown) for contact in stack.contacts)
        return BEARINGS if is_in_loads and not tilts else ACUTE
    return FORCES if any(load.size.has(unknown) for load in stack.loads) else Domain("length", S.Zero)


class Ends:
    """Works the ends of a range. Its forces are `tagged` with their case, where the sheet has others of those names."""

    def __init__(self, limits: Limits, admissible: Admissible, named: Named, *, tagged: bool = False) -> None:
        self.remarks: list[Reason] = []
        self._limits, self._admissible, self._named = limits, admissible, named
        self._found: RestRange[Stack] = limits.at_rest
        self._tagged = tagged or len(self._found.sides()) > 1
        self._motions = Motions(admissible, self._found.unknown, guides_of(self._found.problem, limits.sheet.numerics))

    def work(self, side: int, questions: Sequence[Asked] = ()) -> dict[str, Answer]:
        """Work one end, and answer the other questions there."""
        limits, sheet, near = self._limits, self._limits.sheet, self._found.end(side)
        point = sheet.numerics.at_sample.moved(self._found.unknown, near)
        motion, forces = self._motions.starting(sheet.numerics.at_sample, near, side), self._admissible.forces(point)
        if motion is None or forces is None:
            self.remarks.append(reasons.LimitNotSettled(limits.symbol(side)))
            return {}
        number = self._found.case_number(side)
        tag = f"case{number}" if self._tagged else ""
        stack = self._found.problem
        rivals = rivals_of(stack, motion, self._motions, point, near, side)
        tied = tied_with(stack, motion, rivals, self._motions, forces)
        rivals = [rival for rival in rivals if rival not in tied]
        giving_way = tuple(dict.fromkeys(chain(motion, *tied)))
        working = StackCase(sheet, giving_way, forces_during(motion, forces), self._named, tag)
        result = limits.trial(side, number, alone=True)
        to_test = self._to_test(giving_way, rivals)
        steps = without_repeats(working.work(to_test, questions, result, near), sheet)
        if working.root is None:
            self.remarks.append(reasons.LimitNotSettled(limits.symbol(side)))
            return {}
        ways = [described(stack, motion, self._motions, point, tied)]
        ways += [described(stack, rival, self._motions, point) for rival in rivals]
        sheet.steps += [self._opening(working, ways, side), *steps, *self._tests(working, to_test, bool(rivals))]
        mistakes = self._mistakes(motion, rivals, forces, near)
        limits.settle(side, [Worked(working.case, working.root, ways[0], tuple(mistakes), working.check)])
        if side not in limits.governing:
            return {}
        answers = working.answers(questions, TakenAt(limits.symbol(side)))
        return {name: replace(answer, approximate=working.root.approximate) for name, answer in answers.items()}

    def _to_test(self, motion: Motion, rivals: Sequence[Motion]) -> list[str]:
        """The rough contacts that are supposed not to slip, and whatever would come loose in another motion."""
        rough = [point for point, hold in self._admissible.holds.items() if hold.friction]
        giving = {each.point: each.action for each in motion}
        loosened = [each.point for rival in rivals for each in rival if each.action != "slip"]
        still = [point for point in rough if point not in giving and not is_idle(self._found.problem, point)]
        return list(dict.fromkeys([*still, *(point for point in loosened if giving.get(point, "slip") == "slip")]))

    def _opening(self, working: StackCase, ways: Sequence[reasons.BlocksMove], side: int) -> Step:
        stack, bodies = working.stack, working.bodies
        slips = [point for point in bodies.giving if not bodies.is_loose(point)]
        drums = []
        for rope in (rope for rope in stack.ropes if rope.name in slips):
            tight, slack = bodies.tight_and_slack(rope)
            drums.append(
                (tight, bodies.tension[rope.name, tight], bodies.tension[rope.name, slack], bodies.ratio(rope))
            )
        contacts = tuple(contact for contact in stack.contacts if contact.key in slips)
        has_other_end = len([end for end in self._found.sides() if self._found.limit(end) is not None]) > 1
        why = reasons.BlocksImpend(
            working.case.result, ways[0], tuple(ways[1:]), contacts, tuple(drums), has_other_end, side
        )
        return Step("case", "whole", why)

    def _tests(self, working: StackCase, points: Sequence[str], has_rivals: bool) -> list[Step]:
        """The remark that shows that nothing else gives first. What that takes for granted is assumed."""
        values = working.sheet.values
        items: list[Item] = []
        pressing, is_tied = [], False
        for point in filter(working.settles, points):
            symbols = working.bodies.symbols_at(point)
            if point in working.bodies.giving or len(symbols) == 1:
                if values.get(symbols[0]) != 0:
                    pressing.append(symbols[0])
            else:
                test = tested(working, point)
                items += test.items
                is_tied = is_tied or test.sign == 0
                self._limits.assume(test.margins)
        forces = [*working.bodies.normal.values(), *working.bodies.tension.values()]
        self._limits.assume(values[symbol] for symbol in forces if symbol in values)
        if has_rivals:
            items.append(reasons.SupposedRightly(tuple(pressing), all(map(working.settles, points)), is_tied))
        return [Step("check", "contacts", reasons.HoldsCompared(), tuple(items), shown="remark")] if items else []

    def _mistakes(self, motion: Motion, rivals: Sequence[Motion], forces: HoldForces, near: float) -> list[Mistake]:
        """The values that come of supposing another motion, and of turning all the friction round."""
        mistakes = [Mistake("wrong-mode", value) for rival in rivals for value in self._start(rival, forces, near)]
        if any(giving.sense and self._found.problem.contact(giving.point) for giving in motion):
            turned = tuple(replace(giving, sense=-giving.sense) for giving in motion)
            mistakes += [Mistake("friction-direction", value) for value in self._start(turned, forces, near)]
        return mistakes

    def _start(self, motion: Motion, forces: HoldForces, near: float) -> list[Expr]:
        """The value, if there is one, that supposing this other motion would give."""
        return StackCase(Worksheet(self._found.problem), motion, forces, {}).supposed(near)
