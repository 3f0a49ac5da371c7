"""Three forces as the sides of a triangle, and the sine and cosine rules on it."""

from dataclasses import dataclass

import sympy
from sympy import Expr, S

from tutor.exact.angles import exact_angle, size_from_square
from tutor.exact.forms import put
from tutor.exact.vectors import Vec
from tutor.exact.written import lettered, over, plus, power, times
from tutor.working.steps import Formula, Mistake, Reason
from tutor.working.worksheet import Worksheet


@dataclass(frozen=True)
class Side:
    """One force of a triangle. `size` and `opposite` are as the working writes them: symbols, or values."""

    size: Expr
    force: Vec  # its true components, to draw it by
    opposite: Expr | None = None  # the angle across from it; None leaves that unmarked
    is_sought: bool = False

    @property
    def is_hypotenuse(self) -> bool:
        return bool(self.opposite == S.Pi / 2)

    @property
    def faces_a_plain_angle(self) -> bool:
        """Whether the angle across from it is as the data give one: θ or 35°, but not 90° − θ or 36.87°."""
        return self.opposite is not None and bool(self.opposite.is_Symbol or (self.opposite / S.Pi).is_Rational)


# The first two lie head to tail. The third either closes the triangle, or is their resultant.
ForceTriangle = tuple[Side, Side, Side]


def _sin(angle: Expr) -> Expr:
    return sympy.sin(angle, evaluate=False)


def _cos(angle: Expr) -> Expr:
    return sympy.cos(angle, evaluate=False)


def cosine_rule(sheet: Worksheet, sought: Side, first: Side, second: Side, why: Reason | None = None) -> Formula:
    """The size of the side `sought`, from the other two and the angle between them."""
    assert sought.opposite is not None
    (a, b), inputs = lettered(first.size, second.size)
    squares = plus(power(a, 2), power(b, 2))
    product = times(2, a, b, _cos(sought.opposite))
    square = plus(*squares.args, times(-1, product))
    mistakes = (
        Mistake("outer-angle", power(plus(squares, product), S.Half)),
        Mistake("added-sizes", plus(a, b)),
        Mistake("wrong-formula", power(squares, S.Half), "right_angle_assumed"),
    )
    value = size_from_square(sheet.with_values(put(square, inputs)), sheet.numerics)
    return sheet.formula(sought.size, power(square, S.Half), inputs, why, mistakes, value)


def sine_rule(sheet: Worksheet, sought: Side, known: Side, sign: int = 1, why: Reason | None = None) -> Formula:
    """The size of the side `sought`, from a known side and the angles across from both; negated if `sign` is −1."""
    assert sought.opposite is not None and known.opposite is not None
    (size,), inputs = ([known.size], {}) if known.size.is_Integer else lettered(known.size)
    own, other = _sin(sought.opposite), _sin(known.opposite)
    third = S.Pi - sought.opposite - known.opposite
    mistakes = (
        Mistake("sine-rule", over(times(sign, size, other), own)),
        Mistake("sine-rule", over(times(sign, size, _sin(third)), other)),
        Mistake("projected", times(sign, size, _cos(third))),
    )
    return sheet.formula(sought.size, over(times(sign, size, own), other), inputs, why, mistakes)


def angle_by_sine_rule(sheet: Worksheet, side: Side, known: Side, why: Reason | None = None) -> Formula:
    """The angle across from `side`, which must be acute, from another side and the angle across from that."""
    assert side.opposite is not None and known.opposite is not None
    (own, other), inputs = lettered(side.size, known.size)
    if side.size.is_Integer and (known.size.is_Symbol or known.size.is_Integer):
        own, other, inputs = side.size, known.size, {}
    sine = over(times(own, _sin(known.opposite)), other)
    value = exact_angle(sympy.asin, sheet.with_values(put(sine, inputs)), sheet.numerics)
    return sheet.formula(side.opposite, sympy.asin(sine, evaluate=False), inputs, why, value=value)
