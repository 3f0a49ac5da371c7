"""Each point's coordinates as a sum of the lengths that placed it: 3 + 4 cos 35°."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from sympy import Expr, S

from tutor.exact import trig
from tutor.exact.directions import AXES, Direction, Ratio, direction_of
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.notation.decimals import terminating
from tutor.problem.posing import Between, Chord, Distances, Extent, Meeting, Offset, Placement, Reach
from tutor.problem.structure import Structure

_MOST_ROUTES = 4  # to one point


@dataclass(frozen=True)
class Tangent:
    """The factor that turns a run into a rise, or with `divides` a rise into a run."""

    angle: Expr
    divides: bool

    @property
    def value(self) -> Expr:
        return 1 / trig.tan(self.angle) if self.divides else trig.tan(self.angle)


@dataclass(frozen=True)
class Share:
    """The factor that takes a fraction of the distance between two points."""

    value: Expr
    ends: tuple[str, str]


Factor = Ratio | Tangent | Share | None  # None for a length that lies along the axis


@dataclass(frozen=True)
class Leg:
    """The step along one axis from `start` to the `point` that it helps to place. Both are empty for a coordinate."""

    start: str
    point: str
    factor: Factor = None


Route = dict[Leg, Expr]  # each leg with the signed length that its factor multiplies


def is_rounded(length: Expr) -> bool:
    return bool(length.is_number) and terminating(length, 5) is None


class Legs:
    def __init__(self, structure: Structure, numerics: Numerics) -> None:
        self.places, self.placements, self.numerics = structure.places, structure.placements, numerics
        self._routes: dict[tuple[str, int], list[Route]] = {}
        for point, placement in self.placements.items():
            for axis in (0, 1):
                routes = sorted(self._routes_by(placement, point, axis), key=len)
                self._routes[point, axis] = routes[:_MOST_ROUTES]

    def between(self, start: str, end: str, axis: int) -> Route:
        """The plainest way from one point to the other."""
        pairs = product(self._to(start, axis), self._to(end, axis))
        routes = [self.total((-1, first), (1, last)) for first, last in pairs]
        # Of those that are as plain, one that sets out from these very points.
        return min(
            routes, key=lambda route: (self._awkwardness(route), all(leg.start not in (start, end) for leg in route))
        )

    def direction(self, vector: Vec) -> Direction:
        """By its angle, where its slope would be in rounded numbers."""
        direction = direction_of(vector, self.numerics)
        return direction.with_found_angle() if self.placements and direction.has_rounded_slope else direction

    def by_cosine_rule(self, point: str) -> bool:
        """Whether two distances place it, and the angles of their triangle are the plainest way to it."""
        placed = self.placements.get(point)
        if not isinstance(placed, Distances):
            return False
        first, second = (self.places[start] for start in placed.starts)
        sides = [self.direction(self.places[point] - start) for start in (first, second)]
        if not all(side.angle is not None and side.angle.is_number for side in sides):
            return False
        is_isosceles = placed.lengths[0] == placed.lengths[1] != self.numerics.norm(second - first)
        return self.direction(second - first).slanted or not is_isosceles

    def by_sine_rule(self, meeting: Meeting) -> bool:
        """Whether both its lines are slanted by angles, and the line between their starts has an angle too."""
        first, second = (self.places[start] for start in meeting.starts)
        lines = [self.direction(heading.vector) for heading in meeting.headings]
        base = self.direction(second - first)
        has_angles = all(line.angle is not None and not line.slope for line in lines) and base.slope is None
        return has_angles and self.symmetric_along(meeting) is None

    def symmetric_along(self, meeting: Meeting) -> int | None:
        """The axis along the base of an isosceles triangle; None for any other, and for an equilateral one."""
        first, second = (self.places[start] for start in meeting.starts)
        one, other = (self.direction(heading.vector) for heading in meeting.headings)
        for axis in (0, 1):
            is_mirrored = self.numerics.is_zero(one.unit[axis] + other.unit[axis])
            if is_mirrored and self.numerics.is_zero((second - first)[1 - axis]) and abs(one.unit[axis]) != S.Half:
                return axis
        return None

    def mirrored_leg(self, point: str) -> tuple[str, str, Expr] | None:
        """The foot, the apex and the length of a posed leg, if a line's meeting with a level makes its mirror image."""
        placement = self.placements.get(point)
        starts = placement.starts if isinstance(placement, Meeting) else (getattr(placement, "start", ""),)
        if not isinstance(placement, Meeting | Extent) or self.is_found(point):
            return None
        for apex in starts:
            posed, leg = self.placements.get(apex), self.places[point] - self.places[apex]
            if isinstance(posed, Reach | Between) and self.direction(leg).slanted:
                mirror = self.places[posed.start] - self.places[apex]
                if self.numerics.is_zero(leg.x + mirror.x) and self.numerics.is_zero(leg.y - mirror.y):
                    length = self.numerics.norm(mirror)
                    return (posed.start, apex, length) if length.as_coeff_Mul()[1].is_Atom else None
        return None

    def is_found(self, point: str) -> bool:
        """Whether the point's place takes a piece of working of its own."""
        placement = self.placements.get(point)
        if isinstance(placement, Meeting):
            are_slanted = all(self.direction(heading.vector).slanted for heading in placement.headings)
            return are_slanted and self.symmetric_along(placement) is None
        return isinstance(placement, Distances | Chord)

    def is_result(self, leg: Leg, axis: int) -> bool:
        """Whether the leg is a bare length that some working gives, and not one of the data or half of one."""
        placement = self.placements.get(leg.point)
        if leg.factor or not self.is_found(leg.point):
            return False
        if isinstance(placement, Distances) and placement.lengths[0] == placement.lengths[1]:
            first, second = (self.places[start] for start in placement.starts)
            return not self.numerics.is_zero((second - first)[1 - axis])
        return not (isinstance(placement, Chord) and axis == placement.axis)

    def _to(self, point: str, axis: int) -> list[Route]:
        return self._routes.get((point, axis)) or [{Leg("", ""): self.places[point][axis]}]

    def _awkwardness(self, route: Route) -> tuple[int, int]:
        return len([leg for leg in route if leg.factor or self.is_found(leg.point)]), len(route)

    def total(self, *multiples: tuple[Expr | int, Route]) -> Route:
        total: Route = {}
        for multiple, route in multiples:
            for leg, length in route.items():
                total[leg] = total.get(leg, S.Zero) + multiple * length
        return {leg: length for leg, length in total.items() if not self.numerics.is_zero(length)}

    def _routes_by(self, placement: Placement, point: str, axis: int) -> Iterator[Route]:
        if isinstance(placement, Between):
            yield from self._routes_between(placement, point, axis)
            return
        if isinstance(placement, Extent | Chord) and placement.by_coordinate and axis == placement.axis:
            yield {Leg("", ""): self.numerics.exact(self.places[point][axis])}
            return
        for start, factor in self._last_legs(placement, point, axis):
            extent = (self.places[point] - self.places[start])[axis]
            length = self.numerics.exact(extent / factor.value if factor else extent)
            for route in self._to(start, axis):
                yield self.total((1, route), (1, {Leg(start, point, factor): length}))

    def _routes_between(self, placement: Between, point: str, axis: int) -> Iterator[Route]:
        """By a part of each leg from end to end, where that can be read off; otherwise by a share of their sum."""
        start, end, fraction = placement.start, placement.end, placement.fraction
        whole = self.numerics.exact((self.places[end] - self.places[start])[axis])
        if not (whole * fraction).is_number or whole == 0 or self._is_read_off(placement, axis):
            for first, last in product(self._to(start, axis), self._to(end, axis)):
                yield self.total((1 - fraction, first), (fraction, last))
            return
        for near, share, length in ((start, fraction, whole), (end, 1 - fraction, -whole)):
            for route in self._to(near, axis):
                yield self.total((1, route), (1, {Leg(near, point, Share(share, (start, end))): length}))

    def _is_read_off(self, placement: Between, axis: int) -> bool:
        """Whether it is a round part of a length of the data: along that length, or else at its middle."""
        route = self.between(placement.start, placement.end, axis)
        if any(self.is_result(leg, axis) for leg in route):
            return False
        if any(is_rounded(length * placement.fraction) for length in route.values()):
            return False
        if any(leg.factor for leg in route):
            return len({leg.factor for leg in route}) == 1
        line = self.places[placement.end] - self.places[placement.start]
        return placement.fraction == S.Half or self.numerics.is_zero(line[1 - axis])

    def _last_legs(self, placement: Placement, point: str, axis: int) -> list[tuple[str, Factor]]:
        """The points from which one step along the axis reaches this one, each with the factor of that step."""
        if mirrored := self.mirrored_leg(point):
            foot, apex, _ = mirrored
            return (
                [(foot, None)]
                if axis
                else [(apex, self.direction(self.places[point] - self.places[apex]).component("x")[1])]
            )
        if isinstance(placement, Offset | Chord):
            return [(placement.start, None)]
        if isinstance(placement, Reach):
            return [(placement.start, self.direction(placement.heading.vector).component(AXES[axis])[1])]
        if isinstance(placement, Extent):
            factor = None if axis == placement.axis else self._across(placement.heading.vector, axis)
            return [(placement.start, factor)]
        if isinstance(placement, Meeting):
            return self._legs_of_meeting(placement, axis)
        assert isinstance(placement, Distances)
        if self.by_cosine_rule(point):
            sides = {start: self.direction(self.places[point] - self.places[start]) for start in placement.starts}
            return [(start, side.component(AXES[axis])[1]) for start, side in sides.items()]
        return [(placement.starts[0], None)]

    def _legs_of_meeting(self, meeting: Meeting, axis: int) -> list[tuple[str, Factor]]:
        lines = dict(zip(meeting.starts, (heading.vector for heading in meeting.headings), strict=True))
        for start, line in lines.items():
            if self.numerics.is_zero(line[axis]):
                return [(start, None)]
        slanted = [start for start, line in lines.items() if self.direction(line).slanted]
        if len(slanted) == 1:
            return [(slanted[0], self._across(lines[slanted[0]], axis))]
        if (base := self.symmetric_along(meeting)) is not None:
            return [(start, None if axis == base else self._across(line, axis)) for start, line in lines.items()]
        if self.by_sine_rule(meeting):
            return [(start, self.direction(line).component(AXES[axis])[1]) for start, line in lines.items()]
        return [(meeting.starts[0], None)]

    def _across(self, line: Vec, axis: int) -> Factor:
        """What turns a line's extent along the other axis into that along this one."""
        direction = self.direction(line)
        if direction.angle is not None:
            return Tangent(direction.angle, divides=(axis == 1) == direction.from_vertical)
        if direction.slope is None:
            return None
        side, other = direction.slope[axis], direction.slope[1 - axis]
        return Ratio("slope", side / other, other / side, side=side, hypotenuse=other)
