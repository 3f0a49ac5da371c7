"""Frames and machines. `Asked` can also name `advantage`, `diagrams`, and N, V or M or an extreme of one."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import ClassVar, Literal

from sympy import Expr, S, Symbol

from tutor.exact.vectors import Vec
from tutor.kinds.structure.frame.leaning import Distance, Ladder, distance_of, ladder_of
from tutor.kinds.structure.frame.own_weight import PieceWeight
from tutor.kinds.structure.frame.sides import faces_along, way_word
from tutor.problem.base import Asked
from tutor.problem.loads import CoupleLoad, PointLoad
from tutor.problem.parts import Member
from tutor.problem.posing import Weight
from tutor.problem.ropes import Pulley, Rope
from tutor.problem.structure import Structure
from tutor.working.cuts import INTERNAL

EXTREMES = tuple(f"{quantity}_{which}" for quantity in INTERNAL for which in ("max", "min", "abs"))

_ROUND_THINGS = (
    "drum",
    "cylinder",
    "wheel",
    "flywheel",
    "spool",
    "reel",
    "pipe",
    "log",
    "disk",
    "barrel",
    "sphere",
    "ball",
    "roll",
    "roller",
)
_STRAIGHT_THINGS = ("lever", "plank", "board", "rod", "bar", "beam", "pole", "arm", "ladder")


@dataclass(frozen=True)
class Slot:
    """The pin at `point` slides in `member`, and so pushes on it only at right angles to the slot."""

    point: str
    member: str
    along: Vec


@dataclass(frozen=True, kw_only=True)
class Frame(Structure):
    """The points of a branched member are a walk along all its branches, so some come twice."""

    slots: tuple[Slot, ...] = ()
    pulleys: Mapping[str, Pulley] = field(default_factory=dict)  # one off the structure is fixed to the ground
    ropes: tuple[Rope, ...] = ()
    effort: str = ""  # the point at which a machine is driven

    has_pin_forces: ClassVar[bool] = True

    @property
    def subkind(self) -> str:
        return "space" if self.in_space else self.kind

    @property
    def weights(self) -> list[tuple[Weight, str, str]]:
        return [*super().weights, *((rope.weight, "", "") for rope in self.ropes if rope.weight)]

    @property
    def has_other_forces(self) -> bool:
        return bool(self.ropes)

    @property
    def cable_names(self) -> tuple[str, ...]:
        ropes = dict.fromkeys(rope.tension.name for rope in self.ropes if rope.tension in self.unknowns)
        return (*super().cable_names, *ropes)

    @property
    def usual_sample(self) -> Mapping[Symbol, Expr]:
        """An arch whose span and rise are two symbols is drawn with the proportions of one."""
        if self.is_arch:
            across, up = (set().union(*(at[axis].free_symbols for at in self.points.values())) for axis in (0, 1))
            is_set = not (across | up).isdisjoint((*self.sample, *self.given, *self.unknowns))
            if len(across) == 1 and len(up - across) == 1 and not is_set:
                (span,), (rise,) = across, up - across
                widths = [at.x.diff(span) for at in self.points.values()]
                if all(width.is_Rational for width in widths):
                    return {span: 10 / (max(widths) - min(widths)), rise: S(3)}
        return super().usual_sample

    @property
    def own_weights(self) -> tuple[PieceWeight, ...]:
        return tuple(load for load in self.loads if isinstance(load, PieceWeight))

    @property
    def base_of_dam(self) -> tuple[Vec, ...]:
        """The ends of the level base of a dam or a wall, whose one support stands for the ground; else nothing."""
        if not (self.is_one_body and self.shapes and self.fluids and len(self.supports) == 1):
            return ()
        (support,) = self.supports
        is_called_otherwise = self.first_named(("gate", "hinge", "hinged", "pivot", "pivoted", "tank"))
        if is_called_otherwise or not (support.type == "fixed" or (support.type == "pin" and self.unknowns)):
            return ()
        number, level = self.numerics().number, self.points[support.point].y
        base = sorted((at for at in self.points.values() if at.y == level), key=lambda at: number(at.x))
        is_lowest = all(number(at.y - level) >= 0 for at in self.points.values())
        return (base[0], base[-1]) if is_lowest and base[1:] else ()

    @property
    def as_drawn(self) -> "Frame":
        """Without its plates' weights, which are left to be found, or a support that stands for the ground."""
        if not (self.own_weights or self.base_of_dam):
            return self
        loads = tuple(load for load in self.loads if not isinstance(load, PieceWeight))
        return replace(self, loads=loads, supports=() if self.base_of_dam else self.supports)

    @property
    def is_one_body(self) -> bool:
        """Whether there is nothing to take apart."""
        return len(self.members) == 1 and not self.slots

    @property
    def is_machine(self) -> bool:
        """Whether it passes a force on from an input to an output, rather than just carrying its loads."""
        if self.is_one_body or self.has_friction or self.contacts or self._is_turned_round:
            return False
        return bool(self.effort_and_load or (self.unknowns and not self.ropes and not self.seeks_position))

    @property
    def _is_turned_round(self) -> bool:
        """Whether its unknowns follow from what is required of it, so that it would stand without them."""
        settled = self.requirements.open if self.requirements else self.stated
        return 0 < len(settled) == len(self.unknowns)

    @property
    def is_tackle(self) -> bool:
        """Whether it is just hooks that hang from vertical ropes, so that no distance matters."""
        if self.supports or not self.pulleys:
            return False
        are_vertical = all(span.along.x == 0 for rope in self.ropes for span in rope.spans)
        return are_vertical and all(len({self.points[p].x for p in member.points}) == 1 for member in self.members)

    @cached_property
    def hinges(self) -> tuple[str, ...]:
        """The points at which members are pinned to one another."""
        sliding = [*(slot.point for slot in self.slots), *self.contacts]
        return tuple(point for point in sorted(self.points) if len(self.members_at[point]) - sliding.count(point) > 1)

    @cached_property
    def inside_questions(self) -> tuple[Asked, ...]:
        """What is asked of N, V and M in the plane."""
        names = () if self.in_space else (*INTERNAL, *EXTREMES, "diagrams")
        return tuple(asked for asked in self.find if asked.quantity in names)

    def members_along(self, name: str) -> tuple[Member, ...]:
        """The member with this name; with none, all that are slender."""
        if name:
            return (self.member[name],)
        return tuple(member for member in self.members if member.name not in self.shapes)

    @cached_property
    def stretched_faces(self) -> tuple[tuple[str, str], ...]:
        """Each member or stretch whose bending is asked for, with the word for the face that a positive M stretches."""
        faces: dict[str, str] = {}
        for asked in self.inside_questions:
            for member in self.members_along(asked.member) if asked.quantity[0] not in "NV" else ():
                if asked.member or member.name not in self.two_force:
                    faces |= faces_along(self, member)
        return tuple(faces.items())

    def way_of(self, asked: Asked) -> str:
        """The word for the side of its point on which a question such as V(B-) lies."""
        is_after = asked.side == "+"
        start, end = next(
            piece for piece in self.member[asked.member].pieces if piece[0 if is_after else 1] == asked.point
        )
        arc = self.arc_between(start, end)
        along = self.numerics().place(
            arc.tangent(self.points[asked.point]) if arc else self.points[end] - self.points[start]
        )
        return way_word(along if is_after else -along)

    @property
    def slope_letter(self) -> str:
        """What the working calls the slope of a curve, in LaTeX: a letter that the problem has not taken."""
        return "\\" + next((letter for letter in ("theta", "phi", "psi") if letter not in self.symbols), "chi")

    @cached_property
    def is_arch(self) -> bool:
        """Whether two curved members meet at a hinge, each from a support of its own."""
        curved = [self.member[arc.member] for arc in self.arcs]
        held = {support.point for support in self.supports}
        if len(curved) != 2 or len(set(curved[0].ends) & set(curved[1].ends)) != 1:
            return False
        return all(not held.isdisjoint(member.points) for member in curved)

    def is_straight(self, member: Member) -> bool:
        first, last = (self.points[end] for end in member.ends)
        numerics = self.numerics()
        in_line = all(numerics.is_zero((self.points[point] - first).cross(last - first)) for point in member.points)
        return in_line and first != last and all(arc.member != member.name for arc in self.arcs)

    def part_played(self, member: Member) -> Literal["link", "crank", "lever", "member"]:
        """What a member of a machine is called. A crank or a lever turns on a fixed pin, a crank under a couple."""
        if member.name in self.two_force:
            return "link"
        if not any(support.type == "pin" and support.point in member.points for support in self.supports):
            return "member"
        is_turned = any(isinstance(load, CoupleLoad) and load.member == member.name for load in self.loads)
        return "crank" if is_turned and len(member.points) == 2 else "lever"

    def noun_of(self, member: Member) -> str:
        """What the page calls a member."""
        if self.shapes.get(member.name) == "disc":
            named = self.first_named([noun + ending for noun in _ROUND_THINGS for ending in ("", "s")])
            return named.removesuffix("s") or ("drum" if self.is_brake else "disc")
        if member.name in self.shapes:
            return self.shapes[member.name]
        if self.contacts and len(self.members) == len(self.shapes) + 1:
            return self.first_named(_STRAIGHT_THINGS) or ("lever" if self.is_brake else "member")
        if self.contacts and self.first_named(("brake", "lever")) and self.part_played(member) == "lever":
            return "lever"
        return self.part_played(member) if self.is_machine else "member"

    def is_only_one(self, member: Member) -> bool:
        """Whether it is a disc or one of some bodies in contact, and its noun is enough to know it by."""
        nouns = [self.noun_of(each) for each in self.members]
        has_a_noun = member in self.disc_members or (bool(self.contacts) and self.noun_of(member) != "member")
        return has_a_noun and nouns.count(self.noun_of(member)) == 1

    @cached_property
    def is_brake(self) -> bool:
        """Whether it is a disc on a fixed axle, with one pinned member that rubs on it."""
        if len(self.members) != 2 or len(self.disc_members) != 1 or not self.contacts or not self.has_friction:
            return False
        pins = [support.point for support in self.supports if support.type == "pin"]
        return len(pins) == len(self.supports) == 2 and self.disc_members[0].points[0] in pins

    @cached_property
    def is_pile_of_discs(self) -> bool:
        """Whether it is several discs that only touch, and rest against surfaces."""
        only_discs = len(self.disc_members) == len(self.members) > 1 and not self.hinges
        return only_discs and any(map(self.is_under_a_disc, self.supports))

    @cached_property
    def leaning_disc(self) -> Member | None:
        """The only member, if it is a disc that rests against a surface."""
        if not self.is_one_body or self.shapes.get(self.members[0].name) != "disc":
            return None
        return self.members[0] if any(map(self.is_under_a_disc, self.supports)) else None

    def weight_of(self, disc: Member) -> PointLoad | None:
        """The one downward load at a disc's centre, unless that is a force with a letter of its own."""
        central = [load for load in self.loads if isinstance(load, PointLoad) and load.at == disc.points[0]]
        downward = [load for load in central if load.direction.x == 0 and load.direction.y.is_negative]
        if len(downward) != 1 or downward[0].name or downward[0].is_component:
            return None
        (load,) = downward
        return load if load.weight or all(symbol.name[0] in "Wmg" for symbol in load.size.free_symbols) else None

    @cached_property
    def ladder(self) -> Ladder | None:
        return ladder_of(self)

    @cached_property
    def unknown_distances(self) -> tuple[Distance, ...]:
        """What each unknown length measures, where that is a distance between named points."""
        distances = (distance_of(self, unknown) for unknown in self.unknowns)
        return tuple(distance for distance in distances if distance)

    def held_points(self, member: Member) -> tuple[str, ...]:
        """Where anything acts on it through a pin."""
        return tuple(p for p in dict.fromkeys(member.points) if p in self._in_use or len(self.members_at[p]) > 1)

    @cached_property
    def _in_use(self) -> frozenset[str]:
        loaded = (load.at for load in self.loads if isinstance(load, PointLoad) and not load.member)
        roped = (point for rope in self.ropes for point in rope.points)
        return frozenset((*loaded, *roped, *(support.point for support in self.supports)))

    @cached_property
    def _plain(self) -> frozenset[str]:
        """The members that have two pins, and no slot, contact or load of their own."""
        burdened = {load.member for load in self.loads} | {slot.member for slot in self.slots}
        burdened |= {member for contact in self.contacts.values() for member in (contact.on, contact.by)}
        plain = set()
        for member in self.members:
            places = [self.points[point] for point in self.held_points(member)]
            if member.name not in burdened and len(places) == 2 and places[0] != places[1]:
                plain.add(member.name)
        return frozenset(plain)

    @cached_property
    def built_in(self) -> Mapping[str, str]:
        """The member that each fixed support or slider keeps from turning. Any other there is pinned to it."""
        return {
            support.point: min(self.members_at[support.point], key=lambda member: member.name in self._plain).name
            for support in self.supports
            if support.holds_turning
        }

    @cached_property
    def two_force(self) -> Mapping[str, tuple[str, ...]]:
        """The two-force members, each with the two points at which it is held."""
        if len(self.members) == 1:  # a lone body is better taken whole
            return {}
        plain = self._plain - set(self.built_in.values()) - self._ribs
        return {member.name: self.held_points(member) for member in self.members if member.name in plain}

    @property
    def _ribs(self) -> set[str]:
        """The bent members that are worked by the components at their pins, even if they carry no load.

        That is how an arch is worked, and any frame whose bending is asked for.
        """
        if not (self.is_arch or self.inside_questions):
            return set()
        axial = {asked.member for asked in self.find if asked.quantity == "axial"}
        return {name for name in self._plain - axial if not self.is_straight(self.member[name])}

    def is_loaded_only_at_two_pins(self, member: str) -> bool:
        return member in self.two_force or (member in self._ribs and member not in self.built_in.values())

    def pinned_at(self, point: str) -> tuple[str, ...]:
        """The members that turn on the pin at `point`, but for two-force members."""
        sliding = {slot.member for slot in self.slots if slot.point == point}
        if point in self.contacts:
            sliding.add(self.contacts[point].on)
        return tuple(m.name for m in self.members_at[point] if m.name not in self.two_force and m.name not in sliding)

    def is_plain_hinge(self, point: str) -> bool:
        """Whether the pin joins two such members and carries nothing else."""
        return len(self.pinned_at(point)) == len(self.members_at[point]) == 2 and point not in self._in_use

    def vectors(self) -> list[Vec]:
        roped = (vector for rope in self.ropes for span in rope.spans for vector in (span.start_at, span.along))
        return [*super().vectors(), *(slot.along for slot in self.slots), *roped]

    @cached_property
    def effort_and_load(self) -> tuple[Expr, Expr] | None:
        """The known force and the unknown one, if there are just these two. The one at `effort` comes first."""
        places = {} if self._is_turned_round else self._places_of_forces()
        known = [size for size in places if not size.has(*self.unknowns)]
        sought = [size for size in places if size.has(*self.unknowns)]
        if len(known) != 1 or len(sought) != 1:
            return None
        if places[known[0]] == places[sought[0]] and not self.effort:
            return None  # they are the two components of one force, as on the jaws of tongs
        if self.effort in places[sought[0]]:
            return sought[0], known[0]
        return known[0], sought[0]

    def _places_of_forces(self) -> dict[Expr, set[str]]:
        """Each size of a point load or of a pull on a rope, with where it acts. Empty if there is any other load."""
        places: dict[Expr, set[str]] = {}
        for load in self.loads:
            if not isinstance(load, PointLoad):
                return {}
            places.setdefault(load.size, set()).add(load.at)
        for rope in self.ropes:
            if not rope.is_tied:
                places.setdefault(rope.tension, set()).add(rope.points[-1])
        return places
