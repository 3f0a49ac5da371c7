"""What a site holds, and how that travels to the visitor's browser."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from tutor.errors import InputError
from tutor.handouts.selection import role_of
from tutor.loading.bank import locate, problem_files
from tutor.notation.style import Style

_DESCRIPTION = "course.json"
_TEMPLATES = "templates"


@dataclass(frozen=True)
class Course:
    problems: tuple[Path, ...]
    style: Style
    has_solutions: bool = True
    has_drawing: bool = True
    has_editor: bool = True


def problems_in(sources: Sequence[str]) -> tuple[Path, ...]:
    """The files named, or the bank. Settings and assignments that lie in a folder are not published."""
    found = [] if sources else problem_files()
    for source in sources:
        if not Path(source).is_dir():
            found.append(locate(source))
            continue
        in_folder = [path for path in problem_files(Path(source)) if role_of(path) == "problem"]
        if not in_folder:
            raise InputError("There is no problem file in this folder.", "Their names end in .yaml or .yml.", source)
        found += in_folder
    return tuple(dict.fromkeys(path.absolute() for path in found))


def course_files(course: Course) -> dict[str, bytes]:
    """The files from which `read_course` gives the course back. They hold no path of the teacher's computer."""
    files = {}
    for number, path in enumerate(course.problems):
        files[f"{number}/{path.name}"] = path.read_bytes()
    description = asdict(course)
    description["problems"] = list(files)
    if folder := course.style.templates:
        description["style"]["templates"] = None
        for path in [*folder.glob("*.j2"), *folder.glob("formats/*.*")]:
            files[f"{_TEMPLATES}/{path.relative_to(folder).as_posix()}"] = path.read_bytes()
    files[_DESCRIPTION] = json.dumps(description).encode()
    return files


def read_course(folder: Path) -> Course:
    description = json.loads((folder / _DESCRIPTION).read_bytes())
    style = description.pop("style")
    if (folder / _TEMPLATES).is_dir():
        style["templates"] = folder / _TEMPLATES
    problems = tuple(folder / name for name in description.pop("problems"))
    return Course(problems, Style(**style), **description)
