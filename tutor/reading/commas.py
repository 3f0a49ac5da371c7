"""Inside brackets YAML parts values at every comma. Here the pieces of `2,5 kN` and `(3, 4)` are put back together."""

from dataclasses import dataclass
from itertools import pairwise

from tutor.reading.limits import CHARACTERS
from tutor.reading.nodes import Items, Node, Text


@dataclass(frozen=True, slots=True)
class Piece:
    node: Node
    is_plain: bool  # text with no quotation marks
    is_tight: bool  # no space stands between it and the piece before

    @property
    def text(self) -> str:
        return self.node.text if self.is_plain and isinstance(self.node, Text) else ""

    def joined(self, after: "Piece") -> "Piece":
        comma = "," if after.is_tight else ", "
        return Piece(Text(self.text + comma + after.text, self.node.line), True, self.is_tight)


def _is_open(piece: Piece) -> bool:
    """Whether it opens a point or an `M(2,5)` and does not close it. Not so `atan(3,4)`, which is not atan 3.4."""
    text = piece.text
    opens = "(" in text[:2] or text.casefold().startswith("angle(")
    return opens and text.count("(") > text.count(")") and len(text) < CHARACTERS


def _between_digits(before: Piece, after: Piece) -> bool:
    return before.text[-1:].isdigit() and after.text[:1].isdigit()


def as_typed(pieces: list[Piece], line: int | None) -> Items:
    """The list that was meant. With semicolons between its values, its commas are decimal ones."""
    values = _rejoined(pieces)
    nodes: list[Node] = []
    for value in values:
        nodes += _at_semicolons(value)
    return Items(tuple(nodes), line, _doubt(values))


def _rejoined(pieces: list[Piece]) -> list[Piece]:
    """The pieces, joined again where YAML parted them at a decimal comma or inside round brackets."""
    has_semicolons = any(";" in piece.text for piece in pieces)
    values = pieces[:1]
    for piece in pieces[1:]:
        last = values[-1]
        is_decimal = has_semicolons and piece.is_tight and _between_digits(last, piece)
        if piece.text and (is_decimal or _is_open(last)):
            values[-1] = last.joined(piece)
        else:
            values.append(piece)
    return values


def _doubt(values: list[Piece]) -> str:
    """The first two values that may be one number, as the `1,5` of `[1,5, 2]`; empty if there are none."""
    if all(value.is_tight for value in values[1:]):
        return ""  # in [1,5,2] no comma differs from the others
    for before, after in pairwise(values):
        if after.is_tight and _between_digits(before, after):
            return f"{before.text},{after.text}"
    return ""


def _at_semicolons(piece: Piece) -> list[Node]:
    if ";" not in piece.text or piece.text.startswith("("):
        return [piece.node]
    return [Text(part.strip(), piece.node.line) for part in piece.text.split(";") if part.strip()]


def pairs_as_typed(pieces: list[Piece]) -> list[tuple[Node, Node]]:
    """Keys and values. YAML takes the `5 kN` of `{force: 2,5 kN}` for a key with no value."""
    pairs: list[tuple[Piece, Piece]] = []
    for key, value in zip(pieces[::2], pieces[1::2], strict=True):
        if pairs and key.text and value.is_plain and not value.text:
            last_key, last_value = pairs[-1]
            if _between_digits(last_value, key) or _is_open(last_value):
                pairs[-1] = last_key, last_value.joined(key)
                continue
        pairs.append((key, value))
    return [(key.node, value.node) for key, value in pairs]
