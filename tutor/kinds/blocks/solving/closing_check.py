"""The closing check of a block: a sum along an axis that was not used, or moments about its centre."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.equilibrium.limits.cases import Case
from tutor.equilibrium.limits.closing_check import check_step, numerics_at_limit
from tutor.exact.directions import ALONG_X, ALONG_Y, direction_of
from tutor.kinds.blocks.solving import reasons
from tutor.kinds.blocks.solving.bodies import BlockBodies, Contact
from tutor.working.bodies import FreeBody
from tutor.working.equations import ALONG, positive_first, sum_forces, sum_moments
from tutor.working.steps import Equation, Step

_Candidate = tuple[Equation, reasons.BlockCheck]


def closing_check(bodies: BlockBodies, case: Case, contact: Contact, body: FreeBody) -> Step | None:
    """The first unused sum that holds the answer. None if there is none, or a force would have to be found for it."""
    if contact.normal not in bodies.sheet.values:
        return None
    answer = contact.friction if case.result is None else case.unknown
    for equation, why in (*_moments(bodies, case, body), *_forces(bodies, case, body)):
        if equation.expr.has(answer) and (step := check_step(case, equation, why)):
            return step
    return None


def _moments(bodies: BlockBodies, case: Case, body: FreeBody) -> Iterator[_Candidate]:
    """About the centre, where the normal force has been given its place: by an offset, or at an edge."""
    is_placed = bool(body.couples) or any(force.point for force in body.forces)
    if is_placed and bodies.block.height is not None:
        equation = sum_moments(body, bodies.gravity_centre, "G", numerics_at_limit(case))
        yield positive_first(equation), reasons.BlockCheck("G", case.result)


def _forces(bodies: BlockBodies, case: Case, body: FreeBody) -> Iterator[_Candidate]:
    """On a slope, along the axes of the page. On a floor or a wall those were used, so along a slanted load."""
    if case.result is not None and any(force.point for force in body.forces):
        return  # a limit of tipping comes from moments, which no sum of forces tests
    if bodies.slope.slanted:
        upright = _on_the_page(bodies, body)
        for axis, way, letter in ((ALONG_Y, "vertical", "v"), (ALONG_X, "horizontal", "h")):
            equation = positive_first(sum_forces(upright, axis, bodies.numerics.aside()))
            yield replace(equation, axis_name=letter), reasons.BlockCheck(way, case.result)
        return
    for force in body.forces:
        if force.direction.slanted and not force.direction.unit.x.has(*bodies.block.unknowns):
            equation = positive_first(sum_forces(body, force.direction, numerics_at_limit(case), ALONG))
            yield replace(equation, tilt=bodies.slope.arrow), reasons.BlockCheck("along", case.result, force.size)


def _on_the_page(bodies: BlockBodies, body: FreeBody) -> FreeBody:
    """A block on a slope, with the directions of its forces measured from the horizontal."""
    slope, numerics = bodies.slope, bodies.numerics.aside()
    # In the order of the body's forces: the contact's, the loads, the weight.
    directions = []
    for force in body.forces:
        if force.role == "normal":
            directions.append(slope.turned())
        elif force.role == "friction":
            directions.append(slope if force.direction.arrow.real > 0 else -slope)
    for load in bodies.block.loads:
        if load.along_slope and load.direction.y != 0:
            directions.append(
                direction_of(slope.unit * load.direction.x + slope.unit.turned() * load.direction.y, numerics)
            )
        elif load.along_slope:
            directions.append(slope if numerics.likely_sign(load.direction.x) > 0 else -slope)
        else:
            directions.append(direction_of(load.direction, numerics))
    directions.append(-ALONG_Y)
    forces = (replace(force, direction=on_page) for force, on_page in zip(body.forces, directions, strict=True))
    return replace(body, forces=tuple(forces))
