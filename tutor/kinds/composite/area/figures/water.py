"""A submerged plate: the water behind its face, and the plate seen edge on with the pressure on it."""

import cmath
import math
from dataclasses import dataclass

from tutor.exact.units import ANGLE
from tutor.figures.toolkit.arrows import draw_force
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, Box, cross
from tutor.figures.toolkit.marks import mark_angle
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Bar, Circle, Line, Polygon
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, around, beyond
from tutor.figures.toolkit.spreads import draw_spread, make_way
from tutor.figures.toolkit.supports import free_surface
from tutor.kinds.composite.area.figures.drawing import AreaDrawing
from tutor.kinds.composite.area.figures.stand_ins import rings_of
from tutor.kinds.composite.area.problem import Area, Water
from tutor.kinds.composite.figures import Station
from tutor.kinds.composite.rings import edges
from tutor.kinds.composite.table import by_name
from tutor.notation.mathtex import escape_text
from tutor.notation.writer import Notation
from tutor.working.solution import Solution

_DEEPEST = 0.9  # the most water that is drawn above a plate, over the plate's size
_BESIDE, _BELOW = 18.0, 14.0  # how far the water is shown round a plate's face
_GREATEST = 38.0  # the length of the arrow for the greatest pressure
_APART = 9.0  # the least distance from the centroid to the centre of pressure
_THICKNESS = 3.5
_SMALL_SPAN, _FOOT = 66.0, 24.0  # of a side view beside the face; of the wall below a sloping plate


def _bounds(problem: Area, notation: Notation) -> Box:
    """Round the plate, in the problem's coordinates."""
    return Box.around(point for ring in rings_of(problem.parts, notation.numerics) for point in ring)


def drawn_surface(problem: Area, water: Water, notation: Notation) -> complex:
    """A point on the surface as it is drawn. Very deep water is shortened, or the plate would be a speck."""
    plate = _bounds(problem, notation)
    highest = max(plate.top, 0) + _DEEPEST * max(plate.width, plate.height)
    return complex(plate.left, min(notation.numerics.number(water.surface), highest))


def draw_water(drawing: AreaDrawing, water: Water, surface: complex) -> Station:
    """The water behind the plate's face. Gives the surface, to be measured."""
    level, box = drawing.view(surface).imag, drawing.box
    pool = Box(box.left - _BESIDE, box.bottom - _BELOW, box.right + _BESIDE, level)
    drawing.sketch.add(Polygon(pool.corners, Ink.FLUID))
    drawing.sketch.add(*free_surface(complex(pool.left, level), complex(pool.right, level), _BESIDE))
    drawing.reach = Box.around((*drawing.reach.corners, complex(pool.right - 8, level)))
    return water.surface, complex(pool.left, level)


@dataclass(frozen=True)
class _EdgeOn:
    """The plate from the side. It runs down to the right from the surface, with the water above it."""

    plate: Box  # in the problem's coordinates
    start: complex  # where its plane meets the surface
    down: complex
    gap: float  # from there to its top
    length: float

    def at(self, y: float) -> complex:
        return self.start + self.down * (self.gap + self.length * (self.plate.top - y) / self.plate.height)


def _draw_edge_on(
    sketch: Sketch, problem: Area, notation: Notation, start: complex, span: float, width: float
) -> _EdgeOn:
    """`span` runs from the surface to the foot of the plate; `width` is that of the water beyond it."""
    water, plate, number = problem.water, _bounds(problem, notation), notation.numerics.number
    assert water is not None
    slope = math.pi / 2 if water.slope is None else number(water.slope)
    above = min(max(number(water.surface) - plate.top, 0) / plate.height, _DEEPEST)
    view = _EdgeOn(plate, start, cmath.rect(1, -slope), span * above / (1 + above), span / (1 + above))
    foot = start + view.down * (span + (10 if water.slope is None else _FOOT))
    right = foot.real + width
    sketch.add(Polygon((start, foot, complex(right, foot.imag), complex(right, start.imag)), Ink.FLUID))
    sketch.add(*free_surface(start, complex(right, start.imag), 12), Line((start, foot), Ink.EDGE))
    sketch.add(Bar((view.at(plate.top), view.at(plate.bottom)), Ink.SECOND_BODY, width=_THICKNESS, rounded=False))
    if water.slope is not None:
        mark_angle(sketch, foot, LEFT, -view.down, notation.quantity(water.slope, ANGLE))
    return view


def add_side_view(sketch: Sketch, problem: Area, notation: Notation) -> None:
    """To the right of the face of a sloping plate, to show its slope and which way y runs."""
    sketch.settle()
    box = sketch.box
    start = complex(box.right + 22, box.centre.imag + 30)
    view = _draw_edge_on(sketch, problem, notation, start, _SMALL_SPAN, 14)
    tail, tip = start - view.down * 3, start - view.down * 20
    sketch.add(Arrow((tail, tip), Ink.THIN))
    sketch.label("y", beyond(tail, tip), size=MEDIUM)
    below = start + view.down * (_SMALL_SPAN + _FOOT)
    if words := notation.phrase("figure.side_view"):
        spot = Spot(complex((start.real + below.real + 12) / 2, below.imag), DOWN, 8)
        sketch.label(rf"\text{{{escape_text(words)}}}", [spot], size=MEDIUM)


def pressure_sketch(solution: Solution, notation: Notation, zoom: float) -> Sketch:
    """The pressure diagram, with its resultant at the centre of pressure."""
    problem, sketch, number = solution.problem, Sketch(), notation.numerics.number
    assert isinstance(problem, Area) and problem.water is not None
    is_upright = problem.water.slope is None
    view = _draw_edge_on(sketch, problem, notation, 0j, (105 if is_upright else 130) * zoom, 78 if is_upright else 36)
    plate, surface, push = view.plate, number(problem.water.surface), view.down * -1j
    # On a gentle slope the arrows are shortened, so that they stay under the surface.
    greatest = min(_GREATEST, 0.6 * -view.at(plate.bottom).imag / max(view.down.real, 0.01))
    heights = [greatest * max(surface - y, 0) / (surface - plate.bottom) for y in (plate.top, plate.bottom)]
    ends = view.at(plate.top), view.at(plate.bottom)
    draw_spread(sketch, *ends, push, heights, [(1.0, "p")], gap=_THICKNESS / 2 + 0.5, may_hang=False)
    middle, centre = (view.at(y) for y in _levels(problem, notation, surface))
    if (lack := _APART - abs(centre - middle)) > 0:  # in deep water they are drawn further apart than they lie
        middle, centre = middle - view.down * lack / 2, centre + view.down * lack / 2
    make_way(sketch, centre, centre - push * _GREATEST)
    draw_force(sketch, centre, push, "F_p", Ink.UNKNOWN, side=-push, length=greatest + 14, gap=2.5)
    for point, name, lean in ((middle, "C", -view.down), (centre, "P", view.down)):
        sketch.add(Circle(point, 1.3, Ink.DOT))
        sketch.label(name, around(point, push + 0.9 * lean, (4.5, 8)), size=MEDIUM)
    found = by_name(solution.values)
    if "s_bar" in found:
        draw_chains(sketch, Chain([0j, middle], ["s_C"], push))
    if "h_bar" in found:
        draw_chains(sketch, Chain([middle, 0j], ["h_C"], RIGHT if "s_bar" in found else LEFT))
    return sketch


def _levels(problem: Area, notation: Notation, surface: float) -> tuple[float, float]:
    """The y of the centroid and of the centre of pressure, which are drawn though they may not have been asked."""
    area = first = second = 0.0
    for part, ring in zip(problem.parts, rings_of(problem.parts, notation.numerics), strict=True):
        for a, b in edges(ring):
            twice = part.sign * cross(a, b)
            area += twice / 2
            first += twice * (a.imag + b.imag) / 6
            second += twice * (a.imag**2 + a.imag * b.imag + b.imag**2) / 12
    return first / area, (surface * first - second) / (surface * area - first)
