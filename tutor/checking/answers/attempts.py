"""From typed text to the value that was meant, with no look at the right answer's value."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum

from sympy import Expr

from tutor.checking.answers.senses import sign_meant, signs_of_senses
from tutor.checking.answers.typed import Typed
from tutor.checking.key import Key, Target
from tutor.checking.probes import Probes
from tutor.checking.result import UnreadableError
from tutor.exact.units import ANGLE, FORCE, NUMBER, Dimension
from tutor.problem.structure import X
from tutor.reading.dimensions import without_angle
from tutor.reading.expression import Reading, readings
from tutor.reading.tree import (
    ANGLE_UNITS,
    Call,
    Name,
    Negative,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Tree,
    Unit,
    children,
    holds,
    terms_of,
    walk,
)

_ZERO = re.compile(r"zero|nil|none|null|nought", re.IGNORECASE)
_SHOWN_SENSES = {"tension": "(T)", "compression": "(C)"}
_FIGURES_OF_A_ROUNDED_COEFFICIENT = 3


class Fit(IntEnum):
    """How well the dimension of a typed value suits the quantity, from best to worst."""

    RIGHT = 0
    AS_GIVEN = 1  # right, once the data that the problem gives as plain numbers are allowed for
    IN_FORCE = 2  # not seen to be wrong in its power of force
    WRONG = 3


@dataclass(frozen=True, eq=False)
class Attempt:
    """One expression of an answer, as it was meant."""

    reading: Reading
    value: Expr  # with the sign that the words give it
    probes: Probes
    fit: Fit
    figures: int | None  # None for an exact form

    @property
    def has_unit(self) -> bool:
        return bool(self.reading.units) or _is_angle(self.reading)

    def agrees(self, target: Target, tolerance: float, value: Expr | None = None) -> bool:
        """Whether it, or another `value` written as precisely, is the target's. Only a rounded one may be off."""
        rounded = self.figures is not None or target.answer.approximate
        return self.probes.agree(self.value if value is None else value, target.value, tolerance if rounded else 0)


def attempts(text: str, typed: Typed, target: Target, key: Key) -> list[Attempt]:
    """The one reading whose dimension fits; or one for each meaning of a comma before three digits."""
    scope = key.scope_with_x if target.span else key.scope
    found = readings("0" if _ZERO.fullmatch(text) else text, scope, angle=target.answer.dimension == ANGLE)
    if target.answer.dimension == FORCE and _ends_with_an_angle(found[0].tree):
        raise UnreadableError("angle_beside")
    signs = signs_of_senses(target) if typed.senses else {}
    sampled = key.problem.sample.keys() | key.problem.given.keys()
    made = []
    for reading in best_readings(found, lambda one: _fit(one, target, key)):
        probes = key.probes(target.solution, reading.value, target.span)
        sign = sign_meant(typed, reading.value, signs, probes, sampled=reading.value.free_symbols <= sampled)
        made.append(Attempt(reading, sign * reading.value, probes, _fit(reading, target, key), _figures(reading)))
    return made


def best_readings(found: Sequence[Reading], misfit: Callable[[Reading], int]) -> list[Reading]:
    """For each way of taking the commas, the reading that fits best. Two that fit equally well are refused."""
    if len(found) == 1:
        return list(found)
    by_commas: dict[tuple[str, ...], list[Reading]] = {}
    for reading in found:
        numbers = tuple(node.text for node in walk(reading.tree) if isinstance(node, Number))
        by_commas.setdefault(numbers if reading.thousands else (), []).append(reading)
    return [_best_reading(group, misfit) for group in by_commas.values()]


def _best_reading(group: Sequence[Reading], misfit: Callable[[Reading], int]) -> Reading:
    misfits = [misfit(reading) for reading in group]
    least = min(misfits)
    best = [reading for reading, own in zip(group, misfits, strict=True) if own == least]
    # Where none fits, the answer is wrong however it is read.
    if len({reading.value for reading in best}) > 1 and least < Fit.WRONG:
        raise UnreadableError("ambiguous", readings=[reading.echo for reading in best[:4]])
    return best[0]


def _fit(reading: Reading, target: Target, key: Key) -> Fit:
    """Where a problem gives some data as plain numbers, a right answer need not show its whole dimension."""
    if _is_angle(reading) and target.answer.dimension != ANGLE:
        return Fit.WRONG
    wanted = without_angle(target.answer.dimension)
    if reading.units:
        return _fit_with_units(reading, wanted, target, key)
    return _fit_without_units(reading, wanted, target, key)


def _fit_with_units(reading: Reading, wanted: Dimension, target: Target, key: Key) -> Fit:
    typed = _plain(reading.dimension(key.dimensions))
    if typed == wanted:
        return Fit.RIGHT
    of_units_alone = _plain(reading.dimension({}))
    if of_units_alone == wanted:
        return Fit.AS_GIVEN
    if target.span and reading.value.has(X) and typed is None:
        return Fit.AS_GIVEN  # as in `12 - 4x kN`, whose numbers hide their own units
    return Fit.WRONG


def _fit_without_units(reading: Reading, wanted: Dimension, target: Target, key: Key) -> Fit:
    typed = key.dimension(reading.value)
    if typed == wanted or reading.value == 0:
        return Fit.RIGHT
    if typed == NUMBER and target.value.free_symbols <= key.problem.given.keys() and not reading.names:
        return Fit.RIGHT  # a bare number, where the answer comes to one
    shown = key.dimension(target.value)  # by the right answer's own symbols
    if shown == wanted or (target.value == 0 and not key.problem.units.length):
        return Fit.WRONG
    if typed == shown:
        return Fit.AS_GIVEN
    if typed is None or shown is None or typed.force == shown.force:
        return Fit.IN_FORCE
    return Fit.WRONG


def _is_angle(reading: Reading) -> bool:
    """Whether the whole of it is marked as degrees or radians."""
    tree = reading.tree.operand if isinstance(reading.tree, Negative) else reading.tree
    return isinstance(tree, Call) and tree.function in ANGLE_UNITS


def _ends_with_an_angle(tree: Tree) -> bool:
    """`80 kN 30°` gives a size and a direction, not a product."""
    if isinstance(tree, Negative):
        return _ends_with_an_angle(tree.operand)
    if not isinstance(tree, Product) or not holds(tree, Unit):
        return False
    last = tree.factors[-1]
    return isinstance(last, Call) and last.function == "deg"


def _plain(dimension: Dimension | None) -> Dimension | None:
    """The dimension with an angle counted as a number."""
    return dimension and without_angle(dimension)


def _figures(reading: Reading) -> int | None:
    """The significant figures of a rounded value. A whole number counts as one, unless it is a short coefficient."""
    if reading.figures is not None:
        return reading.figures
    if holds(reading.tree, Name):
        longest = max((number.figures for number in _coefficients(reading.tree)), default=0)
        return longest if longest >= _FIGURES_OF_A_ROUNDED_COEFFICIENT else None
    numbers = _plain_factors(reading.tree)
    return numbers[0].figures if numbers and len(numbers) == 1 else None


def _coefficients(tree: Tree) -> list[Number]:
    """The number of each term that has only one, as in `9690(R + 20)`. A fraction or a root makes a term exact."""
    numbers = []
    for term in terms_of(tree):
        own = _plain_factors(term)
        if own is not None and len(own) == 1:
            numbers += own
        elif own == []:
            for factor in _brackets_in(term):
                numbers += _coefficients(factor)
    return numbers


def _brackets_in(term: Tree) -> list[Sum]:
    """The sums that are factors of a term, above or below its line."""
    if isinstance(term, Sum):
        return [term]
    if not isinstance(term, Negative | Product | Quotient):
        return []
    return [bracket for part in children(term) for bracket in _brackets_in(part)]


def _plain_factors(tree: Tree) -> list[Number] | None:
    """The numbers of a product of numbers, powers of ten, units and factors in symbols; None for anything else."""
    match tree:
        case Number():
            return [tree]
        case Name() | Unit() | Power(Name() | Unit() | Number(_, "10"), _):
            return []
        case Negative(inner) | Call("deg" | "rad", inner):
            return _plain_factors(inner)
        case Sum() | Call() | Power() if holds(tree, Name):
            return []
        case Quotient(top, bottom) if _plain_factors(bottom) == []:
            return _plain_factors(top)
        case Product(factors):
            numbers = []
            for factor in factors:
                own = _plain_factors(factor)
                if own is None:
                    return None
                numbers += own
            return numbers
    return None


def echo(chosen: Sequence[Attempt], typed: Typed) -> str:
    """How the answer was read, in a form that reads back to the same value."""
    senses = [_SHOWN_SENSES.get(sense, sense) for sense in typed.senses if sense != "zero"]
    if typed.convention and senses:
        senses = [f"(positive {typed.senses[0]})"]
    return " ".join([" = ".join(attempt.reading.echo for attempt in chosen), *senses])
