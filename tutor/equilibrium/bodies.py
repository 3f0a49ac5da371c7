"""A free body in numbers: the one place where its forces and couples become rows."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from sympy import Expr, S

from tutor.equilibrium.lines import Line, Turn, place_of, scaled
from tutor.equilibrium.rows import CONSTANT, Row, collected, net
from tutor.equilibrium.sums import SUM_FOR, Sum
from tutor.exact.forms import put
from tutor.exact.numerics import Numerics
from tutor.working.bodies import PLANE_PARTICLE, SPACE_PARTICLE, Couple, Force, FreeBody, Freedom, Freedoms
from tutor.working.equations import effect_of
from tutor.working.steps import Equation
from tutor.working.worksheet import Worksheet

Action = Line | Turn
Factors = Mapping[str, Expr]  # a size as a sum: each unknown's key with its factor, and under CONSTANT what is known


@dataclass(frozen=True, eq=False)
class Body:
    """A kind's planner adds what it needs to know of a body in a subclass."""

    actions: tuple[Action, ...]
    freedoms: Freedoms

    @property
    def is_particle(self) -> bool:
        return self.freedoms in (PLANE_PARTICLE, SPACE_PARTICLE)

    @cached_property
    def keys(self) -> tuple[str, ...]:
        """The unknowns that act on it."""
        return tuple(dict.fromkeys(action.key for action in self.actions if action.key != CONSTANT))

    @cached_property
    def forces(self) -> tuple[Line, ...]:
        """The lines of its unknown forces."""
        return tuple(action for action in self.actions if isinstance(action, Line) and action.key != CONSTANT)

    @cached_property
    def couples(self) -> tuple[Turn, ...]:
        """Its unknown couples."""
        return tuple(action for action in self.actions if isinstance(action, Turn) and action.key != CONSTANT)

    def terms(self, chosen: Sum) -> dict[str, list[Decimal]]:
        """Each key that is written in a sum, with the coefficient of each of its terms."""
        found: dict[str, list[Decimal]] = {}
        for action in self.actions:
            if share := chosen.share(action):
                found.setdefault(action.key, []).append(share)
        return found

    def row(self, chosen: Sum) -> Row:
        return net(self.terms(chosen))

    @cached_property
    def rows(self) -> dict[Freedom, Row]:
        """All that its equilibrium says."""
        return {freedom: self.row(SUM_FOR[freedom]) for freedom in self.freedoms}


def in_numbers(acting: Force | Couple, factors: Factors, numerics: Numerics) -> list[Action]:
    """A force or a couple as one action for each part of its size."""
    actions: list[Action] = []
    for key, factor in factors.items():
        size = numerics.decimal(factor)
        if isinstance(acting, Force):
            along = scaled(place_of(acting.direction.unit, numerics), size)
            actions.append(Line(key, place_of(acting.at, numerics), along, acting.point))
        else:
            actions.append(Turn(key, scaled(place_of(acting.axis.unit, numerics), acting.sense * size)))
    return actions


def _with_stated(size: Expr, sheet: Worksheet) -> Expr:
    """A force whose value is stated counts as a load."""
    return sheet.problem.stated.get(size, size)


def unknown_factors(size: Expr, sheet: Worksheet) -> Factors:
    """Each unknown in a size, found by now or not, with its factor."""
    return {symbol.name: factor for symbol, factor in sheet.factors_in(_with_stated(size, sheet)).items()}


def all_factors(size: Expr, sheet: Worksheet) -> Factors:
    """The same, and the part of the size that holds no unknown."""
    size = _with_stated(size, sheet)
    unknowns = sheet.factors_in(size)
    return {**unknown_factors(size, sheet), CONSTANT: put(size, dict.fromkeys(unknowns, S.Zero))}


def open_factors(terms: Iterable[tuple[Expr, Expr]], sheet: Worksheet) -> Factors:
    """Of Σ coefficient × size, with the values that have been found put in."""
    return {CONSTANT if key == 1 else key.name: factor for key, factor in sheet.linear_form(terms).items()}


def actions_on(
    body: FreeBody, sheet: Worksheet, factors: Callable[[Expr, Worksheet], Factors] = all_factors
) -> tuple[Action, ...]:
    """With `unknown_factors` the known loads are left off, which is enough to plan a route."""
    actions: list[Action] = []
    for acting in body.actions:
        actions += in_numbers(acting, factors(acting.size, sheet), sheet.numerics)
    return tuple(actions)


def exact_rows(actions: Iterable[Force | Couple], freedoms: Freedoms, sheet: Worksheet) -> list[Factors]:
    """A body's rows with exact coefficients, for work at more than one value of the symbols."""
    actions = list(actions)
    rows = []
    for freedom in freedoms:
        rows.append(open_factors([(effect_of(acting, freedom), acting.size) for acting in actions], sheet))
    return rows


def row_of_terms(terms: Iterable[tuple[Expr, Expr]], sheet: Worksheet) -> Row:
    """The unknowns' coefficients in Σ coefficient × size."""
    shares = []
    for coefficient, size in terms:
        for key, factor in unknown_factors(size, sheet).items():
            shares.append((key, sheet.numerics.decimal(coefficient * factor)))
    return collected(shares)


def row_of(equation: Equation, sheet: Worksheet) -> Row:
    """The unknowns' coefficients in an equation that has been written."""
    return row_of_terms(((term.coefficient, term.source.size) for term in equation.terms), sheet)
