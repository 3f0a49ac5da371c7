"""N(x), V(x) and M(x) along the whole beam: the segments, the key values, the extremes and the diagrams."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Symbol

from tutor.equilibrium.sums import SUM_X, SUM_Y
from tutor.kinds.structure.beam.problem import EXTREMES, FUNCTIONS
from tutor.kinds.structure.beam.solving.areas import areas_step
from tutor.kinds.structure.beam.solving.bodies import DIMENSIONS, BeamBodies
from tutor.kinds.structure.beam.solving.checks import check_areas, check_functions
from tutor.kinds.structure.beam.solving.extremes import Extremes, extreme_named
from tutor.kinds.structure.beam.solving.key_values import key_values
from tutor.kinds.structure.beam.solving.model import Model
from tutor.kinds.structure.beam.solving.profiles import Profiles
from tutor.kinds.structure.beam.solving.reactions import Writer
from tutor.kinds.structure.beam.solving.readings import reading
from tutor.kinds.structure.beam.solving.reasons import (
    MOST_LABELLED,
    BeamDiagrams,
    ExtremesFound,
    Reading,
    ValuesReadOff,
)
from tutor.kinds.structure.beam.solving.sections import Sections
from tutor.kinds.structure.beam.solving.segments import Segments
from tutor.kinds.structure.beam.solving.spans import Span, has_closed_forms, spans_of
from tutor.working.graphs import Graph, GraphPiece, Ordinate
from tutor.working.solution import Answer
from tutor.working.steps import Item, Step, Tabulation


def functions_to_work(model: Model, obtainable: frozenset[str]) -> dict[str, set[str]]:
    """Which of N(x), V(x) and M(x) are asked for or are drawn, each with the unknowns that it rests on."""
    beam = model.beam
    possible = {quantity: keys for quantity, keys in _needs(model).items() if keys <= obtainable}
    shown = set()
    for asked in beam.find:
        name = extreme_named(asked) or asked.quantity
        if name in (*FUNCTIONS, *EXTREMES) and name[0] in possible:
            shown.add(name[0])
    if shown & {"V", "M"}:  # the diagrams are drawn as a set
        shown |= {"V", "M"}
        if beam.has_axial_force:
            shown.add("N")
    return {quantity: keys for quantity, keys in possible.items() if quantity in shown}


def functions_for_points(model: Model, sections: Sections, obtainable: frozenset[str]) -> dict[str, set[str]]:
    """The same, for values at points under a curved load: one integration serves them all, and needs no centroid."""
    bodies = model.bodies
    curved = [bodies.ends(load) for load in bodies.spreads if not isinstance(load.intensity, tuple)]
    wanted = set()
    for _, quantity, cut in sections.cuts_asked():
        if quantity != "N" and any(low < cut.place < high for low, high in curved):
            wanted |= {"V", quantity}
    if not wanted:
        return {}
    # The integration starts at the left end, and stops short of the reactions at the right.
    at_far_end = {str(action.size) for _, action in bodies.acting[bodies.last.name] if action.role == "reaction"}
    needs = {quantity: keys - at_far_end for quantity, keys in _needs(model).items() if quantity in wanted}
    return needs if all(keys <= obtainable for keys in needs.values()) and has_closed_forms(bodies) else {}


def _needs(model: Model) -> dict[str, set[str]]:
    """The unknowns on which each of N(x), V(x) and M(x) rests."""
    whole = model.whole
    loads = {symbol.name for symbol in model.beam.unknowns}
    needs = {"N": {*whole.row(SUM_X), *loads}, "V": {*whole.row(SUM_Y), *loads}}
    needs["M"] = needs["V"] | {couple.key for couple in whole.couples}
    return needs


def work_along(writer: Writer, sections: Sections, quantities: list[str], *, draws: bool) -> list[Answer]:
    """Write the steps for these of N, V and M. It gives the answers for the functions and for their extremes."""
    bodies, sheet = writer.bodies, writer.sheet
    spans = spans_of(bodies, quantities)
    segments = Segments(writer, spans, draws)
    if segments.by_areas:
        sheet.steps.append(areas_step(spans))
    segments.write()
    readings = _readings(sections, spans, bodies)
    answers = []
    for asked in bodies.beam.find:
        quantity = asked.quantity[0]
        if asked.quantity in FUNCTIONS and quantity in quantities:
            answers.append(Answer(asked, segments.pieces(quantity), DIMENSIONS[quantity], label=asked.quantity))
    if draws:
        answers += _write_diagrams(bodies, spans, segments, readings)
    else:
        sheet.steps.append(Step("key-values", "whole", ValuesReadOff(readings, on_diagrams=False)))
    if segments.by_areas:
        check_areas(bodies, spans)
    else:
        check_functions(bodies, spans, segments.from_left)
    return answers


def _readings(sections: Sections, spans: Sequence[Span], bodies: BeamBodies) -> tuple[tuple[str, Reading], ...]:
    """The values at points that are asked for and that no printed step gives, each with its name."""
    printed: set[Symbol] = set()
    for step in bodies.sheet.steps:
        if step.shown != "no":
            printed.update(formula.symbol for formula in step.formulas)
            printed.update(symbol for equation in step.equations for symbol in equation.solves)
    readings = {}
    for label, quantity, cut in sections.cuts_asked():
        if quantity in spans[0].curves and bodies.symbol(quantity, cut) not in printed:
            span = spans[cut.slot // 3 - 1]  # the one after the last point that the cut has passed
            readings[label] = reading(quantity, span, cut, bodies.sheet.numerics)
    return tuple(readings.items())


def _write_diagrams(
    bodies: BeamBodies, spans: Sequence[Span], segments: Segments, readings: tuple[tuple[str, Reading], ...]
) -> list[Answer]:
    """Write the turning points, and the diagrams with what is read from them. It gives the answers for the extremes."""
    sheet, quantities = bodies.sheet, list(spans[0].curves)
    values = key_values(bodies, spans, segments.carried)
    sheet.steps.append(values)
    profiles = Profiles(bodies, spans, segments.by_areas)
    extremes = Extremes(profiles)
    with_zeros = _write_extremes(extremes, profiles, quantities)
    if bodies.beam.asks_the_usual:
        extremes.keep_to_the_telling()
    if not segments.by_areas:
        extremes.work_peaks_at_points()
    sheet.numerics.assumed |= dict.fromkeys(extremes.proviso.positive)

    items: list[Item] = []
    for item in values.items:
        if isinstance(item, Tabulation) and not segments.by_areas:
            items.append(replace(item, formulas=(), in_figure=len(spans) <= MOST_LABELLED))
    if readings:
        items.append(ValuesReadOff(readings, on_diagrams=True))
    if extremes.found:
        items.append(ExtremesFound(tuple(extremes.found)))
    diagrams = tuple(profiles.diagram(quantity, quantity in with_zeros) for quantity in quantities)
    at_sample = any(diagram.proviso for diagram in diagrams)
    has_values = bool(readings) or any(each.at_zero_shear is None for each in extremes.found)
    why = BeamDiagrams(diagrams, at_sample, segments.by_areas, has_values)
    graphs = tuple(_graph(bodies, spans, quantity) for quantity in quantities)
    sheet.steps.append(Step("diagrams", "whole", why, tuple(items), graphs=graphs))
    return list(extremes.answers.values())


def _graph(bodies: BeamBodies, spans: Sequence[Span], quantity: str) -> Graph:
    pieces = []
    for span in spans:
        ends = zip((span.start, span.end), span.values[quantity], strict=True)
        start, end = (Ordinate(cut.name, cut.x, bodies.symbol(quantity, cut), value) for cut, value in ends)
        pieces.append(GraphPiece(start, end, span.curves[quantity].expr))
    return Graph(quantity, tuple(pieces))


def _write_extremes(extremes: Extremes, profiles: Profiles, quantities: list[str]) -> set[str]:
    """Write the steps for the extremes, and for where M changes sign. It gives the quantities whose zeros to mark."""
    asked = {asked.quantity for asked in profiles.bodies.beam.find}
    asks_bending = "M" in quantities and any("M_" in name or name == "M(x)" for name in asked)
    # Zeros of M that hold only for some values of the symbols are given only beside M(x) itself.
    gives_sign_changes = asks_bending and ("M(x)" in asked or not profiles.proviso("M"))
    if "V" in quantities:
        extremes.write("V")
    if "M" in quantities:
        extremes.write("M", ("M_max", "M_min") if asks_bending else ())
    if gives_sign_changes:
        extremes.write_sign_changes()
    # A zero of M is marked only where the page gives the function from which it comes.
    return {"V", "M"} if "M(x)" in asked else {"V"}
