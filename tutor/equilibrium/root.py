"""A root with the reason for it, and the lines and quadratics that most roots come from."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy
from sympy import Expr, Symbol

from tutor.equilibrium.root_reasons import (
    CollectedAngle,
    HalfAngle,
)
from tutor.exact.numeric import Undefined
from tutor.exact.numerics import Numerics
from tutor.exact.roots.algebraic import low_degree_roots
from tutor.working.steps import Formula, Reason

_LARGEST_WHOLE = 200
FIGURES = 70  # so that the equation is zero to all the figures that `Numerics` keeps


@dataclass(frozen=True)
class Root:
    value: Expr
    how: Reason | None = None  # None where the equation is linear
    other: Expr | None = None  # the other root of a quadratic
    approximate: bool = False

    def result(self, unknown: Symbol) -> Formula:
        """The line that gives it. An angle follows on the line of its sine, cosine or tangent."""
        return Formula(
            unknown,
            self.value,
            self.value,
            shown="result" if isinstance(self.how, CollectedAngle | HalfAngle) else "as built",
        )


def is_real(value: Expr, numerics: Numerics) -> bool:
    try:
        numerics.at_sample(value)
    except Undefined:
        return False
    return True


def as_shown(powers: Sequence[Expr], numerics: Numerics) -> tuple[Expr, ...]:
    """The coefficients as the page gives them: small whole numbers, or else led by 1, or else by a positive term."""
    if all(value.is_Rational for value in powers):
        scale = sympy.ilcm(1, *((value / powers[-1]).q for value in powers)) / powers[-1]
        if all(abs(value * scale) <= _LARGEST_WHOLE for value in powers):
            return tuple(value * scale for value in powers)
    lead = powers[-1] if powers[-1].is_number else numerics.likely_sign(powers[-1])
    return tuple(numerics.exact(value / lead) for value in powers)


def solved_as_shown(powers: Sequence[Expr], numerics: Numerics) -> list[Expr]:
    """The real roots of a line or a quadratic, the smaller first. A quadratic is solved in the form that is shown."""
    if len(powers) == 3:
        powers = as_shown(powers, numerics)
    return [numerics.exact(root) for root in low_degree_roots(powers, numerics)]
