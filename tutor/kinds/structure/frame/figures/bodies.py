"""The diagram of one free body of a frame."""

from itertools import combinations

from tutor.figures.structure.actions import WorkSoFar, draw_actions, force_tag, size_label
from tutor.figures.structure.applied import Slant, draw_on
from tutor.figures.structure.drawing import Drawing, framed, room_for
from tutor.figures.structure.free_body import free_body_figure
from tutor.figures.structure.moments import draw_arms, draw_moment_points, within_reach
from tutor.figures.structure.posed import mark_slants
from tutor.figures.toolkit.marks import mark_axes_aside
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Circle, Line, Scene
from tutor.figures.toolkit.supports import pin
from tutor.kinds.structure.frame.figures.fittings import draw_fittings, draw_inner_ropes
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.axles import pulleys_left_off
from tutor.notation.writer import Notation
from tutor.working.bodies import Force, FreeBody

_REPEATED = 0.82  # the whole frame has been seen in the problem's figure, so its diagram may be less tall


def body_figure(frame: Frame, body: FreeBody, notation: Notation, so_far: WorkSoFar) -> Scene:
    if body.kind in ("joint", "section"):
        return free_body_figure(frame, body, notation, so_far.known, so_far.equations)
    slid = (dict(force.also_at)[point] for point, force in so_far.slides.items())
    places = [*(force.at for force in body.forces), *slid, *within_reach(frame, notation, so_far.moment_points)]

    def draw(drawing: Drawing) -> None:
        slants = draw_body(drawing, frame, body, so_far)
        draw_moment_points(drawing, body, so_far, body.points)
        mark_slants(drawing, slants)
        pivots = [name for name in so_far.moment_points.values() if name in frame.points]
        drawing.names(dict.fromkeys([*body.points, *pivots, *so_far.slides]), always=pivots)
        draw_arms(drawing, body, so_far)
        mark_axes_aside(drawing.sketch, so_far.axis_pair)

    members, also = [frame.member[name] for name in body.members], list(map(notation.numerics.place, places))
    # An arm that is written as 4 cos 35° takes the room of one more point.
    projected = {
        term.projected for each in so_far.equations for term in each.terms if term.projected and frame.placements
    }
    width, height = room_for(len(body.points) + len(so_far.slides) + len(projected))
    if body.kind == "whole" and not frame.is_one_body:
        height *= _REPEATED
    return framed(frame, notation, draw, members, also=also, usual=60, width=width, height=height)


def draw_body(drawing: Drawing, frame: Frame, body: FreeBody, so_far: WorkSoFar) -> list[Slant]:
    """Draw its members, pins and pulleys, and the forces on it. Returns the arrows whose angles may be marked."""
    pulls = [force for force in body.forces if force.role in ("axial", "rope")]
    pulleys = _pulleys_of(frame, body)
    draw_fittings(drawing, frame, body.members, pulleys)
    drawing.members(body.members)
    _draw_seams(drawing, frame, body)
    if body.members:
        drawing.pins(body.points)
    else:
        drawing.sketch.add(*(pin(drawing.at(point), f"joint:{point}", 2.6) for point in body.points))
    draw_inner_ropes(drawing, frame, body, pulleys)
    slants = [_draw_pull(drawing, body, force, so_far) for force in pulls]
    return slants + draw_actions(drawing, body, so_far, (force for force in body.forces if force not in pulls))


def _draw_seams(drawing: Drawing, frame: Frame, body: FreeBody) -> None:
    """Dash the lines that part a plate into the pieces that are weighed, and mark the centroid of each."""
    pieces = [piece for piece in frame.own_weights if piece.member in body.members]
    for piece in pieces:
        drawing.sketch.add(Circle(drawing.place(frame.points[piece.at] + piece.offset), 1.2, Ink.DOT))
    for first, second in combinations(pieces, 2):
        shared = [drawing.place(corner) for corner in first.corners if corner in second.corners]
        if len(shared) == 2:
            drawing.sketch.add(Line(tuple(shared), Ink.GUIDE))


def draw_pulls(drawing: Drawing, frame: Frame, body: FreeBody, so_far: WorkSoFar) -> list[Slant]:
    """Draw the forces of two-force members and ropes on a part of a member, with the pulleys of those."""
    draw_fittings(drawing, frame, (), _pulleys_of(frame, body))
    return [_draw_pull(drawing, body, force, so_far) for force in body.forces if force.role in ("axial", "rope")]


def _pulleys_of(frame: Frame, body: FreeBody) -> list[str]:
    """Those at which a rope is cut; and, on the whole frame, all that it carries. None that is left off."""
    shown = {force.point for force in body.forces if force.role == "rope"}
    if body.kind == "whole":
        shown.update(frame.points)
    shown.difference_update(pulleys_left_off(frame, body.forces))
    return [point for point in frame.pulleys if point in shown]


def _draw_pull(drawing: Drawing, body: FreeBody, force: Force, so_far: WorkSoFar) -> Slant:
    """Draw a pull where the rope or the two-force member was; on such a member itself, clear of its ends."""
    at, notation = drawing.place(force.at), drawing.notation
    side = force.direction.arrow
    if force.also_at:
        side = (drawing.place(force.also_at[0][1]) - at) * (-1 if force.member in body.members else 1)
    is_clear = all(abs(spoke - side / abs(side)) > 0.3 for spoke in drawing.sketch.spokes(at, 3))
    latex, ink, tag = size_label(force.size, notation), so_far.ink(force.size, notation), force_tag(force, notation)
    return draw_on(drawing, at, force.direction, latex, ink, tag, side if is_clear or force.role == "rope" else None)
