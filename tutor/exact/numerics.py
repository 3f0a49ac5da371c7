"""A problem in numbers: zero tests at generic values, signs, and values to draw with."""

import random
import zlib
from collections.abc import Iterable, Mapping
from contextlib import suppress
from copy import copy
from decimal import Decimal
from itertools import cycle
from typing import NamedTuple

import sympy
from sympy import Add, Dummy, Expr, Mul, S, Symbol

from tutor.exact.forms import in_decimals, length_of, reduced, tidy
from tutor.exact.numeric import Point, Real, Undefined, mp, number
from tutor.exact.units import ANGLE, LENGTH, NUMBER, Dimension
from tutor.exact.vectors import Vec

_FAIR_SPACING = 0.2  # the usual values are kept
_GOOD_SPACING = 0.4  # the first trial to reach it is taken
_REACHES = [1] * 60 + [4] * 60 + [10] * 120  # each trial strays from the usual values by up to this power of e
_LONGEST_TO_JUDGE = 300  # of a sum whose sign is sought term by term


class TypedAngle(NamedTuple):
    """An acute angle as a file gave it. It no longer shows in a sine and a cosine that are plain roots."""

    angle: Expr
    from_vertical: bool
    with_a_length: bool  # as in [4 cos 60°, 4 sin 60°]; a force's direction says nothing of any length
    rises: bool | None = None  # whether its line rises to the right; None if it stands for lines of both slants
    upward: bool | None = None  # which way along that line it pointed, where that is known


def _usual_values(dimensions: Mapping[Symbol, Dimension]) -> dict[Symbol, Real]:
    """Values that draw well, for symbols with no sample."""
    angles, spans = cycle([35, 50, 25, 65, 20]), cycle([1, 0.8, 1.2, 0.9])
    parts, others = cycle([0.7, 0.55, 0.85, 0.4, 0.62]), cycle([1, 1.3, 0.8, 1.7, 1.1])
    values = {}
    for symbol, dimension in dimensions.items():
        if dimension == ANGLE:
            values[symbol] = mp.radians(next(angles))
        elif dimension == LENGTH:
            values[symbol] = next(spans if symbol.name[0].isupper() else parts)
        elif symbol.name.startswith(("mu", "μ")):
            values[symbol] = 0.3
        elif dimension == NUMBER:
            values[symbol] = next(others) + 1
        else:
            values[symbol] = next(others)
    return values


def _jitter(symbol: Symbol) -> Real:
    """A factor just above 1, which differs from symbol to symbol and is the same in every run."""
    return 1 + mp.sqrt(2 + zlib.crc32(symbol.name.encode()) % 9973) / 30_000


def _sign_of_whole(whole: int) -> int:
    if whole == 0:
        return 0
    return 1 if whole > 0 else -1


class Numerics:
    """Decides zeros and signs by numbers.

    `sample` fixes some symbols, and the rest get values that draw well. `ordered` lists what is known to be positive.
    """

    def __init__(
        self,
        dimensions: Mapping[Symbol, Dimension],
        sample: Mapping[Symbol, Expr],
        ordered: Iterable[Expr] = (),
        typed_angles: frozenset[TypedAngle] = frozenset(),
    ) -> None:
        self.typed_angles = typed_angles
        self.has_curves = False  # then a chord lies at a round angle only by accident
        self.has_posed_points = False  # then a length at an angle was typed as such, and is not guessed at
        self.sampled = frozenset(sample)
        self.assumed: dict[Expr, None] = {}  # taken as positive so far, in order
        self._ordered = [gap for gap in ordered if gap.free_symbols]
        self._conditions: dict[Expr, Expr] = {}
        self._slack = self._in_positive_gaps()
        self.values = self._in_order(_usual_values(dimensions), {s: number(v) for s, v in sample.items()})
        self.at_sample = Point(self.values)
        # Off the sample by a little, so that nothing is parallel or equal by accident.
        self.generic = Point({symbol: value * _jitter(symbol) for symbol, value in self.values.items()})

    def _in_order(self, usual: dict[Symbol, Real], fixed: dict[Symbol, Real]) -> dict[Symbol, Real]:
        """The usual values or, where they break the order of points, the random ones that space the points best."""
        has_free_gap = any(gap.free_symbols - fixed.keys() for gap in self._ordered)
        if not has_free_gap or self._spacing(usual | fixed) > _FAIR_SPACING:
            return usual | fixed
        draw = random.Random(0)
        free = [symbol for symbol in usual if any(gap.has(symbol) for gap in self._ordered)]
        trials = [usual | fixed]
        for reach in _REACHES:
            drawn = {symbol: usual[symbol] * mp.e ** draw.uniform(-reach, reach) for symbol in free}
            trials.append(usual | drawn | fixed)
        return max(trials, key=lambda values: min(self._spacing(values), _GOOD_SPACING))

    def _spacing(self, values: dict[Symbol, Real]) -> float:
        """The least gap between points as a share of the largest; negative where they are out of order."""
        try:
            gaps = [float(gap) for gap in map(Point(values), self._ordered)]
        except Undefined:
            return -1e9
        return min(gaps, default=1) / (max(map(abs, gaps), default=1) or 1)

    def _in_positive_gaps(self) -> dict[Symbol, Expr]:
        """With L − a known positive, write L as a + gap: then like signs show what is positive."""
        slack: dict[Symbol, Expr] = {}
        for gap in self._ordered:
            terms = Add.make_args(sympy.expand(gap.xreplace(slack)))
            added = [term for term in terms if not term.could_extract_minus_sign()]
            if len(added) == 1 < len(terms) and (symbol := added[0].as_coeff_Mul()[1]).is_Symbol:
                value = (Dummy(positive=True) + added[0] - Add(*terms)) * symbol / added[0]
                slack = {old: v.xreplace({symbol: value}) for old, v in slack.items()} | {symbol: value}
        return slack

    def aside(self, more: Mapping[Symbol, Expr] | None = None) -> "Numerics":
        """A copy whose assumptions are not kept, with values for `more` symbols, such as x within a segment."""
        other, more = copy(self), more or {}
        other.assumed, other._conditions = dict(self.assumed), {}
        other.values = self.values | {symbol: self.at_sample(value) for symbol, value in more.items()}
        generic = {symbol: self.generic(symbol) for symbol in self.values}
        generic |= {symbol: self.generic(value) * (1 + mp.pi / 10**12) for symbol, value in more.items()}
        other.at_sample, other.generic = Point(other.values), Point(generic)
        return other

    def number(self, expr: Expr) -> float:
        """The value at the sample, or just beside it where the sample itself gives none."""
        try:
            return float(self.at_sample(expr))
        except Undefined:
            return float(self.generic(expr))

    def place(self, vector: Vec) -> complex:
        """A vector in the plane as x + iy, at the sample."""
        vector.require_plane()
        return complex(self.number(vector.x), self.number(vector.y))

    def decimal(self, expr: Expr) -> Decimal:
        """A generic value to plan on."""
        if expr.is_Integer:
            return Decimal(expr.p)
        return Decimal(mp.nstr(self.generic(expr), 40))

    def is_zero(self, expr: Expr) -> bool:
        """Whether it is zero for all values of the symbols."""
        return not expr.p if expr.is_Rational else not self.generic(expr)

    def exact(self, expr: Expr) -> Expr:
        """`reduced`, and plain 0 for a zero that the algebra does not see, such as sin 25° − cos 65°."""
        with suppress(Undefined):  # it may hold a symbol of the working
            if self.is_zero(expr):
                return S.Zero
        return reduced(expr)

    def condition(self, expr: Expr) -> Expr:
        """1, -1 or 0 where the sign is settled; otherwise the part of `expr` that decides, with the same sign."""
        if expr.is_Rational:
            return S(_sign_of_whole(expr.p))
        if expr not in self._conditions:
            self._conditions[expr] = self._unassumed_condition(expr)
        found = self._conditions[expr]
        if found.is_Rational or not self.assumed:
            return found
        return Mul(*map(self._as_assumed, Mul.make_args(found)))

    def _unassumed_condition(self, expr: Expr) -> Expr:
        if self.is_zero(expr):
            return S.Zero
        factors = Mul.make_args(in_decimals(expr) or tidy(expr))
        return Mul(*map(self._deciding, factors))

    def _as_assumed(self, factor: Expr) -> Expr:
        """1 or −1 where what is assumed settles a factor: with θ taken as acute, μ cos θ + sin θ is positive too."""
        if factor in self.assumed or -factor in self.assumed:
            return S.One if factor in self.assumed else S.NegativeOne
        if factor.is_Add and length_of(factor) < _LONGEST_TO_JUDGE:
            signs = {Mul(*(self._as_assumed(self._deciding(f)) for f in Mul.make_args(term))) for term in factor.args}
            if signs in ({S.One}, {S.NegativeOne}):
                return signs.pop()
        return factor

    def _deciding(self, factor: Expr) -> Expr:
        """1 or −1 where the form of a factor settles its sign; otherwise what decides it, mostly the factor itself."""
        if factor.is_Rational:
            return self.condition(factor)
        if factor.is_Symbol:
            return S.One if factor.is_positive or factor in self._ordered else factor
        if factor.is_number:
            return S.One if self.generic(factor) > 0 else S.NegativeOne
        if factor.is_Pow:
            return self._deciding(factor.base) if factor.exp.is_Integer and factor.exp.is_odd else S.One
        if factor.is_Add:
            return self._deciding_sum(factor)
        return S.One if isinstance(factor, sympy.Abs | sympy.exp) else factor

    def _deciding_sum(self, total: Expr) -> Expr:
        """1 or −1 where the terms of a sum, or the order of the points, settle its sign; otherwise the sum."""
        constant, wave = total.as_coeff_Add()
        size, call = wave.as_coeff_Mul()
        call = call.base if call.is_Pow and call.exp == 2 else call
        if constant != 0 and isinstance(call, sympy.sin | sympy.cos) and abs(size) <= abs(constant):
            return self.condition(constant)  # 1 − sin θ
        if length_of(total) < _LONGEST_TO_JUDGE:
            for sign in (S.One, S.NegativeOne):
                if self._adds_only(sign * total) or self._is_ordered(sign * total):
                    return sign
        return total

    def _adds_only(self, total: Expr) -> bool:
        """Whether every term is positive."""
        return all(Mul(*map(self._deciding, Mul.make_args(term))) == 1 for term in Add.make_args(total))

    def _is_ordered(self, total: Expr) -> bool:
        """Whether the order of the points makes it positive."""
        if any((total / gap).is_Rational and total / gap > 0 for gap in self._ordered):
            return True
        if not self._slack or total.free_symbols.isdisjoint(self._slack):
            return False
        spread = sympy.expand(total.xreplace(self._slack))
        return bool(spread.is_polynomial()) and self._adds_only(spread)

    def settled_sign(self, expr: Expr) -> int | None:
        """The sign, if it is the same for all values of the symbols that what is assumed allows."""
        condition = self.condition(expr)
        return int(condition) if condition.is_Rational else None

    def likely_sign(self, expr: Expr) -> int:
        """The sign at the sample. It records nothing, so nothing that is stated may rest on it."""
        if expr.is_Rational:
            return _sign_of_whole(expr.p)
        try:
            value = self.at_sample(expr)
        except Undefined:
            value = 0
        return int(mp.sign(value or self.generic(expr)))

    def sign(self, expr: Expr) -> int:
        """The sign at the sample. What this takes for granted is added to `assumed`."""
        for factor in Mul.make_args(self.condition(expr)):
            if not factor.is_Rational:
                self.assumed[factor * self.likely_sign(factor)] = None
        return self.likely_sign(expr)

    def magnitude(self, expr: Expr) -> Expr:
        return expr if self.sign(expr) >= 0 else -expr

    def root(self, square: Expr) -> Expr:
        """The square root, with squares taken out of it."""
        outside, inside = S.One, S.One
        # The number comes last, or sympy would multiply it into the first bracket.
        for factor in sorted(Mul.make_args(tidy(square)), key=lambda factor: bool(factor.is_Rational)):
            base, power = factor.as_base_exp()
            if factor.is_Rational or not power.is_Integer:
                inside *= factor
            else:
                outside *= base ** (power // 2)
                inside *= base ** (power % 2)
        coefficient, rest = sympy.factor_terms(inside).as_coeff_Mul() if inside.is_Add else inside.as_coeff_Mul()
        surd = sympy.sqrt(rest if coefficient > 0 else -rest)
        if rest.is_Add and rest.is_number and length_of(rest) < 12 and not rest.has(sympy.Function):
            surd = min(surd, sympy.sqrtdenest(surd), key=lambda form: form.count(sympy.Pow))
        return self.magnitude(outside) * sympy.sqrt(abs(coefficient)) * surd

    def norm(self, vector: Vec) -> Expr:
        sides = [side for side in (vector.x, vector.y, vector.z) if not self.is_zero(side)]
        if len(sides) < 2:
            return self.magnitude(self.exact(vector.x + vector.y + vector.z))
        return self.root(vector.dot(vector))
