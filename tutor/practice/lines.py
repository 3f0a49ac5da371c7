"""Equations, formulas and results as displayed lines of Markdown, each showing no more than its name says."""

from collections.abc import Iterable, Mapping

from sympy import Expr, Symbol

from tutor.exact.forms import put
from tutor.practice.naming import OwnNotation
from tutor.rendering.equations import formula_line, left_side, right_side, sum_label
from tutor.working.steps import Equation, Formula

Known = Mapping[Symbol, Expr]
_SENSES: dict[int | None, str] = {1: r"\ \text{(T)}", -1: r"\ \text{(C)}"}


def displayed(pieces: Iterable[str]) -> str:
    """One displayed line, which may break between its pieces."""
    return "$$" + r" \allowbreak ".join(pieces) + "$$"


def paragraphs(*texts: str) -> str:
    """The texts as paragraphs, without those that are empty or repeated."""
    return "\n\n".join(dict.fromkeys(filter(None, texts)))


def sum_named(equation: Equation) -> str:
    """LaTeX for what is summed, with none of its terms."""
    return sum_label(equation).removesuffix(r":\quad")


def in_symbols(item: Equation | Formula, notation: OwnNotation) -> str:
    """The line before any value is put in."""
    item = notation.naming.item(item)
    if isinstance(item, Equation):
        return displayed([sum_label(item), *left_side(item, notation), "= 0"])
    return _formula(item, right_side(item, notation), notation)


def with_values(item: Equation | Formula, notation: OwnNotation, known: Known) -> str:
    """The line with the known values put in; empty where there is nothing to put in."""
    item, known = notation.naming.item(item), notation.naming.values(known)
    if isinstance(item, Equation):
        terms = left_side(item, notation, known)
        return "" if terms == left_side(item, notation) else displayed([*terms, "= 0"])
    return _formula(item, right_side(item, notation, known), notation) if item.values_put_in(known) else ""


def _formula(formula: Formula, pieces: list[str], notation: OwnNotation) -> str:
    """The symbol set equal to these pieces; empty where they are no more than its result."""
    if " ".join(pieces) in (notation.value(formula.value), notation.symbol(formula.symbol)):
        return ""
    return displayed([notation.symbol(formula.symbol), f"= {pieces[0]}", *pieces[1:]])


def worked(formula: Formula, notation: OwnNotation, known: Known) -> str:
    """The whole line, from the formula to its boxed result."""
    return displayed(formula_line(notation.naming.item(formula), notation, notation.naming.values(known), boxed=True))


def result(symbol: Symbol, value: Expr, notation: OwnNotation) -> str:
    """LaTeX for `symbol = value`, then its number at any given values, and T or C after an axial force."""
    unknown = notation.unknowns[symbol]
    equals = r"\approx" if notation.is_rounded(value) else "="
    at_given = put(value, notation.problem.given)
    sense = ""
    if unknown.role == "axial":
        sense = _SENSES.get(notation.numerics.settled_sign(at_given), "")
    value = notation.naming.signed(symbol, value)
    shown = notation.quantity(value, unknown.dimension)
    if at_given.is_number and (number := notation.evaluated(value, unknown.dimension, in_working=True)):
        shown += f" = {number}"
    return f"{notation.symbol(symbol)} {equals} {shown}{sense}"


def boxed(symbol: Symbol, value: Expr, notation: OwnNotation) -> str:
    return displayed([rf"\boxed{{{result(symbol, value, notation)}}}"])
