"""Formulas built as a person writes them: nothing is collected, cancelled or put in another order."""

from sympy import Add, Dummy, Expr, Function, Mul, Pow, S, Symbol


class Between(Function):  # type: ignore[misc]
    """[F] between two limits, as it stands in the working of an integral. Its arguments are F and the limits."""


class BetweenInFractions(Between):
    """The same, with every coefficient as a fraction: x²/2 − x³/3."""


class BetweenInDecimals(Between):
    """The same, with every coefficient as a decimal if the problem is in numbers: 0.1x² − 0.06667x³."""


def plus(*terms: Expr) -> Expr:
    kept = [term for term in terms if term != 0]
    return Add(*kept, evaluate=False) if kept else S.Zero


def minus(first: Expr, second: Expr) -> Expr:
    return plus(first, times(-1, second))


def times(*factors: Expr | int) -> Expr:
    """The numbers among the factors are gathered in front."""
    flat = [part for factor in factors for part in Mul.make_args(S(factor))]
    number, rest = Mul(*(part for part in flat if part.is_Rational)), [part for part in flat if not part.is_Rational]
    return number if number == 0 or not rest else Mul(*([] if number == 1 else [number]), *rest, evaluate=False)


def over(top: Expr | int, bottom: Expr | int) -> Expr:
    return times(top, Pow(bottom, -1, evaluate=False))


def power(base: Expr, exponent: Expr | int) -> Expr:
    return Pow(base, exponent, evaluate=False)


def lettered(*values: Expr) -> tuple[list[Symbol], dict[Symbol, Expr]]:
    """A nameless letter for each value that is no symbol, and what each stands for: the `inputs` of a formula.

    Numbers then keep their own brackets in a product, 2(100)(150). A formula is never printed with these letters.
    """
    letters, inputs = [], {}
    for value in values:
        letter = value if value.is_Symbol else Dummy(real=True)
        letters.append(letter)
        if letter != value:
            inputs[letter] = value
    return letters, inputs


def under_one_root(expr: Expr, keep_factor: bool = False) -> Expr:
    """√(ax), which sympy parts into √a √x; and √(50x), which it makes 5√2 √x. `keep_factor` gives 5√(2x)."""
    if not expr.is_Mul:
        return expr
    roots = [factor for factor in expr.args if factor.is_Pow and abs(factor.exp) == S.Half]
    if len(roots) < 2:
        return expr
    coefficient = expr.args[0]
    is_plain = coefficient.is_Integer or (coefficient.is_Rational and coefficient.q % 5 == 0)  # as √(0.05x) leaves
    if not keep_factor and is_plain and coefficient > 0 and any(root.is_number for root in roots):
        roots.append(coefficient)
    return times(*(factor for factor in expr.args if factor not in roots), power(Mul(*(r**2 for r in roots)), S.Half))
