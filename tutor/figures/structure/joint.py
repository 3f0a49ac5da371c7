"""The free-body diagram of one joint or pin, narrow enough to stand beside its equations."""

import cmath
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from sympy import Add

from tutor.exact.angles import acute_angle_between
from tutor.exact.directions import Direction
from tutor.exact.units import ANGLE
from tutor.figures.structure.actions import WorkSoFar, force_tag, is_cable_pull, size_label
from tutor.figures.structure.applied import Slant
from tutor.figures.toolkit.arrows import GAP, Shaft, draw_force
from tutor.figures.toolkit.footprints import reach_of
from tutor.figures.toolkit.geometry import UP, Patch, dot, turn_between, unit
from tutor.figures.toolkit.marks import (
    base_of,
    mark_angle,
    mark_axes,
    mark_axes_aside,
    mark_direction,
    mark_from_line,
    marking_order,
)
from tutor.figures.toolkit.scene import Circle, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.supports import pin
from tutor.notation.writer import Notation
from tutor.problem.structure import Structure
from tutor.working.bodies import Force, FreeBody
from tutor.working.equations import ACROSS, ALONG

Opening = Callable[[complex], complex]  # from a true direction to the one that is drawn

_NARROW, _WIDE = 190.0, 250.0  # the most width for a usual joint, and for one with many forces
_STRAIGHT, _SLANTED = 36.0, 56.0  # a slanted arrow is longer, to carry its angle or its slope
_TOO_FLAT, _OPENED = math.radians(13), math.radians(17)
_CROWDED, _CLOSE = 76.0, math.cos(math.radians(35))
_NARROW_ANGLE, _WIDE_ARC = math.radians(24), 42.0
_AXIS, _CARRYING = 54.0, 80.0  # the lengths of an axis, and of an arrow that has its angle out at its end
_APART = math.cos(math.radians(20))  # an axis nearer than this to an arrow leaves no room for its angle
_IN_LINE = 0.9999  # the cosine from which two directions are one
_HEAD = 10.0  # the length of an arrow that its head takes up
_QUARTER = math.pi / 2


def joint_figure(structure: Structure, body: FreeBody, notation: Notation, so_far: WorkSoFar) -> Scene:
    point = body.points[0] if body.points else body.name
    side_of = partial(_member_side, structure, notation, point)
    return particle_figure(body, notation, so_far, side_of, nests_angles=True)


def particle_figure(
    body: FreeBody,
    notation: Notation,
    so_far: WorkSoFar,
    side_of: Callable[[Force], complex | None],
    outline: Callable[[Sequence[Force]], Circle | Polygon] | None = None,
    nests_angles: bool = False,
    is_on_a_rod: bool = False,
) -> Scene:
    """`side_of` gives the side of the point on which a force must stand, if there is one.

    A body with a size has an `outline`, made from its forces as they are drawn. They then stand outside that.
    Unless it `nests_angles`, the steeper of two angles from one axis is marked out on its arrow.
    With turned axes, such a body and a point that `is_on_a_rod` have their angles marked from those.
    """
    point = body.points[0] if body.points else body.name
    as_drawn = _opening_for(body)
    forces = [replace(f, direction=f.direction.drawn_along(as_drawn(f.direction.arrow))) for f in body.forces]
    # Members first, then reactions, then loads.
    sides = [(force, side_of(force)) for force in forces]
    sides.sort(key=lambda pair: (pair[1] is None, pair[0].role != "reaction"))
    shape = outline(forces) if outline else None

    def draw(zoom: float) -> Sketch:
        sketch = Sketch()
        if shape:
            sketch.add(shape)
        sketch.add(pin(0j, f"joint:{point}", 1.4 if shape else 2.6))
        drawn = _draw_forces(sketch, sides, notation, so_far, _lengths(sides, zoom, nests=nests_angles), shape)
        sketch.settle()
        if (shape or is_on_a_rod) and _is_on_a_slope(so_far):
            _mark_on_a_slope(sketch, drawn, notation, so_far, as_drawn)
            sketch.name(notation.point(point), 0j, -1 + 1j, tag=f"joint:{point}")
            return sketch
        _mark_at_a_joint(sketch, drawn, notation, so_far, as_drawn, point, nests=nests_angles)
        return sketch

    return fitted(draw, _WIDE if len(forces) > 6 or shape else _NARROW)


def _mark_at_a_joint(
    sketch: Sketch,
    drawn: Sequence[tuple[Force, Shaft]],
    notation: Notation,
    so_far: WorkSoFar,
    as_drawn: Opening,
    point: str,
    *,
    nests: bool,
) -> None:
    """Each force's own angle or slope, the joint's name, and any turned axes."""
    slants = [(shaft, force.direction) for force, shaft in drawn]
    has_axes = _draw_axes(sketch, slants, so_far, as_drawn)
    _mark_slants(sketch, slants, notation, nests=nests)
    sketch.name(notation.point(point), 0j, -1 + 1j, tag=f"joint:{point}")
    if not has_axes:
        mark_axes_aside(sketch, [(as_drawn(direction), latex) for direction, latex in so_far.axis_pair])


def _opening_for(body: FreeBody) -> Opening:
    return opened if any(_is_too_flat(force.direction.arrow) for force in body.forces) else unit


def _is_on_a_slope(so_far: WorkSoFar) -> bool:
    return any(latex in (ALONG, ACROSS) for _, latex in so_far.axes)


def _draw_forces(
    sketch: Sketch,
    sides: Sequence[tuple[Force, complex | None]],
    notation: Notation,
    so_far: WorkSoFar,
    lengths: Mapping[Force, float],
    outline: Circle | Polygon | None,
) -> list[tuple[Force, Shaft]]:
    """Returns those that need a mark of their own for their direction, each with its arrow."""
    drawn: list[tuple[Force, Shaft]] = []
    for force, side in sides:
        before = [shaft.far for _, shaft in drawn if side and dot(unit(shaft.far), unit(side)) > _IN_LINE]
        if before and force.role in (
            "rope",
            "load",
        ):  # it follows on from a force along the same line, and shares its angle
            latex, ink = size_label(force.size, notation), so_far.ink(force.size, notation)
            draw_force(
                sketch, before[0], force.direction.arrow, latex, ink, side=side, gap=2, tag=force_tag(force, notation)
            )
        else:
            shaft, _ = _draw_force(sketch, force, side, notation, so_far, lengths[force], outline)
            drawn.append((force, shaft))
    return drawn


def _mark_on_a_slope(
    sketch: Sketch, drawn: Sequence[tuple[Force, Shaft]], notation: Notation, so_far: WorkSoFar, as_drawn: Opening
) -> None:
    """Both turned axes, the angle of y' to the vertical, and the angle to x' of each force that is oblique to them."""
    equation = next(each for each in so_far.equations if each.axis and each.axis_name in (ALONG, ACROSS))
    assert equation.axis
    across = equation.axis.turned() if equation.axis_name == ALONG else equation.axis
    normal = as_drawn(across.arrow)
    along = normal * -1j
    for way, latex in ((along, ALONG), (normal, ACROSS)):
        tips = [shaft.far for _, shaft in drawn if dot(unit(shaft.far), way) > _IN_LINE]
        if tips:  # it runs on past a force that lies along it
            mark_axes(sketch, max(tips, key=abs) + way * 2, [(way, latex)])
        else:
            mark_axes(sketch, 0j, [(way, latex)], _AXIS + 6)
    oblique = [
        pair for pair in drawn if max(abs(dot(pair[0].direction.arrow, way)) for way in (along, normal)) < _IN_LINE
    ]
    slants = _mark_from_slope(sketch, oblique, across.turned().drawn_along(-along), notation)
    if across.angle is None:
        slants.append((Shaft(normal * _WIDE_ARC / 2, normal * _AXIS), across.drawn_along(normal)))
    else:
        mark_angle(sketch, 0j, base_of(normal, across), normal, notation.quantity(across.angle, ANGLE), _WIDE_ARC - 4)
    _mark_slants(sketch, slants, notation, nests=False)


def _mark_from_slope(
    sketch: Sketch, forces: Sequence[tuple[Force, Shaft]], slope: Direction, notation: Notation
) -> list[Slant]:
    """Give each force its angle to x'. Returns the slants of those that have none."""
    slants, along = [], -slope.arrow  # it is drawn against x'
    for force, shaft in forces:
        angle = acute_angle_between(force.direction, slope, notation.numerics)
        if not force.direction.arrow.imag and slope.angle is not None:  # a level force
            angle = slope.elevation
        if not angle:
            slants.append((shaft, force.direction))
        elif dot(shaft.far, along) > 0:  # the axis itself is on its side
            mark_angle(sketch, 0j, along, shaft.far, notation.quantity(angle, ANGLE), _WIDE_ARC + 4)
        else:
            line = Shaft(0j, shaft.far) if abs(shaft.near) < 5 else shaft
            mark_from_line(sketch, line, along, notation.quantity(angle, ANGLE))
    return slants


def _draw_axes(sketch: Sketch, slants: list[Slant], so_far: WorkSoFar, as_drawn: Opening) -> bool:
    """Draw the turned axes that can leave the joint, and say if there are any. That of y' is added to the `slants`."""
    axes = [(as_drawn(direction), latex) for direction, latex in so_far.axes]
    at_joint = axes if all(_is_clear(sketch, direction) for direction, _ in axes) else []
    if across := _axis_to_mark(sketch, so_far, as_drawn):
        # Its angle is marked, so it must leave the joint. x' lies along a force, and the text says which.
        at_joint = at_joint or [(across.arrow, ACROSS)]
        slants.append((Shaft(0j, across.arrow * _AXIS), across))
    mark_axes(sketch, 0j, at_joint, _AXIS)
    return bool(at_joint)


def _axis_to_mark(sketch: Sketch, so_far: WorkSoFar, as_drawn: Opening) -> Direction | None:
    """The axis y', if a level or upright force is resolved along it and no arrow lies in its way."""
    for equation in so_far.equations:
        if equation.axis is None or equation.axis_name != ACROSS:
            continue
        resolved = [term.source for term in equation.terms if term.ratio and isinstance(term.source, Force)]
        way = as_drawn(equation.axis.arrow)
        is_free = all(dot(spoke, way) < _APART for spoke in sketch.spokes(0j))
        if is_free and any(not force.direction.slanted for force in resolved):
            return equation.axis.drawn_along(way)
    return None


def _mark_slants(sketch: Sketch, slants: list[Slant], notation: Notation, *, nests: bool) -> None:
    for shaft, direction in sorted(slants, key=marking_order):
        # The angle of an arrow that starts by the joint is marked at the joint itself.
        line = Shaft(0j, shaft.far) if abs(shaft.near) < 5 else shaft
        if direction.angle is not None and _spans_a_mark(shaft, direction, slants, nests):
            # An arc at the joint would cross that force, so the alternate angle is marked, out on the arrow.
            line = Shaft(shaft.far - unit(shaft.far) * _HEAD, 0j)
        elif direction.angle is not None and _is_narrow(direction) and not direction.obtuse:
            latex = notation.quantity(direction.angle, ANGLE)
            mark_angle(
                sketch, line.near, base_of(shaft.far - shaft.near, direction), line.far - line.near, latex, _WIDE_ARC
            )
            continue
        mark_direction(sketch, line, direction, notation, either_end=False)


def _is_narrow(direction: Direction) -> bool:
    """Whether its angle is too narrow to hold a label near the joint."""
    opposite = direction.arrow.real if direction.from_vertical else direction.arrow.imag
    return direction.angle is not None and abs(opposite) < math.sin(_NARROW_ANGLE)


def _spans_a_mark(shaft: Shaft, direction: Direction, slants: list[Slant], nests: bool) -> bool:
    """Whether a marked force lies between this arrow and its angle's axis. If angles nest, only a slope counts."""
    base = base_of(shaft.far - shaft.near, direction)
    whole = turn_between(base, shaft.far)
    return any(
        other.slanted and 0 < turn_between(base, line.far) / whole < _IN_LINE
        for line, other in slants
        if other.slope or not nests
    )


def _is_too_flat(direction: complex) -> bool:
    return 0 < min(abs(direction.real), abs(direction.imag)) < math.sin(_TOO_FLAT)


def opened(direction: complex) -> complex:
    """Turned away from the axes, as a textbook exaggerates a slight slope. What was in line or square stays so."""
    if not (direction.real and direction.imag):
        return direction
    quarters, within = divmod(cmath.phase(direction), _QUARTER)
    return cmath.rect(1, quarters * _QUARTER + _OPENED + within * (1 - 2 * _OPENED / _QUARTER))


def _member_side(structure: Structure, notation: Notation, point: str, force: Force) -> complex | None:
    """The direction in which the force's member or cable left the joint, where its arrow is drawn. Else None."""
    if force.role == "rope" or is_cable_pull(force, structure):
        return force.direction.arrow
    member = structure.member.get(force.member)
    if force.role != "axial" or member is None or point not in member.ends:
        return None
    start, end = (notation.numerics.place(structure.points[name]) for name in member.ends)
    return end - start if point == member.ends[0] else start - end


def _lengths(sides: Sequence[tuple[Force, complex | None]], zoom: float, *, nests: bool) -> dict[Force, float]:
    forces, lengths = [force for force, _ in sides], {}
    for force in forces:
        carries_its_angle = not nests and _has_a_force_in_its_angle(force, sides)
        lengths[force] = zoom * (_CARRYING if carries_its_angle else _length(force, forces))
    return lengths


def _has_a_force_in_its_angle(force: Force, sides: Sequence[tuple[Force, complex | None]]) -> bool:
    """Whether another arrow stands between this one and the axis from which its angle is measured."""
    own = dict(sides)[force]
    if own is None or force.direction.angle is None or not force.direction.slanted:
        return False
    base = base_of(own, force.direction)
    others = [side for other, side in sides if side and other.direction.slanted]
    return any(0 < turn_between(base, side) / turn_between(base, own) < _IN_LINE for side in others)


def _length(force: Force, forces: list[Force]) -> float:
    """Of its arrow. One that is close to an axis or to another is longer, to make room for its mark."""
    if not force.direction.slanted:
        return _STRAIGHT
    has_long_hypotenuse = force.direction.slope is not None and force.direction.slope[2].has(Add)
    if _is_narrow(force.direction) or has_long_hypotenuse:
        return _CROWDED
    # A slope triangle also needs room beside a level or upright member.
    has_triangle = force.direction.slope is not None
    others = (f.direction.arrow for f in forces if f.direction.slanted or (has_triangle and f.role == "axial"))
    return _CROWDED if any(_CLOSE < dot(force.direction.arrow, other) < _IN_LINE for other in others) else _SLANTED


def _draw_force(
    sketch: Sketch,
    force: Force,
    side: complex | None,
    notation: Notation,
    so_far: WorkSoFar,
    length: float,
    outline: Circle | Polygon | None,
) -> Slant:
    gap = GAP
    if outline and force.role == "weight":  # it starts at the centre, and ends short of any force from below
        length = reach_of(outline, 0j, force.direction.arrow) - 2 * GAP + 2 if side is None else length + 10
        side = force.direction.arrow
    elif outline:
        gap = reach_of(outline, 0j, side or force.direction.arrow) + 1
        length = min(length, _SLANTED + 8)
        if side == UP and so_far.axes:  # the angle of y' is marked beside it
            length += 2 * _HEAD + 2
    shaft = draw_force(
        sketch,
        0j,
        force.direction.arrow,
        size_label(force.size, notation),
        so_far.ink(force.size, notation),
        outward=-sum(sketch.spokes(0j)) - 0.3 * force.direction.arrow,
        side=side,
        length=length,
        gap=gap,
        tag=force_tag(force, notation),
    )
    return shaft, force.direction


def _is_clear(sketch: Sketch, direction: complex) -> bool:
    """Whether an axis can leave the joint in this direction, clear of the forces and their labels."""
    wedge = all(dot(spoke, unit(direction)) < 0.85 for spoke in sketch.spokes(0j))
    return wedge and sketch.taken.is_free(Patch.between(direction * 16, direction * 56, 8))
