"""Forces that meet, as pulls on an eye with the axes through it."""

import cmath
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain, combinations

from tutor.exact import trig
from tutor.exact.directions import Direction, direction_of
from tutor.exact.units import ANGLE, FORCE
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.structure.applied import ink_of, load_label
from tutor.figures.structure.joint import opened
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.couples import draw_couple
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Patch, dot, turn_between, unit
from tutor.figures.toolkit.marks import base_of, mark_angle, mark_direction
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Circle, Line, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.spots import Spot, around, beyond
from tutor.figures.toolkit.supports import ground
from tutor.kinds.structure.forces.problem import WHOLE, Applied, ForceSystem
from tutor.notation.names import bold_tex, symbol_tex
from tutor.notation.writer import Notation
from tutor.problem.loads import CoupleLoad, PointLoad

LONGEST, _SHORTEST = 84.0, 64.0  # of the arrows
RING, _HOLE, _SHANK = 5.5, 2.8, 15.0
_FIRST_ARC, _BETWEEN_ARCS, _PAST_AN_ARC = 26.0, 22.0, 16.0
_VALUE_WIDTH, _VALUE_HEIGHT, _WIDEST_ARC = 20.0, 13.0, 74.0
_AXIS, _HALF_AXIS = 62.0, 40.0
_CLEAR = 0.74  # the cosine of the least angle between the eye's shank and a force
_FIXED_THINGS = ("eye", "eyebolt", "hook", "bolt", "screw", "bracket", "anchor", "stake", "post", "support")
_NARROWEST = math.radians(13)
_MOUNTINGS = {"ceiling": (UP,), "wall": (LEFT, RIGHT), "floor": (DOWN,), "ground": (DOWN,)}
_BY_AN_AXIS = math.cos(math.radians(6))  # an arrow so close to an axis would hide its tip
_CARRIED_ON = 22.0  # of an axis, past an arrow that lies along it


@dataclass(frozen=True)
class Ray:
    """A force, or a named line through the eye."""

    direction: Direction
    latex: str
    ink: Ink
    size: float = 0.0  # 0 for a line, and negative for a force of unknown size
    is_marked: bool = True  # its angle or slope is shown


def suits(system: ForceSystem, notation: Notation) -> bool:
    """Whether all the loads are at one point, and any other point only gives a line from there by its angle."""
    centre = _centre(system)
    if system.members or not all(load.point == centre and load.offset == ORIGIN for load in system.applied):
        return False
    if system.asks_for("crossing") or (system.asks_for("intercept") and centre != system.origin):
        return False
    for one in system.questions:
        if one.point not in ("", centre) or not all(
            centre in line and set(line) <= system.points.keys() for line in one.lines
        ):
            return False
    return all(ray.direction.slope is None for ray in _lines(system, notation))


def _centre(system: ForceSystem) -> str:
    return system.applied[0].point


def _lines(system: ForceSystem, notation: Notation) -> list[Ray]:
    """Toward each other point."""
    centre, rays = system.place(_centre(system)), []
    for name, place in system.points.items():
        if place != centre:
            rays.append(Ray(direction_of(place - centre, notation.numerics), notation.point(name), Ink.GUIDE))
    return rays


def _axes(system: ForceSystem, notation: Notation) -> list[Ray]:
    """The file's axes, and the line along which the resultant is required to act."""
    rays = []
    for name in system.axes:
        rays.append(Ray(direction_of(system.along_axis(name), notation.numerics), name, Ink.THIN))
    for bound in system.requirements.required if system.requirements else ():
        is_of_resultant = bound.asked.quantity == "angle" and getattr(bound.asked, "force", None) == WHOLE
        if is_of_resultant and bound.value not in system.axes.values():
            direction = direction_of(Vec(trig.cos(bound.value), trig.sin(bound.value)), notation.numerics)
            if direction.slanted:
                rays.append(Ray(direction, symbol_tex(system.resultant_name), Ink.DIMENSION))
    return rays


def _pull(load: Applied, system: ForceSystem, notation: Notation) -> Ray:
    first, numerics = load.parts[0], notation.numerics
    assert isinstance(first, PointLoad)
    if load.parts[1:]:
        value = notation.phrase("figure.vector", value=load.components, dimension=FORCE)
        latex = f"{bold_tex(symbol_tex(load.name))} = {value}"
        return Ray(
            direction_of(load.components, numerics),
            latex,
            Ink.KNOWN,
            abs(numerics.place(load.components)),
            is_marked=False,
        )
    direction = direction_of(first.direction, numerics)
    size = -1.0 if first.size.has(*system.unknowns) else abs(numerics.number(first.size))
    return Ray(direction, load_label(first, system, notation), ink_of(first.size, system), size)


def pulls_of(system: ForceSystem, notation: Notation) -> list[Ray]:
    return [_pull(load, system, notation) for load in system.applied if load.is_force]


def problem_figure(system: ForceSystem, notation: Notation) -> Scene:
    pulls = pulls_of(system, notation)
    rays = list(pulls)
    for line in (*_lines(system, notation), *_axes(system, notation)):
        is_shared = any(abs(line.direction.arrow - pull.direction.arrow) < 1e-9 for pull in pulls)
        rays.append(Ray(line.direction, line.latex, line.ink, is_marked=not is_shared))
    rays = _with_room_for_angles(rays)
    radii = _radii(rays)

    def draw(zoom: float) -> Sketch:
        sketch = Sketch()
        for load in system.loads:
            if isinstance(load, CoupleLoad):
                draw_couple(
                    sketch,
                    0j,
                    load.sense,
                    load_label(load, system, notation),
                    ink_of(load.size, system),
                    outward=_widest_gap(rays),
                )
        reaches = _reaches(rays, radii, zoom)
        for ray, reach in zip(rays, reaches, strict=True):
            draw_ray(sketch, ray, reach)
        bases = _bases(rays, radii, zoom)
        draw_eye_axes(sketch, rays, reaches, bases, zoom)
        draw_eye(sketch, [*(ray.direction.arrow for ray in rays), *bases], system)
        for index, (ray, reach) in enumerate(zip(rays, reaches, strict=True)):
            along = ray.direction.arrow
            if index in radii:
                mark_angle(
                    sketch,
                    0j,
                    base_of(ray.direction.arrow, ray.direction),
                    along * reach,
                    notation.quantity(ray.direction.angle, ANGLE),
                    radii[index] * zoom,
                )
            elif ray.is_marked:
                mark_direction(sketch, Shaft(along * reach * 0.3, along * reach), ray.direction, notation)
        if _is_named(system):
            sketch.label(notation.point(_centre(system)), around(0j, _widest_gap(rays), (8, 11, 15, 20, 26)))
        return sketch

    return fitted(draw)


def _with_room_for_angles(rays: list[Ray]) -> list[Ray]:
    """Where a marked angle is very narrow, all the rays are drawn further from the axes, as a book draws them."""
    angled = [ray for ray in rays if ray.is_marked and ray.direction.angle is not None]
    is_nested = any(_overlap(*pair) for pair in combinations(angled, 2))  # the outer value needs the gap between them
    if is_nested or all(_sweep(ray) >= _NARROWEST for ray in angled):
        return rays
    return [replace(ray, direction=ray.direction.drawn_along(opened(ray.direction.arrow))) for ray in rays]


def _is_named(system: ForceSystem) -> bool:
    """False where the statement never speaks of O, and may well call the eye something else."""
    is_mentioned = not system.statement or re.search(r"\bO\b", system.statement)
    return bool(is_mentioned or _centre(system) != "O" or len(system.points) > 1 or not system.meeting_point)


def _radii(rays: Sequence[Ray]) -> dict[int, float]:
    """Of the arc of each ray that has an angle. Arcs that would overlap stand one outside another."""
    placed: dict[int, float] = {}
    angled = [index for index, ray in enumerate(rays) if ray.is_marked and ray.direction.angle is not None]
    for index in sorted(angled, key=lambda index: _sweep(rays[index])):
        own = rays[index]
        # A narrow angle is marked far enough out for its value to stand inside it.
        across = _VALUE_WIDTH if own.direction.from_vertical else _VALUE_HEIGHT
        radius = min(max(_FIRST_ARC, across / _sweep(own) - 4), _WIDEST_ARC)
        for other, taken in placed.items():
            if _overlap(own, rays[other]):
                radius = max(radius, taken + _BETWEEN_ARCS)
        placed[index] = radius
    return placed


def _sweep(ray: Ray) -> float:
    return abs(turn_between(base_of(ray.direction.arrow, ray.direction), ray.direction.arrow))


def _overlap(one: Ray, other: Ray) -> bool:
    """Whether the arcs of their angles cover some of the same directions."""
    middles = [unit(base_of(ray.direction.arrow, ray.direction) + ray.direction.arrow) for ray in (one, other)]
    return abs(turn_between(*middles)) < (_sweep(one) + _sweep(other)) / 2 - 1e-6


def _reaches(rays: Sequence[Ray], radii: dict[int, float], zoom: float) -> list[float]:
    """How far each ray runs: a larger force further, and any past the arcs that cross it."""
    largest = max((ray.size for ray in rays), default=1)
    reaches = []
    for ray in rays:
        reach = _SHORTEST + (LONGEST - _SHORTEST) * (ray.size / largest if ray.size > 0 else 0.6)
        if not ray.size:
            reach = LONGEST + 6
        if not ray.size and any(
            other.size and abs(other.direction.arrow - ray.direction.arrow) < 1e-9 for other in rays
        ):
            reach += _CARRIED_ON
        crossing = [
            radius for index, radius in radii.items() if dot(rays[index].direction.arrow, ray.direction.arrow) > 0.5
        ]
        reaches.append(zoom * max(reach, max(crossing, default=0) + _PAST_AN_ARC + 6))
    return reaches


def _bases(rays: Sequence[Ray], radii: dict[int, float], zoom: float) -> dict[complex, float]:
    """The halves of the axes that angles are measured from, each with the length that it needs."""
    bases: dict[complex, float] = {}
    for index, radius in radii.items():
        base = base_of(rays[index].direction.arrow, rays[index].direction)
        bases[base] = max(bases.get(base, _HALF_AXIS), radius * zoom + _PAST_AN_ARC)
    return bases


def _is_by_an_axis(ray: Ray) -> bool:
    return max(ray.direction.arrow.real, ray.direction.arrow.imag) > _BY_AN_AXIS


def draw_ray(sketch: Sketch, ray: Ray, reach: float) -> None:
    start, end = ray.direction.arrow * RING, ray.direction.arrow * reach
    if ray.size:
        arrow = Arrow((start, end), ray.ink)
        sketch.add(arrow)
        spots = beyond(start, end)
        if _is_by_an_axis(ray):  # the axis runs on past it, so its label stands to one side, clear of its head
            spots = chain((Spot(end, ray.direction.arrow * turn, 6.5, by_line=True) for turn in (1j, -1j)), spots)
        sketch.label(ray.latex, spots, ray.ink, owner=arrow)
    elif ray.ink is Ink.GUIDE:
        sketch.add(Line((start, end), Ink.GUIDE), Circle(end, 1.1, Ink.DOT))
        sketch.label(ray.latex, beyond(start, end))
    else:
        sketch.add(Arrow((start, end), ray.ink))
        if ray.ink is Ink.THIN:  # an axis has a negative half
            sketch.add(Line((-start, -end * 0.7), Ink.GUIDE))
        sketch.label(ray.latex, beyond(start, end), size=MEDIUM)


def draw_eye_axes(
    sketch: Sketch, rays: Sequence[Ray], reaches: Sequence[float], bases: dict[complex, float], zoom: float
) -> None:
    for half, letter in ((RIGHT, "x"), (UP, "y"), (LEFT, ""), (DOWN, "")):
        length = max(bases.get(half, 0), _AXIS * zoom if letter else 0)
        start = RING
        for ray, reach in zip(rays, reaches, strict=True):
            if abs(ray.direction.arrow - half) < 1e-9 and ray.size:
                start = max(start, reach)  # it would hide a light arrow
            if letter and dot(ray.direction.arrow, half) > _BY_AN_AXIS:
                length = max(length, reach + _CARRIED_ON)
        if letter:
            sketch.add(Arrow((half * start, half * length), Ink.THIN))
            sketch.label_first(letter, beyond(0j, half * length), Patch(half * (length + 6), 3, 3), MEDIUM)
        elif length:
            sketch.add(Line((half * RING, half * length), Ink.THIN))


def draw_eye(sketch: Sketch, taken: Iterable[complex], system: ForceSystem) -> None:
    """A ring, screwed in on a side that no force or angle needs."""
    if not system.meeting_point:
        sketch.add(Circle(0j, 1.7, Ink.DOT), *(Line((0j, way * RING), Ink.THIN) for way in (RIGHT, UP)))
        return
    taken = list(taken)
    side = next((side for side in _mountings(system) if all(dot(side, way) < _CLEAR for way in taken)), None)
    if side is not None:
        _clear_axis(sketch, side)
        shank = tuple(side * corner for corner in (2 + 1.8j, _SHANK + 1.8j, _SHANK - 1.8j, 2 - 1.8j))
        sketch.add(Polygon(shank, Ink.SUPPORT), *ground(side * (_SHANK - 11j), side * (_SHANK + 11j), side))
    sketch.add(Circle(0j, RING, Ink.BODY), Circle(0j, _HOLE, Ink.PIN))


def _mountings(system: ForceSystem) -> tuple[complex, ...]:
    """The sides on which the eye may be fixed: that which the problem names; none if it is on a body."""
    if system.axes or len(system.points) > 1 or any(getattr(load, "weight", None) for load in system.loads):
        return ()
    if named := system.first_named(_MOUNTINGS):
        return _MOUNTINGS[named]
    is_fixed = not (system.statement or system.title) or system.first_named(_FIXED_THINGS)
    return (DOWN, LEFT) if is_fixed else ()


def _clear_axis(sketch: Sketch, side: complex) -> None:
    """An axis that runs through the mounting starts behind it."""
    for shape in sketch.shapes:
        if isinstance(shape, Arrow) and shape.ink is Ink.THIN and dot(unit(shape.points[-1]), side) > _BY_AN_AXIS:
            sketch.erase(shape)
            sketch.add(Arrow((side * (_SHANK + 8), shape.points[-1]), Ink.THIN))


def _widest_gap(rays: Sequence[Ray]) -> complex:
    """The middle of the widest angle that is free of rays and of the axes."""
    phases = sorted(cmath.phase(way) for way in (RIGHT, UP, LEFT, DOWN, *(ray.direction.arrow for ray in rays)))
    gaps = zip(phases, [*phases[1:], phases[0] + math.tau], strict=True)
    start, end = max(gaps, key=lambda gap: round(gap[1] - gap[0], 6))
    return cmath.rect(1, (start + end) / 2)
