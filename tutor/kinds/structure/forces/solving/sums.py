"""A sum of components or of moments as a formula, with what the usual mistakes make of it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import sympy
from sympy import Add, Expr, Mul, Symbol

from tutor.exact.directions import Direction
from tutor.kinds.structure.forces.solving.work import Work
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.equations import sum_forces
from tutor.working.steps import Equation, Formula, Mistake, Term

_MOST_SEARCHED = 12  # terms; among more, some mistake would explain any value


def terms_along(work: Work, forces: Sequence[Force], axis: Direction) -> tuple[Term, ...]:
    """The components of these forces along an axis."""
    return sum_forces(FreeBody("whole", "whole", tuple(forces)), axis, work.numerics).terms


def summed(
    work: Work,
    symbol: Symbol,
    terms: Sequence[Term],
    meaning: str = "",
    mistakes: Sequence[Mistake] = (),
    about: str = "",
) -> Formula:
    """symbol = the terms, as a person writes them. `mistakes` are besides those that any sum allows."""
    work.sums.append(Equation("M" if about else "F", tuple(terms), about_name=about))
    value = work.value(Add(*(term.expr for term in terms)))
    usual = list(_mistakes_in(terms)) if len(terms) <= _MOST_SEARCHED else []
    if any(term.source in work.masses for term in terms):
        masses = [term.coefficient * work.masses.get(term.source, term.source.size) for term in terms]
        usual.append(Mistake("mass-for-weight", Add(*masses)))
    formula = work.sheet.formula(symbol, total_of(terms), mistakes=[*usual, *mistakes], value=value)
    return replace(formula, terms=tuple(terms), meaning=meaning)


def total_of(terms: Sequence[Term]) -> Expr:
    """Their sum, with even cos 30° left in sight: a calculator that is set to radians spoils that too."""
    products = []
    for term in terms:
        if term.ratio and term.ratio.angle is not None and term.ratio.form != "slope":
            call = getattr(sympy, term.ratio.form)(term.ratio.angle, evaluate=False)
            products.append(Mul(replace(term, ratio=None).expr, call, evaluate=False))
        else:
            products.append(term.expr)
    return Add(*products, evaluate=False) if products else sympy.S.Zero


def _swapped(term: Term) -> Term:
    return replace(term, ratio=replace(term.ratio, value=term.ratio.other)) if term.ratio else term


def _plain_sum(terms: Sequence[Term]) -> Expr:
    return Add(*(term.expr for term in terms), evaluate=False) if terms else sympy.S.Zero


def _mistakes_in(terms: Sequence[Term]) -> Iterator[Mistake]:
    sources: dict[Force | Couple, list[Term]] = {}
    for term in terms:
        sources.setdefault(term.source, []).append(term)
    if any(term.ratio for term in terms):
        yield Mistake("swapped-trig", _plain_sum([_swapped(term) for term in terms]))
    for source, own in sources.items():
        others = [term for term in terms if term.source != source]
        if others:
            yield Mistake("omitted-force", _plain_sum(others), "one_left_out")
        if others and own[0].ratio:
            yield Mistake("swapped-trig", _plain_sum([*others, *map(_swapped, own)]), "one_swapped")
        if own[0].ratio and own[0].arm is None:
            yield Mistake("unresolved", _plain_sum([*others, replace(own[0], ratio=None)]), "one_unresolved")
    for index, term in enumerate(terms):
        yield Mistake("sign", _plain_sum([*terms[:index], replace(term, sign=-term.sign), *terms[index + 1 :]]))
