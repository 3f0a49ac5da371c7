"""A wire with its dimensions, in the plane or in space; and with the centroids of its parts."""

import cmath
import math
from collections.abc import Iterable, Sequence

from sympy import Expr, Float, Function, Pow

from tutor.exact.forms import put
from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, UP, Box, View, unit
from tutor.figures.toolkit.marks import mark_direction
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, SMALL, Bar, Line, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.spots import around, beside
from tutor.kinds.composite.figures import (
    chain,
    curve_label,
    draw_axes,
    mark_centroid,
    mark_radius,
    mark_sweeps,
    nearer_upright_chain,
    off_curve,
    radius_label,
    write_key,
)
from tutor.kinds.composite.problem import X
from tutor.kinds.composite.table import by_name
from tutor.kinds.composite.wire.problem import Bend, Curve, Shape, Straight, Wire
from tutor.kinds.composite.wire.solving.pieces import is_known_arc
from tutor.notation.writer import Notation
from tutor.working.solution import Solution

_WIDTH, _HEIGHT = 165.0, 140.0
_THICKNESS = 3.2
_FORESHORTENING = 0.18  # of a circle that a point sweeps
_TONES = (Ink.HIGHLIGHT, Ink.SECOND_BODY)


def problem_figure(wire: Wire, notation: Notation) -> Scene:
    draw = wire_in_space if wire.in_space else _in_the_plane

    def with_key(zoom: float) -> Sketch:
        sketch = draw(wire, notation, zoom)
        write_key(sketch, _densities(wire, notation))
        return sketch

    return fitted(with_key)


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    """Beside the table: the wire in the plane, with its centroid."""
    wire, found = solution.problem, by_name(solution.values)
    assert isinstance(wire, Wire)
    if solution.steps[index].type != "centre" or wire.in_space or not {"x_bar", "y_bar"} <= found.keys():
        return None
    if not wire.is_uniform:
        return None  # that table is too wide to stand beside a figure
    sketch = Sketch()
    view, _ = _draw_flat(sketch, wire, notation, 0.7)
    mark_centroid(sketch, view(notation.numerics.place(Vec(found["x_bar"], found["y_bar"]))), "C")
    return sketch.scene()


def _draw_wire(sketch: Sketch, wire: Wire, paths: Sequence[Sequence[complex]]) -> None:
    """Parts of different densities differ in tone."""
    densities = list(dict.fromkeys(part.density for part in wire.parts))
    for part, path in zip(wire.parts, paths, strict=True):
        sketch.add(Bar(tuple(path), _TONES[densities.index(part.density) % 2], width=_THICKNESS))


def _number_parts(sketch: Sketch, paths: Sequence[Sequence[complex]]) -> None:
    if len(paths) == 1:
        return
    middle = Box.around(point for path in paths for point in path).centre
    for number, path in enumerate(paths, 1):
        start, end = (path[0], path[1]) if len(path) == 2 else (path[len(path) * 2 // 3 - 1], path[len(path) * 2 // 3])
        outward = (start + end) / 2 - middle or UP
        sketch.label(f"({number})", [*beside(start, end, outward, 4), *around(end, outward, (6, 10))], size=SMALL)


def _densities(wire: Wire, notation: Notation) -> list[list[str]]:
    lines = []
    for density in dict.fromkeys(part.density for part in wire.parts if part.density is not None):
        numbers = [f"({number})" for number, part in enumerate(wire.parts, 1) if part.density == density]
        whose = "" if wire.is_uniform else r",\ ".join(numbers) + r"\text{: }"
        lines.append([whose + notation.phrase("figure.per_length", density=density)])
    return lines


def _draw_flat(sketch: Sketch, wire: Wire, notation: Notation, zoom: float) -> tuple[View, list[list[complex]]]:
    """The wire and the axes. Returns the view, and each part's path on the page."""
    flat = [[complex(point.x, point.y) for point in part.path(notation.numerics.at_sample)] for part in wire.parts]
    centres = [notation.numerics.place(part.centre) for part in wire.parts if isinstance(part, Bend)]
    held = [0j, *centres, *(point for path in flat for point in path)]
    swept = _swept_outline(wire, flat)
    held += [point for line in swept for point in line]
    zoom *= 1.2 if swept else 1
    view = View.fitting(held, _WIDTH * zoom, _HEIGHT * zoom)
    paths = [list(map(view, path)) for path in flat]
    sketch.add(*(Line(tuple(map(view, line)), Ink.GUIDE) for line in swept))
    _draw_wire(sketch, wire, paths)
    draw_axes(sketch, view(0), Box.around(map(view, held)), "xy")
    return view, paths


def _swept_outline(wire: Wire, paths: Sequence[Sequence[complex]]) -> list[list[complex]]:
    """Where only one swept surface is asked: the line half a turn on, and half the circle of each corner."""
    asked = {each.quantity for each in wire.find} - {"length"}
    if asked not in ({"S_x"}, {"S_y"}):
        return []
    axis = 1 if "S_x" in asked else 1j
    lines = [[(point / axis).conjugate() * axis for point in path] for path in paths]
    ends = [complex(round(end.real, 9), round(end.imag, 9)) / axis for path in paths for end in (path[0], path[-1])]
    corners = set(ends)
    along = [(point / axis).real for path in paths for point in path]
    if min(abs(corner.imag) for corner in corners) > max(along) - min(along):
        return []  # a narrow band far from the axis would be lost among its circles
    if len(ends) == 2 * len(corners):  # a closed line sweeps a ring, which its two sections show best
        return lines
    return lines + _half_circles(corners, axis)


def _half_circles(corners: Iterable[complex], axis: complex) -> list[list[complex]]:
    """Those that the corners sweep. A corner is given along the axis and across it."""
    lines = []
    turns = [math.pi * step / 24 for step in range(25)]
    for corner in sorted(corners, key=lambda point: (point.real, point.imag)):
        if radius := abs(corner.imag):
            rim = [complex(-_FORESHORTENING * math.sin(turn), math.cos(turn)) * radius for turn in turns]
            lines.append([(corner.real + point) * axis for point in rim])
    return lines


def _in_the_plane(wire: Wire, notation: Notation, zoom: float) -> Sketch:
    sketch = Sketch()
    view, paths = _draw_flat(sketch, wire, notation, zoom)
    mark_sweeps(sketch, wire, view(0), Box.around(point for path in paths for point in path))
    slanted = []
    for part, path in zip(wire.parts, paths, strict=True):
        if isinstance(part, Bend):
            _mark_arc(sketch, part, view(notation.numerics.place(part.centre)), path, notation)
        elif isinstance(part, Curve):
            sketch.label(curve_label("y", part.y, notation), [*off_curve(path, 1j), *off_curve(path, -1j)], size=MEDIUM)
        elif _is_posed_slanted(part):
            mark_direction(sketch, Shaft(*path), notation.direction(part.end - part.start), notation, either_end=False)
            side = unit(path[1] - path[0]) * 1j
            slanted.append(
                Chain(path, [notation.quantity(part.length, LENGTH)], side * _away_from_level(path, side), 16)
            )
    _number_parts(sketch, paths)
    draw_chains(sketch, *slanted)
    places = [(place, view(notation.numerics.place(place))) for place in _landmarks(wire)]
    across, upward = ([(place[axis], spot) for place, spot in places if _is_plain(place[axis])] for axis in (0, 1))
    box = Box.around(point for path in paths for point in path)
    draw_chains(sketch, chain(across, view(0), DOWN, notation), nearer_upright_chain(upward, view(0), box, notation))
    return sketch


def _away_from_level(path: Sequence[complex], side: complex) -> int:
    """1 if this side of a slanted line is away from its angle to the horizontal, and -1 if not."""
    return 1 if side.imag * (path[1] - path[0]).imag > 0 else -1


def _is_posed_slanted(part: Shape) -> bool:
    return isinstance(part, Straight) and part.length is not None and 0 not in tuple(part.end - part.start)[:2]


def _is_plain(coordinate: Expr) -> bool:
    """Whether it could have been typed. Any other follows from a length and an angle."""
    return not coordinate.has(Function) and all(each.exp.is_Integer for each in coordinate.atoms(Pow))


def _landmarks(wire: Wire) -> list[Vec]:
    """The places to measure to: the centres of arcs, and the ends of other parts where nothing else gives them."""
    given = {end for part in wire.parts if isinstance(part, Bend) for end in part.ends}
    places = [part.centre for part in wire.parts if isinstance(part, Bend)]
    for part in wire.parts:
        if isinstance(part, Curve):
            places += [Vec(x, put(part.y, {X: x})) for x in (part.start, part.end)]
        elif isinstance(part, Straight):
            is_chord = {part.start, part.end} <= given
            places += [] if is_chord else [part.start] if _is_posed_slanted(part) else [part.start, part.end]
    return places


def _mark_arc(sketch: Sketch, arc: Bend, centre: complex, path: Sequence[complex], notation: Notation) -> None:
    number = notation.numerics.number
    start, sweep = math.degrees(number(arc.start)), math.degrees(number(arc.end - arc.start))
    if not is_known_arc(arc) and sweep < 360:
        for angle, end in ((arc.start, path[0]), (arc.end, path[-1])):
            sketch.add(Line((centre, end), Ink.GUIDE))
            direction = notation.direction(arc.toward(angle))
            if direction.slanted:
                mark_direction(sketch, Shaft(centre, end), direction, notation, either_end=False)
    headings = [start + sweep * share for share in (0.35, 0.65, 0.2, 0.8) if (start + sweep * share) % 90 > 8]
    mark_radius(
        sketch, centre, abs(path[0] - centre), radius_label(arc.radius, notation), headings or [start + sweep / 3]
    )


def _mark_arc_in_space(sketch: Sketch, arc: Bend, centre: complex, path: Sequence[complex], notation: Notation) -> None:
    reach = path[len(path) * 2 // 5] - centre
    sketch.add(*(Line((centre, end), Ink.GUIDE) for end in (path[0], path[-1])))
    mark_radius(sketch, centre, abs(reach), radius_label(arc.radius, notation), [math.degrees(cmath.phase(reach))])


def wire_in_space(wire: Wire, notation: Notation, zoom: float) -> Sketch:
    # These are imported late, so that a wire in the plane does not wait for them.
    from tutor.figures.pictorial.axes import draw_axes as draw_three_axes
    from tutor.figures.pictorial.distances import draw_distances
    from tutor.figures.pictorial.locating import guides_for
    from tutor.figures.pictorial.model import Model, Piece
    from tutor.figures.pictorial.stage import Stage
    from tutor.figures.pictorial.viewpoint import projection_for

    lines = tuple(Piece("", (part.start, part.end)) for part in wire.parts if isinstance(part, Straight))
    model = Model({str(index): place for index, place in enumerate(_landmarks(wire))}, lines)
    routes = [part.path(notation.numerics.at_sample) for part in wire.parts]
    held = [ORIGIN, *model.places, *(point.each(Float) for route in routes for point in route[::3])]
    stage = Stage(model, notation, projection_for(model, wire, notation.numerics), held, complex(180, 175) * zoom)
    sketch, guides = stage.sketch, guides_for(stage)
    paths = [[stage.projection(point) * stage.scale for point in route] for route in routes]
    _draw_wire(sketch, wire, paths)
    for start, end in guides.lines:
        stage.draw_line(stage.floats(start), stage.floats(end), Ink.LEAD)
    ends = [end for part in wire.parts if isinstance(part, Bend) for end in part.ends]
    draw_three_axes(stage, ORIGIN, [*model.places, *guides.places, *ends])
    for part, path in zip(wire.parts, paths, strict=True):
        if isinstance(part, Bend):
            _mark_arc_in_space(sketch, part, stage.at(part.centre), path, notation)
    _number_parts(sketch, paths)
    draw_distances(stage, guides.distances)
    return sketch
