"""Moments in the plane."""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace

import sympy
from sympy import Abs, Expr, S, Symbol

from tutor.exact.units import MOMENT
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.structure.forces.problem import WHOLE
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.sums import summed
from tutor.kinds.structure.forces.solving.work import Acting, Stage, Work, pairs_of, parts_of
from tutor.notation.names import point_tex, symbol_tex
from tutor.notation.units import moment_in_metres
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.equations import sum_moments
from tutor.working.steps import Formula, Mistake, Term


def moment_name(point: str, force: str) -> tuple[str, str]:
    """The name of a moment in the record, and its LaTeX."""
    whole = f"M_{{{point_tex(point)}}}"
    return (f"M_{point}_{force}", f"({whole})_{{{symbol_tex(force)}}}") if force else (f"M_{point}", whole)


def moment_symbol(work: Work, point: str, force: str) -> Symbol:
    name, label = moment_name(point, force)
    if force == WHOLE and work.system.free_moment:
        label = symbol_tex(work.system.free_moment)
    return work.symbol(name, MOMENT, label)


def moment(work: Work, point: str, force: str = WHOLE) -> Symbol:
    """About a point, of one load or of all; counter-clockwise is positive."""
    symbol, place = moment_symbol(work, point, force), (Stage.MOMENT, reasons.MomentAboutPoint(point))
    if work.is_found(symbol):
        return symbol
    found = {each.name: each for each in work.sheet.values}
    if force == WHOLE and (earlier := about_another_point(work, found)):
        work.add(*place, work.sheet.formula(symbol, found[earlier], why=reasons.SameAboutEveryPoint(point)))
        return symbol
    how, formula = _added_up(work, symbol, point, force)
    arms = tuple(_arms_of_spreads(work, point, formula.terms))
    remarks = [reasons.ArmsOfSpreads(point, arms)] if arms else []
    work.add(*place, how, *remarks, *_converted(work, formula.terms), formula)
    asked = {one.force for one in work.system.questions if (one.quantity, one.point) == ("moment", point)}
    is_final = force in asked and (force == WHOLE or WHOLE not in asked)
    if is_final and not work.value(symbol).has(*work.system.unknowns) and work.is_negative(symbol):
        work.add(*place, reasons.TurnsClockwise())
    return symbol


def _converted(work: Work, terms: Sequence[Term]) -> list[reasons.CouplesConverted]:
    """Where the problem's figure gives couples in other units than their sum has."""
    units, sizes = work.system.units, []
    for term in terms:
        size = term.source.size
        if isinstance(term.source, Couple) and size.is_number and moment_in_metres(size, units)[1] != units:
            sizes.append(size)
    return [reasons.CouplesConverted(tuple(dict.fromkeys(sizes)))] if sizes else []


def _added_up(work: Work, symbol: Symbol, point: str, force: str) -> tuple[reasons.HowMomentsAreTaken, Formula]:
    """The sum of the moments, after a sentence on how they are taken."""
    terms, fresh = _of_loads_worked(work, point, work.acting(force))
    about, pairs = work.system.place(point), pairs_of(work, fresh)
    # Of each pair, one force is taken about the point of the other: the point that is asked about, if either is there.
    pairs = [(second, first) if first.at == about else (first, second) for first, second in pairs]
    pivots = {id(first): second.at for first, second in pairs}
    partners = {id(second) for _, second in pairs}
    by_load = []
    for each in fresh:
        if id(each) not in partners:
            by_load.append((each, _terms(work, each, pivots.get(id(each), about))))
            terms += by_load[-1][1]
    how = _how_taken(work, point, by_load, pivots)
    if pairs:
        places = [(work.system.point_at(first.at), work.system.point_at(second.at)) for first, second in pairs]
        return replace(how, pairs=tuple(places) if all(map(all, places)) else ()), summed(work, symbol, terms)
    return how, summed(work, symbol, terms, mistakes=list(_wrong_arms(work, terms, about)), about=point)


def _arms_of_spreads(work: Work, point: str, terms: Sequence[Term]) -> Iterator[reasons.ArmOfSpread]:
    """For each distributed load that is square to a level or upright stretch, and starts away from the point."""
    for term in terms:
        force = term.source
        if not isinstance(force, Force) or not force.spread or force.direction.slanted or work.system.fluids:
            continue
        about, start = work.system.place(point), work.system.place(force.spread.start)
        across = force.direction.unit.turned()
        across *= work.numerics.likely_sign((force.at - about).dot(across))
        lead, further = work.value((start - about).dot(across)), work.value((force.at - start).dot(across))
        is_square = work.value((force.at - start).dot(force.direction.unit)) == 0
        if is_square and lead != 0 and further != 0:
            yield reasons.ArmOfSpread(force.size, (force.spread.start, force.spread.end), lead, further)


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
    work: Work, point: str, by_load: Sequence[tuple[Acting, Sequence[Term]]], pivots: Mapping[int, Vec]
) -> reasons.HowMomentsAreTaken:
    resolved, square, through, across = [], [], [], []
    for each, terms in by_load:
        if len(each.forces) != 1:
            continue
        about = pivots.get(id(each), work.system.place(point))
        if not terms:
            through.append(each)
        elif terms[0].is_by_opening:
            across.append((work.system.point_at(about) or point, each.load.point))
        elif terms[0].ratio:
            resolved.append(each.at - about)
        elif each.forces[0].direction.slanted:
            square.append(_square_arm(work, each, about, terms[0].arm))
    count, only_part = _resolving(work, resolved, in_pairs=bool(pivots))
    idle = tuple((each.name, each.forces[0].size) for each in through)
    idle_at = tuple(each.load.point for each in through)
    return reasons.HowMomentsAreTaken(
        point, count, tuple(square), idle, idle_at, bool(pivots), only_part=only_part, across=tuple(across)
    )


def _resolving(work: Work, reaches: Sequence[Vec], *, in_pairs: bool) -> tuple[int, str]:
    """How many forces the sentence on resolving speaks of; and the axis of their only components with arms, if any."""
    if not reaches:
        return 0, ""
    moments = [one for one in work.system.questions if one.quantity == "moment"]
    is_whole_story = in_pairs or len({one.force for one in moments}) <= 1
    if is_whole_story and (only_part := _only_part(reaches)):
        return len(reaches), only_part
    said = work.has_said(reasons.HowMomentsAreTaken)
    if any(getattr(earlier, "resolved", 0) and not getattr(earlier, "only_part", "") for earlier in said):
        return 0, ""
    # Otherwise the sentence serves too for the loads whose moments are still to come.
    return len(reaches) if is_whole_story else max(len(reaches), _slanted_loads_asked(work)), ""


def _only_part(reaches: Sequence[Vec]) -> str:
    """The axis of the only components with arms, where the forces all act level with the point, or plumb with it."""
    if all(reach.y == 0 for reach in reaches):
        return "y"
    return "x" if all(reach.x == 0 for reach in reaches) else ""


def _slanted_loads_asked(work: Work) -> int:
    """How many slanted forces there are among the loads whose moments are asked for."""
    asked = {one.force for one in work.system.questions if one.quantity == "moment"}
    forces = {force for name in asked for force in parts_of(work.forces(name))}
    return len([force for force in forces if force.direction.slanted])


def _square_arm(work: Work, acting: Acting, about: Vec, arm: Expr) -> reasons.SquareArm:
    system, reach = work.system, acting.at - about
    start = system.point_at(about) or (system.origin if about == ORIGIN else "")
    sides = reach.each(lambda side: side * work.numerics.likely_sign(side))
    # Where points are posed by lengths, the figure or the opening of the solution has this one.
    line = (start, system.point_at(acting.at))
    return reasons.SquareArm(acting.name, acting.forces[0].size, line, arm, None if system.placements else sides)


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
