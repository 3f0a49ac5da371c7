"""Frames and trusses in space: name the forces, classify, plan in numbers, write exactly, check."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from tutor.equilibrium.moves import by_body, given_by, option_on, unmet
from tutor.equilibrium.sums import SUM_X, SUM_Y, SUM_Z
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.reasons import ReallyATruss
from tutor.kinds.structure.routing import is_a_truss
from tutor.kinds.structure.space import reasons
from tutor.kinds.structure.space.answers import Answers
from tutor.kinds.structure.space.checks import check_on_joints
from tutor.kinds.structure.space.classification import classify
from tutor.kinds.structure.space.coordinates import coordinates_step
from tutor.kinds.structure.space.cuts import AT_A_CUT, Cut
from tutor.kinds.structure.space.free_bodies import BodiesInSpace
from tutor.kinds.structure.space.inspection import inspect, is_inspected
from tutor.kinds.structure.space.joints import joint_route
from tutor.kinds.structure.space.model import Model, Plan
from tutor.kinds.structure.space.routes import closing_check, route
from tutor.kinds.structure.space.writing import Writer
from tutor.kinds.structure.truss.problem import Truss
from tutor.problem.structure import Structure
from tutor.working.bodies import FreeBody
from tutor.working.solution import Answer, Classification, Solution
from tutor.working.steps import Step
from tutor.working.worksheet import Worksheet

_MOST_TRIED_FOR_A_CHECK = 40


def solve(structure: Structure) -> Solution:
    if structure.seeks_position:
        return _at_rest(structure)
    has_cuts = any(asked.quantity in AT_A_CUT for asked in structure.find)
    if isinstance(structure, Frame) and is_a_truss(structure) and not has_cuts:
        solution = solve(structure.recast(Truss))
        return replace(solution, plan=(ReallyATruss(), *solution.plan))
    solver = _Solver(structure, Worksheet(structure))
    count = classify(solver.model)
    solution = solver.solution(count)
    return replace(solution, steps=(_count_step(count, solution, solver.model.whole.free), *solution.steps))


def _at_rest(structure: Structure) -> Solution:
    """A check would need arms that are on no diagram, so there is none."""
    from tutor.equilibrium.position import at_rest
    from tutor.kinds.structure.space.position import opening

    placed, found = at_rest(structure, opening)
    solver = _Solver(placed, found.sheet)
    count = replace(classify(solver.model), verdict=found.classification.verdict, carries_loads=True)
    return solver.solution(count, with_check=False)


def _count_step(count: reasons.SpaceCount, solution: Solution, whole: FreeBody) -> Step:
    """It is a step where it is asked or explains a missing answer, and is left out where no reaction is found."""
    step = Step("classification", "whole", count)
    if solution.undetermined or any(asked.quantity == "classification" for asked in solution.problem.find):
        is_lone_body = count.bodies == 1 and not count.joints
        return replace(step, body=whole) if is_lone_body and not count.carries_loads else step
    only_cuts = all(each.type == "cut" for each in solution.steps if each.equations)
    step = replace(step, why=replace(count, gives_all_asked=True))
    return replace(step, shown="no" if only_cuts and solution.steps and count.verdict == "determinate" else "remark")


class _Solver:
    def __init__(self, structure: Structure, sheet: Worksheet) -> None:
        self._structure, self._sheet = structure, sheet
        self._bodies = BodiesInSpace(structure, self._sheet)
        self.model: Model = self._bodies.model
        self._answers = Answers(self._bodies.exact, self._bodies.cuts)
        self._writer = Writer(self.model, self._bodies.exact)

    def solution(self, count: reasons.SpaceCount, *, with_check: bool = True) -> Solution:
        sheet, supports = self._sheet, self._bodies.exact.supports
        is_sound = count.carries_loads and not count.redundancy
        plan = self._work() if count.carries_loads else []
        answers = []
        for asked in self._structure.find:
            if asked.quantity == "classification":
                answers.append(Answer(asked, count.verdict))
            elif count.carries_loads and (answer := self._answers.answer(asked)):
                answers.append(answer)
        self._derive()
        if with_check:
            self._check(plan)
        solution = sheet.solution(
            answers,
            classification=Classification(count.verdict),
            plan=self._opening(plan),
            warnings=supports.warnings(),
        )
        remarks = [*supports.remarks(), *dict.fromkeys(self._answers.remarks)]
        if solution.undetermined and not is_sound:
            remarks.append(reasons.BeyondStaticsInSpace(solution.undetermined, not count.carries_loads))
        return replace(solution, warnings=(*solution.warnings, *self._bodies.slack_ropes()), remarks=tuple(remarks))

    def _asked(self) -> list[str]:
        return [symbol.name for asked in self._structure.find for symbol in self._answers.needed(asked)]

    def _work(self) -> Plan:
        """Write the equations for all that is asked and that statics can give."""
        needed = self._asked()
        at_cuts = [(cut, self._cut_plan(cut, needed)) for cut in self._bodies.cuts.values()]
        for _, moves in at_cuts:
            needed += unmet(moves)
        plan = self._route(sorted(needed))
        if plan or at_cuts:
            self._sheet.steps += coordinates_step(self._structure, self._sheet)
        self._sheet.steps += [*self._bodies.opening, *self._writer.steps(plan, [moves for _, moves in at_cuts])]
        self._leave_open(needed)
        found = {symbol.name for symbol in self._sheet.values}
        for cut, moves in at_cuts:
            if solvable := [move for move in moves if move.needs <= found]:
                self._sheet.steps.append(replace(self._writer.step(solvable), why=cut.why))
        return plan

    def _route(self, needed: Sequence[str]) -> Plan:
        model, equilibrium = self.model, self.model.equilibrium
        # A cable that would have to push is worked whether or not it is asked, so that the page can say so.
        cables = self._bodies.exact.supports.cable_forces() if needed else []
        keys = [*needed, *(cable.name for cable in cables if equilibrium.values.get(cable.name, 0) < 0)]
        wanted = dict.fromkeys(key for key in keys if key in equilibrium.values and key not in equilibrium.redundant)
        if self._structure.is_pin_jointed:
            return joint_route(model, inspect(model), wanted)
        return route(model, list(dict.fromkeys([model.whole, *model.parts])), wanted)

    def _cut_plan(self, cut: Cut, asked: Collection[str]) -> Plan:
        """Forces along the axes, and moments about the cut: each holds one of the forces there."""
        piece = self.model.piece(cut.body)
        inner = {acting.size.name for acting in cut.body.actions if acting.role == "internal"}
        plan = []
        for option in self.model.options_about(piece, [cut.why.point]):
            (key,) = option.keys & inner
            if key in asked:
                plan.append(option.move(key))
        return plan

    def _leave_open(self, needed: Collection[str]) -> None:
        """On a lone body, show the sums of forces that hold only redundant ones, such as two hinges' thrusts."""
        model, steps = self.model, self._sheet.steps
        if len(model.parts) > 1 or model.equilibrium.redundant.isdisjoint(needed):
            return
        if not steps or steps[-1].body is None:
            steps.append(self._writer.bare_step(model.whole))
        for option in (option_on(model.whole, chosen) for chosen in (SUM_X, SUM_Y, SUM_Z)):
            left = {key for key in option.keys if model.symbols[key] not in self._sheet.values}
            if len(left) > 1 and left <= model.equilibrium.redundant:
                steps[-1] = replace(steps[-1], items=(*steps[-1].items, *self._writer.open_sum(option)))

    def _derive(self) -> None:
        """Add the steps for what follows from the forces found."""
        steps = self._sheet.steps
        for place, cut in self._bodies.cuts.items():
            if inside := self._answers.step_at(place):
                steps.insert(1 + [step.why for step in steps].index(cut.why), inside)
        if closing := self._answers.closing_step():
            steps.append(closing)

    def _check(self, plan: Plan) -> None:
        steps, model = self._sheet.steps, self.model
        pieces = list(dict.fromkeys(move.body for move in plan if not is_inspected(move)))
        if self._structure.is_pin_jointed:
            found = given_by(plan)
            whole = [model.whole] if model.whole in pieces else []  # a check is not worth a new diagram of it
            pieces = [piece for piece in (*whole, *model.parts) if found.issuperset(piece.keys)]
        if check := closing_check(model, plan, set(self._asked()), pieces[:_MOST_TRIED_FOR_A_CHECK]):
            steps.append(self._writer.check(check))
        elif self._structure.is_pin_jointed:
            steps += check_on_joints(self._sheet)

    def _opening(self, plan: Plan) -> tuple[reasons.SpacePlan | reasons.SpaceConvention, ...]:
        equations = [
            equation for step in self._sheet.steps for equation in step.equations if not equation.by_inspection
        ]
        if not equations:
            return ()
        runs = by_body(move for move in plan if not is_inspected(move))
        bodies = tuple((run[0].body.free.kind, run[0].body.free.name) for run in runs)
        has_moments = any(equation.sum == "M" for equation in equations)
        return (
            reasons.SpacePlan(bodies, any(map(is_inspected, plan))),
            reasons.SpaceConvention(has_moments, self._structure.is_pin_jointed),
        )
