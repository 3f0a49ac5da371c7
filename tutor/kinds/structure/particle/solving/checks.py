"""The closing check: the triangle of three forces, or else one more sum."""

import math
from dataclasses import replace

import sympy
from sympy import Expr, S, Symbol

from tutor.exact import trig
from tutor.exact.angles import heading_of
from tutor.exact.directions import ALONG_AXES, round_angle
from tutor.exact.numerics import Numerics
from tutor.exact.units import ANGLE
from tutor.kinds.structure.particle.solving.bodies import ParticleBodies
from tutor.kinds.structure.particle.solving.reasons import AllTogether, ClosedTriangles, SolvedInNumbers, ValuesPutBack
from tutor.kinds.structure.particle.solving.writing import RouteWriter
from tutor.working.bodies import Force, FreeBody
from tutor.working.checks import require_zero_sum
from tutor.working.equations import sum_forces
from tutor.working.steps import Equation, Formula, Step
from tutor.working.triangles import ForceTriangle, Side
from tutor.working.worksheet import Worksheet

_MOST_TRIANGLES = 2
_SHARPEST = math.radians(12)  # a thinner triangle has no room for its labels
_FEWEST_TERMS = 3  # fewer only set one force against another


def closing_check(bodies: ParticleBodies, writer: RouteWriter) -> list[Step]:
    sheet = bodies.sheet
    steps = [step for step in sheet.steps if step.type == "joint" and step.shown == "step"]
    worked = _finished_bodies(steps, sheet)
    if not worked or _holds_only_at_sample(sheet):
        return []
    if not bodies.problem.in_space and len(worked) <= _MOST_TRIANGLES and (step := _by_triangles(worked, sheet)):
        return [step]
    if bodies.problem.positions:
        return []
    if len(worked) > 1:
        return _all_together(worked, bodies, writer)
    return _put_back(next(step for step in steps if step.body == worked[0]), sheet)


def _finished_bodies(steps: list[Step], sheet: Worksheet) -> list[FreeBody]:
    """Those of these steps on which every force has been found."""
    bodies = dict.fromkeys(step.body for step in steps if step.body)
    return [body for body in bodies if all(_is_found(force, sheet) for force in body.forces)]


def _holds_only_at_sample(sheet: Worksheet) -> bool:
    """Whether a root was found in numbers while the loads stayed in symbols."""
    return any(isinstance(item, SolvedInNumbers) and item.symbols for step in sheet.steps for item in step.items)


def _is_found(force: Force, sheet: Worksheet) -> bool:
    return not sheet.open_symbols(sheet.with_values(force.size))


def _by_triangles(worked: list[FreeBody], sheet: Worksheet) -> Step | None:
    """By the sine rule, where each particle has just three forces."""
    points, triangles, ratios, slopes = [], [], [], []
    values: list[tuple[Expr, ...]] = []
    for body in worked:
        triangle = _triangle(body, sheet)
        if triangle is None:
            return None
        sizes = tuple(_size(side.size, sheet) for side in triangle)
        if any(_are_alike(sizes, earlier, sheet) for earlier in values):  # a mirror image would check nothing new
            continue
        points.append(body.name)
        if not any(side.is_hypotenuse for side in triangle):
            slopes += _slopes_on(body)
        triangles.append(triangle)
        ratios.append(_common_ratio(triangle, sheet))
        values.append(sizes)
    negative, unshown = [], []
    for size in (side.size for triangle in triangles for side in triangle):
        value = sheet.with_values(size)
        if sheet.numerics.likely_sign(value) < 0:
            negative.append(size)
        if value != size and not _is_shown(size, sheet):
            unshown.append((size, value))
    why = ClosedTriangles(
        tuple(points), tuple(triangles), tuple(ratios), tuple(values), tuple(negative), tuple(unshown)
    )
    why = replace(why, slopes=tuple(dict.fromkeys(slopes)))
    if len(triangles) == 1:
        why = replace(why, sought=_angle_sought(triangles[0], sheet))
    return Step("check", ",".join(points), why)


def _are_alike(sizes: tuple[Expr, ...], others: tuple[Expr, ...], sheet: Worksheet) -> bool:
    first, second = (sorted(map(sheet.numerics.number, each)) for each in (sizes, others))
    return all(math.isclose(one, other) for one, other in zip(first, second, strict=True))


def _slopes_on(body: FreeBody) -> list[tuple[Expr, Expr, Expr]]:
    """The rise, run and angle of each force that the sums have resolved by a slope triangle in numbers."""
    slopes = [force.direction.slope for force in body.forces if force.direction.angle is None]
    plain = [slope for slope in slopes if slope and slope[0].is_Rational and slope[1].is_Rational]
    return [(rise, run, sympy.atan(rise / run)) for run, rise, _ in plain]


def _angle_sought(triangle: ForceTriangle, sheet: Worksheet) -> tuple[Symbol, int] | None:
    """An unknown angle that is a corner of a right triangle. Pythagoras' theorem would not test that."""
    if not any(side.is_hypotenuse for side in triangle):
        return None
    for symbol in sheet.problem.unknowns:
        is_angle = sheet.problem.dimensions[symbol] == ANGLE and symbol in sheet.values
        for index, side in enumerate(triangle if is_angle else ()):
            if math.isclose(sheet.numerics.number(sheet.values[symbol]), sheet.numerics.number(side.opposite)):
                return symbol, index
    return None


def _common_ratio(triangle: ForceTriangle, sheet: Worksheet) -> Expr:
    """Each side over the sine of the angle across from it, once that is seen to be the same for all."""
    first, *others = (_size(side.size, sheet) / trig.sin(side.opposite) for side in triangle)
    for other in others:
        require_zero_sum([first, -other], sheet.numerics)
    return first


def _is_found_on(body: FreeBody, size: Expr, sheet: Worksheet) -> bool:
    """Whether the sums on this body gave the force, so that its diagram has it as unknown."""
    steps = [step for step in sheet.steps if step.body == body]
    return any(size in {**equation.solves, **equation.carries} for step in steps for equation in step.equations)


def _is_shown(size: Expr, sheet: Worksheet) -> bool:
    """Whether a line of the page ends in the value of this force."""
    for item in (item for step in sheet.steps for item in step.items):
        if isinstance(item, Equation) and size in item.solves and not item.by_inspection:
            return True
        if isinstance(item, Formula) and item.symbol == size and item.shown != "no":
            return True
    return size in sheet.problem.stated


def _size(size: Expr, sheet: Worksheet) -> Expr:
    value = sheet.with_values(size)
    return value * sheet.numerics.likely_sign(value)


def _triangle(body: FreeBody, sheet: Worksheet) -> ForceTriangle | None:
    """None unless it has three forces, none zero and no two nearly in line, with angles that can be written down."""
    if len(body.forces) != 3:
        return None
    numerics = sheet.numerics.aside()
    forces = sorted(body.forces, key=lambda force: (_is_found_on(body, force.size, sheet), force.role != "load"))
    signs = [numerics.likely_sign(sheet.with_values(force.size)) for force in forces]
    headings = []
    for force, sign in zip(forces, signs, strict=True):
        headings.append(sheet.with_values(heading_of(force.direction if sign > 0 else -force.direction)))
    if not all(signs) or any(heading.has(sympy.atan) and not heading.is_number for heading in headings):
        return None
    sides = []
    for index, force in enumerate(forces):
        opposite = _corner(headings[index - 1], headings[index - 2], numerics)
        if numerics.number(opposite) < _SHARPEST:
            return None
        components = (force.direction.unit * force.size).each(sheet.with_values)
        sides.append(Side(force.size, components, opposite, _is_found_on(body, force.size, sheet)))
    return sides[0], sides[1], sides[2]


def _corner(first: Expr, second: Expr, numerics: Numerics) -> Expr:
    """The inner angle where two forces with these headings lie head to tail."""
    corner = S.Pi - first + second
    corner -= 2 * S.Pi * round(numerics.number(corner / (2 * S.Pi)))
    corner = sympy.expand(corner * numerics.likely_sign(corner))
    return (round_angle(numerics.generic(corner)) if corner.is_number else None) or corner


def _all_together(worked: list[FreeBody], bodies: ParticleBodies, writer: RouteWriter) -> list[Step]:
    """The vertical forces on all the particles as one body, on which the links between them cancel."""
    problem, sheet = bodies.problem, bodies.sheet
    points = tuple(body.name for body in worked)
    forces = [force for body in worked for force in body.forces]
    outer = [force for force in forces if not (force.member and set(problem.link[force.member].ends) <= set(points))]
    if len(outer) == len(forces):
        return []
    whole = replace(worked[0], kind="whole", name="whole", forces=tuple(outer), points=points)
    equation = writer.as_printed(sum_forces(whole, sheet.direction(problem.up), sheet.numerics))
    if len(equation.terms) < _FEWEST_TERMS:
        equation = writer.as_printed(sum_forces(whole, ALONG_AXES["x"], sheet.numerics))
    if len(equation.terms) < _FEWEST_TERMS:
        return []
    return [Step("check", "whole", AllTogether(points), (sheet.confirm(equation),), drawn=False)]


def _put_back(step: Step, sheet: Worksheet) -> list[Step]:
    """Where equations were solved together, the last was never written with all its values, and so tests them."""
    together = [equation for equation in step.equations if len(equation.solves) > 1]
    if not together or sheet.problem.all_in_symbols:  # in symbols, the line would only be copied
        return []
    equation = replace(together[-1], solves={}, carries={}, why=None)
    why = ValuesPutBack(equation.axis_name or equation.sum[1:])
    return [Step("check", step.subject, why, (sheet.confirm(equation),), step.body, drawn=False)]
