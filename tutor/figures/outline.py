"""A free body with nothing on it, for a student to draw on."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from tutor.figures.toolkit.scene import Shape
from tutor.working.bodies import Couple, Force


@dataclass(frozen=True)
class Place:
    """Where an arrow can be put."""

    # Each is worded by `drawing.place` in the templates.
    sort: Literal["point", "spread", "rim", "bracket", "centre", "base", "face", "load"]
    names: tuple[str, ...] = ()  # what tells it from others of its sort: points, a side, a number
    at: complex = field(default=0j, compare=False)  # on the page

    @property
    def key(self) -> str:
        """It is stored in practice addresses, so it must stay the same in later releases."""
        return " ".join((self.sort, *self.names))


@dataclass(frozen=True)
class Outline:
    shapes: tuple[Shape, ...]
    places: tuple[Place, ...]
    places_of: Mapping[Force | Couple, tuple[Place, ...]]  # where each may be drawn, the truest first
    lines: Mapping[str, complex] = field(default_factory=dict)  # the direction of each straight member inside it
    tilt: complex = 1  # the body's own x axis on the page
