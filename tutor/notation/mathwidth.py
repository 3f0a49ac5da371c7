"""About how wide mathematics is when set, in em, and where its lines may break."""

from collections.abc import Callable, Collection, Iterable
from functools import lru_cache
from itertools import zip_longest

from tutor.notation import mathnodes as m
from tutor.notation.mathsymbols import Role
from tutor.notation.mathtree import parse

_SCRIPT_SIZE = 0.75
_ALL_ZEROS = str.maketrans("123456789", "0" * 9)


@lru_cache(maxsize=4096)
def tex_width(tex: str) -> float:
    # Digits are all as wide, so the terms of a long truss differ in width far less often than in text.
    return _parsed_width(tex.translate(_ALL_ZEROS))


@lru_cache(maxsize=4096)
def _parsed_width(tex: str) -> float:
    return width(parse(tex))


def width(node: m.Node | None) -> float:
    match node:
        case None:
            return 0.0
        case m.Row():
            return _row_width(node)
        case m.Identifier(text):
            return _letter_width(text)
        case m.Operator(text, role) if role != "function":
            return _sign_width(text, role)
        case m.Number(text) | m.Text(text) | m.Operator(text):
            return sum(map(_upright_width, text))
        case m.Gap(em):
            return em
        case m.Scripts(base, sub, sup):
            return width(base) + _SCRIPT_SIZE * max(width(sub), width(sup)) + 0.05
        case m.Fraction(top, bottom):
            return max(width(top), width(bottom)) + 0.24
        case m.Root(body):
            return width(body) + 0.9
        case m.Accent(_, body) | m.Bold(body):
            return width(body) * 1.05
        case m.Boxed(body):
            return width(body) + 0.8
        case m.Fenced(_, body, _):
            return width(body) + 1.5
        case m.Grid():
            return _grid_width(node)


def _letter_width(letter: str) -> float:
    return 0.8 if letter.isupper() or letter in "mw" else 0.53


def _sign_width(sign: str, role: Role) -> float:
    if sign in "()[]|,.;:!′":
        return 0.36
    is_arrow = "←" <= sign <= "⇿"
    return 1.05 if role == "large" or is_arrow else 0.78


def _upright_width(character: str) -> float:
    if character in "., il":
        return 0.28
    return 0.75 if character.isupper() or character == "m" else 0.5


def _grid_width(grid: m.Grid) -> float:
    """Each column is as wide as its widest cell, and has 1 em of padding."""
    return sum(1 + max(map(width, column)) for column in zip_longest(*grid.rows))


def _row_width(row: m.Row) -> float:
    total = 0.0
    before: Role = "open"
    for node, role in m.with_roles(row):
        total += width(node)
        if not isinstance(node, m.Gap):
            total += m.gap_between(before, role)
            before = role
    return total


def split_at_signs(row: m.Row, roles: Collection[str] = ("binary", "relation")) -> list[m.Row]:
    """The terms of a formula that came as one piece: each starts at a +, − or = outside all brackets."""
    terms: list[list[m.Node]] = [[]]
    depth = 0
    for node, role in m.with_roles(row):
        depth += {"open": 1, "close": -1}.get(role, 0)
        if depth <= 0 and role in roles and terms[-1] and node != m.Operator(":", "relation"):
            terms.append([])
        terms[-1].append(node)
    return [m.Row(tuple(term)) for term in terms]


def breakable_terms(row: m.Row, widest: float, widest_box: float) -> list[m.Row]:
    """A formula in pieces between which a line may break; whole, if it is no wider than `widest`."""
    return split_at_signs(_with_boxes_folded(row, widest_box)) if width(row) > widest else [row]


def _with_boxes_folded(row: m.Row, room: float) -> m.Row:
    """No line can break inside a box, so a boxed sum wider than `room` is set as several lines."""

    def folded(box: m.Boxed) -> m.Boxed:
        lines: list[tuple[m.Node, ...]] = [()]
        for term in split_at_signs(box.body):
            if width(m.Row(lines[-1])) > room / 4 and width(m.Row(lines[-1] + term.items)) > room:
                lines.append((m.Gap(1.0),))
            lines[-1] += term.items
        grid = m.Grid("aligned", tuple((m.Row(()), m.Row(line)) for line in lines))
        return m.Boxed(m.Row((grid,))) if len(lines) > 1 else box

    return m.Row(tuple(folded(node) if isinstance(node, m.Boxed) else node for node in row.items))


def starts_result(piece: str) -> bool:
    return piece.lstrip().startswith((r"\quad", r"\qquad", r"\Rightarrow", r"\implies"))


def _expands_determinant(before: str, piece: str) -> bool:
    return before.endswith(r"\end{vmatrix}") and piece.startswith("=")


def statements(pieces: Iterable[str]) -> list[list[str]]:
    """An equation's pieces, parted before a result or a determinant's expansion: the best places to break a line."""
    parted: list[list[str]] = []
    for piece in pieces:
        if not parted or starts_result(piece) or _expands_determinant(parted[-1][-1], piece):
            parted.append([])
        parted[-1].append(piece)
    return parted


def break_lines(pieces: Iterable[str], measure: Callable[[str], float], room: float) -> list[list[str]]:
    """Pieces in lines no wider than `room`, a statement kept on one line where it fits one."""
    lines: list[list[str]] = [[]]
    used = 0.0
    for statement in statements(pieces):
        sizes = [measure("{}" + piece) for piece in statement]  # after a group, a sign has its spaces
        for index, piece in enumerate(statement):
            needed = sum(sizes) if index == 0 else sizes[index]  # the first piece asks room for the whole statement
            if lines[-1] and used + needed > room:
                lines.append([])
                used = 0.0
            lines[-1].append(piece)
            used += sizes[index]
    return lines
