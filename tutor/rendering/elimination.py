"""Three or more equations solved together, as in space: no expression is used before the page has shown it."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from sympy import Expr, S, Symbol

from tutor.notation.printer import added_first, as_coefficient, bracketed
from tutor.notation.writer import Notation
from tutor.rendering.equations import SO, Line, combination, result_of
from tutor.working.steps import Equation


class Elimination:
    """Give it the equations in order. `forms` has each carried force as it was last printed."""

    def __init__(self, notation: Notation, values: Mapping[Symbol, Expr], boxed: Collection[Symbol]) -> None:
        self._notation, self._values, self._boxed = notation, values, boxed
        self.forms: dict[Symbol, Expr] = {}

    def rewrite(self, equation: Equation, known: Mapping[Symbol, Expr]) -> dict[Symbol, Line]:
        """A line for each carried force of the equation whose expression later results have changed."""
        lines: dict[Symbol, Line] = {}
        for symbol, form in self.forms.items():
            if known[symbol] != form and any(term.source.size.has(symbol) for term in equation.terms):
                before = f"{self._notation.symbol(symbol)} = {combination(form, self._notation)}"
                lines[symbol] = (before, *self._put_in(form, known), self._ending(symbol, known[symbol]))
                self.forms[symbol] = known[symbol]
        return lines

    def _put_in(self, form: Expr, known: Mapping[Symbol, Expr]) -> list[str]:
        """The same expression with later ones in brackets; nothing if it is one force alone, or is not linear."""
        notation = self._notation
        symbols = sorted((symbol for symbol in form.free_symbols if symbol in notation.unknowns), key=str)
        if form.is_Symbol or any(form.diff(symbol).has(*symbols) for symbol in symbols):
            return []
        rest = form.xreplace(dict.fromkeys(symbols, S.Zero))
        terms = [] if rest == 0 else [notation.value(rest)]
        for symbol in symbols:
            if symbol in known:
                factor = notation.value(form.diff(symbol))
                in_front = factor.removesuffix("1") if factor in ("1", "-1") else as_coefficient(factor)
                terms.append(in_front + bracketed(combination(known[symbol], notation)))
            else:
                terms.append(combination(form.diff(symbol) * symbol, notation))
        return [f"= {added_first(terms)}"]

    def is_found(self, symbol: Symbol, form: Expr) -> bool:
        """Whether every other unknown has cancelled out of its expression."""
        return bool(self._values.get(symbol) == form)

    def _ending(self, symbol: Symbol, form: Expr) -> str:
        if self.is_found(symbol, form):
            return SO + result_of(symbol, form, self._notation, symbol in self._boxed)
        return f"= {combination(form, self._notation)}"

    def as_printed(self, equation: Equation) -> Equation:
        """A force that comes out early is a result there. The rest are put back last first, as each needs the later."""
        if equation.carries and all(self.is_found(symbol, form) for symbol, form in equation.carries.items()):
            return replace(equation, solves=equation.carries, carries={})
        if len(equation.solves) < 2:
            return equation
        first, *others = equation.solves
        waiting = [symbol for symbol in others if self.forms.get(symbol) != equation.solves[symbol]]
        if any(self.forms[symbol].has(*waiting) for symbol in waiting if symbol in self.forms):
            waiting.reverse()
        return replace(equation, solves={symbol: equation.solves[symbol] for symbol in (first, *waiting)})

    def note(self, equation: Equation) -> None:
        """Take note of an equation once it is printed."""
        self.forms |= equation.carries
        for symbol in equation.solves:
            self.forms.pop(symbol, None)
