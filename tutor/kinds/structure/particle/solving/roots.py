"""The values of unknown lengths and angles that meet some equations, with the lines that show how they follow."""

import math
import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import permutations

import sympy
from sympy import Expr, Float, Rational, Symbol

from tutor.equilibrium.aimed_force import direction_angle
from tutor.equilibrium.algebra import Algebra, Candidate, Condition
from tutor.exact.forms import put
from tutor.exact.numeric import Point, Real, Undefined, mp
from tutor.exact.numerics import Numerics
from tutor.exact.roots.angles import cosine_and_sine_terms, turned_near
from tutor.exact.units import ANGLE, Dimension
from tutor.kinds.structure.particle.solving.reasons import SecondAngle, SolvedInNumbers, SquareAndAdd
from tutor.working.steps import Formula

# Of Newton's method.
_STARTS, _MOST_STEPS = 8, 25
_SHARES = (1, 0.5, 0.2, 0.05)
_NUDGE, _SETTLED = 1e-18, 1e-22
_SIMPLE = 2000  # the largest denominator of a root that is recognised as exact
_SMALL = 1e-25


class Roots:
    """`scale` is a usual length of the problem, about which roots are looked for in numbers."""

    def __init__(self, numerics: Numerics, dimensions: Mapping[Symbol, Dimension], scale: float) -> None:
        self._numerics, self._dimensions, self._scale = numerics, dimensions, scale
        self._algebra = Algebra(numerics, dimensions)

    def of(self, conditions: Sequence[Condition], unknowns: Sequence[Symbol]) -> list[Candidate]:
        """In closed form where one is found, and otherwise in numbers. Each truly meets the conditions."""
        found = self._algebra.candidates(conditions, unknowns) or list(self._two_angles(conditions, unknowns))
        exact = [each for each in found if not any(value.has(Float) for value in each.values.values())]
        if len(exact) == len(found) and (true := [each for each in exact if self.meets(conditions, each)]):
            return true
        return list(self._in_numbers(conditions, unknowns, found))

    def meets(self, conditions: Sequence[Condition], candidate: Candidate) -> bool:
        """Squaring may have brought in a root that does not."""
        try:
            at = self.point(candidate)
            scale = max((abs(self._numerics.generic(condition.residual)) for condition in conditions), default=0)
            return all(abs(at(condition.residual)) <= _SMALL * scale for condition in conditions)
        except Undefined:
            return False

    def point(self, candidate: Candidate) -> Point:
        """The sample, with the unknowns at these values."""
        found = {symbol: self._numerics.at_sample(value) for symbol, value in candidate.values.items()}
        return Point({**self._numerics.values, **found})

    def _two_angles(self, conditions: Sequence[Condition], unknowns: Sequence[Symbol]) -> Iterator[Candidate]:
        """Where one equation has F cos φ and the other F sin φ, squaring and adding leaves the other unknown alone."""
        if len(conditions) != 2:
            return
        numerics = self._numerics
        for other, angle in permutations(unknowns):
            parts = self._cosine_and_sine(conditions, angle)
            if parts is None:
                continue
            size, along, across = parts
            squares = Condition(None, numerics.exact(sympy.expand(along**2 + across**2)), size**2)
            for first in self._algebra.candidates([squares], [other]):
                cosine, sine = (numerics.exact(put(part, first.values)) for part in (along, across))
                value = turned_near(direction_angle(cosine, sine, numerics), numerics.number(angle), numerics)
                working = (SquareAndAdd(angle, (along, across), size), *first.working, SecondAngle(angle, cosine, sine))
                yield Candidate(
                    {**first.values, angle: value}, (*working, Formula(angle, value, value, shown="result"))
                )
            return

    def _cosine_and_sine(self, conditions: Sequence[Condition], angle: Symbol) -> tuple[Expr, Expr, Expr] | None:
        """F, and what the equations give for F cos φ and for F sin φ; None unless φ comes in just so."""
        found = {}
        for condition in conditions:
            terms = cosine_and_sine_terms(condition.residual, angle, self._numerics)
            rest = terms.pop((0, 0), sympy.S.Zero)
            if len(terms) != 1:
                return None
            ((powers, factor),) = terms.items()
            sign = self._numerics.likely_sign(factor)
            found[powers] = sign * factor, -sign * rest
        if found.keys() != {(1, 0), (0, 1)} or found[1, 0][0] != found[0, 1][0]:
            return None
        return found[1, 0][0], found[1, 0][1], found[0, 1][1]

    def _in_numbers(
        self, conditions: Sequence[Condition], unknowns: Sequence[Symbol], guesses: Sequence[Candidate]
    ) -> Iterator[Candidate]:
        """By Newton's method, from the `guesses` if there are any and otherwise from a fixed spread of starts."""
        residuals = [condition.residual for condition in conditions]
        symbols = set().union(*(residual.free_symbols for residual in residuals)) - set(unknowns)
        why = SolvedInNumbers(tuple(unknowns), tuple(sorted(symbols, key=str)))
        starts = [[self.point(guess)(unknown) for unknown in unknowns] for guess in guesses]
        lines = [condition.line for condition in conditions]
        seen = set()
        for start in starts or self._starts(unknowns):
            root = self._newton(residuals, unknowns, start)
            if root is None or (key := tuple(mp.nstr(each, 9) for each in root)) in seen:
                continue
            seen.add(key)
            values = self._as_values(conditions, dict(zip(unknowns, root, strict=True)), may_be_exact=not symbols)
            results = [Formula(unknown, value, value) for unknown, value in values.items()]
            yield Candidate(values, (*lines, why, *results))

    def _as_values(
        self, conditions: Sequence[Condition], root: Mapping[Symbol, Real], *, may_be_exact: bool
    ) -> dict[Symbol, Expr]:
        """Simple fractions, if those meet the conditions exactly; otherwise decimals."""
        simple = {unknown: self._simplest(unknown, value) for unknown, value in root.items()}
        if may_be_exact and self.meets(conditions, Candidate(simple)):
            return simple
        return {unknown: Float(mp.nstr(value, 50), 50) for unknown, value in root.items()}

    def _starts(self, unknowns: Sequence[Symbol]) -> Iterator[list[Real]]:
        yield [self._numerics.values[unknown] for unknown in unknowns]
        draw = random.Random(0)
        for _ in range(_STARTS):
            angles = [self._dimensions[unknown] == ANGLE for unknown in unknowns]
            yield [draw.uniform(-1, 3) if is_angle else self._scale * 3 ** draw.uniform(-2, 1) for is_angle in angles]

    def _newton(
        self, residuals: Sequence[Expr], unknowns: Sequence[Symbol], start: Sequence[Real]
    ) -> list[Real] | None:
        """None where the steps stop getting nearer to a root."""

        def left_sides(values: Real) -> Real:
            at = Point({**self._numerics.values, **dict(zip(unknowns, values, strict=True))})
            return mp.matrix([at(residual) for residual in residuals])

        try:
            root = _descended(left_sides, mp.matrix(start))
        except (Undefined, ZeroDivisionError, TypeError):  # the last two are mpmath's, for a singular matrix
            return None
        if root is None:
            return None
        for index, unknown in enumerate(unknowns):
            if self._dimensions[unknown] == ANGLE:
                root[index] -= 2 * mp.pi * round(float(root[index] - self._numerics.values[unknown]) / math.tau)
        return list(root)

    def _simplest(self, unknown: Symbol, value: Real) -> Expr:
        """The nearest simple fraction; for an angle, in degrees."""
        unit = sympy.pi / 180 if self._dimensions[unknown] == ANGLE else sympy.S.One
        return Rational(float(value) / float(unit)).limit_denominator(_SIMPLE) * unit


def _descended(function: Callable[[Real], Real], place: Real) -> Real | None:
    """The root that Newton's steps reach from a place. Each is cut short if need be, so that it gets nearer."""
    value = function(place)
    for _ in range(_MOST_STEPS):
        slopes = mp.matrix(len(place))
        for column in range(len(place)):
            beside = place.copy()
            beside[column] += _NUDGE
            slopes[:, column] = (function(beside) - value) / _NUDGE
        step = mp.lu_solve(slopes, value)
        if mp.norm(step) < _SETTLED * (1 + mp.norm(place)):
            return place - step
        for share in _SHARES:
            if mp.norm(nearer := function(place - step * share)) < mp.norm(value):
                place, value = place - step * share, nearer
                break
        else:
            return None
    return None
