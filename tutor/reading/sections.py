"""The files of sentences, `templates/*.j2`, as named sections. A line `=== name` opens a section."""

import re
from functools import cache
from pathlib import Path

from tutor.files import shipped
from tutor.reading.decoding import read_text

_OPENING = re.compile(r"^=== *([\w.]+) *\r?$", re.MULTILINE)


def sections(folder: Path) -> dict[str, tuple[str, Path, int]]:
    """Each section's source, file and first line."""
    found = {}
    for path in sorted(folder.glob("*.j2")):
        preface, *parts = _OPENING.split(read_text(path))
        line = preface.count("\n") + 1
        for name, source in zip(parts[::2], parts[1::2], strict=True):
            found[name] = source, path, line
            line += source.count("\n")
    return found


@cache
def shipped_sections() -> dict[str, tuple[str, Path, int]]:
    return sections(shipped("templates"))
