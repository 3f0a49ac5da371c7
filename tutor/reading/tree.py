"""An expression as it was typed, before any arithmetic."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True, slots=True)
class Number:
    value: Fraction
    text: str  # with a decimal point and no separators

    @property
    def is_decimal(self) -> bool:
        return not self.text.isdigit()

    @property
    def figures(self) -> int:
        return max(1, len(self.text.partition("e")[0].replace(".", "").lstrip("0")))


@dataclass(frozen=True, slots=True)
class Name:
    name: str  # as declared, however it was spelt


@dataclass(frozen=True, slots=True)
class Pi:
    pass


@dataclass(frozen=True, slots=True)
class Unit:
    factors: tuple[tuple[str, int], ...]  # names in `tutor.exact.units.UNITS`, with their powers
    text: str


@dataclass(frozen=True, slots=True)
class Negative:
    operand: "Tree"


@dataclass(frozen=True, slots=True)
class Sum:
    terms: tuple["Tree", ...]


@dataclass(frozen=True, slots=True)
class Product:
    factors: tuple["Tree", ...]


@dataclass(frozen=True, slots=True)
class Quotient:
    top: "Tree"
    bottom: "Tree"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Tree"
    exponent: "Tree"


@dataclass(frozen=True, slots=True)
class Call:
    function: str  # `deg` and `rad` stand for those units written after the argument
    argument: "Tree"


Tree = Number | Name | Pi | Unit | Negative | Sum | Product | Quotient | Power | Call

TRIGONOMETRIC = frozenset({"sin", "cos", "tan", "cot", "sec", "csc"})
INVERSE = frozenset({"asin", "acos", "atan", "acot"})
HYPERBOLIC = frozenset({"sinh", "cosh", "tanh", "asinh", "acosh"})
EXTREMES = frozenset({"max", "min"})  # the argument is a Sum, whose terms are the values compared
ANGLE_UNITS = frozenset({"deg", "rad"})


def whole(value: int) -> Number:
    return Number(Fraction(value), str(value))


def product(factors: list[Tree]) -> Tree:
    return factors[0] if len(factors) == 1 else Product(tuple(factors))


def terms_of(tree: Tree) -> tuple[Tree, ...]:
    """The top-level terms in typed order, each with its sign."""
    return tree.terms if isinstance(tree, Sum) else (tree,)


def children(tree: Tree) -> tuple[Tree, ...]:
    match tree:
        case Negative(only) | Call(_, only):
            return (only,)
        case Sum(parts) | Product(parts):
            return parts
        case Quotient(first, second) | Power(first, second):
            return first, second
    return ()


def walk(tree: Tree) -> Iterator[Tree]:
    """Every node, in typed order."""
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        yield node
        waiting.extend(reversed(children(node)))


def holds(tree: Tree, *kinds: type) -> bool:
    return any(isinstance(node, kinds) for node in walk(tree))


def names_in(tree: Tree) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.name for node in walk(tree) if isinstance(node, Name)))


def written(tree: Tree) -> str:
    """Plain text that shows how the expression was read, and that reads back in one way."""
    match tree:
        case Number(_, text) | Name(text) | Unit(_, text):
            return text
        case Negative(operand):
            return "-" + _bracketed(operand, Sum, Negative)
        case Sum(terms):
            return _written_sum(terms)
        case Product(factors):
            return _written_product(factors)
        case Quotient(top, bottom):
            return f"{_bracketed(top, Sum, Quotient)}/{_bracketed(bottom, Sum, Negative, Product, Quotient)}"
        case Power(base, exponent):
            return _written_power(base, exponent)
        case Call(function, argument):
            return _written_call(function, argument)
    return "pi"


def _written_sum(terms: tuple[Tree, ...]) -> str:
    text = _bracketed(terms[0], Sum)
    for term in terms[1:]:
        shown = _bracketed(term, Sum)
        text += f" - {shown[1:]}" if shown[0] == "-" else f" + {shown}"
    return text


def _written_product(factors: tuple[Tree, ...]) -> str:
    """With a space before a unit, and a star before any other factor."""
    text = ""
    for factor in factors:
        if text:
            base = factor.base if isinstance(factor, Power) else factor
            text += " " if isinstance(base, Unit) else "*"
        text += _bracketed(factor, Sum, Negative, Quotient)
    return text


def _written_power(base: Tree, exponent: Tree) -> str:
    compound = (Sum, Negative, Product, Quotient, Power, Call)
    has_own_brackets = isinstance(base, Call) and base.function not in ANGLE_UNITS
    shown = written(base) if has_own_brackets else _bracketed(base, *compound)
    return f"{shown}^{_bracketed(exponent, *compound)}"


def _written_call(function: str, argument: Tree) -> str:
    if function in ANGLE_UNITS:
        unit = "°" if function == "deg" else " rad"
        return _bracketed(argument, Sum, Negative, Product, Quotient, Power) + unit
    if function in EXTREMES:
        return f"{function}({', '.join(map(written, terms_of(argument)))})"
    return f"{function}({written(argument)})"


def _bracketed(tree: Tree, *kinds: type) -> str:
    return f"({written(tree)})" if isinstance(tree, kinds) else written(tree)
