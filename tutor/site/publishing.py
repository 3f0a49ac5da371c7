"""A whole site."""

from collections.abc import Iterator
from pathlib import Path

from tutor.site.course import Course
from tutor.site.engine import engine_files
from tutor.site.folder import write_folder
from tutor.site.pages import pages
from tutor.site.runtime import Runtime


def publish(course: Course, runtime: Runtime, folder: Path, processes: int | None = None) -> None:
    write_folder(folder, _files(course, runtime, processes))


def _files(course: Course, runtime: Runtime, processes: int | None) -> Iterator[dict[str, bytes]]:
    yield from pages(course, processes)
    yield engine_files(course, runtime)
    yield {".nojekyll": b""}  # GitHub Pages then serves every file as it is
