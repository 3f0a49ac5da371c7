"""What is said about the range of an unknown, for a block or a frame. The words are in templates/friction_range.j2."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.equilibrium.limits.rest_range import Meaning
from tutor.exact.directions import Ratio
from tutor.working.steps import Reason


@dataclass(frozen=True)
class Way:
    """One way of starting to move, as a student may choose it."""

    key: str  # it is stored in practice addresses, so it must stay the same in later releases
    motion: Reason


class Impending:
    """Mixed into the reason of a step that supposes one way of starting to move, at one end of the range."""

    side: int

    def way(self, sense: int = 1) -> Way:
        """The way that it supposes; or with a `sense` of -1, the same with every movement reversed."""
        raise NotImplementedError

    def later_ways(self) -> list[Way]:
        """Other ways that are possible at this end, but that do not come first."""
        return []


def bearing(way: complex) -> int:
    """A direction in whole degrees, for the key of a `Way`."""
    return round(math.degrees(cmath.phase(way))) % 360


@dataclass(frozen=True)
class OtherRoot(Reason):
    unknown: Symbol
    negative: bool  # and the root that is kept is not


@dataclass(frozen=True)
class AngleAtLimit(Reason):
    limit: Symbol
    sine: Expr
    cosine: Expr


@dataclass(frozen=True)
class ArmsAtLimit(Reason):
    arms: tuple[tuple[Expr, Expr], ...]  # each in terms of the limit, and its value
    projected: Mapping[Expr, tuple[Expr, Ratio]]  # some of them as the data give them: 6 − s and cos 65°
    point: str = ""  # where the one force with such an arm acts


@dataclass(frozen=True)
class ArmsByTangent(Reason):
    limit: Symbol
    arms: tuple[Expr, ...]
    tangent: Expr


@dataclass(frozen=True)
class NeedsValues(Reason):
    limit: Symbol
    symbols: tuple[Symbol, ...]


@dataclass(frozen=True)
class FoundAtValues(Reason):
    values: tuple[tuple[Symbol, Expr], ...]


@dataclass(frozen=True)
class WhichGoverns(Reason):
    side: int
    first: Reason
    rival: Reason
    conditions: tuple[Expr, ...]
    decided: bool
    tied: bool


@dataclass(frozen=True)
class AtLimit(Reason):
    motion: Reason
    provided: tuple[Expr, ...]  # each is positive where this motion comes first
    conditions: tuple[Expr, ...]  # with those that the plan puts in words; a marker keeps to them all
    together: Reason | None = None  # another motion that impends at the same value


@dataclass(frozen=True)
class WithinDomain(Reason):
    limit: Symbol
    meaning: Meaning
    low: Expr
    high: Expr


@dataclass(frozen=True)
class WhicheverFirst(Reason):
    pass


@dataclass(frozen=True)
class TakenAt(Reason):
    limit: Symbol


@dataclass(frozen=True)
class NoLimit(Reason):
    unknown: Symbol
    side: int
    meaning: Meaning
    bound: Expr
    limit: Symbol


@dataclass(frozen=True)
class GivenPutIn(Reason):
    """The limits that were found in symbols, worked out at the given values."""

    limits: tuple[tuple[Symbol, Expr], ...]


@dataclass(frozen=True)
class NoMotion(Reason):
    endless: bool


@dataclass(frozen=True)
class NeverAtRest(Reason):
    unknown: Symbol
    meaning: Meaning


@dataclass(frozen=True)
class MorePieces(Reason):
    unknown: Symbol
    pieces: tuple[tuple[Expr, Expr], ...]


@dataclass(frozen=True)
class HoldsItself(Reason):
    """What the sign of the least force means."""

    unknown: Symbol
    least: Symbol
    holds: bool  # with no force at all
    condition: Expr  # positive when the least force is negative


@dataclass(frozen=True)
class RangeForRest(Reason):
    compares: bool  # two ways of moving


@dataclass(frozen=True)
class RestsBetween(Reason):
    unknown: Symbol
    least: Expr | None
    greatest: Expr | None


@dataclass(frozen=True)
class NotAtLimit(Reason):
    names: tuple[str, ...]


@dataclass(frozen=True)
class AboveTheTop(Reason):
    limit: Symbol


@dataclass(frozen=True)
class LimitOutOfReach(Reason):
    limit: Symbol
    near: Expr


@dataclass(frozen=True)
class FrictionActs(Reason):
    way: complex


@dataclass(frozen=True)
class HoldsWhen(Reason):
    conditions: tuple[Expr, ...]


@dataclass(frozen=True)
class NeededToHold(Reason):
    pass


@dataclass(frozen=True)
class DoesNotHold(Reason):
    pass


@dataclass(frozen=True)
class SharedFriction(Reason):
    names: tuple[str, ...]
