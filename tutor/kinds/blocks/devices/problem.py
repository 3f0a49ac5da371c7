"""A belt on a drum, a screw, a collar or a journal.

The quantities that `Asked` can name here:

    unknown, least, greatest    symbol (of a belt)
    state                       of a belt
    M_max                       of a belt, a collar or a journal
    M_raise, M_lower, P_raise, P_lower, self_locking, lead_angle
    r_f
"""

from dataclasses import dataclass

from sympy import Expr, Symbol, pi

from tutor.problem.base import Problem
from tutor.problem.posing import Weight

KEYS = ("belt", "screw", "collar", "journal")


@dataclass(frozen=True, kw_only=True)
class Device(Problem):
    diameters: tuple[tuple[str, Expr], ...] = ()  # each that was given in place of a radius, after that radius's letter
    borne: Weight | None = None  # the mass whose weight is the load of a screw or a bearing

    @property
    def has_friction(self) -> bool:
        return True


@dataclass(frozen=True, kw_only=True)
class Belt(Device):
    tensions: tuple[Expr, Expr]
    first_is_tight: bool  # the file says so; otherwise either end may be
    hanging: tuple[Weight | None, Weight | None] = (None, None)  # the mass whose weight each tension is
    wrap: Expr
    turns: Expr | None = None  # where the wrap was given so
    mu_s: Expr
    groove: Expr | None = None  # the whole angle of a V-belt's
    radius: Expr | None = None

    @property
    def subkind(self) -> str:
        return "belt"

    def slipping_sides(self, unknown: Symbol) -> tuple[int, ...]:
        """The ends of the unknown's range at which the belt is about to slip: -1 the least, 1 the greatest."""
        if not any(tension.has(unknown) for tension in self.tensions):
            return (-1,)  # more friction or more wrap only holds better
        if not self.first_is_tight:
            return (-1, 1)
        return (1,) if self.tensions[0].has(unknown) else (-1,)

    @property
    def friction_coefficients(self) -> tuple[Expr, ...]:
        return (self.mu_s,)


@dataclass(frozen=True)
class Ring:
    """A flat face that bears a thrust, with uniform pressure."""

    outer: Expr
    inner: Expr
    mu_s: Expr
    load: Expr


@dataclass(frozen=True, kw_only=True)
class Collar(Device):
    ring: Ring

    @property
    def subkind(self) -> str:
        return "collar"

    @property
    def friction_coefficients(self) -> tuple[Expr, ...]:
        return (self.ring.mu_s,)


@dataclass(frozen=True, kw_only=True)
class Screw(Device):
    """It has a square thread."""

    radius: Expr  # the mean radius
    lead: Expr
    mu_s: Expr
    load: Expr
    collar: Ring | None = None
    threads: Expr | None = None  # their number, where the file gives the pitch
    handle: Expr | None = None  # the arm of the force that turns it

    @property
    def subkind(self) -> str:
        return "screw"

    @property
    def is_clamp(self) -> bool:
        """Whether the file's own words have it squeeze its load, where a jack lifts it."""
        return self.first_named(("jack", "clamp", "vise", "vice", "press")) not in ("jack", "")

    @property
    def rise(self) -> Expr:
        """The tangent of the lead angle."""
        return self.lead / (2 * pi * self.radius)

    @property
    def lock_symbols(self) -> set[Symbol]:
        """The symbols on which it depends whether the screw holds its load."""
        data = [self.radius, self.lead, self.mu_s]
        if self.collar:
            data += [self.collar.outer, self.collar.inner, self.collar.mu_s, self.collar.load / self.load]
        return set().union(*(value.free_symbols for value in data))

    @property
    def friction_coefficients(self) -> tuple[Expr, ...]:
        return (self.mu_s,)


@dataclass(frozen=True, kw_only=True)
class Journal(Device):
    radius: Expr
    mu_s: Expr
    load: Expr

    @property
    def subkind(self) -> str:
        return "journal"

    @property
    def friction_coefficients(self) -> tuple[Expr, ...]:
        return (self.mu_s,)
