"""Mathematics that survives GitHub, which reads a formula as Markdown before MathJax sees it.

Markdown drops a backslash before punctuation and takes * _ < | and ]( for its own, so each is written another way.
All of these ways are plain TeX, which Jupyter's MathJax, KaTeX and pandoc read too. What has no such way is written
as text beside the formula.
"""

import re
from functools import lru_cache
from itertools import groupby

from tutor.notation.mathnodes import Node, Row
from tutor.notation.mathtex import to_tex
from tutor.notation.mathtext import to_text
from tutor.notation.mathtree import parse
from tutor.rendering.formats.escaping import MATH, escape_inline

# GitHub keeps a double backslash only at the end of a line, and pandoc knows no other end of a row.
END_OF_ROW = " \\\\\n"
# MathJax looks for a pair of dollars after Markdown has dropped their backslashes, but not across an element.
_DOLLAR = r"<span>\$</span>"
_OTHER_WAYS = {
    r"\,": "\\ ",
    r"\;": "\\ ",
    r"\:": "\\ ",
    r"\{": r"\lbrace ",
    r"\}": r"\rbrace ",
    r"\|": r"\Vert ",
    r"\_": r"\underline{\ }",
    "|": r"\vert ",
    "<": r"\lt ",
    ">": r"\gt ",
    "*": r"\ast ",
    "](": "] (",
    "_": "_ ",
    r"\operatorname": r"\mathrm",
    r"\enspace": "\\ ",
}
_TEXT_SIGNS = frozenset([r"\%", r"\$", r"\#", r"\&"])
# An underscore can open emphasis only after punctuation or a space.
_AT_RISK = re.compile(r"\\operatorname|\\enspace|\\[,;:{}|_]|[|<>*]|\]\(|(?<![A-Za-z0-9])_(?! )")
_MARKED_LETTER = re.compile(r"(\\(?:bar|tilde|hat|vec))\{([A-Za-z])\}(?=_)")
_BACKSLASH_PAIR = re.compile(r"\\.", re.DOTALL)
_CODE_ESCAPE_OR_FORMULA = re.compile(rf"(?P<ticks>`+)(?!`).*?(?<!`)(?P=ticks)(?!`)|\\.|{MATH.pattern}", re.DOTALL)


def has_text_sign(tex: str) -> bool:
    """Whether it holds % $ # or &, which no one spelling brings through GitHub, KaTeX and pandoc alike."""
    return not _TEXT_SIGNS.isdisjoint(_BACKSLASH_PAIR.findall(tex))


def _has_rows(tex: str) -> bool:
    return "\\\\" in tex


@lru_cache(maxsize=1024)
def github_math(tex: str) -> str:
    """A formula with no text sign. Each of its rows is on a line of its own."""
    return END_OF_ROW.join(_row(row) for row in tex.split("\\\\"))


def _row(tex: str) -> str:
    tex = _MARKED_LETTER.sub(r"\1 \2", tex).replace(r"\!", " ")
    tex = " ".join(_AT_RISK.sub(lambda sign: _OTHER_WAYS[sign[0]], tex).split())
    tex = re.sub(r"^([-+]) ", r"\1", tex)  # not an item of a list
    if tex.endswith("\\"):  # a space, which would escape what follows
        return tex + " {}"
    return tex


def github_prose(text: str) -> str:
    """Prose with its formulas rewritten and parted from any word that touches them, and its dollars kept as money."""
    if "$" not in text:
        return text
    return _CODE_ESCAPE_OR_FORMULA.sub(_rewritten, text)


def with_rows_displayed(text: str) -> str:
    """Prose in which each formula of several rows is displayed, so that each row can have a line."""

    def displayed(found: re.Match[str]) -> str:
        if found["inline"] and _has_rows(found["inline"]):
            return f"${found[0]}$"
        return found[0]

    return _CODE_ESCAPE_OR_FORMULA.sub(displayed, text)


def _rewritten(found: re.Match[str]) -> str:
    if found[0] == r"\$":
        return _DOLLAR
    if not found["inline"]:
        return found[0]
    written = inline_formula(found["inline"])
    before = found.string[: found.start()][-1:]
    after = found.string[found.end() :][:1]
    if before not in " (*\n":
        written = " " + written
    if after.isalnum():
        written += " "
    return written


def inline_formula(tex: str) -> str:
    """A formula between dollars; or several, with text for whatever cannot stand in a formula within a line."""
    if not (has_text_sign(tex) or _has_rows(tex)):
        return f"${github_math(tex)}$"
    parts = []
    for as_text, nodes in groupby(parse(tex).items, _needs_text):
        part = to_tex(Row(tuple(nodes)), str)
        if as_text:
            parts.append(escape_inline(to_text(part)).replace(r"\$", _DOLLAR))
        else:
            parts.append(f"${github_math(part)}$")
    return " ".join(parts)


def _needs_text(node: Node) -> bool:
    tex = to_tex(Row((node,)))
    return has_text_sign(tex) or _has_rows(tex)
