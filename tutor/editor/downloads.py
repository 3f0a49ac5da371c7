"""What a teacher takes away: a solution in any format, a handout, or a quiz."""

import io
import tempfile
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from importlib.util import find_spec
from pathlib import Path, PurePosixPath

from tutor.errors import InputError
from tutor.handouts.assignment import Assignment, Entry
from tutor.kinds.loading import load_text
from tutor.kinds.solving import solve
from tutor.notation.style import Style
from tutor.rendering.document import solution_document
from tutor.rendering.formats import FORMATS

MOST_PROBLEMS, MOST_VARIANTS = 50, 200
_QUIZZES = {"moodle": "quiz.xml", "qti": "quiz.zip"}
_TOLERANCE = Decimal("0.01")
_PARTS = ("questions", "key", "solutions")


@dataclass(frozen=True)
class Download:
    name: str
    content: bytes
    notes: Sequence[str] = ()


def solution_formats() -> list[str]:
    """The formats that can be written here. A browser has no PDF engine."""
    has_engine = find_spec("typst") is not None
    return [*(name for name, format in FORMATS.items() if format.is_text or has_engine), "json"]


def set_formats() -> list[str]:
    """The formats of a handout, and then those of a quiz."""
    return [*(name for name in solution_formats() if name in FORMATS and FORMATS[name].has_figures), *_QUIZZES]


def stem_of(name: str) -> str:
    """A file's name without its folder and its ending, in characters that are safe anywhere."""
    kept = [letter if letter.isalnum() else "-" for letter in PurePosixPath(name).stem[:50]]
    return "".join(kept).strip("-") or "problem"


def solution_file(text: str, name: str, format: str, style: Style) -> Download:
    """The worked solution. Where its figures are files of their own, all come in one archive."""
    _check_format(format, solution_formats())
    stem = stem_of(name)
    document = solution_document(solve(load_text(text, f"{stem}.yaml")), format, style, figure_stem=stem)
    file = stem + (FORMATS[format].extensions[0] if format in FORMATS else ".json")
    notes = [document.warning] if document.warning else []
    if document.files:
        return Download(f"{stem}.zip", _archive({file: document.content, **document.files}), notes)
    content = document.content
    return Download(file, content.encode() if isinstance(content, str) else content, notes)


def problem_set(problems: Sequence[tuple[str, str]], format: str, title: str, variants: int, style: Style) -> Download:
    """A handout or a quiz of these problems, each a name and a text. With no `variants`, they are set as written."""
    _check_format(format, set_formats())
    if not 1 <= len(problems) <= MOST_PROBLEMS:
        raise InputError(f"Tick at least one problem, and at most {MOST_PROBLEMS}.")
    with tempfile.TemporaryDirectory(prefix="tutor-") as temporary:
        entries = []
        for number, (name, text) in enumerate(problems):
            path = Path(temporary, str(number), f"{stem_of(name)}.yaml")
            path.parent.mkdir()
            path.write_bytes(text.encode(errors="replace"))
            entries.append(Entry(path))
        assignment = Assignment(tuple(entries), title=title)
        try:
            if format in _QUIZZES:
                download = _quiz(assignment, format, variants, style)
            else:
                download = _handout(assignment, format, variants, style, Path(temporary, "handout"))
        except InputError as error:
            raise InputError(error.cause, error.fix, Path(error.file).name, error.line) from None
    return Download(download.name, download.content, [_without_folders(note, entries) for note in download.notes])


def _quiz(assignment: Assignment, site: str, variants: int, style: Style) -> Download:
    from tutor.handouts.quizzes.export import Export, export

    content, _, notes = export(Export(assignment, site, style, _TOLERANCE, variants or None), processes=1)
    return Download(_QUIZZES[site], content, notes)


def _handout(assignment: Assignment, format: str, variants: int, style: Style, folder: Path) -> Download:
    from tutor.handouts.binding import Binder
    from tutor.handouts.handout import Order, write_handout

    order = Order(assignment, Binder(format, style, False), _PARTS, students=variants or ())
    outcome = write_handout(order, folder, processes=1)
    files = {}
    for path in sorted(folder.rglob("[!.]*")):
        if path.is_file():
            files[path.relative_to(folder).as_posix()] = path.read_bytes()
    return Download("handout.zip", _archive(files), outcome.notes)


def _without_folders(note: str, entries: Sequence[Entry]) -> str:
    for entry in entries:
        note = note.replace(str(entry.path), entry.path.name)
    return note


def _check_format(format: str, offered: Sequence[str]) -> None:
    if format not in offered:
        raise InputError("That format cannot be written here.", f"Choose from {', '.join(offered)}.")


def _archive(files: Mapping[str, str | bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()
