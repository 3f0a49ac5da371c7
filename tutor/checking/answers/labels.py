"""The name that stands before an answer, as in `F_AB = 34.6`."""

import re
from dataclasses import replace

from tutor.checking.answers.typed import Typed
from tutor.checking.key import Key, Target
from tutor.checking.result import UnreadableError
from tutor.errors import InputError
from tutor.exact.units import FORCE
from tutor.problem.base import Asked
from tutor.problem.structure import Structure
from tutor.reading.expression import readings
from tutor.reading.tree import Name

_LABEL = re.compile(r"[^\W\d][\w'′̄ ,{}\\]*(?:\((?:[xy] ?=)?[^=]{1,20}\))?|[\w{}]+-[\w{}]+|\\.*[^\d]|\|\w+\|\w*")
_FUNCTION = re.compile(r"(?<![a-z])(?:sin|cos|tan|cot|sqrt)(?![a-z])")
_IN_WORDS = re.compile(
    r"(?:the )?(?:force in (?:member |bar )?|member |bar )(?P<member>\S+)"
    r"|(?:the )?reaction at (?P<point>\S+)|[FT] ?\((?P<bracketed>[^\W\d]\w+)\)",
    re.IGNORECASE,
)
_MOMENT = re.compile(r"M_?(\w+)")


def without_label(typed: Typed, target: Target, key: Key) -> Typed:
    """`F_AB = …` without its name, which must not be that of another quantity."""
    label = typed.parts[0]
    if len(typed.parts) == 1 or not _LABEL.fullmatch(label):
        return typed
    asked, name = target.answer.asked, _name_in(label)
    try:
        named = key.asked(name)
    except InputError:
        if target.answer.dimension == FORCE and _names_a_moment(name, key):
            raise UnreadableError("label", label=label, name=asked.name) from None
        if _is_expression(label, key):
            return typed
        if _FUNCTION.search(label):
            raise UnreadableError("not_solved") from None
        return replace(typed, parts=typed.parts[1:])
    if label == "T" and named.quantity == "reaction" and asked.quantity == "axial":
        return replace(typed, parts=typed.parts[1:])  # T is the cable's force, but students call any tension so
    if asked.quantity != "working" and (_is_another(named, asked, key) or _differs_in_dimension(name, target, key)):
        raise UnreadableError("label", label=label, name=asked.name)
    return replace(typed, parts=typed.parts[1:])


def _name_in(label: str) -> str:
    """BC, of `force in member BC` or `F(BC)`."""
    found = _IN_WORDS.fullmatch(label)
    if not found:
        return label
    return f"R_{found['point']}" if found["point"] else found["member"] or found["bracketed"]


def _names_a_moment(name: str, key: Key) -> bool:
    """Even one that the problem does not have, such as M_A at a pin."""
    found = _MOMENT.fullmatch(name)
    return found is not None and isinstance(key.problem, Structure) and found[1] in key.problem.points


def _is_another(named: Asked, asked: Asked, key: Key) -> bool:
    """A looser name will do: `R_A` for A_y, `I_x` for I_xc, `P` for P_max."""
    if (named.member or named.point) and (named.member, named.point) != (asked.member, asked.point):
        return True
    if named.label != asked.label or (named.of and asked.of and named.of != asked.of):
        return True
    if named.symbol and asked.symbol and named.symbol != asked.symbol:
        return True
    return key.marking.are_different(named, asked)


def _differs_in_dimension(label: str, target: Target, key: Key) -> bool:
    if key.asked(label).quantity == target.answer.asked.quantity:
        return False
    try:
        answer = key.quantity(label).answer
    except InputError:
        return False
    return answer is not None and answer.dimension != target.answer.dimension


def _is_expression(text: str, key: Key) -> bool:
    try:
        found = readings(text, key.scope)[0]
    except InputError:
        return False
    return not isinstance(found.tree, Name) and found.value.free_symbols.isdisjoint(key.problem.unknowns)
