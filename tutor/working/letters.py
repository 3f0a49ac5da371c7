"""Formulas in the letters of a textbook, built in the order in which they are written."""

from collections.abc import Mapping, Sequence

from sympy import Expr, Symbol, evaluate

from tutor.working.steps import Formula, Mistake
from tutor.working.worksheet import Worksheet


class Letters:
    """Gives each datum its customary letter, and records formulas that use them."""

    def __init__(self, sheet: Worksheet) -> None:
        self.sheet = sheet
        self._values: dict[Symbol, Expr] = {}

    def __call__(self, name: str, value: Expr) -> Expr:
        """The letter for a value. One in symbols stands for itself, as does one whose letter the problem has taken."""
        if value.is_Symbol or name in self.sheet.problem.symbols:
            return value
        letter = Symbol(name)
        self._values[letter] = value
        return letter

    def in_values(self, expr: Expr, more: Mapping[Symbol, Expr] | None = None) -> Expr:
        """The formula as it was built, with values in place of its letters."""
        with evaluate(False):
            return expr.xreplace({**self._values, **(more or {})})

    def record(
        self, symbol: Symbol, expr: Expr, mistakes: Sequence[Mistake] = (), value: Expr | None = None
    ) -> Formula:
        """Mistakes may be written in the letters too."""
        inputs = {letter: self._values[letter] for letter in expr.free_symbols if letter in self._values}
        in_values = [Mistake(each.code, each.expr.xreplace(self._values).doit()) for each in mistakes]
        if value is None:
            value = self.sheet.numerics.exact(self.sheet.with_values(expr.xreplace(inputs).doit()))
        return self.sheet.formula(symbol, expr, inputs, mistakes=in_values, value=value)
