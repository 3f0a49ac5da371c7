"""What a sum of moments needs from its diagram: the point, the lines that meet there, and the arms."""

import cmath
from collections.abc import Container, Iterable

from sympy import S

from tutor.exact.numerics import Numerics
from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.structure.distances import draw_distances
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.measuring import Length
from tutor.figures.structure.slanted import draw_along, draw_tilted
from tutor.figures.toolkit.geometry import Box, Patch, cross, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Bar, Circle, Line
from tutor.figures.toolkit.spots import around, beside
from tutor.notation.writer import Notation
from tutor.problem.structure import Structure
from tutor.working.bodies import Force, FreeBody
from tutor.working.steps import Term

_FARTHEST = 1.0  # in sizes of the structure: a point further from it than this is pointed to, not drawn
_POINTER = 60.0


def within_reach(structure: Structure, notation: Notation, points: Iterable[Vec]) -> list[Vec]:
    """Those of the points that a figure can hold without shrinking the structure to nothing."""
    box = Box.around(map(notation.numerics.place, structure.points.values()))
    reach = Box.around(box.corners, _FARTHEST * max(box.width, box.height))
    return [point for point in points if reach.holds(notation.numerics.place(point))]


def draw_moment_points(
    drawing: Drawing, body: FreeBody, so_far: WorkSoFar, in_view: Container[str] | None = None
) -> None:
    """Mark each moment point. One that is not `in_view` gets dashed lines along the unknowns that meet there."""
    in_view = drawing.structure.points if in_view is None else in_view
    for name, force in so_far.slides.items():
        is_beyond = name in dict(force.also_at[1:])  # past the far end of its member
        if (is_beyond or name not in in_view) and name in drawing.structure.places:
            at = drawing.at(name)
            drawing.sketch.add(Line((drawing.place(force.at), at), Ink.GUIDE), Circle(at, 0.9, Ink.DOT))
    near = within_reach(drawing.structure, drawing.notation, so_far.moment_points)
    for point, name in so_far.moment_points.items():
        at = drawing.place(point)
        if name in in_view:
            drawing.sketch.add(Circle(at, 1.7, Ink.DOT, f"moment:{name}"))
            continue
        latex = drawing.notation.point(name) if name else ""
        starts = _lines_through(drawing, body, so_far, at)
        if point in near:
            drawing.sketch.add(*(Line((start, at), Ink.GUIDE) for start in starts))
            drawing.sketch.add(Circle(at, 1.7, Ink.DOT, f"moment:{name}"))
            if name not in drawing.structure.points:
                drawing.sketch.name(latex, at, at - drawing.centre)
        else:
            _point_toward(drawing, starts, at, latex)


def draw_arms(drawing: Drawing, body: FreeBody, so_far: WorkSoFar, side: complex | None = None) -> None:
    """Dimension the forces and the moment points. A step that takes no moments needs none."""
    pivots = within_reach(drawing.structure, drawing.notation, so_far.moment_points)
    forces, square = _forces_with_arms(body, so_far)
    arms = [arm for arm in square if arm.start in pivots and not _is_a_diameter(drawing, arm, square)]
    for line in _in_lines(arms, drawing.notation.numerics):
        _draw_square_arms(drawing, line)
    _draw_tilted_arms(drawing, so_far)
    # A vertical component has a horizontal arm, and a horizontal component a vertical one.
    across = [at for at, direction in forces if direction.imag]
    upward = [at for at, direction in forces if direction.real]
    if across:
        across += pivots
    if upward:
        upward += pivots
    draw_distances(drawing, across, upward, side, pivots[0] if pivots else ORIGIN, as_arms=bool(pivots))


def _is_tilted(term: Term) -> bool:
    """Whether its arm is measured along or across the slope that the body stands on."""
    return term.arm_along is not None and not term.is_by_opening


def _draw_tilted_arms(drawing: Drawing, so_far: WorkSoFar) -> None:
    """A chain of dimensions along the slope, and one across it, through the forces and the moment points."""
    places: dict[Vec, list[Vec]] = {}
    for equation in so_far.equations:
        for term in filter(_is_tilted, equation.terms):
            assert term.arm_along is not None and equation.about is not None
            places.setdefault(term.arm_along, []).extend((equation.about, term.source.at))
    for line, points in places.items():
        draw_tilted(drawing, line, points)


def _is_a_diameter(drawing: Drawing, arm: Length, arms: Iterable[Length]) -> bool:
    """Whether it runs across a disc through its centre, from which another arm shows a part of it."""
    centres = {drawing.structure.points[disc.points[0]] for disc in drawing.structure.disc_members}
    start, end = drawing.place(arm.start), drawing.place(arm.end)
    for other in arms:
        if other.start in centres and other.start != arm.start and other.end == arm.end:
            return abs(cross(unit(end - start), drawing.place(other.start) - start)) < 0.5
    return False


def _in_lines(arms: Iterable[Length], numerics: Numerics) -> list[list[Length]]:
    """The arms that leave one point in one direction, as the pieces of one line: from the end of each to the next."""
    lines: dict[tuple[Vec, float], list[Length]] = {}
    reached: dict[tuple[Vec, float], Length] = {}
    for arm in sorted(arms, key=lambda arm: numerics.number(arm.size)):
        way = arm.start, round(cmath.phase(numerics.place(arm.end - arm.start)), 6)
        last = reached.get(way, Length(arm.start, arm.start, S.Zero))
        lines.setdefault(way, []).append(Length(last.end, arm.end, arm.size - last.size))
        reached[way] = arm
    return _joined(lines.values())


def _joined(lines: Iterable[list[Length]]) -> list[list[Length]]:
    """Lines from two moment points that share a piece become one line, which has that piece once."""
    joined: list[dict[frozenset[Vec], Length]] = []
    for line in lines:
        pieces = {frozenset((piece.start, piece.end)): piece for piece in line}
        earlier = next((other for other in joined if other.keys() & pieces.keys()), None)
        if earlier is None:
            joined.append(pieces)
        else:
            earlier.update(pieces | earlier)
    return [list(pieces.values()) for pieces in joined]


def _draw_square_arms(drawing: Drawing, line: list[Length]) -> None:
    """The arms of slanted forces that are not resolved: dimensions by a member, and otherwise a dashed line."""
    ends = [(drawing.place(piece.start), drawing.place(piece.end)) for piece in line]
    met = drawing.sketch.taken.meeting(Patch(sum(ends[0]) / 2, 1, 1))
    along = unit(ends[0][1] - ends[0][0])
    if any(isinstance(shape, Bar) and abs(cross(patch.axis, along)) < 0.01 for patch, shape in met):
        draw_along(drawing, [line])
        return
    for piece, (start, end) in zip(line, ends, strict=True):
        drawing.sketch.add_broken(start, end, Ink.GUIDE)
        drawing.sketch.label(drawing.notation.quantity(piece.size, LENGTH), beside(start, end), Ink.DIMENSION, MEDIUM)


def _forces_with_arms(body: FreeBody, so_far: WorkSoFar) -> tuple[list[tuple[Vec, complex]], list[Length]]:
    """The place and direction of each force that a sum of moments resolves, and the arm of each that it takes whole.

    Before any equation is written, every force may need its arms.
    """
    if not so_far.equations:
        return [(force.at, force.direction.arrow) for force in body.forces], []
    forces = []
    square = []
    for equation in so_far.equations:
        for term in equation.terms:
            force = term.source
            if not isinstance(force, Force) or equation.about is None or term.arm is None:
                continue
            if _is_tilted(term):
                continue
            if force.direction.slanted and (term.ratio is None or term.is_by_opening):
                square.append(Length(equation.about, force.at, term.arm))
            else:
                forces.append((dict(force.also_at).get(term.slid_to, force.at), force.direction.arrow))
    return forces, list(dict.fromkeys(square))


def _lines_through(drawing: Drawing, body: FreeBody, so_far: WorkSoFar, at: complex) -> list[complex]:
    """For each unknown force whose line passes through `at`, the point at which it acts."""
    starts = []
    for force in body.forces:
        start = drawing.place(force.at)
        through = abs(cross(force.direction.arrow, unit(at - start))) < 1e-6 and abs(at - start) > 1
        if through and so_far.ink(force.size, drawing.notation) is Ink.UNKNOWN:
            starts.append(start)
    return starts


def _point_toward(drawing: Drawing, starts: list[complex], at: complex, latex: str) -> None:
    """The point is too far off to draw: run each line out of the figure, and say where it leads."""
    box = drawing.sketch.box
    words = ""
    if latex:
        words = drawing.notation.phrase("figure.toward", point=latex) or latex
    drawn: list[complex] = []
    for start in sorted(starts, key=lambda start: -abs(at - start)):
        along = unit(at - start)
        if any(abs(along - other) < 1e-6 for other in drawn):
            continue
        drawn.append(along)
        tip = start + along * _POINTER
        while box.holds(tip - along * 16):
            tip += along * 8
        drawing.sketch.add(Arrow((start, tip), Ink.GUIDE))
        drawing.sketch.label(words, around(tip, along, (3, 8)))
