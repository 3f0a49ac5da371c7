"""The figures of a problem of particles."""

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr

from tutor.exact.trig import degrees
from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.structure.joint import particle_figure
from tutor.figures.toolkit.geometry import DOWN, UP, Box, dot
from tutor.figures.toolkit.scene import Circle, Polygon, Scene, shifted
from tutor.figures.triangles import triangle_figure
from tutor.kinds.structure.particle.figures.posed import posed_figure
from tutor.kinds.structure.particle.figures.shapes import BLOCK, box
from tutor.kinds.structure.particle.figures.sides import pushing_loads
from tutor.kinds.structure.particle.problem import Particles
from tutor.kinds.structure.particle.solving.reasons import ClosedTriangles
from tutor.notation.writer import Notation
from tutor.working.bodies import Force, FreeBody
from tutor.working.solution import Solution
from tutor.working.triangles import ForceTriangle, Side

Pushes = Sequence[tuple[Expr, complex]]  # the size and the direction of each load that is drawn pushing

_DISC = 27.0
_IN_THE_WAY, _ALIKE = 0.96, 0.95  # cosines: of arrows with no room between them; of one that is drawn a little turned
_BESIDE_ANOTHER = 0.75  # the size of a right triangle that shares its place
_APART = 10.0
_NEARLY = 0.8  # the cosine of the angle within which a push from below leaves no room for the weight
_QUARTER, _FANNED, _OFF_AXIS = math.pi / 2, math.radians(27), math.radians(19)


def problem_figure(problem: Particles, notation: Notation) -> Scene:
    if not problem.in_space:
        return posed_figure(problem, notation)
    from tutor.figures import pictorial
    from tutor.kinds.structure.particle.figures.space import model_in_space

    return pictorial.posed_figure(model_in_space(problem, notation), notation)


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    step, problem = solution.steps[index], solution.problem
    assert isinstance(problem, Particles)
    if isinstance(step.why, ClosedTriangles):
        triangles = [_with_angles_needed(triangle, step.why, notation) for triangle in step.why.triangles]
        triangles = [_with_true_sizes(triangle, step.why) for triangle in triangles]
        sizes = [_size_for(triangle, is_alone=len(triangles) == 1) for triangle in triangles]
        return _side_by_side(
            [triangle_figure(each, notation, size) for each, size in zip(triangles, sizes, strict=True)]
        )
    return body_figure(problem, step.body, notation, WorkSoFar.of(solution, index)) if step.body else None


def body_figure(problem: Particles, body: FreeBody, notation: Notation, so_far: WorkSoFar) -> Scene:
    if problem.in_space:
        from tutor.figures import pictorial
        from tutor.kinds.structure.particle.figures.space import model_in_space

        return pictorial.body_figure(model_in_space(problem, notation), body, notation, so_far)
    form = problem.form_of(body.name)
    pushing = pushing_loads(problem, body.name, notation)
    pushes = [(load.size, notation.direction(load.direction).arrow) for load in pushing]
    if form not in ("disc", "block"):
        body = body if so_far.axes or so_far.axis_pair else _fanned_out(body)
        return particle_figure(
            body, notation, so_far, lambda force: _side_as_posed(force, pushes), is_on_a_rod=form == "collar"
        )
    body = _with_weight_marked(body, problem, pushes)
    outline = _disc if form == "disc" else _block
    return particle_figure(body, notation, so_far, lambda force: _side_on_a_body(force, body, problem, pushes), outline)


def _side_as_posed(force: Force, pushes: Pushes) -> complex:
    """A force leaves its particle, unless it is one of the loads that the problem's figure has pushing."""
    way = force.direction.arrow
    is_a_push = force.role == "load" and any(size == force.size and dot(way, other) > _ALIKE for size, other in pushes)
    return -way if is_a_push else way


def _fanned_out(body: FreeBody) -> FreeBody:
    """Two pulls that are close together in one quadrant are drawn further apart, to leave room for their angles."""
    quadrants = defaultdict(list)
    for force in body.forces:
        if force.direction.slanted:
            quadrants[cmath.phase(force.direction.arrow) // _QUARTER].append(force)
    turned = {}
    for quadrant, forces in quadrants.items():
        if len(forces) != 2 or any(force.role == "load" for force in forces):
            continue
        first, second = sorted(forces, key=lambda force: cmath.phase(force.direction.arrow))
        low, high = (cmath.phase(force.direction.arrow) % _QUARTER for force in (first, second))
        if 1e-6 < high - low < _FANNED:
            start = min(max((low + high - _FANNED) / 2, _OFF_AXIS), _QUARTER - _OFF_AXIS - _FANNED)
            for force, angle in ((first, start), (second, start + _FANNED)):
                arrow = cmath.rect(1, quadrant * _QUARTER + angle)
                turned[force] = replace(force, direction=force.direction.drawn_along(arrow))
    return replace(body, forces=tuple(turned.get(force, force) for force in body.forces))


def _pushes(force: Force, problem: Particles) -> bool:
    return force.role == "normal" or (force.role == "reaction" and force.point not in problem.cable_points)


def _is_pushed(body: FreeBody, problem: Particles, way: complex, cosine: float = _IN_THE_WAY) -> bool:
    return any(_pushes(force, problem) and dot(force.direction.arrow, way) > cosine for force in body.forces)


def _with_weight_marked(body: FreeBody, problem: Particles, pushes: Pushes) -> FreeBody:
    """Its own weight is drawn from its centre, unless a push is in the way and there is room above."""
    weight = problem.own_weight_of(body.name)
    others = [force for force in body.forces if not _is_own_weight(force, problem)]
    sides = [-force.direction.arrow if _pushes(force, problem) else _side_as_posed(force, pushes) for force in others]
    has_room_above = all(dot(side, UP) < _IN_THE_WAY for side in sides)
    if weight is None or (_is_pushed(body, problem, UP, _NEARLY) and has_room_above):
        return body
    forces = [replace(force, role="weight") if _is_own_weight(force, problem) else force for force in body.forces]
    return replace(body, forces=tuple(forces))


def _is_own_weight(force: Force, problem: Particles) -> bool:
    weight = problem.own_weight_of(force.point)
    return weight is not None and force.role == "load" and force.size == weight.size and force.direction.arrow == DOWN


def _side_on_a_body(force: Force, body: FreeBody, problem: Particles, pushes: Pushes) -> complex | None:
    """A surface pushes where it touches. The weight runs on out of the body unless something pushes from below."""
    if force.role == "weight":
        return None if _is_pushed(body, problem, UP) else DOWN
    if _pushes(force, problem):
        return -force.direction.arrow
    if _is_own_weight(force, problem):
        return UP
    if force.role == "load" and force.direction.arrow == DOWN and problem.own_weight_of(body.name) is None:
        return None  # one of several weights takes whichever side is clear
    return _side_as_posed(force, pushes)


def _disc(forces: Sequence[Force]) -> Circle:
    return Circle(0j, _DISC)


def _block(forces: Sequence[Force]) -> Polygon:
    normal = next(force for force in forces if force.role == "reaction")
    return box(0j, normal.direction.arrow, 1.15 * BLOCK)


def _with_angles_needed(triangle: ForceTriangle, check: ClosedTriangles, notation: Notation) -> ForceTriangle:
    """A right triangle shows only the acute angle that its check uses, if it uses one."""
    if not any(side.is_hypotenuse for side in triangle):
        return triangle
    legs = [side for side in triangle if not side.is_hypotenuse]
    marks: dict[Side, Expr | None] = dict.fromkeys(legs)
    if not notation.numeric:
        faced = ([side for side in legs if side.faces_a_plain_angle] or legs)[-1]
        marks[faced] = faced.opposite
    elif check.sought:
        marks[triangle[check.sought[1]]] = check.sought[0]
    first, second, third = (replace(side, opposite=marks.get(side, side.opposite)) for side in triangle)
    return first, second, third


def _with_true_sizes(triangle: ForceTriangle, check: ClosedTriangles) -> ForceTriangle:
    """A force that came out negative is drawn the way it really acts, so its side is −F long."""
    first, second, third = (
        replace(side, size=-side.size) if side.size in check.reversed_forces else side for side in triangle
    )
    return first, second, third


def _size_for(triangle: ForceTriangle, *, is_alone: bool) -> float:
    """Angles that are not whole degrees have longer labels."""
    angles = [side.opposite for side in triangle]
    if None in angles:
        return 1 if is_alone else _BESIDE_ANOTHER
    return 1.15 if all(degrees(angle).is_Integer for angle in angles) else 1.35


def _side_by_side(scenes: Sequence[Scene]) -> Scene:
    shapes, corners, left = [], [], 0.0
    for scene in scenes:
        step = complex(left - scene.box.left, -scene.box.centre.imag)
        shapes += [shifted(shape, step) for shape in scene.shapes]
        corners += [corner + step for corner in scene.box.corners]
        left += scene.width + _APART
    return Scene(tuple(shapes), Box.around(corners))
