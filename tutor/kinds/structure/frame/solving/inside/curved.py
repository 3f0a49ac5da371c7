"""A curved member's own x and y, and where its points and tangents lie in them."""

from dataclasses import replace

from sympy import Expr, S

from tutor.exact.directions import direction_of
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.inside.parts import Cut
from tutor.kinds.structure.frame.solving.inside.reasons import CurveEquation, TangentAtCut
from tutor.problem.arcs import CircularArc, ParabolicArc
from tutor.problem.structure import X


def curve_equation(frame: Frame, cut: Cut, sense: int, numerics: Numerics) -> CurveEquation | None:
    """Of the curve at a cut, from its end on the part that is kept; None if the member is straight there."""
    piece = frame.arc_between(*cut.piece)
    if piece is None:
        return None
    whole = next(arc for arc in frame.arcs if set(cut.piece) <= set(arc.points))
    first, last = whole.points[0], whole.points[-1]
    arc = whole.between(first, last) if (piece.sense == whole.sense) == (sense > 0) else whole.between(last, first)
    origin, far = frame.points[arc.points[0]], frame.points[arc.points[-1]]
    places = arc.trace(origin, far, numerics)
    toward = places[len(places) // 2] - places[0]
    across, up = (1 if toward.real > -1e-9 else -1), (1 if toward.imag > -1e-9 else -1)
    height = span_and_rise = None
    if isinstance(arc, ParabolicArc):
        height = (up * (arc.height(origin.x + across * X) - origin.y)).expand()
        top = arc.vertex
    else:
        assert isinstance(arc, CircularArc)
        top = (arc.centre + Vec(S.Zero, up * arc.radius)).each(numerics.exact)
    crown = Vec(across * (top.x - origin.x), up * (top.y - origin.y)).each(numerics.exact)
    if crown.x * crown.y != 0 and frame.point_at(top) and frame.point_at(Vec(2 * top.x - origin.x, origin.y)):
        span_and_rise = 2 * crown.x, crown.y
    return CurveEquation(arc, arc.points[0], (across, up), height, span_and_rise)


def recalled(curve: CurveEquation, earlier: CurveEquation) -> CurveEquation:
    """The curve, marked as told before if it is the earlier one, symmetric and measured from its other end."""
    is_mirrored = curve.span_and_rise and earlier.span_and_rise == curve.span_and_rise and earlier.axes != curve.axes
    return replace(curve, is_as_before=earlier.arc.curve == curve.arc.curve) if is_mirrored else curve


def is_placed_by_angle(curve: CurveEquation, cut: Cut, numerics: Numerics) -> bool:
    """Whether the cut lies at a round angle on a circle, and so needs no x and y."""
    if not isinstance(curve.arc, CircularArc):
        return False
    spoke = direction_of(cut.at - curve.arc.centre, numerics.aside())
    return spoke.slope is None or not spoke.slanted


def in_own_axes(curve: CurveEquation, reach: Vec, numerics: Numerics) -> Vec:
    across, up = curve.axes
    return Vec(numerics.exact(across * reach.x), numerics.exact(up * reach.y))


def tangent_at(curve: CurveEquation, cut: Cut, frame: Frame, numerics: Numerics, *, with_slope: bool) -> TangentAtCut:
    place = in_own_axes(curve, cut.at - frame.points[curve.origin], numerics)
    gradient: Expr | None = None
    if curve.height is not None:
        gradient = numerics.exact(curve.height.diff(X).xreplace({X: place.x}))
    return TangentAtCut(curve, cut, place, gradient, with_slope)
