"""N, V and M as functions along one segment of a member, straight or curved."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import sympy
from sympy import Add, Expr, S, Symbol

from tutor.exact.forms import put
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.structure.beam.solving.curves import Curve
from tutor.kinds.structure.frame.solving.inside import reasons
from tutor.kinds.structure.frame.solving.inside.cuts import MemberCuts
from tutor.kinds.structure.frame.solving.inside.parts import Cut, Part, Piece
from tutor.problem.arcs import CircularArc
from tutor.problem.structure import X
from tutor.working.bodies import Force
from tutor.working.steps import Equation, Item
from tutor.working.worksheet import Worksheet


@dataclass(frozen=True, eq=False)
class Stretch:
    """Where a segment lies, and the part of its member that is kept."""

    part: Part
    pieces: tuple[Piece, ...]
    origin: str  # of x
    ends: tuple[Cut, Cut]  # first that by the part which is kept
    curve: reasons.CurveEquation | None

    @property
    def end_names(self) -> tuple[str, str]:
        return self.ends[0].name, self.ends[1].name


@dataclass(frozen=True, eq=False)
class Segment(Stretch):
    """X runs away from the part that is kept: it is the page's x, but on a circle the angle swept."""

    low: Expr  # X at the first of its ends
    high: Expr
    position: Vec  # in X
    tangent: Vec  # the way of the walk
    x: Expr  # as the page measures it
    curves: dict[str, Curve]
    values: dict[str, tuple[Expr, Expr]]  # at its ends
    items: tuple[Item, ...]  # its working

    @property
    def has_bare_arms(self) -> bool:
        """Whether it is slanted, and some horizontal or vertical arm is written in x without its sine or cosine."""
        terms = [term for item in self.items if isinstance(item, Equation) for term in item.terms]
        for term in terms if self.part.face.along.slanted else ():
            is_square = isinstance(term.source, Force) and term.source.direction.slanted and not term.ratio
            if term.arm is not None and term.arm.has(X) and not (term.projected or is_square):
                return True
        return False


def _as_curve(function: Expr, numerics: Numerics) -> Curve:
    return Curve.sum([Curve.of(function)], numerics)


def _solved_for(symbol: Symbol, equation: Equation, sheet: Worksheet) -> Expr:
    """An internal force, from the sum in which it is the one unknown."""
    (own,) = (term for term in equation.terms if term.source.size == symbol)
    others = (term.coefficient * sheet.with_values(term.source.size) for term in equation.terms if term != own)
    return -own.sign * Add(*others)


def on_a_line(stretch: Stretch, quantities: Sequence[str], cuts: MemberCuts) -> Segment:
    """Each function by its own sum. The forces that they rest on must have been found."""
    part, sheet, numerics = stretch.part, cuts.sheet, cuts.sheet.numerics
    origin, along = cuts.frame.points[stretch.origin], part.face.along.unit
    low, high = (numerics.exact((end.at - origin).dot(along) * part.sense) for end in stretch.ends)
    curves, values, items = {}, {}, []
    for quantity in quantities:
        symbol, equation = cuts.symbol(quantity, part.face), cuts.sum_for(quantity, part)
        curves[quantity] = function = _as_curve(_solved_for(symbol, equation, sheet), numerics)
        values[quantity] = function.at(low, numerics), function.at(high, numerics)
        sheet.values[symbol] = function.expr
        items.append(replace(equation, solves={symbol: function.expr}))
    return Segment(
        **vars(stretch),
        low=low,
        high=high,
        position=part.face.at,
        tangent=along,
        x=X,
        curves=curves,
        values=values,
        items=tuple(items),
    )


def on_a_curve(stretch: Stretch, quantities: Sequence[str], cuts: MemberCuts, *, is_first: bool) -> Segment:
    """M by moments in x and y; N and V by resolving the sum of the other forces along the tangent and across it."""
    part, curve, sheet, numerics = stretch.part, stretch.curve, cuts.sheet, cuts.sheet.numerics
    assert curve is not None
    origin, (y, _), (across, up) = cuts.frame.points[curve.origin], part.face.sample[1], curve.axes
    moments = cuts.sum_for("M", part)
    moment = _solved_for(cuts.symbol("M", part.face), moments, sheet).expand()
    total = ORIGIN
    for force in part.forces:
        if force.role != "internal":
            total += force.direction.unit * sheet.with_values(force.size)

    def internal(quantity: str, at: Vec, away: Vec) -> Expr:
        """At a place where the unit tangent `away` leaves the part."""
        there = {X: across * (at.x - origin.x), y: up * (at.y - origin.y)}
        force = total.each(lambda each: put(each, there))
        return {"N": -force.dot(away), "V": away.cross(force), "M": put(moment, there)}[quantity]

    position, away, low, high = _parameters(curve, origin, stretch.ends, numerics)
    curves, values = {}, {}
    for quantity in quantities:
        curves[quantity] = _as_curve(internal(quantity, position, away), numerics)
        first, last = (numerics.exact(internal(quantity, end.at, end.along.unit * part.sense)) for end in stretch.ends)
        values[quantity] = first, last
    along_x, along_y = _as_curve(across * total.x, numerics).expr, _as_curve(up * total.y, numerics).expr
    factors = {"N": (-along_x, -along_y), "V": (across * up * along_y, -across * up * along_x)}
    working = reasons.AlongCurve(
        moments=moments if "M" in quantities else None,
        y=y,
        is_first=is_first,
        in_x=_as_curve(put(moment, {y: S.Zero}), numerics).expr,
        by_y=numerics.exact(moment.coeff(y)),
        whole=curves["M"].expr if "M" in quantities and curve.height is not None else None,
        sums=(along_x, along_y),
        resolved=tuple((each, *factors[each]) for each in quantities if each != "M"),
    )
    return Segment(
        **vars(stretch),
        low=low,
        high=high,
        position=position,
        tangent=away * part.sense,
        x=across * (position.x - origin.x),
        curves=curves,
        values=values,
        items=(working,),
    )


def _parameters(
    curve: reasons.CurveEquation, origin: Vec, ends: tuple[Cut, Cut], numerics: Numerics
) -> tuple[Vec, Vec, Expr, Expr]:
    """A place on the curve and its unit tangent away from the origin, in X; and X at two cuts."""
    arc = curve.arc
    if isinstance(arc, CircularArc):
        spoke = origin - arc.centre
        position = arc.centre + spoke * sympy.cos(X) + spoke.turned() * (arc.sense * sympy.sin(X))
        low, high = (arc.sweep(origin, end.at, numerics) for end in ends)
        return position, arc.tangent(position) * (1 / arc.radius), low, high
    assert curve.height is not None
    across, up = curve.axes
    slope = curve.height.diff(X)
    away = Vec(across * S.One, up * slope) * (1 / sympy.sqrt((1 + slope**2).expand()))
    low, high = (numerics.exact(across * (end.at.x - origin.x)) for end in ends)
    return origin + Vec(across * X, up * curve.height), away, low, high
