"""The geometry that a working uses and the problem's figure does not give, in the order in which it can be found."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial

import sympy
from sympy import Expr, S

from tutor.exact.directions import Direction, Ratio
from tutor.exact.vectors import Vec
from tutor.kinds.structure.posing.legs import Factor, Leg, Legs, Route, Tangent
from tutor.kinds.structure.posing.reasons import Apart, CosineRule, Gap, Hypotenuse, Slant, TurnedForce
from tutor.kinds.structure.posing.triangles import by_distances, by_lines
from tutor.problem.posing import Distances, Extent, Heading, Meeting, Reach
from tutor.problem.structure import CoupleLoad, Structure
from tutor.working.bodies import Force
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Reason, Term

_MOST_SUMS = 5  # with more, each leg is worked once, and the sums are left to the diagrams


def geometry_used(structure: Structure, solution: Solution) -> list[Reason]:
    """One reason for each thing to be worked out; none if the data can be used as they stand."""
    in_sums = _Needs(structure, by_legs=False).of(solution)
    if len([reason for reason in in_sums if isinstance(reason, Apart)]) <= _MOST_SUMS:
        return in_sums
    return _Needs(structure, by_legs=True).of(solution)


class _Needs:
    """Follows each number of the equations back to the data. What a reason rests on is noted before it."""

    def __init__(self, structure: Structure, *, by_legs: bool) -> None:
        self._structure, self._by_legs = structure, by_legs
        self._numerics = structure.numerics()
        self._legs = Legs(structure, self._numerics)
        self._places = structure.places
        self._is_worked_as_a_frame = True  # then the steps derive the angles of links and ropes
        self._told: dict[object, Reason] = {}
        self._sides: dict[str, frozenset[str]] = {}  # of each triangle, by its point: those that are wanted

    def of(self, solution: Solution) -> list[Reason]:
        self._is_worked_as_a_frame = not any(step.type in ("joint", "section") for step in solution.steps)
        for step in solution.steps:
            for equation in step.equations if step.shown != "no" and step.type != "check" else ():
                for term in equation.terms if not equation.by_inspection else ():
                    self._term(term, equation)
        return _with_gaps_joined(self._told.values())

    def _term(self, term: Term, equation: Equation) -> None:
        force = term.source
        if not isinstance(force, Force):
            return
        if term.ratio:
            self._direction(force, tells_its_angle=self._is_worked_as_a_frame and force.role in ("axial", "rope"))
        if force.spread:
            self._length(force.spread.start, force.spread.end)
        about, point = equation.about_name, term.slid_to or force.point or (force.spread.start if force.spread else "")
        if term.arm is None or about not in self._places or point not in self._places:
            return
        if force.direction.slanted and not term.ratio:
            self._length(about, point)
            return
        at = dict(force.also_at).get(term.slid_to, force.at)
        reach = at - self._places[about]
        for axis in (0, 1):
            if self._numerics.is_zero(reach[axis] ** 2 - term.arm**2) and force.direction.unit[1 - axis] != 0:
                self._gap(about, point, axis, is_written=term.projected is not None)

    def _direction(self, force: Force, *, tells_its_angle: bool) -> None:
        """What the factors of a slanted force's components rest on."""
        heading = self._heading_of(force)
        line = heading.line if heading else None
        if force.role in ("axial", "rope"):
            line = force.point, self._other_end(force)
        if not line or not all(line):
            return
        self._line(*line)
        reach = self._places[line[1]] - self._places[line[0]]
        direction = self._legs.direction(reach)
        if self._structure.placements and direction.has_rounded_slope:
            direction = direction.with_found_angle()
            if not tells_its_angle and not self._has_angle_by_cosine_rule(line):
                sides = reach.each(self._numerics.exact).each(self._numerics.magnitude)
                self._told.setdefault(("angle", frozenset(line)), Slant(*line, sides, direction.angle))
        if heading and heading.turn and direction.slanted:
            self._told[force.point, heading] = TurnedForce(force.point, force.role, heading, direction, force.direction)

    def _has_angle_by_cosine_rule(self, line: tuple[str, str]) -> bool:
        rules = [reason for reason in self._told.values() if isinstance(reason, CosineRule)]
        return any({rule.starts[0], rule.point} == set(line) for rule in rules)

    def _heading_of(self, force: Force) -> Heading | None:
        if force.spread:
            return force.spread.heading
        structure = self._structure
        loads = [load for load in structure.loads if not isinstance(load, CoupleLoad)]
        here = {
            "load": [load.heading for load in loads if getattr(load, "at", "") == force.point],
            "reaction": [support.heading for support in structure.supports_at.get(force.point, ())],
        }
        for heading in here.get(force.role, ()):
            if heading and self._is_along(heading.vector, force.direction):
                return heading
        return None

    def _other_end(self, force: Force) -> str:
        """The point toward which a member or a rope pulls."""
        member = self._structure.member.get(force.member)
        for name in (*dict(force.also_at), *(member.ends if member else self._places)):
            line = self._places.get(name, force.at) - force.at
            if name != force.point and force.point in self._places and self._is_along(line, force.direction):
                return name
        return ""

    def _is_along(self, line: Vec, direction: Direction) -> bool:
        try:
            return self._numerics.is_zero(line.cross(direction.unit)) and not self._numerics.is_zero(line.dot(line))
        except ArithmeticError:  # the force has been put where an unknown of the working places it
            return False

    def _line(self, start: str, end: str) -> None:
        """What the slant of the line between two points rests on. An angle of the data needs nothing."""
        direction = self._legs.direction(self._places[end] - self._places[start])
        if not direction.slanted or self._is_posed(direction):
            return
        for axis in (0, 1):
            self._gap(start, end, axis)

    def _is_posed(self, direction: Direction) -> bool:
        """Whether a point was placed along a line of this slant, given as an angle or a vector."""
        for placement in self._structure.placements.values():
            for heading in _headings_of(placement):
                posed = self._legs.direction(heading.vector).unit
                if not heading.line and self._numerics.is_zero(posed.x**2 - direction.unit.x**2):
                    return True
        return False

    def _length(self, start: str, end: str) -> None:
        """What the distance between two points rests on."""
        reach = (self._places[end] - self._places[start]).each(self._numerics.exact)
        routes = [self._legs.between(start, end, axis) for axis in (0, 1)]
        for point, other in ((start, end), (end, start)):
            placement = self._structure.placements.get(point)
            if isinstance(placement, Distances) and other in placement.starts:
                return
            if isinstance(placement, Meeting) and other in placement.starts and self._legs.by_sine_rule(placement):
                self._leg(Leg(other, point))
                return
        if self._is_given(start, end, routes):
            for leg in (*routes[0], *routes[1]):
                if isinstance(self._structure.placements.get(leg.point), Meeting):
                    self._leg(leg)
            return
        tangents = [leg.factor for route in routes for leg in route if isinstance(leg.factor, Tangent)]
        direction = self._legs.direction(reach)
        if len(tangents) == 1 and direction.angle == tangents[0].angle:
            axis = 0 if any(leg.factor for leg in routes[1]) else 1
            self._gap(start, end, axis)
            by_angle = self._numerics.magnitude(reach[axis]), direction.component("y" if axis else "x")[1]
        else:
            by_angle = None
            for axis in (0, 1):
                self._gap(start, end, axis)
        if direction.slanted and any(leg.point for route in routes for leg in route):
            sides = reach.each(self._numerics.magnitude)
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

    def _gap(self, start: str, end: str, axis: int, *, is_written: bool = False) -> None:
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

    def _tell_gap(self, start: str, end: str, axis: int, route: Route) -> None:
        size = self._numerics.exact((self._places[end] - self._places[start])[axis])
        sense = self._numerics.likely_sign(size)
        lengths: dict[Factor, Expr] = {}
        for leg, length in route.items():
            lengths[leg.factor] = self._numerics.exact(lengths.get(leg.factor, S.Zero) + sense * length)
        pieces = [(length, factor) for factor, length in lengths.items() if length != 0]
        shows_its_angles = bool(size.free_symbols and size.has(sympy.Function))
        if shows_its_angles or not any(factor for _, factor in pieces):
            return
        pieces.sort(key=lambda piece: (self._numerics.likely_sign(piece[0]) < 0, piece[1] is not None))
        gap = Gap(axis, sense, tuple(pieces), sense * size)
        self._told.setdefault((frozenset((start, end)), axis), Apart(start, end, (gap,)))

    def _leg(self, leg: Leg, axis: int = 0) -> None:
        """What one step from a point to the next rests on."""
        placement = self._structure.placements.get(leg.point)
        for heading in _headings_of(placement) if leg.factor or self._legs.is_found(leg.point) else ():
            if heading.line:
                self._line(*heading.line)
        if isinstance(placement, Distances):
            self._triangle(leg.point, placement.starts, partial(by_distances, leg.point, placement))
        elif isinstance(placement, Meeting) and self._legs.is_found(leg.point):
            wanted = self._sides[leg.point] = self._sides.get(leg.point, frozenset()) | {leg.start}
            self._triangle(leg.point, placement.starts, partial(by_lines, leg.point, placement, wanted))
        elif isinstance(placement, Meeting) and leg.factor:
            self._gap(leg.start, leg.point, 1 - axis)

    def _triangle(self, point: str, base: tuple[str, str], solved: Callable[[Legs], Reason]) -> None:
        if point not in self._told:
            self._length(*base)
            self._line(*base)
        self._told[point] = solved(self._legs)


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
