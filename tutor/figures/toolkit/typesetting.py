"""A label set as TeX sets mathematics in running text: its size for the layout, and its glyphs for SVG."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from string import ascii_letters

from tutor.notation import mathnodes as nodes
from tutor.notation.mathtree import parse


def _ems(characters: str, hundredths: str) -> dict[str, float]:
    return {character: int(width) / 100 for character, width in zip(characters, hundredths.split(), strict=True)}


# The widths of Latin Modern, so that one layout serves both back ends.
_ITALIC = _ems(
    ascii_letters + "αβγδθλμπρστφϕω",
    "53 43 43 52 47 49 48 58 34 41 52 30 88 60 48 50 45 45 47 36 57 48 72 57 49 47 "
    "75 76 71 83 74 64 79 83 44 55 85 68 97 80 76 64 79 76 61 58 68 58 94 83 58 68 "
    "64 57 52 44 47 58 60 57 52 57 44 65 60 62",
)
_OVERHANG = _ems("fgjklqrvwyzBCDEFHIJKMNOPRSTUVWXYZβγδθπστω", (
    "11 4 6 3 2 4 3 4 3 4 4 5 7 3 6 14 8 8 10 7 11 11 3 14 1 6 14 11 22 14 8 22 7 5 6 4 3 4 4 11 4"
))  # fmt: skip
_UPRIGHT = _ems(
    ascii_letters + "0123456789 .,:;·()[]|/′∘°-",
    "50 56 44 56 44 31 50 56 28 31 53 28 83 56 50 56 53 39 39 39 56 53 72 53 53 44 "
    "75 71 72 76 68 65 78 75 36 51 78 62 92 75 78 68 78 74 56 72 75 75 103 75 75 61 "
    "50 50 50 50 50 50 50 50 50 50 33 28 28 28 28 28 39 39 28 28 28 50 28 50 40 33",
)
_SPACE = {"binary": 0.222, "relation": 0.278}
_STRETCH = {9: 1.03, 8: 1.06, 7: 1.14, 6: 1.22, 5: 1.36}  # small type is cut wider
_BOLDER = 1.15
_AXIS = 0.25  # the height of a fraction's bar, in ems
_SHORT = frozenset("acegmnopqrsuvwxyzαγμπρστφω.,")
_HANGING = frozenset("gjpqyQβγμρφϕ,()[]/|")


@dataclass(frozen=True, slots=True)
class Run:
    text: str
    at: complex
    size: float
    width: float
    italic: bool = False
    bold: bool = False


@dataclass(frozen=True, slots=True)
class Setting:
    """Measured in points from the left end of the baseline."""

    width: float
    ascent: float = 0
    descent: float = 0
    runs: tuple[Run, ...] = ()
    rules: tuple[tuple[complex, ...], ...] = ()

    @property
    def height(self) -> float:
        return self.ascent + self.descent

    @property
    def middle(self) -> float:
        return (self.ascent - self.descent) / 2


@lru_cache(maxsize=2048)
def typeset(latex: str, size: float) -> Setting:
    return _Setter(size).set(parse(latex))


def _joined(width: float, *placed: tuple[Setting, complex]) -> Setting:
    """One setting of several, each placed at its own offset."""
    return Setting(
        width,
        max((part.ascent + at.imag for part, at in placed), default=0),
        max((part.descent - at.imag for part, at in placed), default=0),
        tuple(replace(run, at=run.at + at) for part, at in placed for run in part.runs),
        tuple(tuple(point + at for point in rule) for part, at in placed for rule in part.rules),
    )


def _in_line(parts: Iterable[Setting]) -> Setting:
    placed, width = [], 0.0
    for part in parts:
        placed.append((part, complex(width)))
        width += part.width
    return _joined(width, *placed)


def _rule(*points: complex) -> tuple[Setting, complex]:
    heights = [point.imag for point in points]
    return Setting(0, max(heights) + 0.2, -min(heights), rules=(points,)), 0j


@dataclass(frozen=True)
class _Setter:
    em: float
    small: bool = False

    @property
    def script(self) -> "_Setter":
        return _Setter(5 if self.small else round(0.7 * self.em), small=True)

    def set(self, node: nodes.Node) -> Setting:
        match node:
            case nodes.Row():
                return self._row(node)
            case nodes.Identifier():
                return self._glyphs(node.text, italic=not "Α" <= node.text <= "Ω")
            case nodes.Number() | nodes.Operator() | nodes.Text():
                return self._glyphs(node.text)
            case nodes.Gap():
                return Setting(node.em * self.em)
            case nodes.Scripts():
                return self._scripts(node)
            case nodes.Fraction():
                return self._fraction(node)
            case nodes.Root():
                return self._root(node)
            case nodes.Accent():
                return self._accent(node)
            case nodes.Fenced():
                return self._fenced(node)
            case nodes.Boxed():
                return self.set(node.body)
            case nodes.Bold():
                return self._bold(node)
            case nodes.Grid():
                return _in_line(self.set(cell) for row in node.rows for cell in row)

    def _row(self, row: nodes.Row) -> Setting:
        parts: list[Setting] = []
        for index, (node, role) in enumerate(nodes.with_roles(row)):
            before = after = 0 if self.small else _SPACE.get(role, 0)
            if role == "function":
                before, after = 0.167 if index else 0, 0.167
            elif node == nodes.Operator("′", "ordinary"):
                before = 0.06
            elif role == "punctuation":
                after = 0.167
            parts += [Setting(before * self.em), self.set(node), Setting(after * self.em)]
        return _in_line(parts)

    def _bold(self, node: nodes.Bold) -> Setting:
        """The name of a vector: upright, and a little wider than plain type."""
        if not nodes.is_latin_letters(node.body):
            return self.set(node.body)
        plain = self._glyphs("".join(item.text for item in node.body.items if isinstance(item, nodes.Identifier)))
        runs = tuple(replace(run, width=run.width * _BOLDER, bold=True) for run in plain.runs)
        return replace(plain, width=plain.width * _BOLDER, runs=runs)

    def _glyphs(self, text: str, italic: bool = False) -> Setting:
        em = self.em * _STRETCH.get(round(self.em), 1)
        widths = [em * _width(character, italic) for character in text]
        overhang = em * _OVERHANG.get(text, 0) if italic else 0
        ascent, descent = _ascent(text), _descent(text, italic)
        # SVG drops the spaces at the ends of a run, so they are left as gaps.
        first, last = len(text) - len(text.lstrip()), len(text.rstrip())
        run = Run(text[first:last], complex(sum(widths[:first])), self.em, sum(widths[first:last]), italic)
        return Setting(sum(widths) + overhang, ascent * self.em, descent * self.em, (run,) if run.text else ())

    def _scripts(self, node: nodes.Scripts) -> Setting:
        base = self.set(node.base)
        placed = [(base, 0j)]
        if node.sub is not None:
            tucked = _OVERHANG.get(node.base.text, 0) if isinstance(node.base, nodes.Identifier) else 0
            drop = 0.15 if node.sup is None else 0.25
            placed.append((self.script.set(node.sub), complex(base.width - tucked * self.em, -drop * self.em)))
        if node.sup == nodes.Row((nodes.Operator("∘", "binary"),)):
            placed.append((self._glyphs("°"), complex(base.width)))
        elif node.sup is not None:
            rise = max(0.36 * self.em, base.ascent - 0.35 * self.em)
            placed.append((self.script.set(node.sup), complex(base.width, rise)))
        return _joined(max(at.real + part.width for part, at in placed) + 0.05 * self.em, *placed)

    def _fraction(self, node: nodes.Fraction) -> Setting:
        setter = self if node.command == "dfrac" else self.script
        top, bottom = setter.set(node.top), setter.set(node.bottom)
        width, axis, clear = max(top.width, bottom.width) + 2.4, _AXIS * self.em, 0.12 * self.em
        return _joined(
            width,
            (top, complex((width - top.width) / 2, axis + clear + top.descent)),
            (bottom, complex((width - bottom.width) / 2, axis - clear - max(bottom.ascent, 0.66 * setter.em))),
            _rule(complex(1, axis), complex(width - 1, axis)),
        )

    def _root(self, node: nodes.Root) -> Setting:
        body, em = self.set(node.body), self.em
        top, foot, sign = max(body.ascent, 0.6 * em) + 0.16 * em, -body.descent - 0.1 * em, 0.83 * em
        hook = foot + 0.45 * em
        strokes = (0.08, hook - 0.07 * em), (0.2, hook), (0.4, foot), (0.8, top)
        rule = _rule(*(complex(x * em, y) for x, y in strokes), complex(sign + body.width, top))
        index = [(self.script.script.set(node.index), complex(0.1 * em, hook + 1))] if node.index else []
        return _joined(sign + body.width, (body, complex(sign)), rule, *index)

    def _accent(self, node: nodes.Accent) -> Setting:
        body = self.set(node.body)
        centre = complex(body.width / 2 + 0.06 * self.em, body.ascent + 0.14 * self.em)
        if "tilde" in node.command:
            shape = [-1 - 0.2j, -0.5 + 0.25j, 0.5 - 0.2j, 1 + 0.25j]
        elif "hat" in node.command:
            shape = [-0.8 - 0.2j, 0.4j, 0.8 - 0.2j]
        else:
            shape = [-1, 1]
        half = body.width / 2 if node.command == "overline" else 0.2 * self.em
        return _joined(body.width, (body, 0j), _rule(*(centre + half * point for point in shape)))

    def _fenced(self, node: nodes.Fenced) -> Setting:
        body = self.set(node.body)
        tall = _Setter(self.em if body.height < 0.95 * self.em else max(12, body.height), self.small)
        lowered = complex(0, _AXIS * (self.em - tall.em))
        left, right = (_joined(side.width, (side, lowered)) for side in map(tall._glyphs, (node.left, node.right)))
        return _in_line((left, body, right))


def _ascent(text: str) -> float:
    """How far the text rises above the baseline, in ems."""
    if _SHORT.issuperset(text):
        return 0.45
    return 0.75 if "(" in text else 0.7


def _descent(text: str, italic: bool) -> float:
    """How far the text hangs below the baseline, in ems."""
    hangs = not _HANGING.isdisjoint(text) or (italic and text == "f")
    return 0.22 if hangs else 0


def _width(character: str, italic: bool) -> float:
    if unicodedata.combining(character):
        return 0
    plain = unicodedata.normalize("NFD", character)[0]
    widths = _ITALIC if italic else _UPRIGHT
    if plain in widths:
        return widths[plain]
    if unicodedata.east_asian_width(character) == "W":
        return 1.0
    return 0.6 if plain.islower() else 0.78
