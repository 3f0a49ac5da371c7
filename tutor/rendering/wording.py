"""Reasons into sentences.

A reason of the class `JointChoice` is worded by the template section `joint_choice`, with its fields as variables; the
heading of a step is the section `joint_choice.heading`. The result is Markdown, in which a blank line parts paragraphs.

Filters that give bare LaTeX, for use between dollar signs:
    sym, value, exact, quantity(DIMENSION), final(DIMENSION), distance, side, force, angle, inequality,
    sum_written (an equation),
    formula, combination (a value that still holds unknowns), point, vector (x and y), coordinates (x, y and z),
    ijk(DIMENSION) (a vector in i, j and k), bold (the name of a vector)
Filters that give Markdown:
    name (a point or member), names, syms (each in dollar signs), listed, count("joint"), say (a reason, or
    a section by name), of_kind (the section NAME.KIND if there is one, else NAME),
    text (a user's), capital
Other variables: problem, style, numeric, notation, and the dimensions LENGTH, FORCE, MOMENT and so on.
"""

import re
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from jinja2 import pass_context
from jinja2.runtime import Context
from sympy import Symbol

from tutor.exact import units
from tutor.notation.names import bold_tex, name_of, point_tex
from tutor.notation.printer import is_sum
from tutor.notation.writer import Notation
from tutor.rendering.equations import combination, equation_lines, left_side
from tutor.rendering.formats import escape
from tutor.rendering.library import Library
from tutor.rendering.vectors import coordinates_tex, vector_pieces
from tutor.working.steps import Equation, Reason

_DIMENSIONS = {name: value for name, value in vars(units).items() if isinstance(value, units.Dimension)}
_NUMBER_WORDS = "no one two three four five six seven eight nine".split()  # noqa: SIM905
_MOST_NAMED = 40
_DISPLAYED = re.compile(r"(?<!\S)\$\$[^$]+\$\$(?!\S)")


def listed(items: Iterable[object], last: str = "and") -> str:
    """a, b and c."""
    words = [str(item) for item in items]
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


@pass_context
def _name(context: Context, name: str) -> str:
    notation: Notation | None = context.get("notation")
    return name_of(notation.spelt(name) if notation else name)


@pass_context
def _names(context: Context, names: Iterable[str], last: str = "and") -> str:
    words = [_name(context, name) for name in names]
    return listed(words, last) if len(words) <= _MOST_NAMED else ", ".join([*words[:8], "…", *words[-2:]])


def _count(number: int, noun: str = "", plural: str = "") -> str:
    word = _NUMBER_WORDS[number] if number < len(_NUMBER_WORDS) else str(number)
    return f"{word} {noun if number == 1 else plural or noun + 's'}" if noun else word


def _by_notation(write: Callable[..., str]) -> Callable[..., str]:
    return pass_context(lambda context, *arguments: write(context["notation"], *arguments))


def _syms(notation: Notation, symbols: Iterable[Symbol], last: str = "and") -> str:
    return listed((f"${notation.symbol(symbol)}$" for symbol in symbols), last)


@pass_context
def _say(context: Context, what: Reason | str, **facts: Any) -> str:
    wording: Wording = context["wording"]
    return wording.section(what, **facts) if isinstance(what, str) else wording.say(what)


@pass_context
def _of_kind(context: Context, name: str, **facts: Any) -> str:
    wording: Wording = context["wording"]
    return wording.of_kind(name, **facts)


_FILTERS: dict[str, Callable[..., Any]] = {
    "sym": _by_notation(Notation.symbol),
    "syms": _by_notation(_syms),
    "value": _by_notation(Notation.value),
    "exact": _by_notation(Notation.exact),
    "quantity": _by_notation(Notation.quantity),
    "final": _by_notation(Notation.final),
    "side": _by_notation(Notation.length),
    "inequality": _by_notation(Notation.inequality),
    "formula": _by_notation(lambda notation, expr: " ".join(notation.formula(expr))),
    "combination": _by_notation(lambda notation, expr: combination(expr, notation)),
    "distance": _by_notation(lambda notation, expr: notation.quantity(expr, units.LENGTH)),
    "force": _by_notation(lambda notation, expr: notation.quantity(expr, units.FORCE)),
    "angle": _by_notation(lambda notation, expr: notation.quantity(expr, units.ANGLE)),
    "vector": _by_notation(lambda notation, v: rf"\left({notation.value(v.x)},\ {notation.value(v.y)}\right)"),
    "coordinates": _by_notation(lambda notation, place: coordinates_tex(place, notation)),
    "ijk": _by_notation(lambda notation, value, dimension: " ".join(vector_pieces(value, dimension, notation))),
    "bold": bold_tex,
    "terms": _by_notation(lambda notation, terms: r" \allowbreak ".join(left_side(Equation("F", terms), notation))),
    "sum_written": _by_notation(lambda notation, sum_: r" \allowbreak ".join(equation_lines(sum_, notation, {})[0])),
    "is_sum": is_sum,
    "point": point_tex,
    "name": _name,
    "names": _names,
    "listed": listed,
    "count": _count,
    "capital": lambda text: text[:1].upper() + text[1:],
    "text": escape,
    "say": _say,
    "of_kind": _of_kind,
}


@cache
def _shipped_library() -> Library:
    return Library(_FILTERS)


def library(own_folder: Path | None) -> Library:
    return _shipped_library() if own_folder is None else Library(_FILTERS, own_folder)


@lru_cache(maxsize=512)
def _section_of(class_name: str) -> str:
    return re.sub(r"(?<!^)(?=[A-Z])", "_", class_name).lower()


def _paragraphs(text: str) -> str:
    """With the spaces tidied. A displayed equation is always a paragraph of its own."""
    if "$$" in text:
        text = _DISPLAYED.sub(r"\n\n\g<0>\n\n", text)
    paragraphs = (" ".join(part.split()) for part in text.split("\n\n"))
    return "\n\n".join(p.replace(" ,", ",").replace(" .", ".").replace(" ;", ";") for p in paragraphs if p)


class Wording:
    def __init__(self, notation: Notation) -> None:
        self.notation = notation
        notation.phrase = self.section
        self._library = library(notation.style.templates)
        self._always = _DIMENSIONS | {
            "problem": notation.problem,
            "style": notation.style,
            "numeric": notation.numeric,
            "notation": notation,
            "wording": self,
        }

    def has(self, name: str) -> bool:
        return name in self._library

    def section(self, name: str, /, **facts: Any) -> str:
        return _paragraphs(self._library.render(name, self._always | facts))

    def of_kind(self, name: str, /, **facts: Any) -> str:
        """The section NAME.SUBKIND if there is one, else NAME.KIND, else NAME."""
        problem = self.notation.problem
        for own in (f"{name}.{problem.subkind}", f"{name}.{problem.kind}"):
            if self.has(own):
                return self.section(own, **facts)
        return self.section(name, **facts)

    def say(self, reason: Reason | None) -> str:
        return "" if reason is None else self.section(_section_of(type(reason).__name__), **vars(reason))

    def heading(self, reason: Reason) -> str:
        return self.section(_section_of(type(reason).__name__) + ".heading", **vars(reason))
