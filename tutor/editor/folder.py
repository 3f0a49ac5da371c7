"""The file or folder that the editor was given. Nothing outside it is read or written."""

import hashlib
import os
import re
import stat
from pathlib import Path

from tutor.errors import InputError
from tutor.files import write_whole
from tutor.loading.bank import problem_files
from tutor.reading import limits
from tutor.reading.decoding import decode

_SUFFIXES = (".yaml", ".yml")
_LONGEST_NAME = 200
_NOT_IN_A_NAME = re.compile(r'[\x00-\x1f\\:*?"<>|\ud800-\udfff]')


def text_of(content: bytes, name: str) -> str:
    """A file's text, with its lines ended as a page's text box ends them."""
    return decode(content, name).replace("\r\n", "\n").replace("\r", "\n")


def stamp_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class Folder:
    """Files are named by their paths from the root, with forward slashes. A file need not exist until it is saved."""

    def __init__(self, given: Path) -> None:
        self.only = ""  # the name of the one file, if a file was given
        if os.path.isdir(given):
            self.root = given.resolve()
        elif given.suffix.lower() in _SUFFIXES and os.path.isdir(given.parent):
            file = Path(os.path.realpath(given))
            self.root, self.only = file.parent, file.name
        else:
            fix = "Name a folder, or a .yaml file in one. The bank's problems are offered on the editor's first page."
            raise InputError("This is neither a folder nor a problem file.", fix, str(given))

    def names(self) -> list[str]:
        if self.only:
            return [self.only] if os.path.isfile(self.root / self.only) else []
        inside = [path for path in problem_files(self.root) if self._holds(path)]
        return [path.relative_to(self.root).as_posix() for path in inside]

    def read(self, name: str) -> tuple[str, str]:
        """A file's text, and the stamp that `write` asks for."""
        content = self._content(name)
        if content is None:
            raise InputError("There is no such file.", "Choose another.", name)
        return text_of(content, name), stamp_of(content)

    def write(self, name: str, text: str, stamp: str) -> str:
        """Save a file whole, and give its new stamp. `stamp` is the one last seen, and is empty for a new file."""
        path, before = self._path(name), self._content(name)
        if before is not None and not stamp:
            raise InputError("This name is taken, and the file is left as it is.", "Choose another.", name)
        if before is not None and stamp_of(before) != stamp:
            cause = "This file was changed on disk after you opened it, and is left as it is."
            raise InputError(cause, "Keep yours under another name or by Download, or open the file again.", name)
        if before and b"\r\n" in before:
            text = text.replace("\n", "\r\n")
        content = text.encode(errors="replace")
        mode = None if before is None else stat.S_IMODE(path.stat().st_mode)
        if mode is not None and not mode & stat.S_IWUSR:
            raise InputError("This file is read-only.", "Save it under another name, or download it.", name)
        write_whole(path, content)
        if mode is not None:
            path.chmod(mode)
        return stamp_of(content)

    def _content(self, name: str) -> bytes | None:
        """None if there is no such file."""
        path = self._path(name)
        if not os.path.lexists(path):
            return None
        if not os.path.isfile(path) or path.stat().st_size > limits.FILE_BYTES:
            raise InputError("This is not a problem file, or is too large for one.", "Choose another.", name)
        return path.read_bytes()

    def _path(self, name: str) -> Path:
        if self.only:
            if name != self.only:
                raise InputError(f"The editor was given only {self.only}.", "Start it on a folder to use other files.")
        elif not _is_plain(name):
            raise InputError("This cannot be the name of a problem file.", "Give a name such as roof.yaml.")
        if not self._holds(self.root / name):
            raise InputError("This leads out of the folder that the editor was given.", "Choose another name.", name)
        return Path(os.path.realpath(self.root / name))

    def _holds(self, path: Path) -> bool:
        """Whether the path is inside, once links have been followed."""
        return Path(os.path.realpath(path)).is_relative_to(self.root)


def _is_plain(name: str) -> bool:
    """Whether a name is that of a problem file, reached downward through folders that are not hidden."""
    if len(name) > _LONGEST_NAME or _NOT_IN_A_NAME.search(name) or not name.lower().endswith(_SUFFIXES):
        return False
    return all(part and not part.startswith(".") for part in name.split("/"))
