"""The figures of an area."""

import cmath
from collections.abc import Mapping, Sequence
from dataclasses import replace

from sympy import Expr, S

from tutor.exact.units import ANGLE, LENGTH
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Box
from tutor.figures.toolkit.marks import mark_angle
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, SMALL, Circle, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.spots import Spot, around
from tutor.kinds.composite.area.figures.drawing import AreaDrawing
from tutor.kinds.composite.area.figures.elements import derivation_figure
from tutor.kinds.composite.area.figures.mohr import mohr_figure, turned_mohr_figure
from tutor.kinds.composite.area.figures.posed import posed_sketch
from tutor.kinds.composite.area.figures.water import pressure_sketch
from tutor.kinds.composite.area.problem import Area, Shape
from tutor.kinds.composite.area.solving.reasons import (
    AreaParts,
    ByEdges,
    ByStrips,
    Derivations,
    PressureCentre,
    PressureForce,
    PrincipalAxes,
    StripMoment,
    TurnedAxes,
)
from tutor.kinds.composite.figures import mark_centroid, mark_line, number_centroids, reach_to
from tutor.kinds.composite.table import by_name
from tutor.notation.writer import Notation
from tutor.working.solution import Solution

_STRIP_WIDTH = 4.5
_SHORTEST_WITH_A_DOT = 20.0


def problem_figure(problem: Area, notation: Notation) -> Scene:
    return fitted(lambda zoom: posed_sketch(problem, notation, zoom))


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    match why := solution.steps[index].why:
        case AreaParts() if len(why.parts) > 1:
            return fitted(lambda zoom: _parts(solution, why, notation, zoom))
        case ByStrips():
            moments = {item.moment for item in solution.steps[index].items if isinstance(item, StripMoment)}
            uses_middle = not moments.isdisjoint(("y", "I_xy"))
            return fitted(lambda zoom: _strip(why, notation, zoom, uses_middle))
        case ByEdges():
            return fitted(lambda zoom: _vertices(why, notation, zoom))
        case PrincipalAxes():
            return mohr_figure(solution, notation)
        case TurnedAxes():
            return turned_mohr_figure(solution, why.angle, notation)
        case PressureForce() | PressureCentre() if all(step.type != "pressure" for step in solution.steps[:index]):
            return fitted(lambda zoom: pressure_sketch(solution, notation, zoom))
        case Derivations() if "ellipse" not in why.form:
            return derivation_figure(why.form)
    return None


def result_figures(solution: Solution, notation: Notation) -> Sequence[tuple[str, Scene]]:
    """The principal axes; or the centroid, unless the figure of the parts has shown it."""
    found = by_name(solution.values)
    if not _has_centroid(solution):
        return ()
    if "theta_p" in found:
        return [("principal", fitted(lambda zoom: _result(solution, notation, zoom)))]
    is_asked = any(asked.quantity in ("x_bar", "y_bar") for asked in solution.problem.find)
    has_parts = any(isinstance(step.why, AreaParts) and len(step.why.parts) > 1 for step in solution.steps)
    return [("centroid", fitted(lambda zoom: _result(solution, notation, zoom)))] if is_asked and not has_parts else ()


def _has_centroid(solution: Solution) -> bool:
    """Whether it was found, for parts that make a real area."""
    return not (by_name(solution.values).keys().isdisjoint(("x_bar", "y_bar")) or solution.warnings)


def _room(parts: Sequence[Shape], notation: Notation, width: float, height: float) -> AreaDrawing:
    """A drawing of about this size; a flat area is drawn wider, so that its marks have room."""
    drawing = AreaDrawing(parts, notation, width, height)
    if drawing.box.height < 0.45 * height:
        return AreaDrawing(parts, notation, 1.4 * width, height)
    return drawing


def _parts(solution: Solution, why: AreaParts, notation: Notation, zoom: float) -> Sketch:
    """The parts with their own centroids, and that of the whole. The values are left for the working to find."""
    drawing = _room(why.parts, notation, 135 * zoom, 115 * zoom)
    drawing.paint(seams=True)
    drawing.axes()
    centres = [drawing.centre(index) for index in range(len(why.parts))]
    if not _has_centroid(solution):
        number_centroids(drawing.sketch, centres)
        return drawing.sketch
    number_centroids(drawing.sketch, centres, whole=drawing.centroid())
    _measure_centroid(drawing, by_name(solution.values), with_values=False)
    return drawing.sketch


def _strip(why: ByStrips, notation: Notation, zoom: float, uses_middle: bool) -> Sketch:
    drawing = _room([replace(why.part, hole=False)], notation, 135 * zoom, 105 * zoom)
    sketch, (ring,) = drawing.sketch, drawing.rings
    drawing.paint()
    drawing.axes()
    count, in_y = len(ring) // 2, why.part.is_in_y
    if in_y:
        ring = ring[::-1]  # so that it starts along the lesser side
    low, high = max(
        ((ring[i], ring[-1 - i]) for i in (count * 3 // 5, count * 2 // 5)),
        key=lambda ends: round(abs(ends[1] - ends[0])),
    )
    half = (UP if in_y else RIGHT) * _STRIP_WIDTH / 2
    strip = Box.around((low - half, high + half))
    sketch.add(Polygon(strip.corners, Ink.HIGHLIGHT, "strip"))
    sketch.label(f"d{why.part.variable}", around(high, RIGHT if in_y else UP + LEFT / 3, (4, 8)), size=MEDIUM)
    if uses_middle and abs(high - low) > _SHORTEST_WITH_A_DOT:
        sketch.add(Circle(strip.centre, 1.1, Ink.DOT))
        by_the_dot = [Spot(strip.centre, side, 5) for side in ((UP, DOWN) if in_y else (RIGHT, LEFT))]
        sketch.label(r"(x_{el},\ y)" if in_y else r"(x,\ y_{el})", by_the_dot, size=SMALL, optional=True)
    drawing.name_curves(briefly=why.part.lower != 0)
    draw_chains(sketch, Chain([drawing.view(0), low], [why.part.variable.name], LEFT if in_y else DOWN))
    return sketch


def _vertices(why: ByEdges, notation: Notation, zoom: float) -> Sketch:
    drawing = AreaDrawing([replace(why.part, hole=False)], notation, 150 * zoom, 135 * zoom)
    drawing.paint()
    drawing.axes()
    for number, point in enumerate(drawing.rings[0], 1):
        drawing.sketch.add(Circle(point, 1.2, Ink.DOT))
        drawing.sketch.label(str(number), drawing.sketch.openings(point), size=SMALL, optional=number > 20)
    return drawing.sketch


def _result(solution: Solution, notation: Notation, zoom: float) -> Sketch:
    assert isinstance(solution.problem, Area)
    found = by_name(solution.values)
    drawing = AreaDrawing(solution.problem.parts, notation, 150 * zoom, 100 * zoom)
    sketch, centre = drawing.sketch, drawing.centroid()
    drawing.paint()
    drawing.axes()
    if "theta_p" in found:
        way, box = cmath.rect(1, notation.numerics.number(found["theta_p"])), Box.around(drawing.box.corners, 10)
        for along, name in ((way, "max"), (way * UP, "min")):
            mark_line(sketch, reach_to(box, centre, -along), reach_to(box, centre, along), rf"I_{{\mathrm{{{name}}}}}")
        if abs(way.imag) > 0.15:
            size = found["theta_p"] * notation.numerics.likely_sign(found["theta_p"])
            mark_angle(sketch, centre, RIGHT, way, notation.final(size, ANGLE) if size.is_number else r"\theta_p", 24)
    mark_centroid(sketch, centre, "C")
    if "theta_p" not in found:
        _measure_centroid(drawing, found, with_values=True)
    return sketch


def _measure_centroid(drawing: AreaDrawing, found: Mapping[str, Expr], with_values: bool) -> None:
    """Dimension each coordinate that was found and is not zero."""
    origin, centre = drawing.view(0), drawing.centroid()
    measured = []
    for axis, side, offset in (("x", DOWN, (centre - origin).real), ("y", LEFT, (centre - origin).imag)):
        value = found.get(f"{axis}_bar", S.Zero)
        if value == 0:
            continue
        latex = rf"\bar{{{axis}}}"
        if with_values and value.is_number:
            latex += f" = {drawing.notation.final(value, LENGTH)}"
        measured.append(Chain([origin, centre] if offset > 0 else [centre, origin], [latex], side))
    draw_chains(drawing.sketch, *measured)
