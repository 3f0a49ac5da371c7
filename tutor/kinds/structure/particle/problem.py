"""Particles, and the cables, bars, springs, contacts and ropes that hold them.

Beside those of any structure, `Asked` can name these quantities:

    contact                               member
    size                                  label, of a load in space
    stretch, free_length, length          member, which is a spring
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, Literal

from sympy import Expr, Rational, Symbol, cos, sin

from tutor.exact.aims import Between, Sides, aim_of, aimed, between
from tutor.exact.trig import radians
from tutor.exact.units import INTENSITY, LENGTH, Dimension, Units
from tutor.exact.vectors import Vec
from tutor.problem.loads import PointLoad
from tutor.problem.parts import Support
from tutor.problem.posing import HANGING_THINGS
from tutor.problem.ropes import Pulley, Rope
from tutor.problem.structure import Structure

LinkType = Literal["cable", "bar", "spring", "contact"]
Form = Literal["point", "pulley", "disc", "block", "collar"]

_ADDED_ANGLES = radians(25), radians(30)
_DEGREES = re.compile(r"(?<![\d.])(\d{1,3}(?:\.\d{1,3})?) ?(?:°|deg|\^\{?\\circ)")
_LINES = ("cable", "cord", "wire", "rope", "chain", "string")

# What a title or a statement may call a particle of each form. The first is used where it says nothing.
_NOUNS: dict[Form, tuple[str, ...]] = {
    "point": ("ring", "knot", "joint", "hook", "pin", "shackle"),
    "pulley": ("pulley",),
    "disc": ("cylinder", "sphere", "ball", "pipe", "disc", "disk", "drum", "barrel", "log", "wheel"),
    "block": ("block", "crate", "box", "cart", "trolley", "car", "skier", "sled", "sledge", "package"),
    "collar": ("collar", "slider", "sleeve", "bead", "ring"),
}


@dataclass(frozen=True)
class SpringDatum:
    letter: str
    value: Expr
    dimension: Dimension
    units: Units | None  # those that it was typed in, if the working has others


@dataclass(frozen=True)
class Link:
    """What joins two points. A contact pushes them apart, and any other is taken to pull them together."""

    name: str
    ends: tuple[str, str]
    type: LinkType
    along: Vec  # from its first point to its second; with `points`, the whole way
    stiffness: Expr | None = None
    free_length: Expr | None = None
    stretch: Expr | None = None  # where the file gives it
    typed_units: tuple[tuple[str, Units], ...] = ()  # by the letter of each value that is not in the working units

    @property
    def data(self) -> list[SpringDatum]:
        """What the file gives of a spring."""
        values = (("k", self.stiffness, INTENSITY), ("l_0", self.free_length, LENGTH), ("s", self.stretch, LENGTH))
        data = []
        for letter, value, dimension in values:
            if value is not None:
                units = dict(self.typed_units).get(letter) if value.is_number else None
                data.append(SpringDatum(letter, value, dimension, units))
        return data

    def other_end(self, point: str) -> str:
        return self.ends[1] if point == self.ends[0] else self.ends[0]

    def leaving(self, point: str) -> Vec:
        """Its direction from one of its ends."""
        return self.along if point == self.ends[0] else backward(self.along)


@dataclass(frozen=True)
class Pull:
    """One straight part of a rope, as it leaves a point."""

    rope: Rope
    along: Vec
    toward: str  # empty for a free end


def backward(along: Vec) -> Vec:
    """The opposite direction. In space it is still known to be posed by two points, or by a vector."""
    aim = aim_of(along)
    if isinstance(aim, Between):
        return between(aim.end, aim.end_at, aim.start, aim.start_at)
    return aimed(-along, Sides(-along)) if isinstance(aim, Sides) else -along


@dataclass(frozen=True, kw_only=True)
class Particles(Structure):
    """Each link is a member too. Every support has a name, and none is a pin: what a pin fixes is no particle."""

    loads: tuple[PointLoad, ...] = ()
    particles: tuple[str, ...]
    links: tuple[Link, ...] = ()
    pulleys: Mapping[str, Pulley] = field(default_factory=dict)
    ropes: tuple[Rope, ...] = ()
    discs: Mapping[str, Expr] = field(default_factory=dict)  # the radius of each
    is_placed: bool = True  # False where the file gives directions alone, and all of `points` are at the origin

    is_pin_jointed: ClassVar[bool] = True
    gives_short_lengths_in_mm: ClassVar[bool] = True

    @property
    def has_other_forces(self) -> bool:
        return bool(self.ropes)

    @property
    def cable_names(self) -> tuple[str, ...]:
        return (*(link.name for link in self.links if link.type == "cable"), *super().cable_names)

    @cached_property
    def link(self) -> Mapping[str, Link]:
        """Each link, by its name."""
        return {link.name: link for link in self.links}

    def links_at(self, point: str) -> list[Link]:
        return [self.link[member.name] for member in self.members_at[point]]

    def pull_on(self, point: str, member: str) -> Vec:
        return self.link[member].leaving(point)

    def loads_at(self, point: str) -> list[PointLoad]:
        return [load for load in self.loads if load.at == point]

    def pulls_at(self, point: str) -> list[Pull]:
        pulls = []
        for rope in self.ropes:
            for span in rope.spans:
                if span.end == point:
                    pulls.append(Pull(rope, backward(span.along), span.start))
                if span.start == point:
                    pulls.append(Pull(rope, span.along, span.end))
        return pulls

    def vectors(self) -> list[Vec]:
        roped = [span.along for rope in self.ropes for span in rope.spans]
        return [*super().vectors(), *(link.along for link in self.links), *roped]

    @cached_property
    def positions(self) -> tuple[Symbol, ...]:
        """The unknown lengths and angles that its shape depends on."""
        return tuple(symbol for symbol in self.unknowns if symbol in self.geometry_symbols)

    @property
    def only_load(self) -> Symbol | None:
        if any(link.type == "spring" for link in self.links):
            return None
        sizes = [load.size for load in self.loads]
        sizes += [rope.tension for rope in self.ropes if not rope.is_tied or rope.tension not in self.unknowns]
        for symbol in self.unknowns:
            if sizes and not any((size / symbol).has(*self.unknowns) for size in sizes):
                return symbol
        return None

    @cached_property
    def usual_sample(self) -> Mapping[Symbol, Expr]:
        """Two angles that add up are drawn small, or the line at their sum would be all but upright."""
        for vector in self.vectors():
            for call in (vector.x + vector.y).atoms(sin, cos):
                parts = call.args[0].args
                if call.args[0].is_Add and len(parts) == 2 and all(part.is_Symbol for part in parts):
                    return dict(zip(parts, _ADDED_ANGLES, strict=True))
        return {}

    @cached_property
    def spellings(self) -> Mapping[str, str]:
        found = {}
        for asked in self.find:
            if asked.quantity == "axial" and len(asked.member) == 2 and asked.name.endswith(asked.member[::-1]):
                found[asked.member] = asked.member[::-1]
        return found

    @property
    def has_only_loads(self) -> bool:
        """Whether it is one point in the plane, which nothing holds."""
        return len(self.places) == 1 and not (self.supports or self.ropes or self.discs or self.in_space)

    @property
    def is_nameless(self) -> bool:
        """Whether it is one point under forces alone, of which the statement does not use the name."""
        if not self.statement or not self.has_only_loads:
            return False
        is_named = self.particles[0] in re.findall(r"\w+", self.statement[1:])  # a statement may well open with "A"
        return not is_named and not any(map(self.is_weight, self.loads))

    def form_of(self, point: str) -> Form:
        """What a particle is drawn as."""
        if point in self.pulleys:
            return "pulley"
        if point in self.discs or any(link.type == "contact" for link in self.links_at(point)):
            return "disc"
        types = [support.type for support in self.supports_at.get(point, ())]
        if "slider" in types or "bearing" in types:
            return "collar"
        if "roller" not in types:
            return "point"
        if types.count("roller") > 1:
            return "disc"
        if self._called(_NOUNS["collar"]):
            return "collar"
        if self._is_called_a_roller:
            return "disc"
        return "disc" if self._called((*_NOUNS["disc"], *_NOUNS["block"])) in _NOUNS["disc"] else "block"

    @property
    def _is_called_a_roller(self) -> bool:
        """Whether a roller is the body itself. Beside the name of another body, it is only what that stands on."""
        return bool(self.opening_noun(("roller",))) and not self._called((*_NOUNS["disc"], *_NOUNS["block"]))

    def _called(self, nouns: Sequence[str]) -> str:
        """The first of these nouns that the statement or the title uses, in the singular or the plural."""
        singulars = {f"{noun}{ending}": noun for noun in nouns for ending in ("", "s", "es")}
        return singulars.get(self.first_named(singulars), "")

    @property
    def line_noun(self) -> str:
        """What the statement or the title calls its cables and ropes; empty if it has no word for them."""
        return self._called(_LINES)

    def states_angle(self, angle: Expr) -> bool:
        """Whether the statement gives this angle in degrees."""
        return any(radians(Rational(number)) == angle for number in _DEGREES.findall(self.statement or ""))

    @cached_property
    def contacts_by_radii(self) -> list[Link]:
        """The slanted lines of centres that are placed by their length, which is the sum of two given radii."""
        found = []
        for link in self.links:
            if link.type == "contact" and self.placements and set(link.ends) <= set(self.discs):
                apart = self.discs[link.ends[0]] + self.discs[link.ends[1]]
                is_slanted = link.along.x != 0 and link.along.y != 0
                if is_slanted and self.numerics().is_zero(link.along.dot(link.along) - apart**2):
                    found.append(link)
        return found

    def is_along_a_slope(self, link: Link) -> bool:
        """Whether a line of centres joins two discs of one size that rest on one slope, and so is parallel to it."""
        if self.discs[link.ends[0]] != self.discs[link.ends[1]]:
            return False
        first, second = ([normal for point, normal in self.normals if point == end] for end in link.ends)
        return any(normal in second and self.numerics().is_zero(normal.dot(link.along)) for normal in first)

    def noun_of(self, point: str) -> str:
        """What the page calls a particle."""
        form = self.form_of(point)
        if noun := self._called(_NOUNS[form]):
            return noun
        if form == "disc" and self._is_called_a_roller:
            return "roller"
        if form != "point":
            return _NOUNS[form][0]
        if any(link.type == "bar" for link in self.links_at(point)):
            return "joint"
        if not (self.links or self.ropes or self.supports):
            return "particle"
        if self.statement:
            return "point"
        return "ring" if len(self.particles) == 1 else "knot"

    @property
    def normals(self) -> list[tuple[str, Vec]]:
        """For each smooth surface, and each rod in the plane, its particle and the direction of its force."""
        smooth = [support for support in self.supports if support.type in ("roller", "slider")]
        return [(support.point, support.direction) for support in smooth if support.direction]

    @property
    def rods_by_vectors(self) -> list[Support]:
        """In space, the collars whose rods no points of the figure give."""
        return [each for each in self.supports if each.axis and not isinstance(aim_of(each.axis), Between)]

    def only_pushes(self, support: Support) -> bool:
        """Whether it is a smooth surface. A rod can push a collar either way."""
        return support.type == "roller" and self.form_of(support.point) != "collar"

    def is_weight(self, load: PointLoad) -> bool:
        """Whether a load is a body's weight, and is drawn as that body."""
        if load.weight:
            return True
        if load.direction != -self.up:
            return False
        # Only a `weight`, and the two parts of a force given by its components, have no heading.
        if [each for each in self.loads_at(load.at) if not (each.heading or each.weight)] == [load]:
            return True
        if load.name or load.size.is_Symbol:
            return (load.name or load.size.name).startswith("W")
        return (
            bool(self.first_named(HANGING_THINGS))
            or load.at in self.hanging
            or self.form_of(load.at) in ("disc", "block")
        )

    def own_weight_of(self, point: str) -> PointLoad | None:
        """The weight of a particle that is a body, and not a knot from which something hangs."""
        weights = [load for load in self.loads_at(point) if self.is_weight(load)]
        return weights[0] if len(weights) == 1 and self.form_of(point) in ("disc", "block", "collar") else None

    @cached_property
    def hanging(self) -> tuple[str, ...]:
        """The particles that are just one load on the end of one line."""
        found = []
        for point in self.particles:
            lines = len(self.links_at(point)) + len(self.pulls_at(point))
            if lines == len(self.loads_at(point)) == 1 and point not in self.supports_at and point not in self.discs:
                found.append(point)
        return tuple(found)
