"""Normalised text to tokens: numbers in any national style, names, units and signs."""

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from tutor.reading import limits
from tutor.reading.choices import Choices
from tutor.reading.faults import ExpressionError
from tutor.reading.normalise import FRACTION_SLASH
from tutor.reading.tree import EXTREMES, Call, Name, Number, Pi, Product, Quotient, Sum, Tree, Unit, whole
from tutor.reading.unit_names import unit_named
from tutor.reading.vocabulary import Piece, Vocabulary

Kind = Literal["number", "name", "unit", "function", "angle", "sign", "end"]


@dataclass(frozen=True, slots=True)
class Token:
    kind: Kind
    text: str
    tree: Tree | None = None
    gap: Literal["space", "none", "same word"] = "none"  # what parts it from the token before


_NUMBER = re.compile(
    r"""(?P<spaced>[1-9][0-9]{0,2}(?:[ '][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?)
      | (?P<commas>[1-9][0-9]{0,2}(?:(?:,[0-9]{3}){2,}(?![0-9])(?:\.[0-9]+)?|,[0-9]{3}\.[0-9]+))
      | (?P<points>[1-9][0-9]{0,2}(?:(?:\.[0-9]{3}){2,}(?![0-9])(?:,[0-9]+)?|\.[0-9]{3},[0-9]+))
      | (?P<either>[1-9][0-9]{0,2},[0-9]{3}(?![0-9]))
      | (?P<raised>[0-9]+‧[0-9]+)
      | [0-9]+[.,][0-9]+ | [0-9]+\.? | \.[0-9]+""",
    re.VERBOSE,
)
_EXPONENT = re.compile(r"([eE])([+-]?)([0-9]+)")
_MIXED = re.compile(rf"([0-9]{{1,9}})[ -]([0-9]{{1,2}})([/{FRACTION_SLASH}])([0-9]{{1,3}})(?![0-9.,^])")
_INCHES = re.compile(r' ?(?:"|in(?:ch|ches)?\b)')
_FEET_AND_INCHES = re.compile(r"""([0-9]{1,9}) ?(?:'|ft)(?:-| ?)(?=[0-9][0-9./ -]*(?:"|in\b))""")
_WORD = re.compile(r"[^\W\d_](?:\w|(?<=[0-9])\.(?=[0-9]))*")
_HYPHENATED = re.compile(r"\w+(?:-\w+)+")
_ACCELERATION = re.compile(r"(m|ft) ?/ ?s(?:ec)?(?:\^?2|\^\(2\))")
_ANGLE_UNIT = re.compile(r"(deg)(?:ree)?s?|(rad)(?:ian)?s?", re.IGNORECASE)
_SPACED_KILONEWTONS = re.compile(r"[kK] N\b")  # never a kip times a newton
_TIMES = re.compile(r"[xX] ?(?=(?P<power_of_ten>10 ?\^)|[0-9(]|(?<= [xX] )[^\W\d])")
_UNIT_MARKS = {"'": "ft", '"': "in", "#": "lb"}
_OPERATORS = "+-*/^()|" + FRACTION_SLASH
_UNIT_JOINT = re.compile(r"-(?=([A-Za-z]+))")


def tokens(text: str, vocabulary: Vocabulary, choices: Choices) -> list[Token]:
    return _Scanner(text, vocabulary, choices).scan()


def number(digits: str, exponent: str = "") -> Number:
    if len(digits) > limits.DIGITS + 1 or abs(int(exponent or 0)) > limits.DIGITS:
        raise ExpressionError.saying("expression.too_many_digits", most=limits.DIGITS)
    text = f"{digits}e{int(exponent)}" if exponent else digits
    return Number(Fraction(int(text)) if text.isdigit() else Fraction(text), text)


class _Scanner:
    def __init__(self, text: str, vocabulary: Vocabulary, choices: Choices) -> None:
        self.text, self.vocabulary, self.choices = text, vocabulary, choices
        self.at = 0
        self.found: list[Token] = []
        self.gap: Literal["space", "none"] = "none"
        self.thousands: bool | None = None  # what a comma before three digits means, once that is settled

    def scan(self) -> list[Token]:
        while self.at < len(self.text):
            self.gap = "none"
            if self.text[self.at] == " ":
                self.gap = "space"
                self.at += 1
            if _NUMBER.match(self.text, self.at):
                start = self.at
                tree = self._feet_and_inches() or self._mixed_number() or self._number()
                self.found.append(Token("number", self.text[start : self.at], tree, self.gap))
            elif word := _WORD.match(self.text, self.at):
                self._word(word[0])
            else:
                self._sign(self.text[self.at])
        return [*self.found, Token("end", "")]

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self.text, self.at):
            self.at = found.end()
        return found

    def _number(self) -> Number:
        found = self._take(_NUMBER)
        if not found:
            raise ExpressionError.saying("expression.number_missing")
        if found[0][0] == "." and self.gap == "none":
            self._refuse_point_after_factor(found)
        digits = self._digits(found).replace(",", ".")
        power = _EXPONENT.match(self.text, self.at)
        if not power or (power[2] and self._is_symbol_plus(power)):
            return number(digits)
        self.at = power.end()
        return number(digits, power[2] + power[3])

    def _refuse_point_after_factor(self, found: re.Match[str]) -> None:
        """`L.5` may be L × 0.5 or L × 5."""
        if self._after("name") or self.text[: found.start()].endswith(")"):
            raise ExpressionError.saying("expression.point_or_times", text=found[0])

    def _digits(self, found: re.Match[str]) -> str:
        """The number without what parts its thousands. A comma that is left is a decimal one."""
        digits = found[0].replace(" ", "").replace("'", "").rstrip(".")
        style = found.lastgroup
        if style == "commas":
            return digits.replace(",", "")
        if style == "points":
            return digits.replace(".", "")
        if style == "either" and self._commas_part_thousands():
            self.choices.thousands = True
            return digits.replace(",", "")
        if style == "raised":
            if digits.startswith("0‧") or self.choices.second():
                return digits.replace("‧", ".")
            # The raised dot is a times sign, so the number ends before it.
            digits = digits.partition("‧")[0]
            self.at = found.start() + len(digits)
            self.text = self.text.replace("‧", "*", 1)
        return digits

    def _commas_part_thousands(self) -> bool:
        """Whether the comma of `1,875` parts thousands. A `2,5` or `1,234,567` in the same text settles it."""
        if self.thousands is None:
            styles = {found.lastgroup for found in _NUMBER.finditer(self.text) if "," in found[0]} - {"either"}
            self.thousands = "commas" in styles if styles else self.choices.second()
        return self.thousands

    def _is_symbol_plus(self, power: re.Match[str]) -> bool:
        """Whether what looks like a power of ten is a declared E and a sum: `3E+4Q` is, and `3E+4` may be."""
        if not self.vocabulary.declared(power[1]):
            return False
        following = _WORD.match(self.text[power.end() :].lstrip("*("))
        return bool(following and self.vocabulary.split(following[0])) or not self.choices.second()

    def _mixed_number(self) -> Tree | None:
        """Take `2 1/2`, if that comes next. A whole number before a LaTeX fraction may also multiply it."""
        found = _MIXED.match(self.text, self.at)
        if not found or self._after_sign("^", "/") or self._after("function"):
            return None
        units, top, bottom = int(found[1]), int(found[2]), int(found[4])
        from_latex = found[3] == FRACTION_SLASH
        is_proper = top < bottom
        if not is_proper and not from_latex:
            return None
        if "-" in found[0] and not _INCHES.match(self.text, found.end()):
            return None  # a difference, except in 6-1/4 in
        self.at = found.end()
        parts = whole(units), Quotient(whole(top), whole(bottom))
        if not is_proper or (from_latex and units > 1 and self.choices.second()):
            return Product(parts)
        return Sum(parts)

    def _feet_and_inches(self) -> Tree | None:
        if not (feet := self._take(_FEET_AND_INCHES)):
            return None
        inches = self._mixed_number() or self._number()
        if not self._take(_INCHES):
            raise ExpressionError.saying("expression.feet_and_inches")
        foot, inch = Unit((("ft", 1),), "ft"), Unit((("in", 1),), "in")
        return Sum((Product((whole(int(feet[1])), foot)), Product((inches, inch))))

    def _sign(self, sign: str) -> None:
        """Take one character that is part of no number and no word."""
        belongs_to_unit = self._after("unit") and self._is_unit_punctuation(sign)
        self.at += 1
        if belongs_to_unit:
            return
        if sign == "°":
            self.found.append(Token("angle", "deg"))
        elif sign in _UNIT_MARKS and (self._after("number") or self._after("unit") or self._after_sign(")")):
            self._unit(_UNIT_MARKS[sign])
        elif sign in _OPERATORS or (sign == "," and any(token.text in EXTREMES for token in self.found)):
            self.found.append(Token("sign", sign.replace(FRACTION_SLASH, "/"), gap=self.gap))
        else:
            raise ExpressionError.saying("expression.strange_sign", sign=sign, code=f"{ord(sign):04X}")

    def _is_unit_punctuation(self, sign: str) -> bool:
        """Whether the sign after a unit only ends it, as in `lb.`, or joins it to the next, as in `kN-m`."""
        if sign == ".":
            return True
        joint = _UNIT_JOINT.match(self.text, self.at)
        return bool(joint and unit_named(joint[1]) and not self.vocabulary.declared(joint[1]))

    def _word(self, word: str) -> None:
        """Take what starts with a letter. The forms that run on past the word's end are tried first."""
        if name := self._hyphenated_name():
            self._whole_word(name)
        elif self._is_times_sign():
            self.at += 1
            self.found.append(Token("sign", "*"))
        elif self.found and not self.vocabulary.declared("s") and (unit := self._take(_ACCELERATION)):
            self._unit(f"{unit[1]}/s^2")
        elif self._after("number") and not self.vocabulary.declared(word) and self._take(_SPACED_KILONEWTONS):
            self._unit("kN")
        else:
            self._whole_word(word)

    def _whole_word(self, word: str) -> None:
        """Take it as the first that it can be of: max or min, a unit of angle, a unit, symbols and functions, e."""
        self.at += len(word)
        pieces = self.vocabulary.split(word)
        if word.lower() in EXTREMES and not pieces and self.text[self.at :].lstrip().startswith("("):
            self.found.append(Token("function", word.lower(), gap=self.gap))
        elif angle_unit := self._angle_unit(word):
            self.found.append(Token("angle", angle_unit))
        elif self._may_be_unit(word) and (not pieces or self._unit_wins(word, pieces)):
            self._unit(word)
        elif pieces:
            self._pieces(pieces)
        elif word.endswith("e") and self.text.startswith("^", self.at):
            self._base_of_natural_power(word)
        else:
            raise self.vocabulary.undeclared(word)

    def _pieces(self, pieces: tuple[Piece, ...]) -> None:
        self.found.append(_piece(pieces[0], self.gap))
        self.found += (_piece(piece, "same word") for piece in pieces[1:])

    def _base_of_natural_power(self, word: str) -> None:
        """Take e before a power, with any symbols that run into it, as in `We^(mu beta)`."""
        before = word.removesuffix("e")
        if before:
            pieces = self.vocabulary.split(before)
            if not pieces:
                raise self.vocabulary.undeclared(word)
            self._pieces(pieces)
        self.found.append(Token("name", "e", Call("exp", whole(1)), "same word" if before else self.gap))

    def _angle_unit(self, word: str) -> str | None:
        """`deg` or `rad`, if the word spells one and follows something."""
        spelt = _ANGLE_UNIT.fullmatch(word)
        if not spelt or not self.found or self.vocabulary.declared(word):
            return None
        return (spelt[1] or spelt[2]).lower()

    def _hyphenated_name(self) -> str | None:
        """The longest declared name with a hyphen that starts here, such as the member `L1-U2`."""
        found = _HYPHENATED.match(self.text, self.at)
        run = found[0] if found else ""
        while "-" in run:
            if self.vocabulary.declared(run):
                return run
            run = run.rpartition("-")[0]
        return None

    def _is_times_sign(self) -> bool:
        """Whether an x stands here for times: before a power of ten, or after an amount where x is no symbol."""
        times = _TIMES.match(self.text, self.at)
        if not times or not self.found:
            return False
        if times["power_of_ten"]:
            return True
        if self.vocabulary.declared(times[0][0]):
            return False
        between_spaces = self.gap == "space" and times[0].endswith(" ")
        return self._after("number") or self._after("unit") or (between_spaces and self._after("name"))

    def _may_be_unit(self, word: str) -> bool:
        """Whether the word spells a unit and stands where one can, which is after an amount."""
        if not unit_named(word) or all(token.kind in ("sign", "function") for token in self.found):
            return False
        if self._after_sign("+", "-") or self._after("function"):
            return False
        return len(word) > 1 or self._after("unit") or self._letter_may_be_unit(word)

    def _letter_may_be_unit(self, letter: str) -> bool:
        """Whether one letter is a unit. Beside a symbol (`m g`, `2 k L`) it is a symbol left undeclared."""
        following = _WORD.match(self.text[self.at :].lstrip(" *"))
        if following and self.vocabulary.declared(following[0]):
            return False
        operands = [token for token in self.found if token.kind != "sign"]
        after_symbol = operands[-1].kind == "name"
        if self._after_sign("*", "/"):
            return not after_symbol and any(token.kind == "unit" for token in operands)
        return letter in ("m", "N") or not after_symbol

    def _unit_wins(self, word: str, pieces: tuple[Piece, ...]) -> bool:
        """Whether a word that spells both a unit and symbols is the unit, in the reading now being made."""
        if self.vocabulary.declared(word):
            in_compound = any(token.kind == "unit" for token in self.found[-2:])
            return in_compound and self.choices.second()
        if len(set(pieces)) == 1:
            return True  # mm
        # After a space the unit is the usual reading (`2 lb`), and with none the symbols are (`2lb`).
        unusual = self.choices.second(first_is_usual=True)
        return not unusual if self.gap == "space" else unusual

    def _unit(self, word: str) -> None:
        self.found.append(Token("unit", word, Unit(unit_named(word) or (), word), self.gap))

    def _after(self, kind: Kind) -> bool:
        return bool(self.found) and self.found[-1].kind == kind

    def _after_sign(self, *signs: str) -> bool:
        return bool(self.found) and self.found[-1].text in signs


def _piece(piece: Piece, gap: Literal["space", "none", "same word"]) -> Token:
    kind, text = piece
    if kind == "function":
        return Token("function", text, gap=gap)
    if kind == "number":
        return Token("number", text, number(text), gap)
    return Token("name", text, Pi() if kind == "pi" else Name(text), gap)
