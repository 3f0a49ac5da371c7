"""The answer key of one problem: any of its quantities, worked out when it is first asked for."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Literal

from sympy import Expr, Mul, Symbol

from tutor.checking.probes import Probes, Span, taken_as_positive
from tutor.errors import InputError
from tutor.exact.units import LENGTH, MOMENT, Dimension
from tutor.kinds.hooks import marking_of
from tutor.kinds.loading import asked, usual
from tutor.kinds.solving import solve
from tutor.problem.base import Asked
from tutor.problem.structure import Structure, X
from tutor.problem.unknowns import Unknown
from tutor.reading.dimensions import dimension_of, without_angle
from tutor.reading.evaluate import Scope
from tutor.reading.normalise import name_key
from tutor.working.solution import Answer, Solution


@dataclass(frozen=True, eq=False)
class Quantity:
    asked: Asked
    answer: Answer | None  # None where statics cannot give it
    solution: Solution  # the working that gives it


@dataclass(frozen=True, eq=False)
class Target:
    """One value to compare with: an answer, or a piece of one."""

    answer: Answer
    value: Expr
    solution: Solution
    span: Span | None = None


class Key:
    """An answer may use the names in `found` for their values."""

    def __init__(self, solution: Solution, found: Mapping[str, Expr] | None = None) -> None:
        self.solution, self.problem = solution, solution.problem
        self.marking = marking_of(self.problem)
        names = {**self.problem.symbols, **(found or {})}
        self.scope = Scope(names, self.problem.units)
        self.scope_with_x = Scope({X.name: X, **names}, self.problem.units)
        self._dimensions = {X: LENGTH, **self.problem.dimensions}
        self._dimension = lru_cache(256)(lambda factors: dimension_of(Mul(*factors), self._dimensions))
        self.dimensions: dict[str, Dimension] = {s.name: d for s, d in self._dimensions.items()}
        self._quantities = {_meaning(a.asked): Quantity(a.asked, a, solution) for a in solution.answers.values()}
        for one in self.problem.find:
            self._quantities.setdefault(_meaning(one), Quantity(one, None, solution))
        self._probes: dict[tuple[object, ...], Probes] = {}

    def asked(self, name: str) -> Asked:
        """What a name means. Letter case is forgiven where the name means nothing as it stands."""
        try:
            return asked(self.problem, name)
        except InputError:
            for spelling in self._respelt(name.strip()):
                try:
                    return asked(self.problem, spelling)
                except InputError:
                    continue
            raise

    def _respelt(self, name: str) -> Iterator[str]:
        """Other spellings of a name, the likeliest first."""
        if len(alike := self._by_folded_name.get(_folded(name), ())) == 1:
            yield from alike
        if found := re.fullmatch(r"([FMNVT])_?(\w+?)([xyz]?)", name):  # as the page prints it: N_B, or F_Bx
            at_a_cut = f"{found[1]}_{found[3]}({found[2]})" if found[3] else f"{found[1]}({found[2]})"
            yield from (one.name for one in self.problem.find if one.name == at_a_cut)
        if isinstance(self.problem, Structure) and (found := re.fullmatch(r"([HV])_?(\w+)", name)):
            yield f"{found[2]}_{'x' if found[1] == 'H' else 'y'}"
        if found := re.fullmatch(r"[FTNS]_?([\w-]{2,})", name, re.IGNORECASE):
            yield from (found[1], found[1].upper())
        yield from (name.upper(), name.capitalize(), name.lower(), name.replace(" ", "_"))

    @cached_property
    def _by_folded_name(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for name in (*usual(self.problem), *(one.name for one in self.problem.find)):
            found.setdefault(_folded(name), set()).add(name)
        return found

    def quantity(self, name: str) -> Quantity:
        """The quantity with this name. The problem is solved again if it was not asked for."""
        one = self.asked(name)
        if _meaning(one) not in self._quantities:
            # Beside the others, it is taken at the same limit and with the same symbols.
            find = (one,) if self.problem.answers_stand_alone else (*self.problem.find, one)
            solution = solve(self.problem.asking(find))
            self._quantities[_meaning(one)] = Quantity(one, solution.answers.get(one.name), solution)
        return self._quantities[_meaning(one)]

    def of_working(self, symbol: Symbol) -> Quantity:
        """A value that the steps find on the way, whether or not a name of `find` stands for it."""
        one = Asked(symbol.name, "working", symbol=symbol)
        if one not in self._quantities:
            solution = self.solution if symbol in self.solution.values else self.complete
            answer = next((a for a in solution.answers.values() if a.symbol == symbol), None)
            if answer is None and symbol in solution.values:
                unknown = solution.unknowns[symbol]
                positive = _positive(unknown)
                answer = Answer(one, solution.values[symbol], unknown.dimension, symbol, positive=positive)
            self._quantities[one] = Quantity(one, answer, solution)
        return self._quantities[one]

    @cached_property
    def complete(self) -> Solution:
        """The working of all that is usually asked, with every force found."""
        every = tuple(asked(self.problem, name) for name in usual(self.problem))
        if self.problem.unknowns and any(one.quantity in ("least", "greatest") for one in self.problem.find):
            return self.solution
        asked_already = set(map(_meaning, self.problem.find))
        more = [one for one in every if _meaning(one) not in asked_already]
        by_joints = not any(step.type == "section" for step in self.solution.steps)
        if by_joints and not more:
            return self.solution
        try:
            solution = solve(self.problem.asking((*self.problem.find, *more), in_full=True))
        except InputError:  # what was not asked may have no closed form
            return self.solution
        return solution if solution.problem.symbols == self.problem.symbols else self.solution

    def dimension(self, value: Expr) -> Dimension | None:
        """From its symbols alone, with an angle as a number; None where it adds unlike things."""
        found = self._dimension(tuple(factor for factor in Mul.make_args(value) if not factor.is_number))
        return found and without_angle(found)

    def probes(self, solution: Solution, typed: Expr, span: Span | None = None) -> Probes:
        """Where to compare typed text. A symbol that it leaves out has its given value, if it has one."""
        given = solution.problem.given
        fixed = frozenset(given.keys() - typed.free_symbols) if given else frozenset()
        known_by = taken_as_positive(solution), fixed, span, bool(given)
        if known_by not in self._probes:
            self._probes[known_by] = Probes(solution, fixed, span)
        return self._probes[known_by]


def _positive(unknown: Unknown) -> Literal["tension", "right", "up", "ccw", ""]:
    """The sense in which the working takes an unknown as positive, where that has a word."""
    if unknown.role == "axial":
        return "tension"
    if unknown.role != "reaction":
        return ""
    if unknown.dimension == MOMENT:
        return "ccw"
    if unknown.symbol.name.endswith("_x"):
        return "right"
    if unknown.symbol.name.endswith("_y"):
        return "up"
    return ""


def _meaning(one: Asked) -> Asked:
    """What is asked, whatever name it was asked by."""
    return replace(one, name="")


def _folded(name: str) -> str:
    return name_key(name).replace(" ", "").casefold()
