"""That an angle is acute is said once, in place of all the signs that follow from it."""

from collections.abc import Sequence

import sympy
from sympy import Expr

from tutor.exact.numerics import Numerics

_POSITIVE_WHEN_ACUTE = (sympy.sin, sympy.cos, sympy.tan, sympy.cot, sympy.sec, sympy.csc)


def acute_and_others(positives: Sequence[Expr], numerics: Numerics) -> tuple[list[Expr], list[Expr]]:
    """Of what is taken as positive: the angles to be called acute, and what does not follow from that."""
    acute = _acute_angles(positives, numerics)
    others = [positive for positive in positives if not _follows_from_acute(positive, acute)]
    return list(dict.fromkeys(map(_whole, acute))), others


def _whole(angle: Expr) -> Expr:
    """θ in place of θ/2 or 45° − θ/2, which are acute if it is."""
    return next((whole for whole in (2 * angle, sympy.pi / 2 - 2 * angle) if whole.is_Symbol), angle)


def _acute_angles(positives: Sequence[Expr], numerics: Numerics) -> list[Expr]:
    """The angles of which a sine, cosine or tangent is taken as positive, and that are drawn acute."""
    acute = []
    for positive in positives:
        if isinstance(positive, sympy.sin | sympy.cos | sympy.tan):
            angle = positive.args[0]
            if not angle.is_number and angle not in acute and 0 < numerics.number(2 * angle / sympy.pi) < 1:
                acute.append(angle)
    # sin(α + β) is positive where both are acute, whether their sum is or not.
    parts = [angle for angle in acute if not any(angle == one + other for one in acute for other in acute)]
    return sorted(parts, key=lambda angle: not angle.is_Symbol)


def _follows_from_acute(positive: Expr, acute: list[Expr]) -> bool:
    if isinstance(positive, _POSITIVE_WHEN_ACUTE) and positive.args[0] in acute:
        return True
    return any(positive == sympy.sin(one + other) for one in acute for other in acute)
