"""The files that the worker loads: Pyodide, the libraries, this package and the course, with a list of them."""

import gzip
import hashlib
import io
import json
import tarfile
from collections.abc import Mapping
from pathlib import Path

from tutor.files import shipped
from tutor.site.course import Course, course_files
from tutor.site.libraries import code_of, libraries, licences_of
from tutor.site.runtime import Runtime

_PACKAGE = Path(__file__).parent.parent
_SCHEMA = "problem.schema.json"


def engine_files(course: Course, runtime: Runtime) -> dict[str, bytes]:
    """The folders `engine` and `licences` of a site."""
    files = {}
    library_code = {}
    for library in libraries():
        library_code.update(code_of(library))
        for name, content in licences_of(library).items():
            files[f"licences/{library.name}-{library.version}/{name}"] = content
    for name, content in runtime.files.items():
        files[f"engine/{runtime.address}{name}"] = content

    # Three archives, each named by its content, so a visitor fetches again only the one that has changed.
    contents = {
        "libraries": library_code,
        "tutor": _own_files(course),
        "course": {f"course/{name}": content for name, content in course_files(course).items()},
    }
    sizes = {}
    for part, members in contents.items():
        archive = _archive(members)
        name = f"{part}-{hashlib.sha256(archive).hexdigest()[:12]}.tgz"
        files[f"engine/{name}"] = archive
        sizes[name] = len(archive)
    listed = {"runtime": {"address": runtime.address, "sizes": dict(runtime.sizes)}, "archives": sizes}
    files["engine/contents.json"] = json.dumps(listed, indent=2).encode()
    return files


def _own_files(course: Course) -> dict[str, bytes]:
    """This package, laid out as it is when installed."""
    files = files_under(_PACKAGE, "tutor", "*.py")
    files.update(files_under(shipped("templates"), "tutor/templates"))
    if course.has_editor:
        files.update(files_under(shipped("problem_bank"), "tutor/problem_bank"))
        files.update(files_under(shipped("docs"), "tutor/docs", _SCHEMA))
    return files


def files_under(folder: Path, new_folder: str, pattern: str = "[!.]*") -> dict[str, bytes]:
    """The files at any depth, by the names that they would have in `new_folder`."""
    files = {}
    for path in folder.rglob(pattern):
        if path.is_file():
            files[f"{new_folder}/{path.relative_to(folder).as_posix()}"] = path.read_bytes()
    return files


def _archive(files: Mapping[str, bytes]) -> bytes:
    """It holds no dates, so the same files give the same bytes, and modules compiled from it stay valid."""
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        for name in sorted(files):
            member = tarfile.TarInfo(name)
            member.size = len(files[name])
            archive.addfile(member, io.BytesIO(files[name]))
    return gzip.compress(buffer.getvalue(), compresslevel=6, mtime=0)
