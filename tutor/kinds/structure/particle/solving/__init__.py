"""The equilibrium of particles."""

from dataclasses import replace

from sympy import Symbol

from tutor.equilibrium.moves import pruned
from tutor.equilibrium.rank import System
from tutor.equilibrium.rows import Elimination
from tutor.kinds.structure.particle.problem import Particles
from tutor.kinds.structure.particle.solving import reasons
from tutor.kinds.structure.particle.solving.answers import Answers
from tutor.kinds.structure.particle.solving.bodies import ParticleBodies
from tutor.kinds.structure.particle.solving.checks import closing_check
from tutor.kinds.structure.particle.solving.planner import Planner
from tutor.kinds.structure.particle.solving.writing import RouteWriter
from tutor.working.equations import sums_along_axes
from tutor.working.solution import Classification, Solution, Verdict
from tutor.working.steps import Step
from tutor.working.worksheet import Worksheet


def solve(problem: Particles) -> Solution:
    if problem.positions or any(rope.length is not None for rope in problem.ropes):
        from tutor.kinds.structure.particle.solving.position import worked_at_rest

        return _finished(*worked_at_rest(problem), "determinate")
    sheet = Worksheet(problem)
    bodies = ParticleBodies(problem, sheet)
    sheet.steps += bodies.springs.opening
    planner = Planner(bodies)
    writer = RouteWriter(bodies, planner)
    if not planner.equilibrium.consistent:
        sheet.steps.append(_cannot_balance(bodies, planner))
        return _finished(bodies, writer, "unstable")
    writer.write(pruned(planner.plan(), _wanted(bodies, planner)))
    if not planner.equilibrium.redundancy:
        return _finished(bodies, writer, "determinate")
    sheet.steps.append(_too_many(bodies, planner, writer))
    return _finished(bodies, writer, "indeterminate")


def _wanted(bodies: ParticleBodies, planner: Planner) -> list[str]:
    """The keys of what is asked, and of any cable or surface that would act the wrong way."""
    needed = Answers(bodies).wanted()
    in_numbers = planner.equilibrium.values
    wrong = [symbol.name for symbol in bodies.one_way() if in_numbers.get(symbol.name, 0) < 0]
    return [*bodies.keys_in(needed), *wrong] if needed else planner.keys


def _symbols(keys: list[str], sheet: Worksheet) -> tuple[Symbol, ...]:
    by_name = {symbol.name: symbol for symbol in sheet.unknowns}
    return tuple(by_name[key] for key in keys)


def _cannot_balance(bodies: ParticleBodies, planner: Planner) -> Step:
    """At the first particle whose own equations contradict each other, if there is one."""
    for point, options in planner.options.items():
        keys = list(planner.knots[point].keys)
        if not Elimination([option.row for option in options], keys).consistent:
            why = reasons.CannotBalance(point, _symbols(keys, bodies.sheet))
            return Step("classification", point, why, body=bodies.body[point])
    return Step("classification", "whole", reasons.CannotBalance("", _symbols(planner.keys, bodies.sheet)))


def _too_many(bodies: ParticleBodies, planner: Planner, writer: RouteWriter) -> Step:
    """At the particle with the most forces that statics cannot give."""
    settled = set(planner.keys) - planner.equilibrium.redundant
    point = max(planner.knots, key=lambda point: len(planner.unknowns_at(point, settled)))
    rank = System((option.row for option in planner.options[point]), settled).rank
    why = reasons.TooManyForces(point, _symbols(planner.unknowns_at(point, settled), bodies.sheet), rank)
    body = bodies.body[point]
    sums = [] if bodies.problem.in_space else sums_along_axes(body, bodies.sheet.numerics)
    open_sums = [writer.as_printed(each) for each in sums if each.expr.has(*why.unknowns)]
    is_drawn = any(step.body == body and step.shown == "step" for step in bodies.sheet.steps)
    return Step("classification", point, why, tuple(open_sums), body, drawn=not is_drawn)


def _finished(bodies: ParticleBodies, writer: RouteWriter, verdict: Verdict) -> Solution:
    sheet, answers = bodies.sheet, Answers(bodies)
    if verdict == "unstable":  # a spring's force may be known, but there is no equilibrium to ask about
        found = [answers.verdict(asked, verdict) for asked in bodies.problem.find]
    else:
        found = answers.all(verdict)
    wrong_ways = answers.wrong_ways()
    warnings = tuple(each for each in wrong_ways if each.certain)
    if verdict == "determinate" and not warnings:
        sheet.steps += closing_check(bodies, writer)
    order = dict.fromkeys(step.subject for step in sheet.steps if step.type == "joint" and step.shown == "step")
    solution = sheet.solution(
        found,
        classification=Classification(verdict),
        plan=(reasons.ParticlePlan(tuple(order)), reasons.ParticleSigns()),
        warnings=warnings,
        remarks=tuple(each for each in wrong_ways if not each.certain),
    )
    if solution.undetermined:
        return replace(solution, remarks=(*solution.remarks, reasons.NotSettled(verdict, bool(solution.answers))))
    return solution
