"""Values as a teacher types them: their multiples, and the symbols that they bring in."""

import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from tutor.errors import InputError
from tutor.reading.grammar import parse
from tutor.reading.normalise import GREEK
from tutor.reading.unit_names import unit_named
from tutor.reading.vocabulary import Vocabulary

_NUMBER = re.compile(r"([0-9]{1,12}(?:\.[0-9]{1,12})?)(?: +([A-Za-z][A-Za-z/^*·0-9 ]*))?")
_UNDECLARED = re.compile(r"'(\w+)' is not a symbol of this problem")
_ONE_SYMBOL = re.compile(r"[A-Za-z](?:[0-9]+|_[A-Za-z0-9]+)?")
_MOST_RUN_TOGETHER = 3  # letters, as in qL; a longer word is more likely a slip of the keys
_MOST_IN_A_VALUE = 8


def is_number(value: object) -> bool:
    """Whether it is a positive number, with or without a unit."""
    found = _NUMBER.fullmatch(value) if isinstance(value, str) else None
    return found is not None and float(found[1]) > 0 and (not found[2] or unit_named(found[2]) is not None)


def times(factor: Fraction | int, value: str) -> str:
    """A multiple of a value, as one would type it: 7.5, 10/3, 6 ft, 3a/2 or 2(a + b)."""
    factor = Fraction(factor)
    if factor == 0:
        return "0"
    if factor == 1:
        return value
    if (found := _NUMBER.fullmatch(value)) and is_number(value):
        product = factor * Fraction(found[1])
        decimal = Decimal(product.numerator) / product.denominator
        if decimal == product:
            return f"{decimal:f} {found[2] or ''}".strip()
        return f"({product}) {found[2]}" if found[2] else str(product)
    if not _ONE_SYMBOL.fullmatch(value):
        value = f"({value})"
    top = {1: "", -1: "-"}.get(factor.numerator, str(factor.numerator)) + value
    return top if factor.denominator == 1 else f"{top}/{factor.denominator}"


def undeclared_in(error: InputError, typed: str) -> list[str]:
    """The symbols whose declaring would mend this fault in what was typed, if there are any."""
    found = _UNDECLARED.search(error.cause)
    if not found:
        return []
    word = found[1].translate(str.maketrans(GREEK))
    if _ONE_SYMBOL.fullmatch(word) or re.split("[_0-9]", word)[0] in GREEK.values():
        return [word]
    # After a number and a space, it is more likely a misspelt unit.
    if word.isalpha() and len(word) <= _MOST_RUN_TOGETHER and not re.search(f"[0-9] +{word}", typed):
        return list(dict.fromkeys(word))
    return []


def new_symbols(value: str, known: Sequence[str]) -> list[str]:
    """The symbols that a value uses, beyond those `known`. A value that cannot be read is refused."""
    new: list[str] = []
    if _ONE_SYMBOL.fullmatch(value) and not Vocabulary(known).declared(value):
        return [value]  # standing alone, m is a mass and not a metre
    while True:
        try:
            parse(value, Vocabulary([*known, *new]))
        except InputError as error:
            more = [name for name in undeclared_in(error, value) if name not in (*known, *new)]
            if not more or len(new) > _MOST_IN_A_VALUE:
                raise
            new += more
        else:
            return new
