"""A screw as a jack, and its thread unwrapped as a slope. Small angles are drawn larger than they are."""

import cmath
import math

from sympy import Symbol

from tutor.exact.units import FORCE, LENGTH
from tutor.figures.toolkit.arrows import draw_force
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP
from tutor.figures.toolkit.marks import mark_angle
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Bar, Line, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, beyond
from tutor.figures.toolkit.supports import ground, pin
from tutor.kinds.blocks.devices.figures.bearings import draw_ring, load_as_posed, rectangle, twist
from tutor.kinds.blocks.devices.problem import Screw
from tutor.kinds.blocks.devices.reasons import ThreadMoves
from tutor.notation.writer import Notation

_CORE, _CREST, _PITCH, _THREADS = 9.0, 14.0, 9.0, 5
_NUT = 24.0  # its height
_SLOPE = math.radians(16)
_RUN, _HANDLE = 110.0, 76.0


def posed(screw: Screw, notation: Notation) -> Scene:
    return _clamp(screw, notation) if screw.is_clamp else _jack(screw, notation)


def _draw_thread(sketch: Sketch, screw: Screw, bottom: float, side: complex, notation: Notation) -> None:
    """The screw with its head, the moment on that, and its sizes at one side."""
    top = bottom + (_THREADS + 1) * _PITCH
    sketch.add(Polygon(rectangle(_CORE, bottom, top)))
    for thread in range(_THREADS):
        left = complex(-_CREST, bottom + 2 + thread * _PITCH)
        right = -left.conjugate() + _PITCH / 2 * UP
        sketch.add(Polygon((left, right, right + _PITCH / 2 * UP, left + _PITCH / 2 * UP), Ink.DENSE))
    sketch.add(Polygon(rectangle(18, top, top + 12)))
    if screw.handle is None:
        twist(sketch, complex(0, top + 7), 27, "M")
    else:
        _draw_handle(sketch, complex(0, top + 6), notation.quantity(screw.handle, LENGTH), notation)
    lines = [f"r = {notation.quantity(screw.radius, LENGTH)}", notation.phrase("figure.lead", lead=screw.lead)]
    first_line = bottom + (40 if screw.is_clamp else 26)  # clear of a clamp's collar, and of a jack's handle
    for number, latex in enumerate(lines):
        sketch.label(latex, [Spot(side * _CREST + UP * (first_line - 13 * number), side, 12)], size=MEDIUM)


def _draw_handle(sketch: Sketch, centre: complex, length: str, notation: Notation) -> None:
    """A bar out to the right of the head. The force on its end points into the page, and is drawn as a cross."""
    end = centre + _HANDLE
    sketch.add(Bar((centre + 18, end), Ink.SECOND_BODY, width=3.5))
    sketch.add(pin(end, radius=4.5), *(Line((end - arm, end + arm), Ink.UNKNOWN) for arm in (3 + 3j, 3 - 3j)))
    sketch.label(notation.phrase("figure.into_the_page"), [Spot(end - 8, DOWN, 7)], Ink.UNKNOWN, MEDIUM)
    level = centre + 42j
    sketch.add(Line((end + 6j, level + _HANDLE + 3j), Ink.EXTENSION), Line((centre + 7j, level + 3j), Ink.EXTENSION))
    sketch.add(Arrow((level + _HANDLE / 2, level), Ink.THIN), Arrow((level + _HANDLE / 2, level + _HANDLE), Ink.THIN))
    sketch.label(length, [Spot(level + _HANDLE * 0.6, UP, 2)], size=MEDIUM)


def _clamp(screw: Screw, notation: Notation) -> Scene:
    """The screw passes through the upper arm of a frame, and squeezes the work against the lower."""
    sketch = Sketch()
    top = 30 if screw.collar else 34
    sketch.add(Polygon(rectangle(30, 12, top), Ink.SECOND_SOLID))
    sketch.label(notation.quantity(screw.load, FORCE), [Spot((12 + top) / 2 * UP)], size=MEDIUM)
    if screw.collar:
        draw_ring(sketch, screw.collar, top, 18, notation)
    _draw_thread(sketch, screw, 34, LEFT, notation)
    outline = (-20 + 0j, 54 + 0j, 54 + 72j, -19 + 72j, -19 + 58j, 42 + 58j, 42 + 12j, -20 + 12j)
    sketch.add(Polygon(outline, Ink.SECOND_BODY))
    return sketch.scene()


def _jack(screw: Screw, notation: Notation) -> Scene:
    sketch = Sketch()
    top = _NUT + (_THREADS + 1) * _PITCH
    sketch.add(Polygon((-34 + 0j, 34 + 0j, complex(22, _NUT), complex(-22, _NUT)), Ink.SECOND_BODY))
    sketch.add(*ground(-44 + 0j, 44 + 0j, DOWN))
    _draw_thread(sketch, screw, _NUT, RIGHT, notation)
    if screw.collar:
        draw_ring(sketch, screw.collar, top + 12, 18, notation)
        sketch.add(Polygon(rectangle(22, top + 16, top + 24), Ink.SECOND_BODY))
        top += 24
    else:
        top += 12
    draw_force(sketch, top * UP, DOWN, load_as_posed(screw.load, notation), side=UP, gap=1)
    return sketch.scene()


def unwrapped(screw: Screw, lead_angle: Symbol, notation: Notation) -> Scene:
    sketch = Sketch()
    corner = complex(_RUN, 0)
    peak = corner + UP * _RUN * math.tan(_SLOPE)
    sketch.add(Polygon((0j, corner, peak), Ink.SHADE), Line((0j, corner, peak, 0j), Ink.EDGE))
    mark_angle(sketch, 0j, RIGHT, peak, notation.symbol(lead_angle), radius=44)
    radius = notation.value(screw.radius) if screw.radius.is_Symbol else "r"
    lead = notation.value(screw.lead) if screw.lead.is_Symbol else "l"
    draw_chains(sketch, Chain([0j, corner], [rf"2\pi {radius}"], DOWN), Chain([corner, peak], [lead], RIGHT))
    return sketch.scene()


def on_the_slope(screw: Screw, why: ThreadMoves, notation: Notation) -> Scene:
    """The load as a block that is about to move up the slope or down it, with its three forces."""
    sketch = Sketch()
    along = cmath.rect(1, _SLOPE)
    holds = notation.numerics.likely_sign(screw.mu_s - screw.rise) >= 0
    friction = _SLOPE * (1.9 if holds or why.sense > 0 else 0.45)
    sketch.add(Polygon(tuple(along * corner for corner in rectangle(17, 0, 20))))
    sketch.add(Line((along * -68, along * -17), Ink.GUIDE))
    mark_angle(sketch, along * -68, RIGHT, along, notation.symbol(why.lead), radius=34)
    centre = along * 10j
    load = notation.quantity(screw.load, FORCE) if screw.load.is_Symbol or "W" in screw.symbols else "W"
    draw_force(sketch, centre + 10.5j, DOWN, load, side=UP, gap=1)
    is_held_back = why.sense < 0 and not holds  # Q comes out negative, and is drawn as it acts
    push = RIGHT if why.sense > 0 or is_held_back else LEFT
    draw_force(sketch, centre - push * 18, push, "-Q" if is_held_back else "Q", Ink.UNKNOWN, side=-push, gap=1)
    reaction = along * 1j * cmath.rect(1, why.sense * friction)
    draw_force(sketch, 0j, reaction, "R", Ink.UNKNOWN, side=-reaction, gap=1, length=52)
    mark_angle(sketch, 0j, along * -1j, -reaction, notation.symbol(why.friction), radius=32)
    start = centre + along * complex(why.sense * 14, 18)
    motion = (start, start + along * why.sense * 22)
    sketch.add(Arrow(motion, Ink.MOTION))
    sketch.label(notation.phrase("figure.slip"), beyond(*motion), Ink.MOTION, MEDIUM)
    return sketch.scene()
