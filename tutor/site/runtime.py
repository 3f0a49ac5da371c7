"""Pyodide, which is Python for a browser: a copy in the site, or a pinned release at its makers' public address."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from tutor.errors import InputError

RELEASE = "314.0.8"
_PUBLIC_ADDRESS = f"https://cdn.jsdelivr.net/pyodide/v{RELEASE}/full/"
# The files that a browser loads. Their sizes in that release only set the pace of the progress bar.
_SIZES = {
    "pyodide.mjs": 18_000,
    "pyodide.asm.mjs": 1_250_000,
    "pyodide.asm.wasm": 9_600_000,
    "python_stdlib.zip": 2_550_000,
    "pyodide-lock.json": 119_000,
}
_DESCRIPTION = "package.json"  # names the makers, the source and the licence


@dataclass(frozen=True)
class Runtime:
    address: str  # of its folder: in full, or from the site's folder `engine`
    sizes: Mapping[str, int]
    files: Mapping[str, bytes]  # those that the site holds


def public_runtime() -> Runtime:
    return Runtime(_PUBLIC_ADDRESS, _SIZES, {})


def copied_runtime(folder: Path) -> Runtime:
    """The npm package `pyodide`, which is `folder` or was installed there."""
    installed = folder / "node_modules" / "pyodide"
    if installed.is_dir():
        folder = installed
    fix = f"Run `npm install pyodide@{RELEASE}`, and give --runtime node_modules/pyodide."
    files = {}
    for name in (_DESCRIPTION, *_SIZES):
        if not (folder / name).is_file():
            raise InputError(
                f"This is not a release of Pyodide that a site can use: it has no {name}.", fix, str(folder)
            )
        files[name] = (folder / name).read_bytes()
    try:
        version = str(json.loads(files[_DESCRIPTION])["version"])
    except (ValueError, KeyError, TypeError):
        version = ""
    if not re.fullmatch(r"[\w.-]{1,40}", version):
        raise InputError("This file does not give Pyodide's version.", fix, str(folder / _DESCRIPTION))
    return Runtime(f"pyodide-{version}/", {name: len(files[name]) for name in _SIZES}, files)
