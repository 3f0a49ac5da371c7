"""The text of docs/gallery.md: a problem of the bank for each topic."""

from pathlib import Path

import tutor
from tutor.kinds.topics import TOPICS, topic_section
from tutor.rendering.wording import library

# For each topic, its problem and its page of the manual.
SHOWN = {
    "forces": ("wall-bracket-moment", "forces"),
    "particles": ("lantern-on-a-spring", "particles"),
    "rigid-bodies": ("yard-derrick", "posing"),
    "space": ("hand-winch", "space"),
    "trusses": ("howe-bridge", "trusses"),
    "frames": ("pulley-bracket", "frames"),
    "beams": ("overhanging-joist", "beams"),
    "inside-frames": ("footbridge-arch", "inside-frames"),
    "cables": ("three-lanterns", "cables"),
    "friction": ("crate-on-ramp", "friction"),
    "belts-and-screws": ("screw-jack", "belts-and-screws"),
    "areas": ("bearing-bracket", "areas-and-solids"),
    "wires": ("wire-hook", "wires"),
    "solids": ("drilled-bracket", "areas-and-solids"),
    "fluids": ("drum-gate", "fluids"),
}
_BANK = Path(__file__).parents[2] / "problem_bank"
_OPENING = """<!-- Written by python -m tests.manual.pictures, from tests/manual/gallery.py. -->
# Gallery

One problem of the bank for each topic, in a course's order. Each figure is drawn from the problem's file.
`tutor solve NAME -o page.pdf` prints the worked solution, and `tutor list` names all the others.

| topic and problem | figure |
| --- | --- |
"""


def gallery():
    return _OPENING + "".join(_row(topic) for topic in TOPICS)


def _row(topic):
    name, page = SHOWN[topic]
    problem = tutor.load(name)
    heading = library(None).render(topic_section(topic), {}).strip()
    (file,) = _BANK.rglob(f"{name}.yaml")
    link = f"../problem_bank/{file.relative_to(_BANK).as_posix()}"
    words = f"**[{heading}]({page}.md)**<br>{problem.title}<br>[`{name}`]({link}), `kind: {problem.kind}`"
    return f"| {words} | ![{problem.title}](pictures/bank/{name}.svg) |\n"
