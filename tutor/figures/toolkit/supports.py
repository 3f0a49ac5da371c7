"""The standard symbols for supports, and the side of the body on which each stands."""

from collections.abc import Sequence

from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, dot, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Bar, Circle, Line, Polygon, Shape
from tutor.figures.toolkit.sketch import Sketch
from tutor.problem.parts import SupportType

PIN_RADIUS = 1.9
TIE_LENGTH = 42.0  # of a link or a cable
_COLLAR_DEPTH, _PISTON_DEPTH = 5.0, 7.5  # from the pin to each side
_HATCH = 3.6
_EDGE = 30.0  # the length of each face of a corner


def pin(point: complex, tag: str = "", radius: float = PIN_RADIUS) -> Circle:
    return Circle(point, radius, Ink.PIN, tag)


def ground(start: complex, end: complex, behind: complex) -> list[Shape]:
    """A fixed surface, hatched on the side `behind`."""
    along = unit(end - start)
    inward = along * 1j if dot(along * 1j, behind) > 0 else along * -1j
    count = max(1, round(abs(end - start) / _HATCH))
    roots = (start + (end - start) * (i + 0.5) / count for i in range(count))
    hatching = [Line((root, root + inward * (1 - 0.8j) * _HATCH), Ink.GROUND) for root in roots]
    return [*hatching, Line((start, end), Ink.SUPPORT)]


def draw_edge(sketch: Sketch, corner: complex, side: complex) -> None:
    """The square corner of a wall or a step, which lies toward the slanted `side`."""
    across, upright = RIGHT if side.real > 0 else LEFT, UP if side.imag > 0 else DOWN
    sketch.add(*ground(corner, corner + across * _EDGE, upright), *ground(corner, corner + upright * _EDGE, across))


def draw_slider(sketch: Sketch, point: complex, normal: complex, tag: str, *, on_a_rod: bool, length: float) -> None:
    """A block that slides across `normal`: on a fixed rod, or between two walls. Either runs `length` each way."""

    def at(depth: float, along: float) -> complex:
        return point + normal * complex(depth, along)

    depth = _COLLAR_DEPTH if on_a_rod else _PISTON_DEPTH
    if on_a_rod:
        sketch.add(Polygon((at(-1.5, -length), at(1.5, -length), at(1.5, length), at(-1.5, length)), Ink.SUPPORT))
        for end in (-1, 1):
            sketch.add(*ground(at(-7, end * length), at(7, end * length), normal * 1j * end))
    else:
        for wall in (-1, 1):
            sketch.add(*ground(at(wall * depth, -length), at(wall * depth, length), normal * wall))
    sketch.add(Polygon((at(-depth, -9), at(depth, -9), at(depth, 9), at(-depth, 9)), Ink.SOLID, tag))


def support_side(
    kind: SupportType, direction: complex | None, taken: Sequence[complex], prefer: complex = DOWN
) -> complex:
    """The way from the point to the ground. `taken` holds the directions in which members leave the point."""
    if kind == "fixed":
        away = -sum(taken)
        if len(taken) == 1:
            return unit(away)
        sides = [DOWN, LEFT, RIGHT, UP]
        if abs(away) > 0.1:
            prefer = unit(away)
    elif direction is None:
        sides = [DOWN, LEFT, RIGHT, UP] if kind == "pin" else [DOWN, UP]
    elif kind in ("cable", "rough"):
        return unit(direction) * (1 if kind == "cable" else -1)
    else:
        sides = [-unit(direction), unit(direction)]
        prefer = -unit(direction)

    def awkwardness(side: complex) -> float:
        # A member within about 60° of the side outweighs any preference.
        nearest = max((dot(side, spoke) for spoke in taken), default=-1)
        return round(12 * max(0, nearest - 0.45) + 0.3 * nearest - dot(side, prefer), 6)

    return min(sides, key=awkwardness)


def draw_support(
    sketch: Sketch, kind: SupportType, point: complex, side: complex, tag: str = "", tie: float = TIE_LENGTH
) -> None:
    """Draw a support whose ground lies toward `side`. The pin at the point itself is the body's to draw."""

    def at(depth: float, across: float = 0) -> complex:
        return point + side * complex(depth, across)

    def base(depth: float, half: float = 12) -> list[Shape]:
        return ground(at(depth, -half), at(depth, half), side)

    def wheels(depth: float, *offsets: float) -> list[Shape]:
        return [Circle(at(depth, across), 2, Ink.SUPPORT, tag) for across in offsets]

    match kind:
        case "pin":
            sketch.add(Polygon((point, at(14, -8), at(14, 8)), Ink.SUPPORT, tag), *base(14))
        case "roller":
            sketch.add(Polygon((point, at(11, -7.5), at(11, 7.5)), Ink.SUPPORT, tag), *wheels(13, -4.4, 4.4), *base(15))
        case "link":
            end = at(tie)
            foot = Polygon((end, at(tie + 7, -5), at(tie + 7, 5)), Ink.SUPPORT)
            sketch.add(foot, Bar((point, end), Ink.SUPPORT, tag, 3.6), pin(end), *base(tie + 7, 9))
        case "cable":
            sketch.add(Line((point, at(tie)), Ink.ROPE, tag), *base(tie, 9))
        case "fixed":
            wall = Polygon((at(0, -15), at(0, 15), at(3, 15), at(3, -15)), Ink.SUPPORT, tag)
            sketch.add(wall, *base(3, 15))
        case "slider":
            plate = Polygon((at(0, -11), at(0, 11), at(4, 11), at(4, -11)), Ink.SUPPORT, tag)
            sketch.add(plate, *wheels(6, -7, 0, 7), *base(8, 16))
        case "rough":
            sketch.add(*base(2.5, 20))


def free_surface(start: complex, end: complex, last: float) -> list[Shape]:
    """A fluid's surface, with the usual triangle in the middle of its `last` stretch."""
    tip = end - unit(end - start) * min(last, abs(end - start)) / 2
    triangle = (tip, tip + complex(3.5, 6), tip + complex(-3.5, 6), tip)
    return [Line((start, end), Ink.SURFACE), Line(triangle, Ink.SURFACE)]
