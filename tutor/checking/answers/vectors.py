"""A typed vector taken apart into the text of each component: `3i - 4j + 12k N`, `<3, -4, 12>` or `(3; -4; 12)`."""

import re
from collections.abc import Container, Iterator
from itertools import pairwise

from tutor.checking.answers.typed import cleaned
from tutor.checking.result import UnreadableError
from tutor.reading import limits
from tutor.reading.normalise import DASHES
from tutor.reading.unit_names import unit_named

_MARKS = "\ue000\ue001\ue002"  # stand for the three unit vectors, once it is sure that those are meant
_ANY_MARK = re.compile(f"[{_MARKS}]")
_ORNATE = str.maketrans("îĵ𝐢𝐣𝐤𝒊𝒋𝒌𝗶𝗷𝗸", (_MARKS[:2] + 3 * _MARKS))
_FONT = r"\\(?:mathbf|boldsymbol|bm|textbf|hat|widehat|vec|underline)"
_DRESSED = (
    re.compile(rf"{_FONT} ?(?:\{{ ?\\?([ijk{_MARKS}])(?:math)? ?\}}|\\([ij])math\b| ([ijk{_MARKS}])\b)"),
    re.compile(rf"\*\*([ijk{_MARKS}])\*\*(?![\d(])"),
    re.compile(rf"([ijk{_MARKS}])(?:[\u0302\u20d7ˆ]|[-_ ]?hat\b|\^(?! ?[\w(]|-\d+(?![\d.]* ?[ijk])))"),
)
_BARE = re.compile(r"(?P<word>[^\W\d]\w*?)??(?P<letter>[ijkIJK])(?!\w)")
_WORDS = ("pi", "phi", "psi", "chi", "xi")
_BRACKETS = str.maketrans("<⟨〈[{>⟩〉]}" + DASHES, "((((()))))" + "-" * len(DASHES))
_SPELT_BRACKETS = {r"\langle": "(", r"\rangle": ")", r"\{": "(", r"\}": ")", r"\,": " "}
_COLUMN = re.compile(r"\\begin\{[pb]matrix\}(.*)\\end\{[pb]matrix\}")
_IN_A_NUMBER = re.compile(r"(?<=\d),(?=\d)")
_NAME = re.compile(r"[^\d(+-][^+]*")
_PRODUCT = re.compile(r"r\S* ?(?:[x×]|\\times) ?[A-Z]\S*")  # r × F
_ONLY_A_UNIT = re.compile(r"[^\W\d_][^()+/]*")


def typed_vectors(text: str, count: int, symbols: Container[str]) -> list[tuple[str, ...]]:
    """The components of each vector between the equals signs; a name may come first. `count` is 2 in the plane."""
    for pattern in (*_DRESSED[:1], *_DRESSED):  # the first again, for a hat inside bold
        text = pattern.sub(lambda found: _mark(found[found.lastindex or 0]), text[: limits.CHARACTERS + 1])
    text = _COLUMN.sub(lambda found: "(" + found[1].replace("\\\\", "; ") + ")", text.translate(_ORNATE))
    for spelt, plain in _SPELT_BRACKETS.items():
        text = text.replace(spelt, plain)
    parts = [part.strip() for part in re.split("[=≈]", cleaned(re.sub(r"<(?!=)", "(", text)))]
    if len(parts) > 1 and (not parts[0] or _NAME.fullmatch(parts[0])):
        del parts[0]
    if len(parts) > 1 and _PRODUCT.fullmatch(parts[0]):
        del parts[0]
    return [_components(_with_marks(part, symbols), count, symbols) for part in parts]


def _mark(letter: str) -> str:
    return letter if letter in _MARKS else _MARKS["ijk".index(letter.lower())]


def _with_marks(text: str, symbols: Container[str]) -> str:
    """Bare letters as unit vectors. A list has none."""
    if "," in _IN_A_NUMBER.sub("", text) or ";" in text:
        return text

    def marked(found: re.Match[str]) -> str:
        return (found["word"] or "") + _mark(found["letter"]) if _is_a_unit_vector(found, symbols) else found[0]

    return _BARE.sub(marked, text)


def _is_a_unit_vector(found: re.Match[str], symbols: Container[str]) -> bool:
    """Of an i, j or k that ends a word. One that is a symbol too is a vector only at the end of a term with none."""
    text, word = found.string, found["word"] or ""
    ends_term = bool(re.match(rf" ?(?:$|[-+)\]}}{DASHES}])", text[found.end() :]))
    if found[0] in _WORDS:
        return ends_term and all(letter in symbols for letter in word)
    if word.endswith("_") or (word and found[0] in symbols):
        return False
    if found["letter"] not in symbols:
        return True
    term = re.split("[-+]", text[: found.start("letter")])[-1]
    has_another = any(other not in symbols for other in re.findall(r"[ijk](?![^\W\d])", term))
    return ends_term and not (has_another or _ANY_MARK.search(text) or term.rstrip().endswith("/"))


def _components(text: str, count: int, symbols: Container[str]) -> tuple[str, ...]:
    if text in ("0", r"\mathbf{0}", r"\vec{0}"):
        return ("0",) * count
    text = _in_round_brackets(text)
    if _ANY_MARK.search(text):
        before, inside, after = _round(text, [found.start() for found in _ANY_MARK.finditer(text)])
        parts, unit = _by_unit_vectors(inside, symbols)
    else:
        before, inside, after = _round(text, [found.start() for found in re.finditer("[,;]", text)])
        parts, unit = _by_commas(inside, count), ""
        if not (before or after):
            parts, unit = _with_shared_unit(parts, symbols)
    if any(_signs(outside) for outside in (before, "1" + after)):
        raise UnreadableError("vector_form")
    return tuple(_whole(before.strip(), part, f"{unit} {after.strip()}".strip()) for part in parts)


def _in_round_brackets(text: str) -> str:
    """Braces stay where LaTeX needs them."""
    if "\\" in text or "_{" in text or "^{" in text:
        return text.translate({key: value for key, value in _BRACKETS.items() if chr(key) not in "{}"})
    return text.translate(_BRACKETS)


def _depths(text: str) -> Iterator[tuple[int, str, int]]:
    """Each character with its place, and the number of brackets round it."""
    depth = 0
    for at, character in enumerate(text):
        if character in ")}":
            depth -= 1
        yield at, character, depth
        if character in "({":
            depth += 1


def _round(text: str, places: list[int]) -> tuple[str, str, str]:
    """What is before, inside and after the innermost brackets that hold all these places."""
    if not places:
        raise UnreadableError("not_a_vector")
    opened = []
    for at, character in enumerate(text):
        if character in "({":
            opened.append(at)
        elif character in ")}" and opened:
            start = opened.pop()
            if start < places[0] and places[-1] < at and character == ")":
                return text[:start], text[start + 1 : at], text[at + 1 :]
            if start < places[0] and places[-1] < at and not start:
                return "", text[1:at], text[at + 1 :]
    return "", text, ""


def _signs(text: str) -> list[int]:
    """The places of the signs that part its terms. Not so in 2e-3, 10^-3, 2*-3 or N-m."""
    places = []
    for at, character, depth in _depths(text):
        before = text[:at].rstrip()
        if character in "+-" and depth == 0 and before and before[-1] not in "*/^×·+-":
            is_power = re.search(r"\d[eE]$", text[:at]) and text[at + 1 : at + 2].isdigit()
            joins_units = re.search(r"(?:N|lb|kip|ft|in)$", text[:at]) and re.match(
                r"-(?:mm?|ft|in|lb|kip)\b", text[at:]
            )
            if not is_power and not joins_units:
                places.append(at)
    return places


def _by_unit_vectors(text: str, symbols: Container[str]) -> tuple[list[str], str]:
    """The coefficient of each unit vector; and the unit after the last, if it stands for all."""
    cuts = [0, *_signs(text), len(text)]
    terms = [text[start:end].strip() for start, end in pairwise(cuts)]
    halves = [_ANY_MARK.split(term) for term in terms]
    for term, half in zip(terms, halves, strict=True):
        if len(half) != 2 or half[0].count("(") != half[0].count(")") or half[0].rstrip().endswith(("/", "^")):
            raise UnreadableError("vector_term", term=_shown(term))
    unit = halves[-1][1].strip()
    if _is_a_unit(unit, symbols) and not any(after.strip() for _, after in halves[:-1]):
        halves[-1][1] = ""
    else:
        unit = ""
    coefficients = ["", "", ""]
    for term, (before, after) in zip(terms, halves, strict=True):
        axis = next(_MARKS.index(character) for character in term if character in _MARKS)
        coefficients[axis] += _coefficient(before.rstrip(" *·×"), after.strip())
    return [coefficient.removeprefix("+").strip() or "0" for coefficient in coefficients], unit


def _coefficient(front: str, behind: str) -> str:
    """What stands round a unit vector, put together: 3 and /13, or - and nothing."""
    if front not in ("", "+", "-"):
        return f"{front} {behind}".strip()
    if not behind or behind.startswith("/"):
        return f"{front}1{behind}"
    return front + behind.lstrip("*·× ")


def _is_a_unit(text: str, symbols: Container[str]) -> bool:
    words = re.findall(r"[^\W\d_]+", text.replace(r"\cdot", " "))
    return bool(_ONLY_A_UNIT.fullmatch(text)) and all(unit_named(word) and word not in symbols for word in words)


def _shown(term: str) -> str:
    return term.translate(str.maketrans(_MARKS, "ijk")).lstrip("+ ")


def _separators(text: str, count: int) -> list[int]:
    """Semicolons, or else commas. One between digits counts only if every comma is written with no space."""
    outer = [(at, character) for at, character, depth in _depths(text) if depth == 0]
    if semicolons := [at for at, character in outer if character == ";"]:
        return semicolons
    commas = [at for at, character in outer if character == ","]
    if len(commas) == count - 1 and ", " not in text:
        return commas
    return [at for at in commas if not _IN_A_NUMBER.match(text, at)]


def _by_commas(text: str, count: int) -> list[str]:
    cuts = _separators(text, count)
    parts = [text[start + 1 : end].strip() for start, end in zip([-1, *cuts], [*cuts, len(text)], strict=True)]
    is_in_doubt = len(parts) != count and _IN_A_NUMBER.search(text)
    if len(parts) not in (count, 3) or is_in_doubt or not all(parts):
        raise UnreadableError("vector_count", count=count)
    return parts


def _with_shared_unit(parts: list[str], symbols: Container[str]) -> tuple[list[str], str]:
    """In `3, -4, 12 kN` the one unit serves all."""
    last = re.fullmatch(r"(-?[\d.,]+) ?([^\W\d_].*)", parts[-1])
    if last and _is_a_unit(last[2], symbols) and all(re.fullmatch(r"-?[\d.,]+", part) for part in parts[:-1]):
        return [*parts[:-1], last[1]], last[2]
    return parts, ""


def _whole(before: str, part: str, after: str) -> str:
    """One component, with the factor before the brackets and the unit or the divisor after them."""
    if part == "0":
        return part
    if re.fullmatch(r"-? ?\([^()+-]*\)|\(-[^()+-]*\)", part):  # (3)i is no accountant's −3
        part = part.replace("(", "").replace(")", "")
    is_plain = not _signs(part) and "/" not in part
    if before in ("", "+") and (not after or (is_plain and _ONLY_A_UNIT.fullmatch(after))):
        return f"{part} {after}".strip()
    if before == "-" and is_plain and (not after or _ONLY_A_UNIT.fullmatch(after)):
        return f"{part[1:] if part.startswith('-') else '-' + part} {after}".strip()
    if before[-1:] not in ("", "+", "-", "*", "·", "×"):
        before += "*"  # so that P/7(2i) is P/7 times 2
    return f"{before}({part}) {after}".strip()
