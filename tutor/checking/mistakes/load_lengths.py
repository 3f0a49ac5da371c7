"""The mistake of taking a distributed load over the wrong length."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from tutor.checking.mistakes.terms import Factors, Value, as_complex
from tutor.exact.vectors import Vec
from tutor.problem.loads import SpreadLoad
from tutor.problem.structure import Structure
from tutor.working.bodies import Force
from tutor.working.stages import Stage
from tutor.working.steps import Equation

# Over the whole member, on to one end of it, or between the supports: the resultant moves as well.
# With the member's length, the whole load's at a cut, or the slope's for its plan: the resultant stays where it is.
Length = Literal["member", "to first end", "to last end", "span", "member's length", "uncut length", "plan or slope"]
LENGTHS: tuple[Length, ...] = get_args(Length)
Stretch = tuple[float, float]  # along a load's line, on which the load itself runs from 0 to 1

_NEAR = 1e-9


@dataclass(frozen=True)
class _Share:
    """A term for the load, or for as much of it as lies on one body."""

    equation: Equation
    column: int
    force: Force
    loaded: Stretch
    body: Stretch


class LoadLine:
    """One distributed load, and the terms that stand for it in some stages."""

    def __init__(self, load: SpreadLoad, stages: Sequence[Stage], structure: Structure, value: Value) -> None:
        self._load, self._structure, self._value = load, structure, value
        self._start = as_complex(structure.points[load.start], value)
        self._reach = as_complex(structure.points[load.end], value) - self._start
        self._is_uniform = isinstance(load.intensity, tuple) and load.intensity[0] == load.intensity[1]
        self._shares = list(self._shares_in(stages)) if self._reach else []

    @property
    def force(self) -> Force | None:
        """One that stands for the load, if any does."""
        return self._shares[0].force if self._shares else None

    def factors(self, length: Length) -> Factors:
        """On each of its terms, where the load is given this length."""
        factors = {}
        for share in self._shares:
            factor = self._factor(share, length)
            if not math.isclose(factor, 1):
                factors[id(share.equation), share.column] = factor
        return factors

    def _along(self, places: Sequence[Vec]) -> list[float]:
        """How far along the line each place is. Those that are off the line are left out."""
        relative = [(as_complex(place, self._value) - self._start) / self._reach for place in places]
        return [place.real for place in relative if abs(place.imag) < _NEAR]

    def _named(self, names: Sequence[str]) -> list[float]:
        points = self._structure.points
        return self._along([points[name] for name in names if name in points])

    def _shares_in(self, stages: Sequence[Stage]) -> Iterator[_Share]:
        for stage in stages:
            for equation in stage.equations:
                for column, term in enumerate(equation.terms):
                    if isinstance(term.source, Force) and (loaded := self._loaded(term.source)) and stage.body:
                        cuts = [force.at for force in stage.body.forces if force.role == "internal"]
                        held = [*loaded, *self._named(stage.body.points), *self._along(cuts)]
                        yield _Share(equation, column, term.source, loaded, (min(held), max(held)))

    def _loaded(self, force: Force) -> Stretch | None:
        """The stretch of the load that a force stands for; None if it stands for another load."""
        part, load = force.spread, self._load
        if part is None or (part.member, part.direction) != (load.member, load.direction):
            return None
        if (part.start, part.end) == (load.start, load.end):
            return 0, 1
        if not self._is_uniform or part.intensity != load.intensity:
            return None
        ends, middle = self._named([part.start, part.end]), self._along([force.at])
        if not ends or not middle or not 0 < middle[0] < 1:
            return None
        half = abs(ends[0] - middle[0])  # the other end may be a cut, which has no named point
        return (middle[0] - half, middle[0] + half) if half > _NEAR else None

    def _factor(self, share: _Share, length: Length) -> float:
        loaded = share.loaded[1] - share.loaded[0]
        if length == "uncut length":
            return 1 / loaded
        if length == "plan or slope":
            cosine = abs(self._reach.real / self._reach)
            if not cosine:
                return 1
            return 1 / cosine if self._load.per_horizontal else cosine
        start, end = self._taken(length)
        start, end = max(start, share.body[0]), min(end, share.body[1])
        size = max(end - start, 0) / loaded
        if length == "member's length" or share.equation.about is None:
            return size
        (centroid,) = self._along([share.force.at]) or [math.nan]
        moved = start + (end - start) * (centroid - share.loaded[0]) / loaded
        right, wrong = (self._moment(share, along) for along in (centroid, moved))
        return size * wrong / right if right else math.nan

    def _taken(self, length: Length) -> Stretch:
        """The stretch over which the student takes the load."""
        structure = self._structure
        if length == "span":
            supports = self._named([support.point for support in structure.supports])
            return (min(supports), max(supports)) if len(supports) == 2 else (0, 1)
        member = structure.member.get(self._load.member)
        places = [0, 1, *self._named(member.points if member else list(structure.points))]
        first = 0 if length == "to last end" else min(places)
        last = 1 if length == "to first end" else max(places)
        return first, last

    def _moment(self, share: _Share, along: float) -> float:
        """Of a unit of the force, put at this place on the line."""
        assert share.equation.about is not None
        reach = self._start + self._reach * along - as_complex(share.equation.about, self._value)
        return (reach.conjugate() * as_complex(share.force.direction.unit, self._value)).imag
