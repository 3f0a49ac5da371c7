"""What a student writes beside an arrow: a name, a size, or nothing."""

import math
import re
from dataclasses import dataclass

from sympy import Expr

from tutor.errors import InputError
from tutor.exact.numeric import Undefined
from tutor.kinds.bodies import RefusedError
from tutor.practice.lesson import Lesson
from tutor.practice.naming import name_tex
from tutor.problem.structure import X
from tutor.reading.expression import readings
from tutor.reading.normalise import normalise
from tutor.reading.vocabulary import FUNCTIONS

LONGEST_LABEL = 24
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]{0,7}(?:_[A-Za-z0-9]{1,8}){0,2}")
_SIZE = re.compile(r"[A-Za-z0-9_ .,*/()+^°-]+")
_ROUNDING = 0.01


@dataclass(frozen=True)
class Label:
    text: str = ""
    is_name: bool = False
    value: Expr | None = None  # of a size that could be read in the problem's symbols

    @property
    def name(self) -> str:
        return self.text if self.is_name else ""

    @property
    def tex(self) -> str:
        if _NAME.fullmatch(self.text):
            return name_tex(self.text)
        plain = re.sub(r"[_^]", "", self.text)
        return rf"\text{{{plain}}}" if plain else ""


def read_label(lesson: Lesson, typed: str) -> Label:
    """A word made of the problem's symbols, such as qL, is a size. What is neither raises RefusedError."""
    if len(typed) > LONGEST_LABEL:
        raise RefusedError("drawing.bad_name")
    try:
        text = normalise(typed)
    except InputError:
        raise RefusedError("drawing.bad_name") from None
    if not text:
        return Label()
    if not _SIZE.fullmatch(text) or text.lower() in (*FUNCTIONS, "pi") or text == X.name:
        raise RefusedError("drawing.bad_name")
    scope = lesson.marker.key.scope
    if _NAME.fullmatch(text) and not scope.vocabulary.split(text):
        return Label(text, is_name=True)
    try:
        return Label(text, value=readings(text, scope)[0].value)
    except InputError:  # such as 0.3 N_A, which holds a name of the working
        return Label(text)


def is_written_as(lesson: Lesson, label: Label, size: Expr) -> bool:
    """Whether the label is this size as the problem writes it: P, for the P of any one case of friction."""
    posed = {symbol: lesson.problem.posed_as(symbol) or symbol for symbol in size.free_symbols}
    return label.value is not None and label.value in (size, size.xreplace(posed))


def gives_size(lesson: Lesson, label: Label, size: Expr) -> bool | None:
    """Whether the label's value is this size; None where that cannot be told."""
    if label.value is None:
        return None
    if is_written_as(lesson, label, size):
        return True
    data = set(lesson.problem.symbols.values()) - set(lesson.problem.unknowns)
    size = size.xreplace({symbol: lesson.solution.values.get(symbol, symbol) for symbol in size.free_symbols - data})
    if not size.free_symbols <= data:
        return None
    if not label.value.free_symbols <= data:
        return False
    number = lesson.notation.numerics.number
    try:
        return math.isclose(abs(number(label.value)), abs(number(size)), rel_tol=_ROUNDING)
    except (Undefined, OverflowError):
        return None
