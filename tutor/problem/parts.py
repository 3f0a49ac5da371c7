"""What a structure is made of and held by: its members, supports and contacts."""

from collections.abc import Container
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from sympy import Expr

from tutor.exact.aims import Between, aim_of
from tutor.exact.vectors import Vec
from tutor.problem.posing import Heading

SupportType = Literal["pin", "roller", "link", "cable", "fixed", "slider", "rough", "bearing", "hinge"]


@dataclass(frozen=True)
class Member:
    name: str  # as listed: AB, ACD, L0-U1
    points: tuple[str, ...]

    @property
    def ends(self) -> tuple[str, str]:
        return self.points[0], self.points[-1]

    @property
    def pieces(self) -> tuple[tuple[str, str], ...]:
        """Its neighbouring points, each pair in the order in which it is first walked."""
        pieces: dict[frozenset[str], tuple[str, str]] = {}
        for start, end in pairwise(self.points):
            pieces.setdefault(frozenset((start, end)), (start, end))
        return tuple(pieces.values())


@dataclass(frozen=True)
class Support:
    point: str
    type: SupportType  # in space a pin is a ball, and only there are bearings and hinges
    direction: Vec | None = None  # of any length; None for a pin or a fixed end
    mu_s: Expr | None = None
    axis: Vec | None = None  # of a bearing or a hinge, which gives two forces across it
    thrust: bool = False  # and a third along it
    moments: bool = False  # and two couples across it
    name: str = ""  # of its force, where the file gives one
    heading: Heading | None = field(default=None, compare=False)  # how `direction` was posed

    @property
    def anchor(self) -> str:
        """The point toward which a cable or a link in space is posed; empty if there is none."""
        aim = aim_of(self.direction) if self.direction and self.type in ("cable", "link") else None
        return aim.end if isinstance(aim, Between) and aim.start == self.point else ""

    @property
    def foot(self) -> str:
        """The point away from which a link in space is posed, as a prop is; empty if there is none."""
        aim = aim_of(self.direction) if self.direction and self.type == "link" else None
        return aim.start if isinstance(aim, Between) and aim.end == self.point else ""

    @property
    def holds_turning(self) -> bool:
        """Whether it gives a couple."""
        return self.type in ("fixed", "slider") or self.moments

    def to_anchor(self, anchors: Container[str]) -> tuple[str, str] | None:
        """The two ends of a link or a cable that was aimed from its point at one of these, or away from it."""
        line = self.heading.line if self.heading and not self.heading.turn else None
        if self.type not in ("link", "cable") or line is None or self.point not in line:
            return None
        anchor = line[0] if line[1] == self.point else line[1]
        return (self.point, anchor) if anchor in anchors else None


@dataclass(frozen=True)
class Contact:
    """Two members that touch at a point, and are not pinned there: `by` pushes `on` in `direction`."""

    point: str
    on: str
    by: str
    direction: Vec
    mu_s: Expr  # 0 where it is smooth
