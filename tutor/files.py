"""Where the shipped data lies, and writing a file whole or not at all."""

import os
import shutil
from pathlib import Path

from tutor.errors import InputError


def shipped(folder: str) -> Path:
    """`templates`, `problem_bank` or `docs`: inside the package when installed, beside it in a checkout."""
    package = Path(__file__).parent
    return package / folder if (package / folder).is_dir() else package.parent / folder


def write_whole(path: Path, content: str | bytes | Path) -> None:
    """Write through a neighbouring file, so that an interruption never leaves half of `path`. A Path is copied."""
    draft = path.parent / f".tutor-{os.getpid()}.part"
    try:
        if path.exists() and not path.is_file():
            _fill(path, content)  # a device or a pipe must not be replaced
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            _fill(draft, content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"Cannot write here: {error.strerror}.", "Choose another place.", str(path)) from error


def _fill(path: Path, content: str | bytes | Path) -> None:
    if isinstance(content, Path):
        shutil.copyfile(content, path)
    else:
        path.write_bytes(content.encode() if isinstance(content, str) else content)
