"""The free-body diagram of a section: the side kept, the cut, and the edge of the other side, if it fits."""

from collections.abc import Mapping, Sequence

from tutor.figures.structure.actions import WorkSoFar, draw_actions, force_tag, size_label
from tutor.figures.structure.applied import Slant
from tutor.figures.structure.cut import Crossing, draw_cut
from tutor.figures.structure.drawing import Drawing, framed
from tutor.figures.structure.moments import draw_arms, draw_moment_points, within_reach
from tutor.figures.structure.posed import mark_slants
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Patch, cross, dot, unit
from tutor.figures.toolkit.marks import mark_angle_of, mark_axes_aside, mark_slope_in_full
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import NORMAL, Arrow, Bar, Scene
from tutor.figures.toolkit.spots import Spot, beside
from tutor.figures.toolkit.typesetting import typeset
from tutor.notation.writer import Notation
from tutor.problem.parts import Member
from tutor.problem.structure import Structure
from tutor.working.bodies import Force, FreeBody

_KEPT = 0.36  # of each member that is cut
_ARROW = 28.0


def section_figure(structure: Structure, body: FreeBody, notation: Notation, so_far: WorkSoFar) -> Scene:
    pivots = [notation.numerics.place(point) for point in within_reach(structure, notation, so_far.moment_points)]
    slid = [notation.numerics.place(dict(force.also_at)[point]) for point, force in so_far.slides.items()]
    shown = _shown_members(structure, body)

    def draw(drawing: Drawing) -> None:
        crossings = {name: _crossing(drawing, structure.member[name], body) for name in body.cut}
        cramped = _cramped_side(drawing, body, crossings, so_far)
        if not cramped:
            _draw_discarded(drawing, body, shown, crossings)
        _draw_kept(drawing, body, shown, crossings)
        slants = _draw_forces(drawing, body, so_far, crossings)
        draw_moment_points(drawing, body, so_far, in_view=body.points if cramped else _points_of(shown))
        _mark_slopes(drawing, body, so_far, crossings)  # before the labels are placed, which are freer to move
        mark_slants(drawing, slants)
        _name_points(drawing, body, so_far, () if cramped else shown)
        draw_arms(drawing, body, so_far, -cramped if cramped.real else None)
        mark_axes_aside(drawing.sketch, so_far.axis_pair)

    return framed(structure, notation, draw, shown, also=[*pivots, *slid], usual=74, may_spread=True)


def _shown_members(structure: Structure, body: FreeBody) -> Sequence[Member]:
    """The side kept, and of the other side just the edge that the cut members were pinned to."""
    shown = set(body.points)
    for name in body.cut:
        shown.update(structure.member[name].points)
    return [member for member in structure.members if shown.issuperset(member.points)]


def _points_of(members: Sequence[Member]) -> list[str]:
    return list(dict.fromkeys(point for member in members for point in member.points))


def _crossing(drawing: Drawing, member: Member, body: FreeBody) -> Crossing:
    root, far = map(drawing.at, member.ends if member.ends[0] in body.points else member.ends[::-1])
    return Crossing(root + (far - root) * _KEPT, unit(far - root), abs(far - root) * (1 - _KEPT))


def _cramped_side(drawing: Drawing, body: FreeBody, crossings: Mapping[str, Crossing], so_far: WorkSoFar) -> complex:
    """The way to the discarded side, where the panel is too narrow for both that side and the labels; else 0."""
    away = sum(crossing.outward for crossing in crossings.values()) / len(crossings)
    if abs(away) < 0.4:
        return 0j
    side = max((RIGHT, UP, LEFT, DOWN), key=lambda axis: dot(axis, away))
    labels = [typeset(size_label(f.size, drawing.notation), NORMAL) for f in body.forces if f.role == "axial"]
    widest = max((label.width for label in labels), default=0)
    room = max(crossing.removed * dot(crossing.outward, side) for crossing in crossings.values())
    # With a moment point off the structure the figure is too wide to grow, should a slope triangle need the room.
    has_far_point = any(name not in drawing.structure.points for name in so_far.moment_points.values())
    return 0j if room > widest + (30 if has_far_point and side.real else 18) else side


def _draw_discarded(
    drawing: Drawing, body: FreeBody, shown: Sequence[Member], crossings: Mapping[str, Crossing]
) -> None:
    for name, crossing in crossings.items():
        stub = Bar((crossing.point, crossing.far), Ink.FAINT, f"member:{name}", drawing.bar_width, rounded=False)
        drawing.sketch.add(stub)
    kept = set(body.points)
    drawing.members((member.name for member in shown if kept.isdisjoint(member.points)), Ink.FAINT)


def _draw_kept(drawing: Drawing, body: FreeBody, shown: Sequence[Member], crossings: Mapping[str, Crossing]) -> None:
    kept = set(body.points)
    drawing.members(member.name for member in shown if kept.issuperset(member.points))
    for name, crossing in crossings.items():
        root = next(drawing.at(end) for end in drawing.structure.member[name].ends if end in kept)
        drawing.sketch.add(Bar((root, crossing.point), Ink.BODY, f"member:{name}", drawing.bar_width, rounded=False))
    draw_cut(drawing.sketch, list(crossings.values()))
    drawing.pins(body.points)


def _exposed(body: FreeBody) -> dict[str, Force]:
    """The force of each cut member that has one."""
    return {force.member: force for force in body.forces if force.role == "axial" and force.member in body.cut}


def _draw_forces(drawing: Drawing, body: FreeBody, so_far: WorkSoFar, crossings: Mapping[str, Crossing]) -> list[Slant]:
    exposed = _exposed(body)
    arrows = {name: _draw_exposed(drawing, force, crossings[name], so_far) for name, force in exposed.items()}
    for name, force in exposed.items():
        if so_far.resolves(force) and force.direction.angle is not None and not drawing.dense:
            _mark_angle_of(drawing, force, crossings[name], so_far)
    for name, crossing in crossings.items():
        if name in exposed:
            _label_exposed(drawing, exposed[name], crossing, arrows[name])
        else:
            _mark_idle(drawing, crossing)
    return draw_actions(drawing, body, so_far, (f for f in body.forces if f not in exposed.values()))


def _mark_slopes(drawing: Drawing, body: FreeBody, so_far: WorkSoFar, crossings: Mapping[str, Crossing]) -> None:
    """Give each cut member that is resolved by its slope a triangle: on itself, or further along its chord."""
    if drawing.dense:
        return
    _keep_lanes(drawing, body)
    for name, force in _exposed(body).items():
        slope = force.direction.slope
        if slope is None or force.direction.angle is not None or not so_far.resolves(force):
            continue
        own = Shaft(drawing.place(force.at), crossings[name].far)
        run, rise, hypotenuse = map(drawing.notation.length, slope)
        past_the_arrow = Shaft(crossings[name].point + crossings[name].outward * _ARROW, own.far)
        lines = [past_the_arrow, *_carrying_on(drawing, body, force.point, own), *_guides(drawing, so_far, own)]
        mark_slope_in_full(drawing.sketch, own, lines, run, rise, hypotenuse)


def _guides(drawing: Drawing, so_far: WorkSoFar, line: Shaft) -> list[Shaft]:
    """The dashed line, if any, that carries a cut member's line on to a moment point off the structure."""
    off = [point for point, name in so_far.moment_points.items() if name not in drawing.structure.points]
    found = []
    for at in map(drawing.place, within_reach(drawing.structure, drawing.notation, off)):
        for end, reach in ((line.far, line.far - line.near), (line.near, line.near - line.far)):
            if dot(unit(at - end), unit(reach)) > 1 - 1e-9:
                found.append(Shaft(end, end + unit(reach) * min(abs(at - end), 1.5 * abs(reach))))
    return found


def _carrying_on(drawing: Drawing, body: FreeBody, joint: str, line: Shaft) -> list[Shaft]:
    """The member of the side kept, if any, that carries a cut member's line on through its joint."""
    found = []
    for member in drawing.structure.members_at[joint]:
        piece = Shaft(*map(drawing.at, member.ends))
        is_in_line = abs(cross(unit(piece.far - piece.near), unit(line.far - line.near))) < 1e-6
        if is_in_line and set(member.ends) <= set(body.points):
            found.append(piece)
    return found


def _keep_lanes(drawing: Drawing, body: FreeBody) -> None:
    """Note the level and upright lines through the cut members' joints, along which their arms are dimensioned."""
    box = drawing.sketch.box
    for name in body.cut:
        for joint in map(drawing.at, drawing.structure.member[name].ends):
            drawing.sketch.lanes += [Patch(joint, box.width, 1.5), Patch(joint, 1.5, box.height)]


def _name_points(drawing: Drawing, body: FreeBody, so_far: WorkSoFar, shown: Sequence[Member]) -> None:
    pivots = [name for name in (*so_far.moment_points.values(), *so_far.slides) if name in drawing.structure.points]
    named = dict.fromkeys([*pivots, *body.points])
    ends = [point for name in body.cut for point in drawing.structure.member[name].ends]
    drawing.names(named, always=[*pivots, *([] if drawing.dense else ends)])
    drawing.names((point for point in _points_of(shown) if point not in named), Ink.FAINT)


def _mark_idle(drawing: Drawing, crossing: Crossing) -> None:
    """Write 0 by a member that is cut and has no force drawn: it was found to carry none."""
    spots = beside(crossing.point, crossing.point + crossing.outward * 20, gap=4.4)
    drawing.sketch.label("0", spots, Ink.KNOWN, optional=True)


def _draw_exposed(drawing: Drawing, force: Force, crossing: Crossing, so_far: WorkSoFar) -> Arrow:
    """Draw the force of a cut member, along the part that was taken away."""
    along, notation = crossing.outward, drawing.notation
    near = crossing.point + along * 1.5
    far = near + along * max(17.0, min(_ARROW, crossing.removed - 9))
    ink, pulls = so_far.ink(force.size, notation), dot(force.direction.arrow, along) > 0
    arrow = Arrow((near, far) if pulls else (far, near), ink, force_tag(force, notation))
    drawing.sketch.add(arrow)
    return arrow


def _mark_angle_of(drawing: Drawing, force: Force, crossing: Crossing, so_far: WorkSoFar) -> None:
    """Mark a cut member's angle at its force's tail, or at its far joint. The forces' labels then make way.

    One that is slid further along its chord has its angle there, clear of the cut.
    """
    root = drawing.place(force.at)
    further = [(drawing.at(point), root) for point, _ in force.also_at[1:] if so_far.slides.get(point) == force]
    corners = further or [(crossing.point, crossing.far), (crossing.far, root)]
    mark_angle_of(drawing.sketch, corners, force.direction, drawing.notation)


def _label_exposed(drawing: Drawing, force: Force, crossing: Crossing, arrow: Arrow) -> None:
    along = crossing.outward
    near, far = sorted(arrow.points, key=lambda point: dot(point, along))
    alongside: list[Spot] = []
    for gap in (6, 4.2):  # well clear of the faint member under the arrow, if there is room
        alongside += beside(near + along * 6, far + along * 6, near - drawing.centre, gap)
    spots = [Spot(far, along), *alongside, *beside(near, far, near - drawing.centre, 7)]
    drawing.sketch.label(size_label(force.size, drawing.notation), spots, arrow.ink, owner=arrow)
