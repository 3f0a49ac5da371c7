"""An area as its problem poses it: with its dimensions, any other axes that are named, and any water."""

import cmath
from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr

from tutor.exact.units import ANGLE, LENGTH
from tutor.figures.toolkit.geometry import RIGHT, UP, Box
from tutor.figures.toolkit.marks import mark_angle, mark_angle_of
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Line
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, beside, beyond
from tutor.kinds.composite.area.figures.drawing import AreaDrawing
from tutor.kinds.composite.area.figures.water import add_side_view, draw_water, drawn_surface
from tutor.kinds.composite.area.problem import Area, OffsetLine
from tutor.kinds.composite.area.sloping import sloping_sides
from tutor.kinds.composite.figures import Station, mark_line, mark_sweeps, reach_to
from tutor.notation.writer import Notation

_OVERRUN, _SHORTEST_AXIS = 12.0, 48.0


def posed_sketch(problem: Area, notation: Notation, zoom: float) -> Sketch:
    problem = replace(problem, parts=problem.whole or problem.parts)
    water, number = problem.water, notation.numerics.number
    more = [number(line.place) * (RIGHT if line.axis == "x" else UP) for line in problem.lines]
    if water:
        more.append(drawn_surface(problem, water, notation))
    is_sloping = water is not None and water.slope is not None
    width, height = (120, 130) if is_sloping else (180, 150) if water else (230, 160)
    drawing = AreaDrawing(problem.parts, notation, width * zoom, height * zoom, more)
    levels = [draw_water(drawing, water, more[-1])] if water else []
    drawing.paint(shade=Ink.DENSE_SHADE if water else Ink.SHADE)
    _continue_surface(drawing, levels)
    drawing.axes()
    mark_sweeps(drawing.sketch, problem, drawing.view(0), drawing.box)
    _draw_other_axes(drawing, problem)
    _mark_sloping_sides(drawing, problem)
    drawing.dimension(levels)
    if is_sloping:
        add_side_view(drawing.sketch, problem, notation)
    return drawing.sketch


def _mark_sloping_sides(drawing: AreaDrawing, problem: Area) -> None:
    notation = drawing.notation
    for side in sloping_sides(problem.parts, notation.numerics):
        start, end = (drawing.view(notation.numerics.place(point)) for point in (side.start, side.end))
        mark_angle_of(drawing.sketch, [(start, end)], side.direction, notation)
        if side.length is not None:
            spots = beside(start, end, (start + end) / 2 - drawing.box.centre, aligned=True)
            drawing.sketch.label(notation.quantity(side.length, LENGTH), spots, Ink.DIMENSION, MEDIUM)


def _continue_surface(drawing: AreaDrawing, levels: Sequence[Station]) -> None:
    """Dash in a fluid's surface where it runs on behind the plate."""
    box = drawing.box
    for _, place in levels:
        if place.imag < box.top - 1:
            drawing.sketch.add(Line((complex(box.left, place.imag), complex(box.right, place.imag)), Ink.GUIDE))


def _draw_other_axes(drawing: AreaDrawing, problem: Area) -> None:
    """The lines and the turned axes about which moments are asked."""
    for line in problem.lines:
        _draw_line(drawing, line)
    if problem.turn is not None:
        _draw_turned_axes(drawing, problem.turn)


def _draw_line(drawing: AreaDrawing, line: OffsetLine) -> None:
    notation, box = drawing.notation, Box.around(drawing.reach.corners, _OVERRUN)
    at = drawing.view(notation.numerics.number(line.place) * (1 + 1j))
    if line.axis == "y":
        ends = complex(box.left + _OVERRUN / 2, at.imag), complex(box.right, at.imag)
    else:
        ends = complex(at.real, box.bottom + _OVERRUN / 2), complex(at.real, box.top + _OVERRUN * 1.5)
    mark_line(drawing.sketch, *ends, f"{line.axis} = {notation.quantity(line.place, LENGTH)}")


def _draw_turned_axes(drawing: AreaDrawing, turn: Expr) -> None:
    sketch, origin, notation = drawing.sketch, drawing.view(0), drawing.notation
    way = cmath.rect(1, notation.numerics.number(turn))
    box = Box.around([*drawing.box.corners, origin], _OVERRUN)
    for along, name in ((way, "u"), (way * UP, "v")):
        tip = origin + along * max(abs(reach_to(box, origin, along) - origin), _SHORTEST_AXIS)
        sketch.add(Arrow((origin, tip), Ink.THIN))
        sketch.label(name, beyond(origin, tip), size=MEDIUM)
    if abs(way.imag) > 1e-6:
        size = turn * notation.numerics.likely_sign(turn)
        mark_angle(sketch, origin, RIGHT, way, notation.quantity(size, ANGLE), _clear_radius(drawing, way))


def _clear_radius(drawing: AreaDrawing, way: complex) -> float:
    """That of an arc from the x axis to the u axis whose value meets no edge, if there is one."""
    origin, middle = drawing.view(0), cmath.sqrt(way)
    for radius in range(26, int(drawing.box.right - origin.real) + 10, 8):
        if drawing.sketch.room(r"00^\circ", Spot(origin + middle * radius, middle, 3), MEDIUM):
            return radius
    return 0
