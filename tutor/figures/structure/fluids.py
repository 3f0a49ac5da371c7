"""A fluid on a drawing: the fluid itself in a problem's figure, and its pressure on a free body."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from sympy import Expr

from tutor.exact.vectors import Vec
from tutor.figures.structure.drawing import Drawing
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, dot, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Line, Polygon
from tutor.figures.toolkit.spreads import draw_spread
from tutor.figures.toolkit.supports import free_surface, ground
from tutor.problem.loads import FluidLoad
from tutor.working.bodies import Force
from tutor.working.fluids import Level, levels_of, wetted

_BEYOND, _UNDER = 46.0, 20.0  # how far the fluid is shown beside a face, and below one
_FREEBOARD = 7.0
_PAST_A_PIN = 4.0
_IN_A_CORNER = 17.0  # of the longest arrow, where two diagrams share the inside of a corner
_GREATEST = 34.0  # the length of the arrow for the greatest pressure


def _path(drawing: Drawing, load: FluidLoad, near: Vec, far: Vec) -> list[complex]:
    if load.arc:
        return [drawing.view(place) for place in load.arc.trace(near, far, drawing.notation.numerics)]
    return [drawing.place(near), drawing.place(far)]


def _face(drawing: Drawing, load: FluidLoad) -> tuple[Vec, Vec]:
    return drawing.structure.points[load.start], drawing.structure.points[load.end]


def _level(drawing: Drawing, load: FluidLoad) -> float:
    return drawing.view(1j * drawing.notation.numerics.number(load.surface)).imag


def wet_sides(drawing: Drawing, point: str) -> list[complex]:
    """The ways from a point into a fluid on a flat face that ends there, which a support keeps out of."""
    loads = (load for load in drawing.structure.fluids if point in (load.start, load.end) and not load.arc)
    return [-unit(drawing.notation.numerics.place(load.direction)) for load in loads]


def draw_fluids(drawing: Drawing, loads: Sequence[FluidLoad]) -> None:
    """Each body of fluid against the faces that it wets, with its free surface."""
    numerics = drawing.notation.numerics.aside()
    pools: list[tuple[FluidLoad, list[complex]]] = []  # each outline is walked with the fluid on the left
    for load in loads:
        for near, far in wetted(load, *_face(drawing, load), numerics):
            path = _path(drawing, load, near, far)[:: load.hand]
            for pool in [pool for pool in pools if pool[0].surface == load.surface]:
                if abs(pool[1][-1] - path[0]) < 0.01 or abs(path[-1] - pool[1][0]) < 0.01:
                    path = pool[1] + path[1:] if abs(pool[1][-1] - path[0]) < 0.01 else path + pool[1][1:]
                    pools.remove(pool)
            pools.append((load, path))
    for load, path in pools:
        _draw_pool(drawing, path, _level(drawing, load))


def _draw_pool(drawing: Drawing, path: list[complex], level: float) -> None:
    """The fluid on the left of a wetted outline. Where that stops short of the surface, fixed walls are added."""
    chord = path[-1] - path[0]
    is_level = abs(chord.imag) < 0.5
    if is_level and chord.real > 0:  # it stands on the outline, as in a trough
        outline = [complex(path[0].real, level), *path, complex(path[-1].real, level)]
        _draw_wall(drawing, path[0], level, LEFT)
        _draw_wall(drawing, path[-1], level, RIGHT)
    else:
        side = RIGHT if chord.imag <= -0.5 else LEFT
        path = path if side == RIGHT else path[::-1]  # from the top down
        edge = side.real * (max(side.real * place.real for place in path) + _BEYOND)
        outline = [complex(path[0].real, level), *path]
        _draw_wall(drawing, path[0], level, -side)
        last_step = path[-1] - path[-2]
        if abs(last_step.imag) < 1e-6 and last_step.real * side.real < 0:  # it presses from below
            outline.append(path[-1] + DOWN * _UNDER)
            drawing.sketch.add(*ground(path[-1] + DOWN * _PAST_A_PIN, outline[-1], -side))
        floor = min(place.imag for place in outline)
        if floor < outline[-1].imag - 0.5:  # the face hangs lower than its ends
            floor -= _UNDER / 2
            outline.append(complex(outline[-1].real, floor))
        drawing.sketch.add(*ground(outline[-1] + side * _PAST_A_PIN, complex(edge, floor), DOWN))
        outline += [complex(edge, floor), complex(edge, level)]
    drawing.sketch.add(Polygon(tuple(outline), Ink.FLUID))
    drawing.sketch.add(*free_surface(outline[0], outline[-1], _BEYOND))


def _draw_wall(drawing: Drawing, foot: complex, level: float, behind: complex) -> None:
    if level - foot.imag > _PAST_A_PIN:
        drawing.sketch.add(*ground(foot + UP * _PAST_A_PIN, complex(foot.real, level + _FREEBOARD), behind))


@dataclass(frozen=True)
class _Diagram:
    load: FluidLoad
    push: complex
    top: Level
    bottom: Level


def draw_pressures(drawing: Drawing, forces: Sequence[Force]) -> None:
    """The pressure diagrams that these resultants stand for. A curved face has the fluid above it too."""
    numerics, diagrams = drawing.notation.numerics.aside(), []
    for load in dict.fromkeys(force.spread for force in forces):
        if not isinstance(load, FluidLoad):
            continue
        if load.in_components:
            _draw_fluid_above(drawing, load)
        pushes = {force.over: force.direction.arrow for force in forces if force.spread == load and force.over}
        for over, push in pushes.items():
            diagrams.append(_Diagram(load, push, *levels_of(load, _face(drawing, load), over, numerics)))
    greatest = max((numerics.number(diagram.bottom.intensity) for diagram in diagrams), default=1)
    longest = _longest_arrow(diagrams)
    written: set[tuple[Vec, Expr]] = set()
    # The level one comes first, so that the intensity in a corner is written once, along it.
    for diagram in sorted(diagrams, key=lambda diagram: bool(diagram.push.real)):
        in_corners = {end.at for other in diagrams if other is not diagram for end in (other.top, other.bottom)}
        _draw_diagram(drawing, diagram, longest / greatest, written, in_corners)


def _longest_arrow(diagrams: Sequence[_Diagram]) -> float:
    return _IN_A_CORNER if any(_overlap(*pair) for pair in combinations(diagrams, 2)) else _GREATEST


def _overlap(first: _Diagram, second: _Diagram) -> bool:
    """Whether they meet at a corner, with the fluid inside it."""
    own, other = {first.top.at, first.bottom.at}, {second.top.at, second.bottom.at}
    if len(own & other) != 1 or first.load.pool != second.load.pool:
        return False
    (corner,), (far,) = own & other, other - own
    along = far - corner
    return bool(along.x.is_number and along.y.is_number and dot(complex(along.x, along.y), first.push) < -1e-9)


def _draw_diagram(
    drawing: Drawing, diagram: _Diagram, scale: float, written: set[tuple[Vec, Expr]], in_corners: set[Vec]
) -> None:
    """An intensity that has been `written` at its place, for a neighbour, is not written again."""
    top, bottom, member = diagram.top, diagram.bottom, diagram.load.member
    heights = [scale * drawing.notation.numerics.number(level.intensity) for level in (top, bottom)]
    is_uniform = top.intensity == bottom.intensity
    labels = []
    places = [(0.0, top), (1.0, bottom)]
    if is_uniform:  # clear of its resultant, and of a neighbour
        places = [(0.9 if top.at in in_corners else 0.1, top)]
    if member in drawing.structure.shapes:  # on a dam it would be read as the size of the reaction beside it
        places = [each for each in places if each[1].point not in drawing.structure.supports_at]
    for place, level in places:
        if level.intensity != 0 and (is_uniform or (level.at, level.intensity) not in written):
            written.add((level.at, level.intensity))
            labels.append((place, drawing.notation.intensity(level.intensity)))
    start, end = drawing.place(top.at), drawing.place(bottom.at)
    gap = 0.5 if member in drawing.structure.shapes else drawing.width_of(member) / 2 + 0.5
    split_at = 0 if is_uniform else heights[0]
    draw_spread(
        drawing.sketch,
        start,
        end,
        diagram.push,
        heights,
        labels,
        gap=gap,
        may_hang=False,
        may_stack=False,
        split_at=split_at,
    )


def _draw_fluid_above(drawing: Drawing, load: FluidLoad) -> None:
    """The fluid that stands, or would stand, between a curved face and the surface, parted as the working takes it."""
    level, sketch = _level(drawing, load), drawing.sketch
    for near, far in wetted(load, *_face(drawing, load), drawing.notation.numerics.aside()):
        path = _path(drawing, load, near, far)
        first, last = path[0], path[-1]
        corners = [complex(end.real, level) for end in (first, last)]
        if abs(first.real - last.real) < 0.5:
            sketch.add(Polygon(tuple(path), Ink.FLUID), Line((first, last), Ink.GUIDE))
            continue
        sketch.add(Polygon((corners[0], *path, corners[1]), Ink.FLUID), Line((corners[0], corners[1]), Ink.SURFACE))
        top = max(first.imag, last.imag)
        guides = [(first, corners[0]), (last, corners[1])]
        if level - top > 0.5:
            guides.append((complex(first.real, top), complex(last.real, top)))
        if load.arc and not load.arc.is_tabled(near, far, drawing.notation.numerics) and first.imag != last.imag:
            guides.append((first, last))
        sketch.add(*(Line(ends, Ink.GUIDE) for ends in guides if abs(ends[0] - ends[1]) > 0.5))
