"""A limit that no finite forces reach: as it is neared, those that hold the frame grow without bound.

The loads then count for nothing beside those forces, so the limit is where the supports can balance one another.
"""

import math
from itertools import combinations

from sympy import Expr, Matrix, Mul, Symbol

from tutor.equilibrium.limits.cases import Case
from tutor.equilibrium.limits.ends import Limits, Worked
from tutor.equilibrium.root import Root
from tutor.equilibrium.roots import is_at, nearest_root
from tutor.exact.forms import tidy
from tutor.exact.numeric import Point
from tutor.exact.roots.scan import along
from tutor.kinds.structure.rough import reasons as reasons
from tutor.kinds.structure.rough.contacts import AdmissibleFrame
from tutor.working.steps import Formula, Step

_MOST_FORCES = 10  # in a determinant that is worked out in symbols


def jams(limits: Limits, admissible: AdmissibleFrame, side: int, near: float) -> bool:
    """Whether the margin leaps below zero at this limit. Where motion impends, it passes through zero."""
    margin = along(admissible.margin, limits.at_rest.unknown, limits.sheet.numerics.at_sample)
    scale = side * (abs(near) + 1e-4)
    close, further = margin(near + 1e-9 * scale), margin(near + 1e-6 * scale)
    return math.isfinite(close) and close < further / 2 < 0


def work_jam(limits: Limits, admissible: AdmissibleFrame, side: int, near: float, tag: str) -> Worked | None:
    """Write the step that finds such a limit. None where it has no closed form, or the frame is too large."""
    sheet, unknown = limits.sheet, limits.at_rest.unknown
    free = len(admissible.equilibrium(sheet.numerics.generic).freedoms())
    beyond = Point({**sheet.numerics.values, unknown: near + side * 1e-7 * (abs(near) + 1e-4)})
    for at_limit in combinations(admissible.tightest_limits(beyond), free):
        matrix = Matrix(admissible.without_loads(at_limit))
        if not matrix.is_square or matrix.rows > _MOST_FORCES:
            return None
        determinant = tidy(matrix.det(method="berkowitz"))
        root = nearest_root(determinant, unknown, near, sheet.numerics)
        if root is None or not is_at(root, near, sheet.numerics):
            continue
        case = Case(sheet, tag)
        result = limits.trial(side, limits.at_rest.case_number(side), alone=True)
        case.take(result, root.value)
        points = tuple(dict.fromkeys(giving.point for giving in at_limit))
        why = reasons.Jammed(unknown, side, points, _with_unknown(determinant, unknown))
        sheet.steps.append(Step("case", "whole", why, (Formula(result, root.value, root.value),)))
        return Worked(case, Root(root.value), reasons.ForcesUnbounded())
    return None


def _with_unknown(product: Expr, unknown: Symbol) -> Expr:
    """The factors of its numerator that hold the unknown."""
    numerator, _ = product.as_numer_denom()
    return Mul(*(factor for factor in Mul.make_args(tidy(numerator)) if factor.has(unknown)))
