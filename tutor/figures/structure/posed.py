"""The figure of a problem, for any structure: members, supports, loads, angles and dimensions."""

from collections.abc import Container, Iterable

from tutor.exact.directions import Direction, direction_of
from tutor.exact.vectors import ORIGIN
from tutor.figures.structure.aimed import mark_as_aimed, mark_turn
from tutor.figures.structure.applied import Slant, draw_loads, has_a_narrow_angle
from tutor.figures.structure.curves import draw_radii, mark_vertices, measures_with_curves
from tutor.figures.structure.discs import draw_surfaces, is_pin_on_a_surface, length_past_rim, tie_to_surface
from tutor.figures.structure.distances import draw_distances
from tutor.figures.structure.drawing import Drawing, framed, room_for
from tutor.figures.structure.fluids import wet_sides
from tutor.figures.structure.measuring import Measures
from tutor.figures.structure.slanted import draw_along, draw_angles
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, Patch, dot, unit
from tutor.figures.toolkit.marks import mark_direction, marking_order
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Bar, Circle, Line, Scene
from tutor.figures.toolkit.spots import Spot, around
from tutor.figures.toolkit.supports import draw_edge, draw_slider, draw_support, ground, support_side
from tutor.notation.writer import Notation
from tutor.problem.loads import PointLoad, SpreadLoad
from tutor.problem.parts import Support, SupportType
from tutor.problem.posing import Reach, opening_of
from tutor.problem.structure import Structure

_UNDER_A_SOLID = 26.0  # half the length of a surface that a plate touches
_SURFACES = {"roller": (15.0, 12.0), "rough": (2.5, 20.0)}  # the depth of each one's ground, and half its length
_ROD, _CYLINDER, _BEARING = 34.0, 17.0, 9.0  # half the length of what a slider runs on
_CARRIED_ON = 40.0  # past the end of a sloping surface, to carry its angle
_OFF_THE_LEVEL = 15.0
_LUG = 6.0  # the radius of what holds a pin on such a surface
_SLANTED_TIE = 64.0  # the length of a link or a cable that carries an angle or a slope
_TIE_AT_A_NARROW_ANGLE = 84.0  # so that the label fits inside
_ABOVE_A_LOAD, _LONGEST_TIE = 56.0, 135.0  # a flat cable on a beam is longer, to show its slope above the load


def structure_figure(structure: Structure, notation: Notation) -> Scene:
    measures = measures_with_curves(structure, notation.numerics)

    def draw(drawing: Drawing) -> None:
        drawing.members(structure.member)
        draw_setting(drawing, measures)

    also = [notation.numerics.place(point) for point in measures.places]
    width, height = room_for(len(structure.points) + measures.room, posed=True)
    return framed(structure, notation, draw, also=also, width=width, height=height)


def draw_setting(drawing: Drawing, measures: Measures) -> None:
    """Everything of a problem's figure but its members."""
    structure = drawing.structure
    drawing.pins(structure.points)
    slants = draw_supports(drawing, measures.landmarks) + draw_loads(drawing)
    for guide in measures.guides:
        drawing.sketch.add(Line((drawing.place(guide.start), drawing.place(guide.end)), Ink.GUIDE))
    draw_angles(drawing, measures.angles)
    for corner in measures.corners:
        start = drawing.place(corner.start)
        mark_turn(drawing, start, drawing.place(corner.end) - start, corner.heading)
    draw_radii(drawing)
    mark_slants(drawing, slants)
    drawing.names(structure.points, always=(support.point for support in structure.supports))
    mark_vertices(drawing)
    for name, place in measures.landmarks.items():
        at = drawing.place(place)
        drawing.sketch.add(Circle(at, 1.1, Ink.DOT))
        drawing.sketch.name(drawing.notation.point(name), at, at - drawing.centre)
    left = draw_along(drawing, measures.along, may_leave=bool(structure.placements))
    for across, upward in measures.further:
        draw_distances(drawing, across, upward)
    draw_distances(drawing, measures.across, measures.upward, datum=ORIGIN)
    if left:
        lengths = [(structure.point_at(each.start), structure.point_at(each.end), each.size) for each in left]
        _note(drawing, drawing.notation.phrase("figure.lengths", lengths=lengths), Ink.DIMENSION)
    if measures.fractions:
        _note(drawing, drawing.notation.phrase("figure.fractions", fractions=measures.fractions), Ink.DIMENSION)
    note_weight(drawing)


def note_weight(drawing: Drawing) -> None:
    """The members' own weight has no arrow, so it is stated under the figure."""
    structure = drawing.structure
    if structure.own_weight is not None:
        _note(drawing, drawing.notation.phrase("figure.own_weight", weight=structure.own_weight), Ink.KNOWN)


def _note(drawing: Drawing, words: str, ink: Ink) -> None:
    drawing.sketch.settle()
    box = drawing.sketch.box
    drawing.sketch.label(words, [Spot(complex(box.centre.real, box.bottom), DOWN, 6)], ink, MEDIUM)


def mark_slants(drawing: Drawing, slants: Iterable[Slant]) -> None:
    """Show the angle or slope of each slanted line, unless the drawing is too dense for that."""
    drawing.sketch.settle()
    if drawing.dense:
        return
    for shaft, direction in sorted(slants, key=marking_order):
        mark_direction(drawing.sketch, shaft, direction, drawing.notation)
    drawing.sketch.settle()


def _length_of_tie(drawing: Drawing, support: Support, direction: Direction | None, side: complex) -> float:
    """A slanted link or cable needs room for its angle, and one above a beam has to clear the load."""
    tie = max(drawing.tie_length, _SLANTED_TIE) if direction and direction.slanted else drawing.tie_length
    if direction and has_a_narrow_angle(drawing, direction, opening_of(support.heading)):
        tie = max(tie, _TIE_AT_A_NARROW_ANGLE)
    if support.type == "cable" and side.imag > 0 and _is_a_loaded_beam(drawing.structure):
        tie = max(tie, min(_LONGEST_TIE, _ABOVE_A_LOAD / side.imag))
    return max(tie, length_past_rim(drawing, drawing.at(support.point), side))


def _label_friction(drawing: Drawing, support: Support, at: complex, side: complex) -> None:
    if support.mu_s is not None and support.mu_s != 0:
        mu = drawing.notation.value(support.mu_s)
        latex = mu if support.mu_s.is_Symbol else rf"\mu_s = {mu}"
        drawing.sketch.label(latex, around(at + side * 8, side, (3, 9, 15)), size=MEDIUM)


def draw_supports(drawing: Drawing, anchors: Container[str] = ()) -> list[Slant]:
    """Draw the supports, and give their slanted lines. Call it after the members, which they keep away from.

    A link or a cable that is aimed at one of the `anchors` is drawn all the way to it.
    """
    slants = draw_surfaces(drawing)
    for support in drawing.structure.supports:
        if is_pin_on_a_surface(drawing, support):
            drawing.sketch.add(Circle(drawing.at(support.point), _LUG, Ink.SUPPORT, f"support:{support.point}"))
        elif (end := tie_to_surface(drawing, support)) is not None:
            slants += _draw_tie(drawing, support, end)
        elif drawing.structure.is_under_a_disc(support):
            assert support.direction is not None
            side = -drawing.notation.direction(support.direction).arrow
            below = 0 if side.imag else _OFF_THE_LEVEL * DOWN  # on a wall, clear of any dimension to the contact
            _label_friction(drawing, support, drawing.at(support.point) + below, side)
        elif ends := support.to_anchor(anchors):
            at = drawing.at(support.point)
            reach = drawing.place(drawing.structure.landmarks[ends[1]]) - at
            draw_support(drawing.sketch, support.type, at, unit(reach), f"support:{support.point}", abs(reach))
        elif drawing.structure.slider_at(support.point):
            _draw_as_a_slider(drawing, support)
        else:
            slants += _draw_by_its_point(drawing, support)
    return slants


def _draw_tie(drawing: Drawing, support: Support, end: complex) -> list[Slant]:
    """A cable that ends on a surface which is drawn already."""
    assert support.direction is not None
    at, direction = drawing.at(support.point), drawing.notation.direction(support.direction)
    drawing.sketch.add(Line((at, end), Ink.ROPE, f"support:{support.point}"))
    return [(Shaft(at, end), direction)] if direction.slanted else []


def _draw_as_a_slider(drawing: Drawing, support: Support) -> None:
    """A piston in its cylinder, or a collar on its rod. One round the member itself is a short bearing."""
    assert support.direction is not None
    at, normal = drawing.at(support.point), drawing.notation.direction(support.direction)
    is_collar = drawing.structure.slider_at(support.point) == "collar"
    is_bearing = is_collar and any(abs(dot(spoke, normal.arrow)) < 0.01 for spoke in drawing.sketch.spokes(at, 3))
    is_pushed = any(
        isinstance(load, PointLoad) and load.at == support.point and load.direction.dot(support.direction) == 0
        for load in drawing.structure.loads
    )
    on_a_rod = is_collar and not is_bearing and not is_pushed  # the rod would hide a force along it
    length = _BEARING if is_bearing else _CYLINDER
    if on_a_rod:
        length = _ROD
    draw_slider(drawing.sketch, at, normal.arrow, f"support:{support.point}", on_a_rod=on_a_rod, length=length)
    if normal.slanted and normal.angle is not None:
        _mark_surface(drawing, support, at, length, normal)
    elif normal.slanted:
        way = normal.turned()
        guide = Shaft(at + way.arrow * length, at + way.arrow * (length + _CARRIED_ON))
        drawing.sketch.add(Line((guide.near, guide.far), Ink.THIN))
        mark_direction(drawing.sketch, guide, way, drawing.notation)


def _draw_by_its_point(drawing: Drawing, support: Support) -> list[Slant]:
    """Draw a support, and give its line if the direction of that is still to be marked."""
    kind = "rough" if drawing.structure.is_smooth_surface(support) else support.type  # drawn alike
    at = drawing.at(support.point)
    direction = direction_of(support.direction, drawing.notation.numerics) if support.direction else None
    side, tie = _side_and_tie(drawing, support, kind, direction)
    is_edge = _may_be_an_edge(support, kind) and _lies_across_an_edge(drawing, support, side)
    if is_edge:
        draw_edge(drawing.sketch, at + side * drawing.bar_width / 2, side)
    elif _is_under_a_solid(drawing.structure, support, kind):
        drawing.sketch.add(*ground(at - side * _UNDER_A_SOLID * 1j, at + side * _UNDER_A_SOLID * 1j, side))
    else:
        draw_support(drawing.sketch, kind, at, side, f"support:{support.point}", tie)
    _label_friction(drawing, support, at, side)
    if not direction or not direction.slanted or is_edge:  # an edge pushes at right angles to the member
        return []
    return _mark_support(drawing, support, kind, direction, side, tie)


def _is_under_a_solid(structure: Structure, support: Support, drawn_as: str) -> bool:
    return drawn_as == "rough" and structure.members_at[support.point][0].name in structure.shapes


def _mark_support(
    drawing: Drawing, support: Support, kind: str, direction: Direction, side: complex, tie: float
) -> list[Slant]:
    """Mark a slanted support by its line or its surface; or else give its line of action, to be marked later."""
    at = drawing.at(support.point)
    if support.type in ("link", "cable") and mark_as_aimed(drawing, at, side * tie, support.heading):
        return []
    if kind in _SURFACES and direction.angle is not None:
        is_under_a_solid = _is_under_a_solid(drawing.structure, support, kind)
        depth, half = (0.0, _UNDER_A_SOLID) if is_under_a_solid else _SURFACES[kind]
        _mark_surface(drawing, support, at + side * depth, half, direction)
        return []
    return [(_line_of_action(drawing, support, at, side, tie), direction)]


def _mark_surface(drawing: Drawing, support: Support, middle: complex, half: float, normal: Direction) -> None:
    """Carry a surface on past one end, downhill if that is clear, and mark its angle there."""
    structure, numerics, slope = drawing.structure, drawing.notation.numerics, normal.turned()
    here = structure.points[support.point]
    for point, placed in structure.placements.items():
        if isinstance(placed, Reach) and not placed.heading.line:
            offsets = (structure.places[each] - here for each in (placed.start, point))
            if all(numerics.is_zero(offset.dot(normal.unit)) for offset in offsets):
                return  # the body lies along the surface, and has that angle marked
    downhill = slope.arrow if slope.arrow.imag < 0 else -slope.arrow

    def crossings(way: complex) -> int:
        line = Patch.between(middle + way * (half + 4), middle + way * (half + _CARRIED_ON), 10)
        return len([shape for _, shape in drawing.sketch.taken.meeting(line) if shape.ink is not Ink.GROUND])

    way = min((downhill, -downhill), key=crossings)
    start, end = middle + way * half, middle + way * (half + _CARRIED_ON)
    drawing.sketch.add(Line((start, end), Ink.THIN))
    mark_direction(drawing.sketch, Shaft(start, end), slope, drawing.notation, either_end=False)


def _side_and_tie(
    drawing: Drawing, support: Support, kind: SupportType, direction: Direction | None
) -> tuple[complex, float]:
    """The way from the point to the ground, and the length of a link or a cable that runs there."""
    at, along = drawing.at(support.point), direction.arrow if direction else None
    taken = [*drawing.sketch.spokes(at, 3), *wet_sides(drawing, support.point)]
    side = support_side(kind, along, taken, _facing(drawing, support))
    tie = _length_of_tie(drawing, support, direction, side)
    if kind == "link" and _is_on_a_member(drawing, at + side * tie) and not _is_on_a_member(drawing, at - side * tie):
        side = -side  # a link acts alike from either side, and must not seem to be pinned to the body
    return side, tie


def _is_on_a_member(drawing: Drawing, foot: complex) -> bool:
    """Whether the ground at the foot of a link would touch a member."""
    return any(isinstance(shape, Bar) for _, shape in drawing.sketch.taken.meeting(Patch(foot, 10, 10)))


def _may_be_an_edge(support: Support, drawn_as: str) -> bool:
    """Whether it is a surface, or a roller that was posed as pushing at right angles to a line."""
    return drawn_as == "rough" or (
        support.type == "roller" and support.heading is not None and support.heading.is_normal
    )


def _is_a_loaded_beam(structure: Structure) -> bool:
    return structure.is_one_line and any(isinstance(load, SpreadLoad) for load in structure.loads)


def _lies_across_an_edge(drawing: Drawing, support: Support, side: complex) -> bool:
    """Whether a slanted member runs on both ways past the contact, at right angles to its push."""
    if min(abs(side.real), abs(side.imag)) < 1e-6:
        return False
    for member in drawing.structure.members:
        if support.point in member.points[1:-1]:
            offsets = [drawing.at(point) - drawing.at(support.point) for point in member.points]
            return all(abs(dot(offset, side)) < 0.5 for offset in offsets)
    return False


def _line_of_action(drawing: Drawing, support: Support, at: complex, side: complex, tie: float) -> Shaft:
    """A link or a cable shows its own line; another support gets a dashed one behind its ground."""
    if support.type in ("link", "cable"):
        return Shaft(at, at + side * tie)
    shaft = Shaft(at + side * 20, at + side * 58)
    drawing.sketch.add(Line((shaft.near, shaft.far), Ink.GUIDE))
    return Shaft(shaft.far, shaft.near)


def _facing(drawing: Drawing, support: Support) -> complex:
    """Supports one above another at the edge of a structure stand on a wall; others stand on the floor."""
    at = drawing.at(support.point)
    for load in drawing.structure.fluids:  # an upright gate is held from its dry side, unless at its foot
        start, end = drawing.at(load.start), drawing.at(load.end)
        if abs(start.real - at.real) + abs(end.real - at.real) < 0.5 and at.imag > min(start.imag, end.imag):
            return unit(drawing.notation.numerics.place(load.direction))
        push = drawing.notation.numerics.place(load.direction).real
        if push and at in (start, end) and at.imag > min(start.imag, end.imag):  # and so is any other, at its top
            return RIGHT if push > 0 else LEFT
    others = (drawing.at(other.point) - at for other in drawing.structure.supports)
    if any(abs(offset.real) < 0.5 < abs(offset.imag) for offset in others):
        for side in (LEFT, RIGHT):
            if all(dot(drawing.at(point) - at, side) < 0.5 for point in drawing.structure.points):
                return side
    return DOWN
