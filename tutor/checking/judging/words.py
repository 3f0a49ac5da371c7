"""Judging an answer that is a word, or a list of members."""

import re
from dataclasses import replace

from tutor.checking.answers.typed import take_apart
from tutor.checking.feedback import Reply
from tutor.checking.key import Key
from tutor.checking.result import Result, UnreadableError
from tutor.errors import InputError
from tutor.working.solution import Answer

_MOTION = r"(?:slid|slip|mov|tip|toppl|overturn)\w*(?: over)?"
_DETERMINATE = r"(?:statically )?determin(?:ate|ant|ed)|isostatic"
_INDETERMINATE = r"(?:statically |internally |externally )*(?:in|un)determin(?:ate|ant|ed)|hyperstatic|redundant"
_MEANINGS = {
    "classification": {
        "determinate": rf"(?:stable (?:and )?)?(?:{_DETERMINATE})(?: (?:and )?stable)?",
        "indeterminate": rf"(?:stable (?:and |but )?)?(?:{_INDETERMINATE})(?: (?:and |but )?stable)?",
        "unstable": r"(?:(?:statically |geometrically |internally |externally )?unstable|not stable|(?:a )?mechanism)"
        r"(?: (?:a )?mechanism)?|(?:improperly|partially) constrained",
    },
    "state": {
        "rest": r"(?:(?:stays?|remains?) )?(?:(?:at )?rest|(?:in )?(?:static )?equilibrium|stationary|static|still|put)"
        r"|rests|stays|sticks|holds|no (?:motion|slip|slipping|sliding)"
        r"|(?:does not|doesn t|will not|not) (?:move|moving|slide|slip)",
        "impending": rf"(?:(?:motion|{_MOTION}) (?:is )?)?impend(?:s|ing)(?: motion| {_MOTION})?"
        rf"|(?:just )?(?:about to|on the (?:point|verge) of) {_MOTION}|(?:in )?limiting(?: equilibrium)?",
        "slides": r"slid(?:es?|ing)|slip(?:s|ping)?",
        "tips": r"(?:tip(?:s|ping)?|toppl(?:es?|ing)|overturn(?:s|ing)?)(?: over)?",
        "lifts": r"lift(?:s|ing|ed)?(?: off)?|leaves the surface",
    },
    "self_locking": {
        "yes": r"(?:yes|y|true)|(?:yes (?:it is |it s |the screw is )?)?self ?locking|yes it is",
        "no": r"(?:no|n|false)|(?:no (?:it is |it s |the screw is )?)?(?:not|non) ?self ?locking"
        r"|no it is not|overhauls",
    },
}
_UP_THE_SLOPE = {"up the slope": 1, "up": 1, "right": 1, "down the slope": -1, "down": -1, "left": -1}
_AT_A_JUMP = {"discontinuous": r"discontinu\w+|undefined|jumps"}
_SUBJECT = re.compile(r"(?:(?:it|the \w+|block|truss) )?(?:(?:is|s|will(?! not)) )?")
_BEYOND = re.compile(rf"{_INDETERMINATE}|can ?not be (?:found|determined)(?: by statics)?")
_LIST_NAME = re.compile(r"^zero[- ]force(?: members?)? ?(?:[:=]|are|is)?", re.IGNORECASE)
_NO_MEMBERS = re.compile(r"(?:there are )?(?:none|no|nil|0|no (?:zero force )?members?)")


def _bare(text: str) -> str:
    """The words of an answer in lower case, without punctuation or a subject such as `it is`."""
    words = " ".join(re.findall(r"\w+", text.rpartition("=")[2].casefold()))
    return _SUBJECT.sub("", words, count=1)


def says_beyond_statics(text: str) -> bool:
    return bool(_BEYOND.fullmatch(_bare(text)))


def judge_word(text: str, quantity: str, right: str, reply: Reply) -> Result:
    """Only a whole phrase is understood, so that `not unstable` is never taken for `unstable`."""
    meanings = _MEANINGS.get(quantity, _AT_A_JUMP)
    words = _bare(text)
    fitting = [word for word, pattern in meanings.items() if re.fullmatch(pattern, words)]
    if not fitting:
        raise UnreadableError("word" if quantity in _MEANINGS else "jump", words=list(meanings), name=reply.name)
    meant = fitting[0]
    reply = replace(reply, read_as=meant)
    return reply.correct() if meant == right else reply.incorrect(None, "check.word", quantity=quantity)


def judge_state(text: str, answer: Answer, key: Key, reply: Reply) -> Result:
    """A way of sliding, if one is given, must be right too."""
    typed = take_apart(text, (), axial=False)
    words = _bare(typed.parts[-1])
    if key.marking.can_only_slide(key.problem) and answer.exact != "lifts" and re.fullmatch(r"mov(?:es?|ing)", words):
        words = "slides"
    result = judge_word(words, "state", str(answer.exact), reply)
    if not typed.senses:
        return result
    reply = replace(reply, read_as=f"{result.read_as} {typed.senses[0]}")
    if result.verdict == "correct":
        true_sense, typed_sense = key.marking.way_of_moving(answer), _UP_THE_SLOPE.get(typed.senses[0])
        if not true_sense or not typed_sense or len(typed.senses) > 1:
            raise UnreadableError("word", words=list(_MEANINGS["state"]))
        if true_sense != typed_sense:
            return reply.incorrect("friction-direction", "check.way_of_moving")
    return replace(result, read_as=reply.read_as)


def judge_members(text: str, right: tuple[str, ...], key: Key, reply: Reply) -> Result:
    text = _LIST_NAME.sub("", text)
    names = re.findall(r"\w[\w-]*", re.sub(r"[{}]|= ?0(?![\w.])", "", text))
    if ("=" not in text and _NO_MEMBERS.fullmatch(_bare(text))) or text in ("[]", "{}", "-", "∅"):
        names = []
    elif not names:
        raise UnreadableError("member", word=text)
    listed = dict.fromkeys(_member(name, key) for name in names if name not in ("and", "member", "members", "only"))
    reply = replace(reply, read_as=", ".join(listed) or "none")
    extra, missing = listed.keys() - set(right), set(right) - listed.keys()
    if not extra and not missing:
        return reply.correct()
    mistake = "extra-member" if extra else "incomplete"
    return reply.incorrect(mistake, "check.members", extra=bool(extra), missing=bool(missing))


def _member(name: str, key: Key) -> str:
    try:
        asked = key.asked(name)
    except InputError:
        raise UnreadableError("member", word=name) from None
    if asked.quantity != "axial":
        raise UnreadableError("member", word=name)
    return asked.member
