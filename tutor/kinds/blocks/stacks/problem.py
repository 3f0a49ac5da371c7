"""Blocks and wedges that touch one another and fixed surfaces, and may be joined by ropes.

The quantities that `Asked` can name here:

    normal, friction            point (a contact's key)
    tension                     point (a rope's name), member (the block at one end)
    state
    unknown, least, greatest    symbol
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from sympy import Expr, Symbol

from tutor.exact.vectors import Vec
from tutor.problem.base import Problem
from tutor.problem.posing import Weight

_NOUNS = (
    "block|wedge|crate|box|slab|plate|plank|board|stone|machine|cylinder|bucket|package|carton|cabinet|sled|cart"
    "|counterweight"
)
_ANY_NOUN = re.compile(rf"\b((?i:{_NOUNS}))(?:e?s)?\b")
_SIDES = ("left", "right", "upper", "lower", "inner", "outer", "near", "far", "front", "rear", "middle")
_NAMED = re.compile(rf"{_ANY_NOUN.pattern},? (\$?[A-Z]\b\$?(?:(?:, | and )\$?[A-Z]\b\$?)*)")  # crates A and B


@dataclass(frozen=True)
class StackedBlock:
    name: str
    weight: Expr
    of_mass: Weight | None = None
    is_wedge: bool = False  # two of its faces close in on each other


@dataclass(frozen=True)
class BlockContact:
    """`first` pushes `second` in `direction`. A name that is not a block's is that of a fixed surface."""

    first: str
    second: str
    direction: Vec
    mu_s: Expr

    @property
    def key(self) -> str:
        return f"{self.first}-{self.second}"

    @property
    def bodies(self) -> tuple[str, str]:
        return self.first, self.second

    def other(self, name: str) -> str:
        return self.first if name == self.second else self.second


@dataclass(frozen=True)
class Drum:
    wrap: Expr
    turns: Expr | None  # where the wrap was given so
    mu_s: Expr


@dataclass(frozen=True)
class BlockRope:
    name: str
    ends: tuple[tuple[str, Vec], ...]  # each block, and the way that it is pulled; one alone is tied to the ground
    drum: Drum | None = None

    @property
    def blocks(self) -> tuple[str, ...]:
        return tuple(block for block, _ in self.ends)


@dataclass(frozen=True)
class LoadOnBlock:
    on: str
    size: Expr
    direction: Vec


@dataclass(frozen=True, kw_only=True)
class Stack(Problem):
    blocks: Mapping[str, StackedBlock]
    contacts: tuple[BlockContact, ...] = ()
    ropes: tuple[BlockRope, ...] = ()
    loads: tuple[LoadOnBlock, ...] = ()

    # A course's copy of the section `holds_itself` may read these of any friction problem.
    surface: ClassVar[str] = ""
    surface_loads: ClassVar[tuple[()]] = ()

    @property
    def subkind(self) -> str:
        return "stack"

    @property
    def has_friction(self) -> bool:
        return True

    @property
    def friction_coefficients(self) -> tuple[Expr, ...]:
        drums = (rope.drum.mu_s for rope in self.ropes if rope.drum)
        return (*(contact.mu_s for contact in self.contacts if contact.mu_s != 0), *drums)

    @property
    def unknown(self) -> Symbol | None:
        """The one whose range is sought. A rope's tension is found whether or not it is listed as unknown."""
        tensions = {rope.name for rope in self.ropes}
        return next((symbol for symbol in self.unknowns if symbol.name not in tensions), None)

    @property
    def wedges(self) -> list[str]:
        return [name for name, block in self.blocks.items() if block.is_wedge]

    def slope_along(self, direction: Vec) -> str:
        """The slanted fixed surface that is parallel to this direction; or else empty."""
        numerics = self.numerics()
        for contact in filter(self.is_fixed, self.contacts):
            if direction.x != 0 and direction.y != 0 and numerics.is_zero(contact.direction.dot(direction)):
                return contact.first
        return ""

    def contacts_of(self, name: str) -> list[BlockContact]:
        return [contact for contact in self.contacts if name in contact.bodies]

    def contact(self, key: str) -> BlockContact | None:
        return next((contact for contact in self.contacts if contact.key == key), None)

    def rope(self, name: str) -> BlockRope:
        return next(rope for rope in self.ropes if rope.name == name)

    def is_word(self, name: str) -> bool:
        """Whether a sentence can call it "the floor" or "the crate", and not "block A"."""
        return len(name) > 2 and name[:3].isalpha() and name[1:].islower()

    def is_side(self, name: str) -> bool:
        """Whether the name only says which one it is, as "left" does, so that a noun must follow it."""
        return self.is_word(name) and name.lower() in _SIDES

    def noun_of(self, name: str) -> str:
        """What the page calls a block that has a letter: as the file's own words do, if they do."""
        words = f"{self.statement} {self.title}"
        for noun, listed in _NAMED.findall(words):
            if name in re.findall(r"\w+", listed):
                return str(noun).lower()
        if self.blocks[name].is_wedge:
            return "wedge"
        nouns = {noun.lower() for noun in _ANY_NOUN.findall(words)} - {"wedge", *self.blocks}
        return nouns.pop() if len(nouns) == 1 and not _NAMED.search(words) else "block"

    def is_pulled_along(self, direction: Vec) -> bool:
        """Whether a load that is not vertical is a pull, by the file's own words."""
        verb = self.first_named(
            [stem + end for stem in ("pull", "push", "drag") for end in ("", "s", "es", "ed", "ing")]
        )
        return direction.x != 0 and verb.startswith(("pull", "drag"))

    def is_fixed(self, contact: BlockContact) -> bool:
        """Whether one of its two surfaces is fixed."""
        return contact.first not in self.blocks
