"""A collar and a journal: each as it is posed, and as its friction is worked out."""

import cmath
import math

from sympy import Expr, Symbol

from tutor.exact.units import FORCE, LENGTH, MASS
from tutor.figures.toolkit.arrows import draw_force
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, RIGHT, UP, arc_points, heading
from tutor.figures.toolkit.marks import mark_angle
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Circle, Line, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, around, beside, beyond
from tutor.figures.toolkit.supports import ground
from tutor.kinds.blocks.devices.problem import Device, Journal, Ring
from tutor.notation.writer import Notation

_OUTER, _INNER = 38.0, 17.0
_SHAFT = 32.0  # the radius of a journal
_LEAN = math.radians(33)  # the angle of friction as it is drawn


def rectangle(half_width: float, bottom: float, top: float) -> tuple[complex, ...]:
    return tuple(complex(x * half_width, y) for x, y in ((-1, bottom), (1, bottom), (1, top), (-1, top)))


def load_as_posed(load: Expr, notation: Notation) -> str:
    """Its mass, if the file gives that."""
    assert isinstance(notation.problem, Device)
    borne = notation.problem.borne
    return notation.quantity(borne.mass, MASS) if borne and borne.size == load else notation.quantity(load, FORCE)


def twist(sketch: Sketch, centre: complex, radius: float, latex: str) -> None:
    """A moment about an upright shaft, as a flat arc in front of it."""
    arc = arc_points(0j, radius, math.radians(150), math.radians(240))
    points = tuple(centre + complex(point.real, 0.25 * point.imag) for point in arc)
    sketch.add(Arrow(points, Ink.UNKNOWN))
    sketch.label(latex, around(centre + radius, RIGHT, (6, 10)), Ink.UNKNOWN)


def draw_ring(sketch: Sketch, ring: Ring, level: float, half_width: float, notation: Notation) -> None:
    """A collar at the end of a screw, with its radii."""
    sketch.add(Polygon(rectangle(half_width, level, level + 4), Ink.HIGHLIGHT))
    radii = [("R_c", ring.outer)] if ring.inner == 0 else [("R_2", ring.outer), ("R_1", ring.inner)]
    edge = complex(-half_width, level + 2)
    sketch.add(Line((edge, edge - 16), Ink.THIN))
    for number, (letter, radius) in enumerate(radii):
        latex = notation.quantity(radius, LENGTH)
        spot = Spot(edge - 16 + 13j * number, -RIGHT, 3)
        sketch.label(latex if radius.is_Symbol else f"{letter} = {latex}", [spot], size=MEDIUM)


def posed_collar(ring: Ring, notation: Notation) -> Scene:
    sketch = Sketch()
    if ring.inner == 0:
        sketch.add(Polygon(rectangle(_OUTER * 0.6, 0, 56)), *ground(-_OUTER + 0j, _OUTER + 0j, DOWN))
        radii, shaft, foot = [(_OUTER * 0.6, ring.outer)], _OUTER * 0.6, 0.0
    else:
        shaft, foot = _INNER - 2, -18.0
        sketch.add(Polygon(rectangle(shaft, foot, 56)), Polygon(rectangle(_OUTER, 0, 10), Ink.DENSE))
        for side in (-1, 1):
            near, far = side * _INNER, side * (_OUTER + 10)
            sketch.add(Polygon((near + 0j, far + 0j, far - 12j, near - 12j), Ink.SUPPORT))
            sketch.add(*ground(near - 12j, far - 12j, DOWN))
        radii = [(-_INNER, ring.inner), (_OUTER, ring.outer)]
    sketch.add(Line((complex(0, foot - 3), 56j), Ink.EXTENSION))
    draw_force(sketch, 56j, DOWN, load_as_posed(ring.load, notation), side=UP, gap=1)
    twist(sketch, 40j, shaft + 11, "M")
    for drawn, radius in radii:
        draw_chains(sketch, Chain([foot * UP, drawn + 0j], [notation.quantity(radius, LENGTH)], DOWN))
    return sketch.scene()


def face(is_pivot: bool) -> Scene:
    """The face that bears, seen along the shaft, with one thin ring of it."""
    sketch = Sketch()

    def circle(radius: float) -> tuple[complex, ...]:
        return arc_points(0j, radius, 0, math.tau)

    sketch.add(Polygon(circle(_OUTER), holes=() if is_pivot else (circle(_INNER),)))
    sketch.add(Polygon(circle(29), Ink.HIGHLIGHT, holes=(circle(25.5),)), Circle(0j, 0.8, Ink.DOT))
    sketch.add(Arrow((0j, 25.5 + 0j), Ink.THIN), Line((heading(45) * 27, heading(45) * (_OUTER + 8)), Ink.THIN))
    sketch.label(r"\rho", [Spot(8 + 0j, UP, 2.5)], size=MEDIUM)
    sketch.label(r"d\rho", around(heading(45) * (_OUTER + 8), heading(45), (2, 5)), size=MEDIUM)
    return sketch.scene()


def _turning(sketch: Sketch, radius: float) -> None:
    """The applied moment, clockwise."""
    arc = arc_points(0j, radius, math.radians(75), math.radians(-65))
    sketch.add(Arrow(arc, Ink.UNKNOWN))
    sketch.label("M", around(heading(42) * radius, heading(42), (4, 8)), Ink.UNKNOWN)


def posed_journal(journal: Journal, notation: Notation) -> Scene:
    sketch = Sketch()
    bore = arc_points(3j, _SHAFT + 3, math.pi, math.pi)
    wide, deep = _SHAFT + 16, -_SHAFT - 10
    sketch.add(Polygon((-wide + 3j, *bore, wide + 3j, complex(wide, deep), complex(-wide, deep)), Ink.SUPPORT))
    sketch.add(*ground(complex(-wide - 8, deep), complex(wide + 8, deep), DOWN))
    sketch.add(Circle(0j, _SHAFT), Circle(0j, 1, Ink.DOT))
    draw_force(sketch, 0j, DOWN, load_as_posed(journal.load, notation), side=UP, gap=1, length=_SHAFT + 22)
    _turning(sketch, _SHAFT + 12)
    rim = heading(150) * _SHAFT
    sketch.add(Arrow((0j, rim), Ink.THIN))
    sketch.label(notation.quantity(journal.radius, LENGTH), beyond(0j, rim), size=MEDIUM)
    return sketch.scene()


def free_journal(journal: Journal, angle: Symbol, notation: Notation) -> Scene:
    """The shaft turns clockwise, so it has rolled up the right side of its bearing."""
    sketch = Sketch()
    size = 1.4 * _SHAFT
    contact = cmath.rect(size, _LEAN - math.pi / 2)
    arm = contact.real
    sketch.add(Circle(0j, size), Circle(0j, 1, Ink.DOT), Line(arc_points(0j, arm, 0, math.tau), Ink.HIDDEN))
    load = notation.quantity(journal.load, FORCE)
    if not journal.load.is_Symbol and "P" not in journal.symbols:
        load = f"P = {load}"
    draw_force(sketch, 0j, DOWN, load, side=UP, gap=1, length=size + 20)
    draw_force(sketch, contact, UP, "R", Ink.UNKNOWN, side=DOWN, gap=1, length=42)
    sketch.add(Line((0j, contact), Ink.THIN), Line((contact, arm + 0j), Ink.THIN), Arrow((0j, arm + 0j), Ink.THIN))
    sketch.label("r_f", beside(0j, arm + 0j, UP, 2), size=MEDIUM)
    mark_angle(sketch, contact, contact, DOWN, notation.symbol(angle), radius=26)
    _turning(sketch, size + 9)
    return sketch.scene()
