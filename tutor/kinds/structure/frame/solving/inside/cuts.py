"""The cuts through a frame's members, and the free body on each side of one."""

import math
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace
from itertools import groupby

from sympy import Add, Expr, Float, Symbol

from tutor.exact.directions import Direction
from tutor.exact.vectors import Vec
from tutor.kinds.structure.beam.solving.reasons import IntensityAtCut
from tutor.kinds.structure.beam.solving.spreads import up_to_cut
from tutor.kinds.structure.frame.sides import way_word
from tutor.kinds.structure.frame.solving.axles import moved_to_axles
from tutor.kinds.structure.frame.solving.bodies import FrameBodies
from tutor.notation.names import point_tex
from tutor.problem.arcs import Arc
from tutor.problem.base import Asked
from tutor.problem.structure import FluidLoad, SpreadLoad, X
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.cuts import DIMENSIONS, INTERNAL, cut_face, rise_past, sum_at_cut
from tutor.working.loads import part_of, resultants
from tutor.working.steps import Equation, Reason
from tutor.working.worksheet import Worksheet

Piece = tuple[str, str]  # neighbouring points of a member, in the order of its walk
Sample = tuple[tuple[Symbol, Expr], ...]  # where a cut at x is drawn


@dataclass(frozen=True)
class Cut:
    member: str
    piece: Piece
    name: str  # that of the piece's end which it is just inside; or a new one, for a cut at x
    at: Vec
    along: Direction  # the way of the walk
    sample: Sample = ()

    @property
    def side(self) -> str:
        """+ just after its point, and - just before it."""
        return {self.piece[0]: "+", self.piece[1]: "-"}.get(self.name, "")

    @property
    def is_anywhere_on_a_curve(self) -> bool:
        """Whether it lies at a general x and y."""
        return len(self.sample) > 1

    @property
    def way(self) -> str:
        """Where it lies from its point: left, right, above or below."""
        return way_word(self.along.arrow if self.side == "+" else -self.along.arrow)


@dataclass(frozen=True, kw_only=True)
class Part(FreeBody):
    """A member on one side of a cut."""

    face: Cut
    sense: int  # +1 for the part before the cut
    walk: tuple[str, ...]  # its points, with the cut
    arcs: tuple[Arc, ...]
    workings: tuple[Reason, ...]  # of its distributed loads

    @property
    def far_end(self) -> str:
        return self.walk[0] if self.sense > 0 else max(self.points, key=self.walk.index)

    @property
    def outer(self) -> list[Force | Couple]:
        return [action for action in self.actions if action.role != "internal"]


class MemberCuts:
    def __init__(self, bodies: FrameBodies) -> None:
        self.bodies, self.frame, self.sheet = bodies, bodies.frame, bodies.sheet

    def at_end_of(self, member: str, piece: Piece, point: str) -> Cut:
        """The cut just inside one end of a piece."""
        start, end = (self.frame.points[name] for name in piece)
        arc, at = self.frame.arc_between(*piece), self.frame.points[point]
        along = self.sheet.direction(arc.tangent(at) if arc else end - start)
        if arc and along.slope and along.slope[2].is_number and not all(side.is_Rational for side in along.slope):
            along = replace(along, angle=Float(math.atan2(abs(along.arrow.imag), abs(along.arrow.real))))
        return Cut(member, piece, point, at, along)

    def beside(self, member: str, point: str) -> list[Cut]:
        """The cuts on each side of a point, that before it first."""
        return [self.at_end_of(member, piece, point) for piece in self.frame.member[member].pieces if point in piece]

    def asked(self, asked: Asked) -> list[Cut]:
        return [cut for cut in self.beside(asked.member, asked.point) if asked.side in ("", cut.side)]

    def _all_at_points(self, member: str) -> list[Force | Couple]:
        """All that acts on a member but its distributed loads, even from a tie that ends on it too."""
        if member in self.frame.two_force:
            return list(self.bodies.member(member).actions)
        acting = [action.acting for action in self.bodies.actions[member] if action.acting.role != "resultant"]
        forces = moved_to_axles(self.frame, tuple(each for each in acting if isinstance(each, Force)))
        return [*forces, *(each for each in acting if isinstance(each, Couple))]

    def acting_at(self, member: str, point: str) -> list[Force | Couple]:
        return [action for action in self._all_at_points(member) if action.point == point]

    def jumps(self, quantity: str, cut: Cut) -> bool:
        """Whether N, V or M may change at once at a cut's point: by a load, a pin, a corner or a branch."""
        numerics, others = self.sheet.numerics, self.beside(cut.member, cut.name)
        is_smooth = all(all(map(numerics.is_zero, other.along.unit - cut.along.unit)) for other in others)
        if len(others) > 2 or (quantity != "M" and not is_smooth):
            return True
        rises = (
            each.size * rise_past(each, cut.at, quantity, cut.along) for each in self.acting_at(cut.member, cut.name)
        )
        return bool(numerics.exact(Add(*rises)) != 0)

    def symbol(self, quantity: str, cut: Cut) -> Symbol:
        """The symbol for N, V or M at a cut. It names a side only where the quantity jumps."""
        dimension = DIMENSIONS[quantity]
        if not cut.side:
            return self.sheet.name(f"{quantity}_{''.join(cut.piece)}_x", "internal", dimension, label=quantity)
        name, subscript = f"{quantity}_{cut.name}", point_tex(cut.name)
        neighbour = cut.piece[1] if cut.side == "+" else cut.piece[0]
        is_shared = len(self.frame.members_at[cut.name]) > 1
        is_branch = len(self.beside(cut.member, cut.name)) > 2 and cut.side == "+"
        if is_shared or is_branch:  # as M_BC is the moment at the end B of BC
            name, subscript = f"{name}_toward_{neighbour}", subscript + point_tex(neighbour)
            if sum(set(piece) == set(cut.piece) for member in self.frame.members for piece in member.pieces) > 1:
                name += "_" + cut.member.replace("-", "_")
        elif self.jumps(quantity, cut):
            name, subscript = f"{name}_{'after' if cut.side == '+' else 'before'}", f"{subscript}^{{{cut.side}}}"
        return self.sheet.name(name, "internal", dimension, cut.name, f"{quantity}_{{{subscript}}}")

    def sheet_for(self, cut: Cut, *, on_trial: bool = False) -> Worksheet:
        """The worksheet; for a cut at x or one on trial, with numbers whose assumptions are not kept."""
        if not cut.sample and not on_trial:
            return self.sheet
        sheet = copy(self.sheet)
        sheet.numerics = self.sheet.numerics.aside(dict(cut.sample))
        return sheet

    def part(self, cut: Cut, sense: int, *, on_trial: bool = False) -> Part:
        """The free body before a cut (`sense` +1) or after it (−1)."""
        member, sheet = self.frame.member[cut.member], self.sheet_for(cut, on_trial=on_trial)
        beyond = {cut.piece[1]}
        for start, end in member.pieces:
            if start in beyond:
                beyond.add(end)
        kept = set(member.points) - beyond if sense > 0 else beyond
        actions = [action for action in self._all_at_points(cut.member) if action.point in kept]
        actions.sort(key=lambda action: action.role == "load")
        workings: list[Reason] = []
        for load in self.frame.loads:
            if isinstance(load, SpreadLoad) and load.member == cut.member:
                for acting, why in self._stand_ins(load, cut, kept, sheet):
                    actions += [acting] if acting else []
                    workings.append(why)
        actions += cut_face([self.symbol(each, cut) for each in INTERNAL], cut.at, cut.name, sense, cut.along)
        walk = _up_to(cut, member.points, kept)
        arcs = [
            replace(arc, points=_up_to(cut, arc.points, kept)) for arc in self.frame.arcs if arc.member == cut.member
        ]
        return Part(
            "part",
            f"{walk[0]},{walk[-1]}",
            forces=tuple(action for action in actions if isinstance(action, Force)),
            couples=tuple(action for action in actions if isinstance(action, Couple)),
            points=tuple(point for point in dict.fromkeys(walk) if point in self.frame.points),
            cut=(cut.member,),
            face=cut,
            sense=sense,
            walk=walk,
            arcs=tuple(arc for arc in arcs if len(arc.points) > 1),
            workings=tuple(workings),
        )

    def _stand_ins(
        self, load: SpreadLoad, cut: Cut, kept: set[str], sheet: Worksheet
    ) -> Iterator[tuple[Force | Couple | None, Reason]]:
        """The resultants of as much of a distributed load as lies on a part, each with its working."""
        start, end = self.frame.points[load.start], self.frame.points[load.end]
        held = [point for point in (load.start, load.end) if point in kept]
        if not held or held == [cut.name]:
            return
        if len(held) == 1 and cut.name not in (load.start, load.end):
            keeps_start = held == [load.start]
            load, at_cut = _clipped(load, (start, end), cut, keeps_start, sheet)
            start, end = (start, cut.at) if keeps_start else (cut.at, end)
            if cut.sample and not cut.is_anywhere_on_a_curve and _is_plain(load, cut):
                yield from _up_to_x(load, start if keeps_start else end, cut, sheet)
                return
            if at_cut:
                yield None, at_cut
        for acting, why in resultants(load, start, end, sheet):
            if isinstance(acting, Force) and not isinstance(load, FluidLoad):
                acting = replace(acting, over=(start, end))
            yield acting, why

    def sum_for(self, quantity: str, part: Part, *, on_trial: bool = False) -> Equation:
        cut = part.face
        return sum_at_cut(quantity, part, cut.at, cut.name, self.sheet_for(cut, on_trial=on_trial).numerics, cut.along)


def _up_to(cut: Cut, points: tuple[str, ...], kept: set[str]) -> tuple[str, ...]:
    """The points with the cut in place of all that are not kept."""
    return tuple(point for point, _ in groupby(point if point in kept else cut.name for point in points))


def _is_plain(load: SpreadLoad, cut: Cut) -> bool:
    """Whether it is given as a beam's is: by its two ends, for each unit of the member's own length."""
    is_projected = load.per_horizontal and cut.along.slanted
    return isinstance(load.intensity, tuple) and not isinstance(load, FluidLoad) and not is_projected


def _up_to_x(load: SpreadLoad, end: Vec, cut: Cut, sheet: Worksheet) -> Iterator[tuple[Force | Couple, Reason]]:
    """The resultants of a load from its `end` to a cut at x, as the beam finds them, put in place on the member."""
    away = cut.at.each(lambda each: each.diff(X))
    far = load.end if load.start == cut.name else load.start
    from_x = sheet.numerics.exact(X - (cut.at - end).dot(away))
    for force, why in up_to_cut(load, (far, from_x), (cut.name, X), sheet):
        assert isinstance(force, Force)
        yield replace(force, at=cut.at + away * (force.at.x - X), member=load.member), why


def _clipped(
    load: SpreadLoad, ends: tuple[Vec, Vec], cut: Cut, keeps_start: bool, sheet: Worksheet
) -> tuple[SpreadLoad, IntensityAtCut | None]:
    """A load between one of its ends and a cut; and how high it is there, if it slopes."""
    numerics, (start, end) = sheet.numerics, ends
    names = (load.start, cut.name) if keeps_start else (cut.name, load.end)
    arc = load.arc and replace(load.arc, points=names)
    if isinstance(load, FluidLoad):
        return replace(load, start=names[0], end=names[1], arc=arc), None
    reach = end - start
    if load.arc:
        span = numerics.magnitude(numerics.exact(reach.x))
        run = numerics.exact((cut.at.x - start.x) * span / reach.x)
    else:
        span = numerics.norm(reach)
        run = numerics.exact((cut.at - start).dot(reach) / span)
    part = replace(part_of(load, names, (0, run) if keeps_start else (run, span), span, numerics), arc=arc)
    if not isinstance(load.intensity, tuple) or not isinstance(part.intensity, tuple) or len(set(load.intensity)) == 1:
        return part, None
    first, last = load.intensity
    value = part.intensity[1 if keeps_start else 0]
    if first == 0 or (last != 0 and numerics.likely_sign(numerics.exact(last - first)) >= 0):
        return part, IntensityAtCut(cut.name, first, last, run, span, value)
    rest = numerics.exact(span - run)
    return part, IntensityAtCut(cut.name, last, first, rest.expand() if rest.has(X) else rest, span, value)
