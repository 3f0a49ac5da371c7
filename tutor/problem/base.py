"""What every kind of problem has."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import ClassVar, Self

from sympy import Expr, S, Symbol

from tutor.exact.numerics import Numerics, TypedAngle
from tutor.exact.units import NUMBER, Dimension, Units
from tutor.exact.vectors import UP, Vec
from tutor.problem.posing import Placement, Weight
from tutor.problem.unknowns import Unknown

_OPENING_WORDS = 12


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
    label: str = ""  # the file's name for a load, or for one of several supports at the point
    of: "Asked | None" = None  # the force whose direction is asked
    parts: tuple["Asked", ...] = ()  # what a vector is put together from: its components, or its size


@dataclass(frozen=True)
class Bound:
    """A quantity with the value that it must have, or may not pass."""

    asked: Asked
    value: Expr = S.Zero
    dimension: Dimension | None = None  # None until the file or the working has shown it
    line: int | None = field(default=None, compare=False)
    unknown: Unknown | None = None  # what the working calls it, once there is one
    of: "Bound | None" = None  # another quantity, where the value required is `value` times that
    low: Expr | None = None  # the lower end, where a limit is a range with `value` as its upper end
    as_typed: tuple[str, ...] = field(default=(), compare=False)  # its number and units, where these were converted

    @property
    def symbol(self) -> Symbol:
        assert self.unknown is not None
        return self.unknown.symbol


@dataclass(frozen=True, kw_only=True)
class Requirements:
    """The keys `require`, `least`, `greatest` and `limits`."""

    open: tuple[Symbol, ...]  # the unknowns that these settle; equilibrium settles the rest
    required: tuple[Bound, ...] = ()
    extreme: Bound | None = None  # its value means nothing
    is_least: bool = True
    limits: tuple[Bound, ...] = ()  # those that are named
    tension: Expr | None = None
    compression: Expr | None = None
    line: int | None = field(default=None, compare=False)

    @property
    def has_limits(self) -> bool:
        return bool(self.limits) or self.tension is not None or self.compression is not None

    @property
    def bounds(self) -> tuple[Bound, ...]:
        """What is required, then what is to be least or greatest."""
        return (*self.required, self.extreme) if self.extreme else self.required

    @property
    def count(self) -> int:
        """How many unknowns they can settle."""
        return 1 if self.has_limits else len(self.bounds)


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
    view: tuple[float, float] | None = None  # the azimuth and elevation, in degrees, that a figure is seen from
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
    requirements: Requirements | None = None
    stated: Mapping[Symbol, Expr] = field(default_factory=dict)  # forces of the working whose values are required
    weighed: Mapping[Symbol, Weight] = field(default_factory=dict)  # unknown weights that stand for the file's masses
    ordered: tuple[Expr, ...] = ()  # quantities that the file makes positive, such as the gaps between beam points
    typed_angles: frozenset[TypedAngle] = field(default=frozenset(), compare=False)
    # How the points that rest on others were posed, each after those that it rests on.
    placements: Mapping[str, Placement] = field(default_factory=dict, compare=False)
    landmarks: Mapping[str, Vec] = field(default_factory=dict, compare=False)  # the points that are on no member
    find: tuple[Asked, ...] = ()  # never empty once loaded
    asks_the_usual: bool = False  # the file has no `find` of its own
    # The same file read again, with the keywords `drawn` and `find`.
    with_values: Callable[..., "Problem"] | None = field(default=None, compare=False, repr=False)

    gives_short_lengths_in_mm: ClassVar[bool] = False  # an answer under 0.1 m, such as the stretch of a spring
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
    def cable_names(self) -> tuple[str, ...]:
        """The names of `find` for the forces that can only pull."""
        return ()

    @property
    def is_large(self) -> bool:
        """Whether working all of it costs too much to do for one wrong answer."""
        return False

    def first_named(self, nouns: Collection[str]) -> str:
        """The first of these nouns that the statement uses, or else the title; empty if neither uses any."""
        words: list[str] = re.findall(r"\w+", f"{self.statement} {self.title}".lower())
        return next((word for word in words if word in nouns), "")

    def opening_noun(self, nouns: Collection[str]) -> str:
        """The first of these nouns in the opening words of the statement, or else in the title; or nothing.

        Further on, a statement speaks of other things than its subject.
        """
        words: list[str] = re.findall(r"[a-z]+", (self.statement or "").lower().partition(". ")[0])[:_OPENING_WORDS]
        return next((word for word in (*words, *re.findall(r"\w+", (self.title or "").lower())) if word in nouns), "")

    def asking(self, find: tuple[Asked, ...], *, in_full: bool = False) -> Self:
        """The same problem with other questions; `in_full`, by a route that finds every force."""
        return replace(self, find=find, asks_the_usual=False)

    def without_requirements(self) -> Self:
        """The problem as its kind sees it: the unknowns that requirements settle are like any known symbol."""
        if self.requirements is None:
            return self
        left = tuple(symbol for symbol in self.unknowns if symbol not in self.requirements.open)
        return replace(self, unknowns=left, requirements=None)

    def in_masses(self) -> Self:
        """The problem as its question is put: the unknowns are the masses, where the working has their weights."""
        if not self.weighed:
            return self

        def posed(symbols: tuple[Symbol, ...]) -> tuple[Symbol, ...]:
            return tuple(self.weighed[each].mass if each in self.weighed else each for each in symbols)

        requirements = self.requirements and replace(self.requirements, open=posed(self.requirements.open))
        return replace(self, unknowns=posed(self.unknowns), requirements=requirements)

    def posed_as(self, symbol: Symbol) -> Symbol | None:
        """The unknown that a symbol of the working is a value of: P, for P_max. None for any other symbol."""
        return next((one for one in self.unknowns if symbol.name.startswith(f"{one.name}_")), None)

    @property
    def only_load(self) -> Symbol | None:
        """An unknown of which every load is a multiple, so that equilibrium cannot settle it."""
        return None

    @property
    def usual_sample(self) -> Mapping[Symbol, Expr]:
        """Values for the symbols whose usual ones would draw this problem badly."""
        return {}

    def numerics(self) -> Numerics:
        """The problem in numbers, with nothing assumed yet."""
        dimensions = {symbol: self.dimensions.get(symbol, NUMBER) for symbol in self.symbols.values()}
        values = {**self.usual_sample, **self.sample, **self.given}
        fixed = {symbol: value for symbol, value in values.items() if value.is_number}
        numerics = Numerics(dimensions, fixed, self.ordered, self.typed_angles)
        numerics.has_posed_points = bool(self.placements) and not any(
            each.rises is None and each.with_a_length for each in self.typed_angles
        )
        return numerics
