"""How a distance or an angle between two points follows from the lengths and angles that were posed."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial

import sympy
from sympy import Expr, S

from tutor.exact.directions import AXES, Direction, Ratio
from tutor.kinds.structure.posing.legs import Factor, Leg, Legs, Route
from tutor.kinds.structure.posing.reasons import (
    Apart,
    CosineRule,
    Gap,
    Hypotenuse,
    Isosceles,
    Slant,
    ThirdSide,
)
from tutor.kinds.structure.posing.triangles import by_distances, by_lines
from tutor.notation.decimals import terminating
from tutor.problem.posing import Chord, Distances, Extent, Heading, Meeting, Placement, Reach
from tutor.problem.structure import Structure
from tutor.working.steps import Reason


class Derivations:
    """What is asked of it is followed back to the data. What a reason rests on is noted before it."""

    def __init__(self, structure: Structure, *, by_legs: bool) -> None:
        """`by_legs`: each leg is worked once, and sums of legs are left to the diagrams."""
        self._structure, self._by_legs = structure, by_legs
        self._numerics = structure.numerics()
        self._legs = Legs(structure, self._numerics)
        self._places = structure.places
        self._told: dict[object, Reason] = {}
        self._sides: dict[str, frozenset[str]] = {}  # of each triangle, by its point: those that are wanted

    def reasons(self) -> list[Reason]:
        return _with_repeats_marked(_with_gaps_joined(self._told.values()))

    def angle(self, start: str, end: str) -> Direction:
        """The direction of a line. Where its slope would be in rounded numbers, its angle is found."""
        self.line(start, end)
        reach = self._places[end] - self._places[start]
        direction = self._legs.direction(reach)
        if not (self._structure.placements and direction.has_rounded_slope):
            return direction
        direction = direction.with_found_angle()
        rules = [reason for reason in self._told.values() if isinstance(reason, CosineRule)]
        if not any({rule.starts[0], rule.point} == {start, end} for rule in rules):
            sides = reach.each(self._numerics.exact).each(self._numerics.magnitude)
            self._told.setdefault(("angle", frozenset((start, end))), Slant(start, end, sides, direction.angle))
        return direction

    def line(self, start: str, end: str) -> None:
        """What the slant of the line between two points rests on. An angle of the data needs nothing."""
        direction = self._legs.direction(self._places[end] - self._places[start])
        if not direction.slanted or self._is_posed(direction):
            return
        for axis in (0, 1):
            self.gap(start, end, axis)
            self._tell_gap(start, end, axis, self._legs.between(start, end, axis), only_rounded=True)

    def _is_posed(self, direction: Direction) -> bool:
        """Whether a point was placed along a line of this slant, given as an angle or a vector."""
        for placement in self._structure.placements.values():
            for heading in _headings_of(placement):
                posed = self._legs.direction(heading.vector).unit
                if not heading.line and self._numerics.is_zero(posed.x**2 - direction.unit.x**2):
                    return True
        return False

    def length(self, start: str, end: str) -> None:
        """What the distance between two points rests on."""
        if self._is_a_side(start, end) or self._is_a_side(end, start):
            return
        routes = [self._legs.between(start, end, axis) for axis in (0, 1)]
        legs = [*routes[0], *routes[1]]
        if self._is_given(start, end, routes):
            for leg in legs:
                if isinstance(self._structure.placements.get(leg.point), Meeting):
                    self._leg(leg)
        elif any(leg.point for leg in legs):
            self._hypotenuse(start, end, 0 if any(leg.factor for leg in routes[1]) else 1)

    def _is_a_side(self, start: str, point: str) -> bool:
        """Whether the line is a side of the triangle that places the point. One that the sine rule gives is noted."""
        placement = self._structure.placements.get(point)
        if isinstance(placement, Meeting) and start in placement.starts and self._legs.by_sine_rule(placement):
            self._leg(Leg(start, point))
            return True
        if isinstance(placement, Chord):
            return start == placement.start
        return isinstance(placement, Distances) and start in placement.starts

    def _hypotenuse(self, start: str, end: str, plainer_axis: int) -> None:
        """A length from its plainer projection and an angle of the data, or else from both projections."""
        reach = (self._places[end] - self._places[start]).each(self._numerics.exact)
        direction, sides = self._legs.direction(reach), reach.each(self._numerics.magnitude)
        by_angle = None
        self.gap(start, end, plainer_axis)
        if direction.angle is not None and self._is_posed(direction):
            by_angle = sides[plainer_axis], direction.component(AXES[plainer_axis])[1]
        else:
            self.gap(start, end, 1 - plainer_axis)
        if direction.slanted:
            length = Hypotenuse(start, end, sides, by_angle, self._numerics.norm(reach))
            self._told.setdefault(("length", frozenset((start, end))), length)

    def _is_given(self, start: str, end: str, routes: list[Route]) -> bool:
        """Whether the distance is a length of the data, or a share of one, or of a side that has been found."""
        factors = [{leg.factor for leg in route} for route in routes]
        if all(len(each) == 1 and isinstance(next(iter(each)), Ratio) for each in factors):
            return True
        size = self._numerics.norm(self._places[end] - self._places[start])
        is_found = any(self._legs.is_found(leg.point) for route in routes for leg in route)
        return bool(is_found and size.is_Rational and self._structure.member_through(start, end))

    def gap(self, start: str, end: str, axis: int, *, is_written: bool = False) -> None:
        """The distance along an axis. `is_written`: the equation shows it as a length times a cosine."""
        route = self._legs.between(start, end, axis)
        for leg in route:
            self._leg(leg, axis)
        if is_written:
            return
        if not self._by_legs:
            self._tell_gap(start, end, axis, route)
            return
        for leg in route:
            if leg.factor:
                self._tell_gap(leg.start, leg.point, axis, self._legs.between(leg.start, leg.point, axis))

    def _tell_gap(self, start: str, end: str, axis: int, route: Route, *, only_rounded: bool = False) -> None:
        """Note a distance that takes a sine or the like; or, with `only_rounded`, a sum that holds a rounded length."""
        order = [*self._structure.placements]
        if start in order and (end not in order or order.index(end) < order.index(start)):
            # It reads best from the point that was placed first.
            start, end, route = end, start, {leg: -length for leg, length in route.items()}
        size = self._numerics.exact((self._places[end] - self._places[start])[axis])
        sense = self._numerics.likely_sign(size)
        # Lengths with the same factor are added, unless one is rounded: its figures would then be lost from sight.
        lengths: dict[tuple[Factor, Leg | None], Expr] = {}
        for leg, length in route.items():
            key = leg.factor, leg if leg.point and _is_rounded(length) else None
            lengths[key] = self._numerics.exact(lengths.get(key, S.Zero) + sense * length)
        pieces = [(length, factor) for (factor, _), length in lengths.items() if length != 0]
        shows_its_angles = bool(size.free_symbols and size.has(sympy.Function))
        if only_rounded:
            needs_telling = len(pieces) > 1 and _is_rounded(size) and not self._by_legs
        else:
            needs_telling = any(factor for _, factor in pieces)
        if shows_its_angles or not needs_telling:
            return
        pieces.sort(key=lambda piece: (self._numerics.likely_sign(piece[0]) < 0, piece[1] is not None))
        gap = Gap(axis, sense, tuple(pieces), sense * size)
        self._told.setdefault((axis, gap.pieces), Apart(start, end, (gap,)))

    def _leg(self, leg: Leg, axis: int = 0) -> None:
        """What one step from a point to the next rests on."""
        placement = self._structure.placements.get(leg.point)
        for heading in _headings_of(placement) if leg.factor or self._legs.is_found(leg.point) else ():
            if heading.line:
                self.line(*heading.line)
        if isinstance(placement, Distances):
            self._triangle(leg.point, placement.starts, partial(by_distances, leg.point, placement))
        elif isinstance(placement, Meeting) and self._legs.is_found(leg.point):
            wanted = self._sides[leg.point] = self._sides.get(leg.point, frozenset()) | {leg.start}
            self._triangle(leg.point, placement.starts, partial(by_lines, leg.point, placement, wanted))
        elif isinstance(placement, Meeting) and self._legs.symmetric_along(placement) is not None:
            self._told[leg.point] = Isosceles(leg.point, placement.starts)
        elif isinstance(placement, Meeting | Extent) and leg.factor:
            self.gap(leg.start, leg.point, 1 - axis)
        elif isinstance(placement, Chord) and axis != placement.axis:
            self.gap(leg.start, leg.point, placement.axis)
            sides = (self._places[leg.point] - self._places[leg.start]).each(self._numerics.exact)
            known, found = (self._numerics.magnitude(sides[each]) for each in (placement.axis, axis))
            self._told[leg.point] = ThirdSide(leg.point, placement, known, found)

    def _triangle(self, point: str, base: tuple[str, str], solved: Callable[[Legs], Reason]) -> None:
        if point not in self._told:
            self._base(self._structure.placements[point], base)
        self._told[point] = solved(self._legs)

    def _base(self, placement: Placement, base: tuple[str, str]) -> None:
        """What a triangle's working takes as known of its base: its length and its angle, or its run and its rise."""
        if isinstance(placement, Meeting) and not self._legs.by_sine_rule(placement):
            for axis in (0, 1):
                self.gap(*base, axis)
        else:
            self.length(*base)
            self.angle(*base)


def _with_repeats_marked(reasons: Iterable[Reason]) -> list[Reason]:
    """A triangle that is the one before, moved along, is not worked again."""
    marked: list[Reason] = []
    for reason in reasons:
        last = marked[-1] if marked else None
        if isinstance(reason, CosineRule) and isinstance(last, CosineRule):
            is_same = (reason.lengths, reason.base, reason.by) == (last.lengths, last.base, last.by)
            marked.append(replace(reason, again=is_same))
        else:
            marked.append(reason)
    return marked


def _is_rounded(length: Expr) -> bool:
    return bool(length.is_number) and terminating(length, 5) is None


def _with_gaps_joined(reasons: Iterable[Reason]) -> list[Reason]:
    """The run and the rise between the same two points make one sentence, where one follows the other."""
    joined: list[Reason] = []
    for reason in reasons:
        last = joined[-1] if joined else None
        if (
            isinstance(reason, Apart)
            and isinstance(last, Apart)
            and (last.start, last.end) == (reason.start, reason.end)
        ):
            joined[-1] = replace(last, gaps=last.gaps + reason.gaps)
        else:
            joined.append(reason)
    return joined


def _headings_of(placement: object) -> Iterator[Heading]:
    if isinstance(placement, Reach | Extent):
        yield placement.heading
    elif isinstance(placement, Meeting):
        yield from placement.headings
