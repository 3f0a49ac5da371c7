"""N, V and M along a member: a cut at x in each stretch over which the loading does not change."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import sympy
from sympy import Add, Expr, Rational, S

from tutor.errors import InputError
from tutor.exact.forms import put
from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.structure.beam.solving.curves import Curve
from tutor.kinds.structure.frame.solving.inside import reasons
from tutor.kinds.structure.frame.solving.inside.curved import curve_equation, in_own_axes
from tutor.kinds.structure.frame.solving.inside.cuts import Cut, MemberCuts, Part, Piece
from tutor.kinds.structure.frame.solving.inside.sides import Side, Sides
from tutor.problem.arcs import CircularArc
from tutor.problem.structure import SpreadLoad, X
from tutor.working.cuts import INTERNAL
from tutor.working.steps import Item

_DRAWN_AT = Rational(7, 9)  # of the way along its segment


@dataclass(frozen=True, eq=False)
class Segment:
    """X runs away from the part that is kept: it is the page's x, but on a circle the angle swept."""

    part: Part
    pieces: tuple[Piece, ...]
    origin: str
    ends: tuple[Cut, Cut]  # at `low` and at `high`
    low: Expr
    high: Expr
    position: Vec  # in X
    tangent: Vec  # the way of the walk
    x: Expr  # as the page measures it
    curves: dict[str, Curve]
    values: dict[str, tuple[Expr, Expr]]
    curve: reasons.CurveEquation | None
    items: tuple[Item, ...]  # its working


class Segments:
    def __init__(self, cuts: MemberCuts) -> None:
        self._cuts, self._frame, self._sheet = cuts, cuts.frame, cuts.sheet
        self._has_worked_a_curve = False
        taken = {*self._frame.points, *self._frame.symbols}
        self._name = next(name for name in (*"SKTUZ", *(f"S{n}" for n in range(len(taken)))) if name not in taken)

    def stretches(self, member: str) -> list[tuple[Piece, ...]]:
        """The member's pieces, run together across points at which nothing changes."""
        loads = [load for load in self._frame.loads if isinstance(load, SpreadLoad) and load.member == member]
        changes = {point for load in loads for point in (load.start, load.end)}
        changes |= {arc.points[end] for arc in self._frame.arcs for end in (0, -1)}
        stretches: list[tuple[Piece, ...]] = []
        for piece in self._frame.member[member].pieces:
            cut = self._cuts.at_end_of(member, piece, piece[0])
            goes_on = bool(stretches) and stretches[-1][-1][1] == piece[0] and piece[0] not in changes
            if goes_on and not any(self._cuts.jumps(quantity, cut) for quantity in INTERNAL):
                stretches[-1] += (piece,)
            else:
                stretches.append((piece,))
            self._require_one_formula(member, piece)
        return stretches

    def _require_one_formula(self, member: str, piece: Piece) -> None:
        frame = self._frame
        for load in frame.fluids:
            if load.member == member and load.arc:
                cause = f"Diagrams and extremes are not worked for a fluid on the curved member {member}."
                raise InputError(cause, "Ask for N, V and M at some of its points instead.", frame.file)
            first, last = (self._sheet.numerics.likely_sign(load.surface - frame.points[point].y) for point in piece)
            reach = frame.points[load.end] - frame.points[load.start]
            offsets = (frame.points[point] - frame.points[load.start] for point in piece)
            is_on_face = all(self._sheet.numerics.is_zero(offset.cross(reach)) for offset in offsets)
            if load.member == member and is_on_face and first * last < 0:
                cause = f"The load on {member} starts at the waterline, between {piece[0]} and {piece[1]}."
                raise InputError(cause, "For diagrams and extremes, list a point of the member there.", frame.file)

    def plan(self, member: str, pieces: tuple[Piece, ...], quantities: Sequence[str], sides: Sides) -> Side | None:
        return sides.choose(
            [(self._cut_at_x(member, pieces, sense), sense) for sense in (1, -1)], self._on_trial(pieces, quantities)
        )

    def _on_trial(self, pieces: tuple[Piece, ...], quantities: Sequence[str]) -> Sequence[str]:
        """On a curve, N and V both rest on all the forces."""
        return INTERNAL if self._frame.arc_between(*pieces[0]) else quantities

    def _ends(self, member: str, pieces: tuple[Piece, ...], sense: int) -> tuple[Cut, Cut]:
        """The cuts at the two ends of a stretch, first that by the part which is kept."""
        first = self._cuts.at_end_of(member, pieces[0], pieces[0][0])
        last = self._cuts.at_end_of(member, pieces[-1], pieces[-1][1])
        return (first, last) if sense > 0 else (last, first)

    def _origin(self, near: Cut, sense: int) -> str:
        """The point from which x is measured: the end of the straight line or of the curve, on the part kept."""
        if curve := curve_equation(self._frame, near, sense, self._sheet.numerics):
            return curve.origin
        while True:
            behind = [cut for cut in self._cuts.beside(near.member, near.name) if cut.side != near.side]
            if len(behind) != 1 or behind[0].along.unit != near.along.unit or self._frame.arc_between(*behind[0].piece):
                return near.name
            if len(self._cuts.beside(near.member, near.name)) > 2:
                return near.name
            near = self._cuts.at_end_of(near.member, behind[0].piece, behind[0].piece[0 if sense > 0 else 1])

    def _cut_at_x(self, member: str, pieces: tuple[Piece, ...], sense: int) -> Cut:
        numerics, (near, far) = self._sheet.numerics, self._ends(member, pieces, sense)
        origin = self._frame.points[self._origin(near, sense)]
        curve = curve_equation(self._frame, near, sense, numerics)
        if curve is None:
            away = near.along.unit * sense
            drawn = (near.at + (far.at - near.at) * _DRAWN_AT - origin).dot(away)
            return Cut(member, near.piece, self._name, origin + away * X, near.along, ((X, drawn),))
        places = curve.arc.trace(near.at, far.at, numerics)
        index = int(_DRAWN_AT * len(places))
        reach, step = places[index] - numerics.place(origin), (places[index + 1] - places[index - 1]) * sense
        y, (across, up) = self._sheet.name("y", dimension=LENGTH), curve.axes
        sample = ((X, Rational(across * reach.real)), (y, Rational(up * reach.imag)))
        along = self._sheet.direction(
            Vec(*(Rational(round(1000 * part / abs(step)), 1000) for part in (step.real, step.imag)))
        )
        return Cut(member, near.piece, self._name, origin + Vec(across * X, up * y), along, sample)

    def worked(self, side: Side, pieces: tuple[Piece, ...], quantities: Sequence[str]) -> Segment:
        """The functions on one stretch. The forces that they rest on must have been found."""
        cut, numerics = side.cut, self._sheet.numerics
        part, ends = self._cuts.part(cut, side.sense), self._ends(cut.member, pieces, side.sense)
        if curve := curve_equation(self._frame, ends[0], side.sense, numerics):
            return self._curved(part, pieces, ends, curve, quantities)
        origin = self._origin(ends[0], side.sense)
        low, high = (
            numerics.exact((end.at - self._frame.points[origin]).dot(cut.along.unit) * side.sense) for end in ends
        )
        curves, items = {}, []
        for quantity in quantities:
            symbol, equation = self._cuts.symbol(quantity, cut), self._cuts.sum_for(quantity, part)
            (own,) = (term for term in equation.terms if term.source.size == symbol)
            rest = (
                term.coefficient * self._sheet.with_values(term.source.size) for term in equation.terms if term != own
            )
            curves[quantity] = self._curve(-own.sign * Add(*rest))
            self._sheet.values[symbol] = curves[quantity].expr
            items.append(replace(equation, solves={symbol: curves[quantity].expr}))
        values = {name: (each.at(low, numerics), each.at(high, numerics)) for name, each in curves.items()}
        return Segment(
            part, pieces, origin, ends, low, high, cut.at, cut.along.unit, X, curves, values, None, tuple(items)
        )

    def _curve(self, function: Expr) -> Curve:
        return Curve.sum([Curve.of(function)], self._sheet.numerics)

    def _curved(
        self,
        part: Part,
        pieces: tuple[Piece, ...],
        ends: tuple[Cut, Cut],
        curve: reasons.CurveEquation,
        quantities: Sequence[str],
    ) -> Segment:
        is_first, self._has_worked_a_curve = not self._has_worked_a_curve, True
        numerics, sense, origin = self._sheet.numerics, part.sense, self._frame.points[curve.origin]
        y, _ = part.face.sample[1]
        moments = self._cuts.sum_for("M", part)
        outer = [term for term in moments.terms if term.source.role != "internal"]
        moment = (
            -sense * Add(*(term.coefficient * self._sheet.with_values(term.source.size) for term in outer))
        ).expand()
        pulls = (
            force.direction.unit * self._sheet.with_values(force.size)
            for force in part.forces
            if force.role != "internal"
        )
        total = sum(pulls, ORIGIN)

        def internal(at: Vec, away: Vec) -> dict[str, Expr]:
            """N, V and M at a place where the unit tangent `away` leaves the part."""
            own = {X: curve.axes[0] * (at.x - origin.x), y: curve.axes[1] * (at.y - origin.y)}
            force = total.each(lambda each: put(each, own))
            return {"N": -force.dot(away), "V": away.cross(force), "M": put(moment, own)}

        position, away, low, high = self._parameters(curve, ends)
        functions, at_ends = internal(position, away), [internal(end.at, end.along.unit * sense) for end in ends]
        curves = {quantity: self._curve(functions[quantity]) for quantity in quantities}
        values = {each: (numerics.exact(at_ends[0][each]), numerics.exact(at_ends[1][each])) for each in quantities}
        across, up = (self._curve(each).expr for each in list(in_own_axes(curve, total, numerics))[:2])
        hand = curve.axes[0] * curve.axes[1]
        resolved = {"N": (-across, -up), "V": (hand * up, -hand * across)}
        working = reasons.AlongCurve(
            moments=moments if "M" in quantities else None,
            y=y,
            is_first=is_first,
            in_x=self._curve(put(moment, {y: S.Zero})).expr,
            by_y=numerics.exact(moment.coeff(y)),
            whole=curves["M"].expr if "M" in quantities and curve.height is not None else None,
            sums=(across, up),
            resolved=tuple((each, *resolved[each]) for each in quantities if each != "M"),
        )
        x = curve.axes[0] * (position.x - origin.x)
        return Segment(
            part, pieces, curve.origin, ends, low, high, position, away * sense, x, curves, values, curve, (working,)
        )

    def _parameters(self, curve: reasons.CurveEquation, ends: tuple[Cut, Cut]) -> tuple[Vec, Vec, Expr, Expr]:
        """A place on the curve and its unit tangent away from the origin, in X; and X at two cuts."""
        arc, numerics, origin = curve.arc, self._sheet.numerics, self._frame.points[curve.origin]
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
