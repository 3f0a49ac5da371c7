"""How a distance or an angle between two points follows from the lengths and angles that were posed."""

from dataclasses import replace

from sympy import Expr, Function, S

from tutor.exact.directions import AXES, Direction, Ratio
from tutor.exact.vectors import Vec
from tutor.kinds.structure.posing.gaps import Gaps
from tutor.kinds.structure.posing.legs import Leg, Legs, Route, Share, Tangent, is_rounded
from tutor.kinds.structure.posing.reasons import (
    Apart,
    EqualLegs,
    EqualSides,
    Gap,
    Hypotenuse,
    Isosceles,
    PartOfLength,
    Slant,
    SlopeInSymbols,
    ThirdSide,
    TurnedForce,
)
from tutor.kinds.structure.posing.triangles import by_distances, by_lines, terms_of
from tutor.problem.posing import Between, Chord, Distances, Extent, Heading, Meeting, Placement, Reach, headings_of
from tutor.problem.structure import Structure
from tutor.working.steps import Reason


class Derivations:
    """What is asked of it is followed back to the data. What a reason rests on is noted before it."""

    def __init__(self, structure: Structure, *, by_legs: bool) -> None:
        """`by_legs`: each leg is worked once, and sums of legs are left to the diagrams."""
        self._structure, self._by_legs = structure, by_legs
        self._numerics = structure.numerics()
        self._legs = Legs(structure, self._numerics)
        self._gaps = Gaps(self._legs)
        self._places = structure.places
        self._followed: set[tuple[Leg, int]] = set()
        self._told: dict[object, Reason] = {}
        self._sides: dict[str, frozenset[str]] = {}  # of each triangle, by its point: those that are wanted

    def reasons(self) -> list[Reason]:
        return list(self._told.values())

    def note(self, reason: Reason) -> None:
        """A fact that was worked out elsewhere."""
        self._told[reason] = reason

    def angle(self, start: str, end: str, as_used: Direction | None = None) -> Direction:
        """The direction of a line, with what it rests on. An angle of the data needs nothing."""
        reach = self._places[end] - self._places[start]
        direction = as_used or self._legs.direction(reach)
        is_of_the_data = self._is_posed(direction) and not (direction.slope and direction.angle)
        if not direction.slanted or is_of_the_data or self._by_its_triangle(start, end):
            return direction
        if turned := self._turned_like(reach):
            if as_used:  # a force acts along it, so even a right angle is told
                self.turned((start, end), "", turned[1].heading)
            else:
                self._turned_line(*turned)
            return direction
        if heading := self._structure.turned_line(start, end):
            self.turned((start, end), "", heading)
            return direction
        if direction.angle is not None and not direction.angle.is_number:
            self._equal_sides(start, end, direction)
            return direction
        for axis in (0, 1):
            self.gap(start, end, axis, in_full=True)
        if direction.angle not in (None, S.Pi / 4) and self._structure.placements:
            self._slant(start, end, direction)
        return direction

    def slope(self, start: str, end: str) -> None:
        """The sides of a line's slope triangle, for a force whose components are written with them in symbols."""
        reach = self._places[end] - self._places[start]
        sides = reach.each(self._numerics.exact).each(self._numerics.magnitude)
        slope = self._legs.direction(reach).slope
        if slope and (sides.x.has(Function) or sides.y.has(Function)) and not slope[2].is_number:
            self._told.setdefault(("slope", start, end), SlopeInSymbols(start, end, sides, self._numerics.norm(reach)))

    def _slant(self, start: str, end: str, direction: Direction) -> None:
        assert direction.angle is not None
        sides = (self._places[end] - self._places[start]).each(self._numerics.exact).each(self._numerics.magnitude)
        slant = Slant(start, end, sides, direction.angle, direction.from_vertical)
        self._told.setdefault(("angle", round(abs(direction.arrow.real), 9)), slant)

    def _equal_sides(self, start: str, end: str, direction: Direction) -> None:
        for apex, place in self._places.items():
            one, other = self._places[start] - place, self._places[end] - place
            if self._numerics.is_zero(one.dot(one) - other.dot(other)) and not self._numerics.is_zero(one.cross(other)):
                self._told.setdefault(("angle", direction.angle), EqualSides(start, end, apex, direction))

    def turned(self, points: tuple[str, ...], role: str, heading: Heading) -> None:
        """The slant of a force, or with no role of a line, that was posed by its angle to another line."""
        assert heading.line
        line, direction = self.angle(*heading.line), self._legs.direction(heading.vector)
        if line.slope and direction.slope and direction.angle is not None and line.angle is None:
            run, rise, _ = line.slope
            line = line.with_found_angle()  # a slope has to become an angle before another can be added to it
            self._told.setdefault(heading.line, Slant(*heading.line, Vec(run, rise), line.angle))
        terms: tuple[Expr, ...] = ()
        if line.angle is not None and direction.angle is not None and direction.angle.is_number:
            terms = terms_of(direction.angle, (line.angle, heading.opening), self._numerics)
        if line.slanted and direction.slanted:
            turned = TurnedForce(points[0], points[1:], role, heading, line, direction, terms)
            self._told.setdefault((points, heading), turned)

    def _turned_line(self, point: str, placement: Reach | Extent) -> None:
        if placement.heading.is_normal and placement.heading.line:
            self.angle(*placement.heading.line)
        else:
            self.turned((placement.start, point), "", placement.heading)

    def _turned_like(self, line: Vec) -> tuple[str, Reach | Extent] | None:
        """A point that was placed along a line parallel to this, by that line's angle to another."""
        for point, placement in self._structure.placements.items():
            if not isinstance(placement, Reach | Extent) or not placement.heading.turn:
                continue
            if self._numerics.is_zero(placement.heading.vector.cross(line)):
                return point, placement
        return None

    def _by_its_triangle(self, start: str, end: str) -> bool:
        """Whether the line lies along a side whose angle the cosine rule gives. That rule is then noted."""
        for point, placement in self._structure.placements.items():
            for corner in placement.starts if isinstance(placement, Distances) else ():
                side = self._places[point] - self._places[corner]
                offsets = (side.cross(self._places[each] - self._places[point]) for each in (start, end))
                if all(map(self._numerics.is_zero, offsets)) and self._legs.by_cosine_rule(point):
                    self._leg(Leg(corner, point))
                    return True
        return False

    def _is_posed(self, direction: Direction) -> bool:
        """Whether a point was placed along a line of this slant. A truss's mirror image of one counts too."""
        for placement in self._structure.placements.values():
            for heading in headings_of(placement):
                posed = self._legs.direction(heading.vector).unit
                slants = [posed, Vec(-posed.x, posed.y)] if self._structure.is_pin_jointed else [posed]
                if not heading.line and any(self._numerics.is_zero(each.cross(direction.unit)) for each in slants):
                    return True
        return False

    def length(self, start: str, end: str) -> None:
        """What the distance between two points rests on."""
        if self._is_a_side(start, end) or self._is_a_side(end, start):
            return
        if self._is_a_part(start, end) or self._is_a_part(end, start):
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

    def _is_a_part(self, start: str, point: str) -> bool:
        """Whether the point was placed a fraction of the way from `start`. A rounded length is noted."""
        placement = self._structure.placements.get(point)
        if not isinstance(placement, Between) or start not in (placement.start, placement.end):
            return False
        self.length(placement.start, placement.end)
        whole = self._numerics.norm(self._places[placement.end] - self._places[placement.start])
        fraction = placement.fraction if start == placement.start else 1 - placement.fraction
        if is_rounded(whole * fraction):
            self._told.setdefault(("length", frozenset((start, point))), PartOfLength(start, point, fraction, whole))
        return True

    def _hypotenuse(self, start: str, end: str, plainer_axis: int) -> None:
        """A length from its plainer projection and an angle of the data, or else from both projections."""
        reach = (self._places[end] - self._places[start]).each(self._numerics.exact)
        direction, sides = self._legs.direction(reach), reach.each(self._numerics.magnitude)
        by_angle = None
        self.gap(start, end, plainer_axis, in_full=True)
        if direction.angle is not None and self._is_posed(direction):
            by_angle = sides[plainer_axis], direction.component(AXES[plainer_axis])[1]
        else:
            self.gap(start, end, 1 - plainer_axis, in_full=True)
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

    def gap(self, start: str, end: str, axis: int, *, is_written: bool = False, in_full: bool = False) -> None:
        """The distance along an axis.

        `is_written`: the equation shows it as a length times a cosine. `in_full`: no diagram could stand in for it.
        """
        if not is_written and (in_full or not self._by_legs):
            self._tell_gap(start, end, axis)
            return
        route = self._legs.between(start, end, axis)
        if is_written and any(isinstance(leg.factor, Tangent) for leg in route):
            self.length(start, end)  # the length that it is written with is not one of the data
        for leg in route:
            self._leg(leg, axis)
            if leg.factor and not is_written:
                self._tell_gap(leg.start, leg.point, axis)

    def _tell_gap(self, start: str, end: str, axis: int) -> None:
        """Note a distance that cannot be read off the problem's figure, after what it rests on."""
        order = [*self._structure.placements]
        if start in order and (end not in order or order.index(end) < order.index(start)):
            start, end = end, start  # it reads best from the point that was placed first
        if self._gaps.has(start, end, axis):
            return
        for leg in self._gaps.route(start, end, axis):
            self._leg(leg, axis)
        if not self._gaps.has(start, end, axis) and (gap := self._gaps.worked(start, end, axis)):
            self._told.setdefault((axis, gap.pieces), self._apart(start, end, gap))

    def _apart(self, start: str, end: str, gap: Gap) -> Apart:
        """A height that one tangent gives is told of the point that it places."""
        route = self._legs.between(start, end, gap.axis)
        leg, *others = route
        if others or not isinstance(leg.factor, Tangent) or len(gap.pieces) > 1:
            return Apart(start, end, (gap,))
        whole = self._numerics.exact((self._places[leg.point] - self._places[leg.start])[gap.axis])
        if not self._numerics.is_zero(whole**2 - gap.size**2):
            return Apart(start, end, (gap,))
        return Apart(leg.start, leg.point, (replace(gap, sense=self._numerics.likely_sign(whole)),))

    def _leg(self, leg: Leg, axis: int = 0) -> None:
        """What one step from a point to the next rests on."""
        if (leg, axis) in self._followed:
            return
        self._followed.add((leg, axis))
        placement = self._structure.placements.get(leg.point)
        if leg.factor or self._legs.is_found(leg.point):
            self._lines_of(leg.point, placement)
        if isinstance(leg.factor, Share):
            self.gap(*leg.factor.ends, axis, in_full=True)
        elif leg.factor and (mirrored := self._legs.mirrored_leg(leg.point)):
            self._told[leg.point] = EqualLegs(leg.point, *mirrored)
        elif isinstance(placement, Distances):
            corner = leg.start if self._legs.by_cosine_rule(leg.point) else ""
            self._base(placement, placement.starts)
            self._told[leg.point, corner] = by_distances(leg.point, placement, leg.start, self._legs)
        elif isinstance(placement, Meeting):
            self._meeting(leg, placement, axis)
        elif isinstance(placement, Extent) and leg.factor:
            self.gap(leg.start, leg.point, 1 - axis, in_full=True)
        elif isinstance(placement, Chord) and axis != placement.axis:
            self.gap(leg.start, leg.point, placement.axis, in_full=True)
            sides = (self._places[leg.point] - self._places[leg.start]).each(self._numerics.exact)
            known, found = (self._numerics.magnitude(sides[each]) for each in (placement.axis, axis))
            self._told[leg.point] = ThirdSide(leg.point, placement, known, found)

    def _meeting(self, leg: Leg, meeting: Meeting, axis: int) -> None:
        if self._legs.is_found(leg.point):
            wanted = self._sides[leg.point] = self._sides.get(leg.point, frozenset()) | {leg.start}
            self._base(meeting, meeting.starts)
            self._told[leg.point] = by_lines(leg.point, meeting, wanted, self._legs)
        elif self._legs.symmetric_along(meeting) is not None:
            self._told[leg.point] = Isosceles(leg.point, meeting.starts)
        elif leg.factor:
            self.gap(leg.start, leg.point, 1 - axis, in_full=True)

    def _lines_of(self, point: str, placement: Placement | None) -> None:
        """The slants of the lines by which a point was aimed."""
        if isinstance(placement, Reach | Extent) and placement.heading.turn:
            self._turned_line(point, placement)
            return
        for heading in headings_of(placement):
            if heading.line and all(heading.line) and point not in heading.line:
                self.angle(*heading.line)

    def _base(self, placement: Placement, base: tuple[str, str]) -> None:
        """What a triangle's working takes as known of its base: its length and its angle, or its run and its rise."""
        if isinstance(placement, Meeting) and not self._legs.by_sine_rule(placement):
            for axis in (0, 1):
                self.gap(*base, axis, in_full=True)
        else:
            self.length(*base)
            line = self._legs.direction(self._places[base[1]] - self._places[base[0]])
            is_in_numbers = line.slope is not None and line.unit.x.is_number
            self.angle(*base, line.with_found_angle() if is_in_numbers else None)
