"""The libraries that the tutor needs in a browser, taken from the installed environment."""

import re
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path, PurePosixPath

from tutor.errors import InputError

# The tutor's other dependencies serve pages, make PDFs, read spreadsheets or draw on a terminal.
NEEDED = ("sympy", "mpmath", "jinja2", "markdown-it-py", "pyyaml", "ruamel.yaml", "charset-normalizer", "flask")
# Each library works without its compiled part, which only makes it faster.
_UNUSED_ENDINGS = (".so", ".pyd", ".dll", ".dylib", ".c", ".pyc", ".pyi", ".pth")
_UNUSED_FOLDERS = {"..", "tests", "benchmarks"}
_LICENCE = re.compile(r"LICEN[CS]E|COPYING|NOTICE|AUTHORS", re.IGNORECASE)
_REQUIRED_NAME = re.compile(r"[\w.-]+")


def libraries() -> list[metadata.Distribution]:
    """Those that are needed, and those that they need on every system."""
    found: dict[str, metadata.Distribution] = {}
    waiting = list(NEEDED)
    while waiting:
        library = _installed(waiting.pop())
        if library.name in found:
            continue
        found[library.name] = library
        for requirement in library.requires or ():
            name = _REQUIRED_NAME.match(requirement)
            if name and ";" not in requirement:
                waiting.append(name[0])
    return [found[name] for name in sorted(found)]


def _installed(name: str) -> metadata.Distribution:
    fix = "Install the tutor with pip in a virtual environment, as the README shows."
    try:
        library = metadata.distribution(name)
    except metadata.PackageNotFoundError:
        raise InputError(f"The library {name} is not installed.", fix) from None
    if not library.files:
        raise InputError(f"The library {name} was installed with no list of its files.", fix)
    return library


def code_of(library: metadata.Distribution) -> dict[str, bytes]:
    """Its modules and their data, and the record from which a library reads its own version."""
    files = {}
    for name, path in _files(library):
        is_unused = name.suffix in _UNUSED_ENDINGS or not _UNUSED_FOLDERS.isdisjoint(name.parts)
        if name.name == "METADATA" or not (is_unused or _is_record(name)):
            files[str(name)] = path.read_bytes()
    return files


def licences_of(library: metadata.Distribution) -> dict[str, bytes]:
    """Its licence files; or, if it came with none, its own description, which names the licence."""
    files = {}
    for name, path in _files(library):
        if _is_record(name) and _LICENCE.match(name.name):
            files["/".join(name.parts[1:]).removeprefix("licenses/")] = path.read_bytes()
    return files or {"METADATA": (library.read_text("METADATA") or "").encode()}


def _files(library: metadata.Distribution) -> Iterator[tuple[PurePosixPath, Path]]:
    for file in library.files or ():
        path = Path(file.locate())
        if path.is_file():
            yield PurePosixPath(file), path


def _is_record(name: PurePosixPath) -> bool:
    return name.parts[0].endswith(".dist-info")
