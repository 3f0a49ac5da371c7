"""The names that an expression may use, and how a run of letters such as `qLsin30` splits into them."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache
from typing import Literal

from tutor.errors import nearest
from tutor.reading.faults import ExpressionError
from tutor.reading.normalise import GREEK, name_key
from tutor.reading.tree import HYPERBOLIC, INVERSE, TRIGONOMETRIC

FUNCTIONS = (
    {name: name for name in (*TRIGONOMETRIC, *INVERSE, *HYPERBOLIC, "sqrt", "cbrt", "exp", "ln", "abs")}
    | {"arc" + name[1:]: name for name in (*INVERSE, "asinh", "acosh")}
    | {"cosec": "csc", "cotan": "cot", "tg": "tan", "arctg": "atan", "log": "ln", "root": "sqrt", "sqr": "sqrt"}
)
Piece = tuple[Literal["name", "function", "pi", "number"], str]

_DIGITS = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_LONGEST_FUNCTION = max(map(len, FUNCTIONS))
_MOST_NAMES_LISTED = 12
_WORDS_REMEMBERED = 256


class Vocabulary:
    def __init__(self, names: Iterable[str]) -> None:
        self.names = tuple(names)
        self._exact = frozenset(self.names)
        self._by_key = {name_key(name): name for name in reversed(self.names)}
        self.split = lru_cache(_WORDS_REMEMBERED)(self._split)
        self._longest = max(_LONGEST_FUNCTION, max(map(len, self._by_key), default=0) + 2)

    def declared(self, spelling: str) -> str | None:
        """The declared name that `spelling` stands for."""
        return spelling if spelling in self._exact else self._by_key.get(name_key(spelling))

    def _split(self, word: str) -> tuple[Piece, ...] | None:
        """`word` in the fewest pieces, the longer first where there is a tie."""
        if name := self.declared(word):
            return (("name", name),)
        if word in GREEK.values() and word != "pi":
            return None
        best: dict[int, tuple[Piece, ...]] = {len(word): ()}
        for start in range(len(word) - 1, -1, -1):
            splits = [(*pieces, *best[end]) for pieces, end in self._pieces_at(word, start) if end in best]
            if splits:
                best[start] = min(splits, key=len)
        return best.get(0)

    def _pieces_at(self, word: str, start: int) -> Iterable[tuple[tuple[Piece, ...], int]]:
        """Each way in which the word can go on from `start`, the longest first, with where that ends."""
        for end in range(min(len(word), start + self._longest), start, -1):
            part = word[start:end]
            if part[0] != "_" and part[-1] != "_" and (name := self.declared(part)):
                yield (("name", name),), end
            elif not part.islower() and all(map(self.declared, part)):
                continue  # Pi is P × i, and Ln is L × n, where those are symbols
            elif part.lower() == "pi":
                yield (("pi", "pi"),), end
            elif function := FUNCTIONS.get(part.lower()):
                if digits := _DIGITS.match(word, end):  # sin30
                    yield (("function", function), ("number", digits[0])), digits.end()
                else:
                    yield (("function", function),), end

    def undeclared(self, word: str) -> "UndeclaredNameError":
        """The error for a word that does not split, naming the part of it that is at fault."""
        culprit = self._unknown_part(word)
        is_power = word[-1] in "234" and self.split(word[:-1])
        return UndeclaredNameError.saying(
            "expression.undeclared",
            name=culprit,
            power=f"{word[:-1]}^{word[-1]}" if is_power else "",
            meant=nearest(culprit, self.names) or _like_a_function(culprit),
            symbols=list(self.names),
            most_listed=_MOST_NAMES_LISTED,
        )

    def _unknown_part(self, word: str) -> str:
        """The one letter, Latin or Greek, without which the word would split; or else the whole word."""
        if len(word) > 40:
            return word[:40] + "…"
        if get_close_matches(word, FUNCTIONS, cutoff=0.8):
            return word
        for size in (1, *range(len(word) - 1, 1, -1)):
            for start in range(len(word) - size + 1):
                part, sides = word[start : start + size], (word[:start], word[start + size :])
                plausible = part.isalpha() if size == 1 else part in GREEK.values()
                if plausible and all(not side or self.split(side) for side in sides):
                    return part
        return word


def _like_a_function(word: str) -> str | None:
    if len(word) <= 2:
        return None
    matches = get_close_matches(word.lower(), FUNCTIONS, cutoff=0.7)
    return matches[0] if matches else None


class UndeclaredNameError(ExpressionError):
    """Kept apart because its fix differs: a teacher can declare the name, and a student cannot."""
