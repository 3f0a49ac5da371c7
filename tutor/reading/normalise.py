"""Unicode and LaTeX notation rewritten as the plain text that the grammar reads."""

import re
import unicodedata

from tutor.reading import limits
from tutor.reading.faults import ExpressionError

GREEK = dict(
    zip(
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΦΨΩ",
        re.findall(
            r"\w+",
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
            "phi chi psi omega Gamma Delta Theta Lambda Phi Psi Omega",
        ),
        strict=True,
    )
)
DASHES = "−–—‐‑‒﹣"
# Stands between the parts of a LaTeX fraction that follows a whole number: a mixed number, or a product.
FRACTION_SLASH = "⁄"

_BEFORE = str.maketrans(
    dict.fromkeys(DASHES, "-")
    | dict.fromkeys("×·⋅∙•∗", "*")
    | dict.fromkeys("÷∕⁄", "/")
    | dict.fromkeys("º˚∘", "°")
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\u2061\ufeff\xad$", "")
    | {"√": " sqrt ", "∛": " cbrt ", "\u2062": " "}
)
_AFTER = str.maketrans(GREEK | {"[": "(", "]": ")", "{": "(", "}": ")"})
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ]+")
_VULGAR = re.compile(r"(?:(?<![0-9.^])([0-9]+) ?)?([¼-¾⅐-⅞])")
_UNIT_POWER = re.compile(r"(?<![^\W\d])(sq|square|cu|cubic)(?:\. ?| )([a-z]+)")
_INCH_POWER = re.compile(r"\b(in|ft)\.(?=[2-4]\b)")
_MINUTES = re.compile(r"""(?<![\d.])(\d{1,3}) ?° ?([0-5]?\d) ?'(?: ?([0-5]?\d) ?")?""", re.ASCII)
# Between the only two numbers of a text, a raised dot may be a decimal point.
_RAISED_POINT = re.compile(r"^([^0-9/√^(]*[0-9]+)·([0-9]+[^0-9/^⁰¹²³⁴-⁹⁻]*)$")
_SET_FRACTION = re.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹]+)⁄([₀-₉]+)")
_FRACTION = re.compile(r"\\[dtc]?frac")
_ARGUMENT = re.compile(r"\s*(\\[A-Za-z]+|[^\s{}])")
_LATEX = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\(?:left|right|[bB]igg?[lr]?|displaystyle|boxed)(?![A-Za-z])|\\[()\[\]!]", ""),
        (r"\^\s*(?:\\circ|\{\s*\\circ\s*\})|\\(?:text)?degree|\\circ", "°"),
        (r"\\(?:text|textrm|mathrm|mathit|mathbf|operatorname|rm|unit|si)\s*\{([^{}]*)\}", r"\1"),
        (r"\\(?:SI|qty)\s*\{([^{}]*)\}\s*\{([^{}]*)\}", r"\1 \2"),
        (r"\\(kilo|milli|centi|mega)\s*\\", r" \1"),
        (r"\{([^{}]*)\\over(?![a-z])([^{}]*)\}", r"((\1)/(\2))"),
        (r"\\[,;: ]|\\q?quad|~", " "),
        (r"\{\\(?:cdot|times)\}|\\(?:cdot|times)", "*"),
        (r"\\div", "/"),
        (r"\\[lr]?vert", "|"),
        (r"\\([{}])", r"\1"),
        (r"\\sqrt\s*\[3\]", " cbrt "),
        (r"\\sqrt\s*([0-9])", r" sqrt(\1)"),
        (r"\\var(?=[a-z])", r"\\"),
    )
)


def normalise(text: str) -> str:
    """The text in plain signs and spelt-out Greek letters, with single spaces."""
    if len(text) > limits.CHARACTERS:
        raise ExpressionError.saying("expression.too_long", most=limits.CHARACTERS)
    if "⁄" in text:
        text = _SET_FRACTION.sub(lambda found: f"({_compatible(found[0])})", text)
    if "·" in text:
        text = _RAISED_POINT.sub(r"\1‧\2", text)
    text = text.translate(_BEFORE).replace("**", "^").replace("''", '"').replace("{,}", ",")
    if not text.isascii():
        text = _SUPERSCRIPT.sub(lambda found: f"^({_compatible(found[0])})", text)
        text = _MINUTES.sub(_degrees, _compatible(_VULGAR.sub(_vulgar, text)))
    if "\\" in text:
        text = _without_latex(text)
    text = _UNIT_POWER.sub(lambda found: f"{found[2]}^{2 if found[1][0] == 's' else 3}", text)
    text = _INCH_POWER.sub(r"\1^", text)
    text = re.sub(r"_[{(]\s*([\w-]+)\s*[})]", r"_\1", text)
    return " ".join(text.translate(_AFTER).split())


def name_key(name: str) -> str:
    """What the spellings of one name share: `mu_s`, `μs` and `μₛ` have the same key."""
    return (name if name.isascii() else _compatible(name).translate(_AFTER)).replace("_", "")


def is_angle_letter(name: str) -> bool:
    return name_key(name).startswith(("alpha", "beta", "gamma", "theta", "phi", "psi"))


def _compatible(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_BEFORE)


def _vulgar(found: re.Match[str]) -> str:
    fraction = _compatible(found[2])
    return f"({found[1]}+{fraction})" if found[1] else f"({fraction})"


def _degrees(found: re.Match[str]) -> str:
    return f"{int(found[1]) + int(found[2]) / 60 + int(found[3] or 0) / 3600:.3f}°"


def _without_latex(text: str) -> str:
    for pattern, replacement in _LATEX:
        text = pattern.sub(replacement, text)
    while found := _FRACTION.search(text):
        top, end = _argument(text, found.end())
        bottom, end = _argument(text, end)
        before = text[: found.start()]
        mixed = top.isdigit() and bottom.isdigit() and re.search(r"(?<![\w.,^])[0-9]+ ?$", before)
        fraction = f" {top}{FRACTION_SLASH}{bottom} " if mixed else f"(({top})/({bottom}))"
        text = before + fraction + text[end:]
    return text.replace("_\\", "_").replace("_{\\", "_{").replace("\\", " ")


def _argument(text: str, start: int) -> tuple[str, int]:
    """One argument of a LaTeX command, and where it ends."""
    if found := _ARGUMENT.match(text, start):
        return found[1], found.end()
    depth = 0
    for end in range(start, len(text)):
        depth += {"{": 1, "}": -1}.get(text[end], 0)
        if depth < 0:
            break
        if depth == 0 and text[end] == "}":
            return text[start:end].strip()[1:], end + 1
    raise ExpressionError.saying("expression.half_a_fraction")
