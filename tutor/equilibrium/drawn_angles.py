"""Where an angle that has been found is not as the figure shows it."""

import math
from collections.abc import Mapping

from sympy import Expr, Symbol

from tutor.equilibrium.root_reasons import NotAsDrawn
from tutor.exact.units import ANGLE
from tutor.problem.base import Problem


def not_as_drawn(problem: Problem, values: Mapping[Symbol, Expr]) -> list[NotAsDrawn]:
    """The angles that are drawn acute, and come out in another quadrant."""
    numerics, remarks = problem.numerics(), []
    for symbol, value in values.items():
        is_drawn_acute = problem.dimensions.get(symbol) == ANGLE and 0 < numerics.number(symbol) < math.pi / 2
        if is_drawn_acute and value.is_number and not -1e-9 < numerics.number(value) < math.pi / 2 + 1e-9:
            remarks.append(NotAsDrawn(symbol, is_negative=numerics.number(value) < 0))
    return remarks
