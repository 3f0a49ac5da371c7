"""Writing a site's folder whole or not at all, and keeping what the teacher has added to it."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from tutor.errors import InputError

_RECORD = ".tutor-site"  # lists the files written, which are the only ones that a later run removes


def write_folder(given: Path, batches: Iterable[Mapping[str, bytes]]) -> None:
    """Fill a neighbouring folder with these files, and only then put it in the place of the one `given`."""
    folder = Path(os.path.realpath(given))
    try:
        _check(folder, str(given))
        nearest = next(parent for parent in folder.parents if parent.exists())
        with tempfile.TemporaryDirectory(prefix=".tutor-", dir=nearest) as beside:
            draft = Path(beside, "new")
            draft.mkdir()
            _fill(draft, batches)
            if folder.exists():
                _keep_additions(folder, draft)
                _exchange(folder, draft, Path(beside, "old"))
            else:
                folder.parent.mkdir(parents=True, exist_ok=True)
                draft.rename(folder)
    except OSError as error:
        cause = f"The site was not written: {error.strerror or 'a file could not be copied'}."
        raise InputError(cause, "Choose another place.", str(given)) from error


def _check(folder: Path, shown: str) -> None:
    fix = "Give -o a new folder, an empty one, or a site written before."
    if not folder.exists():
        return
    if not folder.is_dir():
        raise InputError("This is a file, not a folder.", fix, shown)
    if Path.cwd().is_relative_to(folder):
        raise InputError(
            "A site replaces its folder, and you are in this one.", "Run the command from outside it.", shown
        )
    has_visible_files = any(not path.name.startswith(".") for path in folder.iterdir())
    if has_visible_files and not (folder / _RECORD).is_file():
        raise InputError("This folder holds other files.", fix, shown)


def _fill(draft: Path, batches: Iterable[Mapping[str, bytes]]) -> None:
    names = [_RECORD]
    for batch in batches:
        for name, content in batch.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            with (draft / name).open("xb") as file:  # where letter case is ignored, two names may be one file
                file.write(content)
            names.append(name)
    (draft / _RECORD).write_text("\n".join(sorted(names)) + "\n", encoding="utf-8")


def _keep_additions(folder: Path, draft: Path) -> None:
    """Copy what no earlier run wrote, such as `.git`, `CNAME` or a page of the teacher's own."""
    record = folder / _RECORD
    written = set(record.read_text(encoding="utf-8", errors="replace").splitlines()) if record.is_file() else set()
    folders_written = {parent.as_posix() for name in written for parent in Path(name).parents}
    for path in folder.rglob("*"):
        name = path.relative_to(folder).as_posix()
        if path.is_dir() and not path.is_symlink():
            if name not in folders_written:
                (draft / name).mkdir(parents=True, exist_ok=True)
                shutil.copymode(path, draft / name)
        elif name not in written:
            _keep_file(path, draft / name)
    shutil.copymode(folder, draft)


def _keep_file(path: Path, copy: Path) -> None:
    if copy.exists() and copy.read_bytes() != path.read_bytes():
        raise InputError("The site has a file of this name, and would replace yours.", "Move yours away.", str(path))
    if not copy.exists():
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(path, copy, follow_symlinks=False)


def _exchange(folder: Path, draft: Path, aside: Path) -> None:
    try:
        folder.rename(aside)
        draft.rename(folder)
    finally:
        if not folder.exists():
            aside.rename(folder)
