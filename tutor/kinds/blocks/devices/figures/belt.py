"""A belt round its drum, with the wrap marked."""

import cmath
import math

from tutor.exact.units import ANGLE, FORCE, LENGTH, MASS
from tutor.figures.toolkit.arrows import draw_force
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, arc_points
from tutor.figures.toolkit.marks import mark_angle
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arc, Arrow, Circle, Line, Polygon, Scene
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, around, beside
from tutor.figures.toolkit.supports import ground
from tutor.kinds.blocks.devices.problem import Belt
from tutor.notation.writer import Notation

_RADIUS, _FREE_END = 30.0, 18.0
_MASS = 10.0  # half the side of a hanging block
_USUAL_WRAP = math.radians(150)  # where it is unknown, or a symbol with no value
_LEAST_WRAP, _MOST_WRAP = math.radians(25), math.radians(215)  # past this the free ends would cross
_POST, _COIL, _MOST_COILS = 13.0, 7.0, 6


def posed(belt: Belt, notation: Notation) -> Scene:
    sketch = Sketch()
    _draw(sketch, belt, notation, None)
    if belt.groove is not None:
        _draw_groove(sketch, notation.quantity(belt.groove, ANGLE), notation)
    return sketch.scene()


def about_to_slip(belt: Belt, tight: int, notation: Notation) -> Scene:
    sketch = Sketch()
    _draw(sketch, belt, notation, tight)
    return sketch.scene()


def _draw(sketch: Sketch, belt: Belt, notation: Notation, tight: int | None) -> None:
    """The first tension is on the left. With a `tight` end, the ends are named and the way of slipping is shown."""
    for index, (point, way) in enumerate(_draw_wrap(sketch, belt, notation, tight)):
        tension, hung = belt.tensions[index], belt.hanging[index]
        if hung and tight is None and abs(way - DOWN) < 1e-6:
            _draw_mass(sketch, point, notation.quantity(hung.mass, MASS), RIGHT if index else LEFT)
            continue
        ink = Ink.UNKNOWN if tension.has(*belt.unknowns) else Ink.KNOWN
        shaft = draw_force(sketch, point, way, notation.quantity(tension, FORCE), ink, side=way, gap=0)
        if tight is not None:
            word = notation.phrase("figure.tight" if index == tight else "figure.slack")
            outward = RIGHT if point.real > 0 else LEFT
            sketch.label(word, beside(shaft.near, shaft.far, outward + UP / 2, 5), size=MEDIUM)


def _draw_mass(sketch: Sketch, top: complex, mass: str, outward: complex) -> None:
    corners = (top - _MASS, top + _MASS, top + _MASS + DOWN * 2 * _MASS, top - _MASS + DOWN * 2 * _MASS)
    sketch.add(Polygon(corners, Ink.SECOND_SOLID))
    sketch.label(mass, [Spot(top + (DOWN + outward) * _MASS, outward, 4)], size=MEDIUM)


def _wrap_label(belt: Belt, notation: Notation) -> str:
    if belt.turns is None:
        return notation.quantity(belt.wrap, ANGLE)
    return notation.phrase("figure.turns", turns=belt.turns)


def _draw_wrap(sketch: Sketch, belt: Belt, notation: Notation, tight: int | None) -> list[tuple[complex, complex]]:
    """The belt on its drum or its post. Returns each free end with the way that it is pulled."""
    numerics = notation.numerics
    is_known = belt.wrap.free_symbols <= numerics.sampled - set(belt.unknowns)
    wrap = numerics.number(belt.wrap) if is_known else _USUAL_WRAP
    if any(belt.hanging):  # the drum's axis is level, so whole turns are hidden behind the first
        shown = wrap % math.tau if is_known else math.pi
        return _on_a_drum(sketch, belt, max(shown, _LEAST_WRAP), notation, tight)
    if wrap >= math.tau or (belt.turns is not None and not is_known):
        return _on_a_post(sketch, belt, wrap / math.tau if is_known else 3, notation, tight)
    return _on_a_drum(sketch, belt, max(wrap, _LEAST_WRAP), notation, tight)


def _on_a_drum(
    sketch: Sketch, belt: Belt, wrap: float, notation: Notation, tight: int | None
) -> list[tuple[complex, complex]]:
    """Draw the belt over the top of its drum. Returns each free end with the way that it is pulled."""
    start = math.pi / 2 - wrap / 2
    if belt.hanging[1]:  # turned so that the mass hangs straight down
        start = 0
    elif belt.hanging[0]:
        start = math.pi - wrap
    middle = cmath.rect(1, start + wrap / 2)
    path = arc_points(0j, _RADIUS + 0.8, start, wrap)
    left, right = cmath.rect(1, start + wrap), cmath.rect(1, start)
    reach = _FREE_END if wrap < _MOST_WRAP else _FREE_END + _RADIUS * min(math.tan((math.tau - wrap) / 2), 2)
    if any(belt.hanging):
        reach = max(reach, _RADIUS + 6)  # so that the mass hangs clear of the drum
    ends = [(path[-1] + left * 1j * reach, left * 1j), (path[0] - right * 1j * reach, -right * 1j)]
    sketch.add(Circle(0j, _RADIUS, Ink.PULLEY), Circle(0j, 1, Ink.DOT), Line((ends[1][0], *path, ends[0][0]), Ink.ROPE))
    if belt.turns is None or not any(belt.hanging):  # else the arc would pass for the whole wrap
        sketch.add(Line((left * _RADIUS, 0j, right * _RADIUS), Ink.THIN), Arc(0j, 8, start, wrap))
    sketch.label(_wrap_label(belt, notation), [Spot(8 * middle, middle, gap) for gap in (3, 8, 30)], size=MEDIUM)
    if tight is not None:
        slip = arc_points(0j, _RADIUS + 8, cmath.phase(middle) - math.radians(28), math.radians(56))
        sketch.add(Arrow(slip[::-1] if tight else slip, Ink.MOTION))
        sketch.label(notation.phrase("figure.slip"), [Spot((_RADIUS + 8) * middle, middle, 4)], Ink.MOTION, MEDIUM)
    elif belt.radius is not None:
        sketch.add(Arrow((0j, DOWN * _RADIUS), Ink.THIN))
        sketch.label(notation.quantity(belt.radius, LENGTH), around(DOWN * _RADIUS, DOWN, (3, 8)), size=MEDIUM)
    _draw_torque(sketch, belt, middle, notation, tight)
    return ends


def _draw_torque(sketch: Sketch, belt: Belt, middle: complex, notation: Notation, tight: int | None) -> None:
    """The given torque that the belt holds, which turns the drum against the pull of the tight end."""
    required = belt.requirements.required if belt.requirements else ()
    torque = next((bound for bound in required if bound.asked.quantity == "M_max" and not bound.of), None)
    if torque is None or (tight is None and not belt.first_is_tight):
        return
    if tight is None:
        radius, side, label = _RADIUS + 8, middle, notation.phrase("figure.torque", bound=torque)
        spots = [Spot(radius * side, side, 4)]
    else:  # the arrow of slip has that place, so this one goes on the drum's face
        radius, side, label = _RADIUS - 6, -middle, "M"
        spots = [Spot(radius * side, middle, 3), Spot(_RADIUS * side, side, 3)]
    anticlockwise = arc_points(0j, radius, cmath.phase(side) - math.radians(40), math.radians(80))
    sketch.add(Arrow(anticlockwise if tight == 1 else anticlockwise[::-1], Ink.KNOWN))
    sketch.label(label, spots, Ink.KNOWN, MEDIUM)


def _on_a_post(
    sketch: Sketch, belt: Belt, turns: float, notation: Notation, tight: int | None
) -> list[tuple[complex, complex]]:
    """The same for a rope that goes right round, seen from the side."""
    coils = min(round(turns), _MOST_COILS)
    low, high = 14.0, 14.0 + coils * _COIL
    top = high + 12
    sketch.add(Polygon((-_POST, _POST, complex(_POST, top), complex(-_POST, top)), Ink.PULLEY))
    sketch.add(*ground(-2 * _POST + 0j, 2 * _POST + 0j, DOWN))
    for coil in range(coils):
        level = low + coil * _COIL
        sketch.add(Line((complex(-_POST - 1, level), complex(_POST + 1, level + _COIL * 0.6)), Ink.ROPE))
    ends = [(complex(-_POST - _FREE_END, low), LEFT), (complex(_POST + _FREE_END, high), RIGHT)]
    sketch.add(Line((complex(-_POST, low), ends[0][0]), Ink.ROPE), Line((complex(_POST, high), ends[1][0]), Ink.ROPE))
    if tight is None:
        sketch.label(_wrap_label(belt, notation), [Spot(top * UP, UP, 4)], size=MEDIUM)
    else:
        way = RIGHT if tight else LEFT
        sketch.add(Arrow(((top + 7) * UP - way * 14, (top + 7) * UP + way * 14), Ink.MOTION))
        sketch.label(notation.phrase("figure.slip"), [Spot((top + 7) * UP, UP, 4)], Ink.MOTION, MEDIUM)
    return ends


def _draw_groove(sketch: Sketch, angle: str, notation: Notation) -> None:
    """A section through the rim, to the right of all else."""
    sketch.settle()
    apex = complex(sketch.box.right + 42, -16)
    side = cmath.rect(1, math.radians(68))
    mirrored = -side.conjugate()

    def at(way: complex, depth: float) -> complex:
        return apex + way * depth

    rim = (at(side, 34), at(side, 34) + 12, apex + 25 - 6j, apex - 25 - 6j, at(mirrored, 34) - 12, at(mirrored, 34))
    sketch.add(Polygon((*rim, at(mirrored, 10), at(side, 10)), Ink.PULLEY))
    sketch.add(Polygon((at(side, 16), at(side, 31), at(mirrored, 31), at(mirrored, 16)), Ink.DENSE))
    sketch.add(Line((at(side, 35), at(side, 51)), Ink.THIN))
    mark_angle(sketch, apex, mirrored, side, angle, radius=44)
    sketch.label(notation.phrase("figure.groove"), [Spot(apex - 6j, DOWN, 4)], size=MEDIUM)
