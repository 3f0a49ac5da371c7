"""A typed equation as its terms, without the heading that says what is summed."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from sympy import Add, Expr, Mul, S, Symbol

from tutor.checking.answers.attempts import best_readings
from tutor.checking.answers.typed import cleaned
from tutor.checking.equations.balance import Form, cancelled
from tutor.checking.probes import Probe
from tutor.checking.result import UnreadableError
from tutor.exact.numeric import mp
from tutor.reading.evaluate import Scope
from tutor.reading.expression import Reading, readings
from tutor.reading.normalise import DASHES, name_key
from tutor.reading.tree import TRIGONOMETRIC, Call, Number, Power, Tree, children, walk
from tutor.reading.unit_names import unit_named
from tutor.reading.vocabulary import Vocabulary

_SENSE = r"[-+↑↓→←↺↻↗↖↘↙⟲⟳() ]*"
_SUMMED = (
    r"(?:F|M|forces?|moments?)(?:[ _]?[\w'′]{1,4}\b['′]?|_?[{(][^{}()]{1,12}[})]| (?:about|at|in|along) \w+| ?@ ?\w+)?"
)
# In space: (M_A)_x, M_{A,x}, Mx about A, or moments about the line AB.
_ABOUT_AN_AXIS = (
    r"\(M_?\{?\w{1,4}\}?\)_?\{?[xyz]\}?|M_?\w{1,4}, ?[xyz]\b|M_?\{?[xyz]\}? ?\(\w{1,4}\)"
    r"|(?:M_?\{?[xyz]\}?|M|moments?) (?:about|at|through) (?:the )?(?:line |axis )?[\w-]+(?: axis)?"
    r"(?: (?:at|through) \w+)?"
)
_HEADING = re.compile(
    rf"{_SENSE}(?P<sigma>(?:Σ|sum|sigma)[ _]?(?:of )?)?(?P<summed>{_ABOUT_AN_AXIS}|\(?{_SUMMED}\)?|(?<=Σ)[XYZHV])"
    rf"{_SENSE}(?:(?:= ?0 ?)?[:;,⇒]|= ?0 ?[→=]|(?P<equals>=)) ?",
    re.IGNORECASE,
)
_SENSE_AT_END = re.compile(r" \((?:\+ ?)?(?:[↑↓→←↺↻]|c?cw|up|down|right|left) ?(?:\+|positive)?\)$", re.IGNORECASE)
_THEREFORE = re.compile(r"[,;]? ?(?:[⇒⟹→⟶∴]|\b(?:so|hence|therefore|giving|gives)\b)|[,;] (?=\w+ ?=)")
_WITH_SENSE = re.compile(
    r"(?P<name> ?\w[\w{}-]* ?)= ?(?P<value>[^=]+?),?(?: ?\(| (?:in )?)(?P<sense>[TC]|[Tt]ension|[Cc]ompression)\)? ?"
)
_WORD = re.compile(r"(?<![^\W\d])(?<!\\)[A-Za-z]\w+")
_NOT_NAMES = ("deg", "rad", "so", "max", "min")
_MOST_STATEMENTS = 4
_MOST_PAIRED = 4


@dataclass(frozen=True)
class TypedTerm:
    shown: str
    value: Expr  # as it stands once taken to the left side
    factors: tuple[Expr, ...] = ()  # as typed
    numbers: tuple[Number, ...] = ()  # all that it holds, but for powers
    angles: tuple[Number, ...] = ()  # those of them that a sine, cosine or tangent is taken of
    has_function: bool = False


@dataclass(frozen=True)
class TypedEquation:
    expr: Expr  # left side minus right
    terms: tuple[TypedTerm, ...]
    echo: str
    has_decimal: bool
    has_long_number: bool  # a whole one, which may have been rounded

    def cleared_of(self, forces: Sequence[Symbol]) -> "TypedEquation":
        """Multiplied through by any force that it divides by, as `mu = F/N` does."""
        factors = (factor for term in self.terms for factor in Mul.make_args(term.value))
        divisors = {one.base for one in factors if one.is_Pow and one.exp == -1 and one.base.has(*forces)}
        if not divisors:
            return self
        terms = tuple(replace(term, value=Mul(term.value, *divisors)) for term in self.terms)
        return replace(self, expr=Add(*(term.value for term in terms)), terms=terms)


def read_equation(text: str, scope: Scope, misfit: Callable[[Expr], int]) -> list[TypedEquation]:
    """The one reading that `misfit` ranks lowest; or one for each meaning of a comma before three digits."""
    left, right = (readings(side, scope) for side in _sides(text))
    lefts = best_readings(left, lambda one: min(misfit(one.value - other.value) for other in right[:_MOST_PAIRED]))
    rights = best_readings(right, lambda one: misfit(lefts[0].value - one.value))
    pairs = [(first, second) for first in lefts for second in rights]
    if len(lefts) > 1 and len(rights) > 1:
        pairs = [(first, second) for first, second in pairs if first.thousands == second.thousands]
    return [_typed(first, second) for first, second in pairs]


def _typed(left: Reading, right: Reading) -> TypedEquation:
    terms = [_term(term, 1) for term in left.terms] + [_term(term, -1) for term in right.terms]
    numbers = [node for node in (*walk(left.tree), *walk(right.tree)) if isinstance(node, Number)]
    return TypedEquation(
        left.value - right.value,
        tuple(terms),
        echo=f"{left.echo} = {right.echo}",
        has_decimal=any(number.is_decimal for number in numbers),
        has_long_number=any(number.figures > 2 for number in numbers),
    )


def _term(term: Reading, sign: int) -> TypedTerm:
    calls = [node for node in walk(term.tree) if isinstance(node, Call)]
    angles = []
    for argument in (call.argument for call in calls if call.function in TRIGONOMETRIC):
        angle = argument.argument if isinstance(argument, Call) and argument.function == "deg" else argument
        if isinstance(angle, Number):
            angles.append(angle)
    numbers = tuple(_numbers(term.tree))
    return TypedTerm(term.echo, sign * term.value, term.factors, numbers, tuple(angles), bool(calls))


def _numbers(tree: Tree) -> list[Number]:
    if isinstance(tree, Number):
        return [tree]
    parts = (tree.base,) if isinstance(tree, Power) else children(tree)
    return [number for part in parts for number in _numbers(part)]


def linear_form(expr: Expr, unknowns: Sequence[Symbol], probe: Probe) -> Form:
    """The coefficient of each unknown, and the known term, of an expression that is linear in them."""
    used = [symbol for symbol in unknowns if symbol in expr.free_symbols]
    start = {symbol: mp.sqrt(place + 2) for place, symbol in enumerate(used)}
    base = probe.once(expr, start)
    slopes = {s: cancelled([probe.once(expr, start | {s: start[s] + 1}), -base]) for s in used}
    known = cancelled([base, *(-slopes[symbol] * start[symbol] for symbol in used)])
    return dict.fromkeys(unknowns, mp.zero) | slopes | {S.One: known}


def is_linear(expr: Expr, unknowns: Sequence[Symbol], probe: Probe) -> bool:
    """Whether the linear form of the expression also gives its value at an unrelated point."""
    form = linear_form(expr, unknowns, probe)
    elsewhere = {symbol: -mp.cbrt(place + 5) for place, symbol in enumerate(unknowns)}
    along = (-form[symbol] * value for symbol, value in elsewhere.items())
    return not cancelled([probe.once(expr, elsewhere), -form[S.One], *along])


def statements(text: str, scope: Scope) -> tuple[str, list[str]]:
    """What the heading says is summed, if there is one; the equation, and then any that are said to follow from it."""
    text = _SENSE_AT_END.sub("", cleaned(text))
    vocabulary = scope.vocabulary
    summed = ""
    heading = _HEADING.match(text)
    # M_A = … is an equation where M_A is a couple on the body.
    if heading and (heading["sigma"] or not heading["equals"] or _is_heading(heading["summed"], text, vocabulary)):
        text, summed = text[heading.end() :], heading["summed"]
    text = text.rpartition(":")[2]
    text = _in_declared_case(text, scope)
    found = []
    for statement in _THEREFORE.split(text):
        found += _links(_signed(statement, scope))
    if len(found) > _MOST_STATEMENTS:
        raise UnreadableError("sides")
    return summed, found


def _in_declared_case(text: str, scope: Scope) -> str:
    """`ay` as `A_y`. Letter case is forgiven only in a word that means nothing as it stands."""

    def respelt(found: re.Match[str]) -> str:
        word = found[0]
        if scope.vocabulary.split(word) or unit_named(word) or word in _NOT_NAMES:
            return word
        alike = [name for name in scope.names if name_key(name).lower() == name_key(word).lower()]
        return alike[0] if len({scope.names[name] for name in alike}) == 1 else word

    return _WORD.sub(respelt, text)


def _signed(statement: str, scope: Scope) -> str:
    """`AB = 5 kN (C)` as `AB = -(5 kN)`; but as `AB = 5 kN` where AB has been drawn as a compression."""
    vocabulary = scope.vocabulary
    found = _WITH_SENSE.fullmatch(statement)
    if not found or vocabulary.declared(found["sense"]):
        return statement
    pushes, has_minus = found["sense"][0] in "Cc", found["value"].startswith(("-", *DASHES))
    if has_minus and not pushes:
        raise UnreadableError("minus_and_way", way="tension")
    is_turned = pushes and not has_minus
    name = vocabulary.declared(found["name"].strip())
    if name and scope.names[name].could_extract_minus_sign():
        is_turned = not is_turned
    return f"{found['name']}= -({found['value']})" if is_turned else f"{found['name']}= {found['value']}"


def _links(chain: str) -> list[str]:
    """`a = b = c` says that a = b, and that a = c."""
    first, *others = re.split("[=≈]", chain)
    return [f"{first}={other}" for other in others] or [first]


def _sides(text: str) -> tuple[str, str]:
    """With no equals sign, the right side is 0."""
    sides = [side.strip() for side in re.split("[=≈]", text)]
    if not all(sides):
        raise UnreadableError("side_missing")
    return sides[0], sides[1] if sides[1:] else "0"


def _is_heading(summed: str, text: str, vocabulary: Vocabulary) -> bool:
    """Whether `Fx =` or `M_A =`, with no Σ, names a sum and not a force or a couple."""
    return text.count("=") > 1 or (summed[1:].strip("_").lower() in ("x", "y") and not vocabulary.declared(summed))
