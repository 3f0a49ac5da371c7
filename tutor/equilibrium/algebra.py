"""A few equations solved for as many unknowns, one at a time, with the lines that show how."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from itertools import pairwise, permutations

import sympy
from sympy import Expr, Mul, S, Symbol

from tutor.equilibrium.aimed_force import direction_angle, polar_parts
from tutor.equilibrium.position_roots import HowPositionFollows
from tutor.equilibrium.root import Root
from tutor.equilibrium.root_reasons import (
    Balanced,
    CollectedAngle,
    CollectedPowers,
    Eliminated,
    Equated,
    NoClosedForm,
    OwnPeaks,
    PutInNext,
    RootRejected,
    SizeAndAngle,
    Stationary,
)
from tutor.equilibrium.roots import real_roots, with_collecting_shown
from tutor.exact.angles import size_from_square
from tutor.exact.forms import length_of, put, tidy
from tutor.exact.numeric import Undefined
from tutor.exact.numerics import Numerics
from tutor.exact.roots.algebraic import coefficients, factors_holding
from tutor.exact.roots.angles import turned_near
from tutor.exact.roots.scan import bisected, value_at
from tutor.exact.units import ANGLE, Dimension
from tutor.exact.written import plus, power
from tutor.working.steps import Formula, Item

_POWERS = [10 ** (k / 24) for k in range(-96, 169)]
_NUDGE = 1e-3


@dataclass(frozen=True)
class Condition:
    """name = form = value. The form holds the unknowns."""

    name: Symbol | None
    form: Expr
    value: Expr
    _: KW_ONLY
    is_size: bool = False  # the form is a root or is right only in size, so both sides are squared
    slope: tuple[Symbol, Symbol, Expr] | None = None  # where the form is y/x of a force: those two, and its angle
    of: tuple[Expr, Symbol] | None = None  # where the value is a multiple of another quantity: the factor, and that

    @property
    def residual(self) -> Expr:
        return self.form**2 - self.value**2 if self.is_size else self.form - self.value

    @property
    def line(self) -> Equated:
        names = (self.name,) if self.name is not None else ()
        return Equated(names, self.form, self.value, self.slope, self.is_size, of=self.of)

    def at(self, values: Mapping[Symbol, Expr]) -> "Condition":
        return replace(self, form=put(self.form, values), value=put(self.value, values))

    def told(self, root: Root) -> Root:
        """The root, with algebra that starts from this line as the page shows it."""
        how = root.how
        if isinstance(how, CollectedAngle):
            return replace(root, how=replace(how, is_direct=tidy(self.form).has(sympy.tan(how.unknown))))
        if not isinstance(how, CollectedPowers) or how.squared or self.is_size or self.of:
            return root
        if how.cleared is not None:
            return replace(root, how=replace(how, start="numerator" if self.value == 0 else "fraction"))
        is_in_symbols = len(self.form.free_symbols) > 1  # a form in numbers is shown multiplied out
        if self.value == 0 and is_in_symbols and len(list(factors_holding(self.form, how.unknown))) == 2:
            return replace(root, how=replace(how, start="factors"))
        return root


@dataclass(frozen=True)
class Extreme:
    """A quantity to be made as small or as large as it can be."""

    name: Symbol
    form: Expr
    is_least: bool
    is_on_page: bool = True  # its form is the last result that the page gives
    greatest_of: tuple[Expr, ...] = ()  # where it is the greatest of several forms, of which `form` is one

    @property
    def whole(self) -> Expr:
        """Its form wherever the unknown may be."""
        return sympy.Max(*self.greatest_of, evaluate=False) if self.greatest_of else self.form

    def at(self, values: Mapping[Symbol, Expr]) -> "Extreme":
        return replace(self, form=put(self.form, values), is_on_page=self.form in values)


@dataclass(frozen=True)
class Candidate:
    values: Mapping[Symbol, Expr]
    working: tuple[Item, ...] = ()


class Algebra:
    def __init__(self, numerics: Numerics, dimensions: Mapping[Symbol, Dimension]) -> None:
        self._numerics, self._dimensions = numerics, dimensions

    def candidates(
        self, conditions: Sequence[Condition], unknowns: Sequence[Symbol], extreme: Extreme | None = None
    ) -> list[Candidate]:
        """The real solutions, by the first way that gives any. Squaring may have added some that are false."""
        if extreme and not conditions:
            return self._extremes(extreme, unknowns[0])
        if not conditions:
            return [Candidate({})]
        for way in (self._one_alone, self._size_and_angle, self._by_elimination):
            if found := list(way(conditions, unknowns, extreme)):
                return found
        return []

    def roots(self, residual: Expr, unknown: Symbol) -> list[Root]:
        """In closed form if there is one; otherwise, where there are no other symbols without values, in numbers."""
        numerics = self._numerics
        if roots := real_roots(residual, unknown, numerics.number(unknown), numerics):
            # A linear equation needs no words, even if it has a fraction to clear.
            shown = [with_collecting_shown(root, residual, unknown, numerics) for root in roots]
            return roots if len(roots) == 1 else shown
        if residual.free_symbols != {unknown}:
            return []
        return [Root(sympy.Float(x, 15), NoClosedForm(unknown, ())) for x in self._crossings(residual, unknown)]

    def _crossings(self, residual: Expr, unknown: Symbol) -> Iterator[float]:
        def at(x: float) -> float:
            return value_at(residual, unknown, x, self._numerics)

        places = _POWERS
        if self._dimensions[unknown] == ANGLE:
            places = [math.radians(degrees + 0.01) for degrees in range(-90, 271, 2)]
        for (left, before), (right, after) in pairwise((x, at(x)) for x in places):
            if before * after <= 0 and math.isfinite(before + after):
                inside, outside = (left, right) if before > 0 else (right, left)
                root = bisected(lambda x: at(x) > 0, inside, outside, 60)
                if abs(at(root)) < 1e-6 * max(abs(before), abs(after)):  # not a pole
                    yield root

    def _one_alone(
        self, conditions: Sequence[Condition], unknowns: Sequence[Symbol], extreme: Extreme | None
    ) -> Iterator[Candidate]:
        """Start with an equation that holds one unknown."""
        for condition in conditions:
            held = [symbol for symbol in unknowns if tidy(condition.residual).has(symbol)]
            if len(held) != 1:
                continue
            for root in self.roots(condition.residual, held[0]):
                found = {held[0]: root.value}
                working = (condition.line, *_result(held[0], condition.told(root)))
                for rest in self._rest(conditions, condition, unknowns, extreme, found):
                    link = (PutInNext(held[0]),) if rest.working else ()
                    yield Candidate({**found, **rest.values}, (*working, *link, *rest.working))
            return

    def _rest(
        self,
        conditions: Sequence[Condition],
        used: Condition,
        unknowns: Sequence[Symbol],
        extreme: Extreme | None,
        found: Mapping[Symbol, Expr],
    ) -> list[Candidate]:
        """The solutions of the other equations, with what one of them has given put in."""
        others = [condition.at(found) for condition in conditions if condition is not used]
        if any(other.form.has(S.ComplexInfinity, S.NaN) for other in others):
            return []
        left = [symbol for symbol in unknowns if symbol not in found]
        return self.candidates(others, left, extreme and extreme.at(found))

    def _size_and_angle(
        self, conditions: Sequence[Condition], unknowns: Sequence[Symbol], extreme: Extreme | None
    ) -> Iterator[Candidate]:
        """Two equations that are linear in P cos θ and P sin θ."""
        if len(conditions) != 2 or extreme:
            return
        size, angle = sorted(unknowns, key=lambda symbol: self._dimensions[symbol] == ANGLE)
        parts = polar_parts([condition.residual for condition in conditions], size, angle, self._numerics)
        if parts is None:
            return
        along, across = parts
        value = turned_near(
            direction_angle(along, across, self._numerics), self._numerics.number(angle), self._numerics
        )
        length = size_from_square(along**2 + across**2, self._numerics)
        a, b = sympy.Dummy("a"), sympy.Dummy("b")
        working: tuple[Item, ...] = (
            *(condition.line for condition in conditions),
            SizeAndAngle(size, angle, along, across),
            Formula(angle, value, value, shown="result"),
            Formula(
                size, power(plus(power(a, 2), power(b, 2)), S.Half), length, {a: along, b: across}, shown="in values"
            ),
        )
        yield Candidate({angle: value, size: length}, working)

    def _by_elimination(
        self, conditions: Sequence[Condition], unknowns: Sequence[Symbol], extreme: Extreme | None
    ) -> Iterator[Candidate]:
        """Take from one equation an unknown that it holds linearly, and put that into the others."""
        if len(unknowns) < 2:
            return
        for condition, symbol, form in self._pivots(conditions, unknowns, extreme):
            solutions = []
            goes_on = len(conditions) > 1 or (extreme is not None and extreme.form != symbol)
            for rest in self._rest(conditions, condition, unknowns, extreme, {symbol: form}):
                if (value := self._defined(put(form, rest.values))) is not None:
                    back = Formula(symbol, form, value, shown="collected")
                    working = (condition.line, Eliminated(symbol, form, goes_on), *rest.working, back)
                    solutions.append(Candidate({**rest.values, symbol: value}, working))
            if solutions:
                yield from solutions
                return

    def _pivots(
        self, conditions: Sequence[Condition], unknowns: Sequence[Symbol], extreme: Extreme | None
    ) -> list[tuple[Condition, Symbol, Expr]]:
        """Each equation with an unknown that it gives in terms of the rest, and that form: the simplest first."""
        pivots = []
        for condition in conditions:
            for symbol in unknowns:
                terms = coefficients(sympy.numer(sympy.together(condition.residual)), symbol) or {}
                if (1,) in terms and terms.keys() <= {(0,), (1,)} and not self._numerics.is_zero(terms[1,]):
                    form = self._numerics.exact(-terms.get((0,), S.Zero) / terms[1,])
                    is_kept_to_last = extreme is not None and symbol == extreme.name
                    trouble = is_kept_to_last, terms[1,].has(*unknowns), length_of(form)
                    pivots.append((trouble, (condition, symbol, form)))
        return [pivot for _, pivot in sorted(pivots, key=lambda ranked: ranked[0])]

    def _defined(self, value: Expr) -> Expr | None:
        try:
            return self._numerics.exact(value) if abs(self._numerics.at_sample(value)) < 1e30 else None
        except Undefined:
            return None

    def _extremes(self, extreme: Extreme, variable: Symbol) -> list[Candidate]:
        if extreme.is_least or not extreme.greatest_of:
            return list(self._balanced(extreme, variable)) or list(self._stationary(extreme, variable))
        # The greatest of several forms has a peak in each, as the moment has under each wheel.
        peaks: list[tuple[Expr, Candidate]] = []
        for form in extreme.greatest_of:
            own = replace(extreme, form=form, is_on_page=False)
            for peak in self._stationary(own, variable) if form.has(variable) else ():
                peaks.append((put(form, peak.values), peak))
        if not peaks:
            return []
        (_, best), *lower = sorted(peaks, key=lambda peak: -self._numerics.number(peak[0]))
        others = tuple((peak.values[variable], value) for value, peak in lower)
        return [replace(best, working=(OwnPeaks(variable, others), *best.working))]

    def _balanced(self, extreme: Extreme, variable: Symbol) -> Iterator[Candidate]:
        """The places where the greatest of several values is least, as one that falls meets one that rises."""
        for falling, rising in permutations(extreme.greatest_of, 2):
            for root in self.roots(falling - rising, variable):
                at = self._numerics.number(root.value)
                step = _NUDGE * (abs(at) or 1)
                greatest = max(value_at(form, variable, at, self._numerics) for form in extreme.greatest_of)
                before, here = (value_at(falling, variable, x, self._numerics) for x in (at - step, at))
                after = value_at(rising, variable, at + step, self._numerics)
                if math.isclose(greatest, here) and here < min(before, after):
                    why = Balanced(extreme.name, variable, falling, rising)
                    *lines, result = _result(variable, root)
                    if root.other is not None and self._numerics.number(root.other) < 0 < at:
                        lines.append(RootRejected(((variable, root.other),), "negative", variable))
                    yield Candidate({variable: root.value}, (why, *lines, result))

    def _stationary(self, extreme: Extreme, variable: Symbol) -> Iterator[Candidate]:
        """The places where the quantity has a minimum, or a maximum, of its size. Only the best are given."""
        form = tidy(extreme.form)
        squared = any(root.exp == S.Half and root.has(variable) for root in form.atoms(sympy.Pow))
        slope = Mul(*factors_holding((form**2 if squared else form).diff(variable), variable))
        top, bottom = sympy.fraction(extreme.form)
        by_denominator = not squared and not top.has(variable) and bottom.is_Add
        if by_denominator:
            slope = bottom.diff(variable)
        elif not squared and not bottom.has(variable):  # the derivative as it comes, with no factor taken out
            slope = extreme.form.diff(variable)
        for root in self._best_turns(form, slope, variable, extreme):
            peak = self._peak(form, variable, root.value)
            restated = not extreme.is_on_page
            why = Stationary(
                extreme.name, form, variable, extreme.is_least, slope, squared, peak, restated, by_denominator
            )
            yield Candidate({variable: root.value}, (why, *_result(variable, Root(root.value) if peak else root)))

    def _best_turns(self, form: Expr, slope: Expr, variable: Symbol, extreme: Extreme) -> list[Root]:
        """The roots of the slope at which the size of the form is least, or greatest. A positive value comes first."""
        sense = 1 if extreme.is_least else -1
        ranked: dict[tuple[bool, float], list[Root]] = {}
        for root in self.roots(slope, variable):
            at = self._numerics.number(root.value)
            step = _NUDGE * (abs(at) or 1)
            sizes = [sense * abs(value_at(form, variable, x, self._numerics)) for x in (at - step, at, at + step)]
            if math.isfinite(sizes[1]) and sizes[1] < min(sizes[0], sizes[2]):
                is_reversed = value_at(form, variable, at, self._numerics) < 0
                ranked.setdefault((is_reversed, float(f"{sizes[1]:.9g}")), []).append(root)
        if not ranked:
            return []
        is_reversed, size = min(ranked)
        # A force that is turned half round has as great a moment the other way. The sense that is drawn is meant.
        is_drawn_negative = not extreme.is_least and not is_reversed and self._numerics.number(form) < 0
        return ranked.get((True, size), ranked[False, size]) if is_drawn_negative else ranked[is_reversed, size]

    def _peak(self, form: Expr, variable: Symbol, value: Expr) -> Expr | None:
        """The sine or cosine that is all that varies in the form, with the sign that makes it 1 at this value."""
        varying = [factor.as_base_exp()[0] for factor in Mul.make_args(form) if factor.has(variable)]
        if len(varying) != 1 or not isinstance(varying[0], sympy.sin | sympy.cos):
            return None
        there = self._numerics.number(put(varying[0], {variable: value}))
        return round(there) * varying[0] if math.isclose(abs(there), 1) else None


def _result(unknown: Symbol, root: Root) -> tuple[Item, ...]:
    """What follows the line of an equation: its algebra, if it needs any, and the root."""
    if root.how is None:
        return (Formula(unknown, root.value, root.value, shown="result"),)
    return HowPositionFollows(unknown, root.how), root.result(unknown)
