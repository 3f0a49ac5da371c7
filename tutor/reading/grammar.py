"""Tokens to trees: one for each plausible way of reading the text.

sum      = term {("+" | "-") term}
term     = factor {["*" | "/"] factor}
factor   = ("+" | "-") factor | primary ["^" factor] ["°"]
primary  = number | name | unit | "(" sum ")" | "|" sum "|" | function ["^" factor] argument
"""

from dataclasses import dataclass

from tutor.errors import InputError
from tutor.reading import limits
from tutor.reading.choices import Choices
from tutor.reading.faults import ExpressionError
from tutor.reading.normalise import is_angle_letter, normalise
from tutor.reading.tokens import Token, tokens
from tutor.reading.tree import (
    EXTREMES,
    HYPERBOLIC,
    INVERSE,
    TRIGONOMETRIC,
    Call,
    Name,
    Negative,
    Number,
    Pi,
    Power,
    Product,
    Quotient,
    Sum,
    Tree,
    Unit,
    holds,
    product,
    whole,
)
from tutor.reading.vocabulary import Vocabulary


@dataclass(frozen=True)
class Parse:
    tree: Tree
    usual: bool  # the only reading, or the one that convention favours (`1/2 L`)
    thousands: bool  # the comma of `1,875` was taken to part the thousands
    spaced: bool = False  # it is the usual one but for fractions that end at a space (`L/2 cos(60)`)


def parse(text: str, vocabulary: Vocabulary) -> tuple[Parse, ...]:
    """Every plausible reading of `text`, the left-to-right one first."""
    plain = normalise(text)
    if not plain:
        raise ExpressionError.saying("expression.empty")
    if plain.count("(") != plain.count(")"):
        raise ExpressionError.saying("expression.bracket", is_open=plain.count("(") > plain.count(")"))
    found: dict[Tree, Parse] = {}
    faults: list[InputError] = []
    choices: Choices | None = Choices()
    for _ in range(limits.READINGS):
        if choices is None:
            break
        try:
            tree = _Parser(tokens(plain, vocabulary, choices), choices).expression()
            found.setdefault(tree, Parse(tree, choices.usual, choices.thousands, choices.spaced))
        except InputError as fault_here:
            faults.append(fault_here)
        choices = choices.following()
    if not found:
        raise faults[0]
    if choices is not None:
        raise ExpressionError.saying("expression.too_many_readings")
    return tuple(found.values())


class _Parser:
    def __init__(self, found: list[Token], choices: Choices) -> None:
        self.tokens, self.choices = found, choices
        self.at = self.depth = self.open_bars = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.at]

    def expression(self) -> Tree:
        tree = self._sum()
        if self.next.kind != "end":
            raise self._out_of_place()
        return tree

    def _accept(self, sign: str) -> bool:
        """Pass over this sign if it comes next, and tell whether it did."""
        if self.next.kind != "sign" or self.next.text != sign:
            return False
        self.at += 1
        return True

    def _sum(self) -> Tree:
        terms: list[Tree] = []
        while not terms or self.next.text in ("+", "-"):
            negative = self._accept("-")
            if not negative:
                self._accept("+")
            terms.append(Negative(self._term()) if negative else self._term())
        return terms[0] if len(terms) == 1 else _sharing_last_unit(terms)

    def _term(self) -> Tree:
        factors = [self._factor()]
        for _ in range(limits.NESTING):
            while self._accept("*") or self._factor_follows():
                factors.append(self._factor())
            so_far = product(factors)
            if self._accept("/"):
                factors = [Quotient(so_far, self._divisor(so_far))]
            elif self.next.kind == "angle":
                factors = [Call(self.next.text, so_far)]
                self.at += 1
            else:
                return so_far
        raise _too_deep()

    def _factor_follows(self) -> bool:
        """Whether the next token starts a factor that is multiplied with no sign, as the L of `2L`."""
        token, before = self.next, self.tokens[self.at - 1]
        if token.kind == "number" and before.kind == "number" and self.tokens[self.at - 2].kind != "function":
            raise ExpressionError.saying("expression.not_joined", first=before.text, second=token.text)
        if token.kind == "sign":
            return token.text == "(" or (token.text == "|" and not self.open_bars)
        return token.kind not in ("angle", "end")

    def _divisor(self, top: Tree) -> Tree:
        factors = [self._factor()]
        while self._factor_follows() and self._also_divides(top, factors[-1]):
            factors.append(self._factor())
        return product(factors)

    def _also_divides(self, top: Tree, last: Tree) -> bool:
        """In `a/b c`, whether c is under the line. `top` is a, and `last` is b."""
        token = self.next
        if token.gap == "same word":
            return True
        if token.kind == "unit":
            return self._unit_divides(top, last)
        after_space = token.gap == "space"
        is_plain_fraction = after_space and not holds(last, Name) and not holds(top, Name)  # 1/2 cos(60)
        is_symbol_after_number = after_space and isinstance(last, Number) and token.kind == "name"  # q/2 L
        usually_ends = is_plain_fraction or is_symbol_after_number or isinstance(last, Unit)
        return self.choices.second(first_is_usual=usually_ends, at_a_space=after_space)

    def _unit_divides(self, top: Tree, last: Tree) -> bool:
        """Whether a unit is under the line. Usually it is in `6 kN/2 m`, and is not in `L/2 m`; never in `1/2 m`."""
        if holds(top, Unit):
            return not self.choices.second(first_is_usual=True)
        return holds(top, Name) and isinstance(last, Number) and self.choices.second(first_is_usual=True)

    def _factor(self, *, in_exponent: bool = False) -> Tree:
        self.depth += 1
        if self.depth > limits.NESTING:
            raise _too_deep()
        tree: Tree
        if self._accept("-"):
            tree = Negative(self._factor(in_exponent=in_exponent))
        elif self._accept("+"):
            tree = self._factor(in_exponent=in_exponent)
        else:
            tree = self._primary()
            if self._accept("^"):
                tree = Power(tree, self._factor(in_exponent=True))
            if self.next.kind == "angle" and self.next.text == "deg" and not in_exponent and not self._under_pi():
                self.at += 1
                tree = Call("deg", tree)
        self.depth -= 1
        return tree

    def _under_pi(self) -> bool:
        """Whether pi came last. In `180 theta/pi deg` the unit then belongs to the whole term, not to pi."""
        return isinstance(self.tokens[self.at - 1].tree, Pi)

    def _primary(self) -> Tree:
        token = self.next
        if token.tree is not None:
            self.at += 1
            return token.tree
        if token.kind == "function":
            self.at += 1
            return self._extreme(token.text) if token.text in EXTREMES else self._call(token.text)
        if self._accept("("):
            bars, self.open_bars = self.open_bars, 0
            inside = self._closed_by(")")
            self.open_bars = bars
            return inside
        if self._accept("|"):
            self.open_bars += 1
            inside = self._closed_by("|")
            self.open_bars -= 1
            return Call("abs", inside)
        raise self._out_of_place()

    def _closed_by(self, sign: str) -> Tree:
        inside = self._sum()
        if not self._accept(sign):
            raise self._out_of_place()
        return inside

    def _extreme(self, function: str) -> Tree:
        values: list[Tree] = []
        while self._accept("," if values else "("):
            values.append(self._sum())
        if len(values) < 2 or not self._accept(")"):
            raise ExpressionError.saying("expression.too_few_values", function=function)
        return Call(function, Sum(tuple(values)))

    def _call(self, function: str) -> Tree:
        power = self._factor(in_exponent=True) if self._accept("^") else None
        if power == Negative(whole(1)) and f"a{function}" in INVERSE | HYPERBOLIC:
            function, power = f"a{function}", None
        call = Call(function, self._primary() if self.next.text == "(" else self._bare_argument(function))
        return Power(call, power) if power else call

    def _bare_argument(self, function: str) -> Tree:
        """The argument in `sqrt 5 qL`, `sin 2θ` or `cot θ/2`."""
        argument = self._factor()
        if function not in TRIGONOMETRIC | INVERSE:
            return argument
        if function in TRIGONOMETRIC and isinstance(argument, Number) and self._angle_follows():
            argument = Product((argument, self._factor()))
        if self.next.text == "/" and self._divides_argument(function, argument):
            self.at += 1
            argument = Quotient(argument, self._factor())
        return argument

    def _divides_argument(self, function: str, argument: Tree) -> bool:
        """Whether the `/` that comes next is in the argument: it is in `sin pi/3`, and may be in `cot θ/2`."""
        divisor = self.tokens[self.at + 1]
        if divisor.kind not in ("number", "name"):
            return False
        if holds(argument, Pi) or function in INVERSE:
            return True
        return holds(argument, Name) and divisor.kind == "number" and self.choices.second()

    def _angle_follows(self) -> bool:
        """After `sin 2`, whether the name that comes next is part of the angle."""
        token = self.next
        if token.kind != "name":
            return False
        if is_angle_letter(token.text) or isinstance(token.tree, Pi):
            return True
        return token.gap != "space" and self.choices.second()

    def _out_of_place(self) -> InputError:
        if self.next.kind == "end":
            return ExpressionError.saying("expression.stops_short", last=self.tokens[self.at - 1].text)
        return ExpressionError.saying("expression.out_of_place", text=self.next.text)


def _sharing_last_unit(terms: list[Tree]) -> Tree:
    """The sum of the terms. A unit after the last of plain numbers is that of all, as in `10 + 20√3 kN`."""
    *others, last = terms
    body = last.operand if isinstance(last, Negative) else last
    if not isinstance(body, Product) or holds(last, Name) or any(holds(term, Name, Unit) for term in others):
        return Sum(tuple(terms))
    units = [factor for factor in body.factors if holds(factor, Unit) and isinstance(factor, Unit | Power)]
    return Sum((*(_times(term, units) for term in others), last))


def _times(term: Tree, units: list[Unit | Power]) -> Tree:
    return Negative(_times(term.operand, units)) if isinstance(term, Negative) else product([term, *units])


def _too_deep() -> InputError:
    return ExpressionError.saying("expression.too_deep", most=limits.NESTING)
