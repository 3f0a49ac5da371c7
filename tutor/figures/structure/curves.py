"""What the figure of a problem gives of its curves and its fluids: radii, vertices and free surfaces."""

import cmath
from collections.abc import Iterable
from dataclasses import replace

from sympy import Expr

from tutor.exact.directions import direction_of
from tutor.exact.numerics import Numerics
from tutor.exact.units import LENGTH
from tutor.exact.vectors import Vec
from tutor.figures.structure.as_posed import posed_measures
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.measuring import Length, Measures, Slanted, measures_of
from tutor.figures.toolkit.geometry import Box, Patch, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Circle
from tutor.figures.toolkit.spots import around, beside
from tutor.problem.arcs import Arc, CircularArc, ParabolicArc
from tutor.problem.loads import SpreadLoad
from tutor.problem.parts import Member
from tutor.problem.structure import Structure

_NEAR = 0.15  # of the structure's size: a centre that lies further outside it is not drawn


def measures_with_curves(structure: Structure, numerics: Numerics, also: Iterable[Vec] = ()) -> Measures:
    """The measures of any plane structure. A point on a known curve needs only its x, or its angle at the centre."""
    on_curves = {point: arc for arc in structure.arcs for point in arc.points[1:-1] if _is_known(arc, point, structure)}
    measures = posed_measures(structure, numerics) or measures_of(_straight_parts(structure, on_curves), numerics, also)
    if circle := _lone_quarter_or_half(structure):
        tips = dict.fromkeys(structure.points[end] for member in structure.members for end in member.ends)
        radii = tuple(Length(circle.centre, tip, circle.radius) for tip in tips)
        measures = replace(measures, across=(circle.centre,), upward=(), guides=(*measures.guides, *radii))
    for point, arc in on_curves.items():
        if _is_in_use(point, structure):
            measures = _with_point(measures, structure.points[point], arc, numerics)
    for load in structure.fluids:
        ends = sorted((structure.points[end] for end in (load.start, load.end)), key=lambda at: numerics.number(at.y))
        surface = Vec(ends[1].x, load.surface)
        measures = replace(measures, upward=(*measures.upward, _datum_for(load.surface, ends), surface))
    return measures


def _datum_for(surface: Expr, ends: list[Vec]) -> Vec:
    """The lower end of a face; or its upper end, if only the depth of that could have been typed."""
    lower, upper = ends
    return upper if (surface - upper.y).is_Rational and not (surface - lower.y).is_Rational else lower


def _lone_quarter_or_half(structure: Structure) -> CircularArc | None:
    """The arc of a structure that is one quarter or half of a circle, square to the axes: its radius fixes it."""
    arc = structure.arcs[0] if len(structure.arcs) == 1 else None
    if not isinstance(arc, CircularArc) or set(arc.points) != set(structure.points):
        return None
    spokes = (structure.points[end] - arc.centre for end in (arc.points[0], arc.points[-1]))
    return arc if all(0 in (spoke.x, spoke.y) for spoke in spokes) else None


def _is_known(arc: Arc, point: str, structure: Structure) -> bool:
    """Whether the curve is fixed without this point: by three others, by its radius or by its vertex."""
    if point not in arc.through or isinstance(arc, CircularArc):
        return True
    return structure.has_vertex_at_an_end(arc)


def _is_in_use(point: str, structure: Structure) -> bool:
    """Whether it does more than shape its curve."""
    used = {support.point for support in structure.supports} | {asked.point for asked in structure.find}
    for load in structure.loads:
        used |= {load.start, load.end} if isinstance(load, SpreadLoad) else {load.at}
    return point in used or len(structure.members_at[point]) > 1


def _straight_parts(structure: Structure, left_out: Iterable[str]) -> Structure:
    """The structure without its curved stretches, whose chords have no angle or length worth marking."""
    if not structure.arcs:
        return structure
    points = {name: at for name, at in structure.points.items() if name not in left_out}
    members = []
    for member in structure.members:
        runs: list[list[str]] = [[]]
        for point in filter(points.__contains__, member.points):
            if runs[-1] and structure.arc_between(runs[-1][-1], point):
                runs.append([])
            runs[-1].append(point)
        members += [Member(member.name, tuple(run)) for run in runs if len(run) > 1]
    loads = tuple(load for load in structure.loads if not isinstance(load, SpreadLoad) and load.at in points)
    return replace(structure, points=points, members=tuple(members), loads=loads, arcs=())


def _with_point(measures: Measures, at: Vec, arc: Arc, numerics: Numerics) -> Measures:
    if isinstance(arc, CircularArc):
        spoke = direction_of(at - arc.centre, numerics.aside())
        if spoke.angle is not None:
            angle, guide = Slanted(arc.centre, at, spoke), Length(arc.centre, at, arc.radius)
            return replace(measures, angles=(*measures.angles, angle), guides=(*measures.guides, guide))
    return replace(measures, across=(*measures.across, at))


def draw_radii(drawing: Drawing) -> None:
    """The radius of each circle: from its centre if that is near, and otherwise as a pointer."""
    structure, sketch, numerics = drawing.structure, drawing.sketch, drawing.notation.numerics
    circles = {arc.curve: arc for arc in structure.arcs if isinstance(arc, CircularArc)}
    circles = {curve: arc for curve, arc in circles.items() if not structure.implies_radius(arc)}
    if not circles:
        return
    box = Box.around(place for member in structure.members for place in drawing.path(member))
    near = Box.around(box.corners, _NEAR * max(box.width, box.height))
    for (middle, radius), arc in circles.items():
        centre, latex = drawing.place(middle), drawing.notation.quantity(radius, LENGTH)
        start, end = structure.points[arc.points[0]], structure.points[arc.points[-1]]
        rim = [drawing.view(at) for at in arc.trace(start, end, numerics)]
        pointers = []
        for tip in sorted(rim[4:-4], key=lambda at: abs(at - rim[len(rim) // 2])):
            outward = unit(tip - centre)
            pointers.append((centre if near.holds(centre) else tip - outward * 30, tip - outward * 3))
        tail, tip = min(pointers, key=lambda ends: _clutter(drawing, *ends))
        sketch.add(Arrow((tail, tip), Ink.DIMENSION))
        if tail == centre:
            sketch.add(Circle(centre, 1.1, Ink.DOT))
            latex = drawing.notation.phrase("figure.radius", radius=radius) if radius.is_number else latex
            sketch.label(latex, beside(tail, tip), Ink.DIMENSION, MEDIUM)
        else:
            sketch.label(
                drawing.notation.phrase("figure.radius", radius=radius), around(tail, tail - tip), Ink.DIMENSION, MEDIUM
            )


def mark_vertices(drawing: Drawing) -> None:
    """The vertex of a lone half parabola, which nothing else on the figure would fix."""
    structure = drawing.structure
    for arc in structure.arcs:
        is_alone = sum(1 for other in structure.arcs if other.curve == arc.curve) == 1
        if isinstance(arc, ParabolicArc) and is_alone and structure.has_vertex_at_an_end(arc):
            at = drawing.place(arc.vertex)
            spots = around(at, at - drawing.centre, (5, 10, 16))
            drawing.sketch.label(drawing.notation.phrase("figure.vertex"), spots, Ink.DIMENSION, MEDIUM)


def _clutter(drawing: Drawing, tail: complex, tip: complex) -> int:
    """How many things a radius would meet or run close to. One that is nearly level or upright counts as one more.

    The mark of an angle at the centre counts double, since the angle would seem to be that of the radius.
    """
    inner = Patch.between(tail + (tip - tail) * 0.45, tip - unit(tip - tail) * 8, 26)
    met = {id(shape) for _, shape in drawing.sketch.taken.meeting(inner) if shape.ink is not Ink.FLUID}
    through_angle = Patch.between(tail + unit(tip - tail) * 10, tail + unit(tip - tail) * 26, 1)
    crossed = {id(shape) for _, shape in drawing.sketch.taken.meeting(through_angle) if shape.ink is not Ink.FLUID}
    is_square = abs(cmath.phase((tip - tail) ** 4)) < 1.8
    return len(met) + 2 * len(crossed) + (1 if is_square else 0)
