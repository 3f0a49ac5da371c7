"""How a direction is shown: an angle, a slope triangle, or a named axis."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from tutor.exact.directions import Direction
from tutor.exact.units import ANGLE
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.couples import couple_radius
from tutor.figures.toolkit.footprints import label_patch
from tutor.figures.toolkit.geometry import RIGHT, UP, Patch, arc_points, dot, turn_between, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, SMALL, Arc, Arrow, Bar, Label, Line, Shape
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, beyond
from tutor.figures.toolkit.typesetting import typeset
from tutor.notation.writer import Notation

_AXIS_LENGTH = 24.0
_NARROW = 0.33  # radians: no label fits inside such an angle
_CARRIED_ON, _SHORT_WAY, _PAST_A_JOINT = 62.0, 54.0, 7.0
_MAY_WIDEN = 240.0  # a wider figure would lose its place beside the text
_SLIM = 150.0  # a figure that keeps its place beside the text with axes at its side
_SLIGHT_SLOPE, _ROOM_IN_AN_ANGLE, _FARTHEST_ARC = 0.4, 13.0, 52.0  # radians; a gap between its sides; a radius
_COMPLETE = 4  # shapes: a slope triangle and its three labels
_WIDEST_ARC = 33.0
_WIDEST_HOLDING_ARC, _LABEL_MARGINS = 66.0, 3.5
_LABELS_APART = 5.0
_VALUE_LENGTH, _VALUE_HEIGHT = 22.0, 10.0  # the space past an arc that the angle's value has first claim on
_NESTING = 23.0  # between the arcs of two angles at one point: room for the label of the inner one


def marking_order(slant: tuple[Shaft, Direction]) -> tuple[bool, float]:
    """Angles before triangles, which are freer to move; and the flattest first, so that its arc is the inner one."""
    _, direction = slant
    return direction.angle is None, abs(direction.arrow.imag)


def base_of(line: complex, direction: Direction) -> complex:
    """The half of an axis from which the angle of a line is measured."""
    axis = UP if direction.from_vertical else RIGHT
    return axis if dot(axis, line) > 0 else -axis


def mark_direction(
    sketch: Sketch, shaft: Shaft, direction: Direction, notation: Notation, either_end: bool = True
) -> None:
    """Show the slant of a line as its data give it. Call this once the shapes near it are drawn."""
    if direction.angle is not None:
        corners = [(shaft.near, shaft.far), (shaft.far, shaft.near)]
        mark_angle_of(sketch, corners if either_end else corners[:1], direction, notation)
    elif direction.slope is not None:
        run, rise, hypotenuse = map(notation.length, direction.slope)
        mark_slope(sketch, shaft.near, shaft.far, run, rise, hypotenuse)


def mark_angle_of(
    sketch: Sketch, corners: Sequence[tuple[complex, complex]], direction: Direction, notation: Notation
) -> None:
    """Mark the angle of a direction that has one: θ itself, if that is obtuse."""
    assert direction.angle is not None
    obtuse = direction.obtuse
    if obtuse is not None:  # it opens upward, as an angle from +x does
        corners = [(vertex, end) for vertex, end in corners if end.imag > vertex.imag] or corners
    latex = notation.quantity(obtuse or direction.angle, ANGLE)
    mark_slant(sketch, corners, latex, direction.from_vertical, is_obtuse=obtuse is not None)


def mark_incline(sketch: Sketch, line: Shaft, direction: Direction, notation: Notation) -> None:
    """The slant of a surface, at the near end of its line. A slight one is marked far enough out to hold its label."""
    arm = line.far - line.near
    axis = UP if direction.from_vertical else RIGHT
    base = axis if dot(axis, arm) > 0 else -axis
    sweep = abs(turn_between(base, arm))
    if direction.angle is None or sweep > _SLIGHT_SLOPE:
        mark_direction(sketch, line, direction, notation, either_end=False)
        return
    radius = min(_ROOM_IN_AN_ANGLE / sweep, _FARTHEST_ARC)
    sketch.add(Line((line.near, line.near + base * (radius + _VALUE_LENGTH)), Ink.THIN))
    mark_angle(sketch, line.near, base, arm, notation.quantity(direction.angle, ANGLE), radius)


def mark_slant(
    sketch: Sketch,
    corners: Sequence[tuple[complex, complex]],
    latex: str,
    from_vertical: bool = False,
    *,
    is_obtuse: bool = False,
) -> None:
    """Mark a line's angle to the horizontal, at the clearest of its (vertex, other end) pairs."""

    def level(corner: tuple[complex, complex]) -> complex:
        axis = UP if from_vertical else RIGHT
        nearer = axis if dot(axis, corner[1] - corner[0]) > 0 else -axis
        return -nearer if is_obtuse else nearer

    def awkwardness(corner: tuple[complex, complex]) -> float:
        vertex, end = corner
        return _awkwardness(sketch, vertex, level(corner), end - vertex, latex)

    vertex, end = best = min(corners, key=awkwardness)
    mark_angle(sketch, vertex, level(best), end - vertex, latex)


def mark_from_line(sketch: Sketch, shaft: Shaft, along: complex, latex: str) -> None:
    """Mark the acute angle between a line and another direction, such as that of a slope, at the line's near end."""
    arm = shaft.far - shaft.near
    mark_angle(sketch, shaft.near, along if dot(along, arm) > 0 else -along, arm, latex)


def mark_angle(sketch: Sketch, vertex: complex, base: complex, arm: complex, latex: str, radius: float = 0) -> None:
    """An arc from the direction `base` to the direction `arm`. The base gets a thin line, if nothing lies along it."""
    base, sweep = unit(base), turn_between(base, arm)
    radius = radius or _radius(sketch, vertex, base, arm, latex)
    if not _along_base(sketch, vertex, base, radius):
        start = couple_radius(sketch, vertex, base) + 3
        sketch.add(Line((vertex + base * start, vertex + base * (radius + 7)), Ink.THIN))
    sketch.add(Arc(vertex, radius, cmath.phase(base), sweep))
    middle = base * cmath.rect(1, sweep / 2)
    claimed = Patch.between(vertex + middle * radius, vertex + middle * (radius + _VALUE_LENGTH), _VALUE_HEIGHT)
    sketch.label_first(latex, _angle_spots(sketch, vertex, base, sweep, radius), claimed, MEDIUM)


def _radius(sketch: Sketch, vertex: complex, base: complex, arm: complex, latex: str) -> float:
    """Of an angle's arc: larger for a narrow angle, so that its label stands inside; outside any other arc."""
    sweep = abs(turn_between(base, arm))
    radius = 17.0 if sweep > 0.7 else 23.0
    if sweep < 0.45:
        radius = max(radius, min(_WIDEST_ARC, abs(arm) - 11))
    if 0 < sweep < 0.7:
        radius = max(radius, _radius_to_hold(sketch, vertex, base, arm, latex))
    couple = max(couple_radius(sketch, vertex, toward) for toward in (base, arm, base + unit(arm)))
    inward = base * cmath.rect(1, turn_between(base, arm) / 5)
    wedge = Patch.between(vertex + inward * 12, vertex + inward * 50, 1)
    inner = [s.radius for _, s in sketch.taken.meeting(wedge) if isinstance(s, Arc) and abs(s.centre - vertex) < 4]
    return max(inner) + _NESTING if inner else max(radius, couple + 9)


def _radius_to_hold(sketch: Sketch, vertex: complex, base: complex, arm: complex, latex: str) -> float:
    """The radius past which an angle is wide enough for its label; 0 if its arm does not reach so far."""
    text, sweep = typeset(latex, MEDIUM), abs(turn_between(base, arm))
    middle = unit(base) + unit(arm)
    across = abs(unit(middle).real) * text.height + abs(unit(middle).imag) * text.width
    members = sum(_half_width_of_member(sketch, vertex + unit(side) * 25) for side in (base, arm))
    radius = (across + members + _LABEL_MARGINS) / math.tan(sweep) - 3
    return radius if radius <= min(_WIDEST_HOLDING_ARC, abs(arm) - 12) else 0


def _along_base(sketch: Sketch, vertex: complex, base: complex, radius: float) -> list[Shape]:
    """The lines that already run along an angle's base, as far as its arc."""
    met = sketch.taken.meeting(Patch(vertex + base * radius, 0.5, 0.5))
    return [s for patch, s in met if isinstance(s, Bar | Arrow | Line) and abs(dot(patch.axis, base)) > 0.99]


def _awkwardness(sketch: Sketch, vertex: complex, base: complex, arm: complex, latex: str) -> float:
    """The cost of marking an angle here: for what its arc and its base would cross, and for a label with no room."""
    sweep, radius = turn_between(base, arm), _radius(sketch, vertex, base, arm, latex)
    path = arc_points(vertex, radius, cmath.phase(base), sweep, 0.3)
    crossed = set()
    meets_a_head = spans_a_member = False
    for start, end in pairwise((vertex + base * 9, vertex + base * (radius + 7), *path)):
        for patch, shape in sketch.taken.meeting(Patch.between(start, end, 2)):
            is_a_side = max(abs(dot(patch.axis, base)), abs(dot(patch.axis, unit(arm)))) > 0.999
            if isinstance(shape, Label) or not is_a_side:
                crossed.add(shape.tag or shape.ink)
                spans_a_member |= isinstance(shape, Bar) and shape.ink is not Ink.FAINT
            elif _is_arrowhead(patch, shape) and abs(dot(patch.axis, unit(arm))) < 0.999:
                meets_a_head = True
    cost = 1.0 * len(crossed)
    if meets_a_head or spans_a_member:
        cost += 1.5
    if not any(sketch.room(latex, spot, MEDIUM) for spot in _angle_spots(sketch, vertex, base, sweep, radius)):
        cost += 2
    for shape in _along_base(sketch, vertex, base, radius)[:1]:
        # A member along the base saves a line, but an angle to a force would seem to belong to that force.
        cost += 0.6 if isinstance(shape, Arrow) else -0.5
    return cost


def mark_slope(sketch: Sketch, start: complex, end: complex, run: str, rise: str, hypotenuse: str = "") -> None:
    """A small right triangle on a slanted line, where it has room for all three labels, or else for its legs'."""
    shapes = _best_triangle(sketch, start, end, run, rise, hypotenuse)
    if not shapes:
        sketch.strays += 1
        _mark_beyond(sketch, end, unit(end - start), run, rise, hypotenuse)
    sketch.add(*shapes)


def mark_slope_in_full(
    sketch: Sketch, own: Shaft, lines: Sequence[Shaft], run: str, rise: str, hypotenuse: str
) -> None:
    """The same on any of these pieces of its line, or past the far end of its `own`, to keep all three labels."""
    options = [_best_triangle(sketch, line.near, line.far, run, rise, hypotenuse) for line in lines]
    complete = [shapes for shapes in options if len(shapes) == _COMPLETE]
    if complete:
        sketch.add(*min(complete, key=sketch.is_in_a_lane))
        return
    sketch.strays += 1  # a larger figure may have room on the line itself
    along = unit(own.far - own.near)
    past = own.far + along * _PAST_A_JOINT
    if sketch.box.width >= _MAY_WIDEN or not _mark_beyond(sketch, past, along, run, rise, hypotenuse, _SHORT_WAY):
        mark_slope(sketch, own.near, own.far, run, rise, hypotenuse)


def _mark_beyond(
    sketch: Sketch, end: complex, along: complex, run: str, rise: str, hypotenuse: str, reach: float = _CARRIED_ON
) -> bool:
    """Draw a triangle past the end of its line, on a dashed line, and say so. Never beyond a member in the way."""
    far = end + along * reach
    if any(isinstance(shape, Bar) for _, shape in sketch.taken.meeting(Patch.between(end, far, 1))):
        return False
    shapes = _best_triangle(sketch, end, far, run, rise, hypotenuse)
    sketch.add(*shapes)  # first, so that the dashed line breaks for its labels
    if shapes and isinstance(triangle := shapes[0], Line):
        sketch.add_broken(end, triangle.points[0], Ink.GUIDE)
    return bool(shapes)


def _best_triangle(sketch: Sketch, start: complex, end: complex, run: str, rise: str, hypotenuse: str) -> list[Shape]:
    complete = _COMPLETE if hypotenuse else _COMPLETE - 1
    best: list[Shape] = []
    tight: list[Shape] = []
    for corners in _triangles(start, end):
        shapes = _labelled_triangle(sketch, corners, run, rise, hypotenuse)
        if len(shapes) == complete and not sketch.is_in_a_lane(shapes):
            if not _is_by_another_label(sketch, shapes):
                return shapes
            tight = tight or shapes
        best = max(best, shapes, key=len)
    return tight or best


def _is_by_another_label(sketch: Sketch, shapes: Sequence[Shape]) -> bool:
    """Whether one of these labels is so close to another that the two could be read as a fraction."""
    for shape in shapes:
        if isinstance(shape, Label):
            near = sketch.taken.meeting(label_patch(shape).grown(_LABELS_APART))
            if any(isinstance(other, Label) for _, other in near):
                return True
    return False


def mark_axes(
    sketch: Sketch, origin: complex, axes: Sequence[tuple[complex, str]], length: float = _AXIS_LENGTH
) -> None:
    """Thin named arrows from one point, each given by its direction and its LaTeX."""
    for direction, latex in axes:
        tip = origin + unit(direction) * length
        sketch.add(Arrow((origin, tip), Ink.THIN))
        sketch.label(latex, beyond(origin, tip), size=MEDIUM)


def mark_axes_aside(sketch: Sketch, axes: Sequence[tuple[complex, str]]) -> None:
    """The same, in a clear corner of the figure or else beside a slim one and below any other."""
    if not axes:
        return
    sketch.settle()
    box, half = sketch.box, _AXIS_LENGTH / 2 + 11
    inside = [corner + complex(half, half) * 1j**i for i, corner in enumerate(box.corners)]
    below = complex(box.centre.real, box.bottom - half - 8)
    outside = complex(box.left - half - 2, box.bottom + half) if box.width < _SLIM else below
    centre = next((point for point in inside if sketch.taken.is_free(Patch(point, half + 4, half + 4))), outside)
    lean = sum(unit(direction) for direction, _ in axes) / len(axes)
    mark_axes(sketch, centre - lean * (_AXIS_LENGTH / 2 + 5), axes)


def _angle_spots(sketch: Sketch, vertex: complex, base: complex, sweep: float, radius: float) -> Iterator[Spot]:
    """Within the angle if it can be, even some way out; else just outside its base, unless that is a member."""
    on_a_member = any(isinstance(shape, Bar) for shape in _along_base(sketch, vertex, base, radius))
    inward = base * (1j if sweep > 0 else -1j)
    rays = [base * cmath.rect(1, sweep * share) for share in (0.5, 0.35, 0.75, 0.2)]
    yield from (Spot(vertex + ray * radius, ray, gap) for gap in (2.5, 5) for ray in rays)
    if abs(sweep) < _NARROW and not on_a_member:
        yield Spot(vertex + base * radius, -inward, 2)
    yield from (Spot(vertex + base * (radius + step), inward, gap) for step in (11, 17) for gap in (2.2, 4))
    yield from (Spot(vertex + rays[0] * radius, rays[0], gap) for gap in (9, 14))
    if not on_a_member:
        yield from (Spot(vertex + base * radius, -inward, gap) for gap in (2, 4.5))


def _labelled_triangle(
    sketch: Sketch, corners: tuple[complex, complex, complex], run: str, rise: str, hypotenuse: str
) -> list[Shape]:
    """The triangle and the labels that have room; nothing unless both legs' labels have."""
    first, corner, last = corners
    middle, normal = (first + last) / 2, unit(last - first) * 1j
    outward = normal if dot(normal, middle - corner) > 0 else -normal
    # On a member it stands by the edge, whole; on an arrow the shaft is its hypotenuse.
    edge = _half_width_of_member(sketch, middle)
    first, corner, last = (point - outward * edge for point in corners)
    if _crowded(sketch, first, corner, last):
        return []
    level, upright = (first, last) if abs((corner - first).imag) < 1e-6 else (last, first)
    below = _leg_room(sketch, run, corner, level, upright)
    aside = _leg_room(sketch, rise, corner, upright, level)
    if not below or not aside or below.meets(aside):
        return []
    shapes: list[Shape] = [Line((first, corner, last, first), Ink.THIN)]
    shapes += [Label(run, below.centre, size=SMALL), Label(rise, aside.centre, size=SMALL)]
    if hypotenuse and (room := _hypotenuse_room(sketch, hypotenuse, middle, outward, Patch.between(first, last, 0.5))):
        shapes.append(Label(hypotenuse, room.centre, size=SMALL))
    return shapes


def _half_width_of_member(sketch: Sketch, point: complex) -> float:
    """Of the member drawn through a point; 0 if there is none."""
    met = sketch.taken.meeting(Patch(point, 1, 1))
    return max((shape.width / 2 for _, shape in met if isinstance(shape, Bar)), default=0)


def _hypotenuse_room(sketch: Sketch, latex: str, middle: complex, outward: complex, line: Patch) -> Patch | None:
    for slide in (0, 4, -4):
        for gap in (2.6, 4.4, 6):
            room = sketch.room(latex, Spot(middle + line.axis * slide, outward, gap, by_line=True), SMALL)
            if room and not room.meets(line) and not _is_parted(sketch, line, room):
                return room
    return None


def _is_parted(sketch: Sketch, line: Patch, room: Patch) -> bool:
    """Whether another line runs between a hypotenuse and its label, which would then seem to be that line's."""
    met = sketch.taken.meeting(Patch.between(line.centre, room.centre, 0.5))
    return any(abs(dot(patch.axis, line.axis)) < 0.999 for patch, _ in met)


def _triangles(start: complex, end: complex) -> Iterator[tuple[complex, complex, complex]]:
    """The places for a slope triangle on a line, the best first: one end, the right angle, the other end."""
    along = unit(end - start)
    # The hypotenuse is 16 to 24 points long, and within that long enough to make the shorter leg 6.
    shorter_leg = max(min(abs(along.real), abs(along.imag)), 0.01)
    length = min(max(16.0, 6 / shorter_leg), 24.0)
    step = along * length / 2
    for fraction in (0.5, 0.6, 0.4, 0.7, 0.3, 0.2, 0.8):
        middle = start + (end - start) * fraction
        first, last = middle - step, middle + step
        corners = [complex(last.real, first.imag), complex(first.real, last.imag)]
        for corner in sorted(corners, key=lambda point: point.imag):
            yield first, corner, last


def _leg_room(sketch: Sketch, latex: str, corner: complex, own: complex, other: complex) -> Patch | None:
    """Room for the label of the leg from `corner` to `own`, on the side away from the `other` leg."""
    outward = unit(corner - other)
    for share in (0.5, 0.25, 0):
        if room := sketch.room(latex, Spot(corner + (own - corner) * share, outward, 1.8), SMALL):
            return room
    return None


def _is_arrowhead(patch: Patch, shape: Shape) -> bool:
    return isinstance(shape, Arrow) and patch.across > shape.ink.pen.width


def _crowded(sketch: Sketch, first: complex, corner: complex, last: complex) -> bool:
    """Whether a triangle would touch a label, or anything but the line that it stands on."""
    along = unit(last - first)
    met = []
    for start, end in ((corner, first), (corner, last), (first, last)):
        met += sketch.taken.meeting(Patch.between(start, end, 2))
    for patch, shape in met:
        if _is_arrowhead(patch, shape) or isinstance(shape, Label) or abs(dot(patch.axis, along)) < 0.999:
            return True
    return False
