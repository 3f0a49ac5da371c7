"""Marks that areas and solids share: axes, chains of dimensions, radii, centroids and a key."""

import cmath
import math
import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

from sympy import Expr, S

from tutor.exact.units import LENGTH
from tutor.figures.toolkit.dimensions import Chain
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Box, Patch, dot, heading, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Circle, Label, Line
from tutor.figures.toolkit.sketch import WIDEST, Sketch
from tutor.figures.toolkit.spots import Spot, around, beside, beyond
from tutor.figures.toolkit.typesetting import typeset
from tutor.notation.mathtex import escape_text
from tutor.notation.writer import Notation
from tutor.problem.base import Problem

Station = tuple[Expr, complex]  # a coordinate, and the point on the page that has it
_OVERRUN = 16.0
_LONGEST_NAME = 24
_SHORTEST_ARROW, _LEADER = 8.0, 13.0


def draw_axes(
    sketch: Sketch, origin: complex, box: Box, names: Sequence[str], ways: Sequence[complex] = (RIGHT, UP)
) -> None:
    """Through the origin, and on past the shape."""
    for way, name in zip(ways, names, strict=True):
        reaches = [0.0, *(dot(corner - origin, way) for corner in box.corners)]
        tail, tip = origin + way * min(reaches), origin + way * (max(reaches) + _OVERRUN)
        sketch.add(Arrow((tail, tip), Ink.THIN))
        sketch.label(name, beyond(tail, tip), size=MEDIUM)


def chain(stations: Iterable[Station], origin: complex, side: complex, notation: Notation) -> Chain:
    """The gaps between the stations and the origin, each measured from its point nearest to that side."""
    return chain_through(stops(stations, origin, side), side, notation)


def stops(stations: Iterable[Station], origin: complex, side: complex) -> list[Station]:
    """In order, the station nearest to the side for each coordinate; and the origin, unless it is plainly central."""
    along = RIGHT if side in (UP, DOWN) else UP
    nearest: dict[float, Station] = {}
    for station in sorted(stations, key=lambda station: dot(station[1], side)):
        nearest[round(dot(station[1], along), 5)] = station
    zero = round(dot(origin, along), 5)
    if not _is_symmetric(list(nearest), zero):
        nearest.setdefault(zero, (S.Zero, origin))
    return [nearest[key] for key in sorted(nearest)]


def chain_through(ordered: Sequence[Station], side: complex, notation: Notation) -> Chain:
    gaps = [notation.quantity(notation.numerics.exact(b - a), LENGTH) for (a, _), (b, _) in pairwise(ordered)]
    return Chain([point for _, point in ordered], gaps, side)


def _is_symmetric(places: Sequence[float], middle: float) -> bool:
    """Whether each place has its mirror image among them."""
    return all(any(abs(place + image - 2 * middle) < 1e-4 for image in places) for place in places)


def without_the_middle(stations: Sequence[Station], origin: complex) -> list[Station]:
    """Heights that are symmetric about the origin, less those at its level, so that a width is given whole."""
    off_centre = [station for station in stations if abs((station[1] - origin).imag) > 1e-4]
    if off_centre and _is_symmetric([point.imag for _, point in off_centre], origin.imag):
        return off_centre
    return list(stations)


def nearer_upright_chain(
    stations: Sequence[Station], origin: complex, box: Box, notation: Notation, side: complex = LEFT
) -> Chain:
    """The chain on that side, unless all that it measures lies far over to the other."""
    usual = chain(stations, origin, side, notation)
    if all(dot(box.centre - point, side) > 0.1 * box.width for point in usual.points):
        return chain(stations, origin, -side, notation)
    return usual


def chains(
    across: Iterable[Station], up: Iterable[Station], origin: complex, notation: Notation
) -> tuple[Chain, Chain]:
    return chain(across, origin, DOWN, notation), chain(up, origin, LEFT, notation)


def mark_sweeps(sketch: Sketch, problem: Problem, origin: complex, box: Box) -> None:
    """A curled arrow round each axis about which a swept surface or volume is asked, just past the shape in `box`."""
    asked = {each.quantity for each in problem.find}
    for name, along, reach in (("x", RIGHT, box.right - origin.real), ("y", UP, box.top - origin.imag)):
        if not asked.isdisjoint((f"S_{name}", f"V_{name}")):
            centre, turns = origin + along * (max(reach, 0) + 6), map(math.radians, range(35, 330, 12))
            curl = (centre + along * complex(2.6 * math.cos(turn), 8 * math.sin(turn)) for turn in turns)
            sketch.add(Arrow(tuple(curl), Ink.THIN))


def mark_radius(
    sketch: Sketch, centre: complex, radius: float, latex: str, headings: Sequence[float], named_at: float = 0.0
) -> None:
    """An arrow from the centre to the rim, at the first of `headings` (in degrees) that no other radius has.

    The label stands along the arrow, unless it is `named_at` some distance from the centre, with a line out to there.
    """

    def is_free(degrees: float) -> bool:
        shaft = Patch.between(centre + heading(degrees) * 4, centre + heading(degrees) * max(radius, 6), 2)
        return not any(isinstance(shape, Arrow | Label) for _, shape in sketch.taken.meeting(shaft))

    way = heading(next(filter(is_free, headings), headings[0]))
    rim = centre + way * radius
    if radius < _SHORTEST_ARROW and not named_at:  # its head would be all of it, so it points in from outside
        tail = rim + way * _LEADER
        sketch.add(Arrow((tail, rim), Ink.THIN))
        sketch.label(latex, around(tail, way, (2, 5)), size=MEDIUM)
        return
    sketch.add(Arrow((centre, rim), Ink.THIN), Circle(centre, 0.7, Ink.DOT))
    if named_at > radius:
        sketch.add(Line((rim, centre + way * named_at), Ink.THIN))
    if named_at:
        sketch.label(latex, around(centre + way * named_at, way, (3, 7)), size=MEDIUM)
    else:
        sketch.label(latex, [*beside(centre, rim), *around(rim, way, (3, 7))], size=MEDIUM)


def mark_centroid(sketch: Sketch, point: complex, latex: str, prefer: complex = UP + RIGHT) -> None:
    sketch.add(Circle(point, 2, Ink.DOT, f"centroid:{latex}"))
    sketch.label(latex, around(point, prefer, (4.5, 8)), size=MEDIUM)


def number_centroids(sketch: Sketch, points: Iterable[complex], whole: complex | None = None) -> None:
    """Mark the parts' centroids, and that of the `whole` as a ring named C. Those that fall together share a label."""
    names: dict[complex, list[str]] = {} if whole is None else {whole: ["C"]}
    for number, point in enumerate(points, 1):
        close = [known for known in names if abs(known - point) < 2]
        if close:
            names[close[0]].append(str(number))
        else:
            names[point] = [str(number)]
    for point, shared in names.items():
        latex = ",".join(shared)
        if shared[0] == "C":
            sketch.add(Circle(point, 2.4, Ink.PIN, "centroid:C"), Circle(point, 0.7, Ink.DOT))
        else:
            sketch.add(Circle(point, 1.4, Ink.DOT, f"centroid:{latex}"))
        # Each label leans away from the other centroids, so that it is plain whose it is.
        away = sum((point - other) / abs(point - other) ** 3 for other in names if other != point)
        lean = unit(away) + 0.6 * RIGHT
        # One that must stand further off, as outside a thin web, is level with its mark.
        level = [Spot(point, side, gap) for gap in (7, 8, 9, 10, 11, 12) for side in (RIGHT, LEFT)]
        sketch.label(latex, [*around(point, lean, (3.5, 5.5)), *level, *around(point, lean, (8, 11))], size=MEDIUM)


def curve_label(coordinate: str, function: Expr, notation: Notation) -> str:
    """A curve's equation, with its fractions in full-size type unless they are in an exponent."""
    pieces = re.split(r"(\^\{[^{}]*\\frac)", notation.function(function))
    enlarged = [piece if piece.startswith("^") else piece.replace(r"\frac", r"\dfrac") for piece in pieces]
    return f"{coordinate} = {''.join(enlarged)}"


def radius_label(radius: Expr, notation: Notation) -> str:
    return (r"R\ " if radius.is_number else "") + notation.quantity(radius, LENGTH)


def mark_line(sketch: Sketch, start: complex, end: complex, latex: str) -> None:
    """A named centre line."""
    sketch.add(Line((start, end), Ink.CUT))
    sketch.label(latex, beyond(start, end), size=MEDIUM)


def reach_to(box: Box, point: complex, way: complex) -> complex:
    """Where a line from a point inside the box leaves it."""
    limits = ((box.left, box.right, point.real, way.real), (box.bottom, box.top, point.imag, way.imag))
    reaches = []
    for low, high, start, step in limits:
        if abs(step) > 1e-9:
            side = high if step > 0 else low
            reaches.append((side - start) / step)
    return point + way * min(reaches)


def part_label(number: int, name: str, notation: Notation) -> str:
    if name:
        return rf"\text{{{escape_text(name[:_LONGEST_NAME])}}}"
    return notation.phrase("figure.part", number=number)


def write_key(sketch: Sketch, lines: Iterable[Sequence[str]], widest: float = 0.8 * WIDEST) -> None:
    """Lines of data below the figure, each of pieces that are joined by commas while they fit."""
    sketch.settle()
    left, level = sketch.box.left, sketch.box.bottom - 6
    for first, *pieces in lines:
        rows = [first]
        for piece in pieces:
            joined = rf"{rows[-1]},\ \ {piece}"
            if typeset(joined, MEDIUM).width < widest:
                rows[-1] = joined
            else:
                rows[-1] += ","
                rows.append(piece)
        for row in rows:
            text = typeset(row, MEDIUM)
            sketch.add(Label(row, complex(left + text.width / 2, level - text.height / 2), size=MEDIUM))
            level -= text.height + 4


def off_curve(points: Sequence[complex], side: complex) -> list[Spot]:
    """Spots by a curve, on its left as it runs if `side` is 1j."""
    spots = []
    for gap in (3, 7):
        for share in (0.55, 0.65, 0.45, 0.75, 0.35, 0.85, 0.25):
            i = int(share * (len(points) - 1))
            normal = cmath.rect(1, cmath.phase(points[i + 1] - points[i])) * side
            spots.append(Spot(points[i], normal, gap, by_line=True))
    return spots
