"""An exact expression in numbers of high precision."""

from collections.abc import Callable, Mapping
from functools import lru_cache, reduce
from operator import mul
from typing import Any

import mpmath
from sympy import Expr, Symbol

mp = mpmath.MPContext()
mp.dps = 60
Real = Any  # an mpmath number

# A sum this small beside its largest term has cancelled exactly.
_CANCELLED = mp.mpf(10) ** -42
_NAMES = "sin cos tan cot sec csc asin acos atan acot atan2 exp log sinh cosh tanh asinh acosh sign erf"
_FUNCTIONS: dict[str, Callable[..., Real]] = {name: getattr(mp, name) for name in _NAMES.split()}
_FUNCTIONS |= {"Abs": abs, "Max": max, "Min": min}


class Undefined(ArithmeticError):
    """The expression has no real value at this point."""


@lru_cache(maxsize=4096)
def _holds(expr: Expr, symbol: Symbol) -> bool:
    return symbol in expr.free_symbols


class Point:
    """Values for the symbols, and what expressions come to there."""

    def __init__(self, values: Mapping[Symbol, Real]) -> None:
        self._known: dict[Expr, Real] = {symbol: mp.mpf(value) for symbol, value in values.items()}

    def __call__(self, expr: Expr) -> Real:
        value = self._known.get(expr)
        if value is None:
            try:
                value = self._evaluate(expr)
            except (ZeroDivisionError, ValueError, TypeError) as error:
                raise Undefined from error
            if not isinstance(value, mp.mpf) or mp.isnan(value):
                raise Undefined
            self._known[expr] = value
        return value

    def moved(self, symbol: Symbol, value: Real) -> "Point":
        """The same but for one symbol. It keeps what has been worked out here and does not hold that symbol."""
        point = Point({symbol: value})
        point._known |= {expr: known for expr, known in self._known.items() if not _holds(expr, symbol)}
        return point

    def _evaluate(self, expr: Expr) -> Real:
        if expr.is_Rational:
            return mp.mpf(expr.p) / expr.q
        if expr.is_Float:
            return mp.mpf(expr)
        if expr.is_Mul:
            return reduce(mul, map(self, expr.args))  # mp.fprod takes twice as long
        if expr.is_Add:
            terms = [self(term) for term in expr.args]
            total = mp.fsum(terms)
            return mp.zero if abs(total) < _CANCELLED * max(map(abs, terms)) else total
        if expr.is_Pow:
            return self(expr.base) ** (int(expr.exp) if expr.exp.is_Integer else self(expr.exp))
        if type(expr).__name__ in _FUNCTIONS:
            return self._function(expr)
        if expr.is_Symbol:
            raise Undefined
        values = {symbol: self(symbol) for symbol in expr.free_symbols}
        return mp.mpf(expr.evalf(mp.dps, subs=values))

    def _function(self, call: Expr) -> Real:
        """A function's value; plain zero for the likes of sin π, where only rounding would be left."""
        name = type(call).__name__
        value = _FUNCTIONS[name](*map(self, call.args))
        at_a_root = name in ("sin", "cos", "tan") and abs(value) < _CANCELLED * abs(self(call.args[0]))
        return mp.zero if at_a_root else value


def number(expr: Expr) -> Real:
    """The value of an expression that holds no symbol."""
    return Point({})(expr)
