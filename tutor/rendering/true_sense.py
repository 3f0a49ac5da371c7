"""A solution redrawn with each member in its true sense, so that every member force comes out positive."""

from collections.abc import Mapping
from dataclasses import replace

from sympy import Expr, Symbol

from tutor.working.bodies import Force, FreeBody
from tutor.working.reasons import SignOfResult
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Formula, Item, ScalarProduct, Step, Term, VectorFormula


def in_true_sense(solution: Solution) -> Solution:
    """The answers keep their signs, so that they mean the same in either convention."""
    signs = (item for step in solution.steps for item in step.items if isinstance(item, SignOfResult))
    pushing = {sign.symbol: -sign.symbol for sign in signs if sign.member and sign.sign == -1}
    steps = tuple(_step(step, pushing) for step in solution.steps)
    return replace(solution, steps=steps, values=_values(solution.values, pushing))


def _values(values: Mapping[Symbol, Expr], pushing: Mapping[Symbol, Expr]) -> dict[Symbol, Expr]:
    return {symbol: (-value if symbol in pushing else value).xreplace(pushing) for symbol, value in values.items()}


def _force(force: Force, pushing: Mapping[Symbol, Expr]) -> Force:
    return replace(force, direction=-force.direction) if force.size in pushing else force


def _term(term: Term, pushing: Mapping[Symbol, Expr]) -> Term:
    if isinstance(term.source, Force) and term.source.size in pushing:
        return replace(term, source=_force(term.source, pushing), sign=-term.sign)
    return term


def _vector(vector: VectorFormula, pushing: Mapping[Symbol, Expr]) -> VectorFormula:
    """A push is its size times the reverse of the unit vector."""
    parts, value = (each.each(lambda part: part.xreplace(pushing)) for each in (vector.parts, vector.value))
    operands = tuple(_vector(operand, pushing) for operand in vector.operands)
    return replace(vector, parts=parts, value=value, operands=operands, size=vector.size.xreplace(pushing))


def _item(item: Item, pushing: Mapping[Symbol, Expr]) -> Item:
    if isinstance(item, Formula):
        terms = tuple(_term(term, pushing) for term in item.terms)
        return replace(item, expr=item.expr.xreplace(pushing), terms=terms)
    if isinstance(item, VectorFormula):
        return _vector(item, pushing)
    if isinstance(item, ScalarProduct):
        formula = replace(item.formula, value=item.formula.value.xreplace(pushing))
        return replace(item, formula=formula, operands=tuple(_vector(each, pushing) for each in item.operands))
    if not isinstance(item, Equation):
        return item
    terms = tuple(_term(term, pushing) for term in item.terms)
    return replace(item, terms=terms, solves=_values(item.solves, pushing), carries=_values(item.carries, pushing))


def _body(body: FreeBody, pushing: Mapping[Symbol, Expr]) -> FreeBody:
    forces = tuple(_force(force, pushing) for force in body.forces)
    return replace(body, forces=forces)


def _step(step: Step, pushing: Mapping[Symbol, Expr]) -> Step:
    body = step.body and _body(step.body, pushing)
    return replace(step, body=body, items=tuple(_item(item, pushing) for item in step.items))
