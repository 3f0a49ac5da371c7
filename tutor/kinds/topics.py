"""The topics of a course, in the order in which they are taught. Nothing here needs sympy."""

import re

from tutor.kinds.header import Header
from tutor.kinds.registry import KINDS

TOPICS = (
    "forces",
    "particles",
    "rigid-bodies",
    "space",
    "trusses",
    "frames",
    "beams",
    "inside-frames",
    "cables",
    "friction",
    "belts-and-screws",
    "areas",
    "wires",
    "solids",
    "fluids",
)
DIFFICULTIES = ("easy", "medium", "hard")
_OF_KIND = {
    "forces": "forces",
    "particle": "particles",
    "truss": "trusses",
    "frame": "frames",
    "beam": "beams",
    "cable": "cables",
    "friction": "friction",
    "area": "areas",
    "wire": "wires",
    "solid": "solids",
}
_RIGID_BODY = re.compile(r"(one )?rigid[- ]body", re.IGNORECASE)


def topic_of(header: Header) -> str:
    """That of its folder, if the folder is named after one, as the bank's are; or else that of its kind."""
    folder = header.path.parent.name
    topic = folder if folder in TOPICS else _OF_KIND.get(header.kind, header.kind)
    if topic == "frames" and any(map(_RIGID_BODY.fullmatch, header.tags)):
        return "rigid-bodies"
    return topic


def topic_section(topic: str) -> str:
    """The template section that names a topic. A kind that belongs to none of the topics is one of its own."""
    if topic not in TOPICS:
        return f"kind_name.{topic}"
    for kind, own in _OF_KIND.items():
        if own == topic:
            return f"kind_name.{kind}"
    return f"topic.{topic.replace('-', '_')}"


def teaching_order(topic: str, difficulty: str) -> tuple[int, int]:
    """A sort key: by topic, and within a topic the easiest first. What is not known comes last."""
    return _place(topic, (*TOPICS, *KINDS)), _place(difficulty.lower(), DIFFICULTIES)


def _place(word: str, order: tuple[str, ...]) -> int:
    return order.index(word) if word in order else len(order)
