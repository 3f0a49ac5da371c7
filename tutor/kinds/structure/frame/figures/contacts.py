"""The discs and the contacts of a frame, on the figure of its problem."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.exact.directions import Direction
from tutor.exact.numerics import Numerics
from tutor.exact.units import LENGTH
from tutor.exact.vectors import Vec
from tutor.figures.structure.applied import Slant
from tutor.figures.structure.drawing import Drawing
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.geometry import Patch, dot, heading, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, SMALL, Arrow, Line
from tutor.figures.toolkit.spots import Spot, around, beside, beyond
from tutor.kinds.structure.frame.problem import Frame
from tutor.problem.loads import PointLoad
from tutor.problem.parts import Contact, Member
from tutor.problem.posing import Between, Distances, Extent, Meeting, Placement, Reach

_NORMAL = 40.0  # the length of a contact's line, where its angle is marked
_LEFTWARD, _RIGHTWARD = (135, 215, 160), (45, -35, 20)  # the slants at which a radius is drawn


def without_rims(frame: Frame, numerics: Numerics) -> Frame:
    """The frame as it is dimensioned: without the points that a disc's radius and a marked direction place."""
    if not frame.disc_members:
        return frame
    placed = _placed_points(frame, numerics)
    placements = {point: placement for point, placement in frame.placements.items() if point not in placed}
    bars = (member for member in frame.members if member not in frame.disc_members)
    members = [replace(bar, points=tuple(point for point in bar.points if point not in placed)) for bar in bars]
    members += [Member(disc.name, disc.points[:1] * 2) for disc in frame.disc_members if disc.points[0] not in placed]
    points = {name: place for name, place in frame.points.items() if name not in placed}
    loads = tuple(load for load in frame.loads if getattr(load, "at", "") not in placed)
    return replace(frame, points=points, members=tuple(members), loads=loads, placements=placements)


def _placed_points(frame: Frame, numerics: Numerics) -> set[str]:
    placed: set[str] = set()
    for disc in frame.disc_members:
        placed.update(point for point in disc.points[1:] if _is_placed(frame, disc, point, numerics))
        if _is_nested(frame, disc):
            placed.update(point for point in disc.points if point in frame.contacts or point == disc.points[0])
        elif _is_placed_by_contact(frame, disc, set(disc.points[1:]) - placed):
            placed.add(disc.points[0])
    while True:
        measured = [placement for point, placement in frame.placements.items() if point not in placed]
        needed = placed & {point for placement in measured for point in _rested_on(placement)}
        if not needed:
            return placed
        placed -= needed


def _is_nested(frame: Frame, disc: Member) -> bool:
    """Whether it lies between a surface and a bar, and the place where it touches the bar was found from its centre."""
    touches = [point for point in disc.points if point in frame.contacts]
    rests = any(support.point in disc.points for support in filter(frame.is_under_a_disc, frame.supports))
    if len(touches) != 1 or not rests or len(frame.members_at[disc.points[0]]) > 1:
        return False
    (bar,) = (member for member in frame.members_at[touches[0]] if member != disc)
    placement = frame.placements.get(touches[0])
    is_along_it = bar not in frame.disc_members and touches[0] not in bar.ends and frame.is_straight(bar)
    return is_along_it and isinstance(placement, Reach) and placement.start == disc.points[0]


def _is_placed_by_contact(frame: Frame, disc: Member, dimensioned: set[str]) -> bool:
    """Whether its centre is one radius from a contact: square from a bar, or on a line from another disc."""
    if len(frame.members_at[disc.points[0]]) > 1:
        return False
    placement = frame.placements.get(disc.points[0])
    if dimensioned:
        contact = frame.contacts.get(min(dimensioned))
        if len(dimensioned) > 1 or contact is None:
            return False
        is_from_its_rim = isinstance(placement, Reach) and placement.start in disc.points
        return is_from_its_rim or contact.direction.x * contact.direction.y == 0
    touched = [other for point in disc.points if point in frame.contacts for other in frame.members_at[point]]
    centres = [other.points[0] for other in touched if other in frame.disc_members]
    return isinstance(placement, Reach | Distances) and set(_rested_on(placement)) <= set(centres)


def _rested_on(placement: Placement) -> list[str]:
    """The points from which the file has placed another."""
    if isinstance(placement, Meeting | Distances):
        return list(placement.starts)
    if isinstance(placement, Reach | Extent):
        return [placement.start, *(placement.heading.line or ())]
    return [placement.start, placement.end] if isinstance(placement, Between) else [placement.start]


def _is_placed(frame: Frame, disc: Member, point: str, numerics: Numerics) -> bool:
    centre = frame.points[disc.points[0]]
    radius, rim = frame.points[point] - centre, frame.points[disc.points[1]] - centre
    if point != frame.hub_of(disc) and not numerics.is_zero(radius.dot(radius) - rim.dot(rim)):
        return False
    if any(frame.shapes.get(member.name) != "disc" for member in frame.members_at[point]):
        return False
    lines = [support.direction for support in frame.supports_at.get(point, ()) if support.direction]
    is_radial = point in frame.contacts or any(numerics.is_zero(line.cross(radius)) for line in lines)
    lines += [load.direction for load in frame.loads if isinstance(load, PointLoad) and load.at == point]
    is_tangent = any(numerics.is_zero(line.dot(radius)) for line in lines)
    return is_radial or is_tangent or numerics.is_zero(radius.x * radius.y)


def _label_coefficient(drawing: Drawing, frame: Frame, point: str, normal: complex) -> None:
    contact, at = frame.contacts[point], drawing.at(point)
    away = -normal if contact.on in frame.shapes else normal  # off the solid of the two
    sides = [unit(normal * turn + away * lean) for lean in (0.1, 0.4) for turn in (1j, -1j)]
    spots = [Spot(at, side, gap) for gap in (16, 24, 32) for side in sides]
    if frame.disc_at(point):  # where a lever stands close by, there is room on the disc itself
        spots += [Spot(at + away * aside, -away, gap) for aside in (16j, -16j, 26j, -26j) for gap in (8, 14, 22)]
    latex = drawing.notation.phrase("figure.coefficient", mu=contact.mu_s)
    disc = frame.disc_at(point)
    if disc and not any(drawing.sketch.room(latex, spot, MEDIUM) for spot in spots):
        # Further off it could be taken for another point's, so it stands by the disc and names its own.
        latex = drawing.notation.phrase("figure.coefficient_at", mu=contact.mu_s, point=point)
        centre = drawing.at(disc.points[0])
        ways = [unit(at - centre) * heading(turn) for turn in (-70, 70, -90, 90, -110, 110, 180)]
        spots = [Spot(centre + way * abs(at - centre), way, gap) for gap in (5, 12) for way in ways]
    else:
        spots += around(at, away, (12, 20))
    drawing.sketch.label(latex, spots, size=MEDIUM)


def draw_contacts(drawing: Drawing, frame: Frame) -> list[Slant]:
    """The coefficient of each rough contact, and the line of each slanted one that no straight member shows."""
    slants = []
    for point, contact in frame.contacts.items():
        at, direction = drawing.at(point), drawing.notation.direction(contact.direction)
        if contact.mu_s != 0:
            _label_coefficient(drawing, frame, point, direction.arrow)
        if direction.slanted and not _lies_on_a_bar(drawing, frame, contact, direction.arrow):
            discs = [member for member in frame.members_at[point] if member in frame.disc_members]
            ends = [drawing.at(disc.points[0]) for disc in discs] or [at + direction.arrow * _NORMAL]
            line = Shaft(ends[0], ends[1] if ends[1:] else at)
            drawing.sketch.add(Line((line.near, line.far), Ink.GUIDE))
            if _needs_a_mark(drawing, frame, direction):
                slants.append((line, direction))
    return slants


def _needs_a_mark(drawing: Drawing, frame: Frame, direction: Direction) -> bool:
    """Not where the slant of a contact follows from the dimensions, or is that of a slope which is marked."""
    for support in filter(frame.is_under_a_disc, frame.supports):
        if support.direction and abs(dot(drawing.notation.direction(support.direction).arrow, direction.arrow)) < 1e-6:
            return False
    return direction.angle is not None or all(side.is_Rational for side in direction.slope or ())


def _lies_on_a_bar(drawing: Drawing, frame: Frame, contact: Contact, normal: complex) -> bool:
    """Whether a bar runs at right angles to the contact's force, so that its own slope gives that of the force."""
    for member in (member for member in frame.members_at[contact.point] if member.name not in frame.shapes):
        others = [drawing.at(point) - drawing.at(contact.point) for point in member.points if point != contact.point]
        if any(abs(dot(unit(offset), normal)) < 0.01 for offset in others):
            return True
    return False


def draw_radii(drawing: Drawing) -> None:
    """Each disc's radius, and that of a spool's hub."""
    frame = drawing.structure
    for disc in frame.disc_members:
        centre, rim = (frame.points[point] for point in disc.points[:2])
        if hub := frame.hub_of(disc):
            _draw_radius(drawing, centre, frame.points[hub], _LEFTWARD, is_hub=True)
            _draw_radius(drawing, centre, rim, _RIGHTWARD, abs(drawing.at(hub) - drawing.place(centre)))
        else:
            _draw_radius(drawing, centre, rim, (*_LEFTWARD, *_RIGHTWARD))


def _draw_radius(
    drawing: Drawing, centre: Vec, rim: Vec, angles: Sequence[int], covered: float = 0, *, is_hub: bool = False
) -> None:
    """Along the clearest of a few slanted lines. Its value keeps off the length `covered` by a hub."""
    notation, sketch = drawing.notation, drawing.sketch
    start, reach = drawing.place(centre), abs(drawing.place(rim) - drawing.place(centre))
    ways = [heading(degrees) for degrees in angles]
    way = min(ways, key=lambda w: len(sketch.taken.meeting(Patch.between(start + w * 6, start + w * (reach + 26), 18))))
    end = start + way * reach
    sketch.add(Arrow((start, end), Ink.THIN))
    latex = notation.quantity(notation.numerics.aside().norm(rim - centre), LENGTH)
    along, past = beside(start + way * covered, end, aligned=True), beyond(start, end)
    sketch.label(latex, [*past, *along] if is_hub else [*along, *past], size=SMALL)
