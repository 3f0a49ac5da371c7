"""The record of what released sections read, which a course's copies of them go on reading.

At a release, `python -m tests.rendering.released TEMPLATES` adds that folder's sections to the record. A line is a
section's name, and then:

    body                  a variable
    body.forces[].size    a path from a variable; [] is each item of a list
    part.radius?          a variable or path that is read only in some cases, marked so by hand
    .slanted              an attribute of some other value
    |names                a filter of ours
    >support(support)     a section that it says, with the variables that it hands over
"""

import sys
from pathlib import Path

from tests.rendering.reads import reads_of
from tutor.reading.sections import sections
from tutor.rendering.wording import _FILTERS

RECORD = Path(__file__).with_name("released.txt")


def released():
    """The words of the record, by section."""
    lines = (line.split() for line in RECORD.read_text(encoding="utf-8").splitlines())
    return {name: words for name, *words in lines}


def _words(reads):
    paths = reads.variables | reads.paths
    words = [path for path in paths if not any(other.startswith((f"{path}.", f"{path}[")) for other in paths)]
    words += [f".{name}" for name in reads.attributes]
    words += [f"|{name}" for name in reads.filters if name in _FILTERS]
    words += [f">{name}({','.join(given)})" for name, given in reads.calls]
    return words


def add(folder):
    record = released()
    for name, (source, _, _) in sections(folder).items():
        words = record.setdefault(name, [])
        words += [word for word in sorted(_words(reads_of(source))) if word not in words and f"{word}?" not in words]
    lines = [" ".join([name, *words]) + "\n" for name, words in sorted(record.items())]
    RECORD.write_text("".join(lines), encoding="utf-8")


if __name__ == "__main__":
    add(Path(sys.argv[1]))
