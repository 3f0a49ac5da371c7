"""The free-body diagram of one block."""

from tutor.exact.directions import Direction
from tutor.figures.structure.actions import WorkSoFar, force_tag, size_label
from tutor.figures.toolkit.arrows import Shaft, draw_force
from tutor.figures.toolkit.geometry import DOWN, UP, cross, dot, unit
from tutor.figures.toolkit.marks import mark_axes_aside, mark_direction
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Arrow, Circle, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, around
from tutor.kinds.blocks.stacks.figures.forces import ARROW, MARKED_ARROW, draw_on_solid
from tutor.kinds.blocks.stacks.figures.posed import tone_of
from tutor.kinds.blocks.stacks.figures.solids import Solid, seen, solid_of
from tutor.kinds.blocks.stacks.problem import Stack
from tutor.notation.writer import Notation
from tutor.working.bodies import Force
from tutor.working.equations import ALONG
from tutor.working.solution import Solution

_ORDER = ("normal", "friction", "rope", "load", "weight")  # those with least choice of place come first
_ROOMY = 44 + 25j  # half the size of a block that has its weight drawn inside it
_OFF_THE_FACE = 5.0
_ON_A_HOOK = 20.0  # the arrows of a hanging block, which has only one line of working beside it
_STEEP = 0.8


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    stack, body, so_far = solution.problem, solution.steps[index].body, WorkSoFar.of(solution, index)
    assert isinstance(stack, Stack)
    if body is None:
        return None
    is_covered = any(map(_is_on_top, body.forces))
    solid = solid_of(stack, body.name, notation.numerics)
    holds_weight = is_covered and not solid.tip and bool(solid.faces) and any(f.role == "weight" for f in body.forces)
    if holds_weight:
        solid = solid_of(stack, body.name, notation.numerics, _ROOMY)
    sketch = Sketch()
    sketch.add(Polygon(tuple(solid.corners), tone_of(stack, body.name), f"block:{body.name}"))
    slants: list[tuple[Shaft, Direction]] = []
    for force in sorted(body.forces, key=lambda force: _ORDER.index(force.role)):
        shaft = _draw(sketch, solid, force, notation, so_far, holds_weight)
        if force.role != "friction" and force.direction.slanted:
            slants.append((shaft, force.direction))
    _mark_directions(sketch, slants, notation, so_far)
    return sketch.scene()


def _mark_directions(
    sketch: Sketch, slants: list[tuple[Shaft, Direction]], notation: Notation, so_far: WorkSoFar
) -> None:
    """The angle of each slanted force that is not along the slope, and any turned axes."""
    axes = [(seen(way), latex) for way, latex in so_far.axis_pair]
    for shaft, direction in slants:
        is_along_slope = (
            bool(axes) and abs(cross(seen(direction.arrow), next(way for way, name in axes if name == ALONG))) < 1e-6
        )
        if not is_along_slope:
            mark_direction(sketch, shaft, direction, notation)
    mark_axes_aside(sketch, axes)


def _is_on_top(force: Force) -> bool:
    """Whether its arrow stands above the block, where that of the weight would."""
    if force.role == "rope":
        return force.direction.arrow.imag > _STEEP
    return force.role in ("normal", "load") and force.direction.arrow.imag < -_STEEP


def _label(force: Force, notation: Notation) -> str:
    """As the equations have it: 0.3N for friction at its limit."""
    factor, symbol = force.size.as_coeff_Mul()
    if force.role == "friction" and factor != 1 and symbol.is_Symbol:
        return notation.multiple(notation.value(factor), symbol)
    return size_label(force.size, notation)


def _draw(
    sketch: Sketch, solid: Solid, force: Force, notation: Notation, so_far: WorkSoFar, holds_weight: bool
) -> Shaft:
    way, latex = seen(force.direction.arrow), _label(force, notation)
    ink, tag = so_far.ink(force.size, notation), force_tag(force, notation)
    length = MARKED_ARROW if force.direction.slanted else ARROW
    if not solid.faces and force.role in ("rope", "weight") and not force.direction.slanted:
        return draw_force(sketch, solid.exit(way), way, latex, ink, side=way, length=_ON_A_HOOK, gap=0, tag=tag)
    if force.role == "rope":
        return draw_force(sketch, solid.exit(way), way, latex, ink, side=way, length=length, gap=0, tag=tag)
    if force.role == "weight" and holds_weight:
        start = solid.centre + UP * 12
        sketch.add(Circle(start, 1.3, Ink.DOT))
        return draw_force(sketch, start, DOWN, latex, ink, side=DOWN, length=20, gap=0, tag=tag)
    if force.role in ("load", "weight"):
        assert isinstance(notation.problem, Stack)
        pulls = force.role == "load" and notation.problem.is_pulled_along(force.direction.unit)
        return draw_on_solid(sketch, solid, way, latex, ink, tag=tag, pulls=pulls)
    outward = solid.faces[force.point]
    first, last = solid.face(force.point)
    sharing = [key for key, normal in solid.faces.items() if normal == outward]
    at = first + (last - first) * (sharing.index(force.point) + 0.5) / len(sharing)
    if force.role == "normal":
        return draw_force(sketch, at, way, latex, ink, side=outward, length=length, gap=1.5, tag=tag)
    return _draw_friction(sketch, solid, at, outward, way, latex, ink, tag)


def _draw_friction(
    sketch: Sketch, solid: Solid, at: complex, outward: complex, way: complex, latex: str, ink: Ink, tag: str
) -> Shaft:
    """Along the face, on the side of the normal force that is away from the block's other contacts."""
    crowd = dot(sum(normal for normal in solid.faces.values() if abs(dot(normal, outward)) < _STEEP), way)
    side = -way if crowd > 0.1 else way
    near, far = (at + outward * _OFF_THE_FACE + side * reach for reach in (6, 6 + ARROW))
    arrow = Arrow((near, far) if side == way else (far, near), ink, tag)
    sketch.add(arrow)
    spots = [Spot(far, side), Spot(far, outward, 5), Spot(far, unit(side + outward), 5), *around(far, outward, (4, 8))]
    sketch.label(latex, spots, ink, tag=tag, owner=arrow)
    return Shaft(near, far)
