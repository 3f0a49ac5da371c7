"""The marks for a direction that was given by a line: a right angle, an angle from the line, or the line itself."""

import math

from tutor.exact.units import ANGLE
from tutor.figures.structure.drawing import Drawing
from tutor.figures.toolkit.geometry import cross, dot, unit
from tutor.figures.toolkit.marks import mark_angle
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Line
from tutor.problem.posing import Heading
from tutor.working.steps import Term

_SQUARE = 6.5


def mark_as_aimed(drawing: Drawing, at: complex, arm: complex, heading: Heading | None) -> bool:
    """Mark a force that is drawn from `at` along `arm`, by its line if it can be. Say whether that was done."""
    structure = drawing.structure
    if not heading or not heading.line or not all(heading.line) or not (heading.turn or structure.placements):
        return False
    start, end = (drawing.place(structure.places[point]) for point in heading.line)
    is_on_the_line = abs(cross(unit(end - start), at - start)) <= 0.5
    if not is_on_the_line and (not heading.turn or heading.is_normal):  # any other angle is marked from a parallel
        return False
    if heading.turn:
        mark_turn(drawing, at, arm, heading)
    elif not structure.member_through(*heading.line):
        drawing.sketch.add_broken(start, end, Ink.GUIDE)
    return True


def mark_turn(drawing: Drawing, at: complex, arm: complex, heading: Heading) -> None:
    """The angle at a point between the heading's line and an arm that leaves the point."""
    assert heading.line
    start, end = (drawing.place(drawing.structure.places[point]) for point in heading.line)
    line = unit(end - start)
    if heading.is_normal:
        mark_square(drawing, at, line if abs(end - at) > abs(start - at) else -line, arm)  # toward the longer part
        return
    # An arrow that pushes lies behind its point, and its angle is the one opposite.
    is_ahead = dot(arm, drawing.notation.numerics.place(heading.vector)) > 0
    mark_angle(drawing.sketch, at, line if is_ahead else -line, arm, drawing.notation.quantity(heading.opening, ANGLE))


def mark_square(drawing: Drawing, at: complex, member: complex, arm: complex) -> None:
    """The right angle between the ways in which a member and an arm leave a point."""
    base, arm = unit(member), unit(arm)
    depth = arm * (_SQUARE + drawing.bar_width / 2)
    corners = (at + base * _SQUARE + arm * drawing.bar_width / 2, at + base * _SQUARE + depth, at + depth)
    drawing.sketch.add(Line(corners, Ink.THIN))


def mark_opening(drawing: Drawing, term: Term, arm: complex) -> None:
    """On a free body, the angle by which a term takes its moment: between the member and the arrow, `arm`."""
    assert term.arm_along is not None and term.ratio is not None and term.ratio.angle is not None
    numerics, angle = drawing.notation.numerics, term.ratio.angle
    line = unit(numerics.place(term.arm_along))
    base = line if dot(line, arm) * math.cos(numerics.number(angle)) > 0 else -line
    mark_angle(drawing.sketch, drawing.place(term.source.at), base, arm, drawing.notation.quantity(angle, ANGLE))
