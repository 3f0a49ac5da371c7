"""A value in numbers and unknowns that a requirement has yet to settle. Nobody would factor it: 1.333 + 0.6667P."""

from collections.abc import Callable, Mapping

import sympy
from sympy import Add, Expr, S

from tutor.exact.forms import length_of, tidy
from tutor.exact.roots.algebraic import shifted_power
from tutor.notation.printer import added_first, is_sum, side_by_side, signed

Write = Callable[[Expr], str]


def waiting_value(expr: Expr, write: Write, as_factor: Write) -> str | None:
    """LaTeX for a fraction, a root or a sum; None for a single term. `write` writes any part of it."""
    if not expr.free_symbols:
        return None
    if sympy.denom(expr).free_symbols:
        return _fraction(expr, write)
    number, rest = expr.as_independent(*expr.free_symbols, as_Add=False)
    if not (rest.is_Pow and rest.exp == S.Half and number.is_positive):
        return _sum(expr, write, as_factor)
    if number.is_Integer and number != 1:
        return side_by_side([write(number), write(rest)])
    return rf"\sqrt{{{write(number**2 * rest.base)}}}"


def _fraction(expr: Expr, write: Write) -> str | None:
    unknowns = expr.free_symbols
    top, bottom = sympy.fraction(expr)
    if bottom.has(sympy.sin, sympy.cos):
        number, rest = expr.as_independent(*unknowns, as_Add=False)  # so that it is not multiplied into a sum
        top, bottom = number * sympy.numer(rest), sympy.denom(rest)
        tidy_top, tidy_bottom = sympy.fraction(tidy(expr))
        if not tidy_bottom.as_independent(*unknowns, as_Add=False)[1].is_Add:  # one compound angle
            top, bottom = tidy_top, tidy_bottom
    if not bottom.free_symbols:
        return None
    number, bottom = bottom.as_independent(*unknowns, as_Add=False)
    top /= number
    if bottom.xreplace(dict.fromkeys(unknowns, S.Zero)).is_negative:  # 24 − 3r², as the parts add up
        top, bottom = -top, -bottom
    rates = {abs(bottom.diff(unknown)) for unknown in bottom.free_symbols}
    if len(rates) == 1 and (rate := rates.pop()).is_Integer and rate >= 20 and 10_000 % rate == 0:
        top, bottom = top / rate, bottom / rate  # 34.335 + W, which had been cleared of its decimals
    if not bottom.is_Add and write(bottom).startswith("-"):
        top, bottom = -top, -bottom
    if write(top).startswith("-") and not is_sum(write(top)[1:]):
        return rf"-\frac{{{write(-top)}}}{{{write(bottom)}}}"
    return rf"\frac{{{write(top)}}}{{{write(bottom)}}}"


def _term(number: Expr, rest: Expr, keeps_pi: bool, write: Write, as_factor: Write) -> str:
    """A number times what holds the unknown. With `keeps_pi` it reads πr², as the formula has it."""
    if rest == 1:
        return write(number)
    has_pi = keeps_pi and _is_multiple_of_pi(number)
    size = write(number / S.Pi if has_pi else number)
    in_front = size.removesuffix("1") if size in ("1", "-1") else size
    return side_by_side([in_front + r"\pi" if has_pi else in_front, as_factor(rest)])


def _sum(expr: Expr, write: Write, as_factor: Write) -> str | None:
    unknowns = expr.free_symbols
    numbers: dict[Expr, Expr] = {}
    for term in Add.make_args(expr.expand(trig=False, power_base=False, power_exp=False)):
        number, rest = term.as_independent(*unknowns, as_Add=False)
        numbers[rest] = numbers.get(rest, S.Zero) + number
    numbers = {rest: number for rest, number in numbers.items() if write(number) != "0"}
    if len(numbers) < 2 and not any(map(_is_multiple_of_pi, numbers.values())):
        return None
    if whole_power := _as_power_of_a_sum(numbers, write):
        return whole_power
    # Powers fall from left to right, but a line starts with its constant, as the equations give it.
    has_powers = any(rest.is_Pow for rest in numbers)
    order = sorted(numbers, key=lambda rest: (rest != 1, length_of(rest), _exponent(rest)), reverse=has_powers)
    keeps_pi = len(numbers.keys() - {S.One}) == 1
    terms = [_term(numbers[rest], rest, keeps_pi, write, as_factor) for rest in order]
    return " ".join(signed(terms)) if has_powers and len(terms) > 2 else added_first(terms)


def _as_power_of_a_sum(numbers: Mapping[Expr, Expr], write: Write) -> str | None:
    """4.909 − 0.7854(50 − t)⁴, for a polynomial that is such. `numbers` has the coefficient of each power."""
    highest = max(numbers, key=_exponent)
    unknown, degree = highest.as_base_exp()
    if not (unknown.is_Symbol and degree.is_Integer and numbers.keys() <= {unknown**k for k in range(degree + 1)}):
        return None
    shifted = shifted_power([numbers.get(unknown**k, S.Zero) for k in range(degree + 1)])
    if shifted is None or shifted[1] == 0:
        return None
    constant, centre = shifted
    base, factor = unknown - centre, numbers[highest]
    if centre.is_positive:
        base, factor = -base, factor * (-1) ** degree
    size = write(factor)
    power = side_by_side([size[:-1] if size in ("1", "-1") else size, f"({write(base)})^{{{degree}}}"])
    return added_first([write(constant), power]) if constant != 0 else power


def _is_multiple_of_pi(number: Expr) -> bool:
    """Whether it is a whole number of times π."""
    return bool(number != 0 and (number / S.Pi).is_Integer)


def _exponent(term: Expr) -> float:
    exponent = term.as_base_exp()[1]
    return float(exponent) if exponent.is_number else 0
