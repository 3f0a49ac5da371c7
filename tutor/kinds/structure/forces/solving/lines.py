"""A force along and across a line, and the angle between two forces or lines."""

from collections.abc import Sequence
from dataclasses import replace

import sympy
from sympy import Expr, S, Symbol

from tutor.exact.angles import exact_angle, size_from_square
from tutor.exact.directions import ALONG_AXES, AXES, Direction, projection
from tutor.exact.units import ANGLE, FORCE
from tutor.exact.vectors import ORIGIN
from tutor.exact.written import minus, over, power, times
from tutor.kinds.structure.forces.problem import Line
from tutor.kinds.structure.forces.solving import reasons
from tutor.kinds.structure.forces.solving.components import component, plain_heading, true_direction
from tutor.kinds.structure.forces.solving.sums import summed, terms_along
from tutor.kinds.structure.forces.solving.triangles import turn_from, within_half_a_turn
from tutor.kinds.structure.forces.solving.vectors import Place, force_vector, measured_line, size_in_use, unit_along
from tutor.kinds.structure.forces.solving.work import Stage, Work, parts_of
from tutor.notation.names import point_tex, subscripted, symbol_tex
from tutor.working import vectors
from tutor.working.bodies import Force
from tutor.working.steps import Mistake, Term, VectorFormula


def _direction(work: Work, line: Line | str) -> Direction:
    if isinstance(line, str):
        return work.sheet.direction(work.system.along_axis(line))
    return work.sheet.direction(work.system.place(line[1]) - work.system.place(line[0]))


def _plain_terms(work: Work, force: str, axis: Direction) -> tuple[Term, ...] | None:
    """The components along a line in the plane, if an angle or a slope of the data gives each; otherwise None."""
    if work.system.in_space:
        return None
    terms = terms_along(work, parts_of(work.forces(force)), axis)
    is_plain = all(not term.ratio or term.ratio.angle is not None or term.ratio.side is not None for term in terms)
    return terms if is_plain else None


def _part_symbol(work: Work, force: str, line: Line, *, is_across: bool) -> Symbol:
    name, letters = work.name_of(force), "".join(map(point_tex, line))
    subscript = rf"\perp {letters}" if is_across else rf"\parallel {letters}"
    letter = symbol_tex(name)
    label = f"({letter})_{{{subscript}}}" if "_" in letter else subscripted(letter, subscript)
    return work.symbol(f"{name}_{'across' if is_across else 'along'}_{'_'.join(line)}", FORCE, label)


def _angles_told(work: Work, force: str, line: Line | str) -> list[reasons.AnglesToLine]:
    """The angle that each force makes with a slanted line, unless the line's own slope serves."""
    axis, angles, sums = _direction(work, line), [], []
    for each in work.forces(force) if axis.slanted else ():
        sign, ratio = projection(each.forces[0].direction, axis, work.numerics)
        if each.forces[1:] or (ratio and ratio.angle is None):
            continue
        if ratio and ratio.angle is not None:
            angle = ratio.angle if ratio.form == "cos" else S.Pi / 2 - ratio.angle
        else:
            angle = S.Zero if sign else S.Pi / 2
        angles.append((each.name, each.forces[0].size, angle, sign < 0))
        sums.append(_from_angles_posed(work, each.forces[0].direction, axis))
    return [reasons.AnglesToLine(line, tuple(angles), tuple(sums))] if angles else []


def _from_angles_posed(work: Work, one: Direction, other: Direction) -> tuple[Expr, ...]:
    """The terms that add up to the acute angle between two lines, where both are posed from the horizontal."""
    if one.angle is None or other.angle is None or one.from_vertical or other.from_vertical:
        return ()
    if not (one.angle.is_number and other.angle.is_number):
        return ()
    small, large = sorted((one.angle, other.angle), key=work.numerics.number)
    if one.arrow.real * one.arrow.imag * other.arrow.real * other.arrow.imag > 0:  # they rise to the same side
        return large, -small
    return (large, small) if large + small <= S.Pi / 2 else (S.Pi, -large, -small)


def _by_angle_to_line(terms: Sequence[Term], along: Direction, form: str) -> list[Term]:
    """The terms, with every factor written as the cosine, or else the sine, of the angle to a slanted line."""
    written = []
    for term in terms:
        ratio = term.ratio
        if along.slanted and ratio and ratio.angle is not None and ratio.form != form:
            ratio = replace(ratio, form="sin" if form == "sin" else "cos", angle=S.Pi / 2 - ratio.angle)
        written.append(replace(term, ratio=ratio))
    return written


def along(work: Work, force: str, line: Line) -> Symbol:
    """The signed projection on the line from its first point to its second."""
    symbol, axis = _part_symbol(work, force, line, is_across=False), _direction(work, line)
    place: Place = (Stage.PROJECTION, reasons.ProjectedOnLine(work.name_of(force), line))
    if work.is_found(symbol):
        return symbol
    terms = _plain_terms(work, force, axis)
    if terms is None:
        vector = force_vector(work, force)
        work.add(*place, vectors.dot(work.sheet, symbol, vector, unit_along(work, line, place)))
    else:
        work.add(*place, *_angles_told(work, force, line), summed(work, symbol, _by_angle_to_line(terms, axis, "cos")))
    if work.is_negative(symbol):
        work.add(*place, reasons.NegativeProjection(line))
    return symbol


def on_square_axis(work: Work, force: str, name: str) -> Symbol:
    """Along one of the file's `axes`, where those are at right angles, so that a component is a projection."""
    symbol, axis = work.part_symbol(work.name_of(force), name), _direction(work, name)
    told, terms = _angles_told(work, force, name), _plain_terms(work, force, axis)
    if terms is None:
        parts = [Force(component(work, force, each), ALONG_AXES[each], ORIGIN, "other") for each in AXES[:2]]
        told, terms = [], terms_along(work, parts, axis)
    formula = summed(work, symbol, _by_angle_to_line(terms, axis, "cos") if told else terms)
    work.add(Stage.OBLIQUE, reasons.OnSquareAxes(work.name_of(force)), *told, formula)
    return symbol


def across(work: Work, force: str, line: Line) -> Symbol:
    """The size of what is left of a force, once its part along a line is taken away."""
    symbol, axis = _part_symbol(work, force, line, is_across=True), _direction(work, line)
    place: Place = (Stage.PROJECTION, reasons.ProjectedOnLine(work.name_of(force), line))
    if work.is_found(symbol):
        return symbol
    terms = None if work.system.in_space else _plain_terms(work, force, axis.turned())
    if terms is not None:
        sign = work.sign(sympy.Add(*(term.expr for term in terms))) or 1
        terms = tuple(replace(term, sign=sign * term.sign) for term in _by_angle_to_line(terms, axis, "sin"))
        work.add(*place, *_angles_told(work, force, line), summed(work, symbol, terms))
        return symbol
    part = along(work, force, line)
    whole, inputs = work.lettered(force, size_in_use(work, force))
    total = work.total(work.forces(force))
    value = size_from_square(total.dot(total) - work.value(part) ** 2, work.numerics)
    written = power(minus(power(whole, 2), power(part, 2)), S.Half)
    mistakes = [Mistake("added-components", whole - abs(part))]
    work.add(*place, work.sheet.formula(symbol, written, inputs, reasons.RestAcrossLine(line), mistakes, value))
    return symbol


def between(work: Work, pair: Sequence[str | Line]) -> Symbol | None:
    """The angle, from 0° to 180°, between two forces or lines; None if a force is zero."""
    for one in pair:
        if isinstance(one, str) and work.total(work.forces(one)) == ORIGIN:
            size_in_use(work, one)
            work.warnings[reasons.HasNoDirection(work.name_of(one))] = None
            return None
    shown = tuple(work.name_of(one) if isinstance(one, str) else one for one in pair)
    place: Place = (Stage.ANGLE, reasons.AngleBetween(shown))
    symbol = _angle_symbol(work, shown)
    if work.system.in_space and (projected := _projected(work, pair)):
        _by_projection(work, symbol, *projected, place)
        return symbol
    headings = [None] if work.system.in_space else [_plain_heading(work, one) for one in pair]
    if None in headings:
        _by_dot_product(work, symbol, pair, place)
        return symbol
    near = within_half_a_turn(*headings)
    written, _ = turn_from(work, *near)
    mistakes = [Mistake("wrong-quadrant", S.Pi - written, "supplement")]
    work.add(*place, work.sheet.formula(symbol, written, why=reasons.HeadingsOf(shown, near), mistakes=mistakes))
    return symbol


def _angle_symbol(work: Work, pair: Sequence[str | Line]) -> Symbol:
    """θ; with the two names as its subscript, where there is more than one θ."""
    letters = [symbol_tex(one) if isinstance(one, str) else "".join(map(point_tex, one)) for one in pair]
    is_only = [one.quantity for one in work.system.find].count("between") == 1 and "theta" not in work.system.symbols
    label = r"\theta" if is_only else rf"\theta_{{{letters[0]},{letters[1]}}}"
    return work.symbol("theta_" + "_".join("".join(one) for one in pair), ANGLE, label)


def _plain_heading(work: Work, one: str | Line) -> Expr | None:
    direction = true_direction(work, one) if isinstance(one, str) else _direction(work, one)
    return plain_heading(direction) if direction else None


def _projected(work: Work, pair: Sequence[str | Line]) -> tuple[str, Line] | None:
    """The force and the line of a pair, if the one is resolved along the other anyway."""
    for one in work.system.questions:
        if one.quantity in ("along", "across") and {one.force, one.line} == set(pair):
            return one.force, one.line
    return None


def _by_projection(work: Work, symbol: Symbol, force: str, line: Line, place: Place) -> None:
    """cos θ is the component along the line over the size."""
    part, size = along(work, force, line), size_in_use(work, force)
    letter, inputs = work.lettered(force, size)
    value = exact_angle(sympy.acos, work.sheet.with_values(part / size), work.numerics)
    mistakes = [Mistake("wrong-quadrant", sympy.acos(-part / letter), "supplement")]
    written = sympy.acos(over(part, letter), evaluate=False)
    work.add(*place, work.sheet.formula(symbol, written, inputs, None, mistakes, value))


def _by_dot_product(work: Work, symbol: Symbol, pair: Sequence[str | Line], place: Place) -> None:
    """cos θ is the dot product over the two sizes."""
    (first, first_size), (second, second_size) = (_with_size(work, one, place) for one in pair)
    dimension = first.dimension * second.dimension
    product = work.symbol(f"{symbol.name}_dot", dimension, rf"{first.label} \cdot {second.label}")
    work.add(*place, vectors.dot(work.sheet, product, first, second))
    sizes, inputs = [], {}
    for one, size in zip(pair, (first_size, second_size), strict=True):
        letter, own = work.lettered(one, size) if isinstance(one, str) else (size, {})
        sizes.append(letter)
        inputs.update(own)
    cosine = over(product, times(*sizes))
    value = exact_angle(sympy.acos, work.sheet.with_values(product / (first_size * second_size)), work.numerics)
    mistakes = [Mistake("wrong-quadrant", sympy.acos(-cosine), "supplement")]
    work.add(*place, work.sheet.formula(symbol, sympy.acos(cosine, evaluate=False), inputs, None, mistakes, value))


def _with_size(work: Work, one: str | Line, place: Place) -> tuple[VectorFormula, Expr]:
    if isinstance(one, str):
        return force_vector(work, one), size_in_use(work, one)
    line = measured_line(work, one, (work.system.place(one[0]), work.system.place(one[1])), place)
    assert line.length
    return line, line.length.symbol
