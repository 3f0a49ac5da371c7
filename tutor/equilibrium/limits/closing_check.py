"""An equation that the working did not need, with the values of one case put in: its closing check."""

from collections.abc import Sequence
from dataclasses import replace

import sympy
from sympy import Expr

from tutor.equilibrium.limits.cases import Case
from tutor.equilibrium.limits.reasons import AngleAtLimit, ArmsAtLimit, ArmsByTangent
from tutor.exact.directions import Ratio
from tutor.exact.forms import length_of, put
from tutor.exact.numerics import Numerics
from tutor.exact.units import ANGLE
from tutor.working.bodies import FreeBody
from tutor.working.checks import require_zero_sum
from tutor.working.steps import Equation, Item, Reason, Step, Term

_LONGEST_IN_SYMBOLS = 170


def numerics_at_limit(case: Case) -> Numerics:
    """To write the check on: its signs are those at the limit, and add nothing to what the working assumes."""
    sheet = case.sheet
    return sheet.numerics.aside({} if case.result is None else {case.unknown: sheet.values[case.result]})


def check_step(
    case: Case, equation: Equation, why: Reason, first: Sequence[Item] = (), body: FreeBody | None = None
) -> Step | None:
    """The step that checks `equation`, after the lines `first`. None where it would be too long to read."""
    in_tangents = _in_tangents(equation, case)
    if in_tangents:
        terms, geometry = in_tangents
    else:
        terms, geometry = at_limit(equation, case).terms, _geometry(equation, case)
    values = [(term.coefficient, case.value(term.source.size)) for term in terms]
    parts = [part for pair in values for part in pair]
    if not _is_readable(parts):
        return None
    require_zero_sum([factor * size for factor, size in values], case.sheet.numerics)
    items = (*first, *geometry, *case.put_back(_symbols_in_sizes(terms)), replace(equation, terms=terms))
    return Step("check", body.name if body else "whole", why, items, body)


def _is_readable(parts: Sequence[Expr]) -> bool:
    """Numbers always are. Symbols are if they are short, with no rounded number and no sum below a line."""
    if not any(part.free_symbols for part in parts):
        return True
    if any(part.has(sympy.Float) or _divides_by_a_sum(part) for part in parts):
        return False
    return sum(map(length_of, parts)) <= _LONGEST_IN_SYMBOLS


def _divides_by_a_sum(expr: Expr) -> bool:
    """Such fractions do not cancel at sight, so the check would be more work than the solution."""
    return any(power.exp.is_negative and power.base.is_Add for power in expr.atoms(sympy.Pow))


def _symbols_in_sizes(terms: Sequence[Term]) -> list[sympy.Symbol]:
    symbols = []
    for term in terms:
        symbols += sorted(term.source.size.free_symbols, key=str)
    return list(dict.fromkeys(symbols))


def at_limit(equation: Equation, case: Case) -> Equation:
    """The equation at the case's limit: a size takes the limit's name; an arm or a component takes its value."""
    if case.result is None:
        return equation
    return replace(equation, terms=tuple(_term_at_limit(term, case) for term in equation.terms))


def _term_at_limit(term: Term, case: Case) -> Term:
    source = replace(term.source, size=put(term.source.size, {case.unknown: case.result}))
    arm = case.value(term.arm) if term.arm is not None and term.arm.has(case.unknown) else term.arm
    if arm != term.arm:
        term = replace(term, projected=None)
    return replace(term, source=source, arm=arm, ratio=term.ratio and _ratio_at_limit(term.ratio, case))


def _ratio_at_limit(ratio: Ratio, case: Case) -> Ratio:
    if not ratio.value.has(case.unknown):
        return ratio
    value, other = case.value(ratio.value), case.value(ratio.other)
    angle = None if ratio.angle is None else case.value(ratio.angle)
    if angle is not None and angle.is_number:
        return replace(ratio, value=value, other=other, angle=angle)
    return Ratio("slope", value, other)


def _in_tangents(equation: Equation, case: Case) -> tuple[tuple[Term, ...], list[Reason]] | None:
    """Where every arm is a multiple of sin θ or cos θ, dividing by cos θ keeps square roots out of the symbols."""
    angle, sheet = case.unknown, case.sheet
    if case.result is None or sheet.values[case.result].is_number or sheet.unknowns[angle].dimension != ANGLE:
        return None
    sine, cosine, terms = sympy.sin(angle), sympy.cos(angle), []
    for term in equation.terms:
        if term.arm is None or (term.ratio and term.ratio.value.has(angle)):
            return None
        arm = term.arm.xreplace({sine: sympy.tan(angle), cosine: sympy.S.One})
        if not sheet.numerics.is_zero(arm * cosine - term.arm):
            return None
        terms.append(replace(term, arm=arm))
    arms = tuple(dict.fromkeys(term.arm for term in equation.terms))
    why = ArmsByTangent(case.result, arms, case.value(sympy.tan(angle)))
    return at_limit(replace(equation, terms=tuple(terms)), case).terms, [why]


def _geometry(equation: Equation, case: Case) -> list[Reason]:
    """Where the arms and components that depend on the unknown come from."""
    unknown = case.unknown
    if case.result is None or not any(term.coefficient.has(unknown) for term in equation.terms):
        return []
    moving = [term for term in equation.terms if term.arm is not None and term.arm.has(unknown)]
    if case.sheet.unknowns[unknown].dimension != ANGLE or case.sheet.values[case.result].is_number:
        return _arms_at_limit(moving, case)  # the angle of a component is written in degrees
    return [AngleAtLimit(case.result, case.value(sympy.sin(unknown)), case.value(sympy.cos(unknown)))]


def _arms_at_limit(terms: Sequence[Term], case: Case) -> list[Reason]:
    """The working of each arm that is more than the limit itself."""
    renamed = {case.unknown: case.result}
    worked, projected = {}, {}
    for term in terms:
        form = put(term.arm, renamed)
        if form != case.result:
            worked[form] = case.value(term.arm)
        if term.projected:
            length, ratio = term.projected
            projected[form] = length.xreplace(renamed), ratio
    point = terms[0].source.point if len(terms) == 1 else ""
    return [ArmsAtLimit(tuple(worked.items()), projected, point)] if worked else []
