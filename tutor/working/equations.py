"""The one place where a free body becomes an equation."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from sympy import Expr, S

from tutor.exact.angles import acute_angle_between
from tutor.exact.directions import (
    ALONG_AXES,
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    AXES,
    Axis,
    Direction,
    Ratio,
    projected_length,
    projection,
)
from tutor.exact.forms import tidy
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import NotInPlaneError, Vec
from tutor.working.bodies import Couple, Force, FreeBody, Freedom
from tutor.working.steps import Equation, Reason, Term
from tutor.working.turned_arms import by_its_opening, tilt_of, tilted_terms

ALONG, ACROSS = "x'", "y'"
_PLAIN_SUMS: dict[Direction, Literal["Fx", "Fy", "Fz"]] = {ALONG_X: "Fx", ALONG_Y: "Fy", ALONG_Z: "Fz"}


def sum_forces(
    body: FreeBody, axis: Direction, numerics: Numerics, name: str = "", why: Reason | None = None
) -> Equation:
    """ΣF = 0 along `axis`. A turned axis needs a `name`; one called ACROSS shows its angles from the axis ALONG."""
    terms = []
    for force in body.forces:
        sign, ratio = projection(force.direction, axis, numerics)
        if name == ACROSS and force.direction.slanted and ratio and ratio.angle is not None:
            ratio = replace(ratio, form="sin", angle=S.Pi / 2 - ratio.angle)
        elif name in (ALONG, ACROSS) and ratio and ratio.angle is None:
            posed = acute_angle_between(force.direction, axis if name == ALONG else axis.turned(), numerics)
            ratio = _with_symbolic_angle(ratio, "cos" if name == ALONG else "sin", posed, numerics)
        if sign:
            terms.append(Term(force, sign, ratio))
    in_space = "z" in body.freedoms
    if not name and axis in _PLAIN_SUMS:
        return Equation(_PLAIN_SUMS[axis], tuple(terms), axis, why=why, in_space=in_space)
    return Equation("F", tuple(terms), axis, name, why=why, in_space=in_space)


def _with_symbolic_angle(ratio: Ratio, form: Literal["cos", "sin"], posed: Expr | None, numerics: Numerics) -> Ratio:
    """A factor that comes to cos β or sin β, with β as its angle. Any other factor is left as it is.

    `posed` is the difference of the angles of the force and of x′, if both have one.
    """
    if posed is not None and posed.is_Symbol:
        return Ratio(form, ratio.value, ratio.other, posed)
    factor, call = tidy(ratio.value).as_coeff_Mul()
    if call.func.__name__ != form or call.is_number or abs(factor) != 1:
        return ratio
    angle = call.args[0] * numerics.likely_sign(call.args[0])
    return Ratio(form, ratio.value, ratio.other, angle) if 0 < numerics.number(angle / S.Pi) < 0.5 else ratio


def sums_along_axes(body: FreeBody, numerics: Numerics) -> list[Equation]:
    """ΣFx = 0 and ΣFy = 0; in space, ΣFz = 0 too."""
    return [sum_forces(body, ALONG_AXES[axis], numerics) for axis in AXES if axis in body.freedoms]


def turned_axes(line: Direction) -> tuple[Direction, Direction]:
    """x′ along a slanted line and to the right; y′ across it and upward."""
    along = line if line.arrow.real > 0 else -line
    return along, along.turned()


def sum_moments(body: FreeBody, about: Vec, name: str, numerics: Numerics, why: Reason | None = None) -> Equation:
    """ΣM = 0 about a point in the plane, counter-clockwise positive."""
    if "z" in body.freedoms:
        raise NotInPlaneError(body.name)
    if tilt := tilt_of(body, about, numerics):
        terms = [term for force in body.forces for term in tilted_terms(force, force.at - about, tilt, numerics)]
    else:
        terms = _with_arms_alike([term for force in body.forces for term in _moment_terms(force, about, numerics)])
    terms += [Term(couple, couple.sense) for couple in body.couples]
    return Equation("M", tuple(terms), about=about, about_name=name, why=why)


def _with_arms_alike(terms: list[Term]) -> list[Term]:
    """Parallel forces with one arm write it in one way: 4 sin 60° for each, and not 3.464 for some."""
    as_given = {_rounded_arm(term): term.projected for term in terms if term.projected}
    alike = []
    for term in terms:
        arm = _rounded_arm(term)
        if arm and not term.projected and arm in as_given:
            alike.append(replace(term, projected=as_given[arm]))
        else:
            alike.append(term)
    return alike


def _rounded_arm(term: Term) -> tuple[bool, Expr] | None:
    """Whether the force is vertical, and its arm; None for a slanted force, or an arm that needs no rounding."""
    force = term.source
    if not isinstance(force, Force) or force.direction.slanted:
        return None
    if term.arm is None or term.arm.is_Rational or not term.arm.is_number:
        return None
    return force.direction.unit.x == 0, term.arm


def sum_moments_about_axis(body: FreeBody, about: Vec, name: str, axis: Direction, numerics: Numerics) -> Equation:
    """ΣM = 0 about the line through a point along `axis`: a term for each component of a force that has an arm."""
    terms = []
    for force in body.forces:
        reach = force.at - about
        if numerics.is_zero(axis.unit.dot(reach.vector_product(force.direction.unit))):
            continue
        for along in AXES:
            sign, ratio = force.direction.component(along)
            arm = numerics.exact(axis.unit.dot(reach.vector_product(ALONG_AXES[along].unit)))
            if sign and arm != 0:
                side = numerics.sign(arm)
                terms.append(Term(force, sign * side, ratio, side * arm))
    for couple in body.couples:
        sign, ratio = projection(couple.axis, axis, numerics)
        if sign:
            terms.append(Term(couple, sign * couple.sense, ratio))
    return Equation("M", tuple(terms), axis, about=about, about_name=name, in_space=True)


def sums_about(body: FreeBody, about: Vec, name: str, numerics: Numerics) -> list[Equation]:
    """ΣM = 0 about a point: one equation in the plane, and in space one for each axis."""
    if "z" not in body.freedoms:
        return [sum_moments(body, about, name, numerics)]
    return [sum_moments_about_axis(body, about, name, axis, numerics) for axis in ALONG_AXES.values()]


def effect_of(action: Force | Couple, freedom: Freedom) -> Expr:
    """What an action of size 1 adds to the sum for one freedom, with moments about the origin."""
    is_turn, axis = freedom.startswith("M"), freedom[-1]
    if isinstance(action, Couple):
        return action.sense * getattr(action.axis.unit, axis) if is_turn else S.Zero
    unit = action.direction.unit
    return getattr(action.at.vector_product(unit) if is_turn else unit, axis)


def _moment_terms(force: Force, about: Vec, numerics: Numerics) -> Iterator[Term]:
    """As few terms as a person can get: slide the force to where only one component has an arm."""
    reach, slid_to = force.at - about, ""
    if force.direction.slanted:
        if numerics.is_zero(turning := reach.cross(force.direction.unit)):
            return
        is_square = numerics.is_zero(reach.dot(force.direction.unit))
        has_given_arm = is_square and numerics.has_posed_points and numerics.exact(turning).is_Rational
        by_opening = by_its_opening(force, reach, numerics)
        for name, place in (("", force.at), *(() if has_given_arm or by_opening else force.also_at)):
            if numerics.is_zero(place.x - about.x) or numerics.is_zero(place.y - about.y):
                reach, slid_to = place - about, name
                break
        else:
            if is_square:
                turning = numerics.exact(turning)
                yield Term(force, numerics.sign(turning), arm=numerics.magnitude(turning))
                return
            if by_opening:
                yield by_opening
                return
    levers: tuple[tuple[Axis, Axis, Expr], ...] = (("y", "x", reach.x), ("x", "y", -reach.y))
    for along, across, lever in levers:
        sign, ratio = force.direction.component(along)
        if sign and (arm := numerics.exact(lever)) != 0:
            side = numerics.sign(arm)
            yield Term(force, sign * side, ratio, side * arm, slid_to, projected_length(reach, across, numerics))


def positive_first(equation: Equation) -> Equation:
    """The same sum, with the terms that are added before those that are taken away."""
    return replace(equation, terms=tuple(sorted(equation.terms, key=lambda term: term.sign < 0)))
