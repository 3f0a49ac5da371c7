"""A student's own names and senses for forces, and the notation that writes the working in them.

What is found is always kept in the record's senses. It is turned only where it is read or shown.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TypeVar, cast

from sympy import Expr, Symbol

from tutor.notation.names import symbol_tex
from tutor.notation.writer import Notation
from tutor.problem.unknowns import Unknown
from tutor.reading.normalise import GREEK, name_key
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.steps import Equation, Formula, Term

Item = TypeVar("Item", bound=Equation | Formula)

# Ax and FAB are a letter with a subscript; AB is a member, and Weight a word.
_WITH_SUBSCRIPT = re.compile(r"([A-Z])([a-z]{1,2})|([FTRNMVHW])([A-Z]\w*)")


@dataclass(frozen=True)
class Naming:
    """Only where the student departs from the record."""

    names: tuple[tuple[Expr, str], ...] = ()  # the size of a force, and a name for it. The latest is shown
    turned: frozenset[Symbol] = frozenset()  # drawn against the record's arrow

    def name_of(self, size: Expr) -> str:
        """Empty if the student has given it none."""
        return dict(self.names).get(size, "")

    def named(self, name: str) -> Expr | None:
        """The size that the student calls so."""
        return next((size for size, own in reversed(self.names) if name_key(own) == name_key(name)), None)

    def labelled(self, unknowns: Mapping[Symbol, Unknown]) -> dict[Symbol, Unknown]:
        """Those of the unknowns that the student has named, each with that name as its label."""
        return {size: replace(unknowns[size], label=name_tex(name)) for size, name in self.names if size in unknowns}

    def signed(self, symbol: Expr, value: Expr) -> Expr:
        """A value of the record's, in the sense that the student drew."""
        return -value if symbol in self.turned else value

    def values(self, found: Mapping[Symbol, Expr]) -> dict[Symbol, Expr]:
        return {symbol: self.signed(symbol, value) for symbol, value in found.items()}

    def expr(self, expr: Expr) -> Expr:
        """An expression in the record's symbols, in the student's; and the other way about."""
        turned = self.turned & expr.free_symbols
        return expr.xreplace({symbol: -symbol for symbol in turned}) if turned else expr

    def item(self, item: Item) -> Item:
        """An equation or a formula of the record, as it reads with the student's arrows."""
        if not self.turned:
            return item
        turned = replace(item, terms=tuple(map(self._term, item.terms)))
        return cast(Item, self._formula(turned) if isinstance(turned, Formula) else turned)

    def _formula(self, formula: Formula) -> Formula:
        if formula.symbol in self.turned:
            return replace(formula, expr=-self.expr(formula.expr), value=-formula.value, terms=(), through=())
        return replace(formula, expr=self.expr(formula.expr), through=tuple(map(self.expr, formula.through)))

    def _term(self, term: Term) -> Term:
        return replace(term, sign=-term.sign) if term.source.size in self.turned else term

    def body(self, body: FreeBody) -> FreeBody:
        """The body with the student's arrows."""
        return replace(
            body, forces=tuple(map(self._force, body.forces)), couples=tuple(map(self._couple, body.couples))
        )

    def _force(self, force: Force) -> Force:
        return replace(force, direction=-force.direction, is_turned=True) if force.size in self.turned else force

    def _couple(self, couple: Couple) -> Couple:
        return replace(couple, sense=-couple.sense, is_turned=True) if couple.size in self.turned else couple


class OwnNotation(Notation):
    naming = Naming()


def name_tex(name: str) -> str:
    """A name that a student has typed, as mathematics."""
    found = _WITH_SUBSCRIPT.fullmatch(name)
    if found and "_" not in name and name not in GREEK.values():
        name = "_".join(filter(None, found.groups()))
    return symbol_tex(name)
