"""A free body with nothing on it, for a student to draw on."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from tutor.figures.toolkit.scene import Shape
from tutor.working.bodies import Couple, Force


@dataclass(frozen=True)
class Place:
    """Where an arrow can be put."""

    sort: Literal["point", "spread", "centre", "base", "load"]  # each is worded by `drawing.place` in the templates
    names: tuple[str, ...] = ()  # of the point; of the ends of a distributed load; or the number of a block's load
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
