"""N, V and M along a member: a cut at x in each stretch over which the loading does not change."""

from collections.abc import Sequence

from sympy import Rational

from tutor.errors import InputError
from tutor.exact.units import LENGTH
from tutor.exact.vectors import Vec
from tutor.kinds.structure.frame.solving.inside.curved import curve_equation
from tutor.kinds.structure.frame.solving.inside.cuts import MemberCuts, points_kept
from tutor.kinds.structure.frame.solving.inside.functions import Segment, Stretch, on_a_curve, on_a_line
from tutor.kinds.structure.frame.solving.inside.parts import Cut, Piece
from tutor.kinds.structure.frame.solving.inside.sides import Side, Sides
from tutor.loading.structure.point_names import joined
from tutor.problem.structure import X
from tutor.working.cuts import INTERNAL

_DRAWN_AT = Rational(7, 9)  # of the way along its segment


class Segments:
    def __init__(self, cuts: MemberCuts) -> None:
        self._cuts, self._frame, self._sheet = cuts, cuts.frame, cuts.sheet
        self._has_worked_a_curve = False
        taken = {*self._frame.points, *self._frame.symbols}
        self._name = next(name for name in (*"SKTUZ", *(f"S{n}" for n in range(len(taken)))) if name not in taken)

    def stretches(self, member: str) -> list[tuple[Piece, ...]]:
        """The member's pieces, run together across points at which nothing changes."""
        changes = {point for load in self._cuts.spreads_on(member) for point in (load.start, load.end)}
        changes |= {arc.points[end] for arc in self._frame.arcs for end in (0, -1)}
        changes |= self._waterlines(member)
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

    def _waterlines(self, member: str) -> set[str]:
        """The points of a member that are level with the surface of a fluid on it."""
        found = set()
        for load in self._frame.fluids:
            for point in self._frame.member[member].points if load.member == member else ():
                if self._sheet.numerics.is_zero(load.surface - self._frame.points[point].y):
                    found.add(point)
        return found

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
        """The side to keep along a stretch; None if statics gives the forces on neither."""
        options = [(self._cut_at_x(member, pieces, sense), sense) for sense in self._senses(member, pieces[0])]
        is_curved = self._frame.arc_between(*pieces[0]) is not None  # then N and V both rest on all the forces
        return sides.choose(options, INTERNAL if is_curved else quantities)

    def _senses(self, member: str, piece: Piece) -> list[int]:
        """The sides that may be kept. A load that is given by a formula is integrated from its own start."""
        senses = {1, -1}
        before = points_kept(self._frame.member[member], piece, 1)
        for load in self._cuts.spreads_on(member):
            if not isinstance(load.intensity, tuple) and (load.start in before) != (load.end in before):
                senses.discard(-1 if load.start in before else 1)
        if not senses:
            cause = f"Two loads on {joined(piece)} are given by formulas that run opposite ways."
            raise InputError(cause, "For diagrams and extremes, write both from the same end.", self._frame.file)
        return sorted(senses, reverse=True)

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
            behind = [cut for cut in self._cuts.beside(near.member, near.name) if cut.piece != near.piece]
            behind = [cut for cut in behind if cut.along.unit == near.along.unit and cut.side != near.side]
            if len(behind) != 1 or self._frame.arc_between(*behind[0].piece):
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
        ends = self._ends(side.cut.member, pieces, side.sense)
        curve = curve_equation(self._frame, ends[0], side.sense, self._sheet.numerics)
        stretch = Stretch(self._cuts.part(side.cut, side.sense), pieces, self._origin(ends[0], side.sense), ends, curve)
        if curve is None:
            return on_a_line(stretch, quantities, self._cuts)
        is_first, self._has_worked_a_curve = not self._has_worked_a_curve, True
        return on_a_curve(stretch, quantities, self._cuts, is_first=is_first)
