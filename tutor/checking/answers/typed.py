"""An answer taken apart: the name before it, its expressions, and the words that say which way it acts."""

import re
from collections.abc import Container
from dataclasses import dataclass

from tutor.checking.result import UnreadableError
from tutor.reading import limits

_WORDS = {
    "tension": (
        r"(?:in )?tension(?: member)?|tensile|tens?\.?|tie|zug(?:kraft|stab)?|(?:en )?(?:traction|tracci[oó]n|tensión)"
    ),
    "compression": (
        r"(?:[ie]n )?(?:compression|compresi[oó]n)(?: member)?|compress(?:ive|ed)|compr?\.?|strut|druck(?:kraft|stab)?"
    ),
    "up the slope": r"up[- ]?(?:the )?(?:slope|incline|plane|ramp)|uphill",
    "down the slope": r"down[- ]?(?:the )?(?:slope|incline|plane|ramp)|downhill",
    "up": r"up(?:wards?)?|in (?:the )?(?:positive |\+)y[- ]direction|nach oben|vers le haut|hacia arriba",
    "down": r"down(?:wards?)?|in (?:the )?(?:negative |[-−])y[- ]direction|nach unten|vers le bas|hacia abajo",
    "right": (
        r"(?:to(?:wards?)? (?:the )?)?right(?:wards?)?|in (?:the )?(?:positive |\+)x[- ]direction"
        r"|nach rechts|vers la droite|hacia la derecha"
    ),
    "left": (
        r"(?:to(?:wards?)? (?:the )?)?left(?:wards?)?|in (?:the )?(?:negative |[-−])x[- ]direction"
        r"|nach links|vers la gauche|hacia la izquierda"
    ),
    "ccw": r"(?:counter|anti)[- ]?clock-?wise|[ac]cw|c\.c\.w\.?",
    "cw": r"clock-?wise|cw|c\.w\.?",
    "sagging": r"sag(?:ging)?",
    "hogging": r"hog(?:ging)?",
    "zero": r"no force|(?:a )?zero[- ]force(?: member)?|zfm",
}
_ARROWS = {
    "up": "↑⬆⇑⇧",
    "down": "↓⬇⇓⇩",
    "right": "→➡⟶⇨",
    "left": "←⬅⟵⇦",
    "ccw": "↺⟲↶⤹",
    "cw": "↻⟳↷⤸",
    "up right": "↗",
    "up left": "↖",
    "down right": "↘",
    "down left": "↙",
}
_SENSE_OF_ARROW = {arrow: sense for sense, arrows in _ARROWS.items() for arrow in arrows}
_SPELT_SIGNS = {
    r"\uparrow": "↑", r"\downarrow": "↓", r"\rightarrow": "→", r"\leftarrow": "←", r"\circlearrowleft": "↺",
    r"\circlearrowright": "↻", r"\nearrow": "↗", r"\nwarrow": "↖", r"\searrow": "↘", r"\swarrow": "↙",
    r"\approx": "≈", r"\simeq": "≈", r"\infty": "∞", r"\Rightarrow": "⇒", r"\implies": "⇒", r"\sum": "Σ",
    r"\Sigma": "Σ", r"\leq": "≤", r"\le": "≤", r"\geq": "≥", r"\ge": "≥", r"\lt": "<", r"\gt": ">", r"\quad": " ",
    r"\qquad": " ", r"\allowbreak": " ", r"\left": "", r"\right": "", r"\checkmark": "", "\\ ": " ", r"\;": " ",
    "->": "→", "-->": "→", "<-": "←", "<--": "←", "=>": "⇒", "<=": "≤", ">=": "≥", "==": "=", "~=": "≈",
}  # fmt: skip
_SPELT_SIGN = re.compile(r"\\[A-Za-z]+|\\[ ;]|--?>|<--?(?![\w.(])|=>|[<>=~]=")
_IN_TEXT = re.compile(r"\\(?:text|textrm|mathrm|textbf)\s*\{([^{}]*)\}")
_PLAIN = str.maketrans({"$": "", "\ufe0f": "", "✓": "", "＝": "=", "（": "(", "）": ")", "≅": "≈", "≃": "≈", "∑": "Σ"})

_ANY_WORD = "|".join(f"(?:{pattern})" for pattern in _WORDS.values())
_ANY_ARROW = f"[{''.join(_SENSE_OF_ARROW)}]"
_SENSE = rf"(?P<convention>(?i:positive) )?(?:(?<![^\W\d])(?P<word>(?i:{_ANY_WORD}))|(?P<arrow>{_ANY_ARROW}))"
_SENSE_AT_END = re.compile(rf"(?P<open>[(\[] ?)?{_SENSE} ?(?(open)[)\]])$")
_SENSE_AT_START = re.compile(rf"(?P<open>[(\[] ?)?{_SENSE}(?(open) ?[)\]]|(?(word)\b))[ ,:]*(?:of )?")
_LETTER_AT_END = re.compile(r"[(\[] ?([TCtc])\.? ?[)\]]$|(?<![_\\])([TC])$|(?<= )([tc])$")
_LETTER_AT_START = re.compile(r"[(\[] ?([TC]) ?[)\]][ ,:]*|([TC])(?:: ?| (?=[0-9]))")
_SYMBOL_THEN_LETTER = re.compile(r"(?<![^\W\d])([TC])(?:/[0-9√]+)? \1$")
_TIED_SPACE = re.compile(r"(?<=[\w)}])~(?=\S)")
_JOINER = re.compile(r"(?:[ ,;⇒]|\b(?:and|acting|so|vertically|horizontally)\b|\bi\.e\.| -)+$")
_ARROW_TO_A_WORD = re.compile(r"[→⟶] ?(?=\(?(?i:(?:in )?(?:tens|comp)))")
_NAME_THEN_VALUE = re.compile(
    r"^((?i:(?:the )?(?:force|reaction) (?:in|at) (?:member )?)?[A-Z][\w-]*|[a-z]+_\w+|answer)"
    r"(?<!^[TC])(?: ?:| is)(?= ?[-−+(√\\0-9])"
)
_WRAPPED = re.compile(r"""(\*\*|["`])(.+)\1|“(.+)”""")
_SPREADSHEET_ERROR = re.compile(r"#[A-Z/0]+[?!]|#N/A")
_HEDGE = re.compile(r"(?:~|about|approx(?:imately|\.)?|roughly) ?", re.IGNORECASE)
_PRECISION = re.compile(r"(?<=\S) \((?:to )?[0-9] ?(?:s\.? ?f|d\.? ?p|sig\.? ?figs?)\.?\)", re.IGNORECASE)
_LONGEST_SENSE = 45  # characters
_MOST_SENSES = 4


@dataclass(frozen=True)
class Typed:
    parts: tuple[str, ...]  # what stands between the equals signs
    senses: tuple[str, ...] = ()
    convention: bool = False  # the sense says what positive means, as in `-5, positive upward`


def cleaned(text: str) -> str:
    """With the signs that are not arithmetic in one spelling. What is too long or empty is refused."""
    if len(text) > limits.CHARACTERS:
        raise UnreadableError("long", most=limits.CHARACTERS)
    text = _SPELT_SIGN.sub(lambda sign: _SPELT_SIGNS.get(sign[0], sign[0]), _IN_TEXT.sub(r"\1", text))
    text = _TIED_SPACE.sub(" ", text).translate(_PLAIN)
    text = " ".join(text.split())
    text = text.removeprefix(r"\(").removesuffix(r"\)").strip()
    if text.startswith(r"\boxed{") and text.endswith("}"):
        text = text[len(r"\boxed{") : -1]
    if wrapped := _WRAPPED.fullmatch(text):
        text = wrapped[2] or wrapped[3]
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise UnreadableError("spreadsheet")
    if not (text := text.rstrip(".,; ").lstrip()):
        raise UnreadableError("empty")
    return text


def take_apart(text: str, symbols: Container[str], *, axial: bool) -> Typed:
    """The parts and senses of cleaned text. Only an `axial` force takes T or C; a symbol of that name comes first."""
    text = _without_precision(_ARROW_TO_A_WORD.sub("", text), symbols)
    if not _SENSE_AT_START.match(text):
        text = _NAME_THEN_VALUE.sub(r"\1 =", text)

    senses: list[str] = []
    convention = False
    for _ in range(_MOST_SENSES):
        if found := _sense_at_either_end(text):
            senses += _senses_in(found)
            if found["convention"]:
                convention = True
        elif axial and (found := _letter(text, symbols)):
            senses.append("tension" if _letter_in(found) in "Tt" else "compression")
        else:
            break
        text = _JOINER.sub("", text[: found.start()] + text[found.end() :])

    parts = _between_equals_signs(text)
    if not parts[-1] and "zero" in senses:
        parts[-1] = "0"
    return Typed(tuple(parts), tuple(dict.fromkeys(senses)), convention)


def _without_precision(text: str, symbols: Container[str]) -> str:
    """The text without a note such as `(3 sf)`, unless that may be a product of symbols."""
    note = _PRECISION.search(text)
    if note is None or any(letter in symbols for letter in note[0]):
        return text
    return text[: note.start()] + text[note.end() :]


def _sense_at_either_end(text: str) -> re.Match[str] | None:
    return _SENSE_AT_END.search(text, max(0, len(text) - _LONGEST_SENSE)) or _SENSE_AT_START.match(text)


def _senses_in(found: re.Match[str]) -> list[str]:
    """The sense of a word or an arrow. A slanted arrow has two."""
    if found["arrow"]:
        return _SENSE_OF_ARROW[found["arrow"]].split()
    return [_sense_of(found["word"])]


def _between_equals_signs(text: str) -> list[str]:
    """The parts of the text, each without a hedge such as `about`."""
    parts = []
    for piece in re.split(r"(?<!I\([xy])(?<!I\([xy] )[=≈]", text):
        part = piece.strip()
        hedge = _HEDGE.match(part)
        parts.append(part[hedge.end() :] if hedge else part)
    if len(parts) > 1 and not parts[0]:
        del parts[0]  # as in `= 5`
    return parts


def _letter(text: str, symbols: Container[str]) -> re.Match[str] | None:
    """A T or a C, at either end of the text, that says tension or compression."""
    first = _LETTER_AT_START.match(text)
    if first and _letter_in(first) not in symbols:
        return first
    last = _LETTER_AT_END.search(text, 1)
    if last is None:
        return None
    before = text[: last.start()]
    if last[0] not in symbols:  # as one in brackets never is
        before = before.removesuffix(" - ")
    elif not _SYMBOL_THEN_LETTER.search(text):
        return None
    is_operand = before.rstrip()[-1:] in "+-*/^"
    return None if is_operand else last


def _letter_in(found: re.Match[str]) -> str:
    """The letter itself, from whichever group of the pattern has caught it."""
    return found[found.lastindex or 0]


def _sense_of(word: str) -> str:
    return next(sense for sense, pattern in _WORDS.items() if re.fullmatch(pattern, word, re.IGNORECASE))
