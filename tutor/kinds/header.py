"""What a problem file says about itself. Nothing here needs sympy."""

from dataclasses import dataclass
from pathlib import Path

from tutor.kinds.registry import KINDS
from tutor.loading.bank import faults_in, problem_files
from tutor.loading.fields import fault, fields, items, keyword, prose, text
from tutor.loading.version import check_format
from tutor.reading.decoding import read_text
from tutor.reading.nodes import Node
from tutor.reading.yaml_file import read_yaml

HEADER_KEYS = ("format", "kind", "title", "statement", "tags", "difficulty", "source")


@dataclass(frozen=True)
class Header:
    name: str
    path: Path
    kind: str
    title: str = ""
    tags: tuple[str, ...] = ()
    difficulty: str = ""
    statement: str = ""
    source: str = ""


def read_header(document: Node, path: Path) -> Header:
    """The header of a parsed file. Its other keys are left for its kind to read."""
    found = fields(document, HEADER_KEYS, "problem file", others=True)
    if "format" in found:
        check_format(found["format"])
    if "kind" not in found:
        if "problems" in fields(document, ["problems"], "file", others=True):
            fix = "Name one of its problems here. An assignment goes to 'tutor handout' or 'tutor export'."
            raise fault(document, "This is an assignment, not a problem.", fix)
        fix = f"Add a line 'kind:' with one of {', '.join(KINDS)}."
        raise fault(document, "The file does not say its 'kind'.", fix)
    return Header(
        name=path.stem,
        path=path,
        kind=keyword(found["kind"], tuple(KINDS), "a kind of problem"),
        title=" ".join(prose(found, "title").split()),
        tags=tuple(text(tag, "a tag") for tag in items(found.get("tags"))),
        difficulty=prose(found, "difficulty"),
        statement=prose(found, "statement"),
        source=prose(found, "source"),
    )


def header(path: Path) -> Header:
    with faults_in(str(path)):
        return read_header(read_yaml(read_text(path)), path)


def headers(folder: Path | None = None) -> list[Header]:
    """What each problem under `folder` (the bank when none is given) says about itself."""
    return [header(path) for path in problem_files(folder)]
