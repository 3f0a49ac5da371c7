"""A length or an angle in `unknowns`: the position in which a structure that is free to move stays at rest.

Until the last equation the position is carried like the data. Each kind chooses the equations; this closes on them.
Sizes of forces may be unknown beside it: the kind finds them on the way, in terms of the position if need be.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any, TypeVar

from sympy import Add, Expr, Rational, Symbol, cos, sin

from tutor.equilibrium.position_roots import (
    HowPositionFollows,
    OtherPositions,
    distinct,
    is_stable,
    no_position,
    restoring,
)
from tutor.equilibrium.rank import Rows
from tutor.equilibrium.roots import roots_with_cubics
from tutor.equilibrium.rows import CONSTANT
from tutor.errors import InputError
from tutor.exact.forms import put
from tutor.exact.numeric import Undefined
from tutor.exact.numerics import Numerics
from tutor.exact.roots.scan import value_at
from tutor.exact.units import ANGLE
from tutor.problem.posing import Extent, Meeting
from tutor.problem.structure import Structure
from tutor.working.equations import sums_along_axes
from tutor.working.solution import Classification
from tutor.working.steps import Equation, Formula, Item, Step
from tutor.working.worksheet import Worksheet

Kind = TypeVar("Kind", bound=Structure)
# Given the structure with only sizes unknown, it writes the first steps and returns the closing one, not yet solved.
Opening = Callable[[Kind, Worksheet, Symbol], tuple[Classification, Step]]

_MOST_ROOTS = 12
_GEOMETRY = frozenset(("points", "supports", "loads", "arcs", "slots", "pulleys", "ropes"))


@dataclass(frozen=True)
class AtRest:
    sheet: Worksheet
    classification: Classification
    position: Symbol


def at_rest(structure: Kind, opening: Opening[Kind]) -> tuple[Kind, AtRest]:
    """The structure in its place, and the working so far.

    The position is found twice: the second time the structure is drawn, and its signs are read, where it rests.
    """
    position, *others = (symbol for symbol in structure.unknowns if symbol in structure.geometry_symbols)
    if others:
        cause = "Equilibrium alone is solved for one unknown length or angle, and 'unknowns' has more."
        raise InputError(cause, "Give the others values, or settle them under 'require'.", structure.file)
    structure = replace(structure, unknowns=(position, *_sizes(structure, position)))
    chosen, other_values = _chosen(structure, position, opening)
    if not _keeps_order(structure, position, chosen) and (freed := _in_any_quadrant(structure, position)):
        structure = freed
        chosen, other_values = _chosen(structure, position, opening)
    drawn, gaps = _drawn_at(structure, position, chosen)
    found = _found(drawn, position, opening, other_values)

    numerics = found.sheet.numerics
    assumed = [*numerics.assumed, *(gap for gap in gaps if gap.free_symbols)]
    numerics.assumed = {fact: None for fact in assumed if not fact.has(position)}
    return _placed(structure, {position: found.sheet.values[position]}), found


def _sizes(structure: Structure, position: Symbol) -> tuple[Symbol, ...]:
    """The other unknowns."""
    return tuple(symbol for symbol in structure.unknowns if symbol != position)


def _in_any_quadrant(structure: Kind, position: Symbol) -> Kind | None:
    """The structure with its angle no longer held to the quadrant that it was drawn in; None if that cannot be done."""
    if any(isinstance(placement, Extent | Meeting) for placement in structure.placements.values()):
        return None  # a line that has to reach a level or another line would then run the wrong way
    kept = tuple(gap for gap in structure.ordered if gap not in (sin(position), cos(position)))
    return replace(structure, ordered=kept) if structure.placements and kept != structure.ordered else None


def _drawn_at(structure: Kind, position: Symbol, value: Expr) -> tuple[Kind, list[Expr]]:
    """The structure with this value as its sample, and what must be positive for its points to be in order there."""
    known = tuple(gap for gap in structure.ordered if not gap.has(position))
    plain = replace(structure, ordered=known).numerics()
    gaps = [plain.condition(put(gap, {position: value})) for gap in structure.ordered if gap.has(position)]
    in_order = replace(structure, ordered=(*known, *gaps))
    numerics = in_order.numerics()
    for gap in gaps:
        if numerics.number(gap) < 0 or (structure.is_one_line and numerics.is_zero(gap)):
            cause = f"Equilibrium needs a value of {position} that puts a point out of its order along the member."
            raise InputError(cause, "Check the loads, or lengthen the member.", structure.file)
    return _sampled(in_order, position, numerics.number(value)), gaps


def _placed(structure: Kind, value: Mapping[Symbol, Expr]) -> Kind:
    """The structure with the position's value put into its geometry, and so with only sizes unknown."""
    moved = {}
    for field in fields(structure):
        if field.name in _GEOMETRY:
            moved[field.name] = _with(getattr(structure, field.name), value)
    return replace(structure, unknowns=structure.unknowns[1:], **moved)


def as_restraint(rows: Rows, position: Symbol) -> Rows:
    """The rows for counting unknowns: the loads' terms become the position's, as if it were one more restraint."""
    restrained = {}
    for at, row in rows.items():
        restrained[at] = {position.name if key == CONSTANT else key: value for key, value in row.items()}
    return restrained


def not_fixed(structure: Structure, position: Symbol) -> InputError:
    cause = f"The loads are carried whatever the value of {position}, so equilibrium does not fix it."
    fix = f"Take {position} out of 'unknowns'; or, to find where a support is about to lift, leave that support out."
    return InputError(cause, fix, structure.file)


def _opened(structure: Kind, position: Symbol, opening: Opening[Kind]) -> tuple[AtRest, Step, Expr]:
    """The working up to the closing step, that step, and the left side of its equation."""
    sheet = Worksheet(structure)
    unknown = sheet.unknowns.pop(position)
    classification, step = opening(replace(structure, unknowns=_sizes(structure, position)), sheet, position)
    (equation,) = step.equations
    residual = Add(*(term.coefficient * sheet.with_values(term.source.size) for term in equation.terms))
    sheet.unknowns[position] = unknown
    return AtRest(sheet, classification, position), step, residual


def _sampled(structure: Kind, position: Symbol, value: float) -> Kind:
    """The structure with this value as the position's sample.

    Never plain zero, where the plan's generic values would be zero too and the closing equation would vanish.
    """
    near = Rational(value).limit_denominator(10**9) or Rational(1, 10**9)
    return replace(structure, sample={**structure.sample, position: near})


def _chosen(structure: Kind, position: Symbol, opening: Opening[Kind]) -> tuple[Expr, list[Expr]]:
    """The value to work at, and the others that give equilibrium."""
    if structure.sample.get(position) == 0:
        structure = _sampled(structure, position, 0)
    start, step, residual = _opened(structure, position, opening)
    numerics = start.sheet.numerics
    roots = _roots(residual, position, numerics.number(position), numerics)
    values = _balancing(structure, position, opening, roots)
    if not values:
        for root in roots:
            if not _keeps_order(structure, position, root):
                return root, []  # it may be at the very end of its member; if beyond, that is the refusal
        raise no_position(structure, residual, numerics, has_roots=bool(roots))
    if structure.dimensions.get(position) != ANGLE:
        values = _as_lengths(values, position, numerics)
    if position not in numerics.sampled:
        if structure.dimensions.get(position) == ANGLE:  # a body that stands straight up is seldom what is meant
            values.sort(key=lambda value: abs(math.remainder(numerics.number(value), math.pi / 2)) < 1e-9)
        moment = restoring(structure, step.equations[0], residual)
        if moment is not None:  # with no sample to go by, a stable position comes first
            values.sort(key=lambda value: numerics.number(put(moment, {position: value})) <= 0)
    return values[0], values[1:]


def _as_lengths(values: list[Expr], position: Symbol, numerics: Numerics) -> list[Expr]:
    """The positive values. A negative one is kept only if it is nearest to the sample, or if there is no other."""
    asked_for = values[0] if position in numerics.sampled else None
    kept = [value for value in values if numerics.number(value) > 0 or value == asked_for]
    return kept or values[:1]


def _roots(residual: Expr, position: Symbol, near: float, numerics: Numerics) -> list[Expr]:
    return [root.value for root in roots_with_cubics(residual, position, near, numerics)]


def _balancing(structure: Kind, position: Symbol, opening: Opening[Kind], roots: Sequence[Expr]) -> list[Expr]:
    """The values that give equilibrium with the points in order, the nearest to the sample first.

    A length in the equation has the sign that it had where the equation was written. So it is written afresh at each
    root; where that changes it, the new equation's roots are tried too.
    """
    numerics = structure.numerics()
    near = numerics.number(position)
    waiting = distinct(roots, structure, numerics)
    values, reversing = [], []
    tried = 0
    while tried < min(len(waiting), _MOST_ROOTS):
        value = waiting[tried]
        tried += 1
        if not _keeps_order(structure, position, value) or _shrinks_a_member(structure, position, value):
            continue
        try:
            start, step, residual = _opened(_sampled(structure, position, numerics.number(value)), position, opening)
            if numerics.at_sample.moved(position, numerics.at_sample(value))(residual):
                waiting = distinct([*waiting, *_roots(residual, position, near, numerics)], structure, numerics)
            elif not _balances(start, step, value):
                continue
            elif _reverses_a_size(start, value):
                reversing.append(value)
            else:
                values.append(value)
        except (InputError, Undefined):
            continue
    return sorted(values or reversing, key=lambda value: round(abs(numerics.number(value) - near), 9))


def _balances(found: AtRest, step: Step, value: Expr) -> bool:
    """Whether the forces on the last body add up to zero. Its one equation may hold only by saying nothing there."""
    sheet = found.sheet
    for equation in sums_along_axes(step.body, sheet.numerics.aside()) if step.body else ():
        terms = [sheet.with_values(term.expr) for term in equation.terms]
        if not any(set(sheet.open_symbols(term)) - {found.position} for term in terms):
            sizes = [value_at(term, found.position, sheet.numerics.number(value), sheet.numerics) for term in terms]
            if abs(sum(sizes)) > 1e-6 * max([1, *map(abs, sizes)]):
                return False
    return True


def _reverses_a_size(found: AtRest, value: Expr) -> bool:
    """Whether an unknown size is negative in this position. Mostly that is the true force, turned half round."""
    sheet = found.sheet
    sizes = [sheet.values[symbol] for symbol in sheet.problem.unknowns if symbol in sheet.values]
    return any(sheet.numerics.at_sample(put(size, {found.position: value})) < 0 for size in sizes)


def _keeps_order(structure: Structure, position: Symbol, value: Expr) -> bool:
    numerics = structure.numerics()
    at = numerics.number(value)
    return all(value_at(gap, position, at, numerics) > 0 for gap in structure.ordered if gap.has(position))


def _shrinks_a_member(structure: Structure, position: Symbol, value: Expr) -> bool:
    """Whether a member would have no length. Every moment on it is then zero, which is no equilibrium."""
    numerics = structure.numerics()
    for member in structure.members:
        places = (_with(structure.points[point], {position: value}) for point in member.points)
        first, *others = ([numerics.number(part) for part in place] for place in places)
        if all(math.dist(first, other) <= 1e-12 * math.hypot(*first) for other in others):
            return True
    return False


def _found(structure: Kind, position: Symbol, opening: Opening[Kind], others: Sequence[Expr]) -> AtRest:
    """The whole working, closed on the root at the sample. `others` are the other positions of rest."""
    start, step, residual = _opened(structure, position, opening)
    sheet, (equation,) = start.sheet, step.equations
    root = next(iter(roots_with_cubics(residual, position, sheet.numerics.number(position), sheet.numerics)), None)
    if root is None:
        raise no_position(structure, residual, sheet.numerics)
    found = {position: root.value}
    forms = {symbol: value for symbol, value in sheet.values.items() if value.has(position)}
    waiting = {symbol: sheet.numerics.exact(put(form, found)) for symbol, form in forms.items()}
    sheet.values |= found | waiting
    solved = replace(equation, solves=found | waiting)
    closed: tuple[Item, ...] = (*step.items[:-1], solved)
    if root.how:  # the algebra comes between the equation and its result
        closed = (*step.items, HowPositionFollows(position, root.how), root.result(position))
        closed += tuple(Formula(symbol, forms[symbol], value, shown="collected") for symbol, value in waiting.items())
        step = replace(step, solved=(solved,))
    if others and not (structure.stated and _is_only_mirrored(others, root.value, sheet.numerics)):
        stable = is_stable(restoring(structure, equation, residual), position, root.value, others, sheet.numerics)
        if stable is not None or not _is_only_half_turn(others, root.value, sheet.numerics):
            closed += (OtherPositions(position, tuple(others), stable),)
    sheet.steps = [*(_left_open(earlier, position) for earlier in sheet.steps), replace(step, items=closed)]
    return start


def _is_only_mirrored(others: Sequence[Expr], value: Expr, numerics: Numerics) -> bool:
    """Whether the one other value is its negative, as a cosine always has."""
    return len(others) == 1 and math.isclose(-numerics.number(others[0]), abs(numerics.number(value)))


def _is_only_half_turn(others: Sequence[Expr], value: Expr, numerics: Numerics) -> bool:
    """Whether the one other position is the same structure turned upside down, which nobody would mention."""
    return len(others) == 1 and math.isclose(abs(numerics.number(others[0] - value)), math.pi)


def _left_open(step: Step, position: Symbol) -> Step:
    """The step with each result that holds the position marked as carried, and nothing said about its sign."""
    items: list[Item] = []
    carried: set[Symbol] = set()
    for item in step.items:
        if isinstance(item, Equation):
            waiting = {symbol: value for symbol, value in item.solves.items() if value.has(position)}
            found = {symbol: value for symbol, value in item.solves.items() if symbol not in waiting}
            items.append(replace(item, solves=found, carries={**item.carries, **waiting}))
            carried.update(item.carries, waiting)
        elif getattr(item, "symbol", None) not in carried:
            items.append(item)
    return replace(step, items=tuple(items))


def _with(thing: Any, values: Mapping[Symbol, Expr]) -> Any:
    """Part of a problem, with values put in."""
    if isinstance(thing, Expr):
        return put(thing, values)
    if isinstance(thing, tuple):
        return tuple(_with(each, values) for each in thing)
    if isinstance(thing, Mapping):
        return {key: _with(each, values) for key, each in thing.items()}
    if is_dataclass(thing) and not isinstance(thing, type):
        return replace(thing, **{field.name: _with(getattr(thing, field.name), values) for field in fields(thing)})
    return thing
