"""What a limit in symbols takes for granted, as expressions that must be positive."""

import sympy
from sympy import Expr, Mul

from tutor.equilibrium.root import Root
from tutor.equilibrium.root_reasons import CollectedPowers
from tutor.exact.forms import length_of
from tutor.exact.numerics import Numerics

_LONGEST_ASSUMPTION = 70


def is_readable(condition: Expr) -> bool:
    """Whether it is short and plain enough to print as an assumption."""
    if length_of(condition) > _LONGEST_ASSUMPTION:
        return False
    return not condition.has(sympy.atan, sympy.acos, sympy.asin, sympy.Float)


def for_a_real_root(root: Root) -> list[Expr]:
    """What must be positive for the formula to have a value, and to be the root that it is at the sample."""
    needs = [power.base for power in root.value.atoms(sympy.Pow) if not power.exp.is_Integer]
    needs += [1 - call.args[0] ** 2 for call in root.value.atoms(sympy.asin, sympy.acos)]
    if isinstance(root.how, CollectedPowers):
        needs.append(root.how.powers[-1])
    return needs


def lead(first: Expr, second: Expr, side: int, numerics: Numerics) -> Expr:
    """Positive when the unknown, on its way out of the range at this `side`, reaches `first` before `second`."""
    if sympy.atan in (first.func, second.func):
        first_tangent, second_tangent = _tangent(first), _tangent(second)
        if first_tangent is not None and second_tangent is not None:
            first, second = first_tangent, second_tangent
    factors = Mul.make_args(numerics.condition(numerics.exact(side * (second - first))))
    sums = [factor for factor in factors if factor.is_Add]
    if len(sums) != 1:
        return Mul(*factors)
    # Beside the one sum, a lone sine or cosine is of an acute angle: only its sign is kept.
    kept = [factor for factor in factors if factor.is_Add or factor.is_Rational]
    signs = [numerics.sign(factor) for factor in factors if factor not in kept]
    return sympy.expand(Mul(*kept, *signs))


def _tangent(angle: Expr) -> Expr | None:
    """The tangent of an angle, where that is simpler than the angle."""
    if angle.func is sympy.atan:
        return angle.args[0]
    return sympy.tan(angle) if angle.is_number else None
