"""What every kind of problem has."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import ClassVar, Self

from sympy import Expr, Symbol

from tutor.exact.numerics import Numerics, TypedAngle
from tutor.exact.units import NUMBER, Dimension, Units
from tutor.exact.vectors import UP, Vec
from tutor.problem.posing import Placement


@dataclass(frozen=True)
class Asked:
    """One name of `find`, as it was written, and what it means."""

    name: str
    quantity: str  # from the kind's closed list
    point: str = ""
    member: str = ""  # as listed in `members`
    symbol: Symbol | None = None
    position: Expr | None = None  # along a beam
    side: str = ""  # "-" or "+": just left or right of the position
    of: "Asked | None" = None  # the force whose direction is asked


@dataclass(frozen=True, kw_only=True)
class Problem:
    """All values are exact, in the working units, with angles in radians."""

    kind: str
    name: str = ""
    file: str = ""
    title: str = ""
    statement: str = ""
    tags: tuple[str, ...] = ()
    difficulty: str = ""
    source: str = ""
    symbols: Mapping[str, Symbol] = field(default_factory=dict)  # positive, or real for those in `unknowns`
    dimensions: Mapping[Symbol, Dimension] = field(default_factory=dict)
    units: Units = field(default_factory=Units)
    in_space: bool = False
    up: Vec = UP  # in space +z, unless the file says `up: y`
    all_in_symbols: bool = False  # then `units` serve only the given values
    curves_in_fractions: bool = False  # they were typed as x^2/16, and so are not written as 0.0625x²
    factor_before_root: bool = False  # a curve was typed as 3 sqrt(2x), and so is not written as √(18x)
    sample: Mapping[Symbol, Expr] = field(default_factory=dict)
    given: Mapping[Symbol, Expr] = field(default_factory=dict)
    vary: Mapping[Symbol, tuple[Expr, ...]] = field(default_factory=dict)
    variant_units: Units = field(default_factory=Units)  # `units`, with any that `vary` alone brings in
    drawn: Mapping[Symbol, Expr] = field(default_factory=dict)  # a variant's values, already put in everywhere
    seed: int | None = None
    unknowns: tuple[Symbol, ...] = ()
    ordered: tuple[Expr, ...] = ()  # quantities that the file makes positive, such as the gaps between beam points
    typed_angles: frozenset[TypedAngle] = field(default=frozenset(), compare=False)
    # How the points that rest on others were posed, each after those that it rests on.
    placements: Mapping[str, Placement] = field(default_factory=dict, compare=False)
    find: tuple[Asked, ...] = ()  # never empty once loaded
    asks_the_usual: bool = False  # the file has no `find` of its own
    # The same file read again, with the keywords `drawn` and `find`.
    with_values: Callable[..., "Problem"] | None = field(default=None, compare=False, repr=False)

    answers_stand_alone: ClassVar[bool] = False  # no answer's form depends on what else is asked

    @property
    def subkind(self) -> str:
        """What it is within its kind, where that has template sections of its own: `belt`, within `friction`."""
        return self.kind

    @property
    def spellings(self) -> Mapping[str, str]:
        """The names that the question spells another way, each with that spelling."""
        return {}

    @property
    def has_friction(self) -> bool:
        return False

    @property
    def friction_coefficients(self) -> tuple[Expr, ...]:
        return ()

    @property
    def is_large(self) -> bool:
        """Whether working all of it costs too much to do for one wrong answer."""
        return False

    def first_named(self, nouns: Collection[str]) -> str:
        """The first of these nouns that the statement uses, or else the title; empty if neither uses any."""
        words: list[str] = re.findall(r"\w+", f"{self.statement} {self.title}".lower())
        return next((word for word in words if word in nouns), "")

    def asking(self, find: tuple[Asked, ...], *, in_full: bool = False) -> Self:
        """The same problem with other questions; `in_full`, by a route that finds every force."""
        return replace(self, find=find, asks_the_usual=False)

    def posed_as(self, symbol: Symbol) -> Symbol | None:
        """The unknown that a symbol of the working is a value of: P, for P_max. None for any other symbol."""
        return next((one for one in self.unknowns if symbol.name.startswith(f"{one.name}_")), None)

    def numerics(self) -> Numerics:
        """The problem in numbers, with nothing assumed yet."""
        dimensions = {symbol: self.dimensions.get(symbol, NUMBER) for symbol in self.symbols.values()}
        fixed = {symbol: value for symbol, value in {**self.sample, **self.given}.items() if value.is_number}
        return Numerics(dimensions, fixed, self.ordered, self.typed_angles)
