"""The angles of slanted members, and the lengths along them."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from tutor.exact.directions import Direction
from tutor.exact.units import LENGTH
from tutor.exact.vectors import Vec
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.measuring import Length, Slanted
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import Patch, cross, dot, unit
from tutor.figures.toolkit.marks import mark_angle_of, mark_direction
from tutor.figures.toolkit.palette import Ink, Layer
from tutor.figures.toolkit.scene import MEDIUM, Bar, Label
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import beside
from tutor.problem.loads import CoupleLoad

_STAND_OFFS = (14.0, 20.0, 28.0, 38.0, 50.0, 64.0)  # from a slanted member to its dimension line
_TOO_CROWDED, _TOO_CROWDED_TRUSS = 7.5, 3.5  # the cost of a dimension line that is better left out
_LABEL_DEPTH = 11.0


def draw_angles(drawing: Drawing, angles: Iterable[Slanted]) -> None:
    for line in _inner_first(list(angles)):
        if line.direction.angle is None:
            shaft = Shaft(drawing.place(line.start), drawing.place(line.end))
            mark_direction(drawing.sketch, shaft, line.direction, drawing.notation)
            continue
        low, high = sorted(map(drawing.place, (line.start, line.end)), key=lambda point: point.imag)
        corners = [(low, high), (high, low)]
        at_pivot = [corner for corner in corners if _is_driven_pivot(drawing, corner[0])]
        if line.at_start:
            start, end = drawing.place(line.start), drawing.place(line.end)
            clear = [ends for ends in ((start, end), (end, start)) if not _is_crowded(drawing, *ends, line.direction)]
            at_pivot = clear[:1] or [(start, end)]
        mark_angle_of(drawing.sketch, at_pivot or corners, line.direction, drawing.notation)


def _is_crowded(drawing: Drawing, vertex: complex, end: complex, direction: Direction) -> bool:
    """Whether a member leaves the vertex inside the line's angle, or another member or a rope cuts across it there."""
    arm = unit(end - vertex)
    base = complex(0, arm.imag) if direction.from_vertical else complex(arm.real, 0)
    sense = cross(base, arm)
    middle = unit(unit(base) + arm)
    for patch, shape in drawing.sketch.taken.meeting(Patch.between(vertex + middle * 14, vertex + middle * 40, 1)):
        is_a_side = min(abs(cross(patch.axis, side)) for side in (unit(base), arm)) < 1e-3
        if (isinstance(shape, Bar) or shape.ink is Ink.ROPE) and not is_a_side:
            return True
    met = drawing.sketch.taken.meeting(Patch(vertex, 1, 1))
    spokes = [
        unit(patch.centre - vertex) for patch, shape in met if isinstance(shape, Bar) and abs(patch.centre - vertex) > 3
    ]
    return any(cross(base, spoke) * sense > 1e-3 and cross(spoke, arm) * sense > 1e-3 for spoke in spokes)


def _inner_first(angles: Sequence[Slanted]) -> list[Slanted]:
    """Of the angles at one point, the smallest comes first, so that each arc has its value inside it."""
    starts = [line.start for line in angles]

    def order(line: Slanted) -> tuple[int, float]:
        arrow = line.direction.arrow
        return starts.index(line.start), abs(arrow.real if line.direction.from_vertical else arrow.imag)

    return sorted(angles, key=order) if all(line.at_start for line in angles) else list(angles)


def _is_driven_pivot(drawing: Drawing, at: complex) -> bool:
    """Whether a couple turns a member about a pin support here. A crank's angle is measured at that end."""
    structure = drawing.structure
    pivots = {support.point for support in structure.supports if support.type == "pin"}
    driven = [load.at for load in structure.loads if isinstance(load, CoupleLoad) and load.at in pivots]
    return any(abs(drawing.at(point) - at) < 0.5 for point in driven)


def draw_along(drawing: Drawing, lines: Iterable[Sequence[Length]], *, may_leave: bool = False) -> list[Length]:
    """The lengths on each slanted line, beside it where they cross least; with no room for that, written on it.

    With `may_leave`, those between named points that can be neither are given back, for a note under the figure.
    """
    left: list[Length] = []
    for lengths in lines:
        drawing.sketch.settle()
        ends = [(drawing.place(length.start), drawing.place(length.end)) for length in lengths]
        labels = [drawing.notation.quantity(length.size, LENGTH) for length in lengths]
        start, end = ends[0]
        upper = max((unit(end - start) * turn for turn in (1j, -1j)), key=lambda normal: normal.imag)
        cost, chains = _clearest_chains(drawing.sketch, list(zip(ends, labels, strict=True)), upper)
        most = _TOO_CROWDED_TRUSS if drawing.structure.is_pin_jointed else _TOO_CROWDED
        is_crowded = cost > most + 2 * len(ends)
        if is_crowded and all(_is_one_stretch(drawing, *pair) for pair in ends):
            for pair, latex in zip(ends, labels, strict=True):
                spots = beside(*pair, upper, drawing.bar_width + 0.5, aligned=True)
                drawing.sketch.label(latex, spots, Ink.DIMENSION, MEDIUM)
        elif is_crowded and may_leave and all(_is_between_points(drawing, length) for length in lengths):
            left += lengths
        else:
            draw_chains(drawing.sketch, *chains)
    return left


def _clearest_chains(
    sketch: Sketch, spans: Sequence[tuple[tuple[complex, complex], str]], upper: complex
) -> tuple[float, list[Chain]]:
    """Dimensions for the spans of one line, at the side and the distance that cost least; and that cost."""
    choices = []
    for stand_off in _STAND_OFFS:
        for side in (upper, -upper):
            chains = [Chain(pair, [latex], side, stand_off) for pair, latex in spans]
            choices.append((stand_off / 12 + sum(_cost(sketch, chain) for chain in chains), chains))
    return min(choices, key=lambda choice: choice[0])


def _is_between_points(drawing: Drawing, length: Length) -> bool:
    return bool(drawing.structure.point_at(length.start) and drawing.structure.point_at(length.end))


def draw_tilted(drawing: Drawing, line: Vec, points: Sequence[Vec]) -> None:
    """The distances between points, measured along a slanted unit vector, on whichever side of them is clearest."""
    drawing.sketch.settle()
    numerics = drawing.notation.numerics
    choices = []
    for side in (numerics.place(line) * turn for turn in (1j, -1j)):
        from_inside = sorted(points, key=lambda point: dot(numerics.place(point), side))
        outermost = {round(numerics.number(point.dot(line)), 9): point for point in from_inside}
        stations = [outermost[level] for level in sorted(outermost)]
        gaps = (numerics.exact((end - start).dot(line)) for start, end in pairwise(stations))
        labels = [drawing.notation.quantity(gap, LENGTH) for gap in gaps]
        places = [drawing.place(station) for station in stations]
        # It stands outside the whole structure, and not only the points from which its extension lines start.
        beyond = max(dot(drawing.at(name), side) for name in drawing.structure.points)
        beyond -= max(dot(place, side) for place in places)
        choices += [Chain(places, labels, side, max(beyond, 0) + stand_off) for stand_off in _STAND_OFFS]
    draw_chains(drawing.sketch, min(choices, key=lambda chain: chain.stand_off / 12 + _cost(drawing.sketch, chain)))


def _is_one_stretch(drawing: Drawing, start: complex, end: complex) -> bool:
    """Whether a member runs from one to the other with no point between, so that a length beside it is plainly its."""
    line = Patch.between(start + unit(end - start) * 2, end - unit(end - start) * 2, 1)
    if any(line.meets(Patch(drawing.at(point), 0.5, 0.5)) for point in drawing.structure.points):
        return False
    return any(isinstance(shape, Bar) for _, shape in drawing.sketch.taken.meeting(Patch(line.centre, 0.5, 0.5)))


def _cost(sketch: Sketch, chain: Chain) -> float:
    """Of what a slanted dimension line, its label and its extension lines would run into."""
    level = max(dot(point, chain.side) for point in chain.points) + chain.stand_off
    feet = [point + chain.side * (level - dot(point, chain.side)) for point in chain.points]
    start, end = feet[0], feet[-1]
    cost = _crossings(sketch, Patch.between(start, end, 6))
    label = Patch((start + end) / 2 + chain.side * (_LABEL_DEPTH / 2 + 3), 14, _LABEL_DEPTH / 2, unit(end - start))
    if not sketch.taken.is_free(label):
        cost += 2
    for point, foot in zip(chain.points, feet, strict=True):
        met = sketch.taken.meeting(Patch.between(point + chain.side * 6, foot, 3))
        # It should neither drive a label away nor run behind a support.
        hindrances = {shape.ink: isinstance(shape, Label) or shape.ink in (Ink.SUPPORT, Ink.GROUND) for _, shape in met}
        cost += sum(1.2 if is_serious else 0.3 for is_serious in hindrances.values())
    return round(cost, 6)


def _crossings(sketch: Sketch, line: Patch) -> float:
    """The cost of what lies on a dimension line. It may cross a construction line, but never lie along one."""
    costs: dict[int | Ink, float] = {}  # by ink for a thing of many shapes, so that it counts once
    for patch, shape in sketch.taken.meeting(line):
        runs_alongside = abs(dot(patch.axis, line.axis)) > 0.99 and patch.along > 6
        if isinstance(shape, Label):
            costs[id(shape)] = 1 if shape.tag.startswith("joint") else 3  # a name can move, and a value hardly
        elif runs_alongside and shape.ink is not Ink.SUPPORT:
            costs[id(shape)] = 100
        elif isinstance(shape, Bar) or shape.ink is Ink.ROPE:
            costs[id(shape)] = 7
        elif shape.ink.pen.layer == Layer.FORCES:
            costs[id(shape)] = 4
        else:
            costs[shape.ink] = 6 if shape.ink in (Ink.DIMENSION, Ink.EXTENSION) else 3
    return sum(costs.values())
