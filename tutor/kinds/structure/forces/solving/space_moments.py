"""Moments in space, about a point and about a line."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr, S, Symbol, acos

from tutor.exact.angles import exact_angle
from tutor.exact.directions import ALONG_AXES, AXES
from tutor.exact.units import ANGLE, MOMENT
from tutor.exact.vectors import ORIGIN, Vec
from tutor.exact.written import over
from tutor.kinds.structure.forces.problem import WHOLE, Line
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.moments import about_another_point, moment_name, moment_symbol
from tutor.kinds.structure.forces.solving.sums import summed
from tutor.kinds.structure.forces.solving.vectors import (
    Place,
    force_vector,
    is_parallel,
    line_vector,
    once,
    unit_along,
    vector_of,
)
from tutor.kinds.structure.forces.solving.work import Acting, Stage, Work, pairs_of, parts_of
from tutor.notation.names import bold_tex, point_tex, symbol_tex
from tutor.working import vectors
from tutor.working.aimed import DIRECTION_ANGLES
from tutor.working.bodies import FreeBody
from tutor.working.equations import sum_moments_about_axis
from tutor.working.steps import Mistake, VectorFormula


def _step(point: str) -> Place:
    return Stage.MOMENT, reasons.MomentAboutPoint(point)


def _labelled(work: Work, point: str, force: str) -> str:
    """The name of a moment vector, after its components have been given their labels."""
    name, _ = moment_name(point, force)
    for axis in AXES:
        whole = f"M_{{{point_tex(point)}{axis}}}"
        work.symbol(f"{name}_{axis}", MOMENT, f"({whole})_{{{symbol_tex(force)}}}" if force else whole)
    return name


def _written(work: Work, point: str, force: str, vector: VectorFormula) -> VectorFormula:
    label = bold_tex(f"M_{{{point_tex(point)}}}")
    return replace(vector, label=f"({label})_{{{symbol_tex(force)}}}" if force else label)


def _arm(work: Work, point: str, acting: Acting, place: Place) -> VectorFormula:
    """From a point to where a force acts."""
    force, start = acting.forces[0], work.system.place(point)
    is_at_its_point = work.system.points.get(force.point) == force.at
    end = force.point if is_at_its_point else acting.name.replace("_", "")
    return line_vector(work, point, end, (start, force.at), place)


def _passes_through(work: Work, acting: Acting, at: Vec) -> bool:
    return all(work.numerics.is_zero(part) for part in (acting.at - at).vector_product(work.total([acting])))


def _is_scalar(work: Work, force: str) -> bool:
    """Whether force times distance is plainer than a determinant for each force."""
    return is_parallel(work, force) and not any(each.couples for each in work.acting(force))


def _scalar_component(work: Work, point: str, force: str, axis: int) -> Symbol:
    symbol = work.symbol(f"{_labelled(work, point, force)}_{AXES[axis]}", MOMENT)
    if not work.is_found(symbol):
        body = FreeBody("whole", "whole", tuple(parts_of(work.forces(force))))
        equation = sum_moments_about_axis(body, work.system.place(point), point, ALONG_AXES[AXES[axis]], work.numerics)
        work.add(*_step(point), reasons.ScalarMoments(point), summed(work, symbol, equation.terms))
    return symbol


def moment_component(work: Work, point: str, force: str, axis: int) -> Expr:
    if _is_scalar(work, force):
        return _scalar_component(work, point, force, axis)
    return moment_vector(work, point, force).parts[axis]


def moment_vector(work: Work, point: str, force: str = WHOLE) -> VectorFormula:
    """About a point, of one load or of all."""
    name = _labelled(work, point, force)
    return once(
        work, name, _step(point), lambda: _written(work, point, force, _moment_vector(work, point, force, name))
    )


def _moment_vector(work: Work, point: str, force: str, name: str) -> VectorFormula:
    sheet, acting, place = work.sheet, work.acting(force), _step(point)
    if _is_scalar(work, force):
        along = acting[0].forces[0].direction.cosines
        parts = [S.Zero if along[axis] else _scalar_component(work, point, force, axis) for axis in range(3)]
        return vectors.stated(sheet, name, Vec(*parts), MOMENT)
    if force == WHOLE and (earlier := about_another_point(work, work.vectors)):
        work.add(*place, reasons.SameAboutEveryPoint(point))
        return vectors.total(sheet, name, [work.vectors[earlier][1]])
    couples = [vector_of(work, each) for each in acting if each.couples]
    if pairs := _named_pairs(work, acting):
        return _of_couples(work, name, pairs, couples, place)
    return _of_forces(work, point, force, name, couples)


def _of_forces(work: Work, point: str, force: str, name: str, couples: Sequence[VectorFormula]) -> VectorFormula:
    """One cross product where that will do; otherwise one for each force, and their sum with the couples."""
    sheet, acting, place = work.sheet, work.acting(force), _step(point)
    turning = _with_a_moment(work, point, acting)
    if not turning and not couples:
        return vectors.stated(sheet, name, ORIGIN, MOMENT)
    if len(turning) == 1 and not couples and _labelled(work, point, turning[0].name) not in work.vectors:
        return vectors.cross(sheet, name, _arm(work, point, turning[0], place), vector_of(work, turning[0]))
    if turning == acting and all(each.at == turning[0].at for each in turning):
        vector = force_vector(work, force)
        return vectors.cross(sheet, name, _arm(work, point, turning[0], place), vector)
    return vectors.total(sheet, name, [*(_of_one(work, point, each) for each in turning), *couples])


def _with_a_moment(work: Work, point: str, acting: Sequence[Acting]) -> list[Acting]:
    """The forces that have a moment about a point. The step says of each other that it has none."""
    turning, idle = [], []
    for each in acting:
        if each.forces and _passes_through(work, each, work.system.place(point)):
            idle.append(each.name)
        elif each.forces:
            turning.append(each)
    if idle:
        work.add(*_step(point), reasons.ThroughThePoint(tuple(idle), point))
    return turning


def _of_one(work: Work, point: str, acting: Acting) -> VectorFormula:
    name, vector = _labelled(work, point, acting.name), vector_of(work, acting)

    def make() -> VectorFormula:
        return _written(
            work, point, acting.name, vectors.cross(work.sheet, name, _arm(work, point, acting, _step(point)), vector)
        )

    return once(work, name, _step(point), make)


def _named_pairs(work: Work, acting: Sequence[Acting]) -> list[tuple[Acting, Acting]]:
    """The pairs of equal and opposite forces, if all pair off and each pair has a named point to start from."""
    pairs = pairs_of(work, acting)
    are_named = all(work.system.points.get(second.forces[0].point) == second.at != first.at for first, second in pairs)
    return pairs if are_named else []


def _of_couples(
    work: Work, name: str, pairs: Sequence[tuple[Acting, Acting]], couples: Sequence[VectorFormula], place: Place
) -> VectorFormula:
    """The sum of the moments of some pairs of forces, and of some couples that are given as such."""
    if len(pairs) == 1 and not couples:
        return _of_pair(work, name, pairs[0], place)
    crossed: list[VectorFormula] = []
    for pair in pairs:
        first, second = (each.name for each in pair)
        label = f"{bold_tex('M')}_{{{symbol_tex(first)},{symbol_tex(second)}}}"
        crossed.append(replace(_of_pair(work, f"M_{first}_{second}", pair, place, again=bool(crossed)), label=label))
        work.add(*place, crossed[-1])
    return vectors.total(work.sheet, name, [*crossed, *couples])


def _of_pair(work: Work, name: str, pair: tuple[Acting, Acting], place: Place, *, again: bool = False) -> VectorFormula:
    first, second = pair
    vector = vector_of(work, first)
    work.add(*place, reasons.PairIsACouple((first.name, second.name), again))
    return vectors.cross(work.sheet, name, _arm(work, second.forces[0].point, first, place), vector)


def moment_size(work: Work, point: str, force: str) -> Symbol:
    symbol = moment_symbol(work, point, force)
    if not work.is_found(symbol):
        work.add(*_step(point), vectors.magnitude(work.sheet, symbol, moment_vector(work, point, force)))
    return symbol


def moment_angle(work: Work, point: str, force: str, axis: int) -> Symbol | None:
    """The angle of a moment from +x, +y or +z; None if the moment is zero."""
    vector, size = moment_vector(work, point, force), moment_size(work, point, force)
    if vector.value == ORIGIN:
        work.warnings[reasons.HasNoDirection(size.name)] = None
        return None
    letter, whose = DIRECTION_ANGLES[axis], {(one.point, one.force) for one in work.system.questions}
    label = f"\\{letter}" if len(whose) == 1 else f"\\{letter}_{{{work.sheet.unknowns[size].label or 'M'}}}"
    symbol = work.symbol(f"{letter}_{size.name}", ANGLE, label)
    if not work.is_found(symbol):
        part = vector.parts[axis]
        value = exact_angle(acos, vector.value[axis] / work.value(size), work.numerics)
        mistakes = [Mistake("wrong-quadrant", acos(-part / size), "supplement")]
        written = acos(over(part, size), evaluate=False)
        work.add(*_step(point), work.sheet.formula(symbol, written, mistakes=mistakes, value=value))
    return symbol


def moment_about_line(work: Work, line: Line, force: str) -> Symbol:
    """By the right-hand rule, from the line's first point to its second."""
    whole = f"M_{{{point_tex(line[0])}{point_tex(line[1])}}}"
    label = f"({whole})_{{{symbol_tex(force)}}}" if force else whole
    symbol = work.symbol("_".join(filter(None, ("M_axis", *line, force))), MOMENT, label)
    place: Place = (Stage.AXIS, reasons.MomentAboutLine(line))
    acting = work.acting(force)
    worked = [point for point in line if moment_name(point, force)[0] in work.vectors]
    if not worked and all(each.forces and each.at == acting[0].at for each in acting):
        vector = force_vector(work, force)
        unit = unit_along(work, line, place)
        # Any point of the line will do: take the one whose position vector has the most zeros.
        start = max(line, key=lambda point: _plainness(acting[0].at - work.system.place(point)))
        product = vectors.about_axis(work.sheet, symbol, unit, _arm(work, start, acting[0], place), vector)
    else:
        moment = moment_vector(work, (*worked, *line)[0], force)
        product = vectors.dot(work.sheet, symbol, unit_along(work, line, place), moment)
    work.add(*place, product)
    if work.is_negative(symbol):
        work.add(*place, reasons.TurnsAgainstLine(line))
    return symbol


def _plainness(arm: Vec) -> int:
    return -1 if arm == ORIGIN else list(arm).count(0)
