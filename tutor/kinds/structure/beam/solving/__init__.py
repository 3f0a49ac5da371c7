"""Beams: classify, find the reactions that are needed, then the internal forces, and check."""

from dataclasses import replace

from tutor.equilibrium.restraint import open_sums
from tutor.exact.units import NUMBER
from tutor.kinds.structure.beam.problem import INTERNAL, Beam
from tutor.kinds.structure.beam.solving.along import functions_for_points, functions_to_work, work_along
from tutor.kinds.structure.beam.solving.bodies import BeamBodies
from tutor.kinds.structure.beam.solving.checks import check_answers
from tutor.kinds.structure.beam.solving.classification import classify, count_step
from tutor.kinds.structure.beam.solving.extremes import UnvaluedExtremeError, extreme_named
from tutor.kinds.structure.beam.solving.model import Model
from tutor.kinds.structure.beam.solving.overview import overview
from tutor.kinds.structure.beam.solving.planner import Planner
from tutor.kinds.structure.beam.solving.reactions import Writer
from tutor.kinds.structure.beam.solving.reasons import (
    BeamBeyondStatics,
    BeamCount,
)
from tutor.kinds.structure.beam.solving.sections import Sections
from tutor.problem.base import Asked
from tutor.working.solution import Answer, Classification, Solution
from tutor.working.worksheet import Worksheet


def solve(beam: Beam) -> Solution:
    """The worked solution. Where the problem names nothing to find, it leaves out an extreme that needs values."""
    if beam.seeks_position:
        from tutor.equilibrium.aimed_force import by_components

        if solution := by_components(beam, solve):
            return solution
    try:
        return _solved(beam)
    except UnvaluedExtremeError as fault:
        if not beam.asks_the_usual:
            raise
        rest = (asked for asked in beam.find if not extreme_named(asked).startswith(fault.left_out.quantity))
        solution = solve(replace(beam, find=tuple(rest)))
        return replace(solution, remarks=(fault.left_out, *solution.remarks))


def _solved(beam: Beam) -> Solution:
    model, classification = _at_rest(beam) if beam.seeks_position else _classified(beam)
    sheet, supports = model.bodies.sheet, model.bodies.supports
    carries_loads = any(isinstance(step.why, BeamCount) and step.why.carries_loads for step in sheet.steps)
    answers = []
    for asked in beam.find:
        if asked.quantity == "classification":
            answers.append(Answer(asked, classification.verdict, NUMBER))
    unasked = False
    if carries_loads:
        answers += _work(model)
        unasked = bool(answers) and not any(step.equations for step in sheet.steps)
    if unasked:
        _show_reactions(model)
    answers.sort(key=lambda answer: _place_in_find(answer.asked, beam))
    plan = overview(model, unasked)
    solution = sheet.solution(answers, classification=classification, plan=plan, warnings=supports.warnings())
    missing = tuple(asked for asked in beam.find if asked.name in solution.undetermined)
    beyond = [BeamBeyondStatics(missing, not carries_loads)] if missing else []
    return replace(solution, remarks=(*beyond, *supports.remarks()))


def _place_in_find(answered: Asked, beam: Beam) -> int:
    """The index of the question that an answer is for. The value on one side of a jump goes with the jump's."""
    listed = {asked.name: index for index, asked in enumerate(beam.find)}
    if answered.name in listed:
        return listed[answered.name]
    return [(asked.quantity, asked.position) for asked in beam.find].index((answered.quantity, answered.position))


def _classified(beam: Beam) -> tuple[Model, Classification]:
    model = Model(BeamBodies(beam, Worksheet(beam)))
    classification, count = classify(model)
    model.bodies.sheet.steps.append(count_step(beam, count))
    return model, classification


def _at_rest(beam: Beam) -> tuple[Model, Classification]:
    from tutor.equilibrium.position import at_rest
    from tutor.kinds.structure.beam.solving.position import opening

    placed, found = at_rest(beam, opening)
    return Model(BeamBodies(placed, found.sheet)), found.classification


def _show_reactions(model: Model) -> None:
    """Work out the reactions anyway, for a question that needs no equation, such as the verdict or M at a hinge."""
    planner, writer = Planner(model), Writer(model)
    if moves := planner.moves(model.reactions):
        writer.write(moves)
        check_answers(writer, Sections(writer, planner.obtainable), planner, set(model.reactions))
    elif len(model.reactions) > 3:
        writer.sheet.steps.append(open_sums(model.bodies.free_body(), writer.sheet))


def _work(model: Model) -> list[Answer]:
    """Write the steps for all that is asked and statics can give: reactions, cuts, functions, and a check."""
    beam, supports = model.beam, model.bodies.supports
    planner, writer = Planner(model), Writer(model)
    sections = Sections(writer, planner.obtainable)
    functions = functions_to_work(model, planner.obtainable)
    draws = bool(functions)
    if not draws:
        functions = functions_for_points(model, sections, planner.obtainable)
    wanted = _asked_unknowns(model).union(*functions.values()) & set(planner.obtainable)
    cuts = sections.plan(wanted)

    writer.write(planner.moves(wanted, writer.known))
    answers = [*supports.answers(beam.find).values(), *_unknown_loads(beam, writer.sheet)]
    sections.write(cuts, functions)
    for asked in beam.find:
        if asked.quantity in INTERNAL:
            answers += sections.answers(asked)
    if functions:
        answers += work_along(writer, sections, list(functions), draws=draws)
    if writer.sheet.steps[-1].type != "check":
        answered = {answer.symbol.name for answer in answers if answer.symbol is not None}
        check_answers(writer, sections, planner, answered | _asked_unknowns(model))
    return answers


def _asked_unknowns(model: Model) -> set[str]:
    """The reactions and unknown loads that the questions rest on; and each cable's force, to see that it is taut."""
    supports = model.bodies.supports
    symbols = [*supports.cable_forces()]
    for asked in model.beam.find:
        symbols += supports.needed(asked)
        if asked.symbol is not None:
            symbols.append(asked.symbol)
    return {symbol.name for symbol in symbols}


def _unknown_loads(beam: Beam, sheet: Worksheet) -> list[Answer]:
    """The answers for those of the problem's own unknowns that are asked for and have been found."""
    answers = []
    for asked in beam.find:
        if asked.symbol in sheet.values:
            dimension = sheet.unknowns[asked.symbol].dimension
            answers.append(Answer(asked, sheet.values[asked.symbol], dimension, asked.symbol))
    return answers
