"""The cuts through a frame's members, and the free body on each side of one."""

import math
from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from functools import cache
from itertools import groupby

from sympy import Add, Float, Symbol

from tutor.kinds.structure.frame.solving.axles import moved_to_axles
from tutor.kinds.structure.frame.solving.bodies import FrameBodies
from tutor.kinds.structure.frame.solving.inside.parts import Cut, Part, Piece
from tutor.kinds.structure.frame.solving.inside.resolving import in_components, is_awkward
from tutor.kinds.structure.frame.solving.inside.spreads import load_on_part
from tutor.notation.names import point_tex
from tutor.problem.arcs import Arc
from tutor.problem.base import Asked
from tutor.problem.loads import SpreadLoad
from tutor.problem.parts import Member
from tutor.working.bodies import Couple, Force
from tutor.working.cuts import DIMENSIONS, INTERNAL, cut_face, rise_past, sum_at_cut
from tutor.working.steps import Equation, Reason
from tutor.working.worksheet import Worksheet


class MemberCuts:
    def __init__(self, bodies: FrameBodies) -> None:
        self.bodies, self.frame, self.sheet = bodies, bodies.frame, bodies.sheet
        self.at_end_of = cache(self._at_end_of)
        self.jumps = cache(self._jumps)

    def _at_end_of(self, member: str, piece: Piece, point: str) -> Cut:
        """The cut just inside one end of a piece."""
        start, end = (self.frame.points[name] for name in piece)
        arc, at = self.frame.arc_between(*piece), self.frame.points[point]
        along = self.sheet.direction(arc.tangent(at) if arc else end - start)
        if arc and along.slope and along.slope[2].is_number and not all(side.is_Rational for side in along.slope):
            along = replace(along, angle=Float(math.atan2(abs(along.arrow.imag), abs(along.arrow.real))))
        return Cut(member, piece, point, at, along)

    def is_plain_link(self, member: str) -> bool:
        """Whether it is a straight two-force member."""
        return member in self.frame.two_force and member not in self.bodies.bent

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

    def _jumps(self, quantity: str, cut: Cut) -> bool:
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
        ending, subscript = self._place_in_a_name(quantity, cut)
        return self.sheet.name(f"{quantity}_{ending}", "internal", dimension, cut.name, f"{quantity}_{{{subscript}}}")

    def _place_in_a_name(self, quantity: str, cut: Cut) -> tuple[str, str]:
        """How the name of a symbol ends, and its subscript in LaTeX."""
        name, subscript = cut.name, point_tex(cut.name)
        ways = len(self.beside(cut.member, cut.name))
        is_shared = len(self.frame.members_at[cut.name]) > 1
        if ways > 2 and cut.side == "+":  # in one of several branches, as M_BC is the moment at the end B of BC
            name, subscript = f"{name}_toward_{cut.piece[1]}", subscript + point_tex(cut.piece[1])
        elif self.jumps(quantity, cut) and not (is_shared and ways == 1):
            name, subscript = f"{name}_{'after' if cut.side == '+' else 'before'}", f"{subscript}^{{{cut.side}}}"
        if is_shared:
            name, subscript = (
                f"{name}_{cut.member.replace('-', '_')}",
                f"{subscript},{self.bodies.short_tex(cut.member)}",
            )
        return name, subscript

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
        kept = points_kept(member, cut.piece, sense)
        actions, workings = self._outer_actions(cut, kept, sheet)
        actions += cut_face([self.symbol(each, cut) for each in INTERNAL], cut.at, cut.name, sense, cut.along)
        walk = _up_to(cut, member.points, kept)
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
            arcs=tuple(self._arcs_up_to(cut, kept)),
            workings=tuple(workings),
        )

    def _outer_actions(self, cut: Cut, kept: set[str], sheet: Worksheet) -> tuple[list[Force | Couple], list[Reason]]:
        """What acts on a part from outside, with the loads last; and the working for its distributed loads."""
        actions = [action for action in self._all_at_points(cut.member) if action.point in kept]
        if cut.along.slanted:  # a reaction that has been found to be zero is not worth resolving
            actions = [each for each in actions if each.role != "reaction" or sheet.values.get(each.size) != 0]
        actions.sort(key=lambda action: action.role == "load")
        workings: list[Reason] = []
        for action in list(actions):
            if isinstance(action, Force) and not cut.is_anywhere_on_a_curve and is_awkward(action, cut.along):
                components, resolving = in_components(action, sheet.numerics)
                actions[actions.index(action) : actions.index(action) + 1] = components
                workings.append(resolving)
        for load in self.spreads_on(cut.member):
            stand_ins, working = load_on_part(load, self.frame, cut, kept, sheet)
            actions += stand_ins
            workings += working
        return actions, workings

    def spreads_on(self, member: str) -> list[SpreadLoad]:
        return [load for load in self.frame.loads if isinstance(load, SpreadLoad) and load.member == member]

    def _arcs_up_to(self, cut: Cut, kept: set[str]) -> Iterator[Arc]:
        for arc in self.frame.arcs:
            points = _up_to(cut, arc.points, kept)
            if arc.member == cut.member and len(points) > 1:
                yield replace(arc, points=points)

    def sum_for(self, quantity: str, part: Part, *, on_trial: bool = False) -> Equation:
        cut = part.face
        return sum_at_cut(quantity, part, cut.at, cut.name, self.sheet_for(cut, on_trial=on_trial).numerics, cut.along)


def points_kept(member: Member, piece: Piece, sense: int) -> set[str]:
    """The points of a member that lie before a cut in this piece (`sense` +1), or after it."""
    beyond = {piece[1]}
    for start, end in member.pieces:
        if start in beyond:
            beyond.add(end)
    return set(member.points) - beyond if sense > 0 else beyond


def _up_to(cut: Cut, points: tuple[str, ...], kept: set[str]) -> tuple[str, ...]:
    """The points with the cut in place of all that are not kept."""
    return tuple(point for point, _ in groupby(point if point in kept else cut.name for point in points))
