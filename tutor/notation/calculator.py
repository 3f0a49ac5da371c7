"""What a reader's calculator makes of a line that we have printed: the numbers as they stand, already rounded."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

_NUMBER = r"\d+(?:\.\d+)?(?: \\times 10\^\{-?\d+\})?"
_TOKEN = re.compile(rf"{_NUMBER}|\^\\circ|\\[a-z]+|\S")
_RESULT = re.compile(rf"(-?{_NUMBER})(\^\\circ)?(?:\\ \\(?:text|mathrm).*)?")
_GROUPING = re.compile(r"(?<=\d)\\,(?=\d{3})")
_UNSEEN = re.compile(r"\\left|\\right(?!arrow)|\\[,!]|\\boxed\{|^.*:\\quad")
_CLOSING = {"(": ")", "{": "}", "[": "]", r"\lvert": r"\rvert"}
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    r"\sin": math.sin,
    r"\cos": math.cos,
    r"\tan": math.tan,
    r"\arcsin": math.asin,
    r"\arccos": math.acos,
    r"\arctan": math.atan,
    r"\sqrt": math.sqrt,
    r"\ln": math.log,
}
_THE_UNKNOWN = "?"


@dataclass(frozen=True)
class Calculation:
    """A piece of arithmetic and the result that is printed for it."""

    working: str  # LaTeX; if it holds the unknown, it equals zero
    printed: Decimal
    in_degrees: bool
    is_boxed: bool

    @property
    def operands(self) -> list[Decimal]:
        return [_decimal(number) for number in re.findall(_NUMBER, self.working)]

    @property
    def is_plain_sum(self) -> bool:
        """Whether it only adds and subtracts, so that a reader checks it by eye."""
        return not re.sub(rf"{_NUMBER}|\^\\circ|[-+ ?]|\(-{_NUMBER}\)", "", self.working)

    def result(self, replaced: Mapping[Decimal, Decimal]) -> float:
        """What the calculator shows, with some operands `replaced` by others."""
        unit = math.radians(1) if self.in_degrees else 1.0
        near = float(self.printed) * unit
        value = _Keys(self.working, near, replaced).whole()
        if _THE_UNKNOWN in self.working:  # one step of Newton's method, from the printed result
            step = 1e-4 * near
            value = near - value * step / (_Keys(self.working, near + step, replaced).whole() - value)
        return value / unit


def calculations_in(line: str) -> Iterator[Calculation]:
    """Those of `x = 2(1.5) = 3` and of `2x − 6 = 0 ⇒ x = 3`, in LaTeX. Whatever else a line holds is passed over."""
    is_boxed = r"\boxed" in line
    line = _UNSEEN.sub("", _GROUPING.sub("", line))
    statements = [[side.strip() for side in part.split("=")] for part in line.split(r"\quad\Rightarrow\quad")]
    for sides in statements:
        for working, result in pairwise(sides):
            yield from _calculation(working, result, is_boxed)
    for equation, solved in pairwise(statements):
        if equation[1:] == ["0"] and solved[1:] and solved[0]:
            yield from _calculation(_with_unknown_marked(equation[0], solved[0]), solved[1], is_boxed)


def _with_unknown_marked(terms: str, name: str) -> str:
    return re.sub(rf"(?<![a-z\\]){re.escape(name)}", _THE_UNKNOWN, terms)


def _decimal(number: str) -> Decimal:
    return Decimal(number.replace(r" \times 10^{", "e").removesuffix("}"))


def _calculation(working: str, result: str, is_boxed: bool) -> Iterator[Calculation]:
    """One, or none unless `working` is all numbers and `result` is one number, other than zero."""
    found = _RESULT.fullmatch(result) or _RESULT.fullmatch(result.removesuffix("}"))  # which may close a box
    if not found:
        return
    calculation = Calculation(working, _decimal(found[1]), bool(found[2]), is_boxed)
    try:
        calculation.result({})
    except (ValueError, ArithmeticError):
        return
    if calculation.printed and len(calculation.operands) > 1:
        yield calculation


class _Keys:
    """Keys in an expression from left to right. Raises ValueError at anything that is not arithmetic."""

    def __init__(self, working: str, unknown: float, replaced: Mapping[Decimal, Decimal]) -> None:
        self._tokens: list[str] = ["", *reversed(_TOKEN.findall(working))]
        self._unknown, self._replaced = unknown, replaced

    def whole(self) -> float:
        return self._sum_up_to("")

    def _took(self, token: str) -> bool:
        if self._tokens[-1] != token:
            return False
        self._tokens.pop()
        return True

    def _sum_up_to(self, end: str) -> float:
        total = 0.0
        while not self._took(end):
            if self._took("-"):
                total -= self._product(end)
            else:
                self._took("+")
                total += self._product(end)
        return total

    def _product(self, end: str) -> float:
        product = self._power()
        while self._tokens[-1] not in ("+", "-", end):
            product = product / self._power() if self._took("/") else product * self._power()
        return product

    def _power(self) -> float:
        base = self._factor()
        if self._took(r"^\circ"):
            return math.radians(base)
        return math.pow(base, self._factor()) if self._took("^") else base

    def _factor(self) -> float:
        token = self._tokens.pop()
        if token in _CLOSING:
            inside = self._sum_up_to(_CLOSING[token])
            return abs(inside) if token == r"\lvert" else inside
        if token in _FUNCTIONS:
            return _FUNCTIONS[token](self._factor() if token == r"\sqrt" else self._power())
        if token == r"\frac":
            return self._factor() / self._factor()
        if token == r"\pi":
            return math.pi
        if token == _THE_UNKNOWN:
            return self._unknown
        if not token[:1].isdigit():
            raise ValueError(token)
        return float(self._replaced.get(_decimal(token), _decimal(token)))
