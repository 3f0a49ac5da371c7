"""A tree as Typst's mathematics. The functions it calls are in templates/formats/macros.typ.

Every sign is escaped and every word is a string, so nothing that a user typed can be run. Spaces are written out by
TeX's rules, as for MathML, so that a formula is as wide in one format as in another.
"""

import re
from typing import Literal

from tutor.notation import mathnodes as m
from tutor.notation.mathsymbols import ACCENTS, GRIDS, Role
from tutor.notation.textex import printable

Size = Literal["display", "text", "script"]

_NOTHING = '""'
_NUMERIC = (m.Row, m.Number, m.Root)


def string(text: str) -> str:
    """Text as a string literal, in which Typst reads no markup."""
    text = re.sub(r"[ \t\n]+", " ", printable(text))
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def to_typst(row: m.Row, size: Size = "text", *, continues: bool = False) -> str:
    """What goes between dollars. With `continues`, the row goes on from another, so a leading sign joins two terms."""
    items = list(m.with_roles(row))
    before: Role = "open"
    if continues:
        items = list(m.with_roles(m.Row((m.Row(()), *row.items))))[1:]
        before = "ordinary"
    written = ""
    for node, role in items:
        if not isinstance(node, m.Gap):
            written += _space(_gap(before, role, size))
            before = role
        item = _item(node, size)
        if size == "script" and written and isinstance(node, m.Operator) and node.text == "′":
            item = f"attach({_NOTHING}, t: {item})"  # the font's small prime is not raised of itself
        # Typst prints a space that is typed beside a word, and words are all written as #code;
        if written and not written.endswith(";") and not item.startswith("#"):
            written += " "
        written += item
    return written or _NOTHING


def _gap(before: Role, after: Role, size: Size) -> float:
    if size == "script" and "function" not in (before, after):
        return 0.0
    return m.gap_between(before, after)


def _space(em: float) -> str:
    return f"#h({em:.3g}em);" if em else ""


def _item(node: m.Node, size: Size) -> str:
    match node:
        case m.Row():
            return to_typst(node, size)
        case m.Identifier(text) | m.Number(text):
            return text
        case m.Text(text) | m.Operator(text, "function"):
            return f"#words({string(text)});"
        case m.Operator():
            return _sign(node)
        case m.Gap(em):
            return _space(em)
        case m.Scripts():
            return _scripts(node, size)
        case m.Fraction():
            return _fraction(node, size)
        case m.Root():
            return _root(node, size)
        case m.Accent():
            return _accent(node, size)
        case m.Boxed(body):
            inner = to_typst(body, "display")
            return f"#boxed($display({inner})$);"
        case m.Bold(body):
            inner = to_typst(body, size)
            return f"bold(upright({inner}))" if m.is_latin_letters(body) else f"bold({inner})"
        case m.Fenced(left, body, right):
            return _fenced(left, to_typst(body, size), right)
        case m.Grid():
            return _grid(node)


def _sign(node: m.Operator) -> str:
    if node.text == "∑":
        return "plain(inline(∑))"
    if node.role == "large":
        return node.text
    return f"plain(\\{node.text})"


def _root(node: m.Root, size: Size) -> str:
    body = to_typst(node.body, size)
    if node.index is None:
        return f"sqrt({body})"
    return f"root({to_typst(node.index, 'script')}, {body})"


def _accent(node: m.Accent, size: Size) -> str:
    body = to_typst(node.body, size)
    if node.command == "overline":
        return f"overline({body})"
    return f'accent({body}, #"\\u{{{ord(ACCENTS[node.command]):x}}}")'


def _scripts(node: m.Scripts, size: Size) -> str:
    arguments = ["∑" if node.base == m.Operator("∑", "large") else _item(node.base, size)]
    if node.sub is not None:
        arguments.append(f"b: {to_typst(node.sub, 'script')}")
    if node.sup is not None:
        arguments.append(f"t: {to_typst(node.sup, 'script')}")
    return f"attach({', '.join(arguments)})"


def _fraction(node: m.Fraction, size: Size) -> str:
    if node.command == "dfrac":
        return f"display(frac({to_typst(node.top)}, {to_typst(node.bottom)}))"
    is_displayed = size == "display" and node.command == "frac"
    inner: Size = "text" if is_displayed else "script"
    fraction = f"frac({to_typst(node.top, inner)}, {to_typst(node.bottom, inner)})"
    if node.command == "tfrac":
        return f"inline({fraction})"
    parts = (*m.descendants(node.top), *m.descendants(node.bottom))
    if is_displayed and all(isinstance(part, _NUMERIC) for part in parts):
        return f"smaller({fraction})"  # such as 33√5/32, which needs no full size
    return fraction


def _fenced(left: str, body: str, right: str) -> str:
    if not left and not right:
        return body
    opening = f'class("opening", \\{left})' if left else ""
    closing = f'class("closing", \\{right})' if right else ""
    return f"lr({opening}plain({body}){closing})"


def _grid(grid: m.Grid) -> str:
    lines = []
    for cells in grid.rows:
        if grid.environment == "aligned":
            written = [to_typst(cell, "display", continues=at % 2 == 1) for at, cell in enumerate(cells)]
            lines.append("&".join(f"display({cell})" for cell in written))
        else:
            lines.append(", ".join(f"inline({to_typst(cell)})" for cell in cells))
    side = "left" if grid.environment in ("cases", "aligned") else "center"
    left, right = GRIDS[grid.environment]
    margin = _space(0.2 if grid.environment == "vmatrix" else 0)  # or the bars would touch the entries
    return _fenced(left, f"{margin}mat(delim: #none, align: #{side}, {' ; '.join(lines)}){margin}", right)
