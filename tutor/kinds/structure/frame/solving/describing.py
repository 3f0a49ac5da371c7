"""Where the forces and the numbers on a free body come from. Each is told once, when it is first met."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from sympy import Expr

from tutor.equilibrium.slopes import slope_of
from tutor.exact.directions import Axis, Direction, Ratio, projected_length
from tutor.kinds.structure.frame.solving import reasons
from tutor.kinds.structure.frame.solving.axles import pulleys_left_off
from tutor.kinds.structure.frame.solving.bodies import FrameBodies, pin_of
from tutor.kinds.structure.frame.solving.tangents import leaving_place, tangent_of
from tutor.kinds.structure.posing.reasons import ArmInTwoParts, LinkAngle
from tutor.problem.ropes import Rope
from tutor.working.bodies import Force, FreeBody
from tutor.working.reasons import Slope
from tutor.working.steps import Equation, Item, Reason


class Describer:
    def __init__(self, bodies: FrameBodies) -> None:
        self._bodies, self._frame = bodies, bodies.frame
        self._told: set[Reason] = set()
        self._slopes_told: set[str] = set()  # by member, since each end would word its slope differently
        self._triangles_told: set[tuple[Expr, Expr]] = set()
        self._first_touched: dict[str, Force] = {}  # the normal force at each contact, as it was first drawn
        self._first_centres: dict[tuple[Expr, Expr], tuple[str, str]] = {}  # by the length and the span of their line
        self._cut_ropes: list[Rope] = []
        self._drawn_on: dict[Expr, list[str]] = {}  # for each pin force, the members that have shown it so far

    def notes(self, body: FreeBody, items: Iterable[Item]) -> tuple[Reason, ...]:
        """For a step that writes these items on this body."""
        working = self._bodies.resultants
        resultants = (working[each] for each in (*body.forces, *body.couples) if each in working)
        factors = (note for item in items if isinstance(item, Equation) for note in self._factors(item))
        partings = (*self._joints(body), *self._contacts(body), *self._reversed(body), *self._ropes(body))
        return self.untold((*partings, *resultants, *factors))

    def untold(self, notes: Iterable[Reason]) -> tuple[Reason, ...]:
        """Those of the notes that have not been given yet. They count as given from now on."""
        new = tuple(note for note in dict.fromkeys(notes) if note not in self._told)
        self._told.update(new)
        return new

    def _joints(self, body: FreeBody) -> Iterator[Reason]:
        """What is not plain about the places where the body was parted from the rest."""
        frame, bodies = self._frame, self._bodies
        for force in body.forces:
            point, member = force.point, force.member
            if force.role != "pin":
                continue
            if self._is_in_slot(force):
                yield reasons.SmoothSlot(member, force.size)
            elif body.is_particle:
                continue  # `_reversed` says what the forces on a pin are
            elif pin_of(bodies.seat[point]):
                yield reasons.SharedPin(point, member, tuple(each.size for each in bodies.from_pin[point, member]))
            elif not frame.is_plain_hinge(point):
                yield reasons.SeatedPin(point, bodies.seat[point], self._others_on_pin(point))
        for couple in body.couples:
            if couple.role == "reaction" and len(frame.members_at[couple.point]) > 1:
                yield reasons.BuiltIn(couple.point, frame.built_in[couple.point])

    def _contacts(self, body: FreeBody) -> Iterator[Reason]:
        """What acts where two members touch: told on the first of them, and reversed on the second."""
        smooth, met_again = [], []
        for force in body.forces:
            if force.role == "normal" and force.point in self._frame.contacts:
                first = self._first_touched.setdefault(force.point, force)
                if first != force:
                    met_again.append(force.point)
                elif self._frame.contacts[force.point].mu_s == 0:
                    smooth.append(force.point)
        if smooth:
            yield reasons.SmoothContacts(tuple(smooth))
        if met_again:
            yield reasons.ReversedContacts(tuple(met_again))

    def _is_in_slot(self, force: Force) -> bool:
        return any((slot.point, slot.member) == (force.point, force.member) for slot in self._frame.slots)

    def _others_on_pin(self, point: str) -> tuple[tuple[str, str], ...]:
        """What acts on a pin besides the two members that it joins, as `SeatedPin` lists it."""
        others = []
        for force in self._bodies.on_pin[point]:
            if force.role != "pin" or self._is_in_slot(force):
                others.append((force.role, force.member if force.role == "axial" else ""))
        return tuple(dict.fromkeys(others))

    def _reversed(self, body: FreeBody) -> Iterator[Reason]:
        """The pin forces that were drawn the other way on an earlier diagram, or are asked for the other way."""
        met_again, named_for_other = [], []
        for force in body.forces:
            if force.role != "pin" or self._is_in_slot(force):
                continue
            is_reversed, member = force.member not in body.members, self._holder(force, body)
            drawn_on = self._drawn_on.setdefault(force.size, [])
            if member in drawn_on:
                continue
            if body.is_particle:
                met_again.append((force.point, force.member))
            elif drawn_on and drawn_on[0]:
                met_again.append((force.point, drawn_on[0]))
            elif is_reversed:
                named_for_other.append(force)
            drawn_on.append(member)
        if met_again:
            points, others = zip(*met_again, strict=True)
            yield reasons.ReversedPins(tuple(dict.fromkeys(points)), tuple(dict.fromkeys(others)))
        if any(map(self._bodies.is_asked, named_for_other)):
            members = dict.fromkeys(force.member for force in named_for_other)
            yield reasons.NamedForOther(tuple(force.size for force in named_for_other), tuple(members))

    def _holder(self, force: Force, body: FreeBody) -> str:
        """The member of the body on which a pin force acts; empty where it acts on a pin that is a body of its own."""
        if force.member in body.members:
            return force.member
        seat = self._bodies.seat[force.point]
        return "" if pin_of(seat) else seat

    def _ropes(self, body: FreeBody) -> Iterator[Reason]:
        left_off = pulleys_left_off(self._frame, body.forces)
        for rope in self._frame.ropes:
            is_cut = any(f.role == "rope" and f.size == rope.tension and f.point in rope.points for f in body.forces)
            if is_cut and rope not in self._cut_ropes:
                self._cut_ropes.append(rope)
                pulleys = [span.start for span in rope.spans[1:]]
                carried = tuple(point for point in pulleys if point in self._frame.points and point not in left_off)
                yield reasons.RopeCut(rope.tension, len(pulleys), carried)
        if left_off:
            yield reasons.PullsAtAxle(left_off)

    def _factors(self, equation: Equation) -> Iterator[Reason]:
        for term in equation.terms:
            force = term.source
            if not isinstance(force, Force) or not force.direction.slanted:
                continue
            if term.ratio and force.role == "rope":
                yield from self._rope_geometry(force, has_arm=term.arm is not None)
            if force.direction.slope is None:
                continue  # its angle is given, and is on the diagram
            if term.ratio and (radial := self._line_of_centres(force)):
                yield radial
            if term.ratio and force.role == "axial":
                if force.member not in self._slopes_told:
                    self._slopes_told.add(force.member)
                    yield from self._unless_alike(self._slope(force))
                if term.slid_to and (arm := self._slid_arm(equation, force, term.slid_to)):
                    yield arm

    def _unless_alike(self, note: Reason) -> Iterator[Reason]:
        """A slope is not derived again for a mirror image, or any other member with the same run and rise."""
        if isinstance(note, Slope):
            if (note.run, note.rise) in self._triangles_told:
                return
            self._triangles_told.add((note.run, note.rise))
        yield note

    def _line_of_centres(self, force: Force) -> Reason | None:
        """Where the angle of a push on a disc comes from: the line to its contact, or on to the other disc's centre."""
        frame, angle = self._frame, _found_angle(force.direction)
        discs = [disc for disc in frame.disc_members if force.point in disc.points[1:]]
        if angle is None or not discs or force.role != "normal" or force.point not in frame.contacts:
            return None
        start, end, *_ = (*(disc.points[0] for disc in discs), force.point)
        numerics, line = self._bodies.sheet.numerics.aside(), frame.line(start, end)
        if not numerics.is_zero(line.cross(force.direction.unit)):
            return None
        run, rise = (numerics.magnitude(numerics.exact(part)) for part in (line.x, line.y))
        by_run = bool(run.is_Rational)
        sizes = numerics.norm(line), run if by_run else rise
        is_again = self._first_centres.setdefault(sizes, (start, end)) != (start, end)
        return reasons.LineOfCentres(start, end, *sizes, by_run, angle, is_again)

    def _rope_geometry(self, force: Force, has_arm: bool) -> Iterator[Reason]:
        """Where the components of a slanted rope's pull come from, and their arms."""
        numerics, angle = self._bodies.sheet.numerics, _found_angle(force.direction)
        if angle is not None and (tangent := tangent_of(force, self._frame, numerics)):
            yield tangent
        elif force.direction.slope is not None:
            is_plain = angle is not None and not any(pulley.radius for pulley in self._frame.pulleys.values())
            yield reasons.RopeLine(
                force.point, force.direction.unit, angle, is_plain and force.direction.has_rounded_slope
            )
        if has_arm and (place := leaving_place(force, self._frame, numerics)):
            yield place

    def _slope(self, force: Force) -> Reason:
        """Where the components of a two-force member's force come from."""
        numerics, line = self._bodies.sheet.numerics, self._line_of(force.member)
        slope, angle = slope_of(force, numerics), _found_angle(force.direction)
        if angle is None:
            return replace(slope, member=line)
        length = numerics.root(slope.run**2 + slope.rise**2)
        given = length if length.is_Rational else None
        return LinkAngle(line, slope.run, slope.rise, given, angle, self._rise_as_given(force))

    def _rise_as_given(self, force: Force) -> tuple[Expr, Ratio] | None:
        """A link's rise, where one end is level with a point from which the other is given by a length and an angle."""
        numerics = self._bodies.sheet.numerics
        _, far = force.also_at[0]
        for level_end, other_end in ((force.at, far), (far, force.at)):
            for place in self._frame.points.values():
                if place.y == level_end.y and (rise := projected_length(other_end - place, "y", numerics)):
                    return rise
        return None

    def _slid_arm(self, equation: Equation, force: Force, far: str) -> Reason | None:
        """Where the arm at a link's far end comes from, if it is the sum of two lengths that the data give."""
        numerics, about, end = self._bodies.sheet.numerics, equation.about, self._frame.points[far]
        if about is None or equation.about_name not in self._frame.points:
            return None
        axis: Axis = "x" if numerics.is_zero(end.y - about.y) else "y"
        first, (_, ratio) = projected_length(force.at - about, axis, numerics), force.direction.component(axis)
        length = numerics.norm(end - force.at)
        if first is None or ratio is None or not length.is_Rational:
            return None
        arm = numerics.magnitude(numerics.exact(getattr(end - about, axis)))
        if not numerics.is_zero(first[0] * first[1].value + length * ratio.value - arm):
            return None  # the link doubles back
        return ArmInTwoParts(equation.about_name, far, first, (length, ratio), arm)

    def _line_of(self, member: str) -> str:
        """A two-force member that is bent, or runs on past a pin, goes by the line between its pins."""
        ends = self._frame.two_force[member]
        if ends == self._frame.member[member].points:
            return member
        return ("" if all(len(end) == 1 for end in ends) else "-").join(ends)


def _found_angle(direction: Direction) -> Expr | None:
    """Its angle, where that is worked out from its slope and not given by the problem."""
    return direction.angle if direction.slope else None
