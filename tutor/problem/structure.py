"""Trusses, frames and beams: points, with the parts in parts.py and the loads in loads.py.

The quantities that `Asked` can name here:

    axial                       member
    reaction_x, reaction_y      point
    reaction_moment, reaction   point (`reaction` is R_A)
    reaction_z, reaction_moment_x…, pin_z     the same, in space
    angle, alpha, beta, gamma   of
    load                        label
    pin_x, pin_y, pin           point, member
    unknown                     symbol
    least, greatest             symbol (NAME_min, NAME_max)
    classification, zero-force
    V, M, N                     position and side; point too, where one was named
    V_max, V_min, M_max, M_min, x(M_max), x(M_min), V_abs, M_abs, V(x), M(x), N(x)
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from itertools import pairwise
from typing import ClassVar, Literal, TypeVar

from sympy import Expr, S, Symbol

from tutor.exact.aims import between
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import ORIGIN, Vec
from tutor.problem import posing
from tutor.problem.arcs import Arc, CircularArc, ParabolicArc, arc_between
from tutor.problem.base import Problem
from tutor.problem.loads import (
    CoupleLoad,
    FluidLoad,
    Load,
    PointLoad,
    SpreadLoad,
    axis_of,
    is_next_component,
    over_a_crown,
)
from tutor.problem.parts import Contact, Member, Support
from tutor.problem.posing import Heading, Weight

# The `x` of a problem file.
X = Symbol("x", real=True)

MemberShape = Literal["disc", "plate"]  # a disc's points are its centre, one of its rim, and any others
AnyStructure = TypeVar("AnyStructure", bound="Structure")


@dataclass(frozen=True, kw_only=True)
class Structure(Problem):
    points: Mapping[str, Vec]
    members: tuple[Member, ...]
    supports: tuple[Support, ...] = ()
    loads: tuple[Load, ...] = ()
    contacts: Mapping[str, Contact] = field(default_factory=dict)  # by their points
    shapes: Mapping[str, MemberShape] = field(default_factory=dict)  # of the members that are not drawn as bars
    arcs: tuple[Arc, ...] = ()  # the stretches of members that are curved

    is_pin_jointed: ClassVar[bool] = False  # every member is a bar with a pin at each end
    is_one_line: ClassVar[bool] = False  # it lies along x, and no two of its points share a place
    is_one_piece: ClassVar[bool] = False  # its members are all parts of one rigid body
    has_pin_forces: ClassVar[bool] = False  # the force of a pin on a member can be asked for

    @property
    def own_weight(self) -> Expr | None:
        """Of its members, for each unit of their length."""
        return None

    @property
    def has_other_forces(self) -> bool:
        """Whether anything but its supports and loads, such as a rope, acts on it."""
        return False

    @property
    def weights(self) -> list[tuple[Weight, str, str]]:
        """Each weight that was given by a mass, with its name and its point. One on a rope has no point."""
        return [(load.weight, load.name, load.at) for load in self.loads if isinstance(load, PointLoad) and load.weight]

    @property
    def has_friction(self) -> bool:
        return bool(self.friction_coefficients)

    @property
    def friction_coefficients(self) -> tuple[Expr, ...]:
        rough = (contact.mu_s for contact in self.contacts.values() if contact.mu_s != 0)
        return (*(support.mu_s for support in self.supports if support.mu_s is not None), *rough)

    @cached_property
    def disc_members(self) -> tuple[Member, ...]:
        return tuple(member for member in self.members if self.shapes.get(member.name) == "disc")

    def hub_of(self, disc: Member) -> str:
        """The point that marks a spool's hub: its first between centre and rim. Empty for any other member."""
        if self.shapes.get(disc.name) != "disc" or not self.first_named(("spool", "reel", "hub", "bobbin")):
            return ""
        numerics, centre = self.numerics(), self.points[disc.points[0]]
        reach = {point: abs(numerics.place(self.points[point] - centre)) for point in disc.points}
        return next((point for point in disc.points if 0 < reach[point] < 0.95 * reach[disc.points[1]]), "")

    def disc_at(self, point: str) -> Member | None:
        """A disc that has this point, other than as its centre."""
        discs = (member for member in self.members_at[point] if self.shapes.get(member.name) == "disc")
        return next((disc for disc in discs if disc.points[0] != point), None)

    def is_smooth_surface(self, support: Support) -> bool:
        """Whether a roller stands for a surface that the body only leans on: beside rough ones, or under a disc."""
        return support.type == "roller" and (self.has_friction or self.disc_at(support.point) is not None)

    def slider_at(self, point: str) -> str:
        """The word piston, slider or collar, where the statement calls the roller at this point that; else empty."""
        supports = self.supports_at.get(point, ())
        if [support.type for support in supports] != ["roller"] or self.in_space or self.disc_at(point):
            return ""
        named = re.search(rf"\b(?i:(piston|slider|collar))(?: block)?(?: at)? \$?{re.escape(point)}\b", self.statement)
        return named[1].lower() if named else ""

    def is_under_a_disc(self, support: Support) -> bool:
        """Whether it is a surface, rough or smooth, that a disc rests against."""
        return support.type in ("rough", "roller") and self.disc_at(support.point) is not None

    def is_step(self, support: Support) -> bool:
        """Whether it is a slanted contact below a disc, where the file's own words speak of a step."""
        if not self.is_under_a_disc(support) or not self.first_named(("step", "curb", "kerb", "obstruction")):
            return False
        push = self.numerics().place(support.direction or ORIGIN)
        return abs(push.real) > 1e-9 and push.imag > 1e-9

    @cached_property
    def cable_points(self) -> tuple[str, ...]:
        """The points that are held by a cable."""
        return tuple(support.point for support in self.supports if support.type == "cable")

    @property
    def cable_noun(self) -> str:
        """What the statement calls a cable."""
        nouns = ("cable", "wire", "cord", "rope", "chain", "string")
        named = self.first_named((*nouns, *(noun + "s" for noun in nouns))) if self.statement else ""
        return named.removesuffix("s") or "cable"

    @property
    def cable_names(self) -> tuple[str, ...]:
        return tuple(f"T_{point}" if self.tension_names(point) else f"R_{point}" for point in self.cable_points)

    def tension_names(self, point: str) -> list[str]:
        """The names for the tension in the cable at a point, the plainest first: T if it is the only one; T_B."""
        if point not in self.cable_points:
            return []
        names = [f"T_{point}"]
        if len(self.cable_points) == 1 and not self.has_other_forces and "T" not in self.points:
            names.insert(0, "T")
        taken = {*self.symbols, *(each.name for each in (*self.supports, *self.loads))}
        return [name for name in names if name not in taken]

    @cached_property
    def supports_at(self) -> Mapping[str, tuple[Support, ...]]:
        """The supports at each point that has any. Where there are several, each has a name."""
        found: dict[str, tuple[Support, ...]] = {}
        for support in self.supports:
            found[support.point] = (*found.get(support.point, ()), support)
        return found

    def pull_on(self, point: str, member: str) -> Vec:
        """The direction in which a member in tension pulls one of its ends."""
        (other,) = set(self.member[member].ends) - {point}
        return self.points[other] - self.points[point]

    def support_named(self, point: str, name: str) -> Support | None:
        """The only support at a point, or of several the one with this name."""
        here = self.supports_at.get(point, ())
        return here[0] if len(here) == 1 else next((support for support in here if support.name == name), None)

    def member_through(self, start: str, end: str) -> Member | None:
        return next((member for member in self.members_at.get(start, ()) if end in member.points), None)

    def loads_named(self, name: str) -> tuple[Load, ...]:
        """One load, or the components of one."""
        return tuple(load for load in self.loads if load.name == name)

    def shows_name(self, load: Load) -> bool:
        """Whether a load's name is written beside its size: not if it is that size, or names a pair of components."""
        size = None if isinstance(load, SpreadLoad) else load.size
        return bool(load.name) and load.name != str(size) and len(self.loads_named(load.name)) == 1

    def loads_of_size(self, size: Expr) -> tuple[Load, ...]:
        return tuple(load for load in self.loads if isinstance(load, PointLoad) and load.size == size)

    @property
    def headings(self) -> list[Heading]:
        """The directions of loads and supports that were given by a line."""
        aimed = [*self.supports, *(load for load in self.loads if not isinstance(load, CoupleLoad))]
        return [each.heading for each in aimed if each.heading and each.heading.line]

    @cached_property
    def is_posed_at_45(self) -> bool:
        """Whether a point was placed along a line that the file gives at 45°."""
        headings = (heading for each in self.placements.values() for heading in posing.headings_of(each))
        return any(not each.line and each.vector.x**2 == each.vector.y**2 == S.Half for each in headings)

    def turned_heading(self, start: str, point: str) -> Heading | None:
        """The heading from `start` by which a point was placed, if that was given by its angle to a line."""
        placement = self.placements.get(point)
        starts = placement.starts if isinstance(placement, posing.Meeting) else (getattr(placement, "start", ""),)
        headings = dict(zip(starts, posing.headings_of(placement), strict=False))
        return headings[start] if start in headings and headings[start].turn else None

    def turned_line(self, one: str, other: str) -> Heading | None:
        """The heading of the line between two points, from either end, if it was given by its angle to a line."""
        return self.turned_heading(one, other) or self.turned_heading(other, one)

    def is_stated_by_its_fraction(self, point: str) -> bool:
        """Whether a point was placed part of the way along a line that is slanted, or whose length is not given."""
        placed = self.placements.get(point)
        if not isinstance(placed, posing.Between):
            return False
        line = self.places[placed.end] - self.places[placed.start]
        sides = [side for side in map(self.numerics().exact, line) if side != 0]
        ends = [self.placements.get(end) for end in (placed.start, placed.end)]
        is_worked_out = any(isinstance(end, posing.Meeting | posing.Distances) for end in ends)
        return len(sides) > 1 or is_worked_out or not all(side.as_coeff_Mul()[1].is_Atom for side in sides)

    @property
    def places(self) -> Mapping[str, Vec]:
        """Every point of the file, on a member or not."""
        return {**self.points, **self.landmarks}

    def arc_between(self, start: str, end: str) -> Arc | None:
        return arc_between(self.arcs, start, end)

    def traced(self, points: Sequence[str], numerics: Numerics) -> list[complex]:
        """The places that a line through these points passes, at the sample. It follows any curve between them."""
        places = [numerics.place(self.points[points[0]])]
        for start, end in pairwise(points):
            if arc := self.arc_between(start, end):
                places += arc.trace(self.points[start], self.points[end], numerics)[1:-1]
            places.append(numerics.place(self.points[end]))
        return places

    def point_at(self, place: Vec) -> str:
        """The name of the point at this place; empty if there is none."""
        return next((name for name, position in self.points.items() if position == place), "")

    def numerics(self) -> Numerics:
        numerics = super().numerics()
        numerics.has_curves = bool(self.arcs)
        return numerics

    @cached_property
    def unspoken_points(self) -> frozenset[str]:
        """Those that only fix the curve of a lone face under a fluid, and that the file's own statement leaves out."""
        if not (self.statement and self.fluids and len(self.members) == 1):
            return frozenset()
        words = " ".join([self.statement, *(asked.name for asked in self.find)])
        used = {support.point for support in self.supports}
        for load in self.loads:
            used |= {load.start, load.end} if isinstance(load, SpreadLoad) else {load.at}
        names = " ".join(re.findall(r"\b[A-Z][A-Z\d]*(?![a-z])", words))
        inner = (point for arc in self.arcs for point in arc.points[1:-1])
        return frozenset(point for point in inner if point.isupper() and point not in used and point not in names)

    def implies_radius(self, arc: Arc) -> bool:
        """Whether it is of a circular arch that is posed by its span and rise, from which the radius follows."""
        if not isinstance(arc, CircularArc) or self.fluids or self.placements or not arc.radius.is_number:
            return False
        places = [self.points[point] for each in self.arcs if each.curve == arc.curve for point in each.points]
        crown = arc.centre + Vec(S.Zero, arc.radius)
        feet = [at for at in places if at.y.is_Rational and Vec(2 * crown.x - at.x, at.y) in places and at.x != crown.x]
        is_lowest = [at for at in feet if all(other.y >= at.y for other in places)]
        return crown in places and crown.y.is_Rational and bool(is_lowest) and is_lowest[0].y != arc.centre.y

    def has_vertex_at_an_end(self, arc: Arc) -> bool:
        return isinstance(arc, ParabolicArc) and self.point_at(arc.vertex) in (arc.points[0], arc.points[-1])

    @cached_property
    def fluids(self) -> tuple[FluidLoad, ...]:
        return tuple(load for load in self.loads if isinstance(load, FluidLoad))

    def origin_for(self, load: SpreadLoad) -> str:
        """The point from which the page measures x in a load's formula; empty if no point lies there."""
        return load.start

    def formula_of(self, load: SpreadLoad) -> Expr:
        """The intensity of a load that is given by a formula, with x measured from `origin_for` it."""
        return load.intensity

    def recast(self, kind: type[AnyStructure]) -> AnyStructure:
        """As another class of structure, with just what all structures have."""
        return kind(**{shared.name: getattr(self, shared.name) for shared in fields(Structure)})

    def vectors(self) -> list[Vec]:
        """Every position and direction in it."""
        found = [*self.points.values(), *(support.direction for support in self.supports if support.direction)]
        found += [contact.direction for contact in self.contacts.values()]
        found += [support.axis for support in self.supports if support.axis]
        found += [load.axis if isinstance(load, CoupleLoad) else load.direction for load in self.loads]
        found += [Vec(S.Zero, load.surface) for load in self.fluids]
        return found + [load.offset for load in self.loads if isinstance(load, PointLoad)]

    def line(self, start: str, end: str) -> Vec:
        """The vector from one of its points to another. In space it remembers them."""
        if self.in_space:
            return between(start, self.points[start], end, self.points[end])
        return self.points[end] - self.points[start]

    @cached_property
    def all_points(self) -> Mapping[str, Vec]:
        """Those that moments may be taken about: in space, the ones off it too, such as a cable's anchor."""
        return self.places if self.in_space else self.points

    @cached_property
    def geometry_symbols(self) -> frozenset[Symbol]:
        """The symbols that positions and directions depend on."""
        return frozenset(s for vector in self.vectors() for part in vector for s in part.free_symbols)

    @property
    def seeks_position(self) -> bool:
        """Whether a length or an angle is unknown."""
        return bool(self.unknowns) and not self.geometry_symbols.isdisjoint(self.unknowns)

    @cached_property
    def member(self) -> Mapping[str, Member]:
        """Each member, by its name."""
        return {member.name: member for member in self.members}

    @property
    def load_letter(self) -> str:
        """What the working calls a distributed load's intensity: a letter that the problem has not taken."""
        return next((letter for letter in "wqf" if letter not in self.symbols), "w")

    @cached_property
    def alike_loads(self) -> tuple[tuple[Load, ...], ...]:
        """The loads in groups: forces that differ only in their points are together, and any other load is alone."""
        groups: list[list[Load]] = []
        forces_like: dict[tuple[Expr, Vec, Vec], list[Load]] = {}
        seen = set()
        for load in self.loads:
            if getattr(load, "has_own_sentence", False):
                continue
            if groups and (whole := over_a_crown(groups[-1][0], load)):
                groups[-1] = [whole]
                continue
            # Where members meet, a force on just one of them must be stated with its member.
            if not isinstance(load, PointLoad) or load.name or (load.member and len(self.members_at[load.at]) > 1):
                groups.append([load])
                continue
            force = (load.size, load.direction, load.offset)
            if force not in forces_like:
                forces_like[force] = [load]
                groups.append(forces_like[force])
            elif (force, load.at) in seen:
                groups.append([load])  # a group names each point once
            else:
                forces_like[force].append(load)
            seen.add((force, load.at))
        return tuple(tuple(group) for group in groups)

    @cached_property
    def whole_loads(self) -> tuple[tuple[Load, ...], ...]:
        """Each load as the file has it: one that was written as a vector has its components together."""
        groups: list[list[Load]] = []
        for load in self.loads:
            last = groups[-1][-1] if groups else None
            if last and is_next_component(last, load):
                groups[-1].append(load)
            else:
                groups.append([load])
        return tuple(map(tuple, groups))

    @staticmethod
    def sum_of(components: Iterable[PointLoad | CoupleLoad]) -> Vec:
        return sum((axis_of(load) * load.size for load in components), ORIGIN)

    @cached_property
    def members_at(self) -> Mapping[str, tuple[Member, ...]]:
        """The members that end at each point or pass through it."""
        found: dict[str, list[Member]] = {point: [] for point in self.points}
        for member in self.members:
            for point in dict.fromkeys(member.points):
                found[point].append(member)
        return {point: tuple(members) for point, members in found.items()}


def points_of(problem: Problem) -> Mapping[str, Vec]:
    """The named points of any problem."""
    return problem.all_points if isinstance(problem, Structure) else {}
