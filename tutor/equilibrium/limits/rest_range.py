"""The range of the unknown for rest, in numbers, and which of its ends the question asks for."""

import math
import random
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Generic, Literal, TypeVar

from sympy import Expr, Rational, S, Symbol

from tutor.errors import InputError
from tutor.exact.numeric import Point, Real
from tutor.exact.roots.scan import Piece, along, margin_at, resting_pieces
from tutor.exact.units import ANGLE
from tutor.problem.base import Problem

Kind = TypeVar("Kind", bound=Problem)
LEAST, GREATEST = -1, 1
SIDES = {"least": LEAST, "greatest": GREATEST}
_TRIALS = 16
_NEED_NO_ONE_END = (*SIDES, "slip_angle", "classification")  # any other quantity is taken at one end of the range
_FIRST_BEARING = -2.4  # in radians; directions are given from here, once round

Meaning = Literal["force", "weight", "coefficient", "length", "position", "angle", "bearing"]


# Given values for the symbols and a piece of the range: the stretches in which, after all, some motion has started.
Moving = Callable[[Point, Piece], list[Piece]]


def end_of(piece: Piece, side: int) -> float:
    low, high = piece
    return high if side == GREATEST else low


def just_beyond(limit: float, side: int) -> float:
    """A value barely outside the range, at which to see what gives."""
    return limit + side * (1e-7 * abs(limit) + 1e-11)


@dataclass(frozen=True)
class Domain:
    """The values that the unknown can take at all."""

    meaning: Meaning
    low: Expr = S.NegativeInfinity
    high: Expr = S.Infinity


FORCES = Domain("force")
BEARINGS = Domain("bearing")  # the direction of a force, which can go right round
ACUTE = Domain("angle", S.Zero, S.Pi / 2)


@dataclass(frozen=True)
class RestRange(Generic[Kind]):
    problem: Kind  # with a sample value for every symbol that the range was found at
    domain: Domain
    trusted: frozenset[Symbol]  # the symbols whose values the file itself gives
    ends: Piece  # of the domain
    pieces: tuple[Piece, ...]  # the one that the answers refer to comes first

    @property
    def unknown(self) -> Symbol:
        return self.problem.unknowns[0]

    def end(self, side: int) -> float:
        """This end of the range that the answers refer to. There must be such a range."""
        return end_of(self.pieces[0], side)

    def limit(self, side: int) -> float | None:
        """Where motion impends at this end of the range; None if rest goes on to the end of the domain."""
        if not self.pieces or self.end(side) == end_of(self.ends, side):
            return None
        return self.end(side)

    def case_number(self, side: int) -> int:
        """1 for the first end that is worked, 2 for the second."""
        return 1 + self.sides().index(side)

    def bound(self, side: int) -> Expr:
        """This end of the domain, exactly."""
        return self.domain.high if side > 0 else self.domain.low

    def drawn_at_limit(self) -> "RestRange[Kind]":
        """Where the unknown is in the geometry and has no sample, draw it near the value that is asked for."""
        problem = self.problem
        limits = [at for at in map(self.limit, self.sides()) if at]  # nothing can be drawn at zero
        if not limits or self.unknown in problem.sample or self.domain.meaning not in ("angle", "length", "position"):
            return self
        sample = {**problem.sample, self.unknown: Rational(f"{0.98 * limits[0]:.3g}")}
        # Symbols with no sample are drawn to suit those with one, but the range holds only where it was found.
        before, after = problem.numerics().values, replace(problem, sample=sample).numerics().values
        if any(after[symbol] != before[symbol] for symbol in before if symbol != self.unknown):
            spaced = {symbol for gap in problem.ordered for symbol in gap.free_symbols}
            for symbol in spaced - {*sample, *problem.given}:
                sample[symbol] = Rational(str(float(before[symbol])))
        return replace(self, problem=replace(problem, sample=sample))

    def sides(self) -> list[int]:
        """The ends to work."""
        quantities = {asked.quantity for asked in self.problem.find}
        sides = {side for quantity, side in SIDES.items() if quantity in quantities}
        if "slip_angle" in quantities:
            sides.add(GREATEST if self.limit(GREATEST) is not None or LEAST not in sides else LEAST)
        if quantities.difference(_NEED_NO_ONE_END):
            sides.add(self.side_of_others())
        return sorted(sides)

    def side_of_others(self) -> int:
        """The end at which the other quantities, such as a normal force, are taken. Refuses where that is not plain."""
        find = self.problem.find
        quantities = {asked.quantity for asked in find}
        sides = [side for quantity, side in SIDES.items() if quantity in quantities]
        if not sides and "slip_angle" in quantities:
            return GREATEST
        if not sides and any(asked.symbol == self.unknown for asked in find):
            sides = self._positive_limits() or [GREATEST]
        if len(sides) != 1:
            raise self._no_one_end(has_both=bool(sides))
        return sides[0]

    def _positive_limits(self) -> list[int]:
        """The ends at which motion impends for a value above zero."""
        return [side for side in SIDES.values() if (self.limit(side) or 0) > 0]

    def _no_one_end(self, has_both: bool) -> InputError:
        other = next(asked.name for asked in self.problem.find if asked.quantity not in _NEED_NO_ONE_END)
        limits = f"{self.unknown}_min or {self.unknown}_max"
        if other == self.unknown.name:
            return InputError(f"Motion impends at two values of {other}.", f"Ask for {limits}.", self.problem.file)
        cause = f"{other} changes with {self.unknown}, so it can be found only at one end of the range."
        fix = f"Ask for it beside either {limits}, not both." if has_both else f"Ask for it beside either {limits}."
        return InputError(cause, fix, self.problem.file)


def find_rest_range(
    problem: Kind, domain: Domain, margin: Callable[[Point], float], search: bool = True, moving: Moving | None = None
) -> RestRange[Kind]:
    """The values of the unknown at which `margin` is not negative, less those at which the bodies are `moving`.

    With `search`, where the file gives its symbols no values, others are tried until a limit that it asks for exists.
    """
    numerics = problem.numerics()
    trusted = numerics.sampled - {*problem.unknowns}
    best = _scanned(problem, domain, trusted, margin, moving)
    if not search:
        return best
    for sample in _other_samples(problem, numerics.values, trusted):
        if _has_asked_limit(best):
            break
        trial = _scanned(replace(problem, sample={**problem.sample, **sample}), domain, trusted, margin, moving)
        if trial.pieces and (not best.pieces or _has_asked_limit(trial)):
            best = trial
    return best


def _has_asked_limit(found: RestRange[Kind]) -> bool:
    """Whether motion impends at an end that is asked for; at either end, if none is named."""
    sides = [SIDES[asked.quantity] for asked in found.problem.find if asked.quantity in SIDES]
    return any(found.limit(side) is not None for side in sides or SIDES.values())


def _other_samples(
    problem: Problem, usual: Mapping[Symbol, Real], trusted: frozenset[Symbol]
) -> Iterator[dict[Symbol, Expr]]:
    """Seeded values for the symbols that the file gives none, which keep the points in their order."""
    free = [symbol for symbol in usual if symbol not in trusted and symbol not in problem.unknowns]
    if not free:
        return
    draw = random.Random(0)
    for _ in range(_TRIALS):
        values = {}
        for symbol in free:
            if problem.dimensions.get(symbol) == ANGLE:
                values[symbol] = draw.uniform(0.1, 1.2)
            else:
                values[symbol] = usual[symbol] * 5 ** draw.uniform(-1, 1)
        point = Point({**usual, **values})
        if all(_number(point, gap) > 0 for gap in problem.ordered if not gap.has(*problem.unknowns)):
            yield {symbol: Rational(f"{float(value):.2g}") for symbol, value in values.items()}


def _number(point: Point, expr: Expr) -> float:
    return float(expr) if expr.is_infinite else margin_at(lambda at: at(expr), point)


def _scanned(
    problem: Kind, domain: Domain, trusted: frozenset[Symbol], margin: Callable[[Point], float], moving: Moving | None
) -> RestRange[Kind]:
    numerics, unknown = problem.numerics(), problem.unknowns[0]
    at = along(margin, unknown, Point(numerics.values))
    ends = _number(numerics.at_sample, domain.low), _number(numerics.at_sample, domain.high)
    pieces = _round_the_circle(at) if domain == BEARINGS else resting_pieces(at, *ends)
    if moving:
        pieces = [part for piece in pieces for part in _without(piece, moving(numerics.at_sample, piece))]
    # The piece that holds the file's own sample of the unknown comes first; failing that, the first above zero.
    if unknown in numerics.sampled:
        start = stop = numerics.number(unknown)
    else:
        start, stop = 0.0, math.pi / 2

    def remoteness(piece: Piece) -> tuple[float, bool]:
        low, high = piece
        distance = max(low - stop, start - high, 0)
        is_below = high <= start
        return distance, is_below

    pieces.sort(key=remoteness)
    return RestRange(problem, domain, trusted, ends, tuple(pieces))


def _without(piece: Piece, stretches: list[Piece]) -> list[Piece]:
    """What is left of a piece when these stretches are taken out. Their own ends are left."""
    parts = [piece]
    for start, stop in stretches:
        before = [(low, min(high, start)) for low, high in parts if low <= start and start > -math.inf]
        after = [(max(low, stop), high) for low, high in parts if stop <= high and stop < math.inf]
        parts = before + after
    return parts


def _round_the_circle(margin: Callable[[float], float]) -> list[Piece]:
    """The directions of rest. More than a full turn is scanned, so that each piece is met whole once."""
    low, high = -math.tau, 1.25 * math.tau
    pieces = resting_pieces(margin, low, high)
    if pieces == [(low, high)]:
        return [(-math.inf, math.inf)]
    return [piece for piece in pieces if _FIRST_BEARING < sum(piece) / 2 <= _FIRST_BEARING + math.tau]
