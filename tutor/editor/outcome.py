"""What a file's text comes to: its verdict and worked solution, or its fault with the place of it."""

import re
from typing import Any

from tutor.editor.draft import Draft, Path
from tutor.editor.round_trip import plain, root_of
from tutor.editor.values import undeclared_in
from tutor.errors import InputError
from tutor.notation.style import Style
from tutor.reading.nodes import Entries, Items, Node
from tutor.rendering.formats.html import HtmlWriter
from tutor.rendering.question import plain as plain_words
from tutor.rendering.solution_page import SolutionPage
from tutor.working.solution import Solution


def worked(solution: Solution, style: Style) -> dict[str, Any]:
    """The solution as HTML, with the facts of its verdict."""
    writer, solution_page = HtmlWriter(), SolutionPage(solution, style, figures=True)
    page = solution_page.page()
    return {
        "solution": f"<h1>{writer.title(page.title)}</h1>{writer.blocks(page.blocks)}",
        "verdict": solution.classification.verdict,
        "undetermined": solution.undetermined,
        "warnings": [plain_words(solution_page.wording.say(warning)) for warning in solution.warnings],
    }


def lacking(text: str, error: InputError) -> list[str]:
    """The keys that are yet to be filled, where the fault is of the file as a whole."""
    try:
        root = root_of(text)
        draft = Draft(plain(root))
    except InputError:
        return []
    needed = ["loads"] if draft.has_links else draft.schema["required"]
    return [key for key in needed if error.line == root.line and not draft.get(key)]


def fault_in(text: str, error: InputError) -> dict[str, Any]:
    """A fault, with the entries that it concerns and any symbols whose declaring would mend it."""
    return {
        "message": f"{error.cause} {error.fix}".strip(),
        "line": error.line,
        "paths": _paths_at_fault(text, error),
        "undeclared": undeclared_in(error, text),
    }


def _paths_at_fault(text: str, error: InputError) -> list[Path]:
    """The points, members, loads and so on that are on the fault's line. Of several, those that it names."""
    try:
        root = root_of(text)
    except InputError:
        return []
    words = set(re.findall(r"[\w-]+", error.cause))
    on_the_line: list[Path] = []
    named: list[Path] = []
    for key, node in root.entries.items():
        parts = _parts_of(node)
        if not parts and key.line == error.line:
            on_the_line.append([key.text])
        for step, part in parts.items():
            if _reaches(part, error.line):
                on_the_line.append([key.text, step])
                if step in words or str(plain(part)) in words:
                    named.append([key.text, step])
    return named or on_the_line


def _parts_of(node: Node) -> dict[str | int, Node]:
    if isinstance(node, Entries):
        return {key.text: value for key, value in node.entries.items()}
    return dict(enumerate(node.items)) if isinstance(node, Items) else {}


def _reaches(node: Node, line: int | None) -> bool:
    return node.line == line or any(_reaches(part, line) for part in _parts_of(node).values())
