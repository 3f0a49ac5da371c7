"""The closing check. It is short, it needs no force that has not been found, and a wrong answer would break it."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from sympy import Add, Expr, Symbol

from tutor.kinds.structure.beam.solving.bodies import BeamBodies, Cut, effect
from tutor.kinds.structure.beam.solving.key_values import cause_of_jump
from tutor.kinds.structure.beam.solving.planner import BeamOption, Planner, is_awkward
from tutor.kinds.structure.beam.solving.reactions import Writer
from tutor.kinds.structure.beam.solving.readings import reading
from tutor.kinds.structure.beam.solving.reasons import BeamBalance, BeamCheck, FunctionsMeet
from tutor.kinds.structure.beam.solving.sections import Section, Sections, sum_for
from tutor.kinds.structure.beam.solving.spans import Span
from tutor.working.checks import require_zero_sum
from tutor.working.equations import sum_moments
from tutor.working.steps import Equation, Step

_MOST_TRIED = 24
_MOST_TERMS = 5  # of a check that needs a diagram of its own


def check_functions(bodies: BeamBodies, spans: Sequence[Span], from_left: Sequence[bool]) -> None:
    """Check M(x), or failing that V(x), where the spans that were worked from the left end."""
    index = from_left.index(False) if False in from_left else len(spans)
    for quantity in "MV":
        if quantity in spans[0].curves and (meeting := _meeting(bodies, spans, index, quantity)):
            bodies.sheet.steps.append(Step("check", meeting.point, meeting))
            return


def check_areas(bodies: BeamBodies, spans: Sequence[Span]) -> None:
    """The areas, added up from the left, must bring M to its value at the far end."""
    if meeting := _meeting(bodies, spans, len(spans), "M"):
        first, last = spans[-1].values["M"]
        bodies.sheet.steps.append(Step("check", meeting.point, replace(meeting, last_area=(first, last - first))))


def _meeting(bodies: BeamBodies, spans: Sequence[Span], index: int, quantity: str) -> FunctionsMeet | None:
    """The values on the two sides of the point with this index. None if a reaction there has not been found."""
    sheet, point, x = bodies.sheet, bodies.beam.names[index], bodies.beam.positions[index]
    actions = [action for _, action in bodies.jumps(point, quantity)]
    rise = Add(*(sheet.with_values(action.size) * effect(action, x, quantity) for action in actions))
    if sheet.open_symbols(rise):
        return None
    left = right = None
    terms = [rise]
    if index > 0:
        left = reading(quantity, spans[index - 1], spans[index - 1].end, sheet.numerics)
        terms.append(left.value)
    if index < len(spans):
        right = reading(quantity, spans[index], spans[index].start, sheet.numerics)
        terms.append(-right.value)
    if not any(side.function != 0 for side in (left, right) if side):
        return None  # it would say that nothing equals nothing
    require_zero_sum(terms, sheet.numerics)
    cause = cause_of_jump(bodies, point, quantity)
    meeting = FunctionsMeet(quantity, point, left, right, sheet.numerics.exact(rise), cause)
    if quantity == "M" and cause == "reaction" and len(actions) == 1:
        return _against_a_reaction_moment(meeting, actions[0].size, effect(actions[0], x, quantity))
    return meeting


def _against_a_reaction_moment(meeting: FunctionsMeet, size: Expr, jump: Expr) -> FunctionsMeet:
    """At a fixed end, name the reaction moment that M must equal. `jump` is that in M for a reaction of size 1."""
    if (meeting.left and meeting.right) or not isinstance(size, Symbol) or jump not in (1, -1):
        return meeting
    # M jumps from zero at the left end, and back to zero at the right end.
    sign = int(jump) if meeting.right else -int(jump)
    return replace(meeting, reaction_moment=(size, sign))


def check_answers(writer: Writer, sections: Sections, planner: Planner, asked: set[str]) -> None:
    """Check on a diagram that is already drawn, if one serves. `asked` has the unknowns that are answers."""
    cuts = sections.written[::-1]
    choices = chain(
        (_on_same_part(writer, section) for section in cuts),
        (_by_unused_sum(writer, option) for option in _unused_sums(writer, planner, asked)),
        (_on_other_side(writer, section, sections) for section in cuts),
    )
    if step := next(filter(None, choices), None):
        writer.sheet.steps.append(step)


def _on_same_part(writer: Writer, section: Section) -> Step | None:
    """Moments about the far end of the part that was kept, which hold both V and M."""
    sheet, far = writer.sheet, section.far
    if sheet.numerics.is_zero(far.x - section.cut.x):
        return None
    body = writer.bodies.free_body(*section.ends)
    equation = sum_moments(body, far.at, far.name, sheet.numerics)
    if "M" not in section.quantities or not _is_fit(equation, writer, section.ends):
        return None
    why = BeamCheck("same_part", writer.extent(*section.ends), far.name)
    return Step("check", body.name, why, (sheet.confirm(equation),), body)


def _on_other_side(writer: Writer, section: Section, sections: Sections) -> Step | None:
    """The same sum on the part that was thrown away."""
    bodies, sheet, cut, quantity = writer.bodies, writer.sheet, section.cut, section.quantities[-1]
    other = Section(cut, bodies.last if section.keeps_left else bodies.first, (quantity,))
    if not sections.needs(cut, other.far, quantity) <= writer.known or not writer.has_told(*other.ends):
        return None
    body = bodies.free_body(*other.ends)
    equation = sum_for(quantity, body, cut, sheet.numerics)
    if len(equation.terms) > _MOST_TERMS or not _is_fit(equation, writer, other.ends):
        return None
    why = BeamCheck("other_side", writer.extent(*other.ends), equation.about_name)
    return Step("check", body.name, why, (sheet.confirm(equation),), body)


def _is_fit(equation: Equation, writer: Writer, ends: tuple[Cut, Cut]) -> bool:
    """Whether a sum holds an applied load, and nothing that has still to be worked out."""
    holds_a_load = any(term.source.role in ("load", "resultant") for term in equation.terms)
    return holds_a_load and not writer.sheet.open_symbols(equation.expr) and writer.has_told(*ends)


def _by_unused_sum(writer: Writer, option: BeamOption) -> Step | None:
    ends = option.body.start, option.body.end
    body = writer.bodies.free_body(*ends)
    equation = writer.sums.equation(body, option.sum)
    if not _is_fit(equation, writer, ends):
        return None
    is_only_body = all(step.body.name == body.name for step in writer.sheet.steps if step.body)
    why = BeamCheck("spare", writer.extent(*ends), equation.about_name, is_only_body)
    return Step("check", body.name, why, (writer.sheet.confirm(equation),), body)


def _unused_sums(writer: Writer, planner: Planner, asked: set[str]) -> list[BeamOption]:
    """The sums on a drawn body that the working has not used and that test an answer, the best check first."""
    sheet, known = writer.sheet, writer.known
    testable = {key for key in known & asked if sheet.values[writer.model.symbols[key]] != 0}
    used = {(move.body, move.sum) for move in writer.moves}
    drawn = {writer.model.whole, *(move.body for move in writer.moves)}
    balanced_about = {step.why.point for step in sheet.steps if isinstance(step.why, BeamBalance)}
    unused = []
    for option in planner.options:
        is_used = (option.body, option.sum) in used or option.sum.point in balanced_about
        if not is_used and option.body in drawn and option.row.keys() <= known and testable & option.row.keys():
            unused.append(option)
    unused.sort(key=lambda option: (-len(testable & option.row.keys()), is_awkward(option)))
    return unused[:_MOST_TRIED]
