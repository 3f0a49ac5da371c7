"""The diagram of a member on one side of a cut."""

from copy import copy
from dataclasses import replace

from sympy import S

from tutor.figures.structure.actions import WorkSoFar, draw_actions
from tutor.figures.structure.cut_face import STUB, Face, draw_internal
from tutor.figures.structure.distances import draw_distances
from tutor.figures.structure.drawing import Drawing, framed, room_for
from tutor.figures.structure.measuring import Length
from tutor.figures.structure.moments import draw_arms
from tutor.figures.structure.posed import mark_slants
from tutor.figures.structure.slanted import draw_along
from tutor.figures.toolkit.geometry import LEFT, RIGHT, unit
from tutor.figures.toolkit.marks import mark_axes_aside, mark_slant
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Bar, Scene
from tutor.kinds.structure.frame.figures.bodies import draw_pulls
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.inside.parts import Part
from tutor.notation.writer import Notation
from tutor.problem.parts import Member
from tutor.problem.structure import X
from tutor.working.bodies import FreeBody

_WIDEST, _TALLEST = 135.0, 85.0
_STUB_ROOM = 80 + 45j


def part_figure(frame: Frame, part: FreeBody, notation: Notation, so_far: WorkSoFar) -> Scene:
    assert isinstance(part, Part)
    cut = part.face
    if cut.sample:
        notation = copy(notation)
        notation.numerics = notation.numerics.aside(dict(cut.sample))
        so_far = replace(so_far, known={*so_far.known, *dict(cut.sample)})
    points = {name: frame.points[name] for name in part.points} | {cut.name: cut.at}
    member = Member(cut.member, part.walk)
    loads = tuple(dict.fromkeys(force.spread for force in part.forces if force.spread))
    alone = replace(frame, points=points, members=(member,), arcs=part.arcs, loads=loads)

    def draw(drawing: Drawing) -> None:
        _draw(drawing, frame, part, so_far)

    width, height = room_for(len(points) + 1)
    if len(points) == 2 and not (cut.along.slanted or loads):  # a bare stub
        width, height = _STUB_ROOM.real, _STUB_ROOM.imag
    also = [notation.numerics.place(force.at) for force in part.forces]
    return framed(
        alone,
        notation,
        draw,
        also=also,
        usual=60,
        width=min(width, _WIDEST),
        height=min(height, _TALLEST),
        is_part=True,
    )


def _draw(drawing: Drawing, frame: Frame, part: Part, so_far: WorkSoFar) -> None:
    """`drawing` is of the part alone."""
    cut, face = part.face, _draw_member(drawing, frame, part)
    shafts = [draw_internal(drawing, action, face, so_far) for action in part.actions if action.role == "internal"]
    axial = next(shaft for shaft in shafts if shaft)
    outer = replace(_without_internal(part), points=tuple(drawing.structure.points))
    slants = draw_pulls(drawing, frame, outer, so_far)
    others = [force for force in outer.forces if force.role not in ("axial", "rope")]
    slants += draw_actions(drawing, outer, so_far, others)
    if cut.is_anywhere_on_a_curve:
        if any(asked.quantity.startswith(("N_", "V_", "diagrams")) for asked in frame.find):
            mark_slant(drawing.sketch, [(axial.near, axial.far)], frame.slope_letter)
    elif cut.along.slanted and any(equation.sum != "M" for equation in so_far.equations):
        slants.append((axial, cut.along))
    mark_slants(drawing, slants)
    drawing.names(drawing.structure.points, always=drawing.structure.points)
    _draw_distances(drawing, outer, so_far)
    mark_axes_aside(drawing.sketch, so_far.axis_pair)


def _without_internal(part: Part) -> Part:
    """The part with only what acts on it away from the cut."""
    forces = tuple(force for force in part.forces if force.role != "internal")
    couples = tuple(couple for couple in part.couples if couple.role != "internal")
    return replace(part, forces=forces, couples=couples)


def _draw_member(drawing: Drawing, frame: Frame, part: Part) -> Face:
    """Draw the part with its pins, and give its face. A cut just past a load or a corner stands clear of it."""
    cut, (member,) = part.face, drawing.structure.members
    outward = cut.along.arrow * part.sense
    path, at = list(drawing.path(member)), drawing.place(cut.at)
    is_loaded = any(action.point == cut.name for action in part.outer)
    holds_its_point = cut.side == ("+" if part.sense > 0 else "-")
    if holds_its_point and (is_loaded or not _runs_on(path, at, outward)):
        index = min(range(len(path)), key=lambda index: abs(path[index] - at))
        path[index : index + 1] = [at, at + outward * STUB, at]
        at += outward * STUB
    drawing.sketch.add(Bar(tuple(path), Ink.BODY, f"member:{member.name}", drawing.bar_width, rounded=False))
    replace(drawing, structure=frame).pins(point for point in part.points if point != cut.name or is_loaded)
    return Face(at, outward, part.sense)


def _runs_on(path: list[complex], face: complex, outward: complex) -> bool:
    """Whether the member ends at the face, already heading the way that the face looks."""
    for end, before in ((path[0], path[1:2]), (path[-1], path[-2:-1])):
        if before and abs(end - face) < 1e-6:
            return abs(unit(end - before[0]) - outward) < 0.1
    return False


def _draw_distances(drawing: Drawing, part: Part, so_far: WorkSoFar) -> None:
    """The arms of the forces, and the x of a cut that lies at x."""
    cut, side = part.face, None
    if cut.along.slanted:  # clear of the cut's own arrows
        side = LEFT if cut.along.arrow.real * part.sense > 0 else RIGHT
    origin = cut.at.each(lambda each: each.xreplace(dict.fromkeys(dict(cut.sample), S.Zero)))
    if cut.is_anywhere_on_a_curve:
        loaded = [force.at for force in part.forces if force.role != "resultant"]
        draw_distances(drawing, [origin, cut.at, *loaded], [origin, cut.at], side)
        return
    if cut.sample and cut.along.slanted:
        draw_along(drawing, [[Length(origin, cut.at, X)]])
    draw_arms(drawing, part, so_far, side)
    shows_x = any(term.arm == X for equation in so_far.equations for term in equation.terms)
    if cut.sample and not (cut.along.slanted or shows_x):
        ends = [origin, cut.at]
        draw_distances(drawing, *(([], ends) if cut.along.arrow.imag else (ends, [])))
