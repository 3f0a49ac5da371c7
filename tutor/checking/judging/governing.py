"""Judging an answer to `governs`: the quantities that are at their limits."""

import re
from dataclasses import replace

from tutor.checking.feedback import Reply
from tutor.checking.key import Key
from tutor.checking.result import Result, UnreadableError
from tutor.errors import InputError
from tutor.kinds.loading import limited_names
from tutor.problem.base import Asked

_CABLES = ("cable", "rope", "stay", "guy", "wire", "chain")
# Words that name nothing. `cable` is one only where a name follows it.
_FILLING = re.compile(
    r"\([TC]\)|\b(?:the|members?|bars?|forces?|tension|compression|reaction|pin|support|governs?|only|both)\b"
    rf"|\b(?:(?-i:in|at|on)|(?:{'|'.join(_CABLES)})s?(?= +\w)(?! +governs))\b",
    re.IGNORECASE,
)


def judge_governing(text: str, right: tuple[str, ...], key: Key, reply: Reply) -> Result:
    """Each may go by any of its names, or be told in words: `AB and BC`, `the cable at B`, `pin A`."""
    listed: dict[Asked, str] = {}
    for phrase in re.split(r"[,;&]|\band\b", text.rpartition("=")[2].strip("[]{} .")):
        if phrase.strip():
            listed |= _named_by(phrase.strip(), key)
    if not listed:
        raise UnreadableError("governs", word=text)
    reply = replace(reply, read_as=", ".join(listed.values()))
    governing = {_meaning(name, key) for name in right}
    if listed.keys() == governing:
        return reply.correct()
    extra = bool(listed.keys() - governing)
    return reply.incorrect("not-governing" if extra else "incomplete", "check.governs", extra=extra)


def _meaning(name: str, key: Key) -> Asked:
    return replace(key.asked(name), name="")


def _named_by(phrase: str, key: Key) -> dict[Asked, str]:
    """The quantities with limits that a phrase names. A point stands for the one there, and `cable` for a lone one."""
    limited = {_meaning(name, key): name for name in limited_names(key.problem)}
    bare = _FILLING.sub(" ", phrase).strip()
    fitting = {one: name for one, name in limited.items() if _is_told_by(bare, one, key)}
    if len(fitting) == 1:
        return fitting
    for names in ([phrase], bare.split()):
        try:
            meant = [_meaning(name, key) for name in names]
        except InputError:
            continue
        if meant and all(one in limited for one in meant):
            return {one: limited[one] for one in meant}
    raise UnreadableError("governs", word=phrase)


def _is_told_by(word: str, one: Asked, key: Key) -> bool:
    if word.casefold() in _CABLES:
        return one in [_meaning(cable, key) for cable in key.problem.cable_names]
    return bool(word) and one.point == word
