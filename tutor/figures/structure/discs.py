"""What is drawn about a disc: the surfaces that it rests on, and the ropes and couples that must clear its rim."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from sympy import Expr, pi

from tutor.exact.directions import Direction
from tutor.exact.units import LENGTH
from tutor.figures.structure.drawing import Drawing
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, UP, cross, dot, unit
from tutor.figures.toolkit.marks import mark_incline
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Line
from tutor.figures.toolkit.supports import ground
from tutor.problem.parts import Support

_FARTHEST_CORNER, _FARTHEST_TIE = 4.0, 3.0  # in radii, from a contact
_ROOM_FOR_AN_ANGLE, _TOP_OF_A_STEP = 48.0, 44.0
_PAST_THE_RIM = 22.0
_COUPLE_GAP = 9.0
_ROOMY_HUB = 52.0  # a radius that holds an arrow and its label
_IN_THE_WAY = 0.9  # the cosine of the angle from an arrow to a point that it would run into


@dataclass(frozen=True)
class _Surface:
    at: complex
    normal: Direction
    radius: float  # on the page
    exact_radius: Expr
    is_step: bool

    @property
    def along(self) -> complex:
        return self.normal.tangent().arrow

    def holds(self, place: complex) -> bool:
        return not self.is_step and abs(dot(place - self.at, self.normal.arrow)) < 0.5


def _circles(drawing: Drawing) -> Iterator[tuple[complex, float]]:
    """The centre and the radius of each disc, on the page."""
    for disc in drawing.structure.disc_members:
        centre, rim = map(drawing.at, disc.points[:2])
        yield centre, abs(rim - centre)


def couple_round_disc(drawing: Drawing, at: complex) -> float:
    """The radius for a couple at the centre of a disc, which stands just outside it. 0 at any other place."""
    return next((radius + _COUPLE_GAP for centre, radius in _circles(drawing) if centre == at), 0.0)


def length_past_rim(drawing: Drawing, at: complex, way: complex) -> float:
    """The length of a rope that leaves a place inside a disc and ends clear of it. 0 from any other place."""
    for centre, radius in _circles(drawing):
        if abs(at - centre) < 0.95 * radius:
            return dot(centre - at, way) + math.sqrt(radius**2 - cross(centre - at, way) ** 2) + _PAST_THE_RIM
    return 0.0


def length_on_disc(drawing: Drawing, at: complex, way: complex, side: complex | None) -> float:
    """The least length of an arrow on this `side` of a place in a disc: a pull ends clear of the rim."""
    pulls = side is not None and abs(unit(side) - way) < 1e-6
    return max(_length_past_hub(drawing, at), length_past_rim(drawing, at, way) if pulls else 0)


def _length_past_hub(drawing: Drawing, at: complex) -> float:
    """The length of an arrow at the centre of a spool that keeps its label off the hub's edge. 0 at any other place."""
    for disc in drawing.structure.disc_members:
        if (hub := drawing.structure.hub_of(disc)) and drawing.at(disc.points[0]) == at:
            radius = abs(drawing.at(hub) - at)
            return radius if radius < _ROOMY_HUB else 0.0
    return 0.0


def side_of_weight(drawing: Drawing, point: str, way: complex) -> complex | None:
    """Above the centre of a disc that rests on a surface, which leaves its lower half to the contacts. Else None."""
    structure = drawing.structure
    resting = {structure.disc_at(each.point) for each in filter(structure.is_under_a_disc, structure.supports)}
    is_centre = any(disc and disc.points[0] == point and not structure.hub_of(disc) for disc in resting)
    return UP if is_centre and way == DOWN else None


def is_pull_on_disc(drawing: Drawing, point: str, way: complex) -> bool:
    """Whether a load is drawn as a rope's pull: along a tangent of a disc or its hub, or sideways from its centre."""
    if any(disc.points[0] == point for disc in drawing.structure.disc_members):
        others = (drawing.at(other) - drawing.at(point) for other in drawing.structure.points if other != point)
        return bool(way.real) and way.imag >= 0 and all(dot(unit(offset), way) < _IN_THE_WAY for offset in others)
    disc = drawing.structure.disc_at(point) if point in drawing.structure.points else None
    return disc is not None and abs(dot(unit(drawing.at(point) - drawing.at(disc.points[0])), way)) < 1e-3


def is_pin_on_a_surface(drawing: Drawing, support: Support) -> bool:
    """Whether it pins a bar to the very floor or slope that a disc rests on."""
    return support.type == "pin" and any(surface.holds(drawing.at(support.point)) for surface in _surfaces(drawing))


def tie_to_surface(drawing: Drawing, support: Support) -> complex | None:
    """Where a cable meets the wall or the slope that a disc rests on, if it runs toward one that is near."""
    if support.type != "cable" or support.direction is None or support.to_anchor(drawing.structure.landmarks):
        return None
    at, way = drawing.at(support.point), drawing.notation.direction(support.direction).arrow
    for surface in _surfaces(drawing):
        closing = -dot(way, surface.normal.arrow)
        if closing > 1e-6 and not surface.is_step:
            end = at + way * dot(at - surface.at, surface.normal.arrow) / closing
            if dot(end - at, way) > 1 and abs(end - surface.at) < _FARTHEST_TIE * surface.radius:
                return end
    return None


def draw_surfaces(drawing: Drawing) -> list[tuple[Shaft, Direction]]:
    """The floors, walls, slopes and steps under discs. Returns the lines whose directions are still to be marked."""
    surfaces = _surfaces(drawing)
    slants = []
    for surface in surfaces:
        if surface.is_step:
            slants += _draw_step(drawing, surface, has_floor=len(surfaces) > 1)
            continue
        ways = (-surface.along, surface.along)
        ends = [surface.at + way * _reach(drawing, surface, way, surfaces) for way in ways]
        drawing.sketch.add(*ground(ends[0], ends[1], -surface.normal.arrow))
        is_lowest = not any(surface.holds(other.at) and other.at.imag < surface.at.imag for other in surfaces)
        if surface.normal.slanted and is_lowest:
            foot, head = sorted(ends, key=lambda end: end.imag, reverse=surface.normal.arrow.imag < 0)
            line = Shaft(foot, foot + unit(head - foot) * _ROOM_FOR_AN_ANGLE)
            mark_incline(drawing.sketch, line, _slope_of(surface), drawing.notation)
    return slants


def _surfaces(drawing: Drawing) -> list[_Surface]:
    return [_surface(drawing, each) for each in filter(drawing.structure.is_under_a_disc, drawing.structure.supports)]


def _surface(drawing: Drawing, support: Support) -> _Surface:
    structure, at = drawing.structure, drawing.at(support.point)
    disc = structure.disc_at(support.point)
    assert disc is not None and support.direction is not None
    radius = abs(at - drawing.at(disc.points[0]))
    exact = drawing.notation.numerics.aside().norm(structure.line(*disc.points[:2]))
    return _Surface(at, drawing.notation.direction(support.direction), radius, exact, structure.is_step(support))


def _slope_of(surface: _Surface) -> Direction:
    """Its own direction, by the angle with the horizontal."""
    tangent = surface.normal.tangent()
    if tangent.angle is None or not tangent.from_vertical or not tangent.angle.is_number:
        return tangent
    return replace(tangent, angle=pi / 2 - tangent.angle, from_vertical=False)


def _reach(drawing: Drawing, surface: _Surface, way: complex, surfaces: Sequence[_Surface]) -> float:
    """How far it runs this way: to the nearest corner, halfway to the next contact on it, or past what is on it."""
    near = [stop for stop in _stops(drawing, surface, way, surfaces) if 1 < stop < _FARTHEST_CORNER * surface.radius]
    if near:
        return min(near)
    is_foot = surface.normal.slanted and way.imag < 0
    reach = surface.radius + (_PAST_THE_RIM if is_foot else 0)
    past = _PAST_THE_RIM + (_ROOM_FOR_AN_ANGLE if is_foot else 0)
    for support in drawing.structure.supports:
        place = drawing.at(support.point) if support.type == "pin" else tie_to_surface(drawing, support)
        if place is not None and surface.holds(place):
            reach = max(reach, dot(place - surface.at, way) + past)
    return reach


def _stops(drawing: Drawing, surface: _Surface, way: complex, surfaces: Sequence[_Surface]) -> list[float]:
    """The distance this way to where each other surface meets it or takes over from it."""
    stops = []
    for other in surfaces:
        normal = complex(math.copysign(1, other.normal.arrow.real)) if other.is_step else other.normal.arrow
        closing, gap = -dot(way, normal), dot(surface.at - other.at, normal)
        bounds_all = other.is_step or all(dot(centre - other.at, normal) > 0 for centre, _ in _circles(drawing))
        if closing > 1e-6 and bounds_all:
            stops.append(gap / closing)
        elif abs(closing) + abs(gap) < 0.5:
            stops.append(dot(other.at - surface.at, way) / 2)
    return stops


def _draw_step(drawing: Drawing, step: _Surface, *, has_floor: bool) -> list[tuple[Shaft, Direction]]:
    """The step with its height, and the radius to its corner. Returns that radius, if its slant is a plain one."""
    sketch, behind = drawing.sketch, complex(-math.copysign(1, step.normal.arrow.real))
    centre = step.at + step.normal.arrow * step.radius
    foot, top = complex(step.at.real, centre.imag - step.radius), behind * _TOP_OF_A_STEP
    sketch.add(*ground(step.at, step.at + top, DOWN), Line((step.at, foot), Ink.SUPPORT))
    sketch.add(Line((centre, step.at), Ink.GUIDE))
    if not has_floor:
        sketch.add(*ground(foot, complex(centre.real, foot.imag) - behind * step.radius, DOWN))
    if step.normal.angle is not None:
        return [(Shaft(centre, step.at), step.normal)]
    height = drawing.notation.numerics.aside().exact(step.exact_radius * (1 - step.normal.unit.y))
    draw_chains(sketch, Chain([foot, step.at + top], [drawing.notation.quantity(height, LENGTH)], behind))
    return [] if step.normal.has_rounded_slope else [(Shaft(centre, step.at), step.normal)]
