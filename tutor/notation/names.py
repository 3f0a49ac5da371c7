"""Names of symbols, points and members, in LaTeX."""

import re
from functools import lru_cache

_SMALL = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi"
    " omega"
)
_CAPITAL = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
_GREEK = {name: "\\" + name for name in f"{_SMALL} {_CAPITAL}".split()}
_GREEK |= dict(zip("αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", list(_GREEK.values()), strict=True))
_WORDS = ("min", "max", "abs", "tight", "slack")


@lru_cache(maxsize=8192)
def point_tex(name: str) -> str:
    """A, or L with the subscript 0."""
    match = re.fullmatch(r"(\D+)(\d+)", name)
    return f"{match[1]}_{{{match[2]}}}" if match else name


@lru_cache(maxsize=8192)
def member_tex(name: str) -> str:
    """AB, or L0U1 with its subscripts."""
    points = name.split("-")
    if all(re.fullmatch(r"\D\d*", point) for point in points):
        return "".join(re.sub(r"\d+", r"_{\g<0>}", point) for point in points)
    return r"\text{-}".join(map(point_tex, points))


@lru_cache(maxsize=8192)
def symbol_tex(name: str) -> str:
    """theta, mu_s, d1, x_bar or P_max as mathematics."""
    head, *tails = name.split("_")
    if match := re.fullmatch(r"(\D+)(\d+)", head):
        head, tails = match[1], [match[2], *tails]
    letter = _GREEK.get(head, head if len(head) == 1 else rf"\mathit{{{head}}}")
    for accent in ("bar", "tilde"):
        if accent in tails:
            tails.remove(accent)
            letter = rf"\{accent}{{{letter}}}"
    subscript = ",".join(rf"\mathrm{{{tail}}}" if tail in _WORDS else _GREEK.get(tail, tail) for tail in tails if tail)
    return subscripted(letter, subscript) if subscript else letter


def bold_tex(tex: str) -> str:
    """The vector of a quantity that is written so: its letter in bold, and its subscript as it was."""
    letter, mark, subscript = tex.partition("_")
    if letter.count("{") != letter.count("}"):  # the subscript is inside a group, as under a prime
        letter, mark, subscript = tex, "", ""
    command = "mathbf" if letter.isalpha() else "boldsymbol"
    return rf"\{command}{{{letter}}}{mark}{subscript}"


def subscripted(letter: str, subscript: str) -> str:
    """One more subscript on a letter that may have one already: A and x, or L_0 and x."""
    if letter.isdigit():  # a numbered joint
        letter, subscript = "R", letter + subscript
    elif match := re.fullmatch(r"(.+)_(?:\{(\w+)\}|(\w))", letter):
        letter, subscript = match[1], (match[2] or match[3]) + subscript
    return f"{letter}_{subscript}" if len(subscript) == 1 else f"{letter}_{{{subscript}}}"


def name_of(name: str) -> str:
    """A point or a member in a sentence. Capitals stand as they are; joint a is mathematics, or it reads as a word."""
    return name if (name.isalpha() and name.isupper()) or name.isdigit() else f"${member_tex(name)}$"
