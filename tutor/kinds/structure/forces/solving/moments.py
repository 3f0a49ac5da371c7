"""Moments in the plane, and from them the line along which the single resultant acts."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

import sympy
from sympy import Abs, Expr, S, Symbol

from tutor.exact.directions import ALONG_AXES, Axis, Direction
from tutor.exact.units import LENGTH, MOMENT
from tutor.exact.vectors import ORIGIN, Vec
from tutor.exact.written import over, plus, times
from tutor.kinds.structure.forces.problem import WHOLE, Line
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.components import component, size_in_use
from tutor.kinds.structure.forces.solving.sums import summed
from tutor.kinds.structure.forces.solving.work import Acting, Stage, Work, pairs_of
from tutor.notation.names import point_tex, symbol_tex
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.equations import sum_moments
from tutor.working.steps import Mistake, Term


def moment_name(point: str, force: str) -> tuple[str, str]:
    """The name of a moment in the record, and its LaTeX."""
    whole = f"M_{{{point_tex(point)}}}"
    return (f"M_{point}_{force}", f"({whole})_{{{symbol_tex(force)}}}") if force else (f"M_{point}", whole)


def moment_symbol(work: Work, point: str, force: str) -> Symbol:
    name, label = moment_name(point, force)
    return work.symbol(name, MOMENT, label)


def moment(work: Work, point: str, force: str = WHOLE) -> Symbol:
    """About a point, of one load or of all; counter-clockwise is positive."""
    symbol, step = moment_symbol(work, point, force), reasons.MomentAboutPoint(point)
    if work.is_found(symbol):
        return symbol
    acting = work.acting(force)
    found = {each.name: each for each in work.sheet.values}
    if force == WHOLE and (earlier := about_another_point(work, found)):
        work.add(Stage.MOMENT, step, work.sheet.formula(symbol, found[earlier], why=reasons.SameAboutEveryPoint(point)))
        return symbol
    terms, fresh = _of_loads_worked(work, point, acting)
    about, pairs = work.system.place(point), pairs_of(work, fresh)
    pivots = {first: second.at for first, second in pairs}
    taken = [each for each in fresh if not any(each is second for _, second in pairs)]
    by_load = [(each, _terms(work, each, pivots.get(each, about))) for each in taken]
    terms += [term for _, own in by_load for term in own]
    mistakes = [] if pairs else list(_wrong_arms(work, terms, about))
    formula = summed(work, symbol, terms, "", mistakes, "" if pairs else point)
    work.add(Stage.MOMENT, step, _how_taken(work, point, by_load, in_pairs=bool(pairs)), formula)
    asked = {getattr(one, "force", "") for one in work.system.find if one.quantity == "moment" and one.point == point}
    if force in asked and (force == WHOLE or WHOLE not in asked):
        work.add(Stage.MOMENT, step, *_sense(work, formula.value))
    return symbol


def _sense(work: Work, value: Expr) -> list[reasons.SenseOfMoment]:
    sign = work.numerics.likely_sign(value) if value.is_number else work.numerics.settled_sign(value)
    return [reasons.SenseOfMoment(sign)] if sign else []


def about_another_point(work: Work, found: Container[str]) -> str:
    """The name of a moment among those `found` that will do for any point, as the forces cancel; or else empty."""
    if work.total(work.forces()) != ORIGIN:
        return ""
    names = (moment_name(point, WHOLE)[0] for point in (*work.system.points, work.system.origin))
    return next((name for name in names if name in found), "")


def _of_loads_worked(work: Work, point: str, acting: Sequence[Acting]) -> tuple[list[Term], list[Acting]]:
    """A term for each load whose own moment has been found, and the forces and couples that are left."""
    terms: dict[Symbol, Term] = {}
    fresh = []
    for each in acting:
        own = Symbol(moment_name(point, each.load.name)[0], real=True)
        if each.load.name and work.is_found(own):
            terms[own] = Term(Couple(own, 1, ORIGIN, "other"), 1)
        else:
            fresh.append(each)
    return list(terms.values()), fresh


def _terms(work: Work, acting: Acting, about: Vec) -> tuple[Term, ...]:
    return sum_moments(FreeBody("whole", "whole", acting.forces, acting.couples), about, "", work.numerics).terms


def _how_taken(
    work: Work, point: str, by_load: Sequence[tuple[Acting, Sequence[Term]]], *, in_pairs: bool
) -> reasons.HowMomentsAreTaken:
    resolved, square, through = 0, [], []
    for each, terms in by_load:
        if len(each.forces) != 1:
            continue
        force = each.forces[0]
        if not terms:
            through.append((each.name, force.size))
        elif terms[0].ratio:
            resolved += 1
        elif force.direction.slanted and not in_pairs:
            square.append((each.name, force.size, force.point, terms[0].arm))
    if any(getattr(earlier, "resolved", 0) for earlier in work.has_said(reasons.HowMomentsAreTaken)):
        resolved = 0
    return reasons.HowMomentsAreTaken(point, resolved, tuple(square), tuple(through), in_pairs)


def _wrong_arms(work: Work, terms: Sequence[Term], about: Vec) -> Iterator[Mistake]:
    """For each force in turn: the distance to its point as its arm, or each component with the other's arm."""
    whole = sympy.Add(*(term.expr for term in terms), evaluate=False)
    for force in dict.fromkeys(term.source for term in terms):
        if not isinstance(force, Force):
            continue
        reach, unit = force.at - about, force.direction.unit
        own = sympy.Add(*(term.expr for term in terms if term.source == force))
        sign = work.numerics.likely_sign(reach.cross(unit))
        yield Mistake("lever-arm", whole - own + sign * force.size * sympy.sqrt(reach.dot(reach)), "arm_not_square")
        if force.spread:
            yield from _misplaced(work, force, whole - own, about)
            continue
        turns = [work.numerics.likely_sign(part) for part in (reach.x * unit.y, -reach.y * unit.x)]
        crossed = (turns[0] or sign) * Abs(reach.y * unit.y) + (turns[1] or sign) * Abs(reach.x * unit.x)
        yield Mistake("lever-arm", whole - own + force.size * crossed, "arm_along_force")


def _misplaced(work: Work, force: Force, others: Expr, about: Vec) -> Iterator[Mistake]:
    """The resultant of a distributed load at the middle of its stretch, or as far from the other end."""
    assert force.spread
    ends = work.system.points[force.spread.start] + work.system.points[force.spread.end]
    for at in (ends * S.Half, ends - force.at):
        if at != force.at:
            yield Mistake("lever-arm", others + force.size * (at - about).cross(force.direction.unit), "off_centroid")


def has_a_line(work: Work, moment_found: Sequence[Expr]) -> bool:
    """Whether there is a resultant force. If not, the solution says what the system comes to instead."""
    if work.total(work.forces()) != ORIGIN:
        return True
    if work.forces():
        size_in_use(work, WHOLE)
    work.warnings[reasons.HasNoLine(any(work.value(part) != 0 for part in moment_found))] = None
    return False


def arm(work: Work, point: str) -> Symbol | None:
    """The distance from a point to the line of the resultant."""
    turning = moment(work, point)
    if not has_a_line(work, [turning]):
        return None
    symbol = work.symbol(f"d_{point}", LENGTH, f"d_{{{point_tex(point)}}}")
    size, sign = size_in_use(work, WHOLE), work.sign(turning)
    letter, inputs = work.lettered(WHOLE, size)
    written = over(turning if sign >= 0 else Abs(turning, evaluate=False), letter)
    why = reasons.ArmOfResultant(point, size, symbol)
    formula = work.sheet.formula(symbol, written, inputs, why, value=work.value(sign * turning / size))
    work.add(Stage.LINE, reasons.LineOfResultant(), formula)
    return symbol


def intercept(work: Work, axis: Axis) -> Symbol | None:
    """Where the line of the resultant cuts the x or the y axis."""
    return _cutting(work, work.symbol(f"{axis}_R", LENGTH), work.system.origin, ALONG_AXES[axis], None, axis)


def crossing_symbol(work: Work, line: Line) -> Symbol:
    start, end = line
    return work.symbol(f"d_{start}_{end}", LENGTH, f"d_{{{point_tex(start)}{point_tex(end)}}}")


def crossing(work: Work, line: Line) -> Symbol | None:
    """How far from the first point toward the second the line of the resultant cuts theirs."""
    start, end = line
    span = work.system.place(end) - work.system.place(start)
    symbol = _cutting(work, crossing_symbol(work, line), start, work.sheet.direction(span), line, "")
    if symbol is None:
        return None
    work.notes[symbol] = reasons.MeasuredAlong(line)
    distance = work.value(symbol)
    for point, past in ((start, -distance), (end, distance - work.numerics.norm(span))):
        if past.is_number and work.sign(past) > 0:
            work.add(Stage.LINE, reasons.LineOfResultant(), reasons.CutsBeyondEnd(line, point))
    return symbol


def _at_its_centroid(work: Work, point: str, along: Direction) -> Expr | None:
    """Where the only load is a distributed one that starts at `point` and lies on the line: how far along it acts."""
    lone = work.lone(WHOLE)
    if lone is None or lone.spread is None or work.acting()[1:] or lone.spread.start != point:
        return None
    reach = lone.at - work.system.place(point)
    if work.value(reach.cross(along.unit)) != 0 or work.value(lone.direction.unit.cross(along.unit)) == 0:
        return None
    return work.value(reach.dot(along.unit))


def _cutting(work: Work, symbol: Symbol, point: str, along: Direction, line: Line | None, axis: str) -> Symbol | None:
    """The resultant, placed on a line through `point`, must have the system's moment about that point."""
    if work.is_found(symbol):
        return symbol
    if (distance := _at_its_centroid(work, point, along)) is not None:
        formula = work.sheet.formula(symbol, distance)
        work.add(Stage.SPREADS, reasons.SpreadsReplaced(), replace(formula, shown="value"))
        return symbol
    turning = moment(work, point)
    if not has_a_line(work, [turning]):
        return None
    products, parts = [], []
    levers: tuple[tuple[Axis, Axis, int], ...] = (("y", "x", 1), ("x", "y", -1))
    for force_axis, arm_axis, sense in levers:
        sign, ratio = along.component(arm_axis)
        if not sign:
            continue
        parts.append(component(work, WHOLE, force_axis))
        if ratio and ratio.angle is not None:
            products.append(times(sense * sign, parts[-1], getattr(sympy, ratio.form)(ratio.angle, evaluate=False)))
        else:
            products.append(times(sense * sign, ratio.value if ratio else 1, parts[-1]))
    lever = plus(*products)
    if work.value(lever) == 0:
        work.warnings[reasons.NeverCuts(line, axis)] = None
        return None
    only = parts[0] if len(parts) == 1 else None
    written = over(turning, lever) if only is None else over(times(lever / only, turning), only)
    again = any(isinstance(item.why, reasons.ResultantCutsLine) for item in work.formulas(Stage.LINE))
    why = reasons.ResultantCutsLine(
        point, line, axis, symbol, turning, lever, only, list(work.total(work.forces())).count(0) == 2, again
    )
    formula = work.sheet.formula(symbol, written, why=why, value=work.value(turning / lever))
    whole = sympy.sqrt(sum(part**2 for part in work.total(work.forces())))
    mistakes = [Mistake("lever-arm", sense * turning / whole, "whole_resultant") for sense in (1, -1)]
    if all(work.total(work.forces())[index] != 0 for index in (0, 1)):
        formula = replace(formula, mistakes=tuple(mistakes))
    work.add(Stage.LINE, reasons.LineOfResultant(), formula)
    return symbol
