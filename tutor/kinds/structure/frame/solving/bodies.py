"""The free bodies of a frame, exactly: the whole, a member, a pin, or any parts kept together.

A *part* is a member that is not a two-force member, or a pin that is a body of its own. Any other pin stays in one
of its members, which is then its *seat* and takes all that acts on it. A pulley stays on its pin.
"""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr, Function, Symbol

from tutor.equilibrium.supports_in_space import supports_of
from tutor.exact.directions import ALONG_AXES, AXES, Direction
from tutor.exact.units import ANGLE
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.structure.frame.own_weight import PieceWeight, weight_of_piece
from tutor.kinds.structure.frame.problem import Frame, Slot
from tutor.kinds.structure.frame.solving.axles import moved_to_axles
from tutor.kinds.structure.frame.solving.seats import acts_on_pin, has_pin, seat_of
from tutor.notation.names import member_tex, point_tex, subscripted
from tutor.problem.loads import CoupleLoad, Load, PointLoad
from tutor.problem.parts import Contact, Support
from tutor.problem.posing import Heading, opening_of
from tutor.problem.ropes import Rope
from tutor.problem.unknowns import Role
from tutor.working.bodies import BodyKind, Couple, Force, FreeBody, freedoms_of
from tutor.working.loads import couple, point_force, resultants
from tutor.working.steps import Reason
from tutor.working.worksheet import Worksheet

_PIN = "pin "
_ORDER = ("reaction", "normal", "friction", "axial", "pin")  # of the terms of an equation; loads come last

_LONGEST_ROOT = 14  # of a slope triangle's hypotenuse: √145 is still written so


@dataclass(frozen=True)
class Action:
    acting: Force | Couple
    by: str = ""  # the part that exerts it; empty if it comes from outside the frame


def pin_of(part: str) -> str:
    """The point of a part that is a pin; empty for a member."""
    return part.removeprefix(_PIN) if part.startswith(_PIN) else ""


def _reversed(force: Force) -> Force:
    return replace(force, direction=-force.direction)


def _is_plain(length: Expr) -> bool:
    return bool(length.is_Rational) if length.is_number else not length.has(Function)


def _place_among_terms(acting: Force | Couple) -> int:
    return _ORDER.index(acting.role) if acting.role in _ORDER else len(_ORDER)


class FrameBodies:
    """`extra` forces and couples, known or not, act on their `member` or else on the pin at their `point`."""

    def __init__(self, frame: Frame, sheet: Worksheet, extra: Iterable[Force | Couple] = ()) -> None:
        self.frame, self.sheet = frame, sheet
        self.supports = supports_of(frame, sheet)
        self.axial = {name: self.axial_symbol(name) for name in frame.two_force}
        self.resultants: dict[Force | Couple, Reason] = {}  # the working of each distributed load
        self.seat: dict[str, str] = {}  # the part that each pin is in
        for point in frame.points:
            if has_pin(frame, point):
                self.seat[point] = seat_of(frame, point, self.supports.forces) or _PIN + point
        members = [member.name for member in frame.members if member.name not in frame.two_force]
        self.actions: dict[str, list[Action]] = {part: [] for part in (*members, *self.seat.values())}
        self.parts = tuple(self.actions)
        self.on_pin: dict[str, list[Force]] = {point: [] for point in self.seat}  # from all but its seat
        self.from_pin: dict[tuple[str, str], tuple[Force, ...]] = {}  # by point and member, for all but the seat
        self.touching: dict[str, tuple[Force, ...]] = {}  # at each contact: N and then any F, on the member pushed
        self._add_actions(extra)

    def _add_actions(self, extra: Iterable[Force | Couple]) -> None:
        """Put on each part all that acts on it. This is the order in which the unknowns are named."""
        frame = self.frame
        self._support()
        for name in frame.two_force:
            self._link(name)
        for point in self.seat:
            self._hinge(point)
        for slot in frame.slots:
            self._slot(slot)
        for contact in frame.contacts.values():
            self._touch(contact)
        for rope in frame.ropes:
            self._rope(rope)
        for load in frame.loads:
            for acting in self._load(load):
                self._apply(acting)
        for acting in extra:
            self._apply(acting)

    def whole(self) -> FreeBody:
        return self.free_body(self.parts)

    def member(self, name: str) -> FreeBody:
        """One member, with the pins that are seated in it."""
        if name not in self.frame.two_force:
            return self.free_body([name])
        ends = self.frame.two_force[name]
        forces = tuple(force for point in ends for force in self.from_pin[point, name])
        freedoms = freedoms_of(is_particle=False, in_space=self.frame.in_space)
        return FreeBody("member", name, forces, (), self.frame.member[name].points, (name,), freedoms=freedoms)

    def joint(self, point: str) -> FreeBody:
        """One pin. If it has a seat, the force of that member on it is the reverse of `pin_symbol`'s."""
        seat = self.seat.get(point, "")
        if pin_of(seat):
            return self.free_body([seat])
        held = [_reversed(force) for force in self._components(point, seat)] if seat else []
        freedoms = freedoms_of(is_particle=True, in_space=self.frame.in_space)
        return FreeBody("joint", point, (*self.on_pin.get(point, ()), *held), points=(point,), freedoms=freedoms)

    def free_body(self, parts: Iterable[str]) -> FreeBody:
        """These parts, and the two-force members between them."""
        held = set(parts)
        kept = [part for part in self.parts if part in held]
        inner_links, cut_links = self.links_of(held)
        members = tuple(name for name in self.frame.member if name in held or name in inner_links)
        pins = [pin_of(part) for part in kept if pin_of(part)]
        points: list[str] = []
        for member in members:
            points += self.frame.member[member].points
        kind: BodyKind
        if len(kept) == len(self.parts):
            kind, name = "whole", "whole"
        elif len(members) > 1:
            kind, name = "assembly", ",".join(members)
        elif members:
            kind, name = "member", members[0]
        else:
            kind, name = "joint", ",".join(pins)
        forces, couples = self._from_outside(kept)
        freedoms = freedoms_of(is_particle=kind == "joint", in_space=self.frame.in_space)
        named = tuple(dict.fromkeys([*points, *pins]))
        return FreeBody(kind, name, forces, couples, named, members, tuple(cut_links), freedoms=freedoms)

    def links_of(self, parts: Collection[str]) -> tuple[list[str], list[str]]:
        """The two-force members with both ends on these parts, and those with just one."""
        inner, cut = [], []
        for name, (first, last) in self.frame.two_force.items():
            holds_first, holds_last = self.seat[first] in parts, self.seat[last] in parts
            if holds_first and holds_last:
                inner.append(name)
            elif holds_first or holds_last:
                cut.append(name)
        return inner, cut

    def _from_outside(self, parts: Sequence[str]) -> tuple[tuple[Force, ...], tuple[Couple, ...]]:
        """What acts on these parts, but for what they exert on one another, in the order of an equation's terms."""
        inside = set(parts)
        acting: list[Force | Couple] = []
        for part in parts:
            acting += [action.acting for action in self.actions[part] if action.by not in inside]
        acting.sort(key=_place_among_terms)
        forces = tuple(each for each in acting if isinstance(each, Force))
        couples = tuple(each for each in acting if isinstance(each, Couple))
        return moved_to_axles(self.frame, forces), couples

    @cached_property
    def bent(self) -> tuple[str, ...]:
        """The two-force members that leave the line between their pins."""
        points, found = self.frame.points, []
        for name, (first, last) in self.frame.two_force.items():
            chord = points[last] - points[first]
            offsets = ((points[point] - points[first]).cross(chord) for point in self.frame.member[name].points)
            if not all(map(self.sheet.numerics.is_zero, offsets)) or self.frame.arc_between(first, last):
                found.append(name)
        return tuple(found)

    @cached_property
    def free_discs(self) -> tuple[str, ...]:
        """The discs on which every force passes through the centre. Nothing spins them, so no moments are taken."""
        found = []
        for name in (name for name in self.parts if self.frame.shapes.get(name) == "disc" and not self.frame.in_space):
            centre = self.frame.points[self.frame.member[name].points[0]]
            acting = [action.acting for action in self.actions[name]]
            arms = [(each.at - centre).cross(each.direction.unit) for each in acting if isinstance(each, Force)]
            if len(arms) == len(acting) and all(map(self.sheet.numerics.is_zero, arms)):
                found.append(name)
        return tuple(found)

    def pin_forces(self, point: str, member: str) -> tuple[Force, ...]:
        """The forces that together make up that of a pin on a member."""
        if self.seat.get(point) == member:
            return tuple(self.on_pin[point])
        return self.from_pin.get((point, member), ())

    def axial_symbol(self, member: str) -> Symbol:
        return self.sheet.name("F_" + member.replace("-", "_"), "axial", owner=member)

    def pin_symbol(self, point: str, axis: str, member: str) -> Symbol:
        """A component of the force of a pin on a member: plain C_x where that cannot be mistaken."""
        if self.is_hinge(point) and member != self.seat[point] and member in self.frame.pinned_at(point):
            return self.sheet.name(f"{point}_{axis}", "pin", owner=point, label=subscripted(point_tex(point), axis))
        label = subscripted(point_tex(point), f"{axis},{self.short_tex(member)}")
        return self.sheet.name(f"{point}_{axis}_{member.replace('-', '_')}", "pin", owner=point, label=label)

    def is_hinge(self, point: str) -> bool:
        """Whether the pin is seated in one member and pushes on just one other."""
        return len(self.frame.pinned_at(point)) == 2 and not pin_of(self.seat[point])

    def is_asked(self, force: Force) -> bool:
        """Whether it is a component of a pin's force at a point, and on a member, where one is asked for."""
        places = [(asked.point, asked.member) for asked in self.frame.find if asked.quantity in ("pin_x", "pin_y")]
        return force.role == "pin" and not force.direction.slanted and (force.point, force.member) in places

    def short_tex(self, name: str) -> str:
        """A member as a subscript: by its ends, if its name is long and no other member has the same ends."""
        member = self.frame.member[name]
        twins = [other for other in self.frame.members if set(other.ends) == set(member.ends)]
        is_long = len(member.points) > 3 and len(set(member.ends)) == 2
        return member_tex("-".join(member.ends) if is_long and len(twins) == 1 else name)

    def _put_on_pin(self, force: Force, by: str = "") -> None:
        self.on_pin[force.point].append(force)
        self.actions[self.seat[force.point]].append(Action(force, by))

    def _apply(self, acting: Force | Couple) -> None:
        if isinstance(acting, Force) and not acting.member:
            self._put_on_pin(acting)
        else:
            self.actions[acting.member or self.frame.pinned_at(acting.point)[0]].append(Action(acting))

    def _support(self) -> None:
        for support in filter(self.frame.is_smooth_surface, self.frame.supports):
            self._label_as_asked(support)
        for point, forces in self.supports.forces.items():
            for force in forces:
                giver = self.frame.support_named(point, str(force.size))
                self._put_on_pin(self._with_anchor(force, giver.heading if giver else None))
            for moment in self.supports.couples[point]:
                self.actions[self.frame.built_in[point]].append(Action(moment))

    def _with_anchor(self, force: Force, heading: Heading | None) -> Force:
        """A force that is aimed at a point off the frame may slide to it, where plain distances place that."""
        frame = self.frame
        if not heading or not heading.line or heading.turn or not frame.placements or frame.in_space:
            return force
        for near, far in (heading.line, heading.line[::-1]):
            if near == force.point and (turned := frame.turned_heading(near, far)):
                return replace(force, opening=turned.opening)
            if near == force.point and far in frame.landmarks and all(map(_is_plain, frame.landmarks[far])):
                return replace(force, also_at=((far, frame.landmarks[far]),))
        return force

    @property
    def stands_at_found_angle(self) -> bool:
        """Whether the frame has been put in the position that an unknown angle gives it."""
        posed = self.sheet.problem
        return any(posed.dimensions.get(each) == ANGLE and each in self.sheet.values for each in posed.unknowns)

    def _direction(self, vector: Vec) -> Direction:
        """Of a link, a rope or a slot. Where the sides of its slope would be rounded numbers, it goes by its angle."""
        direction = self.sheet.direction(vector)
        if direction.slope is None or self.frame.geometry_symbols:
            return direction
        run, rise, _ = direction.slope
        if (rise / run).is_Rational and not self.stands_at_found_angle:
            return direction
        return direction.with_found_angle()

    def _link_direction(self, vector: Vec) -> Direction:
        """Among numbers, a link also goes by its angle where its slope would bring a root such as √442."""
        direction = self._direction(vector)
        if direction.slope is None or len(self.frame.symbols) > len(self.frame.unknowns):
            return direction
        hypotenuse = direction.slope[2]
        is_unwieldy = not hypotenuse.is_Rational and self.sheet.numerics.number(hypotenuse) > _LONGEST_ROOT
        return direction.with_found_angle() if is_unwieldy else direction

    def _link(self, name: str) -> None:
        points, (first, last) = self.frame.points, self.frame.two_force[name]
        direction = self._link_direction(self.frame.line(first, last))
        for near, far, arrow in ((first, last, direction), (last, first, -direction)):
            pull = Force(self.axial[name], arrow, points[near], "axial", near, name, ((far, points[far]),))
            pull = replace(pull, opening=opening_of(self.frame.turned_heading(near, far)))
            self._put_on_pin(pull, self.seat[far])
            self.from_pin[near, name] = (_reversed(pull),)

    def _components(self, point: str, member: str) -> tuple[Force, ...]:
        at = self.frame.points[point]
        return tuple(
            Force(self.pin_symbol(point, axis, member), ALONG_AXES[axis], at, "pin", point, member)
            for axis in (AXES if self.frame.in_space else AXES[:2])
        )

    def _hinge(self, point: str) -> None:
        for member in self.frame.pinned_at(point):
            if member != self.seat[point]:
                self._join(point, member, self._components(point, member))

    def _slot(self, slot: Slot) -> None:
        across = self._direction(slot.along.turned())
        if (across.arrow.imag, across.arrow.real) <= (0, 0):
            across = -across  # it is drawn upward, or else to the right
        label = subscripted("N", point_tex(slot.point))
        size = self.sheet.name(f"N_{slot.point}", "pin", owner=slot.point, label=label)
        force = Force(size, across, self.frame.points[slot.point], "pin", slot.point, slot.member)
        self._join(slot.point, slot.member, (force,))

    def _touch(self, contact: Contact) -> None:
        self.touching[contact.point] = (replace(self._normal_force(contact), member=contact.on),)
        self._join(contact.point, contact.on, self.touching[contact.point])

    def _normal_force(self, contact: Contact | Support) -> Force:
        assert contact.direction is not None
        point, direction = contact.point, self.sheet.direction(contact.direction)
        return Force(self._at_contact("N", "normal", point), direction, self.frame.points[point], "normal", point)

    def _at_contact(self, letter: str, role: Role, point: str) -> Symbol:
        return self.sheet.name(f"{letter}_{point}", role, owner=point, label=subscripted(letter, point_tex(point)))

    def _label_as_asked(self, support: Support) -> None:
        """The push of a smooth surface is written N_B, unless the question asks for it as a reaction."""
        point, push = support.point, self.supports.given_by[support][0].size
        asked = {each.quantity for each in self.frame.find if each.point == point}
        is_surface = not self.frame.in_space and self._only_leans(support) and f"N_{point}" not in self.frame.symbols
        is_own_answer = push.name in {each.name for each in self.frame.find}
        if "normal" in asked or (is_surface and not is_own_answer and (not asked or self.frame.asks_the_usual)):
            self.sheet.unknowns[push] = replace(self.sheet.unknowns[push], label=subscripted("N", point_tex(point)))

    def _only_leans(self, support: Support) -> bool:
        return self.frame.is_smooth_surface(support)

    def _join(self, point: str, member: str, forces: tuple[Force, ...]) -> None:
        self.from_pin[point, member] = forces
        for force in forces:
            self.actions[member].append(Action(force, self.seat[point]))
            self._put_on_pin(_reversed(force), member)

    def _rope(self, rope: Rope) -> None:
        for span in rope.spans:
            arrow = self._direction(span.along)
            ends = ((span.start, span.start_at, arrow, span.end), (span.end, span.end_at, -arrow, span.start))
            for point, at, direction, far in ends:
                if at is not None and point in self.seat:
                    pull = Force(rope.tension, direction, at, "rope", point)
                    if not any(pulley.radius for pulley in self.frame.pulleys.values()):
                        pull = self._with_anchor(pull, Heading(span.along, (point, far)))
                    self._put_on_pin(pull, self.seat.get(far, ""))

    def _load(self, load: Load) -> list[Force | Couple]:
        points = self.frame.points
        if isinstance(load, PieceWeight):
            weight = replace(point_force(load, points[load.at], self.sheet), role="resultant", point="")
            self.resultants[weight] = weight_of_piece(load, self.frame, self.sheet.numerics)
            return [weight]
        if isinstance(load, PointLoad):
            member = load.member
            if not member and not acts_on_pin(self.frame, load):
                member = self.frame.pinned_at(load.at)[0]
            force = replace(point_force(load, points[load.at], self.sheet), member=member)
            return [self._with_anchor(force, load.heading if load.offset == ORIGIN else None)]
        if isinstance(load, CoupleLoad):
            return [couple(load, points[load.at], self.sheet.direction(load.axis))]
        found = resultants(load, points[load.start], points[load.end], self.sheet)
        self.resultants.update(found)
        return [acting for acting, _ in found]
